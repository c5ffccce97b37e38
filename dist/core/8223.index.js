"use strict";
exports.id = 8223;
exports.ids = [8223,1549];
exports.modules = {

/***/ 7729:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ releaseList; }
/* harmony export */ });
function releaseList(releases) {
    return JSON.stringify(releases.map(({ package: name = null, version, tag, url, draft, path, prerelease, latest }) => ({
        package: name,
        version,
        tag,
        url: (!draft && url) || null,
        path,
        prerelease,
        latest,
    })));
}


/***/ }),

/***/ 8223:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: function() { return /* binding */ run; }
/* harmony export */ });
/* harmony import */ var _commands_ship_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1549);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1800);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4950);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3030);
/* harmony import */ var _release_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7729);






function outputsOf([only, second]) {
    if (!only || second)
        return {};
    const { version, tag, date, title, prerelease, notes, id, url, uploadUrl, assets } = only;
    const addresses = { 'release-id': id, 'release-url': url, 'upload-url': uploadUrl };
    return { version, tag, date, title, prerelease, notes, ...addresses, assets: JSON.stringify(assets) };
}
function releaseLines(releases, dryRun) {
    const verb = (draft) => (dryRun ? 'Would publish' : draft ? 'Drafted' : 'Published');
    return releases.flatMap(({ tag, draft, url, notesNotice }) => [
        [`${verb(draft)} ${tag}`, url],
        ...(notesNotice ? [[notesNotice]] : []),
    ]);
}
function asList(lines) {
    return lines.map(([text, url]) => `- ${url ? (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__.link)((0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__.literal)(text), url) : (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__.literal)(text)}`).join('\n');
}
function accountOf({ releases, feeds, cut }, dryRun) {
    const next = cut?.releases?.map(({ tag }) => tag).join(', ');
    const lines = releaseLines(releases, dryRun);
    if (feeds.length > 0)
        lines.push([`${dryRun ? 'Would write' : 'Wrote'} ${feeds.map(({ path }) => path).join(', ')}`]);
    if (dryRun && next)
        lines.push([`Would cut ${next}`]);
    else if (cut?.reason)
        lines.push([cut.reason, cut.pullRequest?.url]);
    else if (cut?.pullRequest)
        lines.push([`Proposed ${next}`, cut.pullRequest.url]);
    return lines;
}
const run = async (inputs, event) => {
    const { common, deliver, packages, version, pre, all, feeds, feedUrl, limit } = inputs;
    const { tag, ...releasing } = inputs.release;
    if (deliver === 'files')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The mode "ship" pushes. Set "deliver" to pull-request or push.');
    if (tag)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The mode "ship" finds its tags itself. Leave out "tag", or use the mode "release".');
    if ((0,_event_js__WEBPACK_IMPORTED_MODULE_2__/* .isPullRequest */ .r)(event) && event.payload.action !== 'closed')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The mode "ship" does not run for a pull request. Run it on a push to the default branch.');
    if (event.name === 'push' && event.tag) {
        const outcome = (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .skipped */ .hT)('The mode "ship" runs for a branch, and this is a tag.');
        return { ...outcome, outputs: { ...outcome.outputs, releases: '[]' } };
    }
    const payload = event.payload;
    const published = [];
    const outcome = await (0,_commands_ship_js__WEBPACK_IMPORTED_MODULE_0__.ship)({
        ...common,
        ...releasing,
        deliver,
        packages,
        version,
        pre,
        base: event.branch,
        before: event.name === 'push' ? payload.before : undefined,
        feeds: { paths: feeds, url: feedUrl, limit, all },
        onRelease: (release) => published.push(release),
    }).catch((error) => {
        (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .setOutputs */ .n0)({ result: 'failed', ...outputsOf(published), releases: (0,_release_list_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseList */ .O)(published) });
        if (published.length > 0)
            (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .addToSummary */ .Dg)(asList(releaseLines(published, false)));
        throw error;
    });
    const { result, reason, cut } = outcome;
    const lines = cut ? accountOf(outcome, common.dryRun === true) : [[reason ?? '']];
    return {
        outputs: {
            result,
            reason,
            ...outputsOf(published),
            releases: (0,_release_list_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseList */ .O)(published),
            'next-version': cut?.version,
            fragments: JSON.stringify(cut?.fragments ?? []),
            'pull-request': cut?.pullRequest?.number,
        },
        log: [
            ...lines.map((line) => line.filter(Boolean).join(': ')),
            ...(cut?.changes.flatMap(({ diff }) => diff ?? []) ?? []),
        ].join('\n'),
        summary: asList(lines),
    };
};


