"use strict";
exports.id = 2398;
exports.ids = [2398,3932];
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

/***/ 5743:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: function() { return /* binding */ parseBumps; },
/* harmony export */   Ji: function() { return /* binding */ requireBumps; },
/* harmony export */   ct: function() { return /* binding */ componentsOf; },
/* harmony export */   rN: function() { return /* binding */ draftBumps; }
/* harmony export */ });
/* unused harmony export BUMP_SHAPE */
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3932);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);






const BUMP_SHAPE = 'Start the file with a line such as "my-package": patch between two "---" lines.';
function parseBumps(text, file, packages, categories, asListed = String) {
    const lines = text.split('\n');
    const start = lines.findIndex((line) => !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.isBlank)(line));
    const end = lines.findIndex((line, index) => index > start && line.trim() === '---');
    if (lines[start]?.trim() !== '---' || end < 0)
        return [{ error: `The front matter is missing. ${BUMP_SHAPE}` }];
    const { document, lineOf } = (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_2__.parseYaml)(lines.slice(start + 1, end).join('\n'), file, start + 1);
    if (document.contents === null)
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(document.contents))
        return [{ line: start + 2, error: `The front matter names no package. ${BUMP_SHAPE}` }];
    return document.contents.items.map(({ key, value }) => {
        const [component, category, line] = [String(key), asListed(String(value)), lineOf(key)];
        const unknown = packages.length > 0 ? (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.unlessExact)('package', component, packages) : undefined;
        const error = unknown ?? (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.unlessExact)('category', category, categories);
        return { line, error, category, component, text: lines.slice(end + 1).join('\n') };
    });
}
function requireBumps(items) {
    return items.length > 0 ? items : [{ error: `The front matter names no package. ${BUMP_SHAPE}` }];
}
function componentsOf({ component = '', otherComponents = [] }) {
    return [component, ...otherComponents];
}
function draftBumps(folder, draft, spelt = JSON.stringify) {
    const bumps = componentsOf(draft).map((name) => `${spelt(name)}: ${draft.category.name}\n`);
    return { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, `${draft.name}.md`), text: `---\n${bumps.join('')}---\n\n${(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.withReference)(draft)}\n` };
}


/***/ }),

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

/***/ 2398:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ beachball_open; }
});

// EXTERNAL MODULE: external "./packages/semver-functions-inc.js"
var semver_functions_inc_js_ = __webpack_require__(932);
var semver_functions_inc_js_default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js_);
// EXTERNAL MODULE: ./.build/js/files/data.js
var files_data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/files/json.js + 1 modules
var json = __webpack_require__(2518);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/fragments/bump-files.js
var bump_files = __webpack_require__(5743);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/npm-packages.js
var npm_packages = __webpack_require__(1528);
// EXTERNAL MODULE: ./.build/js/fragments/package-set.js
var package_set = __webpack_require__(2096);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: ./.build/js/fragments/site.js
var fragments_site = __webpack_require__(9205);
// EXTERNAL MODULE: ./.build/js/fragments/config.js
var config = __webpack_require__(5787);
// EXTERNAL MODULE: ./.build/js/fragments/tool-yaml.js
var tool_yaml = __webpack_require__(6915);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/beachball-config.js





