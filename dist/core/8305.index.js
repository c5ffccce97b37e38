"use strict";
exports.id = 8305;
exports.ids = [8305,6933];
exports.modules = {

/***/ 8305:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   prepare: function() { return /* binding */ prepare; }
/* harmony export */ });
/* harmony import */ var _cut_put_back_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9497);
/* harmony import */ var _deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(642);
/* harmony import */ var _deliver_prepare_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8742);
/* harmony import */ var _inspect_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2516);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6933);





async function cut(pkg, options) {
    if (options.deliver === 'pull-request' && !options.dryRun)
        return (await __webpack_require__.e(/* import() */ 5231).then(__webpack_require__.bind(__webpack_require__, 7612))).proposeCut(pkg, options);
    const selection = await (0,_deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .selectForCut */ .G0)(pkg, options);
    const plan = await (0,_deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .planSelected */ .jS)(pkg, selection, options);
    if (!plan)
        return (0,_deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .nothingToCut */ .lo)(selection);
    (0,_inspect_report_js__WEBPACK_IMPORTED_MODULE_3__/* .reportFindings */ .L)(pkg, await (0,_deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inspectPlan */ .In)(pkg, plan, options));
    return { ...(await (0,_deliver_prepare_result_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCuts */ .rR)(selection.top, plan)), ...(await (0,_deliver_cut_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .deliverCut */ .ef)(pkg, plan, options)) };
}
async function prepare(options = {}) {
    const pkg = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_4__.openForChanges)(options);
    return (0,_cut_put_back_js__WEBPACK_IMPORTED_MODULE_0__/* .namingCopiesOnFailure */ .F)(pkg, () => cut(pkg, options));
}


/***/ }),

/***/ 9497:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ namingCopiesOnFailure; },
/* harmony export */   h: function() { return /* binding */ saveCopies; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(811);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);






const folders = new Map();
async function newFolder({ root, hasGit }) {
    const parent = hasGit ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.git)(root, ['rev-parse', '--git-common-dir'])) : (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'tidings-saved'), { recursive: true });
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'tidings-saved', `${new Date().toISOString().slice(0, 10)}-`));
}
async function saveCopies(repository, files) {
    if (files.length === 0)
        return;
    const folder = folders.get(repository.root) ?? (await newFolder(repository));
    folders.set(repository.root, folder);
    for (const { path, content } of files) {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(copy, { recursive: true, force: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(copy), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(copy, content);
    }
}
async function namingCopiesOnFailure({ root }, cut) {
    try {
        const result = await cut();
        const folder = folders.get(root);
        if (folder)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
        if (folder)
            (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_4__.removeIfEmpty)(folder, ['..']);
        return result;
    }
    catch (error) {
        const folder = folders.get(root);
        if (!folder || !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError))
            throw error;
        const where = `\nThe files that changed meanwhile were put back. Their changed text is saved in ${folder}`;
        throw Object.assign(error, { reason: error.reason + where, message: error.message + where });
    }
    finally {
        folders.delete(root);
    }
}


/***/ }),

/***/ 1961:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aK: function() { return /* binding */ commitLocally; },
/* harmony export */   wG: function() { return /* binding */ pathsOf; },
/* harmony export */   x$: function() { return /* binding */ pushCut; }
/* harmony export */ });
/* harmony import */ var _cut_put_back_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9497);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(811);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7027);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8811);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5350);
/* harmony import */ var _git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2916);
/* harmony import */ var _checkout_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3405);
/* harmony import */ var _commit_marks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1179);











