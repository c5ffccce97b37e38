import { posix } from 'node:path';
import { joinPath } from '../../files/paths.js';
import { isFolder, listFiles, readText, subfolders } from '../../files/read.js';
import { categoriesNamed, DEFAULT_NAMES, spacedTitle } from '../categories.js';
import type { Category } from '../change.js';
import { bulleted, hasBullet, isProse } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownBy } from '../layout.js';
import {
  draftInCategoryFolder,
  folderOf,
  inCategoryFolder,
  isHousekeeping,
  isSettled,
  looksLikeFragment,
  removeKeepingFolder,
  settledNames,
} from '../paths.js';
import type { Site } from '../site.js';

const UNRELEASED = '.unreleased';
const UNRELEASED_NAMES = ['breaking-changes', 'features', 'bug-fixes', 'documentation'];
const NUMBERED = /^\d{1,2}[-_](?=[a-z])/i;

function folderIn(site: Site): string {
  return folderOf(site, isFolder(site.root, joinPath(site.base, UNRELEASED)) ? UNRELEASED : 'changelog.d');
}

export function detect(site: Site): Sign | undefined {
  const { root } = site;
  const folder = folderIn(site);
  const readme = joinPath(folder, 'README.md');
  if (/`<category>\/<name>\.md`/.test(readText(root, readme) ?? '')) return shownBy(readme, folder);
  if (posix.basename(folder) === UNRELEASED) return shownBy(`the folder ${folder}/`, folder);
  // Folders named for versions, or for what is still to come, are another layout's.
  const inner = subfolders(root, folder).filter((name) => !isHousekeeping(name));
  const hasCategories = inner.length > 0 && !inner.some((name) => /^v?\d+\.\d|^(?:unreleased|nextrelease)$/.test(name));
  if (!hasCategories || folder.endsWith('changelogs.d')) return undefined;
  const isNew = !settledNames(site, folder).some((name) => inner.includes(name));
  return { ...shownBy(`the category folder ${folder}/${inner[0]}/`, folder), isNew };
}

/** Folders that are numbered to give their order, such as `2-features/`, are the project's own list of categories. */
function numberedCategories(site: Site, folder: string): Category[] | undefined {
  const names = subfolders(site.root, folder).filter(
    (name) => NUMBERED.test(name) && isSettled(site, joinPath(folder, name)),
  );
  if (names.length < 2 || site.settings.categories) return undefined;
  return names
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    .flatMap((name) => categoriesNamed([name.replace(NUMBERED, '')]).map((category) => ({ ...category, name })));
}

/** `<folder>/<category>/<name>.md` */
export function open(site: Site): Scheme {
  const folder = folderIn(site);
  const anyCategory = posix.basename(folder) === UNRELEASED;
  const numbered = numberedCategories(site, folder);
  return {
    folder,
    categories: numbered ?? categoriesNamed(anyCategory ? UNRELEASED_NAMES : DEFAULT_NAMES),
    unlisted: anyCategory ? { title: spacedTitle, order: 'first' } : undefined,
    // Such a project keeps its release scripts beside the folders.
    identify: (parts) =>
      numbered && parts.length === 1 && !looksLikeFragment(parts) ? undefined : inCategoryFolder(parts),
    draft: (draft) => draftInCategoryFolder(folder, draft),
    look: {
      list: (changes, { bullet }) =>
        changes.flatMap(({ text }) =>
          bulleted(isProse(text) && !hasBullet(text) ? text.replaceAll('\n', ' ') : text, bullet),
        ),
    },
    cutting: {
      by: 'tidings',
      retire: ({ files }) => removeKeepingFolder(folder, files, listFiles(site.root, folder)),
    },
  };
}
