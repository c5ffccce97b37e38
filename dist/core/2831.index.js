"use strict";
exports.id = 2831;
exports.ids = [2831];
exports.modules = {

/***/ 2831:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notes: function() { return /* binding */ notes; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6592);
/* harmony import */ var _changelog_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3620);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3850);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6411);
/* harmony import */ var _repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2330);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8054);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2405);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(908);









async function refFor({ pkg }, section, request) {
    if (section.label.kind === 'pending')
        return 'HEAD';
    if (request && (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.parseTag)(request)?.prefix)
        return request;
    if (!pkg.hasGit)
        return 'HEAD';
    const { localVersionTags } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6408));
    return (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.tagsByVersion)(await localVersionTags(pkg))(section.label.version)?.name ?? 'HEAD';
}
async function convert(source, section, text, options) {
    const { format = 'source', limit = format === 'github' ? undefined : Infinity } = options;
    if (format === 'source' || text === '')
        return text;
    const hasLinks = source.outline.markup.name !== 'markdown' || /[[<`{]|link:/.test(text);
    const repository = hasLinks ? await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6652))).addressOf(source.pkg) : undefined;
    const ref = repository && (await refFor(source, section, options.version));
    const usual = (0,_repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__.renderOptions)(source, section, repository?.url, ref);
    const simple = format === 'github' ? (await __webpack_require__.e(/* import() */ 5619).then(__webpack_require__.bind(__webpack_require__, 5619))).renderSimple(text, usual) : undefined;
    if (simple !== undefined && simple.length <= (limit ?? Infinity))
        return simple;
    return inFormat(text, format, { ...usual, limit });
}
async function inFormat(text, format, rendering) {
    if (format === 'html')
        return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 32))).renderHtml(text, rendering);
    if (format === 'text')
        return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 9398))).renderText(text, rendering);
    return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6412))).renderGitHub(text, rendering);
}
async function writtenNotes(start, options) {
    const { version, since, section: subsection } = options;
    const pkg = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_7__.packageFor)(start, version ?? since);
    const { source, section } = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_4__.findNotes)(pkg, version);
    const { outline } = source;
    const ofSection = async () => {
        const isBody = options.format === 'github' && !subsection;
        return isBody
            ? await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6183))).notesToPublish(source, section)
            : (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_2__.selectedNotes)(outline, section, subsection);
    };
    const pieces = since
        ? await (await __webpack_require__.e(/* import() */ 6368).then(__webpack_require__.bind(__webpack_require__, 6368))).laterNotes(pkg, since, version ? { source, section } : undefined, subsection)
        : [{ source, text: await ofSection() }];
    const text = pieces.map((piece) => piece.text).join('\n\n');
    if (text === '' && (since || subsection)) {
        pkg.report.info(`There is no ${subsection ? `"${subsection}" section` : 'release'} ${since ? `after ${since}` : `in ${section.label.version}`}.`);
    }
    const empty = text === '' || (!since && !(section.label.pending ? _changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__.hasEntries : _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, section));
    const converted = await Promise.all(pieces.map((piece) => convert(piece.source, section, piece.text, options)));
    return { ...(0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__.summaryOf)(outline, section), empty, notes: converted.join('\n\n') };
}
async function notesFromHistory(start, options, empty) {
    const { format = 'source', limit = format === 'github' ? undefined : Infinity, section } = options;
    const { historyAsRelease } = await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(6468)]).then(__webpack_require__.bind(__webpack_require__, 6468));
    const { notes: text, ...summary } = await historyAsRelease(start, options.version, section, limit);
    const converted = format === 'html' || format === 'text' ? await inFormat(text, format, { limit: Infinity }) : text;
    return { ...summary, ...empty, empty: text === '', notes: converted };
}
async function notes(options = {}) {
    const start = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_6__.openPackage)(options);
    const { ifMissing, since, version = '' } = options;
    if (ifMissing !== 'commits' || since || /^unreleased$/i.test(version))
        return writtenNotes(start, options);
    const { isMissingNotes } = await __webpack_require__.e(/* import() */ 9327).then(__webpack_require__.bind(__webpack_require__, 9327));
    const written = await writtenNotes(start, options).catch((error) => {
        if (!isMissingNotes(error, start))
            throw error;
        return undefined;
    });
    return written && (!written.empty || options.section) ? written : notesFromHistory(start, options, written);
}


/***/ })

};
;