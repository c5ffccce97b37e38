"use strict";
exports.id = 7726;
exports.ids = [7726];
exports.modules = {

/***/ 3295:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ categoryFor; },
  h: function() { return /* binding */ entriesFromCommits; }
});

// EXTERNAL MODULE: ./.build/js/files/paths.js
var files_paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/message-category.js
var message_category = __webpack_require__(2699);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/history/commits/changes.js + 1 modules
var changes = __webpack_require__(5691);
// EXTERNAL MODULE: ./.build/js/history/commits/origins.js
var origins = __webpack_require__(6962);
// EXTERNAL MODULE: ./.build/js/history/commits/entries.js + 1 modules
var entries = __webpack_require__(6025);
// EXTERNAL MODULE: ./.build/js/history/commits/message.js
var message = __webpack_require__(5166);
// EXTERNAL MODULE: ./.build/js/history/commits/reverts.js
var reverts = __webpack_require__(8402);
;// CONCATENATED MODULE: ./.build/js/history/commits/releasable.js



function conventionalIn(change) {
    if (change.type !== undefined || !change.parts)
        return [change];
    return (0,reverts/* withoutReverted */.a)(change.parts)
        .flatMap(conventionalIn)
        .map((part) => ({ ...part, pull: change.pull ?? part.pull }));
}
function releasableChanges(changes, bringsEntry) {
    const unitOf = (change) => (change.within ?? change).pull ?? change.within ?? change;
    const described = new Set(changes.filter(({ commits }) => commits.some(bringsEntry)).map(unitOf));
    const undescribed = (0,reverts/* withoutReverted */.a)(changes).filter((change) => !described.has(unitOf(change)));
    const numbered = undescribed.map((change) => ({ ...change, pull: change.pull ?? change.within?.pull }));
    return (0,entries/* withoutRepeats */.j)(numbered.flatMap(conventionalIn).filter(message/* isReleasable */.bq));
}

// EXTERNAL MODULE: ./.build/js/history/commits/render.js
var render = __webpack_require__(1885);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
;// CONCATENATED MODULE: ./.build/js/cut/from-commits.js









const USUAL_CATEGORIES = (0,categories.categoriesNamed)(categories.DEFAULT_NAMES);
const undescribedIn = (0,remember.remembered)(({ changes, edits, places }) => {
    const withText = new Set(edits.filter(origins/* addsText */.OZ).map(({ commit }) => commit));
    const isFragment = (path) => places.some(({ scheme }) => scheme && (0,read.identify)(scheme, path));
    const bringsEntry = ({ id, files }) => withText.has(id) || files.some(({ path, status }) => status === 'A' && isFragment(path));
    return releasableChanges(changes, bringsEntry);
});
function touches({ places }, base, change) {
    const inner = places.filter((place) => place.base !== base && (0,files_paths.partsBelow)(base, place.base));
    const isOwn = (path) => (0,files_paths.partsBelow)(base, path) !== undefined && !inner.some((place) => (0,files_paths.partsBelow)(place.base, path));
    const paths = (0,changes/* pathsOf */.w)(change);
    return paths.length === 0 ? base === '' : paths.some(isOwn);
}
function categoryFor({ scheme }, change) {
    const category = (0,message_category/* categoryForMessage */.$)(scheme?.categories ?? [], change) ?? (0,message_category/* categoryForMessage */.$)(USUAL_CATEGORIES, change);
    return category && change.kind === 'other' ? { ...category, bump: 'patch' } : category;
}
function entriesFromCommits(place, history) {
    return undescribedIn(history).flatMap((origin) => {
        const category = touches(history, place.base, origin) ? categoryFor(place, origin) : undefined;
        const file = `commit ${origin.commit.id.slice(0, 7)}`;
        return category ? { origin, entry: { file, line: 1, category, text: (0,render/* entryText */.u0)(origin) } } : [];
    });
}


/***/ }),

/***/ 7726:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withHistory: function() { return /* binding */ withHistory; }
});

// EXTERNAL MODULE: ./.build/js/changelog/markups/markdown.js
var markdown = __webpack_require__(6543);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/history/commits/origins.js
var commits_origins = __webpack_require__(6962);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/git/ancestors.js
var ancestors = __webpack_require__(6682);
// EXTERNAL MODULE: ./.build/js/git/log.js
var git_log = __webpack_require__(698);
;// CONCATENATED MODULE: ./.build/js/git/line-edits.js

