import { markdown } from '../../changelog/markups/markdown.js';
import { dedent } from '../../text/lines.js';

const BADLY_SPACED = /^( *(?:[-*+]|#{1,6}))\u00a0|^(#{2,6})(?=[A-Z]|\[?v?\d+\.\d)/;

/** A no-break or missing space keeps a bullet or heading from being one. */
function withSpaces(notes: string): string {
  const lines = notes.split('\n');
  if (!lines.some((line) => BADLY_SPACED.test(line))) return notes;
  const { hidden } = markdown.scan(lines);
  return lines.map((line, index) => (hidden[index] ? line : line.replace(BADLY_SPACED, '$1$2 '))).join('\n');
}

/** Corrects spacing that changes the meaning: `##Fixed` is no heading, and a list indented by four reads as code. */
export function asMeant(notes: string): string {
  const spaced = withSpaces(notes);
  return /^(?: {4,}|\t)[-*+] /.test(spaced) ? dedent(spaced.split('\n')).join('\n') : spaced;
}
