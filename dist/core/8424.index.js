"use strict";
exports.id = 8424;
exports.ids = [8424];
exports.modules = {

/***/ 8424:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findAssets: function() { return /* binding */ findAssets; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2205);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(616);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(tinyglobby__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8667);
/* harmony import */ var _github_assets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2394);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1970);









const LARGEST_ASSET = 2 * 1024 ** 3;
const MOST_ASSETS = 1000;
function isExcluded(folder, path, pattern) {
    const exclusion = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__.portablePattern)(pattern).replace(/^\.\/|\/$/g, '');
    const spelt = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__.portablePattern)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(exclusion) ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path));
    const subject = exclusion.startsWith('**') ? spelt.replace(/^(?:\.\.\/)+/, '') : spelt;
    return picomatch__WEBPACK_IMPORTED_MODULE_2___default().isMatch(subject, [exclusion, `${exclusion}/**`], { dot: true });
}
async function matches(folder, pattern, excluded) {
    const isNamed = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_6__.isFile)(folder, pattern);
    const found = isNamed
        ? [pattern]
        : await (0,tinyglobby__WEBPACK_IMPORTED_MODULE_3__.glob)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__.portablePattern)(pattern), { cwd: folder, absolute: true, expandDirectories: false });
    if (found.length === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`The pattern "${pattern}" in "files" matches no file. Correct it, or build the files first.`);
    return found
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path))
        .filter((path) => !excluded.some((exclusion) => isExcluded(folder, path, exclusion)))
        .sort(_text_words_js__WEBPACK_IMPORTED_MODULE_8__.byteOrder);
}
async function findAssets(folder, patterns) {
    const excluded = patterns.flatMap((pattern) => (/^!./.test(pattern) ? pattern.slice(1) : []));
    const found = await Promise.all(patterns.filter((pattern) => !pattern.startsWith('!')).map((pattern) => matches(folder, pattern, excluded)));
    const assets = [...new Set(found.flat())].map((path) => ({ path, name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), size: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size }));
    if (assets.length === 0 && found.length > 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('Every file that "files" matches is left out by a "!" pattern. Correct the patterns.');
    if (assets.length > MOST_ASSETS) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`"files" matches ${assets.length} files and a release holds ${MOST_ASSETS}. Put them in an archive.`);
    }
    for (const { path, size } of assets) {
        if (size === 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('GitHub takes no empty asset. Leave it out of "files".', { file: path });
        if (size >= LARGEST_ASSET)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError('GitHub takes no asset of 2 GiB or more. Split it.', { file: path });
    }
    for (const [name, [first, twin]] of (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__.groupBy)(assets, (asset) => (0,_github_assets_js__WEBPACK_IMPORTED_MODULE_7__/* .storedName */ .Rs)(asset.name).toLowerCase())) {
        if (twin)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.TidingsError(`${first?.path} and ${twin.path} would both be stored as "${name}". Rename one.`);
    }
    return assets;
}


/***/ })

};
;