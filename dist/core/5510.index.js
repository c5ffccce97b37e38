"use strict";
exports.id = 5510;
exports.ids = [5510,6206];
exports.modules = {

/***/ 5510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   failureSummary: function() { return /* binding */ failureSummary; },
/* harmony export */   overwrittenTexts: function() { return /* binding */ overwrittenTexts; },
/* harmony export */   warningList: function() { return /* binding */ warningList; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1800);
/* harmony import */ var _repository_explain_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3251);
/* harmony import */ var _repository_explain_describe_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1255);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8054);
/* harmony import */ var _repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6752);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2405);







function overwrittenTexts(texts) {
    return texts.map(({ title, text }) => `### ${(0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__.literal)(title)}\n\n${(0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__.fenced)(text)}`);
}
function problemList(problems) {
    return problems.map((problem) => `- ${(0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__.literal)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__.located)(problem.message, problem))}`).join('\n');
}
function warningList(warnings) {
    return warnings.length > 0 ? `### Warnings\n\n${problemList(warnings)}` : '';
}
async function ownerAsText(start, tag) {
    const { pkg, why } = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__.resolveTag)(start, tag);
    return `The tag ${tag} belongs to ${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.placeOf)(pkg)}, because ${why}.`;
}
async function findings({ options, tag }) {
    const quietly = { ...options, token: undefined, report: undefined };
    const start = options && (await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_2__.openPackage)(quietly).catch(() => undefined));
    if (!start)
        return [];
    const answers = await Promise.allSettled([
        tag ? ownerAsText(start, tag) : '',
        (0,_repository_explain_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describePackages */ .z)(start).then(_repository_explain_describe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .factsAsText */ .v),
    ]);
    return answers.flatMap((answer) => (answer.status === 'fulfilled' && answer.value) || []);
}
async function failureSummary({ message, problems, markdown }, context) {
    const listed = problemList(problems);
    const account = markdown ? [markdown] : ['## Tidings failed', ...message.split('\n').map(_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__.literal), listed];
    const found = await findings(context);
    const explained = found.length > 0 ? ['### What Tidings found', (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_5__.fenced)(found.join('\n\n'))] : [];
    return [...account, ...explained].filter(Boolean).join('\n\n');
}


/***/ }),

/***/ 5668:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Go: function() { return /* binding */ isBinary; },
/* harmony export */   Ku: function() { return /* binding */ isCopiedCode; },
/* harmony export */   RN: function() { return /* binding */ isSample; },
/* harmony export */   UK: function() { return /* binding */ isGenerated; },
/* harmony export */   ZE: function() { return /* binding */ isKnownLockFile; },
/* harmony export */   ue: function() { return /* binding */ isLockFile; },
/* harmony export */   y6: function() { return /* binding */ isProse; }
/* harmony export */ });
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6200);

