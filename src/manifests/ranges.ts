import { escapeRegExp } from '../text/words.js';
import { compareVersions, isPrerelease, numbersOf } from '../versions/compare.js';
import type { Dialect } from './ecosystem.js';
import { numbersAndSuffix } from './spelling.js';

// Version ranges of every ecosystem. They share their operators, and a dialect gives the few differences.

interface Clause {
  operator: string;
  /** Without a `v` or wildcards. */
  version: string;
  hasWildcard: boolean;
  /** Where `version` starts in the range. */
  start: number;
}

const CLAUSE =
  /(?<![\w.+])(~>|~=|===?|!=|[<>]=?|[=^~]|-(?= ))?\s*v?(\d+(?:\.\d+)*(?:(?:[-+_]|\.?(?!x\b)(?=[a-z]))[\w.+-]+)?)((?:\.[x*])*)/dgi;
const EITHER = /\|\|?| or /;
const CEILINGS = ['<', '<=', '-'];

function clausesOf(range: string): Clause[] {
  const clauses = Array.from(range.matchAll(CLAUSE), ({ 1: operator = '', 2: version = '', 3: wildcard, indices }) => ({
    operator,
    version,
    hasWildcard: Boolean(wildcard),
    start: indices?.[2]?.[0] ?? 0,
  }));
  // `1.2.0 - 1.4.0` starts with a floor.
  return clauses.map((clause, index) =>
    clauses[index + 1]?.operator === '-' ? { ...clause, operator: '>=' } : clause,
  );
}

/** How many leading numbers a compatible version shares with this one. */
function caretLength(numbers: number[]): number {
  return numbers.findIndex((number) => number > 0) + 1 || numbers.length;
}

function clauseAdmits({ operator, version: named, hasWildcard }: Clause, version: string, dialect: Dialect): boolean {
  const [wanted, numbers, order] = [numbersOf(named), numbersOf(version), compareVersions(version, named)];
  const shares = (count: number): boolean =>
    wanted.slice(0, count).every((number, index) => number === (numbers[index] ?? 0));
  const isPartial = hasWildcard || (wanted.length < 3 && dialect.hidesPrereleases === true);
  const isSame = isPartial ? shares(wanted.length) : order === 0;
  const isCompatible = order >= 0 && shares(caretLength(wanted));
  const isLooselyCompatible = order >= 0 && shares(Math.max(1, wanted.length - 1));
  const bare = { exact: isSame, caret: isCompatible, minimum: order >= 0 };
  const answers: Record<string, boolean> = {
    '': hasWildcard ? isSame : bare[dialect.bare],
    '^': isCompatible,
    '~': dialect.hasLooseTilde ? isLooselyCompatible : order >= 0 && shares(2),
    '~>': isLooselyCompatible,
    '~=': isLooselyCompatible,
    '!=': !isSame,
    '>=': order >= 0,
    '>': order > 0 && !isSame,
    // A candidate for 2.0.0 is not what `<2` means.
    '<': order < 0 && (isPrerelease(named) || compareVersions(numbersAndSuffix(version)[0], named) < 0),
    '<=': order <= 0 || isSame,
    '-': order <= 0 || isSame,
  };
  return answers[operator] ?? isSame;
}

/** A range that names no version, such as `*` or `workspace:^`, admits any. */
export function admits(range: string, version: string, dialect: Dialect): boolean {
  const isHidden = dialect.hidesPrereleases && isPrerelease(version);
  const opensPrereleases = (clause: Clause): boolean =>
    isPrerelease(clause.version) && `${numbersOf(clause.version)}` === `${numbersOf(version)}`;
  return range.split(EITHER).some((choice) => {
    const clauses = clausesOf(choice);
    if (isHidden && (clauses.length > 0 || dialect.starHidesPrereleases) && !clauses.some(opensPrereleases))
      return false;
    return clauses.every((clause) => clauseAdmits(clause, version, dialect));
  });
}

/** As many numbers as the clause had, where that still admits the version. */
function inclusiveBound(clause: Clause, version: string, dialect: Dialect): string {
  const short = numbersOf(version).slice(0, numbersOf(clause.version).length).join('.');
  const isEnough = (bound: string): boolean => clauseAdmits({ ...clause, version: bound }, version, dialect);
  if (clause.hasWildcard || (!isPrerelease(version) && isEnough(short))) return short;
  // `~> 1.3.0.rc1` would end as `~> 1.3.0`, which no longer admits 1.4.
  const isLoose = ['~>', '~='].includes(clause.operator) || (clause.operator === '~' && dialect.hasLooseTilde);
  return (isLoose && [short, short + numbersAndSuffix(version)[1]].find(isEnough)) || version;
}

