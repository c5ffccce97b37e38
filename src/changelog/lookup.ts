import { TidingsError } from '../errors.js';
import { remembered } from '../remember.js';
import { groupBy, nameKey } from '../text/words.js';
import { compareVersions, numbersOf, versionKey } from '../versions/compare.js';
import { parseTag } from '../versions/tags.js';
import { alsoNamed, alsoStandsFor, rangeOf } from './headings/several-versions.js';
import { newestFirst } from './order.js';
import { type Outline, pendingSection, releasedSections, type Section } from './outline.js';

/** The changelog has no section for what was asked. */
export class MissingVersion extends TidingsError {}

export class NoSection extends MissingVersion {}

/** `@scope/core`, `packages/core` and `Core` name one package. */
export function isSamePackage(a: string, b: string): boolean {
  const short = (name: string): string => nameKey(name.slice(name.lastIndexOf('/') + 1));
  return nameKey(a) === nameKey(b) || (a.includes('/') !== b.includes('/') && short(a) === short(b));
}

function ofPackage(sections: Section[], name: string | undefined): Section[] {
  const unnamed = sections.filter(({ label }) => label.name === undefined);
  if (name === undefined) return unnamed.length > 0 ? unnamed : sections;
  const named = sections.filter(({ label }) => label.name !== undefined && isSamePackage(label.name, name));
  return named.length > 0 ? named : unnamed;
}

/** In a changelog that packages share, those whose heading has this name. Elsewhere, all. */
export function sectionsOfPackage(sections: Section[], name: string | undefined): Section[] {
  return ofPackage(sections, name);
}

const byVersionKey = remembered(({ sections }: Outline) => groupBy(sections, ({ label }) => versionKey(label.version)));

function otherSpellings(outline: Outline, version: string): Section[] {
  return byVersionKey(outline).get(versionKey(version)) ?? [];
}

function preferring(sections: Section[], isBetter: (section: Section) => boolean): Section[] {
  const better = sections.filter(isBetter);
  return better.length > 0 ? better : sections;
}

/** Every section that a version or tag could mean, from the closest kind of match that finds any. */
export function matchingSections(outline: Outline, request: string, packageName?: string): Section[] {
  const tag = parseTag(request);
  const version = tag?.version ?? request;
  const spelt = (text: string): Section[] => outline.sections.filter(({ label }) => label.version === text);
  // `v2.8.0` finds `2.8`. Not the reverse: `v2.8` is often a tag that moves with each patch.
  const short = version.replace(/^(\d+\.\d+)\.0(?![.\d]\d*$)/, '$1');
  const searches = [
    (): Section[] => spelt(version),
    (): Section[] => otherSpellings(outline, version),
    (): Section[] => otherSpellings(outline, short),
    (): Section[] =>
      outline.sections.filter(({ label }) => alsoStandsFor(label, version) || alsoStandsFor(label, short)),
  ];
  if (version !== request && spelt(request).length > 0) return spelt(request);
  for (const search of tag ? searches : searches.slice(0, 1)) {
    const found = ofPackage(search(), tag?.name ?? packageName);
    const finished = preferring(found, ({ label }) => !label.pending);
    if (found.length > 0) return preferring(finished, ({ label }) => !rangeOf(label));
  }
  return [];
}

function nearestVersions(outline: Outline, request: string): string[] {
  const version = parseTag(request)?.version ?? request;
  const named = ({ label }: Section): string => (label.name ? `${label.name} ${label.version}` : label.version);
  const released = releasedSections(outline);
  if (numbersOf(version).length === 0) return released.slice(0, 4).map(named);
  const sorted = released.toSorted((a, b) => compareVersions(b.label.version, a.label.version));
  const below = sorted.findIndex(({ label }) => compareVersions(label.version, version) <= 0);
  const start = Math.max(0, (below < 0 ? sorted.length : below) - 2);
  return sorted.slice(start, start + 4).map(named);
}

function isFilled(sections: Section[]): sections is [Section, ...Section[]] {
  return sections.length > 0;
}

export function requireSections(outline: Outline): [Section, ...Section[]] {
  const released = releasedSections(outline);
  if (isFilled(released)) return released;
  const reason = 'No release was found. Add a heading such as "## 1.0.0", or describe yours with version-format.';
  throw new NoSection(reason, { file: outline.file });
}

/** What a tag or release is made for when no version is named. `latest` is the file's first, as in the tools we replace. */
export function newestSection(outline: Outline, packageName?: string): Section {
  const [first] = requireSections(outline);
  const released = newestFirst(outline);
  const { label } = (packageName && ofPackage(released, packageName)[0]) || (released[0] ?? first);
  // By its name, so that a version that is there twice is refused.
  return findSection(outline, rangeOf(label)?.highest ?? label.version, label.name);
}

/** A section that several versions share, labelled with the one asked for, so that its tag and release get that number. */
function labelledAs(section: Section, request: string): Section {
  const { label } = section;
  const version = parseTag(request)?.version ?? request;
  const isOwn = [label.version, `${label.version}.0`].some((own) => versionKey(own) === versionKey(version));
  const isShared = label.struck !== undefined || rangeOf(label) !== undefined || alsoNamed(label).length > 0;
  return isShared && !isOwn ? { ...section, label: { ...label, version } } : section;
}

/** The one section for a version, a tag, `latest` or `Unreleased`. It never falls back to another. */
export function findSection(outline: Outline, request = 'latest', packageName?: string): Section {
  const { file } = outline;
  if (request === 'latest') {
    const released = requireSections(outline);
    return (packageName && ofPackage(released, packageName)[0]) || released[0];
  }
  if (request.toLowerCase() === 'unreleased') {
    const pending = pendingSection(outline);
    if (pending) return pending;
    throw new MissingVersion('There is no Unreleased section. Add the heading, or ask for a version.', { file });
  }
  const [section, twin] = matchingSections(outline, request, packageName);
  if (!section) {
    const nearest = nearestVersions(outline, request);
    const hint = nearest.length > 0 ? `The nearest versions are ${nearest.join(', ')}.` : 'It has no releases.';
    throw new MissingVersion(`There is no section for "${request}". ${hint} Add one, or correct the tag.`, { file });
  }
  if (twin) {
    const fix = section.label.name === twin.label.name ? 'Merge the two sections.' : 'Put the package name in the tag.';
    const reason = `"${request}" fits both this heading and the one on line ${twin.heading.line + 1}. ${fix}`;
    throw new TidingsError(reason, { file, line: section.heading.line + 1 });
  }
  return labelledAs(section, request);
}
