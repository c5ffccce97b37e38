"use strict";
exports.id = 2779;
exports.ids = [2779];
exports.modules = {

/***/ 2779:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readme: function() { return /* binding */ readme; }
/* harmony export */ });
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8831);




const README = /^readme\.(?:md|markdown|rst|adoc)$/i;
const TITLE = /^[#= ]*(?:change ?log|changes|(?:(?:release|version) )?history|release notes)[#= :]*$/im;
const readme = {
    read: async (pkg) => {
        const { root, base, knownByNotes } = pkg;
        if (knownByNotes)
            return [];
        const name = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.listFolder)(root, base).find((entry) => README.test(entry.name))?.name;
        if (!name || !TITLE.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readTextQuietly)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(base, name))))
            return [];
        const { path, outline } = await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_3__.readChangelogFile)(pkg, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(base, name));
        const title = outline.headings.find(({ text }) => TITLE.test(text));
        if (!title || path !== (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(base, name))
            return [];
        const { length } = outline.lines;
        const next = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.headingsBetween)(outline, title.last + 1, length).find(({ level }) => level <= title.level);
        const end = next?.first ?? length;
        const sections = outline.sections
            .filter(({ heading }) => heading.line > title.line && heading.line < end)
            .map((section) => ({ ...section, limit: Math.min(section.limit, end) }));
        const why = `the part of the README under "${title.text}"`;
        return sections.length > 0 ? [{ pkg, path, outline: { ...outline, sections }, why }] : [];
    },
};


/***/ })

};
;