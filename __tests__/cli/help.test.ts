import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';

const program = await createProgram();
const overview = program.helpInformation();

test('the overview opens with the everyday commands, and names each command once', () => {
  const listed = overview.match(/(?<=^ {2})[a-z-]+(?= {2})/gm);
  expect(listed.slice(0, 3)).toEqual(['init', 'explain', 'new']);
  expect(listed.toSorted()).toEqual(program.commands.map((command) => command.name()).sort());
  expect(overview.indexOf('Everyday commands:')).toBeLessThan(overview.indexOf('--'));
});

test.each(program.commands.map((command) => [command.name(), command]))(
  'each option of %s is in its help or in the overview, and a rare one only there',
  (_name, command) => {
    const help = command.helpInformation();
    const missing = command.options.filter(({ hidden, flags }) => !hidden && !(help + overview).includes(flags));
    expect(missing.map(({ flags }) => flags)).toEqual([]);
    expect(help).not.toContain('--version-format');
  },
);
