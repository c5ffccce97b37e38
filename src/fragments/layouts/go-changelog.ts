import { posix } from 'node:path';
import { notesOf } from '../../changelog/body.js';
import { usualBump } from '../../changelog/change-kinds.js';
import { isOutside, joinPath } from '../../files/paths.js';
import { isFile, listFiles, readTextQuietly } from '../../files/read.js';
import { filesAt, tagThatCheckoutFollows } from '../../git/history.js';
import { lineAt } from '../../text/lines.js';
import { compareVersions, isPrerelease } from '../../versions/compare.js';
import { filesByRelease, pastOf } from '../by-history.js';
import { spacedTitle, unlessExact } from '../categories.js';
import type { Category } from '../change.js';
import { configText } from '../config.js';
import { listWithout } from '../entries.js';
import { type Scheme, type Sign, shownByName } from '../layout.js';
import { directly, folderOf, settledNames } from '../paths.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';

const NOTE = /^```release-?note(?::([^\n]*))?\n([\s\S]*?)\n?```/gm;
const TEMPLATES = ['changelog.tmpl', '../scripts/changelog.tmpl', '../.ci/scripts/changelog.tmpl'];
const TYPES_FILE = 'types.txt';
/** The way to say that a change needs no entry. */
const NONE = 'none';
const TITLES: Record<string, string> = {
  'breaking-change': 'Breaking changes',
  security: 'Security',
  note: 'Notes',
  feature: 'Features',
  'new-resource': 'New resources',
  'new-datasource': 'New data sources',
  'new-ephemeral': 'New ephemeral resources',
  'new-function': 'New functions',
  'new-action': 'New actions',
  enhancement: 'Enhancements',
  improvement: 'Improvements',
  deprecation: 'Deprecations',
  bug: 'Bug fixes',
};

/** The types that the project lists, else those that its template prints. None where any type goes. */
function typesIn(file: string | undefined, text: string): string[] {
  if (file?.endsWith(TYPES_FILE)) return text.split(/\s+/).filter(Boolean);
  const printsAll = /range\b[^}]*\.Notes(?:ByType)?\s*(?:\||-?\}\})/.test(text);
  return printsAll
    ? []
    : Array.from(text.matchAll(/\.NotesByType(?:\.(\w+)|\s+"([^"]+)")/g), ([, key, quoted = '']) => key ?? quoted);
}

function parse(text: string, types: string[]): Written[] {
  const notes = Array.from(text.matchAll(NOTE), ({ 1: typed = '', 2: note, index }): Written => {
    const type = typed.trim();
    const error = types.length > 0 && type !== NONE ? unlessExact('type', type, types) : undefined;
    return {
      line: lineAt(text, index),
      category: type || 'note',
      text: note,
      mayBeEmpty: type === NONE,
      error,
      droppable: true,
    };
  });
  return notes.length > 0
    ? notes
    : [{ error: 'The file has no note. Put the text between the lines "```release-note:TYPE" and "```".' }];
}

/** The files that the last release lacks, less those that a newer section of the changelog already has. */
async function unreleased(site: Site, folder: string, files: string[]): Promise<string[]> {
  const { root } = site;
  const tag = await tagThatCheckoutFollows(
    root,
    folder,
    (await site.tagsWithCommits()).filter(({ version }) => !isPrerelease(version)),
  );
  const released = new Set(tag ? await filesAt(root, tag.commit, folder) : []);
  const outline = await site.changelog();
  const newer = outline?.sections.filter(
    ({ label }) => label.pending || !tag || compareVersions(label.version, tag.version) > 0,
  );
  const written = (outline && newer?.map((section) => notesOf(outline, section)).join('\n')) ?? '';
  const isWritten = (file: string): boolean =>
    parse(readTextQuietly(root, file), []).every(({ text }) => text && written.includes(text.trim()));
  return files.filter((file) => !released.has(file) && !isWritten(file));
}

/** `.changelog/<pull request>.txt`, with a fenced block for each note. The files stay for good. */
export function open(site: Site): Scheme {
  const { root } = site;
  const folder = folderOf(site, '.changelog');
  const config = [TYPES_FILE, ...TEMPLATES]
    .map((name) => posix.join(folder, name))
    .find((file) => !isOutside(file) && isFile(root, file));
  const listed = [...new Set(typesIn(config, (config && configText(site, config)) ?? ''))];
  const category = (name: string): Category => ({
    name,
    title: TITLES[name] ?? spacedTitle(name),
    bump: name === NONE ? 'none' : usualBump(name),
  });
  const past = pastOf(site, folder);
  return {
    folder,
    config,
    categories: [...new Set([...(listed.length > 0 ? listed : Object.keys(TITLES)), NONE])].map(category),
    unlisted: listed.length > 0 ? undefined : { title: spacedTitle, order: 'last' },
    identify: (parts) => (parts[0] === TYPES_FILE ? undefined : directly(/\.txt$/)(parts)),
    expects: ([name]) => name === TYPES_FILE,
    parse: (text) => parse(text, listed),
    unreleased: (files) => unreleased(site, folder, files),
    look: { list: listWithout(NONE) },
    reference: 'usual',
    draft: ({ name, named, attempt, reference, category, text }) => {
      const number = !named && attempt === 0 ? reference?.number : undefined;
      return {
        path: joinPath(folder, `${number ?? name}.txt`),
        text: `\`\`\`release-note:${category.name}\n${text}\n\`\`\`\n`,
        unfinished: /^_?\d+$/.test(number ?? name)
          ? undefined
          : "The entry links to the pull request that the file's name gives. Rename the file to that number.",
      };
    },
    cutting: { by: 'tool', command: 'changelog-build' },
    store: {
      sections: async ({ readLeniently }) =>
        filesByRelease(await past(), listFiles(root, folder)).map(({ files, ...tag }) => ({
          ...tag,
          changes: readLeniently(folder, files),
        })),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(site, '.changelog');
  const holds = (name: string, word: RegExp): boolean => word.test(readTextQuietly(site.root, joinPath(folder, name)));
  const names = settledNames(site, folder);
  const template = names.find((name) => name.endsWith('.tmpl') && holds(name, /\.Notes/));
  return shownByName(
    template ?? names.find((name) => name.endsWith('.txt') && holds(name, /^```release-?note/m)),
    folder,
  );
}
