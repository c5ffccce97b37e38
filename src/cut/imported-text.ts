import { readLabel } from '../changelog/headings/labels.js';
import { markdown } from '../changelog/markups/markdown.js';
import type { Heading } from '../changelog/markups/markup.js';
import { trimBlankLines, withUnixLineEnds } from '../text/lines.js';
import { withoutControls } from '../text/words.js';

const SUBSECTION_LEVEL = 3;
const OUR_MARKS = /<!-- tidings:[^\n]*?-->/g;

/** A fence or comment that is left open would swallow every release below it. */
function closed(lines: string[]): string[] {
  const open = markdown.scan([...lines, '', '## Next']).runaways.find(({ end }) => end > lines.length + 1);
  if (!open) return lines;
  return [...lines, open.kind === 'comment' ? '-->' : (/`{3,}|~{3,}/.exec(lines[open.start] ?? '')?.[0] ?? '```')];
}

/** A release's text as the body of a section: no heading in it ends the section, or reads as a release of its own. */
export function asSectionBody(text: string, version: string): string {
  const lines = closed(trimBlankLines(withoutControls(withUnixLineEnds(text)).replace(OUR_MARKS, '').split('\n')));
  const { headings } = markdown.scan(lines);
  const isLikeRelease = ({ text: title }: Heading): boolean => readLabel(title) !== undefined;
  const top = Math.min(...headings.filter((heading) => !isLikeRelease(heading)).map(({ level }) => level));
  for (const heading of headings.toReversed()) {
    const { text: title, level, first, last } = heading;
    const repeatsVersion = first === 0 && readLabel(title)?.version === version && !/\d: \S/.test(title);
    const deeper = `${'#'.repeat(Math.min(6, Math.max(0, level - top) + SUBSECTION_LEVEL))} ${title}`;
    lines.splice(
      first,
      last - first + 1,
      ...(repeatsVersion ? [] : [isLikeRelease(heading) ? `**${title}**` : deeper]),
    );
  }
  return trimBlankLines(lines).join('\n');
}

/** For a text that still would not read back. */
export function quoted(body: string): string {
  return body.replace(/^/gm, '> ').replace(/^> $/gm, '>');
}
