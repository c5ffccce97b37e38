import { asTidingsError } from '../errors.js';
import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { requireSize } from '../files/read.js';
import type { Fragments } from '../fragments/change.js';
import type { Scheme } from '../fragments/layout.js';
import { identify, noFragments, readFragment } from '../fragments/read.js';
import type { Written } from '../fragments/roles.js';
import { LIMITS } from '../limits.js';
import { areSimilar, isReworded } from '../text/words.js';

/** What a pull request does to one layout's fragments. */
export interface FragmentChanges {
  /** The valid fragments that are new. */
  added: Fragments;
  /** Problems in the fragments that it adds or edits. */
  problems: Fragments['problems'];
  /** Fragments that it only edits or renames. */
  reworked: string[];
}

async function readVersion(
  scheme: Scheme,
  path: string,
  named: Written,
  fetch: () => Promise<Uint8Array | undefined>,
): Promise<Fragments | undefined> {
  const found = noFragments();
  const content = await fetch().catch((error: unknown) => {
    // A failed request is not the fragment's fault.
    if (asTidingsError(error) !== error) throw error;
    return asTidingsError(error);
  });
  if (!content) return undefined;
  const bytes = (): Uint8Array => {
    if (content instanceof Error) throw content;
    requireSize(content.length, LIMITS.fragmentBytes, path);
    return content;
  };
  readFragment(scheme, path, named, bytes, found);
  return found;
}

function textOf(fragments: Fragments | undefined): string {
  return fragments?.changes.map(({ text }) => text).join('\n') ?? '';
}

export function removedFragments(scheme: Scheme, { files }: ChangeSet): string[] {
  return files
    .flatMap(({ status, path, from }) => (status === 'removed' ? path : (from ?? [])))
    .filter((path) => identify(scheme, path));
}

export async function readFragmentChanges(scheme: Scheme, changes: ChangeSet): Promise<FragmentChanges> {
  const result: FragmentChanges = { added: noFragments(), problems: [], reworked: [] };
  const earlierText = async (path: string, named: Written): Promise<string> =>
    textOf(await readVersion(scheme, path, { ...named, error: undefined }, () => changes.before(path)));
  const removed = changes.files
    .filter(({ status, path }) => status === 'removed' && identify(scheme, path))
    .slice(0, 20);
  let removedTexts: string[] | undefined;

  // git guesses renames from similar content, so the texts decide.
  async function isNew({ status, from, identical }: ChangedFile, named: Written, text: string): Promise<boolean> {
    if (status === 'modified' || (from && identical)) return false;
    if (from) return !areSimilar(await earlierText(from, named), text);
    removedTexts ??= await Promise.all(removed.map(({ path }) => earlierText(path, named)));
    return text === '' || !removedTexts.some((old) => isReworded(old, text));
  }

  for (const file of changes.files) {
    const named = file.status === 'removed' ? undefined : identify(scheme, file.path);
    const found = named && (await readVersion(scheme, file.path, named, () => changes.after(file.path)));
    if (!named || !found) continue;
    result.problems.push(...found.problems);
    if (named.unchecked || found.problems.some(({ severity }) => severity === 'error')) continue;
    if (await isNew(file, named, textOf(found))) {
      result.added.files.push(file.path);
      result.added.changes.push(...found.changes);
    } else result.reworked.push(file.path);
  }
  return result;
}
