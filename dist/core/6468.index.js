"use strict";
exports.id = 6468;
exports.ids = [6468,5619,9327,4907];
exports.modules = {

/***/ 1469:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zv: function() { return /* binding */ readTagMessages; },
/* harmony export */   e5: function() { return /* binding */ fetchTagObject; },
/* harmony export */   k_: function() { return /* binding */ readTagMessage; }
/* harmony export */ });
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5350);

const SIGNATURE = /^-----BEGIN (?:(?:PGP|SSH) SIGNATURE|(?:PGP|SIGNED) MESSAGE)-----$[\s\S]*/m;
async function readTagMessage(root, refOrObject) {
    const text = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.tryGit)(root, ['cat-file', 'tag', refOrObject]);
    return text
        ?.replace(/^[\s\S]*?(?:\n\n|$)/, '')
        .replace(SIGNATURE, '')
        .trim();
}
async function readTagMessages(root) {
    const format = '--format=%(objecttype) %(refname:strip=2) %(contents)%00';
    const records = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.git)(root, ['for-each-ref', format, 'refs/tags'])).split('\0');
    const tags = records.flatMap((record) => (record.trimStart().startsWith('tag ') ? record.trimStart().slice(4) : []));
    return new Map(tags.map((tag) => [tag.split(' ', 1)[0] ?? '', tag.replace(/^\S+ /, '').replace(SIGNATURE, '').trim()]));
}
async function fetchTagObject({ root, env }, name, commit) {
    const ref = `refs/tags/${name}`;
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.gitList)(root, ['ls-remote', 'origin', ref, `${ref}^{}`], { env });
    if (!rows.includes(`${commit}\t${ref}^{}`))
        return undefined;
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--refmap='];
    await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.git)(root, ['fetch', ...flags, 'origin', ref], { env });
    return rows.find((row) => row.endsWith(`\t${ref}`))?.split('\t')[0];
}


/***/ }),

/***/ 2759:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: function() { return /* binding */ notesInTagMessage; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3936);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1970);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5166);
/* harmony import */ var _noise_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4639);




const SUMMARY = /\d\S*(?::| [-–—:]) \S/;
function isTitle(line, { version = '', names }) {
    if ((0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersionText */ .I)(line, names))
        return true;
    return line.includes(version) && line.split(/\s+/).length <= 5 && !SUMMARY.test(line) && !/^[-*+] /.test(line);
}
function notesInTagMessage(message, subject, commitMessage = '') {
    if (message === (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .splitMessage */ .kw)(commitMessage).subject)
        return undefined;
    const lines = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__.withoutControls)((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__.withUnixLineEnds)(message))
        .replace(/^Signed-off-by: .*/gim, '')
        .trim()
        .split('\n');
    const notes = lines.slice(isTitle(lines[0] ?? '', subject) ? 1 : 0);
    const saysMore = notes.some((line) => !(0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .saysNothing */ ._)(line) && !(0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersionText */ .I)(line, subject.names));
    return saysMore ? notes.join('\n').replace(/^\s*\n/, '') : undefined;
}


/***/ }),

/***/ 5619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSimple: function() { return /* binding */ renderSimple; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3936);
/* harmony import */ var _cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);
/* harmony import */ var _docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3996);
/* harmony import */ var _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(927);
/* harmony import */ var _docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2464);
/* harmony import */ var _effort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7899);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6932);







