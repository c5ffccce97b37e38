// GitHub marks one release of a repository as "Latest". In a monorepo that should be the main package's.

import { isSamePackage } from '../changelog/lookup.js';
import { remembered } from '../remember.js';
import type { Package, Repository } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import { ownTags } from '../repository/tags/own.js';
import { groupBy } from '../text/words.js';
import { parseTag } from '../versions/tags.js';
import { seriesOf } from './other-releases.js';
import type { Subject } from './subject.js';

const openRoot = remembered(({ root, options, report }: Repository) =>
  openPackage({ cwd: root, sourceRepository: options.sourceRepository, report }),
);

function rootOf(pkg: Package): Package | Promise<Package> {
  return pkg.base === '' && !pkg.name ? pkg : openRoot(pkg.repository);
}

export function mayBeMember({ pkg, tag, sectionName }: Subject): boolean {
  // A tag with no name is spelt like the root's, so the two are ranked by their versions.
  const isNamed = parseTag(tag)?.name !== undefined || pkg.settings.tag !== undefined;
  return isNamed && Boolean(pkg.base || pkg.name || sectionName);
}

export async function rootTagPrefix({ pkg }: Subject): Promise<string> {
  return ((await rootOf(pkg)).settings.tag ?? 'v').split('{')[0] ?? '';
}

/** As `widget@1.0.0` or `@acme/widget@1.0.0` in acme/widget. */
function isNamedLike(repository: string, tag: string): boolean {
  const name = parseTag(tag)?.name;
  return name !== undefined && isSamePackage(name, repository);
}

/** Where the subject is a member: the tags of the root, newest first, and of the member named like the repository. */
export async function mainTagsBeside(subject: Subject, tags: string[], repository: string): Promise<string[]> {
  if (!mayBeMember(subject)) return [];
  const roots = ownTags(await rootOf(subject.pkg), [...tags, subject.tag]).map(({ name }) => name);
  const main = [...roots.reverse(), ...tags.filter((tag) => isNamedLike(repository, tag))];
  const series = new Set(seriesOf(subject, main).map(({ name }) => name));
  return main.filter((name) => !series.has(name));
}

/** Of several that are released together: the root, else the one named like the repository, else the most required. */
export async function mainAmong<Item extends Subject>(subjects: Item[], repository: string): Promise<Item | undefined> {
  const obvious =
    subjects.find((subject) => !mayBeMember(subject)) ?? subjects.find(({ tag }) => isNamedLike(repository, tag));
  if (obvious || subjects.length < 2) return obvious ?? subjects[0];
  const { requirementsAmong } = await import('../repository/packages/siblings.js');
  const requirements = await requirementsAmong(subjects.map(({ pkg }) => pkg));
  const required = groupBy(
    requirements.filter(({ isDevelopment }) => !isDevelopment),
    ({ dependency }) => dependency.base,
  );
  const dependents = ({ pkg }: Subject): number => required.get(pkg.base)?.length ?? 0;
  return subjects.toSorted((a, b) => dependents(b) - dependents(a))[0];
}
