import { type Evidence, evidenceFor, weightOf } from '../../history/raised-lines.js';
import type { Edit } from '../../manifests/ecosystem.js';
import { isProse } from '../../manifests/file-kinds.js';
import type { FileText } from '../../manifests/mentions/index.js';
import { lineAfter, lineBefore, type Mention, overlaps } from '../../manifests/mentions/mention.js';
import type { Sources } from '../../manifests/sources.js';
import { numbersAndSuffix } from '../../manifests/spelling.js';
import { type Home, usualHome } from '../../manifests/usual-homes.js';
import { lineAt } from '../../text/lines.js';
import { compareVersions, isPrerelease, numbersOf } from '../../versions/compare.js';
import { holdsCurrent, homeOf } from './homes.js';
import { type Obstacle, obstacleTo } from './obstacles.js';
import {
  type FoundFile,
  filesWithVersions,
  fileTextOf,
  type PackageStep,
  type Search,
  versionsToFind,
} from './search.js';

/** A line that holds a package's version, by the evidence of its releases or because it is a usual home. */
export interface VersionLine {
  step: Search;
  file: string;
  /** From 1. */
  line: number;
  mention: Mention;
  /** The evidence, in words that complete "because". */
  why: string;
  /** The last two releases both raised it. */
  isLearned: boolean;
  /** At least one release raised it. */
  hasHistory: boolean;
  /** The evidence is enough for an edit. */
  isSure: boolean;
  obstacle?: Obstacle;
  /** Empty where it is right already. Undefined where it is higher, or has no way to spell the new version. */
  edits?: Edit[];
}

interface Reading {
  mention: Mention;
  evidence: Evidence;
  /** What kind of place it is, whoever's. */
  place?: Home;
  /** Set where that is a reason to take it for the package's own. */
  home?: Home;
}

const SOURCE_CODE =
  /\.(?:[cm]?[jt]sx?|py|rb|php|go|rs|swift|kt|java|scala|dart|lua|exs?|sh|[ch](?:pp|xx|h|c)?|mm?|cs)$/;

function weight({ evidence, home }: Reading): number {
  return 4 * weightOf(evidence) + (home ? 1 + Number(home.isSure) : 0);
}

