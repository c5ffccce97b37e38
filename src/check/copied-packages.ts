import type { Problem } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import { unlessUserError } from '../files/data.js';
import type { Package } from '../repository/model.js';
import { statedOrigin } from '../repository/packages/copied.js';
import { roleOf } from '../repository/packages/roles.js';
import { type Effect, effectOn, entryFiles } from './effect.js';
import { isTouched, packagesBelow, withPlaces } from './packages.js';

/** Updating a copied library brings its finished sections, or its whole changelog. A person's entry is a pending one. */
function isWrittenHere({ fragments, pendingText, isRelease }: Effect): boolean {
  const isEntry = ({ notes, lines }: Effect['pendingText'][number]): boolean =>
    notes.file.status === 'modified' && lines.every(({ section }) => section?.label.pending);
  return !isRelease && (fragments.files.length > 0 || pendingText.some(isEntry));
}

/** Entries in a folder that looks like other people's code. That people write there shows it to be the project's own. */
export async function entriesInCopies(start: Package, changes: ChangeSet): Promise<Effect[]> {
  const found: Effect[] = [];
  for (const pkg of await packagesBelow(start)) {
    if (pkg === start || (await roleOf(pkg)).value !== 'copied' || !isTouched(pkg, changes)) continue;
    if ((await statedOrigin(pkg, start)) === 'elsewhere') continue;
    const effect = await unlessUserError(withPlaces(pkg, changes).then((target) => effectOn(target, changes)));
    const [file] = effect ? entryFiles(effect) : [];
    if (!effect || !file || !isWrittenHere(effect)) continue;
    const message = `${pkg.base}/ looks like copied code, so Tidings does not release it with the other packages. If it is yours, list it under [[packages]] in tidings.toml.`;
    const warning: Problem = { severity: 'warning', file, message };
    found.push({ ...effect, problems: [...effect.problems, warning] });
  }
  return found;
}
