"use strict";
exports.id = 4090;
exports.ids = [4090];
exports.modules = {

/***/ 4384:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tag: function() { return /* binding */ tag; }
});

// EXTERNAL MODULE: ./.build/js/deliver/commit-to-tag.js
var commit_to_tag = __webpack_require__(957);
// EXTERNAL MODULE: ./.build/js/deliver/make-tag.js
var make_tag = __webpack_require__(3670);
// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var dates = __webpack_require__(6593);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/cut/pending-notes.js + 1 modules
var pending_notes = __webpack_require__(5034);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/git/commit.js
var commit = __webpack_require__(7027);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-notes.js
var find_notes = __webpack_require__(6411);
// EXTERNAL MODULE: ./.build/js/repository/tags/known.js
var known = __webpack_require__(3647);
// EXTERNAL MODULE: ./.build/js/repository/tags/own.js
var own = __webpack_require__(6408);
// EXTERNAL MODULE: ./.build/js/repository/tags/spelling.js
var spelling = __webpack_require__(5264);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/deliver/newest-versions.js
var newest_versions = __webpack_require__(4805);
// EXTERNAL MODULE: ./.build/js/deliver/prepare-result.js
var prepare_result = __webpack_require__(8742);
;// CONCATENATED MODULE: ./.build/js/deliver/plan-tag.js




















async function pendingSubject({ pkg, outline }, request) {
    if ((0,lookup.matchingSections)(outline, request).length > 0 || !(0,versions_tags.parseTag)(request))
        return undefined;
    const pending = await (0,cut_pending/* loadPending */.u6)(pkg);
    if (pending.scheme?.cutting.by !== 'tag' || (0,cut_pending/* isEmpty */.Im)(pending))
        return undefined;
    await (0,commit/* requireCommitted */.c8)(pkg.root, pending.scheme.folder, pending.fragments.files);
    return {
        version: (0,next_version/* requireVersion */.eU)((0,versions_tags.parseTag)(request)?.version ?? request),
        date: (0,dates.today)(),
        notes: (0,pending_notes/* pendingNotes */.L)(pending).join('\n'),
    };
}
async function subjectOf(source, { version, unattended }) {
    const { outline } = source;
    const fresh = version ? await pendingSubject(source, version) : undefined;
    if (fresh)
        return fresh;
    const pending = (0,changelog_outline.pendingSection)(outline);
    const onTop = !version && !unattended && pending && (0,parts.hasEntries)(outline, pending);
    const find = () => unattended && !version ? (0,newest_versions/* newestFinished */.Rw)(source.pkg) : (0,find_notes.findNotes)(source.pkg, version, 'tagging');
    const section = onTop ? pending : (await find()).section;
    if (!section.label.pending)
        return { ...(0,summary.releaseOf)(outline, section), section };
    const reason = 'Unreleased changes cannot be tagged. Release them with "tidings prepare" or "tidings update", or name a version.';
    throw new errors.TidingsError(reason, { file: outline.file, line: section.heading.line + 1 });
}
async function planTag(source, options) {
    const { version: typed, force, unattended } = options;
    const { pkg } = source;
    const { version, date, notes, section } = await subjectOf(source, options);
    const { tags, published, remote } = await (0,known/* knownTags */.$)(pkg, options.push === true);
    const usual = (0,spelling.tagName)(pkg, version, tags, source.outline, unattended ? 'v' : '');
    const name = (0,run.requireRefName)(typed && (0,versions_tags.parseTag)(typed)?.prefix ? typed : options.addV ? `v${version}` : usual, 'tag');
    const opening = options.message && (0,words.fill)(options.message, { date: date ?? '', version, tag: name });
    const message = [opening, notes].filter(Boolean).join('\n\n') || `Release ${name}`;
    const facts = {
        ...(pkg.name && { package: pkg.name }),
        tag: name,
        version,
        date,
        prerelease: (0,compare.isPrerelease)(version),
        path: pkg.base || '.',
        latest: (0,prepare_result/* isHighestStable */.OO)(version, tags),
        notes,
        message,
    };
    const isLocal = (await (0,run.commitOf)(pkg.root, `refs/tags/${name}`)) !== undefined;
    if (!force && !unattended && (isLocal || published.includes(name)))
        throw new errors.TidingsError(`The tag "${name}" already exists. Choose another version, or replace it with --force.`);
    const isTagged = options.push ? (0,versions_tags.tagsByVersion)((0,own.ownTags)(pkg, published))(version) !== undefined : isLocal;
    return { facts, notes: section && { source, section }, isDone: unattended === true && isTagged, isLocal, remote };
}

