import picomatch from 'picomatch';
import { quietly } from '../../files/data.js';
import { nodesAt, type Span, spansAt, spansMatching, textIn, textsIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { remembered } from '../../remember.js';
import { isVersionText } from '../constants.js';
import type { Dialect, Ecosystem, Manifest, Requirement } from '../ecosystem.js';
import { folderFromLock } from '../locks.js';
import { fileNameOf, filesUpFrom, folderOf, jsonOf, type Sources, textOf } from '../sources.js';
import { SEMVER } from '../spelling.js';
import { DEPENDENCY_KINDS, npmLockEdits, RANGE, registryTest } from './npm-locks.js';

const RANGES: Dialect = { bare: 'exact', hidesPrereleases: true, candidateJoin: ' >=' };
/** npm and pnpm take a workspace's prerelease for `*`. Yarn goes to the registry. */
const YARN_RANGES: Dialect = { ...RANGES, starHidesPrereleases: true };
const PUBLISHED_AS: Record<string, string> = { 'workspace:*': '', 'workspace:^': '^', 'workspace:~': '~' };

/** What semantic-release and its like keep in package.json while the version comes from tags. */
const PLACEHOLDER = /^0\.0\.0-(?:development|semantic|managed|placeholder|set-by|git)/i;

function ownVersion(sources: Sources, file: string): Span[] {
  return spansAt(jsonOf(sources, file), 'version').filter(
    (span) => isVersionText(span) && !PLACEHOLDER.test(span.value),
  );
}

function lernaGlobs(sources: Sources, lerna: string): string[] {
  const beside = (name: string): string => joinPath(folderOf(lerna), name);
  const listed = textsIn(jsonOf(sources, lerna), 'packages.*');
  const isListedElsewhere = (): boolean =>
    nodesAt(jsonOf(sources, beside('package.json')), 'workspaces').length > 0 ||
    textOf(sources, beside('pnpm-workspace.yaml')) !== undefined;
  return listed.length > 0 || isListedElsewhere() ? listed : ['packages/*'];
}

/** With no list of its own, lerna goes by the package manager's. */
const isInLerna = remembered((sources: Sources, lerna: string): ((folder: string) => boolean) => {
  const globs = lernaGlobs(sources, lerna).map((glob) => glob.replace(/\/$/, ''));
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  return wanted.length > 0 ? picomatch(wanted, { ignore }) : (): boolean => true;
});

function fixedLernaVersion(sources: Sources, manifest: Manifest): Span[] {
  const [lerna] = filesUpFrom(sources, folderOf(manifest.file), /^lerna\.json$/);
  const folder = lerna && folderFromLock(lerna, manifest);
  return lerna && folder && isInLerna(sources, lerna)(folder) ? ownVersion(sources, lerna) : [];
}

function usesYarn(sources: Sources, { file }: Manifest): boolean {
  const isYarns = (above: string): boolean =>
    !above.endsWith('.json') ||
    textIn(
      quietly(() => jsonOf(sources, above)),
      'packageManager',
    )?.startsWith('yarn@') === true;
  return filesUpFrom(sources, folderOf(file), /^(?:yarn\.lock|\.yarnrc(?:\.yml)?|package\.json)$/).some(isYarns);
}

async function requirements(sources: Sources, manifest: Manifest): Promise<Requirement[]> {
  if (fileNameOf(manifest.file) !== 'package.json') return [];
  const isFromRegistry = await registryTest(sources, manifest);
  const dialect = usesYarn(sources, manifest) ? YARN_RANGES : RANGES;
  return DEPENDENCY_KINDS.flatMap((kind) =>
    nodesAt(jsonOf(sources, manifest.file), `${kind}.*`).flatMap(({ key, span }) =>
      (span && !isFromRegistry(key, span.value) ? spansMatching(span, RANGE) : []).map((range) => ({
        ...range,
        name: range.name || key,
        dialect: range.value === '*' && span?.value.startsWith('workspace:') ? RANGES : dialect,
        publishedAs: PUBLISHED_AS[span?.value.replace(/(?<=^workspace:).+@/, '') ?? ''],
        table: kind,
        isDevelopment: kind === 'devDependencies',
        isLocal: span?.value.startsWith('workspace:'),
      })),
    ),
  );
}

export const npm: Ecosystem = {
  name: 'npm',
  manifests: /^package\.json$/,
  companions: /^(?:lerna\.json|pnpm-workspace\.yaml)$/,
  yamlWorkspaces: { 'pnpm-workspace.yaml': 'packages' },
  spelling: SEMVER,
  read: (sources, file) => {
    if (file.endsWith('.yaml')) return {};
    const json = jsonOf(sources, file);
    if (file === joinPath(folderOf(file), 'lerna.json'))
      return { workspace: { key: 'packages', globs: lernaGlobs(sources, file) } };
    return {
      name: textIn(json, 'name'),
      version: textIn(json, 'version'),
      private: textIn(json, 'private') === 'true',
      repository: textIn(json, 'repository', 'repository.url'),
      workspace: { key: 'workspaces', globs: textsIn(json, 'workspaces.*', 'workspaces.packages.*') },
    };
  },
  versions: (sources, manifest) => {
    const own = manifest.file.endsWith('.json') ? ownVersion(sources, manifest.file) : [];
    return own.length > 0 ? [...own, ...fixedLernaVersion(sources, manifest)] : [];
  },
  requirements,
  lockEdits: npmLockEdits,
};
