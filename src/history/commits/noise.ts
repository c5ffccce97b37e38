// Subjects that tell a reader nothing, judged by their words.

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

const FILLER = new Set(
  `wip work in progress tmp temp oops minor small little some more few various misc other another again final last quick
  fix fixes fixed fixing fixup bug bugs bugfix bugfixes typo typos update updates updated change changes changed tweak tweaks
  stuff things code file files commit save test tests testing try address addressed apply review comment comments feedback
  suggestion suggestions from pr merge conflict conflicts resolve add via upload no message to be committed initial init first a the and it up`.split(
    /\s+/,
  ),
);

/** "wip", "Minor fixes" or "Address review comments". */
export function saysNothing(text: string): boolean {
  return wordsOf(text).every((word) => FILLER.has(word));
}

const VERSION = /(?<![\p{L}\d.])v?\.?\d+(?:\.\d+)+(?:[-+.]?[a-z]+[.-]?\d*)*/giu;
const RELEASE_WORD = /^(?:versions?|ver|releases?|released|releasing|bump(?:s|ed|ing)?|publish(?:ed)?|snapshot)$/;
const AROUND_A_VERSION = new Set(
  `prepare prepared preparing prep preparation for to from the a of and as in new next up update updated updates updating upgrade set change
  changed increase increased increment incremented number numbers tag tagged cut patch minor major pre dev development iteration series cycle first initial
  package packages json app project plugin maven gradle changelog notes ready final start begin back post beta alpha rc candidate`.split(
    /\s+/,
  ),
);

/** "v1.2.0", "Bump version" or "Prepare the release of widget 1.2.0", given the name "widget". */
export function isVersionText(text: string, names: string[] = []): boolean {
  if (!/\d\.\d|ver|releas|bump|publish|snapshot/i.test(text)) return false;
  const rest = text.replace(VERSION, ' ');
  const known = new Set(names.flatMap(wordsOf));
  const words = wordsOf(rest).filter((word) => !known.has(word) && !/^v?\d+$/.test(word));
  const isAboutVersion = rest !== text || words.some((word) => RELEASE_WORD.test(word));
  return isAboutVersion && words.every((word) => RELEASE_WORD.test(word) || AROUND_A_VERSION.has(word));
}
