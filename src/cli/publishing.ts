import { type Command, Option } from 'commander';
import type { ReleaseOptions } from '../commands/release.js';
import type { GitHubOptions } from '../repository/options.js';
import { splitList, unlessAuto } from '../text/words.js';
import { type CommonFlags, define, oneOf, projectOptions, repeatable } from './common.js';
import { addFeedCommand } from './feeds.js';
import { environmentToken, print, printJson, tell } from './terminal.js';

interface GitHubFlags extends CommonFlags {
  repository?: string;
  strict?: boolean;
  header?: string;
  footer?: string;
}

interface ReleaseFlags extends GitHubFlags, Omit<ReleaseOptions, 'prerelease' | 'latest'> {
  prerelease?: string | boolean;
  latest?: string | boolean;
}

const REPOSITORY: [string, string] = ['--repository <owner/name>', 'in place of the git remote'];

const STRICT: [string, string] = ['--strict', 'stop at a warning of the inspection'];
const FRAME_FLAGS: [string, string][] = [
  ['--header <template>', 'text above the notes; may hold what --title may, and {previous-tag}'],
  ['--footer <template>', 'text below the notes'],
];

/** The flags that choose a release's text. */
function bodyFlags(): (Option | [string, string])[] {
  const ways = ['auto', 'commits', 'fail', 'unreleased', 'generate', 'empty', 'skip'];
  const description = 'when the version has no notes; auto uses commits where no notes are kept at all';
  return [new Option('--if-missing <way>', description).choices(ways), ...FRAME_FLAGS];
}

async function githubOptions(flags: GitHubFlags, here = false): Promise<GitHubOptions> {
  const apiUrl = process.env.GITHUB_API_URL || undefined;
  return {
    ...(await projectOptions(flags, undefined, here)),
    repository: flags.repository,
    strict: flags.strict,
    token: environmentToken(),
    apiUrl,
  };
}

async function runRelease(argument: string | undefined, flags: ReleaseFlags): Promise<void> {
  const { title, header, footer, draft, ifMissing, generateNotes, discussionCategory, target } = flags;
  const outcome = await (await import('../commands/release.js')).release({
    ...(await githubOptions(flags, flags.files !== undefined)),
    ...{ title, header, footer, draft, ifMissing, generateNotes, discussionCategory, target },
    tag: oneOf('tag', argument, flags.tag),
    prerelease: unlessAuto(flags.prerelease),
    latest: flags.latest === 'legacy' ? 'legacy' : unlessAuto(flags.latest),
    files: flags.files?.flatMap(splitList),
    branch: flags.branch?.flatMap(splitList),
  });
  if (flags.json) return printJson(outcome);
  if (outcome.reason) return print(`skipped ${outcome.tag}. ${outcome.reason}`);
  const marks = [
    outcome.draft && 'draft',
    outcome.prerelease && 'prerelease',
    ...outcome.assets.map(({ name }) => name),
  ]
    .filter(Boolean)
    .join(', ');
  if (flags.dryRun)
    print(`Would release ${outcome.tag} as "${outcome.title}"${marks && ` (${marks})`}:\n\n${outcome.notes}`);
  else print(`${outcome.result} ${outcome.url}`);
}

export function addPublishingCommands(program: Command): void {
  define(program, {
    usage: 'release [tag]',
    summary: 'Create or update the GitHub release of a tag, with the token in GITHUB_TOKEN',
    example: 'tidings release v1.2.0 --dry-run',
    writes: true,
    options: [
      ['--tag <tag>', 'in place of the argument'],
      ['--title <template>', 'may hold {tag}, {version}, {date}, {title} and {package}'],
      ['--draft', 'leave a new release as a draft'],
      new Option('--prerelease [value]', 'auto goes by the version').choices(['auto', 'true', 'false']),
      new Option('--latest [value]', 'auto leaves it alone for a backport').choices([
        'auto',
        'true',
        'false',
        'legacy',
      ]),
      repeatable('--files <glob>', 'files to upload'),
      ...bodyFlags(),
      ['--generate-notes', "add GitHub's generated notes"],
      ['--discussion-category <name>', 'start a discussion'],
      REPOSITORY,
      ['--target <commit>', 'what to tag, if the tag does not exist'],
      repeatable('--branch <glob>', 'refuse a tag that is not on this branch'),
      STRICT,
    ],
  }).action(runRelease);

  define(program, {
    usage: 'sync',
    summary: 'Create missing releases, and correct those that differ from the changelog',
    example: 'tidings sync --since 1.0.0 --dry-run',
    writes: true,
    options: [['--since <version>', 'only later versions'], ...FRAME_FLAGS, REPOSITORY, STRICT],
  }).action(async (flags: GitHubFlags & { since?: string }) => {
    const outcome = await (await import('../commands/sync.js')).sync({
      ...(await githubOptions(flags)),
      since: flags.since,
      header: flags.header,
      footer: flags.footer,
    });
    if (flags.json) return printJson(outcome);
    for (const { action, tag, diff } of outcome.changes)
      print(diff ? `Would ${action} ${tag}\n${diff}` : `${action}d ${tag}`);
    if (outcome.changes.length === 0) tell('The releases are in step with the changelog.');
  });

  addFeedCommand(program);
}
