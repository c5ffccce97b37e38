export const CONFLICT_MARKER = /^(?:<{7}|>{7}|\|{7})(?: |$)/;

/** A lone CR ends lines only in a file that starts that way, so that line numbers agree with git's. */
export function lineEndOf(text: string): string {
  const first = text.indexOf('\n');
  if (first < 0) return text.includes('\r') ? '\r' : '\n';
  if (text.slice(0, first).trimEnd().includes('\r')) return '\r';
  return text[first - 1] === '\r' ? '\r\n' : '\n';
}

export function splitLines(text: string): string[] {
  if (!text.includes('\r')) return text.split('\n');
  return text.split(lineEndOf(text) === '\r' ? /\r\n?|\n/ : /\r?\n/);
}

export function withUnixLineEnds(text: string): string {
  return text.includes('\r') ? splitLines(text).join('\n') : text;
}

export function isBlank(line: string | undefined): boolean {
  return line === undefined || line.trim() === '';
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export function trimBlankLines(lines: string[]): string[] {
  const first = lines.findIndex((line) => !isBlank(line));
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

export function dedent(lines: string[]): string[] {
  const margin = lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))), Infinity);
  return lines.map((line) => (isBlank(line) ? '' : line.slice(margin)));
}

export function indent(lines: string[], width: number): string[] {
  return lines.map((line) => (isBlank(line) ? '' : ' '.repeat(width) + line));
}

export function expandTabs(line: string, width: number): string {
  if (!line.includes('\t')) return line;
  return line.split('\t').reduce((done, next) => done + ' '.repeat(width - (done.length % width)) + next);
}

export function lineAt(text: string, offset: number): number {
  return splitLines(text.slice(0, offset)).length;
}

/** For many offsets into one text with Unix line ends, taken in rising order. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, done] = [1, 0];
  return (offset) => {
    for (; done < offset; done++) if (text[done] === '\n') line++;
    return line;
  };
}

/** Front matter becomes blank lines, so that line numbers hold. */
export function withoutFrontMatter(text: string): string {
  const lines = text.split('\n');
  return lines.fill('', 0, frontMatterLength(lines)).join('\n');
}

/** How many lines a leading YAML or TOML front matter block takes. */
export function frontMatterLength(lines: string[]): number {
  const fence = lines[0]?.trimEnd();
  if (fence !== '---' && fence !== '+++') return 0;
  const end = lines.findIndex((line, index) => index > 0 && line.trimEnd() === fence);
  const first = lines.slice(1, end).find((line) => !isBlank(line) && !line.startsWith('#'));
  return end === 1 || (end > 0 && /^["']?[\w.-]+["']? *[:=]/.test(first ?? '')) ? end + 1 : 0;
}
