import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { suggestedCheckInputs } from '../check/suggested-inputs.js';
import { TidingsError } from '../errors.js';
import { type FileChange, textWrite } from '../files/plan.js';
import type { NewFile } from '../fragments/roles.js';
import { defaultBranch } from '../git/run.js';
import { splitBody } from '../publish/body.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import { schemeOrDefault } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import type { GitHubOptions } from '../repository/options.js';
import { membersInsteadOf } from '../repository/packages/list.js';
import { tagsOf } from '../repository/tags/all.js';
import { generatorToReplace } from '../scaffold/commit-generator.js';
import { packageFiles, type Setup, settingsFor } from '../scaffold/starter-files.js';
import { workflows } from '../scaffold/workflows.js';

export interface InitOptions extends GitHubOptions {
  /** A file with the history from before Tidings. */
  epilogue?: string;
  /** `OWNER/REPO@REF`, for the workflows. */
  action?: string;
  /** The workflows to write: any of `ship`, `release`, `check` and `feed`. Default: the last three. */
  workflows?: string[];
  /** Writes the first changelog from the earlier releases. With a `token`, their texts on GitHub are used. */
  import?: boolean;
  /** Sets `from-commits`. Left out, the run only mentions it where another tool goes by commits. */
  fromCommits?: boolean;
}

export interface InitResult {
  layout: string;
  changes: FileChange[];
  /** Files that were there already, and were left as they are. */
  kept: string[];
}

const UNPUBLISHED = 'OWNER/tidings@v1';

async function starterFiles(pkg: Package, setup: Setup, options: InitOptions): Promise<NewFile[]> {
  const imported = options.import
    ? await (await import('../cut/first-changelog.js')).importedChangelogs(pkg, (body) => splitBody(body).text)
    : [];
  // A changelog or fragments at a root that only holds others would hide theirs.
  const isAskedFor = setup.epilogue || pkg.layout || pkg.fragments || setup.scheme.components?.folders;
  const members = isAskedFor ? [] : await membersInsteadOf(pkg);
  if (members.length > 0)
    pkg.report.info('The packages keep their own changelogs. "tidings new" creates their fragment folders.');
  const isImportForMembers = imported.length > 0 && (await tagsOf(pkg)).length === 0;
  const usual = await (members.length > 0 || isImportForMembers
    ? settingsFor(pkg, setup, members.length > 0 ? members : [pkg])
    : packageFiles(pkg, setup));
  return [...usual.filter(({ path }) => !imported.some((file) => file.path === path)), ...imported];
}

async function workflowFiles(
  pkg: Package,
  setup: Setup,
  { action = UNPUBLISHED, workflows: chosen }: InitOptions,
): Promise<NewFile[]> {
  const texts = workflows({
    action,
    chosen,
    workingDirectory: pkg.base,
    needsHistory: setup.scheme.cutting.by === 'tag',
    branch: pkg.hasGit && chosen ? await defaultBranch(pkg.root) : undefined,
    checkInputs: await suggestedCheckInputs(pkg),
    readsTitle: setup.fromCommits || pkg.settings['from-commits'],
  });
  return Object.entries(texts).map(([name, text]) => ({ path: `.github/workflows/${name}`, text }));
}

/** Sets up the fragment folder, a changelog and the workflows. It replaces no file. */
export async function init(options: InitOptions = {}): Promise<InitResult> {
  const { action = UNPUBLISHED, epilogue, fromCommits } = options;
  if (!/^(?:\w[\w.-]*\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new TidingsError(`"${action}" is not an action. Write it as OWNER/REPO@REF.`);
  if (options.import && epilogue)
    throw new TidingsError('--import and --epilogue both give the earlier history. Leave one out.');
  const pkg = await openForChanges(options, 'new');
  const setup = { scheme: await schemeOrDefault(pkg), epilogue, fromCommits };
  const files = [...(await starterFiles(pkg, setup, options)), ...(await workflowFiles(pkg, setup, options))];
  const kept = files.flatMap(({ path }) => (lstatSync(resolve(pkg.root, path), { throwIfNoEntry: false }) ? path : []));
  const writes = files.filter(({ path }) => !kept.includes(path)).map(({ path, text }) => textWrite(path, text));
  const generator = fromCommits === undefined ? await generatorToReplace(pkg) : undefined;
  const changes = await carryOut(pkg, { writes });
  if (action === UNPUBLISHED && changes.some(({ path }) => path.startsWith('.github/')))
    pkg.report.info('In the workflows, replace OWNER with the account that hosts Tidings.');
  if (generator)
    pkg.report.info(
      `${generator} writes your changelog from commits. To go on that way, put "from-commits = true" in tidings.toml. Without it, each change needs a fragment.`,
    );
  return { layout: setup.scheme.layout, changes, kept };
}
