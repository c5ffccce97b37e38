import { type Outline, pendingSection, readOutline, releasedSections, type Section } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { looksUnfinished } from '../changelog/unfinished.js';
import { TidingsError } from '../errors.js';
import { readText } from '../files/read.js';
import { readPending } from '../fragments/read.js';
import { deepen, type Remote } from '../git/remote.js';
import { git, gitBytes, gitList, isShallow } from '../git/run.js';
import { entriesOf, haveSameFiles, readCommit } from '../git/trees.js';
import { versionsOfFolder } from '../manifests/find-versions.js';
import { remembered } from '../remember.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { headingPatterns } from '../repository/notes/changelog-file.js';
import type { Notes } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { decode } from '../text/encoding.js';
import { plural } from '../text/words.js';
import { compareVersions } from '../versions/compare.js';
import { parseTag, withoutV } from '../versions/tags.js';

/** How many more commits a shallow clone fetches at each try. The cut is nearly always the last commit. */
const DEEPER = [2, 50, 1000];

/** The search needs a commit that a shallow clone lacks. */
class HistoryEnds extends Error {}

const outlineAt = remembered(async ({ pkg, path }: NotesFile, commit: string): Promise<Outline | undefined> => {
  const text = path && (await textAt(pkg.root, commit, path));
  return text ? readOutline(text, { file: path, patterns: await headingPatterns(pkg) }) : undefined;
});

const versionSpanOf = remembered(({ root, base }: Package) =>
  versionsOfFolder({ root }, base).find(({ isCopy }) => !isCopy),
);

/** The version file, if it is committed with the version of these notes. It may have got that before or after them. */
const versionFileOf = remembered(
  async ({ source: { pkg }, section }: Notes): Promise<string | undefined> =>
    (await declaresAt(pkg, section.label.version, 'HEAD')) ? versionSpanOf(pkg)?.file : undefined,
);

/**
 * Where a version shows once it is cut: in its notes' file and the version file, or as a folder or file of the
 * layout's. A page of its own may have been drafted long before, so there it is the version file alone.
 */
async function placesOf(notes: Notes): Promise<string[]> {
  const { pkg, path } = notes.source;
  if (notes.section.wholePage) return [versionSpanOf(pkg)?.file ?? []].flat();
  if (path) return [path, (await versionFileOf(notes)) ?? []].flat();
  const scheme = await schemeOf(pkg);
  return scheme && scheme.cutting.by !== 'tag' ? [scheme.folder] : [];
}

async function textAt(root: string, commit: string, path: string): Promise<string | undefined> {
  const [entry] = await entriesOf(root, commit, [path]);
  return entry && decode(await gitBytes(root, ['cat-file', 'blob', entry.blob]), path).text;
}

/** Whether the version file held this version at a commit, going by the key in front of it. */
async function declaresAt(pkg: Package, version: string, commit: string): Promise<boolean> {
  const { root } = pkg;
  const span = versionSpanOf(pkg);
  if (!span || compareVersions(withoutV(span.value), version) !== 0) return false;
  const { file, offset, value } = span;
  const key = /\w*[^\w\n]*$/.exec((readText(root, file) ?? '').slice(Math.max(0, offset - 80), offset))?.[0] ?? '';
  const parts = (await textAt(root, commit, file))?.split(key + value) ?? [];
  return parts.slice(1).some((rest) => !/^[\w.+-]/.test(rest));
}

async function isCutAt(notes: Notes, places: string[], commit: string): Promise<boolean> {
  const { source, section } = notes;
  const { version, name } = section.label;
  if (section.wholePage) return declaresAt(source.pkg, version, commit);
  if (!source.path) {
    const names = (await entriesOf(source.pkg.root, commit, places)).flatMap(({ path }) => path.split('/'));
    return names.some((own) => parseTag(own.replace(/\.[a-z]+$/i, ''))?.version === version);
  }
  const outline = await outlineAt(source, commit);
  const isIt = ({ label }: Section): boolean => label.version === version && label.name === name;
  const then = outline && releasedSections(outline).find(isIt);
  if (!outline || !then) return false;
  if ((await versionFileOf(notes)) && !(await declaresAt(source.pkg, version, commit))) return false;
  // A heading that never gets its date is as finished as it will be.
  return !looksUnfinished(outline, then) || looksUnfinished(source.outline, section);
}

/** Whether a commit holds these notes as a released version. */
export async function isCutIn(notes: Notes, commit: string): Promise<boolean> {
  const places = await placesOf(notes);
  return places.length > 0 && isCutAt(notes, places, commit);
}

const pendingFragments = remembered(async (pkg: Package): Promise<string[]> => {
  const scheme = await schemeOf(pkg).catch(() => undefined);
  if (!scheme || scheme.cutting.by === 'tag') return [];
  const { changes, problems } = await readPending(pkg.root, scheme);
  return [...changes, ...problems].flatMap(({ file }) => file ?? []);
});

