"use strict";
exports.id = 1793;
exports.ids = [1793];
exports.modules = {

/***/ 4053:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ pastOf; },
/* harmony export */   u: function() { return /* binding */ filesByRelease; }
/* harmony export */ });
/* harmony import */ var _git_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8932);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


function pastOf(site, folder, identity) {
    const read = async () => {
        const tags = await site.tagsWithCommits();
        return { tags, ...(await (0,_git_history_js__WEBPACK_IMPORTED_MODULE_0__/* .folderHistory */ .Zd)(site.root, folder, tags, identity)) };
    };
    let past;
    return () => {
        past ??= read();
        return past;
    };
}
function filesByRelease({ tags, tagOf, isComplete }, files) {
    const groups = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)(files, tagOf);
    return tags
        .filter(isComplete)
        .map((tag) => ({ name: tag.version, date: tag.date, files: groups.get(tag) ?? [] }))
        .reverse();
}


/***/ }),

/***/ 1793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1586);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3936);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(908);
/* harmony import */ var _by_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4053);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7001);










const FOLDER = 'changelogs.d';
const NAMES = ['breaking', 'features', 'added', 'changed', 'deprecated', 'removed', 'fixes', 'fixed', 'security'];
async function untaggedLines(site, tags) {
    const outline = await site.changelog();
    if (!outline)
        return [];
    const [released, tagOf] = [(0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_1__.newestFirst)(outline), (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.tagsByVersion)(tags)];
    const tagged = released.findIndex(({ label }) => tagOf(label.version));
    return released.slice(0, tagged < 0 ? 1 : tagged).flatMap((section) => (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.notesOf)(outline, section).split('\n'));
}
function open(site) {
    const { root } = site;
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.folderOf)(site, FOLDER);
    const past = (0,_by_history_js__WEBPACK_IMPORTED_MODULE_4__/* .pastOf */ .C)(site, folder);
    return {
        folder,
        categories: (0,_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoriesNamed)(NAMES),
        unlisted: { title: _categories_js__WEBPACK_IMPORTED_MODULE_5__.spacedTitle, order: 'last' },
        identify: _paths_js__WEBPACK_IMPORTED_MODULE_8__.inCategoryFolder,
        unreleased: async (files) => {
            const { tags, tagOf } = await past();
            const prepared = await untaggedLines(site, tags);
            const isSaid = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.saidIn)(prepared);
            const isPrepared = (file) => prepared.length > 0 && isSaid((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_9__.splitLines)((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_9__.withoutFrontMatter)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readTextQuietly)(root, file))));
            return files.filter((file) => !tagOf(file) && !isPrepared(file));
        },
        draft: (draft) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.draftInCategoryFolder)(folder, draft),
        cutting: { by: 'tag' },
        store: {
            sections: async ({ read }) => (0,_by_history_js__WEBPACK_IMPORTED_MODULE_4__/* .filesByRelease */ .u)(await past(), (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.listFiles)(root, folder)).map(({ files, ...tag }) => ({
                ...tag,
                changes: read(folder, files),
            })),
        },
    };
}
function detect(site) {
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.folderOf)(site, FOLDER);
    const fits = folder.split('/').at(-1)?.toLowerCase() === FOLDER && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.isFolder)(site.root, folder);
    return fits ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__.shownBy)(`the folder ${folder}/`, folder) : undefined;
}


/***/ }),

/***/ 8932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: function() { return /* binding */ recentAdditions; },
/* harmony export */   Tl: function() { return /* binding */ filesAt; },
/* harmony export */   Zd: function() { return /* binding */ folderHistory; },
/* harmony export */   yC: function() { return /* binding */ tagThatCheckoutFollows; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9247);




