import { normalBody } from '../github/release-body.js';
import { BODY_LIMIT, cutAtBlock } from '../notes/cut.js';

const MARKER = '<!-- tidings: generated notes follow -->';
const END_OF_OWN = '<!-- tidings: end of the notes -->';
const GITHUB_OPENINGS = [
  '<!-- Release notes generated using',
  "## What's Changed",
  '## New Contributors',
  '**Full Changelog**',
];

/** Renders a release's own notes within a number of characters. */
export type Render = (limit: number) => string;

/** The generated notes at the end of a published body, with their marker if they have one. */
export function generatedPart(body: string | null | undefined, ownNotes: string): string | undefined {
  const text = `\n${normalBody(body)}`;
  const marked = text.lastIndexOf(`\n${MARKER}`);
  if (marked >= 0 && !ownNotes.includes(MARKER)) return text.slice(marked + 1);
  if (text.includes(`\n${END_OF_OWN}`))
    return text.slice(text.lastIndexOf(END_OF_OWN) + END_OF_OWN.length).trim() || undefined;
  // Whatever the changelog itself says does not open the generated notes.
  const starts = GITHUB_OPENINGS.flatMap((opening) => {
    const pieces = text.split(`\n${opening}`);
    const own = `\n${ownNotes}`.split(`\n${opening}`).length;
    return pieces.length > own ? pieces.slice(0, own).join(`\n${opening}`).length : [];
  });
  return starts.length > 0 ? text.slice(Math.min(...starts) + 1) : undefined;
}

export function markGenerated(notes: string): string {
  return `${MARKER}\n\n${cutAtBlock(normalBody(notes), BODY_LIMIT / 2)}`;
}

/** Notes that look generated get a mark at their end, or they would outlive a correction of the changelog. */
function ownPart(render: Render, limit: number): string {
  const text = render(limit);
  if (!GITHUB_OPENINGS.some((opening) => `\n${text}`.includes(`\n${opening}`))) return text;
  return `${render(limit - END_OF_OWN.length - 2)}\n\n${END_OF_OWN}`;
}

export function composeBody(render: Render, generated: string | undefined): string {
  if (generated === undefined) return ownPart(render, BODY_LIMIT);
  return `${ownPart(render, BODY_LIMIT - generated.length - 2)}\n\n${generated}`.trim();
}

/** Whether the old body has a line that the new one lacks. Tidings would not have written it, and it would be gone. */
export function losesText(before: string | null | undefined, after: string): boolean {
  const linesOf = (body: string | null | undefined): string[] =>
    normalBody(body)
      .split('\n')
      .map((line) => line.trim());
  const kept = new Set(['', MARKER, END_OF_OWN, ...linesOf(after)]);
  return linesOf(before).some((line) => !kept.has(line));
}
