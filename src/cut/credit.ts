import type { Markup } from '../changelog/markups/markup.js';
import { debug } from '../debug.js';
import { messageOf } from '../errors.js';
import { withSuffix } from '../fragments/entries.js';
import type { Commit } from '../git/log.js';
import { type MergedPull, pullOfCommit } from '../github/commit-pulls.js';
import { hasStatus } from '../github/failures.js';
import { literalText } from '../notes/markups/literal.js';
import { remembered } from '../remember.js';
import { addressOf } from '../repository/address.js';
import { connectTo } from '../repository/connection.js';
import type { Package, Repository } from '../repository/model.js';
import { escapeRegExp, withoutControls } from '../text/words.js';

/** The commit that added an entry, and its pull request as far as git tells. */
export interface Origin {
  commit: Commit;
  pull?: number;
}

const MOST_REQUESTS = 50;
const NOREPLY = /^(?:\d+\+)?([a-z\d-]+(?:\[bot\])?)@users\.noreply\./i;

const lookUps = remembered((_repository: Repository) => ({
  answers: new Map<string, MergedPull | undefined>(),
  hasFailed: false,
}));
const connection = remembered((pkg: Package) => connectTo(pkg, pkg.options));

/** Git shows no number for a rebased pull request, and seldom a login. A failure costs only those. */
async function askGitHub(pkg: Package, commit: string): Promise<MergedPull | undefined> {
  const state = lookUps(pkg.repository);
  const { answers } = state;
  if (!pkg.options.token || state.hasFailed || answers.has(commit) || answers.size >= MOST_REQUESTS)
    return answers.get(commit);
  answers.set(commit, undefined);
  try {
    answers.set(commit, await pullOfCommit(await connection(pkg), commit));
  } catch (error) {
    // The server does not know a commit that is not pushed yet.
    if (hasStatus(error, 404, 422)) debug('history', `No pull request is known for ${commit}.`);
    else if (!state.hasFailed)
      pkg.report.warn(`Credit comes from git alone, as GitHub did not answer. ${messageOf(error)}`);
    state.hasFailed ||= !hasStatus(error, 404, 422);
  }
  return answers.get(commit);
}

function mentions(text: string, pull: number): boolean {
  return new RegExp(`(?:#|/pull/|/issues/|:(?:pr|issue):\`)${pull}(?!\\d)`).test(text);
}

async function pullCredit(pkg: Package, markup: Markup, pull: number): Promise<string> {
  const url = (await addressOf(pkg))?.url;
  return `(${url ? markup.link(`#${pull}`, `${url}/pull/${pull}`) : `#${pull}`})`;
}

function authorCredit(text: string, { author }: Commit, login: string | undefined): string | undefined {
  const name = login ? `@${login}` : withoutControls(author).trim();
  const isNamed = new RegExp(`(?<![\\p{L}\\d])${escapeRegExp(name)}(?![\\p{L}\\d-])`, 'iu').test(text);
  if (name === '' || name.endsWith('[bot]') || isNamed) return undefined;
  return `by ${login ? name : literalText(name)}`;
}

/** An entry's text with what `credit` asks for: "Read tabs. ([#21](...)) by @kim". What it has already is not repeated. */
export async function credited(pkg: Package, markup: Markup, text: string, origin: Origin): Promise<string> {
  const { credit = [] } = pkg.settings;
  const [wantsPull, wantsAuthor] = [credit.includes('pull-request'), credit.includes('author')];
  const known = NOREPLY.exec(origin.commit.email)?.[1];
  const isLacking = (wantsPull && !origin.pull) || (wantsAuthor && !known);
  const remote = isLacking ? await askGitHub(pkg, origin.commit.id) : undefined;
  const pull = origin.pull ?? remote?.number;
  const words = [
    wantsPull && pull && !mentions(text, pull) && (await pullCredit(pkg, markup, pull)),
    wantsAuthor && authorCredit(text, origin.commit, known ?? remote?.login),
  ].filter(Boolean);
  return words.length > 0 ? withSuffix(text, words.join(' ')) : text;
}
