"use strict";
exports.id = 7292;
exports.ids = [7292];
exports.modules = {

/***/ 7292:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7001);







const UNRELEASED = '.unreleased';
const UNRELEASED_NAMES = ['breaking-changes', 'features', 'bug-fixes', 'documentation'];
const NUMBERED = /^\d{1,2}[-_](?=[a-z])/i;
function folderIn(site) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.folderOf)(site, (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.isFolder)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(site.base, UNRELEASED)) ? UNRELEASED : 'changelog.d');
}
function detect(site) {
    const { root } = site;
    const folder = folderIn(site);
    const readme = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, 'README.md');
    if (/`<category>\/<name>\.md`/.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readText)(root, readme) ?? ''))
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__.shownBy)(readme, folder);
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) === UNRELEASED)
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__.shownBy)(`the folder ${folder}/`, folder);
    const inner = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.subfolders)(root, folder).filter((name) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.isHousekeeping)(name));
    const hasCategories = inner.length > 0 && !inner.some((name) => /^v?\d+\.\d|^(?:unreleased|nextrelease)$/.test(name));
    if (!hasCategories || folder.endsWith('changelogs.d'))
        return undefined;
    const isNew = !(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.settledNames)(site, folder).some((name) => inner.includes(name));
    return { ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_5__.shownBy)(`the category folder ${folder}/${inner[0]}/`, folder), isNew };
}
function numberedCategories(site, folder) {
    const names = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.subfolders)(site.root, folder).filter((name) => NUMBERED.test(name) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.isSettled)(site, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, name)));
    if (names.length < 2 || site.settings.categories)
        return undefined;
    return names
        .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
        .flatMap((name) => (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.categoriesNamed)([name.replace(NUMBERED, '')]).map((category) => ({ ...category, name })));
}
function open(site) {
    const folder = folderIn(site);
    const anyCategory = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) === UNRELEASED;
    const numbered = numberedCategories(site, folder);
    return {
        folder,
        categories: numbered ?? (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.categoriesNamed)(anyCategory ? UNRELEASED_NAMES : _categories_js__WEBPACK_IMPORTED_MODULE_3__.DEFAULT_NAMES),
        unlisted: anyCategory ? { title: _categories_js__WEBPACK_IMPORTED_MODULE_3__.spacedTitle, order: 'first' } : undefined,
        identify: (parts) => numbered && parts.length === 1 && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.looksLikeFragment)(parts) ? undefined : (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.inCategoryFolder)(parts),
        draft: (draft) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.draftInCategoryFolder)(folder, draft),
        look: {
            list: (changes, { bullet }) => changes.flatMap(({ text }) => (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.isProse)(text) && !(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.hasBullet)(text) ? text.replaceAll('\n', ' ') : text, bullet)),
        },
        cutting: {
            by: 'tidings',
            retire: ({ files }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__.removeKeepingFolder)(folder, files, (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.listFiles)(site.root, folder)),
        },
    };
}


/***/ })

};
;