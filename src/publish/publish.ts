import { setTimeout as sleep } from 'node:timers/promises';
import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { hasStatus, isAlreadyThere } from '../github/failures.js';
import type { Listing } from '../github/pages.js';
import { normalBody } from '../github/release-body.js';
import { recentReleases } from '../github/release-list.js';
import {
  deleteDraft,
  generateNotes,
  latestRelease,
  publishedRelease,
  type ReleaseFields,
  releaseById,
} from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { BODY_LIMIT } from '../notes/cut.js';
import { composeBody, generatedPart, markGenerated, type Render } from './body.js';
import { checkTag } from './check-tag.js';
import { storedName } from './local-assets.js';
import { mayTakeLatest, previousTag, requireUnreleasedNotes } from './other-releases.js';
import { createReleaseOnce, editRelease, releasesOfTag } from './release-writes.js';
import { planUploads, upload } from './uploads.js';
import type { Wanted } from './wanted.js';

export interface Published {
  release: RemoteRelease;
  result: 'created' | 'updated' | 'unchanged';
}

const ROUNDS = 5;
const LIST_WAITS_MS = [500, 1000, 2000, 4000];

/** Brings one tag's release to the wanted state, while other jobs may be doing the same. */
class Publication {
  private result: Published['result'] = 'unchanged';
  /** What was read of the list of releases. A release that is found by its tag needs none of it. */
  private listed: Listing<RemoteRelease> = { items: [], complete: false };
  private ownDraft?: RemoteRelease;
  /** Set only while the tag does not exist: naming a target for one that does can get the write refused. */
  private target?: string;

  constructor(
    private readonly github: GitHub,
    private readonly wanted: Wanted,
  ) {}

  async run(): Promise<Published> {
    const { tag, borrowedBy } = this.wanted;
    const byTag = await publishedRelease(this.github, tag);
    const [found, target] = await Promise.all([
      byTag ?? this.relist(),
      checkTag(this.github, this.wanted, byTag !== undefined && !byTag.draft),
    ]);
    this.target = target;
    if (!found && borrowedBy) await requireUnreleasedNotes(this.github, borrowedBy, this.listed);
    let release = found;
    for (let round = 1; ; round++) {
      try {
        release ??= await this.create();
        const finished = await this.complete(release);
        if (finished) return { release: finished, result: this.result };
      } catch (error) {
        const lostDraft = hasStatus(error, 404) && release?.draft && !(await releaseById(this.github, release.id));
        if (round === ROUNDS || !(lostDraft || isAlreadyThere(error))) throw error;
        await sleep(250 * round);
      }
      if (round === ROUNDS) throw new TidingsError(`Other jobs keep changing the releases of ${tag}. Run again.`);
      release = await this.find();
    }
  }

  private async find(): Promise<RemoteRelease | undefined> {
    return (await publishedRelease(this.github, this.wanted.tag)) ?? (await this.relist());
  }

  /** The release that wins among those of the tag. With `around`, a draft's id, only the pages near it are read again. */
  private async relist(around?: number): Promise<RemoteRelease | undefined> {
    const { tag } = this.wanted;
    const { items, complete } = await recentReleases(this.github, around);
    const fresh = new Set(items.map(({ id }) => id));
    const earlier = complete ? [] : this.listed.items.filter(({ id, tag_name }) => !fresh.has(id) && tag_name !== tag);
    this.listed = { items: [...items, ...earlier], complete: complete || this.listed.complete };
    // A draft just created can be missing from the list for seconds.
    return releasesOfTag([...items, ...(this.ownDraft ? [this.ownDraft] : [])], tag)[0];
  }

  private async generated(): Promise<string> {
    const previous_tag_name = await previousTag(this.github, this.wanted, this.listed.items);
    const fields = { tag_name: this.wanted.tag, target_commitish: this.target, previous_tag_name };
    return markGenerated(await generateNotes(this.github, fields));
  }

  private async body(existing?: RemoteRelease): Promise<string> {
    const { render, generate } = this.wanted;
    const kept = normalBody(existing?.body);
    const own: Render = render ?? ((limit): string => kept.slice(0, limit));
    let generated = generatedPart(kept, render ? render(BODY_LIMIT) : '');
    if (!render && (generated !== undefined || !generate)) return kept;
    if (generate) generated ??= await this.generated();
    return composeBody(own, generated);
  }

  private async takesLatest(): Promise<ReleaseFields['make_latest']> {
    if (this.wanted.latest) return this.wanted.latest;
    // Gitea picks its latest release by date.
    return this.github.isGitea ? undefined : `${await mayTakeLatest(this.github, this.wanted, this.listed)}`;
  }

  /** GitHub forgets these on a draft, so they go with the request that publishes. */
  private async publishingFields(prerelease: boolean): Promise<ReleaseFields> {
    const { discussionCategory } = this.wanted;
    const make_latest = prerelease ? 'false' : await this.takesLatest();
    return { draft: false, make_latest, discussion_category_name: discussionCategory, target_commitish: this.target };
  }