/***/ }),

/***/ 1549:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ship: function() { return /* binding */ ship; }
});

// EXTERNAL MODULE: ./.build/js/deliver/branch-tip.js
var branch_tip = __webpack_require__(3213);
// EXTERNAL MODULE: ./.build/js/deliver/catch-up.js
var catch_up = __webpack_require__(8230);
// EXTERNAL MODULE: ./.build/js/deliver/prepare-result.js
var prepare_result = __webpack_require__(8742);
// EXTERNAL MODULE: ./.build/js/feed/plan.js + 16 modules
var plan = __webpack_require__(4654);
// EXTERNAL MODULE: ./.build/js/files/plan.js
var files_plan = __webpack_require__(3368);
// EXTERNAL MODULE: ./.build/js/git/refusals.js
var refusals = __webpack_require__(8811);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
// EXTERNAL MODULE: ./.build/js/deliver/push-feeds.js
var push_feeds = __webpack_require__(4773);
// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
;// CONCATENATED MODULE: ./.build/js/deliver/ship-options.js


function reasonToStayOut(branch, { branch: allowed = [] }) {
    if (branch.startsWith(refusals.OWN_BRANCHES))
        return `${branch} is a release pull request's branch. It ships once it is merged.`;
    if (allowed.length === 0 || picomatch_js_default().isMatch(branch, allowed))
        return undefined;
    return `${branch} is not among the branches that ship: ${allowed.join(', ')}.`;
}
function shipRequest({ deliver = 'pull-request', draft, files }) {
    return { deliver, wantsDraft: draft === true, uploadsFiles: Boolean(files?.length) };
}
function pick(options, names) {
    return Object.fromEntries(names.map((name) => [name, options[name]]));
}
function projectOptions(options) {
    return {
        ...pick(options, ['cwd', 'workspace', 'config', 'package', 'sourceRepository', 'serverUrl', 'token']),
        ...pick(options, ['changelog', 'input', 'layout', 'fragments', 'prefixFormat', 'versionFormat']),
        ...pick(options, ['dryRun', 'strict', 'report']),
    };
}
function commitOptions(options) {
    return { ...projectOptions(options), ...pick(options, ['apiUrl', 'commitWith']) };
}
function releaseOptions(options) {
    return {
        ...projectOptions(options),
        ...pick(options, [
            'apiUrl',
            'repository',
            'target',
            'draft',
            'prerelease',
            'latest',
            'files',
            'discussionCategory',
        ]),
        ...pick(options, ['title', 'header', 'footer', 'ifMissing', 'generateNotes']),
    };
}

;// CONCATENATED MODULE: ./.build/js/deliver/ship-feeds.js







async function refresh({ options, branch }, name, choices) {
    const committing = commitOptions(options);
    const pkg = await (0,repository_open.openPackage)({ ...committing, package: name });
    try {
        if (options.dryRun)
            return await (0,files_plan.describePlan)(pkg.root, await (0,plan/* planFeeds */.n)(pkg, choices));
        return (await (0,push_feeds.pushFeeds)(pkg, { ...committing, ...choices, branch })).changes;
    }
    catch (error) {
        if (error instanceof changelog_file.MissingChangelog)
            pkg.report.info('The feeds are left for later, as there is no changelog yet.');
        else if (error instanceof refusals.Forbidden && options.deliver !== 'push')
            pkg.report.warn(`The feeds were not refreshed. ${error.message}`);
        else
            throw error;
        return [];
    }
}
async function refreshFeeds(run, { start, coverage }) {
    const { package: name, feeds = {} } = run.options;
    const hasFeeds = ({ settings }) => Boolean(settings.feeds?.length);
    const changes = feeds.paths?.length || hasFeeds(start) ? await refresh(run, name, feeds) : [];
    for (const member of coverage.packages)
        if (member.base !== start.base && hasFeeds(member))
            changes.push(...(await refresh(run, member.name, {})));
    return changes;
}