const PROSE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|rdoc|org|pod|html?)$|(?:^|\/)(?:readme|install|license)[^/]*$/i;
const LOCK = /(?:^|[._-])(?:lock|shrinkwrap)\.(?:json|ya?ml)$|\.(?:lock|locked|lockfile|resolved|sum)$/i;
const READ_LOCK = /^(?:(?:package-lock|npm-shrinkwrap|packages\.lock)\.json|pnpm-lock\.yaml|(?:Cargo|uv|poetry|pdm|Gemfile|yarn|bun|deno|pubspec|composer)\.lock)$/;
const BINARY = /\.(?:png|jpe?g|gif|ico|icns|webp|svg|pdf|zip|gz|tgz|xz|jar|woff2?|[ot]tf|eot|mp[34]|wasm|dll|exe|so|bin|mo)$/i;
const COPIED_CODE = /(?:^|\/)(?:node_modules|_?vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:al)?s?|deps|Pods|\.yarn)\//i;
const SAMPLE_FOLDERS = /(?:^|\/)(?:_*(?:tests?|fixtures|snapshots|mocks)_*|[\w.-]*[._ -]tests?|spec|e2e|test[-_]?data|examples?|samples?|demos?|templates?|\.github)\//i;
const SAMPLE_TARGETS = /(?:Tests|Example|Demo|Sample|TestHost)(?:\.xcodeproj)?\//;
const TEST_FILE = /(?:^|[._-])(?:test|spec)[._-]|\.snap$/i;
const BUILT = /(?:^|\/)(?:dist|docsets|_site)\/|[.-]min\.\w+$|\.map$/;
const GENERATED_MARK = /@generated|<auto-generated|do not (?:edit|modify)|\b(?:file|code) (?:is |was |has been )?(?:auto-?|automatically )?generated|^\W*(?:auto-?|automatically )?generated (?:by|from|with|automatically)/im;
const GENERATED_PAGE = /<meta name="generator"|generated (?:by|with|using|on) /i;
function isProse(file) {
    return PROSE.test(file);
}
function isLockFile(file) {
    return LOCK.test((0,_sources_js__WEBPACK_IMPORTED_MODULE_0__.fileNameOf)(file));
}
function isKnownLockFile(file) {
    return READ_LOCK.test((0,_sources_js__WEBPACK_IMPORTED_MODULE_0__.fileNameOf)(file));
}
function isBinary(file) {
    return BINARY.test(file);
}
function isCopiedCode(path) {
    return COPIED_CODE.test(path);
}
function isSample(path) {
    return SAMPLE_FOLDERS.test(path) || SAMPLE_TARGETS.test(path) || TEST_FILE.test((0,_sources_js__WEBPACK_IMPORTED_MODULE_0__.fileNameOf)(path));
}
function isGenerated(path, text) {
    if (/\.html?$/.test(path) && GENERATED_PAGE.test(text.slice(0, 1500) + text.slice(-1500)))
        return true;
    return isLockFile(path) || BUILT.test(path) || GENERATED_MARK.test(text.slice(0, 1500).split('\n', 12).join('\n'));
}


/***/ }),

/***/ 1255:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ factsAsText; }
/* harmony export */ });
function rowsOf({ role, version, changelog, layout, fragments, versionFiles, versionLines, tag, why, }) {
    const row = (label, value, reason) => `  ${`${label}:`.padEnd(15)}${value || 'none'} (${reason})`;
    return [
        row('Role', role.replaceAll('-', ' '), why.role),
        row('Notes', changelog, why.changelog),
        row('Fragments', layout && `${fragments}/, in the ${layout} layout`, why.layout),
        row('Version', version, why.version),
        row('Version files', versionFiles.join(', '), why.versionFiles),
        ...versionLines.map(({ file, line, isEdited, why: reason }) => row('Version line', `${file}:${line}, which ${isEdited ? 'is edited' : 'gets a warning'}`, reason)),
        row('Tags', tag, why.tag),
    ];
}
function factsAsText(packages) {
    return packages
        .map((facts) => {
        const title = facts.name ? `${facts.name} in ${facts.path}` : `The package in ${facts.path}`;
        return [`${title} (${facts.why.package})`, ...rowsOf(facts)].join('\n');
    })
        .join('\n\n');
}


/***/ }),

/***/ 3251:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: function() { return /* binding */ describePackages; }
});

// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var manifests = __webpack_require__(5998);
// EXTERNAL MODULE: ./.build/js/repository/last-release.js
var last_release = __webpack_require__(7982);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-notes.js
var find_notes = __webpack_require__(6411);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/tags/spelling.js
var tags_spelling = __webpack_require__(5264);
// EXTERNAL MODULE: ./.build/js/repository/version-files.js
var version_files = __webpack_require__(6206);
// EXTERNAL MODULE: ./.build/js/manifests/sources.js
var manifests_sources = __webpack_require__(6200);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/repository/version-lines/index.js + 14 modules
var version_lines = __webpack_require__(3568);
// EXTERNAL MODULE: ./.build/js/repository/version-lines/subfolders.js
var subfolders = __webpack_require__(3358);
;// CONCATENATED MODULE: ./.build/js/repository/version-lines/explain.js




