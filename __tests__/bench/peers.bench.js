// The same work, done by Tidings and by the tool that people use for it today.
import { setTimeout as wait } from 'node:timers/promises';
import { fakeGitHub } from '../support/fake-github/server.js';
import { ACTION } from '../support/process.js';
import { project } from '../support/project.js';
import { changelogOfSize, changesetsWorkspace, conventionalHistory, MB, workspace } from './inputs.js';
import { cli, once, step } from './steps.js';

const changelog = once((megabytes) => changelogOfSize(megabytes * MB));
const history = once(conventionalHistory);

/** Each request waits by itself, as on a network, so requests that are sent together overlap. */
async function tagPush(delay) {
  const github = await fakeGitHub({ tags: ['v1.0.0'] });
  if (delay > 0) github.fail(/./, { times: Infinity, before: () => wait(delay) });
  return { github, ref: 'refs/tags/v1.0.0' };
}

function extractNotes({ extract }, file = '') {
  const inputs = { INPUT_CHANGELOG_FILE: 'CHANGELOG.md', INPUT_PRERELEASE: 'false', INPUT_RELEASE_NOTES_FILE: file };
  return step(extract, changelog(1), {}, inputs);
}

async function extractAndPublish(peers, delay) {
  const file = project().path('notes.md');
  const inputs = { INPUT_BODY_PATH: file, INPUT_PRERELEASE: '' };
  return [extractNotes(peers, file), step(peers.publish, changelog(1), await tagPush(delay), inputs)];
}

/** git-cliff looks for updates, so it gets a network of its own that leads nowhere. That takes Linux. */
export function gitCliff({ cliff }, { cwd }) {
  return { cwd, program: 'unshare', args: ['--map-root-user', '--net', cliff, '--offline', '--latest'] };
}

export function jobs(peers) {
  const firstRelease = (name, delay) => ({
    name,
    runs: 15,
    setUp: async () => step(ACTION, changelog(1), await tagPush(delay)),
    beside: peers.extract &&
      peers.publish && { name: 'that, then action-gh-release', setUp: () => extractAndPublish(peers, delay) },
  });
  return [
    {
      name: 'Action, notes, 1 MB',
      runs: 41,
      setUp: () => step(ACTION, changelog(1), { inputs: { mode: 'notes' } }),
      beside: peers.extract && { name: 'extract-release-notes', setUp: () => extractNotes(peers) },
    },
    firstRelease('Action, a first release', 0),
    firstRelease('Action, a first release, 100 ms a request', 100),
    {
      name: 'prepare --all, 50 packages',
      runs: 5,
      setUp: () => cli(workspace(50), 'prepare', '--all'),
      beside: peers.changesets && {
        name: 'changeset version',
        setUp: () => ({ cwd: changesetsWorkspace(50).cwd, args: [peers.changesets, 'version'] }),
      },
    },
    {
      name: 'Notes from 200 commits, of 5,000',
      runs: 7,
      setUp: () => cli(history(5000), 'notes', 'v1.24.0', '--if-missing', 'commits'),
      beside: peers.cliff && { name: 'git-cliff', setUp: () => gitCliff(peers, history(5000)) },
    },
  ];
}
