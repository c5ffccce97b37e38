import { chmodSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ship } from '../../src/commands/ship.js';
import { fakeGitHub, SLUG, TOKEN } from './fake-github/server.js';
import { project, repository } from './project.js';
import { changelogOf } from './samples.js';

export const PROPOSAL = 'tidings/release-main';

/** Two packages at 1.0.0, each with a change that waits. */
export const WORKSPACE = {
  'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
  ...Object.fromEntries(
    ['core', 'cli'].flatMap((name) => [
      [`packages/${name}/package.json`, `{ "name": "${name}", "version": "1.0.0" }\n`],
      [`packages/${name}/CHANGELOG.md`, changelogOf('1.0.0')],
      [`packages/${name}/changelog.d/fixed/a.md`, `Mended ${name}.`],
    ]),
  ),
};

export function addHook(repo, path, script) {
  chmodSync(repo.write({ [path]: `#!/bin/sh\n${script}\n` }).path(path), 0o755);
}

/** Short-lived repositories need no upkeep, and need not reach the disk. */
export function quickGitConfig() {
  const config = '[core]\nfsync = none\n[maintenance]\nauto = false\n[receive]\nautogc = false\n';
  return project({ config }).path('config');
}

/** A reporter that keeps what it is told. */
export function listener() {
  const [said, warnings] = [[], []];
  return { said, warnings, info: (text) => said.push(text), warn: (text) => warnings.push(text) };
}

/** A remote with a fake GitHub in front of it, and a developer's clone. */
export class Hosting {
  constructor(repo, remote, github) {
    Object.assign(this, { repo, remote, github, report: listener() });
  }

  /** The options that the action would pass, for a fresh checkout unless one is given. */
  options(workspace = this.remote.checkout()) {
    const { github, report } = this;
    const addresses = { apiUrl: github.apiUrl, serverUrl: github.origin, sourceRepository: SLUG };
    return { cwd: workspace.cwd, workspace: workspace.cwd, token: TOKEN, date: '2031-05-06', report, ...addresses };
  }

  ship(options, workspace) {
    return ship({ ...this.options(workspace), ...options });
  }

  /** Someone pushes a commit to a branch. */
  land(files, branch = 'main') {
    this.repo.git('fetch', '--quiet', 'origin');
    this.repo.git('checkout', '--quiet', '-B', branch, `origin/${branch}`);
    const commit = this.repo.commit(files);
    this.repo.git('push', '--quiet', 'origin', branch);
    return commit;
  }

  /**
   * Merges a branch's release pull request as GitHub does, with `--no-ff`, `--squash` or `--rebase`, and leaves its
   * branch. A squash keeps the first commit's message, trailers and all.
   */
  merge(flag = '--no-ff', base = 'main') {
    const { repo } = this;
    const head = `tidings/release-${base}`;
    repo.git('fetch', '--quiet', 'origin');
    repo.git('checkout', '--quiet', '-B', base, `origin/${base}`);
    const commits = () => repo.git('rev-list', '--reverse', '--no-merges', `HEAD..origin/${head}`).split('\n');
    if (flag === '--rebase') repo.git('cherry-pick', ...commits());
    else repo.git('merge', '--quiet', '--no-edit', flag, `origin/${head}`);
    if (flag === '--squash') repo.git('commit', '--quiet', '--reuse-message', commits()[0]);
    repo.git('push', '--quiet', 'origin', base);
    for (const pull of this.openPulls) if (pull.branch === head) pull.state = 'closed';
    return repo.git('rev-parse', 'HEAD');
  }

  /** Someone takes back all that a branch has gained since a commit, in one new commit. */
  revertTo(commit, branch = 'main') {
    this.repo.git('checkout', '--quiet', branch);
    this.repo.git('read-tree', '-u', '--reset', commit);
    this.repo.git('commit', '--quiet', '--message', 'Revert the release');
    this.repo.git('push', '--quiet', 'origin', branch);
    return this.repo.git('rev-parse', 'HEAD');
  }

  /** The checkout of a run for this commit, however far the branch has moved since. */
  checkoutAt(commit, branch = 'main') {
    const clone = project();
    clone.git('init', '--quiet', '--template=');
    const origin = `[remote "origin"]\nurl = ${pathToFileURL(this.remote.cwd).href}\n`;
    clone.write({ '.git/config': clone.read('.git/config') + origin });
    clone.git('fetch', '--quiet', '--depth=1', '--no-tags', 'origin', commit);
    clone.git('checkout', '--quiet', '-B', branch, commit);
    return clone;
  }

  get openPulls() {
    return this.github.pulls.filter(({ state }) => state !== 'closed');
  }

  get released() {
    return this.github.releases.map(({ tag_name, draft }) => tag_name + (draft ? ' (draft)' : '')).sort();
  }

  /** Everything that a run could have written. */
  get state() {
    return [this.remote.git('for-each-ref'), this.github.writes.length];
  }
}

/** `released` are tags on the first commit that have their releases already. */
export async function hosting(files, released = [], options = {}) {
  const repo = repository(files);
  for (const tag of released) repo.git('tag', tag);
  const remote = repo.withRemote();
  const github = await fakeGitHub({ repository: remote, ...options });
  for (const tag of released) github.addRelease(tag);
  return new Hosting(repo, remote, github);
}

/** One package that has released v1.0.0, with a fix that waits. */
export function hostingOne(files = {}, options = {}) {
  return hosting(
    { 'CHANGELOG.md': changelogOf('1.0.0'), 'changelog.d/fixed/a.md': 'Mended.', ...files },
    ['v1.0.0'],
    options,
  );
}
