import { posix } from 'node:path';
import { notesOf } from '../../changelog/body.js';
import { usualBump } from '../../changelog/change-kinds.js';
import { matchingSections } from '../../changelog/lookup.js';
import { markdown } from '../../changelog/markups/markdown.js';
import { type Outline, releasedSections } from '../../changelog/outline.js';
import { TidingsError } from '../../errors.js';
import { joinPath, partsBelow } from '../../files/paths.js';
import { listFiles, readText, readTextQuietly, subfolders } from '../../files/read.js';
import { capitalise } from '../../text/words.js';
import { bumped } from '../../versions/bump.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf } from '../../versions/compare.js';
import { tagsByVersion, withoutV } from '../../versions/tags.js';
import { categoriesNamed, DEFAULT_NAMES } from '../categories.js';
import { asTyped, hasBullet, withSuffix } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownByName } from '../layout.js';
import { draftInCategoryFolder, folderOf, inCategoryFolder, isHousekeeping, moveFolder, namesIn } from '../paths.js';
import type { Site } from '../site.js';

const VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const NOTICE = '<!-- This file is auto-generated. Do not edit. -->';

function readPrefix({ root, report }: Site, file: string): string {
  const text = (readText(root, file) ?? '()').replace(/^\s*\/\/.*$/gm, '');
  const prefix = /\bpull_request_prefix\s*:\s*"([^"\n]*)"/.exec(text)?.[1];
  if (prefix === undefined && /\w\s*:/.test(text))
    report.warn('No prefix could be read. Write (pull_request_prefix: "URL").', { file });
  return prefix ?? '';
}

/** Links each `[#12]` that is outside code and has no link yet. */
function linkNumbers(text: string, prefix: string): string {
  if (prefix === '' || !text.includes('[#')) return text;
  const lines = text.split('\n');
  const { hidden } = markdown.scan(lines);
  const link = (line: string): string =>
    line.replace(/`[^`]*`|\[#(\d+)\](?![([:])/g, (found, number?: string) =>
      number ? `${found}(${prefix}${number})` : found,
    );
  return lines.map((line, index) => (hidden[index] ? line : link(line))).join('\n');
}

/** A fragment that came after the changelog was built is neither pending nor in the notes. */
function warnOfUnlisted({ root, report }: Site, outline: Outline, folder: string, version: string): void {
  const [section] = matchingSections(outline, version);
  if (!section) return;
  const notes = notesOf(outline, section);
  const files = listFiles(root, joinPath(folder, version)).filter((file) => !isHousekeeping(posix.basename(file)));
  const missing = files.filter(
    (file) => !notes.includes(/^[^\n[]*/.exec(readTextQuietly(root, file).trim())?.[0] ?? ''),
  );
  // With none of them in it, the section was written by hand.
  for (const file of missing.length < files.length ? missing : []) {
    report.warn(`The changelog's ${version} lacks this fragment. Run "tidings build --write" before tagging.`, {
      file,
    });
  }
}

