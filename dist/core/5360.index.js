"use strict";
exports.id = 5360;
exports.ids = [5360];
exports.modules = {

/***/ 5034:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: function() { return /* binding */ pendingNotes; }
});

// EXTERNAL MODULE: ./.build/js/changelog/body.js
var changelog_body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var changelog_parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/changelog/roll-up.js
var roll_up = __webpack_require__(3453);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var fragments_categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/render.js
var render = __webpack_require__(6137);
// EXTERNAL MODULE: ./.build/js/repository/notes/candidate-notes.js
var candidate_notes = __webpack_require__(6183);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/changelog/entry-marks.js
var entry_marks = __webpack_require__(2653);
;// CONCATENATED MODULE: ./.build/js/cut/flat-lists.js





const SAMPLES = 5;
const LAYOUTS_THAT_ADAPT = ['folders', 'pattern'];
const LABEL_LINE = /^(?:\*\*[^*]+\*\*:?|\w[\w ]{0,30}:)\s*$/;
const LABELLED_KINDS = ['breaking', 'security'];
function isFlat(outline, section) {
    const body = (0,changelog_body.bodyOf)(outline, section);
    const lines = outline.lines.slice(body.start, body.end);
    return (0,changelog_body.subsectionsOf)(outline, body).length === 0 && !lines.some((line) => LABEL_LINE.test(line));
}
function keepsFlatLists({ pkg, scheme, changelog: { outline } }) {
    if (pkg.settings.categories || (scheme && !LAYOUTS_THAT_ADAPT.includes(scheme.layout)))
        return false;
    const recent = (0,order.newestFirst)(outline).slice(0, SAMPLES);
    const pending = outline.sections.filter(({ label }) => label.pending);
    return recent.length > 1 && [...pending, ...recent].every((section) => isFlat(outline, section));
}
function labelled({ title = '', lines }, bullet) {
    const kind = LABELLED_KINDS.find((mark) => mark === (0,change_kinds.changeKind)(title));
    return lines.map((line) => {
        const entry = line.slice(bullet.length);
        const needsLabel = kind && line.startsWith(bullet) && !(0,entry_marks.entryMarks)(entry).includes(kind);
        return needsLabel ? `${bullet}**${(0,words.capitalise)(kind)}:** ${entry}` : line;
    });
}
function asFlatList(parts, bullet) {
    const titled = parts.filter(({ title }) => title !== undefined);
    if (titled.length === 0 || parts.some(({ depth }) => depth))
        return parts;
    const intro = parts.flatMap(({ title, lines }) => (title === undefined ? lines : []));
    const isList = intro.some((line) => line.startsWith(bullet));
    const gap = intro.length > 0 && !isList ? [''] : [];
    return [{ lines: [...intro, ...gap, ...titled.flatMap((part) => labelled(part, bullet))] }];
}

;// CONCATENATED MODULE: ./.build/js/cut/pending-notes.js