// EXTERNAL MODULE: ./.build/js/deliver/push-target.js
var push_target = __webpack_require__(2591);
// EXTERNAL MODULE: ./.build/js/inspect/inspect-tag.js + 7 modules
var inspect_tag = __webpack_require__(8355);
// EXTERNAL MODULE: ./.build/js/inspect/report.js
var report = __webpack_require__(2516);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
// EXTERNAL MODULE: ./.build/js/repository/tag-to-package.js
var tag_to_package = __webpack_require__(2405);
;// CONCATENATED MODULE: ./.build/js/commands/tag.js










async function tag(options = {}) {
    const { force, unattended = false, dryRun } = options;
    const source = await (0,find_notes.mainNotesFile)(await (0,tag_to_package.packageFor)(await (0,repository_open.openPackage)(options), options.version));
    const { pkg } = source;
    (0,run.requireGit)(pkg);
    const plan = await planTag(source, options);
    const { facts, notes, remote } = plan;
    if (plan.isDone)
        return { ...facts, result: 'unchanged' };
    await (0,make_tag/* requireCleanCheckout */.pw)(pkg.root);
    if (unattended && notes && remote)
        await (0,make_tag/* requireNotWithdrawn */.Bz)(notes, remote);
    const isPlaced = notes && (!plan.isLocal || force) && !(dryRun && unattended);
    const commit = isPlaced ? await (0,commit_to_tag/* commitToTag */.v)(notes, unattended, unattended ? remote : undefined) : 'HEAD';
    const push = options.push ? await (0,push_target/* pushOf */.y)(pkg) : undefined;
    (0,report/* reportFindings */.L)(pkg, await (0,inspect_tag/* inspectTag */.V)({ pkg, tag: facts.tag, version: facts.version, notes, commit, push }));
    if (dryRun)
        return { ...facts, result: 'skipped' };
    await (0,make_tag/* makeTag */.BU)(pkg.root, plan, commit, options);
    return { ...facts, result: 'created' };
}


/***/ }),

/***/ 8013:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: function() { return /* binding */ meansSibling; },
/* harmony export */   RS: function() { return /* binding */ isOwnVersion; },
/* harmony export */   _X: function() { return /* binding */ linksBetween; },
/* harmony export */   jD: function() { return /* binding */ followingEdits; }
/* harmony export */ });
/* harmony import */ var _files_located_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8485);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3971);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);
/* harmony import */ var _find_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4709);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8198);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6200);






async function linksBetween(sources, dependents, dependencies) {
    const byName = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)(dependencies, ({ ecosystem, id, name }) => `${ecosystem.name} ${id ?? name}`);
    const links = [];
    for (const dependent of dependents) {
        const { ecosystem, file } = dependent;
        for (const requirement of (await ecosystem.requirements?.(sources, dependent)) ?? []) {
            const [dependency] = byName.get(`${ecosystem.name} ${requirement.name}`) ?? [];
            if (dependency && (requirement.isLocal || (0,_sources_js__WEBPACK_IMPORTED_MODULE_4__.folderOf)(dependency.file) !== (0,_sources_js__WEBPACK_IMPORTED_MODULE_4__.folderOf)(file)))
                links.push({ dependent, dependency, requirement });
        }
    }
    return links;
}
function meansSibling({ value, dialect, isLocal }, held) {
    return isLocal === true || (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__.admits)(value, held, dialect);
}
function isOwnVersion(sources, { requirement, dependency }) {
    const own = (0,_find_versions_js__WEBPACK_IMPORTED_MODULE_2__.ownVersionOf)(sources, dependency);
    return own !== undefined && (0,_files_located_js__WEBPACK_IMPORTED_MODULE_5__.spanKey)(own) === (0,_files_located_js__WEBPACK_IMPORTED_MODULE_5__.spanKey)(requirement);
}
async function followedRequirements(sources, manifests, moves) {
    const moveOf = new Map(moves.map((move) => [move.manifest, move]));
    return (await linksBetween(sources, manifests, [...moveOf.keys()])).flatMap((link) => {
        const { requirement, dependent, dependency } = link;
        const { from = '', to = '' } = moveOf.get(dependency) ?? {};
        if (isOwnVersion(sources, link) || !(meansSibling(requirement, from) || meansSibling(requirement, to)))
            return [];
        if (dependency.ecosystem.canBeRequired?.(dependency, to) === false)
            return [];
        const replacement = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__.followedRange)(requirement.value, from, to, requirement.dialect);
        return { ...requirement, manifest: dependent, replacement };
    });
}
function warnOfChecksums(sources, ecosystem, { moves, followed }, report) {
    for (const { name, command, coversVersion } of ecosystem.checksumLocks ?? []) {
        const edited = [
            ...followed.filter(({ value, replacement }) => value !== replacement),
            ...(coversVersion ? moves : []),
        ];
        for (const file of new Set(edited.map(({ manifest }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__.joinPath)((0,_sources_js__WEBPACK_IMPORTED_MODULE_4__.folderOf)(manifest.file), name))))
            if ((0,_sources_js__WEBPACK_IMPORTED_MODULE_4__.textOf)(sources, file) !== undefined)
                report.warn(`Its checksum of the manifest is now out of date. Run "${command}", or add that to before-commit.`, { file });
    }
}
async function followingEdits(sources, all, allMoves, report) {
    const edits = [];
    for (const [ecosystem, moves] of (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.groupBy)(allMoves, ({ manifest }) => manifest.ecosystem)) {
        const manifests = all.filter((manifest) => manifest.ecosystem === ecosystem);
        const followed = await followedRequirements(sources, manifests, moves);
        const changes = { moves: moves.filter(({ isFromTag }) => !isFromTag), manifests, followed };
        warnOfChecksums(sources, ecosystem, changes, report);
        edits.push(changes.followed, (await ecosystem.lockEdits?.(sources, changes)) ?? []);
    }
    return edits.flat();
}


