import { posix } from 'node:path';
import { quietly, textAt, valueAt } from '../../files/data.js';
import { readJson } from '../../files/json.js';
import { confinedPath, isOutside, joinPath } from '../../files/paths.js';
import { isFolder } from '../../files/read.js';
import { readToml } from '../../files/toml.js';
import { isManifestName, readManifest } from '../../manifests/index.js';
import { remembered } from '../../remember.js';
import type { Package } from '../model.js';
import type { Member } from './enter.js';

function releasePlease({ root, base }: Package): Member[] {
  const names = ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'];
  const [{ file, data } = {}] = names.flatMap((name) => quietly(() => readJson(root, joinPath(base, name))) ?? []);
  return tablesAt(data, 'packages').map(([folder, entry]) => {
    const path = posix.normalize(folder).replace(/\/$/, '');
    const setting = (key: string): unknown => valueAt(entry, key) ?? valueAt(data, key);
    const given = [textAt(entry, 'package-name'), readManifest(root, posix.join(base, path).replace(/^\.$/, '')).name];
    const name = given.find(Boolean) ?? posix.basename(path);
    const component = textAt(entry, 'component') ?? name.replace(/^@[^/]+\//, '');
    const start = setting('include-component-in-tag') === false ? '' : `${component}${setting('tag-separator') ?? '-'}`;
    const changelog = setting('changelog-path');
    return {
      name,
      path,
      aliases: [component],
      usualTag: { value: start + (setting('include-v-in-tag') === false ? '' : 'v'), why: `as ${file} has it` },
      knownChangelog:
        typeof changelog === 'string'
          ? confinedPath(root, changelog.startsWith('/') ? base : posix.join(base, path), `./${changelog}`, { file })
          : undefined,
      why: `listed under packages in ${file}`,
    };
  });
}

function knope({ root, base }: Package): Member[] {
  const { file, data } = quietly(() => readToml(root, joinPath(base, 'knope.toml'))) ?? {};
  return tablesAt(data, 'packages').map(([name, entry]) => {
    const changelog = textAt(entry, 'changelog');
    const files = [valueAt(entry, 'versioned_files')].flat().filter((path) => typeof path === 'string');
    const manifest = files.find((path) => isManifestName(posix.basename(path)));
    return {
      name,
      path: posix.dirname(manifest ?? changelog ?? '.'),
      usualTag: { value: `${name}/v`, why: "knope's way" },
      knownChangelog: changelog && confinedPath(root, base, changelog, { file }),
      why: `listed under packages in ${file}`,
    };
  });
}

function tablesAt(data: unknown, key: string): [string, unknown][] {
  const table = valueAt(data, key);
  return typeof table === 'object' && table !== null ? Object.entries(table) : [];
}

/** The packages that other release tools' configs list. One at the path `.` is the starting package itself. */
export const toolMembers = remembered((pkg: Package): Member[] =>
  [...releasePlease(pkg), ...knope(pkg)].filter(
    ({ path }) => !isOutside(path) && isFolder(pkg.root, joinPath(pkg.base, path)),
  ),
);