const PATCH = ['--patch', '--unified=0', '--text', '--no-ext-diff', '--no-textconv', '--no-renames', '--root'];
function hunksIn(patch) {
    return patch
        .split(/^@@ .*\n/m)
        .slice(1)
        .map((hunk) => {
        const lines = hunk.split('\n');
        const marked = (mark) => lines.flatMap((line) => (line[0] === mark ? line.slice(1).trimEnd().split('\r') : []));
        return { removed: marked('-'), added: marked('+') };
    });
}
async function readLineEdits(root, range, paths) {
    if (paths.length === 0)
        return [];
    const flags = [...PATCH, '--no-prefix', '--full-history', '--no-follow', '--reverse', '--format=%x00%H'];
    return (await (0,git_log/* logOf */.G)(root, range, flags, paths))
        .split('\0')
        .slice(1)
        .flatMap((text) => {
        const [commit = '', ...patches] = text.split(/\n+diff --git /);
        return patches.flatMap((patch) => {
            const path = paths.find((name) => patch.startsWith(`${name} ${name}\n`));
            return path ? { commit, path, hunks: hunksIn(patch) } : [];
        });
    });
}

// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/repository/packages/names.js
var names = __webpack_require__(6752);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var tags_line = __webpack_require__(7776);
// EXTERNAL MODULE: ./.build/js/repository/commits/commit-notes.js
var commit_notes = __webpack_require__(1664);
// EXTERNAL MODULE: ./.build/js/repository/commits/tagged-commit.js
var tagged_commit = __webpack_require__(5343);
;// CONCATENATED MODULE: ./.build/js/repository/commits/since-release.js














const MOST_WITHOUT_TAG = 20_000;
const MOST_LATE_COMMITS = 200;
const headOf = (0,remember.remembered)(({ root }) => (0,run.commitOf)(root, 'HEAD'));
const plannedFrom = (0,remember.remembered)(async ({ root }, release) => {
    const log = await (0,git_log/* logOf */.G)(root, { tips: [release], most: MOST_LATE_COMMITS }, ['-z', '--format=%H %T %P%n%B']);
    const commits = log.split('\0').map((text) => {
        const [id, tree, , merged] = (text.split('\n', 1)[0] ?? '').split(' ');
        return { id, tree, merged, builtOn: /^Tidings-Built-On: (\w+)\r?$/m.exec(text)?.[1] };
    });
    const builtOn = commits[0]?.builtOn ?? commits.find(({ id }) => id === commits[0]?.merged)?.builtOn;
    return (builtOn && commits.find(({ tree }) => tree?.startsWith(builtOn))?.id) || release;
});
async function requireWholeHistory({ repository, root }, head) {
    if (!(await (0,tags_all.isShallowClone)(repository)))
        return;
    await (0,tags_line.fetchAncestors)(repository, head, MOST_WITHOUT_TAG);
    if ((await (0,ancestors.readAncestors)(root, head, MOST_WITHOUT_TAG)).ends.length > 0)
        throw (0,commit_notes/* tooShallow */.Z7)('the commits to release');
}
async function fetchOtherLine(pkg, { commit }) {
    if (!(await (0,tagged_commit/* fetchedCommit */.vm)(pkg.repository, commit)))
        return false;
    if (await (0,tags_all.isShallowClone)(pkg.repository))
        await (0,tags_line.releasesOnLine)(pkg, commit, (tags) => tags.find((tag) => tag.commit !== commit));
    return true;
}
async function commitThatAdded(pkg, range, outline, section) {
    const { file = '', lines } = outline;
    const withoutDate = (line = '') => line.replace(/\d{4}-\d\d-\d\d/, '').trim();
    const isHeading = (line) => withoutDate(line) === withoutDate(lines[section.heading.line]);
    const edits = await readLineEdits(pkg.root, range, [file]);
    const added = edits.find(({ hunks }) => hunks.some((hunk) => hunk.added.some(isHeading)));
    if (added)
        return [await plannedFrom(pkg.repository, added.commit)];
    const committed = await (0,run.tryGit)(pkg.root, ['cat-file', 'blob', `HEAD:${file}`]);
    return committed?.split(/[\r\n]/).some(isHeading) ? [] : range.tips;
}
function sectionsAbove(outline, last) {
    return (0,changelog_outline.releasedSections)(outline)
        .filter(({ label }) => !last || (0,compare.compareVersions)(label.version, last.version) > 0)
        .sort((a, b) => (0,compare.compareVersions)(b.label.version, a.label.version));
}
async function sinceLastRelease(pkg, changelog) {
    const head = await headOf(pkg.repository);
    if (!head)
        return undefined;
    const [tags, line] = await Promise.all([(0,tags_all.tagsOf)(pkg), (0,tags_line.releasesOnLine)(pkg)]);
    const [last] = line.tags;
    if (!last)
        await requireWholeHistory(pkg, head);
    else if (!line.isComplete)
        throw (0,commit_notes/* tooShallow */.Z7)(`the commits since ${last.name}`);
    const excluded = last ? [await plannedFrom(pkg.repository, last.commit)] : [];
    const tagOf = (0,versions_tags.tagsByVersion)(tags);
    const newer = sectionsAbove(changelog, last);
    const [elsewhere] = newer.flatMap(({ label }) => tags.filter((tag) => tag === tagOf(label.version)));
    if (elsewhere && (await fetchOtherLine(pkg, elsewhere)))
        excluded.push(elsewhere.commit);
    const untagged = newer.find(({ label }) => !tagOf(label.version));
    if (untagged)
        excluded.push(...(await commitThatAdded(pkg, { tips: [head], excluded }, changelog, untagged)));
    (0,debug.debug)('history', `The unreleased commits of ${(0,names.placeOf)(pkg)} follow ${excluded.join(' and ') || 'nothing'}.`);
    return { tips: [head], excluded };
}

// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
;// CONCATENATED MODULE: ./.build/js/github/commit-pulls.js
async function pullOfCommit({ octokit, repo, isGitea }, sha) {
    const route = `GET /repos/{owner}/{repo}/commits/{sha}/${isGitea ? 'pull' : 'pulls'}`;
    const { data } = await octokit.request(route, {
        ...repo,
        sha,
        request: { retries: 0 },
    });
    const [pull] = [data]
        .flat()
        .filter(({ merged_at }) => merged_at)
        .sort((a, b) => a.number - b.number);
    return pull && { number: pull.number, login: pull.user?.login };
}

// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/notes/markups/literal.js
var literal = __webpack_require__(3128);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/cut/credit.js










const MOST_REQUESTS = 50;
const NOREPLY = /^(?:\d+\+)?([a-z\d-]+(?:\[bot\])?)@users\.noreply\./i;
const lookUps = (0,remember.remembered)((_repository) => ({
    answers: new Map(),
    hasFailed: false,
}));
const credit_connection = (0,remember.remembered)((pkg) => (0,connection.connectTo)(pkg, pkg.options));
async function askGitHub(pkg, commit) {
    const state = lookUps(pkg.repository);
    const { answers } = state;
    if (!pkg.options.token || state.hasFailed || answers.has(commit) || answers.size >= MOST_REQUESTS)
        return answers.get(commit);
    answers.set(commit, undefined);
    try {
        answers.set(commit, await pullOfCommit(await credit_connection(pkg), commit));
    }
    catch (error) {
        if ((0,failures.hasStatus)(error, 404, 422))
            (0,debug.debug)('history', `No pull request is known for ${commit}.`);
        else if (!state.hasFailed)
            pkg.report.warn(`Credit comes from git alone, as GitHub did not answer. ${(0,errors.messageOf)(error)}`);
        state.hasFailed ||= !(0,failures.hasStatus)(error, 404, 422);
    }
    return answers.get(commit);
}
function mentions(text, pull) {
    return new RegExp(`(?:#|/pull/|/issues/|:(?:pr|issue):\`)${pull}(?!\\d)`).test(text);
}
async function pullCredit(pkg, markup, pull) {
    const url = (await (0,address.addressOf)(pkg))?.url;
    return `(${url ? markup.link(`#${pull}`, `${url}/pull/${pull}`) : `#${pull}`})`;
}
function authorCredit(text, { author }, login) {
    const name = login ? `@${login}` : (0,words.withoutControls)(author).trim();
    const isNamed = new RegExp(`(?<![\\p{L}\\d])${(0,words.escapeRegExp)(name)}(?![\\p{L}\\d-])`, 'iu').test(text);
    if (name === '' || name.endsWith('[bot]') || isNamed)
        return undefined;
    return `by ${login ? name : (0,literal/* literalText */.b)(name)}`;
}
async function credited(pkg, markup, text, origin) {
    const { credit = [] } = pkg.settings;
    const [wantsPull, wantsAuthor] = [credit.includes('pull-request'), credit.includes('author')];
    const known = NOREPLY.exec(origin.commit.email)?.[1];
    const isLacking = (wantsPull && !origin.pull) || (wantsAuthor && !known);
    const remote = isLacking ? await askGitHub(pkg, origin.commit.id) : undefined;
    const pull = origin.pull ?? remote?.number;
    const words = [
        wantsPull && pull && !mentions(text, pull) && (await pullCredit(pkg, markup, pull)),
        wantsAuthor && authorCredit(text, origin.commit, known ?? remote?.login),
    ].filter(Boolean);
    return words.length > 0 ? (0,entries.withSuffix)(text, words.join(' ')) : text;
}

