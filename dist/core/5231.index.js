"use strict";
exports.id = 5231;
exports.ids = [5231,1491];
exports.modules = {

/***/ 3213:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: function() { return /* binding */ untilItHolds; },
/* harmony export */   JQ: function() { return /* binding */ atTip; },
/* harmony export */   T9: function() { return /* binding */ portablePath; },
/* harmony export */   _z: function() { return /* binding */ inSecondCheckout; },
/* harmony export */   wz: function() { return /* binding */ unlessOvertaken; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cut_run_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9197);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8811);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5350);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5231);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8054);
/* harmony import */ var _repository_packages_members_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2499);










function portablePath({ root, options }, path) {
    const cwd = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.realFolder)(options.cwd);
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.isOutside)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.repositoryPath)(root, cwd, path)) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.repositoryPath)(cwd, path);
}
async function inSecondCheckout(pkg, tip, work) {
    const { root, options } = pkg;
    if (tip === (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_6__.commitOf)(root, 'HEAD')))
        return work(pkg);
    const inside = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.repositoryPath)(root, (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.realFolder)(options.cwd));
    const [changelog, config, fragments] = [options.changelog, options.config, options.fragments].map((path) => path && portablePath(pkg, path));
    return (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_7__/* .withWorktree */ ._u)(root, tip, async (folder) => work(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_8__.openPackage)({ ...options, changelog, config, fragments, cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, inside) })));
}
async function runsCommands(start) {
    for (const pkg of [start, ...(await (0,_repository_packages_members_js__WEBPACK_IMPORTED_MODULE_9__.membersOf)(start))])
        if (await (0,_cut_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCommands */ .$H)(pkg))
            return true;
    return false;
}
async function atTip(pkg, tip, work) {
    const goBack = (await runsCommands(pkg)) ? await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_7__/* .visit */ .YR)(pkg.root, tip) : undefined;
    if (!goBack)
        return inSecondCheckout(pkg, tip, work);
    try {
        return await work(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_8__.openPackage)(pkg.options));
    }
    finally {
        await goBack();
    }
}
async function unlessOvertaken(step, wasOvertaken) {
    try {
        return await step;
    }
    catch (error) {
        throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError && (await wasOvertaken().catch(() => false)) ? new _git_refusals_js__WEBPACK_IMPORTED_MODULE_5__.BranchMoved() : error;
    }
}
const ATTEMPTS = 4;
async function untilItHolds({ report }, work) {
    for (let attempt = 1;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof _git_refusals_js__WEBPACK_IMPORTED_MODULE_5__.BranchMoved) || attempt === ATTEMPTS)
                throw error;
            report.info('The branch has moved. Starting again from its tip.');
        }
    }
}


/***/ }),

/***/ 6396:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: function() { return /* binding */ placeOf; },
/* harmony export */   ED: function() { return /* binding */ wasCutHere; },
/* harmony export */   Ik: function() { return /* binding */ findCut; },
/* harmony export */   QC: function() { return /* binding */ isWithdrawnBy; },
/* harmony export */   Qj: function() { return /* binding */ isCutIn; },
/* harmony export */   Zd: function() { return /* binding */ hasPendingWork; },
/* harmony export */   wN: function() { return /* binding */ outlineAt; },
/* harmony export */   x5: function() { return /* binding */ notesAt; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4641);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1525);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5350);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8261);
/* harmony import */ var _inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6000);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(4284);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8831);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(62);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(908);
/* harmony import */ var _checkout_state_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3405);
/* harmony import */ var _commit_marks_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1179);


















