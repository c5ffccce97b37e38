import { partLines } from '../changelog/parts.js';
import { categoryFor } from '../cut/from-commits.js';
import { nextVersions } from '../cut/next-version.js';
import { type Pending, pendingWith } from '../cut/pending.js';
import { withHistory } from '../cut/with-history.js';
import { unlessUserError } from '../files/data.js';
import type { Change } from '../fragments/change.js';
import { noFragments, readPending } from '../fragments/read.js';
import { renderChanges } from '../fragments/render.js';
import { isReleasable, type Message } from '../history/commits/message.js';
import { entryText } from '../history/commits/render.js';
import { decode } from '../text/encoding.js';
import { dedent } from '../text/lines.js';
import { groupBy } from '../text/words.js';
import { packagesWithTitle } from './each-package.js';
import { type Effect, entryFiles } from './effect.js';
import type { Evidence } from './evidence.js';

export interface EntryPreview {
  notes: string;
  nextVersion?: string;
}

/** A pull request that brings a whole changelog would fill the log. */
const MOST_LINES = 200;

function entriesOfTitles(pending: Pending, titles: Message[]): Change[] {
  return titles.flatMap((title) => {
    const category = categoryFor(pending, title);
    return category ? { file: 'title', line: 1, category, text: entryText(title) } : [];
  });
}

/** What is pending once the pull request is merged. Under `pull_request_target` its files are not on the disk. */
async function pendingAfter({ target, fragments, pendingText }: Effect, titles: Message[]): Promise<Pending> {
  const { pkg, scheme, changelog, fromCommits } = target;
  const waiting = scheme ? await readPending(pkg.root, scheme) : noFragments();
  const changes = [...waiting.changes.filter(({ file }) => !fragments.files.includes(file)), ...fragments.changes];
  const edited = pendingText.find(({ notes }) => notes.path === changelog)?.notes;
  const file = edited && {
    path: edited.path,
    outline: edited.after,
    decoded: decode(Buffer.from(edited.after.lines.join('\n')), edited.path),
  };
  const pending = await pendingWith(pkg, scheme, { ...waiting, changes }, file);
  if (!fromCommits) return pending;
  return { ...pending, commits: [...(await withHistory(pending)).commits, ...entriesOfTitles(pending, titles)] };
}

async function newNotes(
  { target: { pkg, scheme }, fragments, pendingText }: Effect,
  titles: Message[],
): Promise<string> {
  const typed = pendingText.flatMap(({ lines }) => dedent(lines.map(({ text }) => text)));
  if (!scheme && titles.length === 0) return typed.slice(0, MOST_LINES).join('\n');
  const pending = await pendingWith(pkg, scheme, fragments);
  const { style, changelog, entries } = pending;
  if (scheme && titles.length === 0)
    return partLines(renderChanges(scheme, entries, { bullet: style.bullet, outline: changelog.outline }), style).join(
      '\n',
    );
  const byTitle = groupBy(entriesOfTitles(pending, titles), ({ category }) => category.title);
  const parts = [...byTitle].map(([title, group]) => ({ title, lines: group.map(({ text }) => style.bullet + text) }));
  return partLines(parts, style).join('\n');
}

/** A release has its version already, a tool that writes the changelog does its own counting, and a page is named for its. */
function hasNextVersion({ isRelease, target: { fromCommits, changelog }, pendingText }: Effect): boolean {
  return !isRelease && !fromCommits?.tool && pendingText.every(({ notes }) => notes.path === changelog);
}

/** The new entries as the changelog will show them, and the version that they lead to. */
export async function previewOf(evidence: Evidence): Promise<EntryPreview> {
  const titled = new Set(packagesWithTitle(evidence));
  const releasable = evidence.titles.messages.filter(isReleasable);
  const notes = new Set<string>();
  const versions: { name?: string; version: string }[] = [];
  for (const effect of evidence.effects) {
    const titles = titled.has(effect) ? releasable : [];
    if (entryFiles(effect).length + titles.length === 0) continue;
    // A home-made format may not show its text, and a version may need history that is out of reach. Neither is a failure.
    notes.add((await unlessUserError(newNotes(effect, titles))) ?? '');
    const next = hasNextVersion(effect) ? await unlessUserError(pendingAfter(effect, titles).then(nextVersions)) : [];
    versions.push(...(next ?? []).map((version) => ({ name: effect.target.pkg.name, version })));
  }
  const named = versions.map(({ name, version }) => (name && versions.length > 1 ? `${name}@${version}` : version));
  return { notes: [...notes].filter(Boolean).join('\n\n'), nextVersion: named.join(', ') || undefined };
}
