import { labelOf } from '../repository/packages/names.js';
import type { PackageCut } from './plan-section.js';

export type Placeholders = Record<'tag' | 'version' | 'package' | 'date', string>;

/** What `{tag}` and the like stand for in a message or a command. With several packages they are lists with commas. */
export function placeholdersOf(cuts: PackageCut[]): Placeholders {
  const list = (each: (cut: PackageCut) => string): string => cuts.map(each).join(', ');
  return {
    tag: list(({ tag }) => tag),
    version: list(({ version }) => version),
    package: list(({ pkg }) => labelOf(pkg)),
    date: cuts[0]?.date ?? '',
  };
}
