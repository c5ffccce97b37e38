import { setTimeout as sleep } from 'node:timers/promises';
import { TidingsError } from '../errors.js';
import { storedName } from '../github/assets.js';
import type { GitHub } from '../github/client.js';
import { hasStatus, isAlreadyThere } from '../github/failures.js';
import { normalBody } from '../github/release-body.js';
import { deleteDraft, generateNotes, publishedRelease, type ReleaseFields, releaseById } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { composeBody, hasGeneratedNotes, splitBody } from './body.js';
import { checkTag } from './check-tag.js';
import type { KnownReleases } from './known-releases.js';
import { belongsToMainPackage, isNewest } from './latest.js';
import { requireUnreleasedNotes, startOfGeneratedNotes } from './other-releases.js';
import { createReleaseOnce, editRelease, releasesOfTag } from './release-writes.js';
import { planUploads, upload } from './uploads.js';
import type { Wanted } from './wanted.js';

export interface Published {
  release: RemoteRelease;
  result: 'created' | 'updated' | 'unchanged';
  notesNotice?: string;
}

const ROUNDS = 5;
const LIST_WAITS_MS = [500, 1000, 2000, 4000];

/** Brings one tag's release to the wanted state, while other jobs may be doing the same. */
class Publication {
  private result: Published['result'] = 'unchanged';
  private notesNotice?: string;
  private readonly github: GitHub;
  private ownDraft?: RemoteRelease;
  /** Set only while the tag does not exist: naming a target for one that does can get the write refused. */
  private target?: string;

  constructor(
    private readonly known: KnownReleases,
    private readonly wanted: Wanted,
    /** False for all but one of several releases that go out together. */
    private readonly mayTakeLatest: boolean,
  ) {
    this.github = known.github;
  }

  /** Asks at once for all that a plain release needs, so that it waits for one answer and then for its write. */
  private async lookAround(): Promise<RemoteRelease | undefined> {
    const { known, wanted } = this;
    const { tag, prereleaseVersion, assets } = wanted;
    const found = known.find(tag);
    const [release, target] = await Promise.all([
      found,
      checkTag(known, wanted, found),
      // With files it would be out of date by the time they are uploaded.
      prereleaseVersion || assets.length > 0 ? undefined : known.latest(),
    ]);
    this.target = target;
    return release;
  }

  async run(): Promise<Published> {
    const { tag, borrowedBy } = this.wanted;
    let release = await this.lookAround();
    if (!release && borrowedBy) await requireUnreleasedNotes(this.known, borrowedBy);
    for (let round = 1; ; round++) {
      try {
        release ??= await this.create();
        const finished = await this.complete(release);
        if (finished) return { release: finished, result: this.result, notesNotice: this.notesNotice || undefined };
      } catch (error) {
        const lostDraft = hasStatus(error, 404) && release?.draft && !(await releaseById(this.github, release.id));
        if (round === ROUNDS || !(lostDraft || isAlreadyThere(error))) throw error;
        await sleep(250 * round);
      }
      if (round === ROUNDS) throw new TidingsError(`Other jobs keep changing the releases of ${tag}. Run again.`);
      this.known.forgetLatest();
      // The text is another job's now, and no longer the one that was read for the first attempt.
      this.notesNotice = undefined;
      release = await this.find();
    }
  }

  private async find(): Promise<RemoteRelease | undefined> {
    return (await publishedRelease(this.github, this.wanted.tag)) ?? (await this.relist());
  }

  /** The release that wins among those of the tag. With `around`, a draft's id, only the pages near it are read again. */
  private async relist(around?: number): Promise<RemoteRelease | undefined> {
    const { tag } = this.wanted;
    const items = await this.known.relist(tag, around);
    // A draft just created can be missing from the list for seconds.
    return releasesOfTag([...items, ...(this.ownDraft ? [this.ownDraft] : [])], tag)[0];
  }

  private async generated(): Promise<string> {
    const previous_tag_name = await startOfGeneratedNotes(this.known, this.wanted);
    return generateNotes(this.github, { tag_name: this.wanted.tag, target_commitish: this.target, previous_tag_name });
  }

