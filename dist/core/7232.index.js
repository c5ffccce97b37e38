"use strict";
exports.id = 7232;
exports.ids = [7232];
exports.modules = {

/***/ 7232:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nameForTag: function() { return /* binding */ nameForTag; },
/* harmony export */   requireNotMemberSection: function() { return /* binding */ requireNotMemberSection; },
/* harmony export */   sharesChangelog: function() { return /* binding */ sharesChangelog; }
/* harmony export */ });
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2634);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_package_sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7515);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5998);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1970);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(908);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8831);
/* harmony import */ var _tags_own_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6408);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2499);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6752);










function speaksOf(outline, name) {
    const linkToTag = new RegExp(String.raw `(?:/tag/|/compare/|\.\.\.)${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.escapeRegExp)(name)}[-_/@]v?\d`);
    return (0,_changelog_package_sections_js__WEBPACK_IMPORTED_MODULE_2__.nameInHeadings)(outline, name) !== undefined || outline.lines.some((line) => linkToTag.test(line));
}
async function isWholeProject(parent, member) {
    const isNearTop = /^(?:src\/)?[^/]+$/.test(member.base);
    if (!isNearTop || (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_3__.readManifest)(parent.root, parent.base).name !== undefined)
        return false;
    const packages = (await (0,_members_js__WEBPACK_IMPORTED_MODULE_8__.listedMembers)(parent)).filter(({ isSample }) => !isSample);
    return packages.length === 1 && packages[0]?.member.foundBy === 'search';
}
async function isAlwaysTagged(parent, outline, name) {
    const listed = new Set((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).map(({ label }) => label.version));
    const tags = await (0,_tags_own_js__WEBPACK_IMPORTED_MODULE_7__.localVersionTags)(parent);
    return (tags.every((tag) => (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_5__.parseTag)(tag.name)?.name === name) &&
        tags.filter(({ version }) => listed.has(version)).length > 2);
}
async function sharesChangelog(parent, member, name) {
    const outline = (await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_6__.findChangelogFile)(parent))?.outline;
    if (!outline)
        return false;
    return speaksOf(outline, name) || (await isWholeProject(parent, member)) || isAlwaysTagged(parent, outline, name);
}
function namesPackages(outline, name, mainName) {
    const labels = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).map(({ label }) => label);
    const named = labels.filter((label) => label.name !== undefined);
    const shareVersion = [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(named, ({ version }) => version).values()].some((same) => new Set(same.map((label) => label.name)).size > 1);
    if (mainName === undefined)
        return shareVersion && named.length < labels.length;
    const order = labels.map((label) => label.name);
    const alternate = order.slice(order.indexOf(mainName), order.lastIndexOf(mainName)).includes(name);
    return shareVersion || alternate || (0,_changelog_package_sections_js__WEBPACK_IMPORTED_MODULE_2__.isNamedSecond)(outline, name);
}
function requireNotMemberSection({ pkg, outline }, section, tag) {
    const { name = '' } = section.label;
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_9__.isOwnName)(pkg, name) || !namesPackages(outline, name, mainNameIn(pkg, outline)))
        return;
    throw new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.MissingVersion(`"${tag}" fits only the section of "${name}". Put that name in the tag, or add a section.`, {
        file: outline.file,
        line: section.heading.line + 1,
    });
}
function mainNameIn(pkg, outline) {
    return (0,_changelog_package_sections_js__WEBPACK_IMPORTED_MODULE_2__.namesInHeadings)(outline).find((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_9__.isOwnName)(pkg, name));
}
async function isShortName(pkg, short, full) {
    const initials = full.split(/[^a-z\d]+/i).map((word) => word.charAt(0));
    if (initials.length > 1 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.nameKey)(initials.join('')) === (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.nameKey)(short))
        return true;
    const tags = await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 119))).tagsOf(pkg);
    return tags.length > 1 && tags.every((tag) => (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_5__.parseTag)(tag.name)?.name === short);
}
async function nameForTag({ pkg, outline }, tagName) {
    if (tagName === undefined)
        return mainNameIn(pkg, outline);
    const [sole, second] = (0,_changelog_package_sections_js__WEBPACK_IMPORTED_MODULE_2__.namesInHeadings)(outline);
    if (!sole || second !== undefined)
        return undefined;
    const isSameProject = (0,_names_js__WEBPACK_IMPORTED_MODULE_9__.isOwnName)(pkg, tagName) ? (0,_names_js__WEBPACK_IMPORTED_MODULE_9__.isOwnName)(pkg, sole) : await isShortName(pkg, tagName, sole);
    return isSameProject ? sole : undefined;
}


/***/ })

};
;