/** A ceiling as far above the version as the old one was above its floor: `>=1.2,<2` becomes `>=2.0,<3`. */
function ceilingFor(ceiling: Clause, version: string): string {
  const old = numbersOf(ceiling.version);
  const level = old.findLastIndex((number) => number > 0);
  const numbers = numbersOf(version);
  const raised = old.map((_, index) => (index > level ? 0 : (numbers[index] ?? 0) + Number(index === level)));
  return raised.join('.') + numbersAndSuffix(ceiling.version)[1];
}

function rewritten(range: string, version: string, dialect: Dialect): string {
  return clausesOf(range).reduceRight((text, clause) => {
    const isCeiling = CEILINGS.includes(clause.operator);
    const isBound = isCeiling || clause.operator === '>' || clause.operator === '!=';
    if (isBound && (!isCeiling || clauseAdmits(clause, version, dialect))) return text;
    const named = clause.operator === '<' ? ceilingFor(clause, version) : inclusiveBound(clause, version, dialect);
    return text.slice(0, clause.start) + named + text.slice(clause.start + clause.version.length);
  }, range);
}

/** The range as it was before it was made to take this candidate. */
function withoutCandidate(range: string, candidate: string, { candidateJoin, joinedStar }: Dialect): string {
  if (!isPrerelease(candidate)) return range;
  const joins = [...(candidateJoin ? [escapeRegExp(candidateJoin)] : []), ' (?:\\|\\|?|or) [\\^~>= ]*'];
  const before = range.replace(new RegExp(`(?:${joins.join('|')})${escapeRegExp(candidate)}$`), '');
  return before !== range && before === joinedStar ? '*' : before;
}

/** A range that would stay as it is for the final version keeps its text, and takes the candidate beside it. */
function withCandidate(range: string, candidate: string, dialect: Dialect): string | undefined {
  const { candidateJoin, joinedStar = '*' } = dialect;
  const kept = clausesOf(range).length > 0 ? range : joinedStar;
  const joined = EITHER.test(range) ? `${range} || ${candidate}` : kept + candidateJoin + candidate;
  return candidateJoin && admits(joined, candidate, dialect) ? joined : undefined;
}

/** `1.x`, `~1` and `1.2` have no room for a prerelease. `^` and `~` say the same, and have. */
function withOperator(range: string, version: string, dialect: Dialect): string | undefined {
  const [clause, second] = clausesOf(range);
  const count = numbersOf(clause?.version ?? '').length;
  if (!clause || second || count > 2) return undefined;
  const isPartial =
    clause.hasWildcard || (clause.operator === '' && dialect.bare === 'exact') || ['~', '='].includes(clause.operator);
  return isPartial ? `${count === 1 ? '^' : '~'}${version}` : undefined;
}

function moved(range: string, from: string, version: string, dialect: Dialect): string {
  const fits = admits(range, version, dialect);
  const either = EITHER.exec(range)?.[0].trim();
  const namesOld = !either && clausesOf(range).some((clause) => compareVersions(clause.version, from) === 0);
  if (fits && !namesOld) return range;
  const isHidden = dialect.hidesPrereleases && isPrerelease(version);
  const staysForFinal = isHidden && moved(range, from, numbersAndSuffix(version)[0], dialect) === range;
  const joined = staysForFinal ? withCandidate(range, version, dialect) : undefined;
  if (joined) return joined;
  if (either) {
    const choices = range.split(EITHER).map((choice) => choice.trim());
    const last = choices.findLast((choice) => admits(choice, from, dialect)) ?? choices.at(-1) ?? '';
    return `${range} ${either} ${moved(last, from, version, dialect)}`;
  }
  const followed = (isHidden && withOperator(range, version, dialect)) || rewritten(range, version, dialect);
  // Where prereleases are hidden, a lone bound cannot be made to admit one.
  return dialect.hidesPrereleases && !admits(followed, version, dialect) ? version : followed;
}

/**
 * The range after a sibling has gone from one version to another, in the style that it had.
 * One that still fits and was set below the old version is wide on purpose, and stays.
 */
export function followedRange(range: string, from: string, to: string, dialect: Dialect): string {
  return range === from ? to : moved(withoutCandidate(range, from, dialect), from, to.split('+')[0] ?? to, dialect);
}
