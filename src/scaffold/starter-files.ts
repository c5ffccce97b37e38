import { newChangelog } from '../cut/edit-changelog.js';
import { joinPath, partsBelow, repositoryPath } from '../files/paths.js';
import { findFile, listFiles, readDecoded, realFolder } from '../files/read.js';
import type { OpenScheme } from '../fragments/detect.js';
import { sampleFragment } from '../fragments/drafting.js';
import { changelogSourcesOf, cutCommandOf } from '../fragments/layout.js';
import type { NewFile } from '../fragments/roles.js';
import { fenced } from '../notes/markups/markdown-syntax.js';
import { readReleases } from '../repository/last-release.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import { isReleased } from '../repository/packages/roles.js';
import { SETTINGS_FILE } from '../repository/settings/settings.js';
import { withUnixLineEnds } from '../text/lines.js';

/** What `init` was asked for, beyond the package. */
export interface Setup {
  scheme: OpenScheme;
  /** A file with the history from before Tidings. */
  epilogue?: string;
  fromCommits?: boolean;
}

async function readme({ root }: Package, scheme: OpenScheme): Promise<NewFile> {
  const { folder, categories, layout } = scheme;
  const sample = await sampleFragment(scheme, 'short-name');
  // Detection knows the default layout by this shape while the folder is empty.
  const where =
    layout === 'folders'
      ? '`<category>/<name>.md` in this folder'
      : `a file such as \`${partsBelow(folder, sample.path)?.join('/')}\``;
  const text = `# Changelog fragments

Add one file for each change that users will notice. A release gathers them into the changelog.

Run \`tidings new\`, or write ${where}:

${fenced(sample.text)}

Categories: ${categories.map(({ name }) => `\`${name}\``).join(', ')}.
`;
  const name = scheme.readme ?? 'README.md';
  return { path: findFile(root, folder, name) ?? joinPath(folder, name), text };
}

/** The layout is named only where the files alone would not show the choice. */
async function layoutSettings(pkg: Package, { layout, folder, languages }: OpenScheme): Promise<string[]> {
  const { options, base, settings } = pkg;
  const unaided = await schemeOf({ ...pkg, layout: settings.layout, fragments: undefined }).catch(() => null);
  const plain =
    unaided === undefined
      ? !languages && !options.fragments
      : unaided?.layout === layout && (!options.fragments || unaided.folder === folder);
  if (plain) return [];
  return [
    `layout = "${layout}"`,
    ...(options.fragments ? [`fragments = ${JSON.stringify(partsBelow(base, folder)?.join('/') ?? folder)}`] : []),
    ...(languages ? [`languages = ${JSON.stringify(languages)}`] : []),
  ];
}

async function isBelowOne(pkg: Package, epilogue: string | undefined): Promise<boolean> {
  const older = epilogue && repositoryPath(pkg.root, realFolder(pkg.options.cwd), epilogue);
  const file = (await findChangelogFile(pkg)) ?? (await findChangelogFile(pkg, older));
  return (await readReleases(pkg, file?.outline)).last?.value.startsWith('0.') === true;
}

export async function settingsFor(
  pkg: Package,
  { scheme, epilogue, fromCommits }: Setup,
  released: Package[],
): Promise<NewFile[]> {
  const { base, settings, settingsFile, report } = pkg;
  const belowOne = await Promise.all(released.map((member) => isBelowOne(member, epilogue)));
  // Where another tool cuts, it also counts.
  const staysBelowOne = !cutCommandOf(scheme) && settings['stay-below-one'] === undefined && belowOne.every(Boolean);
  const lines = [
    ...(await layoutSettings(pkg, scheme)),
    ...(staysBelowOne ? ['stay-below-one = true'] : []),
    ...(fromCommits && !settings['from-commits'] ? ['from-commits = true'] : []),
  ];
  if (lines.length === 0) return [];
  if (settingsFile) report.warn(`Add this to the settings: ${lines.join(', ')}`, { file: settingsFile });
  return settingsFile ? [] : [{ path: joinPath(base, SETTINGS_FILE), text: `${lines.join('\n')}\n` }];
}

async function historyFiles(pkg: Package, scheme: OpenScheme, epilogue: string | undefined): Promise<NewFile[]> {
  const { root, options, report } = pkg;
  const source = epilogue && repositoryPath(root, realFolder(options.cwd), epilogue);
  const older = source ? withUnixLineEnds(readDecoded(root, source).text) : '';
  const stored = source && scheme.store?.epilogue ? [{ path: scheme.store?.epilogue, text: older }] : [];
  const existing = await findChangelogFile(pkg, scheme.changelog);
  if (existing && source && !scheme.store?.epilogue && source !== existing.path) {
    report.warn(`The changelog exists and is left as it is. Add the text of ${source} to its end yourself.`, {
      file: existing.path,
    });
  }
  // Other tools write their own changelog, or keep none.
  if (existing || (cutCommandOf(scheme) && (changelogSourcesOf(scheme) || scheme.cutting.by === 'tag'))) return stored;
  if (scheme.components?.folders && !(await isReleased(pkg))) return stored;
  const { path, decoded } = newChangelog(pkg, scheme.changelog);
  return [...stored, { path, text: /^# \D*\n/.test(older) ? older : decoded.text + (older && `\n${older}`) }];
}

/** The fragment folder, the settings that the files alone would not show, and a changelog. */
export async function packageFiles(pkg: Package, setup: Setup): Promise<NewFile[]> {
  const { scheme, epilogue } = setup;
  const bare = (scheme.pending ?? []).filter(
    (folder) => folder !== scheme.folder && listFiles(pkg.root, folder).length === 0,
  );
  return [
    await readme(pkg, scheme),
    ...bare.map((folder) => ({ path: joinPath(folder, '.gitkeep'), text: '' })),
    ...(scheme.starters ?? []),
    ...(await settingsFor(pkg, setup, [pkg])),
    ...(await historyFiles(pkg, scheme, epilogue)),
  ];
}
