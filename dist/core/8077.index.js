"use strict";
exports.id = 8077;
exports.ids = [8077,3932];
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

/***/ 8077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ changesets_open; }
});

// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
// EXTERNAL MODULE: external "./packages/valibot.js"
var valibot_js_ = __webpack_require__(6430);
// EXTERNAL MODULE: ./.build/js/files/data.js
var files_data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/files/json.js + 1 modules
var json = __webpack_require__(2518);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/bump.js
var bump = __webpack_require__(7937);
// EXTERNAL MODULE: ./.build/js/fragments/bump-files.js
var bump_files = __webpack_require__(5743);
// EXTERNAL MODULE: ./.build/js/fragments/config.js
var fragments_config = __webpack_require__(5787);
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
// EXTERNAL MODULE: external "./packages/semver-functions-satisfies.js"
var semver_functions_satisfies_js_ = __webpack_require__(8995);
var semver_functions_satisfies_js_default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js_);
// EXTERNAL MODULE: external "./packages/semver-ranges-valid.js"
var semver_ranges_valid_js_ = __webpack_require__(9933);
var semver_ranges_valid_js_default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js_);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/changesets-plan.js








const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];
function rangeOf(written, current, shared, { workspaceOnly }) {
    if (typeof written !== 'string')
        return undefined;
    const range = /^workspace:(.*)/.exec(written)?.[1];
    if (range === undefined)
        return !workspaceOnly && semver_functions_satisfies_js_default()(current, written) ? written : undefined;
    if (range === '^' || range === '~')
        return range + shared;
    return range !== '*' && semver_ranges_valid_js_default()(range) ? range : shared;
}
function plannedVersions(asked, packages, rules) {
    const bumps = new Map(asked);
    const current = new Map(packages.map(({ name, version }) => [name, version() ?? '0.0.0']));
    const versioned = packages.filter(rules.isVersioned);
    const membersOf = (globs) => [...current.keys()].filter((name) => picomatch_js_default().isMatch(name, globs));
    const [fixed, linked] = [rules.fixed.map(membersOf), rules.linked.map(membersOf)];
    const groupOf = (name, groups) => groups.find((group) => group.includes(name)) ?? [];
    function startOf(name) {
        const sharing = [name, ...groupOf(name, fixed), ...groupOf(name, linked)];
        return (0,compare.highestVersion)(sharing.flatMap((other) => current.get(other) ?? [])) ?? '0.0.0';
    }
    function versionOf(name) {
        const from = startOf(name);
        const version = (0,bump.bumped)(from, bumps.get(name) ?? 'none');
        return rules.preTag ? `${version}-${rules.preTag}.${Number(/-.*\.(\d+)$/.exec(from)?.[1] ?? -1) + 1}` : version;
    }
    function bumpFor({ data }, dependency, kind) {
        const ranges = (0,files_data.valueAt)(data, kind);
        const written = Object.entries(ranges ?? {}).find(([name]) => name === dependency)?.[1];
        const range = rangeOf(written, current.get(dependency) ?? '0.0.0', startOf(dependency), rules);
        if (range === undefined)
            return 'none';
        const isLeft = !semver_functions_satisfies_js_default()(versionOf(dependency), range);
        const breaks = rules.peersBreak === 'always' || (rules.peersBreak === 'out of range' && isLeft);
        if (kind === 'peerDependencies' && bumps.get(dependency) !== 'patch' && breaks)
            return 'major';
        return isLeft || rules.alwaysFollow ? 'patch' : 'none';
    }
    function raise(pkg) {
        const { name } = pkg;
        const present = bumps.get(name) ?? 'none';
        const sharing = [...groupOf(name, fixed), ...(bumps.has(name) ? groupOf(name, linked) : [])];
        const needed = (0,bump.largestBump)([
            present,
            ...sharing.map((other) => bumps.get(other) ?? 'none'),
            ...[...bumps.keys()].flatMap((other) => DEPENDENCY_KINDS.map((kind) => bumpFor(pkg, other, kind))),
        ]);
        if (needed !== present)
            bumps.set(name, needed);
        return needed !== present;
    }
    while (versioned.filter(raise).length > 0)
        ;
    return new Map([...bumps.keys()].sort().map((name) => [name, versionOf(name)]));
}
function isVersion3({ root, base }) {
    const dataOf = (name) => (0,files_data.quietly)(() => (0,json.readJson)(root, (0,paths.joinPath)(base, name))?.data);
    const installed = (0,files_data.textAt)(dataOf('node_modules/@changesets/cli/package.json'), 'version');
    const wanted = (0,files_data.textAt)(dataOf('package.json'), 'devDependencies.@changesets/cli', 'dependencies.@changesets/cli');
    return Number(/^\D{0,2}(\d+)/.exec(installed ?? wanted ?? '')?.[1]) >= 3;
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/changesets.js
















const LEVELS = [
    { name: 'major', title: 'Major Changes', bump: 'major' },
    { name: 'minor', title: 'Minor Changes', bump: 'minor' },
    { name: 'patch', title: 'Patch Changes', bump: 'patch' },
    { name: 'none', title: 'No Release', bump: 'none' },
];
const LEVEL_NAMES = LEVELS.map(({ name }) => name);
const names = valibot_js_.optional(valibot_js_.array(valibot_js_.string()), []);
const groups = valibot_js_.optional(valibot_js_.array(valibot_js_.array(valibot_js_.string())), []);
const configSchema = valibot_js_.looseObject({ ignore: names, fixed: groups, linked: valibot_js_.fallback(groups, []) });
const preSchema = valibot_js_.object({ mode: valibot_js_.optional(valibot_js_.string()), tag: valibot_js_.optional(valibot_js_.string()), changesets: names });
function isPending(parts, { mode, changesets: used }) {
    const [name = '', inner] = mode === 'exit' && parts[0] === 'pre' ? parts.slice(1) : parts;
    if (inner || (0,fragments_paths.isHousekeeping)(name) || /^(?:AGENTS|CLAUDE|GEMINI)\.md$/i.test(name))
        return false;
    return /\.md$/i.test(name) && (mode === 'exit' || !used.includes(name.slice(0, -3)));
}
function withoutIgnored(items, ignore) {
    const ignored = items.filter(({ component = '', error }) => !error && picomatch_js_default().isMatch(component, ignore));
    const [first] = ignored;
    if (!first)
        return items;
    const error = `changesets ignores "${first.component}", and refuses a file that names it beside other packages. Remove this line.`;
    return ignored.length === items.length ? [] : [{ line: first.line, error }];
}
function rulesOf(site, config, pre) {
    const isNew = isVersion3((0,fragments_site.atTopOf)(site));
    const option = (name) => (0,files_data.valueAt)(config, `___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH.${name}`);
    const privately = [config.privatePackages, (0,files_data.valueAt)(config, 'privatePackages.version')];
    const versionsPrivate = privately.find((value) => typeof value === 'boolean') ?? !isNew;
    const peersBreak = option('onlyUpdatePeerDependentsWhenOutOfRange') ? 'out of range' : 'always';
    return {
        fixed: config.fixed,
        linked: config.linked,
        isVersioned: ({ name, data }) => !picomatch_js_default().isMatch(name, config.ignore) &&
            (0,files_data.textAt)(data, 'version') !== undefined &&
            (versionsPrivate || !(0,files_data.valueAt)(data, 'private')),
        peersBreak: isNew ? 'never' : peersBreak,
        alwaysFollow: option('updateInternalDependents') === 'always',
        workspaceOnly: config.bumpVersionsWithWorkspaceProtocolOnly === true,
        preTag: pre.mode === 'pre' ? pre.tag : undefined,
    };
}
function folderIn(site) {
    return (0,fragments_paths.folderOf)((0,fragments_site.atTopOf)(site), '.changeset');
}
async function changesets_open(site) {
    const folder = folderIn(site);
    const configFile = (0,paths.joinPath)(folder, 'config.json');
    const config = (0,fragments_config/* readConfig */.Xg)(site, configFile, json.parseJson, configSchema);
    const pre = (0,fragments_config/* readConfig */.Xg)(site, (0,paths.joinPath)(folder, 'pre.json'), json.parseJson, preSchema);
    const members = await (0,npm_packages/* npmPackages */.Fx)((0,fragments_site.atTopOf)(site));
    const reader = (state, known) => {
        const names = known.map(({ name }) => name);
        const released = names.filter((name) => !picomatch_js_default().isMatch(name, config.ignore));
        return {
            identify: (parts) => (isPending(parts, state) ? {} : undefined),
            parse: (text, file) => {
                const items = withoutIgnored((0,bump_files/* parseBumps */.B4)(text, file, names, LEVEL_NAMES), config.ignore);
                return (0,package_set/* forPackages */.$P)(site, known, items).map((item) => ({ ...item, mayBeEmpty: item.category === 'none' }));
            },
            components: { ...(0,package_set/* packageSet */.vz)(site, known).components, choices: site.name ? [site.name] : released },
        };
    };
    return {
        folder,
        categories: LEVELS,
        config: configFile,
        servesAll: true,
        ...reader(pre, members),
        expects: ([name = '', inner]) => name === 'pre' || name === 'pre.json' || (!inner && /\.md$/i.test(name)),
        readerAfter: async (changes) => {
            const preFile = changes.files.find(({ path }) => path === (0,paths.joinPath)(folder, 'pre.json'));
            const preAfter = valibot_js_.safeParse(preSchema, preFile ? ((await (0,npm_packages/* jsonAfter */.HW)(changes, preFile.path)) ?? {}) : pre);
            return reader(preAfter.success ? preAfter.output : pre, await (0,npm_packages/* npmPackagesAfter */.r)(members, changes));
        },
        whenEmpty: 'valid',
        draft: (draft) => (0,bump_files/* draftBumps */.rN)(folder, draft),
        starters: [{ path: configFile, text: '{\n  "baseBranch": "main"\n}\n' }],
        nextVersions: (changes) => {
            const named = (0,words.groupBy)(changes.filter(({ category }) => category.bump !== 'none'), ({ component = '' }) => component);
            const asked = new Map([...named].map(([name, same]) => [name, (0,bump.largestBump)(same.map(({ category }) => category.bump))]));
            const planned = [...plannedVersions(asked, members, rulesOf(site, config, pre))];
            if (members.length > 1 && !site.name)
                return Object.fromEntries(planned);
            return Object.fromEntries(planned.filter(([name]) => asked.has(name)).map(([, version]) => ['', version]));
        },
        cutting: { by: 'tool', command: 'changeset version' },
        look: {
            habits: { title: '{version}' },
            list: (0,entries.listWithout)('none'),
        },
    };
}
function detect(site) {
    const folder = folderIn(site);
    const found = (0,fragments_paths.namesIn)(site, folder);
    if (found.includes('config.json'))
        return (0,layout.shownByName)('config.json', folder);
    return folder.endsWith('.changeset') ? (0,layout.shownByName)(found[0], folder) : undefined;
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


/***/ })

};
;