"use strict";
exports.id = 9327;
exports.ids = [9327,5619];
exports.modules = {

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


/***/ })

};
;