import type { LineEdit } from '../../text/encoding.js';
import { compareVersions } from '../../versions/compare.js';
import { parseTag } from '../../versions/tags.js';
import { type Definition, definitionsOf, labelKey } from '../definitions.js';
import { plainTitle } from '../headings/titles.js';
import { newestFirst } from '../order.js';
import { type Outline, pendingSection } from '../outline.js';
import { readComparison, versionOfRef } from './comparisons.js';
import { ADDRESS, nextAddress, refWithVersion, withVersion } from './new-title.js';
import { headingLike } from './style.js';

function rewritten({ source, label, url }: Definition, newLabel: string, newUrl: string): string[] {
  const at = source.lastIndexOf(url);
  return (source.slice(0, at).replace(label, () => newLabel) + newUrl).split('\n');
}

function linkTo(outline: Outline, name: string): Definition | undefined {
  const definitions = definitionsOf(outline);
  return definitions.get(labelKey(name)) ?? definitions.get(labelKey(`v${name}`));
}

/** What stands before the version in the tag that the newest section links to. */
export function linkedTagPrefix(outline: Outline): string | undefined {
  const version = newestFirst(outline)[0]?.label.version;
  const url = (version && linkTo(outline, version)?.url) ?? '';
  const tag = parseTag(readComparison(url)?.newerTag ?? /\/releases\/tag\/(.+)/.exec(url)?.[1] ?? '');
  return tag && tag.version === version && !tag.prefix.includes('%') ? tag.prefix : undefined;
}

type Links = [released: string, pending: string];

/** Before the first version, Unreleased links to a branch: `/commits/main`, `/-/tree/main` or `/commits/branch/main`. */
function splitBranchLink(url: string, tag: string): Links | undefined {
  const [, repository, branch = 'HEAD'] = /^(https:\/\/.+?)\/(?:commits|tree)(?:\/(?:branch\/)?(.+))?$/.exec(url) ?? [];
  if (!repository) return undefined;
  if (repository.startsWith('https://bitbucket.org/'))
    return [`${repository}/commits/tag/${tag}`, `${repository}/branches/compare/${branch}..${tag}`];
  const tags = repository.endsWith('/-') ? 'tags' : 'releases/tag';
  return [`${repository}/${tags}/${tag}`, `${repository}/compare/${tag}...${branch}`];
}

/** The new section's link, and the link of Unreleased from then on. */
function splitPending(url: string, version: string, tag: string): Links | undefined {
  const comparison = readComparison(url);
  if (!comparison) return splitBranchLink(url, tag);
  const { older, newer, between } = comparison;
  const previous = versionOfRef(older);
  // A comparison of two branches stays right as it is.
  if (!previous && !/^[\da-f]{7,}$/.test(older)) return undefined;
  const name = previous && older.includes('.') ? refWithVersion(older, previous, version) : tag;
  return [between(older, name), between(name, newer)];
}

/** A higher number far below the top, such as 2019.1, is from a numbering that was given up. */
function isBackport(outline: Outline, version: string): boolean {
  return compareVersions(newestFirst(outline)[0]?.label.version ?? version, version) > 0;
}

/** Moves on the comparisons in a heading or a line of the pending section, which then start at the new tag. */
export function withComparisonsMoved(outline: Outline, text: string, version: string, tag: string): string {
  if (isBackport(outline, version)) return text;
  return text.replace(ADDRESS, (url) => (readComparison(url) && splitPending(url, version, tag)?.[1]) || url);
}

/** Moves on a comparison that stands in the heading itself: `## [Unreleased](address)`. */
export function pendingHeadingEdits(outline: Outline, version: string, tag: string): LineEdit[] {
  const heading = pendingSection(outline)?.heading;
  if (!heading) return [];
  const text = withComparisonsMoved(outline, heading.text, version, tag);
  if (text === heading.text) return [];
  return [{ start: heading.first, end: heading.last + 1, lines: headingLike(outline, heading, text) }];
}

/** Adds the new section to the link definitions at the foot of the file, and moves Unreleased's comparison on. */
export function footerLinkEdits(outline: Outline, version: string, tag: string, keepsPending: boolean): LineEdit[] {
  const linkOf = (name: string): Definition | undefined => linkTo(outline, name);
  if (linkOf(version)) return [];
  const versions = newestFirst(outline).map(({ label }) => label.version);
  const [previous, older] = versions.filter((other) => compareVersions(other, version) < 0);
  const last = previous === undefined ? undefined : linkOf(previous);
  const label = last && previous ? withVersion(last.label, previous, version) : version;
  const pending = isBackport(outline, version)
    ? undefined
    : (linkOf('unreleased') ?? linkOf(plainTitle(pendingSection(outline)?.heading.text ?? '')));
  const [released, moved] = (pending && splitPending(pending.url, version, tag)) ?? [];
  if (pending && released && moved) {
    const end = pending.line + pending.source.split('\n').length;
    const at = last
      ? last.line + Number(linkOf(older ?? '') !== undefined && last.line > (linkOf(older ?? '')?.line ?? 0))
      : end;
    return [
      { start: pending.line, end, lines: keepsPending ? rewritten(pending, pending.label, moved) : [] },
      { start: at, end: at, lines: rewritten(last ?? pending, label, released) },
    ];
  }
  if (!last || !previous) return [];
  const url = nextAddress(last.url, version, previous, older);
  return url === last.url ? [] : [{ start: last.line, end: last.line, lines: rewritten(last, label, url) }];
}
