import { found, invalid, paged, Refusal } from './answers.js';
import { changedFiles } from './repository.js';

function pullOf(github, number) {
  return found(github.pulls.find((pull) => pull.number === Number(number)));
}

/** `filler` stands for that many more changed files, listed ahead of the real ones. */
function filesOf(github, { base, branch, filler = 0 }) {
  const more = Array.from({ length: filler }, (_, index) => ({ filename: `a/${index}.txt`, status: 'added' }));
  return [...more, ...changedFiles(github, base, branch)];
}

function shown(github, pull) {
  const { number, title, body = null, author, labels, branch, base } = pull;
  // A closed pull request's branch may be gone.
  const [baseSha, headSha] =
    pull.state === 'closed' ? [] : github.repository.git('rev-parse', base, branch).split('\n');
  return {
    number,
    title,
    body,
    html_url: `https://github.example/${github.slug}/pull/${number}`,
    user: { login: author },
    labels: labels.map((name) => ({ name })),
    base: { ref: base, sha: baseSha },
    head: { ref: branch, sha: headSha, repo: { html_url: 'https://github.example/contributor/widget' } },
  };
}

function one(github, _request, number) {
  const pull = pullOf(github, number);
  return { body: { ...shown(github, pull), changed_files: filesOf(github, pull).length } };
}

function save(github, pull, { head, base, ...fields }) {
  if (fields.body?.length > 65_536) throw invalid('body', 'custom', 'body is too long');
  return shown(github, Object.assign(pull, fields));
}

function create(github, { body }) {
  if (github.options.pullsForbidden) {
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  if (github.pulls.some(({ branch, state }) => branch === body.head && state !== 'closed'))
    throw invalid('head', 'custom', `A pull request already exists for ${body.head}.`);
  const pull = { number: github.pulls.length + 1, branch: body.head, base: body.base, labels: [], author: 'app[bot]' };
  const answer = { status: 201, body: save(github, pull, body) };
  github.pulls.push(pull);
  return answer;
}

function addLabels(github, { body }, number) {
  const pull = pullOf(github, number);
  if (body.labels.some((name) => github.options.labels?.includes(name) === false))
    throw new Refusal(403, 'You do not have permission to create labels on this repository.');
  pull.labels = [...new Set([...pull.labels, ...body.labels])];
  return { body: pull.labels.map((name) => ({ name })) };
}

function list(github, { url }) {
  const own = github.pulls.filter(
    ({ branch, state }) => state !== 'closed' && url.searchParams.get('head').endsWith(`:${branch}`),
  );
  return { body: own.map((pull) => shown(github, pull)) };
}

function files(github, request, number) {
  const pull = pullOf(github, number);
  if (request.url.searchParams.get('per_page') > pull.largestPage) throw new Refusal(422, 'The diff is too large.');
  if (!request.url.searchParams.has('page')) pull.listing = filesOf(github, pull).slice(0, 3000);
  return paged(github, request, pull.listing);
}

function comment(github, { body }) {
  github.comments.push({ id: ++github.lastId, user: { type: 'Bot' }, body: body.body });
  return { status: 201, body: github.comments.at(-1) };
}

function editComment(github, { body }, id) {
  return { body: Object.assign(found(github.comments.find((own) => own.id === Number(id))), body) };
}

export const pullRoutes = [
  [/^GET \/pulls$/, list],
  [/^POST \/pulls$/, create],
  [/^GET \/pulls\/(\d+)$/, one],
  [/^PATCH \/pulls\/(\d+)$/, (github, { body }, number) => ({ body: save(github, pullOf(github, number), body) })],
  [/^GET \/pulls\/(\d+)\/files$/, files],
  [/^POST \/issues\/(\d+)\/labels$/, addLabels],
  [/^GET \/issues\/\d+\/comments$/, (github, request) => paged(github, request, github.comments)],
  [/^POST \/issues\/\d+\/comments$/, comment],
  [/^PATCH \/issues\/comments\/(\d+)$/, editComment],
];
