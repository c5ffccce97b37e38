"use strict";
exports.id = 4578;
exports.ids = [4578];
exports.modules = {

/***/ 5798:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   next: function() { return /* binding */ next; },
/* harmony export */   preview: function() { return /* binding */ preview; }
/* harmony export */ });
/* harmony import */ var _cut_intents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5463);
/* harmony import */ var _cut_pending_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7827);
/* harmony import */ var _cut_pending_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5034);
/* harmony import */ var _cut_plan_section_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3643);
/* harmony import */ var _cut_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1486);
/* harmony import */ var _cut_step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5292);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7084);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8054);
/* harmony import */ var _repository_packages_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6752);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7937);










function nextOf({ name, version }) {
    return { package: name ?? null, version };
}
function named({ name, pending, version }) {
    return `${name ?? (0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_8__.labelOf)(pending.pkg)}@${version}`;
}
function versionLines({ isList, pendings }, intents) {
    const isBare = ({ home }) => !isList && pendings.length === 1 && !home;
    return intents.map((intent) => (isBare(intent) ? intent.version : named(intent))).join('\n') || null;
}
async function select(options) {
    const selection = await (0,_cut_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectPackages */ .AP)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_7__.openPackage)(options), options);
    await (0,_cut_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .pointToMembers */ .b8)(selection);
    return { selection, tagsOf: await (0,_cut_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .tagReader */ .uO)(selection.top) };
}
async function preview(options = {}) {
    const { selection, tagsOf } = await select(options);
    const { pendings, isList } = selection;
    const sole = !isList && !selection.only && pendings.length === 1 ? pendings[0] : undefined;
    const { intents } = await (0,_cut_intents_js__WEBPACK_IMPORTED_MODULE_0__/* .decide */ .L)(selection, tagsOf, { pre: options.pre }).catch((error) => {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_6__.TidingsError && sole && !options.pre)
            return { intents: [] };
        throw error;
    });
    const version = versionLines(selection, intents);
    const fragments = [...new Set(pendings.flatMap((pending) => pending.fragments.files))];
    if (sole) {
        const notes = (0,_cut_pending_js__WEBPACK_IMPORTED_MODULE_1__/* .isEmpty */ .Im)(sole) ? [] : (0,_cut_pending_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingNotes */ .L)(sole, { version: intents[0]?.version });
        return { notes: notes.join('\n'), version, fragments };
    }
    const releases = intents.map((intent) => ({
        ...nextOf(intent),
        notes: (0,_cut_plan_section_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionNotes */ .di)(intent).join('\n'),
        fragments: intent.pending.fragments.files,
    }));
    const notes = intents.map((intent, index) => `## ${named(intent)}\n\n${releases[index]?.notes}`).join('\n\n');
    return { notes, version, fragments, ...(isList && { releases }) };
}
async function next(options = {}) {
    const { selection, tagsOf } = await select(options);
    const { intents } = await (0,_cut_intents_js__WEBPACK_IMPORTED_MODULE_0__/* .decide */ .L)(selection, tagsOf, { pre: options.pre });
    for (const { pending, version } of intents)
        (0,_cut_plan_section_js__WEBPACK_IMPORTED_MODULE_3__/* .requireFreeVersion */ .Kn)(tagsOf(pending.pkg), version);
    return {
        version: versionLines(selection, intents),
        bump: (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_9__.largestBump)(selection.pendings.map((pending) => (0,_cut_step_js__WEBPACK_IMPORTED_MODULE_5__/* .effectiveBump */ ._)(pending))),
        ...(selection.isList && { releases: intents.map(nextOf) }),
    };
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

/***/ 4065:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ workspaceOf; },
/* harmony export */   S: function() { return /* binding */ warnOfThoseLeftBehind; }
/* harmony export */ });
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4919);
/* harmony import */ var _repository_packages_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2499);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(461);
/* harmony import */ var _repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7021);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1970);





async function workspaceOf(top, known) {
    const all = [top, ...(await (0,_repository_packages_members_js__WEBPACK_IMPORTED_MODULE_1__.membersOf)(top)), ...known];
    const packages = [...new Map(all.map((pkg) => [pkg.base, pkg])).values()];
    const hasSiblings = packages.length > 1;
    const requirements = hasSiblings ? await (0,_repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__.requirementsAmong)(packages) : [];
    const groupOf = new Map();
    for (const group of hasSiblings ? await (0,_repository_packages_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedVersions */ .n)(packages) : []) {
        const joined = [...new Set(group.packages.flatMap((pkg) => groupOf.get(pkg) ?? pkg))];
        for (const pkg of joined)
            groupOf.set(pkg, joined);
    }
    const inUse = requirements.filter(({ isDevelopment }) => !isDevelopment);
    const [byDependency, byDependent] = [(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(inUse, (one) => one.dependency), (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__.groupBy)(inUse, (one) => one.dependent)];
    return {
        sharing: (pkg) => groupOf.get(pkg) ?? [pkg],
        requirementsOn: (pkg) => byDependency.get(pkg) ?? [],
        requirementsOf: (pkg) => byDependent.get(pkg) ?? [],
    };
}
async function leftBehind(top, pkg, version) {
    const { sharing, requirementsOn } = await workspaceOf(top, [pkg]);
    const unfit = sharing(pkg).flatMap((member) => requirementsOn(member).filter(({ fits }) => !fits(version)));
    const found = [];
    for (const other of new Set([...sharing(pkg), ...unfit.map(({ dependent }) => dependent)])) {
        if (other !== pkg && (await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_2__.canFollow)(other)))
            found.push(other);
    }
    return found;
}
async function warnOfThoseLeftBehind(top, pkg, version) {
    const others = (await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)(leftBehind(top, pkg, version))) ?? [];
    if (others.length === 0)
        return;
    const names = others.map(({ name, base }) => name ?? (base || 'the root')).join(', ');
    pkg.report.warn(`These packages now need a release, as their version or a requirement follows ${version}: ${names}. "prepare --all" would have released them too.`);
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