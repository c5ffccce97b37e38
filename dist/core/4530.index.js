"use strict";
exports.id = 4530;
exports.ids = [4530,9136];
exports.modules = {

/***/ 4530:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   missingNotes: function() { return /* binding */ missingNotes; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4919);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1525);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1970);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(908);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3904);
/* harmony import */ var _notes_sources_notes_source_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4212);
/* harmony import */ var _packages_members_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2499);
/* harmony import */ var _packages_members_by_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9136);
/* harmony import */ var _packages_neighbours_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5470);
/* harmony import */ var _changelog_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8831);
/* harmony import */ var _notes_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(953);














const MOST_NAMED = 6;
function some(names) {
    const rest = names.length - MOST_NAMED;
    return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
async function adviceForMembers(pkg, version) {
    if ((0,_notes_sources_notes_source_js__WEBPACK_IMPORTED_MODULE_13__.isToldWhere)(pkg) || pkg.name)
        return undefined;
    const rivals = version === undefined ? [] : await (0,_packages_members_by_version_js__WEBPACK_IMPORTED_MODULE_9__.membersWithVersion)(pkg, version);
    if (rivals.length > 1)
        return `${version} is a version of several packages: ${some(rivals.map(({ base }) => base))}. Put the package's name in the tag, or pass --package.`;
    const names = [];
    for (const member of await (0,_packages_members_js__WEBPACK_IMPORTED_MODULE_8__.membersOf)(pkg))
        if ((await (0,_notes_files_js__WEBPACK_IMPORTED_MODULE_12__.notesFilesOf)(member)).length > 0)
            names.push(member.name ?? member.base);
    if (names.length === 0)
        return undefined;
    return `Only the packages have changelogs. Pass --package with one of: ${some(names)}.`;
}
async function adviceForFragments(pkg) {
    const scheme = await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.unlessUserError)((0,_layout_js__WEBPACK_IMPORTED_MODULE_7__.schemeOf)(pkg));
    const count = (scheme && (await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.unlessUserError)((0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_4__.readPending)(pkg.root, scheme)))?.files.length) ?? 0;
    if (count === 0)
        return '';
    return ` ${scheme?.folder}/ holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__.plural)(count, 'pending fragment')}. Run "tidings prepare" to write the section, and tag that commit.`;
}
async function missingNotes(pkg, request) {
    const version = request && (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_6__.parseTag)(request)?.version;
    const files = await (0,_notes_files_js__WEBPACK_IMPORTED_MODULE_12__.notesFilesOf)(pkg);
    const advice = files.some(({ outline }) => outline.sections.length > 0)
        ? undefined
        : await adviceForMembers(pkg, version);
    if (advice)
        return new _changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.MissingChangelog(advice);
    const [newest] = files;
    const above = !newest && pkg.name && !(0,_notes_sources_notes_source_js__WEBPACK_IMPORTED_MODULE_13__.isToldWhere)(pkg) ? (0,_packages_neighbours_js__WEBPACK_IMPORTED_MODULE_10__.rootChangelog)(pkg)?.file : undefined;
    if (above) {
        return new _changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.MissingChangelog(`No changelog was found for the package in ${pkg.base}/, and it is not given the notes in ${above}. Add one there, or name ${above} with the "changelog" input or flag.`);
    }
    if (!newest || request === undefined)
        return (0,_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.missingChangelog)(pkg);
    const places = new Set(files.map(({ outline: { file = '' }, rank }) => (rank ? `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)}/` : file)));
    const looked = files.length > 1 ? ` Tidings looked in ${some([...places])}.` : '';
    try {
        (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.findSection)({ ...newest.outline, sections: files.flatMap(({ outline }) => outline.sections) }, request, pkg.name);
        return (0,_changelog_file_js__WEBPACK_IMPORTED_MODULE_11__.missingChangelog)(pkg);
    }
    catch (error) {
        const { reason, place } = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__.asTidingsError)(error);
        return new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion(reason + looked + (await adviceForFragments(pkg)), place);
    }
}