/** `changelog/<version>/<category>/<name>.md` */
export async function open(site: Site): Promise<Scheme> {
  const { root } = site;
  const folder = folderOf(site, 'changelog');
  const text = (name: string): string => readText(root, joinPath(folder, name))?.trimEnd() ?? '';
  const prefix = readPrefix(site, joinPath(folder, 'config.ron'));
  const names = subfolders(root, folder).filter((name) => !isHousekeeping(name));
  const versions = names.filter((name) => VERSION.test(name)).sort((a, b) => compareVersions(b, a));
  const outline = await site.changelog();
  const tagOf = tagsByVersion(await site.tags());
  // Nothing marks a folder as released but its tag, or its place in the changelog.
  const listed = outline ? releasedSections(outline).map(({ label }) => label.version) : versions.slice(1);
  const isPending = (name: string): boolean => !VERSION.test(name) || !(listed.includes(name) || tagOf(name));
  if (outline && versions[0] && !tagOf(versions[0])) warnOfUnlisted(site, outline, folder, versions[0]);
  const coming = versions.filter(isPending);
  const upcoming =
    coming.findLast((name) => listed.every((released) => compareVersions(name, released) > 0)) ?? coming[0];
  const later = coming.filter((name) => compareVersions(name, upcoming ?? name) > 0).reverse();
  for (const name of later) {
    const message = `This folder waits for a later release than ${upcoming}. To release both at once, put their files in one.`;
    site.report.warn(message, { file: joinPath(folder, name) });
  }
  const [major] = numbersOf(upcoming ?? '');
  const keepsMajor =
    Boolean(major) && listed.some((released) => numbersOf(released)[0] === major && !isPrerelease(released));
  return {
    folder,
    categories: categoriesNamed(DEFAULT_NAMES),
    unlisted: { title: capitalise, order: 'last' },
    pending: names.filter((name) => name === upcoming || !VERSION.test(name)).map((name) => joinPath(folder, name)),
    pendingFolderOf: (path) => {
      const [name, inner] = partsBelow(folder, path) ?? [];
      // Some projects rebuild the changelog with each change, so the newest folder stays open until it is tagged.
      const open = name && (isPending(name) || (name === versions[0] && !tagOf(name)));
      return open && inner && !isHousekeeping(name) ? joinPath(folder, name) : undefined;
    },
    identify: (parts, set) => {
      const named = inCategoryFolder(parts);
      const error = 'The folder is not named for a version. Rename it to the coming one, such as 1.2.0.';
      const version = set.slice(folder.length + 1);
      if (named && !VERSION.test(version)) return { error };
      const understated = keepsMajor && version === upcoming && usualBump(named?.category ?? '') === 'major';
      const warning = `A breaking change would go out as ${upcoming}. Rename that folder, or give "tidings prepare" the version.`;
      return understated ? { ...named, warning } : named;
    },
    draft: (draft) => {
      const version =
        upcoming ??
        bumped(
          highestVersion([...versions, ...listed]) ?? '0.0.0',
          draft.category.bump === 'none' ? 'patch' : draft.category.bump,
        );
      const short = prefix !== '' && draft.reference;
      const entry = `${hasBullet(draft.text) ? '' : '* '}${draft.text.replace(/\n(?=.)/g, hasBullet(draft.text) ? '\n' : '\n  ')}`;
      const named = short
        ? { ...draft, text: withSuffix(entry, `([#${short.number}])`), reference: undefined }
        : { ...draft, text: entry };
      return draftInCategoryFolder(joinPath(folder, version), named);
    },
    starters: [
      { path: joinPath(folder, 'config.ron'), text: '(\n    pull_request_prefix: "",\n)\n' },
      { path: joinPath(folder, 'header.md'), text: '# Changelog\n' },
    ],
    look: {
      habits: { title: '{version}', bullet: '* ' },
      list: asTyped,
      polish: (notes) => linkNumbers(notes, prefix),
    },
    cutting: {
      by: 'tidings',
      retire: ({ version }) => {
        if (upcoming === undefined || upcoming === version) return { writes: [] };
        if (!VERSION.test(version))
          throw new TidingsError(`"${version}" cannot name a folder here. Use a version such as 1.2.0.`);
        const overtaken = later.find((name) => compareVersions(name, version) <= 0);
        if (overtaken) {
          const reason = `This folder would be left out of ${version}. Move its files to ${upcoming}, or release that first.`;
          throw new TidingsError(reason, { file: joinPath(folder, overtaken) });
        }
        return moveFolder(root, joinPath(folder, upcoming), joinPath(folder, withoutV(version)));
      },
    },
    store: {
      epilogue: joinPath(folder, 'old.md'),
      upcoming,
      sections: ({ read }) => versions.map((name) => ({ name, changes: read(joinPath(folder, name)) })),
      frame: () => ({
        head: linkNumbers(`${NOTICE}\n${text('header.md')}`, prefix),
        foot: linkNumbers(text('old.md'), prefix),
      }),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(site, 'changelog');
  const holdsCategories = (name: string): boolean =>
    VERSION.test(name) && subfolders(site.root, joinPath(folder, name)).length > 0;
  const names = namesIn(site, folder);
  if (names.includes('config.ron')) return shownByName('config.ron', folder);
  return names.includes('unreleased') ? undefined : shownByName(names.find(holdsCategories), folder);
}
