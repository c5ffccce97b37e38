import { spawnSync } from 'node:child_process';
import { chownSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { feed, prepare, tag } from '../../src/index.js';
import { TOKEN } from '../support/fake-github/server.js';
import { serveRepository } from '../support/git-server.js';
import { IS_WINDOWS, project, repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';
import { addHook, hostingOne, listener, WORKSPACE } from '../support/shipping.js';

const FILES = { 'CHANGELOG.md': changelogOf('1.0.0'), 'changelog.d/fixed/a.md': 'Mended.' };
const cut = ({ cwd }, options) => prepare({ cwd, tag: true, ...options });
const status = (repo) => repo.git('status', '--porcelain');
const filesOf = (repo, commit = 'v1.0.1') => repo.git('ls-tree', '-r', '--name-only', commit).split('\n');

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['merge', ['merge', 'topic']],
  ['rebase', ['rebase', 'topic']],
  ['cherry-pick', ['cherry-pick', 'topic']],
  ['revert', ['revert', '--no-commit', 'HEAD']],
])('a %s in progress is refused', async (name, command) => {
  const repo = repository({ ...FILES, code: 'old' });
  repo.git('switch', '--create', 'topic');
  repo.commit({ code: 'theirs' });
  repo.git('switch', 'main');
  repo.commit({ code: 'ours' });
  spawnSync('git', command, { cwd: repo.cwd });
  const before = status(repo);
  await expect(cut(repo)).rejects.toThrow(`"git ${name} --abort"`);
  await expect(tag({ cwd: repo.cwd })).rejects.toThrow('is in progress');
  expect([status(repo), repo.git('tag')]).toEqual([before, '']);
});

describe('hooks', () => {
  test('may use patterns, and what they stage stays committed', async () => {
    const repo = repository({ ...FILES, 'built.txt': 'old' });
    addHook(repo, '.git/hooks/pre-commit', 'echo new >built.txt; git add "*.txt"');
    await cut(repo);
    expect([repo.git('show', 'v1.0.1:built.txt'), status(repo)]).toEqual(['new', '']);
  });

  test('may set unstaged work aside', async () => {
    const repo = repository({ ...FILES, code: 'old' }).write({ code: 'unfinished' });
    addHook(
      repo,
      '.git/hooks/pre-commit',
      'git diff --quiet -- "co*" && exit 1; git stash -q --keep-index; git stash pop -q',
    );
    await cut(repo);
    expect([repo.git('show', 'v1.0.1:CHANGELOG.md'), status(repo)]).toEqual([
      expect.stringContaining('Mended.'),
      ' M code',
    ]);
  });

  test('may stage everything', async () => {
    const repo = repository(FILES);
    addHook(repo, '.git/hooks/pre-commit', 'git add --all');
    await cut(repo);
    expect([filesOf(repo), status(repo)]).toEqual([['CHANGELOG.md', 'changelog.d/.gitkeep'], '']);
  });

  test('never leave an empty commit tagged', async () => {
    const repo = repository(FILES);
    addHook(repo, '.git/hooks/pre-commit', 'git read-tree HEAD');
    await expect(cut(repo)).rejects.toThrow(/hook took|git commit failed/);
    expect([repo.git('log', '--format=%s%d'), repo.snapshot()]).toEqual(['Commit 1 (HEAD -> main)', FILES]);
  });
});

