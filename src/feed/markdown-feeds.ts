import { newestFirst } from '../changelog/order.js';
import type { Outline } from '../changelog/outline.js';
import type { Write } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { isPrerelease } from '../versions/compare.js';
import type { Placed } from './feed.js';
import { markdownFeed, releasesAsMarkdown } from './formats/markdown.js';
import { withoutUnfinished } from './released.js';
import { newestAsWritten } from './releases.js';
import { configuredFeeds, feedWrite, replaceableText } from './targets.js';

/** The Markdown feeds in the changelog's language. They need neither git nor an address, so a release can refresh them. */
export function markdownFeedWrites(pkg: Package, outline: Outline): Write[] {
  const feeds = configuredFeeds(pkg).filter(({ path, language }) => markdownFeed.names.test(path) && !language);
  return feeds.map(({ path, limit = markdownFeed.limit, prereleases = true }) => {
    const old = replaceableText(pkg, { path, format: markdownFeed }, [outline]);
    const sections = newestFirst(outline).map((section): Placed => ({ outline, section }));
    // The first is the section that is being cut, whose tag is still to come.
    const released = withoutUnfinished(sections, (placed) => placed === sections[0]);
    const wanted = released.filter(({ section }) => prereleases || !isPrerelease(section.label.version));
    return feedWrite(path, old, releasesAsMarkdown(newestAsWritten(wanted, limit)));
  });
}
