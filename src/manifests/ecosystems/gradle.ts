import { type Span, spansMatching } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { assignedVersions, codeOf, VERSION_TEXT } from '../constants.js';
import type { Ecosystem, Manifest } from '../ecosystem.js';
import { fileNameOf, filesIn, filesUpFrom, findIn, folderOf, type Sources } from '../sources.js';
import { ANY_SPELLING } from '../spelling.js';

const BUILD = /^build\.gradle(?:\.kts)?$/;
const SETTINGS = /^settings\.gradle(?:\.kts)?$/;
const FOR_MEMBERS = /^(?:all|sub)projects$/;

/** The names of the blocks that are open at an offset. */
function blocksAt(code: Span, offset: number): string[] {
  const open: string[] = [];
  for (const [token, name = ''] of code.value.slice(0, offset).matchAll(/(?:\b(\w+)\s*)?\{|\}/g))
    if (token === '}') open.pop();
    else open.push(name);
  return open;
}

function property(sources: Sources, folders: string[], name: string): Span[] {
  const line = new RegExp(`^[ \\t]*${name}[ \\t]*[=:][ \\t]*(?<span>${VERSION_TEXT})[ \\t]*$`, 'm');
  return folders.flatMap((folder) => findIn(sources, joinPath(folder, 'gradle.properties'), line)).slice(0, 1);
}

/** `version = ...` of the project, and not of a plugin or a tool. It may name a variable or a property. */
function scriptVersion(sources: Sources, file: string, folders: string[], isInherited: boolean): Span[] {
  const code = codeOf(sources, file, '//');
  return spansMatching(code, /(?:^|[{;])[ \t]*(?:project\.)?version(?:[ \t]*=[ \t]*|[ \t]+(?=["']))(?<span>[^\n;]+)/m)
    .filter(({ offset }) => {
      const blocks = blocksAt(code, offset);
      return blocks.every((block) => FOR_MEMBERS.test(block)) && (blocks.length > 0 || !isInherited);
    })
    .flatMap((value) => {
      const literal = spansMatching(value, new RegExp(`^["'](?<span>${VERSION_TEXT})["']`));
      const names = value.value.match(/\w*version\w*/gi) ?? [];
      const named = names.flatMap((name) => [
        ...assignedVersions(code, `\\b${name}`),
        ...property(sources, folders, name),
      ]);
      return literal.length > 0 ? literal : named.slice(0, 1);
    });
}

function versions(sources: Sources, { file }: Manifest): Span[] {
  const folder = folderOf(file);
  const top = folderOf(filesUpFrom(sources, folder, SETTINGS)[0] ?? file);
  const folders = [...new Set([folder, top])];
  const scripts = (place: string): Span[] =>
    filesIn(sources, place, BUILD).flatMap((script) => scriptVersion(sources, script, folders, place !== folder));
  const found = folders.map((place) => [...scripts(place), ...property(sources, [place], '(?:version|VERSION_NAME)')]);
  return found.find((spans) => spans.length > 0) ?? [];
}

function includedFolders(code: Span): string[] {
  const moved = spansMatching(
    code,
    /project\(["']:?(?<name>[^"']+)["']\)\.projectDir\s*=.*["'](?:\$\{?\w+\}?\/)?(?<span>[^"']+)["']/,
  );
  return spansMatching(code, /\binclude\b\s*\(?(?<span>(?:\s*["'][^"'\n]+["']\s*,?)+)/)
    .flatMap((list) => spansMatching(list, /["']:?(?<span>[^"']+)["']/))
    .map(({ value }) => moved.find(({ name }) => name === value)?.value ?? value.replaceAll(':', '/'));
}

export const gradle: Ecosystem = {
  name: 'Gradle',
  manifests: /^(?:build|settings)\.gradle(?:\.kts)?$/,
  companions: /^gradle\.properties$/,
  spelling: ANY_SPELLING,
  read: (sources, file) => {
    const folder = folderOf(file);
    if (SETTINGS.test(fileNameOf(file))) {
      const code = codeOf(sources, file, '//');
      const [name] = spansMatching(code, /rootProject\.name\s*=\s*["'](?<span>[^"'$]+)["']/);
      return { name: name?.value, workspace: { key: 'include', globs: includedFolders(code) } };
    }
    const isNamedByFolder = BUILD.test(fileNameOf(file)) && filesIn(sources, folder, SETTINGS).length === 0;
    return { name: (isNamedByFolder && fileNameOf(folder)) || undefined };
  },
  versions,
};
