"use strict";
exports.id = 4765;
exports.ids = [4765];
exports.modules = {

/***/ 4765:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withEditedText: function() { return /* binding */ withEditedText; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2481);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var string_argv__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9905);
/* harmony import */ var string_argv__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(string_argv__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7084);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8667);







const HINT = '<!-- Describe the change for users. This line is dropped, and an empty text cancels. -->';
const NAME = 'FRAGMENT.md';
function runEditor(file) {
    const editor = process.env.VISUAL || process.env.EDITOR;
    if (!editor)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError('No editor is set. Set EDITOR, or pass --message.');
    const [command = '', ...args] = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_6__.isFile)(editor, '') ? [editor] : (0,string_argv__WEBPACK_IMPORTED_MODULE_4__.parseArgsStringToArgv)(editor);
    const { status, error } = cross_spawn__WEBPACK_IMPORTED_MODULE_3___default().sync(command, [...args, file], { stdio: 'inherit' });
    if (error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(`The editor "${command}" could not be started. Correct EDITOR.`);
    if (status !== 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(`The editor "${command}" failed, so nothing was written.`);
}
async function withEditedText(start, use) {
    const folder = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_6__.realFolder)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tidings-')));
    const typed = () => ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_6__.readText)(folder, NAME) ?? '').replace(HINT, '').trim();
    const clear = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, NAME), `${start ?? ''}\n${HINT}\n`);
    try {
        runEditor((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, NAME));
        const result = await use(typed());
        clear();
        return result;
    }
    catch (error) {
        const { reason, place } = (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__.asTidingsError)(error);
        if (typed() !== (start ?? '').trim())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(`${reason} Your text is kept in ${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, NAME)}.`, place);
        clear();
        throw error;
    }
}


/***/ })

};
;