// Carries out the part of a `ShipPlan` that tags and publishes.

import { releaseOf } from '../changelog/summary.js';
import { debug } from '../debug.js';
import { TidingsError } from '../errors.js';
import { botIdentity } from '../git/commit.js';
import { WorkflowsDiffer } from '../git/refusals.js';
import { push, remoteTagCommits } from '../git/remote.js';
import { tagRefs, withTags } from '../git/tag-batch.js';
import { localTags, type NewTag } from '../git/tags.js';
import { reportFindings } from '../inspect/report.js';
import type { ReleaseResult } from '../publish/release-types.js';
import { planReleases, previewReleases, publishReleases } from '../publish/releases.js';
import { groupBy } from '../text/words.js';
import { unlessOvertaken } from './branch-tip.js';
import { handTagging } from './make-tag.js';
import { releaseOptions, type ShippedRelease } from './ship-options.js';
import type { ShipPlan, VersionState } from './ship-plan.js';
import type { Observation, Run } from './ship-state.js';

type PlacedTag = NewTag & { commit: string };

/** What a run has done so far. */
export interface Shipped {
  releases: ShippedRelease[];
  /** Tags that only a person can push. The run goes on, and fails with this at its end. */
  refusal?: TidingsError;
}

async function tagsFor({ start, newest, state }: Observation, versions: VersionState[]): Promise<PlacedTag[]> {
  const env = await botIdentity(start.root);
  return versions.map(({ tag: name, commit = state.head }) => {
    const notes = newest.get(name)?.notes;
    const message = (notes && releaseOf(notes.source.outline, notes.section).notes) || `Release ${name}`;
    return { name, commit, env, message };
  });
}

/** Pushes each commit's tags together. Returns those that GitHub refused for their workflow files. */
async function pushTags({ remote }: Run, tags: PlacedTag[]): Promise<PlacedTag[]> {
  const local = new Map((await localTags(remote.root)).map(({ name, commit }) => [name, commit]));
  const misplaced = tags.find(({ name, commit }) => (local.get(name) ?? commit) !== commit);
  if (misplaced)
    throw new TidingsError(
      `The checkout has a tag ${misplaced.name} that is not on ${misplaced.commit}, which cut it. Delete that tag.`,
    );
  const refused: PlacedTag[] = [];
  for (const group of groupBy(tags, ({ commit }) => commit).values()) {
    const pushing = withTags(
      remote.root,
      group.filter(({ name }) => !local.has(name)),
      () => push(remote, tagRefs(group)),
    );
    const isTaken = async (): Promise<boolean> => {
      const published = await remoteTagCommits(remote);
      return group.some(({ name }) => published.has(name));
    };
    await unlessOvertaken(pushing, isTaken).catch((error: unknown) => {
      if (!(error instanceof WorkflowsDiffer)) throw error;
      refused.push(...group);
    });
  }
  return refused;
}

/** Everything that can be found out beforehand, such as a missing file, is found out before there is a tag. */
export async function publishPlanned(run: Run, seen: Observation, plan: ShipPlan, shipped: Shipped): Promise<void> {
  const { start, newest } = seen;
  const options = releaseOptions(run.options);
  debug('ship', `publishes ${plan.publish.map(({ tag }) => tag).join(', ') || 'nothing'}`);
  for (const { text, isWarning } of plan.notices) start.report[isWarning ? 'warn' : 'info'](text);
  reportFindings(start, plan.findings);
  const requests = plan.publish.map(({ tag, isTagged, commit }) => ({
    tag,
    pkg: newest.get(tag)?.pkg,
    commit: isTagged ? undefined : commit,
  }));
  const releases = await planReleases(start, requests, options);
  const note = (result: ReleaseResult): void => {
    if (result.reason || result.result === 'unchanged') return;
    const release = { ...result, package: result.package ?? null };
    shipped.releases.push(release);
    if (!options.dryRun) run.options.onRelease?.(release);
  };
  if (options.dryRun) return (await previewReleases(releases)).forEach(note);
  const untagged = plan.publish.filter(({ isTagged }) => !isTagged);
  const refused = untagged.length > 0 ? await pushTags(run, await tagsFor(seen, untagged)) : [];
  if (refused.length > 0) shipped.refusal = handTagging(refused);
  await publishReleases(
    releases.filter(({ tag }) => !refused.some(({ name }) => name === tag)),
    options,
    note,
  );
}
