import { resolve } from 'node:path';
import { getInput } from '@actions/core';
import type { CheckOptions } from '../commands/check.js';
import type { ReleaseOptions } from '../commands/release.js';
import type { CommitChoices } from '../deliver/committer.js';
import { TidingsError } from '../errors.js';
import { splitList, unknownChoice, unlessAuto } from '../text/words.js';
import { reporter } from './runner.js';

export interface Inputs {
  mode: string;
  common: CommitChoices;
  release: ReleaseOptions;
  check: CheckOptions;
  /** Set when the `package` input names several. One alone is in `common`. */
  packages?: string[];
  all: boolean;
  since?: string;
  version?: string;
  pre?: string;
  deliver?: 'files' | 'push' | 'pull-request';
  feeds?: string[];
  feedUrl?: string;
  limit?: number;
  preset?: string;
}

const MANY_PACKAGE_MODES = ['prepare', 'ship'];

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** Undefined when the runner passed nothing; empty when the workflow cleared the default. */
function list(name: string): string[] | undefined {
  return process.env[`INPUT_${name.toUpperCase()}`] === undefined ? undefined : splitList(getInput(name));
}

function choice<Choice extends string>(name: string, choices: Choice[]): Choice | undefined {
  const value = text(name);
  const found = choices.find((known) => known === value?.toLowerCase());
  if (found || value === undefined) return found;
  throw new TidingsError(`The input "${name}" is not valid. ${unknownChoice('value', value, choices)}`);
}

function flag(name: string): boolean {
  return choice(name, ['true', 'false']) === 'true';
}

function commonOptions(packageName: string | undefined): CommitChoices {
  const { GITHUB_WORKSPACE, GITHUB_REPOSITORY, GITHUB_SERVER_URL, GITHUB_API_URL } = process.env;
  const workspace = GITHUB_WORKSPACE || process.cwd();
  return {
    workspace,
    cwd: resolve(workspace, text('working-directory') ?? '.'),
    changelog: text('changelog'),
    config: text('config'),
    layout: text('layout'),
    fragments: text('fragments'),
    package: packageName,
    // A space at the end of a prefix is part of it.
    prefixFormat: getInput('prefix-format', { trimWhitespace: false }).replace(/\n$/, '') || undefined,
    versionFormat: text('version-format'),
    dryRun: flag('dry-run'),
    strict: unlessAuto(choice('strict', ['true', 'false'])),
    token: text('token'),
    commitWith: choice('commit-with', ['git', 'api']),
    sourceRepository: GITHUB_REPOSITORY || undefined,
    serverUrl: GITHUB_SERVER_URL || undefined,
    apiUrl: GITHUB_API_URL || undefined,
    report: reporter,
  };
}

export function readInputs(): Inputs {
  const latest = choice('latest', ['auto', 'true', 'false', 'legacy']);
  const limit = text('limit');
  const mode = text('mode')?.toLowerCase() ?? 'auto';
  const names = [...new Set(list('package'))];
  const packages = names.length > 1 ? names : undefined;
  if (packages && !MANY_PACKAGE_MODES.includes(mode))
    throw new TidingsError(`The input "package" names ${names.length} packages, and the mode "${mode}" takes one.`);
  return {
    mode,
    common: commonOptions(packages ? undefined : names[0]),
    packages,
    release: {
      tag: text('tag'),
      title: text('title'),
      header: text('header'),
      footer: text('footer'),
      draft: flag('draft'),
      prerelease: unlessAuto(choice('prerelease', ['auto', 'true', 'false'])),
      latest: latest === 'legacy' ? latest : unlessAuto(latest),
      files: list('files'),
      ifMissing: choice('if-missing', ['auto', 'commits', 'fail', 'unreleased', 'generate', 'empty', 'skip']),
      generateNotes: flag('generate-notes'),
      discussionCategory: text('discussion-category'),
      repository: text('repository'),
      target: text('target'),
      branch: list('branch'),
    },
    check: {
      skipLabels: list('skip-labels'),
      skipAuthors: list('skip-authors'),
      paths: list('paths'),
      ignorePaths: list('ignore-paths'),
      eachPackage: flag('each-package'),
      message: text('message'),
      comment: flag('comment'),
    },
    all: flag('all'),
    since: text('since'),
    version: text('version'),
    pre: text('pre'),
    deliver: choice('deliver', ['files', 'push', 'pull-request']),
    feeds: list('feeds'),
    feedUrl: text('feed-url'),
    limit: limit === undefined ? undefined : Number(limit),
    preset: text('preset'),
  };
}
