import { quietly } from '../files/data.js';
import { locateJson } from '../files/json.js';
import { type Located, type Span, spansMatching } from '../files/located.js';
import { isOutside, joinPath, repositoryPath } from '../files/paths.js';
import type { Plan } from '../files/plan.js';
import { listFolder, readText } from '../files/read.js';
import { locateToml } from '../files/toml.js';
import { locateXml } from '../files/xml.js';
import { LIMITS } from '../limits.js';
import { remembered } from '../remember.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';

/** One look at a repository's files. Each is read and parsed once, so a look must not outlive a change to them. */
export interface Sources {
  root: string;
  /** Read in place of these files on disk, as for a tagged commit or a plan. */
  texts?: ReadonlyMap<string, string>;
  /** An earlier look at the same disk, whose reading and parsing of the other files is used again. */
  below?: Sources;
}

/** The files as a plan would leave them. */
export function sourcesAfter(below: Sources, { writes }: Plan): Sources {
  const texts = writes.flatMap(({ path, content }): [string, string][] => {
    const text = quietly(() => withUnixLineEnds(decode(content, path).text));
    return text === undefined ? [] : [[path, text]];
  });
  return { root: below.root, texts: new Map(texts), below };
}

type Reader<Answer> = (sources: Sources, file: string) => Answer;

export function folderOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}

export function fileNameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** The folder itself first, and the repository's root last. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}

/** A path that a file gives from its own folder. Undefined when it leads out of the repository. */
export function pathBeside({ root }: Sources, file: string, path: string): string | undefined {
  const found = repositoryPath(root, folderOf(file), path.replaceAll('\\', '/'));
  return isOutside(found) ? undefined : found;
}

/** Reads each path once, and leaves those that `texts` does not replace to the look below. */
export function sharedReader<Answer>(read: Reader<Answer>): Reader<Answer> {
  const once = remembered(read);
  return (sources, path) => once(sources.below && !sources.texts?.has(path) ? sources.below : sources, path);
}

export const entriesIn = sharedReader(({ root }, folder) => listFolder(root, folder));

/** Every member of a workspace asks for these, of a folder that may hold hundreds of members. */
export const fileNamesIn = sharedReader((sources: Sources, folder: string): string[] =>
  entriesIn(sources, folder).flatMap((entry) => (entry.isDirectory() ? [] : entry.name)),
);

export const textOf: Reader<string | undefined> = sharedReader(
  ({ root, texts }: Sources, file: string) => texts?.get(file) ?? readText(root, file, LIMITS.changelogBytes),
);

/** The files of these names that a folder has. */
export function filesIn(sources: Sources, folder: string, names: RegExp): string[] {
  return fileNamesIn(sources, folder).flatMap((name) => (names.test(name) ? joinPath(folder, name) : []));
}

/** The files of these names in a folder and above it, the nearest first. */
export function filesUpFrom(sources: Sources, folder: string, names: RegExp): string[] {
  return foldersUpFrom(folder).flatMap((above) => filesIn(sources, above, names));
}

export function wholeFile(sources: Sources, file: string): Span {
  return { file, offset: 0, value: textOf(sources, file) ?? '' };
}

/** The group `span` of each match in a file. */
export function findIn(sources: Sources, file: string, pattern: RegExp): (Span & { name: string })[] {
  return spansMatching(wholeFile(sources, file), pattern);
}

function parsedBy(locate: (text: string, file: string) => Located | undefined): Reader<Located | undefined> {
  return sharedReader((sources: Sources, file: string) => {
    const text = textOf(sources, file);
    return text === undefined ? undefined : locate(text, file);
  });
}

export const jsonOf = parsedBy(locateJson);
export const tomlOf = parsedBy(locateToml);
export const xmlOf = parsedBy(locateXml);

export const yamlOf: Reader<Promise<Located | undefined>> = sharedReader(async (sources: Sources, file: string) => {
  const text = textOf(sources, file);
  return text === undefined ? undefined : (await import('../files/yaml.js')).locateYaml(text, file);
});
