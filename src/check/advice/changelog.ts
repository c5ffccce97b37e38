import { styleOf } from '../../changelog/edit/style.js';
import { isOldestFirst, newestFirst } from '../../changelog/order.js';
import { type Outline, pendingSection, type Section } from '../../changelog/outline.js';
import { underHeading } from '../../changelog/parts.js';
import { headingDate } from '../../changelog/summary.js';
import { looksUnfinished } from '../../changelog/unfinished.js';
import { joinPath } from '../../files/paths.js';
import { PLACEHOLDER } from '../../fragments/change.js';
import { encodePath } from '../../notes/links.js';
import { codeSpan, fenced } from '../../notes/markups/markdown-syntax.js';
import { readChangelogFile } from '../../repository/notes/changelog-file.js';
import type { CheckedPackage } from '../packages.js';
import { tagsOfSections } from '../tagged.js';
import { editorUrl, newFileLink, type Occasion, titleForSample } from './occasion.js';

/** The section that new entries go in: a pending one, or the newest while it has neither a tag nor a date. */
async function openSection(
  { pkg }: CheckedPackage,
  outline: Outline,
  { changes }: Occasion,
): Promise<Section | undefined> {
  const [pending, [newest, older]] = [pendingSection(outline), newestFirst(outline)];
  if (pending || !newest) return pending;
  const tagOf = await tagsOfSections(pkg, changes, older ? [newest, older] : [newest]);
  // In a clone with no tags, every section would look open.
  const isNext = (tagOf(older) !== undefined || newest.wholePage) && !headingDate(outline, newest);
  return !tagOf(newest) && (isNext || looksUnfinished(outline, newest)) ? newest : undefined;
}

function whereToWrite(outline: Outline, open: Section | undefined): string {
  if (open?.wholePage) return 'at the end of its notes';
  if (open) return `under the heading ${codeSpan(open.heading.text)} on line ${open.heading.line + 1}`;
  const [first] = outline.sections;
  if (!first) return 'as a list item';
  const place = isOldestFirst(outline) ? 'at its end' : `above line ${first.heading.first + 1}`;
  return `under a new heading ${place}, since it has none for unreleased changes`;
}

/** `notes/v1.2.0.md` gives `notes/v1.2.1.md`. */
function pageAfter(path: string): string {
  return path.replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
}

/** For a package whose entries are typed into a changelog or a version's page. */
export async function changelogAdvice(target: CheckedPackage, occasion: Occasion): Promise<string[]> {
  const { pkg, changelog, pages } = target;
  const main = changelog === undefined ? undefined : await readChangelogFile(pkg, changelog);
  const { path = '', outline } = (main?.outline.sections.length ? main : (pages[0] ?? main)) ?? {};
  if (!outline) {
    const file = pkg.changelog ?? joinPath(pkg.base, 'CHANGELOG.md');
    const text = `# Changelog\n\n## Unreleased\n\n- ${titleForSample(occasion)?.text ?? PLACEHOLDER}\n`;
    return [`Start ${codeSpan(file)}, and tell users what changed:`, fenced(text), newFileLink(occasion, file, text)];
  }
  const style = styleOf(outline);
  const item = style.bullet + (titleForSample(occasion)?.text ?? PLACEHOLDER);
  const open = await openSection(target, outline, occasion);
  if (!open && outline.sections[0]?.wholePage) {
    const next = pageAfter(path);
    return [
      `Start the next version's notes, in a file such as ${codeSpan(next)}:`,
      fenced(item),
      newFileLink(occasion, next, `${item}\n`),
    ];
  }
  const lines =
    open || outline.sections.length === 0 ? [item] : underHeading(style.heading('Unreleased'), [item], style);
  const editor = editorUrl(occasion, 'edit');
  return [
    `Describe your change in ${codeSpan(path)}, ${whereToWrite(outline, open)}:`,
    fenced(lines.join('\n')),
    editor ? `[Edit it on your branch](${editor}/${encodePath(path)})` : '',
  ];
}