/** What a commit holds that still waits for a release, in words. Undefined when there is nothing. */
async function unreleasedIn(source: NotesFile, commit: string): Promise<string | undefined> {
  const { pkg } = source;
  const pending = await pendingFragments(pkg);
  const scheme = pending.length > 0 ? await schemeOf(pkg) : undefined;
  const entries = scheme ? await entriesOf(pkg.root, commit, [scheme.folder, ...(scheme.pending ?? [])]) : [];
  const held = entries.filter(({ path }) => pending.includes(path));
  if (held[0]) return `${plural(held.length, 'unreleased fragment')} (${held[0].path}${held[1] ? ' and more' : ''})`;
  const outline = await outlineAt(source, commit);
  const section = outline && pendingSection(outline);
  return section && hasEntries(outline, section) ? 'entries under Unreleased' : undefined;
}

/** On the line of first parents from `tip`, the commit since which the version has been cut. */
async function arrivalOf(notes: Notes, places: string[], tip: string): Promise<string | undefined> {
  const { root } = notes.source.pkg;
  const commits = await gitList(root, ['rev-list', '--first-parent', tip, '--', ...places]);
  // It is usually the first. The steps double and then halve, so that an old version costs few readings.
  let [cut, uncut] = [-1, commits.length];
  while (cut + 1 < uncut) {
    const index = Math.min(2 * cut + 2, Math.floor((cut + uncut) / 2));
    if (await isCutAt(notes, places, commits[index] ?? '')) cut = index;
    else uncut = index;
  }
  const found = commits[cut];
  if (!found || cut + 1 < commits.length || (await readCommit(root, found)).parents.length === 0) return found;
  // The oldest commit of a shallow clone seems to add every file.
  if ((await gitList(root, ['rev-list', '--max-count=2', found, '--'])).length === 1) throw new HistoryEnds();
  return found;
}

/**
 * The commit that cut a version. Where a merge brought it in, that is the merged branch's tip, so that the tag holds
 * what people added to the release pull request and nothing that landed beside it. A merge that adds nothing stands in.
 */
async function search(notes: Notes, places: string[], tip: string): Promise<string | undefined> {
  const { source } = notes;
  const { root } = source.pkg;
  const arrival = await arrivalOf(notes, places, tip);
  for (const merged of arrival ? (await readCommit(root, arrival)).parents.slice(1) : []) {
    if (!arrival || !(await isCutAt(notes, places, merged))) continue;
    // A long-lived branch may have gone on after the cut.
    const earlier = (await unreleasedIn(source, merged)) && (await search(notes, places, merged));
    if (earlier && !(await unreleasedIn(source, earlier))) return earlier;
    return (await haveSameFiles(root, arrival, merged)) ? arrival : merged;
  }
  return arrival;
}

/** Undefined where history does not tell. With a remote, a shallow clone is deepened as far as it takes. */
async function commitThatCut(notes: Notes, remote: Remote | undefined): Promise<string | undefined> {
  const places = await placesOf(notes);
  for (let attempt = 0; places.length > 0; attempt++) {
    try {
      return await search(notes, places, 'HEAD');
    } catch (error) {
      if (!(error instanceof HistoryEnds)) throw error;
      const more = DEEPER[attempt];
      if (!remote || !more) break;
      await deepen(remote, more);
    }
  }
  return undefined;
}

/** Which commit gets a tag: always HEAD, the one that cut the version, or the latter once other changes are pending. */
export type Placing = 'head' | 'cut' | 'cut-if-pending';

/** Chooses the commit, and warns if the tag will hold more than the version's notes say. */
export async function commitToTag(notes: Notes, placing: Placing, remote?: Remote): Promise<string> {
  const { source, section } = notes;
  const { root, report } = source.pkg;
  const { version } = section.label;
  const where = { file: source.path, line: source.path ? section.heading.line + 1 : undefined };
  const head = await git(root, ['rev-parse', 'HEAD']);
  const wantsCut = placing === 'cut' || (placing === 'cut-if-pending' && (await unreleasedIn(source, head)));
  const cut = await commitThatCut(notes, remote).catch((error: unknown) => {
    // History that cannot be read stops no tag that was going on HEAD anyway.
    if (wantsCut || !(error instanceof TidingsError)) throw error;
    return undefined;
  });
  if (wantsCut && !cut && source.path) {
    const way = (await isShallow(root)) ? 'Check out with "fetch-depth: 0"' : 'Commit it';
    throw new TidingsError(
      `The commit that added ${version} was not found. ${way}, or tag that commit by hand.`,
      where,
    );
  }
  const commit = (wantsCut && cut) || head;
  if (commit !== head) report.info(`Changes have landed since ${version}, so the tag goes on ${commit}, which cut it.`);
  if (cut && cut !== commit) {
    const message = `${version} was cut in ${cut.slice(0, 12)}, and the tag goes on a later commit. To tag that one, check it out first.`;
    report.warn(message, where);
  }
  return commit;
}
