import type { Element, Root } from 'hast';
import { notesOf } from '../../../changelog/body.js';
import { dateInNotes, summaryOf } from '../../../changelog/summary.js';
import { eachElement, element, firstContent, textOf } from '../../../notes/html/nodes.js';
import { printHtml } from '../../../notes/html-tree.js';
import { isBlank } from '../../../text/lines.js';
import { capitalise } from '../../../text/words.js';
import type { FeedEntry } from '../../feed.js';
import { isComparison, subtitleOf } from '../../heading.js';
import { markKinds, rankHeadings, URGENT_KINDS } from './kinds.js';

/** A release as HTML. Its tree is not kept, since a page may have tens of thousands. */
export interface PrintedRelease {
  entry: FeedEntry;
  html: string;
  urgent: string[];
}

const WORDS_BEFORE_A_DATE =
  /<\/?\w+>|\b(?:released?|published|date[ds]?|on|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b/gi;

/** A first line that only gives the date moves to the header. One that says more keeps the date to itself. */
function dateAndNotes({ outline, section, date, render }: FeedEntry): { date?: string; tree: Root } {
  const notes = notesOf(outline, section);
  const written = dateInNotes(outline, section);
  const headed = summaryOf(outline, section).date;
  if (!written?.iso || (headed && headed !== written.iso)) return { date, tree: render(notes) };
  const [first = '', second] = notes.split('\n', 2);
  const others = (first.slice(0, written.start) + first.slice(written.end)).replace(WORDS_BEFORE_A_DATE, '');
  const isUnderlined = outline.markup.scan([first, second ?? '']).headings[0]?.last === 1;
  const standsAlone = isUnderlined || isBlank(second) || /^(?:[-*+]|#+) /.test(second ?? '');
  const rest = notes.slice(isUnderlined ? `${first}\n${second}`.length : first.length);
  if (standsAlone && !/[\p{L}\d]/u.test(others)) return { date: written.iso, tree: render(rest.replace(/^\s*\n/, '')) };
  const tree = render(notes);
  // The line may be a comment, which is not shown.
  return { date: textOf(tree).includes(first.slice(written.start, written.end)) ? undefined : written.iso, tree };
}

function fitForPage({ tagName, properties }: Element): void {
  // What scrolls sideways has to be reached by the keyboard.
  if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0;
  if (tagName === 'img') Object.assign(properties, { alt: properties.alt ?? '', loading: 'lazy' });
}

function marksOf({ latest, prerelease, yanked }: FeedEntry, urgent: string[]): Element[] {
  const states = Object.entries({ latest, prerelease, yanked }).flatMap(([state, applies]) => (applies ? state : []));
  return [
    ...states.map((state) => element('span', { className: ['mark', state] }, [capitalise(state)])),
    ...urgent.map((kind) => element('span', { className: ['flag', kind] }, [capitalise(kind)])),
  ];
}

function linksOf({ link, headingLink }: FeedEntry): Element[] {
  const downloads = link?.includes('/releases/tag/') ? link : undefined;
  const target = headingLink();
  return [
    ...(target && target !== downloads
      ? [element('a', { href: target }, [isComparison(target) ? 'Compare' : 'Details'])]
      : []),
    ...(downloads ? [element('a', { href: downloads }, ['Downloads'])] : []),
  ];
}

function headerOf(entry: FeedEntry, date: string | undefined, urgent: string[]): Element {
  const [subtitle, links] = [subtitleOf(entry), linksOf(entry)];
  const parts = [
    element('h2', {}, [element('a', { href: `#${entry.anchor}` }, [entry.name])]),
    subtitle && element('span', { className: ['subtitle'] }, [subtitle]),
    ...marksOf(entry, urgent),
    element('span', { className: ['facts'] }, [
      date && element('time', { dateTime: date }, [date]),
      ...links.flatMap((link) => [' ', link]),
    ]),
  ];
  return element(
    'header',
    {},
    parts.flatMap((part) => (part ? [part, ' '] : [])),
  );
}

/** `rank` is the release's place among its package's versions, by which the script tells what came after one. */
export function printRelease(entry: FeedEntry, rank: number): PrintedRelease {
  const { date, tree } = dateAndNotes(entry);
  const content = tree.children.filter((node) => node.type !== 'doctype');
  const notes = element('div', { className: ['notes'] }, content);
  if (!firstContent(notes)) notes.children = [element('p', { className: ['empty'] }, ['No notes.'])];
  rankHeadings(notes);
  eachElement(notes, fitForPage);
  const kinds = markKinds(notes);
  const urgent = URGENT_KINDS.filter((kind) => kinds.has(kind));
  const { anchor, version, versions, packageName } = entry;
  const dataVersions = versions.length > 1 ? versions.join(',') : undefined;
  const facts = { id: anchor, dataVersion: version, dataVersions, dataPackage: packageName, dataRank: rank };
  const html = printHtml(element('article', facts, [headerOf(entry, date, urgent), '\n', notes]));
  return { entry, html, urgent };
}
