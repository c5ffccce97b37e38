import downdoc from 'downdoc';
import { asciidoc } from '../../changelog/markups/asciidoc.js';
import { indentOf, isBlank } from '../../text/lines.js';
import { Includes } from '../includes.js';
import type { Definitions, RenderOptions } from '../options.js';
import { folderOf } from '../repository-files.js';
import { withoutConditions } from './asciidoc-conditions.js';
import { AsciidocInline } from './asciidoc-inline.js';

/** `Term::`, whose description is still to come. downdoc does not know the spelling `Term;;`. */
const BARE_TERM = /^\S.*?(?::{2,4}|;;)$/;
const LIST_ITEM = /^\s*(?:[*.-]+|\d+\.) /;

/** Prepares each line of prose for downdoc. An indented paragraph is code, unless it describes the term above it. */
function preparedLines(text: string, inline: AsciidocInline): string {
  const lines = text.split('\n');
  const { hidden } = asciidoc.scan(lines);
  const prepared: string[] = [];
  let [isCode, isAfterTerm] = [false, false];
  for (const [index, line] of lines.entries()) {
    if (hidden[index] || isBlank(line)) {
      isAfterTerm &&= !hidden[index];
      prepared.push(line);
      continue;
    }
    const isIndented = indentOf(line) > 0 && !LIST_ITEM.test(line);
    const isDescription = isIndented && isAfterTerm;
    while (isDescription && prepared.at(-1)?.trim() === '') prepared.pop();
    if (index === 0 || /^\+?\s*$/.test(lines[index - 1] ?? '') || hidden[index - 1])
      isCode = isIndented && !isDescription;
    isCode &&= indentOf(line) > 0;
    isAfterTerm = BARE_TERM.test(line);
    prepared.push(
      isCode
        ? line
        : inline.prepare((isDescription ? line.trimStart() : line).replace(/^(\S[^;`]*);;(?= |$)/, '$1::::')).trimEnd(),
    );
  }
  return prepared.join('\n');
}

const LONGEST_VALUE = 2000;

/** An attribute's value may use those above it. */
function attributesOf(definitions: Definitions): Map<string, string> {
  const values = new Map<string, string>();
  for (const [name, { url }] of definitions) {
    const value = url.replace(/\{([\w-]+)\}/g, (whole, other: string) => values.get(other.toLowerCase()) ?? whole);
    values.set(name, value.length > LONGEST_VALUE ? url : value);
  }
  return values;
}

/** The text of each included file in place of its `include::`. */
export function withAsciidocIncludes(
  lines: string[],
  options: RenderOptions,
  includes = new Includes(options),
): string[] {
  return lines.flatMap((line) => {
    const [, path, attributes = ''] = /^include::([^[\s]+)\[(.*)\]\s*$/.exec(line) ?? [];
    if (!path) return line;
    const tag = /\btags?=([\w-]+)(?:,|$)/.exec(attributes)?.[1];
    const part = new Map(
      tag
        ? [
            ['start-after', `tag::${tag}[]\n`],
            ['end-before', `end::${tag}[]`],
          ]
        : [],
    );
    return includes.read(path, [folderOf(includes.current)], part, (file) =>
      withAsciidocIncludes(file, options, includes),
    );
  });
}

export function asciidocToMarkdown(source: string, options: RenderOptions): string {
  const { definitions = new Map() } = options;
  const text = withoutConditions(source, options);
  const values = attributesOf(definitions);
  const inline = new AsciidocInline(values);
  const attributes = Object.fromEntries(Array.from(values, ([name, value]) => [name, inline.prepare(value)]));
  // A link whose address is an attribute from another file keeps only its text.
  const resolvable = text.replace(/\{([\w-]+)\}[^\s[]{0,200}\[([^\]]+)\]/g, (whole, name: string, label: string) =>
    definitions.has(name.toLowerCase()) ? whole : label,
  );
  // The empty line keeps a leading heading from being read as the document's header.
  return inline.restore(downdoc(`{empty}\n\n${preparedLines(resolvable, inline)}`, { attributes })).trim();
}
