"use strict";
exports.id = 9674;
exports.ids = [9674,6933];
exports.modules = {

/***/ 4802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ setPendingEdit; },
/* harmony export */   q: function() { return /* binding */ addSectionEdits; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3936);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _footer_links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1124);
/* harmony import */ var _insert_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5682);
/* harmony import */ var _new_title_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8498);







function isPlaceholder({ label, heading }) {
    return label.kind !== 'pending' || /next release|\bTB[AD]\b/i.test(heading.text);
}
function bodyEdit(outline, section, lines, style) {
    const { end } = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.pendingBody)(outline, section);
    const touches = lines.length > 0 && !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__.isBlank)(outline.lines[end]);
    return { start: section.heading.last + 1, end, lines: [...(0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)([], lines, style), ...(touches ? [''] : [])] };
}
function emptyingEdits(outline, pending, style, { version, tag }) {
    const moved = (line) => (0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.withComparisonsMoved)(outline, line, version, tag);
    if ((0,_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, pending))
        return [bodyEdit(outline, pending, (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.partLines)((0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.readParts)(outline, pending).template, style).map(moved), style)];
    const { start, end } = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.pendingBody)(outline, pending);
    return outline.lines
        .slice(start, end)
        .flatMap((line, index) => moved(line) === line ? [] : { start: start + index, end: start + index + 1, lines: [moved(line)] });
}
function addSectionEdits(outline, style, addition) {
    const { version, tag, notes, byDate } = addition;
    const pending = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    const linked = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).length === 0 && pending?.heading.text.startsWith('[') && style.title.startsWith('{');
    const title = (0,_new_title_js__WEBPACK_IMPORTED_MODULE_5__.newTitle)(outline, addition, linked ? style.title.replace('{version}', '[{version}]') : style.title);
    const block = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)(style.heading(title), notes, style);
    const anchors = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.anchorsFor)(outline, version);
    if (pending && isPlaceholder(pending)) {
        const keepsAnchor = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.topOf)(outline, pending) < pending.heading.first;
        const replacement = {
            start: pending.heading.first,
            end: (0,_body_js__WEBPACK_IMPORTED_MODULE_0__.bodyOf)(outline, pending).end,
            lines: keepsAnchor ? block : [...anchors, ...block],
        };
        return [replacement, ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.footerLinkEdits)(outline, version, tag, false)];
    }
    const emptied = pending ? emptyingEdits(outline, pending, style, addition) : [];
    const insertion = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.sectionEdit)(outline, version, [...anchors, ...block], byDate);
    return [
        ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.pendingHeadingEdits)(outline, version, tag),
        ...emptied,
        insertion,
        ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.footerLinkEdits)(outline, version, tag, true),
    ];
}
function setPendingEdit(outline, style, notes) {
    const pending = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    if (pending)
        return bodyEdit(outline, pending, notes, style);
    const sample = outline.sections[0]?.heading.text ?? style.title;
    const title = outline.markup.name === 'markdown' && sample.startsWith('[') ? '[Unreleased]' : 'Unreleased';
    return (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.pendingEdit)(outline, (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)(style.heading(title), notes, style));
}


/***/ }),

/***/ 9674:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   merge: function() { return /* binding */ merge; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_add_section_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4802);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8974);
/* harmony import */ var _cut_pending_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7827);
/* harmony import */ var _cut_pending_notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5034);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7084);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6933);








async function merge(options = {}) {
    const pkg = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_7__.openForChanges)(options);
    const pending = { ...(await (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_4__/* .loadPending */ .u6)(pkg)), commits: [] };
    const { scheme, fragments, changelog, style } = pending;
    (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_4__/* .requireOwnCutting */ .Ul)(pending);
    if (!scheme || fragments.changes.length === 0)
        return { fragments: [], changes: [] };
    if (scheme.store && !options.keep) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__.TidingsError(`The ${scheme.layout} layout keeps its fragments as the record of each release. Pass --keep, or use "tidings prepare".`);
    }
    (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_3__.requireEditable)(changelog);
    const section = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(changelog.outline);
    const unreleased = section ? (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.readParts)(changelog.outline, section).whole : [];
    const edited = await (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_3__.editChangelog)(pkg, changelog, [
        (0,_changelog_edit_add_section_js__WEBPACK_IMPORTED_MODULE_0__/* .setPendingEdit */ .M)(changelog.outline, style, (0,_cut_pending_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .pendingNotes */ .L)({ ...pending, unreleased })),
    ]);
    const retired = options.keep ? { writes: [] } : (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_4__/* .retireFragments */ .LS)(scheme, { ...fragments, version: '' });
    return {
        fragments: fragments.files,
        changes: await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_7__.carryOut)(pkg, { ...retired, writes: [edited, ...retired.writes], tidyBelow: scheme.folder }),
    };
}


/***/ }),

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

