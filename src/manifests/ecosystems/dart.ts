import { nodesAt, spansAt } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { assignedVersions, codeOf } from '../constants.js';
import type { Ecosystem } from '../ecosystem.js';
import { findIn, folderOf, yamlOf } from '../sources.js';
import { SEMVER } from '../spelling.js';
import { nameAndVersionInYaml, versionInYaml } from '../top-of-yaml.js';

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
    // The build_version package copies the version here.
    const copy = codeOf(sources, joinPath(folderOf(manifest.file), 'lib/src/version.dart'), '//');
    return [
      // In a published package, `+1` is a small patch that the next version drops. In an app it counts builds.
      ...versionInYaml(sources, manifest).map((span) => ({ ...span, countsBuilds: manifest.private })),
      ...assignedVersions(copy, 'packageVersion').map((span) => ({ ...span, isCopy: true })),
    ];
  },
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