/** `1.3.0-rc.1` breaks a tool that wants numbers, so there must be a sign that the line can take it. */
function takesPrerelease({ file, text }: FileText, { mention, evidence, home, place }: Reading): boolean {
  const [piece] = mention.pieces;
  if (mention.notation !== 'dotted' || evidence.atPrerelease || place?.isNumbersOnly || home?.isSure) return true;
  const isString = /["'`]/.test(lineBefore(text, piece)) && /["'`]/.test(lineAfter(text, piece));
  return (
    isProse(file) ||
    isPrerelease(piece.value) ||
    /^\.\d/.test(lineAfter(text, piece)) ||
    (isString && SOURCE_CODE.test(file))
  );
}

function editsOf({ mention, evidence: { atPrerelease }, place }: Reading, version: string): Edit[] | undefined {
  if (atPrerelease === 'kept') return [];
  // Build metadata belongs to the manifests that have rules for it.
  const plain = place?.isNumbersOnly ? numbersAndSuffix(version)[0] : (version.split('+')[0] ?? version);
  const spelt = (mention.notation === 'dotted' && atPrerelease ? atPrerelease : mention).spell(plain);
  const edits = mention.pieces.map((piece, index) => ({ ...piece, replacement: spelt?.[index] ?? piece.value }));
  return spelt && edits.filter(({ value, replacement }) => value !== replacement);
}

function reasonFor({ evidence: { raisedBy, hasMoved, isHabit }, home }: Reading): string {
  const tags = raisedBy.toReversed().join(' and ');
  const raised = tags && (isHabit || raisedBy.length === 1 ? `${tags} raised it` : `${tags} raised a line like it`);
  if (home && !isHabit) return `it is ${home.what}${raised && `, and ${raised}`}`;
  return raised || (hasMoved ? 'it was raised after the last release' : '');
}

function lineOf(sources: Sources, source: FileText, search: Search, reading: Reading, rivals: Reading[]): VersionLine {
  const { mention, evidence, home } = reading;
  const { version, isBackport, neighbourhood } = search;
  const isHigher = compareVersions(numbersOf(mention.version).join('.'), numbersOf(version).join('.')) > 0;
  const leftAlone = isBackport ? [] : undefined;
  const edits = isHigher ? leftAlone : editsOf(reading, version);
  // 907 may be 0.9.7 with two digits for the minor number, or with three.
  const isAmbiguous = rivals.some(
    (rival) =>
      rival.mention.notation.startsWith('packed') && `${rival.mention.spell(version)}` !== `${mention.spell(version)}`,
  );
  // `VERSION = "1.2.0"` may be a protocol's, but not if the release of 1.2.0 put that value there.
  const isConfirmed =
    home !== undefined && !isProse(source.file) && holdsCurrent(mention, search) && evidence.raisedBy.length > 0;
  const byHand = (why: string, applies: boolean): Obstacle | undefined => (applies ? { kind: 'hand', why } : undefined);
  return {
    step: search,
    file: source.file,
    line: lineAt(source.text, (edits?.[0] ?? mention.pieces[0]).offset),
    mention,
    why: reasonFor(reading),
    isLearned: evidence.isHabit,
    hasHistory: weightOf(evidence) > 0,
    isSure: evidence.isHabit || home?.isSure === true || isConfirmed,
    obstacle:
      obstacleTo(sources, source, mention, neighbourhood) ??
      byHand(`it holds the higher version ${mention.version}`, isHigher) ??
      byHand(
        `it is not clear how it would spell ${version}`,
        !edits || isAmbiguous || (isPrerelease(version) && !takesPrerelease(source, reading)),
      ),
    edits,
  };
}

function linesIn(sources: Sources, found: FoundFile): VersionLine[] {
  const { file, search, isListed } = found;
  const today = fileTextOf(sources, file);
  if (!today) return [];
  const { placeOf, subjectOf } = search.neighbourhood;
  // Outside its folder, a line has to name the package.
  const isInside = isListed || placeOf(file) === 'inside';
  const isWanted = (mention: Mention): boolean => isInside || subjectOf(today.text, mention.pieces[0])?.isOwn === true;
  const evidence = evidenceFor({ ...found, today, versions: versionsToFind(search, today.text) }, isWanted);
  const readings = [...evidence]
    .map(
      ([mention, facts]): Reading => ({
        mention,
        evidence: facts,
        place: usualHome(today, mention, search.neighbourhood),
        home: homeOf(sources, today, found, mention, facts.isConstant),
      }),
    )
    .filter((reading) => weight(reading) > 0)
    .sort((a, b) => weight(b) - weight(a));
  const share = (a: Reading, b: Reading): boolean =>
    a.mention.pieces.some((piece) => b.mention.pieces.some((other) => overlaps(piece, other)));
  const best: Reading[] = [];
  for (const reading of readings) if (!best.some((chosen) => share(chosen, reading))) best.push(reading);
  const rivalsOf = (reading: Reading): Reading[] =>
    readings.filter((other) => weight(other) === weight(reading) && share(other, reading));
  return best
    .map((reading) => lineOf(sources, today, search, reading, rivalsOf(reading)))
    .filter(({ isLearned, obstacle }) => isLearned || obstacle?.kind !== 'another')
    .sort((a, b) => a.line - b.line);
}

/** The lines of these packages as `sources` has the files, also those that the manifest readers know. */
export async function versionLinesOf(sources: Sources, steps: PackageStep[]): Promise<VersionLine[]> {
  return (await filesWithVersions(sources, steps)).flatMap((found) => linesIn(sources, found));
}

/** Whether a release edits the line when `version-files` is not set. */
export function isEdited({ isSure, obstacle }: VersionLine): boolean {
  return isSure && !obstacle;
}
