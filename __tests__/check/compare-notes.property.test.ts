import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOutline } from '../../src/changelog/outline.js';
import { compareNotes } from '../../src/check/compare-notes.js';

const HEADINGS = ['Unreleased', '1.2.0 - 2031-03-01', '1.1.0 - 2031-02-01', '1.0.0 - 2031-01-01'];
const entry = (n) => `Item${n} now handles case${n} of kind${n} well${n}.`;

function outline(places, write = (text) => `- ${text}`) {
  const under = (index) => places.flatMap((place, n) => (place === index ? write(entry(n)) : []));
  return readOutline(HEADINGS.flatMap((heading, index) => [`## ${heading}`, '', ...under(index), '']).join('\n'));
}

const unmatched = (lines) =>
  [...new Set(lines.flatMap(({ kind, line }) => (kind === 'unmatched' ? /\d+/.exec(line.text)[0] : [])))].sort();

test('entries that come and go are found, and none that only moves or is rewrapped', () => {
  // Each entry's section before and after. -1 is for none.
  const place = fc.integer({ min: -1, max: HEADINGS.length - 1 });
  const property = fc.property(fc.array(fc.tuple(place, place), { maxLength: 25 }), fc.boolean(), (moves, wraps) => {
    const write = wraps ? (text) => `* ${text.replace(' of ', '\n  of ')}` : undefined;
    const [before, after] = [
      outline(moves.map(([from]) => from)),
      outline(
        moves.map(([, to]) => to),
        write,
      ),
    ];
    const { added, removed } = compareNotes('CHANGELOG.md', before, after);
    const numbers = (fits) => moves.flatMap((move, n) => (fits(...move) ? String(n) : [])).sort();
    expect(unmatched(added)).toEqual(numbers((from, to) => from < 0 && to >= 0));
    expect(unmatched(removed)).toEqual(numbers((from, to) => from >= 0 && to < 0));
  });
  fc.assert(property, { seed: 21, numRuns: 300 });
});
