import { readOutline } from '../changelog/outline.js';
import { selectedNotes } from '../changelog/select.js';
import type { Release } from '../changelog/summary.js';
import { BODY_LIMIT } from '../notes/cut.js';
import { taggedCommit } from '../repository/commits/tagged-commit.js';
import type { Package } from '../repository/model.js';
import { resolveTag } from '../repository/tag-to-package.js';
import { isPrerelease } from '../versions/compare.js';
import { tagOfLatest } from './tag-notes.js';
import { readHistory } from './unwritten-notes.js';

function subsectionOf(text: string, name: string): string {
  const outline = readOutline(`# 1.0.0\n\n${text}`, { file: 'notes.md' });
  const [section] = outline.sections;
  return section ? selectedNotes(outline, section, name) : '';
}

/** For `notes`: what a tag's message or commits say, in the shape of a changelog's release. It stands on no line. */
export async function historyAsRelease(
  start: Package,
  request: string | undefined,
  subsection: string | undefined,
  limit = BODY_LIMIT,
): Promise<Release> {
  const asked = request === undefined || request === 'latest' ? await tagOfLatest(start) : request;
  const owner = await resolveTag(start, asked, true);
  const { tag } = await taggedCommit(owner, asked);
  const { render, origin } = await readHistory(owner, { tag });
  start.report.info(`There are no written notes for ${tag}, so these come from ${origin}.`);
  const { version = tag } = owner;
  const notes = subsection ? subsectionOf(render(limit), subsection) : render(limit);
  return { version, title: tag, date: null, line: 0, prerelease: isPrerelease(version), yanked: false, notes };
}
