import { TidingsError } from '../errors.js';
import { compareVersions, isPrerelease, numbersOf, versionKey } from '../versions/compare.js';
import type { Ecosystem, VersionSpan } from './ecosystem.js';
import { numbersAndSuffix } from './spelling.js';

// Whether one place gets the new version, and what exactly is written there.

export interface VersionStep {
  version: string;
  /** The last release below it. */
  previous?: string;
  /** The changelog's newest version. Where a later one was only tagged, the files may still hold this. */
  lastListed?: string;
  isBackport?: boolean;
}

export interface Verdict {
  isWritten: boolean;
  warning?: string;
}

const DEVELOPMENT = /[-.+_]?(?:snapshot|dev(?:el|elop|elopment)?|wip)(?:[-.]?\d+)?$|(?<=\.\d+)\.9\d{3}$/i;

export function isDevelopment(version: string): boolean {
  return DEVELOPMENT.test(version);
}

function withoutBuild(version: string): string {
  return version.split('+')[0] ?? version;
}

/** However each is spelt, and whatever its build number. */
export function isSameVersion(a: string, b: string | undefined): boolean {
  return (
    b !== undefined && (compareVersions(a, b) === 0 || versionKey(withoutBuild(a)) === versionKey(withoutBuild(b)))
  );
}

/** The release that a development version leads to. R's `1.2.0.9000` only follows one. */
function aimOf(held: string): string {
  return isDevelopment(held) ? held.replace(DEVELOPMENT, '') : held;
}

function isAbove(held: string, version: string): boolean {
  if (!isDevelopment(held)) return !isSameVersion(held, version) && compareVersions(held, version) > 0;
  return compareVersions(numbersOf(aimOf(held)).join('.'), numbersOf(version).join('.')) > 0;
}

/** Whether a value is what a project holds from its last release until this one. */
export function isOnTheWay(held: string, { version, previous, lastListed }: VersionStep): boolean {
  if ([previous, version, lastListed].some((expected) => isSameVersion(held, expected))) return true;
  return (isDevelopment(held) || isPrerelease(held)) && compareVersions(aimOf(held), previous ?? '0') >= 0;
}

/** `isListed`: the settings, or a version that it shares, say that this place holds the package's version. */
export function verdictOn({ value: held, isCopy }: VersionSpan, step: VersionStep, isListed: boolean): Verdict {
  const { version, isBackport } = step;
  const [isHigher, isExpected] = [isAbove(held, version), isOnTheWay(held, step)];
  if (isCopy) return { isWritten: isExpected && !isHigher };
  if (isHigher && isDevelopment(held) && !isBackport)
    return { isWritten: true, warning: `It held ${held}, and now holds the lower ${version}.` };
  if (isHigher)
    return { isWritten: false, warning: `It holds ${held}, which is higher than ${version}, and was left alone.` };
  if (isListed || isExpected) return { isWritten: true };
  const warning = `It holds ${held}, not the previous version, and was left alone. List it in version-files to update it.`;
  return { isWritten: false, warning };
}

/** A build number counts on, as app stores demand. Other text after `+` stays, unless it was part of the last release. */
function withBuild({ value: held, countsBuilds }: VersionSpan, { version, previous }: VersionStep): string {
  const build = held.split('+')[1];
  if (build === undefined || version.includes('+') || isDevelopment(held)) return version;
  if (previous?.includes('+') && !countsBuilds) return version;
  if (isSameVersion(held, version) || !/^\d+$/.test(build)) return `${version}+${build}`;
  return `${version}+${String(BigInt(build) + 1n).padStart(build.length, '0')}`;
}

/** The new version as this place writes it. Throws when the place, or the ecosystem that reads it, cannot hold it. */
export function newValue(span: VersionSpan, step: VersionStep, ecosystem: Ecosystem | undefined): string {
  const { value: held, file } = span;
  const version = withBuild(span, step);
  if (span.isNumbersOnly && !span.isCopy && numbersAndSuffix(version)[1] !== '')
    throw new TidingsError(
      `This file keeps only the numbers of a version, so it cannot hold ${version}. Write the version as text here.`,
      { file },
    );
  if (!ecosystem) return version;
  const { spell, examples } = ecosystem.spelling;
  // A project whose releases have two numbers already writes them with a third here.
  const isPadded = numbersOf(step.previous ?? '').length === 2 && numbersOf(held).length === 3;
  const spelt = spell(version) ?? (isPadded ? spell(version.replace(/^\d+\.\d+(?![.\d])/, '$&.0')) : undefined);
  // Where the old value breaks the rules too, no tool is reading it.
  if (spelt !== undefined || spell(held) === undefined) return spelt ?? version;
  const reason = `${ecosystem.name} cannot read the version ${version}. Give one such as ${examples}, or leave this file out with version-files.`;
  throw new TidingsError(reason, { file });
}
