import type { Sign } from './sign.js';
import { countReleaseLines, isPointerToForge, NOTES_WORD, VAGUE_WORD } from './texts.js';

const DECORATION = String.raw`(?:<[^<>\n]{1,80}>|:\w{1,30}:|[^\p{L}\n<]){0,20}?`;
/** Rejects a list's item, as in a table of contents, and a key such as `changelog:` in an example. */
const NO_TITLE = /^(?:\s*(?:[-*+>] |\d+\. \[)| {4}|\t|\s*[a-z_-]+:$)/;

/** `## 📝 Changelog`, `== Changelog ==`, `**Release notes**`, `=head1 HISTORY`, or a bare title above its underline. */
function titled(words: string): RegExp {
  return new RegExp(`^(?:=head\\d)?${DECORATION}(?:${words})${DECORATION}$`, 'iu');
}

const NOTES_TITLE = titled(`(?:${NOTES_WORD.source})(?: ?[/&(] ?[\\p{L} ]{1,30})?`);
const CHANGES_TITLE = titled("(?:recent |latest )?changes|what['’]?s new(?: in(?: version)? v?)?");
/** `History` and `Widget changelog` count only above a list of releases. */
const LIKELY_TITLE = titled(`(?:\\S+ )?(?:${NOTES_WORD.source}|${VAGUE_WORD.source})(?: (?:for|of|in) \\S+)?`);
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
    if (line.length > LONGEST_TITLE || NO_TITLE.test(line)) return false;
    if (![NOTES_TITLE, CHANGES_TITLE, LIKELY_TITLE].some((title) => title.test(line))) return false;
    const section = sectionBelow(lines, index);
    if (NOTES_TITLE.test(line)) return !isPointerToForge(section);
    return countReleaseLines(section) > 0 || (CHANGES_TITLE.test(line) && /^\s*[-*+] /m.test(section));
  });
}

/** A README, in any language or markup, with a changelog under a heading. */
export const readmeSection: Sign = ({ name }) => /^read_?me(?:$|[-_.])/i.test(name) && hasNotesSection;
