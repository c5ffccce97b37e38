import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repository } from '../support/project.js';
import { dryRelease } from './inspecting.js';

const VERSIONS = ['1.2.0', '1.1.0', '1.0.0'];
const ENTRY = /entry-\d\.\d\.\d-\w/;
const MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

/** Each entry's text says which release it was written for. */
function sectionLines(version) {
  const entry = (letter) => `- Has entry-${version}-${letter}.`;
  const example = ['', '```', 'quill --dry', '```'];
  return [
    `## ${version}`,
    '',
    '### Added',
    '',
    entry('a'),
    entry('b'),
    ...example,
    '',
    '### Fixed',
    '',
    entry('c'),
    '',
  ];
}

const linesOf = (versions) => ['# Changelog', '', '## Unreleased', '', ...versions.flatMap(sectionLines)];

const place = fc.nat(1000);
const pick = (lines, at, wanted) => {
  const fitting = lines.flatMap((line, index) => (wanted.test(line) ? index : []));
  return fitting[at % fitting.length] ?? 0;
};
const isInExample = (lines, index) => lines.slice(0, index).filter((line) => line === '```').length % 2 === 1;
/** The nearest place from here on that is outside a code example, where a marker would be a quotation. */
const outsideExample = (lines, index) =>
  index < lines.length && isInExample(lines, index) ? outsideExample(lines, index + 1) : index;

const conflict = fc
  .tuple(place, fc.nat(16), fc.boolean(), fc.subarray(['<', '>']))
  .map(([at, length, diff3, deleted]) => (lines) => {
    const start = outsideExample(lines, 2 + (at % (lines.length - 2)));
    const end = outsideExample(lines, Math.min(start + length, lines.length));
    const base = diff3 ? ['||||||| base'] : [];
    const closing = [...base, '=======', '- Theirs.', '>>>>>>> topic'];
    const merged = [...lines.slice(0, start), '<<<<<<< HEAD', ...lines.slice(start, end), ...closing];
    // Someone who resolves it by hand may miss a marker. A lone divider below a title is that title's underline.
    const marks = lines[end - 1].startsWith('#') ? deleted.slice(0, 1) : deleted;
    const kept = merged.filter((line) => !marks.some((mark) => line.startsWith(mark.repeat(7))));
    return [...kept, ...lines.slice(end)];
  });
const doubledHeading = fc.tuple(place, place).map(([from, to]) => (lines) => {
  const heading = lines[pick(lines, from, /^#{2,3} /)];
  return lines.toSpliced(pick(lines, to, ENTRY), 0, heading, '');
});
const lostLine = fc.tuple(place, fc.constantFrom(/^## 1/, /^### /, /^```/, /^$/)).map(
  ([at, kind]) =>
    (lines) =>
      lines.toSpliced(pick(lines, at, kind), 1),
);
const movedEntry = fc.tuple(place, place).map(([from, to]) => (lines) => {
  const index = pick(lines, from, ENTRY);
  const rest = lines.toSpliced(index, 1);
  return rest.toSpliced(pick(rest, to, /^#{2,3} /) + 1, 0, lines[index]);
});

/** The entries below a heading, as a person who reads the file sees them. */
function entriesUnder(lines, title) {
  const start = lines.indexOf(`## ${title}`);
  const end = lines.findIndex((line, index) => index > start && line.startsWith('## '));
  return lines.slice(start, end < 0 ? undefined : end).flatMap((line) => ENTRY.exec(line) ?? []);
}

test('whatever merges and people do to a changelog, no entry is dropped and no damage goes out in silence', async () => {
  const repo = repository();
  for (const [index, version] of [...VERSIONS.entries()].reverse()) {
    repo.commit({ 'CHANGELOG.md': linesOf(VERSIONS.slice(index)).join('\n') });
    repo.git('tag', `v${version}`);
  }
  const outcomes = { stopped: 0, warned: 0, silent: 0 };
  const mutations = fc.array(fc.oneof(conflict, doubledHeading, lostLine, movedEntry), { minLength: 1, maxLength: 3 });
  const holds = async (changes) => {
    const lines = changes.reduce((text, change) => change(text), linesOf(VERSIONS));
    const text = lines.join('\n');
    const { stopped, said, notes } = await dryRelease(repo.write({ 'CHANGELOG.md': text }), 'v1.2.0');
    outcomes[stopped ? 'stopped' : said.length > 0 ? 'warned' : 'silent']++;
    if (stopped) return;
    expect(
      notes.split('\n').filter((line) => MARKER.test(line)),
      text,
    ).toEqual([]);
    if (said.length > 0) return;
    // In silence: the notes are the entries under the heading, none waits above it, and no older release is in them.
    const written = entriesUnder(lines, '1.2.0');
    expect(notes.match(new RegExp(ENTRY, 'g')) ?? [], text).toEqual(written);
    expect(entriesUnder(lines, 'Unreleased'), text).toEqual([]);
    expect(text, text).not.toMatch(new RegExp(MARKER, 'm'));
    expect(lines, text).toContain('## 1.1.0');
  };
  await fc.assert(fc.asyncProperty(mutations, holds), { seed: 2031, numRuns: 120 });
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(10);
}, 120_000);
