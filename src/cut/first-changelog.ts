import { bodyOf } from '../changelog/body.js';
import { markdown } from '../changelog/markups/markdown.js';
import { readOutline } from '../changelog/outline.js';
import { swallowedSections } from '../changelog/runaways.js';
import { messageOf, TidingsError } from '../errors.js';
import type { NewFile } from '../fragments/roles.js';
import { requireGit } from '../git/run.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { type EarlierRelease, earlierReleases } from '../repository/commits/earlier-releases.js';
import { connectTo } from '../repository/connection.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import { packagesOf } from '../repository/packages/list.js';
import { roleOf } from '../repository/packages/roles.js';
import { tagsOf } from '../repository/tags/all.js';
import { plural } from '../text/words.js';
import { newChangelog } from './edit-changelog.js';
import { asSectionBody, quoted } from './imported-text.js';

/** A page holds up to 100 releases. */
const MOST_PAGES = 30;
const TITLE = '# Changelog';

interface Imported {
  version: string;
  heading: string;
  body: string;
}

/** The text of each published release, by its tag. */
async function publishedTexts(pkg: Package, notesIn: (body: string) => string): Promise<Map<string, string>> {
  if (!pkg.options.token) return new Map();
  const { readList } = await import('../github/pages.js');
  try {
    const { items, complete } = await readList<RemoteRelease>(
      await connectTo(pkg, pkg.options),
      'releases',
      MOST_PAGES,
    );
    if (!complete) pkg.report.warn(`Only the newest ${items.length} releases were read. Older ones come from git.`);
    return new Map(items.flatMap(({ tag_name, body, draft }) => (draft || !body ? [] : [[tag_name, notesIn(body)]])));
  } catch (error) {
    pkg.report.warn(`The releases could not be read, so all sections come from git. ${messageOf(error)}`);
    return new Map();
  }
}

function textOf(sections: Imported[]): string {
  return `${[TITLE, ...sections.flatMap(({ heading, body }) => [heading, body])].join('\n\n')}\n`;
}

/** Whether the sections are found again as they were written, each with all of its text. */
function readsBack(sections: Imported[]): boolean {
  const outline = readOutline(textOf(sections), { markup: markdown });
  const found = outline.sections.map((section) =>
    bodyOf(outline, section).leftOut ? '' : `## ${section.heading.text}`,
  );
  return swallowedSections(outline).length === 0 && `${found}` === `${sections.map(({ heading }) => heading)}`;
}

/** Between two plain neighbours, since a body may hide what follows it. */
function readable(section: Imported): Imported {
  const neighbour = (version: string): Imported => ({
    version,
    heading: `## ${version} - 2000-01-01`,
    body: '- Text.',
  });
  const isSound = readsBack([neighbour('9999.0.0'), section, neighbour('0.0.0')]);
  return isSound ? section : { ...section, body: quoted(section.body) };
}

function headingOf({ version, date }: EarlierRelease): string {
  return `## ${version}${date && ` - ${date}`}`;
}

/** Newest first. A tag such as `v1` or `4` among dotted versions would not read as a section, and is no release. */
async function releasesToImport(pkg: Package): Promise<EarlierRelease[]> {
  const all = (await earlierReleases(pkg)).toReversed();
  const text = textOf(all.map((release) => ({ ...release, heading: headingOf(release), body: '- Text.' })));
  const found = new Set(readOutline(text, { markup: markdown }).sections.map(({ heading }) => `## ${heading.text}`));
  const odd = all.filter((release) => !found.has(headingOf(release)));
  if (odd.length > 0)
    pkg.report.warn(
      `These tags are numbered unlike the others, and get no section: ${odd.map(({ name }) => name).join(', ')}.`,
    );
  return all.filter((release) => !odd.includes(release));
}

/** A section for each tag: the text of its release where there is a token, else its message, else its commits. */
async function firstChangelog(pkg: Package, published: Map<string, string>, preferred?: string): Promise<NewFile> {
  const { path, outline } = newChangelog(pkg, preferred);
  if (outline.markup !== markdown)
    throw new TidingsError('Releases are imported as Markdown. Name a changelog that ends in .md.', { file: path });
  const counts = { release: 0, message: 0, commits: 0 };
  const sections = (await releasesToImport(pkg)).map((release) => {
    const { name, version, notes, source } = release;
    const onPage = asSectionBody(published.get(name) ?? '', version);
    counts[onPage ? 'release' : source]++;
    const body = onPage || (source === 'message' ? asSectionBody(notes, version) : notes);
    return readable({ version, heading: headingOf(release), body });
  });
  if (!readsBack(sections)) {
    const reason =
      'The imported releases would not read back as their tags. Set "tag" in tidings.toml to the form that releases have.';
    throw new TidingsError(reason, { file: path });
  }
  pkg.report.info(
    `${path} gets ${plural(sections.length, 'section')}: ${counts.release} from releases, ${counts.message} from tag messages and ${counts.commits} from commits.`,
  );
  return { path, text: textOf(sections) };
}

/**
 * The first changelog of a package, and of each of its members, that has tags and no changelog. It writes nothing.
 * `notesIn` takes a release's body to the part that is its notes.
 */
export async function importedChangelogs(
  start: Package,
  notesIn: (body: string) => string = String,
): Promise<NewFile[]> {
  requireGit(start);
  const tagged: Package[] = [];
  // A member that keeps no notes yet has releases all the same, if it has tags.
  for (const pkg of await packagesOf(start))
    if ((await tagsOf(pkg)).length > 0 && ['released', 'moves-with-parent'].includes((await roleOf(pkg)).value))
      tagged.push(pkg);
  if (tagged.length === 0)
    start.report.warn(
      'Nothing is imported, as no tag is known to mark a release. If some do, give their form as "tag" in tidings.toml.',
    );
  let published: Map<string, string> | undefined;
  const files: NewFile[] = [];
  for (const pkg of tagged) {
    const scheme = await schemeOf(pkg);
    const existing = await findChangelogFile(pkg, scheme?.changelog);
    if (existing) {
      pkg.report.warn(
        'The changelog exists, so nothing is imported into it. If it holds nothing, delete it and run again.',
        { file: existing.path },
      );
      continue;
    }
    published ??= await publishedTexts(start, notesIn);
    const file = await firstChangelog(pkg, published, scheme?.changelog);
    // A layout that writes the changelog anew keeps the earlier history in a file of its own.
    const epilogue = scheme?.store?.epilogue;
    files.push(file, ...(epilogue ? [{ path: epilogue, text: file.text.slice(TITLE.length).trimStart() }] : []));
  }
  return files;
}
