"use strict";
exports.id = 2791;
exports.ids = [2791];
exports.modules = {

/***/ 4053:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ pastOf; },
/* harmony export */   u: function() { return /* binding */ filesByRelease; }
/* harmony export */ });
/* harmony import */ var _git_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8932);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


function pastOf(site, folder, identity) {
    const read = async () => {
        const tags = await site.tagsWithCommits();
        return { tags, ...(await (0,_git_history_js__WEBPACK_IMPORTED_MODULE_0__/* .folderHistory */ .Zd)(site.root, folder, tags, identity)) };
    };
    let past;
    return () => {
        past ??= read();
        return past;
    };
}
function filesByRelease({ tags, tagOf, isComplete }, files) {
    const groups = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)(files, tagOf);
    return tags
        .filter(isComplete)
        .map((tag) => ({ name: tag.version, date: tag.date, files: groups.get(tag) ?? [] }))
        .reverse();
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

/***/ 2791:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6430);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(valibot__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8667);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4284);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(798);
/* harmony import */ var _by_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4053);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5787);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7001);
/* harmony import */ var _rst_entries_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3849);
/* harmony import */ var _sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3139);
/* harmony import */ var _tool_yaml_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6915);
















const CONFIGS = ['releasenotes/config.yaml', 'reno.yaml'];
const names = valibot__WEBPACK_IMPORTED_MODULE_2__.array(valibot__WEBPACK_IMPORTED_MODULE_2__.string());
const schema = valibot__WEBPACK_IMPORTED_MODULE_2__.object({
    notesdir: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(valibot__WEBPACK_IMPORTED_MODULE_2__.string(), 'notes'),
    sections: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(valibot__WEBPACK_IMPORTED_MODULE_2__.array(valibot__WEBPACK_IMPORTED_MODULE_2__.looseTuple([valibot__WEBPACK_IMPORTED_MODULE_2__.string(), valibot__WEBPACK_IMPORTED_MODULE_2__.string()])), [
        ['features', 'New Features'],
        ['issues', 'Known Issues'],
        ['upgrade', 'Upgrade Notes'],
        ['deprecations', 'Deprecation Notes'],
        ['critical', 'Critical Issues'],
        ['security', 'Security Issues'],
        ['fixes', 'Bug Fixes'],
        ['other', 'Other Notes'],
    ]),
    prelude_section_name: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(valibot__WEBPACK_IMPORTED_MODULE_2__.string(), 'prelude'),
    semver_major: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(names, ['upgrade']),
    semver_minor: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(names, ['features']),
    semver_patch: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(names, ['fixes']),
    collapse_pre_releases: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(valibot__WEBPACK_IMPORTED_MODULE_2__.boolean(), true),
    ignore_notes: valibot__WEBPACK_IMPORTED_MODULE_2__.optional(names, []),
});
function identityOf(path) {
    return /[\da-f]{16}(?=\.yaml$)/.exec(path)?.[0];
}
function read(site) {
    const file = (0,_config_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFile */ .FX)(site, CONFIGS) ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.joinPath)(site.base, CONFIGS[0]);
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_9__/* .readConfig */ .Xg)(site, file, _tool_yaml_js__WEBPACK_IMPORTED_MODULE_14__/* .yamlData */ .Ot, schema);
    return { ...config, file, folder: site.fragments ?? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.pathIn)(site, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.joinPath)('releasenotes', config.notesdir), file) };
}
function collapsed(releases) {
    const lines = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.groupBy)(releases, ({ name }) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_7__.numbersOf)(name).join('.'));
    const filesOf = (name) => (lines.get((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_7__.numbersOf)(name).join('.')) ?? []).flatMap((other) => other.name === name || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_7__.isPrerelease)(other.name) ? other.files : []);
    return releases.map((release) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_7__.isPrerelease)(release.name) ? release : { ...release, files: filesOf(release.name) });
}
function open(site) {
    const config = read(site);
    const { folder, prelude_section_name: prelude } = config;
    const categories = [[prelude, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.capitalise)(prelude.replaceAll('_', ' '))], ...config.sections].map(([name, title]) => {
        const bump = ['major', 'minor', 'patch'].find((level) => config[`semver_${level}`].includes(name));
        return { name, title, bump: bump ?? 'none' };
    });
    const sections = { names: categories.map(({ name }) => name), prelude, takesText: true };
    const past = (0,_by_history_js__WEBPACK_IMPORTED_MODULE_8__/* .pastOf */ .C)(site, folder, identityOf);
    const isIgnored = (name) => config.ignore_notes.some((ignored) => ignored === name || ignored === identityOf(name));
    const byIdentity = (0,_remember_js__WEBPACK_IMPORTED_MODULE_15__.remembered)((_site) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.groupBy)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.listFiles)(site.root, folder), identityOf));
    return {
        folder,
        config: config.file,
        categories,
        identify: (parts) => {
            const name = parts.at(-1) ?? '';
            return name.endsWith('.yaml') && !parts.some(_paths_js__WEBPACK_IMPORTED_MODULE_11__.isHousekeeping) && !isIgnored(name) ? {} : undefined;
        },
        expects: (parts) => isIgnored(parts.at(-1) ?? ''),
        parse: (text, file) => {
            const twins = identityOf(file) ? byIdentity(site).get(identityOf(file)) : [];
            const twin = twins?.find((other) => other !== file && !site.leaving?.has(other));
            if (twin)
                return [{ error: `reno takes this for the same note as ${twin}. Change the 16 digits in its name.` }];
            if (/^\s*Replace this text with content to appear/m.test(text))
                return [{ error: 'The template is untouched. Describe the change, and remove the other sections.' }];
            return (0,_tool_yaml_js__WEBPACK_IMPORTED_MODULE_14__/* .yamlPairs */ .Xw)(text, file).flatMap((pair) => (0,_sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_13__/* .sectionEntries */ .a)(pair, sections));
        },
        unreleased: async (files) => {
            const { tagOf } = await past();
            return files.filter((file) => !tagOf(file));
        },
        look: { habits: { title: '{version}' }, list: _rst_entries_js__WEBPACK_IMPORTED_MODULE_12__/* .rstEntries */ .k },
        draft: (draft) => {
            const digits = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
                .update(`${draft.name} ${draft.time ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`)
                .digest('hex')
                .slice(0, 16);
            return (0,_sectioned_yaml_js__WEBPACK_IMPORTED_MODULE_13__/* .draftSection */ .V)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.joinPath)(folder, `${draft.name}-${digits}.yaml`), draft, sections);
        },
        cutting: { by: 'tag', command: 'git tag' },
        store: {
            sections: async ({ readLeniently }) => {
                const releases = (0,_by_history_js__WEBPACK_IMPORTED_MODULE_8__/* .filesByRelease */ .u)(await past(), (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.listFiles)(site.root, folder));
                const listed = config.collapse_pre_releases ? collapsed(releases) : releases;
                return listed.map(({ files, ...tag }) => ({ ...tag, changes: readLeniently(folder, files) }));
            },
        },
    };
}
function detect(site) {
    const file = (0,_config_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFile */ .FX)(site, CONFIGS);
    const usual = (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.folderOf)(site, 'releasenotes/notes');
    if (file)
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.namedIn)(file, (0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.quietly)(() => read(site).folder) ?? usual);
    const files = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.listFiles)(site.root, usual);
    const note = files.find(identityOf);
    if (note)
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownBy)(note, usual);
    const isBare = files.length > 0 && files.every((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__.isHousekeeping)(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)));
    return isBare && usual.endsWith('releasenotes/notes') ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__.shownBy)(`the folder ${usual}/`, usual) : undefined;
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


