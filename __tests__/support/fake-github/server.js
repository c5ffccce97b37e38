// A stand-in for GitHub's API on loopback. It keeps the documented and reported quirks, and injects faults.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Refusal } from './answers.js';
import { assetRoutes } from './assets.js';
import { commitRoutes } from './commits.js';
import { graphqlRoutes } from './graphql.js';
import { pullRoutes } from './pulls.js';
import { releaseRoutes } from './releases.js';
import { repositoryRoutes } from './repository.js';

export const SLUG = 'acme/widget';
export const TOKEN = 'ghs_0123456789secret';

const ROUTES = [
  ...commitRoutes,
  ...assetRoutes,
  ...releaseRoutes,
  ...pullRoutes,
  ...repositoryRoutes,
  ...graphqlRoutes,
];

class FakeGitHub {
  releases = [];
  pulls = [];
  comments = [];
  requests = [];
  faults = [];
  lastId = 0;

  constructor(options) {
    this.options = options;
    this.tags = new Set(options.tags);
    this.repository = options.repository;
  }

  get writes() {
    return this.requests.filter(({ method, path }) => method !== 'GET' && !/(?:generate-notes|graphql)$/.test(path));
  }

  get latest() {
    return this.releases.find(({ id }) => id === this.latestId)?.tag_name;
  }

  /**
   * Spoils the requests that match `METHOD path`, with a `status` or by `drop`ping the connection.
   * `cut` breaks the answer off half-way: 'stated' after its length was given, 'unstated' with a clean close.
   * With `worked`, the request takes effect first. `before` runs ahead of it, as another client would.
   */
  fail(match, fault) {
    this.faults.push({ match, times: 1, ...fault });
  }

  addRelease(tag_name, fields = {}) {
    const release = { id: ++this.lastId, tag_name, name: tag_name, body: '', draft: false, prerelease: false };
    this.releases.push(Object.assign(release, { assets: [] }, fields));
    if (!release.draft) this.tags.add(tag_name);
    if (fields.latest) this.latestId = release.id;
    return release;
  }

  pullOf(branch, fields = {}) {
    const fresh = { number: this.pulls.length + 1, branch, base: 'main', title: 'Fix the thing', labels: [] };
    if (!this.pulls.some((pull) => pull.branch === branch)) this.pulls.push({ ...fresh, author: 'contributor' });
    return Object.assign(
      this.pulls.find((pull) => pull.branch === branch),
      fields,
    );
  }

  async route(request) {
    const { method, path, stream } = request;
    const { authorization } = stream.headers;
    if (authorization && !authorization.endsWith(` ${TOKEN}`)) throw new Refusal(401, 'Bad credentials');
    if (method !== 'GET' && !path.endsWith('graphql') && (this.options.readOnly || !authorization)) {
      const accepted = `${/^\/(?:issues|pulls)/.test(path) ? 'pull_requests' : 'contents'}=write`;
      throw new Refusal(
        403,
        'Resource not accessible by integration',
        {},
        { 'x-accepted-github-permissions': accepted },
      );
    }
    for (const [pattern, handle] of ROUTES) {
      const match = pattern.exec(`${method} ${path}`);
      if (match) return handle(this, request, ...match.slice(1).map(decodeURIComponent));
    }
    throw new Refusal(404, 'Not Found');
  }

  async serve(stream, response) {
    const url = new URL(stream.url, this.origin);
    const base = [this.apiUrl, this.uploadsUrl].find((own) => url.href.startsWith(`${own}/repos/${this.slug}/`));
    const path = base ? url.pathname.slice(new URL(`${base}/repos/${this.slug}`).pathname.length) : url.pathname;
    const isUpload = base === this.uploadsUrl;
    const body = !isUpload && /^P/.test(stream.method) ? await json(stream) : undefined;
    const request = { method: stream.method, path, url, body, stream, isUpload };
    this.requests.push(request);
    const fault = this.faults.find(({ match, times }) => times > 0 && match.test(`${request.method} ${path}`));
    if (fault) fault.times--;
    await fault?.before?.(request);
    const spoils = fault && (fault.status || fault.drop);
    let answer;
    if (!spoils || fault.worked) {
      answer = await this.route(request).catch(
        (error) => error.answer ?? { status: 400, body: { message: error.stack } },
      );
    }
    if (spoils && fault.drop) return stream.socket.destroy();
    if (spoils) answer = { ...fault, body: { message: fault.message ?? 'Server Error', errors: fault.errors } };
    if (!stream.readableEnded) await once(stream.resume(), 'end').catch(() => {});
    const isBytes = Buffer.isBuffer(answer.body);
    const type = isBytes ? 'application/octet-stream' : 'application/json';
    const content = isBytes ? answer.body : Buffer.from(JSON.stringify(answer.body) ?? '');
    const { hourlyLimit } = this.options;
    const limit = hourlyLimit && { 'x-ratelimit-remaining': hourlyLimit - this.requests.length };
    const headers = { 'content-type': type, ...limit, ...answer.headers };
    const half = content.subarray(0, content.length / 2);
    if (fault?.cut === 'stated') {
      response.writeHead(answer.status ?? 200, { ...headers, 'content-length': content.length });
      return response.write(half, () => stream.socket.end());
    }
    response.writeHead(answer.status ?? 200, headers).end(fault?.cut ? half : content);
  }
}

export async function fakeGitHub(options = {}) {
  const github = new FakeGitHub(options);
  const server = createServer((request, response) => github.serve(request, response));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const apiUrl = origin + (options.apiPath ?? '');
  const slug = options.slug ?? SLUG;
  const env = { GITHUB_API_URL: apiUrl, GITHUB_REPOSITORY: slug, GITHUB_TOKEN: TOKEN };
  return Object.assign(github, { origin, apiUrl, slug, env, uploadsUrl: `${origin}/api/uploads` });
}
