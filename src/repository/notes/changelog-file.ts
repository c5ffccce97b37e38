import { posix } from 'node:path';
import type { HeadingPatterns } from '../../changelog/headings/labels.js';
import { type Outline, readOutline, releasedSections } from '../../changelog/outline.js';
import { TidingsError } from '../../errors.js';
import { joinPath, pathIn, realPath } from '../../files/paths.js';
import { isFile, readDecoded, requireSize } from '../../files/read.js';
import { LIMITS } from '../../limits.js';
import { remembered } from '../../remember.js';
import { type Decoded, decode } from '../../text/encoding.js';
import { isBlank } from '../../text/lines.js';
import { fill } from '../../text/words.js';
import type { Package } from '../model.js';
import { candidatesWithName, changelogCandidates, furtherCandidates, RELEASE_FILE } from './find-changelog.js';
import { isTableOfContents, sendsReadersOn } from './pointers.js';

export interface ChangelogFile {
  path: string;
  decoded: Decoded;
  outline: Outline;
}

export const STANDARD_INPUT = 'standard input';

export const headingPatterns = remembered(
  async ({ options, settings }: Package): Promise<HeadingPatterns | undefined> => {
    const prefix = options.prefixFormat ?? settings['prefix-format'];
    const version = options.versionFormat ?? settings['version-format'];
    if (prefix === undefined && version === undefined) return undefined;
    return (await import('../../changelog/headings/user-patterns.js')).compileHeadingPatterns(prefix, version);
  },
);

export const readChangelogFile = remembered(async (pkg: Package, path: string): Promise<ChangelogFile> => {
  // Changes and relative links go by the file that a link leads to.
  return parsed(pkg, realPath(pkg.root, path), readDecoded(pkg.root, path));
});

async function parsed(pkg: Package, path: string, decoded: Decoded): Promise<ChangelogFile> {
  return { path, decoded, outline: readOutline(decoded.text, { file: path, patterns: await headingPatterns(pkg) }) };
}

async function unusualCandidates(pkg: Package): Promise<Set<string>> {
  const further = pkg.knownByNotes ? [] : furtherCandidates(pkg);
  const named = candidatesWithName(pkg);
  // Most projects have none, and need no manifest read.
  if (further.length + named.length === 0) return new Set();
  const [{ isOwnName }, { isInPackageBelow }] = await Promise.all([
    import('../packages/names.js'),
    import('../packages/tree.js'),
  ]);
  return new Set([
    ...further.filter((path) => !isInPackageBelow(pkg.root, pkg.base, path)),
    ...named.flatMap(({ path, name }) => (isOwnName(pkg, name) && isFile(pkg.root, path) ? path : [])),
  ]);
}

/** Some names are as often a guide's, which has a version or two as examples, or a tour's of one major version. */
function readsAsChangelog({ path, outline }: ChangelogFile): boolean {
  const { sections } = outline;
  const full = sections.filter(({ heading, label }) => heading.level > 0 && /^\d+\.\d+\.\d/.test(label.version));
  if (RELEASE_FILE.test(path) && full.length < 3) return false;
  const isTour = /what.?s.?new[^/]*$/i.test(path) && new Set(sections.map(({ label }) => label.version)).size === 1;
  return sections.length > 0 && !(isTour && full.length === 0) && !isTableOfContents(outline);
}

const LONGEST_STUB = 8;

/** `docs/releases.md` with no version in it tells how releases are made. A stub that is yet to be filled is short. */
function isGuide(pkg: Package, { path, outline }: ChangelogFile): boolean {
  const { sections, headings, lines } = outline;
  const name = posix.basename(path);
  const hasUsualPlace = /^change/i.test(name) && path === joinPath(pkg.base, name);
  const versions = new Set(sections.length > 0 || hasUsualPlace ? [] : lines.join('\n').match(/\d+\.\d+/g));
  if (sections.length > 0 || hasUsualPlace || versions.size > 2) return false;
  const text = lines.filter(
    (line, index) => !isBlank(line) && !outline.hidden[index] && index > (headings[0]?.last ?? -1),
  );
  const isProse = /^releases\b/i.test(name) && text.length > 0 && !sendsReadersOn(outline);
  return isProse || headings.length > 1 || (text.length > LONGEST_STUB && !sendsReadersOn(outline));
}

