import { bodyOf } from '../changelog/body.js';
import { anyOf, pattern } from '../changelog/headings/compose.js';
import type { Outline, Section } from '../changelog/outline.js';
import { dateInNotes } from '../changelog/summary.js';

const YANKED = /(?:yanked|retracted|withdrawn)/;

const OPENINGS = {
  /** `**Yanked.**`, `YANKED: it crashes`, `Yanked because …`. Rejects `Yanked crates are skipped`. */
  label: pattern([
    YANKED,
    /(?: release| version)?[*_\]]*(?:$|[:.,;!]| ?[-–—(]| (?:because|due|from|for|as|since|on|in|by|after|use|see|please)\b)|/,
    /(?<=[*_[])/,
    YANKED,
    /[*_\]]/,
  ]),
  /** `This release was yanked`, `Note: this version has been withdrawn` */
  sentence: pattern([/(?:(?:note|warning)\W+)?this (?:release|version) (?:was|is|has been) [*_]*/, YANKED]),
};
const SAYS_YANKED = pattern([/^[^\p{L}\d]*/u, anyOf(OPENINGS)], 'iu');

/** The opening of a box, such as `> [!WARNING]`, `!!! warning` or `.. warning::`. Its text follows. */
const BOX = /^\s*(?:> *\[!\w+\]|!!! *\w+|:::+ *\w+|\.\. \w+::)/;
const LINES_READ = 6;

/** Whether the notes begin by saying that the release was yanked. A line with its date may come first. */
export function notesSayYanked(outline: Outline, section: Section): boolean {
  const { start, end } = bodyOf(outline, section);
  const lines = outline.lines.slice(start, Math.min(end, start + LINES_READ));
  const [first = '', second = ''] = lines.flatMap(
    (line) =>
      line
        .slice(0, 200)
        .replace(BOX, '')
        .replace(/^[>\s]+/, '')
        .trim() || [],
  );
  return SAYS_YANKED.test(first) || (SAYS_YANKED.test(second) && dateInNotes(outline, section) !== undefined);
}