const pending_notes_SAMPLES = 10;
const LAYOUTS_WITH_TITLES_IN_CONFIG = ['tinychange'];
function retitled({ pkg, scheme, changelog: { outline } }, parts) {
    const isToolsOwn = (0,layout.cutCommandOf)(scheme) || scheme?.store;
    if (!scheme || isToolsOwn || LAYOUTS_WITH_TITLES_IN_CONFIG.includes(scheme.layout))
        return parts;
    const used = (0,order.newestFirst)(outline)
        .slice(0, pending_notes_SAMPLES)
        .flatMap((section) => (0,changelog_body.subsectionsOf)(outline, (0,changelog_body.bodyOf)(outline, section)))
        .map(({ heading }) => heading.text);
    const standsFor = (text) => {
        const title = (0,titles.plainTitle)(text);
        const isGeneral = (0,change_kinds.isBareKind)(title) || ((0,change_kinds.changeKind)(title) === 'breaking' && /^\W*(?:backward|incompat)/i.test(title));
        return (isGeneral ? fragments_categories.categoryOfTitle : fragments_categories.findCategory)(scheme.categories, title);
    };
    return parts.map((part) => {
        const category = scheme.categories.find(({ title }) => title === part.title);
        const isSet = pkg.settings.categories?.some(({ name, title }) => name === category?.name && title);
        const title = category && !isSet && (0,words.mostCommon)(used.filter((text) => standsFor(text) === category));
        return title ? { ...part, title } : part;
    });
}
function rankIn(categories) {
    return (title) => {
        const category = (0,fragments_categories.categoryOfTitle)(categories, title);
        return category && categories.indexOf(category);
    };
}
function addedParts(pending, { summary = pending.scheme?.look?.summary, more }) {
    const { scheme, entries, changelog, style } = pending;
    const rendering = { bullet: style.bullet, outline: changelog.outline, summary };
    const written = scheme ? (0,render.renderChanges)(scheme, entries, rendering) : [{ lines: summary?.split('\n') ?? [] }];
    const plain = scheme && { ...scheme, look: { flat: scheme.look?.flat } };
    const fromCommits = plain ? (0,render.renderChanges)(plain, pending.commits, { ...rendering, summary: undefined }) : [];
    const parts = fromCommits.length > 0 ? (0,changelog_parts.mergeParts)(written, fromCommits, rankIn(plain?.categories ?? [])) : written;
    if (!more)
        return retitled(pending, parts);
    const [newest] = (0,order.newestFirst)(changelog.outline);
    const hasTitles = [...parts, ...pending.unreleased].some(({ title }) => title !== undefined) ||
        (newest ? (0,changelog_body.subsectionsOf)(changelog.outline, (0,changelog_body.bodyOf)(changelog.outline, newest)).length > 0 : !scheme?.look?.flat);
    const own = { title: hasTitles ? more.title : undefined, lines: more.entries.map((entry) => style.bullet + entry) };
    return retitled(pending, (0,changelog_parts.mergeParts)(parts, [own], rankIn(scheme?.categories ?? [])));
}
function pendingNotes(pending, extras = {}) {
    const { pkg, scheme, changelog, style, unreleased } = pending;
    const rank = rankIn(scheme?.categories ?? []);
    const added = addedParts(pending, extras);
    let parts = (0,changelog_parts.mergeParts)(unreleased, keepsFlatLists(pending) ? asFlatList(added, style.bullet) : added, rank);
    const rollsUp = extras.version && pkg.settings['roll-up'] !== false && !(0,layout.cutCommandOf)(scheme);
    const candidates = rollsUp ? (0,candidate_notes.candidateParts)([changelog.outline], extras.version ?? '') : [];
    if (candidates.length > 0) {
        const order = scheme ? rank : rankIn((0,fragments_categories.categoriesNamed)(fragments_categories.DEFAULT_NAMES));
        parts = (0,changelog_parts.mergeParts)((0,roll_up.rolledUp)(candidates, parts, order), parts, order);
    }
    if (!scheme?.look?.reorders)
        return (0,changelog_parts.partLines)(parts, style);
    const rankOf = ({ title }) => (title === undefined ? -1 : (rank(title) ?? -1));
    const known = parts.filter((part) => rankOf(part) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
    return (0,changelog_parts.partLines)(parts.map((part) => (rankOf(part) < 0 ? part : (known.shift() ?? part))), style);
}


/***/ }),

/***/ 9197:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: function() { return /* binding */ hasCommands; },
/* harmony export */   Yp: function() { return /* binding */ isPullRequestRun; },
/* harmony export */   d1: function() { return /* binding */ runCommand; },
/* harmony export */   h9: function() { return /* binding */ shownCommand; }
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _git_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3233);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3904);
/* harmony import */ var _text_command_line_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9185);
/* harmony import */ var _text_redact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1374);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);









const LOCAL_PROGRAMS = ['node_modules/.bin', '.venv/bin', '.venv/Scripts'];
const SHOWN_OUTPUT = 4000;
const LAST_OUTPUT_MS = 300;
const SIGNALS = ['SIGINT', 'SIGTERM'];
async function hasCommands(pkg) {
    if (pkg.settings['before-commit']?.length || pkg.settings['cut-with'])
        return true;
    return (await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_4__.schemeOf)(pkg).catch(() => undefined))?.cutting.by === 'tool';
}
function isPullRequestRun() {
    return /^(?:pull_request|merge_group$)/.test(process.env.GITHUB_EVENT_NAME ?? '');
}
function localFolders({ root, base, options }) {
    const folders = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, base)];
    for (let depth = base ? base.split('/').length : 0; depth > 0; depth--)
        folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folders.at(-1) ?? root));
    return [...folders, ...(options.workspace ? [options.workspace] : [])].flatMap((folder) => LOCAL_PROGRAMS.map((programs) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, programs)));
}
function environmentOf({ home, values, needsToken }) {
    const { token, toolToken = token } = home.options;
    const kept = Object.entries((0,_git_secrets_js__WEBPACK_IMPORTED_MODULE_7__.environmentWithoutTokens)(toolToken)).map(([name, value]) => [
        name,
        name.toUpperCase() === 'PATH' ? [...localFolders(home), value].join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) : value,
    ]);
    return {
        ...Object.fromEntries(kept),
        TIDINGS_VERSION: values.version,
        TIDINGS_TAG: values.tag,
        TIDINGS_PACKAGE: values.package,
        ...(needsToken && toolToken && { GITHUB_TOKEN: toolToken }),
    };
}
function shownCommand({ line, values }) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.fill)(line, values);
}
async function spawned(command, program, args) {
    const { default: spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 2481, 23));
    const cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(command.home.root, command.home.base);
    const child = spawn(program, args, { cwd, env: environmentOf(command), stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
        stream?.setEncoding('utf8').on('data', (text) => {
            output = (output + text).slice(-SHOWN_OUTPUT);
        });
    }
    let interrupted = false;
    const pass = (signal) => {
        interrupted = true;
        child.kill(signal);
    };
    for (const signal of SIGNALS)
        process.once(signal, pass);
    try {
        const closed = new Promise((done) => child.once('close', done));
        const [code] = await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(child, 'exit');
        await Promise.race([closed, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(LAST_OUTPUT_MS)]);
        return { code: interrupted ? null : code, output };
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, pass);
        for (const stream of [child.stdout, child.stderr])
            stream?.destroy();
    }
}
async function runCommand(command) {
    const { line, home, values, install = 'Install it, or correct the command in tidings.toml.' } = command;
    const shown = shownCommand(command);
    if (isPullRequestRun())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${shown}" is never run on a pull request event. Release on a push, or by hand.`);
    const [program = '', ...args] = ((0,_text_command_line_js__WEBPACK_IMPORTED_MODULE_8__.wordsOf)(line) ?? []).map((word) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.fill)(word, values));
    home.report.info(`Running ${shown}`);
    const { code, output } = await spawned(command, program, args).catch((error) => {
        const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__.errorCode)(error) === 'ENOENT' ? 'is not installed' : `could not be started (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__.messageOf)(error)})`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${program}" ${cause}, so nothing was changed. ${install}`);
    });
    if (code === 0)
        return;
    const ending = code === null ? 'was interrupted' : `failed with exit code ${code}`;
    const said = output.trim() && ` It said:\n${(0,_text_redact_js__WEBPACK_IMPORTED_MODULE_5__/* .forLog */ .I)(output.trim(), environmentOf(command).GITHUB_TOKEN ?? home.options.token)}`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`"${shown}" ${ending}, so everything was undone.${said}`);
}


