// The title, the header and the footer, with their placeholders filled in.

import { plainTitle } from '../changelog/headings/titles.js';
import type { ReleaseSummary } from '../changelog/summary.js';
import { TidingsError } from '../errors.js';
import { normalBody } from '../github/release-body.js';
import { BODY_LIMIT } from '../notes/cut.js';
import type { Package } from '../repository/model.js';
import { fill, nearMiss, unknownChoice } from '../text/words.js';
import { parseTag } from '../versions/tags.js';
import type { Frame, FrameText } from './body.js';
import type { ReleaseOptions } from './release-types.js';
import type { Subject } from './subject.js';

const PREVIOUS_TAG = 'previous-tag';
/** Generated notes may take half of a body, and the notes must have room too. */
const LONGEST_FRAME_TEXT = BODY_LIMIT / 10;

function placeholdersOf({ pkg, tag, version }: Subject, heading: ReleaseSummary | undefined): Record<string, string> {
  return {
    tag,
    version,
    date: heading?.date ?? '',
    title: heading ? plainTitle(heading.title) : tag,
    package: pkg.name ?? parseTag(tag)?.name ?? '',
  };
}

export function filledTitle(template: string, subject: Subject, heading: ReleaseSummary | undefined): string {
  const values = placeholdersOf(subject, heading);
  const unknown = Array.from(template.matchAll(/\{(\w+)\}/g), ([, name = '']) => name).find(
    (name) => !Object.hasOwn(values, name),
  );
  if (unknown) throw new TidingsError(unknownChoice('title placeholder', unknown, Object.keys(values)));
  return fill(template, values)
    .replace(/ ?\(\)/g, '')
    .trim();
}

/** A header may show code, such as `${HOME}` or `widget-{os}.zip`. So only a slip such as `{verison}` is refused. */
function requireNoSlip(what: string, template: string, known: string[], file: string | undefined): void {
  for (const [, name = ''] of template.matchAll(/(?<![${])\{([\w-]+)\}/g)) {
    const meant = known.includes(name) ? undefined : nearMiss(name, known);
    if (meant && (meant.length > 5 || meant === name.toLowerCase()))
      throw new TidingsError(unknownChoice(`${what} placeholder`, name, known), { file });
  }
}

async function filledFrameText(
  what: keyof Frame,
  given: string | undefined,
  subject: Subject,
  values: Record<string, string>,
): Promise<FrameText | undefined> {
  const { settings, settingsFile } = subject.pkg;
  const template = given ?? settings[what];
  if (template === undefined) return undefined;
  const isSetting = given === undefined;
  const file = isSetting ? settingsFile : undefined;
  requireNoSlip(what, template, [...Object.keys(values), PREVIOUS_TAG], file);
  const placeholder = `{${PREVIOUS_TAG}}`;
  const previous = template.includes(placeholder)
    ? await (await import('./previous-tag.js')).previousOnLine(subject)
    : undefined;
  // A first release has nothing to compare with, and half a link is worse than none.
  const lines = template.split('\n').filter((line) => previous !== undefined || !line.includes(placeholder));
  const pieces = lines.join('\n').split(placeholder);
  const text = normalBody(pieces.map((piece) => fill(piece, values)).join(previous));
  if (text.length <= LONGEST_FRAME_TEXT) return { text, isSetting };
  throw new TidingsError(`The ${what} is longer than ${LONGEST_FRAME_TEXT} characters. Link to a page instead.`, {
    file,
  });
}

export function namesPreviousTag({ settings }: Package, options: Pick<ReleaseOptions, keyof Frame>): boolean {
  return [options.header ?? settings.header, options.footer ?? settings.footer].join().includes(`{${PREVIOUS_TAG}}`);
}

/** The header and footer of a release: from the options, else from the settings. */
export async function frameOf(
  subject: Subject,
  heading: ReleaseSummary | undefined,
  { header, footer }: Pick<ReleaseOptions, keyof Frame>,
): Promise<Frame> {
  const values = placeholdersOf(subject, heading);
  return {
    header: await filledFrameText('header', header, subject, values),
    footer: await filledFrameText('footer', footer, subject, values),
  };
}
