import { notesOf } from '../../changelog/body.js';
import { newestFirst } from '../../changelog/order.js';
import { isFolder, listFiles, readTextQuietly } from '../../files/read.js';
import { type FolderHistory, folderHistory } from '../../git/history.js';
import { fetchTags, hasOrigin, remoteTags } from '../../git/remote.js';
import { isShallow, requireGit } from '../../git/run.js';
import { type GitTag, localTags } from '../../git/tags.js';
import { findChangelogFile } from '../../project/changelog-file.js';
import { openOrigin } from '../../project/origin.js';
import type { Project } from '../../project/project.js';
import { ownTags, tagsByVersion, type VersionTag } from '../../project/tag-names.js';
import { splitLines, withoutFrontMatter } from '../../text/lines.js';
import { groupBy } from '../../text/words.js';
import { categoriesNamed, spacedTitle } from '../categories.js';
import { saidIn } from '../entries.js';
import type { Layout, Scheme } from '../layout.js';
import { draftInCategoryFolder, folderOf, inCategoryFolder } from '../paths.js';

const FOLDER = 'changelogs.d';
const NAMES = ['breaking', 'features', 'added', 'changed', 'deprecated', 'removed', 'fixes', 'fixed', 'security'];

interface Past extends FolderHistory {
  /** Oldest version first, one tag for each. */
  tags: (GitTag & VersionTag)[];
}

/** A `fetch-depth` that reaches the first commit leaves a clone that is not shallow, and still has no tags. */
async function fetchMissingTags(project: Project): Promise<void> {
  const { root, options } = project;
  if (!options.workspace || !options.token || !(await hasOrigin(root)) || (await isShallow(root))) return;
  const remote = await openOrigin(project);
  const local = new Set((await localTags(root)).map(({ name }) => name));
  const names = ownTags(project, await remoteTags(remote)).map(({ name }) => name);
  await fetchTags(
    remote,
    names.filter((name) => !local.has(name)),
  );
}

async function readPast(project: Project, folder: string): Promise<Past> {
  requireGit(project);
  await fetchMissingTags(project);
  const all = new Map((await localTags(project.root)).map((tag) => [tag.name, tag]));
  const spellings = groupBy(ownTags(project, [...all.keys()]), ({ version }) => version);
  const tags = [...spellings.values()].flatMap(([own]) => {
    const tag = own && all.get(own.name);
    return tag ? { ...tag, ...own } : [];
  });
  return { tags, ...(await folderHistory(project.root, folder, tags)) };
}

/** The lines of the releases that `prepare` added to the changelog, and that still wait for their tags. */
async function untaggedLines(project: Project, tags: VersionTag[]): Promise<string[]> {
  const outline = (await findChangelogFile(project))?.outline;
  if (!outline) return [];
  const [released, tagOf] = [newestFirst(outline), tagsByVersion(tags)];
  const tagged = released.findIndex(({ label }) => tagOf(label.version));
  // With no tag to go by, the older releases are history.
  return released.slice(0, tagged < 0 ? 1 : tagged).flatMap((entry) => notesOf(outline, entry).split('\n'));
}

function open(project: Project): Scheme {
  const { root } = project;
  const folder = folderOf(project, FOLDER);
  let cached: Promise<Past> | undefined;
  const past = (): Promise<Past> => {
    cached ??= readPast(project, folder);
    return cached;
  };
  return {
    folder,
    categories: categoriesNamed(NAMES),
    unlisted: { title: spacedTitle, order: 'last' },
    identify: inCategoryFolder,
    unreleased: async (files) => {
      const { tags, tagOf } = await past();
      const prepared = await untaggedLines(project, tags);
      const isSaid = saidIn(prepared);
      const isPrepared = (file: string): boolean =>
        prepared.length > 0 && isSaid(splitLines(withoutFrontMatter(readTextQuietly(root, file))));
      return files.filter((file) => !tagOf(file) && !isPrepared(file));
    },
    draft: (draft) => draftInCategoryFolder(folder, draft),
    releasedByTag: true,
    release: () => ({ writes: [] }),
    stored: async ({ read }) => {
      const { tags, tagOf, isComplete } = await past();
      const files = groupBy(listFiles(root, folder), tagOf);
      return tags
        .filter(isComplete)
        .map((tag) => ({ name: tag.version, date: tag.date, changes: read(folder, files.get(tag) ?? []) }))
        .reverse();
    },
  };
}

/** `changelogs.d/<category>/<name>.md`. Fragments stay, and git history gives each its release. */
export const hew: Layout = {
  name: 'hew',
  detect: (project) => {
    const folder = folderOf(project, FOLDER);
    return folder.split('/').at(-1) === FOLDER && isFolder(project.root, folder) ? folder : undefined;
  },
  open,
};
