import { isYanked } from '../changelog/headings/titles.js';
import { cutShort } from '../notes/cut.js';
import type { RenderOptions } from '../notes/options.js';
import { renderSimple } from '../notes/simple.js';
import { addressOf } from '../repository/address.js';
import { notesToPublish } from '../repository/notes/candidate-notes.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { renderOptions } from '../repository/notes/rendering.js';
import type { Render } from './body.js';

/** A release does not show its section's heading, where the mark stands. */
export const YANKED_NOTICE = '**This release was yanked.**';

export async function textRenderer(text: string, options: RenderOptions): Promise<Render> {
  const simple = renderSimple(text, options);
  if (simple !== undefined)
    return (limit) => (simple.length <= limit ? simple : cutShort(simple, { ...options, limit }));
  const { renderGitHub } = await import('../notes/github.js');
  const whole = renderGitHub(text, options);
  return (limit) => (whole.length <= limit ? whole : renderGitHub(text, { ...options, limit, warn: undefined }));
}

/** `release` and `sync` share this, so that neither undoes what the other wrote. */
export async function sectionRenderer({ source, section }: Notes, tag: string): Promise<Render> {
  const text = await notesToPublish(source, section);
  const render = await textRenderer(text, renderOptions(source, section, (await addressOf(source.pkg))?.url, tag));
  if (!isYanked(section.heading.text) || /^.*\byanked\b/i.test(text)) return render;
  return (limit) => `${YANKED_NOTICE}\n\n${render(limit - YANKED_NOTICE.length - 2)}`.trimEnd();
}
