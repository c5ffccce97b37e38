import { describe, expect, it } from 'vitest';
import { renderCommitNotes } from '../../src/history/commits/body.js';
import { commitNotes } from '../../src/repository/commits/commit-notes.js';
import { tagMessageNotes } from '../../src/repository/commits/tag-message.js';
import { openPackage } from '../../src/repository/open.js';
import { resolveTag } from '../../src/repository/tag-to-package.js';
import { history } from '../support/history.js';

const quiet = { info() {}, warn() {} };
const ownerOf = async ({ cwd }, tag, options) => resolveTag(await openPackage({ cwd, report: quiet, ...options }), tag);
const notesOf = async (repo, tag, options) => commitNotes(await ownerOf(repo, tag, options), tag);
const textsOf = async (repo, tag) => (await notesOf(repo, tag)).entries.map(({ text }) => text);
const messageOf = async (repo, tag) => tagMessageNotes(await ownerOf(repo, tag), tag);

describe('the range', () => {
  it('gives a whole body, with a link to the comparison', async () => {
    const repo = history().tag('v1.4.0');
    repo.change('feat(export): tables can be saved as CSV (#38)');
    repo.merge('Merge pull request #40 from kim/size\n\nRemember the window size', () => repo.change('wip'));
    repo.change('ci: cache the build (#39)');
    repo.change('feat!: callbacks are gone (#41)\n\nBREAKING CHANGE: Pass a promise\ninstead.');
    repo.change('2.0.0').tag('v2.0.0').change('Start on the next thing');
    expect(renderCommitNotes(await notesOf(repo, 'v2.0.0', { sourceRepository: 'acme/widget' }))).toBe(
      [
        '### Breaking\n\n- Callbacks are gone. Pass a promise instead. (#41)',
        '### Added\n\n- **export:** Tables can be saved as CSV (#38)',
        '### Other changes\n\n- Remember the window size (#40)',
        '<details><summary>Maintenance (1)</summary>\n\n- Cache the build (#39)\n\n</details>',
        '**Full changelog:** [v1.4.0...v2.0.0](https://github.com/acme/widget/compare/v1.4.0...v2.0.0)',
      ].join('\n\n'),
    );
  });

  it('counts a final release from the last final one, and ignores tags on other branches', async () => {
    const repo = history().tag('v1.0.0', 'v1');
    repo.git('switch', '--quiet', '--create', '1.0.x');
    repo.change('Guard the old parser').tag('v1.0.1').git('switch', '--quiet', 'main');
    repo.change('Read tabs').tag('v1.1.0-rc.1').change('Read spaces').tag('v1.1.0-rc.2', 'v1.1.0', 'v1.1.1');
    expect(await textsOf(repo, 'v1.1.0')).toEqual(['Read tabs', 'Read spaces']);
    expect(await textsOf(repo, '1.1.0-rc.2')).toEqual(['Read spaces']);
    expect(renderCommitNotes(await notesOf(repo, 'v1.1.1'))).toBe('No changes to list since v1.1.0.');
  });

  it('gives a member the commits of its folder, and an unknown name its own line', async () => {
    const repo = history({
      'package.json': '{"private":true,"workspaces":["libs/*"]}',
      'libs/io/package.json': '{"name":"io","version":"1.0.0"}',
      'libs/io-extra/package.json': '{"name":"io-extra","version":"1.0.0"}',
    }).tag('io@1.0.0', 'io-extra@1.0.0', 'site-v1.0.0');
    repo.change('Buffer the reads', { 'libs/io/a.js': '' }).tag('v5.0.0');
    repo.change('Zip the writes', { 'libs/io-extra/a.js': '' }).tag('io-extra@1.1.0', 'io@1.1.0', 'site-v1.1.0');
    expect(await textsOf(repo, 'io@1.1.0')).toEqual(['Buffer the reads']);
    expect((await notesOf(repo, 'site-v1.1.0')).previous).toBe('site-v1.0.0');
  });

  it('reads empty commits, empty messages and odd file names', async () => {
    const repo = history().tag('v1.0.0');
    repo.git('config', 'log.showSignature', 'true');
    repo.change('Run the build again', {}).change('').change('Name the café', { 'docs/ café 1.md': '' });
    const { entries } = await notesOf(repo.change('Sort by date').tag('v1.0.1'), 'v1.0.1');
    expect(entries.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
      'other: Run the build again',
      'maintenance: Name the café',
      'other: Sort by date',
    ]);
  });

  it('needs the tag, or a target for it', async () => {
    const repo = history().tag('v1.0.0').change('Sort by date');
    await expect(notesOf(repo, 'v1.1.0')).rejects.toThrow('There is no tag "v1.1.0"');
    expect((await commitNotes(await ownerOf(repo, 'v1.1.0'), 'v1.1.0', 'HEAD')).entries).toHaveLength(1);
  });
});

describe('a shallow clone', () => {
  const made = () => {
    const repo = history().change('Start the parser').tag('v1.0.0').change('Read tabs');
    return repo.merge("Merge branch 'spaces'", () => repo.change('Read spaces')).tag('v1.1.0');
  };

  it.each(['v1.0.0', 'v1.1.0'])('gives the notes of %s as a full one does', async (tag) => {
    const repo = made();
    const clone = repo.checkout(['--depth=1', '--no-tags', '--branch=v1.1.0']);
    expect(await notesOf(clone, tag)).toEqual(await notesOf(repo, tag));
    expect(clone.git('rev-parse', 'HEAD')).toBe(repo.git('rev-parse', 'HEAD'));
  });

  it('fails where origin is out of reach, since one commit is not the release', async () => {
    const clone = made().checkout(['--depth=1', '--no-tags', '--branch=v1.1.0']);
    clone.git('remote', 'set-url', 'origin', clone.path('gone'));
    await expect(notesOf(clone, 'v1.1.0')).rejects.toThrow('fetch-depth: 0');
  });
});

describe("a tag's message", () => {
  it('is read from origin where the checkout flattened the tag, which stays as it is', async () => {
    const repo = history();
    const signature = '-----BEGIN PGP SIGNATURE-----\n\nabc\n-----END PGP SIGNATURE-----';
    repo.git('tag', '--cleanup=verbatim', '-m', `Otter 1.0.0\n\n## News\n\n- Swims.\n${signature}\n`, 'v1.0.0');
    const clone = repo.checkout();
    clone.git('tag', 'v1.0.0');
    expect(await messageOf(clone, 'v1.0.0')).toBe('## News\n\n- Swims.');
    expect(clone.git('cat-file', '-t', 'v1.0.0')).toBe('commit');
  });

  it("is not a lightweight tag's commit message, nor a copy of that", async () => {
    const repo = history().change('Sort by date').tag('v1.0.0');
    repo.git('tag', '-m', 'Sort by date', 'v1.0.1');
    expect([await messageOf(repo, 'v1.0.0'), await messageOf(repo, 'v1.0.1')]).toEqual([undefined, undefined]);
  });
});
