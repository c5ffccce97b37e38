import { createHash, randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { usualBump } from '../../changelog/change-kinds.js';
import { TidingsError } from '../../errors.js';
import { joinPath, partsBelow } from '../../files/paths.js';
import { readTextQuietly } from '../../files/read.js';
import { withUnixLineEnds } from '../../text/lines.js';
import { fill, nearMiss, unknownChoice } from '../../text/words.js';
import { highestVersion } from '../../versions/compare.js';
import { spacedTitle } from '../categories.js';
import type { Category, Change } from '../change.js';
import { releaseNamed } from '../folder-names.js';
import { isKindWord, PENDING_FOLDER } from '../home-made/evidence.js';
import { homeMadeSchemes, type Inferred, STATE_IT } from '../home-made/find.js';
import type { HomeMade } from '../home-made/known.js';
import { matcherOf, shownShape } from '../home-made/shape.js';
import type { Scheme, Sign } from '../layout.js';
import { highestNamed, loneNextVersion } from '../package-set.js';
import { isCompanion, isHousekeeping, namesIn } from '../paths.js';
import type { Draft, Listing, NewFile, Written } from '../roles.js';
import { rstEntries } from '../rst-entries.js';
import type { Site } from '../site.js';

/** Stands in where neither a fragment's name nor its text gives a category. */
const UNSORTED: Category = { name: 'change', title: 'Changes', bump: 'patch' };

async function schemeIn(site: Site): Promise<Inferred | undefined> {
  const found = await homeMadeSchemes(site);
  if (found.length < 2) return found[0];
  throw new TidingsError(
    `More than one folder holds fragments: ${found.map(({ folder }) => `${folder}/`).join(' and ')}. ${STATE_IT}`,
  );
}

function draft({ folder, shape, newShape, namedByUuid, format }: HomeMade, wanted: Draft): NewFile {
  const { category, reference, named, attempt, time } = wanted;
  const digits = (): string =>
    createHash('sha256')
      .update(`${wanted.name} ${time ?? randomUUID()}`)
      .digest('hex')
      .slice(0, 32);
  const name = namedByUuid ? digits() : wanted.name;
  const isNumberFree = reference && !named && (attempt === 0 || newShape?.includes('{name}'));
  const usual = newShape && (isNumberFree || !newShape.includes('{number}')) ? newShape : shape;
  const number = reference?.number ?? /^\d+$/.exec(name)?.[0] ?? '';
  if (usual.includes('{number}') && !/\{(?:name|slug)\}/.test(usual) && attempt > 0)
    throw new TidingsError(`There is already a fragment for ${number}. Add to that one.`, { file: folder });
  const words = usual.includes('{number}') ? name.replace(new RegExp(`^${number}-`), '') : name;
  const values = {
    category: category.name,
    name: words,
    slug: words.replaceAll('.', '-'),
    number,
    reference: reference?.kind === 'issue' ? 'issue' : 'pull',
  };
  // A number in the name is the link.
  const isLinked = shape.includes('{number}') && !format.needsReference;
  return {
    path: joinPath(folder, fill(usual, values)),
    ...format.write({ ...wanted, name, reference: isLinked ? undefined : reference }),
  };
}

function list(changes: Change[], listing: Listing): string[] {
  const unread = changes.find(({ record }) => record !== undefined);
  if (!unread) return rstEntries(changes, listing);
  throw new TidingsError(
    "Tidings cannot tell which key holds this fragment's text, so it cannot show the notes. Use the project's own release script.",
    { file: unread.file },
  );
}

/** The version of the last release, by the folders and files of the archive and by the tags. */
async function lastArchived(site: Site, home: string): Promise<string | undefined> {
  const archived = highestNamed(namesIn(site, home).flatMap((name) => releaseNamed(name) ?? []));
  return archived && highestVersion([archived, ...(await site.tags()).map(({ version }) => version)]);
}

/** Fragments of the project's own design, known by their folder, the shape of their names and their format. */
export async function open(site: Site): Promise<Scheme> {
  const scheme = await schemeIn(site);
  if (!scheme) throw new TidingsError(`No folder shows how its fragments are named. ${STATE_IT}`);
  const { folder, shape, format, archives, templates = [] } = scheme;
  const isTemplate = (parts: string[]): boolean => templates.includes(joinPath(folder, ...parts));
  const untouched = new Set(templates.map((file) => withUnixLineEnds(readTextQuietly(site.root, file)).trim()));
  const known = scheme.categories.map(
    ([name, title = spacedTitle(name), bump = usualBump(name)]): Category => ({ name, title, bump }),
  );
  const names = (site.settings.categories ?? known).map(({ name }) => name);
  const isOpen = scheme.isOpen && !site.settings.categories && known.length > 0;
  // A stated pattern takes any word. Where the categories were only seen, the word has to be a usual one.
  const isWelcome = (name: string): boolean =>
    isKindWord(name) || ((format.hasCategory || Boolean(site.settings['fragment-pattern'])) && !nearMiss(name, names));
  const checked = (said: Written): Written => {
    const { category, error } = said;
    const fits = error || category === undefined || names.includes(category) || (isOpen && isWelcome(category));
    return fits ? said : { ...said, error: unknownChoice('category', category, names) };
  };
  const match = matcherOf(shape, names);
  const home = posix.dirname(folder);
  const current = archives || PENDING_FOLDER.test(posix.basename(folder)) ? await lastArchived(site, home) : undefined;
  return {
    folder,
    categories: known.length > 0 ? known : [UNSORTED],
    unlisted: isOpen ? { title: spacedTitle, order: 'last' } : undefined,
    identify: (parts) => {
      const said =
        parts.some(isHousekeeping) || isCompanion(parts.at(-1) ?? '') || isTemplate(parts)
          ? undefined
          : match(parts.join('/'));
      return said && (said.category === undefined ? { category: names[0] ?? UNSORTED.name } : checked(said));
    },
    shape: shownShape(joinPath(folder, shape)),
    expects: isTemplate,
    parse: (text, file) => (untouched.has(text.trim()) ? [] : format.parse(text, file).map(checked)),
    look: { flat: known.length === 0, list },
    nextVersions: (changes) => {
      const unknown = changes.find(({ component }) => known.length === 0 || component !== undefined);
      if (!unknown) return loneNextVersion(current, changes);
      const cause =
        known.length === 0
          ? 'These fragments have no category'
          : 'This fragment is for a module with a version of its own';
      throw new TidingsError(`${cause}, so Tidings cannot count the next version. Choose it yourself.`, {
        file: unknown.file,
      });
    },
    hasAuthors: format.hasAuthors,
    components: format.hasComponent ? { choices: [] } : undefined,
    reference:
      format.needsReference || shape.includes('{number}')
        ? 'required'
        : scheme.newShape?.startsWith('{number}')
          ? 'usual'
          : undefined,
    draft: (wanted) => draft(scheme, wanted),
    readme: shape === '{name}' ? '.README.md' : undefined,
    cutting: {
      by: 'tool',
      command: scheme.cutWith ?? "the project's own release script",
      isChangelogSource: archives ? (path) => /^v?\d+\.\d/.test(partsBelow(home, path)?.[0] ?? '') : undefined,
    },
  };
}

export async function detect(site: Site): Promise<Sign | undefined> {
  const scheme = await schemeIn(site);
  return scheme && { folder: scheme.folder, why: scheme.why };
}
