import type { Element, ElementContent } from 'hast';
import { changeKind, isBareKind } from '../../../changelog/change-kinds.js';
import { type EntryMark, entryMarks } from '../../../changelog/entry-marks.js';
import { eachElement, element, isElement, textOf } from '../../../notes/html/nodes.js';

/** The kinds that a reader must not miss. They show beside the version and in the index. */
export const URGENT_KINDS = ['breaking', 'security'];

/** An entry with several marks is shown, and gathered, under the first of these. */
const BY_PRIORITY: EntryMark[] = ['breaking', 'security', 'removed'];
const MARKDOWN_MARKS = new Map(Object.entries({ strong: '**', b: '**', em: '*', i: '*', code: '`' }));

const LONGEST_LABEL = 50;
/** A paragraph such as **Fixes** heads a list as a heading does, and ranks below every heading. */
const LABEL_LEVEL = 7;
/** What a template's unused subsection holds. */
const NOTHING = /^\P{L}*(?:none|nothing|n\/a|no (?:\w+ ){0,3}changes)\P{L}*$/iu;
const DENIAL = /^\W*(?:no|not|non|without)\b/i;

/** The first word of an entry in a list that has no heading to give its kind. */
const LEADING_KIND = /^\W*(add(?:ed|s)?|feat(?:ure)?|new|(?:bug ?)?fix(?:e[sd])?|deprecated?)\b(?!-)/i;

function headingLevel(node: ElementContent): number | undefined {
  return node.type === 'element' && /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : undefined;
}

function isLabel(node: ElementContent): boolean {
  if (!isElement(node, 'p')) return false;
  const words = textOf(node).trim();
  const isBold = isElement(node.children[0], 'strong') && textOf(node.children[0]).trim() === words;
  if (words.length > LONGEST_LABEL || words.endsWith('.')) return false;
  return isBold || isBareKind(words) || (words.endsWith(':') && words.split(' ').length <= 3);
}

/** A long heading names one change, so it has a kind only if it says so as an entry would. */
function titleKind(title: string): string | undefined {
  if (DENIAL.test(title)) return undefined;
  const isKindsName = title.length <= LONGEST_LABEL || /^\W*breaking/i.test(title);
  const marks = entryMarks(title);
  const urgent = marks.find((mark) => URGENT_KINDS.includes(mark));
  return urgent ?? (isKindsName ? changeKind(title) : undefined) ?? marks[0];
}

/** Wraps each heading that names a kind of change, and what stands under it, in a section. */
function inSections(nodes: ElementContent[]): ElementContent[] {
  const top: ElementContent[] = [];
  let open: { level: number; section: Element }[] = [];
  for (const node of nodes) {
    const level = headingLevel(node) ?? (isLabel(node) ? LABEL_LEVEL : undefined);
    if (level) open = open.filter((outer) => outer.level < level);
    const siblings = open.at(-1)?.section.children ?? top;
    const kind = level && titleKind(textOf(node).trim());
    if (level && kind) {
      const section = element('section', { dataKind: kind }, [node]);
      open.push({ level, section });
      siblings.push(section);
    } else siblings.push(node);
  }
  return top;
}

/** An entry as `entryMarks` reads it: with its emphasis and code, and without the entries below it. */
function asMarkdown(node: ElementContent): string {
  if (node.type !== 'element') return textOf(node);
  if (node.tagName === 'ul' || node.tagName === 'ol' || node.tagName === 'pre') return ' ';
  const mark = MARKDOWN_MARKS.get(node.tagName) ?? '';
  return mark + node.children.map(asMarkdown).join('') + mark;
}

function isUnused({ children }: Element): boolean {
  const words = children.slice(1).map(textOf).join('');
  return words.length <= LONGEST_LABEL && NOTHING.test(words);
}

/** The kind that an entry's words give it. It may only be more pressing than that of the subsection around it. */
function entryKind(node: Element, around: string | undefined, found: Set<string>): string | undefined {
  const marks = entryMarks(asMarkdown(node)).filter((mark) => mark !== 'removed' || around !== 'documentation');
  for (const mark of marks) found.add(mark);
  const pressing = BY_PRIORITY.find((kind) => kind === around || marks.includes(kind));
  if (pressing || around || node.tagName !== 'li') return pressing;
  const leading = LEADING_KIND.exec(textOf(node).trim())?.[1];
  return leading && changeKind(leading);
}

function markEntries(nodes: ElementContent[], around: string | undefined, found: Set<string>): void {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    const { tagName, properties, children } = node;
    if (properties.dataKind && isUnused(node)) properties.dataKind = undefined;
    const entry = tagName === 'li' || tagName === 'p' ? entryKind(node, around, found) : undefined;
    if (entry && entry !== around) properties.dataKind = entry;
    const kind = properties.dataKind ? String(properties.dataKind) : undefined;
    if (kind) found.add(kind);
    const inner =
      tagName === 'li' ? children.filter((child) => isElement(child, 'ul') || isElement(child, 'ol')) : children;
    if (tagName !== 'p') markEntries(inner, kind ?? around ?? (tagName === 'li' ? 'entry' : undefined), found);
  }
}

/** Marks subsections and entries with their kind of change, and gives the kinds that it found. */
export function markKinds(notes: Element): Set<string> {
  const found = new Set<string>();
  notes.children = inSections(notes.children);
  markEntries(notes.children, undefined, found);
  return found;
}

/** A release is an h2, so its own headings start at h3. They skip no level, for screen readers. */
export function rankHeadings(notes: Element): void {
  let outer: number[] = [];
  eachElement(notes, (node) => {
    const level = headingLevel(node);
    if (!level) return;
    outer = [...outer.filter((other) => other < level), level];
    node.tagName = `h${Math.min(6, outer.length + 2)}`;
  });
}
