"use strict";
exports.id = 7317;
exports.ids = [7317];
exports.modules = {

/***/ 7317:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unclogEntry: function() { return /* binding */ unclogEntry; }
/* harmony export */ });
/* harmony import */ var handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(570);
/* harmony import */ var handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var wrap_ansi__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3883);
/* harmony import */ var wrap_ansi__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(wrap_ansi__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);





function wrapped(entry, width) {
    if (!(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.isProse)(entry) || width < 10)
        return entry;
    const wrap = (text, columns) => wrap_ansi__WEBPACK_IMPORTED_MODULE_1___default()(text, columns).split('\n');
    const flat = entry.replace(/\n */g, ' ');
    const [first = ''] = wrap(flat, width);
    const rest = flat.slice(first.length).trim();
    const result = [first, ...(rest ? wrap(rest, width - 2) : [])].join('\n  ');
    return (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.isProse)(result) ? result : entry;
}
function unclogEntry(root, templateFile, config, draft) {
    const { reference, text, category, component, name } = draft;
    const bullet = config.bullet_style;
    const url = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.referenceUrl)({ ...draft, repositoryUrl: config.project_url ?? draft.repositoryUrl });
    const template = reference && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.readText)(root, templateFile);
    if (!reference || !template) {
        const link = url ? `([\\#${reference?.number}](${url}))` : `(#${reference?.number})`;
        return wrapped((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)(reference ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.withSuffix)(text, link) : text, `${bullet} `).join('\n'), config.wrap);
    }
    const message = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.unbulleted)(text).flat().join('\n  ');
    const values = { project_url: config.project_url, section: category.name, component, id: name, message, bullet };
    try {
        const change = { [reference.kind]: reference.number, change_url: url, change_id: reference.number };
        return wrapped(handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0___default().compile(template, { noEscape: true })({ ...values, ...change }).trim(), config.wrap);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`The template cannot be filled: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__.messageOf)(error).split('\n')[0]} Correct it.`, {
            file: templateFile,
        });
    }
}


/***/ })

};
;