function spread(parents, marks, start, mark) {
    const queue = [start];
    for (let commit = queue.pop(); commit !== undefined; commit = queue.pop()) {
        if (marks.has(commit))
            continue;
        marks.set(commit, mark);
        queue.push(...(parents.get(commit) ?? []));
    }
}
async function requireHistory(root, folder) {
    if (!(await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.isShallow)(root)))
        return;
    const reason = 'This clone is shallow, and these fragments get their release from history. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(reason, { file: folder });
}
async function folderHistory(root, folder, tags, identity) {
    await requireHistory(root, folder);
    const head = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.commitOf)(root, 'HEAD');
    if (!head || tags.length === 0)
        return { tagOf: () => undefined, isComplete: () => true };
    const input = `${[head, ...tags.map(({ commit }) => commit)].join('\n')}\n`;
    const listing = ['--name-status', '-z', '-M', '-l0', '--no-color'];
    const walk = ['--stdin', '--date-order', '--reverse'];
    const [graph, log, staged] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-list', ...walk, '--parents'], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [
            'log',
            ...walk,
            ...listing,
            '--full-history',
            '--root',
            '-c',
            '--no-follow',
            '--no-show-signature',
            '--format=%x01%H',
            '--',
            folder,
        ], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['diff', ...listing, head, '--', folder]),
    ]);
    const parents = new Map(graph.split('\n').map((line) => [line.split(' ')[0] ?? '', line.split(' ').slice(1)]));
    const age = new Map([...parents.keys()].map((commit, index) => [commit, index]));
    const ordered = tags.toSorted((a, b) => (age.get(a.commit) ?? 0) - (age.get(b.commit) ?? 0));
    const firstTag = new Map();
    for (const tag of ordered)
        spread(parents, firstTag, tag.commit, tag);
    const checkedOut = new Map();
    spread(parents, checkedOut, head, true);
    const addedIn = new Map();
    const keyOf = (path) => identity?.(path) ?? path;
    const rank = (commit) => age.get(firstTag.get(commit)?.commit ?? '') ?? Infinity;
    const incomplete = new Set();
    for (const { commit, status, path, from = '' } of [
        ...(await (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.withRewordedRenames)(root, (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(log))),
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(staged),
    ]) {
        const known = addedIn.get(keyOf(path));
        if (commit !== '' && !checkedOut.has(commit))
            incomplete.add(firstTag.get(commit));
        else if (identity?.(path))
            addedIn.set(keyOf(path), known ?? addedIn.get(keyOf(from)) ?? commit);
        else if (status === 'D')
            addedIn.delete(path);
        else if (status === 'R') {
            addedIn.set(path, addedIn.get(keyOf(from)) ?? known ?? commit);
            addedIn.delete(from);
        }
        else if (known === undefined || (status === 'A' && rank(commit) < rank(known)))
            addedIn.set(path, commit);
    }
    return { tagOf: (path) => firstTag.get(addedIn.get(keyOf(path)) ?? ''), isComplete: (tag) => !incomplete.has(tag) };
}
async function tagThatCheckoutFollows(root, folder, tags) {
    await requireHistory(root, folder);
    const reached = new Set(await (0,_tags_js__WEBPACK_IMPORTED_MODULE_3__.reachedTags)(root));
    const [highest, reachedLast] = [tags.at(-1), tags.findLast(({ name }) => reached.has(name))];
    if (!highest || !reachedLast || reachedLast === highest)
        return highest;
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', highest.commit, 'HEAD']);
    const isOlderLine = !fork || (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', '--is-ancestor', fork, reachedLast.commit])) !== undefined;
    return isOlderLine ? reachedLast : highest;
}
async function filesAt(root, commit, folder) {
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder])).split('\0').filter(Boolean);
}
async function recentAdditions(root, folder, commits) {
    const listing = [
        '--name-status',
        '-z',
        '--no-renames',
        '--diff-filter=A',
        '--no-color',
        '--no-show-signature',
        '--no-follow',
    ];
    return (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)((await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['log', `--max-count=${commits}`, ...listing, '--format=%x01%H', 'HEAD', '--', folder])) ?? '');
}


/***/ })

};
;