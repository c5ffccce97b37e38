"use strict";
exports.id = 1888;
exports.ids = [1888];
exports.modules = {

/***/ 1888:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ unclog_open; }
});

// EXTERNAL MODULE: external "./packages/d3-time-format.js"
var d3_time_format_js_ = __webpack_require__(8242);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/plan.js
var plan = __webpack_require__(3368);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var fragments_entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: external "./packages/valibot.js"
var valibot_js_ = __webpack_require__(6430);
// EXTERNAL MODULE: ./.build/js/files/schema.js
var schema = __webpack_require__(3152);
// EXTERNAL MODULE: ./.build/js/files/toml.js
var toml = __webpack_require__(7567);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/unclog-config.js



const unclog_config_text = valibot_js_.string();
const unclog_config_name = valibot_js_.pipe(unclog_config_text, valibot_js_.regex(/^(?!\.\.?$)[^/\\]+$/, 'Use a plain name, with no folders'));
const count = valibot_js_.pipe(valibot_js_.number(), valibot_js_.integer('Use a whole number'), valibot_js_.minValue(0, 'Use 0 or more'), valibot_js_.maxValue(10_000, 'Use a smaller number'));
const unclog_config_schema = valibot_js_.object({
    project_url: valibot_js_.optional(valibot_js_.string()),
    change_template: valibot_js_.optional(unclog_config_text, 'change-template.md'),
    wrap: valibot_js_.optional(count, 80),
    heading: valibot_js_.optional(unclog_config_text, '# CHANGELOG'),
    empty_msg: valibot_js_.optional(unclog_config_text, 'Nothing to see here! Add some entries to get started.'),
    bullet_style: valibot_js_.optional(valibot_js_.picklist(['-', '*']), '-'),
    prologue_filename: valibot_js_.optional(unclog_config_text, 'prologue.md'),
    epilogue_filename: valibot_js_.optional(unclog_config_text, 'epilogue.md'),
    sort_releases_by: valibot_js_.optional(valibot_js_.array(valibot_js_.picklist(['version', 'date'])), ['version']),
    release_date_formats: valibot_js_.optional(valibot_js_.array(valibot_js_.string()), ['%F']),
    unreleased: valibot_js_.optional(valibot_js_.object({ folder: valibot_js_.optional(unclog_config_name, 'unreleased'), heading: valibot_js_.optional(unclog_config_text, '## Unreleased') }), {}),
    change_sets: valibot_js_.optional(valibot_js_.object({ summary_filename: valibot_js_.optional(unclog_config_name, 'summary.md'), entry_ext: valibot_js_.optional(unclog_config_name, 'md') }), {}),
    change_set_sections: valibot_js_.optional(valibot_js_.object({ sort_entries_by: valibot_js_.optional(valibot_js_.picklist(['id', 'entry-text']), 'id') }), {}),
    components: valibot_js_.optional(valibot_js_.object({
        general_entries_title: valibot_js_.optional(unclog_config_text, 'General'),
        entry_indent: valibot_js_.optional(count, 2),
        all: valibot_js_.optional(valibot_js_.record(valibot_js_.string(), valibot_js_.object({ name: valibot_js_.string(), path: valibot_js_.optional(valibot_js_.string()) })), {}),
    }), {}),
});
function readUnclogConfig(root, file) {
    return (0,schema.checkShape)(unclog_config_schema, (0,toml.readToml)(root, file) ?? { file, text: '', data: {} });
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/unclog.js













const RELEASE = /^\D*\d+\.\d+\.\d+/;
const USUAL_SECTIONS = ['breaking-changes', 'features', 'improvements', 'bug-fixes', 'dependencies'];
const title = (name) => name.toUpperCase().replaceAll('-', ' ');
const versionOf = (name) => (0,tags.parseTag)(name)?.version ?? name;
function identify(parts, { change_sets, components }) {
    const name = parts.at(-1) ?? '';
    if (parts.length < 2 || parts.some(fragments_paths.isHousekeeping) || !name.toLowerCase().endsWith(`.${change_sets.entry_ext}`))
        return undefined;
    if (parts.length > 3)
        return { error: 'This file is too deep. Move it to <section>/<component>/.' };
    const component = parts.length === 3 ? parts[1] : undefined;
    if (component && !Object.hasOwn(components.all, component)) {
        return {
            error: `${(0,words.unknownChoice)('component', component, Object.keys(components.all))} Components are listed in config.toml.`,
        };
    }
    const number = /^\d+/.exec(name)?.[0];
    const warning = number
        ? undefined
        : "The name does not start with a number, so the entry goes last. Put its issue's number first.";
    return { category: parts[0], component, sortKey: Number(number ?? Number.MAX_VALUE), warning };
}
function list(changes, { bullet_style: bullet, components, change_set_sections }) {
    const sorted = change_set_sections.sort_entries_by === 'id' ? changes : changes.toSorted((a, b) => (0,words.byteOrder)(a.text, b.text));
    const groups = [...(0,words.groupBy)(sorted, ({ component = '' }) => component)].sort((a, b) => (0,words.byteOrder)(a[0], b[0]));
    if (groups.every(([id]) => id === ''))
        return (0,fragments_entries.asTyped)(sorted);
    return groups.flatMap(([id, same]) => {
        const { name, path } = components.all[id] ?? { name: components.general_entries_title };
        const entries = same.flatMap(({ text }) => (0,fragments_entries.bulleted)(text, /^[-*] /.exec(text)?.[0] ?? `${bullet} `));
        return [`${bullet} ${path ? `[${name}](${path})` : name}`, ...(0,lines.indent)(entries, components.entry_indent)];
    });
}
function newestFirst(sections, config) {
    const readers = config.release_date_formats.map((format) => (0,d3_time_format_js_.utcParse)(format.replaceAll('%F', '%Y-%m-%d')));
    const time = ({ summary = '' }) => Number(readers.map((read) => read(summary.split('\n')[0] ?? '')).find(Boolean) ?? Number.NaN);
    const byDate = config.sort_releases_by[0] === 'date';
    return sections.sort((a, b) => (byDate && time(b) - time(a)) || (0,compare.compareVersions)(versionOf(b.name), versionOf(a.name)));
}
function unclog_open(site) {
    const { root } = site;
    const folder = (0,fragments_paths.folderOf)(site, '.changelog');
    const configFile = (0,paths.joinPath)(folder, 'config.toml');
    const config = readUnclogConfig(root, configFile);
    const inFolder = (path) => (0,paths.confinedPath)(root, folder, path, { file: configFile });
    const text = (path) => (0,read.readText)(root, path)?.replace(/\n+$/, '') || undefined;
    const summaryIn = (set) => (0,paths.joinPath)(set, config.change_sets.summary_filename);
    const pending = (0,paths.joinPath)(folder, config.unreleased.folder);
    const releases = (0,read.subfolders)(root, folder).filter((name) => RELEASE.test(name));
    const used = releases.flatMap((name) => (0,read.subfolders)(root, (0,paths.joinPath)(folder, name)));
    const summary = text(summaryIn(pending));
    return {
        folder,
        pending: [pending],
        categories: (0,categories.categoriesNamed)([...new Set([...USUAL_SECTIONS, ...used])], title),
        unlisted: { title, order: 'by-title' },
        identify: (parts) => identify(parts, config),
        expects: (parts) => parts.join('/') === config.change_sets.summary_filename,
        components: Object.keys(config.components.all).length > 0 ? { choices: Object.keys(config.components.all) } : undefined,
        draft: async (draft) => {
            const number = draft.reference?.number;
            const numbered = number ? draft.name.startsWith(`${number}-`) : draft.named && /^\d/.test(draft.name);
            const name = numbered ? draft.name : `${number ?? 0}-${draft.name}`;
            const entry = (await __webpack_require__.e(/* import() */ 7317).then(__webpack_require__.bind(__webpack_require__, 7317))).unclogEntry(root, inFolder(config.change_template), config, {
                ...draft,
                name,
            });
            return {
                path: (0,paths.joinPath)(pending, draft.category.name, draft.component, `${name}.${config.change_sets.entry_ext}`),
                text: `${entry}\n`,
            };
        },
        look: {
            habits: { title: 'v{version}', bullet: `${config.bullet_style} ` },
            list: (changes) => list(changes, config),
            summary: summary?.replace(/<!--[\s\S]*?-->/, '').trim() ? summary : undefined,
        },
        cutting: {
            by: 'tidings',
            order: config.sort_releases_by[0] === 'date' ? 'date' : 'version',
            retire: ({ version, typed, summary: given }) => {
                const newest = releases.toSorted((a, b) => (0,compare.compareVersions)(versionOf(b), versionOf(a)))[0];
                const usual = ((0,tags.parseTag)(newest ?? 'v0.0.0')?.prefix ?? '') + version;
                const target = (0,paths.joinPath)(folder, typed && (typed !== version || !newest) ? typed : usual);
                const { writes, removals } = (0,fragments_paths.moveFolder)(root, pending, target, [(0,paths.joinPath)(pending, '.gitkeep')]);
                const summary = given === undefined ? [] : [(0,plan.textWrite)(summaryIn(target), `${given}\n`)];
                const moved = writes.filter(({ path }) => given === undefined || path !== summaryIn(target));
                return { writes: [...moved, ...summary, (0,plan.textWrite)((0,paths.joinPath)(pending, '.gitkeep'), '')], removals };
            },
        },
        store: {
            epilogue: inFolder(config.epilogue_filename),
            sections: ({ read }) => {
                const all = releases.map((name) => ({
                    name,
                    summary: text(summaryIn((0,paths.joinPath)(folder, name))),
                    changes: read((0,paths.joinPath)(folder, name)),
                }));
                return newestFirst(all, config);
            },
            frame: () => ({
                head: [config.heading, text(inFolder(config.prologue_filename))].filter(Boolean).join('\n\n'),
                foot: text(inFolder(config.epilogue_filename)),
                unreleased: config.unreleased.heading,
                empty: text(inFolder(config.prologue_filename)) ? undefined : config.empty_msg,
            }),
        },
    };
}
function detect(site) {
    const folder = (0,fragments_paths.folderOf)(site, '.changelog');
    const names = (0,fragments_paths.namesIn)(site, folder);
    const isRelease = (name) => /^v\d+\.\d+\.\d/.test(name) && (0,read.subfolders)(site.root, (0,paths.joinPath)(folder, name)).length > 0;
    const sign = ['config.toml', 'unreleased'].find((name) => names.includes(name));
    return (0,layout.shownByName)(sign ?? names.find(isRelease), folder);
}


/***/ })

};
;