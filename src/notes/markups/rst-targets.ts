import { labelKey } from '../../changelog/definitions.js';
import { remembered } from '../../remember.js';
import { dedent } from '../../text/lines.js';
import type { RenderOptions, RepositoryFiles } from '../options.js';
import { folderOf, pathFrom } from '../repository-files.js';
import { sphinxConfig } from '../sphinx/config.js';
import { endOfIndented } from './markdown-syntax.js';

/** The lines of each link target, `|substitution|` and `[footnote]`, by `labelKey`. */
type Table = Map<string, string[]>;

const DEFINITION = /^( *)\.\. +(?:_`([^`]+)`:|_((?:\\.|[^:\\])+):|(\|[^|]+\|) |(\[#?[\w.-]+\])(?= |$)) *(.*)/;
const EMBEDDED_TARGET = /`([^`<>]{1,200})\s<([^`<>]{1,2000})>`_(?!_)/g;
const MOST_LINK_FILES = 20;

function tableOf(text: string): Table {
  const table: Table = new Map();
  const lines = text.split('\n');
  // Targets with no address share that of the target below them.
  let waiting: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [, margin = '', phrase, word, substitution, note, rest] = DEFINITION.exec(line) ?? [];
    if (rest === undefined) {
      if (line.trim() !== '') waiting = [];
      continue;
    }
    waiting.push(labelKey((phrase ?? word ?? substitution ?? note ?? '').replaceAll('\\', '')));
    const content = [rest, ...dedent(lines.slice(index + 1, endOfIndented(lines, index + 1, margin.length)))];
    if (content.join('').trim() === '') continue;
    for (const key of substitution || note ? waiting.slice(-1) : waiting) if (!table.has(key)) table.set(key, content);
    waiting = [];
  }
  for (const [, title = '', url = ''] of text.matchAll(EMBEDDED_TARGET)) {
    if (!table.has(labelKey(title))) table.set(labelKey(title), [url]);
  }
  return table;
}

/** What the whole page defines: the changelog, the files of links that it includes, and `conf.py`. */
const pageTable: (files: RepositoryFiles, file?: string) => Table = remembered(
  (files: RepositoryFiles, file?: string) => {
    const config = sphinxConfig({ files, file });
    const page = (file && files.read(file)) ?? '';
    const names = Array.from(
      `${page}\n${config?.epilog}`.matchAll(/^\.\. include:: +(\S+)/gm),
      ([, name = '']) => name,
    );
    const included = names.slice(0, MOST_LINK_FILES).map((name) => {
      const path = pathFrom(name.startsWith('/') ? (config?.folder ?? '.') : folderOf(file), name);
      return (path && files.read(path)) ?? '';
    });
    return tableOf([page, ...included, config?.epilog ?? ''].join('\n\n'));
  },
);

/** Finds what a release's references name, in the release first and then further out. */
export class Targets {
  private readonly inRelease: Table;

  constructor(
    text: string,
    private readonly options: RenderOptions,
  ) {
    this.inRelease = tableOf(text);
  }

  find(label: string): string[] | undefined {
    const { definitions, files, file } = this.options;
    const key = labelKey(label);
    const found = this.inRelease.get(key) ?? (files && pageTable(files, file).get(key));
    const value = definitions?.get(key)?.url;
    return found ?? (value ? [key.startsWith('|') ? `replace:: ${value}` : value] : undefined);
  }

  /** A target may name another one in place of an address. */
  address(label: string, hops = 5): string | undefined {
    const url = this.find(label)?.join(' ').trim();
    if (!url?.endsWith('_') || url.includes('://')) return url?.replace(/\\(?=\W|_)/g, '');
    return hops > 0 ? this.address(url.slice(0, -1).replaceAll('`', ''), hops - 1) : undefined;
  }
}

/** Anonymous references take their addresses from the anonymous targets, in order. */
export function withAnonymousTargets(text: string): string {
  const addresses = Array.from(text.matchAll(/^ *(?:\.\. __:|__)(?: +| *\n +)(\S+)/gm), (match) => match[1]);
  return text.replace(
    /``[^`]+``|`([^`<]+)`__|(?<![\w.])([A-Za-z\d]+)__(?![\w(])/g,
    (whole, phrase?: string, word?: string) =>
      (phrase ?? word) && addresses.length > 0 ? `\`${phrase ?? word} <${addresses.shift()}>\`__` : whole,
  );
}

/** `[#]` and `[*]` pair each reference with the footnote that is as far along. This names the pairs. */
export function withNamedFootnotes(text: string): string {
  const counts = new Map<string, number>();
  return text.replace(/``[^`]+``|(?<=\.\. )\[[#*]\](?=\s)|\[[#*]\]_/g, (found) => {
    if (found.startsWith('`')) return found;
    const count = (counts.get(found) ?? 0) + 1;
    counts.set(found, count);
    return found.replace(/[#*]/, (mark) => `#${mark === '#' ? 'note' : 'mark'}-${count}`);
  });
}
