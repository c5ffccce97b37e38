import { posix } from 'node:path';
import { joinPath } from '../files/paths.js';
import { readManifest } from '../manifests/index.js';
import { encodePath } from '../notes/links.js';
import type { Address } from '../repository/address.js';
import type { Package } from '../repository/model.js';

/** A feed's id, or the part of an entry's id before its version. */
const STORED_ID = /(?<=<id>|<guid[^>]*>|"id": ")urn:tidings:[\w./%-]+/g;

function inId(path: string): string {
  return encodePath(path).replace(/[^\w./%-]/g, '-');
}

export function projectName(pkg: Package, repository: Address | undefined): string | undefined {
  // A run from a member's folder goes by its manifest, as the ids of published feeds do.
  const given = pkg.isWorkingDirectory ? undefined : pkg.name;
  return given ?? (pkg.base ? undefined : repository?.slug.split('/').at(-1)) ?? readManifest(pkg.root, pkg.base).name;
}

/** What a member adds to the feed's id, such as `/packages/cli`. An entry then has one id in every feed. */
export function idSuffix(start: Package, member: Package): string {
  const folder = posix.relative(`/${start.base}`, `/${member.base}`);
  return folder && `/${inId(folder)}`;
}

/** RSS and JSON Feed store no id of their own, and their first entry may be a member's. */
function storedId(old: string, suffixes: string[]): string | undefined {
  const stored = [...new Set(old.match(STORED_ID))];
  const withoutSuffix = stored.flatMap((id) =>
    suffixes.flatMap((suffix) => (suffix && id.endsWith(suffix) ? id.slice(0, -suffix.length) : [])),
  );
  return [...stored, ...withoutSuffix]
    .filter((id) => `${stored[0]}/`.startsWith(`${id}/`))
    .sort((a, b) => a.length - b.length)[0];
}

/** An existing file keeps its ids, even after the repository is renamed. `language` is given for a translation. */
export function feedId(
  start: Package,
  covered: Package[],
  repository: Address | undefined,
  old: string,
  language?: string,
): string {
  const suffixes = covered.map((pkg) => idSuffix(start, pkg));
  const home = repository?.slug.toLowerCase() ?? projectName(start, repository) ?? 'changelog';
  return storedId(old, suffixes) ?? `urn:tidings:${inId(joinPath(home, start.base, language))}`;
}
