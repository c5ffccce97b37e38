import type { LineEdit } from '../../text/encoding.js';
import { isBlank } from '../../text/lines.js';
import { bodyOf, hasNotes } from '../body.js';
import { type Outline, pendingSection, releasedSections, type Section } from '../outline.js';
import { partLines, pendingBody, readParts, underHeading } from '../parts.js';
import { footerLinkEdits, pendingHeadingEdits, withComparisonsMoved } from './footer-links.js';
import { anchorsFor, pendingEdit, sectionEdit, topOf } from './insert.js';
import { type NewSection, newTitle } from './new-title.js';
import type { Style } from './style.js';

export interface Addition extends NewSection {
  tag: string;
  notes: string[];
  byDate?: boolean;
}

/** `1.3.0 (unreleased)` and `Next Release (TBD)` stand for one version. `Unreleased` is there for good. */
function isPlaceholder({ label, heading }: Section): boolean {
  return label.kind !== 'pending' || /next release|\bTB[AD]\b/i.test(heading.text);
}

function bodyEdit(outline: Outline, section: Section, lines: string[], style: Style): LineEdit {
  const { end } = pendingBody(outline, section);
  const touches = lines.length > 0 && !isBlank(outline.lines[end]);
  return { start: section.heading.last + 1, end, lines: [...underHeading([], lines, style), ...(touches ? [''] : [])] };
}

/** Leaves only the standing text under Unreleased. A link there to the commits since the last tag moves on. */
function emptyingEdits(outline: Outline, pending: Section, style: Style, { version, tag }: Addition): LineEdit[] {
  const moved = (line: string): string => withComparisonsMoved(outline, line, version, tag);
  if (hasNotes(outline, pending))
    return [bodyEdit(outline, pending, partLines(readParts(outline, pending).template, style).map(moved), style)];
  const { start, end } = pendingBody(outline, pending);
  return outline.lines
    .slice(start, end)
    .flatMap((line, index) =>
      moved(line) === line ? [] : { start: start + index, end: start + index + 1, lines: [moved(line)] },
    );
}

/** The edits that add a section, whose notes already hold any text from Unreleased. */
export function addSectionEdits(outline: Outline, style: Style, addition: Addition): LineEdit[] {
  const { version, tag, notes, byDate } = addition;
  const pending = pendingSection(outline);
  const linked =
    releasedSections(outline).length === 0 && pending?.heading.text.startsWith('[') && style.title.startsWith('{');
  const title = newTitle(outline, addition, linked ? style.title.replace('{version}', '[{version}]') : style.title);
  const block = underHeading(style.heading(title), notes, style);
  const anchors = anchorsFor(outline, version);
  if (pending && isPlaceholder(pending)) {
    const keepsAnchor = topOf(outline, pending) < pending.heading.first;
    const replacement = {
      start: pending.heading.first,
      end: bodyOf(outline, pending).end,
      lines: keepsAnchor ? block : [...anchors, ...block],
    };
    return [replacement, ...footerLinkEdits(outline, version, tag, false)];
  }
  const emptied = pending ? emptyingEdits(outline, pending, style, addition) : [];
  const insertion = sectionEdit(outline, version, [...anchors, ...block], byDate);
  return [
    ...pendingHeadingEdits(outline, version, tag),
    ...emptied,
    insertion,
    ...footerLinkEdits(outline, version, tag, true),
  ];
}

/** The edit that gives Unreleased these notes, and adds the section if there is none. */
export function setPendingEdit(outline: Outline, style: Style, notes: string[]): LineEdit {
  const pending = pendingSection(outline);
  if (pending) return bodyEdit(outline, pending, notes, style);
  const sample = outline.sections[0]?.heading.text ?? style.title;
  const title = outline.markup.name === 'markdown' && sample.startsWith('[') ? '[Unreleased]' : 'Unreleased';
  return pendingEdit(outline, underHeading(style.heading(title), notes, style));
}
