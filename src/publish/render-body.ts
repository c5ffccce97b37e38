import type { Section } from '../changelog/outline.js';
import { cutShort } from '../notes/cut.js';
import { renderSimple } from '../notes/simple.js';
import { notesToPublish } from '../repository/notes/candidate-notes.js';
import { renderOptions } from '../repository/notes/rendering.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import type { Render } from './body.js';

/** `release` and `sync` share this, so that neither undoes what the other wrote. */
export async function releaseRenderer(
  source: NotesFile,
  section: Section,
  repositoryUrl: string | undefined,
  tag: string,
): Promise<Render> {
  const text = await notesToPublish(source, section);
  const options = renderOptions(source, section, repositoryUrl, tag);
  if (text === '') options.warn?.(`The section for ${tag} is empty.`);
  const simple = renderSimple(text, options);
  if (simple !== undefined)
    return (limit) => (simple.length <= limit ? simple : cutShort(simple, { ...options, limit }));
  const { renderGitHub } = await import('../notes/github.js');
  const whole = renderGitHub(text, options);
  return (limit) => (whole.length <= limit ? whole : renderGitHub(text, { ...options, limit, warn: undefined }));
}
