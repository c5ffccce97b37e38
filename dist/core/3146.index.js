"use strict";
exports.id = 3146;
exports.ids = [3146];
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

/***/ 3146:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2925);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5787);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7001);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1525);
/* harmony import */ var _tool_yaml_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6915);










const CONFIG = '.chloggen/config.yaml';
const TEMPLATE = '.chloggen/TEMPLATE.yaml';
const TYPES = [
    { name: 'breaking', title: 'Breaking changes', bump: 'major' },
    { name: 'deprecation', title: 'Deprecations', bump: 'minor' },
    { name: 'new_component', title: 'New components', bump: 'minor' },
    { name: 'enhancement', title: 'Enhancements', bump: 'minor' },
    { name: 'bug_fix', title: 'Bug fixes', bump: 'patch' },
    { name: 'telemetry', title: 'Telemetry', bump: 'minor' },
];
const names = valibot__WEBPACK_IMPORTED_MODULE_1__.nullish(valibot__WEBPACK_IMPORTED_MODULE_1__.array(valibot__WEBPACK_IMPORTED_MODULE_1__.string()), []);
const schema = valibot__WEBPACK_IMPORTED_MODULE_1__.object({
    entries_dir: valibot__WEBPACK_IMPORTED_MODULE_1__.nullish(valibot__WEBPACK_IMPORTED_MODULE_1__.string(), '.chloggen'),
    template_yaml: valibot__WEBPACK_IMPORTED_MODULE_1__.nullish(valibot__WEBPACK_IMPORTED_MODULE_1__.string(), TEMPLATE),
    change_logs: valibot__WEBPACK_IMPORTED_MODULE_1__.nullish(valibot__WEBPACK_IMPORTED_MODULE_1__.record(valibot__WEBPACK_IMPORTED_MODULE_1__.string(), valibot__WEBPACK_IMPORTED_MODULE_1__.string())),
    default_change_logs: names,
    components: names,
});
function read(site) {
    const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(site.base, CONFIG);
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .readConfig */ .Xg)(site, file, _tool_yaml_js__WEBPACK_IMPORTED_MODULE_9__/* .yamlData */ .Ot, schema);
    return { ...config, file, folder: site.fragments ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(site, config.entries_dir, file) };
}
function logsToChoose({ change_logs, default_change_logs }) {
    return default_change_logs.length > 0 ? [] : Object.keys(change_logs ?? {});
}
function parse(text, file, config) {
    const at = (0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_9__/* .yamlRecord */ .VB)(text, file);
    const [type, component, note, issues, logs] = [
        at('change_type'),
        at('component'),
        at('note'),
        at('issues'),
        at('change_logs'),
    ];
    const numbers = Array.isArray(issues.value) ? issues.value : [];
    const chosen = Array.isArray(logs.value) ? logs.value.map(String) : [];
    const keys = Object.keys(config.change_logs ?? { default: '' });
    const listed = config.components.length > 0 ? (0,_categories_js__WEBPACK_IMPORTED_MODULE_4__.unlessExact)('component', component.text, config.components) : undefined;
    const needsLog = logs.text !== '' || (chosen.length === 0 && logsToChoose(config).length > 0);
    const faults = [
        {
            line: type.line,
            error: (0,_categories_js__WEBPACK_IMPORTED_MODULE_4__.unlessExact)('change_type', type.text, TYPES.map(({ name }) => name)),
        },
        {
            line: component.line,
            error: component.text.trim() ? listed : '"component" is blank. Name the part that changed.',
        },
        { line: note.line, error: note.text.trim() ? undefined : '"note" is blank. Describe the change.' },
        {
            line: issues.line,
            error: numbers.length > 0 && numbers.every(Number.isInteger)
                ? undefined
                : '"issues" is not a list of numbers. Write one such as [12].',
        },
        {
            line: logs.line,
            error: needsLog ? `"change_logs" is not a list of changelogs. Write one such as [${keys[0]}].` : undefined,
        },
        ...chosen.map((key) => ({ line: logs.line, error: (0,_categories_js__WEBPACK_IMPORTED_MODULE_4__.unlessExact)('changelog', key, keys) })),
    ].filter(({ error }) => error);
    if (faults.length > 0)
        return faults;
    const error = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.textFault)(note.text);
    const entry = `\`${component.text}\`: ${note.text.trim()} (${numbers.map((number) => `#${number}`).join(', ')})\n${at('subtext').text}`;
    return [
        { line: note.line, category: type.text, component: component.text, text: entry, warning: note.warning, error },
    ];
}
function open(site) {
    const config = read(site);
    const { folder, file, change_logs, default_change_logs } = config;
    const toolFiles = [config.template_yaml, CONFIG].map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    const [log, ...otherLogs] = logsToChoose(config);
    const changelog = change_logs?.[default_change_logs[0] ?? log ?? ''];
    return {
        folder,
        config: file,
        changelog: changelog && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(site, changelog, file),
        categories: TYPES,
        identify: (parts) => (toolFiles.includes(parts[0] ?? '') ? undefined : (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__.directly)(/\.ya?ml$/)(parts)),
        expects: ([name = '']) => toolFiles.includes(name),
        parse: (text, path) => parse(text, path, config),
        components: { choices: config.components, required: true },
        reference: 'required',
        fields: () => (log ? [{ name: 'change_logs', required: true, choices: [log, ...otherLogs], example: log }] : []),
        draft: ({ name, category, component, text, reference, fields }) => {
            const [note, ...rest] = text.split('\n\n');
            const chosen = fields?.change_logs ?? (otherLogs.length === 0 ? log : undefined);
            const record = {
                change_type: category.name,
                component,
                note,
                issues: [Number(reference?.number)],
                subtext: rest.join('\n\n') || undefined,
                change_logs: chosen && [chosen],
            };
            return { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, `${name}.yaml`), text: (0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_9__/* .yamlText */ .pS)(record) };
        },
        cutting: { by: 'tool', command: 'chloggen update' },
    };
}
function detect(site) {
    const file = (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .firstFile */ .FX)(site, [CONFIG, TEMPLATE]);
    if (!file)
        return undefined;
    const folder = (0,_files_data_js__WEBPACK_IMPORTED_MODULE_2__.quietly)(() => read(site).folder) ?? (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__.folderOf)(site, '.chloggen');
    return file.endsWith(CONFIG) ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__.namedIn)(file, folder) : (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__.shownBy)(file, folder);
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