import picomatch from 'picomatch';
import { TidingsError } from '../../errors.js';
import { joinPath } from '../../files/paths.js';
import { isFolder, readTextQuietly, subfolders } from '../../files/read.js';
import { remembered } from '../../remember.js';
import { HOME_MADE_FOLDER } from '../folder-names.js';
import { folderOf, isSettled, namesIn } from '../paths.js';
import type { Site } from '../site.js';
import { evidenceIn, PENDING_FOLDER } from './evidence.js';
import { inferShape, type Likelihood, schemeOfShape } from './infer.js';
import { type HomeMade, KNOWN, type Known, OTHER_FOLDERS } from './known.js';
import { shownShape, statedShape } from './shape.js';

export interface Inferred extends HomeMade {
  why: string;
}

export const STATE_IT = 'Set "fragments" and "fragment-pattern" in tidings.toml.';

function firstMatch(site: Site, path: string, [glob, ...deeper]: string[]): string | undefined {
  if (glob === undefined) return isSettled(site, path) ? path : undefined;
  const fits = picomatch(glob, { dot: true });
  for (const name of namesIn(site, path)) {
    const found = fits(name) && firstMatch(site, joinPath(path, name), deeper);
    if (found) return found;
  }
  return undefined;
}

function asKnown(site: Site, known: Known): Inferred | undefined {
  const folder = joinPath(site.base, known.folder);
  if (site.fragments && site.fragments !== folder) return undefined;
  const mentioned = Object.entries(isFolder(site.root, folder) ? (known.mentions ?? {}) : {})
    .map(([name, words]) => ({ file: joinPath(site.base, name), words }))
    .find(({ file, words }) => readTextQuietly(site.root, file).includes(words));
  const sign = known.signs.map((glob) => firstMatch(site, site.base, glob.split('/'))).find(Boolean) ?? mentioned?.file;
  return sign === undefined ? undefined : { ...known, folder, why: `the scheme of ${known.name}, shown by ${sign}` };
}

/** The folders that may hold fragments. A plain name such as `news` is as likely to hold something else. */
function candidates(site: Site): [folder: string, likelihood: Likelihood][] {
  const { root, base, fragments } = site;
  if (fragments) return [[fragments, 'likely']];
  const homes = subfolders(root, base).filter((name) => HOME_MADE_FOLDER.test(name));
  const inner = homes.flatMap((home) =>
    subfolders(root, joinPath(base, home))
      .filter((name) => PENDING_FOLDER.test(name))
      .map((name) => `${home}/${name}`),
  );
  const others = OTHER_FOLDERS.filter((path) => isFolder(root, joinPath(base, path)));
  const likelihoodOf = (name: string): Likelihood =>
    name === 'changelog.d' ? 'likely' : /^\.|\.d$|fragments$/.test(name) ? 'certain' : 'possible';
  return [
    ...[...inner, ...others].map((path): [string, Likelihood] => [joinPath(base, path), 'certain']),
    ...homes
      .filter((home) => !inner.some((path) => path.startsWith(`${home}/`)))
      .map((home): [string, Likelihood] => [joinPath(base, home), likelihoodOf(home)]),
  ];
}

async function inferred(site: Site, folder: string, likelihood: Likelihood): Promise<Inferred | undefined> {
  const evidence = await evidenceIn(site, folder);
  const shape = inferShape(evidence, likelihood);
  if (shape === null)
    throw new TidingsError(`These files look like fragments, but fit no known layout. ${STATE_IT}`, { file: folder });
  // Category folders are the default layout, which Tidings cuts itself.
  if (shape === undefined || (likelihood === 'likely' && shape.startsWith('{category}/'))) return undefined;
  return {
    ...schemeOfShape(folder, shape, evidence),
    why: `named ${shownShape(shape)}, inferred from ${evidence.names.length > 0 ? evidence.source : `the README or template in ${folder}/`}`,
  };
}

/** Every home-made scheme that the package shows. One that the settings state, or a known one, stands alone. */
export const homeMadeSchemes = remembered(async (site: Site): Promise<Inferred[]> => {
  const stated = site.settings['fragment-pattern'];
  if (stated) {
    const folder = folderOf(site, 'changelog.d');
    return [
      {
        ...schemeOfShape(folder, statedShape(stated, site.settingsFile), await evidenceIn(site, folder)),
        why: 'set by "fragment-pattern"',
      },
    ];
  }
  const known = KNOWN.flatMap((scheme) => asKnown(site, scheme) ?? []);
  if (known.length > 0) return known;
  const found = await Promise.all(candidates(site).map(([folder, likelihood]) => inferred(site, folder, likelihood)));
  return found.filter((scheme) => scheme !== undefined);
});