const DEEPER = [2, 50, 1000];
const READ_SINGLY = 20;
class HistoryEnds extends Error {
}
function placeOf({ source: { path }, section }) {
    return { file: path, line: path ? section.heading.line + 1 : undefined };
}
const outlineAt = (0,_remember_js__WEBPACK_IMPORTED_MODULE_17__.remembered)(async ({ pkg, path }, commit) => {
    const content = path ? await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.fileAt)(pkg.root, commit, path) : undefined;
    if (!path || !content)
        return undefined;
    return (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.readOutline)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_12__.decode)(content, path).text, { file: path, patterns: await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.headingPatterns)(pkg) });
});
async function notesAt({ source, section }, commit) {
    const { version, name } = section.label;
    const outline = await outlineAt(source, commit);
    const then = outline && (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).find(({ label }) => label.version === version && label.name === name);
    return then && { source: { ...source, outline }, section: then };
}
const versionFileOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_17__.remembered)(async ({ source: { pkg }, section }) => (await declaresAt(pkg, section.label.version, 'HEAD')) ? (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_9__/* .declaringFiles */ .D)(pkg)[0] : undefined);
async function placesOf(notes) {
    const { pkg, path } = notes.source;
    if (notes.section.wholePage)
        return (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_9__/* .declaringFiles */ .D)(pkg).slice(0, 1);
    if (path)
        return [path, (await versionFileOf(notes)) ?? []].flat();
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_10__.schemeOf)(pkg);
    return scheme && scheme.cutting.by !== 'tag' ? [scheme.folder] : [];
}
async function declaresAt(pkg, version, commit) {
    const held = await (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_9__/* .declaredAt */ .k)(pkg, commit);
    return held !== undefined && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_13__.compareVersions)(held.value, version) === 0;
}
async function isCutAt(notes, places, commit) {
    const { source, section } = notes;
    const { version } = section.label;
    if (section.wholePage)
        return declaresAt(source.pkg, version, commit);
    if (!source.path) {
        const names = (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.entriesOf)(source.pkg.root, commit, places)).flatMap(({ path }) => path.split('/'));
        return names.some((name) => (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_14__.parseTag)(name.replace(/\.[a-z]+$/i, ''))?.version === version);
    }
    const then = await notesAt(notes, commit);
    if (!then)
        return false;
    if ((await versionFileOf(notes)) && !(await declaresAt(source.pkg, version, commit)))
        return false;
    return !(0,_changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_3__.looksUnfinished)(then.source.outline, then.section) || (0,_changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_3__.looksUnfinished)(source.outline, section);
}
async function isCutIn(notes, commit) {
    const places = await placesOf(notes);
    return places.length > 0 && isCutAt(notes, places, commit);
}
const pendingFragments = (0,_remember_js__WEBPACK_IMPORTED_MODULE_17__.remembered)(async (pkg) => {
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_10__.schemeOf)(pkg).catch(() => undefined);
    if (!scheme || scheme.cutting.by === 'tag')
        return [];
    const { changes, problems } = await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.readPending)(pkg.root, scheme);
    return [...changes, ...problems].flatMap(({ file }) => file ?? []);
});
async function hasPendingText(source, commit) {
    const outline = await outlineAt(source, commit);
    const section = outline && (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    return section !== undefined && outline !== undefined && (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.hasEntries)(outline, section);
}
async function hasPendingWork(source, commit) {
    const { pkg } = source;
    const pending = await pendingFragments(pkg);
    const scheme = pending.length > 0 ? await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_10__.schemeOf)(pkg) : undefined;
    const entries = scheme ? await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.entriesOf)(pkg.root, commit, [scheme.folder, ...(scheme.pending ?? [])]) : [];
    return entries.some(({ path }) => pending.includes(path)) || hasPendingText(source, commit);
}
async function arrivalOf(notes, places, tip) {
    const { root } = notes.source.pkg;
    const commits = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.gitList)(root, ['rev-list', '--first-parent', tip, '--', ...places]);
    let [cut, uncut] = [-1, commits.length];
    while (cut + 1 < uncut) {
        const index = Math.min(cut < READ_SINGLY ? cut + 1 : 2 * cut, Math.floor((cut + uncut) / 2));
        if (await isCutAt(notes, places, commits[index] ?? ''))
            cut = index;
        else
            uncut = index;
    }
    const found = commits[cut];
    if (!found || cut + 1 < commits.length || (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.readCommit)(root, found)).parents.length === 0)
        return found;
    if ((await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.gitList)(root, ['rev-list', '--max-count=2', found, '--'])).length === 1)
        throw new HistoryEnds();
    return found;
}
async function search(notes, places, tip) {
    const { source } = notes;
    const { root } = source.pkg;
    const arrival = await arrivalOf(notes, places, tip);
    if (!arrival)
        return undefined;
    for (const merged of (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.readCommit)(root, arrival)).parents.slice(1)) {
        if (!(await isCutAt(notes, places, merged)))
            continue;
        const earlier = (await hasPendingWork(source, merged)) && (await search(notes, places, merged))?.commit;
        if (earlier && !(await hasPendingWork(source, earlier)))
            return { commit: earlier, arrival };
        return { commit: (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.haveSameFiles)(root, arrival, merged)) ? arrival : merged, arrival };
    }
    return { commit: arrival, arrival };
}
async function findCut(notes, remote) {
    const places = await placesOf(notes);
    for (let attempt = 0; places.length > 0; attempt++) {
        try {
            return await search(notes, places, 'HEAD');
        }
        catch (error) {
            if (!(error instanceof HistoryEnds))
                throw error;
            const more = DEEPER[attempt];
            if (!remote || !more)
                break;
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_6__.deepen)(remote, more);
        }
    }
    return undefined;
}
async function wasCutHere({ source }, { arrival }) {
    const { pkg } = source;
    const { parents: [parent, merged], message, } = await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.readCommit)(pkg.root, arrival);
    if (!parent)
        return false;
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_10__.schemeOf)(pkg).catch(() => undefined);
    const isFragment = (path) => scheme ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.partsBelow)(scheme.folder, path) !== undefined : (0,_checkout_state_js__WEBPACK_IMPORTED_MODULE_15__/* .isNotesName */ .X7)(path);
    if ((await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.changedEntries)(pkg.root, parent, arrival)).some(({ path, blob }) => !blob && isFragment(path)))
        return true;
    if ((await hasPendingText(source, parent)) && !(await hasPendingText(source, arrival)))
        return true;
    const marks = pkg.settings['from-commits'] && (0,_commit_marks_js__WEBPACK_IMPORTED_MODULE_16__/* .marksOf */ .Ok)(merged ? (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_8__.readCommit)(pkg.root, merged)).message : message);
    return Boolean(marks);
}
async function isWithdrawnBy(notes, head, tip) {
    const { source, section } = notes;
    const places = source.path ? [source.path] : await placesOf(notes);
    if (places.length === 0)
        return false;
    const holds = async (commit) => {
        if (!source.path)
            return isCutAt(notes, places, commit);
        return (await (section.wholePage ? outlineAt(source, commit) : notesAt(notes, commit))) !== undefined;
    };
    const between = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.gitList)(source.pkg.root, ['rev-list', '--ancestry-path', `${head}..${tip}`, '--', ...places]);
    for (const commit of new Set([tip, ...between]))
        if (!(await holds(commit)))
            return true;
    return (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.isYanked)((await notesAt(notes, tip))?.section.heading.text ?? '');
}


/***/ }),

/***/ 7612:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  proposeCut: function() { return /* binding */ proposeCut; }
});

// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/apply.js
var apply = __webpack_require__(811);
// EXTERNAL MODULE: ./.build/js/git/commit.js
var git_commit = __webpack_require__(7027);
// EXTERNAL MODULE: ./.build/js/git/refusals.js
var refusals = __webpack_require__(8811);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/git/merge-text.js
var merge_text = __webpack_require__(9918);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/git/scratch.js
var scratch = __webpack_require__(7046);
// EXTERNAL MODULE: ./.build/js/git/staging.js
var staging = __webpack_require__(5545);
// EXTERNAL MODULE: ./.build/js/git/trees.js
var trees = __webpack_require__(8261);
;// CONCATENATED MODULE: ./.build/js/git/replay.js







class Conflict extends Error {
    commit;
    path;
    constructor(commit, path) {
        super(`${commit.slice(0, 12)} conflicts in ${path}`);
        this.commit = commit;
        this.path = path;
    }
}
async function changed(root, after, before, now) {
    if (now?.blob === before?.blob || now?.blob === after.blob)
        return after;
    if (!now || !before || !after.blob)
        return undefined;
    const blob = await (0,merge_text/* carryOver */.Y)(root, now.blob, before.blob, after.blob);
    return blob === undefined ? undefined : { ...after, blob };
}
async function treeAfter(root, commit, parent, onto) {
    const changes = await (0,trees.changedEntries)(root, parent, commit);
    const byPath = async (revision) => new Map((await (0,trees.entriesOf)(root, revision)).map((entry) => [entry.path, entry]));
    const [before, now] = [await byPath(parent), await byPath(onto)];
    const rows = [];
    for (const change of changes) {
        const { path } = change;
        const result = await changed(root, change, before.get(path), now.get(path));
        if (!result)
            throw new Conflict(commit, path);
        rows.push(`${result.blob ? `${result.mode} ${result.blob}` : `0 ${'0'.repeat(commit.length)}`}\t${path}`);
    }
    return (0,scratch.withScratchFolder)(async (folder) => {
        const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(folder, 'index') };
        await (0,run.git)(root, ['read-tree', onto], { env });
        await (0,run.git)(root, ['update-index', '-z', '--index-info'], { input: (0,staging/* nulSeparated */.$)(rows), env });
        return (0,run.git)(root, ['write-tree', '--missing-ok'], { env });
    });
}
async function replay(root, commits, onto, signature) {
    let tip = onto;
    for (const commit of commits) {
        const { parents, message, author } = await (0,trees.readCommit)(root, commit);
        const tree = await treeAfter(root, commit, parents[0] ?? `${commit}^`, tip);
        if (await (0,trees.haveSameFiles)(root, tip, tree))
            continue;
        const { name: GIT_AUTHOR_NAME, email: GIT_AUTHOR_EMAIL, date: GIT_AUTHOR_DATE } = author;
        const identity = { ...signature.identity, GIT_AUTHOR_NAME, GIT_AUTHOR_EMAIL, GIT_AUTHOR_DATE };
        tip = await (0,git_commit/* commitTree */.SC)(root, { tree, parent: tip, message }, { ...signature, identity });
    }
    return tip;
}

