import { rangeOf } from '../changelog/headings/several-versions.js';
import { sectionsOfPackage } from '../changelog/lookup.js';
import { newestFirst } from '../changelog/order.js';
import type { Outline, Section } from '../changelog/outline.js';
import { releasedSections } from '../changelog/outline.js';
import { namesInHeadings } from '../changelog/package-sections.js';
import { unlessUserError } from '../files/data.js';
import { compareVersions, highestVersion } from '../versions/compare.js';
import { withoutV } from '../versions/tags.js';
import { declaredVersion } from './declared-version.js';
import { schemeOf } from './layout.js';
import type { Package } from './model.js';
import { findChangelogFile } from './notes/changelog-file.js';
import { notesFilesOf } from './notes/notes-files.js';
import { isOwnName } from './packages/names.js';
import { tagsOf } from './tags/all.js';
import { withUnfinishedReopened } from './unfinished-section.js';

/** The changelog that a cut edits. Where that lists no release, the pages or stored fragments that do. */
async function outlinesOf(pkg: Package): Promise<Outline[]> {
  const scheme = await unlessUserError(schemeOf(pkg));
  const changelog = (await findChangelogFile(pkg, scheme?.changelog))?.outline;
  if (changelog && releasedSections(changelog).length > 0) return [changelog];
  return (await unlessUserError(notesFilesOf(pkg)))?.map(({ outline }) => outline) ?? [];
}

/** Newest first. In a changelog that several packages share, the headings `core 2.0.0` are no releases of `cli`. */
function sectionsOf(pkg: Package, outline: Outline): Section[] {
  const name = namesInHeadings(outline).find((named) => isOwnName(pkg, named));
  return name === undefined ? newestFirst(outline) : sectionsOfPackage(outline, name);
}

/** A page such as `notes/1.3.0.md` is often written ahead of its release. It is a draft until a tag or manifest follows. */
async function withoutDrafts(pkg: Package, sections: Section[]): Promise<Section[]> {
  if (!sections.some(({ wholePage }) => wholePage)) return sections;
  const reached = [(await tagsOf(pkg)).at(-1)?.version, declaredVersion(pkg)?.value];
  const highest = highestVersion(reached.flatMap((version) => (version ? withoutV(version) : [])));
  return sections.filter(
    ({ wholePage, label }) => !wholePage || !highest || compareVersions(label.version, highest) <= 0,
  );
}

/** The versions that a package's notes give as released, newest first. `changelog` stands in for the one on disk. */
export async function listedVersions(pkg: Package, changelog?: Outline): Promise<string[]> {
  const [main, ...others] = changelog ? [changelog] : await outlinesOf(pkg);
  if (!main) return [];
  const all = [await withUnfinishedReopened(pkg, main), ...others].flatMap((outline) => sectionsOf(pkg, outline));
  const upcoming = (await unlessUserError(schemeOf(pkg)))?.store?.upcoming;
  return (await withoutDrafts(pkg, all))
    .map(({ label }) => rangeOf(label)?.highest ?? label.version)
    .filter((version) => version !== upcoming);
}
