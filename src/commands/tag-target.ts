import { hasNotes } from '../changelog/body.js';
import { type Entry, pendingEntry } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { findScheme } from '../fragments/detect.js';
import { readPending } from '../fragments/read.js';
import { deepen, type Remote } from '../git/remote.js';
import { commitOf, git, isShallow } from '../git/run.js';
import type { Source } from './source.js';

const DEEPEST = 200;

async function hasPendingChanges({ project, outline }: Source): Promise<boolean> {
  const [pending, scheme] = [pendingEntry(outline), await findScheme(project).catch(() => undefined)];
  if (pending && hasNotes(outline, pending)) return true;
  return scheme !== undefined && (await readPending(project.root, scheme)).files.length > 0;
}

/** HEAD, unless changes that are not in the release have landed since. Then it is the commit that added the release. */
export async function commitToTag(source: Source, { heading, label }: Entry, remote?: Remote): Promise<string> {
  const { project, outline, path } = source;
  const { root, report } = project;
  if (!path || !(await hasPendingChanges(source))) return 'HEAD';
  if (remote && (await isShallow(root))) await deepen(remote, DEEPEST);
  const search = ['log', '-1', '--first-parent', '-m', '--no-patch', '--no-show-signature', '--format=%H %P'];
  const [commit, parent] = (await git(root, [...search, `-S${outline.lines[heading.line]}`, '--', path])).split(' ');
  if (!commit || (!parent && (await isShallow(root)))) {
    const reason = `Changes have landed since ${label.version}, and the commit that added it was not found. Check out with "fetch-depth: 0", or tag that commit by hand.`;
    throw new TidingsError(reason, { file: path, line: heading.line + 1 });
  }
  if (commit !== (await commitOf(root, 'HEAD'))) {
    report.info(`Changes have landed since ${label.version}, so the tag goes on ${commit}, which added it.`);
  }
  return commit;
}