// EXTERNAL MODULE: ./.build/js/deliver/ship-plan.js
var ship_plan = __webpack_require__(7807);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/git/commit.js
var commit = __webpack_require__(7027);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/git/tag-batch.js + 1 modules
var tag_batch = __webpack_require__(2916);
// EXTERNAL MODULE: ./.build/js/git/tags.js
var git_tags = __webpack_require__(9247);
// EXTERNAL MODULE: ./.build/js/inspect/report.js
var report = __webpack_require__(2516);
// EXTERNAL MODULE: ./.build/js/publish/releases.js + 5 modules
var publish_releases = __webpack_require__(3064);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/deliver/make-tag.js
var make_tag = __webpack_require__(3670);
;// CONCATENATED MODULE: ./.build/js/deliver/ship-releases.js














async function tagsFor({ start, newest, state }, versions) {
    const env = await (0,commit/* botIdentity */.CC)(start.root);
    return versions.map(({ tag: name, commit = state.head }) => {
        const notes = newest.get(name)?.notes;
        const message = (notes && (0,summary.releaseOf)(notes.source.outline, notes.section).notes) || `Release ${name}`;
        return { name, commit, env, message };
    });
}
async function pushTags({ remote }, tags) {
    const local = new Map((await (0,git_tags.localTags)(remote.root)).map(({ name, commit }) => [name, commit]));
    const misplaced = tags.find(({ name, commit }) => (local.get(name) ?? commit) !== commit);
    if (misplaced)
        throw new errors.TidingsError(`The checkout has a tag ${misplaced.name} that is not on ${misplaced.commit}, which cut it. Delete that tag.`);
    const refused = [];
    for (const group of (0,words.groupBy)(tags, ({ commit }) => commit).values()) {
        const pushing = (0,tag_batch/* withTags */.S)(remote.root, group.filter(({ name }) => !local.has(name)), () => (0,git_remote.push)(remote, (0,tag_batch/* tagRefs */.P)(group)));
        const isTaken = async () => {
            const published = await (0,git_remote.remoteTagCommits)(remote);
            return group.some(({ name }) => published.has(name));
        };
        await (0,branch_tip/* unlessOvertaken */.wz)(pushing, isTaken).catch((error) => {
            if (!(error instanceof refusals.WorkflowsDiffer))
                throw error;
            refused.push(...group);
        });
    }
    return refused;
}
async function publishPlanned(run, seen, plan, shipped) {
    const { start, newest } = seen;
    const options = releaseOptions(run.options);
    (0,debug.debug)('ship', `publishes ${plan.publish.map(({ tag }) => tag).join(', ') || 'nothing'}`);
    for (const { text, isWarning } of plan.notices)
        start.report[isWarning ? 'warn' : 'info'](text);
    (0,report/* reportFindings */.L)(start, plan.findings);
    const requests = plan.publish.map(({ tag, isTagged, commit }) => ({
        tag,
        pkg: newest.get(tag)?.pkg,
        commit: isTagged ? undefined : commit,
    }));
    const releases = await (0,publish_releases/* planReleases */._k)(start, requests, options);
    const note = (result) => {
        if (result.reason || result.result === 'unchanged')
            return;
        const release = { ...result, package: result.package ?? null };
        shipped.releases.push(release);
        if (!options.dryRun)
            run.options.onRelease?.(release);
    };
    if (options.dryRun)
        return (await (0,publish_releases/* previewReleases */.b5)(releases)).forEach(note);
    const untagged = plan.publish.filter(({ isTagged }) => !isTagged);
    const refused = untagged.length > 0 ? await pushTags(run, await tagsFor(seen, untagged)) : [];
    if (refused.length > 0)
        shipped.refusal = (0,make_tag/* handTagging */.b4)(refused);
    await (0,publish_releases/* publishReleases */.s2)(releases.filter(({ tag }) => !refused.some(({ name }) => name === tag)), options, note);
}

