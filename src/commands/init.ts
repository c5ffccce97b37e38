import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { newChangelog } from '../cut/edit-changelog.js';
import { workflows } from '../deliver/workflows.js';
import { TidingsError } from '../errors.js';
import { joinPath, partsBelow, repositoryPath } from '../files/paths.js';
import { type FileChange, textWrite } from '../files/plan.js';
import { findFile, listFiles, readDecoded, realFolder } from '../files/read.js';
import type { OpenScheme } from '../fragments/detect.js';
import { sampleFragment } from '../fragments/drafting.js';
import { changelogSourcesOf, cutCommandOf } from '../fragments/layout.js';
import type { NewFile } from '../fragments/roles.js';
import { defaultBranch } from '../git/run.js';
import { fenced } from '../notes/markups/markdown-syntax.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import { readReleases } from '../repository/last-release.js';
import { schemeOf, schemeOrDefault } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import type { ProjectOptions } from '../repository/options.js';
import { membersInsteadOf } from '../repository/packages/list.js';
import { SETTINGS_FILE } from '../repository/settings/settings.js';
import { withUnixLineEnds } from '../text/lines.js';

export interface InitOptions extends ProjectOptions {
  /** A file with the history from before Tidings. */
  epilogue?: string;
  /** `OWNER/REPO@REF`, for the workflows. */
  action?: string;
  /** The workflows to write: any of `ship`, `release`, `check` and `feed`. Default: the last three. */
  workflows?: string[];
}

export interface InitResult {
  layout: string;
  changes: FileChange[];
  /** Files that were there already, and were left as they are. */
  kept: string[];
}

const UNPUBLISHED = 'OWNER/tidings@v1';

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

async function settingsFor(
  pkg: Package,
  scheme: OpenScheme,
  released: Package[],
  epilogue?: string,
): Promise<NewFile[]> {
  const { base, settings, settingsFile, report } = pkg;
  const belowOne = await Promise.all(released.map((own) => isBelowOne(own, epilogue)));
  // Where another tool cuts, it also counts.
  const staysBelowOne = !cutCommandOf(scheme) && settings['stay-below-one'] === undefined && belowOne.every(Boolean);
  const lines = [...(await layoutSettings(pkg, scheme)), ...(staysBelowOne ? ['stay-below-one = true'] : [])];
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
  const { path, decoded } = newChangelog(pkg, scheme.changelog);
  return [...stored, { path, text: /^# \D*\n/.test(older) ? older : decoded.text + (older && `\n${older}`) }];
}

async function packageFiles(pkg: Package, scheme: OpenScheme, epilogue: string | undefined): Promise<NewFile[]> {
  const bare = (scheme.pending ?? []).filter(
    (folder) => folder !== scheme.folder && listFiles(pkg.root, folder).length === 0,
  );
  return [
    await readme(pkg, scheme),
    ...bare.map((folder) => ({ path: joinPath(folder, '.gitkeep'), text: '' })),
    ...(scheme.starters ?? []),
    ...(await settingsFor(pkg, scheme, [pkg], epilogue)),
    ...(await historyFiles(pkg, scheme, epilogue)),
  ];
}

/** Sets up the fragment folder, a changelog and the workflows. It replaces no file. */
export async function init(options: InitOptions = {}): Promise<InitResult> {
  const { action = UNPUBLISHED } = options;
  if (!/^(?:\w[\w.-]*\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action)) {
    throw new TidingsError(`"${action}" is not an action. Write it as OWNER/REPO@REF.`);
  }
  const pkg = await openForChanges(options);
  const { root, base, report } = pkg;
  const scheme = await schemeOrDefault(pkg);
  // A changelog or fragments at a root that only holds others would hide theirs.
  const isAskedFor = options.epilogue || pkg.layout || pkg.fragments || scheme.components?.folders;
  const members = isAskedFor ? [] : await membersInsteadOf(pkg);
  const branch = pkg.hasGit && options.workflows ? await defaultBranch(root) : undefined;
  const needsHistory = scheme.cutting.by === 'tag';
  const flows = Object.entries(
    workflows({ action, workingDirectory: base, needsHistory, branch, chosen: options.workflows }),
  );
  const files = [
    ...(await (members.length > 0 ? settingsFor(pkg, scheme, members) : packageFiles(pkg, scheme, options.epilogue))),
    ...flows.map(([name, text]) => ({ path: `.github/workflows/${name}`, text })),
  ];
  const kept = files
    .map(({ path }) => path)
    .filter((path) => lstatSync(resolve(root, path), { throwIfNoEntry: false }));
  const writes = files.filter(({ path }) => !kept.includes(path)).map(({ path, text }) => textWrite(path, text));
  const changes = await carryOut(pkg, { writes });
  if (action === UNPUBLISHED && changes.some(({ path }) => path.startsWith('.github/'))) {
    report.info('In the workflows, replace OWNER with the account that hosts Tidings.');
  }
  if (members.length > 0)
    report.info('The packages keep their own changelogs. "tidings new" creates their fragment folders.');
  return { layout: scheme.layout, changes, kept };
}