/***/ }),

/***/ 4065:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ workspaceOf; },
/* harmony export */   S: function() { return /* binding */ warnOfThoseLeftBehind; }
/* harmony export */ });
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4919);
/* harmony import */ var _repository_packages_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2499);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(461);
/* harmony import */ var _repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7021);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1970);





async function workspaceOf(top, known) {
    const all = [top, ...(await (0,_repository_packages_members_js__WEBPACK_IMPORTED_MODULE_1__.membersOf)(top)), ...known];
    const packages = [...new Map(all.map((pkg) => [pkg.base, pkg])).values()];
    const hasSiblings = packages.length > 1;
    const requirements = hasSiblings ? await (0,_repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__.requirementsAmong)(packages) : [];
    const groupOf = new Map();
    for (const group of hasSiblings ? await (0,_repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedVersions */ .n)(packages) : []) {
        const joined = [...new Set(group.packages.flatMap((pkg) => groupOf.get(pkg) ?? pkg))];
        for (const pkg of joined)
            groupOf.set(pkg, joined);
    }
    const inUse = requirements.filter(({ isDevelopment }) => !isDevelopment);
    const [byDependency, byDependent] = [(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(inUse, (one) => one.dependency), (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(inUse, (one) => one.dependent)];
    return {
        sharing: (pkg) => groupOf.get(pkg) ?? [pkg],
        requirementsOn: (pkg) => byDependency.get(pkg) ?? [],
        requirementsOf: (pkg) => byDependent.get(pkg) ?? [],
    };
}
async function leftBehind(top, pkg, version) {
    const { sharing, requirementsOn } = await workspaceOf(top, [pkg]);
    const unfit = sharing(pkg).flatMap((member) => requirementsOn(member).filter(({ fits }) => !fits(version)));
    const found = [];
    for (const other of new Set([...sharing(pkg), ...unfit.map(({ dependent }) => dependent)])) {
        if (other !== pkg && (await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_2__.canFollow)(other)))
            found.push(other);
    }
    return found;
}
async function warnOfThoseLeftBehind(top, pkg, version) {
    const others = (await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)(leftBehind(top, pkg, version))) ?? [];
    if (others.length === 0)
        return;
    const names = others.map(({ name, base }) => name ?? (base || 'the root')).join(', ');
    pkg.report.warn(`These packages now need a release, as their version or a requirement follows ${version}: ${names}. "prepare --all" would have released them too.`);
}


/***/ }),

/***/ 3405:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: function() { return /* binding */ notesPathTest; },
/* harmony export */   N7: function() { return /* binding */ requireWholeCheckout; },
/* harmony export */   X7: function() { return /* binding */ isNotesName; },
/* harmony export */   qi: function() { return /* binding */ localEditsOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _feed_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9990);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3368);
/* harmony import */ var _fragments_folder_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3788);
/* harmony import */ var _git_local_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8431);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6081);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4704);
/* harmony import */ var _repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(953);
/* harmony import */ var _repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7346);
/* harmony import */ var _repository_version_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6206);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1970);














