import { nodesAt, spansAt, textIn } from '../../files/located.js';
import type { Ecosystem } from '../ecosystem.js';
import { yamlOf } from '../sources.js';
import { SEMVER } from '../spelling.js';
import { nameAndVersionInYaml, versionInYaml } from '../top-of-yaml.js';
import { NPM_RANGES } from './npm.js';

export const helm: Ecosystem = {
  name: 'Helm',
  manifests: /^Chart\.yaml$/,
  spelling: SEMVER,
  read: nameAndVersionInYaml,
  versions: versionInYaml,
  // A chart from a repository stays as it is until the new one is published there.
  requirements: async (sources, { file }) =>
    nodesAt(await yamlOf(sources, file), 'dependencies.*')
      .filter((entry) => /^(?:file:|$)/.test(textIn(entry, 'repository') ?? ''))
      .flatMap((entry) =>
        spansAt(entry, 'version').map((span) => ({ ...span, name: textIn(entry, 'name') ?? '', dialect: NPM_RANGES })),
      ),
  checksumLocks: [{ name: 'Chart.lock', command: 'helm dependency update' }],
};
