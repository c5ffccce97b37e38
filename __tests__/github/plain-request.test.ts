import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { plainRequest } from '../../src/github/plain-request.js';
import { send } from '../../src/github/transport.js';
import { freePort } from '../support/free-port.js';

async function serving(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const echo = async (request, response) =>
  response.end(JSON.stringify([request.method, request.headers.authorization ?? null, await text(request)]));

test.each(['POST', 'DELETE'])('the body of a %s arrives whole', async (method) => {
  const answer = await send(await serving(echo), { method, headers: { authorization: 'a' }, body: 'Grüße 🎉' });
  expect(JSON.parse(await answer.text())).toEqual([method, 'a', 'Grüße 🎉']);
});

test('a compressed answer is unpacked, and one that is cut short fails', async () => {
  const packed = gzipSync('["Grüße"]');
  const url = await serving(({ url: path }, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(path === '/cut' ? packed.subarray(0, 15) : packed),
  );
  expect(await (await send(url, { headers: {} })).text()).toBe('["Grüße"]');
  await expect(send(`${url}/cut`, { headers: {} })).rejects.toThrow('unexpected end');
});

test('a redirect is followed, and takes the token to no other server', async () => {
  const other = await serving(echo);
  const url = await serving((request, response) =>
    request.url === '/new'
      ? echo(request, response)
      : response.writeHead(307, { location: request.url === '/renamed' ? '/new' : other }).end(),
  );
  const post = async (path) =>
    JSON.parse(await (await send(url + path, { method: 'POST', headers: { authorization: 'a' }, body: 'b' })).text());
  expect([await post('/renamed'), await post('/away')]).toEqual([
    ['POST', 'a', 'b'],
    ['POST', null, 'b'],
  ]);
});

test.each([
  ['never begins', () => {}],
  ['never ends', (_request, response) => response.write('[')],
])('an answer that %s is a timeout', async (_name, answer) => {
  const request = plainRequest(await serving(answer), { headers: {}, signal: AbortSignal.timeout(100) });
  await expect(request).rejects.toHaveProperty('name', 'TimeoutError');
});

test('a refused connection says so', async () => {
  await expect(send(`http://localhost:${await freePort()}`, { headers: {} })).rejects.toThrow('ECONNREFUSED');
});
