"use strict";
exports.id = 1664;
exports.ids = [1664];
exports.modules = {

/***/ 698:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ readCommits; },
/* harmony export */   G: function() { return /* binding */ logOf; }
/* harmony export */ });
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5350);

const PLAIN_OUTPUT = ['--no-show-signature', '--no-color', '--no-notes', '--no-relative', '--encoding=UTF-8'];
const FILES = ['--name-status', '--no-renames', '--root', '--ignore-submodules=none'];
const FORMAT = '--format=%x00%H %P%x00%aN%x00%aE%x00%B';
function commitsIn(log) {
    const fields = log.split('\0');
    const commits = [];
    for (let at = 1; at + 3 < fields.length; at++) {
        const [ids = '', author = '', email = '', message = ''] = fields.slice(at, at + 4);
        const [id = '', ...parents] = ids.trim().split(' ');
        const files = [];
        for (at += 4; fields[at]?.trim(); at += 2)
            files.push({ status: fields[at]?.trim() ?? '', path: fields[at + 1] ?? '' });
        commits.push({ id, parents, author, email, message, files });
    }
    return commits;
}
function logOf(root, { tips, excluded = [], most }, flags, paths = []) {
    const input = [...tips, ...excluded.map((commit) => `^${commit}`), ''].join('\n');
    const limit = most === undefined ? [] : [`--max-count=${most}`];
    const args = ['-c', 'core.quotePath=false', 'log', '--date-order', ...limit, ...PLAIN_OUTPUT, ...flags];
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.git)(root, [...args, '--stdin', '--', ...paths], { input });
}
async function readCommits(root, range) {
    return commitsIn(await logOf(root, range, ['-z', ...FILES, FORMAT]));
}


/***/ }),

/***/ 9677:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ renderCommitNotes; },
/* harmony export */   u: function() { return /* binding */ weightiest; }
/* harmony export */ });
/* harmony import */ var _notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3128);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8098);
/* harmony import */ var _render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1885);




function weightiest(entries, count) {
    const ranked = entries.toReversed().sort((a, b) => _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.indexOf(a.kind) - _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.indexOf(b.kind));
    const kept = new Set(ranked.slice(0, count));
    return entries.filter((entry) => kept.has(entry));
}
function inAddress(tag) {
    return encodeURIComponent(tag).replace(/%2F/g, '/').replace(/%40/g, '@').replace(/\(/g, '%28').replace(/\)/g, '%29');
}
function fullChangelog({ tag, previous, url }) {
    const tags = previous ? [previous, tag] : [tag];
    const address = `${url}/${previous ? 'compare' : 'commits'}/${tags.map(inAddress).join('...')}`;
    return url && `**Full changelog:** [${(0,_notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .b)(tags.join('...'))}](${address})`;
}
function remark({ entries, previous, isCutShort }, shown) {
    if (isCutShort)
        return '_This is the first release. Not all of its changes are listed._';
    if (shown < entries.length)
        return `_And ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.plural)(entries.length - shown, 'more change')}._`;
    if (entries.length > 0)
        return undefined;
    return previous ? `No changes to list since ${(0,_notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .b)(previous)}.` : 'The first release.';
}
function renderCommitNotes(notes, options = {}) {
    const { limit = Infinity, spellsLinks, unfolded } = options;
    const style = { linkTo: spellsLinks ? notes.url : undefined, unfolded };
    for (let entries = notes.entries;;) {
        const blocks = [(0,_render_js__WEBPACK_IMPORTED_MODULE_3__/* .renderEntries */ .nU)(entries, style), remark(notes, entries.length), fullChangelog(notes)];
        const body = blocks.filter(Boolean).join('\n\n');
        if (body.length <= limit || entries.length === 0)
            return body.slice(0, Math.max(0, limit));
        entries = weightiest(entries, Math.floor((entries.length * Math.max(0, limit) * 0.99) / body.length));
    }
}


/***/ }),

/***/ 5691:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: function() { return /* binding */ changesIn; },
  w: function() { return /* binding */ pathsOf; }
});

// EXTERNAL MODULE: ./.build/js/history/commits/message.js
var commits_message = __webpack_require__(5166);
;// CONCATENATED MODULE: ./.build/js/history/commits/merges.js

