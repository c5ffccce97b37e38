import { notesOf } from '../../changelog/body.js';
import { newestFirst } from '../../changelog/order.js';
import { isFolder, listFiles, readTextQuietly } from '../../files/read.js';
import { splitLines, withoutFrontMatter } from '../../text/lines.js';
import type { VersionTag } from '../../versions/tags.js';
import { tagsByVersion } from '../../versions/tags.js';
import { filesByRelease, pastOf } from '../by-history.js';
import { categoriesNamed, spacedTitle } from '../categories.js';
import { saidIn } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownBy } from '../layout.js';
import { draftInCategoryFolder, folderOf, inCategoryFolder } from '../paths.js';
import type { Site } from '../site.js';

const FOLDER = 'changelogs.d';
const NAMES = ['breaking', 'features', 'added', 'changed', 'deprecated', 'removed', 'fixes', 'fixed', 'security'];

/** The lines of the releases that `prepare` added to the changelog, and that still wait for their tags. */
async function untaggedLines(site: Site, tags: VersionTag[]): Promise<string[]> {
  const outline = await site.changelog();
  if (!outline) return [];
  const [released, tagOf] = [newestFirst(outline), tagsByVersion(tags)];
  const tagged = released.findIndex(({ label }) => tagOf(label.version));
  // With no tag to go by, the older releases are history.
  return released.slice(0, tagged < 0 ? 1 : tagged).flatMap((section) => notesOf(outline, section).split('\n'));
}

/** `changelogs.d/<category>/<name>.md`. Fragments stay, and git history gives each its release. */
export function open(site: Site): Scheme {
  const { root } = site;
  const folder = folderOf(site, FOLDER);
  const past = pastOf(site, folder);
  return {
    folder,
    categories: categoriesNamed(NAMES),
    unlisted: { title: spacedTitle, order: 'last' },
    identify: inCategoryFolder,
    unreleased: async (files) => {
      const { tags, tagOf } = await past();
      const prepared = await untaggedLines(site, tags);
      const isSaid = saidIn(prepared);
      const isPrepared = (file: string): boolean =>
        prepared.length > 0 && isSaid(splitLines(withoutFrontMatter(readTextQuietly(root, file))));
      return files.filter((file) => !tagOf(file) && !isPrepared(file));
    },
    draft: (draft) => draftInCategoryFolder(folder, draft),
    cutting: { by: 'tag' },
    store: {
      sections: async ({ read }) =>
        filesByRelease(await past(), listFiles(root, folder)).map(({ files, ...tag }) => ({
          ...tag,
          changes: read(folder, files),
        })),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(site, FOLDER);
  const fits = folder.split('/').at(-1)?.toLowerCase() === FOLDER && isFolder(site.root, folder);
  return fits ? shownBy(`the folder ${folder}/`, folder) : undefined;
}
