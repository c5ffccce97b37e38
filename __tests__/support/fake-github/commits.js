// GitHub's calls for blobs, trees, commits and branches, on a real git repository.
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { found, Refusal } from './answers.js';

function git({ repository }, args, { input, env } = {}) {
  const options = { cwd: repository.cwd, input, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' };
  try {
    return execFileSync('git', args, options).trimEnd();
  } catch {
    return undefined;
  }
}

const store = (github, input, type = 'blob') => git(github, ['hash-object', '-w', '-t', type, '--stdin'], { input });
const tipOf = (github, branch) => git(github, ['rev-parse', '--verify', '--quiet', `refs/heads/${branch}`]);
const shown = (github, branch) => ({ ref: `refs/heads/${branch}`, object: { sha: found(tipOf(github, branch)) } });

function createBlob(github, { body }) {
  return { status: 201, body: { sha: store(github, Buffer.from(body.content, body.encoding ?? 'utf8')) } };
}

function createTree(github, { body }) {
  if (body.tree.length > 150)
    throw new Refusal(422, 'Sorry, your request timed out. Your input was too large to process.');
  const env = { GIT_INDEX_FILE: join(mkdtempSync(join(process.env.TIDINGS_SCRATCH, 'tree-')), 'index') };
  if (git(github, ['read-tree', body.base_tree ?? '--empty'], { env }) === undefined)
    throw new Refusal(422, 'base_tree is not a valid tree oid');
  const held = git(github, ['ls-files', '-z'], { env }).split('\0');
  const rows = body.tree.map(({ path, mode, sha, content }) => {
    if (sha === null && !held.includes(path)) throw new Refusal(422, 'GitRPC::BadObjectState');
    return sha === null ? `0 ${'0'.repeat(40)}\t${path}\0` : `${mode} ${sha ?? store(github, content)}\t${path}\0`;
  });
  git(github, ['update-index', '-z', '--index-info'], { input: rows.join(''), env });
  return { status: 201, body: { sha: git(github, ['write-tree'], { env }) } };
}

/** The signature is a stand-in, which only a test's own rule looks for. With `personalToken` there is none. */
function createCommit(github, { body }) {
  const { tree, parents, message, author, committer, signature } = body;
  if ([tree, ...parents].some((id) => !git(github, ['cat-file', '-t', id])))
    throw new Refusal(422, 'Object does not exist');
  const verified = !(author || committer || signature || github.options.personalToken);
  const time = `${1_900_000_000 + ++github.lastId} +0000`;
  const head = [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author app[bot] <app@example.com> ${time}`,
    `committer GitHub <noreply@example.com> ${time}`,
    ...(verified ? ['gpgsig stand-in'] : []),
  ];
  const sha = store(github, `${head.join('\n')}\n\n${message}`, 'commit');
  return { status: 201, body: { sha, verification: { verified, reason: verified ? 'valid' : 'unsigned' } } };
}

function createRef(github, { body }) {
  const branch = body.ref.slice('refs/heads/'.length);
  if (tipOf(github, branch)) throw new Refusal(422, 'Reference already exists');
  if (git(github, ['update-ref', body.ref, body.sha]) === undefined) throw new Refusal(422, 'Reference update failed');
  return { status: 201, body: shown(github, branch) };
}

function updateRef(github, { body }, branch) {
  const tip = tipOf(github, branch);
  if (!tip) throw new Refusal(422, 'Reference does not exist');
  if (!body.force && git(github, ['merge-base', '--is-ancestor', tip, body.sha]) === undefined)
    throw new Refusal(422, 'Update is not a fast forward');
  git(github, ['update-ref', `refs/heads/${branch}`, body.sha]);
  return { body: shown(github, branch) };
}

export const commitRoutes = [
  [/^POST \/git\/blobs$/, createBlob],
  [/^POST \/git\/trees$/, createTree],
  [/^POST \/git\/commits$/, createCommit],
  [/^POST \/git\/refs$/, createRef],
  [/^GET \/git\/ref\/heads(?:\/|%2F)(.+)$/, (github, _, branch) => ({ body: shown(github, branch) })],
  [/^PATCH \/git\/refs\/heads(?:\/|%2F)(.+)$/, updateRef],
];