const PULL_REQUESTS = [
    /^Merge pull request #(?<pull>\d+) (?:from [^/\s]+\/?(?<branch>\S*)|in \S+ from (?<source>\S+))/,
    /^Merge pull request '(?<title>.*)' \(#(?<pull>\d+)\) from (?:\S+:)?(?<branch>\S+) into /,
    /^Merged in (?<branch>\S+) \(pull request #(?<pull>\d+)\)/,
    /^Merged PR \d+: (?<title>.*)/,
    /^Merge pull request \d+ from (?<branch>\S+) into /,
    /^(?:Auto|Rollup) merge of #(?<pull>\d+) - [^:\s]+:(?<branch>[^,\s]+)/,
    /^Merge (?:PR |pull request )?#(?<pull>\d+)(?:: (?<title>.*))?$/,
];
const GIT_SUBJECT = /^Merged? (?:(?:remote[- ]tracking |remote )?(?:branch(?:es)?|tag|commit) ['"]?(?<branch>[^'"\s]+)|(?:from |with )?(?<source>\S+)(?: (?:in)?to \S+)?$)/i;
function generatedMerge(message) {
    if (!/^(?:auto |rollup )?merge/i.test(message))
        return undefined;
    const { subject, body } = (0,commits_message/* splitMessage */.kw)(message);
    for (const shape of PULL_REQUESTS) {
        const found = shape.exec(subject)?.groups;
        if (!found)
            continue;
        const { pull, title, source, branch = source } = found;
        const text = title === undefined ? body.replace(/^\d+: (.*) r=.*/, '$1') : `${title}\n\n${body}`;
        return { message: text, pull: pull ? Number(pull) : undefined, branch };
    }
    const { source, branch = source } = GIT_SUBJECT.exec(subject)?.groups ?? {};
    if (branch === undefined)
        return undefined;
    const mergeRequest = /^See merge request \S*!\d+$/m;
    return { message: mergeRequest.test(body) ? body.replace(mergeRequest, '') : '', branch };
}
function isMainBranch(branch = '') {
    return /^(?:origin\/|upstream\/)?(?:main|master|trunk)$/i.test(branch);
}
function isLongLived(branch = '') {
    return /^(?:origin\/|upstream\/)?(?:main|master|trunk|dev|devel|develop|development|next|staging|stage|beta|canary|nightly|stable|prod|production|(?:releases?|rc)(?:[-/_].*)?|v?\d+(?:\.[\dx]+)*)$/i.test(branch);
}
function isBranchName(title, branch = '') {
    const words = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    if (isLongLived(title) || /^(?:feat|feature|fix|bugfix|hotfix|release|chore)\//i.test(title))
        return true;
    return `${words(title)}` === `${words(branch)}` && (words(title).length < 3 || /^\S+\/|^\S+$/.test(title));
}

// EXTERNAL MODULE: ./.build/js/history/commits/noise.js
var noise = __webpack_require__(4639);
;// CONCATENATED MODULE: ./.build/js/history/commits/changes.js



function changeOf(commit, message, commits, pull) {
    const parsed = (0,commits_message/* parseMessage */.vY)(message);
    return { ...parsed, pull: pull ?? parsed.pull, commit, message, commits };
}
function withBreaking(whole, parts) {
    return parts.some(({ kind }) => kind === 'breaking') ? { ...whole, kind: 'breaking' } : whole;
}
function hasTitle({ text }, branch) {
    return !(0,noise/* saysNothing */._)(text) && !isBranchName(text, branch) && !(0,noise/* isVersionText */.I)(text) && !generatedMerge(text);
}
function withWholeTitle(whole, parts) {
    const start = whole.text.endsWith('…') ? whole.text.slice(0, -1) : undefined;
    return { ...whole, text: (start && parts.find(({ text }) => text.startsWith(start))?.text) || whole.text, parts };
}
function gathersWork(branch, parts) {
    if (!isLongLived(branch))
        return parts.filter(({ pull, commit }) => pull && commit.parents.length > 1).length > 1;
    return parts.some(({ pull, within }) => pull ?? within?.pull) || (parts.length > 1 && !isMainBranch(branch));
}
function changesOfMerge(commit, parts) {
    if (parts.length === 0)
        return [];
    const { message = commit.message, pull, branch } = generatedMerge(commit.message) ?? {};
    const commits = [...new Set(parts.flatMap((part) => part.commits))];
    const whole = withWholeTitle(changeOf(commit, message, commits, pull), parts);
    const isBest = whole.text !== '' && !isLongLived(whole.text) && parts.every(({ text }) => (0,noise/* saysNothing */._)(text));
    if (!isBest && gathersWork(branch, parts))
        return parts;
    if (isBest || hasTitle(whole, branch))
        return [withBreaking(whole, parts)];
    if (parts.length === 1 && whole.pull)
        return parts.map((part) => ({ ...part, commit, pull: part.pull ?? whole.pull }));
    const isOneTopic = !isLongLived(branch) && parts.every((part) => part.pull === undefined);
    return isOneTopic ? parts.map((part) => ({ ...part, within: whole })) : parts;
}
function isPlainPull({ message }) {
    const merge = generatedMerge(message);
    return merge?.message === '' && merge.pull === undefined && isLongLived(merge.branch);
}
function openedSquash(whole) {
    const { commit, message, pull } = whole;
    const subjects = pull && !/^#|\]\(/m.test(message) ? message.match(/(?<=\n\r?\n\* ).+/g) : null;
    if (!subjects || hasTitle(whole))
        return [whole];
    const parts = subjects.flatMap((subject) => (generatedMerge(subject) ? [] : changeOf(commit, subject, [commit])));
    return parts.every(({ text }) => (0,noise/* saysNothing */._)(text)) ? [whole] : parts.map((part) => ({ ...part, within: whole }));
}
function changesOfCommit(commit) {
    const isCopiedMerge = /^Merged? (?:branch '|remote-tracking|tag '|pull request|PR \d)/.test(commit.message);
    const { message = commit.message, pull } = (isCopiedMerge && generatedMerge(commit.message)) || {};
    return openedSquash(changeOf(commit, message, [commit], pull));
}
function changesIn(commits) {
    const unread = new Map(commits.map((commit) => [commit.id, commit]));
    const changes = [];
    const steps = [];
    const add = (made) => {
        for (const change of made)
            changes.push(change);
    };
    const read = (commit) => {
        const [start, merged] = [changes.length, commit.parents.slice(1)];
        if (merged.length === 0)
            add(changesOfCommit(commit));
        else if (!isPlainPull(commit))
            steps.push(() => add(changesOfMerge(commit, changes.splice(start))));
        for (const tip of merged.toReversed())
            steps.push(() => follow(tip));
    };
    const follow = (tip) => {
        for (let commit = unread.get(tip); commit; commit = unread.get(commit.parents[0] ?? '')) {
            unread.delete(commit.id);
            steps.push(read.bind(undefined, commit));
        }
    };
    follow(commits[0]?.id ?? '');
    while (steps.length > 0)
        steps.pop()?.();
    return changes;
}
function pathsOf({ commits }) {
    return commits.flatMap(({ files }) => files.map(({ path }) => path));
}


/***/ }),

/***/ 6025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: function() { return /* binding */ entriesOf; },
  j: function() { return /* binding */ withoutRepeats; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var manifests = __webpack_require__(5998);
// EXTERNAL MODULE: ./.build/js/history/commits/changes.js + 1 modules
var commits_changes = __webpack_require__(5691);
// EXTERNAL MODULE: ./.build/js/history/commits/kinds.js
var kinds = __webpack_require__(8098);
// EXTERNAL MODULE: ./.build/js/history/commits/noise.js
var noise = __webpack_require__(4639);
;// CONCATENATED MODULE: ./.build/js/history/commits/maintenance.js


const CI_FILE = /^\.(?:github|gitea|forgejo|gitlab|circleci|ci|buildkite|woodpecker|husky|devcontainer|vscode|idea)\/|(?:^|\/)(?:\.(?:travis|gitlab-ci|drone|cirrus|pre-commit-config|readthedocs|golangci)\.ya?ml|\.?(?:appveyor|codecov|azure-pipelines)\.ya?ml|\.git(?:ignore|attributes)|\.editorconfig|Jenkinsfile|renovate\.json5?)$/;
const TEST_FILE = /(?:^|\/)(?:tests?|__tests__|spec|testdata|e2e|__snapshots__)\/|(?:^|\/)test_[^/]+$|[._-](?:test|spec)\.\w+$/i;
const DOCS_FILE = /(?:^|\/)(?:docs?|documentation)\/|\.(?:md|rst|adoc)$|(?:^|\/)(?:readme|licen[cs]e|copying|authors|contributors|citation)(?:\.(?:txt|cff))?$/i;
function isSupportFile(path) {
    return CI_FILE.test(path) || TEST_FILE.test(path) || DOCS_FILE.test(path);
}
const UPDATE_BOT = /^(?:dependabot|renovate|greenkeeper|snyk|pyup|depfu|scala.steward|pre-commit-ci|imgbot|allcontributors)/i;
const ANY_BOT = /\[bot\]|[- ]bot$|^github.actions?$/i;
const UPDATE = /^(?:auto\w*[- ])?(?:update|upgrade|bump|sync|regenerate)/i;
function isBotUpdate({ commits: [first], text }) {
    const author = first?.author ?? '';
    return UPDATE_BOT.test(author) || (ANY_BOT.test(author) && UPDATE.test(text));
}
const SUPPORT_SCOPE = /^(?:ci|tests?|docs?|readme|deps(?:-dev)?|lint|chore)$/i;
const UPKEEP = [
    /^(?:update|upgrade|bump)\w* (?:all |the |dev |go |npm )*(?:dep(?:s|endenc(?:y|ies))|lock ?files?)\b/i,
    /^bump(?:ed)? \S+ (?:from \S+ )?to v?\d/i,
    /^(?:add|fix|update|improve)\w* (?:(?:the|more|some|missing|failing|flaky|broken|unit) )*(?:tests?|ci|lint(?:er|ing)?|readme|typos?)(?:$|\.| (?:for|in|to|on|errors?|warnings?|issues?)\b)/i,
];
function isMaintenance(change, paths = (0,commits_changes/* pathsOf */.w)(change)) {
    const { kind, scope, text } = change;
    if (kind === 'maintenance' || isBotUpdate(change))
        return true;
    if (kind === 'breaking')
        return false;
    if (paths.length > 0 && paths.every(isSupportFile))
        return true;
    return scope ? SUPPORT_SCOPE.test(scope) : (0,noise/* saysNothing */._)(text) || UPKEEP.some((words) => words.test(text));
}

// EXTERNAL MODULE: ./.build/js/history/commits/message.js
var message = __webpack_require__(5166);
// EXTERNAL MODULE: ./.build/js/history/commits/reverts.js
var reverts = __webpack_require__(8402);
;// CONCATENATED MODULE: ./.build/js/history/commits/entries.js








const VERSION_FILE = /version|changelog|[.-]lock\b/i;
function isVersionCommit(change, { version, names }) {
    const { text, type, scope } = change;
    if ((0,noise/* isVersionText */.I)(text, names))
        return true;
    if (version === undefined || !text.includes(version))
        return false;
    const holdsVersion = (path) => (0,manifests.isManifestName)(external_node_path_.posix.basename(path)) || VERSION_FILE.test(path);
    return type === 'release' || scope === 'release' || (change.kind !== 'fixed' && (0,commits_changes/* pathsOf */.w)(change).every(holdsVersion));
}
function withoutVersionPrefix(change, { names }) {
    const [, prefix = '', rest] = /^(.{0,60}?\d)(?::| [-–—]) (.+)/.exec(change.text) ?? [];
    if (!rest || !(0,noise/* isVersionText */.I)(prefix, names))
        return change;
    const { text, kind } = (0,message/* parseMessage */.vY)(rest);
    return { ...change, text, kind: change.kind === 'other' ? kind : change.kind };
}
function withoutRepeats(entries) {
    const weight = ({ kind, pull }) => kinds/* KINDS */.GW.indexOf(kind) * 2 + (pull ? 0 : 1);
    const kept = new Map();
    for (const entry of entries) {
        const key = `${entry.scope ?? ''} ${entry.text.toLowerCase().replace(/[.!]+$/, '')}`;
        const known = kept.get(key);
        if (!known || weight(entry) < weight(known))
            kept.set(key, entry);
    }
    return [...kept.values()];
}
function entriesOf(commits, subject = {}) {
    const { owns } = subject;
    const changes = (0,reverts/* withoutReverted */.a)((0,commits_changes/* changesIn */.N)(commits)).map((change) => withoutVersionPrefix(change, subject));
    const entries = changes.flatMap((change) => {
        const { kind, scope, text, pull, commit } = change;
        const paths = owns ? (0,commits_changes/* pathsOf */.w)(change).filter(owns) : (0,commits_changes/* pathsOf */.w)(change);
        if ((owns && paths.length === 0) || text === '' || /^(?:fixup|squash|amend)! /i.test(text))
            return [];
        if (isVersionCommit(change, subject))
            return [];
        return [{ kind: isMaintenance(change, paths) ? 'maintenance' : kind, scope, text, pull, commit: commit.id }];
    });
    return withoutRepeats(entries);
}


/***/ }),

/***/ 8098:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: function() { return /* binding */ KINDS; },
/* harmony export */   Mf: function() { return /* binding */ kindOfFirstWord; },
/* harmony export */   OF: function() { return /* binding */ kindOfType; },
/* harmony export */   So: function() { return /* binding */ kindOfEmoji; },
/* harmony export */   l0: function() { return /* binding */ usualType; }
/* harmony export */ });
const KINDS = ['breaking', 'added', 'fixed', 'other', 'maintenance'];
function byWord(words) {
    return new Map(KINDS.flatMap((kind) => words[kind]?.split(' ').map((word) => [word, kind]) ?? []));
}
const SPELLINGS = new Map(Object.entries({ feature: 'feat', bugfix: 'fix', hotfix: 'fix', performance: 'perf', doc: 'docs', tests: 'test' }));
const TYPES = byWord({
    breaking: 'breaking',
    added: 'feat enh add',
    fixed: 'fix bug',
    other: 'perf revert update change improvement',
    maintenance: 'chore ci build docs test style refactor deps release maint mnt tst lint cleanup',
});
function usualType(word) {
    const type = word.toLowerCase();
    return SPELLINGS.get(type) ?? type;
}
function kindOfType(word) {
    return TYPES.get(usualType(word));
}
const EMOJI = byWord({
    breaking: '💥 :boom:',
    added: '✨ :sparkles:',
    fixed: '🐛 :bug: 🚑 :ambulance: 🩹 :adhesive_bandage:',
    maintenance: '📝 :memo: ✅ :white_check_mark: 💚 :green_heart: 👷 :construction_worker: ⬆ :arrow_up: ♻ :recycle: 🎨 :art: 🚨 :rotating_light: 🔖 :bookmark:',
});
function kindOfEmoji(emoji) {
    return EMOJI.get(emoji.replace('\ufe0f', ''));
}
const FIRST_WORDS = [
    ['breaking', /^breaking(?: changes?)?[:!]/i],
    [
        'fixed',
        /^(?:(?:bug ?|hot)?fix(?:e[sd]|ing)?|correct(?:s|ed)?|resolve[sd]? (?:#|issue|bug)|repair(?:s|ed)?)(?![\p{L}-])/iu,
    ],
    ['added', /^(?:add(?:s|ed|ing)?|implement(?:s|ed)?|introduce[sd]?|support|feat(?:ure)?|new)(?![\p{L}-])/iu],
    ['maintenance', /^(?:refactor(?:s|ed|ing)?|clean(?:ed)? ?up|tidy|lint(?:ing)?|reformat(?:ted)?)(?![\p{L}-])/iu],
];
const TRANSLATED = [
    ['fixed', /^(?:修复|修復|修正|исправ|виправ|corrig|correç|arregl|behebe|naprawi)|(?:修正(?:した)?|수정)[.。]?$/iu],
    [
        'added',
        /^(?:新增|添加|增加|добав|додан|ajout|añad|agreg|adicion|aggiun)|(?:追加(?:した)?|추가|hinzugefügt)[.。]?$/iu,
    ],
];
function kindOfFirstWord(text) {
    return [...FIRST_WORDS, ...TRANSLATED].find(([, word]) => word.test(text))?.[0] ?? 'other';
}


/***/ }),

