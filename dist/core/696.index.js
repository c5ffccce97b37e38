"use strict";
exports.id = 696;
exports.ids = [696];
exports.modules = {

/***/ 696:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tagsWithCommits: function() { return /* binding */ tagsWithCommits; }
/* harmony export */ });
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5350);
/* harmony import */ var _git_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9247);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6652);
/* harmony import */ var _own_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6408);






async function fetchMissingTags(pkg) {
    const { root, options } = pkg;
    if (!options.workspace || !options.token || !(await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.hasOrigin)(root)) || (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.isShallow)(root)))
        return;
    const remote = await (0,_address_js__WEBPACK_IMPORTED_MODULE_4__.openOrigin)(pkg);
    const local = new Set((await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_2__.localTags)(root)).map(({ name }) => name));
    const names = (0,_own_js__WEBPACK_IMPORTED_MODULE_5__.ownTags)(pkg, await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.remoteTags)(remote)).map(({ name }) => name);
    await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.fetchTags)(remote, names.filter((name) => !local.has(name)));
}
async function tagsWithCommits(pkg) {
    (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.requireGit)(pkg);
    await fetchMissingTags(pkg);
    const all = new Map((await (0,_git_tags_js__WEBPACK_IMPORTED_MODULE_2__.localTags)(pkg.root)).map((tag) => [tag.name, tag]));
    const spellings = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.groupBy)((0,_own_js__WEBPACK_IMPORTED_MODULE_5__.ownTags)(pkg, [...all.keys()]), ({ version }) => version);
    return [...spellings.values()].flatMap(([first]) => {
        const tag = first && all.get(first.name);
        return tag ? { ...tag, ...first } : [];
    });
}


/***/ })

};
;