const DOCS_FOLDER = /(?:^|\/)docs?(?:\/source)?$/i;
const VERSION_SOURCE = /^(?:_*version_*|__about__)(?:\.\w+)?$/i;
const isAtOrBelow = (folder, path) => path === folder || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.partsBelow)(folder, path) !== undefined;
async function notesPlaces(pkg) {
    const [scheme, files] = await Promise.all([(0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(pkg), (0,_repository_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_10__.notesFilesOf)(pkg)]);
    const places = [pkg.changelog, pkg.fragments, scheme?.changelog, scheme?.folder, ...(scheme?.pending ?? [])];
    return [...places, ...files.map(({ path }) => path)].flatMap((place) => place || []);
}
function placesInSettings(pkg) {
    const entries = [...(pkg.settings['version-files'] ?? []), ...(pkg.settings.feeds ?? [])];
    return entries.map((entry) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(pkg, typeof entry === 'string' ? entry : entry.path));
}
function ownerOfNotes(path) {
    const parts = path.split('/');
    const last = parts.length - 1;
    const index = parts.findIndex((part, at) => (at === last ? _repository_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_9__.CHANGELOG_NAME : _fragments_folder_names_js__WEBPACK_IMPORTED_MODULE_5__.FRAGMENT_FOLDER).test(part));
    return index < 0 ? undefined : parts.slice(0, index).join('/').replace(DOCS_FOLDER, '');
}
function isNotesName(path) {
    return ownerOfNotes(path) !== undefined;
}
async function notesPathTest(packages) {
    const feeds = packages.flatMap((pkg) => (0,_feed_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .configuredFeeds */ .EO)(pkg).map(({ path }) => path));
    const places = new Set([...(await Promise.all(packages.map(notesPlaces))).flat(), ...feeds]);
    return (path) => [path, ...(0,_files_plan_js__WEBPACK_IMPORTED_MODULE_4__.foldersAbove)([path])].some((place) => places.has(place));
}
function folderToAdd(path) {
    const folders = path.split('/').slice(0, -1);
    return folders.slice(0, folders.findIndex((name) => _fragments_folder_names_js__WEBPACK_IMPORTED_MODULE_5__.FRAGMENT_FOLDER.test(name)) + 1 || undefined).join('/') || path;
}
async function requireWholeCheckout(packages, all = false) {
    const [first] = packages;
    const absent = first?.hasGit ? await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_7__.filesLeftOut)(first.root) : [];
    if (!first || absent.length === 0)
        return;
    const places = [...(await Promise.all(packages.map(notesPlaces))).flat(), ...packages.flatMap(placesInSettings)];
    const { isManifestName } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 5998));
    const manifests = absent.filter((path) => isManifestName(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
    const hiddenMembers = all ? manifests.map(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname) : [];
    const declared = all ? (0,_repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_11__.declaredMembers)(first).map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(first, path)) : [];
    const bases = new Set([...packages.map(({ base }) => base), ...declared, ...hiddenMembers]);
    const { default: picomatch } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 2205, 23));
    const isListed = picomatch(packages.flatMap(placesInSettings).filter(Boolean));
    const needed = absent.filter((path) => bases.has(ownerOfNotes(path)) || isListed(path) || places.some((place) => isAtOrBelow(place, path)));
    if (needed.length > 0) {
        const folders = [...new Set(needed.map(folderToAdd))].sort();
        const outermost = folders.filter((folder) => !folders.some((other) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.partsBelow)(other, folder)));
        const reason = `The release needs this file, which the sparse checkout leaves out. Run "git sparse-checkout add ${outermost.join(' ')}", or in a workflow add that to "sparse-checkout".`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file: needed[0] });
    }
    const unread = [...new Set([...manifests, ...absent.filter((path) => VERSION_SOURCE.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))])];
    if (unread.length === 0)
        return;
    const message = `The sparse checkout leaves out ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_13__.plural)(unread.length, 'file')} that may hold the version or require it, such as this one. They are not updated.`;
    first.report.warn(message, { file: unread[0] });
}
async function warnOfUncommittedVersions(cuts, { modified, edited, report }) {
    const others = modified.filter((path) => !edited.has(path));
    for (const { pkg, version } of others.length > 0 ? cuts : []) {
        for (const file of (await (0,_repository_version_files_js__WEBPACK_IMPORTED_MODULE_12__.versionFilesOf)(pkg, version)).value.filter((path) => others.includes(path)))
            report.warn(`Your edits to this file are not committed, so in the release it may not hold ${version}.`, { file });
    }
}
async function localEditsOf({ root, report }, { cuts, files, notesFiles }) {
    const folders = (await Promise.all(cuts.map(({ pkg }) => (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(pkg)))).flatMap((scheme) => scheme?.folder || []);
    const feeds = new Set(cuts.flatMap(({ pkg }) => (0,_feed_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .configuredFeeds */ .EO)(pkg).map(({ path }) => path)));
    const [notes, places] = [new Set(notesFiles), [...new Set(folders)]];
    const isNotes = (path) => !feeds.has(path) && (notes.has(path) || places.some((folder) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.partsBelow)(folder, path)));
    const others = files.writes.flatMap(({ path }) => (isNotes(path) ? [] : (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_4__.targetOf)(root, path)));
    const edits = await (0,_git_local_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .noteLocalEdits */ .$)(root, new Set(others), report);
    await warnOfUncommittedVersions(cuts, edits);
    return { ...edits, removed: edits.removed.filter(isNotes) };
}


/***/ }),

/***/ 1179:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ok: function() { return /* binding */ marksOf; },
/* harmony export */   ax: function() { return /* binding */ fingerprintOf; },
/* harmony export */   wZ: function() { return /* binding */ markedMessage; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8261);


