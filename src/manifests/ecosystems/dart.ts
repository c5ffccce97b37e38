import { nodesAt, spansAt, textIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { assignedVersions, codeOf } from '../constants.js';
import type { Changes, Ecosystem, Edit } from '../ecosystem.js';
import { locksOf, replacing } from '../locks.js';
import { findIn, folderOf, pathBeside, type Sources, yamlOf } from '../sources.js';
import { SEMVER } from '../spelling.js';
import { nameAndVersionInYaml, versionInYaml } from '../top-of-yaml.js';

/** The lock file of an app or example holds the version of each package that it takes from a path. */
async function lockEdits(sources: Sources, { moves, manifests }: Changes): Promise<Edit[]> {
  const byFolder = new Map(moves.map((move) => [folderOf(move.manifest.file), move]));
  const edits = locksOf(sources, manifests, /^pubspec\.lock$/).map(async (lock) =>
    nodesAt(await yamlOf(sources, lock), 'packages.*').flatMap((entry) => {
      const path = textIn(entry, 'source') === 'path' ? textIn(entry, 'description.path') : undefined;
      const folder = path === undefined ? undefined : pathBeside(sources, lock, path);
      const move = folder === undefined ? undefined : byFolder.get(folder);
      return move ? replacing(spansAt(entry, 'version'), move.to) : [];
    }),
  );
  return (await Promise.all(edits)).flat();
}

export const dart: Ecosystem = {
  name: 'Dart',
  manifests: /^pubspec\.yaml$/,
  yamlWorkspaces: { 'pubspec.yaml': 'workspace' },
  spelling: SEMVER,
  read: (sources, file) => ({
    ...nameAndVersionInYaml(sources, file),
    private: findIn(sources, file, /^publish_to:\s*["']?(?<span>none)/m).length > 0,
  }),
  versions: (sources, manifest) => {
    // In a published package, `+1` is a small patch that the next version drops. In an app it counts builds.
    const own = versionInYaml(sources, manifest)?.map((span) => ({ ...span, countsBuilds: manifest.private }));
    // The build_version package copies the version here.
    const copy = codeOf(sources, joinPath(folderOf(manifest.file), 'lib/src/version.dart'), '//');
    return own && [...own, ...assignedVersions(copy, 'packageVersion').map((span) => ({ ...span, isCopy: true }))];
  },
  lockEdits,
  requirements: async (sources, { file }) => {
    const yaml = await yamlOf(sources, file);
    return ['dependencies', 'dev_dependencies'].flatMap((kind) =>
      nodesAt(yaml, `${kind}.*`).flatMap((entry) =>
        (entry.span ? [entry.span] : spansAt(entry, 'version')).map((span) => ({
          ...span,
          name: entry.key,
          dialect: { bare: 'exact' },
          isDevelopment: kind === 'dev_dependencies',
        })),
      ),
    );
  },
};
