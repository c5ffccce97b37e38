"use strict";
exports.id = 2813;
exports.ids = [2813,6120,2831];
exports.modules = {

/***/ 6609:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: function() { return /* binding */ define; },
/* harmony export */   EQ: function() { return /* binding */ repeatable; },
/* harmony export */   Iw: function() { return /* binding */ pathFrom; },
/* harmony export */   Mh: function() { return /* binding */ projectOptions; },
/* harmony export */   aC: function() { return /* binding */ fileAndVersion; },
/* harmony export */   dp: function() { return /* binding */ manyPackagesOptions; },
/* harmony export */   nK: function() { return /* binding */ alias; },
/* harmony export */   yL: function() { return /* binding */ oneOf; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9385);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(commander__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8667);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8439);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8831);
/* harmony import */ var _repository_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4704);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8054);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6920);











function alias(flags) {
    return new commander__WEBPACK_IMPORTED_MODULE_2__.Option(flags).hideHelp();
}
function repeatable(flags, description) {
    return new commander__WEBPACK_IMPORTED_MODULE_2__.Option(flags, description).argParser((value, earlier) => [
        ...(earlier ?? []),
        value,
    ]);
}
function define(program, { usage, aliases = [], summary, example, writes, options = [] }) {
    const command = program.command(usage).aliases(aliases).description(summary);
    for (const option of options)
        command.addOption(Array.isArray(option) ? new commander__WEBPACK_IMPORTED_MODULE_2__.Option(...option) : option);
    if (writes)
        command.option('--dry-run', 'print the plan, and change nothing');
    command.on('option:package', (name) => command.setOptionValue('packages', [...(command.opts().packages ?? []), name]));
    return command
        .option('--json', 'print the result as JSON')
        .optionsGroup('Common options:')
        .option('--file <path>', 'the changelog, or - for standard input (also --changelog)')
        .addOption(alias('--changelog <path>'))
        .option('-C, --working-directory <path>', "the project's folder")
        .option('--config <path>', 'the settings, in place of tidings.toml')
        .option('--layout <name>', 'the fragment layout, in place of detection')
        .option('--fragments <path>', 'the fragment folder')
        .option('--package <name>', 'a package of a monorepo')
        .option('--prefix-format <pattern>', 'what precedes the version in a heading (also --prefix)')
        .addOption(alias('--prefix <pattern>'))
        .option('--version-format <pattern>', 'what a version in a heading looks like')
        .addHelpText('after', `\nExample:\n  ${example}`);
}
function oneOf(what, ...values) {
    const [value, other] = new Set(values.filter((given) => given !== undefined));
    if (other === undefined)
        return value;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`The ${what} is given twice, as "${value}" and "${other}". Give it once.`);
}
function pathFrom({ workingDirectory }, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.realFolder)(workingDirectory), path);
}
function fileAndVersion(flags, first, second) {
    if (first === undefined || second !== undefined)
        return [first, second];
    const path = pathFrom(flags, first);
    const namesFile = /\.(?:md|markdown|rst|txt|adoc|rdoc)$|^\.{0,2}\//i.test(first) || _repository_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_8__.CHANGELOG_NAME.test(first);
    const isPath = first === '-' ||
        namesFile ||
        (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.isFile)(path, '') ||
        ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.isFolder)(path, '') && !/\d|^(?:latest|unreleased)$/i.test(first));
    return isPath && (flags.file ?? flags.changelog) === undefined ? [first] : [undefined, first];
}
function streamOf(file) {
    if (file === '-' || file === '/dev/stdin')
        return process.stdin;
    return file && /^\/(?:dev|proc\/self)\/fd\/\d+$/.test(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(file) : undefined;
}
async function contentOf(stream) {
    const chunks = [];
    let size = 0;
    for await (const chunk of stream) {
        size += chunk.length;
        (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.requireSize)(size, _limits_js__WEBPACK_IMPORTED_MODULE_6__.LIMITS.changelogBytes, _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_7__.STANDARD_INPUT);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function projectOptions(flags, fileArgument, here = false) {
    const start = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_5__.realFolder)(flags.workingDirectory);
    const found = here || flags.workingDirectory ? undefined : await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_9__.packageFolder)(start, 'inside');
    const cwd = found?.folder ?? start;
    if (flags.all && found?.isMember)
        _terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .reporter */ .YX.warn("In a package's folder, --all covers only that package. For the others, run it from the root.");
    const file = oneOf('changelog', fileArgument, flags.file, flags.changelog);
    const stream = streamOf(file);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .showPathsFrom */ .kT)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.findGitRoot)(cwd) ?? cwd);
    return {
        cwd,
        changelog: file && !stream ? pathFrom(flags, file) : undefined,
        input: stream && (await contentOf(stream)),
        config: flags.config && pathFrom(flags, flags.config),
        fragments: flags.fragments && pathFrom(flags, flags.fragments),
        layout: flags.layout,
        package: oneOf('package', ...(flags.packages ?? [])),
        prefixFormat: oneOf('prefix format', flags.prefixFormat, flags.prefix),
        versionFormat: flags.versionFormat,
        sourceRepository: process.env.GITHUB_REPOSITORY || undefined,
        serverUrl: process.env.GITHUB_SERVER_URL || undefined,
        dryRun: flags.dryRun,
        report: _terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .reporter */ .YX,
    };
}
async function manyPackagesOptions(flags) {
    const packages = [...new Set(flags.packages)];
    if (packages.length < 2)
        return projectOptions(flags);
    return { ...(await projectOptions({ ...flags, packages: undefined })), packages };
}