const LONGEST = 20_000;
const HEADING = /^#{1,6} (?=\S)/;
const BULLET = /^(?: {2})?[-*+] (?=\S)/;
const PLAIN_START = /^(?:[A-Za-z("'[]|\d+(?![\d.)])|\d+\.\d|`(?!`)|\*{1,2}\w)/;
const CODE = /(?<!`)`[^`]+`(?!`)/;
const LINK = /(?<!!)\[[^[\]`\\<&@^]+\]\(([\w./#?=%:~+,-]+)\)/;
const CODE_OR_LINK = new RegExp(`${CODE.source}|${LINK.source}`, 'g');
const SPECIAL = /[[\]`<\\@|$]/;
const CROWDED_ADDRESS = /(?<!\]\()(?:https?:\/\/|www\.)\S*[`[]/i;
function simpleText(text, options) {
    if (SPECIAL.test(text.replace(CODE_OR_LINK, '')) || CROWDED_ADDRESS.test(text))
        return undefined;
    let isDead = false;
    const linked = text.replace(CODE_OR_LINK, (whole, url) => {
        if (url === undefined)
            return whole;
        const page = (0,_docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__.pageAddress)(url, options);
        isDead ||= page === null;
        return `${whole.slice(0, -url.length - 1)}${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__.absoluteUrl)(page ?? url, false, options) ?? url})`;
    });
    return isDead ? undefined : linked;
}
function renderSimple(notes, options) {
    const { markup = 'markdown', keepLines } = options;
    if (markup !== 'markdown' || keepLines || notes.length > LONGEST || /[^\S \n]| $|\0/m.test(notes))
        return undefined;
    if (_docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__.BLOCK_SIGNS.test(notes) || _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__.INLINE_SIGNS.test(notes) || (0,_effort_js__WEBPACK_IMPORTED_MODULE_4__.obstacle)(notes))
        return undefined;
    const lines = [];
    let inParagraph = false;
    for (const line of notes.trimEnd().split('\n')) {
        const heading = HEADING.exec(line)?.[0];
        const mark = heading ?? BULLET.exec(line)?.[0];
        const continues = inParagraph && mark === undefined;
        const rest = line.slice(mark?.length ?? (continues ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__.indentOf)(line) : 0));
        const text = line === '' || heading || PLAIN_START.test(rest) ? simpleText(rest, options) : undefined;
        if (text === undefined)
            return undefined;
        lines.push(continues && text !== '' ? `${lines.pop()} ${text}` : (mark ?? '') + text);
        inParagraph = line !== '' && !heading;
    }
    const body = lines.join('\n');
    return body.length <= _cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT ? body : undefined;
}


/***/ }),

/***/ 6468:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   historyAsRelease: function() { return /* binding */ historyAsRelease; }
/* harmony export */ });
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _changelog_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3620);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1433);
/* harmony import */ var _repository_commits_tagged_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5343);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2405);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);
/* harmony import */ var _tag_notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9327);
/* harmony import */ var _unwritten_notes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4907);








function subsectionOf(text, name) {
    const outline = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.readOutline)(`# 1.0.0\n\n${text}`, { file: 'notes.md' });
    const [section] = outline.sections;
    return section ? (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_1__.selectedNotes)(outline, section, name) : '';
}
async function historyAsRelease(start, request, subsection, limit = _notes_cut_js__WEBPACK_IMPORTED_MODULE_2__.BODY_LIMIT) {
    const asked = request === undefined || request === 'latest' ? await (0,_tag_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .tagOfLatest */ .F)(start) : request;
    const owner = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__.resolveTag)(start, asked, true);
    const { tag } = await (0,_repository_commits_tagged_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .taggedCommit */ .yg)(owner, asked);
    const { render, origin } = await (0,_unwritten_notes_js__WEBPACK_IMPORTED_MODULE_7__.readHistory)(owner, { tag });
    start.report.info(`There are no written notes for ${tag}, so these come from ${origin}.`);
    const { version = tag } = owner;
    const notes = subsection ? subsectionOf(render(limit), subsection) : render(limit);
    return { version, title: tag, date: null, line: 0, prerelease: (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.isPrerelease)(version), yanked: false, notes };
}


/***/ }),

/***/ 1624:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: function() { return /* binding */ textRenderer; },
/* harmony export */   Kl: function() { return /* binding */ YANKED_NOTICE; },
/* harmony export */   xp: function() { return /* binding */ sectionRenderer; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1433);
/* harmony import */ var _notes_simple_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5619);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6652);
/* harmony import */ var _repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6183);
/* harmony import */ var _repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2330);






const YANKED_NOTICE = '**This release was yanked.**';
async function textRenderer(text, options) {
    const simple = (0,_notes_simple_js__WEBPACK_IMPORTED_MODULE_2__.renderSimple)(text, options);
    if (simple !== undefined)
        return (limit) => (simple.length <= limit ? simple : (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_1__.cutShort)(simple, { ...options, limit }));
    const { renderGitHub } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6412));
    const whole = renderGitHub(text, options);
    return (limit) => (whole.length <= limit ? whole : renderGitHub(text, { ...options, limit, warn: undefined }));
}
async function sectionRenderer({ source, section }, tag) {
    const text = await (0,_repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_4__.notesToPublish)(source, section);
    const render = await textRenderer(text, (0,_repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__.renderOptions)(source, section, (await (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_3__.addressOf)(source.pkg))?.url, tag));
    if (!(0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.isYanked)(section.heading.text) || /^.*\byanked\b/i.test(text))
        return render;
    return (limit) => `${YANKED_NOTICE}\n\n${render(limit - YANKED_NOTICE.length - 2)}`.trimEnd();
}