  private async body(existing?: RemoteRelease): Promise<string> {
    const { render, standIn, frame, generate } = this.wanted;
    const text = splitBody(existing?.body).text === '' ? await standIn?.read() : undefined;
    this.notesNotice ??= text ? (text.notice ?? '') : standIn?.keptNotice;
    const parts = { render: render ?? text?.render, frame };
    const mayGenerate = generate === 'if-possible' ? !this.github.isGitea : generate;
    const generated = mayGenerate && !hasGeneratedNotes(existing?.body, parts) ? await this.generated() : undefined;
    return composeBody(existing?.body, parts, generated);
  }

  private async takesLatest(): Promise<ReleaseFields['make_latest']> {
    const { known, wanted } = this;
    if (!this.mayTakeLatest) return 'false';
    if (wanted.latest) return wanted.latest;
    // Gitea picks its latest release by date.
    if (this.github.isGitea) return undefined;
    return `${!wanted.yanked && !(await belongsToMainPackage(known, wanted)) && (await isNewest(known, wanted))}`;
  }

  /** GitHub forgets these on a draft, so they go with the request that publishes. */
  private async publishingFields(prerelease: boolean): Promise<ReleaseFields> {
    const { discussionCategory } = this.wanted;
    const make_latest = prerelease ? 'false' : await this.takesLatest();
    return { draft: false, make_latest, discussion_category_name: discussionCategory, target_commitish: this.target };
  }

  private async create(): Promise<RemoteRelease> {
    const { tag, title = tag, draft, assets, prereleaseVersion, prerelease = prereleaseVersion } = this.wanted;
    const state: ReleaseFields =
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
    if (!release.draft) return this.record(release, state);
    this.ownDraft = release;
    let winner = await this.relist(release.id);
    for (const wait of LIST_WAITS_MS) {
      if (this.known.listed.items.some(({ id }) => id === release.id)) break;
      await sleep(wait);
      winner = await this.relist(release.id);
    }
    return winner ?? release;
  }

  /** Removes the draft that this run made, once another release has won, unless it holds someone else's files. */
  private async dropOwnDraft(winner: RemoteRelease): Promise<void> {
    if (!this.ownDraft || this.ownDraft.id === winner.id) return;
    const draft = await releaseById(this.github, this.ownDraft.id);
    const safe = new Set([
      ...this.wanted.assets.map(({ name }) => storedName(name)),
      ...winner.assets.map(({ name }) => name),
    ]);
    if (draft?.draft && draft.assets.every(({ name }) => safe.has(name))) await deleteDraft(this.github, draft.id);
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
    if (uploads.length > 0) this.known.forgetLatest();
    if (uploads.length > 0 && found.draft) {
      release = (await this.relist(found.id)) ?? found;
      if (release.id !== found.id) return undefined;
    }
    this.warnOfOtherDrafts(release);
    const changes = await this.changes(release);
    if (Object.keys(changes).length === 0) return release;
    this.wrote();
    return this.record(await editRelease(this.github, this.wanted, release, changes), changes);
  }

  private record(release: RemoteRelease, written: ReleaseFields): RemoteRelease {
    this.known.record(release, written.make_latest === 'true');
    return release;
  }

  private warnOfOtherDrafts(release: RemoteRelease): void {
    const others = releasesOfTag(this.known.listed.items, release.tag_name).filter(
      ({ id, assets }) => id !== release.id && assets.length > 0,
    );
    for (const other of others)
      this.github.report.warn(`Another draft of this tag holds files too, and was left alone: ${other.html_url}`);
  }

  private async changes(release: RemoteRelease): Promise<ReleaseFields> {
    const { title, draft, prereleaseVersion, discussionCategory } = this.wanted;
    const latest = this.mayTakeLatest ? this.wanted.latest : undefined;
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
    const current = (await this.known.latest())?.id === release.id ? 'true' : 'false';
    const moves = latest !== undefined && latest !== 'legacy' && latest !== current;
    return moves || Object.keys(changes).length > 0 ? { ...changes, make_latest: latest ?? current } : changes;
  }
}

export async function publish(known: KnownReleases, wanted: Wanted, mayTakeLatest: boolean): Promise<Published> {
  const published = await new Publication(known, wanted, mayTakeLatest).run();
  if (!wanted.yanked || wanted.latest === 'true' || known.github.isGitea) return published;
  const moved = await (await import('./yanked.js')).giveLatestBack(known, wanted, published.release);
  return moved && published.result === 'unchanged' ? { ...published, result: 'updated' } : published;
}
