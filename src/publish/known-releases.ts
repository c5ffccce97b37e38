import type { GitHub } from '../github/client.js';
import { isTooSlow } from '../github/failures.js';
import type { Listing, Page } from '../github/pages.js';
import { tagsStartingWith } from '../github/refs.js';
import { recentReleases } from '../github/release-list.js';
import { latestRelease, publishedRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { releasesOfTag } from './release-writes.js';

/** What a run has read of a repository's releases. All the releases that it publishes share it, to save requests. */
export class KnownReleases {
  /** The drafts and the newer releases. */
  listed: Listing<RemoteRelease> = { items: [], complete: false };
  /** Every tag, once `readAll` has run. */
  allTags?: Set<string>;
  private latestRead?: Promise<RemoteRelease | undefined>;
  private readonly lookedUp = new Map<string, Promise<RemoteRelease | undefined>>();

  constructor(readonly github: GitHub) {}

  /** For a run with many releases, which would otherwise ask for each tag and release by name. */
  async readAll(): Promise<void> {
    const { github } = this;
    const [listed, tags] = await Promise.all([recentReleases(github), tagsStartingWith(github, ''), this.latest()]);
    this.listed = listed;
    this.allTags = new Set(tags);
  }

  /**
   * The release to use for a tag. Most repositories' lists fit on one page, and a tag that is not on it needs no
   * request of its own. If the list lags behind, creating the release is refused, and the next round finds it.
   */
  async find(tag: string): Promise<RemoteRelease | undefined> {
    const { github } = this;
    let isFound = false;
    // The answer comes while the next page is read. A failure shows when it is awaited below.
    const isEnough = ({ hasNext }: Page<RemoteRelease>): boolean => {
      if (hasNext)
        this.published(tag).then(
          (release) => {
            isFound = release !== undefined;
          },
          () => {},
        );
      return isFound;
    };
    try {
      if (!this.allTags) this.listed = await recentReleases(github, isEnough);
    } catch (error) {
      if (!isTooSlow(error) || !(await this.published(tag))) throw error;
    }
    const [listed] = releasesOfTag(this.listed.items, tag);
    return this.listed.complete && !listed ? undefined : ((await this.published(tag)) ?? listed);
  }

  /** The release that is marked "Latest". */
  latest(): Promise<RemoteRelease | undefined> {
    this.latestRead ??= latestRelease(this.github);
    return this.latestRead;
  }

  /** After an upload or a pause, another job may have moved "Latest". */
  forgetLatest(): void {
    this.latestRead = undefined;
  }

  async tagsStartingWith(start: string): Promise<string[]> {
    const { allTags, github } = this;
    return allTags ? [...allTags].filter((tag) => tag.startsWith(start)) : tagsStartingWith(github, start);
  }

  /** A tag's published release, asked for by name. */
  published(tag: string): Promise<RemoteRelease | undefined> {
    const release = this.lookedUp.get(tag) ?? publishedRelease(this.github, tag);
    this.lookedUp.set(tag, release);
    return release;
  }

  /** Reads the list again, and returns what it showed. With `around`, a draft's id, only the pages near it are read. */
  async relist(tag: string, around?: number): Promise<RemoteRelease[]> {
    // At the very end of a page, a draft's neighbours are on the next.
    const { items, complete } = await recentReleases(this.github, (page) =>
      page.items.slice(0, page.hasNext ? -1 : undefined).some(({ id }) => id === around),
    );
    const fresh = new Set(items.map(({ id }) => id));
    const earlier = complete ? [] : this.listed.items.filter(({ id, tag_name }) => !fresh.has(id) && tag_name !== tag);
    this.listed = { items: [...items, ...earlier], complete: complete || this.listed.complete };
    return items;
  }

  /** Records what this run has written, which the list would show only seconds later. */
  record(release: RemoteRelease, isLatest: boolean): void {
    this.listed = { ...this.listed, items: [release, ...this.listed.items.filter(({ id }) => id !== release.id)] };
    if (isLatest) this.latestRead = Promise.resolve(release);
  }
}
