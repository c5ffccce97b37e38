import { type Span, spansMatching } from '../../files/located.js';
import { numbersOf } from '../../versions/compare.js';
import type { Mention } from './mention.js';

// Versions in one number: 1.2.3 as `10203`, `1002003` or `0x010203`.

/** The digits for the minor number, for the patch number, and that stay zero after them. */
type Packing = [radix: 10 | 16, minor: number, patch: number, zeros: number];

/** The most usual first. */
const PACKINGS: Packing[] = [
  [10, 2, 2, 0],
  [10, 3, 3, 0],
  [10, 3, 2, 0],
  [10, 2, 3, 0],
  [10, 2, 2, 2],
  [10, 1, 2, 0],
  [10, 1, 1, 0],
  [16, 2, 2, 0],
  [16, 2, 2, 2],
  [16, 1, 1, 0],
];

/** Undefined where a number has too many digits for its place. */
function pack(version: string, [radix, minorDigits, patchDigits, zeros]: Packing): number | undefined {
  const [major = 0, minor = 0, patch = 0] = numbersOf(version);
  if (minor >= radix ** minorDigits || patch >= radix ** patchDigits) return undefined;
  return ((major * radix ** minorDigits + minor) * radix ** patchDigits + patch) * radix ** zeros;
}

function spellLike({ value }: Span, packing: Packing, version: string): string[] | undefined {
  const [radix] = packing;
  const digits = pack(version, packing)?.toString(radix);
  const padded = value.startsWith('0') ? digits?.padStart(value.length, '0') : digits;
  return padded === undefined ? undefined : [/[A-F]/.test(value) ? padded.toUpperCase() : padded];
}

export function packedMentions(whole: Span, version: string): Mention[] {
  return PACKINGS.flatMap((packing) => {
    const [radix] = packing;
    const digits = pack(version, packing)?.toString(radix);
    if (!digits || !whole.value.includes(radix === 10 ? digits : '0x')) return [];
    const number = new RegExp(
      `(?<![\\w.])${radix === 16 ? '0x' : ''}(?<span>0*${digits})(?=[ul]{0,3}(?!\\w|\\.\\d))`,
      'i',
    );
    return spansMatching(whole, number)
      .filter(({ value }) => value.length >= 3)
      .map(
        (span): Mention => ({
          notation: `packed ${packing}`,
          version,
          pieces: [span],
          spell: (other) => spellLike(span, packing, other),
        }),
      );
  });
}

/** The usual ways to pack a version, as texts to search for. */
export function packedTexts(version: string): string[] {
  const texts = PACKINGS.map((packing) => pack(version, packing)?.toString(packing[0]) ?? '');
  return texts.filter((text) => text.length >= 5);
}
