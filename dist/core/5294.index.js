"use strict";
exports.id = 5294;
exports.ids = [5294];
exports.modules = {

/***/ 5294:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isCorrection: function() { return /* binding */ isCorrection; },
/* harmony export */   lostLines: function() { return /* binding */ lostLines; }
/* harmony export */ });
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5350);
/* harmony import */ var _github_release_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(403);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(119);
/* harmony import */ var _repository_tags_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7776);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(798);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6335);
/* harmony import */ var _render_body_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1624);








const MOST_COMMITS = 200;
const MOST_COMPARED = 50;
function linesOf(text) {
    return (0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_7__/* .normalBody */ .a)(text)
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line !== '' && !(0,_body_js__WEBPACK_IMPORTED_MODULE_5__/* .isMark */ .qi)(line));
}
function wordsOf(text) {
    return text.replace(/\]\(\S+\)/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];
}
async function removedSinceTag({ pkg, tag, version }, path) {
    const commit = (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_1__.tagCommits)(pkg.repository)).get(tag);
    if (!commit)
        return undefined;
    await (0,_repository_tags_line_js__WEBPACK_IMPORTED_MODULE_2__.releasesOnLine)(pkg, 'HEAD', (tags) => tags.find((other) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.compareVersions)(other.version, version) <= 0));
    const patch = ['--unified=0', '--no-color', '--no-ext-diff', '--no-textconv'];
    const [whole, steps] = await Promise.all([
        (0,_git_run_js__WEBPACK_IMPORTED_MODULE_0__.tryGit)(pkg.root, ['diff', ...patch, commit, '--', path]),
        (0,_git_run_js__WEBPACK_IMPORTED_MODULE_0__.tryGit)(pkg.root, ['log', ...patch, '--format=', `--max-count=${MOST_COMMITS}`, `${commit}..HEAD`, '--', path]),
    ]);
    return whole === undefined ? undefined : (`${whole}\n${steps}`.match(/^-(?!-- ).*/gm) ?? []).join('\n');
}
function replacedLines(old, now) {
    const lines = linesOf(old?.text);
    return lines.length <= Math.max(1, linesOf(now?.text).length) ? lines : [];
}
function lostLines(before, after) {
    const kept = new Set(linesOf(after));
    return linesOf(before).filter((line) => !kept.has(line));
}
async function isCorrection(subject, source, before, after) {
    const [old, now] = [(0,_body_js__WEBPACK_IMPORTED_MODULE_5__/* .splitBody */ .Xi)(before), (0,_body_js__WEBPACK_IMPORTED_MODULE_5__/* .splitBody */ .Xi)(after)];
    const framing = new Set([...replacedLines(old.header, now.header), ...replacedLines(old.footer, now.footer)]);
    const lost = lostLines(before, after).filter((line) => !framing.has(line) && line !== _render_body_js__WEBPACK_IMPORTED_MODULE_6__/* .YANKED_NOTICE */ .Kl);
    if (lost.length === 0)
        return true;
    const removed = source?.path && (await removedSinceTag(subject, source.path));
    if (removed === undefined) {
        const added = lostLines(after, before ?? '').slice(0, MOST_COMPARED);
        return lost.every((line) => added.some((other) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.isReworded)(line, other) && !line.startsWith(other)));
    }
    const written = new Set(wordsOf(`${removed}\n${after}`));
    return lost.map(wordsOf).every((words) => words.length > 0 && words.every((word) => written.has(word)));
}


/***/ })

};
;