import { TidingsError } from '../errors.js';
import type { ChangedFile, ChangeSet, MergedText, PullTarget } from '../files/change-set.js';
import { quietly } from '../files/data.js';
import { contentOf } from '../files/plan.js';
import { trialMerge } from '../git/trial-merge.js';
import { decode } from '../text/encoding.js';
import type { GitHub } from './client.js';
import { hasStatus, isTransient, orMissing } from './failures.js';
import { findRef, listTags } from './refs.js';

/** A pull request as it is now. The event that started the run may be old. */
export interface Pull {
  title?: string;
  author?: string;
  isBot?: boolean;
  labels: string[];
  number?: number;
  branch?: string;
  /** The address of the repository that holds the branch, which may be a fork. */
  branchUrl?: string;
  changes(): Promise<ChangeSet>;
}

interface ListedFile {
  filename: string;
  status: string;
  previous_filename?: string;
  changes?: number;
  patch?: string;
}

const COMPARE_LIMIT = 300;
const LIST_LIMIT = 3000;
/** Each takes three requests, and a workflow's token has 1,000 an hour. */
const MOST_MERGED = 30;
const STATUSES: Record<string, ChangedFile['status']> = {
  added: 'added',
  copied: 'added',
  removed: 'removed',
  deleted: 'removed',
  renamed: 'renamed',
};

function changedFile({ filename, status, previous_filename, changes, patch }: ListedFile): ChangedFile {
  const from = status === 'renamed' ? previous_filename : undefined;
  return { path: filename, status: STATUSES[status] ?? 'modified', from, identical: changes === 0, patch };
}

/** A huge diff can fail at 100 files a page and work at 50. What cannot be listed at all counts as a cut list. */
async function listChanged(
  { octokit, repo }: GitHub,
  number: number,
): Promise<{ files: ListedFile[]; failed: boolean }> {
  let files: ListedFile[] = [];
  for (const per_page of [100, 50]) {
    files = [];
    try {
      for await (const { data } of octokit.paginate.iterator(octokit.rest.pulls.listFiles, {
        ...repo,
        pull_number: number,
        per_page,
      }))
        files.push(...data);
      return { files, failed: false };
    } catch (error) {
      if (!hasStatus(error, 422) && !isTransient(error)) throw error;
    }
  }
  return { files, failed: true };
}

/** Reads a file as data. Nothing from the pull request is checked out or run. */
async function contentAt({ octokit, repo }: GitHub, ref: string, path: string): Promise<Uint8Array | undefined> {
  const found = await orMissing(octokit.rest.repos.getContent({ ...repo, path, ref }));
  if (!found || Array.isArray(found)) return undefined;
  if (found.type !== 'file') throw new TidingsError('This path is a link. Replace it with a file.', { file: path });
  if (found.encoding === 'base64') return Buffer.from(found.content, 'base64');
  // Files over 1 MB come only raw.
  const raw = await octokit.rest.repos.getContent({ ...repo, path, ref, mediaType: { format: 'raw' } });
  return raw.data instanceof ArrayBuffer ? new Uint8Array(raw.data) : Buffer.from(String(raw.data));
}

async function filesBelow(github: GitHub, ref: string, folder: string): Promise<string[]> {
  const listing = await orMissing(github.octokit.rest.repos.getContent({ ...github.repo, path: folder, ref }));
  const entries = Array.isArray(listing) ? listing : [];
  if (entries.length >= 1000)
    throw new TidingsError(
      'GitHub lists neither all changed files nor all of this folder. Check by hand, and add a skip label.',
      { file: folder },
    );
  const files: string[] = [];
  for (const { type, path } of entries) files.push(...(type === 'dir' ? await filesBelow(github, ref, path) : [path]));
  return files;
}

/** Under `pull_request` the checkout is GitHub's own merge. Undoing the patch gives the base's text with no request. */
async function mergedInCheckout(root: string, { path, patch }: ChangedFile): Promise<MergedText | undefined> {
  const content = patch && contentOf(root, path);
  if (!content) return undefined;
  const { applyPatch, parsePatch, reversePatch } = await import('diff');
  const after = decode(content, path).text;
  const before = quietly(() => parsePatch(patch).map((parsed) => applyPatch(after, reversePatch(parsed)))[0]);
  return typeof before === 'string' ? { before, after } : undefined;
}