/***/ 5166:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bq: function() { return /* binding */ isReleasable; },
/* harmony export */   kw: function() { return /* binding */ splitMessage; },
/* harmony export */   vY: function() { return /* binding */ parseMessage; }
/* harmony export */ });
/* harmony import */ var conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5690);
/* harmony import */ var conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8098);



const LONGEST_TEXT = 400;
const LONGEST_BODY = 20_000;
const parser = new conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__.CommitParser({
    headerPattern: /^(\p{L}+) ?(?:\(([^()]*)\))?(!)? ?[:：]\s*(\S.*)$/u,
    headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
    notesPattern: () => /^(BREAKING[ -]CHANGES?):\s*(.*)/,
    issuePrefixes: undefined,
    referenceActions: undefined,
    fieldPattern: undefined,
    revertPattern: undefined,
});
const TRAILER = /^(?:[\w-]+-by|change-id|refs?|closes|fixes|resolves)\b:? /i;
const CI_ORDER = /\[(?:(?:skip|no)[ -](?:ci|actions)|(?:ci|actions)[ -]skip)\]/gi;
const TEXT_DIRECTION = /[\u202a-\u202e\u2066-\u2069\ufeff]/g;
const PULL_NUMBER = / ?\(#(\d{1,9})\)\.?$/;
const EMOJI = /^(?::[a-z_]+:|\p{Extended_Pictographic}(?:\p{Extended_Pictographic}|\u200d|\ufe0f)*) ?/u;
const BRACKETED_TYPE = /^[[【(](\p{L}[\p{L} ]*)[\]】)] ?[:：-]? ?(\S.*)$/u;
function oneLine(text) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.withoutControls)(text.slice(0, LONGEST_BODY)).replace(TEXT_DIRECTION, '').replace(/\s+/g, ' ').trim();
}
function shortened(text) {
    if (text.length <= LONGEST_TEXT)
        return text;
    const gap = text.lastIndexOf(' ', LONGEST_TEXT);
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.withoutControls)(text.slice(0, gap > LONGEST_TEXT / 2 ? gap : LONGEST_TEXT))}…`;
}
function splitMessage(message) {
    const [first = '', ...rest] = message
        .slice(0, LONGEST_BODY)
        .trim()
        .split(/\r\n?|\n/);
    const continues = (line = '') => /^\p{Ll}+[ .,]|^\p{Ll}+$/u.test(line) && !TRAILER.test(line);
    const isWrapped = first.length >= 50 && !/[.!?)]$/.test(first) && continues(rest[0]);
    const joined = isWrapped ? `${first} ${rest.shift()}` : first;
    const remainder = rest.find(Boolean)?.match(/^…(.+)/)?.[1];
    const subject = remainder ? joined.replace(/…(?=(?: \(#\d+\))?$)/, () => remainder) : joined;
    return { subject: oneLine(subject.replace(CI_ORDER, '')), body: rest.join('\n').trim() };
}
function asSentence(text) {
    return /^(?:(?:pre|re|de|un|non|auto)-)?\p{Ll}+(?:,? |$)/u.test(text) ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.capitalise)(text) : text;
}
function withAdvice(text, footer) {
    const lines = (footer.trim().split(/\n\s*\n/)[0] ?? '').split('\n');
    const advice = asSentence(oneLine(lines.filter((line) => !TRAILER.test(line)).join(' ')));
    if (advice.toLowerCase().startsWith(text.toLowerCase()))
        return advice;
    return advice === '' ? text : `${text.replace(/[.:]$/, '')}. ${advice}`;
}
function labelIn(title) {
    const header = /[:：]/.test(title) ? parser.parse(title) : {};
    const { type, scope, mark, subject } = header;
    const kind = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfType */ .OF)(type ?? '');
    if (type && subject && (kind || mark))
        return { kind: mark ? 'breaking' : kind, type: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .usualType */ .l0)(type), scope: scope?.trim() || undefined, text: subject };
    const [, word = '', text = ''] = BRACKETED_TYPE.exec(title) ?? [];
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfType */ .OF)(word) ? { kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfType */ .OF)(word), text } : { text: title };
}
function parseMessage(message) {
    const { subject, body } = splitMessage(message);
    const pull = PULL_NUMBER.exec(subject)?.[1];
    const emoji = EMOJI.exec(subject)?.[0] ?? '';
    const label = labelIn(subject.slice(emoji.length).replace(PULL_NUMBER, ''));
    const text = asSentence(label.text.replace(EMOJI, '').replace(/^[-*•] /, ''));
    const footer = body.includes('BREAKING') ? parser.parse(`subject\n\n${body}`).notes[0] : undefined;
    const isBreaking = footer !== undefined && !/^(?:none|no|n\/a)\.?$/i.test(footer.text.trim().split('\n')[0] ?? '');
    return {
        ...label,
        kind: isBreaking ? 'breaking' : (label.kind ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfEmoji */ .So)(emoji.trim()) ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfFirstWord */ .Mf)(text)),
        text: shortened(isBreaking ? withAdvice(text, footer.text) : text),
        pull: pull ? Number(pull) : undefined,
    };
}
function isReleasable({ kind, type }) {
    return type !== undefined && (kind === 'breaking' || ['feat', 'fix', 'perf'].includes(type));
}


/***/ }),

/***/ 4639:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ isVersionText; },
/* harmony export */   _: function() { return /* binding */ saysNothing; }
/* harmony export */ });
function wordsOf(text) {
    return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
const FILLER = new Set(`wip work in progress tmp temp oops minor small little some more few various misc other another again final last quick
  fix fixes fixed fixing fixup bug bugs bugfix bugfixes typo typos update updates updated change changes changed tweak tweaks
  stuff things code file files commit save test tests testing try address addressed apply review comment comments feedback
  suggestion suggestions from pr merge conflict conflicts resolve add via upload no message to be committed initial init first a the and it up`.split(/\s+/));
function saysNothing(text) {
    return wordsOf(text).every((word) => FILLER.has(word));
}
const VERSION = /(?<![\p{L}\d.])v?\.?\d+(?:\.\d+)+(?:[-+.]?[a-z]+[.-]?\d*)*/giu;
const RELEASE_WORD = /^(?:versions?|ver|releases?|released|releasing|bump(?:s|ed|ing)?|publish(?:ed)?|snapshot)$/;
const AROUND_A_VERSION = new Set(`prepare prepared preparing prep preparation for to from the a of and as in new next up update updated updates updating upgrade set change
  changed increase increased increment incremented number numbers tag tagged cut patch minor major pre dev development iteration series cycle first initial
  package packages json app project plugin maven gradle changelog notes ready final start begin back post beta alpha rc candidate`.split(/\s+/));
function isVersionText(text, names = []) {
    if (!/\d\.\d|ver|releas|bump|publish|snapshot/i.test(text))
        return false;
    const rest = text.replace(VERSION, ' ');
    const known = new Set(names.flatMap(wordsOf));
    const words = wordsOf(rest).filter((word) => !known.has(word) && !/^v?\d+$/.test(word));
    const isAboutVersion = rest !== text || words.some((word) => RELEASE_WORD.test(word));
    return isAboutVersion && words.every((word) => RELEASE_WORD.test(word) || AROUND_A_VERSION.has(word));
}


/***/ }),

/***/ 1885:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nU: function() { return /* binding */ renderEntries; },
/* harmony export */   u0: function() { return /* binding */ entryText; }
/* harmony export */ });
/* unused harmony exports KIND_TITLES, pullLink */
/* harmony import */ var _notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3128);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8098);



const KIND_TITLES = {
    breaking: 'Breaking',
    added: 'Added',
    fixed: 'Fixed',
    other: 'Other changes',
    maintenance: 'Maintenance',
};
function entryText({ scope, text }, linkTo) {
    const link = linkTo === undefined ? undefined : (issue) => `${linkTo}/issues/${issue}`;
    return `${scope ? `**${(0,_notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .b)(scope)}:** ` : ''}${(0,_notes_markups_literal_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .b)(text, link)}`;
}
function pullLink(pull, linkTo) {
    return linkTo ? `[#${pull}](${linkTo}/pull/${pull})` : `#${pull}`;
}
function reference({ pull, commit }, linkTo) {
    if (pull)
        return pullLink(pull, linkTo);
    return linkTo ? `[${commit.slice(0, 7)}](${linkTo}/commit/${commit})` : commit.slice(0, 7);
}
function renderEntries(entries, { linkTo, unfolded } = {}) {
    const groups = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)(entries, ({ kind }) => kind);
    const blocks = _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.flatMap((kind) => {
        const lines = groups.get(kind)?.map((entry) => `- ${entryText(entry, linkTo)} (${reference(entry, linkTo)})`);
        if (!lines)
            return [];
        return kind === 'maintenance' && groups.size > 1 && !unfolded
            ? `<details><summary>${KIND_TITLES[kind]} (${lines.length})</summary>\n\n${lines.join('\n')}\n\n</details>`
            : `### ${KIND_TITLES[kind]}\n\n${lines.join('\n')}`;
    });
    return blocks.join('\n\n');
}


