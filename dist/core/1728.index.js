"use strict";
exports.id = 1728;
exports.ids = [1728];
exports.modules = {

/***/ 1728:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   packageHolding: function() { return /* binding */ packageHolding; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _fragments_folder_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3788);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5998);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2046);
/* harmony import */ var _declared_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8309);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);
/* harmony import */ var _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4704);
/* harmony import */ var _packages_list_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3118);
/* harmony import */ var _packages_own_notes_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5372);
/* harmony import */ var _packages_roles_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(461);














async function memberIn(top, base) {
    const all = await (0,_packages_list_js__WEBPACK_IMPORTED_MODULE_11__.packagesOf)(top);
    const member = all.find((pkg) => pkg !== top && pkg.base === base);
    if (!member || member.foundBy === 'settings')
        return member;
    if (!(await (0,_packages_roles_js__WEBPACK_IMPORTED_MODULE_13__.isReleased)(member)) || member.settingsFile !== top.settingsFile)
        return undefined;
    if (all.some((pkg) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.partsBelow)(base, pkg.base)))
        return undefined;
    if (member.foundBy === 'config')
        return { ...member, isWorkingDirectory: true };
    for (const other of (await (0,_packages_roles_js__WEBPACK_IMPORTED_MODULE_13__.isReleased)(top)) ? [] : all)
        if (other !== member && (await (0,_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_12__.whyKeepsNotes)(other)))
            return { ...member, isWorkingDirectory: true };
    return undefined;
}
async function keepsSeparateNotes(pkg, outer, isChosen) {
    const { root, repository, base } = pkg;
    const names = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFolder)(root, base).map(({ name }) => name);
    const outerFragments = (await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.unlessUserError)((0,_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(outer)))?.folder ?? '';
    const holdsOuterFragments = outerFragments === base || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.partsBelow)(base, outerFragments) !== undefined;
    if (!holdsOuterFragments && names.some((name) => _fragments_folder_names_js__WEBPACK_IMPORTED_MODULE_4__.FRAGMENT_SIGN.test(name)))
        return true;
    const isDocs = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_10__.isInDocs)(outer, base);
    if (!names.some((name) => _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_10__.CHANGELOG_NAME.test(name)))
        return (isChosen || (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_5__.manifestsOf)(repository, base).length > 0) && !isDocs && Boolean(await (0,_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_12__.whyKeepsNotes)(pkg));
    if ((0,_declared_version_js__WEBPACK_IMPORTED_MODULE_7__.isPublished)(pkg))
        return Boolean(await (0,_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_12__.whyKeepsNotes)(pkg));
    const [changelog, outers] = await Promise.all([pkg, outer].map((one) => (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.unlessUserError)((0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.findChangelogFile)(one))));
    if (changelog?.path === outers?.path)
        return false;
    const isDocsSite = (isChosen || (0,_declared_version_js__WEBPACK_IMPORTED_MODULE_7__.declaredVersion)(pkg) !== undefined) && Boolean(changelog?.outline.sections.length);
    return !isDocs || isDocsSite;
}
async function mayBeNewProject({ repository, base }, outer, arrival) {
    const hasManifest = (folder) => (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_5__.manifestsOf)(repository, folder).length > 0;
    if (arrival === 'inside')
        return false;
    if ((arrival === 'new' || hasManifest(base)) && !(0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_10__.isInDocs)(outer, base))
        return true;
    return !hasManifest(outer.base) && !(await (0,_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_12__.whyKeepsNotes)(outer));
}
async function packageHolding(top, base, arrival) {
    if (base === '')
        return top;
    const member = await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.unlessUserError)(memberIn(top, base));
    if (member)
        return member;
    const pkg = await (0,_assemble_js__WEBPACK_IMPORTED_MODULE_6__.packageAt)(top.repository, base);
    if (pkg.settingsFile)
        return pkg;
    const outer = await packageHolding(top, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(base).replace(/^\.$/, ''), 'inside');
    const isSeparate = (await keepsSeparateNotes(pkg, outer, arrival !== 'inside')) || (await mayBeNewProject(pkg, outer, arrival));
    return isSeparate ? pkg : outer;
}


/***/ })

};
;