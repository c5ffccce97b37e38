"use strict";
exports.id = 6155;
exports.ids = [6155];
exports.modules = {

/***/ 5787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: function() { return /* binding */ firstFile; },
/* harmony export */   Ut: function() { return /* binding */ configText; },
/* harmony export */   Xg: function() { return /* binding */ readConfig; },
/* harmony export */   Ze: function() { return /* binding */ configFile; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8667);
/* harmony import */ var _files_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3152);



function firstFile({ root, base }, names) {
    return names.map((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__.joinPath)(base, name)).find((file) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.isFile)(root, file));
}
function configText({ root, proposed }, file) {
    return proposed?.file === file ? proposed.text : (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readText)(root, file);
}
function configFile(site, file, parse) {
    const text = configText(site, file);
    return text === undefined ? undefined : { file, text, data: parse(text, file) ?? {} };
}
function readConfig(site, file, parse, schema) {
    return (0,_files_schema_js__WEBPACK_IMPORTED_MODULE_2__.checkShape)(schema, configFile(site, file, parse) ?? { file, text: '', data: {} });
}


/***/ }),

/***/ 6155:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ scriv_open; }
});

// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
// EXTERNAL MODULE: ./.build/js/changelog/markups/markup.js
var markup = __webpack_require__(3978);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var fragments_categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/config.js
var fragments_config = __webpack_require__(5787);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: ./.build/js/fragments/rst-entries.js
var rst_entries = __webpack_require__(3849);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/files/toml.js
var toml = __webpack_require__(7567);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/scriv-config.js