// EXTERNAL MODULE: ./.build/js/git/state.js
var state = __webpack_require__(6081);
// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/github/pulls.js
var pulls = __webpack_require__(1491);
// EXTERNAL MODULE: ./.build/js/github/client.js + 4 modules
var client = __webpack_require__(1848);
// EXTERNAL MODULE: ./.build/js/github/graphql.js
var graphql = __webpack_require__(5938);
// EXTERNAL MODULE: ./.build/js/github/release-body.js
var release_body = __webpack_require__(403);
;// CONCATENATED MODULE: ./.build/js/github/release-pull.js





async function openPullRequest({ octokit, repo }, head, base) {
    const filter = { ...repo, state: 'open', head: `${repo.owner}:${head}`, base, per_page: 100 };
    const pulls = await (0,client.allPages)(octokit.paginate.iterator(octokit.rest.pulls.list, filter));
    return pulls.find((pull) => pull.head.ref === head && pull.head.repo?.id === pull.base.repo?.id);
}
async function closePullRequest({ octokit, repo }, { number }) {
    await octokit.rest.pulls.update({ ...repo, pull_number: number, state: 'closed' });
}
async function isInMergeQueue(github, { number }) {
    const fields = `pullRequest(number: ${Number(number)}) { isInMergeQueue }`;
    const answer = await (0,graphql/* askRepository */.g)(github, fields);
    return answer?.pullRequest?.isInMergeQueue === true;
}
const hasLabel = (held, label) => held.some(({ name }) => name.toLowerCase() === label.toLowerCase());
async function addLabel({ octokit, repo, report }, pull, name) {
    const add = async () => (await octokit.rest.issues.addLabels({ ...repo, issue_number: pull.number, labels: [name] })).data;
    try {
        if (hasLabel(await add(), name))
            return true;
        await octokit.rest.issues.createLabel({ ...repo, name, color: 'ededed' });
        await add();
        return true;
    }
    catch (error) {
        if (!(0,failures.isRefusal)(error))
            throw error;
        report.warn(`The label "${name}" could not be added to the release pull request. Create it once by hand, or give the token "issues: write", which a new label needs.`);
        return false;
    }
}
async function addLabels(github, pull, wanted) {
    const added = [];
    for (const name of wanted)
        if (!hasLabel(pull.labels ?? [], name))
            added.push(await addLabel(github, pull, name));
    return added.includes(true);
}
async function create({ octokit, repo }, { labels, ...fields }) {
    try {
        return (await octokit.rest.pulls.create({ ...repo, ...fields, request: client.NO_BLIND_RETRY })).data;
    }
    catch (error) {
        if ((0,failures.hasStatus)(error, 409, 422) && /already exists/i.test((0,errors.messageOf)(error)))
            return undefined;
        throw error;
    }
}
async function keepPullRequest(github, wanted) {
    const { octokit, repo } = github;
    const { head, base, title, body, labels } = wanted;
    const find = () => openPullRequest(github, head, base);
    const open = await find();
    const created = open ? undefined : await (0,client.createOnce)(() => create(github, wanted), find);
    const pull = open ?? created ?? (await find());
    if (!pull)
        throw new errors.TidingsError(`The server has a pull request from ${head}, but does not list it yet. Run again.`);
    const isStale = !created && (pull.title !== title || (0,release_body/* normalBody */.a)(pull.body) !== (0,release_body/* normalBody */.a)(body));
    if (isStale)
        await octokit.rest.pulls.update({ ...repo, pull_number: pull.number, title, body });
    const wasLabelled = await addLabels(github, pull, labels);
    return { pull, result: created ? 'created' : isStale || wasLabelled ? 'updated' : 'unchanged' };
}

// EXTERNAL MODULE: ./.build/js/inspect/report.js
var report = __webpack_require__(2516);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/deliver/branch-tip.js
var branch_tip = __webpack_require__(3213);
// EXTERNAL MODULE: ./.build/js/deliver/checkout-state.js
var checkout_state = __webpack_require__(3405);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/repository/packages/members.js
var packages_members = __webpack_require__(2499);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/prerelease.js
var prerelease = __webpack_require__(5603);
// EXTERNAL MODULE: ./.build/js/deliver/cut-history.js
var cut_history = __webpack_require__(6396);
;// CONCATENATED MODULE: ./.build/js/deliver/chosen-versions.js








