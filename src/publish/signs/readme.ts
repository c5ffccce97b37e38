import type { Sign } from './sign.js';
import { countReleaseLines, mayHoldNotes, NOTES_WORD, VAGUE_WORD } from './texts.js';

/** `## 📝 Changelog`, `== Changelog ==`, `**Release notes**`, `=head1 HISTORY`, or a bare title above its underline. */
function titled(words: RegExp): RegExp {
  const decoration = String.raw`(?:<[^<>\n]{1,80}>|:\w{1,30}:|[^\p{L}\n<]){0,20}?`;
  return new RegExp(
    `^(?![-*+>] |\\s|\\d+\\. \\[)(?:=head\\d)?${decoration}(?:(?:recent|latest) )?(?:${words.source})(?: ?[/&(] ?[\\p{L} ]{1,30})?${decoration}$`,
    'iu',
  );
}

const [NOTES_TITLE, VAGUE_TITLE] = [titled(NOTES_WORD), titled(VAGUE_WORD)];
const LONGEST_TITLE = 120;
const LINES_READ = 60;

/** The lines below a title, up to the next heading that is not deeper and names no version. */
function sectionBelow(lines: string[], index: number): string {
  const depthOf = (line = ''): number => /^#+/.exec(line)?.[0].length ?? Infinity;
  const below = lines.slice(index + 1, index + 1 + LINES_READ);
  const ends = (line: string, at: number): boolean =>
    countReleaseLines(line) === 0 &&
    (line.startsWith('#')
      ? depthOf(line) <= depthOf(lines[index])
      : line !== '' && /^[-=~]{3,}$/.test(below[at + 1] ?? ''));
  const end = below.findIndex(ends);
  return below.slice(0, end < 0 ? undefined : end).join('\n');
}

function hasNotesSection(text: string): boolean {
  const lines = text.split('\n').map((line) => line.trimEnd());
  return lines.some((line, index) => {
    if (line.length > LONGEST_TITLE) return false;
    if (NOTES_TITLE.test(line)) return mayHoldNotes(sectionBelow(lines, index));
    return VAGUE_TITLE.test(line) && countReleaseLines(sectionBelow(lines, index)) > 0;
  });
}

/** A README, in any language or markup, with a changelog under a heading. */
export const readmeSection: Sign = ({ name }) => /^read_?me(?:$|[-_.])/i.test(name) && hasNotesSection;
