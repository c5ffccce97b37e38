import { spansAt, spansMatching, textIn, textsIn } from '../../files/located.js';
import { isVersionText } from '../constants.js';
import type { Dialect, Ecosystem } from '../ecosystem.js';
import { locksOf } from '../locks.js';
import { jsonOf } from '../sources.js';
import { SEMVER } from '../spelling.js';

const RANGES: Dialect = { bare: 'exact', hidesPrereleases: true };

const SPECIFIER = /^jsr:\/?(?<name>@[^@]+)@(?<span>[^/]+)/;

/** deno.lock writes a range in its shortest form. */
function shortest(range: string): string {
  return range
    .replace(/^\^([1-9]\d*)(?:\.0){0,2}$/, '$1')
    .replace(/^(?:\^(?=0\.[1-9])|~)(\d+\.\d+)(?:\.0)?$/, '$1')
    .replace(/^\^(?=0\.[1-9]\d*\.\d+$)/, '~');
}

export const jsr: Ecosystem = {
  name: 'JSR',
  manifests: /^(?:jsr|deno)\.jsonc?$/,
  spelling: SEMVER,
  read: (sources, file) => {
    const json = jsonOf(sources, file);
    return {
      name: textIn(json, 'name'),
      version: textIn(json, 'version'),
      workspace: { key: 'workspace', globs: textsIn(json, 'workspace.*', 'workspace.members.*') },
    };
  },
  versions: (sources, { file }) => spansAt(jsonOf(sources, file), 'version').filter(isVersionText),
  requirements: (sources, { file }) =>
    spansAt(jsonOf(sources, file), 'imports.*')
      .flatMap((span) => spansMatching(span, SPECIFIER))
      .map((range) => ({ ...range, dialect: RANGES })),
  lockEdits: (sources, { manifests, followed }) => {
    const moved = new Map(followed.map(({ name, value, replacement }) => [`${name}@${shortest(value)}`, replacement]));
    return (moved.size > 0 ? locksOf(sources, manifests, /^deno\.lock$/) : [])
      .flatMap((lock) =>
        spansAt(jsonOf(sources, lock), 'workspace.dependencies.*', 'workspace.members.*.dependencies.*'),
      )
      .flatMap((span) => spansMatching(span, SPECIFIER))
      .map((range) => ({
        ...range,
        replacement: shortest(moved.get(`${range.name}@${shortest(range.value)}`) ?? range.value),
      }));
  },
};
