"use strict";
exports.id = 3064;
exports.ids = [3064];
exports.modules = {

/***/ 2394:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: function() { return /* binding */ deleteAsset; },
/* harmony export */   Mz: function() { return /* binding */ uploadAsset; },
/* harmony export */   Rs: function() { return /* binding */ storedName; },
/* harmony export */   ol: function() { return /* binding */ digestOf; },
/* harmony export */   qs: function() { return /* binding */ listAssets; },
/* harmony export */   zW: function() { return /* binding */ remoteDigest; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var mrmime__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1858);
/* harmony import */ var mrmime__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(mrmime__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var p_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6426);
/* harmony import */ var p_retry__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(p_retry__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7084);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1848);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8512);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5191);








function storedName(name) {
    const unaccented = name.normalize('NFD').replace(/\p{M}/gu, '');
    const dotted = unaccented.replace(/[^\w+@-]+/g, '.').replace(/^\.|\.$/g, '');
    return name.startsWith('.') ? `default.${dotted}` : dotted;
}
class FileBody {
    path;
    constructor(path) {
        this.path = path;
    }
    [Symbol.asyncIterator]() {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.path)[Symbol.asyncIterator]();
    }
}
async function digestOf(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return `sha256:${hash.digest('hex')}`;
}
async function listAssets(github, release) {
    return (await (0,_pages_js__WEBPACK_IMPORTED_MODULE_7__.readList)(github, `releases/${release.id}/assets`)).items;
}
function contentUrl({ apiUrl, isGitea, repo }, asset) {
    const isOnServer = isGitea && asset.browser_download_url.startsWith(`${new URL(apiUrl).origin}/`);
    return isOnServer ? asset.browser_download_url : `/repos/${repo.owner}/${repo.repo}/releases/assets/${asset.id}`;
}
async function remoteDigest(github, asset) {
    if (asset.digest && /^(?:sha256:)?[\da-f]{64}$/i.test(asset.digest))
        return `sha256:${asset.digest.slice(-64).toLowerCase()}`;
    const options = { headers: { accept: 'application/octet-stream' }, request: { parseSuccessResponseBody: false } };
    const download = async () => {
        const request = github.octokit.request({ method: 'GET', url: contentUrl(github, asset), ...options });
        const content = await (0,_failures_js__WEBPACK_IMPORTED_MODULE_6__.orMissing)(request);
        return (content &&
            digestOf(content).catch(() => {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`The download of ${asset.name} broke off each time. Running again is safe.`);
            }));
    };
    return p_retry__WEBPACK_IMPORTED_MODULE_3___default()(download, { retries: _client_js__WEBPACK_IMPORTED_MODULE_5__.RETRIES, shouldRetry: ({ error }) => error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError });
}
async function deleteAsset({ octokit, repo, isGitea }, release, asset) {
    const owner = isGitea ? `${release.id}/` : '';
    await (0,_failures_js__WEBPACK_IMPORTED_MODULE_6__.orMissing)(octokit.request(`DELETE /repos/{owner}/{repo}/releases/${owner}assets/{id}`, { ...repo, id: asset.id }));
}
async function uploadAsset({ octokit }, release, { name, label, path, size }) {
    const response = await octokit.request(`POST ${release.upload_url.replace(/\{.*\}$/, '')}{?name,label}`, {
        name,
        label,
        data: new FileBody(path),
        headers: { 'content-type': (0,mrmime__WEBPACK_IMPORTED_MODULE_2__.lookup)(name) ?? 'application/octet-stream', 'content-length': size },
        request: { ..._client_js__WEBPACK_IMPORTED_MODULE_5__.NO_BLIND_RETRY, redirect: 'error' },
    });
    return response.data;
}


/***/ }),

