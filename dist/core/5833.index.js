"use strict";
exports.id = 5833;
exports.ids = [5833];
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

/***/ 5833:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8439);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5787);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7001);
/* harmony import */ var _rst_entries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3849);
/* harmony import */ var _sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3139);
/* harmony import */ var _tool_yaml_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6915);











const CONFIG = 'changelogs/config.yaml';
const BUMPS = {
    breaking_changes: 'major',
    removed_features: 'major',
    major_changes: 'minor',
    minor_changes: 'minor',
    deprecated_features: 'minor',
};
const schema = valibot__WEBPACK_IMPORTED_MODULE_0__.object({
    notesdir: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), 'fragments'),
    sections: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.array(valibot__WEBPACK_IMPORTED_MODULE_0__.looseTuple([valibot__WEBPACK_IMPORTED_MODULE_0__.string(), valibot__WEBPACK_IMPORTED_MODULE_0__.string()])), [
        ['major_changes', 'Major Changes'],
        ['minor_changes', 'Minor Changes'],
        ['breaking_changes', 'Breaking Changes / Porting Guide'],
        ['deprecated_features', 'Deprecated Features'],
        ['removed_features', 'Removed Features (previously deprecated)'],
        ['security_fixes', 'Security Fixes'],
        ['bugfixes', 'Bugfixes'],
        ['known_issues', 'Known Issues'],
    ]),
    prelude_section_name: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), 'release_summary'),
    prelude_section_title: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), 'Release Summary'),
    trivial_section_name: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.nullable(valibot__WEBPACK_IMPORTED_MODULE_0__.string())),
    is_other_project: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.boolean(), false),
    keep_fragments: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.boolean(), false),
    changes_file: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.string(), '.changes.yaml'),
    ignore_other_fragment_extensions: valibot__WEBPACK_IMPORTED_MODULE_0__.optional(valibot__WEBPACK_IMPORTED_MODULE_0__.boolean(), false),
});
function read(site) {
    const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(site.base, CONFIG);
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .readConfig */ .Xg)(site, file, _tool_yaml_js__WEBPACK_IMPORTED_MODULE_10__/* .yamlData */ .Ot, schema);
    return { ...config, file, folder: site.fragments ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.pathIn)(site, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)('changelogs', config.notesdir), file) };
}
function newObjects({ key, value, line }, category) {
    return (Array.isArray(value) ? value : [undefined]).map((item) => {
        const [name, description] = [(0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.textAt)(item, 'name'), (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.textAt)(item, 'description')];
        if (name && description)
            return { line, category, text: `${name} - ${description}` };
        return { line, error: `"${key}" is not a list of a "name" and a "description" each. Write it as one.` };
    });
}
function usedNames({ root }, file) {
    const releases = (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.valueAt)((0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_10__/* .yamlData */ .Ot)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.readText)(root, file, _limits_js__WEBPACK_IMPORTED_MODULE_4__.LIMITS.changelogBytes) ?? '', file), 'releases');
    return new Set(Object.values(releases ?? {}).flatMap((release) => (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.textsAt)(release, 'fragments')));
}
function open(site) {
    const config = read(site);
    const { folder, file, prelude_section_name: prelude } = config;
    const isCore = !config.is_other_project && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.isFile)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(site.base, 'lib/ansible/release.py'));
    const trivial = config.trivial_section_name === undefined && !isCore ? 'trivial' : config.trivial_section_name;
    const changesFile = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.pathIn)(site, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)('changelogs', config.changes_file), file);
    const categories = [
        { name: prelude, title: config.prelude_section_title, bump: 'none' },
        ...config.sections.map(([name, title]) => ({ name, title, bump: BUMPS[name] ?? 'patch' })),
        ...(trivial ? [{ name: trivial, title: 'Trivial', bump: 'none' }] : []),
    ];
    const features = categories.find(({ name }) => name === 'minor_changes') ?? categories[1];
    const sections = { names: categories.map(({ name }) => name), prelude };
    return {
        folder,
        config: file,
        unreleased: config.keep_fragments
            ? async (files) => {
                const used = usedNames(site, changesFile);
                return files.filter((path) => !used.has(path.slice(folder.length + 1)));
            }
            : undefined,
        categories,
        identify: (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__.directly)(config.ignore_other_fragment_extensions ? /\.ya?ml$/ : /./),
        parse: (text, path) => (0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_10__/* .yamlPairs */ .Xw)(text, path).flatMap((pair) => {
            if (/^add (?:plugin|object)\.\w+$/.test(pair.key))
                return newObjects(pair, features?.name);
            return pair.key === trivial
                ? [{ line: pair.line, category: trivial, mayBeEmpty: true }]
                : (0,_sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_9__/* .sectionEntries */ .a)(pair, sections);
        }),
        look: {
            list: (changes, listing) => (0,_rst_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .rstEntries */ .k)(changes.filter(({ category }) => category.name !== trivial), listing),
        },
        draft: (draft) => (0,_sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_9__/* .draftSection */ .V)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(folder, `${draft.name}.yml`), draft, sections),
        readme: '.README.md',
        cutting: {
            by: 'tool',
            command: 'antsibull-changelog release',
            isChangelogSource: (path) => path === changesFile || path === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(site.base, 'changelogs/changelog.yaml'),
        },
    };
}
function detect(site) {
    const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(site.base, CONFIG);
    const isOwn = /^(?:changes_file|changes_format|notesdir|sections|keep_fragments|is_other_project):/m.test((0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .configText */ .Ut)(site, file) ?? '');
    if (!isOwn && !((0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.isFile)(site.root, file) && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.isFile)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(site.base, 'galaxy.yml'))))
        return undefined;
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__.namedIn)(file, (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.quietly)(() => read(site).folder) ?? (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__.folderOf)(site, 'changelogs/fragments'));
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


