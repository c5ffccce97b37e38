import { expandTabs, frontMatterLength, isBlank } from '../../text/lines.js';
import { CODE, COMMENT, emptyScan, type Markup, oneLineHeading, type Scan, withoutClosingMarks } from './markup.js';

/** An open container: a block quote, or a list item given by the width of its indent. */
const QUOTE = 0;
const DEEPEST = 100;

const ITEM = /(?:[-+*]|(\d{1,9})[.)])(?: +|$)/y;
const ATX = /#{1,6}(?= |$)/y;
const ATX_WITHOUT_SPACE = /#{1,6}(?=\u00a0|\[?v?\d+\.\d|\[?unreleased)|#{2,6}(?=[a-z[])/iy;
const UNDERLINE = /(?:=+|-+) *$/y;
const FENCE = /`{3,}(?=[^`]*$)|~{3,}/y;
const RAW_HTML = /<(pre|script|style|textarea)(?=[ >]|$)/iy;
const HTML_HEADING = /<h([1-6])\b[^>]*>(.*)<\/h\1>/iy;
const DEFINITION = /^ {0,3}\[(?<label>(?:[^[\]\\]|\\.){1,999})\]:[ \t]*(?<url>\S.*)?$/;
const STARTS_WITH_VERSION = /^\W{0,3}(?:v|version |release )?\d+\.\d/i;