const pathsOf = (changes) => changes.map(({ path }) => path);
const tagsOf = ({ cuts }) => cuts.map(({ tag, notes }) => ({ name: tag, message: notes }));
async function unlessItArrived({ remote, branch }, commit, pushing) {
    try {
        await pushing;
    }
    catch (error) {
        if (commit === 'HEAD' || (await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_6__.remoteTip)(remote, branch).catch(() => undefined)) !== commit)
            throw error;
    }
}
class IndexBehind extends Error {
}
async function applyAndCommit(pkg, plan, { tags, done }, commit) {
    const { root, report } = pkg;
    const head = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.commitOf)(root, 'HEAD');
    let [made, changes] = ['HEAD', []];
    const afterwards = async (applied) => {
        changes = applied;
        made = await commit(pathsOf(changes)).catch(async (error) => {
            await (0,_cut_put_back_js__WEBPACK_IMPORTED_MODULE_0__/* .saveCopies */ .h)(pkg, editedSince(root, plan.files));
            throw error;
        });
    };
    const finish = async () => {
        if (changes.length === 0)
            return;
        await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .settleOn */ .Rv)(root, made, pathsOf(changes)).catch((error) => {
            throw new IndexBehind((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(error));
        });
    };
    try {
        await (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_2__.applyPlan)(root, plan.files, { afterwards, finish, head, tags: { parent: head, list: tags } });
    }
    catch (error) {
        if (!(error instanceof IndexBehind))
            throw error;
        const cause = error.message.split('\n')[0];
        const state = `The release is ${done}, but this checkout could not be brought up to it (${cause}).`;
        if ((await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.commitOf)(root, 'HEAD')) !== made)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`${state} Run again.`);
        report.warn(`${state} Mend that, and run "tidings prepare" before you commit: it finishes the work.`);
    }
    return changes;
}
function editedSince(root, { writes }) {
    return writes.flatMap(({ path, content: planned }) => {
        const content = (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_3__.contentOf)(root, path);
        return content && Buffer.compare(content, planned) !== 0 ? { path, content } : [];
    });
}
async function commitLocally(pkg, plan, withTag, to) {
    const { root } = pkg;
    const head = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.commitOf)(root, 'HEAD');
    const edits = await (0,_checkout_state_js__WEBPACK_IMPORTED_MODULE_9__/* .localEditsOf */ .qi)(pkg, plan);
    const tags = withTag ? tagsOf(plan) : [];
    const send = (commit) => to && unlessItArrived(to, commit, (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_6__.push)(to.remote, [`${commit}:${(0,_git_remote_js__WEBPACK_IMPORTED_MODULE_6__.branchRef)(to.branch)}`, ...(0,_git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__/* .tagRefs */ .P)(tags)]));
    const changes = await applyAndCommit(pkg, plan, { tags, done: to ? 'pushed and out' : 'committed' }, async (paths) => {
        const commit = paths.length > 0 ? await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .ordinaryCommit */ .aL)(root, paths, plan.message, edits) : 'HEAD';
        try {
            await (0,_git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__/* .withTags */ .S)(root, tags.map((tag) => ({ ...tag, commit })), async () => send(commit));
        }
        catch (error) {
            if (paths.length > 0)
                await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .rewindTo */ .l1)(root, head);
            if (!(error instanceof _git_refusals_js__WEBPACK_IMPORTED_MODULE_5__.BranchMoved))
                throw error;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The branch has moved on origin, so nothing was pushed. Run "git pull", and try again.');
        }
        return commit;
    });
    return { result: 'created', changes };
}
async function pushCut(pkg, plan, committer, branch) {
    const { root } = pkg;
    const { signature, remote } = committer;
    const edits = await (0,_checkout_state_js__WEBPACK_IMPORTED_MODULE_9__/* .localEditsOf */ .qi)(pkg, plan);
    const tags = tagsOf(plan);
    let commit = 'HEAD';
    const tagAnd = (send) => (0,_git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__/* .withTags */ .S)(root, tags.map((tag) => ({ ...tag, commit, env: signature.identity })), send);
    const changes = await applyAndCommit(pkg, plan, { tags, done: 'pushed and out' }, async (paths) => {
        if (paths.length > 0) {
            const tree = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .treeWith */ .p6)(root, paths, edits);
            const message = await (0,_commit_marks_js__WEBPACK_IMPORTED_MODULE_10__/* .markedMessage */ .wZ)(root, plan, tree, { pushedOn: await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__.commitOf)(root, 'HEAD') });
            commit = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .commitTree */ .SC)(root, { tree, message }, signature);
        }
        if (!committer.carriesTags)
            commit = await committer.advance(branch, commit);
        else
            await tagAnd(() => unlessItArrived({ remote, branch }, commit, committer.advance(branch, commit, (0,_git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__/* .tagRefs */ .P)(tags))));
        return commit;
    });
    if (!committer.carriesTags) {
        await tagAnd(() => (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_6__.push)(remote, (0,_git_tag_batch_js__WEBPACK_IMPORTED_MODULE_8__/* .tagRefs */ .P)(tags))).catch((error) => {
            const state = `The release commit is on ${branch}, without its tag. A run of the mode "ship" or "tag" adds that.`;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(error)} ${state}`);
        });
    }
    return { result: 'created', changes };
}


/***/ }),

/***/ 642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ef: function() { return /* binding */ deliverCut; },
  In: function() { return /* binding */ inspectPlan; },
  lo: function() { return /* binding */ nothingToCut; },
  jS: function() { return /* binding */ planSelected; },
  G0: function() { return /* binding */ selectForCut; }
});

// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var dates = __webpack_require__(6593);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/plan.js
var files_plan = __webpack_require__(3368);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./.build/js/repository/packages/names.js
var names = __webpack_require__(6752);
;// CONCATENATED MODULE: ./.build/js/cut/placeholders.js

function placeholdersOf(cuts) {
    const list = (each) => cuts.map(each).join(', ');
    return {
        tag: list(({ tag }) => tag),
        version: list(({ version }) => version),
        package: list(({ pkg }) => (0,names.labelOf)(pkg)),
        date: cuts[0]?.date ?? '',
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/files/apply.js
var apply = __webpack_require__(811);
// EXTERNAL MODULE: ./.build/js/files/journal.js
var journal = __webpack_require__(5788);
// EXTERNAL MODULE: ./.build/js/git/working-tree.js
var working_tree = __webpack_require__(4328);
// EXTERNAL MODULE: ./.build/js/cut/put-back.js
var put_back = __webpack_require__(9497);
;// CONCATENATED MODULE: ./.build/js/cut/rehearse.js








const LARGEST_KEPT = 32 * 1024 * 1024;
function statsAt(root, path) {
    try {
        return (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,errors.errorCode)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
function stateAt(root, path) {
    const stats = statsAt(root, path);
    if (stats?.isSymbolicLink())
        return { stats, link: (0,external_node_fs_.readlinkSync)((0,external_node_path_.join)(root, path)) };
    if (!stats?.isFile())
        return {};
    return { stats, content: stats.size <= LARGEST_KEPT ? (0,files_plan.contentOf)(root, path) : undefined };
}
function isSame(a, b) {
    if (a.content && b.content)
        return Buffer.compare(a.content, b.content) === 0 && a.stats?.mode === b.stats?.mode;
    if (a.link !== undefined || b.link !== undefined)
        return a.link === b.link;
    return a.stats?.size === b.stats?.size && a.stats?.mtimeMs === b.stats?.mtimeMs;
}
async function unsavedFiles({ root, hasGit }) {
    if (hasGit)
        return (0,working_tree/* uncommittedFiles */.bY)(root, journal.JOURNAL);
    const { glob } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 616, 23));
    const ignore = [journal.JOURNAL, '**/{node_modules,.venv,target}/**'];
    const paths = await glob('**', { cwd: root, dot: true, followSymbolicLinks: false, ignore });
    return new Map(paths.map((path) => [path, false]));
}
function changesSince(root, before, unsaved, started) {
    const changed = new Map();
    for (const path of new Set([...before.keys(), ...unsaved])) {
        const [old, now] = [before.get(path), stateAt(root, path)];
        const isOlder = now.stats !== undefined && now.stats.ctimeMs < started;
        const isRepository = !now.stats && statsAt(root, (0,external_node_path_.join)(path, '.git')) !== undefined;
        if (old ? !isSame(old, now) : !isOlder && !isRepository)
            changed.set(path, now);
    }
    return changed;
}
async function restore(root, paths, before, unsaved) {
    const tracked = new Set(paths.filter((path) => !before.has(path) && unsaved.get(path)));
    const made = paths.filter((path) => {
        const { stats, link } = before.get(path) ?? {};
        return !tracked.has(path) && (!stats || link !== undefined);
    });
    for (const path of made)
        if (stateAt(root, path).stats)
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(root, path));
    (0,apply.removeIfEmpty)(root, (0,files_plan.foldersAbove)(made));
    await (0,working_tree/* checkOutAgain */.Dg)(root, [...tracked]);
    for (const path of paths) {
        const { stats, content, link } = before.get(path) ?? {};
        if (content)
            (0,apply.putBack)((0,external_node_path_.join)(root, path), content, stats?.mode);
        else if (link !== undefined)
            (0,external_node_fs_.symlinkSync)(link, (0,external_node_path_.join)(root, path));
    }
}
async function watch(pkg, paths) {
    const { root, hasGit, report } = pkg;
    const restoreGit = hasGit ? await (0,working_tree/* holdGitState */.Nq)(root) : undefined;
    const before = new Map(paths.map((path) => [path, stateAt(root, path)]));
    const started = (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, journal.JOURNAL)).mtimeMs;
    return async () => {
        const takenBack = (await restoreGit?.()) ?? [];
        if (takenBack.length > 0)
            report.info(`Took back ${takenBack.join(', ')}, made while the commands ran.`);
        const unsaved = await unsavedFiles(pkg);
        const changed = changesSince(root, before, [...unsaved.keys()], started);
        await (0,put_back/* saveCopies */.h)(pkg, [...changed].flatMap(([path, { content }]) => (content ? { path, content } : [])));
        await restore(root, [...changed.keys()], before, unsaved);
        return changed;
    };
}
function planOf(changed) {
    const writes = [...changed].flatMap(([path, { stats, content }]) => {
        if (content)
            return { path, content, mode: stats?.mode };
        if (!stats)
            return [];
        const reason = 'A command made this link or very large file, which cannot join the commit. Have git ignore it.';
        throw new errors.TidingsError(reason, { file: path });
    });
    return { writes, removals: [...changed].flatMap(([path, { stats }]) => (stats ? [] : path)) };
}
async function rehearse(pkg, plan, atRisk, work) {
    const unsaved = [...(await unsavedFiles(pkg)).keys()];
    let changed = new Map();
    await (0,apply.applyPlan)(pkg.root, plan, {
        temporary: true,
        atRisk,
        uncommitted: pkg.hasGit ? unsaved : undefined,
        afterwards: async (changes) => {
            const stopWatching = await watch(pkg, [...unsaved, ...atRisk, ...changes.map(({ path }) => path)]);
            try {
                await work();
            }
            finally {
                changed = await stopWatching();
            }
        },
    });
    return (0,files_plan.overlaid)(pkg.root, plan, planOf(changed));
}

// EXTERNAL MODULE: ./.build/js/cut/run-command.js
var run_command = __webpack_require__(9197);
;// CONCATENATED MODULE: ./.build/js/cut/before-commit.js




function commandsFor(top, cuts) {
    const at = (home, covered) => (home.settings['before-commit'] ?? []).map((line) => ({ line, home, values: placeholdersOf(covered) }));
    const inherits = ({ pkg }) => (0,external_node_util_.isDeepStrictEqual)(pkg.settings['before-commit'], top.settings['before-commit']);
    return [
        ...cuts.flatMap((cut) => (inherits(cut) ? [] : at(cut.pkg, [cut]))),
        ...(cuts.some(inherits) ? at(top, cuts) : []),
    ];
}
async function withBeforeCommit(top, cuts, files, commits) {
    const commands = commandsFor(top, cuts);
    if (commands.length === 0)
        return files;
    if (top.options.dryRun) {
        for (const command of commands)
            top.report.info(`Would run ${(0,run_command/* shownCommand */.h9)(command)}`);
        return files;
    }
    if ((0,run_command/* isPullRequestRun */.Yp)() && !commits) {
        top.report.warn('The "before-commit" commands are never run on a pull request event, and were left out.');
        return files;
    }
    return rehearse(top, files, [], async () => {
        for (const command of commands)
            await (0,run_command/* runCommand */.d1)(command);
    });
}

// EXTERNAL MODULE: ./.build/js/cut/intents.js
var cut_intents = __webpack_require__(5463);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/plan-section.js + 1 modules
var plan_section = __webpack_require__(3643);
// EXTERNAL MODULE: ./.build/js/manifests/file-kinds.js
var file_kinds = __webpack_require__(5668);
// EXTERNAL MODULE: ./.build/js/manifests/sources.js
var manifests_sources = __webpack_require__(6200);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/manifests/locks.js
var locks = __webpack_require__(9354);
// EXTERNAL MODULE: ./.build/js/manifests/mentions/mention.js
var mentions_mention = __webpack_require__(8634);
// EXTERNAL MODULE: ./.build/js/manifests/spelling.js
var spelling = __webpack_require__(6078);
;// CONCATENATED MODULE: ./.build/js/manifests/listed-patterns.js






const NUMBERS = ['major', 'minor', 'patch'];
const PLACEHOLDER = /\{(version|major|minor|patch)\}/;
const VERSION_IN_PROSE = '\\d+(?:\\.\\d+)+(?:[-.]?(?:(?:alpha|beta|rc|RC|preview|pre|next|dev|DEV|post|SNAPSHOT)(?:\\.?\\d+)*|[ab]\\d+)(?![a-zA-Z]))*(?:\\+\\d+)?';
function matchesOf(sources, file, pattern, previous) {
    const unusual = previous && !new RegExp(`^${VERSION_IN_PROSE}$`).test(previous) ? `${(0,words.escapeRegExp)(previous)}|` : '';
    const hole = (name, group) => name === 'version'
        ? `(?<!\\d\\.?)v?(?${group}${unusual}${VERSION_IN_PROSE})(?!\\d)`
        : `(?<!\\d)(?${group}\\d+)(?!\\d)`;
    const parts = pattern.split(PLACEHOLDER);
    return parts.flatMap((name, wanted) => {
        if (wanted % 2 === 0)
            return [];
        const source = parts.map((part, index) => index % 2 ? hole(part, index === wanted ? '<span>' : ':') : (0,words.escapeRegExp)(part));
        return (0,manifests_sources.findIn)(sources, file, new RegExp(source.join(''))).map((span) => ({ ...span, name }));
    });
}
function versionsOfMatches(matches, previous) {
    const numbers = matches.filter(({ name }) => name !== 'version');
    const held = NUMBERS.map((name, index) => numbers.find((span) => span.name === name)?.value ?? (0,compare.numbersOf)(previous)[index] ?? 0);
    return matches.map((span) => {
        if (span.name === 'version')
            return span;
        const edits = (version) => (0,locks.replacing)([span], String((0,compare.numbersOf)(version)[NUMBERS.indexOf(span.name)] ?? 0));
        return { ...span, value: held.join('.'), edits };
    });
}
function listed_patterns_placeholdersOf({ notation, pieces, version }, isNumbersOnly) {
    if (pieces.length > 1)
        return NUMBERS.slice(0, pieces.length).map((name) => `{${name}}`);
    if (notation === 'short')
        return ['{major}.{minor}'];
    if (notation === 'series')
        return ['{major}.{minor}.0'];
    if (notation !== 'dotted')
        return [];
    const hasLostSuffix = (0,spelling.numbersAndSuffix)(version)[1] !== '' && (0,spelling.numbersAndSuffix)(pieces[0].value)[1] === '';
    return [isNumbersOnly || hasLostSuffix ? '{major}.{minor}.{patch}' : '{version}'];
}
function patternsFor(sources, mention, allowed) {
    const { file } = mention.pieces[0];
    const text = (0,manifests_sources.textOf)(sources, file) ?? '';
    const isAllowed = ({ offset }) => allowed.some((span) => span.offset <= offset && offset < span.offset + span.value.length);
    const placeholders = listed_patterns_placeholdersOf(mention, /^[-.]\w/.test((0,mentions_mention.textAfter)(text, mention.pieces[0])));
    return placeholders.flatMap((placeholder, index) => {
        const piece = mention.pieces[index] ?? mention.pieces[0];
        const before = mention.pieces
            .flatMap((other, place) => (other.offset < piece.offset ? { other, name: placeholders[place] } : []))
            .sort((a, b) => b.other.offset - a.other.offset)
            .reduce((done, { other, name = other.value }) => done.slice(0, other.offset) + name + done.slice(other.offset + other.value.length), text.slice(0, piece.offset));
        const lead = (0,mentions_mention.textBefore)(before, { ...piece, offset: before.length }).replaceAll(mention.version, '{version}');
        const closing = /^[^\w\s]?/.exec((0,mentions_mention.textAfter)(text, piece))?.[0] ?? '';
        const starts = Array.from(lead.matchAll(/(?<![^\s])\S/g), (match) => match.index).reverse();
        const candidates = starts
            .map((start) => lead.slice(start) + placeholder + closing)
            .filter((pattern) => /[a-z]{2}/i.test(pattern.replace(/\{\w+\}/g, '')));
        return candidates.find((pattern) => matchesOf(sources, file, pattern).every(isAllowed)) ?? [];
    });
}

// EXTERNAL MODULE: ./.build/js/repository/version-files.js
var version_files = __webpack_require__(6206);
// EXTERNAL MODULE: ./.build/js/repository/version-lines/index.js + 14 modules
var version_lines = __webpack_require__(3568);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var js_manifests = __webpack_require__(5998);
// EXTERNAL MODULE: ./.build/js/changelog/edit/new-title.js
var new_title = __webpack_require__(8498);
// EXTERNAL MODULE: ./.build/js/files/located.js
var located = __webpack_require__(8485);
// EXTERNAL MODULE: ./.build/js/manifests/constants.js
var constants = __webpack_require__(6479);
// EXTERNAL MODULE: ./.build/js/manifests/find-versions.js
var find_versions = __webpack_require__(4709);
// EXTERNAL MODULE: ./.build/js/manifests/new-value.js
var new_value = __webpack_require__(2116);
;// CONCATENATED MODULE: ./.build/js/manifests/listed-versions.js












async function treeOf(sources, file) {
    const text = (0,manifests_sources.textOf)(sources, file)?.trimStart() ?? '';
    if (file.endsWith('.toml'))
        return (0,manifests_sources.tomlOf)(sources, file);
    if (text.startsWith('<')) {
        const root = (0,manifests_sources.xmlOf)(sources, file);
        return root && { ...root, children: [...root.children, root] };
    }
    return /\.jsonc?$/.test(file) ? (0,manifests_sources.jsonOf)(sources, file) : (0,manifests_sources.yamlOf)(sources, file);
}
function onOneLine(sources, file, previous) {
    const text = (0,manifests_sources.textOf)(sources, file) ?? '';
    const spans = (0,manifests_sources.findIn)(sources, file, new RegExp(`(?<span>${(0,new_title.versionPattern)(previous).source}(?:-SNAPSHOT|\\+\\d+\\b)?)`));
    if (text.slice(spans[0]?.offset, spans.at(-1)?.offset).includes('\n'))
        return [];
    const exact = spans.filter((span) => !/(?:[<>~]=|[~^]) ?$/.test((0,mentions_mention.lineBefore)(text, span)));
    return exact.length > 0 ? exact : spans;
}
function keyedVersion(sources, file) {
    const whole = (0,manifests_sources.wholeFile)(sources, file);
    const quoted = (0,constants.assignedVersions)(whole, '(?<![\\w-])_*(?:version|Version|VERSION)_*');
    const bare = (0,located.spansMatching)(whole, new RegExp(`^version[ \\t]*[:=][ \\t]*["']?(?<span>${constants.VERSION_TEXT})`, 'im'));
    const keyed = quoted.length > 0 ? quoted : bare;
    return keyed.length === 1 ? keyed.map(find_versions.afterV) : [];
}
function inAnyText(sources, file, step) {
    const alone = (0,constants.loneVersion)(sources, file);
    if (alone.length > 0)
        return alone;
    const [key] = keyedVersion(sources, file);
    const byValue = step.previous ? onOneLine(sources, file, step.previous) : [];
    if (!key)
        return byValue;
    if (byValue.some(({ offset, value }) => offset === key.offset && value === key.value))
        return byValue;
    const isRaised = step.previous !== undefined &&
        (0,compare.compareVersions)(key.value, step.previous) > 0 &&
        (0,compare.compareVersions)(key.value, step.version) <= 0;
    return byValue.length === 0 || isRaised || (0,new_value.isOnTheWay)(key.value, step) ? [key] : byValue;
}
function byKind(sources, file, step, hasKnownLines) {
    const found = (0,find_versions.versionsIn)(sources, file) ?? [];
    const own = found.filter((span) => span.file === file);
    if (own.length > 0)
        return own;
    if (file.endsWith('.json'))
        return (0,located.spansAt)((0,manifests_sources.jsonOf)(sources, file), 'version');
    const isManifest = (0,js_manifests.isManifestName)((0,manifests_sources.fileNameOf)(file));
    if (isManifest && found.length > 0)
        return found.slice(0, 1);
    if (isManifest && file.endsWith('.toml'))
        return (0,located.spansAt)((0,manifests_sources.tomlOf)(sources, file), 'tool.poetry.version');
    if (isManifest && /(?:\.xml|\.yaml|\.mod|proj)$/.test(file))
        return [];
    if (!hasKnownLines)
        return inAnyText(sources, file, step);
    return [...(0,constants.loneVersion)(sources, file), ...keyedVersion(sources, file)].filter((span) => (0,new_value.isOnTheWay)((0,find_versions.afterV)(span).value, step));
}
function versionsByPath(sources, file, step, hasKnownLines) {
    return byKind(sources, file, step, hasKnownLines).map(find_versions.afterV);
}
function listingError(file, reason) {
    return new errors.TidingsError(`${reason}, or take it out of version-files.`, { file });
}
async function versionsByKeyOrPattern(sources, entries, step) {
    const keyed = [];
    const matched = [];
    for (const { file, key, pattern } of entries) {
        const matches = pattern === undefined ? undefined : matchesOf(sources, file, pattern, step.previous);
        if (matches?.length === 0)
            throw listingError(file, `Nothing here matches "${pattern}". Correct the pattern`);
        const spans = key === undefined ? undefined : (0,located.spansAt)(await treeOf(sources, file), key);
        if (spans?.length === 0)
            throw listingError(file, `There is no text under the key "${key}". Correct the key`);
        matched.push(...(matches ?? []));
        keyed.push(...(spans ?? []).map(find_versions.afterV));
    }
    const byFile = [...(0,words.groupBy)(matched, ({ file }) => file).values()];
    return [...keyed, ...byFile.flatMap((matches) => versionsOfMatches(matches, step.previous ?? '0'))];
}

;// CONCATENATED MODULE: ./.build/js/repository/version-lines/listed.js


function placesByPath(sources, file, step, found) {
    const inFile = found.filter((line) => line.file === file &&
        line.obstacle?.kind !== 'another' &&
        (!(0,js_manifests.ecosystemOf)(file) || line.mention.notation.startsWith('packed')));
    const known = inFile.filter(({ hasHistory, isSure }) => hasHistory || isSure);
    const spans = versionsByPath(sources, file, step, known.length > 0);
    const guessed = inFile.filter(({ mention }) => spans.length === 0 || mention.notation !== 'dotted');
    return { spans, lines: [...new Set([...known, ...guessed])] };
}
async function listedPlaces(sources, listed, step, found) {
    const byPath = listed.flatMap(({ file, key, pattern }) => {
        if (key !== undefined || pattern !== undefined)
            return [];
        const places = placesByPath(sources, file, step, found);
        if (places.spans.length + places.lines.length > 0)
            return places;
        const previous = step.previous ?? 'the previous version';
        throw listingError(file, `No version was found here. Give it a version field, or exactly one line with ${previous}, or give its entry a key or a pattern`);
    });
    return {
        spans: [...byPath.flatMap(({ spans }) => spans), ...(await versionsByKeyOrPattern(sources, listed, step))],
        lines: byPath.flatMap(({ lines }) => lines),
    };
}

// EXTERNAL MODULE: ./.build/js/repository/version-lines/subfolders.js
var subfolders = __webpack_require__(3358);
;// CONCATENATED MODULE: ./.build/js/repository/version-lines/advice.js









const MOST_MANIFESTS_SPELT_OUT = 12;
function quotedPath({ pkg }, file) {
    return JSON.stringify(external_node_path_.posix.relative(`/${pkg.base}`, `/${file}`));
}
function entriesFor(sources, step, file, wanted, all) {
    const path = quotedPath(step, file);
    const { spans = [], lines = [] } = (0,data.quietly)(() => placesByPath(sources, file, step, all)) ?? {};
    const pieces = wanted.flatMap(({ mention }) => mention.pieces);
    const isCovered = (line) => lines.includes(line) || spans.some((span) => (0,mentions_mention.overlaps)(span, line.mention.pieces[0]));
    const patterns = wanted.flatMap((line) => (isCovered(line) ? [] : patternsFor(sources, line.mention, pieces)));
    return [
        ...(wanted.some(isCovered) ? [path] : []),
        ...patterns.map((pattern) => `{ path = ${path}, pattern = ${JSON.stringify(pattern)} }`),
    ];
}
async function listingAdvice(sources, step, wanted, all) {
    const { pkg, previous } = step;
    const entries = (lines) => [...(0,words.groupBy)(lines, ({ file }) => file)].flatMap(([file, inFile]) => entriesFor(sources, step, file, inFile, all));
    const setting = pkg.settingsFile ?? external_node_path_.posix.join(pkg.base, 'tidings.toml');
    if (pkg.settings['version-files'])
        return `add ${[...new Set(entries(wanted))].join(', ')} to version-files in ${setting}`;
    const manifests = (await (0,version_files.versionFilesOf)(pkg, previous)).value;
    const edited = all.filter((line) => (0,version_lines/* isEdited */.s)(line) && !(manifests.includes(line.file) && (0,subfolders/* manifestVersionAt */.zT)(sources, line.mention)));
    const quoted = manifests.map((file) => quotedPath(step, file));
    const others = [...new Set(entries([...edited, ...wanted]))].filter((entry) => !quoted.includes(entry));
    const where = pkg.base && !setting.startsWith(`${pkg.base}/`) ? `${pkg.base}/tidings.toml` : setting;
    return manifests.length > MOST_MANIFESTS_SPELT_OUT
        ? `set version-files in ${where} to the version files that "tidings explain" lists, and ${others.join(', ')}`
        : `put this in ${where}: version-files = [${[...quoted, ...others].join(', ')}]`;
}

;// CONCATENATED MODULE: ./.build/js/cut/stale-copies.js






const MOST_NAMED = 5;
function isStale({ edits, file }, { writes, removals = [] }) {
    const isRenewed = (0,file_kinds/* isLockFile */.ue)(file) && writes.some(({ path }) => path === file);
    return edits?.length !== 0 && !isRenewed && !removals.includes(file);
}
function otherPlaces([, ...others]) {
    const places = [...new Set(others.map(({ file, line }) => `${file}:${line}`))];
    const more = places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : '';
    return places.length > 0 ? `, as in ${places.slice(0, MOST_NAMED).join(', ')}${more}` : '';
}
function causeOf(lines) {
    const [{ step, mention, why, obstacle, isSure }] = lines;
    const held = mention.version === step.previous ? `The previous version, ${step.previous},` : `The version ${mention.version}`;
    const isUnlisted = isSure && step.pkg.settings['version-files'];
    const hindrance = obstacle?.why ?? (isUnlisted ? 'version-files does not list it' : undefined);
    const reason = hindrance ? `${why}, but ${hindrance}` : `the only evidence is that ${why}`;
    return `${held} is still here${otherPlaces(lines)}. It was left alone: ${reason}.`;
}
async function fixFor(sources, lines, onDisk) {
    const [{ step, obstacle }] = lines;
    if (obstacle?.kind === 'command')
        return 'Add the command that renews it to before-commit.';
    if (obstacle)
        return `If it should follow ${step.version}, change it by hand.`;
    const isWanted = ({ file, isSure, obstacle: inTheWay }) => !inTheWay && lines.some((line) => line.file === file && line.isSure === isSure);
    const all = onDisk.filter((line) => line.step.pkg === step.pkg);
    return `Change it by hand, or ${await listingAdvice(sources, step, all.filter(isWanted), all)}`;
}
async function findStaleCopies({ repository }, cuts, files) {
    const sources = (0,manifests_sources.sourcesAfter)(repository, files);
    const isReadersAffair = ({ step: { pkg }, file, mention }) => !pkg.settings['version-files'] && (0,manifests_sources.folderOf)(file) === pkg.base && (0,subfolders/* manifestVersionAt */.zT)(sources, mention) !== undefined;
    const stale = (await (0,version_lines/* versionLinesOf */.$)(sources, cuts)).filter((line) => isStale(line, files) && !isReadersAffair(line));
    const onDisk = stale.length > 0 ? await (0,version_lines/* versionLinesOf */.$)(repository, cuts) : [];
    const found = [];
    const groups = (0,words.groupBy)(stale, ({ step, isLearned, obstacle }) => `${step.pkg.base} ${isLearned} ${obstacle?.why}`);
    for (const [first, ...others] of groups.values()) {
        if (!first)
            continue;
        const { step, file, line, isLearned, obstacle } = first;
        const [cause, fix] = [causeOf([first, ...others]), await fixFor(repository, [first, ...others], onDisk)];
        found.push({ pkg: step.pkg, file, line, cause, fix, isLearned: isLearned && obstacle?.kind !== 'another' });
    }
    return found;
}
const known = new WeakMap();
function staleCopies(top, cuts, files) {
    const answer = known.get(files) ?? findStaleCopies(top, cuts, files);
    known.set(files, answer);
    return answer;
}
async function warnOfStaleCopies(top, cuts, files) {
    for (const { pkg, file, line, cause, fix, isLearned } of await staleCopies(top, cuts, files))
        if (!isLearned)
            pkg.report.warn(`${cause} ${fix}`, { file, line });
}

// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/feed/markdown-feeds.js
var markdown_feeds = __webpack_require__(7703);
// EXTERNAL MODULE: ./.build/js/fragments/drafting.js
var drafting = __webpack_require__(9484);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/repository/declared-version.js
var declared_version = __webpack_require__(8309);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/notes/notes-files.js
var notes_files = __webpack_require__(953);
// EXTERNAL MODULE: ./.build/js/repository/packages/members.js
var members = __webpack_require__(2499);
// EXTERNAL MODULE: ./.build/js/cut/tools.js
var tools = __webpack_require__(3259);
;// CONCATENATED MODULE: ./.build/js/cut/tool-cut.js




















function isCutByTool({ pkg, scheme }) {
    return Boolean(pkg.settings['cut-with'] || (0,layout.cutCommandOf)(scheme));
}
function jobKey({ pending, home, name }) {
    const isOneRun = (0,tools/* toolOf */.w)(pending)?.topFolder || (home && pending.pkg.settings['cut-with']);
    return isOneRun ? `all in ${pending.scheme?.folder}` : `${name} in ${pending.pkg.base}`;
}
async function jobOf({ top, isNamed, spreads }, intents, tagsOf, { date }) {
    const [{ pending, home, name }] = intents;
    const [tool, given] = [(0,tools/* toolOf */.w)(pending), (home ?? pending).pkg.settings['cut-with']];
    if (!tool && !given)
        (0,cut_pending/* requireOwnCutting */.Ul)(pending);
    for (const intent of intents)
        (0,plan_section/* requireCuttable */.k5)(intent.pending, tagsOf(intent.pending.pkg), intent.version);
    const values = placeholdersOf(intents.map((intent) => (0,plan_section/* factsOf */.xS)(intent.pending, tagsOf(intent.pending.pkg), intent.version, date)));
    const { pkg } = home ?? pending;
    const folder = tool?.topFolder?.(pending);
    const commands = (given ?? tool?.commands(pending, home && name) ?? []).map((line) => ({
        line,
        home: folder === undefined ? pkg : { ...pkg, base: folder },
        values,
        install: given ? undefined : tool?.install,
        needsToken: tool?.needsToken?.(pending),
    }));
    const expected = new Set(intents.map((intent) => intent.pending.pkg.base));
    const reach = folder !== undefined || (home && given) ? [top, ...(await (0,members.membersOf)(top))] : [];
    const bystanders = [];
    const unwanted = new Set();
    for (const other of reach.filter(({ base }) => !expected.has(base))) {
        bystanders.push(await (0,cut_pending/* pendingWith */.cp)(other, undefined, (0,read.noFragments)()));
        if (isNamed && (!spreads || !(0,cut_pending/* isEmpty */.Im)(await (0,cut_pending/* pendingOf */.lc)(other))))
            unwanted.add(other);
    }
    return { intents, commands, bystanders, unwanted };
}
async function siblingFragments({ pending, version, siblingEntries }, index) {
    const { scheme } = pending;
    const unsaid = (0,cut_pending/* isEmpty */.Im)(pending) && siblingEntries.length === 0 ? [(0,plan_section/* reasonWithoutChanges */.I9)(pending, version)] : siblingEntries;
    if (!scheme || unsaid.length === 0 || (0,tools/* toolOf */.w)(pending)?.topFolder)
        return [];
    const { draft } = await (0,drafting/* sampleFor */.wi)(scheme, `tidings-${index}`, { text: unsaid.join(' '), author: 'Tidings' });
    const field = scheme.fields?.(draft.category).find(({ required, choices }) => required && !choices);
    const unknown = scheme.reference === 'required' ? 'an issue or pull request' : field && `"${field.name}"`;
    if (!unknown) {
        const { path, text } = await scheme.draft({ ...draft, reference: undefined });
        return [(0,files_plan.textWrite)(path, text)];
    }
    const reason = `The notes of ${(0,names.labelOf)(pending.pkg)} ${version} should say "${draft.text}", but a fragment here needs ${unknown}.`;
    const place = { file: scheme.folder };
    if ((0,cut_pending/* isEmpty */.Im)(pending))
        throw new errors.TidingsError(`${reason} Add that fragment with "tidings new".`, place);
    pending.pkg.report.warn(`${reason} The line was left out.`, place);
    return [];
}
async function readBack(before, tagsOf, date, wanted) {
    const pkg = { ...before.pkg };
    const listed = (0,changelog_outline.releasedSections)(before.changelog.outline).map(({ label }) => label.version);
    const known = new Set([...listed, ...before.released].map(compare.versionKey));
    const changelog = await (0,changelog_file.findChangelogFile)(pkg, before.scheme?.changelog);
    const cutAt = (version) => (0,plan_section/* factsOf */.xS)(before, tagsOf(before.pkg), version, date);
    if (changelog) {
        const section = (0,changelog_outline.releasedSections)(changelog.outline).find(({ label }) => !known.has((0,compare.versionKey)(label.version)));
        if (section)
            return (0,plan_section/* withSection */.iG)(cutAt(section.label.version), changelog.outline, section);
    }
    for (const { outline } of wanted ? await (0,notes_files.notesFilesOf)(pkg) : []) {
        const section = (0,changelog_outline.releasedSections)(outline).find(({ label }) => (0,compare.versionKey)(label.version) === (0,compare.versionKey)(wanted ?? ''));
        if (section)
            return (0,plan_section/* withSection */.iG)(cutAt(section.label.version), outline, section);
    }
    return wanted && (0,declared_version.declaredVersion)(pkg)?.value === wanted ? cutAt(wanted) : undefined;
}
async function runJob({ intents, commands, bystanders, unwanted }, tagsOf, details) {
    for (const command of commands)
        await (0,run_command/* runCommand */.d1)(command);
    const ran = commands.map((command) => `"${(0,run_command/* shownCommand */.h9)(command)}"`).join(' and ');
    const refusal = (what, { changelog }) => new errors.TidingsError(`After ${ran}, everything was undone: ${what}`, { file: changelog.path });
    const cuts = [];
    for (const { pending, version, home } of intents) {
        const cut = await readBack(pending, tagsOf, details.date, version);
        if (!cut && home)
            continue;
        if (!cut)
            throw refusal(`there is no new section for ${version}. Check the tool's config, and "changelog".`, pending);
        if ((details.version || details.pre) && (0,compare.versionKey)(cut.version) !== (0,compare.versionKey)(version))
            throw refusal(`the tool chose ${cut.version}, not ${version}. Leave the version and --pre out.`, pending);
        (0,plan_section/* requireCuttable */.k5)(pending, tagsOf(pending.pkg), cut.version);
        cuts.push(cut);
    }
    for (const pending of bystanders) {
        const cut = await readBack(pending, tagsOf, details.date);
        if (cut && unwanted.has(pending.pkg))
            throw refusal(`the tool also releases ${(0,names.labelOf)(pending.pkg)}. Leave --package out.`, pending);
        if (cut)
            cuts.push(cut);
    }
    const [first] = intents;
    if (first && cuts.length === 0)
        throw refusal("no package has a new section. Check the tool's config.", first.pending);
    return cuts;
}
async function cutByTools(selection, intents, tagsOf, details, writeVersions) {
    const { top } = selection;
    if (intents.length > 0 && (details.summary || details.metadata))
        throw new errors.TidingsError('Another tool writes this section, and takes no summary or metadata. Leave them out.');
    const jobs = [];
    for (const group of (0,words.groupBy)(intents, jobKey).values())
        jobs.push(await jobOf(selection, group, tagsOf, details));
    const byLayout = intents.find(({ home }) => home);
    if (byLayout && (details.version || details.pre)) {
        const reason = `${byLayout.pending.scheme?.layout} chooses these packages' versions. Leave the version and --pre out.`;
        throw new errors.TidingsError(reason);
    }
    if (jobs.length === 0 || top.options.dryRun) {
        for (const command of jobs.flatMap(({ commands }) => commands))
            top.report.info(`Would run ${(0,run_command/* shownCommand */.h9)(command)}`);
        const cuts = intents.map((intent) => ({
            ...(0,plan_section/* factsOf */.xS)(intent.pending, tagsOf(intent.pending.pkg), intent.version, details.date),
            notes: (0,plan_section/* sectionNotes */.di)(intent).join('\n'),
        }));
        return { cuts, files: { writes: [] }, versionWrites: await writeVersions(cuts) };
    }
    const drafts = { writes: (await Promise.all(intents.map(siblingFragments))).flat() };
    const notesFiles = intents.flatMap(({ pending, home }) => [
        pending.changelog.path,
        ...(home ?? pending).fragments.files,
    ]);
    const cuts = [];
    let versionWrites = [];
    const files = await rehearse(top, drafts, [...new Set(notesFiles)], async () => {
        for (const job of jobs)
            cuts.push(...(await runJob(job, tagsOf, details)));
        const feeds = cuts.flatMap(({ pkg, outline }) => (0,markdown_feeds/* markdownFeedWrites */.K)(pkg, outline));
        versionWrites = (0,files_plan.overlaid)(top.root, { writes: feeds }, { writes: await writeVersions(cuts, feeds) }).writes;
    });
    const leftOver = intents.flatMap(({ pending }) => (0,tools/* toolOf */.w)(pending)?.leavesFragments && !pending.pkg.settings['cut-with'] ? pending.fragments.files : []);
    const removals = [...drafts.writes.map(({ path }) => path), ...leftOver];
    return { cuts, files: (0,files_plan.overlaid)(top.root, files, { writes: [], removals }), versionWrites };
}

// EXTERNAL MODULE: ./.build/js/cut/workspace.js
var cut_workspace = __webpack_require__(4065);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var files_read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/manifests/apply-edits.js






const NEW_LINE = '\0';
function editedText(text, edits, file) {
    const parts = [];
    let done = 0;
    let last;
    for (const edit of edits.toSorted((a, b) => a.offset - b.offset)) {
        if (last?.offset === edit.offset && last.replacement === edit.replacement)
            continue;
        if (edit.offset < done) {
            const reason = `This would have to be both ${last?.replacement} and ${edit.replacement}. Give the packages that share it one version.`;
            throw new errors.TidingsError(reason, { file, line: (0,lines.lineAt)(text, edit.offset) });
        }
        parts.push(text.slice(done, edit.offset), edit.replacement.replaceAll('\n', NEW_LINE));
        done = edit.offset + edit.value.length;
        last = edit;
    }
    return parts.join('') + text.slice(done);
}
function writesOf(root, edits, planned = []) {
    const contents = new Map(planned.map(({ path, content }) => [path, content]));
    const changing = (0,words.groupBy)(edits.filter(({ value, replacement }) => value !== replacement), ({ file }) => file);
    return [...(0,words.groupBy)(changing, ([file]) => (0,paths.realPath)(root, file))].map(([path, groups]) => {
        const content = contents.get(path);
        const decoded = content ? (0,encoding.decode)(content, path) : (0,files_read.readDecoded)(root, path);
        const text = (0,lines.withUnixLineEnds)(decoded.text);
        const before = text.split('\n');
        const lineEdits = editedText(text, groups.flatMap(([, editsOfFile]) => editsOfFile), path)
            .split('\n')
            .flatMap((line, start) => (line === before[start] ? [] : { start, end: start + 1, lines: line.split(NEW_LINE) }));
        return { path, content: (0,encoding.editLines)(decoded, lineEdits, path) };
    });
}

// EXTERNAL MODULE: ./.build/js/manifests/follow.js
var follow = __webpack_require__(8013);
;// CONCATENATED MODULE: ./.build/js/manifests/path-users.js





const RELATIVE_PATH = /(?:file:(?:\/\/)?|link:|["' ])(?<span>\.\.?(?:\/[\w.@-]+)*)\/?(?=["'\s]|$)/;
function foldersWithPathTo(sources, files, known, targets) {
    const [seen, wanted] = [new Set(known), new Set(targets)];
    const leadsThere = (file) => (0,manifests_sources.findIn)(sources, file, RELATIVE_PATH).some(({ value }) => wanted.has((0,manifests_sources.pathBeside)(sources, file, value) ?? '..'));
    const users = files.filter((file) => !seen.has((0,manifests_sources.folderOf)(file)) && (0,js_manifests.ecosystemOf)(file) && (0,data.quietly)(() => leadsThere(file)));
    return [...new Set(users.map(manifests_sources.folderOf))];
}
function warnOfLocksLeft(sources, folders, moves, edits, report) {
    const edited = new Set(edits.map(({ file }) => file));
    const locks = folders
        .flatMap((folder) => (0,manifests_sources.filesIn)(sources, folder, /lock/i))
        .filter((file) => (0,file_kinds/* isLockFile */.ue)(file) && !edited.has(file));
    for (const file of locks) {
        const text = (0,data.quietly)(() => (0,manifests_sources.textOf)(sources, file)) ?? '';
        const stale = moves.find(({ manifest: { name }, from, isFromTag }) => {
            const entry = `(?<![\\w/-])${(0,words.escapeRegExp)(name ?? '')}(?![\\w-]).*\\n(?:.*\\n)?\\s*"?version\\W+${(0,words.escapeRegExp)(from)}(?![\\w.-])`;
            return name && !isFromTag && new RegExp(entry).test(text);
        });
        if (!stale)
            continue;
        const fix = `Add the command that renews ${(0,manifests_sources.fileNameOf)(file)} to before-commit.`;
        report.warn(`It still has ${stale.manifest.name} at ${stale.from}. ${fix}`, { file });
    }
}

// EXTERNAL MODULE: ./.build/js/manifests/workspaces.js
var workspaces = __webpack_require__(3734);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var repository_layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/packages/siblings.js
var siblings = __webpack_require__(7021);
;// CONCATENATED MODULE: ./.build/js/cut/write-version.js























async function wantedBy(sources, change, found, released) {
    const { pkg, version } = change;
    const claim = (span, isListed) => ({
        span,
        change,
        ...(0,new_value.verdictOn)(span, change, isListed),
    });
    for (const manifest of (0,js_manifests.manifestsOf)(sources, pkg.base)) {
        const caution = manifest.ecosystem.caution?.(manifest, version);
        if (caution)
            pkg.report.warn(caution, { file: manifest.file });
    }
    const listed = await (0,version_files.listedFilesOf)(pkg);
    if (listed) {
        const { spans, lines } = await listedPlaces(sources, listed, change, found);
        return { claims: spans.map((span) => claim(span, true)), lines };
    }
    const lines = found.filter(version_lines/* isEdited */.s);
    for (const file of (0,find_versions.manifestsThatCompute)(sources, pkg.base))
        if (!found.some(({ file: holder }) => !(0,file_kinds/* isProse */.y6)(holder)))
            pkg.report.warn('Its version is computed, and was not found. Name the file that holds it in version-files.', {
                file,
            });
    const members = (await (0,version_files.membersMovingWith)(sources, pkg, change)).filter(({ folder }) => !released.has(folder));
    const isKnown = (span) => lines.some(({ mention }) => (0,mentions_mention.overlaps)(span, mention.pieces[0]));
    const claims = [
        ...(0,find_versions.versionsOfFolder)(sources, pkg.base).map((span) => claim(span, isKnown(span))),
        ...members.flatMap(({ spans, isShared }) => spans.map((span) => claim(span, isShared))),
        ...lines.flatMap(({ mention }) => (0,subfolders/* manifestVersionAt */.zT)(sources, mention) ?? []).map((span) => claim(span, true)),
    ];
    return { claims, lines };
}
function lineEdits(lines, taken) {
    const byFile = (0,words.groupBy)(taken, ({ file }) => file);
    const wanted = lines.flatMap(({ file, line, why, mention, edits = [] }) => {
        const isTaken = byFile.get(file)?.some((span) => mention.pieces.some((piece) => (0,mentions_mention.overlaps)(span, piece)));
        if (isTaken || edits.length === 0)
            return [];
        (0,debug.debug)('versions', `${file}:${line} gets the version, because ${why}`);
        return edits;
    });
    return [...(0,words.groupBy)(wanted, located.spanKey).values()].flatMap((same) => new Set(same.map(({ replacement }) => replacement)).size === 1 ? same : []);
}
function settle(claims) {
    const warned = new Set();
    return [...(0,words.groupBy)(claims, ({ span }) => (0,located.spanKey)(span)).values()].flatMap((rivals) => {
        const written = rivals.filter(({ isWritten }) => isWritten);
        const [{ warning, span, change } = {}] = written.length > 0 ? written : rivals;
        const key = `${span?.file} ${warning}`;
        if (warning && !warned.has(key))
            change?.pkg.report.warn(warning, { file: span?.file });
        warned.add(key);
        return written;
    });
}
function moveByTag(manifest, change) {
    const { ecosystem, name, version } = manifest;
    if (!change?.previous || !ecosystem.mayUseTags || !name || version)
        return [];
    const [from, to] = [change.previous, change.version].map(ecosystem.spelling.spell);
    return from && to ? [{ manifest, from, to, isFromTag: true }] : [];
}
async function isCutByCommand(pkg) {
    if (pkg.settings['cut-with'] || (0,layout.cutCommandOf)(await (0,data.unlessUserError)((0,repository_layout.schemeOf)(pkg))))
        return true;
    return pkg.parent !== undefined && isCutByCommand(pkg.parent);
}
function movesOf(sources, manifests, values, changes) {
    const byPlace = new Map(values.map((value) => [(0,located.spanKey)(value.span), value]));
    const changeIn = new Map(changes.map((change) => [change.pkg.base, change]));
    return manifests.flatMap((manifest) => {
        const own = (0,find_versions.ownVersionOf)(sources, manifest);
        if (!own)
            return moveByTag(manifest, changeIn.get((0,manifests_sources.folderOf)(manifest.file)));
        const { to, change } = byPlace.get((0,located.spanKey)(own)) ?? {};
        return to ? [{ manifest, from: own.value === to ? (change?.previous ?? to) : own.value, to }] : [];
    });
}
function warnOfBroken(sources, folders, moves, report) {
    const moved = new Set(moves.map(({ manifest }) => manifest.ecosystem));
    for (const file of folders.flatMap((folder) => (0,data.quietly)(() => (0,js_manifests.manifestFilesIn)(sources, folder)) ?? [])) {
        const ecosystem = (0,js_manifests.ecosystemOf)(file);
        if (ecosystem?.requirements && moved.has(ecosystem) && (0,data.quietly)(() => [(0,js_manifests.manifestAt)(sources, file)]) === undefined)
            report.warn('It cannot be read, so its requirements on this release were not updated. Correct it.', { file });
    }
}
async function versionWrites(changes, notes = { writes: [] }) {
    const [first] = changes;
    if (!first)
        return [];
    const { root, report, repository } = first.pkg;
    const isChanged = (await Promise.all(changes.map(({ pkg }) => isCutByCommand(pkg)))).includes(true);
    const [sources, released] = [
        (0,manifests_sources.sourcesAfter)(isChanged ? { root } : repository, notes),
        new Set(changes.map(({ pkg }) => pkg.base)),
    ];
    const found = (0,words.groupBy)(await (0,version_lines/* versionLinesOf */.$)(sources, changes), ({ step }) => step.pkg);
    const wanted = await Promise.all(changes.map((change) => wantedBy(sources, change, found.get(change.pkg) ?? [], released)));
    const claims = settle(wanted.flatMap((each) => each.claims));
    const moving = [...released, ...claims.map(({ span }) => (0,manifests_sources.folderOf)(span.file))];
    const known = await (0,workspaces.foldersAround)(sources, [...moving, ...(await (0,siblings/* siblingFolders */.s)(first.pkg)).all]);
    const users = first.pkg.hasGit
        ? foldersWithPathTo(sources, await (0,run.gitList)(root, ['ls-files', '-z']), known, moving)
        : [];
    const folders = users.length > 0 ? await (0,workspaces.foldersAround)(sources, [...known, ...users]) : known;
    const manifests = folders.flatMap((folder) => (0,js_manifests.manifestsOf)(sources, folder));
    const readers = new Map(manifests.flatMap(({ file, ecosystem }) => ((0,data.quietly)(() => (0,find_versions.versionsIn)(sources, file)) ?? []).map((span) => [(0,located.spanKey)(span), ecosystem])));
    const values = claims.map(({ span, change }) => ({
        span,
        change,
        to: (0,new_value.newValue)(span, change, readers.get((0,located.spanKey)(span))),
    }));
    const moves = movesOf(sources, manifests, values, changes);
    warnOfBroken(sources, folders, moves, report);
    const edits = [
        ...values.flatMap(({ span, to }) => span.edits?.(to) ?? (0,locks.replacing)([span], to)),
        ...(await (0,follow/* followingEdits */.jD)(sources, manifests, moves, report)),
    ];
    warnOfLocksLeft(sources, users, moves, edits, report);
    const lines = wanted.flatMap((each) => each.lines);
    return writesOf(root, [...edits, ...lineEdits(lines, edits)], notes.writes);
}

;// CONCATENATED MODULE: ./.build/js/cut/plan.js














const MOST_TAGS_IN_SUBJECT = 5;
function messageOf(top, cuts) {
    const template = ((cuts.length === 1 && cuts[0]?.pkg) || top).settings['commit-message'];
    if (template || cuts.length <= MOST_TAGS_IN_SUBJECT)
        return (0,words.fill)(template ?? 'Release {tag}', placeholdersOf(cuts));
    return `Release ${cuts.length} packages\n\n${cuts.map(({ tag }) => `- ${tag}`).join('\n')}`;
}
function requireOwnTags(cuts) {
    const owners = new Map();
    for (const { tag, pkg } of cuts) {
        const other = owners.get(tag);
        if (other) {
            const reason = `${other.base || 'The root'} and ${pkg.base} would both be tagged ${tag}. Put {package} in the "tag" setting.`;
            throw new errors.TidingsError(reason, { file: pkg.settingsFile });
        }
        owners.set(tag, pkg);
    }
}
function withReason(cut, intents) {
    const intent = intents.find(({ pending, version }) => pending.pkg === cut.pkg && version === cut.version);
    return { ...cut, why: intent?.why ?? 'The tool that cuts chose it.', isChosen: intent?.isChosen === true };
}
function versionChanges(cuts, { carried }) {
    const previousOf = (version) => cuts.find((cut) => cut.version === version)?.previous;
    return [...cuts, ...[...carried].map(([pkg, version]) => ({ pkg, version, previous: previousOf(version) }))];
}
async function planCuts(selection, tagsOf, options) {
    const { top, spreads } = selection;
    const details = { ...options, date: options.date ?? (0,dates.today)() };
    if (!(0,dates.isIsoDate)(details.date))
        throw new errors.TidingsError(`"${details.date}" is not a date. Write it as YYYY-MM-DD.`);
    if (/[\r\n]/.test(details.metadata ?? ''))
        throw new errors.TidingsError('The metadata goes in a heading. Keep it to one line.');
    const decision = await (0,cut_intents/* decide */.L)(selection, tagsOf, details);
    const { intents } = decision;
    if (intents.length === 0)
        return undefined;
    const sections = [];
    for (const [index, intent] of intents.entries()) {
        const { pending, name = 'the root', version } = intent;
        if (intents.length > 1)
            top.report.progress?.(index + 1, intents.length, `Cutting ${name} ${version}`);
        if (intent.typed)
            (0,plan_section/* requireUnlisted */.kW)(pending.changelog.outline, intent.typed);
        const isSetAside = (0,next_version/* announcedVersion */.Au)(pending) && !pending.scheme?.store?.upcoming;
        if (intent.isChosen || isSetAside)
            (0,next_version/* warnIfTooSmall */.fW)(pending, tagsOf(pending.pkg), version);
        if (!spreads && !intent.home && !(0,tools/* toolOf */.w)(pending)?.topFolder)
            await (0,cut_workspace/* warnOfThoseLeftBehind */.S)(top, pending.pkg, version);
        if (!isCutByTool(pending))
            sections.push(await (0,plan_section/* planSection */.lA)(intent, tagsOf(pending.pkg), details));
    }
    const versioned = sections.flatMap(({ cut, files }) => (files.writes.length > 0 ? cut : []));
    const notes = (0,files_plan.joinPlans)(sections.map(({ files }) => files));
    const byTools = await cutByTools(selection, intents.filter(({ pending }) => isCutByTool(pending)), tagsOf, details, (cuts, feeds = []) => versionWrites(versionChanges([...versioned, ...cuts], decision), { writes: [...notes.writes, ...feeds] }));
    const cuts = [...sections.map(({ cut }) => cut), ...byTools.cuts].map((cut) => withReason(cut, intents));
    requireOwnTags(cuts);
    const files = (0,files_plan.overlaid)(top.root, (0,files_plan.joinPlans)([notes, byTools.files]), { writes: byTools.versionWrites });
    const withCommands = await withBeforeCommit(top, cuts, files, options.commits === true);
    const isUnknown = (intent) => isCutByTool(intent.pending) || Boolean(intent.pending.pkg.settings['before-commit']?.length);
    if (!(top.options.dryRun && intents.some(isUnknown)))
        await warnOfStaleCopies(top, [...versioned, ...byTools.cuts], withCommands);
    return {
        cuts,
        files: withCommands,
        notesFiles: [
            ...notes.writes.map(({ path }) => path),
            ...cuts.flatMap(({ outline, fragments }) => [outline.file ?? [], fragments].flat()),
        ],
        message: messageOf(top, cuts),
    };
}

// EXTERNAL MODULE: ./.build/js/cut/selection.js
var cut_selection = __webpack_require__(1486);
// EXTERNAL MODULE: ./.build/js/git/commit.js
var commit = __webpack_require__(7027);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/git/state.js
var state = __webpack_require__(6081);
// EXTERNAL MODULE: ./.build/js/inspect/rule.js
var rule = __webpack_require__(1180);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var parts = __webpack_require__(6592);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/cut-result.js










const SETTINGS = '"before-commit" and "cut-with"';
async function ranCommands({ pkg, plan }) {
    if (pkg.options.dryRun)
        return false;
    for (const covered of [pkg, ...plan.cuts.map((cut) => cut.pkg)])
        if (await (0,run_command/* hasCommands */.$H)(covered))
            return true;
    return false;
}
function readerAfter(root, { writes, removals = [] }) {
    const written = new Map(writes.map(({ path, content }) => [(0,files_plan.targetOf)(root, path), content]));
    const removed = new Set(removals);
    return (path) => (removed.has(path) ? undefined : (written.get((0,files_plan.targetOf)(root, path)) ?? (0,files_plan.contentOf)(root, path)));
}
async function lostSection({ pkg, outline, version }, content) {
    const { file } = outline;
    const [planned] = (0,lookup.matchingSections)(outline, version, pkg.name);
    if (!file || !planned)
        return [];
    const after = content && (0,changelog_outline.readOutline)((0,encoding.decode)(content, file).text, { file, patterns: await (0,changelog_file.headingPatterns)(pkg) });
    const [section] = after ? (0,lookup.matchingSections)(after, version, pkg.name) : [];
    if (after && section && ((0,parts.hasEntries)(after, section) || !(0,parts.hasEntries)(outline, planned)))
        return [];
    const cause = `A command took the notes of ${version} out of this file, so nothing was changed.`;
    return [{ file, cause, fix: `Check the commands under ${SETTINGS}.`, stops: true }];
}
const sectionSurvivesCommands = {
    name: 'section-lost',
    check: async (subject) => {
        if (!(await ranCommands(subject)))
            return [];
        const read = readerAfter(subject.pkg.root, subject.plan.files);
        const isInFile = async ({ pkg }) => (await (0,repository_layout.schemeOf)(pkg))?.cutting.by !== 'tag';
        const faults = [];
        for (const cut of subject.plan.cuts)
            if (cut.outline.file && (await isInFile(cut)))
                faults.push(...(await lostSection(cut, read(cut.outline.file))));
        return faults;
    },
};
const fragmentsAreGone = {
    name: 'fragments-left',
    check: async (subject) => {
        if (!(await ranCommands(subject)))
            return [];
        const read = readerAfter(subject.pkg.root, subject.plan.files);
        const faults = [];
        for (const { pkg, version, fragments } of subject.plan.cuts) {
            if ((await (0,repository_layout.schemeOf)(pkg))?.store || (0,compare.isPrerelease)(version))
                continue;
            const left = fragments.filter((file) => read(file) !== undefined);
            const cause = `${version} leaves ${(0,words.plural)(left.length, 'released fragment')} pending, which the next release would list again.`;
            if (left[0])
                faults.push({ file: left[0], cause, fix: `Remove them, and check the commands under ${SETTINGS}.` });
        }
        return faults;
    },
};

// EXTERNAL MODULE: ./.build/js/inspect/rules/damage.js
var damage = __webpack_require__(4987);
// EXTERNAL MODULE: ./.build/js/inspect/rules/empty-notes.js
var empty_notes = __webpack_require__(8701);
// EXTERNAL MODULE: ./.build/js/manifests/ranges.js
var ranges = __webpack_require__(8198);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/sibling-requirements.js








const siblingRequirements = {
    name: 'sibling-requirements',
    async check({ pkg, plan }) {
        const { all: folders } = await (0,siblings/* siblingFolders */.s)(pkg);
        if (folders.length < 2)
            return [];
        const [before, after] = [pkg.repository, (0,manifests_sources.sourcesAfter)(pkg.repository, plan.files)];
        const manifests = folders.flatMap((folder) => (0,js_manifests.manifestsOf)(after, folder));
        const cuts = new Map(plan.cuts.map((cut) => [cut.pkg.base, cut]));
        const held = (sources, manifest) => {
            const cut = manifest.ecosystem.mayUseTags ? cuts.get((0,manifests_sources.folderOf)(manifest.file)) : undefined;
            const tagged = sources === after ? cut?.version : cut?.previous;
            return (0,find_versions.ownVersionOf)(sources, manifest)?.value ?? (tagged && manifest.ecosystem.spelling.spell(tagged));
        };
        const moves = (manifest) => cuts.has((0,manifests_sources.folderOf)(manifest.file)) || held(before, manifest) !== held(after, manifest);
        const meantSibling = async ({ dependent, dependency }) => (await (0,follow/* linksBetween */._X)(before, [dependent], [dependency])).some(({ requirement }) => (0,follow/* meansSibling */.Pd)(requirement, held(before, dependency) ?? ''));
        const faultsOf = async (link) => {
            const { requirement, dependent, dependency } = link;
            const { file, offset, value, dialect } = requirement;
            const version = held(after, dependency);
            if (!version || (0,follow/* isOwnVersion */.RS)(after, link))
                return [];
            const fault = (cause, fix) => [
                { file, line: (0,lines.lineAt)((0,manifests_sources.textOf)(after, file) ?? '', offset), cause, fix },
            ];
            const asks = `This requires ${dependency.name} ${value.trim()}`;
            if (!(0,ranges.admits)(value, version, dialect)) {
                const isBroken = (moves(dependency) || moves(dependent)) && (await meantSibling(link));
                return isBroken
                    ? fault(`${asks}, but after this release ${dependency.file} is at ${version}.`, 'Change the requirement.')
                    : [];
            }
            const isUnpublished = (0,new_value.isDevelopment)(version) && (0,new_value.isDevelopment)(value.trim()) && !requirement.isDevelopment;
            return isUnpublished && moves(dependent) && !(0,new_value.isDevelopment)(held(after, dependent) ?? '')
                ? fault(`${asks}, a development version that this release does not publish.`, `Release ${dependency.name} too, or require its last release.`)
                : [];
        };
        return (await Promise.all((await (0,follow/* linksBetween */._X)(after, manifests, manifests)).map(faultsOf))).flat();
    },
};

// EXTERNAL MODULE: ./.build/js/cut/followers.js
var followers = __webpack_require__(4067);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/stable-requires-prerelease.js





const stableRequiresPrerelease = {
    name: 'stable-requires-prerelease',
    check: async ({ pkg: start, plan: { cuts } }) => {
        const stable = cuts.filter(({ version }) => !(0,compare.isPrerelease)(version));
        const packages = cuts.map(({ pkg }) => pkg);
        const workspace = stable.length > 0 ? await (0,data.unlessUserError)((0,cut_workspace/* workspaceOf */.B)(start.parent ?? start, packages)) : undefined;
        const versions = new Map(cuts.map((cut) => [cut.pkg, cut]));
        const faults = [];
        for (const { pkg, version } of stable) {
            for (const requirement of workspace?.requirementsOf(pkg) ?? []) {
                const required = await (0,data.unlessUserError)((0,followers/* requiredPrerelease */.y)(requirement, versions));
                const sibling = (0,names.labelOf)(requirement.dependency);
                if (required)
                    faults.push({
                        file: requirement.file,
                        cause: `${(0,names.labelOf)(pkg)} ${version} is stable, but requires the prerelease ${sibling} ${required}.`,
                        fix: `Release ${sibling} with it, as "prepare final --all" does, or cut a prerelease with --pre.`,
                    });
            }
        }
        return faults;
    },
};

;// CONCATENATED MODULE: ./.build/js/inspect/rules/stale-line.js


async function runsCommands(pkg) {
    return Boolean(pkg.settings['before-commit']?.length) || isCutByCommand(pkg);
}
const staleLine = {
    name: 'stale-line',
    async check({ pkg: top, plan }) {
        const faults = [];
        for (const { pkg, isLearned, ...fault } of await staleCopies(top, plan.cuts, plan.files))
            if (isLearned && !(top.options.dryRun && (await runsCommands(pkg))))
                faults.push(fault);
        return faults;
    },
};

// EXTERNAL MODULE: ./.build/js/inspect/rules/unpushed-branch.js
var unpushed_branch = __webpack_require__(3049);
// EXTERNAL MODULE: ./.build/js/repository/last-release.js
var last_release = __webpack_require__(7982);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/version-order.js


const versionOrder = {
    name: 'version-order',
    async check({ plan }) {
        const faults = [];
        for (const { pkg, version, outline } of plan.cuts) {
            const { last, versions } = await (0,last_release.releasesOf)(pkg);
            if (!last || versions.length === 0 || (0,compare.compareVersions)(version, last.value) >= 0)
                continue;
            faults.push({
                file: outline.file,
                cause: `${version} is lower than ${last.value}, which is ${last.why}. It would hold all the changes of ${last.value}.`,
                fix: 'Choose a higher version, or cut a backport on a branch that starts at the older tag.',
            });
        }
        return faults;
    },
};

;// CONCATENATED MODULE: ./.build/js/inspect/inspect-cut.js









const RULES = [
    damage/* damageInCut */.R,
    empty_notes/* emptyNotesInCut */.c,
    unpushed_branch/* unpushedBranch */.L,
    sectionSurvivesCommands,
    fragmentsAreGone,
    staleLine,
    versionOrder,
    siblingRequirements,
    stableRequiresPrerelease,
];
function inspectCut(subject) {
    return (0,rule/* applyRules */.I)(RULES, subject);
}

// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/changing.js
var changing = __webpack_require__(6933);
// EXTERNAL MODULE: ./.build/js/repository/tags/known.js
var tags_known = __webpack_require__(3647);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/deliver/checkout-state.js
var checkout_state = __webpack_require__(3405);
// EXTERNAL MODULE: ./.build/js/deliver/commit-cut.js
var commit_cut = __webpack_require__(1961);
// EXTERNAL MODULE: ./.build/js/deliver/committer.js
var committer = __webpack_require__(1309);
// EXTERNAL MODULE: ./.build/js/deliver/prepare-result.js
var prepare_result = __webpack_require__(8742);
// EXTERNAL MODULE: ./.build/js/deliver/push-target.js
var push_target = __webpack_require__(2591);
;// CONCATENATED MODULE: ./.build/js/deliver/cut-steps.js


















function reachOf({ push, deliver = 'files', tag, commit, }) {
    const pushes = push === true || deliver !== 'files';
    const tags = pushes || tag === true;
    return { pushes, tags, commits: tags || commit === true };
}
async function selectForCut(pkg, options) {
    const { tags, commits } = reachOf(options);
    if (commits)
        (0,run.requireGit)(pkg);
    if (commits)
        await (0,state.requireNothingUnderWay)(pkg.root);
    const selection = await (0,cut_selection/* selectPackages */.AP)(pkg, options);
    const { pendings } = selection;
    await (0,checkout_state/* requireWholeCheckout */.N7)(pendings.map((pending) => pending.pkg), selection.spreads && !options.packages);
    for (const { scheme, fragments } of tags ? pendings : [])
        if (scheme?.cutting.by === 'tag')
            await (0,commit/* requireCommitted */.c8)(pkg.root, scheme.folder, fragments.files);
    return selection;
}
function requireNotLeftUntagged(pendings, tagsOf, asked) {
    const version = (0,tags.withoutV)(asked);
    const cut = pendings.find(({ pkg, released }) => released.includes(version) && !(0,tags.tagsByVersion)(tagsOf(pkg))(version));
    if (!cut)
        return;
    const reason = `${version} is already cut, and has no tag. Commit its files if you have not, and run "tidings tag ${version}".`;
    throw new errors.TidingsError(reason, { file: cut.changelog.path });
}
async function planSelected(pkg, selection, options) {
    const { pushes, tags, commits } = reachOf(options);
    const { pendings } = selection;
    const isIdle = pendings.every(cut_pending/* isEmpty */.Im) && !options.version && !options.keep;
    const tagsOf = await (0,cut_selection/* tagReader */.uO)(pkg, isIdle ? [] : (await (0,tags_known/* knownTags */.$)(pkg, pushes)).published);
    const plan = await planCuts(selection, tagsOf, { ...options, commits });
    if (!plan && tags && options.version && options.deliver !== 'pull-request')
        requireNotLeftUntagged(pendings, tagsOf, options.version);
    return plan;
}
async function nothingToCut(selection) {
    const { pendings } = selection;
    await (0,cut_selection/* pointToMembers */.b8)(selection);
    const reason = pendings.every(cut_pending/* isEmpty */.Im)
        ? 'Nothing is pending: there are no fragments, and no text under Unreleased.'
        : 'No pending change calls for a new version. To release anyway, give the version.';
    return (0,prepare_result/* noCut */.Ct)(reason, pendings.flatMap(({ fragments }) => fragments.files));
}
async function inspectPlan(pkg, plan, options) {
    const pushesTags = reachOf(options).pushes && options.deliver !== 'pull-request';
    return inspectCut({ pkg, plan, push: pushesTags ? await (0,push_target/* pushOf */.y)(pkg, options.branch) : undefined });
}
async function deliverCut(pkg, plan, options) {
    const { pushes, tags, commits } = reachOf(options);
    if (options.dryRun)
        return { result: 'skipped', reason: 'This was a dry run.', changes: await (0,changing.carryOut)(pkg, plan.files) };
    if (plan.files.writes.length === 0 && !tags) {
        const reason = `No file changes in this layout. Release with "tidings tag ${plan.cuts[0]?.tag}".`;
        return { result: 'skipped', reason, changes: [] };
    }
    if (!commits)
        return { result: 'created', changes: await (0,changing.carryOut)(pkg, plan.files) };
    if (!pushes)
        return (0,commit_cut/* commitLocally */.aK)(pkg, plan, tags);
    const [remote, branch] = [await (0,address.openOrigin)(pkg), await (0,git_remote.requireBranch)(pkg.root, options.branch)];
    return options.deliver === 'push'
        ? (0,commit_cut/* pushCut */.x$)(pkg, plan, await (0,committer/* openCommitter */.D)(pkg, remote, options), branch)
        : (0,commit_cut/* commitLocally */.aK)(pkg, plan, true, { remote, branch });
}


/***/ }),

/***/ 9484:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: function() { return /* binding */ requireReadable; },
/* harmony export */   X2: function() { return /* binding */ sampleFragment; },
/* harmony export */   XS: function() { return /* binding */ requirePlainName; },
/* harmony export */   am: function() { return /* binding */ underFreeName; },
/* harmony export */   tF: function() { return /* binding */ changedComponents; },
/* harmony export */   wi: function() { return /* binding */ sampleFor; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4769);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1525);










const MOST_SAMPLE_PACKAGES = 20;
const MAIN_BRANCH = /^(?:main|master|trunk|develop(?:ment)?|dev|next)$/;
const NOT_ON_WINDOWS = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d) *(?:[./]|$)|[. ](?:\/|$)|[<>:"|?*\\]/i;
function requirePlainName(name, what) {
    if (/^[\p{L}\p{N}_+][\p{L}\p{N}_+. -]{0,99}$/u.test(name) && !name.includes('..'))
        return name;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`"${name}" cannot be ${what}. Use letters, digits and "-", and start with a letter or digit.`);
}
async function underFreeName(site, request, write) {
    const { root, hasGit } = site;
    const { id, number, text } = request;
    const checkedOut = hasGit ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.currentBranch)(root) : undefined;
    const branch = (checkedOut && !MAIN_BRANCH.test(checkedOut) && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(checkedOut)) || undefined;
    const words = branch ?? ((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(text) || 'change');
    const stem = id?.replace(/\.(?:md|json|ya?ml)$/, '') ??
        (number && !words.startsWith(`${number}-`) ? `${number}-${words}` : words);
    for (let attempt = 0;; attempt++) {
        const name = id !== undefined && attempt === 0 ? stem : `${stem}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(3).toString('hex')}`;
        const file = await write({ name, named: id !== undefined, attempt, branch });
        if (NOT_ON_WINDOWS.test(file.path)) {
            if (attempt === 0 && id === undefined)
                continue;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('Windows cannot check out a file of this name. Choose another.', { file: file.path });
        }
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.realLocation)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.confinedPath)(root, '', file.path)), { throwIfNoEntry: false }))
            return file;
    }
}
function requireReadable({ report }, scheme, { path, text, unfinished }) {
    const named = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, path);
    if (!named)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('The layout would ignore a file of this name. Choose another id.', { file: path });
    const found = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.noFragments)();
    (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.readFragment)(scheme, path, named, () => Buffer.from(text), found);
    for (const { severity, message } of found.problems) {
        if (severity === 'error')
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`The fragment was not written. ${message}`);
        report.warn(message, { file: path });
    }
    if (unfinished)
        report.warn(unfinished, { file: path });
}
function changedComponents({ components }, files) {
    const innermostFirst = [...(components?.folders ?? [])].sort(([, a], [, b]) => b.length - a.length);
    const changed = new Set(files.map((file) => innermostFirst.find(([, folder]) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.partsBelow)(folder, file))?.[0]));
    return components?.choices.filter((name) => changed.has(name)) ?? [];
}
function sampleComponents(scheme, changed) {
    const { components } = scheme;
    if (!components?.required)
        return [];
    const touched = changedComponents(scheme, changed).slice(0, components.several ? MOST_SAMPLE_PACKAGES : 1);
    return touched.length > 0 ? touched : [components.choices[0] ?? 'my-package'];
}
function isAllowed({ parse }, { path, text }) {
    return !(0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.quietly)(() => parse?.(text, path))?.some(({ error }) => error);
}
async function sampleFor(scheme, name, occasion) {
    const { text = _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER, author = 'Your Name', pullRequest = 123, repositoryUrl, changed = [] } = occasion;
    const [component, ...otherComponents] = sampleComponents(scheme, changed);
    const sampleOf = async (category) => {
        const fields = (scheme.fields?.(category) ?? []).filter(({ required }) => required);
        const draft = {
            ...{ category, text, name, named: false, attempt: 0, author, component, otherComponents, repositoryUrl },
            time: `${new Date().getFullYear()}-01-01T12:00:00Z`,
            reference: scheme.reference ? { kind: 'pull_request', number: String(pullRequest) } : undefined,
            fields: Object.fromEntries(fields.map(({ name, example }) => [name, example])),
            translations: Object.fromEntries((scheme.languages ?? []).slice(1).map((code) => [code, _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER])),
        };
        return { ...(await scheme.draft(draft)), draft };
    };
    for (const category of [occasion.category ?? [], (0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)].flat()) {
        const sample = await sampleOf(category);
        if (!(0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, sample.path)?.unchecked && isAllowed(scheme, sample))
            return sample;
    }
    return sampleOf((0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)[0] ?? { name: 'fixed', title: 'Fixed', bump: 'patch' });
}
function sampleFragment(scheme, name, text, author) {
    return sampleFor(scheme, name, { text, author });
}


