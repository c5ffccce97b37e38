import { nodesAt, spansAt, textIn } from '../../files/located.js';
import type { Dialect, Ecosystem } from '../ecosystem.js';
import { yamlOf } from '../sources.js';
import { SEMVER } from '../spelling.js';
import { nameAndVersionInYaml, versionInYaml } from '../top-of-yaml.js';

/** Older versions of Helm want a prerelease in every part of a range, so a candidate is added as another choice. */
const RANGES: Dialect = { bare: 'exact', hidesPrereleases: true, starHidesPrereleases: true, candidateJoin: ' || ' };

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
        spansAt(entry, 'version').map((span) => ({ ...span, name: textIn(entry, 'name') ?? '', dialect: RANGES })),
      ),
  checksumLocks: [{ name: 'Chart.lock', command: 'helm dependency update' }],
};
