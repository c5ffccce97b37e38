import { cutAtBlock } from '../notes/cut.js';
import { BODY_LIMIT } from '../notes/github.js';
import { withUnixLineEnds } from '../text/lines.js';

const MARKER = '<!-- tidings: generated notes follow -->';
const GITHUB_OPENINGS = [
  '<!-- Release notes generated using',
  "## What's Changed",
  '## New Contributors',
  '**Full Changelog**',
];

/** Renders a release's own notes within a number of characters. */
export type Render = (limit: number) => string;

export function normalBody(body: string | null | undefined): string {
  return withUnixLineEnds(body ?? '')
    .replaceAll('\r', '')
    .trim();
}

/** The generated notes at the end of a published body, with their marker if they have one. */
export function generatedPart(body: string | null | undefined, ownNotes: string): string | undefined {
  const text = `\n${normalBody(body)}`;
  const marked = text.lastIndexOf(`\n${MARKER}`);
  if (marked >= 0 && !ownNotes.includes(MARKER)) return text.slice(marked + 1);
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

export function composeBody(render: Render, generated: string | undefined): string {
  if (generated === undefined) return render(BODY_LIMIT);
  return `${render(BODY_LIMIT - generated.length - 2)}\n\n${generated}`.trim();
}