  private async create(): Promise<RemoteRelease> {
    const { tag, title = tag, draft, assets, prereleaseVersion, prerelease = prereleaseVersion } = this.wanted;
    const state =
      draft || assets.length > 0
        ? { draft: true, target_commitish: this.target }
        : await this.publishingFields(prerelease);
    const release = await createReleaseOnce(this.github, tag, {
      name: title,
      body: await this.body(),
      prerelease,
      ...state,
    });
    this.result = 'created';
    if (!release.draft) return release;
    this.ownDraft = release;
    let winner = await this.relist(release.id);
    for (const wait of LIST_WAITS_MS) {
      if (this.listed.items.some(({ id }) => id === release.id)) break;
      await sleep(wait);
      winner = await this.relist(release.id);
    }
    return winner ?? release;
  }

  /** Removes the draft that this run made, once another release has won, unless it holds someone else's files. */
  private async dropOwnDraft(winner: RemoteRelease): Promise<void> {
    if (!this.ownDraft || this.ownDraft.id === winner.id) return;
    const own = await releaseById(this.github, this.ownDraft.id);
    const safe = new Set([
      ...this.wanted.assets.map(({ name }) => storedName(name)),
      ...winner.assets.map(({ name }) => name),
    ]);
    if (own?.draft && own.assets.every(({ name }) => safe.has(name))) await deleteDraft(this.github, own.id);
    this.ownDraft = undefined;
    this.result = 'updated';
  }

  private wrote(): void {
    if (this.result === 'unchanged') this.result = 'updated';
  }

  /** Returns undefined when another job's release turned out to be the one to use. */
  private async complete(found: RemoteRelease): Promise<RemoteRelease | undefined> {
    await this.dropOwnDraft(found);
    const uploads = await planUploads(this.github, found, this.wanted.assets);
    if (uploads[0] && found.immutable && !found.draft) {
      throw new TidingsError(
        `The release ${found.tag_name} is immutable, so "${uploads[0].local.name}" cannot be added or replaced. Release a new version. With several jobs, upload with "draft: true" and publish in one last job.`,
      );
    }
    for (const planned of uploads) await upload(this.github, found, planned);
    let release = found;
    if (uploads.length > 0) this.wrote();
    if (uploads.length > 0 && found.draft) {
      release = (await this.relist(found.id)) ?? found;
      if (release.id !== found.id) return undefined;
    }
    this.warnOfOtherDrafts(release);
    const changes = await this.changes(release);
    if (Object.keys(changes).length === 0) return release;
    this.wrote();
    return editRelease(this.github, release, changes);
  }

  private warnOfOtherDrafts(release: RemoteRelease): void {
    const others = releasesOfTag(this.listed.items, release.tag_name).filter(
      ({ id, assets }) => id !== release.id && assets.length > 0,
    );
    for (const other of others)
      this.github.report.warn(`Another draft of this tag holds files too, and was left alone: ${other.html_url}`);
  }

  private async changes(release: RemoteRelease): Promise<ReleaseFields> {
    const { title, draft, latest, prereleaseVersion, discussionCategory } = this.wanted;
    // A stable version that someone marked as a prerelease is being staged on purpose.
    const prerelease = this.wanted.prerelease ?? (prereleaseVersion || release.prerelease);
    const body = await this.body(release);
    const changes: ReleaseFields = {
      ...(title !== undefined && title !== release.name && { name: title }),
      ...(normalBody(body) !== normalBody(release.body) && { body }),
      ...(prerelease !== release.prerelease && { prerelease }),
    };
    if (release.draft && !draft) return { ...changes, ...(await this.publishingFields(prerelease)) };
    // Whoever publishes the draft tags the commit that it names.
    const retargets = this.target !== undefined && this.target !== release.target_commitish;
    if (release.draft) return retargets ? { ...changes, target_commitish: this.target } : changes;
    if (this.result === 'created') return changes;
    if (discussionCategory && !release.discussion_url) changes.discussion_category_name = discussionCategory;
    if (prerelease || this.github.isGitea || (Object.keys(changes).length === 0 && latest === undefined))
      return changes;
    if (release.prerelease) {
      await this.relist();
      return { ...changes, make_latest: await this.takesLatest() };
    }
    // An edit could take "Latest" by default, so it always says where that stays.
    const current = (await latestRelease(this.github))?.id === release.id ? 'true' : 'false';
    const moves = latest !== undefined && latest !== 'legacy' && latest !== current;
    return moves || Object.keys(changes).length > 0 ? { ...changes, make_latest: latest ?? current } : changes;
  }
}

export function publish(github: GitHub, wanted: Wanted): Promise<Published> {
  return new Publication(github, wanted).run();
}
