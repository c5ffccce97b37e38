"use strict";
exports.id = 1925;
exports.ids = [1925];
exports.modules = {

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


/***/ }),

/***/ 1925:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recover: function() { return /* binding */ recover; },
/* harmony export */   requireUncommittedJournal: function() { return /* binding */ requireUncommittedJournal; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(811);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5788);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7027);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);
/* harmony import */ var _git_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9247);
/* harmony import */ var _git_working_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4328);







const MOST_NAMED = 10;
async function requireUncommittedJournal({ root, hasGit }) {
    const names = hasGit ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['ls-tree', '-z', '--name-only', 'HEAD']) : undefined;
    if (!names?.toLowerCase().split('\0').includes(_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL))
        return;
    const reason = `This journal came with a commit, so it is not followed. Run "git rm ${_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL}", and commit that.`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(reason, { file: _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL });
}
async function finish({ root, report }, { head, tags, files }, isUntouched) {
    const commit = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.commitOf)(root, 'HEAD');
    if (tags && commit && isUntouched && (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.commitOf)(root, 'HEAD^')) === head) {
        const made = new Set((await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_5__.localTags)(root)).map(({ name }) => name));
        for (const tag of tags.list)
            if (!made.has(tag.name))
                await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_5__.createTag)(root, { ...tag, commit });
        await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .settleOn */ .Rv)(root, commit, files.map(({ path }) => path));
        report.warn('An earlier run was interrupted after its commit. It is now finished in this checkout. If it had not pushed yet, push the commit and its tags.');
    }
    else {
        report.warn('An earlier run was interrupted after its commit. If its tag is missing, run "tidings tag".');
    }
    (0,_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.removeJournal)(root);
}
async function dropLooseTags({ root }, { tags }) {
    if (!tags?.parent)
        return;
    const names = new Set(tags.list.map(({ name }) => name));
    const planned = (await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_5__.localTags)(root)).filter(({ name }) => names.has(name));
    const commit = planned[0]?.commit;
    if (!commit || commit === (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.commitOf)(root, 'HEAD')) || (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.commitOf)(root, `${commit}^`)) !== tags.parent)
        return;
    for (const tag of planned)
        if (tag.commit === commit)
            await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_5__.deleteTag)(root, tag.name);
}
async function requireNoLeftovers({ root }, { uncommitted }) {
    if (!uncommitted)
        return;
    const known = new Set(uncommitted);
    const paths = [...(await (0,_git_working_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .uncommittedFiles */ .bY)(root, _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL)).keys()].filter((path) => !known.has(path));
    if (paths.length === 0)
        return;
    const named = paths.slice(0, MOST_NAMED).join(', ') + (paths.length > MOST_NAMED ? ' and more' : '');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`An earlier run was interrupted while a command ran. Its own changes were undone, but these files have changed too: ${named}. Put back what the command changed, and run again.`);
}
async function recover(pkg, journal) {
    const { root, report } = pkg;
    const states = journal.files.map((file) => (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.stateOf)(root, file));
    if (journal.head && !states.includes('old') && journal.head !== (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.commitOf)(root, 'HEAD')))
        return finish(pkg, journal, !states.includes('edited'));
    const edited = journal.files[states.indexOf('edited')];
    if (edited) {
        const when = journal.uncommitted
            ? 'by a command of a run that was interrupted, or since'
            : 'after a run was interrupted';
        const reason = `This file was edited ${when}. Undo the edit and run again, or finish by hand and delete ${_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL}, which holds each file's earlier text.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(reason, { file: edited.path });
    }
    await dropLooseTags(pkg, journal);
    (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.undo)(root, journal);
    await requireNoLeftovers(pkg, journal);
    report.info('An earlier run was interrupted. Its changes were undone, and this run starts afresh.');
}


/***/ })

};
;