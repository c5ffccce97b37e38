import { TidingsError } from '../errors.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf, versionKey } from './compare.js';

/** One prerelease in each ecosystem's own spelling. */
const SAMPLES = { semver: '1.0.0-rc.1', pep440: '1.0.0rc1', rubygems: '1.0.0.rc1' };
const NUMBERED = /^\d+(?:\.\d+)*(?<before>[-._]?)(?<stage>[a-z]+)(?<between>[-._]?)\d+(?:\+.*)?$/i;
const SHORT_STAGES = new Map([
  ['alpha', 'a'],
  ['beta', 'b'],
]);

export function haveSameNumbers(a: string, b: string): boolean {
  return `${numbersOf(a)}` === `${numbersOf(b)}`;
}

/** The prereleases since the last stable version below `version`, oldest first. */
export function candidatesOf(version: string, released: string[]): string[] {
  const earlier = [...new Set(released)].filter((other) => compareVersions(other, version) < 0).sort(compareVersions);
  return earlier.slice(earlier.findLastIndex((other) => !isPrerelease(other)) + 1);
}

/** The next prerelease of a final version, spelt like the newest of `known`, or else in the given style. */
export function nextPrerelease(final: string, id: string, known: string[], style: keyof typeof SAMPLES): string {
  if (!/^[a-z]+$/i.test(id))
    throw new TidingsError(`"${id}" cannot name a prerelease. Give a word such as alpha, beta or rc.`);
  if (!/^\d+(?:\.\d+)*$/.test(final))
    throw new TidingsError(`A prerelease cannot be counted from ${final}. Give only the numbers, or leave --pre out.`);
  const earlier = known.filter((other) => isPrerelease(other) && NUMBERED.test(other));
  const {
    before = '',
    stage = '',
    between = '',
  } = NUMBERED.exec(highestVersion(earlier) ?? SAMPLES[style])?.groups ?? {};
  const isPep440 = before === '' && !SHORT_STAGES.has(stage);
  const stem = `${final}${before}${(isPep440 && SHORT_STAGES.get(id)) || id}${between}`;
  const rivals = earlier.filter((other) => haveSameNumbers(other, final));
  const counts = rivals.flatMap((other) => {
    const count = Number(/(\d+)(?:\+.*)?$/.exec(other)?.[1]);
    return versionKey(other.replace(/\+.*/, '')) === versionKey(`${stem}${count}`) ? count : [];
  });
  const version = `${stem}${Math.max(0, ...counts) + 1}`;
  const higher = known.find((other) => haveSameNumbers(other, final) && compareVersions(other, version) > 0);
  if (higher && isPrerelease(version))
    throw new TidingsError(`${version} would be lower than ${higher}. Choose a later stage, or a higher version.`);
  if (isPrerelease(version)) return version;
  throw new TidingsError(`${version} would not read as a prerelease. Give a word such as alpha, beta or rc.`);
}

/** The word that names a numbered prerelease, such as `rc`. */
export function stageOf(version: string): string | undefined {
  return isPrerelease(version) ? NUMBERED.exec(version)?.groups?.stage : undefined;
}