// EXTERNAL MODULE: ./.build/js/cut/from-commits.js + 1 modules
var from_commits = __webpack_require__(3295);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/history/commits/changes.js + 1 modules
var changes = __webpack_require__(5691);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
;// CONCATENATED MODULE: ./.build/js/cut/history.js









const placesBelow = (0,remember.remembered)(async (top) => {
    const places = [];
    for (const pkg of await (0,list.packagesOf)(top)) {
        if (pkg !== top && !(await (0,roles.isReleased)(pkg)))
            continue;
        const scheme = await (0,data.unlessUserError)((0,layout.schemeOf)(pkg));
        const changelog = await (0,data.unlessUserError)((0,changelog_file.findChangelogFile)(pkg, scheme?.changelog));
        places.push({ base: pkg.base, scheme, changelog: changelog?.path });
    }
    return places;
});
const readHistory = (0,remember.remembered)(async (top, tip, ...excluded) => {
    const range = { tips: [tip], excluded };
    const places = await placesBelow(top);
    const changelogs = [...new Set(places.flatMap(({ changelog }) => changelog ?? []))];
    const [commits, edits] = await Promise.all([
        (0,git_log/* readCommits */.F)(top.root, range),
        readLineEdits(top.root, range, changelogs),
    ]);
    return { commits, changes: (0,changes/* changesIn */.N)(commits), edits, places };
});
function historyOf(pkg, { tips: [tip = ''], excluded = [] }) {
    return readHistory(pkg.parent ?? pkg, tip, ...excluded);
}

;// CONCATENATED MODULE: ./.build/js/cut/with-history.js











