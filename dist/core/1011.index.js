"use strict";
exports.id = 1011;
exports.ids = [1011];
exports.modules = {

/***/ 1011:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previousOnLine: function() { return /* binding */ previousOnLine; }
/* harmony export */ });
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _repository_commits_commit_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1664);
/* harmony import */ var _repository_commits_tagged_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5343);
/* harmony import */ var _repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(953);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2405);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(119);
/* harmony import */ var _repository_tags_line_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7776);
/* harmony import */ var _other_releases_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4232);









async function previousWithoutHistory(subject) {
    const { pkg, tag, version } = subject;
    const tags = [...(await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_6__.tagCommits)(pkg.repository)).keys()];
    if (tags.length > 0)
        return (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_8__/* .previousByVersion */ .h9)(subject, tags);
    const sections = (await (0,_repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_4__.notesFilesOf)(pkg)).flatMap(({ outline }) => (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)(outline));
    const ofPackage = sections.filter(({ label }) => label.name === subject.sectionName);
    return (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_8__/* .previousByVersion */ .h9)(subject, ofPackage.map(({ label }) => tag.replace(version, () => label.version)));
}
async function previousOnLine(subject) {
    try {
        const tagged = await (0,_repository_commits_tagged_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .taggedCommit */ .yg)(await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_5__.resolveTag)(subject.pkg, subject.tag), subject.tag, subject.commit);
        const lastOf = (tags) => tags.find((other) => (0,_repository_commits_commit_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .countsFrom */ .bT)(tagged, other));
        const { tags, isComplete } = await (0,_repository_tags_line_js__WEBPACK_IMPORTED_MODULE_7__.releasesOnLine)(tagged.pkg, tagged.commit, lastOf);
        if (isComplete)
            return lastOf(tags)?.name;
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError))
            throw error;
    }
    return previousWithoutHistory(subject);
}


/***/ })

};
;