/***/ }),

/***/ 2813:
/***/ (function(__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) {


// EXTERNAL MODULE: external "./packages/commander.js"
var commander_js_ = __webpack_require__(9385);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
;// CONCATENATED MODULE: ./.build/js/version.js
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./.build/js/cli/help.js

const COMMON_OPTIONS = 'Common options:';
const EVERYDAY = 'Everyday commands:';
const EVERYDAY_COMMANDS = ['init', 'explain', 'new', 'check', 'preview', 'prepare', 'release', 'notes'];
function isCommon({ helpGroupHeading }) {
    return helpGroupHeading === COMMON_OPTIONS;
}
function optionsToList(command) {
    const visible = (owner) => new commander_js_.Help().visibleOptions(owner);
    if (command.parent)
        return visible(command).filter((option) => !isCommon(option) || option.long === '--package');
    const shared = command.commands.slice(0, 1).flatMap(visible).filter(isCommon);
    return [...shared, ...visible(command).filter(({ long }) => long === '--help')];
}
function commandGroups(program) {
    const everyday = EVERYDAY_COMMANDS.flatMap((name) => program.commands.filter((command) => command.name() === name));
    const groups = new Map([[EVERYDAY, everyday]]);
    for (const command of program.commands.filter((other) => !everyday.includes(other))) {
        groups.set(command.helpGroup(), [...(groups.get(command.helpGroup()) ?? []), command]);
    }
    return groups;
}
function formatHelp(command, help) {
    const list = (heading, rows) => {
        const width = Math.max(...rows.map(([term]) => term.length));
        const items = rows.map(([term, description]) => help.formatItem(term, width, description, help));
        return help.formatItemList(heading, items, help);
    };
    const nameWidth = Math.max(...command.commands.map((listed) => listed.name().length));
    const commandRow = (listed) => [listed.name().padEnd(nameWidth), listed.description()];
    const options = optionsToList(command).map((option) => [
        help.optionTerm(option),
        help.optionDescription(option),
    ]);
    return [
        `Usage: ${help.commandUsage(command)}\n`,
        `${help.boxWrap(command.description(), help.helpWidth ?? 80)}\n`,
        ...[...commandGroups(command)].flatMap(([heading, commands]) => list(heading, commands.map(commandRow))),
        ...list(command.parent ? 'Options:' : 'Options of every command, written after its name:', options),
        command.parent
            ? '"tidings --help" lists the options that every command takes.\n'
            : '"tidings COMMAND --help" shows the arguments and options of one command.\n',
    ].join('\n');
}

// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
// EXTERNAL MODULE: ./.build/js/commands/list.js
var list = __webpack_require__(6120);
// EXTERNAL MODULE: ./.build/js/commands/notes.js
var notes = __webpack_require__(2831);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/cli/common.js
var common = __webpack_require__(6609);
// EXTERNAL MODULE: ./.build/js/cli/terminal.js
var terminal = __webpack_require__(6920);
;// CONCATENATED MODULE: ./.build/js/cli/reading.js







async function printAllNotes(options) {
    const releases = [...(0,words.groupBy)(await (0,list.allNotes)(options), ({ version }) => version).values()].flatMap((twins) => twins.slice(0, 1));
    const members = releases.map(({ version, title, notes: text }) => `${JSON.stringify(version)}:${JSON.stringify({ version, title, notes: text })}`);
    (0,terminal/* print */.yy)(`{${members.join(',')}}`, '');
}
function withoutBrackets(title) {
    return title.replace(/\[([^[\]]*)\]/g, (whole, text) => ((0,titles.isYanked)(whole) ? whole : text));
}
async function printNotes(first, second, flags) {
    const { format, since, section, ifMissing } = flags;
    const [file, version] = (0,common/* fileAndVersion */.aC)(flags, first, second);
    const options = {
        ...(await (0,common/* projectOptions */.Mh)(flags, file)),
        version: (0,common/* oneOf */.yL)('version', version, flags.tag),
        format,
        since,
        section,
        ifMissing,
    };
    if (flags.json && !since && !section && !format && ifMissing !== 'commits')
        return printAllNotes(options);
    const release = await (0,notes.notes)(options);
    if (flags.json)
        (0,terminal/* printJson */.Q2)(release);
    else if (flags.titleNoLink)
        (0,terminal/* print */.yy)(withoutBrackets((0,titles.titleWithoutLinks)(release.title)));
    else
        (0,terminal/* print */.yy)(flags.title ? release.title : release.notes);
}
function addReadingCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'notes [file] [version]',
        aliases: ['parse', 'contents'],
        summary: "Print one release's notes",
        example: 'tidings notes v1.2.0 --format github',
        options: [
            new commander_js_.Option('--format <name>', 'source is the text as written').choices(['source', 'github', 'html', 'text']),
            new commander_js_.Option('-t, --title', 'print the heading in place of the notes').conflicts('titleNoLink'),
            ['--title-no-link', 'the same, with links reduced to their text'],
            ['--tag <version>', 'the version, in place of the argument'],
            ['--since <version>', 'join all releases later than this one'],
            ['--section <name>', 'keep only this kind of change'],
            new commander_js_.Option('--if-missing <way>', 'commits makes the notes of a version that has none').choices([
                'fail',
                'commits',
            ]),
        ],
    }).action(printNotes);
    (0,common/* define */.E8)(program, {
        usage: 'list [file]',
        aliases: ['entries'],
        summary: 'List the released versions',
        example: 'tidings list --json',
    }).action(async (file, flags) => {
        const releases = await (0,list.list)(await (0,common/* projectOptions */.Mh)(flags, file));
        if (flags.json)
            (0,terminal/* printJson */.Q2)(releases);
        else
            (0,terminal/* print */.yy)(releases.map(({ version }) => version).join('\n'));
    });
    (0,common/* define */.E8)(program, {
        usage: 'latest [file]',
        summary: 'Print the latest released version',
        example: 'tidings latest CHANGELOG.md',
    }).action(async (file, flags) => {
        const release = await (0,list.latest)(await (0,common/* projectOptions */.Mh)(flags, file));
        if (flags.json)
            (0,terminal/* printJson */.Q2)(release);
        else
            (0,terminal/* print */.yy)(release.version);
    });
}

