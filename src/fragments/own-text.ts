import { itemsOf, type Part } from '../changelog/parts.js';
import { trimBlankLines } from '../text/lines.js';
import { isReworded, nameKey } from '../text/words.js';
import { saidIn } from './entries.js';

const MOST_COMPARED = 200;

const flowing = (item: string[]): string => item.join(' ').replace(/\s+/g, ' ').trim();
const titleOf = ({ title = '' }: Part): string => nameKey(title);

/** A release's fragments, with what its section in the changelog says beyond them. */
export function withOwnText(written: Part[], rendered: Part[]): Part[] {
  const isSaid = saidIn(rendered.flatMap(({ lines }) => lines));
  const entries = rendered.flatMap(({ lines }) => itemsOf(lines).map(flowing)).slice(0, MOST_COMPARED);
  const isOwn = (item: string[]): boolean =>
    !isSaid(item) && !entries.some((entry) => isReworded(entry, flowing(item)));
  const unused = new Set(rendered);
  const kept = written.flatMap((part) => {
    const twin = rendered.find((other) => titleOf(other) === titleOf(part) && unused.delete(other));
    // Once a fragment is edited, its old wording cannot be told from text added by hand.
    if (twin) return saidIn(part.lines)(twin.lines) ? part : twin;
    const lines = trimBlankLines(itemsOf(part.lines).filter(isOwn).flat());
    return lines.length > 0 ? { ...part, lines } : [];
  });
  return [...kept, ...unused];
}
