import { versionPattern } from '../changelog/edit/new-title.js';
import { TidingsError } from '../errors.js';
import { type Located, type Span, spansAt, spansMatching } from '../files/located.js';
import { escapeRegExp } from '../text/words.js';
import { assignedVersions, loneVersion, VERSION_TEXT } from './constants.js';
import type { VersionSpan } from './ecosystem.js';
import { afterV, versionsIn } from './find-versions.js';
import { isManifestName } from './index.js';
import { isDevelopment } from './new-value.js';
import { fileNameOf, findIn, jsonOf, type Sources, textOf, tomlOf, wholeFile, xmlOf, yamlOf } from './sources.js';

// Where the version stands in a file that `version-files` lists.

export interface ListedFile {
  file: string;
  key?: string;
  pattern?: string;
}

/** It ends before `.tgz` or `-linux`, which follow versions in file names. */
const VERSION_IN_PROSE =
  '\\d+(?:\\.\\d+)+(?:[-.]?(?:(?:alpha|beta|rc|RC|preview|pre|next|dev|post|SNAPSHOT)(?:\\.?\\d+)*|[ab]\\d+)(?![a-zA-Z]))*(?:\\+\\d+)?';

async function treeOf(sources: Sources, file: string): Promise<Located | undefined> {
  const text = textOf(sources, file)?.trimStart() ?? '';
  if (file.endsWith('.toml')) return tomlOf(sources, file);
  if (text.startsWith('<')) {
    // The key may start with the root element or below it.
    const root = xmlOf(sources, file);
    return root && { ...root, children: [...root.children, root] };
  }
  return /\.jsonc?$/.test(file) ? jsonOf(sources, file) : yamlOf(sources, file);
}

function byPattern(sources: Sources, file: string, pattern: string, previous: string | undefined): Span[] {
  const unusual = previous && !new RegExp(`^${VERSION_IN_PROSE}$`).test(previous) ? `${escapeRegExp(previous)}|` : '';
  const parts = pattern.split('{version}').map(escapeRegExp);
  const anyVersion = (group: string): string => `(?<!\\d\\.?)v?(?${group}${unusual}${VERSION_IN_PROSE})(?!\\d)`;
  return parts.slice(1).flatMap((_, wanted) => {
    const source = parts.reduce((done, part, index) => done + anyVersion(index === wanted + 1 ? '<span>' : ':') + part);
    return findIn(sources, file, new RegExp(source));
  });
}

/** Every mention of the previous version, if they are all on one line. */
function onOneLine(sources: Sources, file: string, previous: string): Span[] {
  const text = textOf(sources, file) ?? '';
  const spans = findIn(
    sources,
    file,
    new RegExp(`(?<span>${versionPattern(previous).source}(?:-SNAPSHOT|\\+\\d+\\b)?)`),
  );
  if (text.slice(spans[0]?.offset, spans.at(-1)?.offset).includes('\n')) return [];
  // Beside the project's own version, one in a requirement is a dependency's.
  const own = spans.filter(({ offset }) => !/(?:[<>~]=|[~^]) ?$/.test(text.slice(Math.max(0, offset - 3), offset)));
  return own.length > 0 ? own : spans;
}

function inAnyText(sources: Sources, file: string, previous: string | undefined): Span[] {
  const alone = loneVersion(sources, file);
  if (alone.length > 0) return alone;
  const whole = wholeFile(sources, file);
  const [quoted, ...others] = assignedVersions(whole, '(?<![\\w-])_*(?:version|Version|VERSION)_*');
  const bare = spansMatching(whole, new RegExp(`^version[ \\t]*[:=][ \\t]*["']?(?<span>${VERSION_TEXT})`, 'im'));
  const keyed = quoted ? [quoted, ...others] : bare;
  const byKey = keyed.length === 1 ? keyed.map(afterV) : [];
  const byValue = previous ? onOneLine(sources, file, previous) : [];
  const agree = byValue.some(({ offset, value }) => offset === byKey[0]?.offset && value === byKey[0].value);
  const isOwn = byKey.some(
    ({ value, offset }) => isDevelopment(value) || byValue.some((span) => span.offset === offset),
  );
  return byValue.length === 0 || (isOwn && !agree) ? byKey : byValue;
}

/** A manifest with no version of its own stands for the file that it takes one from. */
function byKind(sources: Sources, file: string, previous: string | undefined): VersionSpan[] {
  const found = versionsIn(sources, file) ?? [];
  const own = found.filter((span) => span.file === file);
  if (own.length > 0) return own;
  if (file.endsWith('.json')) return spansAt(jsonOf(sources, file), 'version');
  const isManifest = isManifestName(fileNameOf(file));
  if (isManifest && found.length > 0) return found.slice(0, 1);
  if (isManifest && file.endsWith('.toml')) return spansAt(tomlOf(sources, file), 'tool.poetry.version');
  // In a manifest that is data, a version anywhere else is another's.
  return isManifest && /(?:\.xml|\.yaml|\.mod|proj)$/.test(file) ? [] : inAnyText(sources, file, previous);
}

export async function listedVersions(
  sources: Sources,
  { file, key, pattern }: ListedFile,
  previous: string | undefined,
): Promise<VersionSpan[]> {
  const required = (spans: VersionSpan[], reason: string): VersionSpan[] => {
    if (spans.length > 0) return spans.map(afterV);
    throw new TidingsError(`${reason}, or take it out of version-files.`, { file });
  };
  if (pattern !== undefined)
    return required(
      byPattern(sources, file, pattern, previous),
      `Nothing here matches "${pattern}". Correct the pattern`,
    );
  if (key !== undefined)
    return required(
      spansAt(await treeOf(sources, file), key),
      `There is no text under the key "${key}". Correct the key`,
    );
  return required(
    byKind(sources, file, previous),
    `No version was found here. Give it a version field, or exactly one line with ${previous ?? 'the previous version'}, or give its entry a key or a pattern`,
  );
}
