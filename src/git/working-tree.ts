import { readFileSync, renameSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rewindTo } from './commit.js';
import { commitOf, currentBranch, git, gitList } from './run.js';

/** The files that differ from the index or HEAD, or are new and not ignored, each with whether git tracks it. */
export async function uncommittedFiles(root: string, except: string): Promise<Map<string, boolean>> {
  const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
  const entries = (await git(root, args, { env: { GIT_OPTIONAL_LOCKS: '0' } })).split('\0').filter(Boolean);
  const files = new Map(entries.map((entry) => [entry.slice(3), !entry.startsWith('??')]));
  files.delete(except);
  return files;
}

/** Gives files the content that the index has for them. */
export async function checkOutAgain(root: string, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  await git(root, ['checkout-index', '--force', '--index', '-z', '--stdin'], { input: `${paths.join('\0')}\0` });
}

/** Each tag's ref, with the object that it names and the commit that it marks. */
async function tagObjects(root: string): Promise<Map<string, { object: string; commit: string }>> {
  const rows = await gitList(root, ['for-each-ref', '--format=%(refname) %(objectname) %(*objectname)', 'refs/tags']);
  const fields = rows.map((row) => row.split(' '));
  return new Map(fields.map(([ref = '', object = '', peeled]) => [ref, { object, commit: peeled || object }]));
}

/** Notes the tags. The function that it returns takes back those that were since put on these commits. */
async function holdTags(root: string): Promise<(commits: string[]) => Promise<string[]>> {
  const before = await tagObjects(root);
  return async (commits) => {
    const strays = [...(await tagObjects(root))].flatMap(([ref, { object, commit }]) =>
      object !== before.get(ref)?.object && commits.includes(commit) ? ref : [],
    );
    const lines = strays.map((ref) => (before.has(ref) ? `update ${ref} ${before.get(ref)?.object}` : `delete ${ref}`));
    if (strays.length > 0) await git(root, ['update-ref', '--stdin'], { input: `${lines.join('\n')}\n` });
    return strays.map((ref) => `the tag ${ref.slice('refs/tags/'.length)}`);
  };
}

/**
 * Notes HEAD, the tags and the index, since some tools stage, commit or tag what they write. The function that it
 * returns puts them back, and names what it took back.
 */
export async function holdGitState(root: string): Promise<() => Promise<string[]>> {
  const [head, branch, restoreTags] = await Promise.all([commitOf(root, 'HEAD'), currentBranch(root), holdTags(root)]);
  const index = resolve(root, await git(root, ['rev-parse', '--git-path', 'index']));
  const stats = statSync(index, { throwIfNoEntry: false });
  const content = stats && readFileSync(index);
  const restoreIndex = async (): Promise<void> => {
    if (!stats || !content) return void (await git(root, ['read-tree', '--empty']));
    writeFileSync(`${index}.tidings`, content);
    // git tells by the index's own time which files it has to read again.
    utimesSync(`${index}.tidings`, stats.atime, stats.mtime);
    renameSync(`${index}.tidings`, index);
  };
  return async () => {
    const now = await commitOf(root, 'HEAD');
    const made = now && now !== head ? await gitList(root, ['rev-list', now, ...(head ? [`^${head}`] : []), '--']) : [];
    const tags = await restoreTags([...made, head ?? '']);
    if ((await currentBranch(root)) !== branch)
      await git(
        root,
        branch ? ['symbolic-ref', 'HEAD', `refs/heads/${branch}`] : ['update-ref', '--no-deref', 'HEAD', head ?? ''],
      );
    if (now !== head) await rewindTo(root, head);
    await restoreIndex();
    return [...(made[0] ? [`the commit ${made[0]}`] : []), ...tags];
  };
}
