"use strict";
exports.id = 6368;
exports.ids = [6368];
exports.modules = {

/***/ 6368:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   laterNotes: function() { return /* binding */ laterNotes; }
/* harmony export */ });
/* harmony import */ var _changelog_select_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3620);
/* harmony import */ var _notes_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(953);


async function laterNotes(pkg, since, upTo, subsection) {
    return (await (0,_notes_files_js__WEBPACK_IMPORTED_MODULE_1__.notesFilesOf)(pkg)).flatMap((source) => {
        const { outline } = source;
        const titled = (section) => {
            const notes = (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_0__.selectedNotes)(outline, section, subsection);
            const heading = section.wholePage
                ? outline.markup.heading(section.label.version, 1)
                : (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_0__.headingLines)(outline, section);
            return subsection && notes === '' ? [] : [[...heading, '', notes].join('\n').trimEnd()];
        };
        const later = (0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_0__.sectionsSince)(outline, since, upTo?.section).filter((section) => outline.sections.includes(section));
        const text = later.flatMap(titled).join('\n\n');
        return text === '' ? [] : { source, text };
    });
}


/***/ })

};
;