import type { Span } from '../../files/located.js';
import { isVersionText } from '../constants.js';
import type { Ecosystem } from '../ecosystem.js';
import type { Sources } from '../sources.js';
import { findIn } from '../sources.js';
import { spellingThatAccepts } from '../spelling.js';

function descriptionField(sources: Sources, file: string, name: string): Span[] {
  return findIn(sources, file, new RegExp(`^${name}:\\s*(?<span>\\S+)`, 'm')).slice(0, 1);
}

export const r: Ecosystem = {
  name: 'R',
  manifests: /^DESCRIPTION$/,
  spelling: spellingThatAccepts(/^\d+(?:[.-]\d+)+$/, '1.3.0, which is numbers alone'),
  read: (sources, file) => {
    const [name] = descriptionField(sources, file, 'Package');
    return name && { name: name.value, version: descriptionField(sources, file, 'Version')[0]?.value };
  },
  versions: (sources, { file }) => descriptionField(sources, file, 'Version').filter(isVersionText),
};