const CATEGORIES = ['Removed', 'Added', 'Changed', 'Deprecated', 'Fixed', 'Security'];
function iniSection(text) {
    const body = /^\[(?:tool\.)?scriv\][^\n]*((?:\n(?!\[)[^\n]*)*)/m.exec(text)?.[1];
    const settings = body?.replace(/^[ \t]*[#;].*$/gm, '').matchAll(/^(\w+)[ \t]*[=:]((?:.|\n+[ \t])*)/gm);
    return settings && Object.fromEntries(Array.from(settings, ([, key = '', value = '']) => [key, value.trim()]));
}
function sectionOf(site, file) {
    const text = (0,data.quietly)(() => (0,fragments_config/* configText */.Ut)(site, file)) ?? '';
    if (!text.includes('scriv'))
        return undefined;
    if (!file.endsWith('.toml'))
        return iniSection(text);
    const table = (0,data.quietly)(() => (0,data.valueAt)((0,toml.parseToml)(text, file), 'tool.scriv')) ?? (iniSection(text) && {});
    return typeof table === 'object' && table !== null ? { ...table } : undefined;
}
function readScrivConfig(site) {
    const values = {};
    const assumed = new Set();
    let file;
    const read = (name) => {
        const section = sectionOf(site, (0,paths.pathIn)(site, name));
        if (section)
            file = (0,paths.pathIn)(site, name);
        Object.assign(values, section);
    };
    const plain = (key) => {
        const value = values[key] === undefined ? undefined : String(values[key]);
        const source = /^(?:command|file|literal):/.exec(value ?? '')?.[0];
        if (source)
            assumed.add(`"${key}" is a "${source}" value, which is not followed. Tidings assumed scriv's default.`);
        return source ? undefined : value;
    };
    const folder = () => plain('fragment_directory') ?? 'changelog.d';
    for (const name of ['setup.cfg', 'tox.ini', 'pyproject.toml'])
        read(name);
    read((0,paths.joinPath)(folder(), 'scriv.ini'));
    const listed = Array.isArray(values.categories) ? values.categories.map(String) : plain('categories')?.split(/[\n,]/);
    const config = {
        folder: folder(),
        changelog: plain('changelog') ?? plain('output_file'),
        format: plain('format'),
        categories: (listed ?? CATEGORIES).map((name) => name.trim()).filter(Boolean),
        skip: plain('skip_fragments') ?? 'README.*',
        marker: plain('start_marker') ?? plain('insert_marker') ?? 'scriv-insert-here',
        underline: plain('rst_header_chars')?.[1] ?? '-',
        hashes: '#'.repeat(Math.min(5, Number(plain('md_header_level')) || 1) + 1),
    };
    return { ...config, file, assumed: [...assumed] };
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/scriv.js












const UNSORTED = 'General';
const USUAL_NAME = /^\d{8}_\d{6}(?:_.*)?\.(?:md|rst)$/;
const RST_COMMENT = /^\.\.(?!\.| [_[|]| [\w+:.-]+::)/;
const UNEDITED = /^[-*] A bullet item for (?:the .* category|this fragment)\.(?: EDIT ME!)?$/;
function visibleLines(text, isRst, marker) {
    const shown = isRst
        ? text
        : text.replace(/^[ \t]*<!--[\s\S]*?(?:-->[ \t]*$|$(?![\s\S]))/gm, (comment) => comment.replace(/[^\n]/g, ''));
    const start = text.split('\n').findIndex((line) => line.includes(marker));
    return shown.split('\n').map((line, index) => (index <= start || (isRst && RST_COMMENT.test(line)) ? '' : line));
}
function parse(text, file, marker) {
    const isRst = file.endsWith('.rst');
    const lines = visibleLines(text, isRst, marker);
    const sections = [{ category: UNSORTED, line: 1, body: [] }];
    let mark;
    lines.forEach((line, index) => {
        const marker = isRst ? line.length > 2 && (0,markup.ruleCharacter)(line) : /^#+(?= )/.exec(line)?.[0];
        const body = sections.at(-1)?.body ?? [];
        if (!marker || marker !== (mark ?? marker))
            body.push(line);
        else if (!isRst || !(0,text_lines.isBlank)(body.at(-1))) {
            mark = marker;
            const category = (isRst ? body.pop() : line.slice(marker.length))?.trim() ?? '';
            sections.push({ category, line: isRst ? index : index + 1, body: [] });
        }
    });
    return sections
        .filter(({ body }) => !body.every(text_lines.isBlank))
        .map(({ body, ...section }) => ({
        ...section,
        text: body.join('\n'),
        error: body.some((line) => UNEDITED.test(line)) ? 'The template is untouched. Describe the change.' : undefined,
    }));
}
function folderIn(site, { folder, file }) {
    return site.fragments ?? (0,paths.pathIn)(site, folder, file);
}
function scriv_open(site) {
    const config = readScrivConfig(site);
    const { categories, changelog, file, assumed } = config;
    const folder = folderIn(site, config);
    const usual = (0,fragments_config/* firstFile */.FX)(site, ['CHANGELOG.rst', 'CHANGELOG.md']);
    const format = config.format ?? (/\.md$/.test(changelog ?? usual ?? '') ? 'md' : 'rst');
    const skips = picomatch_js_default()(config.skip || 'README.*', { dot: true });
    const heading = (title) => format === 'md'
        ? [`${config.hashes} ${title}`, '']
        : [title, config.underline.repeat(Math.max(3, title.length)), ''];
    return {
        folder,
        config: file,
        assumed,
        changelog: file && (0,paths.pathIn)(site, changelog ?? `CHANGELOG.${format}`, file),
        categories: (0,fragments_categories.categoriesNamed)(categories.length > 0 ? categories : [UNSORTED], (name) => name),
        unlisted: { title: (name) => name, order: 'last' },
        identify: (parts) => (skips(parts[0] ?? '') ? undefined : (0,fragments_paths.directly)(/\.(?:md|rst)$/)(parts)),
        expects: ([name = '']) => skips(name) || name.startsWith('templates'),
        parse: (text, path) => parse(text, path, config.marker),
        whenEmpty: 'droppable',
        look: { flat: categories.length === 0, list: rst_entries/* rstEntries */.k },
        draft: (draft) => {
            const stamp = (draft.time ?? new Date().toISOString()).slice(0, 19).replace(/[-:]/g, '').replace('T', '_');
            const title = draft.category.name === UNSORTED && categories.length === 0 ? [] : heading(draft.category.title);
            const lines = [...title, ...(0,entries.bulleted)((0,entries.withReference)(draft), '- ')];
            return {
                path: (0,paths.joinPath)(folder, `${draft.named ? '' : `${stamp}_`}${draft.name}.${format}`),
                text: `${lines.join('\n')}\n`,
            };
        },
        cutting: { by: 'tool', command: 'scriv collect' },
    };
}
function detect(site) {
    const config = readScrivConfig(site);
    const folder = folderIn(site, config);
    if (config.file)
        return (0,layout.namedIn)(config.file, folder);
    const isMarked = (file) => (0,read.readTextQuietly)(site.root, file).includes(config.marker);
    const marked = ['CHANGELOG.rst', 'CHANGELOG.md'].map((name) => (0,paths.joinPath)(site.base, name)).find(isMarked);
    if (marked)
        return (0,layout.shownBy)(`the marker ${config.marker} in ${marked}`, folder);
    return (0,layout.shownByName)((0,fragments_paths.settledNames)(site, folder).find((name) => USUAL_NAME.test(name)), folder);
}


/***/ }),

/***/ 3849:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ rstEntries; }
/* harmony export */ });
/* harmony import */ var _changelog_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(512);
/* harmony import */ var _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9249);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1488);
/* harmony import */ var _notes_markups_rst_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8534);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);





function rstEntries(changes, { bullet, outline }) {
    return changes.flatMap(({ text, markup }) => {
        if (markup !== 'rst' || outline?.markup.name === 'rst')
            return (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)(text, bullet);
        const definitions = text.includes('.. _') ? (0,_changelog_definitions_js__WEBPACK_IMPORTED_MODULE_0__.definitionsOf)((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__.readOutline)(text, { markup: _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_1__.rst })) : undefined;
        return (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)((0,_notes_markups_rst_js__WEBPACK_IMPORTED_MODULE_3__.rstToMarkdown)(text, { definitions }).trim(), bullet);
    });
}


/***/ })

};
;