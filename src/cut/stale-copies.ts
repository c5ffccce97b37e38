import type { Place } from '../errors.js';
import type { Plan } from '../files/plan.js';
import { isLockFile } from '../manifests/file-kinds.js';
import { folderOf, type Sources, sourcesAfter } from '../manifests/sources.js';
import type { Package } from '../repository/model.js';
import { listingAdvice } from '../repository/version-lines/advice.js';
import { type VersionLine, versionLinesOf } from '../repository/version-lines/index.js';
import { manifestVersionAt } from '../repository/version-lines/subfolders.js';
import { groupBy } from '../text/words.js';
import type { PackageCut } from './plan-section.js';

/** Lines that a plan leaves at an old version, for one reason. */
export interface StaleCopies extends Place {
  pkg: Package;
  cause: string;
  fix: string;
  /** They are the package's own, and the last two releases both raised them. */
  isLearned: boolean;
}

const MOST_NAMED = 5;

function isStale({ edits, file }: VersionLine, { writes, removals = [] }: Plan): boolean {
  // The ecosystem's reader has written all that is this package's in a lock file.
  const isRenewed = isLockFile(file) && writes.some(({ path }) => path === file);
  return edits?.length !== 0 && !isRenewed && !removals.includes(file);
}

function otherPlaces([, ...others]: VersionLine[]): string {
  const places = [...new Set(others.map(({ file, line }) => `${file}:${line}`))];
  const more = places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : '';
  return places.length > 0 ? `, as in ${places.slice(0, MOST_NAMED).join(', ')}${more}` : '';
}

function causeOf(lines: [VersionLine, ...VersionLine[]]): string {
  const [{ step, mention, why, obstacle, isSure }] = lines;
  const held =
    mention.version === step.previous ? `The previous version, ${step.previous},` : `The version ${mention.version}`;
  const isUnlisted = isSure && step.pkg.settings['version-files'];
  const hindrance = obstacle?.why ?? (isUnlisted ? 'version-files does not list it' : undefined);
  const reason = hindrance ? `${why}, but ${hindrance}` : `the only evidence is that ${why}`;
  return `${held} is still here${otherPlaces(lines)}. It was left alone: ${reason}.`;
}

async function fixFor(
  sources: Sources,
  lines: [VersionLine, ...VersionLine[]],
  onDisk: VersionLine[],
): Promise<string> {
  const [{ step, obstacle }] = lines;
  if (obstacle?.kind === 'command') return 'Add the command that renews it to before-commit.';
  if (obstacle) return `If it should follow ${step.version}, change it by hand.`;
  // The setting is read against the files as they are before the release.
  const isWanted = ({ file, isSure, obstacle: inTheWay }: VersionLine): boolean =>
    !inTheWay && lines.some((line) => line.file === file && line.isSure === isSure);
  const all = onDisk.filter((line) => line.step.pkg === step.pkg);
  return `Change it by hand, or ${await listingAdvice(sources, step, all.filter(isWanted), all)}`;
}

async function findStaleCopies({ repository }: Package, cuts: PackageCut[], files: Plan): Promise<StaleCopies[]> {
  const sources = sourcesAfter(repository, files);
  // The readers have warned of any version in the package's own manifests that they left.
  const isReadersAffair = ({ step: { pkg }, file, mention }: VersionLine): boolean =>
    !pkg.settings['version-files'] && folderOf(file) === pkg.base && manifestVersionAt(sources, mention) !== undefined;
  const stale = (await versionLinesOf(sources, cuts)).filter((line) => isStale(line, files) && !isReadersAffair(line));
  const onDisk = stale.length > 0 ? await versionLinesOf(repository, cuts) : [];
  const found: StaleCopies[] = [];
  const groups = groupBy(stale, ({ step, isLearned, obstacle }) => `${step.pkg.base} ${isLearned} ${obstacle?.why}`);
  for (const [first, ...others] of groups.values()) {
    if (!first) continue;
    const { step, file, line, isLearned, obstacle } = first;
    const [cause, fix] = [causeOf([first, ...others]), await fixFor(repository, [first, ...others], onDisk)];
    found.push({ pkg: step.pkg, file, line, cause, fix, isLearned: isLearned && obstacle?.kind !== 'another' });
  }
  return found;
}

const known = new WeakMap<Plan, Promise<StaleCopies[]>>();

/** The lines that still hold an old version once `files` is applied. */
export function staleCopies(top: Package, cuts: PackageCut[], files: Plan): Promise<StaleCopies[]> {
  const answer = known.get(files) ?? findStaleCopies(top, cuts, files);
  known.set(files, answer);
  return answer;
}

/** Names the lines that only may hold the version. Those that surely do are for the inspection, which can stop a run. */
export async function warnOfStaleCopies(top: Package, cuts: PackageCut[], files: Plan): Promise<void> {
  for (const { pkg, file, line, cause, fix, isLearned } of await staleCopies(top, cuts, files))
    if (!isLearned) pkg.report.warn(`${cause} ${fix}`, { file, line });
}
