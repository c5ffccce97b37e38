import downdoc from 'downdoc';
import type { Definitions } from '../options.js';

export function asciidocToMarkdown(text: string, definitions: Definitions): string {
  const attributes = Object.fromEntries(Array.from(definitions, ([name, { url }]) => [name, url]));
  // A link whose address is an attribute from another file keeps only its text.
  const resolvable = text.replace(/\{([\w-]+)\}[^\s[]{0,200}\[([^\]]+)\]/g, (whole, name: string, label: string) =>
    definitions.has(name.toLowerCase()) ? whole : label,
  );
  // The empty line keeps a leading heading from being read as the document's header.
  return downdoc(`{empty}\n\n${resolvable}`, { attributes }).trim();
}