/***/ }),

/***/ 9327:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ tagOfLatest; },
/* harmony export */   h: function() { return /* binding */ notesOfTag; },
/* harmony export */   isMissingNotes: function() { return /* binding */ isMissingNotes; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8831);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6411);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2405);
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6408);
/* harmony import */ var _repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5264);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(908);
/* harmony import */ var _render_body_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1624);









function isMissingNotes(error, { changelog }) {
    const isNamed = changelog !== undefined && !changelog.includes('{');
    return error instanceof _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion || (error instanceof _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_2__.MissingChangelog && !isNamed);
}
async function tagOfLatest(pkg) {
    try {
        const source = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.mainNotesFile)(pkg);
        const { version } = (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.newestSection)(source.outline, pkg.name).label;
        return (0,_repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_6__.tagName)(pkg, version, await (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__.localVersionTags)(pkg), source.outline);
    }
    catch (error) {
        if (!isMissingNotes(error, pkg))
            throw error;
        const [newest] = (await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 7776))).releasesOnLine(pkg)).tags;
        if (!newest)
            throw error;
        return newest.name;
    }
}
function findSectionOf(pkg, tag) {
    if (/^(?:latest|unreleased)$/i.test(tag))
        throw new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion(`The tag "${tag}" names no version. Use a tag such as v1.2.0.`);
    return (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.findNotes)(pkg, tag, true);
}
function emptySection(notes, tag) {
    return {
        read: async () => ({ render: await (0,_render_body_js__WEBPACK_IMPORTED_MODULE_8__/* .sectionRenderer */ .xp)(notes, tag) }),
        keptNotice: `The section for ${tag} is empty, so the release keeps its text.`,
    };
}
async function inPlaceOfEmpty(owner, notes, request, options) {
    const { tag } = request;
    const why = `The section for ${tag} is empty.`;
    if (options.ifMissing === 'generate')
        return { generate: true };
    if (options.ifMissing === 'commits')
        return { standIn: (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(4907)]).then(__webpack_require__.bind(__webpack_require__, 4907))).fromHistory(owner, request, options, why) };
    const pending = options.ifMissing === 'unreleased' && (await (await __webpack_require__.e(/* import() */ 5328).then(__webpack_require__.bind(__webpack_require__, 5328))).pendingText(owner.pkg, tag));
    return pending || { standIn: emptySection(notes, tag), outgoing: notes };
}
async function reasonToSkipMoving(pkg, tag, options) {
    const fuller = await (await __webpack_require__.e(/* import() */ 3727).then(__webpack_require__.bind(__webpack_require__, 3727))).fullerTag(pkg, tag, options);
    return fuller && `The tag ${tag} has no notes of its own. It is a moving tag beside ${fuller}.`;
}
function skipped(tag, { version }, reason) {
    return { tag, version, reason: `${reason} Nothing is released.` };
}
async function reasonToSkip(pkg, tag, version, options) {
    if (options.ifMissing === 'skip')
        return `The changelog has no notes for ${tag}, and if-missing is "skip".`;
    if (version === undefined && options.skipUnversioned)
        return `The tag ${tag} has no version in it.`;
    return reasonToSkipMoving(pkg, tag, options);
}
async function inPlaceOfMissing(owner, missing, request, options) {
    const { pkg, version } = owner;
    const { tag } = request;
    const { ifMissing = 'auto' } = options;
    if (ifMissing === 'generate' || ifMissing === 'empty') {
        pkg.report.warn(`The changelog has no notes for ${tag}. Releasing anyway, as if-missing is "${ifMissing}".`);
        return { generate: ifMissing === 'generate' };
    }
    const pending = ifMissing === 'unreleased' && (await (await __webpack_require__.e(/* import() */ 5328).then(__webpack_require__.bind(__webpack_require__, 5328))).pendingText(pkg, tag));
    if (pending)
        return pending;
    const reason = await reasonToSkip(pkg, tag, version, options);
    if (reason)
        return skipped(tag, owner, reason);
    if (ifMissing === 'unreleased') {
        const nothing = `There is no section for "${tag}", and Unreleased is empty. Write the notes in one of them.`;
        throw missing instanceof _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion ? new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion(nothing, missing.place) : missing;
    }
    return { standIn: await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(4907)]).then(__webpack_require__.bind(__webpack_require__, 4907))).historyOrError(owner, missing, request, options) };
}
async function notesOfTag(start, request, options) {
    const { tag } = request;
    let owner = { pkg: request.pkg ?? start, version: (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_7__.parseTag)(tag)?.version, why: 'the run started there' };
    let notes;
    try {
        owner = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__.resolveTag)(owner.pkg, tag);
        notes = await findSectionOf(owner.pkg, tag);
    }
    catch (error) {
        if (!isMissingNotes(error, owner.pkg))
            throw error;
        const text = await inPlaceOfMissing(owner, error, request, options);
        return 'reason' in text ? text : { tag, owner, ...text };
    }
    const isShort = notes.section.label.version === `${owner.version}.0`;
    const moving = isShort && (await reasonToSkipMoving(owner.pkg, tag, options));
    if (moving)
        return skipped(tag, owner, moving);
    const text = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(notes.source.outline, notes.section)
        ? { outgoing: notes, render: await (0,_render_body_js__WEBPACK_IMPORTED_MODULE_8__/* .sectionRenderer */ .xp)(notes, tag) }
        : await inPlaceOfEmpty(owner, notes, request, options);
    return { tag, owner, notes, ...text };
}