async function pendingIn({ top, pendings }, base) {
    const selected = pendings.find(({ pkg }) => pkg.base === base);
    const member = selected ? undefined : (await (0,packages_members.membersOf)(top)).find((pkg) => pkg.base === base);
    return member ? (0,cut_pending/* pendingOf */.lc)(member) : selected;
}
function isOvertakenBy(proposed, released) {
    return (0,prerelease.haveSameNumbers)(proposed, released) && (0,compare.compareVersions)(released, proposed) >= 0;
}
async function unreleasedMarks(marks, selection) {
    const versions = [];
    for (const marked of marks?.versions ?? []) {
        const pending = await pendingIn(selection, marked.base);
        if (pending?.released.some((version) => isOvertakenBy(marked.version, version)))
            continue;
        const isPromotion = !marks?.fingerprint && pending && (0,next_version/* promotedPrerelease */.nC)(pending, marked.version) !== undefined;
        versions.push({ ...marked, isChosen: marked.isChosen || isPromotion === true });
    }
    return marks && versions.length > 0 ? { ...marks, versions } : undefined;
}
async function releasedSince({ top, pendings }, commit) {
    const changed = new Set((await (0,trees.changedEntries)(top.root, commit, 'HEAD')).map(({ path }) => path));
    const isChanged = (folder) => [...changed].some((path) => path.startsWith(`${folder}/`));
    const members = (await (0,packages_members.membersOf)(top)).filter(({ base }) => isChanged(base) && servesAll(pendings));
    for (const { pkg, changelog } of [...pendings, ...(await Promise.all(members.map(cut_pending/* pendingOf */.lc)))]) {
        if (!changed.has(changelog.path))
            continue;
        const before = await (0,cut_history/* outlineAt */.wN)({ pkg, path: changelog.path }, commit);
        const known = new Set(before && (0,changelog_outline.releasedSections)(before).map(({ label }) => label.version));
        const section = (0,changelog_outline.releasedSections)(changelog.outline).find(({ label }) => !known.has(label.version));
        if (section)
            return section.label.version;
    }
    return undefined;
}
function servesAll(pendings) {
    return pendings.some(({ scheme }) => scheme?.servesAll);
}
function isLargeEnough(chosen, needed) {
    return (0,compare.compareVersions)((0,compare.numbersOf)(chosen).join('.'), (0,compare.numbersOf)(needed).join('.')) >= 0;
}
function requestInForce({ version, pre }, earlier, { pendings }) {
    if (pre || !earlier)
        return { version, pre };
    const keep = (pkg, computed) => {
        const chosen = earlier.versions.find(({ base, isChosen }) => isChosen && base === pkg.base)?.version;
        const pending = pendings.find((candidate) => candidate.pkg === pkg);
        if (!chosen || !pending)
            return undefined;
        const stands = computed
            ? isLargeEnough(chosen, computed)
            : !(0,cut_pending/* isEmpty */.Im)(pending) || (0,next_version/* promotedPrerelease */.nC)(pending, chosen);
        if (!stands && computed)
            pkg.report.warn(`${chosen} was chosen, but a pending change needs ${computed}, which replaces it.`);
        return stands ? chosen : undefined;
    };
    return { version, pre: version ? undefined : earlier.pre, keep };
}

// EXTERNAL MODULE: ./.build/js/deliver/commit-cut.js
var commit_cut = __webpack_require__(1961);
// EXTERNAL MODULE: ./.build/js/deliver/commit-marks.js
var commit_marks = __webpack_require__(1179);
// EXTERNAL MODULE: ./.build/js/deliver/committer.js
var committer = __webpack_require__(1309);
// EXTERNAL MODULE: ./.build/js/deliver/cut-steps.js + 19 modules
var cut_steps = __webpack_require__(642);
// EXTERNAL MODULE: ./.build/js/deliver/prepare-result.js
var prepare_result = __webpack_require__(8742);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/git/landed.js



const MOST_CANDIDATES = 100;
async function holdsChange(root, candidate, fork, commit, paths) {
    for (const { path, blob } of await (0,trees.changedEntries)(root, commit, candidate)) {
        if (!paths.has(path))
            continue;
        const [[before], [after]] = await Promise.all([(0,trees.entriesOf)(root, fork, [path]), (0,trees.entriesOf)(root, commit, [path])]);
        if (!blob || !before || !after || blob === before.blob)
            return false;
        if ((await (0,merge_text/* carryOver */.Y)(root, blob, before.blob, after.blob)) !== blob)
            return false;
    }
    return true;
}
async function hasLanded(root, commit, baseTip, since) {
    const fork = await (0,run.git)(root, ['merge-base', commit, baseTip]).catch((error) => {
        if (error instanceof run.GitError && error.output === '')
            return undefined;
        throw error;
    });
    const paths = new Set(fork ? (await (0,trees.changedEntries)(root, since ?? fork, commit)).map(({ path }) => path) : []);
    if (!fork || paths.size === 0)
        return false;
    const input = `${[baseTip, `^${fork}`, '--', ...[...paths].filter((path) => !path.includes('\n'))].join('\n')}\n`;
    const candidates = await (0,run.gitList)(root, ['rev-list', '--first-parent', '--reverse', '--stdin'], { input });
    for (const candidate of candidates.slice(0, MOST_CANDIDATES))
        if (await holdsChange(root, candidate, since ?? fork, commit, paths))
            return true;
    return false;
}

// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
;// CONCATENATED MODULE: ./.build/js/deliver/proposal-branch.js







const MOST_COMMITS = 100;
function marksOfSubject(message, base) {
    const version = (0,tags.parseTag)(/^Release (\S+)\s*$/.exec(message)?.[1] ?? '')?.version;
    return version ? { versions: [{ base, version, isChosen: (0,compare.isPrerelease)(version) }] } : undefined;
}
async function amendment(root, { id, parents }, marks) {
    if (!marks?.fingerprint || marks.fingerprint === (await (0,commit_marks/* fingerprintOf */.ax)(root, parents[0] ?? id, id)))
        return undefined;
    return `the release commit ${id.slice(0, 12)} was amended`;
}
async function editedMerge(root, commits) {
    for (const { id } of commits.filter(({ parents }) => parents.length > 1)) {
        const edits = await (0,run.gitList)(root, ['diff-tree', '--cc', '--no-commit-id', id, '--']);
        if (edits.length > 0)
            return `the merge ${id.slice(0, 12)} has edits of its own`;
    }
    return undefined;
}
async function unmergedCommits(root, tip, baseTip) {
    const ids = await (0,run.gitList)(root, [
        'rev-list',
        '--topo-order',
        `--max-count=${MOST_COMMITS}`,
        tip,
        `^${baseTip}`,
        '--',
    ]);
    const commits = [];
    for (const id of ids) {
        if (await hasLanded(root, id, baseTip))
            return without(root, commits, id);
        const commit = await (0,trees.readCommit)(root, id);
        commits.push(commit);
    }
    return commits.length < MOST_COMMITS || commits.some(({ message }) => (0,commit_marks/* marksOf */.Ok)(message)) ? commits : undefined;
}
async function without(root, commits, boundary) {
    const [newest] = commits;
    const above = new Set(newest ? await (0,run.gitList)(root, ['rev-list', newest.id, `^${boundary}`, '--']) : []);
    return commits.filter(({ id }) => above.has(id));
}
async function readAdditions(remote, tip, baseTip, base) {
    const { root } = remote;
    if (await (0,run.isShallow)(root))
        await (0,git_remote.deepen)(remote, 2 * MOST_COMMITS, [tip, baseTip]);
    const commits = await unmergedCommits(root, tip, baseTip);
    if (!commits)
        return { tip, additions: [], obstacle: `it has ${MOST_COMMITS} or more commits of its own` };
    const releaseCommit = commits.find(({ message }) => (0,commit_marks/* marksOf */.Ok)(message)) ?? commits.findLast(({ message }) => marksOfSubject(message, base));
    const marks = releaseCommit && ((0,commit_marks/* marksOf */.Ok)(releaseCommit.message) ?? marksOfSubject(releaseCommit.message, base));
    const below = releaseCommit ? commits.slice(commits.indexOf(releaseCommit) + 1) : [];
    const boundary = marks?.builtOn ? below.find(({ tree }) => tree === marks.builtOn) : releaseCommit;
    const added = (boundary ? await without(root, commits, boundary.id) : commits).filter((commit) => commit !== releaseCommit);
    const additions = [];
    for (const { id, parents } of added.toReversed())
        if (parents.length === 1 && !(await hasLanded(root, id, baseTip, parents[0])))
            additions.push(id);
    return {
        tip,
        releaseCommit,
        marks,
        additions,
        obstacle: (releaseCommit && (await amendment(root, releaseCommit, marks))) ?? (await editedMerge(root, added)),
    };
}
async function readProposalBranch(remote, tip, baseTip, base) {
    const { root } = remote;
    await (0,git_remote.fetchCommit)(remote, tip, baseTip);
    const releaseCommit = await (0,trees.readCommit)(root, tip);
    const [marks, [parent]] = [(0,commit_marks/* marksOf */.Ok)(releaseCommit.message), releaseCommit.parents];
    if (marks && parent) {
        await (0,git_remote.fetchCommit)(remote, parent, baseTip);
        const isInPlace = !marks.builtOn || marks.builtOn === (await (0,trees.readCommit)(root, parent)).tree;
        if (isInPlace && !(await amendment(root, releaseCommit, marks)))
            return { tip, releaseCommit, marks, additions: [] };
    }
    return readAdditions(remote, tip, baseTip, base);
}

