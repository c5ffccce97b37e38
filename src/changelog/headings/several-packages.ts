import { anyOf } from './compose.js';
import { findVersions, isDottedDate } from './find-version.js';
import type { Labelled } from './labels.js';
import { readLead } from './lead.js';
import { plainTitle } from './titles.js';

/** A package that a heading releases. The main one may have no name. */
export interface NamedVersion {
  name?: string;
  version: string;
}

const SEPARATORS = {
  /** `kiln 2.3.0, glaze 1.6.0` or `2.3.0 (glaze 1.6.0)` */
  punctuation: /[,;()|&]/,
  /** `kiln 2.3.0 / glaze 1.6.0`. Rejects the slash of `@scope/glaze`. */
  spaced: / (?:[/+]|and|with) /,
  /** `kiln 2.3.0/glaze 1.6.0` */
  afterVersion: /(?<=\d)\//,
};
const SEPARATOR = anyOf(SEPARATORS);
/** A further version after the first, other than a date. */
const FURTHER_VERSION = /[a-z].{0,4}\d\.\d/i;

function namedVersionIn(text: string): NamedVersion[] {
  const [found] = findVersions(text.trim());
  if (found?.kind !== 'dotted' || isDottedDate(found.version)) return [];
  const name = readLead(text.trim().slice(0, found.start))?.name;
  return name ? [{ name, version: found.version }] : [];
}

/** `kiln, kiln-glaze 2.3.0`, whose names the label has run together. */
function namesSharingVersion({ heading, label }: Labelled): string[] {
  if (!label.name?.includes(' ')) return [];
  const title = plainTitle(heading.text);
  const names = title
    .slice(0, title.indexOf(label.version))
    .split(SEPARATOR)
    .flatMap((text) => readLead(text.trim())?.name ?? []);
  return names.length > 1 && !names.some((name) => name.includes(' ')) ? names : [];
}

/** Each package of a heading that names several, in its order. Empty for any other heading. */
export function packagesNamed(section: Labelled): NamedVersion[] {
  const { name, version, rest, kind } = section.label;
  if (kind !== 'dotted') return [];
  const sharing = namesSharingVersion(section).map((each) => ({ name: each, version }));
  const further = FURTHER_VERSION.test(rest) ? rest.split(SEPARATOR).slice(1).flatMap(namedVersionIn) : [];
  if (sharing.length + further.length === 0) return [];
  return [...(sharing.length > 0 ? sharing : [{ name, version }]), ...further];
}
