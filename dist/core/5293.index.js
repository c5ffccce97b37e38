"use strict";
exports.id = 5293;
exports.ids = [5293,6933];
exports.modules = {

/***/ 5293:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: function() { return /* binding */ init; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var repository_layout = __webpack_require__(3904);
;// CONCATENATED MODULE: ./.build/js/check/suggested-inputs.js





const BOTS = [
    { login: 'dependabot[bot]', configs: ['.github/dependabot.yml', '.github/dependabot.yaml'] },
    {
        login: 'renovate[bot]',
        configs: ['renovate', '.github/renovate', '.renovaterc'].flatMap((stem) => [stem, `${stem}.json`, `${stem}.json5`]),
    },
    { login: 'pre-commit-ci[bot]', configs: ['.pre-commit-config.yaml'], holding: /^ci:/m },
    { login: 'allcontributors[bot]', configs: ['.all-contributorsrc'] },
];
const RECENT_COMMITS = 200;
const TOOLING_FOLDER = /^\.(?:github|gitea|forgejo|circleci|devcontainer|husky|vscode)$/;
const TOOLING_FILE = /^\.(?:gitignore|editorconfig|pre-commit-config\.yaml)$/;
const TEST_FOLDER = /^(?:tests?|__tests__|spec)$/i;
const DOCS_FOLDER = /^docs?$/i;
const GUIDE = /^(?:readme|contributing)(?:\.\w+)?$/i;
async function activeBots({ root, hasGit }) {
    const log = ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format=%an'];
    const authors = new Set(((hasGit && (await (0,run.tryGit)(root, log))) || '').split('\n'));
    const isSetUp = ({ configs, holding = /\S/ }) => configs.some((file) => holding.test((0,read.readTextQuietly)(root, file)));
    return BOTS.filter((bot) => authors.has(bot.login) || isSetUp(bot)).map(({ login }) => login);
}
async function pathsUnseenByUsers(pkg) {
    const { root, base } = pkg;
    const categories = (await (0,repository_layout.schemeOf)(pkg))?.categories ?? [];
    const logsDocs = categories.some(({ name }) => (0,change_kinds.changeKind)(name) === 'documentation');
    const [folders, files] = logsDocs
        ? [[TOOLING_FOLDER, TEST_FOLDER], [TOOLING_FILE]]
        : [
            [TOOLING_FOLDER, TEST_FOLDER, DOCS_FOLDER],
            [TOOLING_FILE, GUIDE],
        ];
    const found = (0,read.listFolder)(root, base).flatMap((entry) => {
        const fits = (entry.isDirectory() ? folders : files).some((pattern) => pattern.test(entry.name));
        return fits ? entry.name + (entry.isDirectory() ? '/' : '') : [];
    });
    const workflows = (0,paths.joinPath)(...(base ? base.split('/').map(() => '..') : []), '.github');
    return [...new Set([`${workflows}/`, ...found.sort()])];
}
async function suggestedCheckInputs(pkg) {
    const inputs = { 'skip-authors': await activeBots(pkg), 'ignore-paths': await pathsUnseenByUsers(pkg) };
    return Object.entries(inputs).flatMap(([name, values]) => (values.length > 0 ? `${name}: ${values.join(', ')}` : []));
}

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/plan.js
var plan = __webpack_require__(3368);
// EXTERNAL MODULE: ./.build/js/publish/body.js
var publish_body = __webpack_require__(6335);
// EXTERNAL MODULE: ./.build/js/repository/changing.js
var changing = __webpack_require__(6933);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/scaffold/commit-generator.js
var commit_generator = __webpack_require__(221);
// EXTERNAL MODULE: ./.build/js/cut/edit-changelog.js
var edit_changelog = __webpack_require__(8974);
// EXTERNAL MODULE: ./.build/js/fragments/drafting.js
var drafting = __webpack_require__(9484);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/notes/markups/markdown-syntax.js
var markdown_syntax = __webpack_require__(1800);
// EXTERNAL MODULE: ./.build/js/repository/last-release.js
var last_release = __webpack_require__(7982);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
// EXTERNAL MODULE: ./.build/js/repository/settings/settings.js
var settings_settings = __webpack_require__(7083);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/scaffold/starter-files.js












async function readme({ root }, scheme) {
    const { folder, categories, layout } = scheme;
    const sample = await (0,drafting/* sampleFragment */.X2)(scheme, 'short-name');
    const where = layout === 'folders'
        ? '`<category>/<name>.md` in this folder'
        : `a file such as \`${(0,paths.partsBelow)(folder, sample.path)?.join('/')}\``;
    const text = `# Changelog fragments

Add one file for each change that users will notice. A release gathers them into the changelog.

Run \`tidings new\`, or write ${where}:

${(0,markdown_syntax.fenced)(sample.text)}

Categories: ${categories.map(({ name }) => `\`${name}\``).join(', ')}.
`;
    const name = scheme.readme ?? 'README.md';
    return { path: (0,read.findFile)(root, folder, name) ?? (0,paths.joinPath)(folder, name), text };
}
async function layoutSettings(pkg, { layout, folder, languages }) {
    const { options, base, settings } = pkg;
    const unaided = await (0,repository_layout.schemeOf)({ ...pkg, layout: settings.layout, fragments: undefined }).catch(() => null);
    const plain = unaided === undefined
        ? !languages && !options.fragments
        : unaided?.layout === layout && (!options.fragments || unaided.folder === folder);
    if (plain)
        return [];
    return [
        `layout = "${layout}"`,
        ...(options.fragments ? [`fragments = ${JSON.stringify((0,paths.partsBelow)(base, folder)?.join('/') ?? folder)}`] : []),
        ...(languages ? [`languages = ${JSON.stringify(languages)}`] : []),
    ];
}
async function isBelowOne(pkg, epilogue) {
    const older = epilogue && (0,paths.repositoryPath)(pkg.root, (0,read.realFolder)(pkg.options.cwd), epilogue);
    const file = (await (0,changelog_file.findChangelogFile)(pkg)) ?? (await (0,changelog_file.findChangelogFile)(pkg, older));
    return (await (0,last_release.readReleases)(pkg, file?.outline)).last?.value.startsWith('0.') === true;
}
async function settingsFor(pkg, { scheme, epilogue, fromCommits }, released) {
    const { base, settings, settingsFile, report } = pkg;
    const belowOne = await Promise.all(released.map((member) => isBelowOne(member, epilogue)));
    const staysBelowOne = !(0,layout.cutCommandOf)(scheme) && settings['stay-below-one'] === undefined && belowOne.every(Boolean);
    const lines = [
        ...(await layoutSettings(pkg, scheme)),
        ...(staysBelowOne ? ['stay-below-one = true'] : []),
        ...(fromCommits && !settings['from-commits'] ? ['from-commits = true'] : []),
    ];
    if (lines.length === 0)
        return [];
    if (settingsFile)
        report.warn(`Add this to the settings: ${lines.join(', ')}`, { file: settingsFile });
    return settingsFile ? [] : [{ path: (0,paths.joinPath)(base, settings_settings.SETTINGS_FILE), text: `${lines.join('\n')}\n` }];
}
async function historyFiles(pkg, scheme, epilogue) {
    const { root, options, report } = pkg;
    const source = epilogue && (0,paths.repositoryPath)(root, (0,read.realFolder)(options.cwd), epilogue);
    const older = source ? (0,lines.withUnixLineEnds)((0,read.readDecoded)(root, source).text) : '';
    const stored = source && scheme.store?.epilogue ? [{ path: scheme.store?.epilogue, text: older }] : [];
    const existing = await (0,changelog_file.findChangelogFile)(pkg, scheme.changelog);
    if (existing && source && !scheme.store?.epilogue && source !== existing.path) {
        report.warn(`The changelog exists and is left as it is. Add the text of ${source} to its end yourself.`, {
            file: existing.path,
        });
    }
    if (existing || ((0,layout.cutCommandOf)(scheme) && ((0,layout.changelogSourcesOf)(scheme) || scheme.cutting.by === 'tag')))
        return stored;
    if (scheme.components?.folders && !(await (0,roles.isReleased)(pkg)))
        return stored;
    const { path, decoded } = (0,edit_changelog.newChangelog)(pkg, scheme.changelog);
    return [...stored, { path, text: /^# \D*\n/.test(older) ? older : decoded.text + (older && `\n${older}`) }];
}
async function packageFiles(pkg, setup) {
    const { scheme, epilogue } = setup;
    const bare = (scheme.pending ?? []).filter((folder) => folder !== scheme.folder && (0,read.listFiles)(pkg.root, folder).length === 0);
    return [
        await readme(pkg, scheme),
        ...bare.map((folder) => ({ path: (0,paths.joinPath)(folder, '.gitkeep'), text: '' })),
        ...(scheme.starters ?? []),
        ...(await settingsFor(pkg, setup, [pkg])),
        ...(await historyFiles(pkg, scheme, epilogue)),
    ];
}

// EXTERNAL MODULE: ./.build/js/scaffold/workflows.js
var workflows = __webpack_require__(8632);
;// CONCATENATED MODULE: ./.build/js/commands/init.js














const UNPUBLISHED = 'OWNER/tidings@v1';
async function starterFiles(pkg, setup, options) {
    const imported = options.import
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(7059)]).then(__webpack_require__.bind(__webpack_require__, 7059))).importedChangelogs(pkg, (body) => (0,publish_body/* splitBody */.Xi)(body).text)
        : [];
    const isAskedFor = setup.epilogue || pkg.layout || pkg.fragments || setup.scheme.components?.folders;
    const members = isAskedFor ? [] : await (0,list.membersInsteadOf)(pkg);
    if (members.length > 0)
        pkg.report.info('The packages keep their own changelogs. "tidings new" creates their fragment folders.');
    const isImportForMembers = imported.length > 0 && (await (0,tags_all.tagsOf)(pkg)).length === 0;
    const usual = await (members.length > 0 || isImportForMembers
        ? settingsFor(pkg, setup, members.length > 0 ? members : [pkg])
        : packageFiles(pkg, setup));
    return [...usual.filter(({ path }) => !imported.some((file) => file.path === path)), ...imported];
}
async function workflowFiles(pkg, setup, { action = UNPUBLISHED, workflows: chosen }) {
    const texts = (0,workflows/* workflows */.L)({
        action,
        chosen,
        workingDirectory: pkg.base,
        needsHistory: setup.scheme.cutting.by === 'tag',
        branch: pkg.hasGit && chosen ? await (0,run.defaultBranch)(pkg.root) : undefined,
        checkInputs: await suggestedCheckInputs(pkg),
        readsTitle: setup.fromCommits || pkg.settings['from-commits'],
    });
    return Object.entries(texts).map(([name, text]) => ({ path: `.github/workflows/${name}`, text }));
}
async function init(options = {}) {
    const { action = UNPUBLISHED, epilogue, fromCommits } = options;
    if (!/^(?:\w[\w.-]*\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
        throw new errors.TidingsError(`"${action}" is not an action. Write it as OWNER/REPO@REF.`);
    if (options.import && epilogue)
        throw new errors.TidingsError('--import and --epilogue both give the earlier history. Leave one out.');
    const pkg = await (0,changing.openForChanges)(options, 'new');
    const setup = { scheme: await (0,repository_layout.schemeOrDefault)(pkg), epilogue, fromCommits };
    const files = [...(await starterFiles(pkg, setup, options)), ...(await workflowFiles(pkg, setup, options))];
    const kept = files.flatMap(({ path }) => ((0,external_node_fs_.lstatSync)((0,external_node_path_.resolve)(pkg.root, path), { throwIfNoEntry: false }) ? path : []));
    const writes = files.filter(({ path }) => !kept.includes(path)).map(({ path, text }) => (0,plan.textWrite)(path, text));
    const generator = fromCommits === undefined ? await (0,commit_generator/* generatorToReplace */.T)(pkg) : undefined;
    const changes = await (0,changing.carryOut)(pkg, { writes });
    if (action === UNPUBLISHED && changes.some(({ path }) => path.startsWith('.github/')))
        pkg.report.info('In the workflows, replace OWNER with the account that hosts Tidings.');
    if (generator)
        pkg.report.info(`${generator} writes your changelog from commits. To go on that way, put "from-commits = true" in tidings.toml. Without it, each change needs a fragment.`);
    return { layout: setup.scheme.layout, changes, kept };
}


/***/ }),

/***/ 9484:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: function() { return /* binding */ requireReadable; },
/* harmony export */   X2: function() { return /* binding */ sampleFragment; },
/* harmony export */   XS: function() { return /* binding */ requirePlainName; },
/* harmony export */   am: function() { return /* binding */ underFreeName; },
/* harmony export */   tF: function() { return /* binding */ changedComponents; },
/* harmony export */   wi: function() { return /* binding */ sampleFor; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4769);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1525);










const MOST_SAMPLE_PACKAGES = 20;
const MAIN_BRANCH = /^(?:main|master|trunk|develop(?:ment)?|dev|next)$/;
const NOT_ON_WINDOWS = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d) *(?:[./]|$)|[. ](?:\/|$)|[<>:"|?*\\]/i;
function requirePlainName(name, what) {
    if (/^[\p{L}\p{N}_+][\p{L}\p{N}_+. -]{0,99}$/u.test(name) && !name.includes('..'))
        return name;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`"${name}" cannot be ${what}. Use letters, digits and "-", and start with a letter or digit.`);
}
async function underFreeName(site, request, write) {
    const { root, hasGit } = site;
    const { id, number, text } = request;
    const checkedOut = hasGit ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.currentBranch)(root) : undefined;
    const branch = (checkedOut && !MAIN_BRANCH.test(checkedOut) && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(checkedOut)) || undefined;
    const words = branch ?? ((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(text) || 'change');
    const stem = id?.replace(/\.(?:md|json|ya?ml)$/, '') ??
        (number && !words.startsWith(`${number}-`) ? `${number}-${words}` : words);
    for (let attempt = 0;; attempt++) {
        const name = id !== undefined && attempt === 0 ? stem : `${stem}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(3).toString('hex')}`;
        const file = await write({ name, named: id !== undefined, attempt, branch });
        if (NOT_ON_WINDOWS.test(file.path)) {
            if (attempt === 0 && id === undefined)
                continue;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('Windows cannot check out a file of this name. Choose another.', { file: file.path });
        }
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.realLocation)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.confinedPath)(root, '', file.path)), { throwIfNoEntry: false }))
            return file;
    }
}
function requireReadable({ report }, scheme, { path, text, unfinished }) {
    const named = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, path);
    if (!named)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('The layout would ignore a file of this name. Choose another id.', { file: path });
    const found = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.noFragments)();
    (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.readFragment)(scheme, path, named, () => Buffer.from(text), found);
    for (const { severity, message } of found.problems) {
        if (severity === 'error')
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`The fragment was not written. ${message}`);
        report.warn(message, { file: path });
    }
    if (unfinished)
        report.warn(unfinished, { file: path });
}
function changedComponents({ components }, files) {
    const innermostFirst = [...(components?.folders ?? [])].sort(([, a], [, b]) => b.length - a.length);
    const changed = new Set(files.map((file) => innermostFirst.find(([, folder]) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.partsBelow)(folder, file))?.[0]));
    return components?.choices.filter((name) => changed.has(name)) ?? [];
}
function sampleComponents(scheme, changed) {
    const { components } = scheme;
    if (!components?.required)
        return [];
    const touched = changedComponents(scheme, changed).slice(0, components.several ? MOST_SAMPLE_PACKAGES : 1);
    return touched.length > 0 ? touched : [components.choices[0] ?? 'my-package'];
}
function isAllowed({ parse }, { path, text }) {
    return !(0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.quietly)(() => parse?.(text, path))?.some(({ error }) => error);
}
async function sampleFor(scheme, name, occasion) {
    const { text = _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER, author = 'Your Name', pullRequest = 123, repositoryUrl, changed = [] } = occasion;
    const [component, ...otherComponents] = sampleComponents(scheme, changed);
    const sampleOf = async (category) => {
        const fields = (scheme.fields?.(category) ?? []).filter(({ required }) => required);
        const draft = {
            ...{ category, text, name, named: false, attempt: 0, author, component, otherComponents, repositoryUrl },
            time: `${new Date().getFullYear()}-01-01T12:00:00Z`,
            reference: scheme.reference ? { kind: 'pull_request', number: String(pullRequest) } : undefined,
            fields: Object.fromEntries(fields.map(({ name, example }) => [name, example])),
            translations: Object.fromEntries((scheme.languages ?? []).slice(1).map((code) => [code, _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER])),
        };
        return { ...(await scheme.draft(draft)), draft };
    };
    for (const category of [occasion.category ?? [], (0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)].flat()) {
        const sample = await sampleOf(category);
        if (!(0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, sample.path)?.unchecked && isAllowed(scheme, sample))
            return sample;
    }
    return sampleOf((0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)[0] ?? { name: 'fixed', title: 'Fixed', bump: 'patch' });
}
function sampleFragment(scheme, name, text, author) {
    return sampleFor(scheme, name, { text, author });
}


/***/ }),

/***/ 403:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ normalBody; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3936);

function normalBody(body) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_0__.withUnixLineEnds)(body ?? '')
        .replaceAll('\r', '')
        .trim();
}


/***/ }),

/***/ 6335:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xi: function() { return /* binding */ splitBody; },
/* harmony export */   h$: function() { return /* binding */ composeBody; },
/* harmony export */   qi: function() { return /* binding */ isMark; },
/* harmony export */   zr: function() { return /* binding */ hasGeneratedNotes; }
/* harmony export */ });
/* harmony import */ var _github_release_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(403);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);


const GENERATED_MARK = '<!-- tidings: generated notes follow -->';
const END_OF_NOTES = '<!-- tidings: end of the notes -->';
const HEADER_MARK = /^<!-- tidings: end of the header( from the settings)? -->$/;
const FOOTER_MARK = /^<!-- tidings: footer( from the settings)? follows -->$/;
const GITHUB_OPENINGS = [
    '<!-- Release notes generated using',
    "## What's Changed",
    '## New Contributors',
    '**Full Changelog**',
];
function isMark(line) {
    return line === GENERATED_MARK || line === END_OF_NOTES || HEADER_MARK.test(line) || FOOTER_MARK.test(line);
}
function splitBody(body) {
    const lines = (0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(body).split('\n');
    const top = lines.findIndex((line) => HEADER_MARK.test(line));
    const bottom = lines.findLastIndex((line, index) => index > top && FOOTER_MARK.test(line));
    const between = (start, end) => lines.slice(start, end).join('\n').trim();
    const marked = (mark, text) => mark < 0 ? undefined : { text, isSetting: lines[mark]?.includes('settings') === true };
    return {
        header: marked(top, between(0, top)),
        text: between(top + 1, bottom < 0 ? undefined : bottom),
        footer: marked(bottom, between(bottom + 1)),
    };
}
function generatedPart(published, notes) {
    const text = `\n${published}`;
    const marked = text.lastIndexOf(`\n${GENERATED_MARK}`);
    if (marked >= 0 && !notes.includes(GENERATED_MARK))
        return text.slice(marked + 1);
    if (text.includes(`\n${END_OF_NOTES}`))
        return text.slice(text.lastIndexOf(END_OF_NOTES) + END_OF_NOTES.length).trim() || undefined;
    const starts = GITHUB_OPENINGS.flatMap((opening) => {
        const pieces = text.split(`\n${opening}`);
        const inNotes = `\n${notes}`.split(`\n${opening}`).length;
        return pieces.length > inNotes ? pieces.slice(0, inNotes).join(`\n${opening}`).length : [];
    });
    return starts.length > 0 ? text.slice(Math.min(...starts) + 1) : undefined;
}
function hasGeneratedNotes(existing, { render }) {
    return generatedPart(splitBody(existing).text, render?.(_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT) ?? '') !== undefined;
}
function withoutFrameMarks(text) {
    return text.replace(/^<!-- (?=tidings: (?:end of the header|footer))/gm, '<!--\t');
}
function markedNotes(render, limit) {
    const text = render(limit);
    if (!GITHUB_OPENINGS.some((opening) => `\n${text}`.includes(`\n${opening}`)))
        return text;
    return `${render(limit - END_OF_NOTES.length - 2)}\n\n${END_OF_NOTES}`;
}
function frameText(wanted, existing) {
    const chosen = [wanted, existing].find((candidate) => candidate?.isSetting === false) ?? wanted;
    return chosen?.text ? { ...chosen, text: withoutFrameMarks(chosen.text) } : undefined;
}
function joined(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
function composeBody(existing, parts, newlyGenerated) {
    const { render, frame } = parts;
    const old = splitBody(existing);
    const [header, footer] = [frameText(frame.header, old.header), frameText(frame.footer, old.footer)];
    const from = ({ isSetting }) => (isSetting ? ' from the settings' : '');
    const top = header && joined(header.text, `<!-- tidings: end of the header${from(header)} -->`);
    const bottom = footer && joined(`<!-- tidings: footer${from(footer)} follows -->`, footer.text);
    const generated = newlyGenerated === undefined
        ? render && generatedPart(old.text, render(_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT))
        : joined(GENERATED_MARK, (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.cutAtBlock)((0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(newlyGenerated), _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT / 2));
    const room = [top, generated, bottom].reduce((left, part) => left - (part ? part.length + 2 : 0), _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT);
    const notes = render ? markedNotes(render, room) : (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.cutAtBlock)(old.text, room);
    return joined(top, withoutFrameMarks(notes), generated, bottom).trim();
}


/***/ }),

/***/ 6933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   carryOut: function() { return /* binding */ carryOut; },
/* harmony export */   openForChanges: function() { return /* binding */ openForChanges; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(811);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5788);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8054);






async function openForChanges(options, arrival) {
    const pkg = await (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
    if ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.isFile)(pkg.root, _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL))
        await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).requireUncommittedJournal(pkg);
    const journal = (0,_files_journal_js__WEBPACK_IMPORTED_MODULE_2__.readJournal)(pkg.root);
    if (!journal)
        return pkg;
    if (options.dryRun) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('An earlier run was interrupted. Run without --dry-run to finish it.', { file: _files_journal_js__WEBPACK_IMPORTED_MODULE_2__.JOURNAL });
    }
    await (await __webpack_require__.e(/* import() */ 1925).then(__webpack_require__.bind(__webpack_require__, 1925))).recover(pkg, journal);
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_5__.openPackage)(options, arrival);
}
function carryOut({ root, options }, plan, transaction) {
    return options.dryRun ? (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_3__.describePlan)(root, plan) : (0,_files_apply_js__WEBPACK_IMPORTED_MODULE_1__.applyPlan)(root, plan, transaction);
}


/***/ }),

/***/ 2212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: function() { return /* binding */ changelogGeneratorOf; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8667);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4284);



const CHANGELOG_PLUGIN = /@semantic-release\/changelog/;
const SEMANTIC_RELEASE_CONFIGS = [
    ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((ending) => `.releaserc${ending}`),
    ...['js', 'cjs', 'mjs', 'ts'].map((ending) => `release.config.${ending}`),
    'package.json',
];
const GENERATORS = [
    {
        name: 'release-please',
        configs: [
            ['release-please-config.json'],
            ['.release-please-config.json'],
            ['.github/release-please-config.json'],
            ['.release-please-manifest.json'],
            ['.github/release-please.yml'],
        ],
        step: /^[^#\n]*uses: *["']?[\w-]+\/release-please-action/m,
        switchedOff: /"skip-changelog": *true/,
    },
    {
        name: 'semantic-release',
        configs: [
            ...SEMANTIC_RELEASE_CONFIGS.map((file) => [file, CHANGELOG_PLUGIN]),
            ['pyproject.toml', /^\[tool\.semantic_release[.\]]/m],
        ],
    },
    {
        name: 'release-plz',
        configs: [['release-plz.toml'], ['.release-plz.toml']],
        step: /^[^#\n]*uses: *["']?(?:release-plz\/action|[\w-]+\/release-plz-action)/m,
        switchedOff: /^\[workspace\](?:\n(?!\[).*)*?\nchangelog_update *= *false/m,
    },
    {
        name: 'git-cliff',
        configs: [
            ['cliff.toml'],
            ['.cliff.toml'],
            ['.config/cliff.toml'],
            ['.github/cliff.toml'],
            ['pyproject.toml', /^\[tool\.git-cliff[.\]]/m],
            ['Cargo.toml', /^\[(?:package|workspace)\.metadata\.git-cliff[.\]]/m],
        ],
    },
];
function fileThatShows({ root, base }, { configs, step, switchedOff }) {
    const found = [...new Set([base, ''])].flatMap((folder) => configs.flatMap(([name, holding = /\S/]) => {
        const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__.joinPath)(folder, name);
        const text = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readTextQuietly)(root, file);
        return holding.test(text) ? { file, text } : [];
    }));
    if (found[0])
        return switchedOff?.test(found[0].text) ? undefined : found[0].file;
    return step && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.listFiles)(root, '.github/workflows', 1).find((file) => step.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readTextQuietly)(root, file)));
}
const changelogGeneratorOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_2__.remembered)((pkg) => {
    for (const generator of GENERATORS) {
        const file = fileThatShows(pkg, generator);
        if (file)
            return { value: generator.name, why: `set up in ${file}` };
    }
    return undefined;
});


/***/ }),

/***/ 221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ generatorToReplace; }
/* harmony export */ });
/* harmony import */ var _repository_commits_generator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2212);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3904);


async function generatorToReplace(pkg) {
    const hasDecided = pkg.settings['from-commits'] !== undefined || (await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_1__.schemeOf)(pkg)) !== undefined;
    return hasDecided ? undefined : (0,_repository_commits_generator_js__WEBPACK_IMPORTED_MODULE_0__/* .changelogGeneratorOf */ .r)(pkg)?.value;
}


/***/ }),

/***/ 8632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ workflows; },
/* harmony export */   v: function() { return /* binding */ WORKFLOWS; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


const USUAL_WORKFLOWS = ['release', 'check', 'feed'];
function step(uses, inputs, opening = []) {
    const lines = [
        ...opening,
        `uses: ${uses}`,
        ...(inputs.length > 0 ? ['with:', ...inputs.map((line) => `  ${line}`)] : []),
    ];
    return `      - ${lines.join('\n        ')}\n`;
}
function tidingsStep({ action, workingDirectory }, inputs, opening) {
    const folder = workingDirectory ? [`working-directory: ${JSON.stringify(workingDirectory)}`] : [];
    return step(action, [...inputs, ...folder], opening);
}
function job(fullHistory, steps) {
    const checkout = step('actions/checkout@v7', fullHistory ? ['fetch-depth: 0'] : []);
    return `    runs-on: ubuntu-latest\n    steps:\n${checkout}${steps}`;
}
const FEED_INPUTS = ['mode: feed', 'deliver: push'];
function feedAfterRelease(options) {
    return `  # Keeps the feeds current, even if GitHub has disabled tidings-feed.yml for inactivity.
  feed:
    needs: release
