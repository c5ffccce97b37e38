"use strict";
exports.id = 7802;
exports.ids = [7802];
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

/***/ 8230:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ positionOf; },
/* harmony export */   x: function() { return /* binding */ catchUp; }
/* harmony export */ });
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5350);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5545);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6081);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8261);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5231);
/* harmony import */ var _commit_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1179);
/* harmony import */ var _push_feeds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4773);








async function positionOf(remote, branch) {
    const head = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.git)(remote.root, ['rev-parse', 'HEAD']);
    const tip = (await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.remoteTip)(remote, branch)) ? await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.fetchBranch)(remote, branch) : head;
    return { head, tip, isBehind: tip !== head && (await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_3__.isAncestor)(remote.root, head, tip)) };
}
async function wasPushedByRun(remote, { id, parents: [parent = ''], message }, deliver) {
    if (message.trim() === _push_feeds_js__WEBPACK_IMPORTED_MODULE_7__.FEED_COMMIT)
        return true;
    const marks = (0,_commit_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .marksOf */ .Ok)(message);
    if (!marks || marks.builtOn || marks.fingerprint !== (await (0,_commit_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprintOf */ .ax)(remote.root, parent, id)))
        return false;
    if (marks.pushedOn)
        return marks.pushedOn === parent;
    return deliver === 'push' && [...(await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.remoteTagCommits)(remote)).values()].includes(id);
}
async function catchUp(remote, branch, deliver) {
    const { root, env } = remote;
    const tip = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.fetchBranch)(remote, branch);
    const head = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.git)(root, ['rev-parse', 'HEAD']);
    let reached = head;
    const ahead = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.gitList)(root, ['rev-list', '--reverse', '--first-parent', tip, '^HEAD', '--']);
    for (const id of ahead) {
        const commit = await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_4__.readCommit)(root, id);
        if (commit.parents[0] !== reached || !(await wasPushedByRun(remote, commit, deliver)))
            break;
        reached = id;
    }
    if (reached !== head) {
        const input = (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .$)((await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_4__.changedEntries)(root, head, reached)).map(({ path }) => path));
        await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.git)(root, ['update-index', '--add', '--remove', '--ignore-skip-worktree-entries', '-z', '--stdin'], {
            input,
        });
        await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.git)(root, [..._git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOOKS */ .Z4, 'merge', '--quiet', '--ff-only', '--no-verify-signatures', reached], { env });
    }
    return { head: reached, tip, isBehind: ahead.length > 0 && reached !== tip };
}


/***/ }),

/***/ 957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ cutNotFound; },
/* harmony export */   v: function() { return /* binding */ commitToTag; }
/* harmony export */ });
/* harmony import */ var _cut_pending_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7827);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _cut_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6396);




async function cutNotFound(notes) {
    const way = (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_2__.isShallow)(notes.source.pkg.root)) ? 'Check out with "fetch-depth: 0"' : 'Commit it';
    return {
        cause: `The commit that added ${notes.section.label.version} was not found.`,
        fix: `${way}, or tag that commit by hand.`,
    };
}
async function hasPendingCommits(pkg) {
    return pkg.settings['from-commits'] === true && (await (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_0__/* .pendingOf */ .lc)(pkg)).commits.length > 0;
}
async function commitToTag(notes, unattended, remote) {
    const { source, section } = notes;
    const { root, report } = source.pkg;
    const { version } = section.label;
    const head = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-parse', 'HEAD']);
    const wantsCut = unattended && ((await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPendingWork */ .Zd)(source, head)) || (await hasPendingCommits(source.pkg)));
    const cut = await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_3__/* .findCut */ .Ik)(notes, remote).catch((error) => {
        if (wantsCut || !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError))
            throw error;
        return undefined;
    });
    if (wantsCut && !cut && source.path) {
        const { cause, fix } = await cutNotFound(notes);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`${cause} ${fix}`, (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(notes));
    }
    if (!cut || cut.commit === head)
        return head;
    if (wantsCut) {
        report.info(`Changes have landed since ${version}, so the tag goes on ${cut.commit}, which cut it.`);
        return cut.commit;
    }
    const message = `${version} was cut in ${cut.commit.slice(0, 12)}, and the tag goes on a later commit. To tag that one, check it out first.`;
    report.warn(message, (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(notes));
    return head;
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

/***/ 3670:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: function() { return /* binding */ makeTag; },
/* harmony export */   Bz: function() { return /* binding */ requireNotWithdrawn; },
/* harmony export */   b4: function() { return /* binding */ handTagging; },
/* harmony export */   pw: function() { return /* binding */ requireCleanCheckout; }
/* harmony export */ });
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2634);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7027);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8811);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6081);
/* harmony import */ var _git_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9247);
/* harmony import */ var _catch_up_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8230);
/* harmony import */ var _cut_history_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6396);










