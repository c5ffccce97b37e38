// Fails ship at each git call and each request in turn, runs it again, and expects what an undisturbed run gives.
import { cpSync, rmSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeGitHub } from '../support/fake-github/server.js';
import { project } from '../support/project.js';
import { Hosting, hosting, quickGitConfig, WORKSPACE } from '../support/shipping.js';

/**
 * Sees each git call, and may spoil one, which has `worked` or not. Until a fault a run is the same as the `known`
 * one, so its questions get that run's answers, and what only changes the checkout's refs is `putOff` until git is
 * really run. That saves most of the processes.
 */
const watcher = vi.hoisted(() => ({ calls: [], known: [], putOff: [], spoil: -1, worked: false }));
const watchAnew = (known = []) => Object.assign(watcher, { calls: [], known, putOff: [], spoil: -1 });

vi.mock('@actions/exec', async (original) => {
  const real = await original();
  const exec = async (...call) => {
    for (const earlier of watcher.putOff.splice(0)) await real.exec(...earlier);
    return real.exec(...call);
  };
  const QUESTION =
    /^(?:version|config|var|branch|status|log|rev-\w+|ls-\w+|cat-file|for-each-ref|diff-tree|check-ignore|merge-base|remote)$/;
  const LOCAL = /^(?:fetch|tag)$/;
  return {
    exec: async (program, args, options) => {
      const call = { args, output: [], code: 128 };
      const index = watcher.calls.push(call) - 1;
      if (index === watcher.spoil) watcher.known = [];
      const [known, command] = [watcher.known[index], args[args[0] === '-c' ? 2 : 0]];
      if (known && String(known.args) === String(args) && (QUESTION.test(command) || LOCAL.test(command))) {
        if (LOCAL.test(command)) watcher.putOff.push([program, args, { ...options, listeners: {} }]);
        for (const chunk of known.output) options.listeners.stdout(chunk);
        return known.code;
      }
      if (index === watcher.spoil) {
        if (watcher.worked) await exec(program, args, options);
        options.listeners.stderr(Buffer.from('fatal: the disk or the network went away'));
        return call.code;
      }
      const stdout = (chunk) => call.output.push(chunk) && options.listeners.stdout(chunk);
      call.code = await exec(program, args, { ...options, listeners: { ...options.listeners, stdout } });
      return call.code;
    },
  };
});

beforeEach(() => {
  vi.stubEnv('GIT_CONFIG_GLOBAL', quickGitConfig());
  // With the time fixed, every run makes the same commits.
  for (const role of ['AUTHOR', 'COMMITTER']) vi.stubEnv(`GIT_${role}_DATE`, '2031-05-06T12:00:00Z');
});

const TAGS = ['cli@1.0.1', 'core@1.0.1'];
const FILES = { ...WORKSPACE, 'tidings.toml': 'pull-request-labels = ["release"]\n' };

function copyOf({ cwd }) {
  const copy = project();
  cpSync(cwd, copy.cwd, { recursive: true, filter: (path) => !path.endsWith('.sample') });
  return copy;
}

/** Removing a copy is quick while it is new. Left to the end, they hold up vitest's exit. */
function discard({ cwd }) {
  try {
    rmSync(cwd, { recursive: true, maxRetries: 3 });
  } catch {
    // A git call that ran beside the spoilt one may still be writing. The folder then goes with the rest.
  }
}

async function shipOnce(host, options) {
  const workspace = host.workspace();
  return host.ship(options, workspace).finally(() => discard(workspace));
}

/** Makes a function that gives the scene anew: the remote, GitHub, and checkouts of the commit that started the run. */
async function scene(prepare) {
  const first = await hosting(FILES, ['cli@1.0.0', 'core@1.0.0']);
  await prepare?.(first);
  const checkout = first.remote.checkout();
  return async () => {
    const remote = copyOf(first.remote);
    const github = await fakeGitHub({ repository: remote });
    for (const { tag_name } of first.github.releases) github.addRelease(tag_name);
    github.pulls = structuredClone(first.github.pulls);
    const workspace = () => {
      const copy = copyOf(checkout);
      return copy.write({ '.git/config': copy.read('.git/config').replace(first.remote.cwd, remote.cwd) });
    };
    return Object.assign(new Hosting(undefined, remote, github), { workspace });
  };
}

