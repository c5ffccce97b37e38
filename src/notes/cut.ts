import { markdown } from '../changelog/markups/markdown.js';
import { indentOf, isBlank } from '../text/lines.js';
import { withoutComments } from '../text/words.js';
import { changelogUrl } from './links.js';
import type { RenderOptions } from './options.js';

/** The longest start of the text that fits, ending between blocks or list items where it can. */
export function cutAtBlock(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const lines = text.slice(0, Math.max(0, limit) + 1).split('\n');
  const { hidden, headings, runaways } = markdown.scan(lines);
  const afterHeading = new Set(headings.flatMap(({ last }) => [last + 1, last + 2]));
  const margin = indentOf(lines[0] ?? '');
  const outsideCode = (index: number): boolean => !hidden[index] || (!hidden[index - 1] && isBlank(lines[index - 1]));
  const startsBlock = (line: string, index: number): boolean =>
    !isBlank(line) && indentOf(line) <= margin && (isBlank(lines[index - 1]) || /^\s*(?:[-*+]|\d+[.)]|#+) /.test(line));
  const block = lines.findLastIndex(
    (line, index) => startsBlock(line, index) && outsideCode(index) && !afterHeading.has(index),
  );
  if (block > 0) return lines.slice(0, block).join('\n').trimEnd();
  // One block is longer than the limit: cut inside it, and close its fence if it has one.
  const fence = /^\s*(`{3,}|~{3,})/.exec(lines[runaways.at(-1)?.start ?? -1] ?? '')?.[1];
  const closer = fence ? `\n${fence}` : '';
  const room = text.slice(0, Math.max(0, limit - closer.length)).replace(/[\ud800-\udbff]$/, '');
  const gap = [room.lastIndexOf('\n'), room.lastIndexOf(' ')].find((index) => index > room.length / 2);
  return room.slice(0, gap) + closer;
}

const BLOCK_TAG = /<(\/?)(details|summary|table|blockquote|div|ul|ol|dl)(?=[\s>])[^<>]*>/gi;

/** Closes the HTML that a cut has left open. An open `<details>` or comment would hide all that follows. */
function withEndTags(text: string): string {
  if (!text.includes('<')) return text;
  const lines = text.split('\n');
  const { hidden, runaways } = markdown.scan(lines);
  const visible = lines.filter((_, index) => !hidden[index]).join('\n');
  const open: string[] = [];
  for (const [, isEnd, name = ''] of withoutComments(visible)
    .replace(/`[^`\n]+`/g, '')
    .matchAll(BLOCK_TAG)) {
    const end = `</${name.toLowerCase()}>`;
    if (!isEnd) open.push(end);
    else if (open.includes(end)) open.length = open.lastIndexOf(end);
  }
  const [, raw] = /^\s*<(!--|pre\b)/i.exec(lines[runaways.at(-1)?.start ?? -1] ?? '') ?? [];
  if (raw) open.push(raw === '!--' ? '-->' : '</pre>');
  return open.length > 0 ? `${text}\n\n${open.reverse().join('\n')}` : text;
}

export const BODY_LIMIT = 125_000;

/** The start of a text, with a notice, within the limit. `complete` adds what a part needs, such as its definitions. */
export function cutShort(text: string, options: RenderOptions, complete = (part: string): string => part): string {
  const { limit = BODY_LIMIT } = options;
  const url = changelogUrl(options);
  const notice = `\n\n_These notes are cut short. Read the rest in ${url ? `[the changelog](${url})` : 'the changelog'}._`;
  for (let room = limit - notice.length; room > 0; ) {
    const body = complete(withEndTags(cutAtBlock(text, room))) + notice;
    if (body.length <= limit) return body;
    room -= Math.max(1, Math.ceil((body.length - limit) / 2), room >> 6);
  }
  return notice.trim().slice(0, Math.max(0, limit));
}
