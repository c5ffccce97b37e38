import { withUnixLineEnds } from '../text/lines.js';
import { type Adapted, adaptMarkdown, borrowedDefinitions, labelsIn } from './adapt.js';
import { BODY_LIMIT, cutAtBlock, cutShort } from './cut.js';
import { BLOCK_SIGNS } from './docs-sites/blocks.js';
import { INLINE_SIGNS } from './docs-sites/inline.js';
import { guarded } from './guard.js';
import { CONVERTERS } from './markups/index.js';
import { asMeant } from './markups/markdown.js';
import type { RenderOptions } from './options.js';

/** Joining lines shortens a text, so a little more than the limit is worth converting. */
const SLACK = 1.5;

/** `onUnconverted` gets the warning for notes that are too large or too tangled to convert. */
function adapt(notes: string, options: RenderOptions, onUnconverted: RenderOptions['warn']): Adapted {
  const { markup = 'markdown', definitions } = options;
  const isMarkdown = markup === 'markdown';
  const converter = CONVERTERS[markup];
  // An included file can make the text larger, so each step is guarded.
  const whole = guarded(
    notes,
    () => converter.include?.(notes.split('\n'), options).join('\n') ?? notes,
    onUnconverted,
  );
  const converted =
    whole === undefined ? undefined : guarded(whole, () => converter.convert(whole, options), onUnconverted);
  const adapting = isMarkdown
    ? options
    : { ...options, keepLines: options.keepLines || converter.joinsLines, definitions: undefined };
  const borrowed = (text: string): Map<string, string> => borrowedDefinitions(isMarkdown ? text : '', definitions);
  const text = converted ?? notes;
  const parsed = [...borrowed(text).values(), text].join('\n\n');
  const adapted =
    converted === undefined ? undefined : guarded(parsed, () => adaptMarkdown(text, adapting), onUnconverted);
  return adapted ?? { text, definitions: borrowed(text) };
}

function withDefinitions(text: string, definitions: Map<string, string>): string {
  if (definitions.size === 0) return text;
  const labels = labelsIn(text);
  const written = new Set(text.split('\n'));
  const needed: string[] = [];
  for (const label of labels) {
    const source = definitions.get(label);
    if (source === undefined || written.has(source.split('\n')[0] ?? '')) continue;
    needed.push(source.startsWith('[^') ? `\n${source}\n` : source);
    for (const inner of labelsIn(source)) labels.add(inner);
  }
  return needed.length > 0 ? `${text}\n\n${needed.join('\n').trim()}` : text;
}

function render(notes: string, options: RenderOptions, onUnconverted?: RenderOptions['warn']): string {
  const { limit = BODY_LIMIT } = options;
  const whole = withUnixLineEnds(notes).trimEnd();
  const start = cutAtBlock(whole, limit * SLACK);
  const { text, definitions } = adapt(start, options, onUnconverted);
  const body = withDefinitions(text, definitions);
  if (start === whole && body.length <= limit) return body;
  return cutShort(text, options, (part) => withDefinitions(part, definitions));
}

/** Notes in any markup as Markdown that reads well on GitHub's release page. */
export function renderGitHub(notes: string, options: RenderOptions = {}): string {
  return render(notes, options, options.warn);
}

/** For a caller that parses the result, and so warns itself when that cannot be done. */
export function renderForParsing(notes: string, options: RenderOptions): string {
  return render(notes, options);
}

/** Markdown for a renderer that parses it anyway. Notes that need no converting or cutting are not parsed twice. */
export function standaloneMarkdown(notes: string, options: RenderOptions): string {
  const { markup = 'markdown', limit = BODY_LIMIT, definitions } = options;
  const text = withUnixLineEnds(notes).trimEnd();
  if (markup !== 'markdown' || text.length > limit || BLOCK_SIGNS.test(text)) return renderForParsing(text, options);
  const whole = withDefinitions(asMeant(text), borrowedDefinitions(text, definitions));
  return INLINE_SIGNS.test(whole) ? renderForParsing(text, options) : whole;
}
