"use strict";
exports.id = 3932;
exports.ids = [3932];
exports.modules = {

/***/ 3932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locateYaml: function() { return /* binding */ locateYaml; },
/* harmony export */   parseYaml: function() { return /* binding */ parseYaml; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3936);
/* harmony import */ var _located_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8485);




const DEEPEST = 200;
function parseYaml(text, file, linesAbove = 0) {
    if (new RegExp(`(?:[[{]\\s*|[-?] +){${DEEPEST}}`).test(text)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The YAML is nested too deeply. Write plain lists of text.', { file, line: linesAbove + 1 });
    }
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.LineCounter();
    const spaced = text.replace(/^[ \t\u00a0]*(?:-\u00a0)?/gm, (margin) => margin.replace(/\t/g, '  ').replace(/\u00a0/g, ' '));
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(spaced, { lineCounter, prettyErrors: false, uniqueKeys: false });
    const lineAtOffset = (offset = 0) => lineCounter.linePos(offset).line + linesAbove;
    const lineOf = (node) => lineAtOffset((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(node) ? node.range?.[0] : 0);
    const [error] = document.errors;
    if (error) {
        const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Put text with special characters in quotes.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: lineAtOffset(error.pos[0]) });
    }
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__.visit)(document, {
        Alias(_key, node) {
            const reason = 'YAML aliases are not allowed here. Write the text out, in quotes if it starts with "*".';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: lineOf(node) });
        },
    });
    return { document, lineOf };
}
function spanOfScalar({ type, range }, text, file) {
    const [start = 0, end = 0] = range ?? [];
    const quote = type?.startsWith('QUOTE') ? 1 : 0;
    const span = { file, offset: start + quote, value: text.slice(start + quote, end - quote) };
    return type?.startsWith('BLOCK') ? (0,_located_js__WEBPACK_IMPORTED_MODULE_2__.spansMatching)(span, /^.*\n\s*(?<span>\S(?:.*\S)?)\s*$/)[0] : span;
}
function locateYaml(text, file) {
    const anchors = new Map();
    const read = (node, key) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node))
            return { children: [], ...anchors.get(node.source), key };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node))
            return { key, children: node.items.map((item, index) => locate(item, String(index))) };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(node))
            return { key, children: node.items.map((pair) => locate(pair.value, String(pair.key))) };
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node)
            ? { key, text: String(node.value), span: spanOfScalar(node, text, file), children: [] }
            : { key, children: [] };
    };
    const locate = (node, key) => {
        const located = read(node, key);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node) && node.anchor)
            anchors.set(node.anchor, key === 'version' ? { ...located, span: undefined } : located);
        return located;
    };
    const children = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseAllDocuments)(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false }).flatMap(({ errors: [error], contents }) => {
        if (!error)
            return locate(contents, '').children;
        const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Correct the line.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__.lineAt)(text, error.pos[0]) });
    });
    return { key: '', children };
}


/***/ })

};
;