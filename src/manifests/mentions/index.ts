import { remembered } from '../../remember.js';
import { groupBy } from '../../text/words.js';
import { dottedMentions } from './dotted.js';
import type { Mention } from './mention.js';
import { packedMentions } from './packed.js';
import { partsFinder } from './parts.js';

/** A file's text, today or at an earlier tag. */
export interface FileText {
  file: string;
  text: string;
}

/** Large data, in which any three numbers follow each other somewhere. Source code has far fewer digits. */
function isTableOfNumbers(text: string): boolean {
  const sample = text.slice(text.length / 2, text.length / 2 + 4000);
  return text.length > 50_000 && sample.replace(/\D/g, '').length > sample.length / 10;
}

const findersOf = remembered(({ file, text }: FileText): ((version: string) => Mention[])[] => {
  const whole = { file, offset: 0, value: text };
  const dotted = (version: string): Mention[] => dottedMentions(whole, version);
  return isTableOfNumbers(text) ? [dotted] : [dotted, partsFinder(whole), (version) => packedMentions(whole, version)];
});

/** A place that several of the versions would spell alike, as 1.2.0 and 1.2.1 do `1.2`, goes to the first of them. */
export const mentionsIn = remembered((source: FileText, ...versions: string[]): Mention[] => {
  const all = versions.flatMap((version) => findersOf(source).flatMap((find) => find(version)));
  const readings = groupBy(all, ({ notation, pieces: [{ offset, value }] }) => `${notation} ${offset} ${value}`);
  return [...readings.values()].flatMap((same) => same.slice(0, 1));
});
