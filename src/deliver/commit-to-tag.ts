import { pendingOf } from '../cut/pending.js';
import { TidingsError } from '../errors.js';
import type { Remote } from '../git/remote.js';
import { git, isShallow } from '../git/run.js';
import type { Package } from '../repository/model.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { findCut, hasPendingWork, placeOf } from './cut-history.js';

export async function cutNotFound(notes: Notes): Promise<{ cause: string; fix: string }> {
  const way = (await isShallow(notes.source.pkg.root)) ? 'Check out with "fetch-depth: 0"' : 'Commit it';
  return {
    cause: `The commit that added ${notes.section.label.version} was not found.`,
    fix: `${way}, or tag that commit by hand.`,
  };
}

async function hasPendingCommits(pkg: Package): Promise<boolean> {
  return pkg.settings['from-commits'] === true && (await pendingOf(pkg)).commits.length > 0;
}

/** For `tag`: HEAD. An unattended run takes the commit that cut the version, once other changes are pending. */
export async function commitToTag(notes: Notes, unattended: boolean, remote?: Remote): Promise<string> {
  const { source, section } = notes;
  const { root, report } = source.pkg;
  const { version } = section.label;
  const head = await git(root, ['rev-parse', 'HEAD']);
  const wantsCut = unattended && ((await hasPendingWork(source, head)) || (await hasPendingCommits(source.pkg)));
  const cut = await findCut(notes, remote).catch((error: unknown) => {
    // History that cannot be read stops no tag that was going on HEAD anyway.
    if (wantsCut || !(error instanceof TidingsError)) throw error;
    return undefined;
  });
  if (wantsCut && !cut && source.path) {
    const { cause, fix } = await cutNotFound(notes);
    throw new TidingsError(`${cause} ${fix}`, placeOf(notes));
  }
  if (!cut || cut.commit === head) return head;
  if (wantsCut) {
    report.info(`Changes have landed since ${version}, so the tag goes on ${cut.commit}, which cut it.`);
    return cut.commit;
  }
  const message = `${version} was cut in ${cut.commit.slice(0, 12)}, and the tag goes on a later commit. To tag that one, check it out first.`;
  report.warn(message, placeOf(notes));
  return head;
}
