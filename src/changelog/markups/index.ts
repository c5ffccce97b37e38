import { asciidoc } from './asciidoc.js';
import { markdown } from './markdown.js';
import type { Markup } from './markup.js';
import { plain } from './plain.js';
import { rdoc } from './rdoc.js';
import { rst } from './rst.js';

/** On equal evidence the earlier one wins. */
export const MARKUPS: Markup[] = [markdown, rst, rdoc, asciidoc, plain];

const SAMPLE_LINES = 1000;
const EXTENSION_WEIGHT = 1.5;

export function markupOfName(file: string): Markup | undefined {
  const extension = /\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '';
  return MARKUPS.find((markup) => markup.extensions.includes(extension));
}

/** The markups from likeliest to least likely, judged by content. The file's name only tips the balance. */
export function likelyMarkups(lines: string[], file = ''): Markup[] {
  const named = markupOfName(file);
  const opening = lines.slice(0, SAMPLE_LINES).join('\n').slice(0, 100_000);
  // Entries get pasted from GitHub with their links, which does not make `1.2.0.rst` Markdown.
  const unlinked = named && named !== markdown ? opening.replaceAll('](', '] (') : opening;
  // `:Requires: 3.12` is an attribute in AsciiDoc, but also a field in reST.
  const sample = named === rst ? unlinked.replace(/^:[\w-]+: /gm, '') : unlinked;
  const score = (markup: Markup): number => {
    const signs = sample.match(markup.signs)?.length ?? 0;
    return markup === named ? (signs + 1) * EXTENSION_WEIGHT : signs;
  };
  const scored = MARKUPS.map((markup) => ({ markup, score: score(markup) }));
  return scored.sort((a, b) => b.score - a.score).map(({ markup }) => markup);
}
