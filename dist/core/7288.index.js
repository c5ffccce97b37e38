"use strict";
exports.id = 7288;
exports.ids = [7288];
exports.modules = {

/***/ 7288:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askForMissing: function() { return /* binding */ askForMissing; },
  askForPackages: function() { return /* binding */ askForPackages; }
});

// EXTERNAL MODULE: external "./packages/clack-prompts.js"
var clack_prompts_js_ = __webpack_require__(5457);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var fragments_categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/drafting.js
var drafting = __webpack_require__(9484);
// EXTERNAL MODULE: ./.build/js/git/changes.js
var changes = __webpack_require__(5373);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
;// CONCATENATED MODULE: ./.build/js/scaffold/fragment-form.js









async function changedFiles({ root, hasGit }) {
    if (!hasGit)
        return [];
    try {
        const { files } = await (0,changes/* changesSince */.sR)(root, await (0,changes/* mergeBase */.wu)(root, undefined).catch(() => 'HEAD'));
        return files.map(({ path }) => path);
    }
    catch (error) {
        if (error instanceof errors.TidingsError)
            return [];
        throw error;
    }
}
function changedFirst(choices) {
    return choices.toSorted((a, b) => Number(b.changed) - Number(a.changed));
}
async function packageChoices(options) {
    const pkg = await (0,repository_open.openPackage)(options);
    const members = (await (0,layout.schemeOrDefault)(pkg)).components?.folders ? [] : await (0,list.membersInsteadOf)(pkg);
    const files = members.length > 0 ? await changedFiles(pkg) : [];
    return changedFirst(members.map(({ name = '', base }) => ({ name, changed: files.some((file) => (0,paths.partsBelow)(base, file)) })));
}
async function fragmentForm(options = {}) {
    const pkg = await (0,repository_open.openPackage)(options);
    const scheme = await (0,layout.schemeOrDefault)(pkg);
    const { categories, unlisted, components, hasAuthors, reference, languages = [] } = scheme;
    const choices = components?.choices ?? [];
    const changed = components?.folders && choices.length > 1 ? (0,drafting/* changedComponents */.tF)(scheme, await changedFiles(pkg)) : [];
    return {
        categories,
        mildest: (0,fragments_categories.mildestFirst)(categories)[0]?.name,
        anyCategory: unlisted !== undefined,
        components: changedFirst(choices.map((name) => ({ name, changed: changed.includes(name) }))),
        several: components?.several,
        needsComponent: components?.required === true && choices.length !== 1,
        mayOmitComponent: !components?.required,
        needsAuthor: hasAuthors === true && !(await (0,run.gitAuthor)(pkg.root)),
        reference,
        languages,
        fields: (name) => {
            const category = (0,fragments_categories.categoryOf)(scheme, name);
            return (category && scheme.fields?.(category)) ?? [];
        },
    };
}

// EXTERNAL MODULE: ./.build/js/text/languages.js
var languages = __webpack_require__(9160);
;// CONCATENATED MODULE: ./.build/js/cli/prompts.js




const output = process.stderr;
const OTHER = ' other';
async function answerTo(question) {
    const answer = await question;
    if ((0,clack_prompts_js_.isCancel)(answer))
        throw new errors.TidingsError('Cancelled. Nothing was written.');
    return answer;
}
function askText(message) {
    return answerTo((0,clack_prompts_js_.text)({
        message,
        output,
        validate: (value) => (value?.trim() ? undefined : 'Type something, or press Escape to stop.'),
    }));
}
function optionsOf(choices) {
    return choices.map(({ name, changed }) => ({ value: name, label: name, hint: changed ? 'changed' : undefined }));
}
function askPackages(choices) {
    const initialValues = choices.flatMap(({ name, changed }) => (changed ? name : []));
    return answerTo((0,clack_prompts_js_.multiselect)({ message: 'Which packages does it change?', options: optionsOf(choices), initialValues, output }));
}
async function askForPackages(given) {
    const choices = await packageChoices(given);
    return choices.length > 0 ? askPackages(choices) : [];
}
async function askCategory({ categories, mildest, anyCategory }) {
    if (categories.length === 1 && mildest)
        return mildest;
    const choices = categories.map(({ name, bump }) => ({
        value: name,
        label: name,
        hint: bump === 'none' ? 'no release' : bump,
    }));
    const options = [...choices, ...(anyCategory ? [{ value: OTHER, label: 'another one' }] : [])];
    const category = await answerTo((0,clack_prompts_js_.select)({ message: 'What kind of change is it?', options, initialValue: mildest, output }));
    return category === OTHER ? askText('What is the category called?') : category;
}
async function askComponents({ components, needsComponent, several }) {
    const message = 'Which part does it change?';
    if (components.length === 0)
        return needsComponent ? [await askText(message)] : [];
    if (several)
        return askPackages(components);
    const options = [...(needsComponent ? [] : [{ value: '', label: 'none' }]), ...optionsOf(components)];
    return [await answerTo((0,clack_prompts_js_.select)({ message, options, output }))].filter(Boolean);
}
function askField({ name, choices }) {
    const message = `What is its ${name}?`;
    return choices
        ? answerTo((0,clack_prompts_js_.select)({ message, options: choices.map((value) => ({ value, label: value })), output }))
        : askText(message);
}
async function askForMissing(given, willEdit) {
    const form = await fragmentForm(given);
    const options = { ...given, translations: { ...given.translations }, fields: { ...given.fields } };
    const [main = '', ...others] = form.languages;
    const hasText = given.message !== undefined || options.translations[main] !== undefined || willEdit;
    const hasReference = (given.issue ?? given.pullRequest) !== undefined;
    options.category ||= await askCategory(form);
    const isOpenQuestion = form.needsComponent || (form.mayOmitComponent && !(given.category && hasText));
    if (!given.component && !given.components?.length && isOpenQuestion)
        options.components = await askComponents(form);
    if (!hasText)
        options.message = await askText('What changed, for users?');
    for (const code of others)
        options.translations[code] ??= await askText(`And in ${(0,languages/* ownName */.qU)(code)}?`);
    if (form.needsAuthor)
        options.author ??= await askText('What is your name?');
    if (form.reference && !hasReference)
        options.pullRequest = await askText("What is the pull request's number?");
    for (const field of form.fields(options.category)) {
        const isKnown = field.filledFrom === 'author' || (field.filledFrom === 'reference' && hasReference);
        if (field.required && !isKnown)
            options.fields[field.name] ??= await askField(field);
    }
    return options;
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

/***/ 9160:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hP: function() { return /* binding */ languageFinder; },
/* harmony export */   qU: function() { return /* binding */ ownName; },
/* harmony export */   w4: function() { return /* binding */ isLanguageCode; }
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1970);

function nameIn(locale, code) {
    return new Intl.DisplayNames([locale], { type: 'language' }).of(code) ?? code;
}
function ownName(code) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_0__.capitalise)(nameIn(code, code));
}
function isLanguageCode(code) {
    return /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Za-z]{2}|-\d{3})?$/.test(code);
}
function byName(codes) {
    const names = codes
        .filter(isLanguageCode)
        .flatMap((code) => [code, ownName(code), nameIn('en', code)].map((name) => [(0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name), code]));
    return new Map(names.reverse());
}
let everyLanguage;
function languageFinder(preferred) {
    const known = byName(preferred);
    return (name) => {
        if (known.has((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name)))
            return known.get((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name));
        const letters = [...'abcdefghijklmnopqrstuvwxyz'];
        everyLanguage ??= byName(Intl.DisplayNames.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b))));
        return everyLanguage.get((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name));
    };
}


/***/ })

};
;