async function fingerprintOf(root, parent, tree) {
    const rows = (await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_1__.changedEntries)(root, parent, tree)).map(({ path, blob }) => `${blob ?? ''} ${path}`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(rows.join('\0')).digest('hex').slice(0, 16);
}
async function markedMessage(root, plan, tree, { pre, builtOn, pushedOn }) {
    const versions = plan.cuts.flatMap(({ pkg: { base }, version, isChosen }, index) => {
        const name = isChosen && builtOn ? 'Tidings-Chosen' : (index === 0 || pre) && 'Tidings-Version';
        return name ? `${name}: ${version}${base && ` in ${base}`}` : [];
    });
    const trailers = [
        ...versions,
        pre && `Tidings-Prerelease: ${pre}`,
        builtOn && `Tidings-Built-On: ${builtOn}`,
        pushedOn && `Tidings-Pushed-On: ${pushedOn}`,
        `Tidings-Changes: ${await fingerprintOf(root, 'HEAD', tree)}`,
    ].filter(Boolean);
    return `${plan.message.trimEnd()}\n\n${trailers.join('\n')}`;
}
function marksOf(message) {
    const trailer = (name) => new RegExp(`^Tidings-${name}: ([\\w.-]+)$`, 'm').exec(message)?.[1];
    const fingerprint = trailer('Changes');
    if (!fingerprint)
        return undefined;
    const versions = Array.from(message.matchAll(/^Tidings-(Chosen|Version): (\d[\w.+-]*)(?: in (.+))?$/gm), ([, name, version = '', base = '']) => ({ base, version, isChosen: name === 'Chosen' }));
    return {
        versions,
        pre: trailer('Prerelease'),
        fingerprint,
        builtOn: trailer('Built-On'),
        pushedOn: trailer('Pushed-On'),
    };
}


/***/ }),

/***/ 1309:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ openCommitter; }
/* harmony export */ });
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8811);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6081);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8261);
/* harmony import */ var _repository_connection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6070);







function crediting(commit, self) {
    const { name, email } = commit.author;
    if (email === self.email || name.endsWith('[bot]'))
        return commit;
    return { ...commit, message: `${commit.message.trimEnd()}\n\nCo-authored-by: ${name} <${email}>` };
}
async function throughApi(pkg, remote, identity, { token, apiUrl, serverUrl }) {
    const { root } = remote;
    const github = await (0,_repository_connection_js__WEBPACK_IMPORTED_MODULE_6__.connectTo)(pkg, { token, apiUrl, serverUrl });
    const { copyCommit, moveBranch } = await __webpack_require__.e(/* import() */ 6589).then(__webpack_require__.bind(__webpack_require__, 6589));
    const { explained } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 8512));
    const self = (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.personOf)(await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['var', 'GIT_AUTHOR_IDENT'], { env: identity }));
    const send = (branch, move) => {
        const calls = async () => {
            let [from, copy] = [await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.readCommit)(root, move.base), move.base];
            for (const id of await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, [
                'rev-list',
                '--reverse',
                '--first-parent',
                `${move.base}..${move.commit}`,
                '--',
            ])) {
                const commit = await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.readCommit)(root, id);
                copy = await copyCommit(github, root, crediting(commit, self), from, copy);
                from = commit;
            }
            await moveBranch(github, branch, { seen: move.seen, commit: copy, force: move.force });
            return copy;
        };
        const otherServers = ' Only GitHub has these calls. Elsewhere use "commit-with: git".';
        return explained("commit through GitHub's API", '"contents: write"', calls, otherServers);
    };
    return {
        remote,
        signature: { identity, unsigned: true },
        carriesTags: false,
        advance: async (branch, commit) => {
            const seen = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchBranch)(remote, branch);
            if (!(await (0,_git_state_js__WEBPACK_IMPORTED_MODULE_4__.isAncestor)(root, seen, commit)))
                throw new _git_refusals_js__WEBPACK_IMPORTED_MODULE_1__.BranchMoved();
            const copy = await send(branch, { seen, base: seen, commit, force: false });
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.fetchBranch)(remote, branch);
            return copy;
        },
        replace: (branch, seen, commit, base) => send(branch, { seen, base, commit, force: true }),
    };
}
async function openCommitter(pkg, remote, options) {
    const identity = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .botIdentity */ .CC)(remote.root);
    if (options.commitWith === 'api')
        return throughApi(pkg, remote, identity, options);
    return {
        remote,
        signature: { identity },
        carriesTags: true,
        advance: async (branch, commit, tagRefs = []) => {
            await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.push)(remote, [`${commit}:${(0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.branchRef)(branch)}`, ...tagRefs]);
            return commit;
        },
        replace: (branch, seen, commit) => (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__.replaceBranch)(remote, branch, seen, commit).then(() => commit),
    };
}


/***/ }),

/***/ 8742:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: function() { return /* binding */ noCut; },
/* harmony export */   OO: function() { return /* binding */ isHighestStable; },
/* harmony export */   rR: function() { return /* binding */ describeCuts; }
/* harmony export */ });
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(119);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _release_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(453);