/** A blank line, prose or a bullet, which can neither be nor hide a heading. */
const HARMLESS = /^(?: {0,3}(?:[-*+] )?(?:[^\s\d#`~<>=*+_-]|(?:`{1,2}|\*{1,2})\w)|$)/;
const USUAL_HEADING = /^#{1,6} [^\s#](?:[^#]*[^\s#])?$/;

function endOfHarmless(lines: string[], start: number): number {
  let index = start;
  while (lines[index] === '' || (index < lines.length && HARMLESS.test(lines[index] ?? ''))) index++;
  return index;
}

/** A fence, comment or raw HTML block, inside which nothing is a heading. */
interface Opaque {
  start: number;
  fence?: string;
  closer: RegExp;
  hides: number;
  reopened?: boolean;
}

function matchAt(pattern: RegExp, line: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(line);
}

function skipSpaces(line: string, from: number): number {
  let position = from;
  while (line.charCodeAt(position) === 32) position++;
  return position;
}

function isRule(line: string, position: number): boolean {
  const mark = line.charAt(position);
  if (line[skipSpaces(line, position + 1)] !== mark || !'-*_'.includes(mark)) return false;
  const marks = line.slice(position).replaceAll(' ', '');
  return marks.length >= 3 && marks === mark.repeat(marks.length);
}

/** CommonMark's block structure in one pass, as far as it decides which lines are top-level headings. */
class Scanner {
  private readonly scan: Scan;
  private readonly containers: number[] = [];
  private opaque?: Opaque;
  private inParagraph = false;
  /** The open paragraph holds only link definitions, which cannot be underlined. */
  private inDefinitions = false;
  private inEmptyItem = false;
  private line = '';
  private position = 0;

  constructor(private readonly lines: string[]) {
    this.scan = emptyScan(lines);
  }

  run(): Scan {
    const start = frontMatterLength(this.lines);
    this.scan.hidden.fill(COMMENT, 0, start);
    for (let index = start; index < this.lines.length; ) index = this.readStretch(index);
    if (this.opaque) this.close(this.opaque, this.lines.length, true);
    return this.scan;
  }

  /** A heading at the margin closes every container, so harmless lines above one need no reading. That is most lines. */
  private readStretch(start: number): number {
    const { lines } = this;
    const end = this.opaque ? start : endOfHarmless(lines, start);
    const line = lines[end] ?? '';
    if (!this.opaque && USUAL_HEADING.test(line)) {
      const level = line.indexOf(' ');
      this.scan.headings.push(oneLineHeading(line.slice(level + 1), level, end));
      if (this.containers.length > 0) this.containers.length = 0;
      this.inParagraph = this.inEmptyItem = false;
    } else if (end < lines.length) {
      for (let index = start; index <= end; index++) this.read(index);
    }
    return end + 1;
  }

  private read(index: number): void {
    this.line = expandTabs(this.lines[index] ?? '', 4);
    this.position = 0;
    const kept = this.continueContainers();
    if (this.opaque && kept === this.containers.length) {
      this.continueOpaque(this.opaque, index);
      return;
    }
    this.opaque = undefined;
    const depth = this.openContainers(kept);
    const text = skipSpaces(this.line, this.position);
    const blank = text === this.line.length;
    const indented = text - this.position >= 4;
    const continues = this.inParagraph;
    if (blank || (!indented && this.readBlock(index, text, depth))) this.inParagraph = false;
    else if (indented && !continues) this.scan.hidden[index] = CODE;
    else {
      const mayDefine = (!continues || this.inDefinitions) && this.line[text] === '[';
      this.inDefinitions = mayDefine && DEFINITION.test(this.line.slice(text));
      this.inParagraph = true;
      // A paragraph goes on without its containers' marks.
      if (continues) return;
    }
    if (this.containers.length > depth) this.containers.length = depth;
  }

  private continueContainers(): number {
    const { line, containers } = this;
    let kept = 0;
    for (; kept < containers.length; kept++) {
      const width = containers[kept] ?? QUOTE;
      const text = skipSpaces(line, this.position);
      if (width === QUOTE) {
        if (line[text] !== '>' || text - this.position > 3) break;
        this.position = text + (line[text + 1] === ' ' ? 2 : 1);
      } else if (text === line.length) {
        if (this.inEmptyItem && kept === containers.length - 1) break;
      } else if (text - this.position >= width) this.position += width;
      else break;
    }
    this.inEmptyItem = false;
    return kept;
  }

  private openContainers(kept: number): number {
    const { line, containers } = this;
    let depth = kept;
    for (; depth < DEEPEST; depth++) {
      const text = skipSpaces(line, this.position);
      if (text - this.position > 3 || text === line.length) break;
      const width = line[text] === '>' ? QUOTE : this.itemWidth(text, this.inParagraph && depth === containers.length);
      if (width === undefined) break;
      if (width === QUOTE) this.position = text + (line[text + 1] === ' ' ? 2 : 1);
      else this.position = Math.min(this.position + width, line.length);
      this.inEmptyItem = width !== QUOTE && skipSpaces(line, this.position) === line.length;
      this.inParagraph = false;
      containers[depth] = width;
      if (containers.length > depth + 1) containers.length = depth + 1;
    }
    return depth;
  }

  private itemWidth(text: number, interrupts: boolean): number | undefined {
    if (this.line.charCodeAt(text) > 57) return undefined;
    const item = matchAt(ITEM, this.line, text);
    if (!item || isRule(this.line, text)) return undefined;
    const empty = text + item[0].length === this.line.length;
    if (interrupts && (empty || (item[1] ?? '1') !== '1')) return undefined;
    const marker = (item[1]?.length ?? 0) + 1;
    return text - this.position + (empty || item[0].length - marker > 4 ? marker + 1 : item[0].length);
  }

  /** Reads a block that ends a paragraph, and says whether there was one. */
  private readBlock(index: number, text: number, depth: number): boolean {
    const mark = this.line[text];
    if (mark === '#') return this.readHashHeading(index, text, depth);
    if (mark === '=' || mark === '-') return this.readUnderline(index, text, depth) || isRule(this.line, text);
    if (mark === '*' || mark === '_') return isRule(this.line, text);
    if (mark === '<') return this.readHtml(index, text, depth);
    const fence = (mark === '`' || mark === '~') && matchAt(FENCE, this.line, text)?.[0];
    if (fence && depth === 0 && this.readTildeUnderline(index)) return true;
    // A long run of tildes right below text underlines it.
    if (!fence || (this.inParagraph && /^\s*~{12,}\s*$/.test(this.line))) return false;
    this.opaque = { start: index, fence, closer: new RegExp(`^ {0,3}${fence}${mark}* *$`), hides: CODE };
    this.scan.hidden[index] = CODE;
    return true;
  }

  /** Tildes exactly as long as the version above them underline it. */
  private readTildeUnderline(index: number): boolean {
    const above = this.lines[index - 1]?.trimEnd() ?? '';
    const fits = this.inParagraph && this.line.trimEnd() === '~'.repeat(above.length) && isBlank(this.lines[index - 2]);
    if (!fits || !STARTS_WITH_VERSION.test(above)) return false;
    this.scan.headings.push({ ...oneLineHeading(above, 2, index - 1), last: index, lenient: true });
    return true;
  }

  private readHashHeading(index: number, text: number, depth: number): boolean {
    const strict = matchAt(ATX, this.line, text);
    const level = (strict ?? matchAt(ATX_WITHOUT_SPACE, this.line, text))?.[0].length;
    if (!level) return false;
    if (depth > 0) return true;
    const title = withoutClosingMarks((this.lines[index] ?? '').slice(text + level), '#');
    const heading = oneLineHeading(title, level, index);
    if (!strict) heading.lenient = true;
    this.scan.headings.push(heading);
    return true;
  }

  private readUnderline(index: number, text: number, depth: number): boolean {
    if (!this.inParagraph || this.inDefinitions || !matchAt(UNDERLINE, this.line, text)) return false;
    const above = this.lines[index - 1] ?? '';
    // A version right under a list item is formally part of that item.
    const lenient = depth < this.containers.length;
    if (lenient && (/^(?:[-*+>]|\s)/.test(above) || !STARTS_WITH_VERSION.test(above))) return false;
    if (depth === 0) {
      // A title may give its version on one line, and its date or a remark on the next.
      const opening = isBlank(this.lines[index - 3]) ? (this.lines[index - 2] ?? '') : '';
      const twoLines = /^[A-Za-z].*\d\.\d/.test(opening) && /^(?:\(|[^.]*\b\d{4}\s*$)/.test(above);
      const title = twoLines ? `${opening.trim()} ${above.trim()}` : above.trim();
      const heading = oneLineHeading(title, this.line[text] === '=' ? 1 : 2, index - (twoLines ? 2 : 1));
      this.scan.headings.push({ ...heading, last: index, ...(lenient && { lenient }) });
    }
    return true;
  }

  private readHtml(index: number, text: number, depth: number): boolean {
    const heading = depth === 0 && this.line.length < 1000 && matchAt(HTML_HEADING, this.line, text);
    if (heading) {
      this.scan.headings.push({ ...oneLineHeading(heading[2] ?? '', Number(heading[1]), index), lenient: true });
      return true;
    }
    const comment = this.line.startsWith('<!--', text);
    if (!comment && !matchAt(RAW_HTML, this.line, text)) return false;
    const closer = comment ? /-->/ : /<\/(?:pre|script|style|textarea)>/i;
    const hides = comment ? COMMENT : CODE;
    if (!closer.test(this.line)) this.opaque = { start: index, closer, hides };
    if (this.opaque || this.line.trimEnd().endsWith('>')) this.scan.hidden[index] = hides;
    return true;
  }

  private continueOpaque(opaque: Opaque, index: number): void {
    const rest = this.line.slice(this.position);
    const closes = opaque.closer.test(rest);
    this.scan.hidden[index] = opaque.hides;
    if (opaque.fence ? !closes && rest.startsWith(opaque.fence) : rest.startsWith('<!--')) opaque.reopened = true;
    if (closes) this.close(opaque, index + 1, opaque.reopened);
  }

  private close({ start, hides }: Opaque, end: number, runaway = false): void {
    if (runaway) this.scan.runaways.push({ kind: hides === CODE ? 'code fence' : 'comment', start, end });
    this.opaque = undefined;
  }
}

export const markdown: Markup = {
  name: 'markdown',
  extensions: ['md', 'markdown', 'mdx', 'mdown', 'mkd'],
  signs: /^#{1,6} ?[\w[*<]|^```|\]\((?:http|[./#])|^\[[^\]\n]{1,99}\]: /gm,
  scan: (lines) => new Scanner(lines).run(),
  anchor: /^\s*(?:<(?:a|span|div)\s[^>]*\b(?:name|id)=[^>]*>\s*(?:<\/\w+>)?|\([\w.-]+\)=)\s*$/,
  definition: DEFINITION,
  heading: (text, level) => [`${'#'.repeat(Math.min(level, 6))} ${text}`],
  link: (text, url) => `[${text}](${url})`,
};