${job(true, tidingsStep(options, FEED_INPUTS))}`;
}
function ship(options, withFeed) {
    const { needsHistory: byTag, branch = 'main' } = options;
    const name = JSON.stringify(branch);
    const inputs = [
        'mode: ship',
        ...(byTag ? ['deliver: push'] : []),
        `branch: ${name}`,
        `version: \${{ inputs.version }}`,
        `pre: \${{ inputs.pre }}`,
    ];
    const feed = withFeed ? tidingsStep(options, FEED_INPUTS, ["if: steps.ship.outputs.releases != '[]'"]) : '';
    return `name: Ship
on:
${byTag ? '' : `  push:\n    branches: [${name}]\n`}  workflow_dispatch:
    inputs:
      version:
        description: A version, major, minor, patch or final. Computed when empty.
      pre:
        description: The name of a prerelease, such as rc.
permissions:
  contents: write
${byTag ? '' : '  pull-requests: write\n'}# In one group, a push would cancel a manual run that waits, and its inputs with it.
concurrency: ship-\${{ github.ref }}-\${{ github.event_name }}
jobs:
  ship:
${job(byTag, tidingsStep(options, inputs, ['id: ship']) + feed)}`;
}
const WORKFLOWS = {
    ship: { purpose: 'keeps a release pull request open, and publishes it once merged', text: ship },
    release: {
        purpose: 'publishes each tag that you push',
        text: (options, withFeed) => `name: Release
