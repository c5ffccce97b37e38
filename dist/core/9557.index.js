"use strict";
exports.id = 9557;
exports.ids = [9557];
exports.modules = {

/***/ 8895:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ pageName; },
/* harmony export */   B: function() { return /* binding */ mayHold; }
/* harmony export */ });
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(798);
/* harmony import */ var _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4704);


const VERSION_IN_NAME = /(?<=^|[-_. @])v?(?<numbers>\d+(?:\.\d+)+|\d+(?:[-_]\d+)*)(?<series>(?:[-_.]x)+|(?=x\b)x)?(?<stage>[-_.]?(?:alpha|beta|rc|a|b|pre|preview|dev|post|m)(?:[-_.]?\d+)?)?(?=$|[-_. ])/gi;
const KIND = /(?<=^|[-_. ])(?:change[-_]?logs?|changes|history|news|release[-_ ]?notes?|rel[-_]?notes|releases?|released|whats[-_]?new(?:[-_]in)?|notes|version)(?=$|[-_. ])/gi;
const JOINED_KIND = /^(?:version|release|change(?:log|s)|whatsnew|news|notes)(?=v?\d)/i;
const FILLER = /(?<=^|[-_. ])(?:for|in|of)(?=$|[-_. ])/gi;
const TOPIC_AFTER_KIND = /(?:^|[-_. ])(?:release|version)[-_.]+(?!notes?\b|notes?_|change|history|announce)[a-z]{3,}[-_. ]*$/i;
const DATE_FIRST = /^\d{4}-\d\d-\d\d[-_](?=.*\d)/;
function pageName(fileName) {
    const stem = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_1__.stemOf)(fileName)?.replace(DATE_FIRST, '').replace(JOINED_KIND, '$&-');
    const match = [...(stem?.matchAll(VERSION_IN_NAME) ?? [])].at(-1);
    if (!stem || !match?.groups)
        return undefined;
    const { numbers = '', series, stage = '' } = match.groups;
    const rest = `${stem.slice(0, match.index)} ${stem.slice(match.index + match[0].length)}`;
    return {
        version: numbers.replace(/[-_]/g, '.') + stage.replace('_', '-'),
        isSeries: series !== undefined,
        kind: rest.match(KIND)?.[0],
        endsInTopic: TOPIC_AFTER_KIND.test(rest),
        name: rest
            .replace(KIND, '')
            .replace(FILLER, '')
            .replace(/^[-_. @]+|[-_. @]+$/g, '') || undefined,
    };
}
function mayHold({ version: named }, version) {
    const [mine, wanted] = [(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_0__.numbersOf)(named.replace(/^(\d+\.\d+)\.0$/, '$1')), (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_0__.numbersOf)(version)];
    return /^(?:19|20)\d\d$/.test(named) || mine.every((number, index) => number === (wanted[index] ?? 0));
}


/***/ }),

/***/ 9557:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pageAt: function() { return /* binding */ pageAt; },
/* harmony export */   pages: function() { return /* binding */ pages; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4284);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(798);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8831);
/* harmony import */ var _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4704);
/* harmony import */ var _packages_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6752);
/* harmony import */ var _packages_neighbours_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5470);
/* harmony import */ var _page_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8895);
/* harmony import */ var _read_page_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4845);