/***/ 3064:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _k: function() { return /* binding */ planReleases; },
  b5: function() { return /* binding */ previewReleases; },
  s2: function() { return /* binding */ publishReleases; }
});

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/github/pacer.js
var github_pacer = __webpack_require__(8636);
// EXTERNAL MODULE: ./.build/js/inspect/inspect-tag.js + 7 modules
var inspect_tag = __webpack_require__(8355);
// EXTERNAL MODULE: ./.build/js/inspect/report.js
var report = __webpack_require__(2516);
// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/github/refs.js
var refs = __webpack_require__(7061);
// EXTERNAL MODULE: ./.build/js/github/release-list.js
var release_list = __webpack_require__(9527);
// EXTERNAL MODULE: ./.build/js/github/releases.js
var releases = __webpack_require__(3045);
// EXTERNAL MODULE: ./.build/js/publish/release-writes.js
var release_writes = __webpack_require__(135);
;// CONCATENATED MODULE: ./.build/js/publish/known-releases.js





class KnownReleases {
    github;
    listed = { items: [], complete: false };
    allTags;
    latestRead;
    lookedUp = new Map();
    constructor(github) {
        this.github = github;
    }
    async readAll() {
        const { github } = this;
        const [listed, tags] = await Promise.all([(0,release_list/* recentReleases */.u)(github), (0,refs/* tagsStartingWith */.S)(github, ''), this.latest()]);
        this.listed = listed;
        this.allTags = new Set(tags);
    }
    async find(tag) {
        const { github } = this;
        let isFound = false;
        const isEnough = ({ hasNext }) => {
            if (hasNext)
                this.published(tag).then((release) => {
                    isFound = release !== undefined;
                }, () => { });
            return isFound;
        };
        try {
            if (!this.allTags)
                this.listed = await (0,release_list/* recentReleases */.u)(github, isEnough);
        }
        catch (error) {
            if (!(0,failures.isTooSlow)(error) || !(await this.published(tag)))
                throw error;
        }
        const [listed] = (0,release_writes/* releasesOfTag */.MW)(this.listed.items, tag);
        return this.listed.complete && !listed ? undefined : ((await this.published(tag)) ?? listed);
    }
    latest() {
        this.latestRead ??= (0,releases/* latestRelease */.JF)(this.github);
        return this.latestRead;
    }
    forgetLatest() {
        this.latestRead = undefined;
    }
    async tagsStartingWith(start) {
        const { allTags, github } = this;
        return allTags ? [...allTags].filter((tag) => tag.startsWith(start)) : (0,refs/* tagsStartingWith */.S)(github, start);
    }
    published(tag) {
        const release = this.lookedUp.get(tag) ?? (0,releases/* publishedRelease */.qT)(this.github, tag);
        this.lookedUp.set(tag, release);
        return release;
    }
    async relist(tag, around) {
        const { items, complete } = await (0,release_list/* recentReleases */.u)(this.github, (page) => page.items.slice(0, page.hasNext ? -1 : undefined).some(({ id }) => id === around));
        const fresh = new Set(items.map(({ id }) => id));
        const earlier = complete ? [] : this.listed.items.filter(({ id, tag_name }) => !fresh.has(id) && tag_name !== tag);
        this.listed = { items: [...items, ...earlier], complete: complete || this.listed.complete };
        return items;
    }
    record(release, isLatest) {
        this.listed = { ...this.listed, items: [release, ...this.listed.items.filter(({ id }) => id !== release.id)] };
        if (isLatest)
            this.latestRead = Promise.resolve(release);
    }
}

// EXTERNAL MODULE: ./.build/js/publish/main-package.js
var main_package = __webpack_require__(7499);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/js/github/assets.js
var github_assets = __webpack_require__(2394);
// EXTERNAL MODULE: ./.build/js/github/release-body.js
var release_body = __webpack_require__(403);
// EXTERNAL MODULE: ./.build/js/publish/body.js
var body = __webpack_require__(6335);
;// CONCATENATED MODULE: ./.build/js/publish/check-tag.js