/***/ }),

/***/ 8402:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ withoutReverted; }
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5166);

function namesOf({ commit, commits, pull, text }) {
    const ids = commits.length === 1 ? [commit, ...commits] : [commit];
    return [...ids.map(({ id }) => id.slice(0, 7)), ...(pull ? [`#${pull}`] : []), `"${text}"`];
}
function revertedBy({ message, text, type }) {
    if (type !== 'revert' && !/^(?:Revert|Reapply)/.test(text))
        return [];
    const id = /This reverts commit ([\da-f]{7})/.exec(message)?.[1];
    const pull = /^Reverts \S*(#\d+)/m.exec(message)?.[1];
    const title = /^(?:Revert )?"(.*)"$/.exec(text)?.[1] ?? (type === 'revert' ? text : undefined);
    return [id, pull, title && `"${(0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(title).text}"`].filter((name) => name !== undefined);
}
function withoutReverted(changes) {
    const earlier = new Map();
    const targets = new Map();
    for (const change of changes) {
        const [target] = revertedBy(change).flatMap((name) => earlier.get(name) ?? []);
        if (target)
            targets.set(change, target);
        for (const name of namesOf(change))
            earlier.set(name, change);
    }
    const gone = new Set();
    for (const [revert, target] of [...targets].reverse())
        if (!gone.has(revert))
            gone.add(revert).add(target);
    return changes.filter((change) => !gone.has(change));
}


/***/ }),

