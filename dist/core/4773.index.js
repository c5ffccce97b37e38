"use strict";
exports.id = 4773;
exports.ids = [4773];
exports.modules = {

/***/ 9197:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: function() { return /* binding */ hasCommands; },
/* harmony export */   Yp: function() { return /* binding */ isPullRequestRun; },
/* harmony export */   d1: function() { return /* binding */ runCommand; },
/* harmony export */   h9: function() { return /* binding */ shownCommand; }
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _git_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3233);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3904);
/* harmony import */ var _text_command_line_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9185);
/* harmony import */ var _text_redact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1374);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);









const LOCAL_PROGRAMS = ['node_modules/.bin', '.venv/bin', '.venv/Scripts'];
const SHOWN_OUTPUT = 4000;
const LAST_OUTPUT_MS = 300;
const SIGNALS = ['SIGINT', 'SIGTERM'];
async function hasCommands(pkg) {
    if (pkg.settings['before-commit']?.length || pkg.settings['cut-with'])
        return true;
    return (await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_4__.schemeOf)(pkg).catch(() => undefined))?.cutting.by === 'tool';
}
function isPullRequestRun() {
    return /^(?:pull_request|merge_group$)/.test(process.env.GITHUB_EVENT_NAME ?? '');
}
function localFolders({ root, base, options }) {
    const folders = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, base)];
    for (let depth = base ? base.split('/').length : 0; depth > 0; depth--)
        folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folders.at(-1) ?? root));
    return [...folders, ...(options.workspace ? [options.workspace] : [])].flatMap((folder) => LOCAL_PROGRAMS.map((programs) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, programs)));
}
function environmentOf({ home, values, needsToken }) {
    const { token, toolToken = token } = home.options;
    const kept = Object.entries((0,_git_secrets_js__WEBPACK_IMPORTED_MODULE_7__.environmentWithoutTokens)(toolToken)).map(([name, value]) => [
        name,
        name.toUpperCase() === 'PATH' ? [...localFolders(home), value].join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) : value,
    ]);
    return {
        ...Object.fromEntries(kept),
        TIDINGS_VERSION: values.version,
        TIDINGS_TAG: values.tag,
        TIDINGS_PACKAGE: values.package,
        ...(needsToken && toolToken && { GITHUB_TOKEN: toolToken }),
    };
}
function shownCommand({ line, values }) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.fill)(line, values);
}
async function spawned(command, program, args) {
    const { default: spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 2481, 23));
    const cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(command.home.root, command.home.base);
    const child = spawn(program, args, { cwd, env: environmentOf(command), stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
        stream?.setEncoding('utf8').on('data', (text) => {
            output = (output + text).slice(-SHOWN_OUTPUT);
        });
    }
    let interrupted = false;
    const pass = (signal) => {
        interrupted = true;
        child.kill(signal);
    };
    for (const signal of SIGNALS)
        process.once(signal, pass);
    try {
        const closed = new Promise((done) => child.once('close', done));
        const [code] = await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(child, 'exit');
        await Promise.race([closed, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(LAST_OUTPUT_MS)]);
        return { code: interrupted ? null : code, output };
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, pass);
        for (const stream of [child.stdout, child.stderr])
            stream?.destroy();
    }
}
async function runCommand(command) {
    const { line, home, values, install = 'Install it, or correct the command in tidings.toml.' } = command;
    const shown = shownCommand(command);
    if (isPullRequestRun())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${shown}" is never run on a pull request event. Release on a push, or by hand.`);
    const [program = '', ...args] = ((0,_text_command_line_js__WEBPACK_IMPORTED_MODULE_8__.wordsOf)(line) ?? []).map((word) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.fill)(word, values));
    home.report.info(`Running ${shown}`);
    const { code, output } = await spawned(command, program, args).catch((error) => {
        const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__.errorCode)(error) === 'ENOENT' ? 'is not installed' : `could not be started (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__.messageOf)(error)})`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${program}" ${cause}, so nothing was changed. ${install}`);
    });
    if (code === 0)
        return;
    const ending = code === null ? 'was interrupted' : `failed with exit code ${code}`;
    const said = output.trim() && ` It said:\n${(0,_text_redact_js__WEBPACK_IMPORTED_MODULE_5__/* .forLog */ .I)(output.trim(), environmentOf(command).GITHUB_TOKEN ?? home.options.token)}`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${shown}" ${ending}, so everything was undone.${said}`);
}