/***/ }),

/***/ 4907:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fromHistory: function() { return /* binding */ fromHistory; },
  historyOrError: function() { return /* binding */ historyOrError; },
  readHistory: function() { return /* binding */ readHistory; }
});

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/history/commits/body.js
var body = __webpack_require__(9677);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/commits/commit-notes.js
var commit_notes = __webpack_require__(1664);
// EXTERNAL MODULE: ./.build/js/git/log.js
var log = __webpack_require__(698);
// EXTERNAL MODULE: ./.build/js/git/tag-object.js
var tag_object = __webpack_require__(1469);
// EXTERNAL MODULE: ./.build/js/history/commits/tag-message.js
var tag_message = __webpack_require__(2759);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/commits/tagged-commit.js
var tagged_commit = __webpack_require__(5343);
;// CONCATENATED MODULE: ./.build/js/repository/commits/tag-message.js






async function messageOf({ pkg: { root, repository }, tag, commit }) {
    const local = await (0,tag_object/* readTagMessage */.k_)(root, `refs/tags/${tag}`);
    if (local !== undefined)
        return local;
    const object = await (0,tags_all.askOrigin)(repository, (remote) => (0,tag_object/* fetchTagObject */.e5)(remote, tag, commit));
    return object && (0,tag_object/* readTagMessage */.k_)(root, object);
}
async function tagMessageNotes(owner, tag) {
    if (!(await (0,tags_all.tagCommits)(owner.pkg.repository)).has(tag))
        return undefined;
    const tagged = await (0,tagged_commit/* taggedCommit */.yg)(owner, tag);
    const message = await messageOf(tagged);
    const [commit] = message ? await (0,log/* readCommits */.F)(owner.pkg.root, { tips: [tagged.commit], most: 1 }) : [];
    const notes = message ? (0,tag_message/* notesInTagMessage */.s)(message, tagged.subject, commit?.message) : undefined;
    (0,debug.debug)('history', `${tag} has ${notes ? 'notes in its message' : 'no message that says more than the version'}.`);
    return notes;
}

