import { linkedTagPrefix } from '../../changelog/edit/footer-links.js';
import { matchingSections } from '../../changelog/lookup.js';
import type { Outline } from '../../changelog/outline.js';
import { joinPath } from '../../files/paths.js';
import { isFile } from '../../files/read.js';
import { fill } from '../../text/words.js';
import { compareVersions } from '../../versions/compare.js';
import type { VersionTag } from '../../versions/tags.js';
import { parseTag, tagsByVersion } from '../../versions/tags.js';
import type { Package } from '../model.js';
import { isOwnName, ownNames } from '../packages/names.js';
import { hasSiblings, isMember } from '../packages/neighbours.js';

/** How a package's tags are written. */
export interface Spelling {
  /** With `{version}`, as in `core-v{version}`. */
  template: string;
  /** What stands between the version's numbers, where that is no dot. */
  separator?: string;
  why: string;
}

/** By the `tag` setting, else like the last of `tags` or a link to one, else with the given prefix. */
export function tagSpelling(pkg: Package, tags: VersionTag[], outline: Outline, prefix = 'v'): Spelling {
  const { settings, name = '' } = pkg;
  if (settings.tag)
    return { template: fill(settings.tag, { package: name }), why: `set by "tag" in ${pkg.settingsFile}` };
  const after = (start: string, why: string): Spelling => ({ template: `${start}{version}`, why });
  // A tag with an unknown name sets the spelling only if the changelog has its version.
  const isSample = (tag: VersionTag): boolean => {
    const owner = parseTag(tag.name)?.name;
    return (
      !owner ||
      matchingSections(outline, tag.version).length > 0 ||
      outline.sections.length === 0 ||
      isOwnName(pkg, owner)
    );
  };
  const newest = tags.findLast(isSample);
  if (newest) {
    const separator = /^\d+([-_])\d/.exec(newest.name.slice(newest.prefix.length))?.[1];
    return {
      ...after(newest.prefix, `like the tag ${newest.name}`),
      separator: newest.version.includes('.') ? separator : undefined,
    };
  }
  const linked = isMember(pkg) ? undefined : linkedTagPrefix(outline);
  if (linked !== undefined) return after(linked, `like the links in ${outline.file}`);
  if (pkg.usualTag) return after(pkg.usualTag.value, pkg.usualTag.why);
  if (isFile(pkg.root, joinPath(pkg.base, 'go.mod')))
    return after(joinPath(pkg.base.replace(/(?:^|\/)v\d+$/, ''), 'v'), 'the only spelling that Go can fetch');
  return isMember(pkg) || hasSiblings(pkg)
    ? after(`${ownNames(pkg)[0]}@`, 'the default for one package among several')
    : after(prefix, 'the default, as there is no tag yet');
}

/** The tags up to a version. A higher one, such as `20190114` beside `v1.2.0`, may be of a spelling that was given up. */
export function tagsUpTo(tags: VersionTag[], version: string | undefined): VersionTag[] {
  const earlier = tags.filter((tag) => version !== undefined && compareVersions(tag.version, version) <= 0);
  return earlier.length > 0 ? earlier : tags;
}

/** The tag that a version has, or else would get. */
export function tagName(pkg: Package, version: string, tags: VersionTag[], outline: Outline, prefix?: string): string {
  const { template, separator = '.' } = tagSpelling(pkg, tagsUpTo(tags, version), outline, prefix);
  return tagsByVersion(tags)(version)?.name ?? fill(template, { version: version.replaceAll('.', separator) });
}