/***/ }),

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

/***/ 1309:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ openCommitter; }
/* harmony export */ });
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8811);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6081);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8261);
/* harmony import */ var _repository_connection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6070);







function crediting(commit, self) {
    const { name, email } = commit.author;
    if (email === self.email || name.endsWith('[bot]'))
        return commit;
    return { ...commit, message: `${commit.message.trimEnd()}\n\nCo-authored-by: ${name} <${email}>` };
}
async function throughApi(pkg, remote, identity, { token, apiUrl, serverUrl }) {
    const { root } = remote;
    const github = await (0,_repository_connection_js__WEBPACK_IMPORTED_MODULE_6__.connectTo)(pkg, { token, apiUrl, serverUrl });
    const { copyCommit, moveBranch } = await __webpack_require__.e(/* import() */ 6589).then(__webpack_require__.bind(__webpack_require__, 6589));
    const { explained } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 8512));
    const self = (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.personOf)(await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['var', 'GIT_AUTHOR_IDENT'], { env: identity }));
    const send = (branch, move) => {
        const calls = async () => {
            let [from, copy] = [await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.readCommit)(root, move.base), move.base];
            for (const id of await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, [
                'rev-list',
                '--reverse',
                '--first-parent',
                `${move.base}..${move.commit}`,
                '--',
            ])) {
                const commit = await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.readCommit)(root, id);
                copy = await copyCommit(github, root, crediting(commit, self), from, copy);
                from = commit;
            }
            await moveBranch(github, branch, { seen: move.seen, commit: copy, force: move.force });
            return copy;
        };
        const otherServers = ' Only GitHub has these calls. Elsewhere use "commit-with: git".';
        return explained("commit through GitHub's API", '"contents: write"', calls, otherServers);
    };
    return {
        remote,
        signature: { identity, unsigned: true },
        carriesTags: false,
        advance: async (branch, commit) => {
            const seen = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchBranch)(remote, branch);
            if (!(await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_4__.isAncestor)(root, seen, commit)))
                throw new _git_refusals_js__WEBPACK_IMPORTED_MODULE_1__.BranchMoved();
            const copy = await send(branch, { seen, base: seen, commit, force: false });
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchBranch)(remote, branch);
            return copy;
        },
        replace: (branch, seen, commit, base) => send(branch, { seen, base, commit, force: true }),
    };
}
async function openCommitter(pkg, remote, options) {
    const identity = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .botIdentity */ .CC)(remote.root);
    if (options.commitWith === 'api')
        return throughApi(pkg, remote, identity, options);
    return {
        remote,
        signature: { identity },
        carriesTags: true,
        advance: async (branch, commit, tagRefs = []) => {
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.push)(remote, [`${commit}:${(0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.branchRef)(branch)}`, ...tagRefs]);
            return commit;
        },
        replace: (branch, seen, commit) => (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.replaceBranch)(remote, branch, seen, commit).then(() => commit),
    };
}


/***/ }),

/***/ 4773:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FEED_COMMIT: function() { return /* binding */ FEED_COMMIT; },
/* harmony export */   pushFeeds: function() { return /* binding */ pushFeeds; }
/* harmony export */ });
/* harmony import */ var _feed_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4654);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(811);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7027);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6081);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8261);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6652);
/* harmony import */ var _branch_tip_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3213);
/* harmony import */ var _committer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1309);










