// Seeded and quick. Set FUZZ_RUNS for a longer search.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lint, parseChangelog, renderGitHub, renderHtml, renderText, TidingsError, validate } from '../src/index.js';
import { splitLines } from '../src/text/lines.js';
import { LAYOUT_SAMPLES, layoutName } from './support/layouts.js';
import { project, repository } from './support/project.js';

const runs = (share) => ({ seed: 4242, numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 1000) * share) });
const PIECES = [
  ...[
    '\n',
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    '\r',
    ' ',
    '  ',
    '\t',
    '\n## ',
    '\n### ',
    '\n== ',
    '\n- ',
    '\n* ',
    '\n  ',
    '\n> ',
  ],
  ...['1.0.0', 'v2.1', '3.0.0-rc.1', '2031-02-30', '5 May 2031', 'Unreleased', 'Added', 'Fixed', 'word', 'constructor'],
  ...[
    '\n-----\n',
    '\n=====\n',
    '```',
    '``',
    '`',
    '`_',
    '::',
    '\n.. ',
    '.. code:: ',
    ':ref:',
    '|',
    '<!--',
    '-->',
    '<',
    '>',
  ],
  ...[
    '[',
    ']',
    '](',
    ')',
    ']: ',
    '[^1]',
    '{',
    '}',
    '*',
    '_',
    '\\',
    '"',
    ':',
    ': ',
    ',',
    '---',
    '&a',
    '%',
    '$&',
    'https://x.example/',
  ],
  ...['\u00a0', '\ud83d', '\u001b', '\u2028', 'é', '<script>', 'javascript:', '## English', '- Author: a', '__proto__'],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
const markup = fc.constantFrom('markdown', 'rst', 'asciidoc', 'rdoc', 'text');

test("every release's notes are lines of the file, below its heading", () => {
  fc.assert(
    fc.property(text, fc.constantFrom('a.md', 'a.rst', 'a.adoc', 'NEWS'), (content, file) => {
      const lines = splitLines(content);
      for (const { line, notes } of parseChangelog(content, { file }).releases) {
        expect(lines.slice(line).join('\n')).toContain(notes);
      }
    }),
    runs(2),
  );
});

test('any bytes are read, or refused with an error of ours', () => {
  const outcome = (bytes) => {
    try {
      return parseChangelog(bytes).releases;
    } catch (error) {
      if (error instanceof TidingsError) return [];
      throw error;
    }
  };
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  fc.assert(
    fc.property(marks, fc.uint8Array({ size: 'medium' }), (mark, bytes) =>
      Array.isArray(outcome(Uint8Array.of(...mark, ...bytes))),
    ),
    runs(1),
  );
});

test('any text renders within its limit, and to harmless HTML', () => {
  fc.assert(
    fc.property(text, markup, fc.integer({ min: 0, max: 300 }), (notes, name, limit) => {
      const options = { markup: name, repositoryUrl: 'https://github.example/a/b' };
      expect(renderGitHub(notes, { ...options, limit }).length).toBeLessThanOrEqual(limit);
      expect(renderHtml(notes, options).replace(/="(?!javascript:)[^"]*"/g, '')).not.toMatch(
        /<script|<\w+ [^>]*="javascript:/,
      );
      expect(renderText(notes, options)).toBeTypeOf('string');
    }),
    runs(0.5),
  );
});

test('lint --fix loses no entry, and a second run changes nothing', async () => {
  const repo = project();
  const preset = fc.constantFrom('default', 'keep-a-changelog', 'changelog-lint');
  const block = fc.constantFrom(
    '### Added',
    '### Fixed',
    '### Notes',
    '#### Deep',
    '## 0.9.0',
    '',
    '',
    '- a',
    '- b\n  c',
    'Text.',
    '```\n### d\n```',
    '<!-- e -->',
  );
  const entries = () =>
    repo
      .read('CHANGELOG.md')
      .split('\n')
      .filter((line) => !/^(?:###+ [A-Z].*|)$/.test(line))
      .sort();
  await fc.assert(
    fc.asyncProperty(fc.array(block, { maxLength: 14, size: 'max' }), preset, async (blocks, name) => {
      repo.write({ 'CHANGELOG.md': `# Changelog\n\n## 1.0.0\n${blocks.join('\n')}\n` });
      const before = entries();
      await lint({ cwd: repo.cwd, preset: name, fix: true });
      expect(entries()).toEqual(before);
      expect((await lint({ cwd: repo.cwd, preset: name, fix: true })).changes).toEqual([]);
    }),
    runs(0.3),
  );
});

test.each(Object.entries(LAYOUT_SAMPLES))(
  'a damaged %s fragment gives problems in that file',
  async (layout, { setup, path, content }) => {
    const repo = repository(setup);
    await fc.assert(
      fc.asyncProperty(text, fc.nat(content.length), fc.nat(8), async (noise, at, cut) => {
        repo.write({ [path]: content.slice(0, at) + noise + content.slice(at + cut) });
        const { problems } = await validate({ cwd: repo.cwd, layout: layoutName(layout) });
        for (const problem of problems) {
          expect(problem).toMatchObject({ file: path, line: expect.any(Number) });
          expect(problem.message).not.toMatch(/Cannot read|is not a function|call stack|not iterable/);
        }
      }),
      runs(0.05),
    );
  },
);
