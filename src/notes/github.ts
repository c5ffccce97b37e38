import { markdown } from '../changelog/markups/markdown.js';
import { dedent, withUnixLineEnds } from '../text/lines.js';
import { type Adapted, adaptMarkdown, borrowedDefinitions, labelsIn } from './adapt.js';
import { cutAtBlock } from './cut.js';
import { guarded } from './guard.js';
import { changelogUrl } from './links.js';
import { CONVERTERS } from './markups/index.js';
import type { RenderOptions } from './options.js';

export const BODY_LIMIT = 125_000;

/** Joining lines shortens a text, so a little more than the limit is worth converting. */
const SLACK = 1.5;

/** A list that is indented as a whole would read as code, and a no-break or missing space keeps a bullet or heading from being one. */
function asMeant(notes: string): string {
  const lines = notes.split('\n');
  const { hidden } = markdown.scan(lines);
  const space = (line: string): string =>
    line.replace(/^( *(?:[-*+]|#{1,6}))\u00a0|^(#{2,6})(?=[A-Z]|\[?v?\d+\.\d)/, '$1$2 ');
  const spaced = lines.map((line, index) => (hidden[index] ? line : space(line))).join('\n');
  return /^(?: {4,}|\t)[-*+] /.test(spaced) ? dedent(spaced.split('\n')).join('\n') : spaced;
}

function adapt(notes: string, options: RenderOptions): Adapted {
  const { markup = 'markdown', definitions = new Map() } = options;
  const convert = (): Adapted => {
    const converter = CONVERTERS[markup];
    if (!converter) return adaptMarkdown(asMeant(notes), options);
    // In plain text the converter has already judged which lines belong together.
    const keepLines = options.keepLines || markup === 'text';
    return adaptMarkdown(converter(notes, definitions), { ...options, keepLines, definitions: undefined });
  };
  const unconverted = (): Adapted => ({
    text: notes,
    definitions: borrowedDefinitions(markup === 'markdown' ? notes : '', definitions),
  });
  return guarded(notes, convert, options.warn) ?? unconverted();
}

function withDefinitions(text: string, definitions: Map<string, string>): string {
  const labels = labelsIn(text);
  const own = new Set(text.split('\n'));
  const needed: string[] = [];
  for (const label of labels) {
    const source = definitions.get(label);
    if (source === undefined || own.has(source.split('\n')[0] ?? '')) continue;
    needed.push(source.startsWith('[^') ? `\n${source}\n` : source);
    for (const inner of labelsIn(source)) labels.add(inner);
  }
  return needed.length > 0 ? `${text}\n\n${needed.join('\n').trim()}` : text;
}

/** Notes in any markup as Markdown that reads well on GitHub's release page. */
export function renderGitHub(notes: string, options: RenderOptions = {}): string {
  const { limit = BODY_LIMIT } = options;
  const whole = withUnixLineEnds(notes).trimEnd();
  const start = cutAtBlock(whole, limit * SLACK);
  const { text, definitions } = adapt(start, options);
  let body = withDefinitions(text, definitions);
  if (start === whole && body.length <= limit) return body;
  const url = changelogUrl(options);
  const notice = `\n\n_These notes are cut short. Read the rest in ${url ? `[the changelog](${url})` : 'the changelog'}._`;
  for (
    let room = limit - notice.length;
    room > 0;
    room -= Math.max(1, Math.ceil((body.length - limit) / 2), room >> 6)
  ) {
    body = withDefinitions(cutAtBlock(text, room), definitions) + notice;
    if (body.length <= limit) return body;
  }
  return notice.trim().slice(0, Math.max(0, limit));
}

/** Markdown for a renderer that parses it anyway. Notes that need no converting or cutting are not parsed twice. */
export function standaloneMarkdown(notes: string, options: RenderOptions): string {
  const { markup = 'markdown', limit = BODY_LIMIT, definitions } = options;
  const text = withUnixLineEnds(notes).trimEnd();
  if (markup !== 'markdown' || text.length > limit) return renderGitHub(text, options);
  return withDefinitions(asMeant(text), borrowedDefinitions(text, definitions));
}
