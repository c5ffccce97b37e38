import { TidingsError } from '../errors.js';
import { remembered } from '../remember.js';
import { groupBy } from '../text/words.js';
import { compareVersions, numbersOf, versionKey } from '../versions/compare.js';
import { parseTag } from '../versions/tags.js';
import { alsoStandsFor, rangeOf } from './headings/several-versions.js';
import { isOldestFirst, newestFirst } from './order.js';
import { type Outline, pendingSection, releasedSections, type Section } from './outline.js';
import { forEachPackage, nameInHeadings, ofPackage } from './package-sections.js';

/** The changelog has no section for what was asked. */
export class MissingVersion extends TidingsError {}

export class NoSection extends MissingVersion {}

export { isSamePackage } from './package-sections.js';

/** A package's released sections, the newest first. */
export function sectionsOfPackage(outline: Outline, name: string | undefined): Section[] {
  const released = newestFirst(outline);
  return ofPackage(outline, name === undefined ? released : released.flatMap(forEachPackage), name);
}

/** Only a package's name finds the further packages of a heading, so `v1.6.0` never gets `2.3.0 / glaze 1.6.0`. */
const withFurtherPackages = remembered(({ sections }: Outline) => sections.flatMap(forEachPackage));

const byVersionKey = remembered((sections: Section[]) => groupBy(sections, ({ label }) => versionKey(label.version)));

function preferring(sections: Section[], isBetter: (section: Section) => boolean): Section[] {
  const better = sections.filter(isBetter);
  return better.length > 0 ? better : sections;
}

/** `kiln 2.3.1 / glaze 1.6.0` only repeats the version that `kiln 2.3.0 / glaze 1.6.0` released. */
function withoutRepeats(outline: Outline, found: Section[]): Section[] {
  if (found.length < 2 || new Set(found.map(({ label }) => label.name)).size > 1) return found;
  const isJoint = ({ heading }: Section): boolean =>
    outline.sections.some((section) => section.heading === heading && forEachPackage(section).length > 1);
  if (!found.every(isJoint)) return found.filter((section) => !isJoint(section));
  const oldest = found.at(isOldestFirst(outline) ? 0 : -1);
  return found.filter(({ heading }) => heading.text === oldest?.heading.text);
}

/** Every section that a version or tag could mean, from the closest kind of match that finds any. */
export function matchingSections(outline: Outline, request: string, packageName?: string): Section[] {
  const tag = parseTag(request);
  const version = tag?.version ?? request;
  const name = tag?.name ?? packageName;
  const all = name === undefined ? outline.sections : withFurtherPackages(outline);
  const spelt = (text: string): Section[] => all.filter(({ label }) => label.version === text);
  const otherSpellings = (text: string): Section[] => byVersionKey(all).get(versionKey(text)) ?? [];
  // `v2.8.0` finds `2.8`. Not the reverse: `v2.8` is often a tag that moves with each patch.
  const short = version.replace(/^(\d+\.\d+)\.0(?![.\d]\d*$)/, '$1');
  const searches = [
    (): Section[] => spelt(version),
    // `3.2.0-RELEASE` is `3.2.0` before it is `3.2.0-stable`.
    (): Section[] =>
      otherSpellings(version).filter(({ label }) => version.toLowerCase() === label.version.toLowerCase()),
    (): Section[] => otherSpellings(version).filter(({ label }) => /^[\d.]+$/.test(label.version)),
    (): Section[] => otherSpellings(version),
    (): Section[] => otherSpellings(short),
    (): Section[] => all.filter(({ label }) => alsoStandsFor(label, version) || alsoStandsFor(label, short)),
  ];
  if (version !== request && spelt(request).length > 0) return spelt(request);
  for (const search of tag ? searches : searches.slice(0, 1)) {
    const found = ofPackage(outline, search(), name);
    const finished = preferring(found, ({ label }) => !label.pending);
    if (found.length > 0)
      return withoutRepeats(
        outline,
        preferring(finished, ({ label }) => !rangeOf(label)),
      );
  }
  return [];
}

function nearestVersions(outline: Outline, request: string, packageName?: string): string[] {
  const { version = request, name = packageName } = parseTag(request) ?? {};
  const named = ({ label }: Section): string => (label.name ? `${label.name} ${label.version}` : label.version);
  const isInHeadings = name !== undefined && nameInHeadings(outline, name) !== undefined;
  const released = isInHeadings ? sectionsOfPackage(outline, name) : releasedSections(outline);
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
  const { label } = (packageName && sectionsOfPackage(outline, packageName)[0]) || (newestFirst(outline)[0] ?? first);
  // By its name, so that a version that is there twice is refused.
  return findSection(outline, rangeOf(label)?.highest ?? label.version, label.name);
}

/** A section that several versions share, labelled with the one asked for, so that its tag and release get that number. */
function labelledAs(section: Section, request: string): Section {
  const { label } = section;
  const version = parseTag(request)?.version ?? request;
  const isLabelled = [label.version, `${label.version}.0`].some((spelt) => versionKey(spelt) === versionKey(version));
  const isShared = alsoStandsFor(label, version) || alsoStandsFor(label, version.replace(/\.0$/, ''));
  return isShared && !isLabelled ? { ...section, label: { ...label, version } } : section;
}

/** The one section for a version, a tag, `latest` or `Unreleased`. It never falls back to another. */
export function findSection(outline: Outline, request = 'latest', packageName?: string): Section {
  const { file } = outline;
  if (request === 'latest') {
    const released = requireSections(outline);
    return (packageName && ofPackage(outline, released.flatMap(forEachPackage), packageName)[0]) || released[0];
  }
  if (request.toLowerCase() === 'unreleased') {
    const pending = pendingSection(outline);
    if (pending) return pending;
    throw new MissingVersion('There is no Unreleased section. Add the heading, or ask for a version.', { file });
  }
  const [section, twin] = matchingSections(outline, request, packageName);
  if (!section) {
    const nearest = nearestVersions(outline, request, packageName);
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
