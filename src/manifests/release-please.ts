import { posix } from 'node:path';
import picomatch from 'picomatch';
import { quietly } from '../files/data.js';
import { childOf, type Located, nodesAt, type Span, textIn } from '../files/located.js';
import { joinPath } from '../files/paths.js';
import { remembered } from '../remember.js';
import { escapeRegExp } from '../text/words.js';
import type { FileText } from './mentions/index.js';
import { lineAfter, lineBefore, type Mention } from './mentions/mention.js';
import { fileNameOf, folderOf, jsonOf, type Sources } from './sources.js';
import type { Home } from './usual-homes.js';

// The lines that release-please would raise: marked ones, its manifest, and the `extra-files` of its config.

const CONFIGS = ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'];

interface ExtraFile {
  matches(file: string): boolean;
  /** The last step of its JSONPath or XPath. */
  key: string;
}

function extraFile(entry: Located, base: string): ExtraFile[] {
  const path = entry.text ?? textIn(entry, 'path');
  if (!path) return [];
  const wanted = posix.normalize(path.startsWith('/') ? path.slice(1) : joinPath(base, path));
  const key = /([\w-]+)\W*$/.exec(textIn(entry, 'jsonpath', 'xpath') ?? '')?.[1] ?? 'version';
  return [{ key, matches: textIn(entry, 'glob') === 'true' ? picomatch(wanted) : (file) => file === wanted }];
}

const extraFilesOf = remembered((sources: Sources, base: string): ExtraFile[] =>
  CONFIGS.flatMap((config) => {
    const json = quietly(() => jsonOf(sources, config));
    const entry = childOf(childOf(json, 'packages'), base || '.');
    const listed = (table: Located | undefined): Located[] => nodesAt(table, 'extra-files.*', 'version-file');
    return (listed(entry).length > 0 || !entry ? listed(entry) : listed(json)).flatMap((file) => extraFile(file, base));
  }),
);

function isMarked(text: string, piece: Span): boolean {
  const lastAbove = (mark: string): number => text.lastIndexOf(`x-release-please-${mark}`, piece.offset);
  return /x-release-please-(?:version|major)/.test(lineAfter(text, piece)) || lastAbove('start-') > lastAbove('end');
}

function keyPattern(key: string, rest: string): RegExp {
  return new RegExp(`(?<![\\w/-])${escapeRegExp(key)}["']?\\s*[:=>]\\s*["']?v?${rest}`, 'g');
}

function hasKey(text: string, piece: Span, key: string): boolean {
  return keyPattern(key, '$').test(lineBefore(text, piece));
}

export function releasePleaseHome(
  sources: Sources,
  source: FileText,
  mention: Mention,
  base: string,
): Home | undefined {
  const { file, text } = source;
  const [piece] = mention.pieces;
  if (mention.notation !== 'dotted' && mention.pieces.length === 1) return undefined;
  if (isMarked(text, piece)) return { what: 'marked for release-please', isSure: true };
  if (fileNameOf(file) === '.release-please-manifest.json' && ['', '.github'].includes(folderOf(file)))
    return hasKey(text, piece, base || '.') ? { what: "release-please's manifest", isSure: true } : undefined;
  const keys = extraFilesOf(sources, base).flatMap(({ matches, key }) => (matches(file) ? key : []));
  if (keys.length === 0 || mention.notation !== 'dotted') return undefined;
  const what = "listed in release-please's config";
  // The path is not followed, so of two lines with its last key, either may be meant.
  const keyed = keys.flatMap((key) => text.match(keyPattern(key, '\\d+\\.\\d')) ?? []);
  if (keys.some((key) => hasKey(text, piece, key))) return { what, isSure: keyed.length <= keys.length };
  return keyed.length > 0 || text.includes('x-release-please-') ? undefined : { what, isSure: false };
}