/***/ 3128:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ literalText; }
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6900);
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1800);


const REST_OF_ADDRESS = '(?:[^\\s<>`]*[^\\s<>`.,;:!?)\\]\'"])?';
const SPECIAL = new RegExp([
    '(?<code>(?<!`)`[^`]+`(?!`))',
    `(?<linked>(?<![a-z\\d])(?:[a-z\\d][\\w.+-]*)?(?:@(?=[\\w-])|://|www\\.)${REST_OF_ADDRESS})`,
    '(?<![\\w&/])#(?<issue>\\d+)\\b',
    '(?<harmless>(?<=[\\p{L}\\p{N}])_+(?=[\\p{L}\\p{N}]))',
    '[_*`~\\\\<[\\]]|&(?=#?\\w+;)|\\$(?=.*\\$)|(?<=\\$.*)\\$',
].join('|'), 'giu');
function literalText(text, issueUrl) {
    let [result, done, codeEnd] = ['', 0, -1];
    for (const { 0: found, index, groups = {} } of text.matchAll(SPECIAL)) {
        const { code, linked, issue, harmless } = groups;
        const span = code ?? (linked && (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__.codeSpan)(linked));
        result += text.slice(done, index) || (span && codeEnd === index ? ' ' : '');
        if (issue && issueUrl)
            result = `${result.replace(/!$/, '\\!')}[${found}](${issueUrl(issue)})`;
        else
            result += span ?? (issue || harmless ? found : `\\${found}`);
        done = index + found.length;
        if (span || found === '`')
            codeEnd = done;
    }
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__.escapeLineStart)(result + text.slice(done));
}