/** All that the run is there for. Commits are named by their trees, since their ids hold the time. */
function outcomeOf({ remote, github, openPulls }) {
  const refs = remote.git('for-each-ref', '--format=%(refname)').split('\n');
  const trees = remote.git('rev-parse', ...refs.map((ref) => `${ref}^{tree}`)).split('\n');
  return {
    refs: Object.fromEntries(refs.map((ref, index) => [ref, trees[index]])),
    releases: github.releases.map(({ tag_name, draft, body }) => [tag_name, draft, body]).sort(),
    pulls: openPulls.map(({ title, labels }) => [title, labels]),
  };
}

const SCENES = {
  'a merged pull request, with more pending': [
    {},
    async (host) => {
      await host.ship();
      host.merge();
      host.land({ 'packages/core/changelog.d/added/late.md': 'Late.' });
    },
  ],
  'deliver: push': [{ deliver: 'push' }],
};

describe.each(Object.keys(SCENES))('%s', async (name) => {
  const [options, prepare] = SCENES[name];
  let setUp = null;
  const undisturbed = () => {
    setUp ??= (async () => {
      const fresh = await scene(prepare);
      const host = await fresh();
      watchAnew();
      await shipOnce(host, options);
      return { fresh, host, calls: [...watcher.calls], requests: host.github.requests, expected: outcomeOf(host) };
    })();
    return setUp;
  };

  test('undisturbed, each package gets one tag and one release, and no fragment is lost', async () => {
    const { host, expected } = await undisturbed();
    expect(host.remote.git('tag', '--list', '*@1.0.1').split('\n')).toEqual(TAGS);
    expect(expected.releases.filter(([tag]) => !tag.endsWith('1.0.0'))).toEqual([
      ['cli@1.0.1', false, expect.stringContaining('Mended cli.')],
      ['core@1.0.1', false, expect.stringContaining('Mended core.')],
    ]);
    const pending = host.remote.git('ls-tree', '-r', '--name-only', 'main').match(/changelog\.d\/.*\.md/g);
    expect([pending, expected.pulls]).toEqual(
      prepare ? [['changelog.d/added/late.md'], [['Release core@1.1.0', ['release']]]] : [null, []],
    );
  });

  /** Runs that leave the same state behind are finished by the same second run, so that is tried once for each state. */
  async function failAndRepeat(faults, arrange) {
    const { fresh, expected, calls } = await undisturbed();
    const [start, finished] = [JSON.stringify(outcomeOf(await fresh())), new Set()];
    let host = null;
    for (const fault of faults) {
      host ??= await fresh();
      watchAnew(calls);
      arrange(fault, host);
      await shipOnce(host, options).catch((error) => expect(error.name, error.stack).toBe('TidingsError'));
      watchAnew();
      const state = JSON.stringify(outcomeOf(host));
      if (!finished.has(state)) {
        await shipOnce(host, options);
        expect([fault, outcomeOf(host)]).toEqual([fault, expected]);
      }
      if (state !== start || !finished.has(state)) {
        discard(host.remote);
        host = null;
      }
      finished.add(state);
    }
    expect(finished.size).toBeGreaterThan(2);
  }

  test('after a failure at any git call, the next run ends the same way', { timeout: 900_000 }, async () => {
    const { calls } = await undisturbed();
    const faults = calls.flatMap(({ args }, spoil) =>
      (args[0] === 'push' ? [false, true] : [false]).map((worked) => ({ spoil, worked, command: args.join(' ') })),
    );
    await failAndRepeat(faults, ({ spoil, worked }) => Object.assign(watcher, { spoil, worked }));
  });

  test('after a failure at any request, the next run ends the same way', { timeout: 900_000 }, async () => {
    const { requests } = await undisturbed();
    const faults = requests.flatMap(({ method, path }, index) =>
      (method === 'GET' ? [false] : [false, true]).map((worked) => ({ index, worked, request: `${method} ${path}` })),
    );
    await failAndRepeat(faults, ({ index, worked }, { github }) => {
      const at = github.requests.length + index + 1;
      // The client would wait and repeat after a 5xx. This status ends the run at once.
      const before = () => Object.assign(watcher, { known: [] });
      github.faults = [{ match: { test: () => github.requests.length === at }, times: 1, status: 400, worked, before }];
    });
  });

  test.each(['git', 'api'])('two runs at once end the same way, committing with %s', async (commitWith) => {
    const { fresh, expected } = await undisturbed();
    const host = await fresh();
    vi.unstubAllEnvs();
    const runs = await Promise.all([1, 2].map(() => shipOnce(host, { ...options, commitWith })));
    expect(outcomeOf(host)).toEqual(expected);
    expect(runs.flatMap(({ releases }) => releases.map(({ tag }) => tag)).sort()).toEqual(TAGS);
  });
});
