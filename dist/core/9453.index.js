"use strict";
exports.id = 9453;
exports.ids = [9453];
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

/***/ 9453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ changie_open; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/versions/bump.js
var bump = __webpack_require__(7937);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/package-set.js
var package_set = __webpack_require__(2096);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: ./.build/js/fragments/tool-yaml.js
var tool_yaml = __webpack_require__(6915);
// EXTERNAL MODULE: external "./packages/valibot.js"
var valibot_js_ = __webpack_require__(6430);
// EXTERNAL MODULE: ./.build/js/fragments/config.js
var config = __webpack_require__(5787);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/changie-config.js




const changie_config_text = valibot_js_.pipe(valibot_js_.union([valibot_js_.string(), valibot_js_.number(), valibot_js_.boolean()]), valibot_js_.transform(String));
const optionalText = valibot_js_.nullish(changie_config_text, '');
const flag = valibot_js_.nullish(valibot_js_.boolean(), false);
const choice = valibot_js_.object({
    key: changie_config_text,
    type: optionalText,
    optional: flag,
    minInt: valibot_js_.nullish(valibot_js_.number(), 1),
    enumOptions: valibot_js_.nullish(valibot_js_.array(changie_config_text), []),
});
const kind = valibot_js_.object({
    label: optionalText,
    key: optionalText,
    auto: optionalText,
    skipBody: flag,
    skipGlobalChoices: flag,
    additionalChoices: valibot_js_.nullish(valibot_js_.array(choice), []),
});
const schema = valibot_js_.object({
    changesDir: valibot_js_.nullish(valibot_js_.string(), '.changes'),
    unreleasedDir: valibot_js_.nullish(valibot_js_.string(), 'unreleased'),
    changelogPath: valibot_js_.nullish(valibot_js_.string(), 'CHANGELOG.md'),
    versionExt: valibot_js_.nullish(valibot_js_.string(), 'md'),
    kinds: valibot_js_.nullish(valibot_js_.array(kind), []),
    components: valibot_js_.nullish(valibot_js_.array(changie_config_text), []),
    custom: valibot_js_.nullish(valibot_js_.array(choice), []),
    projects: valibot_js_.nullish(valibot_js_.array(valibot_js_.object({ key: changie_config_text, changelog: optionalText })), []),
});
function changieConfigFile(site) {
    return (0,config/* firstFile */.FX)(site, ['.changie.yaml', '.changie.yml']);
}
function readChangieConfig(site) {
    const file = changieConfigFile(site) ?? (0,paths.joinPath)(site.base, '.changie.yaml');
    return { ...(0,config/* readConfig */.Xg)(site, file, tool_yaml/* yamlData */.Ot, schema), file };
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/changie.js












const NO_KIND = { name: 'change', title: 'Changes', bump: 'patch' };
const TIME = /^\d{4}-\d\d?-\d\d?(?:[Tt]\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)| \d\d?:\d\d?:\d\d?(?:\.\d+)?)?$/;
const ISSUE_FIELD = /^(?:issue|pull|ticket|[pm]r(?:$|[\W_]|n))/i;
const AUTHOR_FIELD = /^authors?$/i;
function categoryOfKind({ key, label, auto }) {
    return {
        name: key || label,
        title: label || key,
        bump: (0,bump.isLevel)(auto) || auto === 'none' ? auto : (0,change_kinds.usualBump)(label || key),
    };
}
function kindNamed({ kinds }, name) {
    return kinds.find(({ key, label }) => name !== '' && (key === name || label === name));
}
function fieldsOf(config, kind) {
    const choices = [...(kind?.skipGlobalChoices ? [] : config.custom), ...(kind?.additionalChoices ?? [])];
    return choices.map(({ key, type, optional, minInt, enumOptions }) => ({
        name: key,
        required: !optional,
        filledFrom: ISSUE_FIELD.test(key) ? 'reference' : AUTHOR_FIELD.test(key) ? 'author' : undefined,
        choices: enumOptions.length > 0 ? enumOptions : undefined,
        example: enumOptions[0] ?? (type === 'int' || ISSUE_FIELD.test(key) ? String(Math.max(minInt, 123)) : key.toLowerCase()),
    }));
}
function parse(text, file, config) {
    const at = (0,tool_yaml/* yamlRecord */.VB)(text, file);
    const [kind, body, time, project, component] = [at('kind'), at('body'), at('time'), at('project'), at('component')];
    const { kinds, projects, components } = config;
    const known = kindNamed(config, kind.text);
    const names = kinds.map(({ key, label }) => key || label);
    if (kinds.length > 0 && !known)
        return { line: kind.line, error: (0,categories.unlessExact)('kind', kind.text, names) };
    const keys = projects.map(({ key }) => key);
    if (keys.length > 0 && !keys.includes(project.text))
        return { line: project.line, error: (0,categories.unlessExact)('project', project.text, keys) };
    if (time.value !== null && !TIME.test(time.text))
        return { line: time.line, error: 'This is not a time. Write it as 2031-04-05T12:00:00Z.' };
    const custom = at('custom');
    if (custom.text !== '' || Array.isArray(custom.value))
        return { line: custom.line, error: '"custom" is not a mapping. Put "Key: value" lines below it.' };
    const missing = fieldsOf(config, known).find(({ name, required }) => required && !(0,data.valueAt)(custom.value, name));
    const unlisted = components.length > 0 ? (0,categories.unlessExact)('component', component.text, components) : undefined;
    const values = Object.values(custom.value ?? {}).join(' ');
    return {
        line: body.line,
        category: known ? categoryOfKind(known).name : NO_KIND.name,
        text: known?.skipBody ? body.text || values : body.text,
        mayBeEmpty: known?.skipBody,
        component: project.text || component.text || undefined,
        group: keys.length > 1 ? project.text : component.text || undefined,
        sortKey: Date.parse(time.text) || 0,
        warning: body.warning ??
            unlisted ??
            (missing && `${config.file} asks for "${missing.name}". Add it under "custom", as --field does.`),
    };
}
function draft(folder, config, wanted) {
    const { category, component, reference, author, name } = wanted;
    const fields = fieldsOf(config, kindNamed(config, category.name));
    const issueField = reference && fields.find(({ filledFrom }) => filledFrom === 'reference');
    const given = (field) => wanted.fields?.[field.name] ??
        (field === issueField ? reference?.number : field.filledFrom === 'author' ? author : undefined);
    const custom = fields.filter(given).map((field) => [field.name, given(field)]);
    const record = {
        ...(config.projects.length > 0 ? { project: component, component: wanted.fields?.component } : { component }),
        kind: config.kinds.length > 0 ? category.name : undefined,
        body: issueField ? wanted.text : (0,entries.withReference)(wanted),
        custom: custom.length > 0 ? Object.fromEntries(custom) : undefined,
    };
    const time = wanted.time ?? `${new Date().toISOString().slice(0, 19)}Z`;
    return { path: (0,paths.joinPath)(folder, `${name}.yaml`), text: `${(0,tool_yaml/* yamlText */.pS)(record)}time: ${time}\n` };
}
function folderIn(site, { changesDir, unreleasedDir, file }) {
    return site.fragments ?? (0,paths.pathIn)(site, (0,paths.joinPath)(changesDir, unreleasedDir), file);
}
function changie_open(site) {
    const config = readChangieConfig(site);
    const { file, kinds, components } = config;
    const [folder, changes] = [folderIn(site, config), (0,paths.pathIn)(site, config.changesDir, file)];
    const batched = (key) => (0,package_set/* highestNamed */.Y5)((0,fragments_paths.namesIn)(site, (0,paths.joinPath)(changes, key)), `.${config.versionExt}`);
    const projects = config.projects.map(({ key, changelog }) => ({
        name: key,
        folder: (0,paths.pathIn)(site, external_node_path_.posix.dirname(changelog), file),
        version: () => batched(key),
    }));
    const templated = kinds.filter(({ auto }) => auto.includes('{{')).map((kind) => categoryOfKind(kind));
    const componentField = projects.length > 0 && components[0]
        ? [{ name: 'component', required: true, choices: components, example: components[0] }]
        : [];
    const all = (0,package_set/* packageSet */.vz)({ ...site, name: undefined }, projects);
    return {
        folder,
        config: file,
        changelog: projects.length > 0 ? undefined : (0,paths.pathIn)(site, config.changelogPath, file),
        assumed: templated.map(({ name, bump }) => `The bump of "${name}" is a template, which is not run. Tidings assumed ${bump}.`),
        categories: kinds.length > 0 ? kinds.map(categoryOfKind) : [NO_KIND],
        identify: (0,fragments_paths.directly)(/\.yaml$/),
        parse: (text, path) => [parse(text, path, config)],
        look: { flat: kinds.length === 0 },
        ...(projects.length > 0
            ? { ...all, components: all.components && { ...all.components, several: false } }
            : {
                components: components.length > 0 ? { choices: components, required: true } : undefined,
                nextVersions: (pending) => (0,package_set/* loneNextVersion */.kL)(batched(), pending),
            }),
        hasAuthors: config.custom.some(({ key }) => AUTHOR_FIELD.test(key)),
        fields: ({ name }) => [...componentField, ...fieldsOf(config, kindNamed(config, name))],
        draft: (wanted) => draft(folder, config, wanted),
        cutting: {
            by: 'tool',
            command: 'changie batch auto && changie merge',
            isChangelogSource: (path) => Boolean((0,paths.partsBelow)(changes, path)) && path.endsWith(`.${config.versionExt}`) && !(0,paths.partsBelow)(folder, path),
        },
    };
}
function detect(site) {
    const file = changieConfigFile(site);
    return file === undefined
        ? undefined
        : (0,layout.namedIn)(file, (0,data.quietly)(() => folderIn(site, readChangieConfig(site))) ?? (0,fragments_paths.folderOf)(site, '.changes/unreleased'));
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