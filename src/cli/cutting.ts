import type { Command } from 'commander';
import type { BuildOptions } from '../commands/build.js';
import type { PrepareOptions } from '../commands/prepare.js';
import type { TagOptions } from '../commands/tag.js';
import { TidingsError } from '../errors.js';
import { tokenInEnvironment } from '../git/secrets.js';
import { plural } from '../text/words.js';
import { alias, type CommonFlags, define, fileAndVersion, oneOf, projectOptions } from './common.js';
import { CHOICE_OPTIONS, type ChoiceFlags, choiceOptions } from './previewing.js';
import { print, printJson, showChanges, shownPath, tell } from './terminal.js';

type PrepareFlags = ChoiceFlags &
  Pick<PrepareOptions, 'date' | 'metadata' | 'summary' | 'commit' | 'tag' | 'push' | 'strict'>;
type TagFlags = CommonFlags &
  Pick<TagOptions, 'addV' | 'message' | 'sign' | 'force' | 'push' | 'strict'> & { addv?: boolean; tag?: string };

const STRICT: [string, string] = ['--strict', 'stop at a warning of the inspection'];
const MOST_TAGS_FOR_WORKFLOWS = 3;

async function runPrepare(version: string | undefined, flags: PrepareFlags): Promise<void> {
  const { date, metadata, summary, commit, tag, push, strict } = flags;
  const options = { ...(await choiceOptions(flags)), version, date, metadata, summary, commit, tag, push, strict };
  const { releases = [], ...outcome } = await (await import('../commands/prepare.js')).prepare({
    ...options,
    toolToken: tokenInEnvironment(),
  });
  const isList = flags.all || options.packages || releases.length > 1;
  if (flags.json) return printJson(isList ? { ...outcome, releases } : outcome);
  showChanges(outcome.changes, flags.dryRun);
  if (outcome.result === 'skipped') return tell(`Skipped. ${outcome.reason}`);
  const tags = outcome.tag ?? plural(releases.length, 'package');
  if (push) tell(`Tagged and pushed ${tags}`);
  else if (tag || commit) tell(tag ? `Tagged ${tags}` : 'Committed');
  if ((push || tag) && releases.length > MOST_TAGS_FOR_WORKFLOWS)
    tell('GitHub starts no workflow for a push of more than three tags. Publish them with "tidings sync".');
  print(releases.map(({ package: name, version }) => (isList && name ? `${name}@${version}` : version)).join('\n'));
}

async function runUpdate(
  first: string,
  second: string | undefined,
  flags: CommonFlags & { date?: string; repeat?: string },
): Promise<void> {
  const [file, version] = fileAndVersion(flags, first, second);
  if (version === undefined) throw new TidingsError('The version is missing. Give it after the file.');
  const outcome = await (await import('../commands/update.js')).update({
    ...(await projectOptions(flags, file)),
    version,
    date: flags.date,
    repeat: flags.repeat,
  });
  if (flags.json) printJson(outcome);
  else if (flags.dryRun) showChanges(outcome.changes, true);
  else print(`Updated ${shownPath(outcome.file)}:${outcome.line} to '${outcome.title}'`);
}

async function runTag(first: string | undefined, second: string | undefined, flags: TagFlags): Promise<void> {
  const { message, sign, force, push, strict } = flags;
  const [file, version] = fileAndVersion(flags, first, second);
  const choices = {
    version: oneOf('version', version, flags.tag),
    addV: flags.addV || flags.addv,
    message,
    sign,
    force,
    push,
    strict,
  };
  const outcome = await (await import('../commands/tag.js')).tag({
    ...(await projectOptions(flags, file)),
    ...choices,
  });
  if (flags.json) printJson(outcome);
  else print(flags.dryRun ? `Would tag ${outcome.tag} with this message:\n\n${outcome.message}` : outcome.tag);
}

export function addCuttingCommands(program: Command): void {
  define(program, {
    usage: 'prepare [version]',
    summary: 'Gather what is pending into a new release. The version may be major, minor or patch',
    example: 'tidings prepare minor --tag',
    writes: true,
    options: [
      ...CHOICE_OPTIONS,
      ['--date <YYYY-MM-DD>', 'in place of today'],
      ['--metadata <text>', 'free text for the end of the heading'],
      ['--summary <text>', 'text for the top of the notes'],
      ['--commit', 'commit the changed files'],
      ['--tag', 'commit, and make an annotated tag'],
      ['--push', 'commit, tag, and push all of it or nothing'],
      STRICT,
    ],
  }).action(runPrepare);

  define(program, {
    usage: 'update <file-or-version> [version]',
    summary: 'Turn the pending heading into a version, and change nothing else',
    example: 'tidings update 1.3.0',
    writes: true,
    options: [
      ['--date <text>', 'the date; 1 is today'],
      ['--repeat <character>', 'the character of the underline'],
    ],
  }).action(runUpdate);

  define(program, {
    usage: 'tag [file] [version]',
    summary: 'Make an annotated tag with the notes as its message',
    example: 'tidings tag 1.2.0 --add-v',
    writes: true,
    options: [
      ['--add-v', 'put v before the version (also --addv)'],
      alias('--addv'),
      ['-m, --message <text>', 'a first paragraph, which may hold {date}, {version} and {tag}'],
      ['-s, --sign', "sign with git's key"],
      ['-f, --force', 'replace an existing tag'],
      ['--tag <version>', 'the version, in place of the argument'],
      ['--push', 'push the tag to origin'],
      STRICT,
    ],
  }).action(runTag);

  define(program, {
    usage: 'merge',
    summary: 'Fold the fragments into Unreleased',
    example: 'tidings merge --keep',
    writes: true,
    options: [['-k, --keep', 'leave the fragments in place']],
  }).action(async (flags: CommonFlags & { keep?: boolean }) => {
    const outcome = await (await import('../commands/merge.js')).merge({
      ...(await projectOptions(flags)),
      keep: flags.keep,
    });
    if (flags.json) return printJson(outcome);
    showChanges(outcome.changes, flags.dryRun);
    if (outcome.changes.length === 0) tell('There is nothing to merge.');
  });

  define(program, {
    usage: 'build',
    summary: 'Print the whole changelog from stored fragments',
    example: 'tidings build --all',
    writes: true,
    options: [
      ['-a, --all', 'include what is pending'],
      ['-u, --unreleased-only', 'print only what is pending'],
      ['--write', 'replace the changelog'],
    ],
  }).action(async (flags: CommonFlags & Pick<BuildOptions, 'all' | 'unreleasedOnly' | 'write'>) => {
    const { all, unreleasedOnly, write } = flags;
    const outcome = await (await import('../commands/build.js')).build({
      ...(await projectOptions(flags)),
      all,
      unreleasedOnly,
      write,
    });
    if (flags.json) printJson(outcome);
    else if (write) showChanges(outcome.changes, flags.dryRun);
    else print(outcome.text, '');
  });
}