/***/ }),

/***/ 8932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: function() { return /* binding */ recentAdditions; },
/* harmony export */   Tl: function() { return /* binding */ filesAt; },
/* harmony export */   Zd: function() { return /* binding */ folderHistory; },
/* harmony export */   yC: function() { return /* binding */ tagThatCheckoutFollows; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9247);




function spread(parents, marks, start, mark) {
    const queue = [start];
    for (let commit = queue.pop(); commit !== undefined; commit = queue.pop()) {
        if (marks.has(commit))
            continue;
        marks.set(commit, mark);
        queue.push(...(parents.get(commit) ?? []));
    }
}
async function requireHistory(root, folder) {
    if (!(await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.isShallow)(root)))
        return;
    const reason = 'This clone is shallow, and these fragments get their release from history. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(reason, { file: folder });
}
async function folderHistory(root, folder, tags, identity) {
    await requireHistory(root, folder);
    const head = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.commitOf)(root, 'HEAD');
    if (!head || tags.length === 0)
        return { tagOf: () => undefined, isComplete: () => true };
    const input = `${[head, ...tags.map(({ commit }) => commit)].join('\n')}\n`;
    const listing = ['--name-status', '-z', '-M', '-l0', '--no-color'];
    const walk = ['--stdin', '--date-order', '--reverse'];
    const [graph, log, staged] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-list', ...walk, '--parents'], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [
            'log',
            ...walk,
            ...listing,
            '--full-history',
            '--root',
            '-c',
            '--no-follow',
            '--no-show-signature',
            '--format=%x01%H',
            '--',
            folder,
        ], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['diff', ...listing, head, '--', folder]),
    ]);
    const parents = new Map(graph.split('\n').map((line) => [line.split(' ')[0] ?? '', line.split(' ').slice(1)]));
    const age = new Map([...parents.keys()].map((commit, index) => [commit, index]));
    const ordered = tags.toSorted((a, b) => (age.get(a.commit) ?? 0) - (age.get(b.commit) ?? 0));
    const firstTag = new Map();
    for (const tag of ordered)
        spread(parents, firstTag, tag.commit, tag);
    const checkedOut = new Map();
    spread(parents, checkedOut, head, true);
    const addedIn = new Map();
    const keyOf = (path) => identity?.(path) ?? path;
    const rank = (commit) => age.get(firstTag.get(commit)?.commit ?? '') ?? Infinity;
    const incomplete = new Set();
    for (const { commit, status, path, from = '' } of [
        ...(await (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.withRewordedRenames)(root, (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(log))),
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(staged),
    ]) {
        const known = addedIn.get(keyOf(path));
        if (commit !== '' && !checkedOut.has(commit))
            incomplete.add(firstTag.get(commit));
        else if (identity?.(path))
            addedIn.set(keyOf(path), known ?? addedIn.get(keyOf(from)) ?? commit);
        else if (status === 'D')
            addedIn.delete(path);
        else if (status === 'R') {
            addedIn.set(path, addedIn.get(keyOf(from)) ?? known ?? commit);
            addedIn.delete(from);
        }
        else if (known === undefined || (status === 'A' && rank(commit) < rank(known)))
            addedIn.set(path, commit);
    }
    return { tagOf: (path) => firstTag.get(addedIn.get(keyOf(path)) ?? ''), isComplete: (tag) => !incomplete.has(tag) };
}
async function tagThatCheckoutFollows(root, folder, tags) {
    await requireHistory(root, folder);
    const reached = new Set(await (0,_tags_js__WEBPACK_IMPORTED_MODULE_3__.reachedTags)(root));
    const [highest, reachedLast] = [tags.at(-1), tags.findLast(({ name }) => reached.has(name))];
    if (!highest || !reachedLast || reachedLast === highest)
        return highest;
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', highest.commit, 'HEAD']);
    const isOlderLine = !fork || (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', '--is-ancestor', fork, reachedLast.commit])) !== undefined;
    return isOlderLine ? reachedLast : highest;
}
async function filesAt(root, commit, folder) {
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder])).split('\0').filter(Boolean);
}
async function recentAdditions(root, folder, commits) {
    const listing = [
        '--name-status',
        '-z',
        '--no-renames',
        '--diff-filter=A',
        '--no-color',
        '--no-show-signature',
        '--no-follow',
    ];
    return (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)((await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['log', `--max-count=${commits}`, ...listing, '--format=%x01%H', 'HEAD', '--', folder])) ?? '');
}


/***/ })

};
;