// Notes for a tag that has no section: its own message, or else its commits.

import { MissingVersion } from '../changelog/lookup.js';
import { debug } from '../debug.js';
import { TidingsError } from '../errors.js';
import { renderCommitNotes } from '../history/commits/body.js';
import { addressOf } from '../repository/address.js';
import { commitNotes } from '../repository/commits/commit-notes.js';
import { tagMessageNotes } from '../repository/commits/tag-message.js';
import { taggedCommit } from '../repository/commits/tagged-commit.js';
import { isToldWhere } from '../repository/notes-sources/notes-source.js';
import type { TagOwner } from '../repository/tag-to-package.js';
import type { Render } from './body.js';
import type { StandIn } from './notes-text.js';
import type { ReleaseOptions, ReleaseRequest } from './release-types.js';
import { textRenderer } from './render-body.js';
import { signOfNotes } from './signs/index.js';

const WAY_OUT = 'To release it with notes from its commits, set "if-missing: commits" (--if-missing commits).';

/** `origin` completes "The notes come from". `elsewhere` is for a release in another repository, where `#12` is another issue. */
export async function readHistory(
  owner: TagOwner,
  { tag, commit }: ReleaseRequest,
  elsewhere = false,
): Promise<{ render: Render; origin: string }> {
  const message = await tagMessageNotes(owner, tag);
  if (message !== undefined) {
    const render = await textRenderer(message, { repositoryUrl: (await addressOf(owner.pkg))?.url, ref: tag });
    return { render, origin: "the tag's message" };
  }
  const notes = await commitNotes(owner, tag, commit);
  return {
    render: (limit) => renderCommitNotes(notes, { limit, spellsLinks: elsewhere }),
    origin: notes.previous ? `the commits since ${notes.previous}` : 'the commits so far',
  };
}

/** `why` and `advice` are whole sentences, for the log and the job summary. */
export function fromHistory(
  owner: TagOwner,
  request: ReleaseRequest,
  { repository }: ReleaseOptions,
  why: string,
  advice = '',
): StandIn {
  const read = async (): ReturnType<StandIn['read']> => {
    const isElsewhere = repository !== undefined && repository !== (await addressOf(owner.pkg))?.slug;
    const { render, origin } = await readHistory(owner, request, isElsewhere);
    return { render, notice: `The notes come from ${origin}. ${why} ${advice}`.trim() };
  };
  let text: ReturnType<StandIn['read']> | undefined;
  return {
    read: () => {
      text ??= read();
      return text;
    },
    keptNotice: `The release keeps the text that it has. ${why} ${advice}`.trim(),
  };
}

function withAdvice(missing: TidingsError, advice: string): TidingsError {
  return new MissingVersion(`${missing.reason} ${advice}`, missing.place);
}

/** Throws `missing`, with a way out, unless the repository keeps no notes at all at this tag. */
async function requireNoNotesKept(owner: TagOwner, missing: TidingsError, request: ReleaseRequest): Promise<void> {
  const { pkg } = owner;
  if (isToldWhere(pkg) || pkg.fragments || pkg.layout) throw withAdvice(missing, WAY_OUT);
  const { commit } = await taggedCommit(owner, request.tag, request.commit).catch((error: unknown) => {
    if (!(error instanceof TidingsError)) throw error;
    throw withAdvice(missing, missing instanceof MissingVersion ? WAY_OUT : error.reason);
  });
  const sign = await signOfNotes(pkg.root, commit);
  debug('model', sign ? `${sign} shows that notes are kept.` : `No file at ${request.tag} shows that notes are kept.`);
  if (sign === undefined) return;
  const isNamedAlready = sign === missing.place.file;
  throw withAdvice(
    missing,
    isNamedAlready ? WAY_OUT : `${sign} shows that this repository keeps written notes. ${WAY_OUT}`,
  );
}

/** What `if-missing: auto`, `commits` and `fail` do with a tag that has no section. */
export async function historyOrError(
  owner: TagOwner,
  missing: TidingsError,
  request: ReleaseRequest,
  options: ReleaseOptions,
): Promise<StandIn> {
  const { pkg, version } = owner;
  const { ifMissing = 'auto' } = options;
  if (version === undefined)
    throw withAdvice(missing, 'The tag has no version in it, so it gets no notes from commits.');
  // Most likely the checkout is missing, which the error says.
  if (!pkg.hasGit && !(missing instanceof MissingVersion)) throw missing;
  if (ifMissing === 'fail') throw withAdvice(missing, WAY_OUT);
  if (ifMissing === 'commits')
    return fromHistory(owner, request, options, `There is no section for ${version}, and if-missing is "commits".`);
  await requireNoNotesKept(owner, missing, request);
  const why = `This repository keeps no notes: Tidings looked in all files of ${request.tag} for a changelog (CHANGELOG, CHANGES, HISTORY, NEWS), a page for each version, fragments, and notes in a README or a manifest.`;
  const advice = `To write your own, add a CHANGELOG.md with a heading such as "## ${version}", or let "tidings init --import" make one from your earlier releases.`;
  return fromHistory(owner, request, options, why, advice);
}
