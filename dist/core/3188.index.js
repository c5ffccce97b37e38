"use strict";
exports.id = 3188;
exports.ids = [3188,3932];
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


/***/ }),

/***/ 3188:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _files_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3932);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1970);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7001);









const NAMES = ['deployment', 'added', 'changed', 'deprecated', 'removed', 'fixed', 'security', 'yanked'];
const CATEGORIES = (0,_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoriesNamed)(NAMES, (name) => (name === 'yanked' ? 'YANKED' : (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.capitalise)(name)));
const SAMPLE = 'sample.yaml';
function isNothing(node) {
    return node === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node) && (node.value === null || String(node.value).trim() === ''));
}
function parse(text, file, names) {
    const { document, lineOf } = (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_3__.parseYaml)(text, file);
    const { contents } = document;
    if (isNothing(contents))
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(contents))
        return [{ error: 'The fragment is not a map. Write a category such as "fixed:", and a list below it.' }];
    return contents.items.flatMap(({ key, value }) => {
        const [category, line] = [String(key), lineOf(key)];
        if (!(0,_categories_js__WEBPACK_IMPORTED_MODULE_5__.findCategory)((0,_categories_js__WEBPACK_IMPORTED_MODULE_5__.categoriesNamed)(names), category))
            return [{ line, error: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.unknownChoice)('category', category, names) }];
        if (isNothing(value))
            return [];
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(value))
            return [{ line, error: `"${category}" is not a list. Put each entry on its own line, after "- ".` }];
        return value.items.flatMap((item) => {
            if (isNothing(item))
                return [];
            if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(item))
                return [{ line: lineOf(item), error: 'This entry is not plain text. Put it in quotes.' }];
            const warning = /^\d/.test(item.comment ?? '')
                ? `YAML drops "#${item.comment}" as a comment. Put the entry in quotes.`
                : undefined;
            return [
                {
                    line: lineOf(item),
                    category,
                    warning,
                    text: typeof item.value === 'string' ? item.value : (item.source ?? ''),
                },
            ];
        });
    });
}
function draftAll(folder, drafts) {
    const [{ named, attempt, branch, name }] = drafts;
    const lists = [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(drafts, ({ category }) => category.name)].map(([key, same]) => [
        key,
        same.map((draft) => (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__.withReference)(draft)),
    ]);
    return {
        path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, `${(!named && attempt === 0 && branch) || name}.yaml`),
        text: (0,yaml__WEBPACK_IMPORTED_MODULE_0__.stringify)(Object.fromEntries(lists), { lineWidth: 0 }),
    };
}
function open(site) {
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.folderOf)(site, 'changelog.d');
    const names = site.settings.categories?.map(({ name }) => name) ?? NAMES;
    return {
        folder,
        categories: CATEGORIES,
        identify: ([name = '', inner]) => !inner && /\.ya?ml$/i.test(name) && !/^sample\.ya?ml$/i.test(name) && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.isHousekeeping)(name) ? {} : undefined,
        parse: (text, file) => parse(text, file, names),
        whenEmpty: 'droppable',
        cutting: { by: 'tidings' },
        draft: (draft) => draftAll(folder, [draft]),
        draftAll: (drafts) => draftAll(folder, drafts),
        starters: [
            { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, SAMPLE), text: (0,yaml__WEBPACK_IMPORTED_MODULE_0__.stringify)(Object.fromEntries(names.map((name) => [name, ['']]))) },
        ],
        look: {
            habits: {
                title: '[{version}] - {date}',
                blankAfterTitle: false,
                blankAfterSubtitle: false,
                blankBeforeSubtitle: false,
            },
        },
    };
}
function detect(site) {
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.folderOf)(site, 'changelog.d');
    const key = new RegExp(`^(?:${NAMES.join('|')})\\s*:`, 'im');
    const fits = (name) => /\.ya?ml$/i.test(name) && key.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readTextQuietly)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, name)));
    const names = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__.namesIn)(site, folder);
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__.shownByName)(names.includes(SAMPLE) ? SAMPLE : names.find(fits), folder);
}


/***/ })

};
;