import { escapePath, globSync } from 'tinyglobby';
import { escapeRegExp, fill } from '../../text/words.js';
import { pathNames } from '../packages/names.js';
import type { NotesSource } from './notes-source.js';
import { toldBy } from './notes-source.js';
import { mayHold } from './page-names.js';
import type { Page } from './read-page.js';
import { readPage } from './read-page.js';

const SHAPES: Record<string, string> = {
  version: String.raw`\d[\w.+-]*?`,
  major: String.raw`\d+`,
  minor: String.raw`\d+`,
};

function pagesOf(root: string, template: string): Page[] {
  const seen = new Set<string>();
  const source = escapeRegExp(template).replace(/\\\{(version|major|minor)\\\}/g, (_, name: string) => {
    const group = seen.has(name) ? String.raw`\k<${name}>` : `(?<${name}>${SHAPES[name]})`;
    seen.add(name);
    return group;
  });
  const pattern = template
    .split(/\{(?:version|major|minor)\}/)
    .map((part) => part && escapePath(part))
    .join('*');
  return globSync(pattern, { cwd: root, dot: true, followSymbolicLinks: false }).flatMap((path) => {
    const { version, major, minor } = new RegExp(`^${source}$`).exec(path)?.groups ?? {};
    const named = version ?? [major, minor].filter(Boolean).join('.');
    return named ? { path, version: named, isSeries: false } : [];
  });
}

/** The files that a path such as `docs/releases/{version}.rst` leads to. */
export const templated: NotesSource = {
  read: async (pkg, version) => {
    const { notesTemplate = '', root } = pkg;
    if (!/\{(?:version|major|minor)\}/.test(notesTemplate)) return [];
    const templates = notesTemplate.includes('{package}')
      ? pathNames(pkg).map((name) => fill(notesTemplate, { package: name }))
      : [notesTemplate];
    const found = templates
      .flatMap((template) => pagesOf(root, template))
      .filter((page) => version === undefined || mayHold(page, version));
    const best = found.sort((a, b) => b.version.length - a.version.length);
    return (await Promise.all(best.map((page) => readPage(pkg, page, toldBy(pkg))))).flat();
  },
};