/***/ }),

/***/ 2916:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: function() { return /* binding */ tagRefs; },
  S: function() { return /* binding */ withTags; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
;// CONCATENATED MODULE: ./.build/js/git/many-tags.js




const FEW = 8;
async function signsTags(root) {
    const settings = await (0,run.tryGit)(root, [
        'config',
        '--type=bool',
        '--get-regexp',
        '^tag\\.(gpgsign|forcesignannotated)$',
    ]);
    return / true$/m.test(settings ?? '');
}
async function createTagsAtOnce(root, tags) {
    const [{ commit = 'HEAD', env } = {}] = tags;
    const isPlain = (tag) => !tag.sign && !tag.force && (tag.commit ?? 'HEAD') === commit;
    if (tags.length <= FEW || !tags.every(isPlain) || (await signsTags(root)))
        return false;
    const object = await (0,run.git)(root, ['rev-parse', '--verify', `${commit}^{commit}`]);
    const tagger = await (0,run.git)(root, ['var', 'GIT_COMMITTER_IDENT'], { env });
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'tidings-'));
    try {
        const paths = tags.map(({ name, message }, index) => {
            const path = (0,external_node_path_.join)(folder, String(index));
            const head = `object ${object}\ntype commit\ntag ${(0,run.requireRefName)(name, 'tag')}\ntagger ${tagger}`;
            (0,external_node_fs_.writeFileSync)(path, `${head}\n\n${message}\n`);
            return `${path}\n`;
        });
        const hashing = ['hash-object', '-t', 'tag', '-w', '--no-filters', '--stdin-paths'];
        const ids = (await (0,run.git)(root, hashing, { input: paths.join('') })).split('\n');
        const updates = tags.map(({ name }, index) => `create refs/tags/${name}\0${ids[index]}\0`);
        await (0,run.git)(root, ['update-ref', '-z', '--stdin'], { input: updates.join('') });
        return true;
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./.build/js/git/tags.js
var git_tags = __webpack_require__(9247);
;// CONCATENATED MODULE: ./.build/js/git/tag-batch.js


const TAGS_AT_ONCE = 8;
const tagRefs = (tags) => tags.map(({ name }) => `refs/tags/${name}`);
async function withTags(root, tags, send) {
    const made = [];
    const make = async (tag) => {
        await (0,git_tags.createTag)(root, tag);
        made.push(tag.name);
    };
    try {
        if (await createTagsAtOnce(root, tags))
            made.push(...tags.map(({ name }) => name));
        for (let done = made.length; done < tags.length; done = made.length) {
            const outcomes = await Promise.allSettled(tags.slice(done, done + (done ? TAGS_AT_ONCE : 1)).map(make));
            for (const outcome of outcomes)
                if (outcome.status === 'rejected')
                    throw outcome.reason;
        }
        await send?.();
    }
    catch (error) {
        for (const name of made)
            await (0,git_tags.deleteTag)(root, name);
        throw error;
    }
}


/***/ }),

