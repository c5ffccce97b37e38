// The release pull request's title and description.

import type { CutPlan } from '../cut/plan.js';
import { located } from '../errors.js';
import { findingText } from '../inspect/report.js';
import type { Finding } from '../inspect/rule.js';
import { renderGitHub } from '../notes/github.js';
import { literal } from '../notes/markups/markdown-syntax.js';
import { parseMarkdown } from '../notes/remark.js';
import { descend, replacing, type Splice, spanOf, spliced } from '../notes/splices.js';
import { addressOf } from '../repository/address.js';
import { notesToPublish } from '../repository/notes/candidate-notes.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { renderOptions } from '../repository/notes/rendering.js';
import { plural } from '../text/words.js';

/** One package's release, as the pull request's branch has it. */
export interface ProposedRelease {
  name?: string;
  previous?: string;
  version: string;
  tag: string;
  why: string;
  /** A section, or in a layout with no changelog its text. */
  notes: Notes | string;
}

export interface Description {
  head: string;
  releases: ProposedRelease[];
  findings: Finding[];
  /** Why the branch is no longer rebuilt, and what to do. */
  frozen?: string;
}

const TITLE_LIMIT = 255;
const LEAST_NOTES = 400;
const MOST_FINDINGS = 20;
/** Changing headings and keywords makes a text a little longer. */
const SLACK = 0.9;
const NOTES_DEPTH = 3;

/** `fixes #12`, `**Closes:** acme/widget#12` or `resolved [#12](…)`. Merging the pull request would close that issue. */
const CLOSING_KEYWORD = new RegExp(
  String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)\b[:*_]*(?:[ \t]+\n?|\n)?[ \t]*` +
    String.raw`(?=[\[<*_]*(?:(?:[\w.-]+/[\w.-]+)?#\d|GH-\d|https?://\S+/(?:issues|pull)/\d)|\[[^\]\n]*\]\(\S+/issues/\d)`,
  'gi',
);

export function pullTitle({ message }: CutPlan): string {
  return message.replace(/\n.*/s, '').slice(0, TITLE_LIMIT);
}

/** Puts the notes' headings below the release's, and a word between a closing keyword and its issue. Code stays as it is. */
function fitted(notes: string): string {
  const nodes = Array.from(descend(parseMarkdown(notes)), ([node]) => node);
  const headings = nodes.filter((node) => node.type === 'heading');
  const shift = NOTES_DEPTH - Math.min(...headings.map(({ depth }) => depth));
  const reheaded = headings.flatMap((heading): Splice[] => {
    const [[start, end], first, last] = [spanOf(heading), heading.children[0], heading.children.at(-1)];
    if (!first || !last) return [];
    const text = `${'#'.repeat(Math.min(6, heading.depth + shift))} `;
    return [
      { start, end: spanOf(first)[0], text },
      { start: spanOf(last)[1], end, text: '' },
    ];
  });
  const code = nodes.filter(({ type }) => type === 'code' || type === 'inlineCode').map(spanOf);
  const reworded = replacing(notes, [0, notes.length], CLOSING_KEYWORD, ({ 0: keyword, index }) =>
    code.some(([start, end]) => start <= index && index < end) ? undefined : `${keyword.trimEnd()} issue `,
  );
  return spliced(
    notes,
    [...reheaded, ...reworded].sort((a, b) => a.start - b.start),
    [0, notes.length],
  );
}

async function notesText({ notes }: ProposedRelease, head: string, limit: number): Promise<string> {
  const text = typeof notes === 'string' ? notes : await notesToPublish(notes.source, notes.section);
  if (limit < LEAST_NOTES && text.length > limit) return '';
  const options =
    typeof notes === 'string'
      ? {}
      : renderOptions(notes.source, notes.section, (await addressOf(notes.source.pkg))?.url, head);
  return fitted(renderGitHub(text, { ...options, quietMentions: true, limit, warn: undefined }));
}

/** A name with `@` stands in code, so that it notifies nobody. */
const inCode = (text: string): string => `\`${text.replaceAll('`', '').replaceAll('|', '\\|')}\``;
const sentence = (text: string): string =>
  fitted(
    text
      .split(/(\S*@\S+|https?:\S+)/)
      .map((part, index) => (index % 2 === 0 ? literal(part) : part.includes('@') ? inCode(part) : part))
      .join(''),
  ).replaceAll('\n', ' ');

function versionTable(releases: ProposedRelease[], limit: number): string {
  const named = releases.some(({ name }) => name);
  const row = (name: string, ...cells: string[]): string => `| ${[...(named ? [name] : []), ...cells].join(' | ')} |`;
  const rows = releases.map(({ name, previous, version, why }) =>
    row(
      name ? inCode(name) : 'The root',
      previous ?? 'None',
      `**${version}**`,
      sentence(why).replace(/(?<!\\)\|/g, '\\|'),
    ),
  );
  const shown = rows.join('\n').length <= limit ? rows : rows.join('\n').slice(0, limit).split('\n').slice(0, -1);
  const more = shown.length < rows.length ? [`\nAnd ${rows.length - shown.length} more.`] : [];
  return [row('Package', 'From', 'To', 'Why'), row('---', '---', '---', '---'), ...shown, ...more].join('\n');
}

function findingList(findings: Finding[]): string | false {
  const items = findings
    .slice(0, MOST_FINDINGS)
    .map((finding) => `- ${sentence(located(findingText(finding), finding))}`);
  const more =
    findings.length > MOST_FINDINGS
      ? [`- And ${plural(findings.length - MOST_FINDINGS, 'other')}, in the run's log.`]
      : [];
  return findings.length > 0 && `**Look at this before you merge:**\n\n${[...items, ...more].join('\n')}`;
}

function howToChange({ releases, head }: Description): string {
  const name = releases.length > 1 ? releases.find((release) => release.name)?.name : undefined;
  const forOne = name ? `, or ${inCode(`${name}@2.0.0`)} for one package` : '';
  return `<details><summary>How to change the version or the text</summary>

- **The version:** start the workflow by hand with \`version\` set to \`major\`, \`minor\`, \`patch\` or a version${forOne}. Set \`pre\` to \`rc\` for a prerelease, and \`version\` to \`final\` to end one. Later pushes keep your choice. Do not change the version in the heading alone.
- **The text:** edit the pending entries on the base branch, or commit to the changelog on ${inCode(head)}. The branch is rebuilt as changes land, and your commits are kept.
- Edits to this description are overwritten.

</details>`;
}

export async function pullBody(description: Description, limit: number): Promise<string> {
  const { releases, findings, frozen, head } = description;
  const [only, second] = releases;
  const opening = [
    `Merge this to release ${only && !second ? inCode(only.tag) : plural(releases.length, 'package')}.`,
    frozen && `> [!WARNING]\n> ${sentence(frozen)}`,
    versionTable(releases, limit / 2),
    findingList(findings),
    howToChange(description),
  ]
    .filter(Boolean)
    .join('\n\n');
  const parts = [opening];
  let room = limit - opening.length;
  // What a short section leaves of its share goes to those after it.
  for (const [index, release] of releases.entries()) {
    const heading = `## ${inCode(release.tag)}\n\n`;
    const share = Math.floor((room / (releases.length - index) - heading.length) * SLACK);
    const part = `${heading}${await notesText(release, head, share)}`.trimEnd();
    if (part.length + 2 > room) continue;
    parts.push(part);
    room -= part.length + 2;
  }
  return parts.join('\n\n').slice(0, limit);
}