async function explainVersionLines(versions) {
    const steps = [...versions].map(([pkg, version]) => ({ pkg, version, previous: version }));
    const sources = { root: steps[0]?.pkg.root ?? '' };
    const lines = (await (0,version_lines/* versionLinesOf */.$)(sources, steps)).filter(({ file, step, mention }) => (0,manifests_sources.folderOf)(file) !== step.pkg.base || !(0,subfolders/* manifestVersionAt */.zT)(sources, mention));
    const explained = (found) => {
        const { file, line, why, obstacle } = found;
        return { file, line, isEdited: (0,version_lines/* isEdited */.s)(found), why: obstacle ? `${why}, but ${obstacle.why}` : why };
    };
    return new Map([...(0,words.groupBy)(lines, ({ step }) => step.pkg)].map(([pkg, found]) => [pkg, found.map(explained)]));
}

;// CONCATENATED MODULE: ./.build/js/repository/explain/describe.js













async function answerOrCause(ask) {
    try {
        return await ask();
    }
    catch (error) {
        if (!(error instanceof errors.TidingsError))
            throw error;
        return { value: undefined, why: error.message };
    }
}
async function describe(pkg, versionLines = []) {
    const notes = await answerOrCause(async () => {
        const files = await (0,find_notes.requireNotesFiles)(pkg);
        return { value: files, why: files[0].why };
    });
    const scheme = await answerOrCause(async () => {
        const value = await (0,layout.schemeOf)(pkg);
        return { value, why: value?.why ?? "no fragment folder or tool's config was found" };
    });
    const role = await (0,roles.roleOf)(pkg);
    const version = await (0,data.unlessUserError)((0,last_release.lastRelease)(pkg));
    const versionFiles = await answerOrCause(() => (0,version_files.versionFilesOf)(pkg, version?.value));
    const outline = notes.value?.[0].outline ?? (0,changelog_outline.readOutline)('');
    const spelling = (0,tags_spelling.tagSpelling)(pkg, (0,tags_spelling.tagsUpTo)(await (0,tags_all.tagsOf)(pkg), version?.value), outline);
    return {
        name: pkg.name ?? (0,manifests.readManifest)(pkg.root, pkg.base).name ?? null,
        path: pkg.base || '.',
        role: role.value,
        version: version?.value ?? null,
        changelog: outline.file ?? null,
        layout: scheme.value?.layout ?? null,
        fragments: scheme.value?.folder ?? null,
        versionFiles: versionFiles.value ?? [],
        versionLines,
        tag: spelling.template,
        why: {
            package: pkg.why,
            role: role.why,
            version: version?.why ?? 'no section, tag or manifest gives one',
            changelog: notes.why,
            layout: scheme.why,
            versionFiles: versionFiles.why,
            tag: spelling.why,
        },
    };
}
async function describePackages(start) {
    const packages = await (0,list.packagesOf)(start);
    const versions = new Map();
    for (const pkg of packages) {
        const version = (await (0,roles.isReleased)(pkg)) && (await (0,data.unlessUserError)((0,last_release.lastRelease)(pkg)));
        if (version)
            versions.set(pkg, version.value);
    }
    const lines = await (0,data.unlessUserError)(explainVersionLines(versions));
    const described = [];
    for (const pkg of packages)
        described.push(await describe(pkg, lines?.get(pkg)));
    return described;
}


/***/ }),

/***/ 6206:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listedFilesOf: function() { return /* binding */ listedFilesOf; },
/* harmony export */   membersMovingWith: function() { return /* binding */ membersMovingWith; },
/* harmony export */   prereleaseStyleOf: function() { return /* binding */ prereleaseStyleOf; },
/* harmony export */   versionFilesOf: function() { return /* binding */ versionFilesOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(616);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(tinyglobby__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_located_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8485);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _manifests_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4709);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5998);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2116);
/* harmony import */ var _manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3734);
/* harmony import */ var _declared_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8309);
/* harmony import */ var _packages_list_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3118);