/***/ }),

/***/ 7021:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ sharedVersions; },
/* harmony export */   requirementsAmong: function() { return /* binding */ requirementsAmong; },
/* harmony export */   s: function() { return /* binding */ siblingFolders; }
/* harmony export */ });
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4919);
/* harmony import */ var _files_located_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8485);
/* harmony import */ var _manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4709);
/* harmony import */ var _manifests_follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8013);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5998);
/* harmony import */ var _manifests_ranges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8198);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4284);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1970);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8054);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6206);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3118);











async function requirementsAmong(packages) {
    const sources = packages[0]?.repository;
    if (!sources)
        return [];
    const owners = new Map(packages.flatMap((pkg) => (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_3__.manifestsOf)(sources, pkg.base).map((manifest) => [manifest, pkg])));
    const manifests = [...owners.keys()];
    return (await (0,_manifests_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .linksBetween */ ._X)(sources, manifests, manifests)).flatMap((link) => {
        const { requirement } = link;
        const [dependent, dependency] = [owners.get(link.dependent), owners.get(link.dependency)];
        const held = (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.ownVersionOf)(sources, link.dependency)?.value;
        if (!dependent || !dependency || dependent === dependency || (held && !(0,_manifests_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .meansSibling */ .Pd)(requirement, held)))
            return [];
        const { spell } = link.dependency.ecosystem.spelling;
        const range = requirement.publishedAs !== undefined && held ? requirement.publishedAs + held : requirement.value;
        const fits = (version) => (0,_manifests_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwnVersion */ .RS)(sources, link) || (0,_manifests_ranges_js__WEBPACK_IMPORTED_MODULE_4__.admits)(range, spell(version) ?? version, requirement.dialect);
        const { file, value: text, isDevelopment = false } = requirement;
        return { dependent, dependency, file, text, isDevelopment, fits };
    });
}
async function sharedVersions(packages) {
    const sources = packages[0]?.repository;
    if (!sources)
        return [];
    const placesOf = async (pkg) => {
        const listed = (await (0,_version_files_js__WEBPACK_IMPORTED_MODULE_7__.listedFilesOf)(pkg))?.filter(({ key, pattern }) => !key && !pattern);
        const spans = listed?.flatMap(({ file }) => (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.quietly)(() => (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.versionsIn)(sources, file)) ?? []) ??
            (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.versionsOfFolder)(sources, pkg.base);
        return (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_1__.distinct)(spans).flatMap((span) => (span.isCopy ? [] : { pkg, span }));
    };
    const places = (await Promise.all(packages.map(placesOf))).flat();
    return [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__.groupBy)(places, ({ span }) => (0,_files_located_js__WEBPACK_IMPORTED_MODULE_9__.spanKey)(span)).values()].flatMap(([first, ...others]) => first && others.length > 0 ? { packages: [first, ...others].map(({ pkg }) => pkg), file: first.span.file } : []);
}
async function foldersBelow(top) {
    return { all: (await (0,_list_js__WEBPACK_IMPORTED_MODULE_8__.packagesOf)(top)).map(({ base }) => base), withOwnVersions: await (0,_list_js__WEBPACK_IMPORTED_MODULE_8__.foldersWithOwnVersions)(top) };
}
const foldersAroundTop = (0,_remember_js__WEBPACK_IMPORTED_MODULE_10__.remembered)(async (top) => {
    const atRoot = top.base ? (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)((0,_open_js__WEBPACK_IMPORTED_MODULE_6__.openPackage)({ cwd: top.root }).then(foldersBelow)) : undefined;
    const lists = (await Promise.all([(0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)(foldersBelow(top)), atRoot])).flatMap((list) => list ?? []);
    return {
        all: [...new Set(lists.flatMap(({ all }) => all))],
        withOwnVersions: new Set(lists.flatMap(({ withOwnVersions }) => [...withOwnVersions])),
    };
});
function siblingFolders(pkg) {
    return pkg.parent ? siblingFolders(pkg.parent) : foldersAroundTop(pkg);
}


/***/ })

};
;