import { fill } from '../text/words.js';

/** The version in a tag that fits a template such as `core-v{version}`. */
export function versionByTemplate(template: string | undefined, tag: string, packageName = ''): string | undefined {
  if (template === undefined) return undefined;
  const [before = '', after = ''] = fill(template, { package: packageName }).split('{version}');
  const version = tag.slice(before.length, tag.length - after.length);
  return tag.startsWith(before) && tag.endsWith(after) && /^\d/.test(version) ? version : undefined;
}
