import { releasedSections } from '../../changelog/outline.js';
import { isPrerelease } from '../../versions/compare.js';
import { parseTag } from '../../versions/tags.js';
import type { NotesFile } from '../notes-sources/notes-source.js';
import { tagCommits } from '../tags/all.js';

/** Whether a tag such as `v4.4` may stand for a whole series: there is a 4.4.1, a `v4.4.0`, or a `v4.3` beside `v4.3.0`. */
export async function mayMove({ pkg, outline }: NotesFile, tag: string): Promise<boolean> {
  // With no git, the other tags are not known.
  if (!pkg.hasGit) return true;
  const { name, version: series } = parseTag(tag) ?? {};
  const tags = [...(await tagCommits(pkg.repository)).keys()].flatMap((other) => parseTag(other) ?? []);
  const tagged = new Set(tags.flatMap((other) => (other.name === name ? other.version : [])));
  const patches = releasedSections(outline).flatMap(({ label }) => (/\.0$/.test(label.version) ? [] : label.version));
  const isFuller = (version: string): boolean => version.startsWith(`${series}.`) && !isPrerelease(version);
  return [...tagged, ...patches].some(isFuller) || [...tagged].some((version) => tagged.has(`${version}.0`));
}
