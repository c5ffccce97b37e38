"use strict";
exports.id = 9501;
exports.ids = [9501];
exports.modules = {

/***/ 9501:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: function() { return /* binding */ run; }
/* harmony export */ });
/* harmony import */ var _commands_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4135);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);


function targetOf({ name, payload }) {
    const { pull_request: pull, merge_group: group } = payload;
    if (pull)
        return { number: pull.number ?? payload.number, headSha: pull.head?.sha, checkedOut: name === 'pull_request' };
    if (!group)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The check needs a pull request. Run it on pull_request, pull_request_target or merge_group.');
    const number = /\/pr-(\d+)-[^/]+$/.exec(group.head_ref ?? '')?.[1];
    return number
        ? { number: Number(number), checkedOut: true }
        : { baseSha: group.base_sha, headSha: group.head_sha, checkedOut: true };
}
const run = async (inputs, event) => {
    const { result, reason, fragments, notes, nextVersion, advice, summary, problems } = await (0,_commands_check_js__WEBPACK_IMPORTED_MODULE_0__.check)({
        ...inputs.common,
        ...inputs.check,
        pullRequest: targetOf(event),
    });
    return {
        outputs: {
            result,
            reason,
            fragments: JSON.stringify(fragments),
            'next-version': nextVersion,
            notes: notes || undefined,
        },
        log: [`The changelog check ${result === 'skipped' ? 'was skipped' : result}. ${reason}`, advice]
            .filter(Boolean)
            .join('\n\n'),
        summary,
        problems,
    };
};


/***/ })

};
;