/** Every file that may be the package's changelog, best first. The less usual ones are looked for only when asked. */
export async function* changelogsOf(pkg: Package): AsyncGenerator<ChangelogFile & { isUsual: boolean }> {
  const feeds = pkg.settings.feeds?.map(({ path }) => pathIn(pkg, path)) ?? [];
  const usual = pkg.knownByNotes ? [] : changelogCandidates(pkg.root, pkg.base);
  for (const path of usual.toSorted((a, b) => Number(feeds.includes(a)) - Number(feeds.includes(b)))) {
    const file = await readChangelogFile(pkg, path);
    if (!isTableOfContents(file.outline) && !isGuide(pkg, file)) yield { ...file, isUsual: true };
  }
  for (const path of await unusualCandidates(pkg)) {
    // Only a guess led here, so a file that cannot be read is simply not the changelog.
    const file = feeds.includes(path) ? undefined : await readChangelogFile(pkg, path).catch(() => undefined);
    if (file && readsAsChangelog(file)) yield { ...file, isUsual: false };
  }
}

/** Reads the changelog that the options name, else the given default, else the first one found that has sections. */
export const findChangelogFile = remembered(
  async (pkg: Package, preferred?: string): Promise<ChangelogFile | undefined> => {
    const { input } = pkg.options;
    if (input !== undefined) {
      requireSize(input.length, LIMITS.changelogBytes, STANDARD_INPUT);
      return parsed(pkg, STANDARD_INPUT, decode(Buffer.from(input), STANDARD_INPUT));
    }
    const named = pkg.changelog ?? (await templatedChangelog(pkg)) ?? preferred;
    if (named !== undefined) return isFile(pkg.root, named) ? readChangelogFile(pkg, named) : undefined;
    if (pkg.notesTemplate) return undefined;
    // A root file is often only a pointer to the real one, a commit log or one of our own feeds.
    let first: ChangelogFile | undefined;
    for await (const file of changelogsOf(pkg)) {
      if (releasedSections(file.outline).length > 0 || (!first && file.outline.sections.length > 0)) return file;
      if (file.isUsual) first ??= file;
    }
    return first;
  },
);

export async function hasChangelogSections(pkg: Package): Promise<boolean> {
  return Boolean((await findChangelogFile(pkg))?.outline.sections.length);
}

/** The file that `{package}` leads to under any of the package's names. */
async function templatedChangelog(pkg: Package): Promise<string | undefined> {
  const { notesTemplate: template, root } = pkg;
  if (!template || /\{(?:version|major|minor)\}/.test(template)) return undefined;
  return (await import('../packages/names.js'))
    .pathNames(pkg)
    .map((name) => fill(template, { package: name }))
    .find((path) => isFile(root, path));
}

export class MissingChangelog extends TidingsError {}

export function missingChangelog(pkg: Package): TidingsError {
  if (pkg.changelog !== undefined) {
    return new MissingChangelog('There is no such file. Check the path.', { file: pkg.changelog });
  }
  if (pkg.notesTemplate !== undefined)
    return new MissingChangelog('No file fits this path. Check it, and its placeholders.', { file: pkg.notesTemplate });
  const packages = pkg.settings.packages?.map(({ name }) => name).join(', ');
  if (packages)
    return new MissingChangelog(`Only the packages have changelogs. Pass --package with one of: ${packages}.`);
  const checkout = pkg.options.workspace && !pkg.hasGit ? ' Run actions/checkout before this step.' : '';
  const where = pkg.base ? `${pkg.base}/ or its docs/` : 'this folder or docs/';
  return new MissingChangelog(
    `No CHANGELOG, CHANGES, HISTORY, NEWS or RELEASES file was found in ${where}, and no folder with a file for each version.${checkout} Name the changelog, or create one with "tidings init".`,
  );
}

export async function requireChangelogFile(pkg: Package): Promise<ChangelogFile> {
  const file = await findChangelogFile(pkg);
  if (!file) throw missingChangelog(pkg);
  return file;
}
