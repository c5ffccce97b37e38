import { createHash } from 'node:crypto';
import { found, invalid, paged, Refusal } from './answers.js';
import { releaseOf, shownAsset } from './releases.js';

const LARGEST_KEPT = 1_000_000;

function rewritten(name) {
  const plain = name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const parts = plain.split(/[^A-Za-z0-9_+@-]+/).filter(Boolean);
  return [...(name.startsWith('.') ? ['default'] : []), ...parts].join('.');
}

async function upload(github, { stream, url, isUpload }, id) {
  if (!isUpload) throw new Refusal(404, 'Not Found');
  const [hash, chunks] = [createHash('sha256'), []];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    hash.update(chunk);
    if (size < LARGEST_KEPT) chunks.push(chunk);
  }
  const release = releaseOf(github, id);
  const name = rewritten(url.searchParams.get('name'));
  if (Number(stream.headers['content-length']) !== size) throw new Refusal(400, 'Bad Content-Length');
  if (size === 0) throw invalid('size', 'custom', 'size must be greater than or equal to 1');
  if (release.immutable) throw new Refusal(422, 'Cannot upload assets to an immutable release.');
  if (release.assets.some((asset) => asset.name === name)) throw invalid('name', 'already_exists');
  const asset = {
    id: ++github.lastId,
    name,
    label: url.searchParams.get('label'),
    size,
    state: 'uploaded',
    content_type: stream.headers['content-type'],
    digest: github.options.noDigests ? null : `sha256:${hash.digest('hex')}`,
    content: Buffer.concat(chunks),
  };
  release.assets.push(asset);
  return { status: 201, body: shownAsset(github, release, asset) };
}

function locate(github, id) {
  const isIt = (asset) => asset.id === Number(id);
  const release = found(github.releases.find(({ assets }) => assets.some(isIt)));
  return [release, release.assets.findIndex(isIt)];
}

function remove(github, { path }, id) {
  // Gitea has the release's id in the path, and GitHub does not.
  if (/^\/releases\/\d/.test(path) !== (github.options.apiPath === '/api/v1')) throw new Refusal(404, 'Not Found');
  const [release, index] = locate(github, id);
  if (release.immutable) throw new Refusal(422, 'Cannot delete assets of an immutable release.');
  release.assets.splice(index, 1);
  return { status: 204 };
}

function list(github, request, id) {
  const release = releaseOf(github, id);
  return paged(
    github,
    request,
    release.assets.map((asset) => shownAsset(github, release, asset)),
  );
}

function download(github, _request, id) {
  const [release, index] = locate(github, id);
  return { body: release.assets[index].content };
}

export const assetRoutes = [
  [/^POST \/releases\/(\d+)\/assets$/, upload],
  [/^GET \/releases\/(\d+)\/assets$/, list],
  [/^GET \/releases\/assets\/(\d+)$/, download],
  [/^DELETE \/releases\/(?:\d+\/)?assets\/(\d+)$/, remove],
];
