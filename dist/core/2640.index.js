"use strict";
exports.id = 2640;
exports.ids = [2640,6933];
exports.modules = {

/***/ 2640:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newFragment: function() { return /* binding */ newFragment; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3368);
/* harmony import */ var _fragments_categories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2925);
/* harmony import */ var _fragments_drafting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9484);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1525);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6652);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6933);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);
/* harmony import */ var _repository_packages_list_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3118);
/* harmony import */ var _text_languages_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9160);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3936);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1970);














const MOST_NAMED = 10;
function referenceOf({ issue, pullRequest }) {
    if (issue !== undefined && pullRequest !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('Give --issue or --pull-request, not both.');
    const number = (issue ?? pullRequest)?.toString().replace(/^#/, '');
    if (number === undefined)
        return undefined;
    if (!/^\d{1,12}$/.test(number))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`"${number}" is not an issue or pull request. Give its number.`);
    return { kind: issue === undefined ? 'pull_request' : 'issue', number };
}
function chosenCategory(scheme, name) {
    const names = scheme.categories.map((category) => category.name);
    const wanted = name || (names.length === 1 ? names[0] : undefined);
    if (!wanted)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`The category is missing. Pass --category with one of: ${names.join(', ')}.`);
    const category = (0,_fragments_categories_js__WEBPACK_IMPORTED_MODULE_2__.categoryOf)(scheme, wanted) ?? (scheme.look?.flat && names.length === 1 ? scheme.categories[0] : undefined);
    if (!category)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__.unknownChoice)('category', wanted, names));
    return scheme.categories.includes(category)
        ? category
        : { ...category, name: (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_3__/* .requirePlainName */ .XS)(category.name, 'a category') };
}
function chosenComponents({ components, layout }, options) {
    const [first, ...others] = new Set([options.component ?? [], options.components ?? []].flat());
    if (first === undefined) {
        if (!components?.required)
            return {};
        if (components.choices.length === 1)
            return { component: components.choices[0] };
        const choices = components.choices.length > 0 ? ` with one of: ${components.choices.join(', ')}` : '';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`The ${components.folders ? 'package' : 'component'} is missing. Pass --component${choices}.`);
    }
    if (!components)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`This project's ${layout} layout has no components. Leave out --component.`);
    if (others.length > 0 && !components.several)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`A fragment of the ${layout} layout has one component. Write one for each.`);
    const unknown = [first, ...others].find((name) => components.choices.length > 0 && !components.choices.includes(name));
    if (unknown !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__.unknownChoice)('component', unknown, components.choices));
    return { component: first, otherComponents: others };
}
function chosenFields(scheme, category, given = {}) {
    const fields = scheme.fields?.(category) ?? [];
    for (const [name, value] of Object.entries(given)) {
        const field = fields.find((known) => known.name === name);
        if (!field)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__.unknownChoice)('field', name, fields.map((known) => known.name)));
        if (field.choices && !field.choices.includes(value))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__.unknownChoice)(name, value, field.choices));
    }
    return given;
}
async function warnOfBareRoot(pkg, scheme) {
    if (scheme.components?.folders)
        return;
    const names = (await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_10__.membersInsteadOf)(pkg)).flatMap(({ name }) => name ?? []);
    if (names.length === 0)
        return;
    const more = names.length > MOST_NAMED ? ' and more' : '';
    pkg.report.warn(`No package will release a fragment at the root. Pass --package with one of: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`);
}
function chosenTexts({ languages, layout }, { message, translations = {} }) {
    const codes = Object.keys(translations);
    if (!languages && codes.length > 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`The ${layout} layout has no translations. Leave out --translation.`);
    const unknown = codes.find((code) => !(0,_text_languages_js__WEBPACK_IMPORTED_MODULE_11__/* .isLanguageCode */ .w4)(code));
    if (unknown !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`"${unknown}" is not a language code. Use one such as "de".`);
    const missing = languages?.slice(1).find((code) => !translations[code]);
    if (missing)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`The "${missing}" translation is missing. Pass --translation ${missing}=TEXT.`);
    const tidy = (text) => (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_4__.tidyText)((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_13__.withUnixLineEnds)(text));
    const text = tidy(message ?? translations[languages?.[0] ?? ''] ?? '');
    if (text === '')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('The text is missing. Describe the change with --message, or use --edit.');
    const fault = (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_4__.textFault)(text);
    if (fault)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(fault);
    return {
        text,
        translations: Object.fromEntries(Object.entries(translations).map(([code, translation]) => [code, tidy(translation)])),
    };
}
async function chosenAuthor(pkg, { hasAuthors, layout }, given) {
    if (!hasAuthors && given)
        pkg.report.warn(`The ${layout} layout records no author, so --author has no effect.`);
    const author = hasAuthors ? (given ?? (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.gitAuthor)(pkg.root)))?.replace(/\s+/g, ' ').trim() : undefined;
    if (hasAuthors && !author)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError("The author is missing. Pass --author, or set git's user.name.");
    return author;
}
async function newFragment(options = {}) {
    const pkg = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_7__.openForChanges)(options);
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOrDefault)(pkg);
    const reference = referenceOf(options);
    if (!reference && scheme.reference === 'required')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('A fragment here has to name an issue or a pull request. Pass --issue or --pull-request.');
    const category = chosenCategory(scheme, options.category);
    const draft = {
        category,
        ...chosenTexts(scheme, options),
        ...chosenComponents(scheme, options),
        fields: chosenFields(scheme, category, options.fields),
        author: await chosenAuthor(pkg, scheme, options.author),
        reference,
        markup: reference && (await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.findChangelogFile)(pkg, scheme.changelog))?.outline.markup,
        repositoryUrl: reference && (await (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_6__.addressOf)(pkg))?.url,
    };
    const id = options.id === undefined ? undefined : (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_3__/* .requirePlainName */ .XS)(options.id, "a fragment's id");
    const file = await (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_3__/* .underFreeName */ .am)(pkg, { id, number: reference?.number, text: draft.text }, (naming) => scheme.draft({ ...draft, ...naming }));
    (0,_fragments_drafting_js__WEBPACK_IMPORTED_MODULE_3__/* .requireReadable */ .CM)(pkg, scheme, file);
    await warnOfBareRoot(pkg, scheme);
    return { path: file.path, changes: await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_7__.carryOut)(pkg, { writes: [(0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.textWrite)(file.path, file.text)] }) };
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