const CODE = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];
const NAMES = [
    ...CODE.map((extension) => `beachball.config.${extension}`),
    ...['', '.json', '.yaml', '.yml', ...CODE.map((extension) => `.${extension}`)].map((ending) => `.beachballrc${ending}`),
];
const FILES = [
    ...NAMES,
    ...NAMES.map((name) => `.config/${name.replace(/^\./, '')}`),
    ...NAMES.map((name) => `.config/${name}`),
];
const STRING = /'[^'\\\n]*'|"[^"\\\n]*"|`[^`\\$]*`/g;
const PLAIN_VALUE = new RegExp(`^(?:null|${STRING.source}|\\[(?:\\s*(?:${STRING.source})\\s*,?)*\\s*\\])(?=\\s*(?:as const\\s*)?[,}])`);
const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)/g;
function plainValue(code, key) {
    const blanked = code.replace(STRING, (text) => (text.includes(key) ? text : '_'.repeat(text.length)));
    const depthAt = (offset) => blanked.slice(0, offset).split('[').length - blanked.slice(0, offset).split(']').length;
    const found = [...blanked.matchAll(new RegExp(`\\b${key}\\b["']?\\s*(:\\s*)?`, 'g'))].find(({ index }) => depthAt(index) === 0);
    if (!found)
        return undefined;
    const value = found[1] && PLAIN_VALUE.exec(code.slice(found.index + found[0].length))?.[0];
    return value ? (value.match(STRING) ?? []).map((text) => text.slice(1, -1)) : 'code';
}
function fromCode(text, file) {
    const code = text.replace(COMMENT_OR_STRING, '$1');
    const [changeDir, disallowed] = [plainValue(code, 'changeDir'), plainValue(code, 'disallowedChangeTypes')];
    const borrows = /\.\.\.\s*(?:require\b|\w+\s*[,}])|(?:module\.exports\s*=|export default)\s*(?:require|\w+\s*\()/.test(code);
    const isUnknown = (value) => value === 'code' || (value === undefined && borrows);
    const guesses = [
        isUnknown(changeDir) && 'the folder is change/',
        isUnknown(disallowed) && 'every type is allowed',
    ].filter(Boolean);
    return {
        file,
        changeDir: (Array.isArray(changeDir) && changeDir[0]) || 'change',
        disallowed: Array.isArray(disallowed) ? disallowed : [],
        assumed: guesses.length > 0
            ? [`This config is code, which is not run. Tidings assumed that ${guesses.join(' and that ')}.`]
            : [],
    };
}
function fromData(data, file) {
    return {
        file,
        changeDir: (0,files_data.textAt)(data, 'changeDir') ?? 'change',
        disallowed: (0,files_data.textsAt)(data, 'disallowedChangeTypes'),
        assumed: [],
    };
}
function readBeachballConfig(site) {
    const manifest = (0,paths.joinPath)(site.base, 'package.json');
    const inline = (0,files_data.valueAt)((0,files_data.quietly)(() => (0,config/* configFile */.Ze)(site, manifest, json.parseJson)?.data), 'beachball');
    const file = (0,config/* firstFile */.FX)(site, FILES);
    if (!file)
        return inline ? fromData(inline, manifest) : undefined;
    const text = (0,config/* configText */.Ut)(site, file) ?? '';
    if (/\.[cm]?[jt]s$/.test(file))
        return fromCode(text, file);
    const data = (0,files_data.quietly)(() => (0,tool_yaml/* yamlData */.Ot)(text, file));
    return data === undefined ? fromCode(text, file) : fromData(data, file);
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/beachball.js













const TYPES = [
    { name: 'major', title: 'Major changes', bump: 'major' },
    { name: 'premajor', title: 'Major changes (prerelease)', bump: 'major' },
    { name: 'minor', title: 'Minor changes', bump: 'minor' },
    { name: 'preminor', title: 'Minor changes (prerelease)', bump: 'minor' },
    { name: 'patch', title: 'Patches', bump: 'patch' },
    { name: 'prepatch', title: 'Patches (prerelease)', bump: 'patch' },
    { name: 'prerelease', title: 'Changes', bump: 'patch' },
    { name: 'none', title: 'No release', bump: 'none' },
];
function count(current, categories) {
    const largest = TYPES.find((type) => categories.some(({ name }) => name === type.name))?.name ?? 'none';
    return (largest !== 'none' && semver_functions_inc_js_default()(current, largest)) || current;
}
function changeOf(record, packages, disallowed) {
    const [component, category = ''] = [(0,files_data.textAt)(record, 'packageName'), (0,files_data.textAt)(record, 'type')];
    if (!component)
        return { error: 'The change has no "packageName". Add it.' };
    const pkg = packages.find(({ name }) => name === component);
    if ((0,files_data.valueAt)(pkg?.data, 'private'))
        return { error: `"${component}" is private, so beachball skips this change. Delete it.` };
    const key = 'beachball.disallowedChangeTypes';
    const refused = (0,files_data.valueAt)(pkg?.data, key) === undefined ? disallowed : (0,files_data.textsAt)(pkg?.data, key);
    const allowed = TYPES.map(({ name }) => name).filter((name) => !refused.includes(name));
    const unknown = pkg || packages.length === 0
        ? undefined
        : (0,categories.unlessExact)('package', component, packages.map(({ name }) => name));
    const error = refused.includes(category)
        ? `The type "${category}" is disallowed here. Use one of: ${allowed.join(', ')}.`
        : (0,categories.unlessExact)('type', category, allowed);
    return {
        category,
        component,
        text: (0,files_data.textAt)(record, 'comment'),
        mayBeEmpty: category === 'none',
        error: unknown ?? error,
    };
}
function draft(folder, wanted) {
    const type = wanted.category.name;
    const changes = (0,bump_files/* componentsOf */.ct)(wanted).map((packageName) => ({
        type,
        comment: (0,entries.withReference)(wanted),
        packageName,
        email: 'email not defined',
        dependentChangeType: type === 'none' ? 'none' : 'patch',
    }));
    return {
        path: (0,paths.joinPath)(folder, `${wanted.name}.json`),
        text: `${JSON.stringify(changes.length > 1 ? { changes } : changes[0], null, 2)}\n`,
    };
}
function folderIn(top, config) {
    return top.fragments ?? (0,paths.pathIn)(top, config?.changeDir ?? 'change', config?.file);
}
async function beachball_open(site) {
    const top = (0,fragments_site.atTopOf)(site);
    const config = readBeachballConfig(top);
    const folder = folderIn(top, config);
    const members = await (0,npm_packages/* npmPackages */.Fx)(top);
    const reader = (packages) => ({
        ...(0,package_set/* packageSet */.vz)(site, packages.filter(({ data }) => !(0,files_data.valueAt)(data, 'private')), count),
        parse: (text, file) => {
            const data = (0,json.parseJson)(text, file);
            const grouped = (0,files_data.valueAt)(data, 'changes');
            const items = (Array.isArray(grouped) ? grouped : [data]).map((record) => changeOf(record, packages, config?.disallowed ?? []));
            return (0,package_set/* forPackages */.$P)(site, packages, items);
        },
    });
    return {
        folder,
        config: config?.file,
        assumed: config?.assumed,
        categories: [...TYPES],
        identify: (0,fragments_paths.directly)(/\.json$/),
        ...reader(members),
        readerAfter: async (changes) => reader(await (0,npm_packages/* npmPackagesAfter */.r)(members, changes)),
        look: { list: (0,entries.listWithout)('none') },
        draft: (wanted) => draft(folder, wanted),
        cutting: { by: 'tool', command: 'beachball bump' },
    };
}
function detect(site) {
    const config = readBeachballConfig((0,fragments_site.atTopOf)(site));
    return config && (0,layout.namedIn)(config.file, folderIn((0,fragments_site.atTopOf)(site), config));
}


/***/ }),