interface Compared extends Required<Omit<PullTarget, 'number'>> {
  /** The base as it is now. A pull request's `baseSha` stays behind until its branch is pushed to. */
  baseRef: string;
  messages: string[];
}

function changeSet(
  github: GitHub,
  root: string,
  compared: Compared,
  listed: ListedFile[],
  complete: boolean,
): ChangeSet {
  const { baseSha, baseRef, headSha, checkedOut, messages } = compared;
  // The base branch may have moved on since the pull request left it.
  const fork = async (): Promise<string> => {
    const comparison = github.octokit.rest.repos.compareCommitsWithBasehead({
      ...github.repo,
      basehead: `${baseSha}...${headSha}`,
      per_page: 1,
    });
    return (await orMissing(comparison))?.merge_base_commit?.sha ?? baseSha;
  };
  let forkPoint: Promise<string> | undefined;
  const base = (): Promise<string> => {
    forkPoint ??= fork();
    return forkPoint;
  };
  const before = async (path: string): Promise<Uint8Array | undefined> => contentAt(github, await base(), path);
  let mergedFiles = 0;
  const mergedByUs = async ({ path, from = path }: ChangedFile): Promise<MergedText> => {
    if (++mergedFiles === MOST_MERGED + 1)
      github.report.warn(`Only ${MOST_MERGED} changelogs are read through the API. The others were not checked.`);
    if (mergedFiles > MOST_MERGED) return { before: '', after: '' };
    const [atFork, atBase, atHead] = await Promise.all([
      before(from),
      contentAt(github, baseRef, from),
      contentAt(github, headSha, path),
    ]);
    return trialMerge(path, { atFork, atBase, atHead });
  };
  let allTags: Promise<string[]> | undefined;
  return {
    files: listed.map(changedFile),
    complete,
    after: async (path) => (checkedOut ? contentOf(root, path) : undefined) ?? contentAt(github, headSha, path),
    before,
    merged: async (file) => (checkedOut ? await mergedInCheckout(root, file) : undefined) ?? mergedByUs(file),
    messages: async () => messages,
    changedBelow: async (folders) => {
      const changed: ChangedFile[] = [];
      for (const folder of folders) {
        // Not from the checkout: a merge commit also holds what the base has gained.
        const [old, now] = [
          new Set(await filesBelow(github, await base(), folder)),
          new Set(await filesBelow(github, headSha, folder)),
        ];
        for (const path of now) if (!old.has(path)) changed.push({ path, status: 'added' });
        for (const path of old) if (!now.has(path)) changed.push({ path, status: 'removed' });
      }
      return changed;
    },
    remoteTags: async (likely) => {
      for (const name of allTags ? [] : likely) if (await findRef(github, `tags/${name}`)) return [name];
      allTags ??= listTags(github);
      return allTags;
    },
  };
}

export async function readPull(
  github: GitHub,
  root: string,
  { number, baseSha = '', headSha = '', checkedOut = false }: PullTarget,
): Promise<Pull> {
  const { octokit, repo } = github;
  if (number === undefined) {
    const changes = async (): Promise<ChangeSet> => {
      const { files = [], commits = [] } = (
        await octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${baseSha}...${headSha}` })
      ).data;
      const messages = commits.map(({ commit }) => commit.message);
      const compared = { baseSha, baseRef: baseSha, headSha, checkedOut, messages };
      return changeSet(github, root, compared, files, files.length < COMPARE_LIMIT);
    };
    return { labels: [], changes };
  }
  const { data: pull } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
  // On a re-run the checkout is of an older commit than the one that the file list describes.
  const compared = {
    baseSha: pull.base.sha,
    baseRef: pull.base.ref ?? pull.base.sha,
    messages: [`${pull.title}\n\n${pull.body ?? ''}`],
    headSha: pull.head.sha,
    checkedOut: checkedOut && (headSha === '' || headSha === pull.head.sha),
  };
  return {
    number,
    title: pull.title,
    author: pull.user?.login,
    isBot: pull.user?.type === 'Bot' || pull.user?.login.endsWith('[bot]'),
    labels: pull.labels.map(({ name }) => name),
    branch: pull.head.ref,
    branchUrl: pull.head.repo?.html_url,
    changes: async () => {
      const { files, failed } = await listChanged(github, number);
      return changeSet(
        github,
        root,
        compared,
        files,
        !failed &&
          files.length >= (pull.changed_files ?? 0) &&
          (files.length < LIST_LIMIT || pull.changed_files === files.length),
      );
    },
  };
}
