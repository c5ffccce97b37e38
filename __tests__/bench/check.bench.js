import { repository } from '../support/project.js';
import { cli, once } from './steps.js';

/** A branch that changes a word and a link in every entry of the changelog. */
const editedThroughout = once((entries) => {
  const entry = (n) => `- Entry ${n} mends a thing so that it works ([report](https://example.com/old/${n})).\n`;
  const section = (v) => `## 1.${v}.0\n\n${Array.from({ length: 10 }, (_, n) => entry(v * 10 + n)).join('')}\n`;
  const text = Array.from({ length: entries / 10 }, (_, n) => section(entries / 10 - n)).join('');
  const repo = repository({ 'CHANGELOG.md': text });
  repo.git('switch', '--create', 'edit');
  repo.commit({ 'CHANGELOG.md': text.replaceAll('/old/', '/new/').replaceAll('mends', 'repairs') });
  return repo;
});

const check = (entries) => () => cli(editedThroughout(entries), 'check', '--base', 'main');

export const jobs = () => [
  {
    name: 'check, an edit to each of 10,000 entries',
    runs: 5,
    setUp: check(10_000),
    beside: { name: '1,000 entries', setUp: check(1000) },
  },
];
