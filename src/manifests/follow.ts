import type { Reporter } from '../errors.js';
import { spanKey } from '../files/located.js';
import { joinPath } from '../files/paths.js';
import { groupBy } from '../text/words.js';
import type { Changes, Ecosystem, Edit, Followed, Manifest, Move, Requirement } from './ecosystem.js';
import { ownVersionOf } from './find-versions.js';
import { admits, followedRange } from './ranges.js';
import { folderOf, type Sources, textOf } from './sources.js';

// What follows a new version: siblings' requirements and lock files.

export interface Link {
  dependent: Manifest;
  dependency: Manifest;
  requirement: Requirement;
}

/** The requirements of `dependents` that name one of `dependencies`. */
export async function linksBetween(
  sources: Sources,
  dependents: Manifest[],
  dependencies: Manifest[],
): Promise<Link[]> {
  const byName = groupBy(dependencies, ({ ecosystem, id, name }) => `${ecosystem.name} ${id ?? name}`);
  const links: Link[] = [];
  for (const dependent of dependents) {
    const { ecosystem, file } = dependent;
    for (const requirement of (await ecosystem.requirements?.(sources, dependent)) ?? []) {
      const [dependency] = byName.get(`${ecosystem.name} ${requirement.name}`) ?? [];
      // A package that requires itself by name means its published copy.
      if (dependency && (requirement.isLocal || folderOf(dependency.file) !== folderOf(file)))
        links.push({ dependent, dependency, requirement });
    }
  }
  return links;
}

/** If the sibling is at 2.1.0, a requirement of `^1.0.0` asks for an older copy from a registry, and is left alone. */
export function meansSibling({ value, dialect, isLocal }: Requirement, held: string): boolean {
  return isLocal === true || admits(value, held, dialect);
}

/** Maven's `${revision}` is both a version and the requirement on it. */
export function isOwnVersion(sources: Sources, { requirement, dependency }: Link): boolean {
  const own = ownVersionOf(sources, dependency);
  return own !== undefined && spanKey(own) === spanKey(requirement);
}

async function followedRequirements(sources: Sources, manifests: Manifest[], moves: Move[]): Promise<Followed[]> {
  const moveOf = new Map(moves.map((move) => [move.manifest, move]));
  return (await linksBetween(sources, manifests, [...moveOf.keys()])).flatMap((link) => {
    const { requirement, dependent, dependency } = link;
    const { from = '', to = '' } = moveOf.get(dependency) ?? {};
    if (isOwnVersion(sources, link) || !(meansSibling(requirement, from) || meansSibling(requirement, to))) return [];
    if (dependency.ecosystem.canBeRequired?.(dependency, to) === false) return [];
    const replacement = followedRange(requirement.value, from, to, requirement.dialect);
    return { ...requirement, manifest: dependent, replacement };
  });
}

function warnOfChecksums(sources: Sources, ecosystem: Ecosystem, { moves, followed }: Changes, report: Reporter): void {
  for (const { name, command, coversVersion } of ecosystem.checksumLocks ?? []) {
    const edited = [
      ...followed.filter(({ value, replacement }) => value !== replacement),
      ...(coversVersion ? moves : []),
    ];
    for (const file of new Set(edited.map(({ manifest }) => joinPath(folderOf(manifest.file), name))))
      if (textOf(sources, file) !== undefined)
        report.warn(
          `Its checksum of the manifest is now out of date. Run "${command}", or add that to before-commit.`,
          { file },
        );
  }
}

export async function followingEdits(
  sources: Sources,
  all: Manifest[],
  allMoves: Move[],
  report: Reporter,
): Promise<Edit[]> {
  const edits: Edit[][] = [];
  for (const [ecosystem, moves] of groupBy(allMoves, ({ manifest }) => manifest.ecosystem)) {
    const manifests = all.filter((manifest) => manifest.ecosystem === ecosystem);
    const followed = await followedRequirements(sources, manifests, moves);
    const changes = { moves: moves.filter(({ isFromTag }) => !isFromTag), manifests, followed };
    warnOfChecksums(sources, ecosystem, changes, report);
    edits.push(changes.followed, (await ecosystem.lockEdits?.(sources, changes)) ?? []);
  }
  return edits.flat();
}
