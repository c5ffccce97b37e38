import type { Section } from '../changelog/outline.js';
import type { ChangeSet } from '../files/change-set.js';
import type { Package } from '../repository/model.js';
import { localVersionTags, ownTags } from '../repository/tags/own.js';
import { tagsByVersion, type VersionTag } from '../versions/tags.js';

export type TagOf = (section: Section | undefined) => string | undefined;

/** Finds which of these sections are tagged. GitHub is asked for those that the checkout has no tag for. */
export async function tagsOfSections(pkg: Package, changes: ChangeSet, sections: Section[]): Promise<TagOf> {
  const versionOf = ({ label }: Section): string | undefined => (label.pending ? undefined : label.version);
  const versions = [...new Set(sections.flatMap((section) => versionOf(section) ?? []))];
  const local = versions.length > 0 ? await localVersionTags(pkg) : [];
  const isLocal = tagsByVersion(local);
  const [missing, another] = versions.filter((version) => !isLocal(version));
  let remote: VersionTag[] = [];
  if (missing && changes.remoteTags) {
    const likely = another ? [] : ownTags(pkg, [`v${missing}`, missing]).map(({ name }) => name);
    remote = ownTags(pkg, await changes.remoteTags(likely));
  }
  const tagOf = tagsByVersion([...remote, ...local]);
  return (section) => {
    const version = section && versionOf(section);
    return version ? tagOf(version)?.name : undefined;
  };
}
