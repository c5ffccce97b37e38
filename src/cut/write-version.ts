import { debug } from '../debug.js';
import type { Reporter } from '../errors.js';
import { quietly, unlessUserError } from '../files/data.js';
import { type Span, spanKey } from '../files/located.js';
import type { Plan, Write } from '../files/plan.js';
import { cutCommandOf } from '../fragments/layout.js';
import { gitList } from '../git/run.js';
import { writesOf } from '../manifests/apply-edits.js';
import type { Edit, Manifest, Move, VersionSpan } from '../manifests/ecosystem.js';
import { isProse } from '../manifests/file-kinds.js';
import { manifestsThatCompute, ownVersionOf, versionsIn, versionsOfFolder } from '../manifests/find-versions.js';
import { followingEdits } from '../manifests/follow.js';
import { ecosystemOf, manifestAt, manifestFilesIn, manifestsOf } from '../manifests/index.js';
import { replacing } from '../manifests/locks.js';
import { overlaps } from '../manifests/mentions/mention.js';
import type { Verdict, VersionStep } from '../manifests/new-value.js';
import { newValue, verdictOn } from '../manifests/new-value.js';
import { foldersWithPathTo, warnOfLocksLeft } from '../manifests/path-users.js';
import type { Sources } from '../manifests/sources.js';
import { folderOf, sourcesAfter } from '../manifests/sources.js';
import { foldersAround } from '../manifests/workspaces.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { siblingFolders } from '../repository/packages/siblings.js';
import { listedFilesOf, membersMovingWith } from '../repository/version-files.js';
import { isEdited, type VersionLine, versionLinesOf } from '../repository/version-lines/index.js';
import { listedPlaces } from '../repository/version-lines/listed.js';
import { manifestVersionAt } from '../repository/version-lines/subfolders.js';
import { groupBy } from '../text/words.js';

export interface VersionChange extends VersionStep {
  pkg: Package;
}

/** One package's claim on one place. Packages that share a version each have a claim on it. */
interface Claim extends Verdict {
  span: VersionSpan;
  change: VersionChange;
}

/** What a package's release writes: versions that a reader knows, and lines that are edited as text. */
interface Wanted {
  claims: Claim[];
  lines: VersionLine[];
}

async function wantedBy(
  sources: Sources,
  change: VersionChange,
  found: VersionLine[],
  released: Set<string>,
): Promise<Wanted> {
  const { pkg, version } = change;
  const claim = (span: VersionSpan, isListed: boolean): Claim => ({
    span,
    change,
    ...verdictOn(span, change, isListed),
  });
  for (const manifest of manifestsOf(sources, pkg.base)) {
    const caution = manifest.ecosystem.caution?.(manifest, version);
    if (caution) pkg.report.warn(caution, { file: manifest.file });
  }
  const listed = await listedFilesOf(pkg);
  if (listed) {
    const { spans, lines } = await listedPlaces(sources, listed, change, found);
    return { claims: spans.map((span) => claim(span, true)), lines };
  }
  const lines = found.filter(isEdited);
  for (const file of manifestsThatCompute(sources, pkg.base))
    if (!found.some(({ file: holder }) => !isProse(holder)))
      pkg.report.warn('Its version is computed, and was not found. Name the file that holds it in version-files.', {
        file,
      });
  const members = (await membersMovingWith(sources, pkg, change)).filter(({ folder }) => !released.has(folder));
  // A manifest that was set to 1.2.1 after the last release follows too, if releases are known to raise it.
  const isKnown = (span: Span): boolean => lines.some(({ mention }) => overlaps(span, mention.pieces[0]));
  const claims = [
    ...versionsOfFolder(sources, pkg.base).map((span) => claim(span, isKnown(span))),
    ...members.flatMap(({ spans, isShared }) => spans.map((span) => claim(span, isShared))),
    // A manifest in a subfolder gets its ecosystem's spelling, and its lock file follows.
    ...lines.flatMap(({ mention }) => manifestVersionAt(sources, mention) ?? []).map((span) => claim(span, true)),
  ];
  return { claims, lines };
}

/** The readers know their files best, so a line gives way wherever one of them has a say. */
function lineEdits(lines: VersionLine[], taken: Span[]): Edit[] {
  const byFile = groupBy(taken, ({ file }) => file);
  const wanted = lines.flatMap(({ file, line, why, mention, edits = [] }) => {
    const isTaken = byFile.get(file)?.some((span) => mention.pieces.some((piece) => overlaps(span, piece)));
    if (isTaken || edits.length === 0) return [];
    debug('versions', `${file}:${line} gets the version, because ${why}`);
    return edits;
  });
  // Where two packages want different things of a line, the evidence was wrong for one. It is left, and named later.
  return [...groupBy(wanted, spanKey).values()].flatMap((same) =>
    new Set(same.map(({ replacement }) => replacement)).size === 1 ? same : [],
  );
}

