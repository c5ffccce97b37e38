import { newestFirst } from '../changelog/order.js';
import type { Outline } from '../changelog/outline.js';
import { textWrite, type Write } from '../files/plan.js';
import type { Project } from '../project/project.js';
import { markdownFeed, releasesAsMarkdown } from './formats/markdown.js';
import { configuredFeeds, replaceableText } from './targets.js';

/** The Markdown feeds in the changelog's language. They need neither git nor an address, so a release can refresh them. */
export function markdownFeedWrites(project: Project, outline: Outline): Write[] {
  const feeds = configuredFeeds(project).filter(({ path, language }) => markdownFeed.names.test(path) && !language);
  return feeds.map(({ path, limit = markdownFeed.limit }) => {
    replaceableText(project, { path, format: markdownFeed }, outline);
    return textWrite(path, releasesAsMarkdown(outline, newestFirst(outline).slice(0, limit || undefined)));
  });
}
