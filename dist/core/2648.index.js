"use strict";
exports.id = 2648;
exports.ids = [2648];
exports.modules = {

/***/ 2648:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detect: function() { return /* binding */ detect; },
/* harmony export */   open: function() { return /* binding */ open; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7052);
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(2462);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2634);
/* harmony import */ var _changelog_markups_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6543);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1488);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8667);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1970);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(908);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3037);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(843);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(7001);

















const VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const NOTICE = '<!-- This file is auto-generated. Do not edit. -->';
function readPrefix({ root, report }, file) {
    const text = ((0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.readText)(root, file) ?? '()').replace(/^\s*\/\/.*$/gm, '');
    const prefix = /\bpull_request_prefix\s*:\s*"([^"\n]*)"/.exec(text)?.[1];
    if (prefix === undefined && /\w\s*:/.test(text))
        report.warn('No prefix could be read. Write (pull_request_prefix: "URL").', { file });
    return prefix ?? '';
}
function linkNumbers(text, prefix) {
    if (prefix === '' || !text.includes('[#'))
        return text;
    const lines = text.split('\n');
    const { hidden } = _changelog_markups_markdown_js__WEBPACK_IMPORTED_MODULE_3__.markdown.scan(lines);
    const link = (line) => line.replace(/`[^`]*`|\[#(\d+)\](?![([:])/g, (found, number) => number ? `${found}(${prefix}${number})` : found);
    return lines.map((line, index) => (hidden[index] ? line : link(line))).join('\n');
}
function warnOfUnlisted({ root, report }, outline, folder, version) {
    const [section] = (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__.matchingSections)(outline, version);
    if (!section)
        return;
    const notes = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_1__.notesOf)(outline, section);
    const files = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.listFiles)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, version)).filter((file) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.isHousekeeping)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)));
    const missing = files.filter((file) => !notes.includes(/^[^\n[]*/.exec((0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.readTextQuietly)(root, file).trim())?.[0] ?? ''));
    for (const file of missing.length < files.length ? missing : []) {
        report.warn(`The changelog's ${version} lacks this fragment. Run "tidings build --write" before tagging.`, {
            file,
        });
    }
}
async function open(site) {
    const { root } = site;
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.folderOf)(site, 'changelog');
    const text = (name) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.readText)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name))?.trimEnd() ?? '';
    const prefix = readPrefix(site, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, 'config.ron'));
    const names = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.subfolders)(root, folder).filter((name) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.isHousekeeping)(name));
    const versions = names.filter((name) => VERSION.test(name)).sort((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(b, a));
    const outline = await site.changelog();
    const tagOf = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_11__.tagsByVersion)(await site.tags());
    const listed = outline ? (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_4__.releasedSections)(outline).map(({ label }) => label.version) : versions.slice(1);
    const isPending = (name) => !VERSION.test(name) || !(listed.includes(name) || tagOf(name));
    if (outline && versions[0] && !tagOf(versions[0]))
        warnOfUnlisted(site, outline, folder, versions[0]);
    const coming = versions.filter(isPending);
    const upcoming = coming.findLast((name) => listed.every((released) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(name, released) > 0)) ?? coming[0];
    const later = coming.filter((name) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(name, upcoming ?? name) > 0).reverse();
    for (const name of later) {
        const message = `This folder waits for a later release than ${upcoming}. To release both at once, put their files in one.`;
        site.report.warn(message, { file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name) });
    }
    const [major] = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.numbersOf)(upcoming ?? '');
    const keepsMajor = Boolean(major) && listed.some((released) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.numbersOf)(released)[0] === major && !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.isPrerelease)(released));
    return {
        folder,
        categories: (0,_categories_js__WEBPACK_IMPORTED_MODULE_12__.categoriesNamed)(_categories_js__WEBPACK_IMPORTED_MODULE_12__.DEFAULT_NAMES),
        unlisted: { title: _text_words_js__WEBPACK_IMPORTED_MODULE_8__.capitalise, order: 'last' },
        pending: names.filter((name) => name === upcoming || !VERSION.test(name)).map((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name)),
        pendingFolderOf: (path) => {
            const [name, inner] = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.partsBelow)(folder, path) ?? [];
            const open = name && (isPending(name) || (name === versions[0] && !tagOf(name)));
            return open && inner && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.isHousekeeping)(name) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name) : undefined;
        },
        identify: (parts, set) => {
            const named = (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.inCategoryFolder)(parts);
            const error = 'The folder is not named for a version. Rename it to the coming one, such as 1.2.0.';
            const version = set.slice(folder.length + 1);
            if (named && !VERSION.test(version))
                return { error };
            const understated = keepsMajor && version === upcoming && (0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_16__.usualBump)(named?.category ?? '') === 'major';
            const warning = `A breaking change would go out as ${upcoming}. Rename that folder, or give "tidings prepare" the version.`;
            return understated ? { ...named, warning } : named;
        },
        draft: (draft) => {
            const version = upcoming ??
                (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_9__.bumped)((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.highestVersion)([...versions, ...listed]) ?? '0.0.0', draft.category.bump === 'none' ? 'patch' : draft.category.bump);
            const short = prefix !== '' && draft.reference;
            const entry = `${(0,_entries_js__WEBPACK_IMPORTED_MODULE_13__.hasBullet)(draft.text) ? '' : '* '}${draft.text.replace(/\n(?=.)/g, (0,_entries_js__WEBPACK_IMPORTED_MODULE_13__.hasBullet)(draft.text) ? '\n' : '\n  ')}`;
            const named = short
                ? { ...draft, text: (0,_entries_js__WEBPACK_IMPORTED_MODULE_13__.withSuffix)(entry, `([#${short.number}])`), reference: undefined }
                : { ...draft, text: entry };
            return (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.draftInCategoryFolder)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, version), named);
        },
        starters: [
            { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, 'config.ron'), text: '(\n    pull_request_prefix: "",\n)\n' },
            { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, 'header.md'), text: '# Changelog\n' },
        ],
        look: {
            habits: { title: '{version}', bullet: '* ' },
            list: _entries_js__WEBPACK_IMPORTED_MODULE_13__.asTyped,
            polish: (notes) => linkNumbers(notes, prefix),
        },
        cutting: {
            by: 'tidings',
            retire: ({ version }) => {
                if (upcoming === undefined || upcoming === version)
                    return { writes: [] };
                if (!VERSION.test(version))
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(`"${version}" cannot name a folder here. Use a version such as 1.2.0.`);
                const overtaken = later.find((name) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(name, version) <= 0);
                if (overtaken) {
                    const reason = `This folder would be left out of ${version}. Move its files to ${upcoming}, or release that first.`;
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(reason, { file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, overtaken) });
                }
                return (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.moveFolder)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, upcoming), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_11__.withoutV)(version)));
            },
        },
        store: {
            epilogue: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, 'old.md'),
            upcoming,
            sections: ({ read }) => versions.map((name) => ({ name, changes: read((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name)) })),
            frame: () => ({
                head: linkNumbers(`${NOTICE}\n${text('header.md')}`, prefix),
                foot: linkNumbers(text('old.md'), prefix),
            }),
        },
    };
}
function detect(site) {
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.folderOf)(site, 'changelog');
    const holdsCategories = (name) => VERSION.test(name) && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_7__.subfolders)(site.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__.joinPath)(folder, name)).length > 0;
    const names = (0,_paths_js__WEBPACK_IMPORTED_MODULE_15__.namesIn)(site, folder);
    if (names.includes('config.ron'))
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_14__.shownByName)('config.ron', folder);
    return names.includes('unreleased') ? undefined : (0,_layout_js__WEBPACK_IMPORTED_MODULE_14__.shownByName)(names.find(holdsCategories), folder);
}


/***/ })

};
;