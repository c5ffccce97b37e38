"use strict";
exports.id = 5891;
exports.ids = [5891];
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

/***/ 5891:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ towncrier_open; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/text/words.js
var text_words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var fragments_entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: external "./packages/valibot.js"
var valibot_js_ = __webpack_require__(6430);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/files/schema.js
var schema = __webpack_require__(3152);
// EXTERNAL MODULE: ./.build/js/files/toml.js
var files_toml = __webpack_require__(7567);
// EXTERNAL MODULE: ./.build/js/fragments/config.js
var config = __webpack_require__(5787);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/towncrier-config.js








const optionalText = valibot_js_.optional(valibot_js_.string());
const kind = { name: optionalText, showcontent: valibot_js_.optional(valibot_js_.boolean(), true), check: valibot_js_.optional(valibot_js_.boolean(), true) };
const table = valibot_js_.object({
    directory: optionalText,
    package: valibot_js_.optional(valibot_js_.string(), ''),
    package_dir: valibot_js_.optional(valibot_js_.string(), '.'),
    filename: valibot_js_.optional(valibot_js_.string(), 'NEWS.rst'),
    template: optionalText,
    issue_format: optionalText,
    issue_pattern: optionalText,
    orphan_prefix: valibot_js_.optional(valibot_js_.string(), '+'),
    ignore: valibot_js_.optional(valibot_js_.array(valibot_js_.string())),
    single_file: valibot_js_.optional(valibot_js_.boolean(), true),
    create_add_extension: valibot_js_.optional(valibot_js_.boolean(), true),
    section: valibot_js_.optional(valibot_js_.array(valibot_js_.object({ name: optionalText, path: valibot_js_.optional(valibot_js_.string(), '') })), [{}]),
    type: valibot_js_.optional(valibot_js_.array(valibot_js_.object({ directory: optionalText, ...kind }))),
    fragment: valibot_js_.optional(valibot_js_.record(valibot_js_.string(), valibot_js_.object(kind))),
});
function configIn(root, base) {
    const files = ['towncrier.toml', 'pyproject.toml'].map((name) => (0,paths.joinPath)(base, name));
    return files.find((file) => /^\s*\[+\s*tool\.towncrier\b/m.test((0,read.readTextQuietly)(root, file)));
}
function readFile(site, file) {
    const toml = (0,config/* configFile */.Ze)(site, file, files_toml.parseToml);
    return toml && { ...(0,schema.checkShape)(valibot_js_.object({ tool: valibot_js_.object({ towncrier: table }) }), toml).tool.towncrier, file };
}
function sharedConfig(site) {
    const { root, base, arriving = [] } = site;
    const file = base ? configIn(root, '') : undefined;
    const config = file ? (0,data.quietly)(() => readFile(site, file)) : undefined;
    if (!config?.directory || !(0,read.isFile)(root, (0,paths.joinPath)(base, config.filename)))
        return undefined;
    const folder = external_node_path_.posix.join(base, config.directory).replace(/\/$/, '');
    const isThere = (0,read.isFolder)(root, folder) || [...arriving].some((path) => (0,paths.partsBelow)(folder, path));
    const isOtherLayout = config.section.length === 1 && (0,read.subfolders)(root, folder).length > 0;
    return isThere && !isOtherLayout ? file : undefined;
}
function towncrierConfigFile(site) {
    return configIn(site.root, site.base) ?? sharedConfig(site);
}
function readTowncrierConfig(site) {
    const file = towncrierConfigFile(site);
    return ((file ? readFile(site, file) : undefined) ?? {
        ...valibot_js_.parse(table, { directory: 'changelog.d', filename: 'CHANGELOG.md' }),
        file: (0,paths.joinPath)(site.base, 'towncrier.toml'),
    });
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/towncrier.js









const USUAL_TYPES = {
    feature: 'Features',
    bugfix: 'Bugfixes',
    doc: 'Improved Documentation',
    removal: 'Deprecations and Removals',
    misc: 'Misc',
};
function typesOf({ type, fragment }) {
    const usual = Object.entries(USUAL_TYPES).map(([directory, name]) => ({
        directory,
        name,
        showcontent: directory !== 'misc',
        check: true,
    }));
    const keyed = fragment &&
        Object.entries(fragment)
            .map(([directory, settings]) => ({ directory, ...settings }))
            .sort((a, b) => (0,text_words.byteOrder)(a.directory, b.directory));
    return (keyed ?? type ?? usual).map(({ directory, name: title, showcontent, check }) => {
        const name = directory ?? title?.toLowerCase() ?? '';
        return {
            name,
            title: title ?? (0,text_words.capitalise)(name),
            bump: (0,change_kinds.usualBump)(`${name} ${title}`),
            showsText: showcontent,
            checked: check,
        };
    });
}
function identify(name, config, types, allowed) {
    const parts = name.split('.');
    const typeOf = (part) => types.find((type) => type.name.toLowerCase() === part.toLowerCase());
    const at = parts.findLastIndex((part, index) => index > 0 && typeOf(part));
    const type = typeOf(parts[at] ?? '');
    const names = types.map((known) => known.name);
    if (!type) {
        const words = parts.slice(1).filter((part) => !/^(?:md|rst|txt|\d+)$/i.test(part));
        const word = words.find((part) => (0,text_words.nearMiss)(part, names)) ?? (parts.length > 2 || /^[\d+]/.test(name) ? words[0] : undefined);
        if (word)
            return { error: (0,text_words.unknownChoice)('category', word, names) };
        return config.ignore || /^\+?\d+\b/.test(name)
            ? { error: `The name is not <issue>.<category>. Rename the file, with one of: ${names.join(', ')}.` }
            : undefined;
    }
    const spelt = parts
        .slice(0, at)
        .join('.')
        .trim()
        .replace(/^0+(?=\d+$)/, '');
    const id = config.orphan_prefix && spelt.startsWith(config.orphan_prefix) ? undefined : spelt;
    if (id && allowed && !allowed(id))
        return { error: `"${id}" does not match issue_pattern in ${config.file}. Rename the file.` };
    const sortKey = id === undefined ? '~' : `${Number(/^\d+$/.test(id))}${id.replace(/\d+/, (digits) => digits.padStart(20, '0'))}`;
    return {
        category: type.name,
        id,
        sortKey,
        mayBeEmpty: id !== undefined && !type.showsText,
        unchecked: !type.checked,
    };
}
function list(changes, bullet, { issue_format: format }, types) {
    const hidesText = types.find(({ name }) => name === changes[0]?.category.name)?.showsText === false;
    const issue = (id) => (format ? (0,text_words.fill)(format, { issue: id }) : id.replace(/^\d+$/, '#$&'));
    const definitions = new Set();
    const entries = [...(0,text_words.groupBy)(changes, ({ text, id }) => (hidesText && id ? '' : text))].flatMap(([text, same]) => {
        const shown = [...new Set(same.flatMap(({ id }) => (id ? issue(id) : [])))].map((reference) => {
            const label = /^(\[[^\]]+\]): /.exec(reference)?.[1];
            if (label)
                definitions.add(reference);
            return label ?? reference;
        });
        return (0,fragments_entries.bulleted)(text && shown.length > 0 ? (0,fragments_entries.withSuffix)(text, `(${shown.join(', ')})`) : text || shown.join(', '), bullet);
    });
    return definitions.size > 0 ? [...entries, '', ...definitions] : entries;
}
function sectionFolders(site, config) {
    const { directory, package_dir, file } = config;
    const folderOf = (path) => site.fragments
        ? external_node_path_.posix.join(site.fragments, path).replace(/\/$/, '')
        : (0,paths.pathIn)(site, directory ? (0,paths.joinPath)(directory, path) : (0,paths.joinPath)(package_dir, config.package, path, 'newsfragments'), file);
    return new Map(config.section.map(({ name, path }) => [folderOf(path), name || undefined]));
}
async function towncrier_open(site) {
    const config = readTowncrierConfig(site);
    const types = typesOf(config);
    const sections = sectionFolders(site, config);
    const [folder = ''] = sections.keys();
    const pattern = config.issue_pattern && `^(?:${config.issue_pattern})$`;
    const allowed = pattern
        ? (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 2015))).compilePattern(pattern, 'issue_pattern', { file: config.file })
        : undefined;
    const ignored = picomatch_js_default()([external_node_path_.posix.basename(config.template || '.'), ...(config.ignore ?? [])], {
        nocase: true,
        dot: true,
    });
    const named = [...sections.values()].filter((name) => name !== undefined);
    const isRst = /\.rst$/i.test(config.filename);
    return {
        folder,
        changelog: config.single_file ? (0,paths.pathIn)(site, config.filename, config.file) : undefined,
        pending: [...sections.keys()],
        pendingFolderOf: (path) => [...sections.keys()].filter((section) => (0,paths.partsBelow)(section, path)).sort((a, b) => b.length - a.length)[0],
        config: config.file,
        categories: types,
        expects: ([name = '']) => ignored(name),
        identify: ([name = '', inner], set) => {
            const found = inner || (0,fragments_paths.isHousekeeping)(name) || ignored(name) ? undefined : identify(name, config, types, allowed);
            return found && { ...found, group: sections.get(set), markup: isRst && !/\.md$/i.test(name) ? 'rst' : undefined };
        },
        components: named.length > 0 ? { choices: named } : undefined,
        draft: ({ reference, named: chosen, name, attempt, category, component, text }) => {
            const id = (chosen ? name.replace(attempt > 0 ? /-[\da-f]+$/ : /$/, '') : reference?.number) ??
                config.orphan_prefix + name;
            const home = [...sections].find(([, section]) => section === component)?.[0] ?? folder;
            const extension = config.create_add_extension ? (/\.(?:md|rst)$/.exec(config.filename)?.[0] ?? '') : '';
            return {
                path: (0,paths.joinPath)(home, `${id}.${category.name}${attempt > 0 ? `.${attempt}` : ''}${extension}`),
                text: `${text}\n`,
            };
        },
        starters: towncrierConfigFile(site)
            ? []
            : [{ path: config.file, text: '[tool.towncrier]\ndirectory = "changelog.d"\nfilename = "CHANGELOG.md"\n' }],
        cutting: { by: 'tool', command: 'towncrier build' },
        look: {
            list: (changes, { bullet }) => list(changes, bullet, config, types),
        },
    };
}
function detect(site) {
    const file = towncrierConfigFile(site);
    const [folder] = file ? sectionFolders(site, readTowncrierConfig(site)).keys() : [];
    return file && folder !== undefined ? (0,layout.namedIn)(file, folder) : undefined;
}


/***/ })

};
;