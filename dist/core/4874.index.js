"use strict";
exports.id = 4874;
exports.ids = [4874,6121];
exports.modules = {

/***/ 5373:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lN: function() { return /* binding */ findBase; },
/* harmony export */   sR: function() { return /* binding */ changesSince; },
/* harmony export */   wu: function() { return /* binding */ mergeBase; },
/* harmony export */   xv: function() { return /* binding */ contentAt; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3368);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _trial_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4725);





const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const STATUSES = { A: 'added', D: 'removed', R: 'renamed' };
async function firstCommit(root, names) {
    for (const name of names) {
        const commit = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.commitOf)(root, name);
        if (commit)
            return [name, commit];
    }
    return undefined;
}
async function findBase(root, base, preferred = []) {
    const [name, commit] = (await firstCommit(root, base ? [base, `origin/${base}`] : [...preferred, ...DEFAULT_BRANCHES])) ?? [];
    const deepen = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.isShallow)(root))
        ? ' This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".'
        : '';
    if (!commit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`${base ? `"${base}" is not a branch or commit here. Fetch it, or correct --base.` : 'No default branch was found. Name it with --base.'}${deepen}`);
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.tryGit)(root, ['merge-base', commit, 'HEAD']);
    if (fork)
        return { tip: commit, fork };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`HEAD and "${name}" have no merge base.${deepen || ' Name the right branch with --base.'}`);
}
async function mergeBase(root, base, preferred = []) {
    return (await findBase(root, base, preferred)).fork;
}
function contentAt(root, commit, path) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(root, ['cat-file', 'blob', `${commit}:${path}`]).catch((error) => {
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
            return undefined;
        throw error;
    });
}
async function changesSince(root, fork, tip = fork) {
    const [diff, untracked] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['diff', '--name-status', '-z', '-M', '--no-color', fork, '--']),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    const files = [
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_2__.eventsIn)(diff).map(({ status, path, from }) => ({ path, from, status: STATUSES[status] ?? 'modified' })),
        ...untracked
            .split('\0')
            .filter(Boolean)
            .map((path) => ({ path, status: 'added' })),
    ];
    return {
        files,
        complete: true,
        after: async (path) => (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path),
        before: (path) => contentAt(root, fork, path),
        merged: async ({ path, from = path }) => {
            const [atFork, atBase] = await Promise.all([contentAt(root, fork, from), contentAt(root, tip, from)]);
            return (0,_trial_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .trialMerge */ .v)(path, { atFork, atBase, atHead: (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path) });
        },
        messages: () => (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['log', '-z', '--no-merges', '--no-show-signature', '--format=%B', `${fork}..HEAD`]),
    };
}


/***/ }),

/***/ 4725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ trialMerge; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7046);






