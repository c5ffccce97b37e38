// A release's body is a header, the notes, GitHub's generated notes and a footer. Comments mark where one part ends,
// so that a later run can replace one and keep the others.

import { normalBody } from '../github/release-body.js';
import { BODY_LIMIT, cutAtBlock } from '../notes/cut.js';

const GENERATED_MARK = '<!-- tidings: generated notes follow -->';
const END_OF_NOTES = '<!-- tidings: end of the notes -->';
const HEADER_MARK = /^<!-- tidings: end of the header( from the settings)? -->$/;
const FOOTER_MARK = /^<!-- tidings: footer( from the settings)? follows -->$/;
const GITHUB_OPENINGS = [
  '<!-- Release notes generated using',
  "## What's Changed",
  '## New Contributors',
  '**Full Changelog**',
];

/** Renders a release's notes within a number of characters. */
export type Render = (limit: number) => string;

export interface FrameText {
  text: string;
  /** False when an input or a flag gave it. */
  isSetting: boolean;
}

export interface Frame {
  header?: FrameText;
  footer?: FrameText;
}

/** What is to go in a body. */
export interface BodyParts {
  /** Without it, the release keeps the text that it has. */
  render?: Render;
  frame: Frame;
}

export function isMark(line: string): boolean {
  return line === GENERATED_MARK || line === END_OF_NOTES || HEADER_MARK.test(line) || FOOTER_MARK.test(line);
}

/** A published body's header and footer, and the text between them. */
export function splitBody(body: string | null | undefined): Frame & { text: string } {
  const lines = normalBody(body).split('\n');
  const top = lines.findIndex((line) => HEADER_MARK.test(line));
  const bottom = lines.findLastIndex((line, index) => index > top && FOOTER_MARK.test(line));
  const between = (start: number, end?: number): string => lines.slice(start, end).join('\n').trim();
  const marked = (mark: number, text: string): FrameText | undefined =>
    mark < 0 ? undefined : { text, isSetting: lines[mark]?.includes('settings') === true };
  return {
    header: marked(top, between(0, top)),
    text: between(top + 1, bottom < 0 ? undefined : bottom),
    footer: marked(bottom, between(bottom + 1)),
  };
}

/** The generated notes at the end of a published text, with their mark if they have one. */
function generatedPart(published: string, notes: string): string | undefined {
  const text = `\n${published}`;
  const marked = text.lastIndexOf(`\n${GENERATED_MARK}`);
  if (marked >= 0 && !notes.includes(GENERATED_MARK)) return text.slice(marked + 1);
  if (text.includes(`\n${END_OF_NOTES}`))
    return text.slice(text.lastIndexOf(END_OF_NOTES) + END_OF_NOTES.length).trim() || undefined;
  // If the changelog itself says "## What's Changed" once, only a second one opens the generated notes.
  const starts = GITHUB_OPENINGS.flatMap((opening) => {
    const pieces = text.split(`\n${opening}`);
    const inNotes = `\n${notes}`.split(`\n${opening}`).length;
    return pieces.length > inNotes ? pieces.slice(0, inNotes).join(`\n${opening}`).length : [];
  });
  return starts.length > 0 ? text.slice(Math.min(...starts) + 1) : undefined;
}

export function hasGeneratedNotes(existing: string | null | undefined, { render }: BodyParts): boolean {
  return generatedPart(splitBody(existing).text, render?.(BODY_LIMIT) ?? '') !== undefined;
}

/** Text that quotes a header's or footer's mark, as in a code block, must not be split there by the next run. */
function withoutFrameMarks(text: string): string {
  return text.replace(/^<!-- (?=tidings: (?:end of the header|footer))/gm, '<!--\t');
}

/** Notes that look generated get a mark at their end, or they would outlive a correction of the changelog. */
function markedNotes(render: Render, limit: number): string {
  const text = render(limit);
  if (!GITHUB_OPENINGS.some((opening) => `\n${text}`.includes(`\n${opening}`))) return text;
  return `${render(limit - END_OF_NOTES.length - 2)}\n\n${END_OF_NOTES}`;
}

/** `sync` and a job without the input do not know what an input gave, so that stays until another input replaces it. */
function frameText(wanted: FrameText | undefined, existing: FrameText | undefined): FrameText | undefined {
  const chosen = [wanted, existing].find((candidate) => candidate?.isSetting === false) ?? wanted;
  return chosen?.text ? { ...chosen, text: withoutFrameMarks(chosen.text) } : undefined;
}

function joined(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** The body that a release should have. Only the notes are cut to fit. `newlyGenerated` is what GitHub just generated. */
export function composeBody(existing: string | null | undefined, parts: BodyParts, newlyGenerated?: string): string {
  const { render, frame } = parts;
  const old = splitBody(existing);
  const [header, footer] = [frameText(frame.header, old.header), frameText(frame.footer, old.footer)];
  const from = ({ isSetting }: FrameText): string => (isSetting ? ' from the settings' : '');
  const top = header && joined(header.text, `<!-- tidings: end of the header${from(header)} -->`);
  const bottom = footer && joined(`<!-- tidings: footer${from(footer)} follows -->`, footer.text);
  const generated =
    newlyGenerated === undefined
      ? render && generatedPart(old.text, render(BODY_LIMIT))
      : joined(GENERATED_MARK, cutAtBlock(normalBody(newlyGenerated), BODY_LIMIT / 2));
  const room = [top, generated, bottom].reduce((left, part) => left - (part ? part.length + 2 : 0), BODY_LIMIT);
  const notes = render ? markedNotes(render, room) : cutAtBlock(old.text, room);
  return joined(top, withoutFrameMarks(notes), generated, bottom).trim();
}
