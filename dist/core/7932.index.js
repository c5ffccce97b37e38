"use strict";
exports.id = 7932;
exports.ids = [7932];
exports.modules = {

/***/ 7932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2518);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3368);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8667);
/* harmony import */ var _git_history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8932);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3936);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1970);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(798);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7001);













const PENDING = 'nextrelease';
const ARCHIVE = /^(\d+\.\d+\.\d+[\w.+-]*?)(?:\.json)?$/;
const SHAPE = 'Write it as [{"type": "bugfix", "category": "", "description": "..."}].';
const TYPES = [
    { name: 'major', title: 'Major', bump: 'major' },
    { name: 'feature', title: 'Feature', bump: 'minor' },
    { name: 'enhancement', title: 'Enhancement', bump: 'patch' },
    { name: 'bugfix', title: 'Bugfix', bump: 'patch' },
    { name: 'api-change', title: 'API change', bump: 'patch' },
];
const entry = valibot__WEBPACK_IMPORTED_MODULE_0__.object({ type: valibot__WEBPACK_IMPORTED_MODULE_0__.string(), category: valibot__WEBPACK_IMPORTED_MODULE_0__.nullish(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), ''), description: valibot__WEBPACK_IMPORTED_MODULE_0__.string() });
function parse(text, file) {
    const data = text.trim() === '' ? [] : (0,_files_json_js__WEBPACK_IMPORTED_MODULE_2__.parseJson)(text, file);
    if (!Array.isArray(data))
        return [{ error: `The fragment is not a list. ${SHAPE}` }];
    const [nodes, lineAt] = [(0,_files_json_js__WEBPACK_IMPORTED_MODULE_2__.jsonTree)(text)?.children, (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_12__.lineCounter)(text)];
    return data.map((record, index) => {
        const line = lineAt(nodes?.[index]?.offset ?? 0);
        const checked = valibot__WEBPACK_IMPORTED_MODULE_0__.safeParse(entry, record);
        if (!checked.success)
            return { line, error: `The entry needs a "type" and a "description" as text. ${SHAPE}` };
        const { type, category, description } = checked.output;
        return { line, category: type, component: category, sortKey: category, text: description, record };
    });
}
function prefixIn(outline) {
    const lines = outline?.lines.slice(0, 500) ?? [];
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__.mostCommon)(lines.flatMap((line) => /^[-*] `([^`]{0,200})\\[^`\\]*` - /.exec(line)?.[1] ?? []));
}
function archiveText(records) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(records, null, 4)
        .replaceAll('/', '\\/')
        .replace(/[\u0080-\uffff]/g, escaped);
}
function folderIn(site) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.folderOf)(site, '.changes').replace(/\/nextrelease$/, '');
}
function open(site) {
    const { root } = site;
    const folder = folderIn(site);
    const pending = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, PENDING);
    return {
        folder,
        pending: [pending],
        categories: TYPES,
        identify: (parts) => (parts.some(_paths_js__WEBPACK_IMPORTED_MODULE_11__.isHousekeeping) ? undefined : {}),
        parse,
        components: { choices: [] },
        draft: (draft) => {
            const record = { type: draft.category.name, category: draft.component ?? '', description: (0,_entries_js__WEBPACK_IMPORTED_MODULE_9__.withReference)(draft) };
            return { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(pending, `${draft.name}.json`), text: `${JSON.stringify([record], null, 4)}\n` };
        },
        look: {
            habits: { bullet: '* ' },
            flat: true,
            list: (changes, { bullet, outline }) => {
                const prefix = prefixIn(outline);
                return changes.flatMap(({ component, text }) => {
                    const name = prefix === undefined ? component : `${prefix}\\${component}`;
                    return (0,_entries_js__WEBPACK_IMPORTED_MODULE_9__.unbulleted)(text).flatMap(([first, ...rest]) => (0,_entries_js__WEBPACK_IMPORTED_MODULE_9__.withBullet)([`${name ? `\`${name}\` - ` : ''}${first}`, ...rest], bullet));
                });
            },
        },
        cutting: {
            by: 'tidings',
            retire: ({ version, changes, files }) => {
                const archive = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, version);
                if ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.isFile)(root, archive))
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('This release is already archived. Choose another version.', { file: archive });
                return {
                    writes: changes.length > 0 ? [(0,_files_plan_js__WEBPACK_IMPORTED_MODULE_4__.textWrite)(archive, archiveText(changes.map(({ record }) => record)))] : [],
                    removals: files,
                };
            },
        },
        store: {
            sections: ({ adopt }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.namesIn)(site, folder)
                .flatMap((name) => {
                const [file, version] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, name), ARCHIVE.exec(name)?.[1]];
                return version ? { name: version, changes: adopt(file, parse((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.readText)(root, file) ?? '', file)) } : [];
            })
                .sort((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_8__.compareVersions)(b.name, a.name)),
        },
    };
}
const BOTO_FILES = ['scripts/new-change', 'CHANGELOG.rst', 'setup.py', 'pyproject.toml'];
async function isBotos({ root, base, hasGit }, folder) {
    const pending = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, 'next-release');
    if ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.isFolder)(root, pending) || BOTO_FILES.some((file) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.isFile)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(base, file))))
        return true;
    return hasGit && (await (0,_git_history_js__WEBPACK_IMPORTED_MODULE_6__/* .recentAdditions */ .TK)(root, pending, 1)).length > 0;
}
async function detect(site) {
    const folder = folderIn(site);
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.settledNames)(site, folder).includes(PENDING))
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownByName)(PENDING, folder);
    const names = (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.namesIn)(site, folder);
    const isArchive = (name) => ARCHIVE.test(name) && /^\s*\[\s*\{/.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.readTextQuietly)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, name)));
    const plain = names.find((name) => !name.endsWith('.json') && isArchive(name));
    const shared = plain ? undefined : names.find(isArchive);
    const archive = plain ?? (shared && !(await isBotos(site, folder)) ? shared : undefined);
    if (archive || !names.includes(PENDING))
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownByName)(archive, folder);
    return { ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownBy)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, PENDING), folder), isNew: true };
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