// EXTERNAL MODULE: ./.build/js/cut/selection.js
var selection = __webpack_require__(1486);
// EXTERNAL MODULE: ./.build/js/git/ancestors.js
var ancestors = __webpack_require__(6682);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var git_run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/git/state.js
var state = __webpack_require__(6081);
// EXTERNAL MODULE: ./.build/js/git/trees.js
var trees = __webpack_require__(8261);
// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/github/graphql.js
var graphql = __webpack_require__(5938);
// EXTERNAL MODULE: ./.build/js/github/pages.js
var pages = __webpack_require__(5191);
// EXTERNAL MODULE: ./.build/js/github/release-list.js
var release_list = __webpack_require__(9527);
// EXTERNAL MODULE: ./.build/js/github/releases.js
var releases = __webpack_require__(3045);
;// CONCATENATED MODULE: ./.build/js/github/unpublished.js




const MOST_ASKED_SINGLY = 3;
const TAGS_IN_A_QUERY = 100;
async function publishedByQuery(github, tags) {
    const published = new Set();
    for (let start = 0; start < tags.length; start += TAGS_IN_A_QUERY) {
        const part = tags.slice(start, start + TAGS_IN_A_QUERY);
        const fields = part.map((tag, index) => `r${index}: release(tagName: ${JSON.stringify(tag)}) { isDraft }`);
        const answer = await (0,graphql/* askRepository */.g)(github, fields.join(' '));
        if (!answer)
            return undefined;
        for (const [index, tag] of part.entries())
            if (answer[`r${index}`]?.isDraft === false)
                published.add(tag);
    }
    return published;
}
function publishedByList(github, tags) {
    return (0,pages/* inPages */.W)(github, 'releases', async (read) => {
        const unseen = new Set(tags);
        for (let number = 1, hasNext = true; hasNext && unseen.size > Math.max(MOST_ASKED_SINGLY, number); number++) {
            const page = await read(number);
            for (const { tag_name, draft } of page?.items ?? [])
                if (!draft)
                    unseen.delete(tag_name);
            hasNext = page?.hasNext === true;
        }
        return new Set(tags.filter((tag) => !unseen.has(tag)));
    });
}
async function publishedAmong(github, tags) {
    const isMany = tags.length > MOST_ASKED_SINGLY;
    const queried = isMany ? await publishedByQuery(github, tags) : undefined;
    if (queried)
        return queried;
    const published = isMany ? await publishedByList(github, tags) : new Set();
    for (const tag of tags)
        if (!published.has(tag) && (await (0,releases/* publishedRelease */.qT)(github, tag))?.draft === false)
            published.add(tag);
    return published;
}
async function releaseStatesOf(github, tags, withDrafts) {
    const published = await publishedAmong(github, tags);
    const listed = withDrafts && published.size < tags.length ? (await (0,release_list/* recentReleases */.u)(github)).items : [];
    const drafts = new Set(listed.map(({ tag_name }) => tag_name));
    return new Map(tags.map((tag) => [tag, published.has(tag) ? 'published' : drafts.has(tag) ? 'draft' : 'missing']));
}

// EXTERNAL MODULE: ./.build/js/inspect/rule.js
var rule = __webpack_require__(1180);
// EXTERNAL MODULE: ./.build/js/inspect/rules/edited-heading.js
var edited_heading = __webpack_require__(5052);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var line = __webpack_require__(7776);
// EXTERNAL MODULE: ./.build/js/deliver/checkout-state.js
var checkout_state = __webpack_require__(3405);
// EXTERNAL MODULE: ./.build/js/deliver/commit-to-tag.js
var commit_to_tag = __webpack_require__(957);
// EXTERNAL MODULE: ./.build/js/deliver/cut-history.js
var cut_history = __webpack_require__(6396);
// EXTERNAL MODULE: ./.build/js/deliver/newest-versions.js
var newest_versions = __webpack_require__(4805);
// EXTERNAL MODULE: ./.build/js/deliver/other-branches.js
var other_branches = __webpack_require__(1540);
// EXTERNAL MODULE: ./.build/js/deliver/release-order.js
var release_order = __webpack_require__(453);
// EXTERNAL MODULE: ./.build/js/cut/workspace.js
var workspace = __webpack_require__(4065);
// EXTERNAL MODULE: ./.build/js/repository/packages/by-name.js
var by_name = __webpack_require__(4947);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
;// CONCATENATED MODULE: ./.build/js/deliver/shipped-packages.js