async function isAtTarget(github, commit, target) {
    if (target.length >= 4 && commit.startsWith(target.toLowerCase()))
        return true;
    if (/^[\da-f]{40,}$/i.test(target))
        return false;
    const names = target.startsWith('refs/') ? [target.slice('refs/'.length)] : [`heads/${target}`, `tags/${target}`];
    for (const name of names) {
        const ref = await (0,refs/* findRef */.DQ)(github, name);
        if (ref)
            return (await (0,refs/* commitAt */.du)(github, ref)) === commit;
    }
    return false;
}
async function branchesMatching(github, patterns) {
    const { default: picomatch } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 2205, 23));
    if (!patterns.some((pattern) => picomatch.scan(pattern).isGlob))
        return patterns;
    return (await (0,refs/* listBranches */.jr)(github)).filter((name) => picomatch.isMatch(name, patterns));
}
async function requireOnBranch(github, name, commit, patterns) {
    for (const branch of await branchesMatching(github, patterns))
        if (await (0,refs/* isInHistoryOf */.bg)(github, branch, commit))
            return;
    throw new errors.TidingsError(`"${name}" is not on the branch ${patterns.join(' or ')}. Tag a commit of that branch, or change "branch".`);
}
async function checkTag(known, wanted, found) {
    const { github } = known;
    const { tag, target, branches } = wanted;
    const needsCommit = target !== undefined || branches.length > 0;
    if (!needsCommit && known.allTags?.has(tag))
        return undefined;
    const [ref, release] = await Promise.all([(0,refs/* findRef */.DQ)(github, `tags/${tag}`), found]);
    const isPublished = release?.draft === false;
    if (!ref && !isPublished) {
        const { owner, repo } = github.repo;
        if (!target) {
            throw new errors.TidingsError(`The tag "${tag}" does not exist in ${owner}/${repo}. Push it first, or set "target" to the commit to tag.`);
        }
        if (branches.length > 0)
            await requireOnBranch(github, target, target, branches);
        return target;
    }
    const commit = ref && needsCommit ? await (0,refs/* commitAt */.du)(github, ref) : undefined;
    if (branches.length > 0)
        await requireOnBranch(github, tag, commit ?? tag, branches);
    if (target && commit && !(await isAtTarget(github, commit, target))) {
        github.report.warn(`The tag ${tag} exists at ${commit.slice(0, 12)}, which is not the target "${target}". The release is for the tag as it is. If that is the wrong commit, release a new version.`);
    }
    return undefined;
}

// EXTERNAL MODULE: ./.build/js/publish/latest.js
var latest = __webpack_require__(8892);
// EXTERNAL MODULE: ./.build/js/publish/other-releases.js
var other_releases = __webpack_require__(4232);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/js/github/client.js + 4 modules
var client = __webpack_require__(1848);
;// CONCATENATED MODULE: ./.build/js/publish/uploads.js




function counterpart(local, remote) {
    const stored = (0,github_assets/* storedName */.Rs)(local.name).toLowerCase();
    return (remote.find(({ name }) => name === local.name) ??
        remote.find(({ name, label }) => name.toLowerCase() === stored || label === local.name));
}
async function isIdentical(github, local, remote) {
    if (!remote || remote.size !== local.size || (remote.state ?? 'uploaded') !== 'uploaded')
        return false;
    return (await (0,github_assets/* remoteDigest */.zW)(github, remote)) === (await (0,github_assets/* digestOf */.ol)((0,external_node_fs_.createReadStream)(local.path)));
}
async function planUploads(github, release, assets) {
    const remote = assets.length > 0 && release.assets.length > 0 ? await (0,github_assets/* listAssets */.qs)(github, release) : [];
    const uploads = [];
    for (const local of assets) {
        const replaces = counterpart(local, remote);
        if (!(await isIdentical(github, local, replaces)))
            uploads.push({ local, replaces });
    }
    return uploads;
}
function send(github, release, local) {
    const { name } = local;
    const label = (0,github_assets/* storedName */.Rs)(name) === name || /[\ud800-\udfff]/.test(name) ? undefined : name;
    return (0,github_assets/* uploadAsset */.Mz)(github, release, { ...local, label });
}
async function upload(github, release, { local, replaces }) {
    const keepOrClear = async () => {
        const found = counterpart(local, await (0,github_assets/* listAssets */.qs)(github, release));
        if (await isIdentical(github, local, found))
            return found;
        if (found)
            await (0,github_assets/* deleteAsset */.AO)(github, release, found);
        return undefined;
    };
    const sendOverAny = async () => {
        try {
            return await send(github, release, local);
        }
        catch (error) {
            if (!(0,failures.isAlreadyThere)(error))
                throw error;
            return (await keepOrClear()) ?? send(github, release, local);
        }
    };
    github.report.info(`${replaces ? 'Replacing' : 'Uploading'} ${local.name}`);
    if (replaces)
        await (0,github_assets/* deleteAsset */.AO)(github, release, replaces);
    await (0,client.createOnce)(sendOverAny, keepOrClear);
}

