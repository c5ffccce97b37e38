import { TidingsError } from '../errors.js';
import { groupBy, nameKey } from '../text/words.js';
import { alsoNamed } from './labels.js';
import { newestFirst } from './order.js';
import { type Entry, type Outline, pendingEntry, releasedEntries } from './outline.js';
import { compareVersions, numbersOf, parseTag, versionKey } from './versions.js';

/** The changelog has no section for what was asked. */
export class MissingVersion extends TidingsError {}

export class NoRelease extends MissingVersion {}

/** `@scope/core`, `packages/core` and `Core` name one package. */
export function isSamePackage(a: string, b: string): boolean {
  const short = (name: string): string => nameKey(name.slice(name.lastIndexOf('/') + 1));
  return nameKey(a) === nameKey(b) || (a.includes('/') !== b.includes('/') && short(a) === short(b));
}

function ofPackage(entries: Entry[], name: string | undefined): Entry[] {
  const unnamed = entries.filter(({ label }) => label.name === undefined);
  if (name === undefined) return unnamed.length > 0 ? unnamed : entries;
  const named = entries.filter(({ label }) => label.name !== undefined && isSamePackage(label.name, name));
  return named.length > 0 ? named : unnamed;
}

const indexes = new WeakMap<Outline, Map<string, Entry[]>>();

function otherSpellings(outline: Outline, version: string): Entry[] {
  let index = indexes.get(outline);
  if (!index) {
    index = groupBy(outline.entries, ({ label }) => versionKey(label.version));
    indexes.set(outline, index);
  }
  return index.get(versionKey(version)) ?? [];
}

/** Every entry that a version or tag could mean, from the closest kind of match that finds any. */
export function matchingEntries(outline: Outline, request: string, packageName?: string): Entry[] {
  const tag = parseTag(request);
  const version = tag?.version ?? request;
  const spelt = (text: string): Entry[] => outline.entries.filter(({ label }) => label.version === text);
  const searches = [
    (): Entry[] => spelt(version),
    (): Entry[] => otherSpellings(outline, version),
    // `v2.8.0` finds `2.8`. Not the reverse: `v2.8` is often a tag that moves with each patch.
    (): Entry[] => otherSpellings(outline, version.replace(/^(\d+\.\d+)\.0(?![.\d]\d*$)/, '$1')),
    (): Entry[] => outline.entries.filter(({ label }) => alsoNamed(label).includes(version)),
  ];
  if (version !== request && spelt(request).length > 0) return spelt(request);
  for (const search of tag ? searches : searches.slice(0, 1)) {
    const found = ofPackage(search(), tag?.name ?? packageName);
    const finished = found.filter(({ label }) => !label.pending);
    if (found.length > 0) return finished.length > 0 ? finished : found;
  }
  return [];
}

function nearestVersions(outline: Outline, request: string): string[] {
  const version = parseTag(request)?.version ?? request;
  const named = ({ label }: Entry): string => (label.name ? `${label.name} ${label.version}` : label.version);
  const released = releasedEntries(outline);
  if (numbersOf(version).length === 0) return released.slice(0, 4).map(named);
  const sorted = released.toSorted((a, b) => compareVersions(b.label.version, a.label.version));
  const below = sorted.findIndex(({ label }) => compareVersions(label.version, version) <= 0);
  const start = Math.max(0, (below < 0 ? sorted.length : below) - 2);
  return sorted.slice(start, start + 4).map(named);
}

function isFilled(entries: Entry[]): entries is [Entry, ...Entry[]] {
  return entries.length > 0;
}

export function requireReleases(outline: Outline): [Entry, ...Entry[]] {
  const released = releasedEntries(outline);
  if (isFilled(released)) return released;
  const reason = 'No release was found. Add a heading such as "## 1.0.0", or describe yours with version-format.';
  throw new NoRelease(reason, { file: outline.file });
}

/** What a tag or release is made for when no version is named. `latest` is the file's first, as in the tools we replace. */
export function newestEntry(outline: Outline, packageName?: string): Entry {
  const [first] = requireReleases(outline);
  const released = newestFirst(outline);
  const { label } = (packageName && ofPackage(released, packageName)[0]) || (released[0] ?? first);
  // By its name, so that a version that is there twice is refused.
  return findEntry(outline, label.version, label.name);
}

/** The one entry for a version, a tag, `latest` or `Unreleased`. It never falls back to another. */
export function findEntry(outline: Outline, request = 'latest', packageName?: string): Entry {
  const { file } = outline;
  if (request === 'latest') {
    const released = requireReleases(outline);
    return (packageName && ofPackage(released, packageName)[0]) || released[0];
  }
  if (request.toLowerCase() === 'unreleased') {
    const pending = pendingEntry(outline);
    if (pending) return pending;
    throw new MissingVersion('There is no Unreleased section. Add the heading, or ask for a version.', { file });
  }
  const [entry, twin] = matchingEntries(outline, request, packageName);
  if (!entry) {
    const nearest = nearestVersions(outline, request);
    const hint = nearest.length > 0 ? `The nearest versions are ${nearest.join(', ')}.` : 'It has no releases.';
    throw new MissingVersion(`There is no section for "${request}". ${hint} Add one, or correct the tag.`, { file });
  }
  if (twin) {
    const fix = entry.label.name === twin.label.name ? 'Merge the two sections.' : 'Put the package name in the tag.';
    const reason = `"${request}" fits both this heading and the one on line ${twin.heading.line + 1}. ${fix}`;
    throw new TidingsError(reason, { file, line: entry.heading.line + 1 });
  }
  return entry;
}