;// CONCATENATED MODULE: ./.build/js/deliver/proposal-state.js









const PULL_PERMISSION = '"pull-requests: write"';
const RELEASE_BRANCHES = `${refusals.OWN_BRANCHES}release-`;
function findPull(github, head, base) {
    return (0,failures.explained)('find the release pull request', PULL_PERMISSION, () => openPullRequest(github, head, base));
}
async function observeProposal(pkg, remote, github, base) {
    const part = pkg.isWorkingDirectory ? pkg.base : (pkg.name ?? pkg.base);
    const head = `${RELEASE_BRANCHES}${base.replaceAll('/', '-')}${part ? `-${(0,words.slug)(part)}` : ''}`;
    const others = await (0,git_remote.remoteBranches)(remote, `${RELEASE_BRANCHES}*`);
    const tip = others.get(head);
    others.delete(head);
    const baseTip = await (0,git_remote.fetchBranch)(remote, base);
    const state = { remote, github, head, base, baseTip, others };
    if (!tip)
        return state;
    const hasMoved = async () => (await (0,git_remote.remoteBranches)(remote, head)).get(head) !== tip;
    const branch = await (0,branch_tip/* unlessOvertaken */.wz)(readProposalBranch(remote, tip, baseTip, pkg.base), hasMoved);
    return { ...state, branch, pull: await findPull(github, head, base) };
}
async function isOvertaken(state, tip, changelogs) {
    const { remote, head, base, baseTip } = state;
    const tips = await (0,git_remote.remoteBranches)(remote, head, base);
    if (tips.get(head) !== tip)
        return true;
    if (tips.get(base) === baseTip)
        return false;
    const changes = await (0,trees.changedEntries)(remote.root, baseTip, await (0,git_remote.fetchBranch)(remote, base));
    return changes.some(({ path }) => changelogs.includes(path));
}
async function rivalFindings({ remote, github, others, baseTip }, { cuts }) {
    const findings = [];
    for (const [name, tip] of others) {
        const commit = await (0,git_remote.fetchCommit)(remote, tip, baseTip)
            .then(() => (0,trees.readCommit)(remote.root, tip))
            .catch(() => undefined);
        const proposed = (0,commit_marks/* marksOf */.Ok)(commit?.message ?? '')?.versions ?? [];
        const cut = cuts.find(({ pkg, version }) => proposed.some((other) => other.base === pkg.base && other.version === version));
        const rival = cut && (await findPull(github, name));
        if (!rival)
            continue;
        const cause = `${rival.html_url} proposes ${cut.tag} too, and only one of the two can be released as that.`;
        findings.push({
            rule: 'version-proposed-twice',
            cause,
            fix: 'Choose another version for one of them.',
            stops: false,
        });
    }
    return findings;
}

// EXTERNAL MODULE: ./.build/js/notes/github.js + 9 modules
var github = __webpack_require__(6412);
// EXTERNAL MODULE: ./.build/js/notes/markups/markdown-syntax.js
var markdown_syntax = __webpack_require__(1800);
// EXTERNAL MODULE: ./.build/js/notes/remark.js + 2 modules
var remark = __webpack_require__(4764);
// EXTERNAL MODULE: ./.build/js/notes/splices.js
var splices = __webpack_require__(1788);
// EXTERNAL MODULE: ./.build/js/repository/notes/candidate-notes.js
var candidate_notes = __webpack_require__(6183);
// EXTERNAL MODULE: ./.build/js/repository/notes/rendering.js
var rendering = __webpack_require__(2330);
;// CONCATENATED MODULE: ./.build/js/deliver/proposal-text.js










const TITLE_LIMIT = 255;
const LEAST_NOTES = 400;
const MOST_FINDINGS = 20;
const SLACK = 0.9;
const NOTES_DEPTH = 3;
const CLOSING_KEYWORD = new RegExp(String.raw `\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)\b[:*_]*(?:[ \t]+\n?|\n)?[ \t]*` +
    String.raw `(?=[\[<*_]*(?:(?:[\w.-]+/[\w.-]+)?#\d|GH-\d|https?://\S+/(?:issues|pull)/\d)|\[[^\]\n]*\]\(\S+/issues/\d)`, 'gi');