const MOST_COMMANDS_SHOWN = 5;
async function requireCleanCheckout(root) {
    await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_6__.requireNothingUnderWay)(root);
    const [file] = await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_6__.changedTrackedFiles)(root);
    if (file)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('This file has uncommitted changes, which the tag would not hold. Commit or stash them.', {
            file,
        });
}
async function requireNotWithdrawn(notes, remote) {
    const branch = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.currentBranch)(remote.root);
    const position = branch ? await (0,_catch_up_js__WEBPACK_IMPORTED_MODULE_8__/* .positionOf */ .d)(remote, branch) : undefined;
    if (position?.isBehind && (await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .isWithdrawnBy */ .QC)(notes, position.head, position.tip)))
        throw new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.NoSection(`${notes.section.label.version} is not tagged, since ${branch} has reverted or yanked it.`);
}
function handTagging(tags) {
    const commands = tags
        .slice(0, MOST_COMMANDS_SHOWN)
        .map(({ name, commit }) => `"git push origin ${commit}:refs/tags/${name}"`);
    const others = tags.slice(MOST_COMMANDS_SHOWN).map(({ name, commit }) => `${name} on ${commit.slice(0, 12)}`);
    const more = others.length > 0 ? ` Do the same for ${others.join(', ')}.` : '';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`GitHub refused the tag, because a workflow file was edited after the commit that it marks, and this token lacks the Workflows permission. Tag that commit by hand with ${commands.join(' and ')}, and run again.${more}`);
}
async function makeTag(root, { facts, isLocal, remote }, commit, options) {
    const { force, sign, unattended } = options;
    const { tag: name, message } = facts;
    const ref = `refs/tags/${name}`;
    const earlier = isLocal ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.git)(root, ['rev-parse', ref]) : undefined;
    const env = unattended ? await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .botIdentity */ .CC)(root) : undefined;
    if (!isLocal || force)
        await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_7__.createTag)(root, { name, message, commit, sign, force, env });
    try {
        if (remote)
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_4__.push)(remote, [force ? `+${ref}` : ref]);
    }
    catch (error) {
        const tagged = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.git)(root, ['rev-parse', `${ref}^{commit}`]);
        await (earlier ? (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.git)(root, ['update-ref', ref, earlier]) : (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_7__.deleteTag)(root, name));
        throw error instanceof _git_refusals_js__WEBPACK_IMPORTED_MODULE_3__.WorkflowsDiffer ? handTagging([{ name, commit: tagged }]) : error;
    }
}


/***/ }),

/***/ 4805:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rw: function() { return /* binding */ newestFinished; },
/* harmony export */   SM: function() { return /* binding */ withoutThoseOut; },
/* harmony export */   aH: function() { return /* binding */ newestVersions; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4641);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);
/* harmony import */ var _repository_declared_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8309);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6411);
/* harmony import */ var _repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(953);
/* harmony import */ var _repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5264);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(908);
/* harmony import */ var _cut_history_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6396);
/* harmony import */ var _other_branches_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1540);













