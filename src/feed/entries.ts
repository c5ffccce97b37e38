import type { Root } from 'hast';
import type { Label } from '../changelog/headings/labels.js';
import { alsoNamed, rangeOf } from '../changelog/headings/several-versions.js';
import { summaryOf } from '../changelog/summary.js';
import type { Emoji } from '../notes/html/emoji.js';
import { eachElement } from '../notes/html/nodes.js';
import { renderTree } from '../notes/html-tree.js';
import { changelogUrl, encodePath } from '../notes/links.js';
import type { RenderOptions } from '../notes/options.js';
import { renderOptions } from '../repository/notes/rendering.js';
import { groupBy } from '../text/words.js';
import { compareVersions, highestVersion, isPrerelease } from '../versions/compare.js';
import { haveSameNumbers } from '../versions/prerelease.js';
import type { FeedEntry } from './feed.js';
import { headingLink } from './heading.js';
import { namesIn, type Release } from './releases.js';
import type { Source } from './sources.js';
import { notesSayYanked } from './yanked.js';

export interface EntryOptions {
  /** What each entry's id starts with. */
  idPrefix: string;
  repositoryUrl?: string;
  /** The feed's own address. */
  site?: string;
  emoji?: Emoji;
}

/** Links that the repository's address did not resolve point at the site. */
function onSite(tree: Root, site: string | undefined): Root {
  if (!site) return tree;
  eachElement(tree, ({ properties }) => {
    for (const key of ['href', 'src']) {
      const url = properties[key];
      if (typeof url === 'string' && !URL.canParse(url) && !url.startsWith('#') && URL.canParse(url, site))
        properties[key] = new URL(url, site).href;
    }
  });
  return tree;
}

/**
 * Marks the last release on this line, or the stable one before it if it is a prerelease or yanked. Nothing is marked
 * if the page lacks it. With no `last`, the highest version is marked.
 */
function markLatest(entries: FeedEntry[], last: string | undefined): void {
  // 1.3.0.post1 only publishes 1.3.0 again, and has no section of its own.
  const isLast = (version: string): boolean => !isPrerelease(version) && haveSameNumbers(version, last ?? version);
  if (last && !isPrerelease(last) && !entries.some(({ versions }) => versions.some(isLast))) return;
  const isOnLine = ({ versions }: FeedEntry): boolean =>
    versions.some((version) => compareVersions(version, last ?? version) <= 0);
  const stable = entries.filter((entry) => !entry.prerelease && !entry.yanked && isOnLine(entry));
  const highest = highestVersion(stable.map(({ version }) => version));
  const latest = stable.find(({ version }) => version === highest);
  if (latest) latest.latest = true;
}

/** `1.4.4, 1.3.9` names two versions, and so do the ends of `0.5.1 - 0.5.4`. */
function versionsOf(label: Label): string[] {
  return [...new Set(rangeOf(label)?.ends ?? [label.version, ...alsoNamed(label)])].sort(compareVersions);
}

/** One package's releases in the same order. Their notes are converted only when a format asks for them. */
export function entriesOf(source: Source, releases: Release[], options: EntryOptions): FeedEntry[] {
  const { idPrefix, repositoryUrl, site, emoji } = options;
  const names = namesIn(releases);
  const entries = releases.map(({ key, file, outline, section, tag, date, time, sequence, isDated }): FeedEntry => {
    const { version, prerelease, yanked } = summaryOf(outline, section);
    const packageName = (names === 'packages' ? section.label.name : undefined) ?? source.name;
    const shownName = packageName ?? (names === 'renamed' ? section.label.name : undefined);
    const anchor = (source.name ? `${source.name}@${key}` : key).replace(/[^\p{L}\w.@+-]+/gu, '-');
    const rendering = (): RenderOptions => renderOptions(file, section, repositoryUrl, tag);
    return {
      id: `${idPrefix}:${encodeURIComponent(key.toWellFormed())}`,
      outline,
      section,
      version,
      versions: versionsOf(section.label),
      packageName,
      name: shownName ? `${shownName} ${version}` : version,
      anchor,
      link:
        repositoryUrl && tag
          ? `${repositoryUrl}/releases/tag/${encodePath(tag)}`
          : changelogUrl({ repositoryUrl, file: file.path }),
      time,
      sequence,
      isDated,
      date,
      prerelease,
      yanked: yanked || notesSayYanked(outline, section),
      latest: false,
      headingLink: () => headingLink({ outline, section }, rendering()),
      render: (text) => onSite(renderTree(text, { ...rendering(), scope: `${anchor}-`, emoji }), site),
    };
  });
  // Where the headings name several products, the source's last release is about only one of them.
  for (const ofPackage of groupBy(entries, ({ packageName }) => packageName).values())
    markLatest(ofPackage, names === 'one' ? source.last : undefined);
  return entries;
}

/** Several packages' releases as one list, the newest first. Packages with no date at all come last, and take turns. */
export function merged(packages: FeedEntry[][], by: 'time' | 'sequence'): FeedEntry[] {
  const placed = packages.flatMap((entries) =>
    entries.map((entry, turn) => ({ entry, turn, time: entry.isDated ? entry[by] : Number.MIN_SAFE_INTEGER })),
  );
  return placed.sort((a, b) => b.time - a.time || a.turn - b.turn).map(({ entry }) => entry);
}
