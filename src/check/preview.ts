import { partLines } from '../changelog/parts.js';
import { nextVersions } from '../cut/next-version.js';
import { type Pending, pendingWith } from '../cut/pending.js';
import { TidingsError } from '../errors.js';
import { noFragments, readPending } from '../fragments/read.js';
import { renderChanges } from '../fragments/render.js';
import { isReleasable } from '../history/commits/message.js';
import { entryText, KIND_TITLES } from '../history/commits/render.js';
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

/** What is pending once the pull request is merged. Under `pull_request_target` its files are not on the disk. */
async function pendingAfter({ target: { pkg, scheme, changelog }, fragments, pendingText }: Effect): Promise<Pending> {
  const waiting = scheme ? await readPending(pkg.root, scheme) : noFragments();
  const changes = [...waiting.changes.filter(({ file }) => !fragments.files.includes(file)), ...fragments.changes];
  const edited = pendingText.find(({ notes }) => notes.path === changelog)?.notes;
  const file = edited && {
    path: edited.path,
    outline: edited.after,
    decoded: decode(Buffer.from(edited.after.lines.join('\n')), edited.path),
  };
  return pendingWith(pkg, scheme, { ...waiting, changes }, file);
}

async function newNotes({ target: { pkg, scheme }, fragments, pendingText }: Effect): Promise<string> {
  if (!scheme) return pendingText.map(({ lines }) => dedent(lines.map(({ text }) => text)).join('\n')).join('\n\n');
  const { style, changelog, entries } = await pendingWith(pkg, scheme, fragments);
  return partLines(renderChanges(scheme, entries, { bullet: style.bullet, outline: changelog.outline }), style).join(
    '\n',
  );
}

/** A home-made format may not show its text, and a version may need history that is out of reach. Neither fails the check. */
function ifPossible<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof TidingsError) return undefined;
    throw error;
  });
}

/** The new entries as the changelog will show them, and the version that they lead to. */
export async function previewOf(evidence: Evidence): Promise<EntryPreview> {
  const { effects, titles } = evidence;
  const [notes, versions]: [string[], string[]] = [[], []];
  for (const effect of effects.filter((candidate) => entryFiles(candidate).length > 0)) {
    notes.push((await ifPossible(newNotes(effect))) ?? '');
    if (!effect.isRelease) versions.push(...((await ifPossible(pendingAfter(effect).then(nextVersions))) ?? []));
  }
  const fromTitles = packagesWithTitle(evidence).length > 0 ? titles.messages.filter(isReleasable) : [];
  for (const [kind, messages] of groupBy(fromTitles, (message) => message.kind))
    notes.push(`### ${KIND_TITLES[kind]}\n\n${messages.map((message) => `- ${entryText(message)}`).join('\n')}`);
  return { notes: notes.filter(Boolean).join('\n\n'), nextVersion: versions.join(', ') || undefined };
}