function noCut(reason, fragments = []) {
    return { result: 'skipped', reason, fragments, changes: [] };
}
function isHighestStable(version, tags) {
    const isAbove = (tag) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(tag.version) && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.compareVersions)(tag.version, version) > 0;
    return !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(version) && !tags.some(isAbove);
}
async function releaseOf({ pkg, version, tag, date, title, notes, isBackport }) {
    const latest = !isBackport && isHighestStable(version, await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_0__.tagsOf)(pkg));
    const facts = { version, tag, date, title, notes, prerelease: (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(version) };
    return { package: pkg.name ?? null, ...facts, path: pkg.base || '.', latest };
}
async function describeCuts(top, { cuts }) {
    const releases = await Promise.all((await (0,_release_order_js__WEBPACK_IMPORTED_MODULE_2__/* .inDependencyOrder */ .V)(top, cuts)).map(releaseOf));
    const { package: name, path, latest, ...facts } = (releases.length === 1 && releases[0]) || {};
    return { ...facts, releases, fragments: [...new Set(cuts.flatMap(({ fragments }) => fragments))] };
}


/***/ }),

/***/ 2591:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ pushOf; }
/* harmony export */ });
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5350);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6652);



async function pushOf(pkg, fallbackBranch) {
    if (!(await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.hasOrigin)(pkg.root)))
        return undefined;
    return { remote: await (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__.openOrigin)(pkg), branch: (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.currentBranch)(pkg.root)) ?? fallbackBranch };
}


/***/ }),

/***/ 453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ inDependencyOrder; }
/* harmony export */ });
/* harmony import */ var _cut_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4065);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


async function inDependencyOrder(top, items) {
    if (items.length < 2)
        return items;
    const packages = new Set(items.map(({ pkg }) => pkg));
    const { requirementsOn } = await (0,_cut_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .workspaceOf */ .B)(top, [...packages]);
    for (const pkg of packages)
        for (const { dependent } of requirementsOn(pkg))
            packages.add(dependent);
    const needs = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)([...packages].flatMap(requirementsOn), ({ dependent }) => dependent);
    const [seen, ranks] = [new Set(), new Map()];
    const visit = (pkg) => {
        if (seen.has(pkg))
            return;
        seen.add(pkg);
        for (const { dependency } of needs.get(pkg) ?? [])
            visit(dependency);
        ranks.set(pkg, ranks.size);
    };
    for (const { pkg } of items)
        visit(pkg);
    return items.toSorted((a, b) => (ranks.get(a.pkg) ?? 0) - (ranks.get(b.pkg) ?? 0));
}


/***/ }),

/***/ 7027:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: function() { return /* binding */ botIdentity; },
/* harmony export */   Rv: function() { return /* binding */ settleOn; },
/* harmony export */   SC: function() { return /* binding */ commitTree; },
/* harmony export */   aL: function() { return /* binding */ ordinaryCommit; },
/* harmony export */   c8: function() { return /* binding */ requireCommitted; },
/* harmony export */   l1: function() { return /* binding */ rewindTo; },
/* harmony export */   p6: function() { return /* binding */ treeWith; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5788);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6579);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5545);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8261);
/* harmony import */ var _worktree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5231);









const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' };
async function botIdentity(root) {
    const configured = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['-c', 'user.useConfigOnly=true', 'var', 'GIT_COMMITTER_IDENT']);
    const pairs = ['AUTHOR', 'COMMITTER'].flatMap((role) => Object.entries(BOT).map(([key, value]) => [`GIT_${role}_${key}`, value]));
    return configured ? {} : Object.fromEntries(pairs);
}
function treeWith(root, paths, edits) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .withScratchIndex */ .L)(root, paths, edits, (env) => (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['write-tree', '--missing-ok'], { env }));
}
async function commitTree(root, { tree, message, parent = 'HEAD' }, { identity, unsigned }) {
    const signing = !unsigned && (await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.isSwitchedOn)(root, 'commit.gpgSign')) ? ['-S'] : [];
    const options = { input: `${message}\n`, env: identity };
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['commit-tree', ...signing, '-p', parent, tree], options).catch(_signing_js__WEBPACK_IMPORTED_MODULE_5__.withSigningAdvice);
}
function ordinaryCommit(root, paths, message, edits) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .withScratchIndex */ .L)(root, paths, edits, async (env) => {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['commit', '--quiet', '--file=-'], { input: `${message}\n`, env }).catch(_signing_js__WEBPACK_IMPORTED_MODULE_5__.withSigningAdvice);
        const committed = (await (0,_trees_js__WEBPACK_IMPORTED_MODULE_7__.changedEntries)(root, 'HEAD')).map(({ path }) => path);
        if (committed.every((path) => path === _files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL)) {
            await rewindTo(root, await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['rev-parse', '--verify', '--quiet', 'HEAD^']));
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError("A git hook took the release's changes out of the commit. Check the pre-commit hook.");
        }
        if (committed.includes(_files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL)) {
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['update-index', '--force-remove', _files_journal_js__WEBPACK_IMPORTED_MODULE_3__.JOURNAL], { env });
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, [..._worktree_js__WEBPACK_IMPORTED_MODULE_8__/* .NO_HOOKS */ .Z4, 'commit', '--quiet', '--amend', '--no-edit'], { env });
        }
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['rev-parse', 'HEAD']);
    });
}
async function rewindTo(root, commit) {
    await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['update-ref', ...(commit ? ['HEAD', commit] : ['-d', 'HEAD'])]);
}
async function settleOn(root, commit, paths) {
    const gone = paths.filter((path) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path)));
    const input = (0,_staging_js__WEBPACK_IMPORTED_MODULE_6__/* .nulSeparated */ .$)([...new Set([...(await (0,_trees_js__WEBPACK_IMPORTED_MODULE_7__.changedEntries)(root, commit)).map(({ path }) => path), ...gone])]);
    await rewindTo(root, commit);
    if (input)
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.git)(root, ['reset', '--quiet', commit, '--pathspec-from-file=-', '--pathspec-file-nul'], { input });
}
async function requireCommitted(root, folder, files) {
    const committed = new Set((await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.tryGit)(root, ['ls-tree', '-r', '-z', '--name-only', 'HEAD', '--', folder]))?.split('\0'));
    const file = files.find((path) => !committed.has(path));
    if (file)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('This fragment is not committed, so the tag would not hold it. Commit it first.', { file });
}