const FEED_COMMIT = 'Refresh the release feeds';
async function commitAndPush(pkg, committer, branch, choices) {
    const { root } = pkg;
    const plan = await (0,_feed_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planFeeds */ .n)(pkg, choices);
    const { paths } = plan;
    let pushed;
    const afterwards = async () => {
        const tree = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .treeWith */ .p6)(root, paths);
        if (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_6__.haveSameFiles)(root, 'HEAD', tree))
            return;
        pushed = await committer.advance(branch, await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .commitTree */ .SC)(root, { tree, message: FEED_COMMIT }, committer.signature));
    };
    const written = await (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.applyPlan)(root, plan, { afterwards });
    if (!pushed)
        return { paths, changes: [] };
    await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .settleOn */ .Rv)(root, pushed, paths);
    return { paths, changes: written.length > 0 ? written : paths.map((path) => ({ path, action: 'update' })) };
}
async function pushFeeds(pkg, choices) {
    const { root } = pkg;
    (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.requireGit)(pkg);
    await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_5__.requireNothingUnderWay)(root);
    const branch = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_3__.requireBranch)(root, choices.branch);
    const committer = await (0,_committer_js__WEBPACK_IMPORTED_MODULE_9__/* .openCommitter */ .D)(pkg, await (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_7__.openOrigin)(pkg), choices);
    const portable = { ...choices, paths: choices.paths?.map((path) => (0,_branch_tip_js__WEBPACK_IMPORTED_MODULE_8__/* .portablePath */ .T9)(pkg, path)) };
    return (0,_branch_tip_js__WEBPACK_IMPORTED_MODULE_8__/* .untilItHolds */ .Av)(pkg, async () => {
        const tip = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_3__.fetchBranch)(committer.remote, branch, true);
        return (0,_branch_tip_js__WEBPACK_IMPORTED_MODULE_8__/* .inSecondCheckout */ ._z)(pkg, tip, (current) => commitAndPush(current, committer, branch, portable));
    });
}


/***/ }),

/***/ 7027:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: function() { return /* binding */ botIdentity; },
/* harmony export */   Rv: function() { return /* binding */ settleOn; },
/* harmony export */   SC: function() { return /* binding */ commitTree; },
/* harmony export */   aL: function() { return /* binding */ ordinaryCommit; },
/* harmony export */   c8: function() { return /* binding */ requireCommitted; },
/* harmony export */   l1: function() { return /* binding */ rewindTo; },
/* harmony export */   p6: function() { return /* binding */ treeWith; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5788);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6579);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5545);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8261);
/* harmony import */ var _worktree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5231);









const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' };
async function botIdentity(root) {
    const configured = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['-c', 'user.useConfigOnly=true', 'var', 'GIT_COMMITTER_IDENT']);
    const pairs = ['AUTHOR', 'COMMITTER'].flatMap((role) => Object.entries(BOT).map(([key, value]) => [`GIT_${role}_${key}`, value]));
    return configured ? {} : Object.fromEntries(pairs);
}
function treeWith(root, paths, edits) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .withScratchIndex */ .L)(root, paths, edits, (env) => (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['write-tree', '--missing-ok'], { env }));
}
async function commitTree(root, { tree, message, parent = 'HEAD' }, { identity, unsigned }) {
    const signing = !unsigned && (await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.isSwitchedOn)(root, 'commit.gpgSign')) ? ['-S'] : [];
    const options = { input: `${message}\n`, env: identity };
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['commit-tree', ...signing, '-p', parent, tree], options).catch(_signing_js__WEBPACK_IMPORTED_MODULE_5__.withSigningAdvice);
}
function ordinaryCommit(root, paths, message, edits) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .withScratchIndex */ .L)(root, paths, edits, async (env) => {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['commit', '--quiet', '--file=-'], { input: `${message}\n`, env }).catch(_signing_js__WEBPACK_IMPORTED_MODULE_5__.withSigningAdvice);
        const committed = (await (0,_trees_js__WEBPACK_IMPORTED_MODULE_7__.changedEntries)(root, 'HEAD')).map(({ path }) => path);
        if (committed.every((path) => path === _files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL)) {
            await rewindTo(root, await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['rev-parse', '--verify', '--quiet', 'HEAD^']));
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError("A git hook took the release's changes out of the commit. Check the pre-commit hook.");
        }
        if (committed.includes(_files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL)) {
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['update-index', '--force-remove', _files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL], { env });
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, [..._worktree_js__WEBPACK_IMPORTED_MODULE_8__/* .NO_HOOKS */ .Z4, 'commit', '--quiet', '--amend', '--no-edit'], { env });
        }
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['rev-parse', 'HEAD']);
    });
}
async function rewindTo(root, commit) {
    await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['update-ref', ...(commit ? ['HEAD', commit] : ['-d', 'HEAD'])]);
}
async function settleOn(root, commit, paths) {
    const gone = paths.filter((path) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path)));
    const input = (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .nulSeparated */ .$)([...new Set([...(await (0,_trees_js__WEBPACK_IMPORTED_MODULE_7__.changedEntries)(root, commit)).map(({ path }) => path), ...gone])]);
    await rewindTo(root, commit);
    if (input)
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['reset', '--quiet', commit, '--pathspec-from-file=-', '--pathspec-file-nul'], { input });
}
async function requireCommitted(root, folder, files) {
    const committed = new Set((await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['ls-tree', '-r', '-z', '--name-only', 'HEAD', '--', folder]))?.split('\0'));
    const file = files.find((path) => !committed.has(path));
    if (file)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('This fragment is not committed, so the tag would not hold it. Commit it first.', { file });
}


