"use strict";
exports.id = 3880;
exports.ids = [3880,3932];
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

/***/ 3880:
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
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _files_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7567);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5998);
/* harmony import */ var _manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3734);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(798);
/* harmony import */ var _bump_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5743);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2925);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5787);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(843);
/* harmony import */ var _package_set_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2096);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7001);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(9205);
















const CONFIG = 'knope.toml';
const LONE = 'default';
const TYPES = [
    { name: 'major', title: 'Breaking Changes', bump: 'major' },
    { name: 'minor', title: 'Features', bump: 'minor' },
    { name: 'patch', title: 'Fixes', bump: 'patch' },
];
const pkg = valibot__WEBPACK_IMPORTED_MODULE_1__.object({
    versioned_files: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.array(valibot__WEBPACK_IMPORTED_MODULE_1__.union([valibot__WEBPACK_IMPORTED_MODULE_1__.string(), valibot__WEBPACK_IMPORTED_MODULE_1__.object({ path: valibot__WEBPACK_IMPORTED_MODULE_1__.string() })])), []),
    changelog: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.string()),
    extra_changelog_sections: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.array(valibot__WEBPACK_IMPORTED_MODULE_1__.object({ name: valibot__WEBPACK_IMPORTED_MODULE_1__.string(), types: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.array(valibot__WEBPACK_IMPORTED_MODULE_1__.string()), []) })), []),
});
const schema = valibot__WEBPACK_IMPORTED_MODULE_1__.object({
    package: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(pkg),
    packages: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.record(valibot__WEBPACK_IMPORTED_MODULE_1__.string(), pkg), {}),
    changes: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.object({ ignore_conventional_commits: valibot__WEBPACK_IMPORTED_MODULE_1__.optional(valibot__WEBPACK_IMPORTED_MODULE_1__.boolean()) })),
});
function packageOf(top, name, config, home) {
    const [first] = config.versioned_files;
    const place = (path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.pathIn)(top, path, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(top.base, CONFIG));
    const folder = place(home ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname((typeof first === 'string' ? first : first?.path) ?? config.changelog ?? '.'));
    const changelog = config.changelog && place(config.changelog);
    const extra = config.extra_changelog_sections.flatMap(({ name: title, types }) => types.map((type) => ({ name: type, title, bump: TYPES.find((known) => known.name === type)?.bump ?? 'patch' })));
    const version = () => (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_5__.readManifest)(top.root, folder).version ?? (0,_package_set_js__WEBPACK_IMPORTED_MODULE_13__/* .versionInChangelog */ .Mo)(top, changelog ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(folder, 'CHANGELOG.md'));
    return {
        name,
        folder,
        changelog,
        version,
        types: [...TYPES.filter((type) => !extra.some((known) => known.name === type.name)), ...extra],
    };
}
async function packagesOf(top, config) {
    const named = config.package ? { [LONE]: config.package } : config.packages;
    if (Object.keys(named).length > 0)
        return Object.entries(named).map(([name, table]) => packageOf(top, name, table));
    const members = await (0,_manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_6__.workspaceMembers)(top.root, top.base);
    return (members.length > 0 ? members : [{ name: LONE, path: '.' }]).map(({ name, path }) => packageOf(top, name, valibot__WEBPACK_IMPORTED_MODULE_1__.parse(pkg, {}), path));
}
function count(current, categories) {
    const bump = (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_7__.largestBump)(categories.map((category) => category.bump));
    return (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_7__.bumped)(current, (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_8__.numbersOf)(current)[0] === 0 ? (bump === 'major' ? 'minor' : 'patch') : bump);
}
async function open(site) {
    const top = (0,_site_js__WEBPACK_IMPORTED_MODULE_15__.atTopOf)(site);
    const [folder, file] = [(0,_paths_js__WEBPACK_IMPORTED_MODULE_14__.folderOf)(top, '.changeset'), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(top.base, CONFIG)];
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_11__/* .readConfig */ .Xg)(top, file, _files_toml_js__WEBPACK_IMPORTED_MODULE_4__.parseToml, schema);
    const packages = await packagesOf(top, config);
    const categories = [...new Map(packages.flatMap(({ types }) => types.map((type) => [type.name, type]))).values()];
    const set = (0,_package_set_js__WEBPACK_IMPORTED_MODULE_13__/* .packageSet */ .vz)(site, packages, count);
    const checked = (item) => {
        const types = packages.find(({ name }) => name === item.component)?.types.map(({ name }) => name) ?? [];
        return {
            ...item,
            error: item.error ?? (0,_categories_js__WEBPACK_IMPORTED_MODULE_10__.unlessExact)('category', item.category ?? '', types),
            text: item.text?.replace(/^\s*#+ +/, ''),
        };
    };
    const [names, typeNames] = [packages.map(({ name }) => name), categories.map(({ name }) => name)];
    let isSaid = config.changes?.ignore_conventional_commits;
    return {
        folder,
        config: file,
        changelog: packages.length === 1 && !site.name ? packages[0]?.changelog : undefined,
        categories,
        identify: (0,_paths_js__WEBPACK_IMPORTED_MODULE_14__.directly)(/\.md$/),
        parse: (text, path) => (0,_package_set_js__WEBPACK_IMPORTED_MODULE_13__/* .forPackages */ .$P)(site, packages, (0,_bump_files_js__WEBPACK_IMPORTED_MODULE_9__/* .requireBumps */ .Ji)((0,_bump_files_js__WEBPACK_IMPORTED_MODULE_9__/* .parseBumps */ .B4)(text, path, names, typeNames)).map(checked)),
        ...set,
        nextVersions: (changes) => {
            if (!isSaid)
                site.report.info('knope also counts conventional commits. Tidings counts only the change files.');
            isSaid = true;
            return set.nextVersions?.(changes);
        },
        draft: (draft) => (0,_bump_files_js__WEBPACK_IMPORTED_MODULE_9__/* .draftBumps */ .rN)(folder, { ...draft, text: `# ${draft.text}` }, (name) => /^\w/.test(name) ? name : JSON.stringify(name)),
        readme: 'README.txt',
        cutting: { by: 'tool', command: 'knope release' },
    };
}
function detect(site) {
    const top = (0,_site_js__WEBPACK_IMPORTED_MODULE_15__.atTopOf)(site);
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_14__.folderOf)(top, '.changeset');
    const names = (0,_paths_js__WEBPACK_IMPORTED_MODULE_14__.namesIn)(site, folder);
    const files = names.filter((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_14__.directly)(/\.md$/)([name])).map((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(folder, name));
    const lone = files.find((path) => /^\s*---\ndefault *:/.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.readTextQuietly)(site.root, path)));
    const isNpm = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.isFile)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.joinPath)(top.base, 'package.json'));
    const [file, hasRival] = [(0,_config_js__WEBPACK_IMPORTED_MODULE_11__/* .firstFile */ .FX)(top, [CONFIG]), names.includes('config.json')];
    if (file)
        return !hasRival || lone || !isNpm ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_12__.namedIn)(file, folder) : undefined;
    if (hasRival || !folder.endsWith('.changeset'))
        return undefined;
    if (lone)
        return { ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_12__.shownBy)(`the package "${LONE}" in ${lone}`, folder), claimed: true };
    const isBare = !isNpm && names.length > 0 && files.length === 0;
    return isBare ? { ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_12__.shownBy)(`${folder}/ with no config.json or package.json`, folder), claimed: true } : undefined;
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


/***/ })

};
;