function pullTitle({ message }) {
    return message.replace(/\n.*/s, '').slice(0, TITLE_LIMIT);
}
function fitted(notes) {
    const nodes = Array.from((0,splices.descend)((0,remark.parseMarkdown)(notes)), ([node]) => node);
    const headings = nodes.filter((node) => node.type === 'heading');
    const shift = NOTES_DEPTH - Math.min(...headings.map(({ depth }) => depth));
    const reheaded = headings.flatMap((heading) => {
        const [[start, end], first, last] = [(0,splices.spanOf)(heading), heading.children[0], heading.children.at(-1)];
        if (!first || !last)
            return [];
        const text = `${'#'.repeat(Math.min(6, heading.depth + shift))} `;
        return [
            { start, end: (0,splices.spanOf)(first)[0], text },
            { start: (0,splices.spanOf)(last)[1], end, text: '' },
        ];
    });
    const code = nodes.filter(({ type }) => type === 'code' || type === 'inlineCode').map(splices.spanOf);
    const reworded = (0,splices.replacing)(notes, [0, notes.length], CLOSING_KEYWORD, ({ 0: keyword, index }) => code.some(([start, end]) => start <= index && index < end) ? undefined : `${keyword.trimEnd()} issue `);
    return (0,splices.spliced)(notes, [...reheaded, ...reworded].sort((a, b) => a.start - b.start), [0, notes.length]);
}
async function notesText({ notes }, head, limit) {
    const text = typeof notes === 'string' ? notes : await (0,candidate_notes.notesToPublish)(notes.source, notes.section);
    if (limit < LEAST_NOTES && text.length > limit)
        return '';
    const options = typeof notes === 'string'
        ? {}
        : (0,rendering.renderOptions)(notes.source, notes.section, (await (0,address.addressOf)(notes.source.pkg))?.url, head);
    return fitted((0,github.renderGitHub)(text, { ...options, quietMentions: true, limit, warn: undefined }));
}
const inCode = (text) => `\`${text.replaceAll('`', '').replaceAll('|', '\\|')}\``;
const sentence = (text) => fitted(text
    .split(/(\S*@\S+|https?:\S+)/)
    .map((part, index) => (index % 2 === 0 ? (0,markdown_syntax.literal)(part) : part.includes('@') ? inCode(part) : part))
    .join('')).replaceAll('\n', ' ');
function versionTable(releases, limit) {
    const named = releases.some(({ name }) => name);
    const row = (name, ...cells) => `| ${[...(named ? [name] : []), ...cells].join(' | ')} |`;
    const rows = releases.map(({ name, previous, version, why }) => row(name ? inCode(name) : 'The root', previous ?? 'None', `**${version}**`, sentence(why).replace(/(?<!\\)\|/g, '\\|')));
    const shown = rows.join('\n').length <= limit ? rows : rows.join('\n').slice(0, limit).split('\n').slice(0, -1);
    const more = shown.length < rows.length ? [`\nAnd ${rows.length - shown.length} more.`] : [];
    return [row('Package', 'From', 'To', 'Why'), row('---', '---', '---', '---'), ...shown, ...more].join('\n');
}
function findingList(findings) {
    const items = findings
        .slice(0, MOST_FINDINGS)
        .map((finding) => `- ${sentence((0,errors.located)((0,report/* findingText */.N)(finding), finding))}`);
    const more = findings.length > MOST_FINDINGS
        ? [`- And ${(0,words.plural)(findings.length - MOST_FINDINGS, 'other')}, in the run's log.`]
        : [];
    return findings.length > 0 && `**Look at this before you merge:**\n\n${[...items, ...more].join('\n')}`;
}
function howToChange({ releases, head }) {
    const name = releases.length > 1 ? releases.find((release) => release.name)?.name : undefined;
    const forOne = name ? `, or ${inCode(`${name}@2.0.0`)} for one package` : '';
    return `<details><summary>How to change the version or the text</summary>

- **The version:** start the workflow by hand with \`version\` set to \`major\`, \`minor\`, \`patch\` or a version${forOne}. Set \`pre\` to \`rc\` for a prerelease, and \`version\` to \`final\` to end one. Later pushes keep your choice. Do not change the version in the heading alone.
- **The text:** edit the pending entries on the base branch, or commit to the changelog on ${inCode(head)}. The branch is rebuilt as changes land, and your commits are kept.
- Edits to this description are overwritten.

</details>`;
}
async function pullBody(description, limit) {
    const { releases, findings, frozen, head } = description;
    const [only, second] = releases;
    const opening = [
        `Merge this to release ${only && !second ? inCode(only.tag) : (0,words.plural)(releases.length, 'package')}.`,
        frozen && `> [!WARNING]\n> ${sentence(frozen)}`,
        versionTable(releases, limit / 2),
        findingList(findings),
        howToChange(description),
    ]
        .filter(Boolean)
        .join('\n\n');
    const parts = [opening];
    let room = limit - opening.length;
    for (const [index, release] of releases.entries()) {
        const heading = `## ${inCode(release.tag)}\n\n`;
        const share = Math.floor((room / (releases.length - index) - heading.length) * SLACK);
        const part = `${heading}${await notesText(release, head, share)}`.trimEnd();
        if (part.length + 2 > room)
            continue;
        parts.push(part);
        room -= part.length + 2;
    }
    return parts.join('\n\n').slice(0, limit);
}

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/inspect/rule.js
var rule = __webpack_require__(1180);
// EXTERNAL MODULE: ./.build/js/inspect/rules/damage.js
var damage = __webpack_require__(4987);
// EXTERNAL MODULE: ./.build/js/inspect/rules/edited-heading.js
var edited_heading = __webpack_require__(5052);
;// CONCATENATED MODULE: ./.build/js/deliver/proposed-releases.js






function plannedNotes({ pkg, outline, version }) {
    const [section] = (0,lookup.matchingSections)(outline, version, pkg.name);
    return section && { source: { pkg, outline, path: outline.file, why: 'the release pull request' }, section };
}
function plannedRelease(cut) {
    const { pkg, previous, version, tag, isChosen, notes } = cut;
    const why = isChosen ? 'It was chosen by hand.' : (cut.why ?? '');
    return { name: pkg.name, previous, version, tag, why, notes: plannedNotes(cut) ?? notes };
}
async function notesOnBranch({ source, section: planned }, tip) {
    const outline = await (0,cut_history/* outlineAt */.wN)(source, tip);
    const others = (0,changelog_outline.releasedSections)(source.outline).filter((section) => section.heading.line !== planned.heading.line);
    const released = new Set(others.map(({ label }) => label.version));
    const section = outline &&
        (0,changelog_outline.releasedSections)(outline).find(({ label }) => label.name === planned.label.name && !released.has(label.version));
    return section && { source: { ...source, outline }, section };
}
async function releasesOnBranch(cuts, tip, baseTip) {
    const [releases, findings] = [[], []];
    for (const cut of cuts) {
        const planned = plannedNotes(cut);
        const notes = planned && (await notesOnBranch(planned, tip));
        if (!planned)
            releases.push(plannedRelease(cut));
        if (!notes)
            continue;
        const { version } = notes.section.label;
        const tag = cut.tag.replace(cut.version, version);
        const why = version === planned.section.label.version
            ? plannedRelease(cut).why
            : `It stands so on this branch. What is pending calls for ${cut.version}.`;
        releases.push({ ...plannedRelease(cut), version, tag, why, notes });
        findings.push(...(await (0,rule/* applyRules */.I)([edited_heading/* editedHeading */.o], { notes, before: baseTip, commit: tip })), ...(await (0,rule/* applyRules */.I)([damage/* damage */.A], { pkg: cut.pkg, tag, version, notes })).filter(({ stops }) => stops));
    }
    return { releases, findings };
}

