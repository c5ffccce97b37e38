"use strict";
exports.id = 2014;
exports.ids = [2014];
exports.modules = {

/***/ 2014:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validate: function() { return /* binding */ validate; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1525);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3904);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8054);
/* harmony import */ var _repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7346);
/* harmony import */ var _repository_packages_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3118);






async function packagesToCheck(options) {
    const start = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_3__.openPackage)(options);
    if (options.package || options.packages?.length)
        return (await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_5__.coverageOf)(start, { packages: options.packages })).packages;
    return (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_5__.namesOneSource)(start)
        ? (0,_repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_4__.withDeclaredMembers)(start)
        : [...new Set([start, ...(await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_5__.packagesWithNotes)(start))])];
}
async function validate(options = {}) {
    const packages = await packagesToCheck(options);
    const fragments = new Set();
    const problems = [];
    const folders = new Set();
    let layout = null;
    for (const pkg of packages) {
        const scheme = await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_2__.schemeOf)(pkg).catch((error) => {
            if (pkg === packages[0] || !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError))
                throw error;
            problems.push({ ...error.place, severity: 'error', message: error.reason });
        });
        if (!scheme || folders.has(scheme.folder))
            continue;
        if (!pkg.name)
            folders.add(scheme.folder);
        const found = await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_1__.readPending)(pkg.root, scheme);
        layout ??= scheme.layout;
        for (const { droppable, ...problem } of found.problems)
            if (!fragments.has(problem.file ?? ''))
                problems.push(problem);
        for (const file of found.files)
            fragments.add(file);
    }
    const result = problems.some(({ severity }) => severity === 'error') ? 'failed' : 'passed';
    return { result, layout, fragments: [...fragments], problems };
}


/***/ })

};
;