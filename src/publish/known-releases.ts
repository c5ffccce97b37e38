import type { GitHub } from '../github/client.js';
import type { Listing } from '../github/pages.js';
import { tagsStartingWith } from '../github/refs.js';
import { recentReleases } from '../github/release-list.js';
import { latestRelease, publishedRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';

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

  /** A tag's published release. Where `readAll` got the whole list, a tag that is not in it needs no request. */
  async published(tag: string): Promise<RemoteRelease | undefined> {
    const { items, complete } = this.listed;
    const isAbsent = complete && !items.some(({ tag_name }) => tag_name === tag);
    return isAbsent ? undefined : publishedRelease(this.github, tag);
  }

  /** Reads the list, unless `readAll` has. Once the release has been found by its tag, one page or none will do. */
  async list(byTag: Promise<RemoteRelease | undefined>): Promise<RemoteRelease[]> {
    try {
      if (!this.allTags) this.listed = await recentReleases(this.github, async () => (await byTag) !== undefined);
    } catch (error) {
      if (!(await byTag)) throw error;
    }
    return this.listed.items;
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

  /** A published release that is too old to be in the list. */
  older(tag: string): Promise<RemoteRelease | undefined> {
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
