import { isSubsectionTitle } from '../../changelog/change-kinds.js';
import { versionPattern } from '../../changelog/edit/new-title.js';
import { readLabel } from '../../changelog/headings/labels.js';
import { isAboutVersion } from '../../changelog/headings/remarks.js';
import type { Heading } from '../../changelog/markups/markup.js';
import { COMMENT } from '../../changelog/markups/markup.js';
import type { Outline, Section } from '../../changelog/outline.js';
import { releasedSections } from '../../changelog/outline.js';
import { frontMatterLength, isBlank } from '../../text/lines.js';
import { compareVersions, isPrerelease, numbersOf } from '../../versions/compare.js';
import type { Package } from '../model.js';
import { readChangelogFile } from '../notes/changelog-file.js';
import { isTableOfContents } from '../notes/pointers.js';
import type { NotesFile } from './notes-source.js';
import type { PageName } from './page-names.js';
import { mayHold } from './page-names.js';

/** A file that is named for a version or a series. */
export interface Page extends PageName {
  path: string;
  isNamedByFolder?: boolean;
}

const USUAL_TITLE = /^\W*(?:change ?log|changes|release notes|what.s new|news)\W*$/i;
/** A page about how or when a version will come out, or whether it is fit to. */
const PLANNING =
  /\b(?:timeline|schedule|roadmap|checklist|release (?:plan|team|process|audit|readiness|review|runbook|verification|sign-?off|retrospective))\b/i;

function isUnseenLine({ lines, hidden, markup }: Outline, index: number): boolean {
  const line = lines[index] ?? '';
  return (
    isBlank(line) ||
    hidden[index] === COMMENT ||
    markup.anchor?.test(line) === true ||
    /^(?:\.\. |:[\w-]+:|\s+:)/.test(line)
  );
}

/** The headings at the very top that only say which page this is. */
function titlesOf(outline: Outline, version: string): Heading[] {
  const { headings, lines } = outline;
  const namesVersion = ({ text }: Heading): boolean =>
    versionPattern(numbersOf(version).slice(0, 2).join('.')).test(text) ||
    text.includes(numbersOf(version).slice(0, 3).join('.'));
  const standsAlone = (heading: Heading): boolean =>
    heading.level === 1 &&
    outline.markup.name === 'markdown' &&
    !isSubsectionTitle(heading.text) &&
    headings.every((other) => other === heading || other.level > 1);
  // `## Breaking changes in 1.2` above `## Fixes` is one subsection among others.
  const isSubsection = (heading: Heading): boolean =>
    /^\W*(?:breaking|deprecat|fix|bug|security|new features)/i.test(heading.text) &&
    headings.some((other) => other !== heading && other.level <= heading.level);
  const titles: Heading[] = [];
  let line = frontMatterLength(lines);
  for (const heading of headings) {
    while (line < heading.first && isUnseenLine(outline, line)) line++;
    const isTitle =
      titles.length === 0
        ? (namesVersion(heading) && !isSubsection(heading)) || USUAL_TITLE.test(heading.text) || standsAlone(heading)
        : isOwnHeading(heading, version);
    // Below a title such as "Changelog", the text above the version's own heading is the same on every page.
    const followsPreamble = titles.length === 1 && USUAL_TITLE.test(titles[0]?.text ?? '');
    if (!isTitle || (line < heading.first && !followsPreamble)) break;
    titles.push(heading);
    line = heading.last + 1;
  }
  return titles;
}

function isOwnHeading({ text }: Heading, version: string): boolean {
  const label = readLabel(text);
  return label !== undefined && compareVersions(label.version, version) === 0 && !isAboutVersion(label);
}

/** In plain text the title is a first line that holds only the version. */
function plainTitleOf(outline: Outline, version: string): Heading | undefined {
  const first = outline.sections[0]?.heading;
  return first && isOwnHeading(first, version) && outline.lines.slice(0, first.first).every(isBlank)
    ? first
    : undefined;
}

function wholePage(outline: Outline, version: string): Section {
  const { lines } = outline;
  const above = frontMatterLength(lines);
  const title = titlesOf(outline, version).at(-1) ?? plainTitleOf(outline, version);
  const said = title && readLabel(title.text);
  const date = /^date\s*[:=]\s*["']?(\d{4}-\d\d-\d\d)/m.exec(lines.slice(0, above).join('\n'))?.[1];
  // Some projects carry the older sections along below the new one.
  const older = releasedSections(outline).find(
    ({ heading, label }) =>
      title &&
      heading.line > title.line &&
      heading.level === title.level &&
      label.lead === said?.lead &&
      compareVersions(label.version, version) < 0,
  );
  return {
    heading: title ?? { text: version, level: 0, line: 0, first: above - 1, last: above - 1 },
    label: {
      kind: 'dotted',
      version,
      lead: '',
      rest: `${said?.rest ?? ''} ${date ?? ''}`.trimEnd(),
      pending: said?.pending,
    },
    limit: older?.heading.first ?? lines.length,
    last: true,
    wholePage: true,
  };
}

/**
 * A page for a series has sections as any changelog does. A page for one version is a single section.
 * Undefined for a page that holds no notes, such as a table of contents.
 */
export function outlineOfPage(outline: Outline, page: Page): Outline | undefined {
  if (isTableOfContents(outline) || outline.headings.slice(0, 2).some(({ text }) => PLANNING.test(text)))
    return undefined;
  const parts = numbersOf(page.version).length;
  const isFuller = ({ label }: Section): boolean =>
    mayHold(page, label.version) &&
    (parts < 3
      ? numbersOf(label.version).length > parts || isPrerelease(label.version) !== isPrerelease(page.version)
      : (numbersOf(label.version)[2] ?? 0) > (numbersOf(page.version)[2] ?? 0) && outline.sections.length > 1);
  const [title] = titlesOf(outline, page.version);
  const hasSections = outline.sections.some((section) => (parts > 2 || section.heading !== title) && isFuller(section));
  if (page.isSeries || hasSections) return outline;
  // A page that was copied from the one before and still has its title may have its notes too.
  const titleVersion = (title && readLabel(title.text)?.version) ?? page.version;
  if (numbersOf(titleVersion).length === parts && !mayHold(page, titleVersion)) return undefined;
  // The title of `1.2.md` may say that it is about 1.2.0, or a later patch.
  const titled = outline.sections.find((section) => parts < 3 && section.heading === title && isFuller(section));
  if (parts === 1 && !titled && !(title && isOwnHeading(title, page.version))) return undefined;
  return { ...outline, sections: [wholePage(outline, titled?.label.version ?? page.version)] };
}

export async function readPage(pkg: Package, page: Page, why: string): Promise<NotesFile[]> {
  const file = await readChangelogFile(pkg, page.path);
  const outline = outlineOfPage(file.outline, page);
  return outline ? [{ pkg, path: file.path, outline, why }] : [];
}