/***/ 4328:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: function() { return /* binding */ checkOutAgain; },
/* harmony export */   Nq: function() { return /* binding */ holdGitState; },
/* harmony export */   bY: function() { return /* binding */ uncommittedFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7027);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);




async function uncommittedFiles(root, except) {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
    const entries = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, args, { env: { GIT_OPTIONAL_LOCKS: '0' } })).split('\0').filter(Boolean);
    const files = new Map(entries.map((entry) => [entry.slice(3), !entry.startsWith('??')]));
    files.delete(except);
    return files;
}
async function checkOutAgain(root, paths) {
    if (paths.length === 0)
        return;
    await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['checkout-index', '--force', '--index', '-z', '--stdin'], { input: `${paths.join('\0')}\0` });
}
async function tagObjects(root) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['for-each-ref', '--format=%(refname) %(objectname) %(*objectname)', 'refs/tags']);
    const fields = rows.map((row) => row.split(' '));
    return new Map(fields.map(([ref = '', object = '', peeled]) => [ref, { object, commit: peeled || object }]));
}
async function holdTags(root) {
    const before = await tagObjects(root);
    return async (commits) => {
        const strays = [...(await tagObjects(root))].flatMap(([ref, { object, commit }]) => object !== before.get(ref)?.object && commits.includes(commit) ? ref : []);
        const lines = strays.map((ref) => (before.has(ref) ? `update ${ref} ${before.get(ref)?.object}` : `delete ${ref}`));
        if (strays.length > 0)
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['update-ref', '--stdin'], { input: `${lines.join('\n')}\n` });
        return strays.map((ref) => `the tag ${ref.slice('refs/tags/'.length)}`);
    };
}
async function holdGitState(root) {
    const [head, branch, restoreTags] = await Promise.all([(0,_run_js__WEBPACK_IMPORTED_MODULE_3__.commitOf)(root, 'HEAD'), (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.currentBranch)(root), holdTags(root)]);
    const index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['rev-parse', '--git-path', 'index']));
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(index, { throwIfNoEntry: false });
    const content = stats && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(index);
    const restoreIndex = async () => {
        if (!stats || !content)
            return void (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['read-tree', '--empty']));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(`${index}.tidings`, content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(`${index}.tidings`, stats.atime, stats.mtime);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(`${index}.tidings`, index);
    };
    return async () => {
        const now = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.commitOf)(root, 'HEAD');
        const made = now && now !== head ? await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['rev-list', now, ...(head ? [`^${head}`] : []), '--']) : [];
        const tags = await restoreTags([...made, head ?? '']);
        if ((await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.currentBranch)(root)) !== branch)
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, branch ? ['symbolic-ref', 'HEAD', `refs/heads/${branch}`] : ['update-ref', '--no-deref', 'HEAD', head ?? '']);
        if (now !== head)
            await (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .rewindTo */ .l1)(root, head);
        await restoreIndex();
        return [...(made[0] ? [`the commit ${made[0]}`] : []), ...tags];
    };
}


/***/ }),

/***/ 6933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   carryOut: function() { return /* binding */ carryOut; },
/* harmony export */   openForChanges: function() { return /* binding */ openForChanges; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(811);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5788);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8054);






async function openForChanges(options, arrival) {
    const pkg = await (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
    if ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.isFile)(pkg.root, _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL))
        await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).requireUncommittedJournal(pkg);
    const journal = (0,_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.readJournal)(pkg.root);
    if (!journal)
        return pkg;
    if (options.dryRun) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('An earlier run was interrupted. Run without --dry-run to finish it.', { file: _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL });
    }
    await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).recover(pkg, journal);
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
}
function carryOut({ root, options }, plan, transaction) {
    return options.dryRun ? (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_3__.describePlan)(root, plan) : (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.applyPlan)(root, plan, transaction);
}


/***/ })

};
;