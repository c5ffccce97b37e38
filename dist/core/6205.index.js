"use strict";
exports.id = 6205;
exports.ids = [6205,6933];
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

/***/ 6205:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   update: function() { return /* binding */ update; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8498);
/* harmony import */ var _changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6946);
/* harmony import */ var _changelog_headings_dates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6593);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1488);
/* harmony import */ var _cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8974);
/* harmony import */ var _cut_next_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6490);
/* harmony import */ var _cut_plan_section_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3643);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7084);
/* harmony import */ var _repository_changing_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6933);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);










async function update(options) {
    const { date = '1', repeat } = options;
    const version = (0,_cut_next_version_js__WEBPACK_IMPORTED_MODULE_5__/* .requireVersion */ .eU)(options.version);
    if (repeat !== undefined && !/^[!-/:-@[-`{-~]$/.test(repeat))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__.TidingsError(`"${repeat}" cannot underline a heading. Give one mark, such as "-".`);
    if (/[\r\n]/.test(date))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__.TidingsError('The date goes in a heading. Keep it to one line.');
    const pkg = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_8__.openForChanges)(options);
    const file = await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.requireChangelogFile)(pkg);
    const { outline, path } = file;
    (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_4__.requireEditable)(file);
    (0,_cut_plan_section_js__WEBPACK_IMPORTED_MODULE_6__/* .requireUnlisted */ .kW)(outline, version);
    const heading = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__.pendingSection)(outline)?.heading;
    if (!heading)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__.TidingsError('There is no pending heading to stamp. Add "Unreleased" or "Next Release (TBD)".', {
            file: path,
        });
    const name = heading.text.startsWith('[') ? '[{version}]' : '{version}';
    const template = heading.last > heading.line ? `${name} ({date})` : `${name} - {date}`;
    const title = (0,_changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__.newTitle)(outline, { version, date: date === '1' ? (0,_changelog_headings_dates_js__WEBPACK_IMPORTED_MODULE_2__.today)() : date, alwaysDated: options.date !== undefined }, template);
    const edit = { start: heading.first, end: heading.last + 1, lines: (0,_changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_1__.headingLike)(outline, heading, title, repeat) };
    const changes = await (0,_repository_changing_js__WEBPACK_IMPORTED_MODULE_8__.carryOut)(pkg, { writes: [await (0,_cut_edit_changelog_js__WEBPACK_IMPORTED_MODULE_4__.editChangelog)(pkg, file, [edit], version)] });
    return { file: path, line: heading.line + 1, version, title, changes };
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

/***/ 3643:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xS: function() { return /* binding */ factsOf; },
  lA: function() { return /* binding */ planSection; },
  I9: function() { return /* binding */ reasonWithoutChanges; },
  k5: function() { return /* binding */ requireCuttable; },
  Kn: function() { return /* binding */ requireFreeVersion; },
  kW: function() { return /* binding */ requireUnlisted; },
  di: function() { return /* binding */ sectionNotes; },
  iG: function() { return /* binding */ withSection; }
});

// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/edit/add-section.js
var add_section = __webpack_require__(4802);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var headings_dates = __webpack_require__(6593);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
;// CONCATENATED MODULE: ./.build/js/changelog/edit/date-line.js





const OPEN_DATE = /^[_*`(]{0,3}(?:released?(?: on| date)?|date)[\W_]{1,6}(?:tb[ad]|unreleased|[\dxymd?-]{3,10})[\W_]{0,4}$/i;
function loneDate(line = '') {
    const date = line.length < 80 ? (0,headings_dates.findDate)(line) : undefined;
    const rest = date && line.slice(0, date.start) + line.slice(date.end);
    return /^[_*`(>#\s]*(?:released?(?: on| date)?|date)?[_*`).:\s]*$/i.test(rest ?? '?') && !/^\s*\* /.test(line)
        ? date
        : undefined;
}
function withDateLine(outline, notes, iso) {
    const opening = (section) => (0,body.bodyOf)(outline, section).start;
    const recent = (0,order.newestFirst)(outline).slice(0, 3);
    const dates = recent.flatMap((section) => (0,summary.headingDate)(outline, section) ? [] : (loneDate(outline.lines[opening(section)]) ?? []));
    const [[sample], [date]] = [recent, dates];
    if (!sample || !date || dates.length < recent.length || loneDate(notes[0]))
        return notes;
    const line = outline.lines[opening(sample)] ?? '';
    const dateLine = line.slice(0, date.start) +
        (0,headings_dates.formatDateLike)(iso, dates, dates.find(({ proves }) => proves)?.proves) +
        line.slice(date.end);
    const text = OPEN_DATE.test(notes[0] ?? '') ? (0,lines.trimBlankLines)(notes.slice(1)) : notes;
    const touches = !(0,lines.isBlank)(outline.lines[opening(sample) + 1]) && /^\s*[-*+] /.test(text[0] ?? '');
    return [touches ? dateLine : dateLine.trimEnd(), ...(touches || text.length === 0 ? [] : ['']), ...text];
}

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/changelog/roll-up.js
var roll_up = __webpack_require__(3453);
// EXTERNAL MODULE: ./.build/js/changelog/unfinished.js
var unfinished = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/feed/markdown-feeds.js
var markdown_feeds = __webpack_require__(7703);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/repository/tags/spelling.js
var spelling = __webpack_require__(5264);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/cut/edit-changelog.js
var edit_changelog = __webpack_require__(8974);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/cut/pending-notes.js + 1 modules
var pending_notes = __webpack_require__(5034);
;// CONCATENATED MODULE: ./.build/js/cut/plan-section.js




















function requireUnlisted(outline, version) {
    const [listed] = (0,lookup.matchingSections)(outline, version).filter(({ label }) => !label.pending);
    if (!listed)
        return;
    throw new errors.TidingsError(`${version} already exists. Choose another version.`, {
        file: outline.file,
        line: listed.heading.line + 1,
    });
}
function requireFreeVersion(tags, version) {
    const taken = (0,versions_tags.tagsByVersion)(tags)(version);
    if (!taken)
        return;
    throw new errors.TidingsError(`The tag "${taken.name}" already exists. Choose another version, or if an earlier run pushed it, release that tag.`);
}
function requireUntagged({ pkg, changelog, last }, tags, version) {
    const [tagOf, open, file] = [(0,versions_tags.tagsByVersion)(tags), (0,changelog_outline.pendingSection)(changelog.outline), changelog.path];
    const [shipped] = open?.label.kind === 'dotted' ? (0,unfinished.namesOf)(open).flatMap((name) => tagOf(name) ?? []) : [];
    if (open && shipped) {
        const reason = `This section reads as unreleased, but is tagged as ${shipped.name}. Give it its final version and date.`;
        throw new errors.TidingsError(reason, { file, line: open.heading.line + 1 });
    }
    requireFreeVersion(tags, version);
    if (last &&
        (0,compare.compareVersions)(last, version) > 0 &&
        (0,lookup.matchingSections)(changelog.outline, last).length === 0 &&
        tagOf(last))
        pkg.report.warn(`The tag ${tagOf(last)?.name} is higher than ${version}, and has no section here.`, { file });
}
function requireCuttable(pending, tags, version) {
    (0,edit_changelog.requireEditable)(pending.changelog);
    requireUnlisted(pending.changelog.outline, version);
    requireUntagged(pending, tags, version);
}
function factsOf(pending, tags, version, date) {
    const { pkg, changelog, released, fragments } = pending;
    const current = pending.last;
    const isBackport = current !== undefined && (0,compare.compareVersions)(version, current) < 0;
    return {
        pkg,
        version,
        previous: isBackport ? (0,compare.highestVersion)(released.filter((other) => (0,compare.compareVersions)(other, version) < 0)) : current,
        lastListed: isBackport ? undefined : released[0],
        isBackport,
        isPromotion: (0,cut_pending/* isEmpty */.Im)(pending) && (0,next_version/* promotedPrerelease */.nC)(pending, version) !== undefined,
        tag: (0,run.requireRefName)((0,spelling.tagName)(pkg, version, tags, changelog.outline), 'tag'),
        date,
        title: version,
        notes: '',
        fragments: fragments.files,
        outline: changelog.outline,
    };
}
function withSection(cut, outline, section) {
    return { ...cut, title: section.heading.text, notes: (0,body.notesOf)(outline, section), outline };
}
function sectionNotes({ pending, version, siblingEntries }, summary) {
    const title = (0,categories.findCategory)(pending.scheme?.categories ?? [], 'changed')?.title ?? 'Changed';
    const more = siblingEntries.length > 0 ? { title, entries: siblingEntries } : undefined;
    const notes = (0,pending_notes/* pendingNotes */.L)(pending, { summary, version, more });
    return notes.length > 0 || !(0,cut_pending/* isEmpty */.Im)(pending) ? notes : [reasonWithoutChanges(pending, version)];
}
function reasonWithoutChanges(pending, version) {
    const promoted = (0,next_version/* promotedPrerelease */.nC)(pending, version);
    return promoted ? `${roll_up.NO_CHANGES} ${promoted}.` : 'Released with the packages that share its version.';
}
function isRebuilt({ scheme }) {
    return scheme?.cutting.by === 'tidings' && scheme.store !== undefined;
}
function warnOfUnreleasedText(pending, { version, isBackport }) {
    const { pkg, changelog, unreleased } = pending;
    if (pending.commits.length > 0 && isRebuilt(pending))
        pkg.report.warn('Entries from commits are in no fragment, so "tidings build --write" would drop them.', {
            file: changelog.path,
        });
    if (unreleased.length === 0)
        return;
    const warn = (why) => pkg.report.warn(`The text under Unreleased goes into ${version}, ${why}.`, { file: changelog.path });
    if (isBackport)
        warn(`which is lower than ${pending.last}`);
    if (isRebuilt(pending))
        warn('but is in no fragment, so "tidings build --write" would drop it');
}
function furtherPendingRemovals(outline) {
    return (0,changelog_outline.pendingSections)(outline)
        .slice(1)
        .map((section) => {
        let end = Math.max((0,body.bodyOf)(outline, section).end, section.heading.last + 1);
        while (end < outline.lines.length - 1 && (0,lines.isBlank)(outline.lines[end]))
            end++;
        return { start: section.heading.first, end, lines: [] };
    });
}
async function planSection(intent, tags, details) {
    const { version, typed, siblingEntries } = intent;
    const pending = await (0,cut_pending/* withStoredSections */.y5)(intent.pending);
    const { pkg, scheme, fragments, changelog, style } = pending;
    const { date, metadata } = details;
    requireCuttable(pending, tags, version);
    const facts = factsOf(pending, tags, version, date);
    warnOfUnreleasedText(pending, facts);
    const paragraphs = (...texts) => texts.filter(Boolean).join('\n\n') || undefined;
    const given = details.summary && (0,read.tidyText)((0,lines.withUnixLineEnds)(details.summary));
    const summary = given ? paragraphs(given, scheme?.look?.summary) : undefined;
    const notes = sectionNotes({ ...intent, pending }, summary);
    const addition = {
        version,
        date,
        metadata,
        tag: facts.tag,
        notes: isRebuilt(pending) ? notes : withDateLine(changelog.outline, notes, date),
        byDate: (pkg.settings.order ?? (scheme?.cutting.by === 'tidings' && scheme.cutting.order)) === 'date',
    };
    const edits = [...(0,add_section/* addSectionEdits */.q)(changelog.outline, style, addition), ...furtherPendingRemovals(changelog.outline)];
    const edited = await (0,edit_changelog.editChangelog)(pkg, changelog, edits, version);
    const cut = withSection(facts, edited.outline, edited.section);
    if (scheme?.cutting.by === 'tag' && !pending.hasChangelog)
        return { cut, files: { writes: [] } };
    const unsaid = paragraphs(...siblingEntries) ?? ((0,cut_pending/* isEmpty */.Im)(pending) && !given ? reasonWithoutChanges(pending, version) : '');
    const kept = unsaid ? paragraphs(summary ?? scheme?.look?.summary, unsaid) : summary;
    const retired = (0,cut_pending/* retireFragments */.LS)(scheme, { ...fragments, version, typed, summary: kept });
    const writes = [
        ...retired.writes,
        { path: edited.path, content: edited.content },
        ...(0,markdown_feeds/* markdownFeedWrites */.K)(pkg, edited.outline),
    ];
    return { cut, files: { writes, removals: retired.removals, tidyBelow: scheme?.folder } };
}


/***/ }),

/***/ 7703:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ markdownFeedWrites; }
/* harmony export */ });
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1586);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7802);
/* harmony import */ var _released_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4917);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(782);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9990);






function markdownFeedWrites(pkg, outline) {
    const feeds = (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .configuredFeeds */ .EO)(pkg).filter(({ path, language }) => _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W.names.test(path) && !language);
    return feeds.map(({ path, limit = _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W.limit, prereleases = true }) => {
        const old = (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceableText */ .am)(pkg, { path, format: _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W }, [outline]);
        const sections = (0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_0__.newestFirst)(outline).map((section) => ({ outline, section }));
        const released = (0,_released_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutUnfinished */ .w)(sections, (placed) => placed === sections[0]);
        const wanted = released.filter(({ section }) => prereleases || !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(section.label.version));
        return (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .feedWrite */ .YR)(path, old, (0,_formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .releasesAsMarkdown */ .c)((0,_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .newestAsWritten */ .oe)(wanted, limit)));
    });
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