async function withFollowers(top, names) {
    const packages = new Set();
    for (const name of names)
        packages.add(await (0,by_name.namedPackage)(top, name));
    const { sharing, requirementsOn } = await (0,workspace/* workspaceOf */.B)(top, [...packages]);
    for (const pkg of packages)
        for (const other of [...sharing(pkg), ...requirementsOn(pkg).map(({ dependent }) => dependent)])
            packages.add(other);
    return [...packages];
}
async function shippedPackages(start, names) {
    const all = !(start.options.package || (0,list.namesOneSource)(start) || names?.length);
    const chosen = names?.length ? await withFollowers(start.parent ?? start, names) : [start];
    const packages = all ? await (0,list.packagesToRead)(start, true) : chosen;
    const copied = [];
    for (const pkg of all ? await (0,list.packagesOf)(start) : [])
        if ((await (0,roles.roleOf)(pkg)).value === 'copied')
            copied.push(pkg.base);
    await (0,checkout_state/* requireWholeCheckout */.N7)(packages, all);
    return { packages, choice: { all, packages: names, leaveOut: copied } };
}

;// CONCATENATED MODULE: ./.build/js/deliver/ship-state.js























const RECENT_COMMITS = 256;
const recentHistory = (0,remember.remembered)(async ({ start, head }) => {
    await (0,line.fetchAncestors)(start.repository, head, 2);
    return (0,ancestors.readAncestors)(start.root, head, RECENT_COMMITS);
});
const recentChanges = (0,remember.remembered)(async (scene) => {
    const { parents } = await recentHistory(scene);
    let since = scene.head;
    for (let parent = parents.get(since)?.[0]; parent && parents.has(parent); parent = parents.get(since)?.[0])
        since = parent;
    return { since, paths: new Set((await (0,trees.changedEntries)(scene.start.root, since, scene.head)).map(({ path }) => path)) };
});
const notesTest = (0,remember.remembered)(({ packages }) => (0,checkout_state/* notesPathTest */.BK)(packages));
const hasOtherCode = (0,remember.remembered)(async (scene, commit) => {
    if (commit === scene.head)
        return false;
    await (0,git_remote.fetchCommit)(scene.remote, commit);
    const [changes, isNotes] = [await (0,trees.changedEntries)(scene.start.root, commit, scene.head), await notesTest(scene)];
    return changes.some(({ path }) => !isNotes(path) && !path.startsWith('.github/'));
});
const isPushed = (0,remember.remembered)(({ start, tip }, commit) => (0,state.isAncestor)(start.root, commit, tip));
const pushThatBrought = (0,remember.remembered)(async ({ start, options }, commit) => {
    const given = options.before ?? ((options.version || options.pre) && 'HEAD');
    const before = given && (await (0,git_run.commitOf)(start.root, given));
    return before && (await (0,state.isAncestor)(start.root, commit, before)) ? 'earlier-push' : 'this-push';
});
async function isTagOnThisBranch(scene, { pkg, tag }, commit) {
    if (commit === scene.head || (await recentHistory(scene)).parents.has(commit))
        return true;
    const { tags, isComplete } = await (0,line.releasesOnLine)(pkg, scene.head, (found) => found.find(({ name }) => name === tag));
    return !isComplete || tags.some(({ name }) => name === tag);
}
async function wasCutOnTwoBranches(scene, { notes }, tagged) {
    const { path } = notes.source;
    if (!path || tagged === scene.head || (await recentHistory(scene)).parents.has(tagged))
        return false;
    const { since, paths } = await recentChanges(scene);
    const cut = paths.has(path) && !(await (0,cut_history/* isCutIn */.Qj)(notes, since)) && (await (0,cut_history/* findCut */.Ik)(notes, scene.remote));
    return cut ? (0,other_branches/* isCutTwice */.Hb)(scene.remote, notes, cut, tagged) : false;
}
async function inspectCommits({ notes }, { commit, arrival }) {
    const [before] = (await (0,trees.readCommit)(notes.source.pkg.root, arrival)).parents;
    return before ? (0,rule/* applyRules */.I)([edited_heading/* editedHeading */.o], { notes, before, commit }) : [];
}
async function observeUntagged(scene, newest) {
    const { remote, branch, head, options } = scene;
    const { notes } = newest;
    const cut = await (0,cut_history/* findCut */.Ik)(notes, remote);
    if (!cut && (options.dryRun || !notes.source.path))
        return { commit: head };
    if (!cut)
        return { findings: [{ rule: 'cut-not-found', ...(0,cut_history/* placeOf */.$t)(notes), ...(await (0,commit_to_tag/* cutNotFound */.M)(notes)), stops: true }] };
    const { commit } = cut;
    if (!options.dryRun && !(await isPushed(scene, commit)))
        return { commit, came: 'unpushed' };
    return {
        commit,
        came: await pushThatBrought(scene, commit),
        hasOtherCode: await hasOtherCode(scene, commit),
        signOfBackport: await (0,other_branches/* signOfBackport */.T$)(remote, notes, branch, cut),
        findings: await inspectCommits(newest, cut),
    };
}
async function observeUnpublished(scene, newest, commit) {
    const came = (await isTagOnThisBranch(scene, newest, commit)) ? undefined : 'other-branch';
    const differs = await hasOtherCode(scene, commit);
    return { came: came ?? (await pushThatBrought(scene, commit)), hasOtherCode: differs };
}
async function observeVersion(scene, newest, release) {
    const { tag, commit, notes } = newest;
    const isCutTwice = commit !== undefined && (await wasCutOnTwoBranches(scene, newest, commit));
    const known = { tag, commit, release, isCutTwice, place: (0,cut_history/* placeOf */.$t)(notes), isTagged: commit !== undefined };
    if (!isCutTwice && (0,ship_plan/* isDone */.$L)(known, scene.head, shipRequest(scene.options)))
        return known;
    return {
        ...known,
        ...(await (commit ? observeUnpublished(scene, newest, commit) : observeUntagged(scene, newest))),
        isWithdrawn: scene.tip !== scene.head &&
            (scene.isBehind || commit !== undefined) &&
            (await (0,cut_history/* isWithdrawnBy */.QC)(notes, scene.head, scene.tip)),
    };
}
async function releaseStates({ options }, versions) {
    const [first] = versions;
    if (!first)
        return new Map();
    const github = await (0,connection.connectTo)(first.pkg, releaseOptions(options), !options.dryRun);
    const tagged = versions.flatMap(({ tag, commit }) => (commit ? tag : []));
    return (0,failures.explained)('read the releases', '"contents: write"', () => releaseStatesOf(github, tagged, options.draft === true));
}
async function observe(run, position) {
    const { options, remote, branch } = run;
    const start = await (0,repository_open.openPackage)(options);
    const published = await (0,git_remote.remoteTagCommits)(remote);
    const tagsOf = await (0,selection/* tagReader */.uO)(start, [...published.keys()]);
    const coverage = await shippedPackages(start, options.packages);
    const cut = await (0,newest_versions/* withoutThoseOut */.SM)(remote, await (0,newest_versions/* newestVersions */.aH)(coverage.packages, tagsOf, published), published);
    const states = await releaseStates(run, cut);
    const isOut = ({ tag }) => states.get(tag) === 'published';
    const ordered = cut.every(isOut) ? cut : await (0,release_order/* inDependencyOrder */.V)(start, cut);
    const scene = { ...run, ...position, start, packages: coverage.packages };
    const versions = [];
    for (const newest of ordered)
        versions.push(await observeVersion(scene, newest, states.get(newest.tag) ?? 'missing'));
    const state = { branch, head: position.head, isBehind: position.isBehind, versions };
    return { start, coverage, state, newest: new Map(cut.map((version) => [version.tag, version])) };
}

// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/changing.js
var changing = __webpack_require__(6933);
// EXTERNAL MODULE: ./.build/js/repository/notes/notes-files.js
var notes_files = __webpack_require__(953);
// EXTERNAL MODULE: ./.build/js/commands/prepare.js
var prepare = __webpack_require__(8305);
;// CONCATENATED MODULE: ./.build/js/commands/ship.js
















async function cutPending({ options, branch }, { coverage }) {
    const { deliver = 'pull-request', version, pre, date } = options;
    try {
        return await (0,prepare.prepare)({ ...commitOptions(options), ...coverage.choice, version, pre, date, deliver, branch });
    }
    catch (error) {
        const [pkg] = coverage.packages;
        if (!(error instanceof changelog_file.MissingChangelog && pkg && (await (0,notes_files.hasSections)(pkg))))
            throw error;
        return (0,prepare_result/* noCut */.Ct)('Nothing is pending: each version has a page of its own, and there are no fragments.');
    }
}
async function publishAndPush(run, shipped) {
    const { options, remote, branch } = run;
    const position = await (options.dryRun ? (0,catch_up/* positionOf */.d)(remote, branch) : (0,catch_up/* catchUp */.x)(remote, branch, options.deliver));
    const seen = await observe(run, position);
    const plan = (0,ship_plan/* decideShipping */.RJ)(seen.state, shipRequest(options));
    await publishPlanned(run, seen, plan, shipped);
    if (plan.cut !== 'push')
        return { seen, pushed: plan.cut === 'pull-request' ? undefined : (0,prepare_result/* noCut */.Ct)(plan.cut.reason) };
    if (shipped.refusal)
        throw shipped.refusal;
    const pushed = await (0,branch_tip/* unlessOvertaken */.wz)(cutPending(run, seen), async () => (await (0,git_remote.remoteTip)(remote, branch)) !== position.tip);
    if (pushed.result === 'skipped')
        return { seen, pushed };
    const head = await (0,git_run.git)(remote.root, ['rev-parse', 'HEAD']);
    const afterPush = await observe(run, { head, tip: head, isBehind: false });
    await publishPlanned(run, afterPush, (0,ship_plan/* decideShipping */.RJ)(afterPush.state, shipRequest(options)), shipped);
    return { seen, pushed };
}
function resultOf(releases, cut, feeds) {
    if (releases.length > 0 || cut.result === 'created')
        return 'created';
    return feeds.length > 0 || cut.result === 'updated' ? 'updated' : 'unchanged';
}
async function ship(options = {}) {
    const pkg = await (0,changing.openForChanges)(options);
    (0,git_run.requireGit)(pkg);
    await (0,state.requireNothingUnderWay)(pkg.root);
    const branch = await (0,git_remote.requireBranch)(pkg.root, options.base);
    const reason = reasonToStayOut(branch, options);
    if (reason)
        return { result: 'skipped', reason, releases: [], feeds: [] };
    const run = { options, remote: await (0,address.openOrigin)(pkg), branch };
    const shipped = { releases: [] };
    const { seen, pushed } = await (0,branch_tip/* untilItHolds */.Av)(pkg, () => publishAndPush(run, shipped));
    for (const folder of seen.coverage.choice.leaveOut ?? [])
        pkg.report.info(`${folder}/ has no tag and may be a copied library, so it is left out. To ship it, list it under [[packages]].`);
    const feeds = await refreshFeeds(run, seen);
    const cut = pushed ?? (await cutPending(run, seen));
    const { releases, refusal } = shipped;
    if (refusal)
        throw refusal;
    if (options.dryRun)
        return { result: 'skipped', reason: 'This was a dry run.', releases, cut, feeds };
    return { result: resultOf(releases, cut, feeds), reason: cut.reason, releases, cut, feeds };
}


