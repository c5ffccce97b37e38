"use strict";
exports.id = 9136;
exports.ids = [9136];
exports.modules = {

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