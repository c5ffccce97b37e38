import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect as connectSocket } from 'node:net';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../../src/github/client.js';
import { publishing } from '../support/publishing.js';
import { CHANGELOG } from '../support/samples.js';

const FILES = { 'CHANGELOG.md': CHANGELOG, 'app.zip': 'zip file' };

describe.concurrent.each(['stated', 'unstated'])('an answer of %s length that breaks off', (cut) => {
  test('is asked for again, so a draft gets no twin', async () => {
    const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
    github.addRelease('v1.2.0', { draft: true });
    github.fail(/^GET \/releases$/, { cut });
    await release('v1.2.0');
    expect(github.releases).toMatchObject([{ id: 1, draft: false }]);
  });

  test.each([/^POST \/releases$/, /^POST .*assets/, /^PATCH/])('after %s leaves one of each', async (match) => {
    const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
    github.fail(match, { cut });
    await release('v1.2.0', { files: ['app.zip'] });
    expect(github.releases).toMatchObject([{ draft: false, assets: [{ name: 'app.zip' }] }]);
  });
});

test('an answer that is no list does not count as an empty one', async () => {
  const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
  github.fail(/^GET \/releases$/, { status: 200, headers: { 'content-type': 'text/html' } });
  await expect(release('v1.2.0')).rejects.toThrow('gave no list of releases');
  expect(github.writes).toEqual([]);
});

test('a download that breaks off does not make a file count as changed', async () => {
  const { github, release } = await publishing(FILES, { tags: ['v1.2.0'], noDigests: true });
  await release('v1.2.0', { files: ['app.zip'] });
  github.fail(/^GET \/releases\/assets/, { cut: 'stated' });
  expect((await release('v1.2.0', { files: ['app.zip'] })).result).toBe('unchanged');
});

test.each([
  ['https://github.com/', 'https://api.github.com'],
  ['https://acme.ghe.com', 'https://api.acme.ghe.com'],
  ['https://ghe.com.example', 'https://ghe.com.example/api/v3'],
])('the API of %s is at %s', (serverUrl, apiUrl) => {
  expect(connect({ slug: 'acme/widget', serverUrl }).apiUrl).toBe(apiUrl);
});

test.each(['api.github.com', 'ftp://example.com', 'https://['])('%s is refused as the address of an API', (apiUrl) => {
  expect(() => connect({ slug: 'acme/widget', apiUrl })).toThrow('not a web address');
});

describe('a proxy', () => {
  afterEach(() => vi.unstubAllEnvs());

  /** Leads every tunnel to the fake GitHub, whatever host it was asked for. */
  async function proxyTo(github) {
    const asked = [];
    const server = createServer().on('connect', ({ url }, client) => {
      asked.push(url);
      const upstream = connectSocket(new URL(github.origin).port, '127.0.0.1');
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      for (const socket of [client, upstream]) socket.on('error', () => {}).unref();
      client.pipe(upstream).pipe(client);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    for (const name of ['http_proxy', 'https_proxy']) vi.stubEnv(name, `http://127.0.0.1:${server.address().port}`);
    return asked;
  }

  test("is chosen for the library's apiUrl", async () => {
    const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
    const asked = await proxyTo(github);
    expect((await release('v1.2.0', { apiUrl: 'http://github.example' })).result).toBe('created');
    expect(asked[0]).toBe('github.example:80');
  });

  test('is passed by for an apiUrl in no_proxy', async () => {
    const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
    const asked = await proxyTo(github);
    vi.stubEnv('no_proxy', '127.0.0.1');
    expect([(await release('v1.2.0')).result, asked]).toEqual(['created', []]);
  });
});
