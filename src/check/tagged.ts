import { isSamePackage } from '../changelog/lookup.js';
import type { Section } from '../changelog/outline.js';
import type { ChangeSet } from '../files/change-set.js';
import { localTags } from '../git/tags.js';
import { remembered } from '../remember.js';
import type { Package, Repository } from '../repository/model.js';
import { tagCommits } from '../repository/tags/all.js';
import { ownTags } from '../repository/tags/own.js';
import { parseTag, tagsByVersion, type VersionTag } from '../versions/tags.js';

export type TagOf = (section: Section | undefined) => string | undefined;

const tagsInCheckout = remembered(
  async ({ root, hasGit }: Repository): Promise<string[]> =>
    hasGit ? (await localTags(root)).map(({ name }) => name) : [],
);

/** In a changelog that packages share, `## core 1.2.0` goes by core's tags. In `## Widget 1.2.0` the name says nothing. */
function tagsFor(pkg: Package, names: string[], headingName: string): VersionTag[] {
  const named = (headingName ? names : []).flatMap((name) => {
    const parts = parseTag(name);
    return parts?.name && isSamePackage(parts.name, headingName) ? { ...parts, name } : [];
  });
  return named.length > 0 ? named : ownTags(pkg, names);
}

function lookupIn(pkg: Package, names: string[]): TagOf {
  const byHeadingName = remembered((_: Package, name: string) => tagsByVersion(tagsFor(pkg, names, name)));
  return (section) => {
    if (!section || section.label.pending) return undefined;
    return byHeadingName(pkg, section.label.name ?? '')(section.label.version)?.name;
  };
}

/** Finds which of these sections are tagged. For a pull request, GitHub is asked about those that the checkout lacks. */
export async function tagsOfSections(pkg: Package, { remoteTags }: ChangeSet, sections: Section[]): Promise<TagOf> {
  const finished = sections.filter(({ label }) => !label.pending);
  if (finished.length === 0) return () => undefined;
  if (!remoteTags) return lookupIn(pkg, [...(await tagCommits(pkg.repository)).keys()]);
  const local = await tagsInCheckout(pkg.repository);
  const localTagOf = lookupIn(pkg, local);
  const missing = finished.filter((section) => !localTagOf(section));
  const [version, another] = new Set(missing.map(({ label }) => label.version));
  if (version === undefined) return localTagOf;
  // One version's usual tags are quicker to ask for than the whole list.
  const likely = another ? [] : ownTags(pkg, [`v${version}`, version]).map(({ name }) => name);
  return lookupIn(pkg, [...new Set([...local, ...(await remoteTags(likely))])]);
}
