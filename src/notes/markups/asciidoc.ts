import downdoc from 'downdoc';
import type { Definitions } from '../options.js';

/** Stands in for `**` during the conversion. */
const BOLD = '\ufdd0';

/** Forms that the converter would leave raw or garble. */
function withoutRoughEdges(text: string): string {
  return text
    .replace(/((?:https?:|\})[^\s[\\]{1,500})\\\.\.\./g, '$1...')
    .replace(/(?<![*\w])\*\*([^*\s][^*\n]{0,200})\*\*/g, `${BOLD}$1${BOLD}`)
    .replace(/\bkbd:\[([^\]\n]{1,50})\]/g, '`$1`')
    .replace(/\bfootnote:\[([^\]\n]{1,500})\]/g, ' ($1)');
}

const LONGEST_VALUE = 2000;

/** An attribute's value may use those above it. */
function attributesOf(definitions: Definitions): Record<string, string> {
  const values = new Map<string, string>();
  for (const [name, { url }] of definitions) {
    const value = url.replace(/\{([\w-]+)\}/g, (whole, other: string) => values.get(other.toLowerCase()) ?? whole);
    values.set(name, value.length > LONGEST_VALUE ? url : value);
  }
  return Object.fromEntries(values);
}

export function asciidocToMarkdown(text: string, definitions: Definitions): string {
  const attributes = attributesOf(definitions);
  // A link whose address is an attribute from another file keeps only its text.
  const resolvable = text.replace(/\{([\w-]+)\}[^\s[]{0,200}\[([^\]]+)\]/g, (whole, name: string, label: string) =>
    definitions.has(name.toLowerCase()) ? whole : label,
  );
  // The empty line keeps a leading heading from being read as the document's header.
  return downdoc(`{empty}\n\n${withoutRoughEdges(resolvable)}`, { attributes })
    .replaceAll(BOLD, '**')
    .trim();
}