class NotReady extends _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.NoSection {
}
async function newestCutPage(newest, tags) {
    const { source, section } = newest;
    const { version } = section.label;
    const declared = (0,_repository_declared_version_js__WEBPACK_IMPORTED_MODULE_5__.declaredVersion)(source.pkg)?.value;
    if ((0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.tagsByVersion)(tags)(version) || (declared && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_9__.compareVersions)((0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.withoutV)(declared), version) === 0))
        return newest;
    if (declared && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_9__.compareVersions)((0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.withoutV)(declared), version) < 0 && (await (0,_repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_7__.hasVersion)(source.pkg, declared)))
        return (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_6__.findNotes)(source.pkg, declared, 'tagging');
    const reason = `${source.path} may be a draft, since no version file holds ${version}, so it is not tagged.`;
    throw new NotReady(reason);
}
async function newestFinished(pkg, tags = []) {
    const newest = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_6__.findNotes)(pkg, undefined, 'tagging');
    const notes = newest.section.wholePage ? await newestCutPage(newest, tags) : newest;
    const { source, section } = notes;
    if (!(0,_changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_2__.looksUnfinished)(source.outline, section) && !(0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.isYanked)(section.heading.text))
        return notes;
    throw new NotReady(`The newest section, "${section.heading.text}", is unfinished or yanked, so it is not tagged.`);
}
async function objectionTo(notes, tags) {
    const { pkg, path } = notes.source;
    const { version } = notes.section.label;
    const declared = (0,_repository_declared_version_js__WEBPACK_IMPORTED_MODULE_5__.declaredVersion)(pkg);
    if (!declared || !path || pkg.settings['version-files'])
        return undefined;
    const held = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.withoutV)(declared.value);
    const reason = `${version} is not tagged, since the version ${declared.why} is`;
    if ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_9__.compareVersions)(held, version) > 0)
        return (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.tagsByVersion)(tags)(held) && `${reason} ${held}, which is later and has its tag.`;
    const previous = (0,_other_branches_js__WEBPACK_IMPORTED_MODULE_12__/* .previousVersion */ .CO)(notes);
    return previous && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_9__.compareVersions)(held, previous) === 0
        ? `${reason} still ${held}. Raise it to release.`
        : undefined;
}
async function newestVersions(packages, tagsOf, published) {
    const found = new Map();
    for (const pkg of packages) {
        if ((await (0,_repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_7__.notesFilesOf)(pkg)).length === 0)
            continue;
        const tags = tagsOf(pkg);
        const notes = await newestFinished(pkg, tags).catch((error) => {
            if (!(error instanceof _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.NoSection))
                throw error;
            if (error instanceof NotReady)
                pkg.report.info(error.message);
            return undefined;
        });
        if (!notes)
            continue;
        const { source, section } = notes;
        const { version } = section.label;
        const tag = (0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__.requireRefName)((0,_repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_8__.tagName)(pkg, version, tags, source.outline, 'v'), 'tag');
        const commit = published.get(tag);
        const objection = commit ? undefined : await objectionTo(notes, tags);
        if (objection) {
            pkg.report.info(objection);
            continue;
        }
        const place = source.path ? `${source.path}:${section.heading.line}` : tag;
        found.set(place, { pkg, notes, version, tag, commit });
    }
    return [...found.values()];
}
async function withoutThoseOut(remote, versions, published) {
    const nameless = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.tagsByVersion)([...published.keys()].flatMap((name) => {
        const parts = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.parseTag)(name);
        return parts && !parts.name ? { ...parts, name } : [];
    }));
    const left = [];
    for (const newest of versions) {
        const { pkg, notes, version, tag } = newest;
        const other = newest.commit || !(0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_10__.parseTag)(tag)?.name ? undefined : nameless(version)?.name;
        const commit = other && published.get(other);
        if (commit)
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_3__.fetchCommit)(remote, commit);
        if (commit && (await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_11__/* .isCutIn */ .Qj)(notes, commit)))
            pkg.report.info(`${tag} is not tagged, since that version is out as ${other}.`);
        else
            left.push(newest);
    }
    return left;
}


/***/ }),

/***/ 1540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: function() { return /* binding */ previousVersion; },
/* harmony export */   Hb: function() { return /* binding */ isCutTwice; },
/* harmony export */   T$: function() { return /* binding */ signOfBackport; }
/* harmony export */ });
/* unused harmony export otherVersions */
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6592);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6000);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2116);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(119);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(798);
/* harmony import */ var _versions_prerelease_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5603);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(908);
/* harmony import */ var _cut_history_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6396);