;// CONCATENATED MODULE: ./.build/js/publish/publish.js












const ROUNDS = 5;
const LIST_WAITS_MS = [500, 1000, 2000, 4000];
class Publication {
    known;
    wanted;
    mayTakeLatest;
    result = 'unchanged';
    notesNotice;
    github;
    ownDraft;
    target;
    constructor(known, wanted, mayTakeLatest) {
        this.known = known;
        this.wanted = wanted;
        this.mayTakeLatest = mayTakeLatest;
        this.github = known.github;
    }
    async lookAround() {
        const { known, wanted } = this;
        const { tag, prereleaseVersion, assets } = wanted;
        const found = known.find(tag);
        const [release, target] = await Promise.all([
            found,
            checkTag(known, wanted, found),
            prereleaseVersion || assets.length > 0 ? undefined : known.latest(),
        ]);
        this.target = target;
        return release;
    }
    async run() {
        const { tag, borrowedBy } = this.wanted;
        let release = await this.lookAround();
        if (!release && borrowedBy)
            await (0,other_releases/* requireUnreleasedNotes */.$N)(this.known, borrowedBy);
        for (let round = 1;; round++) {
            try {
                release ??= await this.create();
                const finished = await this.complete(release);
                if (finished)
                    return { release: finished, result: this.result, notesNotice: this.notesNotice || undefined };
            }
            catch (error) {
                const lostDraft = (0,failures.hasStatus)(error, 404) && release?.draft && !(await (0,releases/* releaseById */.u$)(this.github, release.id));
                if (round === ROUNDS || !(lostDraft || (0,failures.isAlreadyThere)(error)))
                    throw error;
                await (0,promises_.setTimeout)(250 * round);
            }
            if (round === ROUNDS)
                throw new errors.TidingsError(`Other jobs keep changing the releases of ${tag}. Run again.`);
            this.known.forgetLatest();
            this.notesNotice = undefined;
            release = await this.find();
        }
    }
    async find() {
        return (await (0,releases/* publishedRelease */.qT)(this.github, this.wanted.tag)) ?? (await this.relist());
    }
    async relist(around) {
        const { tag } = this.wanted;
        const items = await this.known.relist(tag, around);
        return (0,release_writes/* releasesOfTag */.MW)([...items, ...(this.ownDraft ? [this.ownDraft] : [])], tag)[0];
    }
    async generated() {
        const previous_tag_name = await (0,other_releases/* startOfGeneratedNotes */.Sg)(this.known, this.wanted);
        return (0,releases/* generateNotes */.fW)(this.github, { tag_name: this.wanted.tag, target_commitish: this.target, previous_tag_name });
    }
    async body(existing) {
        const { render, standIn, frame, generate } = this.wanted;
        const text = (0,body/* splitBody */.Xi)(existing?.body).text === '' ? await standIn?.read() : undefined;
        this.notesNotice ??= text ? (text.notice ?? '') : standIn?.keptNotice;
        const parts = { render: render ?? text?.render, frame };
        const mayGenerate = generate === 'if-possible' ? !this.github.isGitea : generate;
        const generated = mayGenerate && !(0,body/* hasGeneratedNotes */.zr)(existing?.body, parts) ? await this.generated() : undefined;
        return (0,body/* composeBody */.h$)(existing?.body, parts, generated);
    }
    async takesLatest() {
        const { known, wanted } = this;
        if (!this.mayTakeLatest)
            return 'false';
        if (wanted.latest)
            return wanted.latest;
        if (this.github.isGitea)
            return undefined;
        return `${!wanted.yanked && !(await (0,latest/* belongsToMainPackage */.pY)(known, wanted)) && (await (0,latest/* isNewest */.vA)(known, wanted))}`;
    }
    async publishingFields(prerelease) {
        const { discussionCategory } = this.wanted;
        const make_latest = prerelease ? 'false' : await this.takesLatest();
        return { draft: false, make_latest, discussion_category_name: discussionCategory, target_commitish: this.target };
    }
    async create() {
        const { tag, title = tag, draft, assets, prereleaseVersion, prerelease = prereleaseVersion } = this.wanted;
        const state = draft || assets.length > 0
            ? { draft: true, target_commitish: this.target }
            : await this.publishingFields(prerelease);
        const release = await (0,release_writes/* createReleaseOnce */.$M)(this.github, tag, {
            name: title,
            body: await this.body(),
            prerelease,
            ...state,
        });
        this.result = 'created';
        if (!release.draft)
            return this.record(release, state);
        this.ownDraft = release;
        let winner = await this.relist(release.id);
        for (const wait of LIST_WAITS_MS) {
            if (this.known.listed.items.some(({ id }) => id === release.id))
                break;
            await (0,promises_.setTimeout)(wait);
            winner = await this.relist(release.id);
        }
        return winner ?? release;
    }
    async dropOwnDraft(winner) {
        if (!this.ownDraft || this.ownDraft.id === winner.id)
            return;
        const draft = await (0,releases/* releaseById */.u$)(this.github, this.ownDraft.id);
        const safe = new Set([
            ...this.wanted.assets.map(({ name }) => (0,github_assets/* storedName */.Rs)(name)),
            ...winner.assets.map(({ name }) => name),
        ]);
        if (draft?.draft && draft.assets.every(({ name }) => safe.has(name)))
            await (0,releases/* deleteDraft */.Tn)(this.github, draft.id);
        this.ownDraft = undefined;
        this.result = 'updated';
    }
    wrote() {
        if (this.result === 'unchanged')
            this.result = 'updated';
    }
    async complete(found) {
        await this.dropOwnDraft(found);
        const uploads = await planUploads(this.github, found, this.wanted.assets);
        if (uploads[0] && found.immutable && !found.draft) {
            throw new errors.TidingsError(`The release ${found.tag_name} is immutable, so "${uploads[0].local.name}" cannot be added or replaced. Release a new version. With several jobs, upload with "draft: true" and publish in one last job.`);
        }
        for (const planned of uploads)
            await upload(this.github, found, planned);
        let release = found;
        if (uploads.length > 0)
            this.wrote();
        if (uploads.length > 0)
            this.known.forgetLatest();
        if (uploads.length > 0 && found.draft) {
            release = (await this.relist(found.id)) ?? found;
            if (release.id !== found.id)
                return undefined;
        }
        this.warnOfOtherDrafts(release);
        const changes = await this.changes(release);
        if (Object.keys(changes).length === 0)
            return release;
        this.wrote();
        return this.record(await (0,release_writes/* editRelease */.Sx)(this.github, this.wanted, release, changes), changes);
    }
    record(release, written) {
        this.known.record(release, written.make_latest === 'true');
        return release;
    }
    warnOfOtherDrafts(release) {
        const others = (0,release_writes/* releasesOfTag */.MW)(this.known.listed.items, release.tag_name).filter(({ id, assets }) => id !== release.id && assets.length > 0);
        for (const other of others)
            this.github.report.warn(`Another draft of this tag holds files too, and was left alone: ${other.html_url}`);
    }
    async changes(release) {
        const { title, draft, prereleaseVersion, discussionCategory } = this.wanted;
        const latest = this.mayTakeLatest ? this.wanted.latest : undefined;
        const prerelease = this.wanted.prerelease ?? (prereleaseVersion || release.prerelease);
        const body = await this.body(release);
        const changes = {
            ...(title !== undefined && title !== release.name && { name: title }),
            ...((0,release_body/* normalBody */.a)(body) !== (0,release_body/* normalBody */.a)(release.body) && { body }),
            ...(prerelease !== release.prerelease && { prerelease }),
        };
        if (release.draft && !draft)
            return { ...changes, ...(await this.publishingFields(prerelease)) };
        const retargets = this.target !== undefined && this.target !== release.target_commitish;
        if (release.draft)
            return retargets ? { ...changes, target_commitish: this.target } : changes;
        if (this.result === 'created')
            return changes;
        if (discussionCategory && !release.discussion_url)
            changes.discussion_category_name = discussionCategory;
        if (prerelease || this.github.isGitea || (Object.keys(changes).length === 0 && latest === undefined))
            return changes;
        if (release.prerelease) {
            await this.relist();
            return { ...changes, make_latest: await this.takesLatest() };
        }
        const current = (await this.known.latest())?.id === release.id ? 'true' : 'false';
        const moves = latest !== undefined && latest !== 'legacy' && latest !== current;
        return moves || Object.keys(changes).length > 0 ? { ...changes, make_latest: latest ?? current } : changes;
    }
}
async function publish(known, wanted, mayTakeLatest) {
    const published = await new Publication(known, wanted, mayTakeLatest).run();
    if (!wanted.yanked || wanted.latest === 'true' || known.github.isGitea)
        return published;
    const moved = await (await __webpack_require__.e(/* import() */ 4131).then(__webpack_require__.bind(__webpack_require__, 4131))).giveLatestBack(known, wanted, published.release);
    return moved && published.result === 'unchanged' ? { ...published, result: 'updated' } : published;
}

