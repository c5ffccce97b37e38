"use strict";
exports.id = 9471;
exports.ids = [9471];
exports.modules = {

/***/ 9471:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   release: function() { return /* binding */ release; }
/* harmony export */ });
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5350);
/* harmony import */ var _publish_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3064);
/* harmony import */ var _publish_tag_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9327);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8054);




async function release(options = {}) {
    const start = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_3__.openPackage)(options);
    const tag = (0,_git_run_js__WEBPACK_IMPORTED_MODULE_0__.requireRefName)((options.tag ?? (await (0,_publish_tag_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .tagOfLatest */ .F)(start))).replace(/^refs\/tags\//, ''), 'tag');
    const plans = await (0,_publish_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .planReleases */ ._k)(start, [{ tag, commit: options.target }], options);
    const [result] = await (options.dryRun ? (0,_publish_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .previewReleases */ .b5)(plans) : (0,_publish_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .publishReleases */ .s2)(plans, options));
    return result;
}


/***/ })

};
;