describe('uncommitted work', () => {
  test.each([
    ['on the next line', '{\n  "version": "1.0.0",\n  "main": "a.js"\n}\n'],
    ['on the same line', '{"version":"1.0.0","main":"a.js"}'],
    ['in a file with CRLF', '{\r\n  "version": "1.0.0",\r\n  "main": "a.js", "by": "Zoë"\r\n}\r\n'],
  ])('%s as the version stays on disk and out of the commit', async (_where, text) => {
    const repo = repository({ ...FILES, 'package.json': text }).write({ 'package.json': text.replace('a.js', 'b.js') });
    await cut(repo);
    expect(repo.git('show', 'v1.0.1:package.json')).toBe(text.replace('1.0.0', '1.0.1').trimEnd());
    expect(repo.read('package.json')).toBe(text.replace('1.0.0', '1.0.1').replace('a.js', 'b.js'));
    expect(status(repo)).toBe(' M package.json');
  });

  test.each(['--assume-unchanged', '--skip-worktree'])('that %s hides stays out too', async (flag) => {
    const repo = repository({ ...FILES, 'package.json': '{"version":"1.0.0"}' });
    repo.git('update-index', flag, 'package.json');
    await cut(repo.write({ 'package.json': '{"version":"1.0.0","mine":true}' }));
    expect(repo.git('show', 'v1.0.1:package.json')).toBe('{"version":"1.0.1"}');
  });

  test('that has set the new version already is warned of', async () => {
    const [repo, report] = [repository({ ...FILES, VERSION: '1.0.0\n' }), listener()];
    await cut(repo.write({ VERSION: '1.0.1\n' }), { report });
    expect(report.warnings).toEqual([expect.stringContaining('may not hold 1.0.1')]);
  });

  test('that moves a fragment leaves none behind', async () => {
    const repo = repository(FILES).write({ 'changelog.d/fixed/a.md': null, 'changelog.d/security/a.md': 'Mended.' });
    await cut(repo);
    expect([filesOf(repo), status(repo)]).toEqual([['CHANGELOG.md', 'changelog.d/.gitkeep'], '']);
  });

  test('in the version itself is refused', async () => {
    const repo = repository({ ...FILES, VERSION: '1.0.0\n' }).write({ VERSION: '1.0.1-SNAPSHOT\n' });
    await expect(cut(repo)).rejects.toThrow('VERSION: Your uncommitted edits touch');
    expect([repo.read('VERSION'), repo.git('tag')]).toEqual(['1.0.1-SNAPSHOT\n', '']);
  });

  test.each([['package-lock.json'], ['']])(
    'in a lock file that git does not hold stays out (ignoring %j)',
    async (ignored) => {
      const manifest = '{ "name": "widget", "version": "1.0.0" }';
      const repo = repository({ ...FILES, 'package.json': manifest, '.gitignore': ignored });
      await cut(repo.write({ 'package-lock.json': manifest }));
      expect(filesOf(repo)).not.toContain('package-lock.json');
      expect(repo.read('package-lock.json')).toContain('1.0.1');
    },
  );

  test('in the changelog and in fragments goes in', async () => {
    const repo = repository(FILES);
    repo.write({ 'CHANGELOG.md': `${FILES['CHANGELOG.md']}- Forgotten.\n`, 'changelog.d/fixed/b.md': 'Staged.' });
    repo.git('add', 'changelog.d');
    await cut(repo.write({ 'changelog.d/fixed/c.md': 'New.' }));
    expect(repo.git('show', 'v1.0.1:CHANGELOG.md')).toMatch(/Staged\.[\s\S]*New\.[\s\S]*Forgotten\./);
    expect(status(repo)).toBe('');
  });
});

