"use strict";
exports.id = 2798;
exports.ids = [2798];
exports.modules = {

/***/ 2798:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToolConfig: function() { return /* binding */ readToolConfig; }
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3152);
/* harmony import */ var _files_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7567);
/* harmony import */ var _repository_settings_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3653);
/* harmony import */ var _repository_settings_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7083);
/* harmony import */ var _text_key_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9806);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2015);







const MISSPELT = {
    'subsection-namming': 'subsection-naming',
    'version-retpetition': 'version-repetition',
};
function lowerKeys(value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toLowerCase(), lowerKeys(inner)]));
}
const pattern = valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string());
const schema = (0,_repository_settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.table)({
    parser: valibot__WEBPACK_IMPORTED_MODULE_0__.optional((0,_repository_settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.table)({ patterns: valibot__WEBPACK_IMPORTED_MODULE_0__.optional((0,_repository_settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.table)({ title: pattern, version: pattern, subsection: pattern, entry: pattern })) })),
    rule: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.record(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), (0,_repository_settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.table)({ disabled: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.boolean()), arguments: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.array(valibot__WEBPACK_IMPORTED_MODULE_0__.string())) }))),
});
function readToolConfig(root, file) {
    const toml = (0,_files_toml_js__WEBPACK_IMPORTED_MODULE_2__.readToml)(root, file);
    const keys = Object.keys(toml?.data ?? {});
    const fits = keys.length > 0 ? keys.some((key) => /^(?:parser|rule)$/i.test(key)) : !file.endsWith(_repository_settings_settings_js__WEBPACK_IMPORTED_MODULE_6__.SETTINGS_FILE);
    if (!toml || !fits)
        return undefined;
    const { parser, rule = {} } = (0,_files_schema_js__WEBPACK_IMPORTED_MODULE_1__.checkShape)(schema, { ...toml, data: lowerKeys(toml.data) });
    const patterns = Object.entries(parser?.patterns ?? {}).flatMap(([kind, source]) => {
        if (!source)
            return [];
        const place = { file, line: (0,_text_key_lines_js__WEBPACK_IMPORTED_MODULE_4__.lineOfKey)(toml.text, ['patterns', kind]) };
        return [[kind, (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_5__.compilePattern)(source, kind, place)]];
    });
    const rules = Object.entries(rule).map(([name, { disabled, arguments: list }]) => [
        Object.hasOwn(MISSPELT, name) ? MISSPELT[name] : name,
        {
            enabled: disabled ? false : undefined,
            arguments: list?.length && /^subsection-namm?ing$/.test(name) ? list : undefined,
        },
    ]);
    return { file, patterns: Object.fromEntries(patterns), rules: Object.fromEntries(rules) };
}


/***/ })

};
;