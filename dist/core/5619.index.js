"use strict";
exports.id = 5619;
exports.ids = [5619];
exports.modules = {

/***/ 5619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSimple: function() { return /* binding */ renderSimple; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3936);
/* harmony import */ var _cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);
/* harmony import */ var _docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3996);
/* harmony import */ var _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(927);
/* harmony import */ var _docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2464);
/* harmony import */ var _effort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7899);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6932);







const LONGEST = 20_000;
const HEADING = /^#{1,6} (?=\S)/;
const BULLET = /^(?: {2})?[-*+] (?=\S)/;
const PLAIN_START = /^(?:[A-Za-z("'[]|\d+(?![\d.)])|\d+\.\d|`(?!`)|\*{1,2}\w)/;
const CODE = /(?<!`)`[^`]+`(?!`)/;
const LINK = /(?<!!)\[[^[\]`\\<&@^]+\]\(([\w./#?=%:~+,-]+)\)/;
const CODE_OR_LINK = new RegExp(`${CODE.source}|${LINK.source}`, 'g');
const SPECIAL = /[[\]`<\\@|$]/;
const CROWDED_ADDRESS = /(?<!\]\()(?:https?:\/\/|www\.)\S*[`[]/i;
function simpleText(text, options) {
    if (SPECIAL.test(text.replace(CODE_OR_LINK, '')) || CROWDED_ADDRESS.test(text))
        return undefined;
    let isDead = false;
    const linked = text.replace(CODE_OR_LINK, (whole, url) => {
        if (url === undefined)
            return whole;
        const page = (0,_docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__.pageAddress)(url, options);
        isDead ||= page === null;
        return `${whole.slice(0, -url.length - 1)}${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__.absoluteUrl)(page ?? url, false, options) ?? url})`;
    });
    return isDead ? undefined : linked;
}
function renderSimple(notes, options) {
    const { markup = 'markdown', keepLines } = options;
    if (markup !== 'markdown' || keepLines || notes.length > LONGEST || /[^\S \n]| $|\0/m.test(notes))
        return undefined;
    if (_docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__.BLOCK_SIGNS.test(notes) || _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__.INLINE_SIGNS.test(notes) || (0,_effort_js__WEBPACK_IMPORTED_MODULE_4__.obstacle)(notes))
        return undefined;
    const lines = [];
    let inParagraph = false;
    for (const line of notes.trimEnd().split('\n')) {
        const heading = HEADING.exec(line)?.[0];
        const mark = heading ?? BULLET.exec(line)?.[0];
        const continues = inParagraph && mark === undefined;
        const rest = line.slice(mark?.length ?? (continues ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__.indentOf)(line) : 0));
        const text = line === '' || heading || PLAIN_START.test(rest) ? simpleText(rest, options) : undefined;
        if (text === undefined)
            return undefined;
        lines.push(continues && text !== '' ? `${lines.pop()} ${text}` : (mark ?? '') + text);
        inParagraph = line !== '' && !heading;
    }
    const body = lines.join('\n');
    return body.length <= _cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT ? body : undefined;
}


/***/ })

};
;