const FOLDER_DEPTH = 3;
const OTHER_TOPIC = /migrat|upgrad|api|roadmap|plan|guide|template|draft|rfc/i;
const WORKING_PAPER = /(?:^|[-_. ])(?:audit|checklist|readiness|review|report|status|verification|validation|evidence|hand-?off|runbook|retro(?:spective)?|post-?mortem|meeting|sign-?off|test(?:s|ing)?|qa|todo|spec|design|proposal|prep(?:aration)?|process|procedure|criteria|gates?|scope)(?:$|[-_. ])/i;
const BEST_WORDS = [/rel.*notes/i, /change/i, /release/i, /history|news/i, /whats/i];
function pageAt(path) {
    const isIndex = /^(?:_?index|readme|change(?:s|log)|(?:release[-_]?)?notes)$/i.test((0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.stemOf)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) ?? '');
    const name = (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(isIndex ? `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path))}.md` : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    return name && { ...name, path };
}
function liesInOwnFolder({ version }, folders) {
    return folders.flatMap((name) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(`${name}.md`) ?? []).every((series) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .mayHold */ .B)(series, version));
}
const pagesAt = (0,_remember_js__WEBPACK_IMPORTED_MODULE_11__.remembered)((repository, home) => {
    const { root } = repository;
    const inFolders = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.notesFolders)(repository, home).flatMap((folder) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFiles)(root, folder, FOLDER_DEPTH).flatMap((path) => {
        const page = pageAt(path);
        const folders = ((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.partsBelow)(folder, path) ?? []).slice(0, -1);
        const [inner] = folders.filter((part) => !(0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(`${part}.md`) && !/^(?:archived?|old(?:er)?|en)$/i.test(part));
        const isEntry = !inner && folders.length > 0 && page?.name !== undefined && !liesInOwnFolder(page, folders);
        return page && !isEntry ? { ...page, name: inner ?? page.name, isNamedByFolder: inner !== undefined } : [];
    }));
    const loose = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.proseFolders)(repository, home).flatMap((folder) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFiles)(root, folder, 1).flatMap((path) => pageAt(path) ?? []));
    const isFragment = ({ version, kind, isSeries, path }) => /^\d+$/.test(version) && !kind && !isSeries && !/^(?:v\d|(?:19|20)\d\d\.)/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    return [...inFolders, ...loose.filter(({ kind }) => kind)].filter((page) => !isFragment(page));
});
async function shareProjectName(pkg, all) {
    const [sole, second] = new Set(all.map(({ name = '' }) => name));
    if (!sole || second !== undefined || pkg.knownByNotes || OTHER_TOPIC.test(sole))
        return false;
    if (WORKING_PAPER.test(sole) || all.some(({ endsInTopic, name }) => endsInTopic && name?.includes(' ')))
        return false;
    if (all.length === 1 && /[-_. ]/.test(sole))
        return false;
    const hasChangelog = await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__.hasChangelogSections)(pkg);
    if (hasChangelog && (all.length === 1 || all.some(({ isNamedByFolder }) => isNamedByFolder)))
        return false;
    if ((0,_packages_neighbours_js__WEBPACK_IMPORTED_MODULE_8__.isOtherPackage)(pkg, sole))
        return false;
    const members = await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 2499))).listedMembers(pkg);
    return !members.some(({ member, isSample }) => !isSample && (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.isSamePackage)(member.name, sole));
}
async function ownPages(pkg) {
    const { repository, base, knownByNotes } = pkg;
    const here = pagesAt(repository, base);
    const isOwn = ({ name }) => name !== undefined && (0,_packages_names_js__WEBPACK_IMPORTED_MODULE_7__.isOwnName)(pkg, name);
    const named = here.filter((page) => (page.name === undefined ? !knownByNotes : isOwn(page)));
    const atTop = base ? pagesAt(repository, '').filter(isOwn) : [];
    return [...(named.length === 0 && (await shareProjectName(pkg, here)) ? here : named), ...atTop];
}
function rank({ path, version, kind }) {
    const said = kind && !/^notes$/i.test(kind) ? kind : `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)} ${kind ?? ''}`;
    const word = BEST_WORDS.findIndex((words) => words.test(said));
    return [-(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).length, word < 0 ? BEST_WORDS.length : word, path.split('/').length];
}
function byRank(a, b) {
    const [left, right] = [rank(a), rank(b)];
    return left.map((score, index) => score - (right[index] ?? 0)).find(Boolean) ?? 0;
}
async function read(pkg, version) {
    const wanted = (await ownPages(pkg)).filter((page) => version === undefined || (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .mayHold */ .B)(page, version));
    const files = [];
    for (const page of wanted.sort(byRank)) {
        const found = await (0,_read_page_js__WEBPACK_IMPORTED_MODULE_10__/* .readPage */ .S)(pkg, page, `one of the files in ${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(page.path)}/ that are named for a version`);
        files.push(...found.map((file) => ({ ...file, rank: rank(page).join() })));
    }
    return files;
}
const pages = { read };


/***/ }),

/***/ 4845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ readPage; },
/* harmony export */   Z: function() { return /* binding */ outlineOfPage; }
/* harmony export */ });
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2462);
/* harmony import */ var _changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8498);
/* harmony import */ var _changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3421);
/* harmony import */ var _changelog_headings_remarks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5793);
/* harmony import */ var _changelog_markups_markup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3978);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1488);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3936);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(798);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8831);
/* harmony import */ var _notes_pointers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6290);
/* harmony import */ var _page_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8895);