/***/ }),

/***/ 9136:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   membersHintedAt: function() { return /* binding */ membersHintedAt; },
/* harmony export */   membersWithVersion: function() { return /* binding */ membersWithVersion; }
/* harmony export */ });
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1586);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5998);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1970);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(908);
/* harmony import */ var _notes_notes_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(953);
/* harmony import */ var _tags_own_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6408);
/* harmony import */ var _by_name_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4947);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2499);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6752);










async function keeping(members, test) {
    const passes = await Promise.all(members.map(test));
    return members.filter((_, index) => passes[index]);
}
function publishedManifests({ root, base }) {
    return (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_1__.manifestsIn)(root, base).filter((manifest) => manifest.name !== undefined && !manifest.private);
}
function isPublishedAt(pkg, version) {
    return publishedManifests(pkg).some((manifest) => manifest.version === version);
}
async function isAtVersion(member, version) {
    const [newest] = await (0,_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_5__.notesFilesOf)(member);
    const current = [
        newest && (0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_0__.newestFirst)(newest.outline)[0]?.label.version,
        (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_1__.readManifest)(member.root, member.base).version,
    ];
    return current.some((other) => other !== undefined && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.versionKey)(other) === (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.versionKey)(version));
}
async function membersWithVersion(parent, version) {
    if (isPublishedAt(parent, version))
        return [];
    const lacksNamedTag = async (member) => !(0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_4__.tagsByVersion)((await (0,_tags_own_js__WEBPACK_IMPORTED_MODULE_6__.localVersionTags)(member)).filter(({ name }) => (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_4__.parseTag)(name)?.name))(version);
    const members = await (0,_members_js__WEBPACK_IMPORTED_MODULE_8__.membersOf)(parent);
    const holders = await keeping(await keeping(members, (member) => (0,_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_5__.hasVersion)(member, version)), lacksNamedTag);
    const isCurrent = (member) => isAtVersion(member, version);
    const unwritten = members.filter((member) => !holders.includes(member) && isPublishedAt(member, version));
    const isContested = publishedManifests(parent).length > 0 || (await keeping(unwritten, lacksNamedTag)).length > 0;
    if (!isContested)
        return (0,_by_name_js__WEBPACK_IMPORTED_MODULE_7__.narrowed)(holders, [isCurrent]);
    return keeping(holders, async (member) => (0,_names_js__WEBPACK_IMPORTED_MODULE_9__.isOwnName)(parent, member.name ?? '') || isCurrent(member));
}
function wordsIn(name) {
    return name
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .flatMap((word) => word.replace(/(?<=...)s$/, '') || []);
}
function abbreviates(text, [word, ...rest]) {
    if (word === undefined)
        return text === '';
    for (let length = Math.min(3, word.length); length <= word.length; length++)
        if (text.startsWith(word.slice(0, length)) && abbreviates(text.slice(length), rest))
            return true;
    return false;
}
async function membersHintedAt(parent, name, version) {
    const common = new Set((0,_names_js__WEBPACK_IMPORTED_MODULE_9__.ownNames)(parent).flatMap(wordsIn));
    const hints = [name, name.replace(/v$/, '')].flatMap(wordsIn).filter((word) => !common.has(word));
    const isHintedAt = ({ name: member = '', base }) => wordsIn(`${member} ${base}`).some((word) => hints.includes(word)) ||
        abbreviates((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__.nameKey)(name), wordsIn(member.slice(member.lastIndexOf('/') + 1)));
    return keeping((await (0,_members_js__WEBPACK_IMPORTED_MODULE_8__.membersOf)(parent)).filter(isHintedAt), (member) => (0,_notes_notes_files_js__WEBPACK_IMPORTED_MODULE_5__.hasVersion)(member, version));
}


/***/ })

};
;