/***/ }),

/***/ 7807:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: function() { return /* binding */ isDone; },
/* harmony export */   H3: function() { return /* binding */ decideBranch; },
/* harmony export */   RJ: function() { return /* binding */ decideShipping; }
/* harmony export */ });
const short = (commit = '') => commit.slice(0, 12);
const passOver = (text, isWarning = false) => ({ notices: [{ text, isWarning }] });
function finding({ place }, rule, cause, fix, stops = true) {
    return { ...place, rule, cause, fix, stops };
}
function isDone({ release, commit }, head, request) {
    if (release === 'draft' && request.wantsDraft)
        return commit !== head || !request.uploadsFiles;
    return release === 'published';
}
function verdictOn(version, { branch, head }, request) {
    const { tag, commit, came, hasOtherCode, signOfBackport, findings = [] } = version;
    if (came === 'unpushed') {
        const cause = `${tag} was cut in ${commit}, which is not on the remote's branch.`;
        return { findings: [finding(version, 'unpushed-commit', cause, 'Push it first.')] };
    }
    if (version.isWithdrawn)
        return passOver(`${tag} is not published, since ${branch} has reverted or yanked it.`);
    if (version.isCutTwice) {
        const cause = `${tag} is already tagged on another branch, with other notes, so the changes in this section are in no release.`;
        const fix = 'Give this section and the version files a version that is free.';
        return { findings: [finding(version, 'version-taken', cause, fix)] };
    }
    if (isDone(version, head, request))
        return {};
    if (signOfBackport)
        return passOver(`${tag} is not tagged on ${branch}. It looks like a backport, since ${signOfBackport}. If it is none, tag it by hand.`, true);
    if (came === 'other-branch' && hasOtherCode)
        return passOver(`${tag} is on another branch, whose run publishes it.`);
    if (!request.uploadsFiles || !hasOtherCode)
        return { publishes: true, findings };
    if (came === 'earlier-push')
        return passOver(`${tag} is left to the run of the push that brought ${short(commit)}, since this run built its files from later code. If that run failed or was cancelled, repeat it. To publish with the later files, start the workflow by hand, with no version.`, true);
    const cause = `${tag} is on another commit than the checkout, from which its files were built.`;
    const fix = 'Check that the difference does not matter to them.';
    return { publishes: true, findings: [...findings, finding(version, 'files-of-other-commit', cause, fix, false)] };
}
function decideShipping(state, request) {
    const verdicts = state.versions.map((version) => verdictOn(version, state, request));
    const leavesCut = request.deliver === 'push' && state.isBehind;
    return {
        publish: state.versions.filter((_, index) => verdicts[index]?.publishes),
        notices: verdicts.flatMap(({ notices = [] }) => notices),
        findings: verdicts.flatMap(({ findings = [] }) => findings),
        cut: leavesCut
            ? { reason: `${state.branch} has newer commits than this run has seen, so the release is left to their run.` }
            : request.deliver,
    };
}
function decideBranch({ isOpen, isSame, obstacle, isUnproven }) {
    if (obstacle)
        return isOpen ? { move: false, frozenBecause: obstacle } : { move: true, saveBecause: obstacle };
    if (isUnproven)
        return { move: true, saveBecause: 'its release commit has no trailers, so it may be the work of a person' };
    return { move: !(isOpen && isSame) };
}


