"use strict";
exports.id = 6120;
exports.ids = [6120];
exports.modules = {

/***/ 6120:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allNotes: function() { return /* binding */ allNotes; },
/* harmony export */   latest: function() { return /* binding */ latest; },
/* harmony export */   list: function() { return /* binding */ list; }
/* harmony export */ });
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2634);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3850);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6411);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8054);





async function list(options = {}) {
    const files = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.requireNotesFiles)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    const found = files.flatMap(({ outline }) => (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).map((section) => (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.summaryOf)(outline, section)));
    if (found.length === 0)
        (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.requireSections)(files[0].outline);
    return found;
}
async function latest(options = {}) {
    const { source, section } = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.findNotes)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    return (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.summaryOf)(source.outline, section);
}
async function allNotes(options = {}) {
    const files = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.requireNotesFiles)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    const found = files.flatMap(({ outline }) => outline.sections.map((section) => (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.releaseOf)(outline, section)));
    if (found.length === 0)
        (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.requireSections)(files[0].outline);
    return found;
}


/***/ })

};
;