import { found, invalid, paged, Refusal } from './answers.js';

export function releaseOf(github, id) {
  return found(github.releases.find((release) => release.id === Number(id)));
}

function address(github, { draft, id, tag_name }, page) {
  return `https://github.example/${github.slug}/releases/${page}/${draft ? `untagged-${id}` : encodeURIComponent(tag_name)}`;
}

export function shownAsset(github, release, { content, ...asset }) {
  return { ...asset, browser_download_url: `${address(github, release, 'download')}/${asset.name}` };
}

function shown(github, release) {
  return {
    ...release,
    html_url: address(github, release, 'tag'),
    upload_url: `${github.uploadsUrl}/repos/${github.slug}/releases/${release.id}/assets{?name,label}`,
    assets: release.assets.map((asset) => shownAsset(github, release, asset)),
  };
}

function validate(github, release, { make_latest, target_commitish, discussion_category_name }) {
  const { workflowsDiffer, discussions = [], tagsForbidden } = github.options;
  const isTwin = (other) => other.id !== release.id && !other.draft && other.tag_name === release.tag_name;
  if (release.body?.length > 125_000) throw invalid('body', 'custom', 'body is too long');
  if (![undefined, 'true', 'false', 'legacy'].includes(make_latest)) throw invalid('make_latest', 'invalid');
  if (target_commitish && workflowsDiffer) throw new Refusal(404, 'Not Found');
  if (release.draft) return;
  if (discussion_category_name && !discussions.includes(discussion_category_name)) throw new Refusal(404, 'Not Found');
  if (github.releases.some(isTwin)) throw invalid('tag_name', 'already_exists');
  if (tagsForbidden && !github.tags.has(release.tag_name)) throw invalid('pre_receive', 'custom');
}

function save(github, old, fields) {
  const { make_latest, target_commitish, discussion_category_name, ...kept } = fields;
  const release = { name: null, draft: false, prerelease: false, ...old, ...kept };
  release.target_commitish = target_commitish ?? old?.target_commitish ?? 'main';
  if (old?.draft && !fields.tag_name) release.tag_name = `untagged-${old.id}`;
  validate(github, release, fields);
  const saved = old ? Object.assign(old, release) : github.addRelease(release.tag_name, release);
  if (saved.draft) return saved;
  if (target_commitish) saved.target = target_commitish;
  if (discussion_category_name) saved.discussion_url = `https://github.example/discussions/${discussion_category_name}`;
  if (make_latest !== 'false' && !saved.prerelease) github.latestId = saved.id;
  saved.immutable = github.options.immutable === true;
  github.tags.add(saved.tag_name);
  return saved;
}

function list(github, request) {
  const visible = github.releases.filter(
    (release) => !(release.lag-- > 0) && !(release.draft && github.options.readOnly),
  );
  // The order is not documented, so drafts come where they are hardest to find, unless a test says otherwise.
  const end = github.options.draftsFirst ? -1 : 1;
  visible.sort((a, b) => end * (Number(a.draft) - Number(b.draft)) || b.id - a.id);
  return paged(
    github,
    request,
    visible.map((release) => shown(github, release)),
  );
}

function create(github, { body }) {
  const release = Object.assign(save(github, undefined, body), { lag: github.options.lag });
  return { status: 201, body: shown(github, release) };
}

function one(github, fits) {
  return { body: shown(github, found(github.releases.find(fits))) };
}

function remove(github, _request, id) {
  github.releases.splice(github.releases.indexOf(releaseOf(github, id)), 1);
  return { status: 204 };
}

export const releaseRoutes = [
  [/^GET \/releases$/, list],
  [/^POST \/releases$/, create],
  [/^GET \/releases\/latest$/, (github) => one(github, ({ id }) => id === github.latestId)],
  [
    /^GET \/releases\/tags\/([^/]+)$/,
    (github, _, tag) => one(github, ({ tag_name, draft }) => tag_name === tag && !draft),
  ],
  [/^GET \/releases\/(\d+)$/, (github, _, id) => one(github, (release) => release.id === Number(id))],
  [
    /^PATCH \/releases\/(\d+)$/,
    (github, { body }, id) => ({ body: shown(github, save(github, releaseOf(github, id), body)) }),
  ],
  [/^DELETE \/releases\/(\d+)$/, remove],
  [
    /^POST \/releases\/generate-notes$/,
    (_, { body }) => ({ body: { body: `## What's Changed\n* All of ${body.tag_name}` } }),
  ],
];
