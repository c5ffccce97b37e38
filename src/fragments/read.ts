import { labelKey } from '../changelog/definitions.js';
import { markdown } from '../changelog/markups/markdown.js';
import { asTidingsError, type Problem, TidingsError } from '../errors.js';
import { partsBelow, realLocation } from '../files/paths.js';
import { isFolder, listFiles, readBytes } from '../files/read.js';
import { LIMITS } from '../limits.js';
import { decodeStrictly } from '../text/encoding.js';
import { CONFLICT_MARKER, dedent, trimBlankLines, withoutFrontMatter, withUnixLineEnds } from '../text/lines.js';
import { nearMiss, plural, unknownChoice, withoutComments } from '../text/words.js';
import { categoryOf } from './categories.js';
import { type Change, type FragmentProblem, type Fragments, PLACEHOLDER } from './change.js';
import type { Scheme } from './layout.js';
import { looksLikeFragment } from './paths.js';
import type { Written } from './roles.js';

const TEMPLATES = [PLACEHOLDER.slice(0, -1), 'Add your info here'];
/** A zero-width space, a soft hyphen, `&nbsp;` and the like. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u2800]|[^\P{Cc}\s]|&(?:nbsp|zwnj|zwj|shy|#8203|#x200b);/giu;
const DEEPEST = 8;

export function noFragments(): Fragments {
  return { files: [], changes: [], problems: [] };
}

export function pendingFolderOf(scheme: Scheme, path: string): string | undefined {
  if (scheme.pendingFolderOf) return scheme.pendingFolderOf(path);
  const folders = (scheme.pending ?? [scheme.folder]).filter((folder) => partsBelow(folder, path));
  return folders.sort((a, b) => b.length - a.length)[0];
}

/** What a path says, if it is that of a pending fragment. */
export function identify(scheme: Scheme, path: string, folder = pendingFolderOf(scheme, path)): Written | undefined {
  const parts = folder === undefined ? undefined : partsBelow(folder, path);
  if (!parts || folder === undefined) return undefined;
  const named = scheme.identify(parts, folder);
  const error = `This fragment is more than ${DEEPEST} folders deep. Move it up.`;
  return named && parts.length > DEEPEST ? { error } : named;
}

export function unreadWarning({ folder, shape }: Scheme, file: string): FragmentProblem {
  const fix = shape ? `name it ${shape}` : `name it as "tidings new" does, in ${folder}/`;
  const message = `This file is not read as a fragment. If it is one, ${fix}.`;
  return { file, line: 1, severity: 'warning', message };
}

/** Whether the layout ignores a file in a pending folder that may be meant as a fragment. */
export function isLookalike(scheme: Scheme, path: string, folder = pendingFolderOf(scheme, path)): boolean {
  const parts = folder === undefined ? undefined : partsBelow(folder, path);
  if (!parts || path === scheme.changelog || identify(scheme, path, folder)) return false;
  return looksLikeFragment(parts) && !scheme.expects?.(parts);
}

/** A template's hint above the entry would otherwise become its first line. */
function withoutOpeningComments(text: string): string {
  const rest = text.replace(/^(?:\s*<!--(?:(?!<!--|-->)[\s\S])*-->[ \t]*\n)+/, '');
  return rest.trim() === '' ? text : rest;
}

export function tidyText(text: string): string {
  return dedent(trimBlankLines(text.split('\n')))
    .join('\n')
    .trim();
}

