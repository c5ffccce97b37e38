import { posix } from 'node:path';
import { findSection, MissingVersion } from '../../changelog/lookup.js';
import { asTidingsError, type TidingsError } from '../../errors.js';
import { unlessUserError } from '../../files/data.js';
import { readPending } from '../../fragments/read.js';
import { plural } from '../../text/words.js';
import { parseTag } from '../../versions/tags.js';
import { schemeOf } from '../layout.js';
import type { Package } from '../model.js';
import { isToldWhere } from '../notes-sources/notes-source.js';
import { membersOf } from '../packages/members.js';
import { membersWithVersion } from '../packages/members-by-version.js';
import { rootChangelog } from '../packages/neighbours.js';
import { MissingChangelog, missingChangelog } from './changelog-file.js';
import { notesFilesOf } from './notes-files.js';

const MOST_NAMED = 6;

function some(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Where a monorepo's root has no notes, the fix is to say which package is meant. */
async function adviceForMembers(pkg: Package, version: string | undefined): Promise<string | undefined> {
  if (isToldWhere(pkg) || pkg.name) return undefined;
  const rivals = version === undefined ? [] : await membersWithVersion(pkg, version);
  if (rivals.length > 1)
    return `${version} is a version of several packages: ${some(rivals.map(({ base }) => base))}. Put the package's name in the tag, or pass --package.`;
  const names: string[] = [];
  for (const member of await membersOf(pkg))
    if ((await notesFilesOf(member)).length > 0) names.push(member.name ?? member.base);
  if (names.length === 0) return undefined;
  return `Only the packages have changelogs. Pass --package with one of: ${some(names)}.`;
}

/** The usual cause is a tag that was made before the cut. */
async function adviceForFragments(pkg: Package): Promise<string> {
  const scheme = await unlessUserError(schemeOf(pkg));
  const count = (scheme && (await unlessUserError(readPending(pkg.root, scheme)))?.files.length) ?? 0;
  if (count === 0) return '';
  return ` ${scheme?.folder}/ holds ${plural(count, 'pending fragment')}. Run "tidings prepare" to write the section, and tag that commit.`;
}

/** The error for notes that are not there. It says where Tidings looked. */
export async function missingNotes(pkg: Package, request?: string): Promise<TidingsError> {
  const version = request && parseTag(request)?.version;
  const files = await notesFilesOf(pkg);
  const advice = files.some(({ outline }) => outline.sections.length > 0)
    ? undefined
    : await adviceForMembers(pkg, version);
  if (advice) return new MissingChangelog(advice);
  const [newest] = files;
  const above = !newest && pkg.name && !isToldWhere(pkg) ? rootChangelog(pkg)?.file : undefined;
  if (above) {
    return new MissingChangelog(
      `No changelog was found for the package in ${pkg.base}/, and it is not given the notes in ${above}. Add one there, or name ${above} with the "changelog" input or flag.`,
    );
  }
  if (!newest || request === undefined) return missingChangelog(pkg);
  const places = new Set(files.map(({ outline: { file = '' }, rank }) => (rank ? `${posix.dirname(file)}/` : file)));
  const looked = files.length > 1 ? ` Tidings looked in ${some([...places])}.` : '';
  try {
    // The sections of all files together give the nearest versions.
    findSection({ ...newest.outline, sections: files.flatMap(({ outline }) => outline.sections) }, request, pkg.name);
    return missingChangelog(pkg);
  } catch (error) {
    const { reason, place } = asTidingsError(error);
    return new MissingVersion(reason + looked + (await adviceForFragments(pkg)), place);
  }
}