// EXTERNAL MODULE: ./.build/js/repository/tags/own.js
var own = __webpack_require__(6408);
;// CONCATENATED MODULE: ./.build/js/publish/release-result.js





function skippedResult({ tag, reason, version = tag }) {
    const nothing = { date: null, title: tag, prerelease: false, draft: false, notes: '', assets: [] };
    return { result: 'skipped', reason, tag, version, ...nothing };
}
function describe(wanted, notesNotice) {
    const { pkg, tag, shownVersion: version, date } = wanted;
    if (notesNotice)
        pkg.report.info(notesNotice);
    return { tag, version, date, package: pkg.name ?? null, path: pkg.base || '.', notesNotice };
}
function mayBeNewest({ version, prereleaseVersion, yanked }, prerelease) {
    return /^\d/.test(version) && !(prerelease || prereleaseVersion || yanked);
}
async function dryRunResult(wanted) {
    const { pkg, tag, title = tag, draft, frame, prerelease = wanted.prereleaseVersion } = wanted;
    const standIn = await wanted.standIn?.read();
    const tags = (await (0,own.localVersionTags)(pkg)).map(({ name }) => name).reverse();
    return {
        ...describe(wanted, standIn?.notice && `${standIn.notice} A release that has a text already would keep it.`),
        result: 'skipped',
        title,
        prerelease,
        draft,
        latest: mayBeNewest(wanted, prerelease) && (await (0,latest/* isNewestAmong */.nT)(undefined, wanted, tags)),
        notes: (0,body/* composeBody */.h$)('', { render: wanted.render ?? standIn?.render, frame }),
        assets: wanted.assets.map(({ name, size }) => ({ name, size })),
    };
}
async function publishedResult(known, wanted, { release, result, notesNotice }) {
    const stored = wanted.assets.length > 0 ? await (0,github_assets/* listAssets */.qs)(known.github, release) : [];
    const assets = wanted.assets.flatMap((local) => counterpart(local, stored) ?? []);
    return {
        ...describe(wanted, notesNotice),
        result,
        title: release.name || wanted.tag,
        prerelease: release.prerelease,
        draft: release.draft,
        latest: mayBeNewest(wanted, release.prerelease) && (await (0,latest/* isNewest */.vA)(known, wanted)),
        notes: release.body ?? '',
        id: release.id,
        url: release.html_url,
        uploadUrl: release.upload_url,
        assets: assets.map(({ name, size, browser_download_url: url }) => ({ name, size, url })),
    };
}