async function commitEntries({ pkg, scheme }, history) {
    const isLinked = pkg.settings.credit?.includes('pull-request');
    const entries = [];
    for (const { entry, origin } of (0,from_commits/* entriesFromCommits */.h)({ base: pkg.base, scheme }, history)) {
        const { pull, commits, commit } = origin;
        const numbered = pull && !isLinked ? `${entry.text} (#${pull})` : entry.text;
        const text = await credited(pkg, markdown.markdown, numbered, { commit: commits[0] ?? commit, pull });
        entries.push({ ...entry, text });
    }
    return entries;
}
function originsIn({ changes }) {
    return new Map(changes.flatMap(({ commits, pull, within }) => commits.map((commit) => [commit.id, { commit, pull: within?.pull ?? pull }])));
}
async function creditedPart(part, credit) {
    const lines = [];
    for (const item of (0,parts.itemsOf)(part.lines)) {
        const [first = ''] = item;
        const end = item.findIndex((line, index) => index > 0 && /^\s*(?:$|[-*+#] |\d+[.)] |```|~~~|#)/.test(line));
        const paragraph = item.slice(0, end < 0 ? undefined : end);
        const text = (0,entries.hasBullet)(first) ? await credit(paragraph.join('\n'), first.trimEnd()) : paragraph.join('\n');
        lines.push(...text.split('\n'), ...item.slice(paragraph.length));
    }
    return { ...part, lines };
}
async function withCredit(pending, history) {
    const { pkg, changelog } = pending;
    const origins = originsIn(history);
    const credit = async (text, commit) => {
        const origin = origins.get(commit);
        return origin ? credited(pkg, changelog.outline.markup, text, origin) : text;
    };
    const files = (0,commits_origins/* fileOrigins */.o4)(history.commits);
    const lines = (0,commits_origins/* lineOrigins */.cS)(history.edits.filter(({ path }) => path === changelog.path));
    const [entries, unreleased] = [[], []];
    for (const entry of pending.entries)
        entries.push({ ...entry, text: await credit(entry.text, files.get(entry.file)) });
    for (const part of pending.unreleased)
        unreleased.push(await creditedPart(part, (text, line) => credit(text, lines.get(line))));
    return { ...pending, entries, unreleased };
}
async function readableHistory({ pkg, changelog }) {
    try {
        (0,run.requireGit)(pkg);
        const range = await sinceLastRelease(pkg, changelog.outline);
        return range && (await historyOf(pkg, range));
    }
    catch (error) {
        if (pkg.settings['from-commits'] || !(error instanceof errors.TidingsError))
            throw error;
        pkg.report.warn(`The entries get no credit. ${error.message}`);
        return undefined;
    }
}
async function withHistory(pending) {
    const { pkg, scheme, entries, unreleased } = pending;
    const { 'from-commits': fromCommits, credit = [], 'cut-with': cutWith } = pkg.settings;
    const wantsCredit = credit.length > 0 && entries.length + unreleased.length > 0;
    const isCutByTidings = !cutWith && (scheme?.cutting.by ?? 'tidings') === 'tidings';
    if (scheme && scheme.cutting.by !== 'tidings' && (fromCommits || wantsCredit))
        pkg.report.warn(`"from-commits" and "credit" have no effect with ${scheme.layout}, whose releases Tidings does not write.`, { file: pkg.settingsFile });
    const history = isCutByTidings && (fromCommits || wantsCredit) ? await readableHistory(pending) : undefined;
    if (!history)
        return { ...pending, commits: [] };
    const commits = fromCommits && (await (0,roles.isReleased)(pkg)) ? await commitEntries(pending, history) : [];
    return { ...(wantsCredit ? await withCredit(pending, history) : pending), commits };
}


/***/ }),

/***/ 2699:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ categoryForMessage; }
/* harmony export */ });
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2462);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2925);


function wantedFor({ kind, type }) {
    if (kind === 'breaking')
        return ['breaking', 'major'];
    if (kind === 'added')
        return ['added', 'feature', 'minor'];
    if (kind === 'fixed')
        return ['fixed', 'patch'];
    return type === 'perf' ? ['performance', 'perf', 'changed', 'patch'] : [];
}
function categoryForMessage(categories, message) {
    const ofKind = (kind) => categories.find(({ name, title }) => ((0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__.changeKind)(name) ?? (0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__.changeKind)(title)) === kind);
    return wantedFor(message).flatMap((name) => (0,_categories_js__WEBPACK_IMPORTED_MODULE_0__.findCategory)(categories, name) ?? ofKind(name) ?? [])[0];
}


/***/ }),

/***/ 6962:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OZ: function() { return /* binding */ addsText; },
/* harmony export */   cS: function() { return /* binding */ lineOrigins; },
/* harmony export */   o4: function() { return /* binding */ fileOrigins; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


function fileOrigins(commits) {
    const origins = new Map();
    for (const { id, files } of commits.toReversed()) {
        const removed = files.flatMap(({ path, status }) => (status === 'D' ? path : []));
        const byName = new Map(removed.map((path) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path), origins.get(path) ?? '']));
        for (const { path, status } of files)
            if (status === 'A')
                origins.set(path, byName.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) ?? id);
    }
    return origins;
}
const MOST_REWORDED = 50;
function lineOrigins(edits) {
    const origins = new Map();
    for (const { commit, hunks } of edits) {
        const moved = new Set(hunks.flatMap(({ removed }) => removed));
        for (const { removed, added } of hunks) {
            const replaced = removed.length > MOST_REWORDED ? [] : removed;
            for (const line of added) {
                const before = moved.has(line) ? line : replaced.find((old) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.areSimilar)(old, line));
                origins.set(line, before === undefined ? commit : (origins.get(before) ?? ''));
            }
        }
    }
    return origins;
}
function addsText(edit) {
    return [...lineOrigins([edit])].some(([line, commit]) => commit !== '' && /^(?![#=]|\[.*\]: ).*\p{L}/u.test(line));
}


/***/ })

};
;