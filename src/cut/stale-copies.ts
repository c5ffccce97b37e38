import { quietly } from '../files/data.js';
import type { Plan } from '../files/plan.js';
import { readTextQuietly } from '../files/read.js';
import { tryGit } from '../git/run.js';
import type { VersionSpan } from '../manifests/ecosystem.js';
import { versionsOfFolder } from '../manifests/find-versions.js';
import { manifestsOf } from '../manifests/index.js';
import { isSameVersion } from '../manifests/new-value.js';
import { fileNameOf, folderOf, foldersUpFrom, type Sources, textOf } from '../manifests/sources.js';
import { lineWithCopy } from '../manifests/version-copies.js';
import type { Package } from '../repository/model.js';
import { statedNames } from '../repository/packages/names.js';
import { isReleasedAlone } from '../repository/version-files.js';
import { decode } from '../text/encoding.js';
import { groupBy } from '../text/words.js';
import type { PackageCut } from './plan-section.js';

const MOST_NAMED = 5;
/** Folders in which an old version is meant, or is somebody else's. */
const OTHER_FOLDERS =
  /(?:^|\/)(?:_*(?:tests?|fixtures|snapshots|mocks)_*|spec|e2e|test[-_]?data|examples?|samples?|templates?|node_modules|_?vendor(?:ed)?|(?:third|3rd)[-_]?party|dist|\.github|\.yarn)\//i;
const TESTS_LOCKS_AND_PROSE = /(?:^|[._-])(?:test|spec|lock|shrinkwrap)[._-]|\.(?:lock|snap|mdx?|rst|adoc|html|map)$/i;

async function trackedFilesWith(root: string, texts: string[]): Promise<string[]> {
  const search = ['grep', '-I', '-l', '-z', '-F', '--no-color', '--no-recurse-submodules', '-f', '-'];
  // In a sparse checkout this reads only the files that are there.
  return ((await tryGit(root, search, { input: `${texts.join('\n')}\n` })) ?? '').split('\0').filter(Boolean);
}

function ownVersions(sources: Sources, folder: string): VersionSpan[] {
  return versionsOfFolder(sources, folder).filter(({ isCopy }) => !isCopy);
}

/** Whether a folder holds a package whose version is its own affair: it has notes, is private, or is at another version. */
function goesItsOwnWay(sources: Sources, folder: string, previous: string, edited: Set<string>): boolean {
  const [manifests, spans] = [manifestsOf(sources, folder), ownVersions(sources, folder)];
  if (manifests.length === 0 || spans.some(({ file }) => edited.has(file))) return false;
  return (
    isReleasedAlone(sources, folder) ||
    manifests.every((manifest) => manifest.private) ||
    spans.some(({ value }) => !isSameVersion(value, previous))
  );
}

/** The line of a version that a manifest in a subfolder, such as `python/`, still has. */
function lineInManifest(sources: Sources, file: string, previous: string): number | undefined {
  const span = ownVersions(sources, folderOf(file)).find((own) => own.file === file && own.value === previous);
  return span && textOf(sources, file)?.slice(0, span.offset).split('\n').length;
}

/** Names the tracked files in which a version's key or constant still holds the last release once `files` is applied. */
export async function warnOfStaleCopies(top: Package, cuts: PackageCut[], files: Plan): Promise<void> {
  // Whoever lists the version files has said which they are.
  const searched = cuts.filter(({ pkg, previous }) => previous?.includes('.') && !pkg.settings['version-files']);
  if (!top.hasGit || searched.length === 0) return;
  const sources = { root: top.root };
  const byFolder = new Map(cuts.map((cut) => [cut.pkg.base, cut]));
  const written = new Map(files.writes.map(({ path, content }) => [path, content]));
  const [edited, removed] = [new Set(written.keys()), new Set(files.removals)];
  const candidates = await trackedFilesWith(top.root, [...new Set(searched.flatMap(({ previous }) => previous ?? []))]);
  const stale = candidates.flatMap((file) => {
    if (removed.has(file) || TESTS_LOCKS_AND_PROSE.test(fileNameOf(file))) return [];
    const folders = foldersUpFrom(folderOf(file));
    const depth = folders.findIndex((folder) => byFolder.has(folder));
    const cut = byFolder.get(folders[depth] ?? '');
    if (!cut?.previous || !searched.includes(cut) || OTHER_FOLDERS.test(file.slice(cut.pkg.base.length))) return [];
    const { previous, pkg } = cut;
    if (folders.slice(0, depth).some((folder) => goesItsOwnWay(sources, folder, previous, edited))) return [];
    const content = written.get(file);
    const text = content ? quietly(() => decode(content, file).text) : readTextQuietly(top.root, file);
    const line =
      (depth > 0 && !content && lineInManifest(sources, file, previous)) ||
      lineWithCopy(file, text ?? '', previous, statedNames(pkg));
    return line ? { cut, file, line } : [];
  });
  for (const [{ pkg, previous }, copies] of groupBy(stale, ({ cut }) => cut)) {
    const [first, ...others] = copies.map(({ file, line }) => ({ file, line }));
    const named = others.slice(0, MOST_NAMED).map(({ file, line }) => `${file}:${line}`);
    const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
    const also = others.length > 0 ? `, as in ${named.join(', ')}${more}` : '';
    pkg.report.warn(
      `The previous version, ${previous}, is still here${also}. To update it, set version-files to the files that "tidings explain" lists, and add each copy.`,
      first,
    );
  }
}