;// CONCATENATED MODULE: ./.build/js/cli/program.js





async function createProgram(wanted = '') {
    const program = new commander_js_.Command('tidings')
        .description('Turns the changelog you already have into GitHub releases, pull request checks and feeds.')
        .version(`tidings ${VERSION}`)
        .enablePositionalOptions()
        .exitOverride()
        .configureOutput({ outputError: (text) => (0,terminal/* tell */.qz)(text.trimEnd()) })
        .configureHelp({ formatHelp: formatHelp })
        .showHelpAfterError('Run with --help for the usage.')
        .addHelpText('after', '\nExample:\n  tidings notes 1.2.0');
    addReadingCommands(program.commandsGroup('Read the changelog:'));
    if (!program.commands.some((command) => [command.name(), ...command.aliases()].includes(wanted))) {
        (await __webpack_require__.e(/* import() */ 236).then(__webpack_require__.bind(__webpack_require__, 236))).addOtherCommands(program);
    }
    for (const command of program.commands)
        command.optionsGroup(COMMON_OPTIONS).version(`tidings ${VERSION}`);
    return program;
}
function withLongFlags(args) {
    return args[0] === 'lint'
        ? args.map((word) => word.replace(/^-(?=(?:config|release|preset|version|help)(?:=|$))/, '--'))
        : args;
}

;// CONCATENATED MODULE: ./.build/js/cli/index.js