/***/ }),

/***/ 8431:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ noteLocalEdits; },
/* harmony export */   d: function() { return /* binding */ withoutLocalEdits; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _merge_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9918);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5350);





async function storeFiles(root, paths) {
    if (paths.length === 0)
        return [];
    const input = paths.map((path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`).join('');
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['-c', 'core.safecrlf=false', 'hash-object', '-w', '--stdin-paths'], { input });
}
async function unwatchedAmong(root, paths) {
    const rows = paths.size > 0 ? await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['ls-files', '-z', '-v']) : [];
    return rows.flatMap((row) => (!row.startsWith('H') && paths.has(row.slice(2)) ? row.slice(2) : []));
}
async function noteLocalEdits(root, guarded, report) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__.gitList)(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']);
    const pathsWith = (status) => rows.flatMap((row) => (status.test(row) ? row.slice(3) : []));
    const modified = pathsWith(/^(?:M|[^A]M)/);
    const paths = [...modified.filter((path) => guarded.has(path)), ...(await unwatchedAmong(root, guarded))].filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path), { throwIfNoEntry: false })?.isFile());
    const blobs = await storeFiles(root, paths);
    return {
        edited: new Map(paths.map((path, index) => [path, blobs[index] ?? ''])),
        modified,
        removed: pathsWith(/^(?:D|.D)/),
        untracked: pathsWith(/^(?:[?A]|.A)/).filter((path) => guarded.has(path)),
        goesInWhole: (path) => !guarded.has(path),
        report,
    };
}
async function withoutLocalEdits(root, committed, before) {
    const { path } = committed;
    const [after = ''] = await storeFiles(root, [path]);
    const blob = await (0,_merge_text_js__WEBPACK_IMPORTED_MODULE_3__/* .carryOver */ .Y)(root, committed.blob, before, after);
    if (blob)
        return { ...committed, blob };
    const reason = 'Your uncommitted edits touch what the release changes in this file. Commit or stash them.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(reason, { file: path });
}


/***/ }),

/***/ 9918:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ carryOver; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7046);




const BY_LINE = { split: (text) => text, join: (text) => text };
const BY_WORD = {
    split: (text) => text.replace(/[\w.+-]+|[\s\S]/g, (word) => `${word === '\n' ? '' : word}\n`),
    join: (text) => text.replace(/([^\n]*)\n/g, (_line, word) => word || '\n'),
};
function merged(root, texts) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__.withScratchFolder)(async (folder) => {
        for (const grain of [BY_LINE, BY_WORD]) {
            const files = texts.map((text, index) => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`), grain.split(text.toString('latin1')), 'latin1');
                return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`);
            });
            try {
                const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.gitBytes)(root, ['merge-file', '--stdout', ...files]);
                return Buffer.from(grain.join(result.toString('latin1')), 'latin1');
            }
            catch (error) {
                if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_2__.GitError) || !/^<{7} |binary files/m.test(error.output))
                    throw error;
            }
        }
        return undefined;
    });
}
async function carryOver(root, ...blobs) {
    const input = await merged(root, await Promise.all(blobs.map((blob) => (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.gitBytes)(root, ['cat-file', 'blob', blob]))));
    return input && (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['hash-object', '-w', '--stdin'], { input });
}


/***/ }),

/***/ 5545:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ nulSeparated; },
/* harmony export */   L: function() { return /* binding */ withScratchIndex; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _local_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7046);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8261);






const nulSeparated = (entries) => entries.map((entry) => `${entry}\0`).join('');
async function asGitSpells(root, paths, tracked) {
    const spellings = new Map([...tracked.keys()].map((path) => [path.toLowerCase(), path]));
    const respelt = paths.map((path) => (tracked.has(path) ? path : (spellings.get(path.toLowerCase()) ?? path)));
    const differs = respelt.some((path, index) => path !== paths[index]);
    return differs && (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.isSwitchedOn)(root, 'core.ignoreCase')) ? respelt : paths;
}
async function ignoredAmong(root, paths) {
    if (paths.length === 0)
        return [];
    const options = { input: nulSeparated(paths.map((path) => `./${path}`)), env: { GIT_LITERAL_PATHSPECS: '0' } };
    try {
        return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['check-ignore', '-z', '--stdin'], options)).map((path) => path.slice(2));
    }
    catch (error) {
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError && error.output === '')
            return [];
        throw error;
    }
}
async function sortOut(root, paths, tracked, { edited, untracked, goesInWhole, report }) {
    const [whole, parts] = [[], []];
    const newcomers = paths.filter((path) => !tracked.has(path) && !goesInWhole(path));
    const [ignored, strays] = [new Set(await ignoredAmong(root, newcomers)), new Set(untracked)];
    for (const path of paths.filter((path) => !ignored.has(path))) {
        const [entry, before, exists] = [tracked.get(path), edited.get(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path))];
        if (exists && strays.has(path)) {
            report.warn('This file was updated, but git does not hold it yet, so it stays out of the commit.', {
                file: path,
            });
        }
        else if (exists && entry && before && before !== entry.blob) {
            parts.push(await (0,_local_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutLocalEdits */ .d)(root, entry, before));
            report.info(`Your uncommitted edits to ${path} stay on disk, and out of the commit.`);
        }
        else
            whole.push(path);
    }
    return { whole, parts };
}
function withScratchIndex(root, changed, edits, work) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_4__.withScratchFolder)(async (folder) => {
        const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'index') };
        const real = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['rev-parse', '--git-path', 'index']));
        const [head] = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['rev-list', '--max-count=1', '--ignore-missing', 'HEAD', '--']);
        if (head && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(real))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(real, env.GIT_INDEX_FILE, { preserveTimestamps: true });
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['read-tree', ...(head ? ['--reset', head] : ['--empty'])], { env });
        const tracked = new Map((head ? await (0,_trees_js__WEBPACK_IMPORTED_MODULE_5__.entriesOf)(root, head) : []).map((entry) => [entry.path, entry]));
        const paths = await asGitSpells(root, [...new Set([...changed, ...(edits?.removed ?? [])])], tracked);
        const { whole, parts } = head && edits ? await sortOut(root, paths, tracked, edits) : { whole: paths, parts: [] };
        const entries = [...whole.flatMap((path) => tracked.get(path) ?? []), ...parts];
        const rows = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}`);
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['update-index', '-z', '--index-info'], { input: nulSeparated(rows), env });
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], {
            input: nulSeparated(whole),
            env,
        });
        return work(env);
    });
}


