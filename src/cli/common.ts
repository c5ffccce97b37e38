import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { TidingsError } from '../errors.js';
import { findGitRoot } from '../files/paths.js';
import { isFile, isFolder, realFolder, requireSize } from '../files/read.js';
import { LIMITS } from '../limits.js';
import { STANDARD_INPUT } from '../repository/notes/changelog-file.js';
import { CHANGELOG_NAME } from '../repository/notes/find-changelog.js';
import { packageFolder } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { reporter, showPathsFrom } from './terminal.js';

export interface CommonFlags {
  file?: string;
  changelog?: string;
  workingDirectory?: string;
  config?: string;
  layout?: string;
  fragments?: string;
  /** The value of each `--package`. */
  packages?: string[];
  prefixFormat?: string;
  prefix?: string;
  versionFormat?: string;
  all?: boolean;
  json?: boolean;
  dryRun?: boolean;
}

export interface Definition {
  usage: string;
  aliases?: string[];
  summary: string;
  example: string;
  /** Takes `--dry-run`. */
  writes?: boolean;
  options?: (Option | [flags: string, description: string])[];
}

/** Another tool's spelling of a flag. It is named in the main flag's description. */
export function alias(flags: string): Option {
  return new Option(flags).hideHelp();
}

export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: string[] | undefined) => [
    ...(earlier ?? []),
    value,
  ]);
}

export function define(
  program: Command,
  { usage, aliases = [], summary, example, writes, options = [] }: Definition,
): Command {
  const command = program.command(usage).aliases(aliases).description(summary);
  for (const option of options) command.addOption(Array.isArray(option) ? new Option(...option) : option);
  if (writes) command.option('--dry-run', 'print the plan, and change nothing');
  command.on('option:package', (name: string) =>
    command.setOptionValue('packages', [...(command.opts<CommonFlags>().packages ?? []), name]),
  );
  return command
    .option('--json', 'print the result as JSON')
    .optionsGroup('Common options:')
    .option('--file <path>', 'the changelog, or - for standard input (also --changelog)')
    .addOption(alias('--changelog <path>'))
    .option('-C, --working-directory <path>', "the project's folder")
    .option('--config <path>', 'the settings, in place of tidings.toml')
    .option('--layout <name>', 'the fragment layout, in place of detection')
    .option('--fragments <path>', 'the fragment folder')
    .option('--package <name>', 'a package of a monorepo')
    .option('--prefix-format <pattern>', 'what precedes the version in a heading (also --prefix)')
    .addOption(alias('--prefix <pattern>'))
    .option('--version-format <pattern>', 'what a version in a heading looks like')
    .addHelpText('after', `\nExample:\n  ${example}`);
}

/** Of two ways to give one value, either may be used. Using both would silently drop one. */
export function oneOf(what: string, ...values: (string | undefined)[]): string | undefined {
  const [value, other] = new Set(values.filter((given) => given !== undefined));
  if (other === undefined) return value;
  throw new TidingsError(`The ${what} is given twice, as "${value}" and "${other}". Give it once.`);
}

export function pathFrom({ workingDirectory }: CommonFlags, path: string): string {
  return resolve(realFolder(workingDirectory), path);
}

/** Reads `[FILE] [VERSION]`: a lone argument that is no file is the version. */
export function fileAndVersion(flags: CommonFlags, first?: string, second?: string): [file?: string, version?: string] {
  if (first === undefined || second !== undefined) return [first, second];
  const path = pathFrom(flags, first);
  const namesFile = /\.(?:md|markdown|rst|txt|adoc|rdoc)$|^\.{0,2}\//i.test(first) || CHANGELOG_NAME.test(first);
  const isPath =
    first === '-' ||
    namesFile ||
    isFile(path, '') ||
    (isFolder(path, '') && !/\d|^(?:latest|unreleased)$/i.test(first));
  return isPath && (flags.file ?? flags.changelog) === undefined ? [first] : [undefined, first];
}

/** Standard input, or a pipe such as the shell's `<(...)`. */
function streamOf(file: string | undefined): AsyncIterable<Buffer> | undefined {
  if (file === '-' || file === '/dev/stdin') return process.stdin;
  return file && /^\/(?:dev|proc\/self)\/fd\/\d+$/.test(file) ? createReadStream(file) : undefined;
}

async function contentOf(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    requireSize(size, LIMITS.changelogBytes, STANDARD_INPUT);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Like git, the commands work from a subfolder of the project, unless `here` is set. */
export async function projectOptions(flags: CommonFlags, fileArgument?: string, here = false): Promise<ProjectOptions> {
  const start = realFolder(flags.workingDirectory);
  const found = here || flags.workingDirectory ? undefined : await packageFolder(start, 'inside');
  const cwd = found?.folder ?? start;
  if (flags.all && found?.isMember)
    reporter.warn("In a package's folder, --all covers only that package. For the others, run it from the root.");
  const file = oneOf('changelog', fileArgument, flags.file, flags.changelog);
  const stream = streamOf(file);
  showPathsFrom(findGitRoot(cwd) ?? cwd);
  return {
    cwd,
    changelog: file && !stream ? pathFrom(flags, file) : undefined,
    input: stream && (await contentOf(stream)),
    config: flags.config && pathFrom(flags, flags.config),
    fragments: flags.fragments && pathFrom(flags, flags.fragments),
    layout: flags.layout,
    package: oneOf('package', ...(flags.packages ?? [])),
    prefixFormat: oneOf('prefix format', flags.prefixFormat, flags.prefix),
    versionFormat: flags.versionFormat,
    sourceRepository: process.env.GITHUB_REPOSITORY || undefined,
    serverUrl: process.env.GITHUB_SERVER_URL || undefined,
    dryRun: flags.dryRun,
    report: reporter,
  };
}

/** For the commands that take `--package` more than once. A single name still arrives as `package`. */
export async function manyPackagesOptions(flags: CommonFlags): Promise<ProjectOptions & { packages?: string[] }> {
  const packages = [...new Set(flags.packages)];
  if (packages.length < 2) return projectOptions(flags);
  return { ...(await projectOptions({ ...flags, packages: undefined })), packages };
}