describe('clones', () => {
  test('a shallow one keeps the history that it has', async () => {
    const host = await hostingOne();
    for (const name of ['a', 'b', 'c', 'd']) host.land({ [name]: '' });
    host.remote.git('tag', 'nightly', 'main^');
    await host.ship();
    const workspace = host.remote.checkout(['--depth=3', '--no-tags']);
    const history = workspace.git('rev-list', 'HEAD');
    host.land({ e: '' });
    await prepare({ ...host.options(workspace), deliver: 'pull-request' });
    await feed({ ...host.options(workspace), deliver: 'push' });
    expect(workspace.git('rev-list', 'HEAD')).toBe(history);
    expect(workspace.git('rev-list', 'origin/main')).toContain(history);
  });

  test('a sparse one that lacks fragments is told what to add', async () => {
    const repo = repository({ ...FILES, 'src/a': '', 'other/b': '' });
    repo.git('sparse-checkout', 'set', 'src');
    await expect(cut(repo)).rejects.toThrow('"git sparse-checkout add changelog.d"');
    repo.git('sparse-checkout', 'add', 'changelog.d');
    await cut(repo);
    expect([filesOf(repo), status(repo)]).toEqual([['CHANGELOG.md', 'changelog.d/.gitkeep', 'other/b', 'src/a'], '']);
  });

  test('a sparse one can release one package, and not all', async () => {
    const [repo, report] = [repository(WORKSPACE), listener()];
    repo.git('sparse-checkout', 'set', 'packages/core');
    await expect(cut(repo, { all: true })).rejects.toThrow('"git sparse-checkout add packages/cli"');
    expect((await cut(repo, { package: 'core', report })).tag).toBe('core@1.0.1');
    expect(report.warnings).toEqual([expect.stringContaining('leaves out 1 file that may hold the version')]);
  });

  test('a partial one downloads no file that it does not need, and the others with the token', async () => {
    const host = await hostingOne({ 'large/video': 'frames' });
    host.remote.git('config', 'uploadpack.allowFilter', 'true');
    const workspace = host.remote.checkout(['--filter=blob:none', '--sparse', '--no-tags']);
    workspace.git('sparse-checkout', 'set', 'changelog.d');
    const serverUrl = await serveRepository(host.remote, { isPrivate: true });
    workspace.git('remote', 'set-url', 'origin', `${serverUrl}/acme/widget`);
    host.land({ 'changelog.d/added/b.md': 'More.' });
    const options = { ...host.options(workspace), serverUrl, token: TOKEN };
    expect((await prepare({ ...options, deliver: 'pull-request' })).version).toBe('1.1.0');
    const missing = workspace.git('rev-list', '--objects', '--missing=print', 'HEAD');
    expect(missing).toContain(`?${host.remote.git('rev-parse', 'main:large/video')}`);
  });
});

test.runIf(process.getuid?.() === 0)("another user's workspace is trusted, and no other folder", async () => {
  const repo = repository(FILES);
  for (const path of ['', ...readdirSync(repo.cwd, { recursive: true })]) chownSync(repo.path(path), 1001, 1001);
  vi.stubEnv('GITHUB_WORKSPACE', project().cwd);
  await expect(cut(repo)).rejects.toThrow('dubious ownership');
  vi.stubEnv('GITHUB_WORKSPACE', repo.cwd);
  expect((await cut(repo)).tag).toBe('v1.0.1');
  expect(() => status(repo)).toThrow('dubious ownership');
});

test.skipIf(IS_WINDOWS)('a git that is too old is named', async () => {
  const [repo, bin] = [repository(FILES), project()];
  addHook(bin, 'git', 'echo git version 2.25.1');
  vi.stubEnv('PATH', bin.cwd + delimiter + process.env.PATH);
  await expect(cut(repo)).rejects.toThrow('This is git 2.25, and Tidings needs 2.31 or later.');
});

describe('signing', () => {
  /** git takes any program's output for a signature, as long as it says what gpg says. */
  function withSigner(repo, ...settings) {
    const signature = '-----BEGIN PGP SIGNATURE-----\\n\\nx\\n-----END PGP SIGNATURE-----\\n';
    addHook(repo, '.git/signer', `cat >/dev/null; printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; printf -- '${signature}'`);
    repo.git('config', 'gpg.program', repo.path('.git/signer'));
    for (const setting of settings) repo.git('config', setting, 'true');
    return repo;
  }

  test.each([{ tag: true }, { deliver: 'push' }])(
    'obeys commit.gpgSign and tag.forceSignAnnotated with %j',
    async (how) => {
      const repo = withSigner(repository(FILES), 'commit.gpgSign', 'tag.forceSignAnnotated');
      repo.withRemote();
      await prepare({ cwd: repo.cwd, ...how });
      for (const object of ['HEAD', 'v1.0.1'])
        expect(repo.git('cat-file', '-p', object)).toContain('BEGIN PGP SIGNATURE');
    },
  );

  test('that fails leaves nothing behind', async () => {
    const repo = withSigner(repository(FILES), 'commit.gpgSign');
    repo.withRemote();
    addHook(repo, '.git/signer', 'exit 2');
    await expect(prepare({ cwd: repo.cwd, deliver: 'push' })).rejects.toThrow('user.signingkey');
    expect([repo.snapshot(), repo.git('tag')]).toEqual([FILES, '']);
  });
});