/***/ 7827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: function() { return /* binding */ isEmpty; },
/* harmony export */   LS: function() { return /* binding */ retireFragments; },
/* harmony export */   Ul: function() { return /* binding */ requireOwnCutting; },
/* harmony export */   cp: function() { return /* binding */ pendingWith; },
/* harmony export */   h7: function() { return /* binding */ lacksChangelogAndFragments; },
/* harmony export */   lc: function() { return /* binding */ pendingOf; },
/* harmony export */   u6: function() { return /* binding */ loadPending; },
/* harmony export */   y5: function() { return /* binding */ withStoredSections; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6946);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(843);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1525);
/* harmony import */ var _fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5525);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4284);
/* harmony import */ var _repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7982);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);
/* harmony import */ var _repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(741);
/* harmony import */ var _edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8974);













async function inMarkupOf({ outline }, changes, { report }) {
    const { name, extensions } = outline.markup;
    const isForeign = ({ file, markup }) => markup !== name && !extensions.some((extension) => file.endsWith(`.${extension}`));
    if ((name !== 'rst' && name !== 'asciidoc') || !changes.some(isForeign))
        return changes;
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 9677).then(__webpack_require__.bind(__webpack_require__, 2058));
    return changes.map((change) => isForeign(change)
        ? { ...change, text: fromMarkdown(change.text, name, (message) => report.warn(message, change)) }
        : change);
}
function unreleasedParts(outline) {
    const [first = [], ...others] = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSections)(outline).map((section) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.writtenParts)(outline, section));
    return others.reduce((merged, parts) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.mergeParts)(merged, parts, () => undefined), first);
}
async function pendingWith(pkg, scheme, fragments, given) {
    const file = given ?? (await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.findChangelogFile)(pkg, scheme?.changelog));
    const found = file ?? (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.newChangelog)(pkg, scheme?.changelog);
    const outline = await (0,_repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__.withUnfinishedReopened)(pkg, found.outline);
    const changelog = { ...found, outline };
    const { last, versions } = await (given ? (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.readReleases)(pkg, given.outline) : (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.releasesOf)(pkg));
    return {
        pkg,
        scheme,
        fragments,
        entries: await inMarkupOf(changelog, fragments.changes, pkg),
        commits: [],
        changelog,
        hasChangelog: file !== undefined,
        style: (0,_changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__.styleOf)(outline, scheme?.look?.habits),
        unreleased: unreleasedParts(outline),
        last: last?.value,
        released: versions,
    };
}
function lacksChangelogAndFragments({ hasChangelog, scheme }) {
    return !hasChangelog && !scheme;
}
const pendingOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_12__.remembered)(async (pkg) => {
    const { 'from-commits': fromCommits, 'cut-with': cutWith, credit } = pkg.settings;
    const scheme = await (fromCommits && !cutWith ? _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOrDefault : _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(pkg);
    const fragments = scheme ? await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.readPending)(pkg.root, scheme) : (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.noFragments)();
    for (const problem of (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(fragments.problems))
        pkg.report.warn(problem.message, problem);
    const written = await pendingWith(pkg, scheme, fragments);
    if (!fromCommits && !credit)
        return written;
    const pending = await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(7726)]).then(__webpack_require__.bind(__webpack_require__, 7726))).withHistory(written);
    return { ...pending, commits: await inMarkupOf(pending.changelog, pending.commits, pkg) };
});
async function loadPending(pkg) {
    const pending = await pendingOf(pkg);
    if (lacksChangelogAndFragments(pending))
        throw (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.missingChangelog)(pkg);
    return pending;
}
function retireFragments(scheme, cut) {
    if (scheme?.cutting.by === 'tag')
        return { writes: [] };
    const retire = scheme?.cutting.by === 'tidings' ? scheme.cutting.retire : undefined;
    return retire?.(cut) ?? { writes: [], removals: cut.files };
}
function isEmpty({ fragments, commits, unreleased }) {
    return fragments.changes.length === 0 && commits.length === 0 && unreleased.length === 0;
}
function requireOwnCutting({ scheme }) {
    const command = (0,_fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__.cutCommandOf)(scheme);
    if (!scheme || !command)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`This project uses ${scheme.layout}, so cut the release with "${command}". Tidings then publishes it from the changelog. To have "tidings prepare" run the tool, set "cut-with" in tidings.toml.`);
}
async function withStoredSections(pending) {
    const { pkg, scheme, changelog, hasChangelog } = pending;
    if (hasChangelog || !scheme?.store || scheme.cutting.by === 'tag')
        return pending;
    const { sections, problems } = await (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.readStored)(pkg, scheme);
    (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(problems);
    const text = (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.buildChangelog)(scheme, sections.filter(({ name }) => name !== scheme.store?.upcoming), {});
    if (sections.length === 0)
        return pending;
    const { fragments, entries, commits } = pending;
    return { ...(await pendingWith(pkg, scheme, fragments, (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.changelogOf)(changelog.path, text))), entries, commits };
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


/***/ })

};
;