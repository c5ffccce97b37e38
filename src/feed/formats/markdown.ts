import { notesOf } from '../../changelog/body.js';
import { definitionsOf, labelKey } from '../../changelog/definitions.js';
import { readLabel } from '../../changelog/headings/labels.js';
import { plainTitle } from '../../changelog/headings/titles.js';
import type { Outline } from '../../changelog/outline.js';
import { headingLines } from '../../changelog/select.js';
import { summaryOf } from '../../changelog/summary.js';
import { borrowedDefinitions } from '../../notes/adapt.js';
import { renderGitHub } from '../../notes/github.js';
import { isBlank, splitLines } from '../../text/lines.js';
import type { FeedFormat, Placed } from '../feed.js';

interface Listed extends Placed {
  packageName?: string;
}

function sectionText({ outline, section, packageName }: Listed): string {
  const { markup, lines } = outline;
  const { heading, label, wholePage } = section;
  const notes = notesOf(outline, section);
  const isMarkdown = markup.name === 'markdown';
  const lacksPackage = packageName !== undefined && packageName !== label.name;
  if (isMarkdown && !lacksPackage && !wholePage) {
    const gap = isBlank(lines[heading.last + 1]) ? [''] : [];
    return [...headingLines(outline, section), ...gap, notes].join('\n').trimEnd();
  }
  const { date, yanked } = summaryOf(outline, section);
  const parts = [packageName, label.version, date && `- ${date}`, yanked && '[YANKED]'];
  const title = lacksPackage || wholePage ? parts.filter(Boolean).join(' ') : plainTitle(heading.text);
  const options = { markup: markup.name, definitions: definitionsOf(outline), limit: Infinity };
  return `## ${title}\n\n${isMarkdown ? notes : renderGitHub(notes, options)}`.trimEnd();
}

/** Gives the links that use a label, and its definition, a label with this suffix. */
function relabelled(text: string, label: string, suffix: string): string {
  return text.replace(/(?<=(\])?)\[([^[\]]+)\](?:\[\]|(?![([]))(?=(:)?)/g, (whole, afterText, written, defines) => {
    if (labelKey(written) !== label) return whole;
    const keepsText = !afterText && !defines && !label.startsWith('^');
    return `${keepsText ? `[${written}]` : ''}[${written}${suffix}]`;
  });
}

/** These releases as their changelogs have them, with the link definitions that they use and no preamble. */
export function releasesAsMarkdown(releases: Listed[]): string {
  const used = new Map<string, string>();
  const sections = releases.map((release, index) => {
    const { outline } = release;
    let text = sectionText(release);
    if (outline.markup.name !== 'markdown') return text;
    for (const [label, source] of borrowedDefinitions(text, definitionsOf(outline))) {
      // Two files may give one label to different addresses.
      const suffix = (used.get(label) ?? source) === source ? '' : `-${index + 1}`;
      if (suffix) text = relabelled(text, label, suffix);
      used.set(label + suffix, suffix ? relabelled(source, label, suffix) : source);
    }
    return text;
  });
  const text = sections.join('\n\n');
  const written = new Set(text.split('\n'));
  const definitions = [...used.values()].filter((source) => !written.has(source.split('\n')[0] ?? ''));
  return `${[text, definitions.join('\n')].filter(Boolean).join('\n\n')}\n`;
}

/** The heading that a package's release gets here, whatever the package is called. */
const NAMED_RELEASE = /^## \S+ \d+\.\d\S*(?: - [\d-]{10})?(?: \[YANKED\])?$/;

/** A feed opens with a release. One line that is no title is taken for a placeholder. */
function isForeign(text: string, path: string, outlines: Outline[]): boolean {
  const [first, second] = splitLines(text.slice(0, 2000)).filter((line) => !isBlank(line));
  const hasHeading = ({ lines, sections }: Outline): boolean =>
    sections.some(({ heading }) => lines[heading.first] === first);
  if (first === undefined || outlines.some(hasHeading)) return false;
  if (/(?:^|\/)(?:readme|license)\b/i.test(path)) return true;
  if (NAMED_RELEASE.test(first)) return false;
  const isHeading = first.startsWith('#') || /^[-=]{3}/.test(second ?? '');
  const label = readLabel(first.replace(/^#+ */, ''));
  return label && (isHeading || !label.name) ? false : isHeading || second !== undefined;
}

export const markdownFeed: FeedFormat = {
  name: 'Markdown',
  names: /\.(?:md|markdown)$/i,
  limit: 20,
  isForeign,
  write: ({ entries }) => releasesAsMarkdown(entries),
};