/***/ }),

/***/ 3139:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ draftSection; },
/* harmony export */   a: function() { return /* binding */ sectionEntries; }
/* harmony export */ });
/* harmony import */ var _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9249);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3037);
/* harmony import */ var _tool_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6915);




function sectionEntries({ key, value, line, warning }, { names, prelude, takesText }) {
    const error = (0,_categories_js__WEBPACK_IMPORTED_MODULE_1__.unlessExact)('section', key, names);
    if (error)
        return [{ line, error }];
    const isList = Array.isArray(value);
    if (key === prelude && typeof value !== 'string')
        return [{ line, error: `"${key}" is not one text. Write it after "${key}: |".` }];
    if (key !== prelude && !isList && !(takesText && typeof value === 'string'))
        return [{ line, error: `"${key}" is not a list. Put each entry on its own line, after "- ".` }];
    return (isList ? value : [value]).map((text) => {
        if (typeof text === 'string')
            return { line, category: key, text, warning, markup: 'rst' };
        return { line, error: `An entry of "${key}" is not plain text. Put it in quotes.` };
    });
}
function draftSection(path, draft, { prelude }) {
    const text = (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__.withReference)({ ...draft, markup: _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_0__.rst });
    const { name } = draft.category;
    return { path, text: `---\n${(0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .yamlText */ .pS)({ [name]: name === prelude ? text : [text] })}` };
}


/***/ }),

/***/ 6915:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: function() { return /* binding */ yamlData; },
/* harmony export */   VB: function() { return /* binding */ yamlRecord; },
/* harmony export */   Xw: function() { return /* binding */ yamlPairs; },
/* harmony export */   pS: function() { return /* binding */ yamlText; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3936);



const QUOTED_VALUE = /^( *(?:- +)*(?:[\w.-]+: +)?)('(?:[^']|'')*'|"(?:[^"\\]|\\[\s\S])*")/gm;
function withQuotesIndented(text) {
    return text.replace(QUOTED_VALUE, (_, start, quoted) => start + quoted.replaceAll('\n', `\n${' '.repeat(start.length)}`));
}
function parsed(typed, file) {
    const options = { merge: true, prettyErrors: false };
    const strict = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(typed, options);
    const text = strict.errors.length > 0 ? withQuotesIndented(typed) : typed;
    const document = text === typed ? strict : (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(text, options);
    const refusal = (cause, offset = 0) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`This is not valid YAML: ${cause.slice(0, 200)}. Put text with special characters in quotes.`, {
        file,
        line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__.lineAt)(text, offset),
    });
    const [error] = document.errors;
    if (error)
        throw refusal(error.message, error.pos[0]);
    try {
        return { data: document.toJS(), contents: document.contents, text };
    }
    catch (cause) {
        throw refusal((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(cause));
    }
}
function yamlData(text, file) {
    return parsed(text, file).data;
}
function droppedComment(node) {
    const comments = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node) ? node.items : [node]).map((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(item) && item.type === 'PLAIN' ? item.comment : '');
    const dropped = comments.find((comment) => /^\d/.test(comment ?? ''));
    return dropped ? `YAML drops "#${dropped}" as a comment. Put the entry in quotes.` : undefined;
}
function yamlPairs(typed, file) {
    const { data, contents, text } = parsed(typed, file);
    if (data === null)
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(contents))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The fragment is not a YAML mapping. Write lines of "key: value".', { file });
    return Object.entries(data).map(([key, value]) => {
        const node = contents.items.find((item) => String(item.key) === key);
        const offset = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node?.key) ? node.key.range?.[0] : 0;
        return { key, value, line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__.lineAt)(text, offset ?? 0), warning: droppedComment(node?.value) };
    });
}
function yamlRecord(text, file) {
    const pairs = yamlPairs(text, file);
    return (key) => {
        const pair = pairs.find((given) => given.key === key) ?? { key, value: null, line: 1 };
        if (typeof pair.value !== 'object' || pair.value === null)
            return { ...pair, text: String(pair.value ?? '') };
        return { ...pair, text: '' };
    };
}
function yamlText(data) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__.stringify)(data, { lineWidth: 0, version: '1.1' });
}


/***/ })

};
;