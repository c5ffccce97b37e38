"use strict";
exports.id = 2932;
exports.ids = [2932,6933];
exports.modules = {

/***/ 2932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   feed: function() { return /* binding */ feed; }
/* harmony export */ });
/* harmony import */ var _feed_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4654);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3368);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6933);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8054);





function resultOf(changes, dryRun) {
    if (changes.length === 0)
        return 'unchanged';
    if (dryRun)
        return 'skipped';
    return changes.every(({ action }) => action === 'create') ? 'created' : 'updated';
}
async function feed(options = {}) {
    const { check, dryRun, deliver } = options;
    const pkg = await (check ? _repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage : _repository_changing_js__WEBPACK_IMPORTED_MODULE_3__.openForChanges)(options);
    const pushes = deliver === 'push' || (deliver === 'auto' && pkg.hasGit && (await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.hasOrigin)(pkg.root)));
    if (pushes && !check && !dryRun) {
        const pushed = await (await __webpack_require__.e(/* import() */ 4773).then(__webpack_require__.bind(__webpack_require__, 4773))).pushFeeds(pkg, options);
        return { ...pushed, result: resultOf(pushed.changes, false) };
    }
    const plan = await (0,_feed_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planFeeds */ .n)(pkg, options);
    const changes = check ? (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.stepsOf)(pkg.root, plan).map(_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.changeOf) : await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_3__.carryOut)(pkg, plan);
    const verdict = changes.length > 0 ? 'failed' : 'passed';
    return { result: check ? verdict : resultOf(changes, dryRun), paths: plan.paths, changes };
}


/***/ }),

/***/ 6933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   carryOut: function() { return /* binding */ carryOut; },
/* harmony export */   openForChanges: function() { return /* binding */ openForChanges; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(811);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5788);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8054);






async function openForChanges(options, arrival) {
    const pkg = await (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
    if ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.isFile)(pkg.root, _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL))
        await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).requireUncommittedJournal(pkg);
    const journal = (0,_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.readJournal)(pkg.root);
    if (!journal)
        return pkg;
    if (options.dryRun) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('An earlier run was interrupted. Run without --dry-run to finish it.', { file: _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL });
    }
    await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).recover(pkg, journal);
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
}
function carryOut({ root, options }, plan, transaction) {
    return options.dryRun ? (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_3__.describePlan)(root, plan) : (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.applyPlan)(root, plan, transaction);
}


/***/ })

};
;