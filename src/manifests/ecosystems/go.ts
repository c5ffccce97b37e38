import { spansMatching } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { numbersOf } from '../../versions/compare.js';
import { assignedVersions, codeOf } from '../constants.js';
import type { Changes, Ecosystem, Edit, Manifest } from '../ecosystem.js';
import { replacing } from '../locks.js';
import { fileNameOf, filesIn, findIn, folderOf, pathBeside, type Sources } from '../sources.js';
import { ANY_SPELLING, SEMVER } from '../spelling.js';

const MAJOR_SUFFIX = /[/.]v(\d+)$/;
const VERSION_FOLDERS = ['', 'version', 'internal', 'internal/version', 'pkg/version', 'cmd'];

/** From 2.0.0 on, the module's path ends in the major version. */
function fitsPath({ id = '' }: Manifest, version: string): boolean {
  const [major = 0] = numbersOf(version);
  return Math.max(major, 1) === Math.max(Number(MAJOR_SUFFIX.exec(id)?.[1] ?? 1), 1);
}

/** Go refuses to build when `vendor/modules.txt` names another version than go.mod. */
function lockEdits(sources: Sources, { followed, manifests }: Changes): Edit[] {
  const workspaces = manifests.filter(({ file }) => file.endsWith('.work'));
  return followed.flatMap(({ manifest, name, value, replacement }) => {
    const lists = [manifest, ...workspaces].map(({ file }) => joinPath(folderOf(file), 'vendor/modules.txt'));
    const line = new RegExp(`^# ${escapeRegExp(name)} (?<span>${escapeRegExp(value)}) =>`, 'm');
    return replacing(
      lists.flatMap((list) => findIn(sources, list, line)),
      replacement,
    );
  });
}

export const go: Ecosystem = {
  name: 'Go',
  manifests: /^go\.mod$/,
  companions: /^go\.work$/,
  mayUseTags: true,
  spelling: ANY_SPELLING,
  read: (sources, file) => {
    if (file.endsWith('.work')) {
      const uses = spansMatching(codeOf(sources, file, '//'), /^use\s*(?<span>\([^)]*|\S+)/m);
      return { workspace: { key: 'use', globs: uses.flatMap(({ value }) => value.match(/[^\s("]+/g) ?? []) } };
    }
    const id = findIn(sources, file, /^module\s+"?(?<span>[^\s"]+)/m)[0]?.value;
    return { id, name: id?.replace(MAJOR_SUFFIX, '') };
  },
  versions: (sources, { file, name }) =>
    (name ? [...VERSION_FOLDERS, `cmd/${fileNameOf(name)}`] : [])
      .flatMap((folder) => filesIn(sources, joinPath(folderOf(file), folder), /^version\.go$/))
      .flatMap((source) => assignedVersions(codeOf(sources, source, '//'), '\\b(?:[vV]ersion|VERSION)').slice(0, 1))
      // 0.0.0 is a placeholder that the linker replaces with the tag.
      .filter(({ value }) => !/^v?0\.0\.0\b/.test(value)),
  // Only a module that is replaced by its folder can follow: any other needs a checksum of what is not yet published.
  requirements: (sources, { file }) => {
    const code = codeOf(sources, file, '//');
    const replaced = spansMatching(code, /(?:^|\s)(?<name>\S+)[ \t]+=>[ \t]+(?<span>\.\S*)/).map(({ name }) => name);
    return spansMatching(code, /^(?:require)?[ \t]+(?<name>\S+)[ \t]+(?<span>v\d\S*)[ \t]*$/m)
      .filter(({ name }) => replaced.includes(name))
      .map((range) => ({ ...range, dialect: { bare: 'minimum' } }));
  },
  linkedFolders: (sources, { file }) =>
    findIn(sources, file, /=>[ \t]+(?<span>\.\S*)/).flatMap(({ value }) => pathBeside(sources, file, value) ?? []),
  lockEdits,
  canBeRequired: (manifest, version) => fitsPath(manifest, version) && SEMVER.spell(version) === version,
  caution: (manifest, version) => {
    const { id, name } = manifest;
    const [major = 0] = numbersOf(version);
    if (!id || fitsPath(manifest, version)) return undefined;
    const wanted = id.startsWith('gopkg.in/') ? `${name}.v${major}` : joinPath(name, major > 1 ? `v${major}` : '');
    return `Go cannot fetch v${version} of the module ${id}. Change its path to ${wanted}, here and in its imports.`;
  },
};