// EXTERNAL MODULE: ./.build/js/repository/notes-sources/notes-source.js
var notes_source = __webpack_require__(4212);
// EXTERNAL MODULE: ./.build/js/publish/render-body.js
var render_body = __webpack_require__(1624);
// EXTERNAL MODULE: ./.build/js/git/blobs.js
var blobs = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/js/git/trees.js
var trees = __webpack_require__(8261);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/fragments/folder-names.js
var folder_names = __webpack_require__(3788);
// EXTERNAL MODULE: ./.build/js/fragments/layouts/index.js
var layouts = __webpack_require__(3309);
;// CONCATENATED MODULE: ./.build/js/publish/signs/texts.js
const NOTES_WORD = /change[-_ ]?(?:logs?|notes)|release[-_ ]?(?:notes?|history|log)|rel[-_]?notes|(?:version|revision|change|update)[-_ ]?history|(?:patch|update)[-_ ]?(?:notes|log)|更新(?:日志|日誌|记录|紀錄|履歴)|变更(?:日志|记录)|変更履歴|版本(?:历史|记录)|リリースノート|변경 ?(?:사항|이력|내역)|(?:история|список|журнал)[-_ ]изменений|(?:änderungs|aenderungs)(?:protokoll|historie)|versionshinweise|(?:registro|historial)[-_ ]de[-_ ](?:cambios|alterações)|(?:journal|historique)[-_ ]des[-_ ](?:modifications|changements|versions)/;
const VAGUE_WORD = /changes|history|news|releases?|versions|updates|what['’]?s[-_ ]?new|änderungen|cambios|novedades|nouveautés/;
const NUMBER = String.raw `(?:v?\d+\.\d+|v\d+\b|\d{4}[-/.年]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|[a-z]{3,9}\.? (?:\d\d?, )?(?:19|20)\d\d)`;
const RELEASE_LINE = new RegExp(String.raw `^[ \t]{0,4}(?:[-*+|][ \t]*)?[*_[(\x60]{0,3}(?:(?:version|release|ver\.?) )?${NUMBER}|^(?:[#=]{1,6} ?|<(?:h\d|dt|li|summary)[^>\n]{0,80}>)(?:\S{1,40} ){0,3}[*_[(\x60]{0,3}${NUMBER}`, 'gim');
function countReleaseLines(text) {
    return text.match(RELEASE_LINE)?.length ?? 0;
}
const ON_THE_FORGE = /\/(?:releases|commits|tags)\b|\b(?:github releases?|releases? (?:page|tab|section)|git log|commit (?:log|history))/i;
const LONGEST_POINTER = 600;
function isPointerToForge(text) {
    if (text.length > LONGEST_POINTER)
        return false;
    const hasEntries = /^\s*[-*+] (?!.*releases)/im.test(text) || countReleaseLines(text) > 0;
    return ON_THE_FORGE.test(text) && !hasEntries;
}
function mayHoldNotes(text) {
    return text.trim() !== '' && !isPointerToForge(text);
}

;// CONCATENATED MODULE: ./.build/js/publish/signs/files.js



const PROSE = /\.(?:md|mdx|markdown|mkd|rst|rest|txt|text|adoc|asciidoc|asc|org|rdoc|pod|textile|wiki|tex|texi|qmd|rmd|rd|html?)(?:\.in)?$|^[^.]+(?:\.[\d.x]+|\.[a-z]{2}[-_][A-Z]{2})?$/i;
const DOCUMENT = /\.(?:pdf|docx?|odt|rtf|gz)$/i;
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|html?)$/i;
const DATA = /\.(?:json|ya?ml|toml|xml|csv)$/i;
const NOTES_NAME = new RegExp(`(?:^|[-_. ])(?:${NOTES_WORD.source})(?:$|[-_. \\d])`, 'iu');
const ONLY_NOTES_NAME = new RegExp(`^(?:${NOTES_WORD.source})\\.[a-z]+$`, 'iu');
const VAGUE_NAME = new RegExp(`^(?:${VAGUE_WORD.source})(?:$|[-_.])`, 'iu');
const TOOLING = /templ|tmpl|config|generat|schema|^\./i;
const MIGRATIONS = /^(?:db|database|liquibase|migrations?|sql)$/i;
const SCRIPTS = /^(?:bin|scripts?|hack|tools|ci|workflows|actions)$/i;
const DOCS = /^(?:docs?|documentation|debian|\.github)$/i;
function isForPeople({ folders, name }) {
    return !TOOLING.test(name) && !folders.some((folder) => MIGRATIONS.test(folder));
}
const namedLikeNotes = (file) => {
    const { folders, name } = file;
    if (!NOTES_NAME.test(name) || !isForPeople(file))
        return false;
    if (DOCUMENT.test(name))
        return true;
    const isAmongScripts = folders.some((folder) => SCRIPTS.test(folder));
    if (DATA.test(name))
        return ONLY_NOTES_NAME.test(name) && !isAmongScripts && ((text) => /\d\.\d|\d{4}-\d\d/.test(text));
    if (!PROSE.test(name))
        return false;
    const isInUsualPlace = folders.length === 0 || /^[A-Z]/.test(name) || folders.every((folder) => DOCS.test(folder));
    return (text) => !text.startsWith('#!') && (isInUsualPlace ? mayHoldNotes(text) : countReleaseLines(text) > 0);
};
const vaguelyNamed = (file) => {
    const { folders, name } = file;
    if (!VAGUE_NAME.test(name) || !PROSE.test(name) || !isForPeople(file))
        return false;
    const isUsual = folders.length === 0 && /^(?:changes|history|news|what['’]?s[-_ ]?new)(?:\.[a-z]+)?$/i.test(name);
    const least = /^(?:changes|history|news|what)/i.test(name) || (folders.length === 0 && /^releases\b/i.test(name)) ? 1 : 2;
    return isUsual ? mayHoldNotes : (text) => countReleaseLines(text) >= least;
};
const pageOfVersion = ({ folders, name }) => {
    const isAmongNotes = folders.some((folder) => VAGUE_NAME.test(folder) || NOTES_NAME.test(folder) || /^notes$/i.test(folder));
    const isNumbered = (0,folder_names.releaseNamed)(name) !== undefined || (/\d+[._-]\d/.test(name) && /^(?:v\d|release)/i.test(name));
    return isNumbered && /\.[a-z]+$/i.test(name) && PROSE.test(name) && (isAmongNotes || VAGUE_NAME.test(name));
};
function isToolConfig(name) {
    return name.includes('.') && layouts.OTHER_TOOLS.some(({ hints }) => hints.test(name.toLowerCase()));
}
const FRAGMENT_NAME = /^(?:\d+|\+[\w-]+)\.[a-z]+(?:\.\d+)?(?:\.(?:md|rst|txt))?$|^\.(?:git)?keep$/;
const fragments = (file) => {
    const { folders, name } = file;
    if ([...folders, name].some((part) => folder_names.FRAGMENT_SIGN.test(part)) || isToolConfig(name))
        return true;
    const depth = folders.findIndex((folder) => folder_names.FRAGMENT_FOLDER.test(folder));
    if (depth < 0)
        return false;
    if (FRAGMENT_NAME.test(name) && !MEDIA.test(name) && !folders.some((folder) => MIGRATIONS.test(folder)))
        return true;
    if (!isForPeople(file))
        return false;
    const isNearRoot = folders.slice(0, depth).every((above) => DOCS.test(above));
    if (isNearRoot)
        return PROSE.test(name) || /\.(?:json|ya?ml|toml)$/i.test(name);
    return /change-?log|release|\.d$/i.test(folders[depth] ?? '') && /\.(?:md|mdx|rst|txt|adoc)$/i.test(name);
};

// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/publish/signs/manifests.js


const PLACES = [
    [/\.(?:cs|fs|vb)proj$|\.(?:props|targets)$/i, /<PackageReleaseNotes[^>]*>([\s\S]*?)<\/PackageReleaseNotes>/i],
    [/\.nuspec$|\.vsixmanifest$/i, /<releaseNotes>([\s\S]*?)<\/releaseNotes>/i],
    [/\.psd1$/i, /^[ \t]*ReleaseNotes\s*=\s*@?['"]\s*([^'"]*)/im],
    [/^Chart\.ya?ml$/, /^[ \t]*["']?artifacthub\.io\/changes["']?:(.*\n.*)/m],
    [/^artifacthub-pkg\.ya?ml$/, /^changes:(.*\n.*)/m],
    [
        /\.(?:metainfo|appdata)\.xml(?:\.in)*$/i,
        /<release\b[^>]*[^/]>\s*(?:<url[^>]*>[^<]*<\/url>\s*)?<description[^>]*>([\s\S]*?)<\/description>/,
    ],
    [/^plugin\.xml$/, /<change-notes>([\s\S]*?)<\/change-notes>/],
    [/^package\.xml$/, /<notes>([\s\S]*?)<\/notes>/],
    [/^addon\.xml$/, /<news>([\s\S]*?)<\/news>/],
    [/\.spec(?:\.in)?$/, /^%changelog\s+(\* .*)/m],
    [/^(?:package|manifest|plugin|app)\.json$/, /"(?:releaseNotes|release[-_]notes|whatsNew)"\s*:\s*"([^"]*)"/],
];
const NO_TEXT = /\$\([^\n]*\)|\$\w+\$|<!\[CDATA\[|\]\]>|^\s*(?:https?:\/\/\S+|[Ss]ee .{1,150})\s*$/g;
const notesInManifest = ({ name }) => {
    const [, notes] = PLACES.find(([pattern]) => pattern.test(name)) ?? [];
    if (!notes)
        return false;
    return (text) => mayHoldNotes((notes.exec((0,words.withoutComments)(text))?.[1] ?? '').replace(NO_TEXT, ''));
};
const TOOL_TABLE = /^\[(?:tool\.)?(?:towncrier|scriv)\]/m;
const fragmentTool = ({ name }) => /^(?:pyproject\.toml|setup\.cfg|tox\.ini)$/.test(name) && ((text) => TOOL_TABLE.test(text));

;// CONCATENATED MODULE: ./.build/js/publish/signs/readme.js

const DECORATION = String.raw `(?:<[^<>\n]{1,80}>|:\w{1,30}:|[^\p{L}\n<]){0,20}?`;
const NO_TITLE = /^(?:\s*(?:[-*+>] |\d+\. \[)| {4}|\t|\s*[a-z_-]+:$)/;
function titled(words) {
    return new RegExp(`^(?:=head\\d)?${DECORATION}(?:${words})${DECORATION}$`, 'iu');
}
const NOTES_TITLE = titled(`(?:${NOTES_WORD.source})(?: ?[/&(] ?[\\p{L} ]{1,30})?`);
const CHANGES_TITLE = titled("(?:recent |latest )?changes|what['’]?s new(?: in(?: version)? v?)?");
const LIKELY_TITLE = titled(`(?:\\S+ )?(?:${NOTES_WORD.source}|${VAGUE_WORD.source})(?: (?:for|of|in) \\S+)?`);
const LONGEST_TITLE = 120;
const LINES_READ = 60;
function sectionBelow(lines, index) {
    const depthOf = (line = '') => /^#+/.exec(line)?.[0].length ?? Infinity;
    const below = lines.slice(index + 1, index + 1 + LINES_READ);
    const ends = (line, at) => countReleaseLines(line) === 0 &&
        (line.startsWith('#')
            ? depthOf(line) <= depthOf(lines[index])
            : line !== '' && /^[-=~]{3,}$/.test(below[at + 1] ?? ''));
    const end = below.findIndex(ends);
    return below.slice(0, end < 0 ? undefined : end).join('\n');
}
function hasNotesSection(text) {
    const lines = text.split('\n').map((line) => line.trimEnd());
    return lines.some((line, index) => {
        if (line.length > LONGEST_TITLE || NO_TITLE.test(line))
            return false;
        if (![NOTES_TITLE, CHANGES_TITLE, LIKELY_TITLE].some((title) => title.test(line)))
            return false;
        const section = sectionBelow(lines, index);
        if (NOTES_TITLE.test(line))
            return !isPointerToForge(section);
        return countReleaseLines(section) > 0 || (CHANGES_TITLE.test(line) && /^\s*[-*+] /m.test(section));
    });
}
const readmeSection = ({ name }) => /^read_?me(?:$|[-_.])/i.test(name) && hasNotesSection;

;// CONCATENATED MODULE: ./.build/js/publish/signs/index.js






const SIGNS = [
    namedLikeNotes,
    vaguelyNamed,
    pageOfVersion,
    fragments,
    readmeSection,
    notesInManifest,
    fragmentTool,
];
const NOT_THE_PROJECT = /^(?:node_modules|bower_components|_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|Godeps|Pods|Carthage|\.?venv|site-packages|\.yarn|wwwroot|_*(?:tests?|fixtures?|snapshots?)_*|test[-_]?data|e2e|examples?|samples?|templates?|ISSUE_TEMPLATE)$/i;
const SUBMODULE = '160000';
const MOST_READ = 300;
function textOf(content) {
    const isUtf16 = content[0] === 0xff && content[1] === 0xfe;
    return (0,lines.withUnixLineEnds)(content.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\ufeff/, '')).replaceAll('\u00a0', ' ');
}
async function signOfNotes(root, commit) {
    const candidates = (await (0,trees.entriesOf)(root, commit)).flatMap(({ path, mode, blob }) => {
        const folders = path.split('/');
        const name = folders.pop() ?? '';
        if (mode === SUBMODULE || folders.some((folder) => NOT_THE_PROJECT.test(folder)))
            return [];
        const verdicts = SIGNS.map((sign) => sign({ folders, name })).filter(Boolean);
        return verdicts.length > 0 ? { path, blob, depth: folders.length, verdicts } : [];
    });
    candidates.sort((a, b) => a.depth - b.depth);
    const read = candidates.filter(({ verdicts }) => !verdicts.includes(true)).slice(0, MOST_READ);
    const contents = await (0,blobs.readBlobs)(root, read.map(({ blob }) => blob));
    const texts = new Map(read.map(({ path }, index) => [path, contents[index] && textOf(contents[index])]));
    return candidates.find(({ path, verdicts }) => {
        const text = texts.get(path);
        if (text === undefined)
            return texts.has(path) || verdicts.includes(true);
        return verdicts.some((verdict) => typeof verdict === 'function' && verdict(text));
    })?.path;
}

;// CONCATENATED MODULE: ./.build/js/publish/unwritten-notes.js











const WAY_OUT = 'To release it with notes from its commits, set "if-missing: commits" (--if-missing commits).';
async function readHistory(owner, { tag, commit }, elsewhere = false) {
    const message = await tagMessageNotes(owner, tag);
    if (message !== undefined) {
        const render = await (0,render_body/* textRenderer */.FO)(message, { repositoryUrl: (await (0,address.addressOf)(owner.pkg))?.url, ref: tag });
        return { render, origin: "the tag's message" };
    }
    const notes = await (0,commit_notes/* commitNotes */.DP)(owner, tag, commit);
    return {
        render: (limit) => (0,body/* renderCommitNotes */.j)(notes, { limit, spellsLinks: elsewhere }),
        origin: notes.previous ? `the commits since ${notes.previous}` : 'the commits so far',
    };
}
function fromHistory(owner, request, { repository }, why, advice = '') {
    const read = async () => {
        const isElsewhere = repository !== undefined && repository !== (await (0,address.addressOf)(owner.pkg))?.slug;
        const { render, origin } = await readHistory(owner, request, isElsewhere);
        return { render, notice: `The notes come from ${origin}. ${why} ${advice}`.trim() };
    };
    let text;
    return {
        read: () => {
            text ??= read();
            return text;
        },
        keptNotice: `The release keeps the text that it has. ${why} ${advice}`.trim(),
    };
}
function withAdvice(missing, advice) {
    return new lookup.MissingVersion(`${missing.reason} ${advice}`, missing.place);
}
async function requireNoNotesKept(owner, missing, request) {
    const { pkg } = owner;
    if ((0,notes_source.isToldWhere)(pkg) || pkg.fragments || pkg.layout)
        throw withAdvice(missing, WAY_OUT);
    const { commit } = await (0,tagged_commit/* taggedCommit */.yg)(owner, request.tag, request.commit).catch((error) => {
        if (!(error instanceof errors.TidingsError))
            throw error;
        throw withAdvice(missing, missing instanceof lookup.MissingVersion ? WAY_OUT : error.reason);
    });
    const sign = await signOfNotes(pkg.root, commit);
    (0,debug.debug)('model', sign ? `${sign} shows that notes are kept.` : `No file at ${request.tag} shows that notes are kept.`);
    if (sign === undefined)
        return;
    const isNamedAlready = sign === missing.place.file;
    throw withAdvice(missing, isNamedAlready ? WAY_OUT : `${sign} shows that this repository keeps written notes. ${WAY_OUT}`);
}
async function historyOrError(owner, missing, request, options) {
    const { pkg, version } = owner;
    const { ifMissing = 'auto' } = options;
    if (version === undefined)
        throw withAdvice(missing, 'The tag has no version in it, so it gets no notes from commits.');
    if (!pkg.hasGit && !(missing instanceof lookup.MissingVersion))
        throw missing;
    if (ifMissing === 'fail')
        throw withAdvice(missing, WAY_OUT);
    if (ifMissing === 'commits')
        return fromHistory(owner, request, options, `There is no section for ${version}, and if-missing is "commits".`);
    await requireNoNotesKept(owner, missing, request);
    const why = `This repository keeps no notes: Tidings looked in all files of ${request.tag} for a changelog (CHANGELOG, CHANGES, HISTORY, NEWS), a page for each version, fragments, and notes in a README or a manifest.`;
    const advice = `To write your own, add a CHANGELOG.md with a heading such as "## ${version}", or let "tidings init --import" make one from your earlier releases.`;
    return fromHistory(owner, request, options, why, advice);
}


/***/ })

};
;