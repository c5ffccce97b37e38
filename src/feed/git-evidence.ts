import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readLabel } from '../changelog/headings/labels.js';
import { fetchTags } from '../git/remote.js';
import { gitList } from '../git/run.js';
import { type Addition, additionsTo, lastCommitTime, tagTimes } from '../git/times.js';
import type { Repository } from '../repository/model.js';
import { askOrigin, isShallowClone, tagCommits } from '../repository/tags/all.js';
import { fetchAncestors } from '../repository/tags/line.js';
import { groupBy } from '../text/words.js';
import { versionKey } from '../versions/compare.js';

// What git knows about when a release came out. A shallow clone fetches what it lacks, so that it gives the same feed.

/** The most commits to changelogs that are read. A partial clone makes a request for each. */
const MOST_COMMITS = 1000;

/** The times of these tags, by name. */
export async function timesOfTags(repository: Repository, names: string[]): Promise<Map<string, string>> {
  const { root } = repository;
  if (names.length === 0) return new Map();
  const local = await tagTimes(root);
  const missing = [...new Set(names)].filter((name) => !local.has(name));
  if (missing.length === 0) return local;
  const commits = await tagCommits(repository);
  const held = (await isShallowClone(repository)) ? new Set(await gitList(root, ['rev-list', '--all'])) : undefined;
  // A fetch with a depth would cut the history at a commit that the clone already holds.
  const byHeld = groupBy(missing, (name) => held?.has(commits.get(name) ?? '') ?? true);
  await askOrigin(repository, async (remote) => {
    await fetchTags(remote, byHeld.get(true) ?? []);
    await fetchTags(remote, byHeld.get(false) ?? [], ['--depth=1']);
  });
  return tagTimes(root);
}

/** The commit that first wrote a version's heading in a file. With no version, the one that added the file. */
export type FirstWritten = (path: string, version?: string) => Addition | undefined;

/** Accepts `## 1.2.0` and `1.2.0`. Rejects `- 1.2.0 is needed`, `[1.2.0]: address` and `## 1.2.0 (unreleased)`. */
function releasedVersion(line: string): string | undefined {
  if (!/\d/.test(line) || /^(?:\s|[-*+] |\[[^\]]*\]:)/.test(line)) return undefined;
  const label = readLabel(line.replace(/^[#=]+ */, '').trimEnd());
  return label && !label.pending ? versionKey(label.version) : undefined;
}

export async function firstWrittenIn(repository: Repository, paths: string[]): Promise<FirstWritten> {
  if (!repository.hasGit || paths.length === 0) return () => undefined;
  await fetchAncestors(repository, 'HEAD', Infinity);
  const first = new Map<string, Addition>();
  for (const addition of await additionsTo(repository.root, paths, MOST_COMMITS)) {
    for (const version of ['', ...addition.lines.flatMap((line) => releasedVersion(line) ?? [])]) {
      const key = `${addition.path}\0${version}`;
      if (!first.has(key)) first.set(key, addition);
    }
  }
  return (path, version) => first.get(`${path}\0${version ? versionKey(version) : ''}`);
}

/** The day on which a file was last committed, or else last saved. It dates what nothing else does. */
export async function dayOfLastChange(repository: Repository, path: string | undefined): Promise<string> {
  const { root, hasGit } = repository;
  if (path && hasGit) await fetchAncestors(repository, 'HEAD', Infinity);
  const committed = path && hasGit ? await lastCommitTime(root, path) : undefined;
  const saved = path ? statSync(join(root, path), { throwIfNoEntry: false })?.mtime : undefined;
  return (committed ?? (saved ?? new Date()).toISOString()).slice(0, 10);
}