async function main(args) {
    try {
        const program = await createProgram(args[0]);
        await program.parseAsync(args.length > 0 ? withLongFlags(args) : ['--help'], { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander_js_.CommanderError))
            (0,terminal/* printFailure */.eV)(error);
        process.exitCode = error instanceof commander_js_.CommanderError ? error.exitCode : 1;
    }
}
process.stdout.on('error', (error) => {
    if ((0,errors.errorCode)(error) === 'EPIPE')
        return;
    (0,terminal/* printFailure */.eV)(error);
    process.exitCode = 1;
});
process.on('uncaughtException', (error) => {
    (0,terminal/* printFailure */.eV)(error);
    process.exit(1);
});
(0,debug.startDebugging)(terminal/* tell */.qz);
void main(process.argv.slice(2));


/***/ }),

/***/ 6920:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: function() { return /* binding */ printJson; },
/* harmony export */   YX: function() { return /* binding */ reporter; },
/* harmony export */   eV: function() { return /* binding */ printFailure; },
/* harmony export */   hq: function() { return /* binding */ showChanges; },
/* harmony export */   kT: function() { return /* binding */ showPathsFrom; },
/* harmony export */   pS: function() { return /* binding */ shownPath; },
/* harmony export */   qz: function() { return /* binding */ tell; },
/* harmony export */   sG: function() { return /* binding */ tellProblems; },
/* harmony export */   yy: function() { return /* binding */ print; },
/* harmony export */   z7: function() { return /* binding */ shownPlace; },
/* harmony export */   zE: function() { return /* binding */ environmentToken; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _text_redact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1374);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1970);







const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;
let root = '.';
let showsProgress = false;
let drawnAt = 0;
function showPathsFrom(repository) {
    root = repository;
}
function shownPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path)) || path.includes('/') ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.repositoryPath)(process.cwd(), root, path) : path;
}
function shownPlace({ file, line } = {}) {
    return { file: file && shownPath(file), line };
}
function environmentToken() {
    return process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}
function print(text, end = '\n') {
    process.stdout.write((process.stdout.isTTY ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__.withoutControls)(text) : text) + end);
}
function printJson(value) {
    print(JSON.stringify(value, null, 2));
}
function tell(text) {
    process.stderr.write(`${showsProgress ? CLEAR_LINE : ''}${(0,_text_redact_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .I)(text, environmentToken())}\n`);
    showsProgress = false;
}
function showProgress(done, total, label) {
    const isDue = !showsProgress || done >= total || Date.now() - drawnAt > REDRAW_MS;
    if (!process.stderr.isTTY || !isDue)
        return;
    showsProgress = done < total;
    drawnAt = Date.now();
    const line = (0,_text_redact_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .I)(`[${done}/${total}] ${label}`, environmentToken()).slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(CLEAR_LINE + (showsProgress ? line : ''));
}
function tellProblems(problems) {
    if (problems.length > 0)
        tell(problems.map((problem) => `${problem.severity}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__.located)(problem.message, shownPlace(problem))}`).join('\n'));
}
const reporter = {
    info: tell,
    progress: showProgress,
    warn: (message, place) => tellProblems([{ file: place?.file, line: place?.line, severity: 'warning', message }]),
};
function printFailure(error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError)
        (0,_debug_js__WEBPACK_IMPORTED_MODULE_6__.debugStack)(error);
    const { reason, place, problems } = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__.asTidingsError)(error);
    tellProblems([...problems, { ...place, severity: 'error', message: reason }]);
}
const DONE = { create: 'Created', update: 'Updated', remove: 'Removed' };
const MOST_LISTED = 30;
function showChanges(changes, dryRun) {
    if (dryRun) {
        for (const { action, path, diff } of changes)
            print(`Would ${action} ${shownPath(path)}${diff ? `\n${diff}` : ''}`);
        return;
    }
    for (const { action, path } of changes.slice(0, MOST_LISTED))
        tell(`${DONE[action]} ${shownPath(path)}`);
    if (changes.length > MOST_LISTED)
        tell(`... and ${changes.length - MOST_LISTED} more files`);
}


/***/ }),

/***/ 6120:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allNotes: function() { return /* binding */ allNotes; },
/* harmony export */   latest: function() { return /* binding */ latest; },
/* harmony export */   list: function() { return /* binding */ list; }
/* harmony export */ });
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2634);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3850);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6411);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8054);





async function list(options = {}) {
    const files = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.requireNotesFiles)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    const found = files.flatMap(({ outline }) => (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).map((section) => (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.summaryOf)(outline, section)));
    if (found.length === 0)
        (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.requireSections)(files[0].outline);
    return found;
}
async function latest(options = {}) {
    const { source, section } = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.findNotes)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    return (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.summaryOf)(source.outline, section);
}
async function allNotes(options = {}) {
    const files = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.requireNotesFiles)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_4__.openPackage)(options));
    const found = files.flatMap(({ outline }) => outline.sections.map((section) => (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_2__.releaseOf)(outline, section)));
    if (found.length === 0)
        (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.requireSections)(files[0].outline);
    return found;
}


