/** Folders that only ever hold fragments. */
const TOOL_FOLDERS = String.raw`changelogs?\.d|newsfragments|\.(?:changelog|changes|changeset|chloggen|unreleased|tinychange)`;
const TOOL_CONFIGS = String.raw`(?:towncrier|tinychange)\.toml|\.changie\.ya?ml|reno\.yaml`;

/** The folders in which projects keep fragments of their own design. A name such as `news` may mean something else. */
export const HOME_MADE_FOLDER =
  /^\.?(?:change[-_]?logs?|changes|changesets?|news|newsfragments|release[-_]?notes|unreleased[-_]?changes)(?:\.d)?$/i;

/** A name that shows by itself that the folder it stands in keeps fragments. */
export const FRAGMENT_SIGN = new RegExp(`^(?:${TOOL_FOLDERS}|${TOOL_CONFIGS})$`, 'i');

/** Every name that a fragment folder may have, for where only paths are known. */
export const FRAGMENT_FOLDER = new RegExp(`^(?:${TOOL_FOLDERS}|unreleased)$|${HOME_MADE_FOLDER.source}`, 'i');

const NOTES_PREFIX = /^(?:change-?log|changes|news|release(?:[-_]?notes)?)[-_]/i;
const VERSION_ALONE = /^(v?\d+(?:\.\d+)+(?:-?(?:alpha|beta|rc|pre|dev|a|b)(?:\.?\d+)*)?)(?:_[\d-]+)?(?:\.[a-z]+)?$/i;

/** The version in the name of one release's file or folder, such as `1.2.0.yaml` or `CHANGELOG-v1.2.0.md`. */
export function releaseNamed(name: string): string | undefined {
  return VERSION_ALONE.exec(name.replace(NOTES_PREFIX, ''))?.[1];
}
