import type { GitHub } from './client.js';
import { inPages, type Listing, type Page, type ReadPage } from './pages.js';
import type { RemoteRelease } from './remote-release.js';

/** One release reads no more of the list than this, however long the history is. */
const MOST_RELEASES = 300;
const MOST_PAGES = 10;

type Pages = Map<number, Page<RemoteRelease> | undefined>;

/** Only the list shows drafts, and its order is not documented. So both ends come first, then the newer pages. */
function nextPage(pages: Pages): number | undefined {
  const last = pages.get(1)?.last;
  if (last !== undefined) {
    let fromEnd = last;
    while (fromEnd > 1 && pages.get(fromEnd)?.items[0]?.draft) fromEnd--;
    if (!pages.has(fromEnd)) return fromEnd;
  }
  let number = 1;
  while (pages.get(number)?.hasNext) number++;
  return pages.has(number) ? undefined : number;
}

function isWhole(pages: Pages): boolean {
  let number = 1;
  while (pages.get(number)?.hasNext) number++;
  return pages.get(number) !== undefined;
}

type IsEnough = (page: Page<RemoteRelease>) => boolean;

async function readEnds(read: ReadPage<RemoteRelease>, isEnough?: IsEnough): Promise<Listing<RemoteRelease>> {
  const pages: Pages = new Map();
  const items: RemoteRelease[] = [];
  for (let number = nextPage(pages); number !== undefined; number = nextPage(pages)) {
    const page = await read(number);
    pages.set(number, page);
    items.push(...(page?.items ?? []));
    if ((page && isEnough?.(page)) || items.length >= MOST_RELEASES || pages.size >= MOST_PAGES) break;
  }
  return { items, complete: isWhole(pages) };
}

/** The drafts and the newer releases. `isEnough` sees each page, and can end the reading early. */
export function recentReleases(github: GitHub, isEnough?: IsEnough): Promise<Listing<RemoteRelease>> {
  return inPages<RemoteRelease, Listing<RemoteRelease>>(github, 'releases', (read) => readEnds(read, isEnough));
}