// EXTERNAL MODULE: ./.build/js/publish/tag-notes.js
var tag_notes = __webpack_require__(9327);
// EXTERNAL MODULE: ./.build/js/publish/wanted.js
var publish_wanted = __webpack_require__(9648);
;// CONCATENATED MODULE: ./.build/js/publish/releases.js














async function assetsOf({ cwd, files = [] }) {
    return files.length > 0 ? (await __webpack_require__.e(/* import() */ 8424).then(__webpack_require__.bind(__webpack_require__, 8424))).findAssets((0,read.realFolder)(cwd), files) : [];
}
async function planReleases(start, requests, options) {
    const plans = [];
    let assets;
    for (const request of requests) {
        const found = await (0,tag_notes/* notesOfTag */.h)(start, request, options);
        if ('reason' in found) {
            plans.push(found);
            continue;
        }
        assets ??= await assetsOf(options);
        const wanted = await (0,publish_wanted/* wantedRelease */.LW)(found, request.commit, assets, options);
        const { pkg, tag, version, commit } = wanted;
        const { outgoing: notes, isPending: takesPending } = found;
        (0,report/* reportFindings */.L)(pkg, await (0,inspect_tag/* inspectTag */.V)({ pkg, tag, version, notes, commit, takesPending }));
        if (commit)
            await wanted.standIn?.read();
        plans.push(wanted);
    }
    return plans;
}
async function previewReleases(plans) {
    const results = [];
    for (const plan of plans)
        results.push('reason' in plan ? skippedResult(plan) : await dryRunResult(plan));
    return results;
}
function otherCauses({ discussionCategory, target }) {
    const discussion = ` The discussion category "${discussionCategory}" must exist, and needs "discussions: write".`;
    const workflows = ' A "target" whose workflow files differ from the default branch needs a token with the Workflows permission.';
    return (discussionCategory ? discussion : '') + (target ? workflows : '');
}
async function publishReleases(plans, options, onRelease) {
    const releases = plans.filter((plan) => !('reason' in plan));
    const [first] = releases;
    if (!first)
        return previewReleases(plans);
    const github = await (0,connection.connectTo)(first.pkg, options);
    const known = new KnownReleases(github);
    if (releases.length > 1)
        await (0,failures.explained)('read the releases', '"contents: write"', () => known.readAll());
    const stable = releases.filter(({ prerelease, prereleaseVersion, yanked }) => !((prerelease ?? prereleaseVersion) || yanked));
    const main = await (0,main_package/* mainAmong */.kB)(stable, github.repo.repo);
    const pacer = (0,github_pacer/* createPacer */.g)((seconds) => {
        github.report.info(`Waiting ${seconds} s to stay within GitHub's limits.`);
        known.forgetLatest();
    });
    const publishOne = async (wanted) => {
        if (!(await pacer.takeTurn(wanted.assets.length > 0 ? wanted.assets.length + 2 : 1))) {
            const left = (0,words.plural)(releases.length - releases.indexOf(wanted), 'release');
            throw new errors.TidingsError(`GitHub takes 500 writes an hour, so ${left} must wait. Run again in an hour.`);
        }
        const write = async () => publishedResult(known, wanted, await publish(known, wanted, !main || wanted === main));
        const result = await (0,failures.explained)(`write the release ${wanted.tag}`, '"contents: write"', write, otherCauses(options));
        onRelease?.(result);
        return result;
    };
    const results = [];
    for (const plan of plans)
        results.push('reason' in plan ? skippedResult(plan) : await publishOne(plan));
    return results;
}


/***/ })

};
;