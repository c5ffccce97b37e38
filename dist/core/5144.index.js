"use strict";
exports.id = 5144;
exports.ids = [5144,9471];
exports.modules = {

/***/ 2763:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: function() { return /* binding */ run; }
/* harmony export */ });
/* harmony import */ var _commands_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9471);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1800);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3030);




const HEADLINES = { created: 'Created', updated: 'Updated', unchanged: 'Nothing to change in', skipped: 'Dry run of' };
const run = async (inputs, event) => {
    const { deleted, action = '' } = event.payload;
    if (!inputs.release.tag && (deleted || (event.name === 'release' && ['deleted', 'unpublished'].includes(action))))
        return (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)('The tag or release was withdrawn, so nothing is published.');
    const wanted = inputs.release.tag ?? event.tag;
    if (!wanted)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('This run is not for a tag. Set the "tag" input. If an earlier step gives it, run this one only when that has a value.');
    const outcome = await (0,_commands_release_js__WEBPACK_IMPORTED_MODULE_0__.release)({
        ...inputs.common,
        ...inputs.release,
        tag: wanted,
        skipUnversioned: inputs.mode === 'auto',
    });
    if (outcome.reason)
        return (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)(outcome.reason);
    const { result, version, tag, date, title, prerelease, draft, notes, id, url, uploadUrl, assets } = outcome;
    const { package: name, path, latest, notesNotice = '' } = outcome;
    const listed = { package: name, path, version, tag, url: draft ? null : url, prerelease, latest };
    const kind = draft ? 'draft' : prerelease ? 'prerelease' : 'release';
    const files = assets.map((asset) => `- ${asset.url ? (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.link)((0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.literal)(asset.name), asset.url) : (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.literal)(asset.name)} (${asset.size} bytes)`);
    return {
        outputs: {
            result,
            version,
            tag,
            date,
            title,
            prerelease,
            notes,
            'release-id': id,
            'release-url': url,
            'upload-url': uploadUrl,
            assets: JSON.stringify(assets),
            releases: JSON.stringify(result === 'skipped' ? [] : [listed]),
        },
        log: `${HEADLINES[result]} the ${kind} ${tag}: ${url ?? `\n\n${notes}`}`,
        summary: [
            `## ${HEADLINES[result]} the ${kind} ${url ? (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.link)((0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.literal)(title), url) : (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.literal)(title)}`,
            (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__.literal)(notesNotice),
            files.join('\n'),
            '---',
            notes,
        ]
            .filter(Boolean)
            .join('\n\n'),
    };
};


/***/ }),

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