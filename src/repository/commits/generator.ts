import { joinPath } from '../../files/paths.js';
import { listFiles, readTextQuietly } from '../../files/read.js';
import { remembered } from '../../remember.js';
import type { Explained, Package } from '../model.js';

/** A tool that can write a changelog from commits. */
interface Generator {
  name: string;
  /** Its config files. One that other tools share counts only with the given text in it. */
  configs: [file: string, holding?: RegExp][];
  /** How a workflow runs it, where it needs no config. */
  step?: RegExp;
  /** The setting with which it leaves the changelog to people. */
  switchedOff?: RegExp;
}

const CHANGELOG_PLUGIN = /@semantic-release\/changelog/;
const SEMANTIC_RELEASE_CONFIGS = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((ending) => `.releaserc${ending}`),
  ...['js', 'cjs', 'mjs', 'ts'].map((ending) => `release.config.${ending}`),
  'package.json',
];

const GENERATORS: Generator[] = [
  {
    name: 'release-please',
    configs: [
      ['release-please-config.json'],
      ['.release-please-config.json'],
      ['.github/release-please-config.json'],
      ['.release-please-manifest.json'],
      ['.github/release-please.yml'],
    ],
    step: /^[^#\n]*uses: *["']?[\w-]+\/release-please-action/m,
    switchedOff: /"skip-changelog": *true/,
  },
  {
    // Without the plugin it writes only the release's page. Its namesake for Python always writes the file.
    name: 'semantic-release',
    configs: [
      ...SEMANTIC_RELEASE_CONFIGS.map((file): [string, RegExp] => [file, CHANGELOG_PLUGIN]),
      ['pyproject.toml', /^\[tool\.semantic_release[.\]]/m],
    ],
  },
  {
    name: 'release-plz',
    configs: [['release-plz.toml'], ['.release-plz.toml']],
    step: /^[^#\n]*uses: *["']?(?:release-plz\/action|[\w-]+\/release-plz-action)/m,
    switchedOff: /^\[workspace\](?:\n(?!\[).*)*?\nchangelog_update *= *false/m,
  },
  {
    name: 'git-cliff',
    configs: [
      ['cliff.toml'],
      ['.cliff.toml'],
      ['.config/cliff.toml'],
      ['.github/cliff.toml'],
      ['pyproject.toml', /^\[tool\.git-cliff[.\]]/m],
      ['Cargo.toml', /^\[(?:package|workspace)\.metadata\.git-cliff[.\]]/m],
    ],
  },
];

function fileThatShows({ root, base }: Package, { configs, step, switchedOff }: Generator): string | undefined {
  const found = [...new Set([base, ''])].flatMap((folder) =>
    configs.flatMap(([name, holding = /\S/]) => {
      const file = joinPath(folder, name);
      const text = readTextQuietly(root, file);
      return holding.test(text) ? { file, text } : [];
    }),
  );
  if (found[0]) return switchedOff?.test(found[0].text) ? undefined : found[0].file;
  return step && listFiles(root, '.github/workflows', 1).find((file) => step.test(readTextQuietly(root, file)));
}

/** The tool that writes this package's changelog from commits, so that people should not edit the file. */
export const changelogGeneratorOf = remembered((pkg: Package): Explained<string> | undefined => {
  for (const generator of GENERATORS) {
    const file = fileThatShows(pkg, generator);
    if (file) return { value: generator.name, why: `set up in ${file}` };
  }
  return undefined;
});
