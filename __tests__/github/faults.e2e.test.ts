import { describe, expect, test } from 'vitest';
import { NOTES, taggedProject } from '../support/samples.js';

const secondary = 'You have exceeded a secondary rate limit.';
const spent = () => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000)) });

describe.concurrent('a release', () => {
  test('gives up on a read after bounded retries', async () => {
    const { github, release } = await taggedProject();
    github.fail(/^GET/, { status: 503, times: Infinity });
    expect((await release()).errors).toContain('The retries failed too. Running again is safe.');
    const reads = github.requests.filter(({ path }) => path === '/releases/latest');
    expect([reads.length, github.writes]).toEqual([4, []]);
  });

  test('gives up on a write after bounded retries', async () => {
    const { github, release } = await taggedProject();
    github.fail(/^POST/, { status: 500, times: Infinity });
    expect((await release()).errors).toContain('GitHub answered 500');
    expect(github.writes).toHaveLength(4);
  });

  test.each([
    ['a 502 on a read', /^GET/, { status: 502 }],
    ['a dropped read', /^GET \/releases$/, { drop: true }],
    ['a 500 on the create', /^POST/, { status: 500 }],
    ['a create that worked but reported failure', /^POST/, { status: 502, worked: true }],
    ['a create whose answer was lost', /^POST/, { drop: true, worked: true }],
    ['a secondary limit', /^POST/, { status: 403, message: secondary, headers: { 'retry-after': '1' } }],
    ['a 429 with only retry-after', /^GET/, { status: 429, message: 'Slow down', headers: { 'retry-after': '1' } }],
    ['a spent hourly limit', /^GET/, { status: 403, message: 'API rate limit exceeded', headers: spent() }],
  ])('survives %s', async (_name, match, fault) => {
    for (const draft of [false, true]) {
      const { github, release } = await taggedProject();
      github.fail(match, fault);
      expect((await release({ draft })).outputs).toMatchObject({ result: 'created' });
      expect(github.faults[0].times).toBe(0);
      expect(github.releases).toMatchObject([{ body: NOTES, draft }]);
    }
  });

  test('survives a publishing request that worked but reported failure', async () => {
    const { github, release } = await taggedProject({ 'app.zip': 'zip' });
    github.fail(/^PATCH/, { status: 502, worked: true });
    expect((await release({ files: 'app.zip' })).code).toBe(0);
    expect(github.releases).toMatchObject([{ tag_name: 'v1.2.0', draft: false }]);
  });

  test('leaves one draft when a create that worked is not listed at once', async () => {
    const { github, release } = await taggedProject({}, { lag: 2 });
    github.fail(/^POST/, { status: 502, worked: true });
    await release({ draft: true });
    expect(github.releases).toMatchObject([{ draft: true }]);
  });

  test('leaves "Latest" with a higher version that is not listed yet', async () => {
    const { github, release } = await taggedProject();
    Object.assign(github.addRelease('v2.0.0', { latest: true }), { lag: 5 });
    expect([(await release()).outputs.result, github.latest]).toEqual(['created', 'v2.0.0']);
  });

  test('does not wait out a limit that ends in an hour', async () => {
    const { github, release } = await taggedProject();
    github.fail(/^GET/, { status: 403, message: secondary, headers: { 'retry-after': '3600' } });
    expect((await release()).errors).toContain('Run again later.');
  });

  test('takes the 422 at the end of a very long list for its end', async () => {
    const { github, release } = await taggedProject({}, { window: 200 });
    for (let minor = 0; minor < 250; minor++) github.addRelease(`v0.${minor}.0`);
    expect((await release()).outputs.result).toBe('created');
  });

  test('does not repeat a request that was refused for good', async () => {
    const { github, release } = await taggedProject();
    github.fail(/^POST/, { status: 422, message: 'tag_name was used by an immutable release' });
    expect((await release()).errors).toContain('Release under a new version.');
    expect(github.writes).toHaveLength(1);
  });

  test('says that a wrong token is wrong', async () => {
    const { release } = await taggedProject();
    expect((await release({ token: 'ghs_expired' })).errors).toContain('The token is wrong or has expired.');
  });
});
