import { definitionsOf } from '../../changelog/definitions.js';
import type { Section } from '../../changelog/outline.js';
import { confinedPath } from '../../files/paths.js';
import { isFile, isFolder, readText } from '../../files/read.js';
import type { RenderOptions, RepositoryFiles } from '../../notes/options.js';
import { remembered } from '../../remember.js';
import type { Package } from '../model.js';
import type { NotesFile } from '../notes-sources/notes-source.js';

/** Reading refuses a link that leads out of the repository, so that a release cannot publish any file of the machine. */
const filesOf: (pkg: Package) => RepositoryFiles = remembered(({ root }: Package) => ({
  read: (path: string): string | undefined => {
    try {
      return readText(root, confinedPath(root, '', path));
    } catch {
      return undefined;
    }
  },
  exists: (path: string): boolean => isFile(root, path) || isFolder(root, path),
}));

export function renderOptions(
  { pkg, outline, path }: NotesFile,
  section: Section | undefined,
  repositoryUrl?: string,
  ref?: string,
): RenderOptions {
  return {
    markup: outline.markup.name,
    // Finding them takes a pass over the whole file, which simple notes can do without.
    get definitions() {
      return definitionsOf(outline);
    },
    repositoryUrl,
    ref,
    file: path,
    files: filesOf(pkg),
    warn: (message) => pkg.report.warn(message, { file: outline.file, line: section && section.heading.line + 1 }),
  };
}
