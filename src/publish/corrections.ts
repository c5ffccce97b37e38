// A correction of the changelog replaces lines that the changelog once had. Any other line that an edit removes was
// written on GitHub, and exists nowhere else.

import { tryGit } from '../git/run.js';
import { normalBody } from '../github/release-body.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { tagCommits } from '../repository/tags/all.js';
import { releasesOnLine } from '../repository/tags/line.js';
import { isReworded } from '../text/words.js';
import { compareVersions } from '../versions/compare.js';
import { type FrameText, isMark, splitBody } from './body.js';
import { YANKED_NOTICE } from './render-body.js';
import type { Subject } from './subject.js';

const MOST_COMMITS = 200;
/** Each lost line is compared with each new one. */
const MOST_COMPARED = 50;

function linesOf(text: string | null | undefined): string[] {
  return normalBody(text)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !isMark(line));
}

/** Publishing joins lines, converts the markup and rewrites addresses. The words stay. */
function wordsOf(text: string): string[] {
  return text.replace(/\]\(\S+\)/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The lines that have left the file since the tag. Undefined where git cannot say. */
async function removedSinceTag({ pkg, tag, version }: Subject, path: string): Promise<string | undefined> {
  const commit = (await tagCommits(pkg.repository)).get(tag);
  if (!commit) return undefined;
  // A shallow clone fetches the commits since then.
  await releasesOnLine(pkg, 'HEAD', (tags) => tags.find((other) => compareVersions(other.version, version) <= 0));
  const patch = ['--unified=0', '--no-color', '--no-ext-diff', '--no-textconv'];
  const [whole, steps] = await Promise.all([
    tryGit(pkg.root, ['diff', ...patch, commit, '--', path]),
    tryGit(pkg.root, ['log', ...patch, '--format=', `--max-count=${MOST_COMMITS}`, `${commit}..HEAD`, '--', path]),
  ]);
  return whole === undefined ? undefined : (`${whole}\n${steps}`.match(/^-(?!-- ).*/gm) ?? []).join('\n');
}

/** A header or footer has no history to look in. One that is no longer than its successor was only reworded. */
function replacedLines(old: FrameText | undefined, now: FrameText | undefined): string[] {
  const lines = linesOf(old?.text);
  return lines.length <= Math.max(1, linesOf(now?.text).length) ? lines : [];
}

/** The lines of the old body that the new one lacks. */
export function lostLines(before: string | null | undefined, after: string): string[] {
  const kept = new Set(linesOf(after));
  return linesOf(before).filter((line) => !kept.has(line));
}

/** Whether an edit removes only what an earlier run wrote. `source` is the file that the notes come from. */
export async function isCorrection(
  subject: Subject,
  source: NotesFile | undefined,
  before: string | null | undefined,
  after: string,
): Promise<boolean> {
  const [old, now] = [splitBody(before), splitBody(after)];
  const framing = new Set([...replacedLines(old.header, now.header), ...replacedLines(old.footer, now.footer)]);
  const lost = lostLines(before, after).filter((line) => !framing.has(line) && line !== YANKED_NOTICE);
  if (lost.length === 0) return true;
  const removed = source?.path && (await removedSinceTag(subject, source.path));
  if (removed === undefined) {
    const added = lostLines(after, before ?? '').slice(0, MOST_COMPARED);
    // Words at the end of a line are more likely someone's addition than a slip.
    return lost.every((line) => added.some((other) => isReworded(line, other) && !line.startsWith(other)));
  }
  const written = new Set(wordsOf(`${removed}\n${after}`));
  return lost.map(wordsOf).every((words) => words.length > 0 && words.every((word) => written.has(word)));
}
