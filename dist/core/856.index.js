"use strict";
exports.id = 856;
exports.ids = [856];
exports.modules = {

/***/ 856:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mayMove: function() { return /* binding */ mayMove; }
/* harmony export */ });
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(908);
/* harmony import */ var _tags_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(119);




async function mayMove({ pkg, outline }, tag) {
    if (!pkg.hasGit)
        return true;
    const { name, version: series } = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_2__.parseTag)(tag) ?? {};
    const tags = [...(await (0,_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.tagCommits)(pkg.repository)).keys()].flatMap((other) => (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_2__.parseTag)(other) ?? []);
    const tagged = new Set(tags.flatMap((other) => (other.name === name ? other.version : [])));
    const patches = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)(outline).flatMap(({ label }) => (/\.0$/.test(label.version) ? [] : label.version));
    const isFuller = (version) => version.startsWith(`${series}.`) && !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(version);
    return [...tagged, ...patches].some(isFuller) || [...tagged].some((version) => tagged.has(`${version}.0`));
}


/***/ })

};
;