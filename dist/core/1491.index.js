"use strict";
exports.id = 1491;
exports.ids = [1491];
exports.modules = {

/***/ 1491:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PULL_BODY_LIMIT: function() { return /* binding */ PULL_BODY_LIMIT; },
/* harmony export */   keepComment: function() { return /* binding */ keepComment; }
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1848);
/* harmony import */ var _release_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(403);


const PULL_BODY_LIMIT = 65_536;
async function keepComment({ octokit, repo }, number, folder, text, onlyUpdate) {
    const marker = `<!-- tidings: changelog check${folder && ` in ${encodeURIComponent(folder)}`} -->`;
    const body = `${marker}\n${text}`;
    const issue = { ...repo, issue_number: number };
    const find = async () => {
        const comments = await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__.allPages)(octokit.paginate.iterator(octokit.rest.issues.listComments, { ...issue, per_page: 100 }));
        const marked = comments.filter((comment) => comment.body?.startsWith(marker));
        return marked.find(({ user }) => user?.type === 'Bot') ?? marked[0];
    };
    const existing = await find();
    if (existing && (0,_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(existing.body) !== (0,_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(body))
        await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
    if (existing || onlyUpdate)
        return;
    await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__.createOnce)(async () => (await octokit.rest.issues.createComment({ ...issue, body, request: _client_js__WEBPACK_IMPORTED_MODULE_0__.NO_BLIND_RETRY })).data, find);
}


/***/ }),

/***/ 403:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ normalBody; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3936);

function normalBody(body) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_0__.withUnixLineEnds)(body ?? '')
        .replaceAll('\r', '')
        .trim();
}


/***/ })

};
;