"use strict";
exports.id = 4916;
exports.ids = [4916];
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

/***/ 5787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: function() { return /* binding */ firstFile; },
/* harmony export */   Ut: function() { return /* binding */ configText; },
/* harmony export */   Xg: function() { return /* binding */ readConfig; },
/* harmony export */   Ze: function() { return /* binding */ configFile; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8667);
/* harmony import */ var _files_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3152);



function firstFile({ root, base }, names) {
    return names.map((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__.joinPath)(base, name)).find((file) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.isFile)(root, file));
}
function configText({ root, proposed }, file) {
    return proposed?.file === file ? proposed.text : (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readText)(root, file);
}
function configFile(site, file, parse) {
    const text = configText(site, file);
    return text === undefined ? undefined : { file, text, data: parse(text, file) ?? {} };
}
function readConfig(site, file, parse, schema) {
    return (0,_files_schema_js__WEBPACK_IMPORTED_MODULE_2__.checkShape)(schema, configFile(site, file, parse) ?? { file, text: '', data: {} });
}


/***/ }),

/***/ 4916:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7052);
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2462);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _git_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8932);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3936);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);
/* harmony import */ var _by_history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4053);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5787);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7001);














const NOTE = /^```release-?note(?::([^\n]*))?\n([\s\S]*?)\n?```/gm;
const TEMPLATES = ['changelog.tmpl', '../scripts/changelog.tmpl', '../.ci/scripts/changelog.tmpl'];
const TYPES_FILE = 'types.txt';
const NONE = 'none';
const TITLES = {
    'breaking-change': 'Breaking changes',
    security: 'Security',
    note: 'Notes',
    feature: 'Features',
    'new-resource': 'New resources',
    'new-datasource': 'New data sources',
    'new-ephemeral': 'New ephemeral resources',
    'new-function': 'New functions',
    'new-action': 'New actions',
    enhancement: 'Enhancements',
    improvement: 'Improvements',
    deprecation: 'Deprecations',
    bug: 'Bug fixes',
};
function typesIn(file, text) {
    if (file?.endsWith(TYPES_FILE))
        return text.split(/\s+/).filter(Boolean);
    const printsAll = /range\b[^}]*\.Notes(?:ByType)?\s*(?:\||-?\}\})/.test(text);
    return printsAll
        ? []
        : Array.from(text.matchAll(/\.NotesByType(?:\.(\w+)|\s+"([^"]+)")/g), ([, key, quoted = '']) => key ?? quoted);
}
function parse(text, types) {
    const notes = Array.from(text.matchAll(NOTE), ({ 1: typed = '', 2: note, index }) => {
        const type = typed.trim();
        const error = types.length > 0 && type !== NONE ? (0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.unlessExact)('type', type, types) : undefined;
        return {
            line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_12__.lineAt)(text, index),
            category: type || 'note',
            text: note,
            mayBeEmpty: type === NONE,
            error,
            droppable: true,
        };
    });
    return notes.length > 0
        ? notes
        : [{ error: 'The file has no note. Put the text between the lines "```release-note:TYPE" and "```".' }];
}
async function unreleased(site, folder, files) {
    const { root } = site;
    const tag = await (0,_git_history_js__WEBPACK_IMPORTED_MODULE_4__/* .tagThatCheckoutFollows */ .yC)(root, folder, (await site.tagsWithCommits()).filter(({ version }) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.isPrerelease)(version)));
    const released = new Set(tag ? await (0,_git_history_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAt */ .Tl)(root, tag.commit, folder) : []);
    const outline = await site.changelog();
    const newer = outline?.sections.filter(({ label }) => label.pending || !tag || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(label.version, tag.version) > 0);
    const written = (outline && newer?.map((section) => (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_1__.notesOf)(outline, section)).join('\n')) ?? '';
    const isWritten = (file) => parse((0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.readTextQuietly)(root, file), []).every(({ text }) => text && written.includes(text.trim()));
    return files.filter((file) => !released.has(file) && !isWritten(file));
}
function open(site) {
    const { root } = site;
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.folderOf)(site, '.changelog');
    const config = [TYPES_FILE, ...TEMPLATES]
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name))
        .find((file) => !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.isOutside)(file) && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.isFile)(root, file));
    const listed = [...new Set(typesIn(config, (config && (0,_config_js__WEBPACK_IMPORTED_MODULE_8__/* .configText */ .Ut)(site, config)) ?? ''))];
    const category = (name) => ({
        name,
        title: TITLES[name] ?? (0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.spacedTitle)(name),
        bump: name === NONE ? 'none' : (0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_13__.usualBump)(name),
    });
    const past = (0,_by_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pastOf */ .C)(site, folder);
    return {
        folder,
        config,
        categories: [...new Set([...(listed.length > 0 ? listed : Object.keys(TITLES)), NONE])].map(category),
        unlisted: listed.length > 0 ? undefined : { title: _categories_js__WEBPACK_IMPORTED_MODULE_7__.spacedTitle, order: 'last' },
        identify: (parts) => (parts[0] === TYPES_FILE ? undefined : (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.directly)(/\.txt$/)(parts)),
        expects: ([name]) => name === TYPES_FILE,
        parse: (text) => parse(text, listed),
        unreleased: (files) => unreleased(site, folder, files),
        look: { list: (0,_entries_js__WEBPACK_IMPORTED_MODULE_9__.listWithout)(NONE) },
        reference: 'usual',
        draft: ({ name, named, attempt, reference, category, text }) => {
            const number = !named && attempt === 0 ? reference?.number : undefined;
            return {
                path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(folder, `${number ?? name}.txt`),
                text: `\`\`\`release-note:${category.name}\n${text}\n\`\`\`\n`,
                unfinished: /^_?\d+$/.test(number ?? name)
                    ? undefined
                    : "The entry links to the pull request that the file's name gives. Rename the file to that number.",
            };
        },
        cutting: { by: 'tool', command: 'changelog-build' },
        store: {
            sections: async ({ readLeniently }) => (0,_by_history_js__WEBPACK_IMPORTED_MODULE_6__/* .filesByRelease */ .u)(await past(), (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFiles)(root, folder)).map(({ files, ...tag }) => ({
                ...tag,
                changes: readLeniently(folder, files),
            })),
        },
    };
}
function detect(site) {
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.folderOf)(site, '.changelog');
    const holds = (name, word) => word.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.readTextQuietly)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(folder, name)));
    const names = (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.settledNames)(site, folder);
    const template = names.find((name) => name.endsWith('.tmpl') && holds(name, /\.Notes/));
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownByName)(template ?? names.find((name) => name.endsWith('.txt') && holds(name, /^```release-?note/m)), folder);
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