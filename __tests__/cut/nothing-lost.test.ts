// Commands, hooks and a held index, around a cut on someone's own machine.
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { prepare, tag } from '../../src/index.js';
import { IS_WINDOWS, repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';
import { addHook, listener } from '../support/shipping.js';

const PENDING = { 'CHANGELOG.md': changelogOf('1.0.0'), 'changelog.d/fixed/a.md': 'Mended.' };
const running = (key, script, files) =>
  repository({ ...PENDING, ...files, 'tidings.toml': `${key} = ["sh step.sh"]\n`, 'step.sh': script });
const savedIn = ({ message }, path) => readFileSync(`${/saved in (.+)$/.exec(message)[1]}/${path}`, 'utf8');
const SWAP = 'chmod +x run; rm -r manual pages; mkdir manual; echo a >manual/a; echo b >pages';
const WRITE_SECTION = "printf '## 1.0.1\\n\\n- Mended.\\n\\n## 1.0.0\\n\\n- First.\\n' >CHANGELOG.md";

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(IS_WINDOWS)('a command', () => {
  test('may change a mode, turn a file into a folder and back, and leave a child running', async () => {
    const script = `${SWAP}; sleep 200 & echo $! >.git/child`;
    const repo = running('before-commit', script, { run: '', manual: 'old', 'pages/one': 'old' });
    await prepare({ cwd: repo.cwd, commit: true });
    process.kill(Number(repo.read('.git/child')));
    expect(repo.git('ls-tree', '-r', 'HEAD', 'manual', 'pages', 'run').replace(/ blob \w+/g, '')).toBe(
      '100644\tmanual/a\n100644\tpages\n100755\trun',
    );
    expect([repo.git('status', '--porcelain'), repo.has('.git/tidings-saved')]).toEqual(['', false]);
  });

  test('has those changes undone when the commit is refused', async () => {
    const script = SWAP;
    const repo = running('before-commit', script, { run: '', manual: 'old', 'pages/one': 'old' });
    addHook(repo, '.git/hooks/pre-commit', 'exit 1');
    const error = await prepare({ cwd: repo.cwd, commit: true }).catch((cause) => cause);
    expect([repo.git('status', '--porcelain'), savedIn(error, 'pages')]).toEqual(['', 'b\n']);
    expect(error.message).toContain('git commit failed');
  });

  test('that fails leaves a copy of what was saved while it ran', async () => {
    const repo = running('before-commit', 'echo typed >>essay.txt; echo new >draft.txt; exit 1', { 'essay.txt': '' });
    const error = await prepare({ cwd: repo.cwd }).catch((cause) => cause);
    expect([savedIn(error, 'essay.txt'), savedIn(error, 'draft.txt')]).toEqual(['typed\n', 'new\n']);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('that overwrites the new section stops the release', async () => {
    const repo = running('before-commit', 'git checkout CHANGELOG.md');
    await expect(prepare({ cwd: repo.cwd, tag: true })).rejects.toThrow('took the notes of 1.0.1 out');
    expect([repo.git('status', '--porcelain'), repo.git('tag')]).toEqual(['', '']);
  });

  test('that cuts leaves no tag or branch switch behind, and is told of fragments that it left', async () => {
    const repo = running('cut-with', `${WRITE_SECTION}; git switch -qc bump; git commit -qam Bump; git tag v1.0.1`);
    const report = listener();
    await expect(prepare({ cwd: repo.cwd, tag: true, strict: true })).rejects.toThrow('leaves 1 released fragment');
    expect([repo.git('tag'), repo.git('branch', '--show-current')]).toEqual(['', 'main']);
    repo.git('branch', '-D', 'bump');
    await prepare({ cwd: repo.cwd, tag: true, report });
    expect([repo.git('tag', '--points-at', 'main'), report.warnings]).toEqual([
      'v1.0.1',
      [expect.stringContaining('pending')],
    ]);
  });

  test('gets no token that only the environment has', async () => {
    vi.stubEnv('GITHUB_TOKEN', 'not-a-real-token');
    const repo = repository({
      'package.json': '{ "name": "a", "version": "1.0.0" }',
      'CHANGELOG.md': changelogOf('1.0.0'),
      '.changeset/config.json': '{ "changelog": ["@changesets/changelog-github", { "repo": "a/b" }] }',
      '.changeset/a.md': '---\n"a": patch\n---\nMended.\n',
    });
    addHook(
      repo,
      'node_modules/.bin/changeset',
      `printf '## 1.0.1\\n\\n- %s\\n' "\${GITHUB_TOKEN:-none}" >CHANGELOG.md`,
    );
    expect((await prepare({ cwd: repo.cwd })).notes).toBe('- none');
  });
});

test.skipIf(IS_WINDOWS)('hooks run, and never see the token', async () => {
  const token = 'not-a-real-token';
  for (const name of ['GITHUB_TOKEN', 'INPUT_TOKEN', 'OTHER_NAME']) vi.stubEnv(name, token);
  const repo = repository(PENDING);
  repo.withRemote();
  for (const name of ['pre-commit', 'pre-push', 'reference-transaction', 'post-index-change'])
    addHook(repo, `.git/hooks/${name}`, `{ echo "ran ${name} $1"; env; git config --list; } >>.git/seen`);
  await prepare({ cwd: repo.cwd, push: true, token });
  const seen = repo.read('.git/seen');
  expect(seen).toMatch(/ran pre-commit.*ran pre-push origin/s);
  expect(seen).not.toMatch(/not-a-real-token|extraheader|AUTHORIZATION/i);
});

test('a release that is pushed is never undone, and the next run mends the index', async () => {
  const [repo, report] = [repository(PENDING), listener()];
  const remote = repo.withRemote();
  await prepare({ cwd: repo.write({ '.git/index.lock': '' }).cwd, push: true, report });
  expect([remote.git('tag'), report.warnings]).toEqual(['v1.0.1', [expect.stringContaining('pushed and out')]]);
  expect(repo.read('CHANGELOG.md')).toContain('1.0.1');
  await prepare({ cwd: repo.write({ '.git/index.lock': null }).cwd, push: true });
  expect([repo.git('status', '--porcelain'), remote.git('tag')]).toEqual(['', 'v1.0.1']);
});

test('a journal that came with a commit is not followed', async () => {
  const journal = { format: 1, pid: 0, newFolders: [], files: [{ path: 'planted.js', text: 'Not reviewed.' }] };
  const repo = repository({ ...PENDING, '.tidings-journal.json': JSON.stringify(journal) });
  await expect(prepare({ cwd: repo.cwd })).rejects.toThrow('came with a commit');
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.skipIf(IS_WINDOWS)('a forced tag that the remote refuses is put back', async () => {
  const repo = repository({ 'CHANGELOG.md': changelogOf('1.0.0') });
  repo.git('tag', '--message', 'Old', 'v1.0.0');
  const old = repo.git('rev-parse', 'v1.0.0');
  addHook(repo.withRemote(), 'hooks/pre-receive', 'exit 1');
  await expect(tag({ cwd: repo.cwd, force: true, push: true })).rejects.toThrow('git push failed');
  expect(repo.git('rev-parse', 'v1.0.0')).toBe(old);
});

test('a strict run pushes no tag from a branch that the remote lacks', async () => {
  const repo = repository(PENDING);
  const remote = repo.withRemote();
  repo.git('switch', '--create', 'trial');
  await expect(prepare({ cwd: repo.cwd, push: true, strict: true })).rejects.toThrow('"trial"');
  await expect(tag({ cwd: repo.cwd, push: true, strict: true, dryRun: true })).rejects.toThrow('strict');
  expect(remote.git('tag')).toBe('');
});