/***/ }),

/***/ 1664:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BX: function() { return /* binding */ FIRST_RELEASE; },
/* harmony export */   DP: function() { return /* binding */ commitNotes; },
/* harmony export */   RL: function() { return /* binding */ notesOfCommits; },
/* harmony export */   Z7: function() { return /* binding */ tooShallow; },
/* harmony export */   bT: function() { return /* binding */ countsFrom; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _git_ancestors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6682);
/* harmony import */ var _git_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(698);
/* harmony import */ var _history_commits_body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9677);
/* harmony import */ var _history_commits_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6025);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6652);
/* harmony import */ var _tags_all_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(119);
/* harmony import */ var _tags_line_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7776);
/* harmony import */ var _tagged_commit_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5343);











const FIRST_RELEASE = { commits: 1000, entries: 50 };
function tooShallow(wanted) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`This clone is shallow, and ${wanted} could not be fetched. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".`);
}
function countsFrom({ tag, commit, subject: { version = tag } }, earlier) {
    const order = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(earlier.version, version);
    const isEarlier = earlier.commit === commit ? order < 0 : order !== 0;
    return isEarlier && ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.isPrerelease)(version) || !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.isPrerelease)(earlier.version));
}
async function commitsOfFirstRelease({ pkg: { repository, root }, tag, commit }) {
    const most = FIRST_RELEASE.commits;
    if (await (0,_tags_all_js__WEBPACK_IMPORTED_MODULE_7__.isShallowClone)(repository)) {
        await (0,_tags_line_js__WEBPACK_IMPORTED_MODULE_8__.fetchAncestors)(repository, commit, most);
        const { parents, ends } = await (0,_git_ancestors_js__WEBPACK_IMPORTED_MODULE_1__.readAncestors)(root, commit, most);
        if (ends.length > 0 && parents.size < most)
            throw tooShallow(`the commits before ${tag}`);
    }
    return (0,_git_log_js__WEBPACK_IMPORTED_MODULE_2__/* .readCommits */ .F)(root, { tips: [commit], most });
}
function notesOfCommits({ tag, subject }, commits, previous, url) {
    const all = (0,_history_commits_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .M)(commits, subject);
    const entries = previous ? all : (0,_history_commits_body_js__WEBPACK_IMPORTED_MODULE_3__/* .weightiest */ .u)(all, FIRST_RELEASE.entries);
    const isCutShort = !previous && (entries.length < all.length || commits.length >= FIRST_RELEASE.commits);
    return { tag, previous, entries, isCutShort, url };
}
async function commitNotes(owner, request, target) {
    const tagged = await (0,_tagged_commit_js__WEBPACK_IMPORTED_MODULE_9__/* .taggedCommit */ .yg)(owner, request, target);
    const { pkg, tag, commit } = tagged;
    const lastOf = (tags) => tags.find((other) => countsFrom(tagged, other));
    const [line, address] = await Promise.all([(0,_tags_line_js__WEBPACK_IMPORTED_MODULE_8__.releasesOnLine)(pkg, commit, lastOf), (0,_address_js__WEBPACK_IMPORTED_MODULE_6__.addressOf)(owner.pkg)]);
    const previous = lastOf(line.tags);
    if (previous && !line.isComplete)
        throw tooShallow(`the commits since ${previous.name}`);
    const commits = previous
        ? await (0,_git_log_js__WEBPACK_IMPORTED_MODULE_2__/* .readCommits */ .F)(pkg.root, { tips: [commit], excluded: [previous.commit] })
        : await commitsOfFirstRelease(tagged);
    (0,_debug_js__WEBPACK_IMPORTED_MODULE_10__.debug)('history', `${tag} has ${commits.length} commits since ${previous?.name ?? 'the start'}.`);
    return notesOfCommits(tagged, commits, previous?.name, address?.url);
}


