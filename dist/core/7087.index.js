"use strict";
exports.id = 7087;
exports.ids = [7087];
exports.modules = {

/***/ 7087:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _files_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3152);
/* harmony import */ var _files_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7567);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3936);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7001);










const CONFIG = 'tinychange.toml';
const CATEGORIES = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];
const HEADER = 'Start the file with the lines "- Author: NAME", "- Kind: CATEGORY" and "---".';
const schema = valibot__WEBPACK_IMPORTED_MODULE_0__.object({
    tinylogs_dir: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), '.tinychange'),
    changelog: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), 'CHANGELOG.md'),
    categories: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.array(valibot__WEBPACK_IMPORTED_MODULE_0__.string()), CATEGORIES),
    max_filename_length: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.number(), 127),
});
function parse(text) {
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_9__.withoutFrontMatter)(text).split('\n');
    const [first = 0, second = first + 1, third = second + 1] = lines.flatMap((line, index) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_9__.isBlank)(line) ? [] : index);
    const author = /^[-–]\s*Author:\s*(\S.*)/i.exec(lines[first] ?? '')?.[1]?.trim();
    const category = /^[-–]\s*Kind:\s*(\S.*)/i.exec(lines[second] ?? '')?.[1]?.trim();
    if (!author)
        return [{ line: first + 1, error: `The author is missing. ${HEADER}` }];
    if (!category)
        return [{ line: second + 1, error: `The kind is missing. ${HEADER}` }];
    if (lines[third]?.trim() !== '---')
        return [{ line: third + 1, error: `The "---" line is missing. ${HEADER}` }];
    return [{ line: second + 1, category, author, text: lines.slice(third + 1).join('\n') }];
}
function entry({ text, author }, bullet) {
    return (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.unbulleted)(text).flatMap(([first, ...rest]) => {
        if (rest.length === 0)
            return `${bullet}${first} (by ${author})`;
        const lines = [...rest, `By: ${author}`];
        return (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.isProse)(text)
            ? [`${bullet}  ${first}`, ...(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_9__.indent)(lines, bullet.length)]
            : (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.withBullet)([first ?? '', ...rest, '', `By: ${author}`], bullet);
    });
}
function open(site) {
    const file = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.findFile)(site.root, site.base, CONFIG) ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(site.base, CONFIG);
    const config = (0,_files_schema_js__WEBPACK_IMPORTED_MODULE_3__.checkShape)(schema, (0,_files_toml_js__WEBPACK_IMPORTED_MODULE_4__.readToml)(site.root, file) ?? { file, text: '', data: {} });
    const folder = site.fragments ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.pathIn)(site, config.tinylogs_dir, file);
    const starter = `tinylogs_dir = ".tinychange"\nchangelog = "CHANGELOG.md"\ncategories = ${JSON.stringify(CATEGORIES).replaceAll(',', ', ')}\n`;
    return {
        folder,
        changelog: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.pathIn)(site, config.changelog, file),
        categories: (0,_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoriesNamed)(config.categories, (name) => name),
        identify: (parts) => {
            if (parts.some(_paths_js__WEBPACK_IMPORTED_MODULE_8__.isHousekeeping) || !/\.md$/i.test(parts.at(-1) ?? ''))
                return undefined;
            return parts.length > 1 ? { error: `Fragments take no subfolders here. Move it to ${folder}/.` } : {};
        },
        parse,
        hasAuthors: true,
        cutting: { by: 'tidings' },
        draft: (draft) => ({
            path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, `${draft.name.slice(3 - Math.max(12, config.max_filename_length)).replace(/^-/, '')}.md`),
            text: `- Author: ${draft.author ?? ''}\n- Kind: ${draft.category.name}\n---\n${(0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.withReference)(draft)}\n`,
        }),
        starters: [{ path: file, text: starter }],
        readme: 'README.txt',
        look: {
            habits: { title: '[{version}] - {date}' },
            reorders: true,
            list: (changes, { bullet }) => changes.flatMap((change) => entry(change, bullet)),
        },
    };
}
function detect(site) {
    const file = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.findFile)(site.root, site.base, CONFIG);
    return file === undefined ? undefined : (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__.namedIn)(file, open(site).folder);
}


/***/ })

};
;