/***/ }),

/***/ 8431:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ noteLocalEdits; },
/* harmony export */   d: function() { return /* binding */ withoutLocalEdits; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _merge_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9918);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);





async function storeFiles(root, paths) {
    if (paths.length === 0)
        return [];
    const input = paths.map((path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`).join('');
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['-c', 'core.safecrlf=false', 'hash-object', '-w', '--stdin-paths'], { input });
}
async function unwatchedAmong(root, paths) {
    const rows = paths.size > 0 ? await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['ls-files', '-z', '-v']) : [];
    return rows.flatMap((row) => (!row.startsWith('H') && paths.has(row.slice(2)) ? row.slice(2) : []));
}
async function noteLocalEdits(root, guarded, report) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']);
    const pathsWith = (status) => rows.flatMap((row) => (status.test(row) ? row.slice(3) : []));
    const modified = pathsWith(/^(?:M|[^A]M)/);
    const paths = [...modified.filter((path) => guarded.has(path)), ...(await unwatchedAmong(root, guarded))].filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path), { throwIfNoEntry: false })?.isFile());
    const blobs = await storeFiles(root, paths);
    return {
        edited: new Map(paths.map((path, index) => [path, blobs[index] ?? ''])),
        modified,
        removed: pathsWith(/^(?:D|.D)/),
        untracked: pathsWith(/^(?:[?A]|.A)/).filter((path) => guarded.has(path)),
        goesInWhole: (path) => !guarded.has(path),
        report,
    };
}
async function withoutLocalEdits(root, committed, before) {
    const { path } = committed;
    const [after = ''] = await storeFiles(root, [path]);
    const blob = await (0,_merge_text_js__WEBPACK_IMPORTED_MODULE_3__/* .carryOver */ .Y)(root, committed.blob, before, after);
    if (blob)
        return { ...committed, blob };
    const reason = 'Your uncommitted edits touch what the release changes in this file. Commit or stash them.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(reason, { file: path });
}


/***/ }),

/***/ 9918:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ carryOver; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7046);




const BY_LINE = { split: (text) => text, join: (text) => text };
const BY_WORD = {
    split: (text) => text.replace(/[\w.+-]+|[\s\S]/g, (word) => `${word === '\n' ? '' : word}\n`),
    join: (text) => text.replace(/([^\n]*)\n/g, (_line, word) => word || '\n'),
};
function merged(root, texts) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__.withScratchFolder)(async (folder) => {
        for (const grain of [BY_LINE, BY_WORD]) {
            const files = texts.map((text, index) => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`), grain.split(text.toString('latin1')), 'latin1');
                return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`);
            });
            try {
                const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.gitBytes)(root, ['merge-file', '--stdout', ...files]);
                return Buffer.from(grain.join(result.toString('latin1')), 'latin1');
            }
            catch (error) {
                if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_2__.GitError) || !/^<{7} |binary files/m.test(error.output))
                    throw error;
            }
        }
        return undefined;
    });
}
async function carryOver(root, ...blobs) {
    const input = await merged(root, await Promise.all(blobs.map((blob) => (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.gitBytes)(root, ['cat-file', 'blob', blob]))));
    return input && (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['hash-object', '-w', '--stdin'], { input });
}


/***/ }),

/***/ 5545:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ nulSeparated; },
/* harmony export */   L: function() { return /* binding */ withScratchIndex; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _local_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7046);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8261);






const nulSeparated = (entries) => entries.map((entry) => `${entry}\0`).join('');
async function asGitSpells(root, paths, tracked) {
    const spellings = new Map([...tracked.keys()].map((path) => [path.toLowerCase(), path]));
    const respelt = paths.map((path) => (tracked.has(path) ? path : (spellings.get(path.toLowerCase()) ?? path)));
    const differs = respelt.some((path, index) => path !== paths[index]);
    return differs && (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.isSwitchedOn)(root, 'core.ignoreCase')) ? respelt : paths;
}
async function ignoredAmong(root, paths) {
    if (paths.length === 0)
        return [];
    const options = { input: nulSeparated(paths.map((path) => `./${path}`)), env: { GIT_LITERAL_PATHSPECS: '0' } };
    try {
        return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['check-ignore', '-z', '--stdin'], options)).map((path) => path.slice(2));
    }
    catch (error) {
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError && error.output === '')
            return [];
        throw error;
    }
}
async function sortOut(root, paths, tracked, { edited, untracked, goesInWhole, report }) {
    const [whole, parts] = [[], []];
    const newcomers = paths.filter((path) => !tracked.has(path) && !goesInWhole(path));
    const [ignored, strays] = [new Set(await ignoredAmong(root, newcomers)), new Set(untracked)];
    for (const path of paths.filter((path) => !ignored.has(path))) {
        const [entry, before, exists] = [tracked.get(path), edited.get(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path))];
        if (exists && strays.has(path)) {
            report.warn('This file was updated, but git does not hold it yet, so it stays out of the commit.', {
                file: path,
            });
        }
        else if (exists && entry && before && before !== entry.blob) {
            parts.push(await (0,_local_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutLocalEdits */ .d)(root, entry, before));
            report.info(`Your uncommitted edits to ${path} stay on disk, and out of the commit.`);
        }
        else
            whole.push(path);
    }
    return { whole, parts };
}
function withScratchIndex(root, changed, edits, work) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_4__.withScratchFolder)(async (folder) => {
        const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'index') };
        const real = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['rev-parse', '--git-path', 'index']));
        const [head] = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['rev-list', '--max-count=1', '--ignore-missing', 'HEAD', '--']);
        if (head && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(real))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(real, env.GIT_INDEX_FILE, { preserveTimestamps: true });
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['read-tree', ...(head ? ['--reset', head] : ['--empty'])], { env });
        const tracked = new Map((head ? await (0,_trees_js__WEBPACK_IMPORTED_MODULE_5__.entriesOf)(root, head) : []).map((entry) => [entry.path, entry]));
        const paths = await asGitSpells(root, [...new Set([...changed, ...(edits?.removed ?? [])])], tracked);
        const { whole, parts } = head && edits ? await sortOut(root, paths, tracked, edits) : { whole: paths, parts: [] };
        const entries = [...whole.flatMap((path) => tracked.get(path) ?? []), ...parts];
        const rows = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}`);
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['update-index', '-z', '--index-info'], { input: nulSeparated(rows), env });
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], {
            input: nulSeparated(whole),
            env,
        });
        return work(env);
    });
}