/***/ }),

/***/ 5343:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   et: function() { return /* binding */ subjectOf; },
/* harmony export */   vm: function() { return /* binding */ fetchedCommit; },
/* harmony export */   yg: function() { return /* binding */ taggedCommit; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4284);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(908);
/* harmony import */ var _packages_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6752);
/* harmony import */ var _tags_all_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(119);







function subjectOf(pkg, version) {
    const owns = pkg.base ? (path) => path.startsWith(`${pkg.base}/`) : undefined;
    return { version, names: (0,_packages_names_js__WEBPACK_IMPORTED_MODULE_4__.ownNames)(pkg), owns };
}
function lineOwner({ pkg, unknownName }) {
    return unknownName ? { ...pkg, name: unknownName, knownByNotes: true } : pkg;
}
const fetchedCommit = (0,_remember_js__WEBPACK_IMPORTED_MODULE_6__.remembered)(async (repository, revision) => {
    const held = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_2__.commitOf)(repository.root, revision);
    if (held || !/^[\da-f]{40,64}$/.test(revision))
        return held;
    await (0,_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.askOrigin)(repository, (remote) => (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_1__.fetchCommit)(remote, revision));
    return (0,_git_run_js__WEBPACK_IMPORTED_MODULE_2__.commitOf)(repository.root, revision);
});
async function taggedCommit(owner, request, target) {
    const pkg = lineOwner(owner);
    const { repository } = pkg;
    (0,_git_run_js__WEBPACK_IMPORTED_MODULE_2__.requireGit)(pkg);
    const commits = await (0,_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.tagCommits)(repository);
    const isVersion = !commits.has(request) && !target && (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.parseTag)(request)?.prefix === '';
    const tag = (isVersion && (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.tagsByVersion)(await (0,_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.tagsOf)(pkg))(request)?.name) || request;
    const wanted = commits.get(tag) ?? target;
    if (wanted === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`There is no tag "${request}" to read the commits of. Create or fetch it first.`);
    const commit = await fetchedCommit(repository, wanted);
    if (!commit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`The commit of ${tag} is not in this clone. Check it out, or fetch it.`);
    return { pkg, tag, commit, subject: subjectOf(pkg, owner.version) };
}


/***/ })

};
;