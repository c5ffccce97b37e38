import { frontMatterLength, indentOf, isBlank } from '../../text/lines.js';
import { CODE, COMMENT, emptyScan, type Markup, oneLineHeading, type Scan, withoutClosingMarks } from './markup.js';

const DELIMITER = /^(?:\/{4,}|-{4,}|\.{4,}|\+{4,}|```)$/;

function scan(lines: string[]): Scan {
  const result = emptyScan(lines);
  for (let index = frontMatterLength(lines); index < lines.length; index++) {
    const line = (lines[index] ?? '').trimEnd();
    const heading = /^(={1,6}|#{1,6})\s+(?=\S)/.exec(line);
    const underline = lines[index + 1]?.trimEnd() ?? '';
    const delimiter = line.startsWith('```') ? '```' : line;
    if (heading?.[1]) {
      const text = withoutClosingMarks(line.slice(heading[0].length), line.charAt(0));
      result.headings.push(oneLineHeading(text, heading[1].length, index));
    } else if (DELIMITER.test(delimiter)) {
      const start = index++;
      while (index < lines.length && lines[index]?.trimEnd() !== delimiter) index++;
      const comment = line.startsWith('/');
      result.hidden.fill(comment ? COMMENT : CODE, start, index + 1);
      if (index === lines.length) result.runaways.push({ kind: comment ? 'comment' : 'code fence', start, end: index });
    } else if (line.startsWith('//')) {
      result.hidden[index] = COMMENT;
    } else if (/^\w/.test(line) && /^(?:=+|-+|~+)$/.test(underline) && Math.abs(line.length - underline.length) < 2) {
      const level = '=-~'.indexOf(underline.charAt(0)) + 1;
      if (isBlank(lines[index - 1])) result.headings.push({ ...oneLineHeading(line, level, index), last: ++index });
    }
  }
  return result;
}

/** An indented block would be code. A line with `+` joins it to the item instead. */
function list(lines: string[]): string[] {
  let [margin, fenced] = [0, false];
  return lines.map((line, index) => {
    if (!fenced && line === '') return /^ +[^-*\s]/.test(lines[index + 1] ?? '') ? '+' : '';
    if (!fenced) margin = indentOf(line);
    if (line.trimStart().startsWith('```')) fenced = !fenced;
    return fenced || margin === 0 ? line.slice(margin) : line.slice(margin).replace(/^[-*] /, '** ');
  });
}

export const asciidoc: Markup = {
  name: 'asciidoc',
  extensions: ['adoc', 'asciidoc', 'asc'],
  signs:
    /^={1,6} \S|^\[(?:\[|float\]|discrete\]|source\b)|^ifn?def::|^:[a-z][\w-]{0,39}: |^\/{4}$|(?:link:|\})[\w./-]{0,99}\[/gm,
  scan,
  anchor: /^(?:\[[[#].*\]|\[(?:float|discrete)\])\s*$/,
  definition: /^:(?<label>[\w-]+): +(?<url>\S.*)$/,
  heading: (text, level) => [`${'='.repeat(Math.min(level, 6))} ${text}`],
  link: (text, url) => `${url}[${text}]`,
  list,
};