function mergeTexts(...texts) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_4__.withScratchFolder)(async (folder) => {
        for (const [index, text] of texts.entries())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`), text);
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(folder, ['merge-file', '--stdout', '0', '1', '2']).then(String, (error) => {
            if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
                return undefined;
            throw error;
        });
    });
}
async function trialMerge(path, { atFork, atBase, atHead }) {
    const textOf = (content) => content ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.withUnixLineEnds)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__.decode)(content, path).text) : '';
    const [fork, base, head] = [textOf(atFork), textOf(atBase), textOf(atHead)];
    const merged = base === fork || base === '' ? undefined : await mergeTexts(base, fork, head);
    if (merged === undefined || merged === base)
        return { before: fork, after: head };
    return { before: base, after: merged, isBehind: true };
}


/***/ }),

/***/ 8822:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ workflowSetsVersion; },
/* harmony export */   w: function() { return /* binding */ isPlaceholder; }
/* harmony export */ });
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8667);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2116);


const PLACEHOLDER = /^0(?:\.0)*(?![.\d])|^9{2,}(?!\d)|^\D/;
const VERSION_COMMANDS = {
    fromVariable: /\b(?:npm|pnpm|yarn|poetry|uv|hatch|lerna) version\b.*(?:\$|from-git)/,
    setter: /\bset[-_]version\b|\bversions:set\b|\bpkg set version\b/,
    buildProperty: /[-/](?:p:|P|D)(?:Package)?(?:version|revision)(?:_name)?=/i,
    edit: /\b(?:sed +-i|jq\b).*version\W{0,4}[=:].*\$/i,
};
function isPlaceholder(version) {
    return PLACEHOLDER.test(version) || (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_1__.isDevelopment)(version);
}
function workflowSetsVersion(root) {
    const commands = Object.values(VERSION_COMMANDS);
    return (0,_files_read_js__WEBPACK_IMPORTED_MODULE_0__.listFiles)(root, '.github/workflows', 1)
        .flatMap((file) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_0__.readTextQuietly)(root, file).split('\n'))
        .some((line) => line.length < 500 && !/^\s*#/.test(line) && commands.some((command) => command.test(line)));
}


/***/ }),

/***/ 8355:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: function() { return /* binding */ inspectTag; }
});

// EXTERNAL MODULE: ./.build/js/inspect/rule.js
var rule = __webpack_require__(1180);
// EXTERNAL MODULE: ./.build/js/inspect/rules/damage.js
var damage = __webpack_require__(4987);
// EXTERNAL MODULE: ./.build/js/inspect/rules/empty-notes.js
var empty_notes = __webpack_require__(8701);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/git/trees.js
var trees = __webpack_require__(8261);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var changelog_parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/changelog/placeholders.js
var placeholders = __webpack_require__(718);
// EXTERNAL MODULE: ./.build/js/git/changes.js
var changes = __webpack_require__(5373);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
;// CONCATENATED MODULE: ./.build/js/inspect/entries.js







const ASIDE = /^\s*(?:>|<!--)/;
function entryLines(outline, section) {
    const parts = section ? (0,changelog_parts.writtenParts)(outline, section) : [];
    const isEntry = (line) => /\p{L}/u.test(line) && !ASIDE.test(line) && !(0,placeholders.isFiller)(line) && !outline.markup.definition?.test(line);
    return parts.flatMap(({ lines }) => lines).filter(isEntry);
}
function mentions(notes, version) {
    return new RegExp(String.raw `(?<!\d\.?)${(0,words.escapeRegExp)(version)}(?!\.?\d|\.{2})`).test(notes);
}
async function outlineAt({ pkg, path = '' }, commit) {
    const content = await (0,changes/* contentAt */.xv)(pkg.root, commit, path);
    return (0,changelog_outline.readOutline)(content ? (0,encoding.decode)(content, path).text : '', { file: path, patterns: await (0,changelog_file.headingPatterns)(pkg) });
}

// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/inspect/tagged-commit.js






async function findCommit({ pkg, tag, commit }) {
    const { root, repository } = pkg;
    if (commit)
        return (await (0,run.commitOf)(root, commit)) ?? (0,run.commitOf)(root, `refs/remotes/origin/${commit}`);
    const local = await (0,run.commitOf)(root, `refs/tags/${tag}`);
    if (local)
        return local;
    const published = (await (0,tags_all.tagCommits)(repository)).get(tag);
    if (published)
        return (0,run.commitOf)(root, published);
    return (await (0,tags_all.isShallowClone)(repository)) ? undefined : (0,run.commitOf)(root, 'HEAD');
}
const taggedCommitOf = (0,remember.remembered)(async (subject) => {
    const { root, hasGit } = subject.pkg;
    const [id, head] = hasGit ? await Promise.all([findCommit(subject), (0,run.commitOf)(root, 'HEAD')]) : [];
    if (!id)
        return undefined;
    const read = async (path) => {
        const content = await (0,changes/* contentAt */.xv)(root, id, path);
        return content && (0,lines.withUnixLineEnds)((0,encoding.decode)(content, path).text);
    };
    return { id, isCheckedOut: id === head, read };
});

;// CONCATENATED MODULE: ./.build/js/inspect/rules/left-pending.js










function waitingSection(outline, packageName) {
    const { sections } = outline;
    const isBesideNewest = (section) => sections.slice(0, sections.indexOf(section)).filter(({ label }) => !label.pending).length <= 1 ||
        section === sections.at(-1);
    return (0,changelog_outline.pendingSections)(outline)
        .filter(({ label }) => !label.name || !packageName || (0,lookup.isSamePackage)(label.name, packageName))
        .find((section) => isBesideNewest(section) && entryLines(outline, section).length > 0);
}
async function entriesLeft(subject, { source, section }) {
    const { path, outline, pkg } = source;
    const name = section.label.name ?? pkg.name;
    const waiting = waitingSection(outline, name);
    const commit = path && waiting && (await taggedCommitOf(subject));
    if (!commit)
        return [];
    if (!commit.isCheckedOut) {
        const atTag = await outlineAt(source, commit.id);
        const then = new Set(entryLines(atTag, waitingSection(atTag, name)));
        if (!entryLines(outline, waiting).some((line) => then.has(line)))
            return [];
    }
    const cause = `These entries are still pending at ${subject.tag}, so its code has changes that its notes leave out.`;
    return [{ file: path, line: waiting.heading.line + 1, cause, fix: `Move them under ${subject.version}.` }];
}
async function fragmentFiles({ pkg }) {
    const scheme = await (0,layout.schemeOf)(pkg);
    if (!scheme || scheme.cutting.by === 'tag')
        return [];
    const { changes } = await (0,read.readPending)(pkg.root, scheme);
    return [...new Set(changes.map(({ file }) => file))];
}
async function fragmentsLeft(subject) {
    if ((0,compare.isPrerelease)(subject.version))
        return [];
    const files = (await (0,data.unlessUserError)(fragmentFiles(subject))) ?? [];
    const commit = files.length > 0 && (await taggedCommitOf(subject));
    if (!commit)
        return [];
    const folders = [...new Set(files.map((file) => file.slice(0, file.lastIndexOf('/') + 1)))];
    const tagged = new Set((await (0,trees.entriesOf)(subject.pkg.root, commit.id, folders)).map(({ path }) => path));
    const [file, ...others] = files.filter((path) => tagged.has(path));
    if (!file)
        return [];
    const which = others.length > 0 ? `This fragment and ${(0,words.plural)(others.length, 'other')} are` : 'This fragment is';
    const cause = `${which} still pending at ${subject.tag}, so its code has changes that its notes leave out.`;
    return [{ file, line: 1, cause, fix: `Move the text under ${subject.version}, or cut the release again.` }];
}
const leftPending = {
    name: 'left-pending',
    async check(subject) {
        const { notes, takesPending } = subject;
        if (!notes || takesPending || notes.section.label.pending)
            return [];
        return [...(await entriesLeft(subject, notes)), ...(await fragmentsLeft(subject))];
    },
};

// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var line = __webpack_require__(7776);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/lost-heading.js








async function follows(subject, earlier) {
    const commit = await taggedCommitOf(subject);
    const among = (tags) => tags.find(({ version }) => (0,compare.compareVersions)(version, earlier.version) <= 0);
    return (commit !== undefined && among((await (0,line.releasesOnLine)(subject.pkg, commit.id, among)).tags)?.name === earlier.name);
}
const lostHeading = {
    name: 'lost-heading',
    async check(subject) {
        const { pkg, version, notes } = subject;
        if (!notes?.source.path || notes.section.wholePage)
            return [];
        const { source, section } = notes;
        const { outline } = source;
        const { name } = section.label;
        const previous = (await (0,tags_all.tagsOf)(pkg)).findLast((tag) => !(0,compare.isPrerelease)(tag.version) && (0,compare.compareVersions)(tag.version, version) < 0);
        if (!previous || (0,lookup.matchingSections)(outline, previous.version, name).length > 0)
            return [];
        if (!(await (0,run.commitOf)(pkg.root, previous.commit)))
            await (0,tags_all.askOrigin)(pkg.repository, (remote) => (0,git_remote.fetchCommit)(remote, previous.commit));
        const before = await outlineAt(source, previous.commit);
        const [lost] = (0,lookup.matchingSections)(before, previous.version, name).filter(({ label }) => !label.pending);
        const released = entryLines(before, lost);
        const goingOut = new Set(entryLines(outline, section));
        const [first, ...others] = released.filter((line) => goingOut.has(line));
        if (first === undefined || (others.length + 1) * 2 < released.length)
            return [];
        const isDeliberate = [...goingOut].some((line) => !released.includes(line) && mentions(line, previous.version));
        if (isDeliberate || !(await follows(subject, previous)))
            return [];
        const cause = `This was released with ${previous.name}, whose heading is gone, so it would go out again with ${version}.`;
        const line = outline.lines.indexOf(first, section.heading.line) + 1;
        return [{ file: outline.file, line, cause, fix: `Put the heading of ${previous.version} back.` }];
    },
};

// EXTERNAL MODULE: ./.build/js/manifests/find-versions.js
var find_versions = __webpack_require__(4709);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var manifests = __webpack_require__(5998);
// EXTERNAL MODULE: ./.build/js/manifests/new-value.js
var new_value = __webpack_require__(2116);
// EXTERNAL MODULE: ./.build/js/manifests/sources.js
var manifests_sources = __webpack_require__(6200);
// EXTERNAL MODULE: ./.build/js/repository/packages/names.js
var names = __webpack_require__(6752);
// EXTERNAL MODULE: ./.build/js/versions/prerelease.js
var prerelease = __webpack_require__(5603);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
;// CONCATENATED MODULE: ./.build/js/inspect/earlier-sections.js


function earlierSections({ notes, version }, most) {
    if (!notes)
        return [];
    const { source, section } = notes;
    const all = (0,lookup.sectionsOfPackage)(source.outline, section.label.name);
    const start = all.findIndex(({ heading }) => heading.line === section.heading.line) + 1;
    const earlier = [];
    for (const below of all.slice(start)) {
        if ((0,compare.compareVersions)(below.label.version, version) < 0 && earlier.push(below) === most)
            break;
    }
    return earlier;
}

// EXTERNAL MODULE: ./.build/js/inspect/filled-versions.js
var filled_versions = __webpack_require__(8822);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/manifest-version.js













const MOST_RELEASES_BEHIND = 3;
const STARTING_VERSION = /^(?:1\.0|0\.1|0\.0\.1)(?:\.0)?$/;
async function versionSpans({ pkg }, sources) {
    const spans = (0,find_versions.versionsOfFolder)(sources, pkg.base).filter(({ isCopy }) => !isCopy);
    if (!pkg.settings['version-files'])
        return spans;
    const listed = await (0,data.unlessUserError)((await __webpack_require__.e(/* import() */ 6206).then(__webpack_require__.bind(__webpack_require__, 6206))).listedFilesOf(pkg));
    return spans.filter((span) => listed?.some(({ file }) => file === span.file));
}
function isTagOfManifest({ pkg, tag }) {
    const name = (0,tags.parseTag)(tag)?.name;
    return !pkg.knownByNotes && (!name || pkg.settings.tag !== undefined || (0,names.isOwnName)(pkg, name));
}
function looksForgotten(held, subject, mayBeForTools) {
    const earlier = earlierSections(subject, MOST_RELEASES_BEHIND).map(({ label }) => label.version);
    if (mayBeForTools || STARTING_VERSION.test(held))
        return (0,new_value.isSameVersion)(held, earlier[0]);
    if (earlier.some((version) => (0,new_value.isSameVersion)(held, version)))
        return true;
    const majorsApart = Math.abs(((0,compare.numbersOf)(held)[0] ?? 0) - ((0,compare.numbersOf)(subject.version)[0] ?? 0));
    return majorsApart <= 1 && (0,compare.compareVersions)(held, earlier.at(-1) ?? '0') > 0;
}
const manifestVersion = {
    name: 'manifest-version',
    async check(subject) {
        const { pkg, tag, version } = subject;
        const isRight = ({ value, isNumbersOnly }) => (0,new_value.isSameVersion)(value, version) || (isNumbersOnly === true && (0,prerelease.haveSameNumbers)(value, version));
        const onDisk = (0,compare.numbersOf)(version).length > 0 ? await versionSpans(subject, { root: pkg.root }) : [];
        const commit = onDisk.length > 0 && isTagOfManifest(subject) ? await taggedCommitOf(subject) : undefined;
        if (!commit || (commit.isCheckedOut && onDisk.every(isRight)))
            return [];
        const texts = new Map();
        for (const { file } of onDisk)
            texts.set(file, (await commit.read(file)) ?? '');
        const sources = { root: pkg.root, texts };
        const spans = await versionSpans(subject, sources);
        const mayBeForTools = ({ file }) => spans.some(isRight) || (0,manifests.manifestsOf)(sources, pkg.base).some((found) => found.file === file && found.private);
        const wrong = spans.filter((span) => !isRight(span) && !(0,filled_versions/* isPlaceholder */.w)(span.value) && looksForgotten(span.value, subject, mayBeForTools(span)));
        if (wrong.length === 0 || (0,filled_versions/* workflowSetsVersion */.d)(pkg.root))
            return [];
        return wrong.map(({ file, offset, value }) => ({
            file,
            line: (0,lines.lineAt)((0,manifests_sources.textOf)(sources, file) ?? '', offset),
            cause: `At ${tag} this file holds the version ${value}, so what is built from the tag calls itself that.`,
            fix: `Set it to ${version}, and tag that commit.`,
        }));
    },
};

// EXTERNAL MODULE: ./.build/js/inspect/rules/unpushed-branch.js
var unpushed_branch = __webpack_require__(3049);
// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/headings/several-versions.js
var several_versions = __webpack_require__(1712);
// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
// EXTERNAL MODULE: ./.build/js/repository/tags/own.js
var own = __webpack_require__(6408);
;// CONCATENATED MODULE: ./.build/js/inspect/rules/untagged-section.js








const SECTIONS_READ = 4;
function isAmong(versions, { label }) {
    const named = [label.version, ...(0,several_versions.alsoNamed)(label), ...(label.struck ?? []), ...((0,several_versions.rangeOf)(label)?.ends ?? [])];
    return named.some((version) => versions.some((tagged) => (0,compare.compareVersions)(tagged, version) === 0));
}
const untaggedSection = {
    name: 'untagged-section',
    async check(subject) {
        const { pkg, tag, version, notes } = subject;
        const [below, ...older] = earlierSections(subject, SECTIONS_READ);
        if (!notes || !below || older.length === 0 || (0,compare.isPrerelease)(below.label.version))
            return [];
        const { outline } = notes.source;
        if ((0,titles.isYanked)(below.heading.text) || !(0,body.hasNotes)(outline, below))
            return [];
        const skipped = below.label.version;
        if (mentions((0,body.notesOf)(outline, notes.section), skipped))
            return [];
        const here = (await (0,own.localVersionTags)(pkg)).map((local) => local.version);
        if (isAmong(here, below))
            return [];
        const tagged = (0,own.rivalVersions)(pkg, tag, [...(await (0,tags_all.tagCommits)(pkg.repository)).keys()]);
        if (isAmong(tagged, below) || !older.some((section) => isAmong(tagged, section)))
            return [];
        const cause = `${skipped} was never tagged, so its changes first ship with ${version}, whose notes leave them out.`;
        const fix = `Tag ${skipped}, move its entries under ${version}, or mention it there.`;
        return [{ file: outline.file, line: below.heading.line + 1, cause, fix }];
    },
};

;// CONCATENATED MODULE: ./.build/js/inspect/inspect-tag.js








const RULES = [
    damage/* damage */.A,
    empty_notes/* emptyNotes */.$,
    manifestVersion,
    leftPending,
    untaggedSection,
    lostHeading,
    unpushed_branch/* unpushedBranch */.L,
];
function inspectTag(subject) {
    return (0,rule/* applyRules */.I)(RULES, subject);
}


/***/ }),

/***/ 2516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ reportFindings; },
/* harmony export */   N: function() { return /* binding */ findingText; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);


function findingText({ cause, fix }) {
    return `${cause} ${fix}`;
}
function reportFindings({ options, settings, report }, findings) {
    const strict = options.strict ?? settings.strict ?? false;
    (0,_debug_js__WEBPACK_IMPORTED_MODULE_1__.debug)('inspection', findings.map(({ rule }) => rule).join(', ') || 'no finding');
    const stopping = findings.filter(({ stops }) => stops);
    const warnings = findings.filter(({ stops }) => !stops);
    for (const finding of strict ? [] : warnings)
        report.warn(findingText(finding), { file: finding.file, line: finding.line });
    const [first, ...others] = strict ? [...stopping, ...warnings] : stopping;
    if (!first)
        return;
    const problems = others.map((finding) => ({
        severity: 'error',
        message: findingText(finding),
        file: finding.file,
        line: finding.line,
    }));
    const why = first.stops ? '' : ' This stops the run because "strict" is set.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(findingText(first) + why, { file: first.file, line: first.line }, problems);
}


/***/ }),

/***/ 1180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ applyRules; }
/* harmony export */ });
async function applyRules(rules, subject) {
    const check = async (rule) => (await rule.check(subject)).map((fault) => ({ rule: rule.name, stops: false, ...fault }));
    return (await Promise.all(rules.map(check))).flat();
}


/***/ }),

/***/ 4987:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ damage; },
/* harmony export */   R: function() { return /* binding */ damageInCut; }
/* harmony export */ });
/* harmony import */ var _changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3329);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);


function faultsOf(outline, section) {
    const goingOut = section ? (0,_changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__.damageIn)(outline, section) : [];
    return (0,_changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__.damageOf)(outline).map((damage) => {
        const { line, cause, fix } = damage;
        return { file: outline.file, line, cause, fix, stops: goingOut.includes(damage) };
    });
}
const damage = {
    name: 'damage',
    check: ({ notes }) => (notes ? faultsOf(notes.source.outline, notes.section) : []),
};
const damageInCut = {
    name: 'damage',
    check: ({ plan }) => plan.cuts.flatMap(({ pkg, outline, version }) => faultsOf(outline, (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.matchingSections)(outline, version, pkg.name)[0])),
};


/***/ }),

/***/ 8701:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ emptyNotes; },
/* harmony export */   c: function() { return /* binding */ emptyNotesInCut; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9921);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2634);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1488);




function hasEntryAsHeading(outline, section) {
    const { start, end } = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.bodyOf)(outline, section);
    return (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__.headingsBetween)(outline, start, end).some(({ text }) => (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_1__.plainTitle)(text).split(' ').length > 4);
}
function faultsOf(outline, section, version) {
    if ((0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, section) || hasEntryAsHeading(outline, section))
        return [];
    const lack = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.notesOf)(outline, section) === '' ? 'are empty' : 'hold no entry, only headings or comments';
    const cause = `The notes of ${version} ${lack}.`;
    return [{ file: outline.file, line: section.heading.line + 1, cause, fix: 'Say what changed.' }];
}
const emptyNotes = {
    name: 'empty-notes',
    check: ({ notes, version, takesPending }) => notes && !takesPending ? faultsOf(notes.source.outline, notes.section, version) : [],
};
const emptyNotesInCut = {
    name: emptyNotes.name,
    check: ({ plan }) => plan.cuts.flatMap(({ pkg, outline, version, notes }) => {
        const [section] = notes.trim() === '' ? (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__.matchingSections)(outline, version, pkg.name) : [];
        return section ? faultsOf(outline, section, version) : [];
    }),
};


/***/ }),

/***/ 3049:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ unpushedBranch; }
/* harmony export */ });
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5350);


const unpushedBranch = {
    name: 'unpushed-branch',
    async check({ push }) {
        const { remote, branch } = push ?? {};
        if (!remote || !branch || (await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.remoteTip)(remote, branch)) || branch === (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.defaultBranch)(remote.root)))
            return [];
        const cause = `The tag would be pushed from the branch "${branch}", which origin does not have.`;
        return [{ cause, fix: 'Release from the branch that you merge into, or push this one first.' }];
    },
};


/***/ })

};
;