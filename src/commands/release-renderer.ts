import { notesOf } from '../changelog/body.js';
import type { Entry } from '../changelog/outline.js';
import type { Render } from '../github/release-body.js';
import { renderGitHub } from '../notes/github.js';
import { renderOptions, type Source } from './source.js';

/** `release` and `sync` share this, so that neither undoes what the other wrote. */
export function releaseRenderer(source: Source, entry: Entry, repositoryUrl: string | undefined, tag: string): Render {
  const text = notesOf(source.outline, entry);
  const options = renderOptions(source, entry, repositoryUrl, tag);
  if (text === '') options.warn?.(`The section for ${tag} is empty.`);
  const whole = renderGitHub(text, options);
  return (limit) => (whole.length <= limit ? whole : renderGitHub(text, { ...options, limit, warn: undefined }));
}