export function textFault(text: string, mayBeEmpty = false, markup?: Change['markup']): string | undefined {
  const words = withoutComments(text)
    .replace(INVISIBLE, '')
    .replace(/^[-*+•\s]+/, '');
  if (words === '' && !mayBeEmpty) return 'The fragment has no text. Describe the change, or delete the file.';
  if (TEMPLATES.some((template) => words.startsWith(template)))
    return 'The template is untouched. Describe the change.';
  if (markup === 'rst' || !/```|~~~|<!--/.test(text)) return undefined;
  const [runaway] = markdown.scan(text.split('\n')).runaways;
  return runaway && `The ${runaway.kind} is not closed. Close it.`;
}

/** Checks what a layout read, and adds it as changes or problems. */
export function adopt(scheme: Scheme, file: string, items: Written[], into: Fragments): void {
  const names = scheme.categories.map(({ name }) => name);
  const said = new Set<string>();
  for (const {
    category: name = '',
    error,
    warning,
    mayBeEmpty,
    unchecked,
    droppable,
    line = 1,
    text: typed = '',
    ...rest
  } of items) {
    const report = (severity: Problem['severity'], message: string | undefined): void => {
      if (message && !said.has(line + message))
        into.problems.push({ file, line, severity, message, ...(droppable && { droppable }) });
      said.add(`${line}${message}`);
    };
    const text = tidyText(withoutOpeningComments(typed));
    const category = categoryOf(scheme, name);
    const faults = error
      ? [error]
      : [category ? undefined : unknownChoice('category', name, names), textFault(text, mayBeEmpty, rest.markup)];
    for (const fault of faults) report('error', fault);
    const near = category && !scheme.categories.includes(category) && nearMiss(name, names);
    report('warning', near ? `"${name}" gets a heading of its own. Did you mean "${near}"?` : warning);
    if (category && !faults.some(Boolean)) into.changes.push({ ...rest, file, line, category, text });
  }
}

function parse(scheme: Scheme, file: string, content: Uint8Array): Written[] {
  const text = withUnixLineEnds(decodeStrictly(content, file).text);
  const conflict = text.split('\n').findIndex((line) => CONFLICT_MARKER.test(line));
  if (conflict >= 0) return [{ line: conflict + 1, error: 'This is a merge conflict marker. Resolve the conflict.' }];
  return scheme.parse?.(text, file) ?? [{ text: withoutFrontMatter(text) }];
}

function asProblem(error: unknown, file: string): FragmentProblem {
  const { reason, place } = asTidingsError(error, file);
  return { file: place.file ?? file, line: place.line ?? 1, severity: 'error', message: reason };
}

/** Reads one fragment. Whatever is wrong with it becomes a problem, so that all can be reported at once. */
export function readFragment(
  scheme: Scheme,
  file: string,
  named: Written,
  content: () => Uint8Array,
  into: Fragments,
): void {
  into.files.push(file);
  try {
    const bytes = content();
    const items = named.error ? [{}] : parse(scheme, file, bytes);
    adopt(
      scheme,
      file,
      items.map((item) => ({ ...(/\.rst$/i.test(file) && { markup: 'rst' }), ...named, ...item })),
      into,
    );
    if (items.length > 0 || scheme.whenEmpty === 'valid') return;
    const message = 'The fragment is empty, or its template is untouched. Describe the change, or delete the file.';
    into.problems.push({ file, line: 1, severity: 'error', message, droppable: scheme.whenEmpty === 'droppable' });
  } catch (error) {
    into.problems.push(asProblem(error, file));
  }
}

export function readFiles(root: string, scheme: Scheme, files: string[], folder?: string): Fragments {
  if (files.length > LIMITS.fragments) {
    throw new TidingsError(`There are more than ${LIMITS.fragments} files here. Release or remove some.`, {
      file: scheme.folder,
    });
  }
  const found = noFragments();
  for (const file of files) {
    const named = identify(scheme, file, folder);
    if ((!named || named.error) && isFolder(root, file)) {
      const error = 'This folder is a link, and fragments are not read through one. Replace it with a folder.';
      readFragment(scheme, file, { error }, () => Buffer.from(realLocation(root, file)), found);
    } else if (named) readFragment(scheme, file, named, () => readBytes(root, file, LIMITS.fragmentBytes), found);
    else if (isLookalike(scheme, file, folder)) found.problems.push(unreadWarning(scheme, file));
  }
  return found;
}

export function pendingFiles(root: string, scheme: Scheme): string[] {
  return [...new Set((scheme.pending ?? [scheme.folder]).flatMap((folder) => listFiles(root, folder, Infinity)))];
}

/** In one release the first definition of a link's label serves every fragment. */
function labelClashes(changes: Change[]): FragmentProblem[] {
  const first = new Map<string, { url: string; file: string }>();
  return changes.flatMap(({ text, file, line }) =>
    (text.includes(']:') ? text.split('\n') : []).flatMap((textLine): FragmentProblem[] => {
      const { label, url = '' } = markdown.definition?.exec(textLine)?.groups ?? {};
      if (label === undefined) return [];
      const known = first.get(labelKey(label)) ?? { url, file };
      first.set(labelKey(label), known);
      const message = `[${label}] has another address in ${known.file}, and only one can apply. Rename one of the labels.`;
      return known.url === url ? [] : [{ file, line, severity: 'warning', message }];
    }),
  );
}

export function assumptions({ assumed = [], config, folder }: Scheme): FragmentProblem[] {
  return assumed.map((message) => ({ file: config ?? folder, severity: 'warning', message }));
}

export async function readPending(root: string, scheme: Scheme): Promise<Fragments> {
  const files = pendingFiles(root, scheme);
  const found = readFiles(root, scheme, (await scheme.unreleased?.(files)) ?? files);
  return { ...found, problems: [...assumptions(scheme), ...found.problems, ...labelClashes(found.changes)] };
}

/** Fails with every problem at once, unless all are warnings. Those are returned. */
export function requireValid(problems: FragmentProblem[]): Problem[] {
  const judged = problems.map(
    ({ droppable, ...problem }): Problem => (droppable ? { ...problem, severity: 'warning' } : problem),
  );
  const errors = judged.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return judged;
  throw new TidingsError(`The fragments have ${plural(errors, 'error')}. Correct the files named above.`, {}, judged);
}
