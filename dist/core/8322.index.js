"use strict";
exports.id = 8322;
exports.ids = [8322];
exports.modules = {

/***/ 8322:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   comesAfter: function() { return /* binding */ comesAfter; },
/* harmony export */   isBackport: function() { return /* binding */ isBackport; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1228);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8512);
/* harmony import */ var _github_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4284);
/* harmony import */ var _repository_listed_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8997);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(119);
/* harmony import */ var _repository_tags_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7776);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);








const DEFAULT_BRANCH = 'HEAD';
const askServer = (0,_remember_js__WEBPACK_IMPORTED_MODULE_6__.remembered)(async (github, tip, commit) => {
    try {
        return await (0,_github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isInHistoryOf */ .bg)(github, tip, commit);
    }
    catch (error) {
        if ((0,_github_failures_js__WEBPACK_IMPORTED_MODULE_0__.isRequestFailure)(error))
            return undefined;
        throw error;
    }
});
async function contains(github, tip, commit) {
    return github && askServer(github, tip, commit);
}
async function earlierTagsInClone({ pkg, tag }) {
    const commit = (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.isShallowClone)(pkg.repository)) ? undefined : (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.tagCommits)(pkg.repository)).get(tag);
    if (!commit)
        return undefined;
    const { tags } = await (0,_repository_tags_line_js__WEBPACK_IMPORTED_MODULE_4__.releasesOnLine)(pkg, commit, () => undefined);
    return new Set(tags.flatMap((earlier) => (earlier.commit === commit ? [] : earlier.name)));
}
async function comesAfter(github, subject, other) {
    const earlier = await earlierTagsInClone(subject);
    if (earlier && (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.tagsOf)(subject.pkg)).some(({ name }) => name === other))
        return earlier.has(other);
    const tip = subject.commit ?? subject.tag;
    return (await contains(github, tip, other)) === true && (await contains(github, other, tip)) === false;
}
function majorOf(version) {
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.numbersOf)(version)[0] ?? 0;
}
function isOutOfReach(higher, { version }) {
    return majorOf(higher.version) > majorOf(version) + 1;
}
async function isListedAsEarlier(subject, higher) {
    const listed = await (0,_repository_listed_versions_js__WEBPACK_IMPORTED_MODULE_2__.listedVersions)(subject.pkg);
    const at = listed.findIndex((version) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(version, higher.version) === 0);
    const oldestOfLine = listed.findLastIndex((version) => majorOf(version) === majorOf(subject.version));
    return isOutOfReach(higher, subject) && oldestOfLine >= 0 && at > oldestOfLine;
}
async function isOffTheLine(github, subject, higher, isPassedOver) {
    if (isOutOfReach(higher, subject) === isPassedOver)
        return isPassedOver;
    const isOnSideBranch = (await contains(github, DEFAULT_BRANCH, higher.name)) === false;
    return isOnSideBranch && (await contains(github, DEFAULT_BRANCH, subject.commit ?? subject.tag)) === true;
}
async function isBackport(github, subject, higher, isPassedOver) {
    const earlier = await earlierTagsInClone(subject);
    const left = higher.filter(({ name }) => !earlier?.has(name));
    const lowest = left.toSorted((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(a.version, b.version))[0];
    for (const other of new Set([lowest, left[0]])) {
        if (!other || (await isOffTheLine(github, subject, other, isPassedOver)))
            continue;
        if ((await isListedAsEarlier(subject, other)) || (await comesAfter(github, subject, other.name)))
            continue;
        (0,_debug_js__WEBPACK_IMPORTED_MODULE_7__.debug)('model', `${subject.tag} is a backport, because ${other.name} is published.`);
        return true;
    }
    return false;
}


/***/ })

};
;