/***/ }),

/***/ 5938:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ askRepository; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1848);



async function askRepository({ octokit, repo, isGitea }, fields) {
    if (isGitea)
        return undefined;
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
    try {
        const answer = await octokit.graphql(query, {
            ...repo,
            request: _client_js__WEBPACK_IMPORTED_MODULE_1__.NO_BLIND_RETRY,
        });
        return answer?.repository ?? undefined;
    }
    catch (error) {
        (0,_debug_js__WEBPACK_IMPORTED_MODULE_2__.debug)('github', `GraphQL gave no answer: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__.messageOf)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 5052:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ editedHeading; }
/* harmony export */ });
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2116);
/* harmony import */ var _versions_prerelease_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5603);
/* harmony import */ var _declared_at_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6000);
/* harmony import */ var _filled_versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8822);





const editedHeading = {
    name: 'edited-heading',
    async check({ notes: { source, section }, before, commit }) {
        const { pkg, outline, path } = source;
        const { version } = section.label;
        const now = await (0,_declared_at_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredAt */ .k)(pkg, commit);
        if (!now || (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__.isSameVersion)(now.value, version) || (0,_filled_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlaceholder */ .w)(now.value))
            return [];
        if (now.isNumbersOnly && (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_2__.haveSameNumbers)(now.value, version))
            return [];
        const earlier = (await (0,_declared_at_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredAt */ .k)(pkg, before))?.value;
        const wasInStep = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)(outline).some(({ label }) => (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__.isSameVersion)(label.version, earlier));
        if (!wasInStep || (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__.isSameVersion)(now.value, earlier))
            return [];
        const cause = `This heading says ${version}, but the release raises ${now.file} to ${now.value}, so it is not tagged.`;
        return [{ file: path, line: section.heading.line + 1, cause, fix: 'Give both the same version.', stops: true }];
    },
};


/***/ })

};
;