describe('the tag command', () => {
  async function warningsAfter(...commits) {
    const [repo, report] = [repository({ 'CHANGELOG.md': changelogOf('0.9.0') }), listener()];
    for (const files of [{ 'CHANGELOG.md': changelogOf('1.0.0', '0.9.0') }, ...commits]) repo.commit(files);
    await tag({ cwd: repo.cwd, report });
    expect(repo.git('tag', '--points-at', 'HEAD')).toBe('1.0.0');
    return report.warnings;
  }

  test('is silent on the commit that cut the version', async () => {
    expect(await warningsAfter()).toEqual([]);
  });

  test('warns of a later commit, and of fragments', async () => {
    const later = expect.stringContaining('the tag goes on a later commit');
    expect(await warningsAfter({ 'CHANGELOG.md': `${changelogOf('1.0.0', '0.9.0')}- More.\n` })).toEqual([later]);
    expect(await warningsAfter({ 'changelog.d/fixed/a.md': 'Late.' })).toEqual([
      later,
      expect.stringContaining('This fragment is still pending'),
    ]);
  });
});

describe.skipIf(IS_WINDOWS)('links', () => {
  function withTextLinks(files, links) {
    const repo = repository(files);
    for (const [link, target] of Object.entries(links)) symlinkSync(target, repo.path(link));
    repo.commit();
    return repo.checkout(['-c', 'core.symlinks=false', '-c', 'user.name=Test', '-c', 'user.email=test@example.com']);
  }

  test('that are checked out as text are followed, and stay links', async () => {
    const files = {
      'lib/CHANGELOG.md': changelogOf('1.0.0'),
      'lib/VERSION': '1.0.0\n',
      'changelog.d/fixed/a.md': 'Mended.',
    };
    const repo = withTextLinks(files, { 'CHANGELOG.md': 'lib/CHANGELOG.md', VERSION: 'lib/VERSION' });
    await cut(repo);
    expect([repo.read('CHANGELOG.md'), repo.git('show', 'HEAD:lib/VERSION'), status(repo)]).toEqual([
      'lib/CHANGELOG.md',
      '1.0.1',
      '',
    ]);
    expect(repo.git('show', 'HEAD:lib/CHANGELOG.md')).toContain('Mended.');
  });

  test('as text lose no fragment behind a linked folder', async () => {
    const repo = withTextLinks(
      { 'CHANGELOG.md': changelogOf('1.0.0'), 'lib/notes/fixed/a.md': 'Mended.' },
      { 'changelog.d': 'lib/notes' },
    );
    await cut(repo);
    expect([repo.git('show', 'HEAD:CHANGELOG.md'), status(repo)]).toEqual([expect.stringContaining('Mended.'), '']);
    expect(filesOf(repo)).not.toContain('lib/notes/fixed/a.md');
  });

  test('as text never lead out of the repository', async () => {
    const outside = project({ 'CHANGELOG.md': changelogOf('1.0.0') });
    const repo = withTextLinks(
      { 'changelog.d/fixed/a.md': 'Mended.' },
      { 'CHANGELOG.md': outside.path('CHANGELOG.md') },
    );
    await expect(cut(repo)).rejects.toThrow('leads outside the repository');
  });

  test('above the repository do not make a path into it an outside one', async () => {
    const [repo, elsewhere] = [repository(FILES), project()];
    symlinkSync(repo.cwd, elsewhere.path('alias'));
    const { changes } = await cut(repo, { changelog: elsewhere.path('alias/CHANGELOG.md') });
    expect([changes.map(({ path }) => path), status(repo)]).toEqual([expect.arrayContaining(['CHANGELOG.md']), '']);
  });
});