/***/ }),

/***/ 5231:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YR: function() { return /* binding */ visit; },
/* harmony export */   Z4: function() { return /* binding */ NO_HOOKS; },
/* harmony export */   _u: function() { return /* binding */ withWorktree; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6701);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7046);




const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];
async function withWorktree(root, commit, work) {
    const credentials = (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.credentialsOf)(root);
    try {
        return await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__.withScratchFolder)(async (parent) => {
            const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(parent, 'tip');
            const env = { ...credentials, GIT_LFS_SKIP_SMUDGE: '1' };
            await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [...NO_HOOKS, 'worktree', 'add', '--quiet', '--detach', folder, commit], { env });
            (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.useCredentials)(folder, credentials);
            return work(folder).finally(() => (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__.useCredentials)(folder, undefined));
        });
    }
    finally {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['worktree', 'prune']);
    }
}
async function visit(root, commit) {
    const branch = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.currentBranch)(root);
    const home = branch ? ['--no-guess', branch] : ['--detach', await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-parse', 'HEAD'])];
    const move = [...NO_HOOKS, 'switch', '--quiet', '--no-overwrite-ignore', '--no-recurse-submodules'];
    if ((await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, [...move, '--detach', commit])) === undefined)
        return undefined;
    return () => (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [...move, ...home]);
}


/***/ }),

/***/ 3647:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ knownTags; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1040);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6652);
/* harmony import */ var _own_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6408);




async function knownTags(pkg, pushes) {
    const { hasGit, options } = pkg;
    const local = (await (0,_own_js__WEBPACK_IMPORTED_MODULE_3__.localVersionTags)(pkg)).map(({ name }) => name);
    const needed = pushes && !options.dryRun;
    let remote;
    let published = [];
    try {
        if (hasGit && (pushes || options.token))
            remote = await (0,_address_js__WEBPACK_IMPORTED_MODULE_2__.openOrigin)(pkg);
        if (remote)
            published = await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_1__.remoteTags)(remote);
    }
    catch (error) {
        if (needed || !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError))
            throw error;
    }
    return {
        tags: (0,_own_js__WEBPACK_IMPORTED_MODULE_3__.ownTags)(pkg, [...new Set([...published, ...local])]),
        published,
        remote: needed ? remote : undefined,
    };
}


/***/ })

};
;