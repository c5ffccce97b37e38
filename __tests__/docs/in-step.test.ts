import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import * as library from '../../src/index.js';
import { chooseRules } from '../../src/lint/presets.js';
import { codeIn, PAGES, pageText, rowsUnder } from '../support/docs.js';
import { ROOT } from '../support/process.js';
import { METADATA } from '../support/runner.js';

const firstColumn = (page, heading) => rowsUnder(page, heading).flatMap(([cell]) => codeIn(cell));
const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
const sourceOf = (file) => readFileSync(join(ROOT, 'src', file), 'utf8');

test('the inputs and outputs are the same in action.yml, the docs and the code', () => {
  const read = sourceOf('action/inputs.ts').matchAll(/\b(?:text|list|choice|flag|getInput)\('([\w-]+)'/g);
  const set = /interface Outputs \{([^}]*)/.exec(sourceOf('action/runner.ts'))[1].match(/[\w-]+(?='?\??:)/g);
  expect(firstColumn('docs/action.md', 'Inputs')).toEqual(Object.keys(METADATA.inputs));
  expect(Array.from(read, ([, name]) => name).sort()).toEqual(Object.keys(METADATA.inputs).sort());
  expect(firstColumn('docs/action.md', 'Outputs').sort()).toEqual(Object.keys(METADATA.outputs).sort());
  expect([...set, 'notes-file'].sort()).toEqual(Object.keys(METADATA.outputs).sort());
});

test('the commands, aliases and flags are those in the docs', async () => {
  const common = firstColumn('docs/cli.md', 'Flags of every command');
  const documented = rowsUnder('docs/cli.md', 'Commands').map(([names, , flags]) => ({
    names: codeIn(names).map((usage) => usage.split(' ')[0]),
    flags: [...codeIn(flags), ...common].sort(),
  }));
  const real = (await createProgram()).commands.map((command) => ({
    names: [command.name(), ...command.aliases()],
    flags: command.options.map(({ long }) => long).sort(),
  }));
  expect(documented).toEqual(real);
});

test("the library's exports are those in the docs", () => {
  expect(firstColumn('docs/library.md', 'Library').sort()).toEqual(Object.keys(library).sort());
});

test.each([...['default', 'keep-a-changelog', 'changelog-lint'].entries()])(
  'column %d of the rules is the preset %s',
  (column, preset) => {
    const rows = rowsUnder('docs/lint.md', 'Rules').filter(([rule]) => !/`(?:release|syntax)`/.test(rule));
    const documented = rows.flatMap(([rule, , ...levels]) =>
      levels[column] ? `${codeIn(rule)} ${levels[column]}` : [],
    );
    expect(documented.sort()).toEqual(
      chooseRules(preset, [], [])
        .map(({ name, severity = 'error' }) => `${name} ${severity}`)
        .sort(),
    );
  },
);

test('troubleshooting quotes real messages', () => {
  const code = sources.map(sourceOf).join();
  const topics = ['Finding the notes', 'Publishing', 'Fragments', 'Cutting and pushing'];
  const quoted = topics.flatMap((topic) => firstColumn('docs/troubleshooting.md', topic));
  expect(quoted.filter((message) => !code.includes(message))).toEqual([]);
});

test.each([...PAGES, 'CONTRIBUTING.md', 'SECURITY.md'])('the links of %s lead somewhere', (page) => {
  const links = Array.from(
    pageText(page)
      .replace(/```[\s\S]*?```/g, '')
      .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
  );
  const broken = links.filter(([, path, anchor]) => {
    const headings = pageText(path ? join(dirname(page), path) : page).match(/(?<=^#+ ).*/gm) ?? [];
    return anchor && !headings.some((heading) => heading.toLowerCase().replaceAll(' ', '-') === anchor);
  });
  expect(broken.map(String)).toEqual([]);
});