/** The claims that are carried out. A place is warned of once, and not for being left alone if any claim writes it. */
function settle(claims: Claim[]): Claim[] {
  const warned = new Set<string>();
  return [...groupBy(claims, ({ span }) => spanKey(span)).values()].flatMap((rivals) => {
    const written = rivals.filter(({ isWritten }) => isWritten);
    const [{ warning, span, change } = {}] = written.length > 0 ? written : rivals;
    const key = `${span?.file} ${warning}`;
    if (warning && !warned.has(key)) change?.pkg.report.warn(warning, { file: span?.file });
    warned.add(key);
    return written;
  });
}

/** A Go module has no version in its files, and the requirements on it follow all the same. */
function moveByTag(manifest: Manifest, change: VersionChange | undefined): Move[] {
  const { ecosystem, name, version } = manifest;
  if (!change?.previous || !ecosystem.mayUseTags || !name || version) return [];
  const [from, to] = [change.previous, change.version].map(ecosystem.spelling.spell);
  return from && to ? [{ manifest, from, to, isFromTag: true }] : [];
}

/** Whether another tool cuts the package, by its own config or by that of the workspace around it. */
export async function isCutByCommand(pkg: Package): Promise<boolean> {
  if (pkg.settings['cut-with'] || cutCommandOf(await unlessUserError(schemeOf(pkg)))) return true;
  return pkg.parent !== undefined && isCutByCommand(pkg.parent);
}

interface NewValue extends Pick<Claim, 'span' | 'change'> {
  to: string;
}

/** The manifests whose version changes. */
function movesOf(sources: Sources, manifests: Manifest[], values: NewValue[], changes: VersionChange[]): Move[] {
  const byPlace = new Map(values.map((value) => [spanKey(value.span), value]));
  const changeIn = new Map(changes.map((change) => [change.pkg.base, change]));
  return manifests.flatMap((manifest): Move[] => {
    const own = ownVersionOf(sources, manifest);
    if (!own) return moveByTag(manifest, changeIn.get(folderOf(manifest.file)));
    const { to, change } = byPlace.get(spanKey(own)) ?? {};
    // Another tool, or a person, may have written the version already, and left the rest.
    return to ? [{ manifest, from: own.value === to ? (change?.previous ?? to) : own.value, to }] : [];
  });
}

function warnOfBroken(sources: Sources, folders: string[], moves: Move[], report: Reporter): void {
  const moved = new Set(moves.map(({ manifest }) => manifest.ecosystem));
  for (const file of folders.flatMap((folder) => quietly(() => manifestFilesIn(sources, folder)) ?? [])) {
    const ecosystem = ecosystemOf(file);
    if (ecosystem?.requirements && moved.has(ecosystem) && quietly(() => [manifestAt(sources, file)]) === undefined)
      report.warn('It cannot be read, so its requirements on this release were not updated. Correct it.', { file });
  }
}

/**
 * New versions for a set of packages: their version files, their siblings' requirements and the lock files.
 * A file that `notes` writes too, such as a README with a feed, comes back with both changes.
 */
export async function versionWrites(changes: VersionChange[], notes: Plan = { writes: [] }): Promise<Write[]> {
  const [first] = changes;
  if (!first) return [];
  const { root, report, repository } = first.pkg;
  // A cutting tool has changed files since the model read them.
  const isChanged = (await Promise.all(changes.map(({ pkg }) => isCutByCommand(pkg)))).includes(true);
  const [sources, released] = [
    sourcesAfter(isChanged ? { root } : repository, notes),
    new Set(changes.map(({ pkg }) => pkg.base)),
  ];
  const found = groupBy(await versionLinesOf(sources, changes), ({ step }) => step.pkg);
  const wanted = await Promise.all(
    changes.map((change) => wantedBy(sources, change, found.get(change.pkg) ?? [], released)),
  );
  const claims = settle(wanted.flatMap((each) => each.claims));
  const moving = [...released, ...claims.map(({ span }) => folderOf(span.file))];
  const known = await foldersAround(sources, [...moving, ...(await siblingFolders(first.pkg)).all]);
  const users = first.pkg.hasGit
    ? foldersWithPathTo(sources, await gitList(root, ['ls-files', '-z']), known, moving)
    : [];
  const folders = users.length > 0 ? await foldersAround(sources, [...known, ...users]) : known;
  const manifests = folders.flatMap((folder) => manifestsOf(sources, folder));
  const readers = new Map(
    manifests.flatMap(({ file, ecosystem }) =>
      (quietly(() => versionsIn(sources, file)) ?? []).map((span) => [spanKey(span), ecosystem] as const),
    ),
  );
  const values = claims.map(({ span, change }) => ({
    span,
    change,
    to: newValue(span, change, readers.get(spanKey(span))),
  }));
  const moves = movesOf(sources, manifests, values, changes);
  warnOfBroken(sources, folders, moves, report);
  const edits = [
    ...values.flatMap(({ span, to }) => span.edits?.(to) ?? replacing([span], to)),
    ...(await followingEdits(sources, manifests, moves, report)),
  ];
  warnOfLocksLeft(sources, users, moves, edits, report);
  const lines = wanted.flatMap((each) => each.lines);
  return writesOf(root, [...edits, ...lineEdits(lines, edits)], notes.writes);
}
