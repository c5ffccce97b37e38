import { once } from 'node:events';
import { delimiter, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, messageOf, TidingsError } from '../errors.js';
import { environmentWithoutTokens } from '../git/secrets.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import type { ProjectOptions } from '../repository/options.js';
import { wordsOf } from '../text/command-line.js';
import { forLog } from '../text/redact.js';
import { fill } from '../text/words.js';
import type { Placeholders } from './placeholders.js';

export interface ToolOptions {
  /** For a cutting tool that asks GitHub, as changesets may. Unlike `token`, git does not use it. Default: `token`. */
  toolToken?: string;
}

export interface Command {
  /** As the settings give it, with its placeholders. */
  line: string;
  /** The package in whose folder it runs. */
  home: Package;
  values: Placeholders;
  /** What to do when the program is missing. */
  install?: string;
  /** Whether it gets the token, as `GITHUB_TOKEN`. */
  needsToken?: boolean;
}

const LOCAL_PROGRAMS = ['node_modules/.bin', '.venv/bin', '.venv/Scripts'];
const SHOWN_OUTPUT = 4000;
/** How long the last output of a command that has ended may take to arrive. */
const LAST_OUTPUT_MS = 300;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Whether a cut of this package runs any: its `before-commit`, or a tool that cuts. */
export async function hasCommands(pkg: Package): Promise<boolean> {
  if (pkg.settings['before-commit']?.length || pkg.settings['cut-with']) return true;
  return (await schemeOf(pkg).catch(() => undefined))?.cutting.by === 'tool';
}

/** On these events the checkout, and so the settings and the tools' configs, may be a stranger's. */
export function isPullRequestRun(): boolean {
  return /^(?:pull_request|merge_group$)/.test(process.env.GITHUB_EVENT_NAME ?? '');
}

/** Where the project installs its own tools, from the package's folder up. A second checkout has none of its own. */
function localFolders({ root, base, options }: Package): string[] {
  const folders = [resolve(root, base)];
  for (let depth = base ? base.split('/').length : 0; depth > 0; depth--) folders.push(dirname(folders.at(-1) ?? root));
  return [...folders, ...(options.workspace ? [options.workspace] : [])].flatMap((folder) =>
    LOCAL_PROGRAMS.map((programs) => join(folder, programs)),
  );
}

function environmentOf({ home, values, needsToken }: Command): Record<string, string> {
  const { token, toolToken = token }: ProjectOptions & ToolOptions = home.options;
  const kept = Object.entries(environmentWithoutTokens(toolToken)).map(([name, value]) => [
    name,
    name.toUpperCase() === 'PATH' ? [...localFolders(home), value].join(delimiter) : value,
  ]);
  return {
    ...Object.fromEntries(kept),
    TIDINGS_VERSION: values.version,
    TIDINGS_TAG: values.tag,
    TIDINGS_PACKAGE: values.package,
    ...(needsToken && toolToken && { GITHUB_TOKEN: toolToken }),
  };
}

export function shownCommand({ line, values }: Command): string {
  return fill(line, values);
}

interface Ending {
  /** Null after a signal. */
  code: number | null;
  output: string;
}

async function spawned(command: Command, program: string, args: string[]): Promise<Ending> {
  const { default: spawn } = await import('cross-spawn');
  const cwd = resolve(command.home.root, command.home.base);
  const child = spawn(program, args, { cwd, env: environmentOf(command), stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-SHOWN_OUTPUT);
    });
  }
  // Outliving an interrupted command lets this run undo what it did.
  let interrupted = false;
  const pass = (signal: NodeJS.Signals): void => {
    interrupted = true;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.once(signal, pass);
  try {
    const closed = new Promise((done) => child.once('close', done));
    const [code] = await once(child, 'exit');
    // A server that the command left running, such as Gradle's daemon, keeps the pipes open.
    await Promise.race([closed, sleep(LAST_OUTPUT_MS)]);
    return { code: interrupted ? null : code, output };
  } finally {
    for (const signal of SIGNALS) process.off(signal, pass);
    for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  }
}

/** Runs a command with no shell. Placeholders are filled after the line is split, so a value stays in its word. */
export async function runCommand(command: Command): Promise<void> {
  const { line, home, values, install = 'Install it, or correct the command in tidings.toml.' } = command;
  const shown = shownCommand(command);
  if (isPullRequestRun())
    throw new TidingsError(`"${shown}" is never run on a pull request event. Release on a push, or by hand.`);
  const [program = '', ...args] = (wordsOf(line) ?? []).map((word) => fill(word, values));
  home.report.info(`Running ${shown}`);
  const { code, output } = await spawned(command, program, args).catch((error: unknown) => {
    const cause = errorCode(error) === 'ENOENT' ? 'is not installed' : `could not be started (${messageOf(error)})`;
    throw new TidingsError(`"${program}" ${cause}, so nothing was changed. ${install}`);
  });
  if (code === 0) return;
  const ending = code === null ? 'was interrupted' : `failed with exit code ${code}`;
  const said =
    output.trim() && ` It said:\n${forLog(output.trim(), environmentOf(command).GITHUB_TOKEN ?? home.options.token)}`;
  throw new TidingsError(`"${shown}" ${ending}, so everything was undone.${said}`);
}