/***/ 1528:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fx: function() { return /* binding */ npmPackages; },
/* harmony export */   HW: function() { return /* binding */ jsonAfter; },
/* harmony export */   r: function() { return /* binding */ npmPackagesAfter; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4919);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2518);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5998);
/* harmony import */ var _manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3734);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4284);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62);








const MOST_NEW_PACKAGES = 20;
const packagesBelow = (0,_remember_js__WEBPACK_IMPORTED_MODULE_7__.remembered)(async (_repository, root, base) => {
    const members = (await (0,_manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_5__.workspaceMembers)(root, base)).map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)({ root, base }, path));
    const isTopListed = members.length === 0 || (await (0,_manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_5__.listsItself)({ root }, base));
    return [...(isTopListed ? [base] : []), ...members].flatMap((folder) => {
        const { name, version = '0.0.0' } = (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_4__.readManifest)(root, folder);
        const data = (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.quietly)(() => (0,_files_json_js__WEBPACK_IMPORTED_MODULE_2__.readJson)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(folder, 'package.json'))?.data);
        return name ? { name, folder, data, version: () => version } : [];
    });
});
function npmPackages({ repository, root, base }) {
    return packagesBelow(repository, root, base);
}
async function jsonAfter(changes, path) {
    const content = await changes.after(path);
    return content && (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.quietly)(() => (0,_files_json_js__WEBPACK_IMPORTED_MODULE_2__.parseJson)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_6__.decode)(content, path).text, path));
}
async function npmPackagesAfter(known, changes) {
    const isNew = ({ path, status }) => status !== 'removed' && status !== 'modified' && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === 'package.json';
    const all = [...known];
    for (const { path } of known.length > 0 ? changes.files.filter(isNew).slice(0, MOST_NEW_PACKAGES) : []) {
        const data = await jsonAfter(changes, path);
        const name = (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.textAt)(data, 'name');
        const folder = path.replace(/\/?package\.json$/, '');
        if (name && !all.some((pkg) => pkg.name === name))
            all.push({ name, folder, data, version: () => (0,_files_data_js__WEBPACK_IMPORTED_MODULE_1__.textAt)(data, 'version') });
    }
    return all;
}