const USUAL_TITLE = /^\W*(?:change ?log|changes|release notes|what.s new|news)\W*$/i;
const PLANNING = /\b(?:timeline|schedule|roadmap|checklist|release (?:plan|team|process|audit|readiness|review|runbook|verification|sign-?off|retrospective))\b/i;
function isUnseenLine({ lines, hidden, markup }, index) {
    const line = lines[index] ?? '';
    return ((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)(line) ||
        hidden[index] === _changelog_markups_markup_js__WEBPACK_IMPORTED_MODULE_9__.COMMENT ||
        markup.anchor?.test(line) === true ||
        /^(?:\.\. |:[\w-]+:|\s+:)/.test(line));
}
function titlesOf(outline, version) {
    const { headings, lines } = outline;
    const namesVersion = ({ text }) => (0,_changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__.versionPattern)((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).slice(0, 2).join('.')).test(text) ||
        text.includes((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).slice(0, 3).join('.'));
    const standsAlone = (heading) => heading.level === 1 &&
        outline.markup.name === 'markdown' &&
        !(0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_10__.isSubsectionTitle)(heading.text) &&
        headings.every((other) => other === heading || other.level > 1);
    const isSubsection = (heading) => /^\W*(?:breaking|deprecat|fix|bug|security|new features)/i.test(heading.text) &&
        headings.some((other) => other !== heading && other.level <= heading.level);
    const titles = [];
    let line = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.frontMatterLength)(lines);
    for (const heading of headings) {
        while (line < heading.first && isUnseenLine(outline, line))
            line++;
        const isTitle = titles.length === 0
            ? (namesVersion(heading) && !isSubsection(heading)) || USUAL_TITLE.test(heading.text) || standsAlone(heading)
            : isOwnHeading(heading, version);
        const followsPreamble = titles.length === 1 && USUAL_TITLE.test(titles[0]?.text ?? '');
        if (!isTitle || (line < heading.first && !followsPreamble))
            break;
        titles.push(heading);
        line = heading.last + 1;
    }
    return titles;
}
function isOwnHeading({ text }, version) {
    const label = (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(text);
    return label !== undefined && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.compareVersions)(label.version, version) === 0 && !(0,_changelog_headings_remarks_js__WEBPACK_IMPORTED_MODULE_2__.isAboutVersion)(label);
}
function plainTitleOf(outline, version) {
    const first = outline.sections[0]?.heading;
    return first && isOwnHeading(first, version) && outline.lines.slice(0, first.first).every(_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)
        ? first
        : undefined;
}
function wholePage(outline, version) {
    const { lines } = outline;
    const above = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.frontMatterLength)(lines);
    const title = titlesOf(outline, version).at(-1) ?? plainTitleOf(outline, version);
    const said = title && (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(title.text);
    const date = /^date\s*[:=]\s*["']?(\d{4}-\d\d-\d\d)/m.exec(lines.slice(0, above).join('\n'))?.[1];
    const older = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__.releasedSections)(outline).find(({ heading, label }) => title &&
        heading.line > title.line &&
        heading.level === title.level &&
        label.lead === said?.lead &&
        (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.compareVersions)(label.version, version) < 0);
    return {
        heading: title ?? { text: version, level: 0, line: 0, first: above - 1, last: above - 1 },
        label: {
            kind: 'dotted',
            version,
            lead: '',
            rest: `${said?.rest ?? ''} ${date ?? ''}`.trimEnd(),
            pending: said?.pending,
        },
        limit: older?.heading.first ?? lines.length,
        last: true,
        wholePage: true,
    };
}
function outlineOfPage(outline, page) {
    if ((0,_notes_pointers_js__WEBPACK_IMPORTED_MODULE_6__.isTableOfContents)(outline) || outline.headings.slice(0, 2).some(({ text }) => PLANNING.test(text)))
        return undefined;
    const parts = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(page.version).length;
    const isFuller = ({ label }) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_7__/* .mayHold */ .B)(page, label.version) &&
        (parts < 3
            ? (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(label.version).length > parts || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.isPrerelease)(label.version) !== (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.isPrerelease)(page.version)
            : ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(label.version)[2] ?? 0) > ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(page.version)[2] ?? 0) && outline.sections.length > 1);
    const [title] = titlesOf(outline, page.version);
    const hasSections = outline.sections.some((section) => (parts > 2 || section.heading !== title) && isFuller(section));
    if (page.isSeries || hasSections)
        return outline;
    const titleVersion = (title && (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(title.text)?.version) ?? page.version;
    if ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(titleVersion).length === parts && !(0,_page_names_js__WEBPACK_IMPORTED_MODULE_7__/* .mayHold */ .B)(page, titleVersion))
        return undefined;
    const titled = outline.sections.find((section) => parts < 3 && section.heading === title && isFuller(section));
    if (parts === 1 && !titled && !(title && isOwnHeading(title, page.version)))
        return undefined;
    return { ...outline, sections: [wholePage(outline, titled?.label.version ?? page.version)] };
}
async function readPage(pkg, page, why) {
    const file = await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__.readChangelogFile)(pkg, page.path);
    const outline = outlineOfPage(file.outline, page);
    return outline ? [{ pkg, path: file.path, outline, why }] : [];
}


/***/ })

};
;