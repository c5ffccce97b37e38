"use strict";
exports.id = 6727;
exports.ids = [6727,6933];
exports.modules = {

/***/ 6727:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   migrate: function() { return /* binding */ migrate; }
/* harmony export */ });
/* harmony import */ var _changelog_items_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5394);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8974);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3368);
/* harmony import */ var _fragments_categories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2925);
/* harmony import */ var _fragments_drafting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9484);
/* harmony import */ var _fragments_entries_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3037);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1525);
/* harmony import */ var _git_changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5373);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5350);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6933);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8831);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(62);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1970);
















function stagedItems(outline) {
    const section = outline.sections.find(_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.isStaging) ?? (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    return section ? (0,_changelog_items_js__WEBPACK_IMPORTED_MODULE_0__.listItems)(outline, section) : [];
}
function draftOf(scheme, { section = '', lines, line }, file) {
    const category = (0,_fragments_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoryOfTitle)(scheme.categories, section) ?? (section ? (0,_fragments_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoryOf)(scheme, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_15__.slug)(section)) : undefined);
    const names = scheme.categories.map(({ name }) => name);
    if (!category)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_15__.unknownChoice)('category', section, names)} Move the entry under such a heading.`, {
            file,
            line: line + 1,
        });
    return {
        category,
        text: (0,_fragments_entries_js__WEBPACK_IMPORTED_MODULE_7__.unbulleted)((0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_8__.tidyText)(lines.join('\n')))
            .flat()
            .join('\n'),
        translations: {},
    };
}
async function migrate(options = {}) {
    const pkg = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_11__.openForChanges)(options);
    const { root } = pkg;
    (0,_git_run_js__WEBPACK_IMPORTED_MODULE_10__.requireGit)(pkg);
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_12__.schemeOrDefault)(pkg);
    const file = await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_13__.requireChangelogFile)(pkg);
    const { path } = file;
    (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_2__.requireEditable)(file);
    const old = await (0,_git_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .contentAt */ .xv)(root, await (0,_git_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .mergeBase */ .wu)(root, options.base, ['origin/development']), path);
    const keyOf = ({ lines }) => (0,_changelog_items_js__WEBPACK_IMPORTED_MODULE_0__.itemKey)(lines.join('\n'));
    const inherited = new Set(stagedItems((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.readOutline)(old ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_14__.decode)(old, path).text : '', { file: path })).map(keyOf));
    const items = stagedItems(file.outline).filter((item) => !inherited.has(keyOf(item)));
    const author = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_10__.gitAuthor)(root);
    const drafts = items.map((item) => ({ ...draftOf(scheme, item, path), author }));
    const [first, ...rest] = drafts;
    if (!first)
        return { fragments: [], changes: [] };
    const { draftAll } = scheme;
    const written = draftAll
        ? [
            await (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_6__/* .underFreeName */ .am)(pkg, first, (naming) => draftAll([{ ...first, ...naming }, ...rest.map((draft) => ({ ...draft, ...naming }))])),
        ]
        : await Promise.all(drafts.map((draft) => (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_6__/* .underFreeName */ .am)(pkg, draft, (naming) => scheme.draft({ ...draft, ...naming }))));
    for (const fragment of written)
        (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_6__/* .requireReadable */ .CM)(pkg, scheme, fragment);
    const content = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_14__.editLines)(file.decoded, items.map(({ line, lines }) => ({ start: line, end: line + lines.length, lines: [] })), path);
    const writes = [...written.map((fragment) => (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_4__.textWrite)(fragment.path, fragment.text)), { path, content }];
    return { fragments: written.map((fragment) => fragment.path), changes: await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_11__.carryOut)(pkg, { writes }) };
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

/***/ 5373:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lN: function() { return /* binding */ findBase; },
/* harmony export */   sR: function() { return /* binding */ changesSince; },
/* harmony export */   wu: function() { return /* binding */ mergeBase; },
/* harmony export */   xv: function() { return /* binding */ contentAt; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3368);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _trial_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4725);





const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const STATUSES = { A: 'added', D: 'removed', R: 'renamed' };
async function firstCommit(root, names) {
    for (const name of names) {
        const commit = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.commitOf)(root, name);
        if (commit)
            return [name, commit];
    }
    return undefined;
}
async function findBase(root, base, preferred = []) {
    const [name, commit] = (await firstCommit(root, base ? [base, `origin/${base}`] : [...preferred, ...DEFAULT_BRANCHES])) ?? [];
    const deepen = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.isShallow)(root))
        ? ' This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".'
        : '';
    if (!commit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`${base ? `"${base}" is not a branch or commit here. Fetch it, or correct --base.` : 'No default branch was found. Name it with --base.'}${deepen}`);
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.tryGit)(root, ['merge-base', commit, 'HEAD']);
    if (fork)
        return { tip: commit, fork };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`HEAD and "${name}" have no merge base.${deepen || ' Name the right branch with --base.'}`);
}
async function mergeBase(root, base, preferred = []) {
    return (await findBase(root, base, preferred)).fork;
}
function contentAt(root, commit, path) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(root, ['cat-file', 'blob', `${commit}:${path}`]).catch((error) => {
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
            return undefined;
        throw error;
    });
}
async function changesSince(root, fork, tip = fork) {
    const [diff, untracked] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['diff', '--name-status', '-z', '-M', '--no-color', fork, '--']),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    const files = [
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_2__.eventsIn)(diff).map(({ status, path, from }) => ({ path, from, status: STATUSES[status] ?? 'modified' })),
        ...untracked
            .split('\0')
            .filter(Boolean)
            .map((path) => ({ path, status: 'added' })),
    ];
    return {
        files,
        complete: true,
        after: async (path) => (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path),
        before: (path) => contentAt(root, fork, path),
        merged: async ({ path, from = path }) => {
            const [atFork, atBase] = await Promise.all([contentAt(root, fork, from), contentAt(root, tip, from)]);
            return (0,_trial_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .trialMerge */ .v)(path, { atFork, atBase, atHead: (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path) });
        },
        messages: () => (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['log', '-z', '--no-merges', '--no-show-signature', '--format=%B', `${fork}..HEAD`]),
    };
}


/***/ }),

/***/ 4725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ trialMerge; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7046);






function mergeTexts(...texts) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_4__.withScratchFolder)(async (folder) => {
        for (const [index, text] of texts.entries())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`), text);
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(folder, ['merge-file', '--stdout', '0', '1', '2']).then(String, (error) => {
            if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
                return undefined;
            throw error;
        });
    });
}
async function trialMerge(path, { atFork, atBase, atHead }) {
    const textOf = (content) => content ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.withUnixLineEnds)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__.decode)(content, path).text) : '';
    const [fork, base, head] = [textOf(atFork), textOf(atBase), textOf(atHead)];
    const merged = base === fork || base === '' ? undefined : await mergeTexts(base, fork, head);
    if (merged === undefined || merged === base)
        return { before: fork, after: head };
    return { before: base, after: merged, isBehind: true };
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