on:
  push:
    tags: ['**']
permissions:
  contents: write
jobs:
  release:
${job(options.needsHistory, tidingsStep(options, []))}${withFeed ? feedAfterRelease(options) : ''}`,
    },
    check: {
        purpose: 'asks each pull request for a changelog entry',
        text: (options) => `name: Changelog check
on:
  pull_request:
    types: [opened, ${options.readsTitle ? 'edited, ' : ''}synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions:
  contents: read
  pull-requests: read
jobs:
  changelog:
${job(false, tidingsStep(options, options.checkInputs ?? []))}`,
    },
    feed: {
        purpose: 'commits a feed of the releases',
        text: (options) => `name: Release feeds
on:
  schedule:
    - cron: '23 5 * * *'
  workflow_dispatch:
permissions:
  contents: write
concurrency: release-feeds
jobs:
  feed:
${job(true, tidingsStep(options, FEED_INPUTS))}`,
    },
};
function workflows(options) {
    const names = (options.chosen ?? USUAL_WORKFLOWS).map((name) => name.toLowerCase());
    if (names.includes('none') && names.length > 1)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('"none" stands alone. Leave it or the other workflows out.');
    const files = names.flatMap((name) => {
        if (name === 'none')
            return [];
        const workflow = Object.hasOwn(WORKFLOWS, name) ? WORKFLOWS[name] : undefined;
        if (!workflow)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.unknownChoice)('workflow', name, [...Object.keys(WORKFLOWS), 'none']));
        return [[`tidings-${name}.yml`, workflow.text(options, names.includes('feed'))]];
    });
    return Object.fromEntries(files);
}


/***/ })

};
;