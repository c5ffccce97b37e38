// What `ship` finds before it decides. It fetches commits, and changes nothing else.

import { tagReader } from '../cut/selection.js';
import { type Ancestors, readAncestors } from '../git/ancestors.js';
import { fetchCommit, type Remote, remoteTagCommits } from '../git/remote.js';
import { commitOf } from '../git/run.js';
import { isAncestor } from '../git/state.js';
import { changedEntries, readCommit } from '../git/trees.js';
import { explained } from '../github/failures.js';
import type { ReleaseState } from '../github/release-state.js';
import { releaseStatesOf } from '../github/unpublished.js';
import { applyRules, type Finding } from '../inspect/rule.js';
import { editedHeading } from '../inspect/rules/edited-heading.js';
import { remembered } from '../remember.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import { fetchAncestors, releasesOnLine } from '../repository/tags/line.js';
import type { Position } from './catch-up.js';
import { notesPathTest } from './checkout-state.js';
import { cutNotFound } from './commit-to-tag.js';
import { type CutCommits, findCut, isCutIn, isWithdrawnBy, placeOf } from './cut-history.js';
import { type Newest, newestVersions, withoutThoseOut } from './newest-versions.js';
import { isCutTwice, signOfBackport } from './other-branches.js';
import { inDependencyOrder } from './release-order.js';
import { releaseOptions, type ShipOptions, shipRequest } from './ship-options.js';
import { isDone, type ShipState, type VersionState } from './ship-plan.js';
import { type Coverage, shippedPackages } from './shipped-packages.js';

/** One run of `ship`. */
export interface Run {
  options: ShipOptions;
  remote: Remote;
  branch: string;
}

export interface Observation {
  start: Package;
  coverage: Coverage;
  state: ShipState;
  /** The package and notes behind each of the state's versions, by its tag. */
  newest: Map<string, Newest>;
}

/** What the looks at each version share. */
interface Scene extends Run, Position {
  start: Package;
  packages: Package[];
}

const RECENT_COMMITS = 256;

const recentHistory = remembered(async ({ start, head }: Scene): Promise<Ancestors> => {
  await fetchAncestors(start.repository, head, 2);
  return readAncestors(start.root, head, RECENT_COMMITS);
});

/** The oldest commit of the recent history, by first parents, and the paths that have changed since. */
const recentChanges = remembered(async (scene: Scene): Promise<{ since: string; paths: Set<string> }> => {
  const { parents } = await recentHistory(scene);
  let since = scene.head;
  for (let parent = parents.get(since)?.[0]; parent && parents.has(parent); parent = parents.get(since)?.[0])
    since = parent;
  return { since, paths: new Set((await changedEntries(scene.start.root, since, scene.head)).map(({ path }) => path)) };
});

const notesTest = remembered(({ packages }: Scene) => notesPathTest(packages));

const hasOtherCode = remembered(async (scene: Scene, commit: string): Promise<boolean> => {
  if (commit === scene.head) return false;
  await fetchCommit(scene.remote, commit);
  const [changes, isNotes] = [await changedEntries(scene.start.root, commit, scene.head), await notesTest(scene)];
  return changes.some(({ path }) => !isNotes(path) && !path.startsWith('.github/'));
});

const isPushed = remembered(({ start, tip }: Scene, commit: string) => isAncestor(start.root, commit, tip));

const pushThatBrought = remembered(async ({ start, options }: Scene, commit: string): Promise<VersionState['came']> => {
  // A run that chooses the next version was not started to finish the last one.
  const given = options.before ?? ((options.version || options.pre) && 'HEAD');
  // A commit that the clone lacks lies behind all that was fetched, and so behind this one.
  const before = given && (await commitOf(start.root, given));
  return before && (await isAncestor(start.root, commit, before)) ? 'earlier-push' : 'this-push';
});

async function isTagOnThisBranch(scene: Scene, { pkg, tag }: Newest, commit: string): Promise<boolean> {
  if (commit === scene.head || (await recentHistory(scene)).parents.has(commit)) return true;
  const { tags, isComplete } = await releasesOnLine(pkg, scene.head, (found) => found.find(({ name }) => name === tag));
  return !isComplete || tags.some(({ name }) => name === tag);
}