// EXTERNAL MODULE: ./.build/js/deliver/release-order.js
var release_order = __webpack_require__(453);
// EXTERNAL MODULE: ./.build/js/deliver/ship-plan.js
var ship_plan = __webpack_require__(7807);
;// CONCATENATED MODULE: ./.build/js/deliver/propose-cut.js





























async function rebuild(pkg, plan, pre, { branch, committer }) {
    const { root } = pkg;
    if (plan.files.writes.length === 0)
        throw new errors.TidingsError('A tag alone makes a release in this layout, so there is nothing to propose. Use "deliver: push".');
    const edits = await (0,checkout_state/* localEditsOf */.qi)(pkg, plan);
    let tree = '';
    const afterwards = async (changes) => {
        tree = await (0,git_commit/* treeWith */.p6)(root, (0,commit_cut/* pathsOf */.wG)(changes), edits);
    };
    const changes = await (0,apply.applyPlan)(root, plan.files, { afterwards, temporary: true });
    const message = await (0,commit_marks/* markedMessage */.wZ)(root, plan, tree, {
        pre,
        builtOn: await (0,run.git)(root, ['rev-parse', 'HEAD^{tree}']),
    });
    const commit = await (0,git_commit/* commitTree */.SC)(root, { tree, message }, committer.signature);
    const alone = { tip: commit, changes, hasAdditions: false, isSame: false };
    if (!branch || branch.obstacle)
        return { ...alone, obstacle: branch?.obstacle };
    try {
        const tip = await replay(root, branch.additions, commit, committer.signature);
        const isSame = branch.releaseCommit?.message.trimEnd() === message && (await (0,trees.haveSameFiles)(root, branch.tip, tip));
        return { tip, changes, hasAdditions: tip !== commit, isSame };
    }
    catch (error) {
        if (!(error instanceof Conflict))
            throw error;
        return { ...alone, obstacle: `the commit ${error.message}` };
    }
}
async function saveBranch({ report }, { remote, head }, tip, why) {
    const name = `${refusals.OWN_BRANCHES}saved-${tip.slice(0, 12)}`;
    await (0,git_remote.push)(remote, [`${tip}:${(0,git_remote.branchRef)(name)}`]);
    report.warn(`${head} starts afresh: ${why}. What it held is saved as the branch ${name}. Delete that once you have what you need.`);
}
async function moveBranch(proposal, tip) {
    const { github, committer, head, base, baseTip, branch, pull } = proposal;
    if (pull && (await isInMergeQueue(github, pull)))
        throw new refusals.InMergeQueue();
    if (branch && !pull && (await findPull(github, head, base)))
        throw new refusals.BranchMoved();
    return committer.replace(head, branch?.tip, tip, baseTip);
}
function addressOfPull({ pull }) {
    return pull && { number: pull.number, url: pull.html_url };
}
async function deliver(pkg, selection, plan, built, findings, proposal) {
    const { github, head, base, baseTip, branch, pull: open } = proposal;
    const isUnproven = branch?.releaseCommit !== undefined && !branch.marks?.fingerprint;
    const { move, saveBecause, frozenBecause } = (0,ship_plan/* decideBranch */.H3)({ ...built, isOpen: open !== undefined, isUnproven });
    (0,debug.debug)('ship', `${head} ${move ? 'is rebuilt' : 'stays'}`);
    const frozen = frozenBecause &&
        `The branch ${head} was left alone, and may be out of date: ${frozenBecause}. Merge it as it is, or bring that work to ${base} and delete the branch.`;
    const cuts = await (0,release_order/* inDependencyOrder */.V)(selection.top, plan.cuts);
    const edited = frozen ? branch?.tip : built.hasAdditions && built.tip;
    const shown = edited
        ? await releasesOnBranch(cuts, edited, baseTip)
        : { releases: cuts.map(plannedRelease), findings: [] };
    for (const finding of shown.findings)
        pkg.report.warn((0,report/* findingText */.N)(finding), finding);
    const body = await pullBody({ head, releases: shown.releases, findings: [...shown.findings, ...findings], frozen }, pulls.PULL_BODY_LIMIT);
    const changelogs = cuts.flatMap(({ outline }) => outline.file ?? []);
    if (await isOvertaken(proposal, branch?.tip, changelogs))
        throw new refusals.BranchMoved();
    if (branch && saveBecause)
        await saveBranch(pkg, proposal, branch.tip, saveBecause);
    const tip = move ? await moveBranch(proposal, built.tip) : branch?.tip;
    const labels = ((cuts.length === 1 && cuts[0]?.pkg) || selection.top).settings['pull-request-labels'] ?? [];
    const wanted = { head, base, body, labels, title: (frozen && open?.title) || pullTitle(plan) };
    const isOutdated = () => isOvertaken(proposal, tip, changelogs);
    const keeping = (0,failures.explained)('open the release pull request', PULL_PERMISSION, () => keepPullRequest(github, wanted));
    const { pull, result } = await (0,branch_tip/* unlessOvertaken */.wz)(keeping, isOutdated);
    if ((move || result !== 'unchanged') && (await isOutdated()))
        throw new refusals.BranchMoved();
    const pullRequest = addressOfPull({ pull });
    if (!frozen)
        return { result: result === 'unchanged' && move ? 'updated' : result, changes: built.changes, pullRequest };
    pkg.report.warn(frozen);
    return { result: 'skipped', reason: frozen, changes: [], pullRequest };
}
async function withdraw({ report }, proposal) {
    const { github, pull, branch, baseTip, remote, base } = proposal;
    if (!pull)
        return;
    if (await isInMergeQueue(github, pull))
        throw new refusals.InMergeQueue();
    if ((await isOvertaken(proposal, branch?.tip, [])) || (await (0,git_remote.remoteTip)(remote, base)) !== baseTip)
        throw new refusals.BranchMoved();
    await (0,failures.explained)('close the release pull request', PULL_PERMISSION, () => closePullRequest(github, pull));
    report.info(`Closed ${pull.html_url}, as there is nothing left to release.`);
}
async function proposeFrom(pkg, options, proposal) {
    const { branch, pull, runCommit } = proposal;
    const selection = await (0,cut_steps/* selectForCut */.G0)(pkg, options);
    const overtakenBy = (options.version || options.pre) && (await releasedSince(selection, runCommit));
    if (overtakenBy) {
        const reason = `The version that this run asks for is not applied, since ${overtakenBy} was cut after the run's commit. To choose the next one, start a new run.`;
        pkg.report.warn(reason);
        return { ...(0,prepare_result/* noCut */.Ct)(reason), pullRequest: addressOfPull(proposal) };
    }
    const request = requestInForce(options, pull && (await unreleasedMarks(branch?.marks, selection)), selection);
    const plan = await (0,cut_steps/* planSelected */.jS)(pkg, selection, { ...options, ...request });
    if (!plan)
        return withdraw(pkg, proposal).then(() => (0,cut_steps/* nothingToCut */.lo)(selection));
    const findings = [...(await (0,cut_steps/* inspectPlan */.In)(pkg, plan, options)), ...(await rivalFindings(proposal, plan))];
    (0,report/* reportFindings */.L)(pkg, findings);
    const built = await rebuild(pkg, plan, request.version ? undefined : request.pre, proposal);
    return {
        ...(await (0,prepare_result/* describeCuts */.rR)(selection.top, plan)),
        ...(await deliver(pkg, selection, plan, built, findings, proposal)),
    };
}
async function proposeCut(pkg, options) {
    (0,run.requireGit)(pkg);
    const { root, report } = pkg;
    const base = await (0,git_remote.requireBranch)(root, options.branch);
    const [remote, github] = [await (0,address.openOrigin)(pkg), await (0,connection.connectTo)(pkg, options)];
    const shared = {
        committer: await (0,committer/* openCommitter */.D)(pkg, remote, options),
        runCommit: await (0,run.git)(root, ['rev-parse', 'HEAD']),
    };
    return (0,branch_tip/* untilItHolds */.Av)(pkg, async () => {
        const proposal = { ...(await observeProposal(pkg, remote, github, base)), ...shared };
        try {
            if (await (0,state.isAncestor)(root, proposal.baseTip, 'HEAD'))
                return await proposeFrom(pkg, options, proposal);
            report.info(`${base} has moved, so the release is built from its tip.`);
            return await (0,branch_tip/* atTip */.JQ)(pkg, proposal.baseTip, (current) => proposeFrom(current, options, proposal));
        }
        catch (error) {
            if (!(error instanceof refusals.InMergeQueue))
                throw error;
            const reason = 'The release pull request is in a merge queue, so it was left alone.';
            if (options.version || options.pre)
                report.warn(`${reason} To change its version, take it out of the queue and run again.`);
            return { ...(0,prepare_result/* noCut */.Ct)(reason), pullRequest: addressOfPull(proposal) };
        }
    });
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

/***/ 1491:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PULL_BODY_LIMIT: function() { return /* binding */ PULL_BODY_LIMIT; },
/* harmony export */   keepComment: function() { return /* binding */ keepComment; }
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1848);
/* harmony import */ var _release_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(403);


