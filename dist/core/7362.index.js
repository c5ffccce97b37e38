"use strict";
exports.id = 7362;
exports.ids = [7362];
exports.modules = {

/***/ 7362:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDuplicates: function() { return /* binding */ findDuplicates; }
/* harmony export */ });
/* harmony import */ var _changelog_items_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5394);
/* harmony import */ var _cut_pending_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7827);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1525);
/* harmony import */ var _fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5525);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8054);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1970);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(798);







async function findDuplicates(options = {}) {
    const pkg = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options);
    const { scheme, fragments, changelog } = await (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_1__/* .loadPending */ .u6)(pkg);
    const { outline, path: file } = changelog;
    const of = (version, changes) => changes.map(({ text, file: path, line }) => ({ version, text, file: path, line }));
    const stored = scheme?.store && (await (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_3__.readStored)(pkg, scheme));
    (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_2__.requireValid)(stored?.problems ?? []);
    const released = stored
        ? stored.sections.flatMap(({ name, changes }) => of(name, changes))
        : outline.sections.flatMap((section) => (0,_changelog_items_js__WEBPACK_IMPORTED_MODULE_0__.listItems)(outline, section).map(({ line, lines }) => ({
            version: section.label.version,
            text: lines.join('\n'),
            file,
            line: line + 1,
        })));
    const all = [
        ...of(scheme?.store?.upcoming ?? _versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.UNRELEASED, scheme?.store?.upcoming ? [] : fragments.changes),
        ...released,
    ];
    return [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__.groupBy)(all, ({ text }) => (0,_changelog_items_js__WEBPACK_IMPORTED_MODULE_0__.itemKey)(text))]
        .filter(([, places]) => new Set(places.map(({ version }) => version)).size > 1)
        .map(([text, places]) => ({
        text,
        places: places.map(({ version, file: path, line }) => ({ version, file: path, line })),
    }));
}


/***/ }),

/***/ 7827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: function() { return /* binding */ isEmpty; },
/* harmony export */   LS: function() { return /* binding */ retireFragments; },
/* harmony export */   Ul: function() { return /* binding */ requireOwnCutting; },
/* harmony export */   cp: function() { return /* binding */ pendingWith; },
/* harmony export */   h7: function() { return /* binding */ lacksChangelogAndFragments; },
/* harmony export */   lc: function() { return /* binding */ pendingOf; },
/* harmony export */   u6: function() { return /* binding */ loadPending; },
/* harmony export */   y5: function() { return /* binding */ withStoredSections; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6946);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(843);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1525);
/* harmony import */ var _fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5525);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4284);
/* harmony import */ var _repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7982);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);
/* harmony import */ var _repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(741);
/* harmony import */ var _edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8974);













async function inMarkupOf({ outline }, changes, { report }) {
    const { name, extensions } = outline.markup;
    const isForeign = ({ file, markup }) => markup !== name && !extensions.some((extension) => file.endsWith(`.${extension}`));
    if ((name !== 'rst' && name !== 'asciidoc') || !changes.some(isForeign))
        return changes;
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 9677).then(__webpack_require__.bind(__webpack_require__, 2058));
    return changes.map((change) => isForeign(change)
        ? { ...change, text: fromMarkdown(change.text, name, (message) => report.warn(message, change)) }
        : change);
}
function unreleasedParts(outline) {
    const [first = [], ...others] = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSections)(outline).map((section) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.writtenParts)(outline, section));
    return others.reduce((merged, parts) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.mergeParts)(merged, parts, () => undefined), first);
}
async function pendingWith(pkg, scheme, fragments, given) {
    const file = given ?? (await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.findChangelogFile)(pkg, scheme?.changelog));
    const found = file ?? (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.newChangelog)(pkg, scheme?.changelog);
    const outline = await (0,_repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__.withUnfinishedReopened)(pkg, found.outline);
    const changelog = { ...found, outline };
    const { last, versions } = await (given ? (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.readReleases)(pkg, given.outline) : (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.releasesOf)(pkg));
    return {
        pkg,
        scheme,
        fragments,
        entries: await inMarkupOf(changelog, fragments.changes, pkg),
        commits: [],
        changelog,
        hasChangelog: file !== undefined,
        style: (0,_changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__.styleOf)(outline, scheme?.look?.habits),
        unreleased: unreleasedParts(outline),
        last: last?.value,
        released: versions,
    };
}
function lacksChangelogAndFragments({ hasChangelog, scheme }) {
    return !hasChangelog && !scheme;
}
const pendingOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_12__.remembered)(async (pkg) => {
    const { 'from-commits': fromCommits, 'cut-with': cutWith, credit } = pkg.settings;
    const scheme = await (fromCommits && !cutWith ? _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOrDefault : _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(pkg);
    const fragments = scheme ? await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.readPending)(pkg.root, scheme) : (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.noFragments)();
    for (const problem of (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(fragments.problems))
        pkg.report.warn(problem.message, problem);
    const written = await pendingWith(pkg, scheme, fragments);
    if (!fromCommits && !credit)
        return written;
    const pending = await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(7726)]).then(__webpack_require__.bind(__webpack_require__, 7726))).withHistory(written);
    return { ...pending, commits: await inMarkupOf(pending.changelog, pending.commits, pkg) };
});
async function loadPending(pkg) {
    const pending = await pendingOf(pkg);
    if (lacksChangelogAndFragments(pending))
        throw (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.missingChangelog)(pkg);
    return pending;
}
function retireFragments(scheme, cut) {
    if (scheme?.cutting.by === 'tag')
        return { writes: [] };
    const retire = scheme?.cutting.by === 'tidings' ? scheme.cutting.retire : undefined;
    return retire?.(cut) ?? { writes: [], removals: cut.files };
}
function isEmpty({ fragments, commits, unreleased }) {
    return fragments.changes.length === 0 && commits.length === 0 && unreleased.length === 0;
}
function requireOwnCutting({ scheme }) {
    const command = (0,_fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__.cutCommandOf)(scheme);
    if (!scheme || !command)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`This project uses ${scheme.layout}, so cut the release with "${command}". Tidings then publishes it from the changelog. To have "tidings prepare" run the tool, set "cut-with" in tidings.toml.`);
}
async function withStoredSections(pending) {
    const { pkg, scheme, changelog, hasChangelog } = pending;
    if (hasChangelog || !scheme?.store || scheme.cutting.by === 'tag')
        return pending;
    const { sections, problems } = await (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.readStored)(pkg, scheme);
    (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(problems);
    const text = (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.buildChangelog)(scheme, sections.filter(({ name }) => name !== scheme.store?.upcoming), {});
    if (sections.length === 0)
        return pending;
    const { fragments, entries, commits } = pending;
    return { ...(await pendingWith(pkg, scheme, fragments, (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.changelogOf)(changelog.path, text))), entries, commits };
}


/***/ })

};
;