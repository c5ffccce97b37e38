import { notesOf } from '../../changelog/body.js';
import { releasedEntries } from '../../changelog/outline.js';
import { isFolder, listFiles, readTextQuietly } from '../../files/read.js';
import { type FolderHistory, folderHistory } from '../../git/history.js';
import { requireGit } from '../../git/run.js';
import { type GitTag, localTags } from '../../git/tags.js';
import { findChangelogFile } from '../../project/changelog-file.js';
import type { Project } from '../../project/project.js';
import { ownTags, tagsByVersion, type VersionTag } from '../../project/tag-names.js';
import { groupBy } from '../../text/words.js';
import { categoriesNamed, spacedTitle } from '../categories.js';
import { unbulleted } from '../entries.js';
import type { Layout, Scheme } from '../layout.js';
import { draftInCategoryFolder, folderOf, inCategoryFolder } from '../paths.js';

const FOLDER = 'changelogs.d';
const NAMES = ['breaking', 'features', 'added', 'changed', 'deprecated', 'removed', 'fixes', 'fixed', 'security'];

interface Past extends FolderHistory {
  /** Oldest version first, one tag for each. */
  tags: (GitTag & VersionTag)[];
}

async function readPast(project: Project, folder: string): Promise<Past> {
  requireGit(project);
  const all = new Map((await localTags(project.root)).map((tag) => [tag.name, tag]));
  const spellings = groupBy(ownTags(project, [...all.keys()]), ({ version }) => version);
  const tags = [...spellings.values()].flatMap(([own]) => {
    const tag = own && all.get(own.name);
    return tag ? { ...tag, ...own } : [];
  });
  return { tags, ...(await folderHistory(project.root, folder, tags)) };
}

/** The text of the changelog's newest release, if `prepare` added it and it still waits for its tag. */
async function untaggedNotes(project: Project, tags: VersionTag[]): Promise<string> {
  const outline = (await findChangelogFile(project))?.outline;
  const [newest] = outline ? releasedEntries(outline) : [];
  return outline && newest && !tagsByVersion(tags)(newest.label.version) ? notesOf(outline, newest) : '';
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
      const prepared = new Set(
        (await untaggedNotes(project, tags)).split('\n').map((line) => unbulleted(line.trim())[0]?.[0]),
      );
      const isPrepared = (file: string): boolean =>
        prepared.size > 1 && prepared.has(unbulleted(readTextQuietly(root, file).trim())[0]?.[0] || '\n');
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