/***/ }),

/***/ 5231:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YR: function() { return /* binding */ visit; },
/* harmony export */   Z4: function() { return /* binding */ NO_HOOKS; },
/* harmony export */   _u: function() { return /* binding */ withWorktree; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6701);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7046);




const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];
async function withWorktree(root, commit, work) {
    const credentials = (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.credentialsOf)(root);
    try {
        return await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__.withScratchFolder)(async (parent) => {
            const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(parent, 'tip');
            const env = { ...credentials, GIT_LFS_SKIP_SMUDGE: '1' };
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [...NO_HOOKS, 'worktree', 'add', '--quiet', '--detach', folder, commit], { env });
            (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.useCredentials)(folder, credentials);
            return work(folder).finally(() => (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.useCredentials)(folder, undefined));
        });
    }
    finally {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['worktree', 'prune']);
    }
}
async function visit(root, commit) {
    const branch = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.currentBranch)(root);
    const home = branch ? ['--no-guess', branch] : ['--detach', await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-parse', 'HEAD'])];
    const move = [...NO_HOOKS, 'switch', '--quiet', '--no-overwrite-ignore', '--no-recurse-submodules'];
    if ((await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, [...move, '--detach', commit])) === undefined)
        return undefined;
    return () => (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [...move, ...home]);
}


/***/ })

};
;