"use strict";
exports.id = 4131;
exports.ids = [4131];
exports.modules = {

/***/ 4131:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   giveLatestBack: function() { return /* binding */ giveLatestBack; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _github_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3045);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(798);
/* harmony import */ var _latest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8892);
/* harmony import */ var _other_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4232);






async function giveLatestBack(known, wanted, yanked) {
    const { github } = known;
    const { pkg, tag, notes } = wanted;
    if (!notes || (await known.latest())?.id !== yanked.id)
        return false;
    await known.relist(tag);
    const isGood = (name) => !(0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.matchingSections)(notes.source.outline, name, pkg.name).some(({ heading }) => (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.isYanked)(heading.text));
    const [best] = (0,_latest_js__WEBPACK_IMPORTED_MODULE_4__/* .ofSamePackage */ .YG)(wanted, (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .stableTags */ .Hc)(known.listed.items))
        .filter(({ name, version }) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.isPrerelease)(version) && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.compareVersions)(version, wanted.version) < 0 && isGood(name))
        .sort((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.compareVersions)(b.version, a.version));
    const release = known.listed.items.find(({ tag_name, draft }) => tag_name === best?.name && !draft);
    if (!release)
        return false;
    known.record(await (0,_github_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .updateRelease */ .BG)(github, release, { make_latest: 'true' }), true);
    github.report.info(`${tag} is yanked, so "Latest" goes back to ${release.tag_name}.`);
    return true;
}


/***/ })

};
;