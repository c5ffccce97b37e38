import { spansMatching } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { numbersOf } from '../../versions/compare.js';
import { assignedVersions, codeOf } from '../constants.js';
import type { Ecosystem } from '../ecosystem.js';
import { fileNameOf, filesIn, findIn, folderOf, pathBeside } from '../sources.js';
import { ANY_SPELLING } from '../spelling.js';

const MAJOR_SUFFIX = /[/.]v(\d+)$/;
const VERSION_FOLDERS = ['', 'version', 'internal', 'internal/version', 'pkg/version', 'cmd'];

export const go: Ecosystem = {
  name: 'Go',
  manifests: /^go\.mod$/,
  companions: /^go\.work$/,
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
  caution: ({ id, name }, version) => {
    const [major = 0] = numbersOf(version);
    const pathMajor = Number(MAJOR_SUFFIX.exec(id ?? '')?.[1] ?? 1);
    if (!id || Math.max(major, 1) === Math.max(pathMajor, 1)) return undefined;
    const wanted = id.startsWith('gopkg.in/') ? `${name}.v${major}` : joinPath(name, major > 1 ? `v${major}` : '');
    return `Go cannot fetch v${version} of the module ${id}. Change its path to ${wanted}, here and in its imports.`;
  },
};
