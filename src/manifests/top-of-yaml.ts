import type { Span } from '../files/located.js';
import { isVersionText } from './constants.js';
import type { Manifest } from './ecosystem.js';
import { findIn, type Sources } from './sources.js';

// Plain values at the top of a YAML manifest, found without the cost of loading the parser.

function topValue(sources: Sources, file: string, key: string): Span[] {
  const line = new RegExp(`^["']?${key}["']?[ \\t]*:[ \\t]+(?:&\\S+ +)?["']?(?<span>[^\\s"'#]+)`, 'm');
  return findIn(sources, file, line).slice(0, 1);
}

export function versionInYaml(sources: Sources, { file }: Pick<Manifest, 'file'>): Span[] {
  return topValue(sources, file, 'version').filter(isVersionText);
}

export function nameAndVersionInYaml(sources: Sources, file: string): Pick<Manifest, 'name' | 'version'> {
  return { name: topValue(sources, file, 'name')[0]?.value, version: versionInYaml(sources, { file })[0]?.value };
}
