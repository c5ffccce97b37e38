"use strict";
exports.id = 9978;
exports.ids = [9978,6933];
exports.modules = {

/***/ 9978:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: function() { return /* binding */ build; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6946);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8974);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7084);
/* harmony import */ var _fragments_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(843);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1525);
/* harmony import */ var _fragments_render_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6137);
/* harmony import */ var _fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5525);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6933);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8831);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8054);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(62);














function warnOfLoss({ report }, old, text) {
    const kept = new Set(text.split('\n').map((line) => line.trim()));
    const lost = old.lines.flatMap((line, index) => (kept.has(line.trim()) ? [] : index + 1));
    if (lost.length === 0)
        return;
    const built = new Set((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.readOutline)(text)).map(({ label }) => label.version));
    const dropped = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(old).flatMap(({ label }) => (built.has(label.version) ? [] : label.version));
    const releases = dropped.length > 0 ? `, with the releases ${dropped.slice(0, 5).join(', ')}` : '';
    report.warn(`The rebuild drops ${lost.length} of this file's lines${releases}. Text to keep belongs in a fragment or the epilogue.`, { file: old.file, line: lost[0] });
}
async function build(options = {}) {
    const { all, unreleasedOnly, write } = options;
    if (unreleasedOnly && (all || write))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('--unreleased-only goes with neither --all nor --write. Leave one out.');
    const pkg = await (write ? _repository_changing_js__WEBPACK_IMPORTED_MODULE_9__.openForChanges : _repository_open_js__WEBPACK_IMPORTED_MODULE_12__.openPackage)(options);
    const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_10__.schemeOf)(pkg);
    if (!scheme)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('No fragments were found. Set "layout" in tidings.toml, or run "tidings init".');
    if (write && (0,_fragments_layout_js__WEBPACK_IMPORTED_MODULE_5__.cutCommandOf)(scheme) && scheme.store)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`The changelog of the ${scheme.layout} layout is not Tidings' to rebuild. Leave out --write.`);
    if (write && !scheme.store) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`The ${scheme.layout} layout stores no releases, so the changelog is the only record and cannot be rebuilt. Use "tidings prepare".`);
    }
    const file = await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.findChangelogFile)(pkg, scheme.changelog);
    const target = file ?? (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_3__.newChangelog)(pkg, scheme.changelog);
    const style = (0,_changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__.styleOf)(target.outline, scheme.look?.habits);
    const pending = unreleasedOnly || (all && !scheme.store?.upcoming) ? await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_6__.readPending)(pkg.root, scheme) : undefined;
    const { sections, problems } = unreleasedOnly ? { sections: [], problems: [] } : await (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_8__.readStored)(pkg, scheme);
    for (const problem of (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_6__.requireValid)([...(pending?.problems ?? []), ...problems]))
        pkg.report.warn(problem.message, problem);
    const rendering = { bullet: style.bullet, outline: file?.outline, summary: scheme.look?.summary };
    const unreleased = pending ? (0,_fragments_render_js__WEBPACK_IMPORTED_MODULE_7__.renderChanges)(scheme, pending.changes, rendering) : [];
    if (unreleasedOnly) {
        if (unreleased.length === 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('There are no unreleased fragments. Add one with "tidings new".');
        const heading = scheme.store?.frame?.().unreleased?.split('\n') ?? style.heading('Unreleased');
        return { text: `${(0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)(heading, (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.partLines)(unreleased, style), style).join('\n')}\n`, changes: [] };
    }
    const text = (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_8__.buildChangelog)(scheme, sections, { old: file?.outline, unreleased });
    if (!write)
        return { text, changes: [] };
    if (file)
        warnOfLoss(pkg, file.outline, text);
    return {
        text,
        changes: await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_9__.carryOut)(pkg, {
            writes: [{ path: target.path, content: (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_13__.encodeLike)(file?.decoded, text, target.path) }],
        }),
    };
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