/***/ }),

/***/ 2096:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: function() { return /* binding */ forPackages; },
/* harmony export */   Mo: function() { return /* binding */ versionInChangelog; },
/* harmony export */   Y5: function() { return /* binding */ highestNamed; },
/* harmony export */   kL: function() { return /* binding */ loneNextVersion; },
/* harmony export */   vz: function() { return /* binding */ packageSet; }
/* harmony export */ });
/* unused harmony exports byLargestBump, ownPackages */
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(908);







function byLargestBump(current, categories) {
    return (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_4__.bumped)(current, (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_4__.largestBump)(categories.map(({ bump }) => bump)));
}
function versionInChangelog({ root }, file) {
    const sections = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.readOutline)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readTextQuietly)(root, file), { file }));
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.highestVersion)(sections.map(({ label }) => label.version));
}
function ownPackages(site, all) {
    return site.name ? all.filter(({ name, folder }) => name === site.name || folder === site.base) : all;
}
function forPackages(site, all, items) {
    const names = site.name ? [site.name, ...ownPackages(site, all).map(({ name }) => name)] : undefined;
    return items
        .filter(({ component = '', error }) => error || !names || names.includes(component))
        .map((item) => ({ ...item, group: all.length > 1 ? item.component : undefined }));
}
function packageSet(site, all, count = byLargestBump) {
    const packages = ownPackages(site, all);
    const isAlone = packages.length < 2;
    return {
        servesAll: true,
        whenEmpty: site.name ? 'valid' : undefined,
        components: {
            choices: packages.map(({ name }) => name),
            folders: new Map(all.map(({ name, folder }) => [name, folder])),
            required: true,
            several: true,
        },
        nextVersions: (changes) => {
            const counting = changes.filter(({ category }) => category.bump !== 'none');
            const versions = {};
            for (const [name, same] of [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.groupBy)(counting, ({ component = '' }) => component)].sort()) {
                const current = packages.find((pkg) => pkg.name === name)?.version();
                if (!current && isAlone)
                    return undefined;
                if (!current)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`The version of "${name}" could not be read, so the next one is unknown. Ask the tool that cuts the release.`);
                versions[isAlone ? '' : name] = count(current, same.map(({ category }) => category));
            }
            return versions;
        },
    };
}
function highestNamed(names, ending = '') {
    const stems = names.filter((name) => name.endsWith(ending)).map((name) => name.slice(0, name.length - ending.length));
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.highestVersion)(stems.filter((stem) => /^v?\d+\.\d/.test(stem)).map(_versions_tags_js__WEBPACK_IMPORTED_MODULE_6__.withoutV));
}
function loneNextVersion(current, changes) {
    const categories = changes.map(({ category }) => category).filter(({ bump }) => bump !== 'none');
    return current && categories.length > 0 ? { '': byLargestBump(current, categories) } : undefined;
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