import { GitHub as Octokit } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import Bottleneck from 'bottleneck/light.js';
import pRetry from 'p-retry';
import { type Reporter, TidingsError } from '../errors.js';
import { hasStatus, isRequestFailure, isTransient } from './failures.js';
import { GITHUB } from './hosts.js';
import { send } from './transport.js';

export interface GitHub {
  octokit: InstanceType<typeof Octokit>;
  /** The `owner` and `repo` parameters of every call. */
  repo: { owner: string; repo: string };
  apiUrl: string;
  /** Gitea and Forgejo serve most of GitHub's API, under a root of their own. */
  isGitea: boolean;
  /** How much of the hourly limit was left at the last answer. */
  requestsLeft(): number;
  report: Reporter;
}

export interface Connection {
  slug: string;
  token?: string;
  apiUrl?: string;
  serverUrl?: string;
  report: Reporter;
}

export const RETRIES = 3;
const LONGEST_WAIT_SECONDS = 15 * 60;

/** A POST that failed may still have worked, so it is repeated only by `createOnce`, which checks first. */
export const NO_BLIND_RETRY = { retries: 0 };

/** The throttling plugin knows a limit only by its message, though `retry-after` or 429 alone also means one. */
function recogniseLimits(octokit: Pick<GitHub['octokit'], 'hook'>): void {
  octokit.hook.error('request', (error) => {
    const headers = isRequestFailure(error) ? (error.response?.headers ?? {}) : {};
    const told = headers['retry-after'] !== undefined && hasStatus(error, 403, 429);
    const bare = hasStatus(error, 429) && headers['x-ratelimit-remaining'] !== '0';
    if ((told || bare) && !/secondary rate/i.test(error.message)) error.message += ' (secondary rate limit)';
    throw error;
  });
}

/** An answer that states no length can end early with no fault on the connection. Octokit then gives it as text. */
function recogniseBrokenAnswers(octokit: Pick<GitHub['octokit'], 'hook'>): void {
  octokit.hook.after('request', ({ status, headers, data }, request) => {
    const isJson = headers['content-type']?.startsWith('application/json');
    if (isJson && typeof data === 'string' && status !== 204 && headers['content-length'] === undefined)
      throw Object.assign(new Error('the answer broke off'), { status: 500, request });
  });
}

function apiOf(serverUrl: string): string {
  const server = serverUrl.replace(/\/+$/, '');
  const hasApiHost = server === GITHUB || /^https:\/\/[^/]+\.ghe\.com$/i.test(server);
  return hasApiHost ? server.replace('://', '://api.') : `${server}/api/v3`;
}

export function connect({ slug, token, apiUrl, serverUrl = GITHUB, report }: Connection): GitHub {
  const [owner = '', repo = ''] = slug.split('/');
  if (token && /[^!-~]/.test(token)) throw new TidingsError('The token holds a space or a line break. Pass it alone.');
  const baseUrl = (apiUrl ?? apiOf(serverUrl)).replace(/\/+$/, '');
  if (!/^https?:/i.test(baseUrl) || !URL.canParse(baseUrl))
    throw new TidingsError("The API's address is not a web address. Check GITHUB_API_URL and GITHUB_SERVER_URL.");
  const onLimit = (seconds: number, _request: unknown, _octokit: unknown, earlier: number): boolean => {
    if (earlier >= RETRIES || seconds > LONGEST_WAIT_SECONDS) return false;
    report.info(`GitHub's rate limit was reached. Waiting ${seconds} s.`);
    return true;
  };
  let left = Infinity;
  const sendAndCount: typeof send = async (url, init) => {
    const response = await send(url, init);
    left = Number(response.headers.get('x-ratelimit-remaining') ?? left);
    return response;
  };
  const quiet = (): void => {};
  const octokit = new (Octokit.plugin(recogniseBrokenAnswers, recogniseLimits, throttling, retry))({
    auth: token,
    baseUrl,
    userAgent: 'tidings',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: { fetch: sendAndCount },
    retry: {
      retries: RETRIES,
      doNotRetry: Array.from({ length: 100 }, (_, n) => 400 + n).filter((status) => status !== 408),
    },
    // The plugin would wait seconds between any two writes. Only `sync` makes enough of them, and it paces itself.
    throttle: {
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit,
      write: new Bottleneck.Group(),
      notifications: new Bottleneck.Group(),
    },
  });
  return {
    octokit,
    repo: { owner, repo },
    apiUrl: baseUrl,
    isGitea: baseUrl.endsWith('/api/v1'),
    requestsLeft: () => left,
    report,
  };
}

/** Creates something exactly once: after a fault, `find` says whether the attempt worked after all. */
export function createOnce<Result>(
  create: () => Promise<Result>,
  find: () => Promise<Result | undefined>,
): Promise<Result> {
  return pRetry(async (attempt) => (attempt > 1 ? await find() : undefined) ?? create(), {
    retries: RETRIES,
    shouldRetry: ({ error }) => isTransient(error),
  });
}

/** Reads every page by the `Link` header. GitHub ends very long lists with a 422. */
export async function allPages<Item>(pages: AsyncIterable<{ data: Item[] }>): Promise<Item[]> {
  const items: Item[] = [];
  try {
    for await (const { data } of pages) items.push(...data);
  } catch (error) {
    if (!hasStatus(error, 422) || items.length === 0) throw error;
  }
  return items;
}