/** Only a version that came lately is looked at, so that an idle run reads no old tag. */
async function wasCutOnTwoBranches(scene: Scene, { notes }: Newest, tagged: string): Promise<boolean> {
  const { path } = notes.source;
  if (!path || tagged === scene.head || (await recentHistory(scene)).parents.has(tagged)) return false;
  const { since, paths } = await recentChanges(scene);
  const cut = paths.has(path) && !(await isCutIn(notes, since)) && (await findCut(notes, scene.remote));
  return cut ? isCutTwice(scene.remote, notes, cut, tagged) : false;
}

async function inspectCommits({ notes }: Newest, { commit, arrival }: CutCommits): Promise<Finding[]> {
  const [before] = (await readCommit(notes.source.pkg.root, arrival)).parents;
  return before ? applyRules([editedHeading], { notes, before, commit }) : [];
}

async function observeUntagged(scene: Scene, newest: Newest): Promise<Partial<VersionState>> {
  const { remote, branch, head, options } = scene;
  const { notes } = newest;
  const cut = await findCut(notes, remote);
  // A dry run may be about notes that are not committed or pushed yet.
  if (!cut && (options.dryRun || !notes.source.path)) return { commit: head };
  if (!cut)
    return { findings: [{ rule: 'cut-not-found', ...placeOf(notes), ...(await cutNotFound(notes)), stops: true }] };
  const { commit } = cut;
  if (!options.dryRun && !(await isPushed(scene, commit))) return { commit, came: 'unpushed' };
  return {
    commit,
    came: await pushThatBrought(scene, commit),
    hasOtherCode: await hasOtherCode(scene, commit),
    signOfBackport: await signOfBackport(remote, notes, branch, cut),
    findings: await inspectCommits(newest, cut),
  };
}

async function observeUnpublished(scene: Scene, newest: Newest, commit: string): Promise<Partial<VersionState>> {
  const came = (await isTagOnThisBranch(scene, newest, commit)) ? undefined : 'other-branch';
  const differs = await hasOtherCode(scene, commit);
  return { came: came ?? (await pushThatBrought(scene, commit)), hasOtherCode: differs };
}

async function observeVersion(scene: Scene, newest: Newest, release: ReleaseState): Promise<VersionState> {
  const { tag, commit, notes } = newest;
  const isCutTwice = commit !== undefined && (await wasCutOnTwoBranches(scene, newest, commit));
  const known = { tag, commit, release, isCutTwice, place: placeOf(notes), isTagged: commit !== undefined };
  if (!isCutTwice && isDone(known, scene.head, shipRequest(scene.options))) return known;
  return {
    ...known,
    ...(await (commit ? observeUnpublished(scene, newest, commit) : observeUntagged(scene, newest))),
    isWithdrawn:
      scene.tip !== scene.head &&
      (scene.isBehind || commit !== undefined) &&
      (await isWithdrawnBy(notes, scene.head, scene.tip)),
  };
}

async function releaseStates({ options }: Run, versions: Newest[]): Promise<Map<string, ReleaseState>> {
  const [first] = versions;
  if (!first) return new Map();
  const github = await connectTo(first.pkg, releaseOptions(options), !options.dryRun);
  const tagged = versions.flatMap(({ tag, commit }) => (commit ? tag : []));
  return explained('read the releases', '"contents: write"', () =>
    releaseStatesOf(github, tagged, options.draft === true),
  );
}

/** The project is opened afresh each time, since the run changes its files and tags. */
export async function observe(run: Run, position: Position): Promise<Observation> {
  const { options, remote, branch } = run;
  const start = await openPackage(options);
  const published = await remoteTagCommits(remote);
  const tagsOf = await tagReader(start, [...published.keys()]);
  const coverage = await shippedPackages(start, options.packages);
  const cut = await withoutThoseOut(remote, await newestVersions(coverage.packages, tagsOf, published), published);
  const states = await releaseStates(run, cut);
  const isOut = ({ tag }: Newest): boolean => states.get(tag) === 'published';
  const ordered = cut.every(isOut) ? cut : await inDependencyOrder(start, cut);
  const scene = { ...run, ...position, start, packages: coverage.packages };
  const versions: VersionState[] = [];
  for (const newest of ordered) versions.push(await observeVersion(scene, newest, states.get(newest.tag) ?? 'missing'));
  const state = { branch, head: position.head, isBehind: position.isBehind, versions };
  return { start, coverage, state, newest: new Map(cut.map((version) => [version.tag, version])) };
}
