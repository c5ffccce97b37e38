import { messageOf, TidingsError } from '../errors.js';

interface RequestFailure extends Error {
  status: number;
  request: { method: string; url: string };
  response?: { headers: Record<string, string | number | undefined> };
}

export function isRequestFailure(error: unknown): error is RequestFailure {
  return error instanceof Error && 'status' in error && 'request' in error;
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return isRequestFailure(error) && statuses.includes(error.status);
}

/** A server fault or a dropped connection, after which a write may or may not have happened. */
export function isTransient(error: unknown): boolean {
  return isRequestFailure(error) && (error.status >= 500 || error.status === 408);
}

/** The server gave up on an answer that took too long to make, or we did. */
export function isTooSlow(error: unknown): boolean {
  const cause = isRequestFailure(error) ? error.cause : undefined;
  return hasStatus(error, 502, 504) || (cause instanceof Error && cause.name === 'TimeoutError');
}

/** GitHub answers 422 when a release or asset exists already, and Gitea 409. */
export function isAlreadyThere(error: unknown): boolean {
  return hasStatus(error, 409) || (hasStatus(error, 422) && /already.exists/.test(messageOf(error)));
}

/** GitHub refuses this one request, as opposed to all of them for a while. */
export function isRefusal(error: unknown): error is RequestFailure {
  return hasStatus(error, 403, 404, 409, 422) && !/rate limit/i.test(messageOf(error));
}

export async function orMissing<Result>(request: Promise<{ data: Result }>): Promise<Result | undefined> {
  try {
    return (await request).data;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

const KNOWN_REFUSALS: [RegExp, string][] = [
  [/rate limit/i, 'The rate limit outlasted the retries. Run again later.'],
  [
    /not permitted to create or approve/i,
    'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, or pass an App or personal token.',
  ],
  [/was used by an immutable/i, 'That tag name can never be used again. Release under a new version.'],
  [
    /immutable/i,
    'A published immutable release takes no new assets. Upload with "draft: true" and publish in one last job.',
  ],
  [
    /pre_receive/i,
    'A ruleset forbids creating the tag. Push the tag first, or pass a token that may bypass the ruleset.',
  ],
  [/not a valid tag|target_commitish|target .* not found/i, 'Check that "target" names a branch or a full commit id.'],
];

function advice(error: RequestFailure, permission: string, otherCauses: string): string {
  const known = KNOWN_REFUSALS.find(([words]) => words.test(error.message));
  if (known) return known[1];
  if (error.status === 401) return 'The token is wrong or has expired. Pass a valid one.';
  if (isTransient(error)) return 'The retries failed too. Running again is safe.';
  if (!hasStatus(error, 403, 404)) return 'Correct that and run again.';
  const accepted = error.response?.headers['x-accepted-github-permissions'];
  const needs = `Give the token ${permission} (in a workflow, under "permissions:")${accepted ? `; GitHub accepts ${accepted}` : ''}.${otherCauses}`;
  return error.status === 404 ? `Check the repository's name. ${needs}` : needs;
}

/** What the server said, and the way out. */
export function causeAndFix(error: RequestFailure, permission: string, otherCauses = ''): string {
  const said = error.message
    .replace(/ - https?:\S+$/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 300);
  const answer = error.response ? `GitHub answered ${error.status} (${said})` : `The connection failed (${said})`;
  return `${answer}. ${advice(error, permission, otherCauses)}`;
}

/** Runs API calls, and turns a refusal into an error that names the way out. */
export async function explained<Result>(
  doing: string,
  permission: string,
  calls: () => Promise<Result>,
  otherCauses = '',
): Promise<Result> {
  try {
    return await calls();
  } catch (error) {
    if (!isRequestFailure(error)) throw error;
    throw new TidingsError(`Could not ${doing}. ${causeAndFix(error, permission, otherCauses)}`);
  }
}