/***/ }),

/***/ 2831:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notes: function() { return /* binding */ notes; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6592);
/* harmony import */ var _changelog_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3620);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3850);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6411);
/* harmony import */ var _repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2330);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8054);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2405);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(908);









async function refFor({ pkg }, section, request) {
    if (section.label.kind === 'pending')
        return 'HEAD';
    if (request && (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.parseTag)(request)?.prefix)
        return request;
    if (!pkg.hasGit)
        return 'HEAD';
    const { localVersionTags } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6408));
    return (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.tagsByVersion)(await localVersionTags(pkg))(section.label.version)?.name ?? 'HEAD';
}
async function convert(source, section, text, options) {
    const { format = 'source', limit = format === 'github' ? undefined : Infinity } = options;
    if (format === 'source' || text === '')
        return text;
    const hasLinks = source.outline.markup.name !== 'markdown' || /[[<`{]|link:/.test(text);
    const repository = hasLinks ? await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6652))).addressOf(source.pkg) : undefined;
    const ref = repository && (await refFor(source, section, options.version));
    const usual = (0,_repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__.renderOptions)(source, section, repository?.url, ref);
    const simple = format === 'github' ? (await __webpack_require__.e(/* import() */ 5619).then(__webpack_require__.bind(__webpack_require__, 5619))).renderSimple(text, usual) : undefined;
    if (simple !== undefined && simple.length <= (limit ?? Infinity))
        return simple;
    return inFormat(text, format, { ...usual, limit });
}
async function inFormat(text, format, rendering) {
    if (format === 'html')
        return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 32))).renderHtml(text, rendering);
    if (format === 'text')
        return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 9398))).renderText(text, rendering);
    return (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6412))).renderGitHub(text, rendering);
}
async function writtenNotes(start, options) {
    const { version, since, section: subsection } = options;
    const pkg = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_7__.packageFor)(start, version ?? since);
    const { source, section } = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_4__.findNotes)(pkg, version);
    const { outline } = source;
    const ofSection = async () => {
        const isBody = options.format === 'github' && !subsection;
        return isBody
            ? await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6183))).notesToPublish(source, section)
            : (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_2__.selectedNotes)(outline, section, subsection);
    };
    const pieces = since
        ? await (await __webpack_require__.e(/* import() */ 6368).then(__webpack_require__.bind(__webpack_require__, 6368))).laterNotes(pkg, since, version ? { source, section } : undefined, subsection)
        : [{ source, text: await ofSection() }];
    const text = pieces.map((piece) => piece.text).join('\n\n');
    if (text === '' && (since || subsection)) {
        pkg.report.info(`There is no ${subsection ? `"${subsection}" section` : 'release'} ${since ? `after ${since}` : `in ${section.label.version}`}.`);
    }
    const empty = text === '' || (!since && !(section.label.pending ? _changelog_parts_js__WEBPACK_IMPORTED_MODULE_1__.hasEntries : _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, section));
    const converted = await Promise.all(pieces.map((piece) => convert(piece.source, section, piece.text, options)));
    return { ...(0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__.summaryOf)(outline, section), empty, notes: converted.join('\n\n') };
}
async function notesFromHistory(start, options, empty) {
    const { format = 'source', limit = format === 'github' ? undefined : Infinity, section } = options;
    const { historyAsRelease } = await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(6468)]).then(__webpack_require__.bind(__webpack_require__, 6468));
    const { notes: text, ...summary } = await historyAsRelease(start, options.version, section, limit);
    const converted = format === 'html' || format === 'text' ? await inFormat(text, format, { limit: Infinity }) : text;
    return { ...summary, ...empty, empty: text === '', notes: converted };
}
async function notes(options = {}) {
    const start = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_6__.openPackage)(options);
    const { ifMissing, since, version = '' } = options;
    if (ifMissing !== 'commits' || since || /^unreleased$/i.test(version))
        return writtenNotes(start, options);
    const { isMissingNotes } = await __webpack_require__.e(/* import() */ 9327).then(__webpack_require__.bind(__webpack_require__, 9327));
    const written = await writtenNotes(start, options).catch((error) => {
        if (!isMissingNotes(error, start))
            throw error;
        return undefined;
    });
    return written && (!written.empty || options.section) ? written : notesFromHistory(start, options, written);
}


/***/ })

};
;