import { posix } from 'node:path';
import { isSamePackage } from '../../changelog/lookup.js';
import { partsBelow } from '../../files/paths.js';
import { listFiles } from '../../files/read.js';
import { remembered } from '../../remember.js';
import { numbersOf } from '../../versions/compare.js';
import type { Package, Repository } from '../model.js';
import { hasChangelogSections } from '../notes/changelog-file.js';
import { notesFolders, proseFolders, stemOf } from '../notes/find-changelog.js';
import { isOwnName } from '../packages/names.js';
import { isOtherPackage } from '../packages/neighbours.js';
import type { NotesFile, NotesSource } from './notes-source.js';
import { mayHold, pageName } from './page-names.js';
import type { Page } from './read-page.js';
import { readPage } from './read-page.js';

const FOLDER_DEPTH = 3;
const OTHER_TOPIC = /migrat|upgrad|api|roadmap|plan|guide|template|draft|rfc/i;
/** What a team writes while it works on a release. */
const WORKING_PAPER =
  /(?:^|[-_. ])(?:audit|checklist|readiness|review|report|status|verification|validation|evidence|hand-?off|runbook|retro(?:spective)?|post-?mortem|meeting|sign-?off|test(?:s|ing)?|qa|todo|spec|design|proposal|prep(?:aration)?|process|procedure|criteria|gates?|scope)(?:$|[-_. ])/i;
/** Where a version has several pages, the earlier of these words marks the better one. */
const BEST_WORDS = [/rel.*notes/i, /change/i, /release/i, /history|news/i, /whats/i];

export function pageAt(path: string): Page | undefined {
  const isIndex = /^(?:_?index|readme|change(?:s|log)|(?:release[-_]?)?notes)$/i.test(
    stemOf(posix.basename(path)) ?? '',
  );
  const name = pageName(isIndex ? `${posix.basename(posix.dirname(path))}.md` : posix.basename(path));
  return name && { ...name, path };
}

function liesInOwnFolder({ version }: Page, folders: string[]): boolean {
  return folders.flatMap((name) => pageName(`${name}.md`) ?? []).every((series) => mayHold(series, version));
}

/** The files in one home that are named for a version: any in a folder for notes, elsewhere those that say what they are. */
const pagesAt = remembered((repository: Repository, home: string): Page[] => {
  const { root } = repository;
  const inFolders = notesFolders(repository, home).flatMap((folder) =>
    listFiles(root, folder, FOLDER_DEPTH).flatMap((path) => {
      const page = pageAt(path);
      // A subfolder is a series' or a package's.
      const folders = (partsBelow(folder, path) ?? []).slice(0, -1);
      const [inner] = folders.filter((part) => !pageName(`${part}.md`) && !/^(?:archived?|old(?:er)?|en)$/i.test(part));
      // In a version's folder, `drop-python-3.9.md` is one of its entries.
      const isEntry = !inner && folders.length > 0 && page?.name !== undefined && !liesInOwnFolder(page, folders);
      return page && !isEntry ? { ...page, name: inner ?? page.name, isNamedByFolder: inner !== undefined } : [];
    }),
  );
  const loose = proseFolders(repository, home).flatMap((folder) =>
    listFiles(root, folder, 1).flatMap((path) => pageAt(path) ?? []),
  );
  // A lone number is as often an issue's, on a fragment.
  const isFragment = ({ version, kind, isSeries, path }: Page): boolean =>
    /^\d+$/.test(version) && !kind && !isSeries && !/^(?:v\d|(?:19|20)\d\d\.)/i.test(posix.basename(path));
  return [...inFolders, ...loose.filter(({ kind }) => kind)].filter((page) => !isFragment(page));
});

/** Where every page carries one word, that is the project's name, whatever its manifest says, unless it is a member's. */
async function shareProjectName(pkg: Package, all: Page[]): Promise<boolean> {
  const [sole, second] = new Set(all.map(({ name = '' }) => name));
  if (!sole || second !== undefined || pkg.knownByNotes || OTHER_TOPIC.test(sole)) return false;
  // The project's own name would have been known by now, so `kite-1.4.2-release-audit.md` is about something else.
  if (WORKING_PAPER.test(sole) || all.some(({ endsInTopic, name }) => endsInTopic && name?.includes(' '))) return false;
  // A lone file with a sentence for its name is a fragment.
  if (all.length === 1 && /[-_. ]/.test(sole)) return false;
  // Beside a changelog, it takes more than one page, and a subfolder is for some part of the project.
  const hasChangelog = await hasChangelogSections(pkg);
  if (hasChangelog && (all.length === 1 || all.some(({ isNamedByFolder }) => isNamedByFolder))) return false;
  if (isOtherPackage(pkg, sole)) return false;
  const members = await (await import('../packages/members.js')).listedMembers(pkg);
  return !members.some(({ member, isSample }) => !isSample && isSamePackage(member.name, sole));
}

async function ownPages(pkg: Package): Promise<Page[]> {
  const { repository, base, knownByNotes } = pkg;
  const here = pagesAt(repository, base);
  const isOwn = ({ name }: Page): boolean => name !== undefined && isOwnName(pkg, name);
  const named = here.filter((page) => (page.name === undefined ? !knownByNotes : isOwn(page)));
  const atTop = base ? pagesAt(repository, '').filter(isOwn) : [];
  return [...(named.length === 0 && (await shareProjectName(pkg, here)) ? here : named), ...atTop];
}

function rank({ path, version, kind }: Page): number[] {
  // "Notes" alone says little, so the folder's name is read with it.
  const said = kind && !/^notes$/i.test(kind) ? kind : `${posix.dirname(path)} ${kind ?? ''}`;
  const word = BEST_WORDS.findIndex((words) => words.test(said));
  return [-numbersOf(version).length, word < 0 ? BEST_WORDS.length : word, path.split('/').length];
}

function byRank(a: Page, b: Page): number {
  const [left, right] = [rank(a), rank(b)];
  return left.map((score, index) => score - (right[index] ?? 0)).find(Boolean) ?? 0;
}

async function read(pkg: Package, version?: string): Promise<NotesFile[]> {
  const wanted = (await ownPages(pkg)).filter((page) => version === undefined || mayHold(page, version));
  const files: NotesFile[] = [];
  for (const page of wanted.sort(byRank)) {
    const found = await readPage(
      pkg,
      page,
      `one of the files in ${posix.dirname(page.path)}/ that are named for a version`,
    );
    files.push(...found.map((file) => ({ ...file, rank: rank(page).join() })));
  }
  return files;
}

/** A file for each version or series, in the usual folders. */
export const pages: NotesSource = { read };