async function filesMatching(pkg, pattern) {
    const options = {
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(pkg.root, pkg.base),
        ignore: ['**/node_modules/**'],
        expandDirectories: false,
        followSymbolicLinks: false,
    };
    const paths = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.isFile)(pkg.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(pkg, pattern)) ? [pattern] : await (0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__.glob)(pattern, options);
    if (paths.length > 0)
        return paths.sort().map((path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathIn)(pkg, path));
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`"${pattern}" in version-files matches no file. Correct it.`, { file: pkg.settingsFile });
}
async function listedFilesOf(pkg) {
    const entries = pkg.settings['version-files']?.map(async (entry) => {
        const { path, key, pattern } = typeof entry === 'string' ? { path: entry } : entry;
        const files = await filesMatching(pkg, path);
        return files.filter((file) => key || pattern || !(0,_manifests_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isKnownLockFile */ .ZE)(file)).map((file) => ({ file, key, pattern }));
    });
    return entries && (await Promise.all(entries)).flat();
}
async function membersMovingWith(sources, pkg, step) {
    const apart = await (0,_packages_list_js__WEBPACK_IMPORTED_MODULE_11__.foldersWithOwnVersions)(pkg);
    const own = (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_6__.versionsOfFolder)(sources, pkg.base).filter(({ value }) => (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__.isOnTheWay)(value, step));
    const ownPlaces = new Set(own.map(_files_located_js__WEBPACK_IMPORTED_MODULE_12__.spanKey));
    const isInStep = ({ value, isCopy }) => {
        if (isCopy)
            return false;
        if (own.length === 0 && (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__.isDevelopment)(value))
            return (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__.isOnTheWay)(value, step);
        return [step.previous, ...own.map((span) => span.value)].some((version) => (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__.isSameVersion)(value, version));
    };
    const inSrc = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.subfolders)(pkg.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(pkg.base, 'src'))
        .map((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__.joinPath)(pkg.base, 'src', name))
        .filter((folder) => (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_7__.manifestsOf)(sources, folder).some(({ ecosystem }) => ecosystem.livesInSrc));
    return [...new Set([...(await (0,_manifests_workspaces_js__WEBPACK_IMPORTED_MODULE_9__.memberFolders)(sources, pkg.base)).keys(), ...inSrc])].flatMap((folder) => {
        if (apart.has(folder))
            return [];
        const spans = (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_6__.versionsOfFolder)(sources, folder);
        const isShared = spans.some((span) => !span.isCopy && ownPlaces.has((0,_files_located_js__WEBPACK_IMPORTED_MODULE_12__.spanKey)(span)));
        return isShared || spans.some(isInStep) ? { folder, spans, isShared } : [];
    });
}
async function versionFilesOf(pkg, current) {
    const filesOf = (places) => [...new Set(places.map(({ file }) => file))];
    const listed = await listedFilesOf(pkg);
    if (listed)
        return { value: filesOf(listed), why: `set by "version-files" in ${pkg.settingsFile}` };
    const sources = { root: pkg.root };
    const version = current ?? (0,_declared_version_js__WEBPACK_IMPORTED_MODULE_10__.declaredVersion)(pkg)?.value ?? '0';
    const step = { version, previous: version };
    const members = await membersMovingWith(sources, pkg, step);
    const spans = [...(0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_6__.versionsOfFolder)(sources, pkg.base), ...members.flatMap((member) => member.spans)];
    const value = filesOf(spans.filter((span) => !span.isCopy || (0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_8__.isOnTheWay)(span.value, step)));
    if (value.length === 0)
        return { value, why: 'no file in its folder holds a version' };
    const others = members.length > 0 ? ', and in members at the same version that have no changelog' : '';
    return { value, why: `found in the package's folder${others}` };
}
function prereleaseStyleOf({ repository: sources, base }) {
    const manifests = (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_7__.manifestsOf)(sources, base);
    const main = manifests.find((manifest) => manifest.name && !manifest.private && (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_6__.ownVersionOf)(sources, manifest)) ??
        manifests.find((manifest) => manifest.name && !manifest.private) ??
        manifests.find(({ name }) => name);
    return main?.ecosystem.spelling.prereleases ?? 'semver';
}


/***/ })

};
;