function otherVersions({ source, section }) {
    const { name, version } = section.label;
    return (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)(source.outline).flatMap(({ label }) => label.name === name && label.version !== version ? label.version : []);
}
function previousVersion(notes) {
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.highestVersion)(otherVersions(notes).filter((other) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.compareVersions)(other, notes.section.label.version) < 0));
}
function versionThatEndedSeries(notes) {
    const [versions, previous] = [otherVersions(notes), previousVersion(notes)];
    const { version } = notes.section.label;
    const index = versions.findIndex((other) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.isPrerelease)(other) && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.compareVersions)(other, version) > 0);
    const isInSeries = (other) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.numbersOf)(other)[0] === (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.numbersOf)(version)[0];
    return previous && index >= 0 && versions.slice(index + 1).some(isInSeries) ? versions[index] : undefined;
}
async function laterManifest(remote, notes, commit) {
    const { pkg } = notes.source;
    const { version } = notes.section.label;
    const held = await (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredAt */ .k)(pkg, commit);
    if (!held || (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_7__.haveSameNumbers)(held.value, version) || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.compareVersions)(held.value, version) < 0)
        return undefined;
    const previous = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.tagsByVersion)(await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.tagsOf)(pkg))(previousVersion(notes) ?? '');
    const tagged = (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.tagsOf)(pkg)).find(({ name }) => name === previous?.name)?.commit;
    if (!tagged)
        return undefined;
    await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchCommit)(remote, tagged);
    const wasInStep = (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_4__.isSameVersion)(previous?.version ?? '', (await (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredAt */ .k)(pkg, tagged))?.value);
    return wasInStep ? `${held.file} is at ${held.value} here` : undefined;
}
async function seriesBranch(remote, notes, branch, commit) {
    const [major, minor, patch] = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.numbersOf)(notes.section.label.version);
    if (!patch)
        return undefined;
    const series = new RegExp(`(?:^|[/_-])v?${major}(?:[.-]${minor})?(?:\\.x|-stable|-maintenance)?$`);
    for (const [name, tip] of series.test(branch) ? [] : await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.remoteBranches)(remote, `*${major}*`)) {
        if (!series.test(name) || tip === commit)
            continue;
        await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchCommit)(remote, tip);
        if (await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .notesAt */ .x5)(notes, tip))
            return `the branch ${name} has it too`;
    }
    return undefined;
}
async function signOfBackport(remote, notes, branch, cut) {
    const { version } = notes.section.label;
    if ((0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_4__.isSameVersion)(version, (await (0,_inspect_declared_at_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredAt */ .k)(notes.source.pkg, cut.arrival))?.value))
        return undefined;
    if (await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .wasCutHere */ .ED)(notes, cut))
        return undefined;
    const higher = versionThatEndedSeries(notes);
    if (higher)
        return `this branch has released ${higher}`;
    return (await laterManifest(remote, notes, cut.commit)) ?? seriesBranch(remote, notes, branch, cut.commit);
}
function entriesOf(notes) {
    const lines = notes ? (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__.writtenParts)(notes.source.outline, notes.section).flatMap((part) => part.lines) : [];
    return lines.map((line) => line.replace(/^\W+/, '').trim()).filter(Boolean);
}
async function isCutTwice(remote, notes, cut, tagged) {
    if (!(await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .wasCutHere */ .ED)(notes, cut)))
        return false;
    await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchCommit)(remote, tagged);
    const released = new Set(entriesOf(await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .notesAt */ .x5)(notes, tagged)));
    const unreleased = new Set(entriesOf(await (0,_cut_history_js__WEBPACK_IMPORTED_MODULE_9__/* .notesAt */ .x5)(notes, cut.commit)).filter((entry) => !released.has(entry)));
    return released.size > 0 && entriesOf(notes).some((entry) => unreleased.has(entry));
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


/***/ })

};
;