const PULL_BODY_LIMIT = 65_536;
async function keepComment({ octokit, repo }, number, folder, text, onlyUpdate) {
    const marker = `<!-- tidings: changelog check${folder && ` in ${encodeURIComponent(folder)}`} -->`;
    const body = `${marker}\n${text}`;
    const issue = { ...repo, issue_number: number };
    const find = async () => {
        const comments = await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__.allPages)(octokit.paginate.iterator(octokit.rest.issues.listComments, { ...issue, per_page: 100 }));
        const marked = comments.filter((comment) => comment.body?.startsWith(marker));
        return marked.find(({ user }) => user?.type === 'Bot') ?? marked[0];
    };
    const existing = await find();
    if (existing && (0,_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(existing.body) !== (0,_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(body))
        await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
    if (existing || onlyUpdate)
        return;
    await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__.createOnce)(async () => (await octokit.rest.issues.createComment({ ...issue, body, request: _client_js__WEBPACK_IMPORTED_MODULE_0__.NO_BLIND_RETRY })).data, find);
}


/***/ }),

/***/ 403:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ normalBody; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3936);

function normalBody(body) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_0__.withUnixLineEnds)(body ?? '')
        .replaceAll('\r', '')
        .trim();
}


/***/ }),

/***/ 6000:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ declaringFiles; },
/* harmony export */   k: function() { return /* binding */ declaredAt; }
/* harmony export */ });
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8261);
/* harmony import */ var _manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4709);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4284);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3936);





const declaringFiles = (0,_remember_js__WEBPACK_IMPORTED_MODULE_3__.remembered)(({ root, base }) => [
    ...new Set((0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.versionsOfFolder)({ root }, base).flatMap(({ file, isCopy }) => (isCopy ? [] : file))),
]);
const declaredAt = (0,_remember_js__WEBPACK_IMPORTED_MODULE_3__.remembered)(async (pkg, commit) => {
    const texts = new Map();
    for (const file of declaringFiles(pkg)) {
        const content = await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_0__.fileAt)(pkg.root, commit, file);
        texts.set(file, content ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__.withUnixLineEnds)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__.decode)(content, file).text) : '');
    }
    return texts.size > 0
        ? (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.versionsOfFolder)({ root: pkg.root, texts }, pkg.base).find(({ isCopy }) => !isCopy)
        : undefined;
});


/***/ }),

/***/ 8822:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ workflowSetsVersion; },
/* harmony export */   w: function() { return /* binding */ isPlaceholder; }
/* harmony export */ });
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8667);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2116);


const PLACEHOLDER = /^0(?:\.0)*(?![.\d])|^9{2,}(?!\d)|^\D/;
const VERSION_COMMANDS = {
    fromVariable: /\b(?:npm|pnpm|yarn|poetry|uv|hatch|lerna) version\b.*(?:\$|from-git)/,
    setter: /\bset[-_]version\b|\bversions:set\b|\bpkg set version\b/,
    buildProperty: /[-/](?:p:|P|D)(?:Package)?(?:version|revision)(?:_name)?=/i,
    edit: /\b(?:sed +-i|jq\b).*version\W{0,4}[=:].*\$/i,
};
function isPlaceholder(version) {
    return PLACEHOLDER.test(version) || (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__.isDevelopment)(version);
}
function workflowSetsVersion(root) {
    const commands = Object.values(VERSION_COMMANDS);
    return (0,_files_read_js__WEBPACK_IMPORTED_MODULE_0__.listFiles)(root, '.github/workflows', 1)
        .flatMap((file) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_0__.readTextQuietly)(root, file).split('\n'))
        .some((line) => line.length < 500 && !/^\s*#/.test(line) && commands.some((command) => command.test(line)));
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