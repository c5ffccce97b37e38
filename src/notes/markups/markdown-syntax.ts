import { dedent, indentOf, isBlank, trimBlankLines } from '../../text/lines.js';

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function codeSpan(code: string): string {
  const ticks = '`'.repeat(longestBackticks(code) + 1);
  const pad = code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return ticks + pad + code.replace(/\s*\n\s*/g, ' ') + pad + ticks;
}

export function codeBlock(lines: string[], language = ''): string[] {
  const code = trimBlankLines(dedent(lines));
  const fence = '`'.repeat(Math.max(3, longestBackticks(code.join('\n')) + 1));
  return [fence + language, ...code, fence];
}

export function fenced(text: string): string {
  return codeBlock(text.split('\n')).join('\n');
}

/** One line of someone's text, which Markdown will show as it is. */
export function literal(text: string): string {
  return text.replace(/[\r\n]+/g, ' ').replace(/[\\`*[\]<>|~&]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

export function link(text: string, url: string): string {
  return `[${text}](${url.replace(/\s+/g, '').replaceAll('(', '%28').replaceAll(')', '%29')})`;
}

/** Escapes what is plain text in other markups but would vanish or change in Markdown. Addresses and code stay. */
export function escapeText(text: string, stars = false): string {
  return text.replace(/<?(?:https?|ftp):\/\/\S+|`[^`'\n]+`|<(?![\s=\d])|(?<!\w)_+(?=\w)|\*+/g, (found) =>
    /^(?:<|_+)$/.test(found) || (stars && found.startsWith('*')) ? found.replace(/./g, '\\$&') : found,
  );
}

/** Converts what `pattern` matches, and escapes the text between the matches. */
export function convertInline(text: string, pattern: RegExp, convert: (match: RegExpExecArray) => string): string {
  let [result, done] = ['', 0];
  for (const match of text.matchAll(pattern)) {
    result += escapeText(text.slice(done, match.index)) + convert(match);
    done = match.index + match[0].length;
  }
  return result + escapeText(text.slice(done));
}

/** The end of the run of lines from `start` that are indented further than `margin`. */
export function endOfIndented(lines: string[], start: number, margin = 0): number {
  let end = start;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (isBlank(line)) continue;
    if (indentOf(line) <= margin) break;
    end = index + 1;
  }
  return end;
}

/** A list item: its marker, then its lines indented to fit. */
export function listItem(marker: string, lines: string[]): string[] {
  const [first = '', ...rest] = trimBlankLines(lines);
  return [`${marker} ${first}`, ...rest.map((line) => (line === '' ? '' : ' '.repeat(marker.length + 1) + line))];
}

export function withSingleBlanks(lines: string[]): string {
  let fenced = false;
  const kept = trimBlankLines(lines).filter((line, index, all) => {
    if (line.trimStart().startsWith('```')) fenced = !fenced;
    return fenced || line !== '' || all[index - 1] !== '';
  });
  return kept.join('\n');
}
