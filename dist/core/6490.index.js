"use strict";
exports.id = 6490;
exports.ids = [6490,6206];
exports.modules = {

/***/ 6490:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: function() { return /* binding */ announcedVersion; },
/* harmony export */   EH: function() { return /* binding */ chooseVersion; },
/* harmony export */   LQ: function() { return /* binding */ openPrerelease; },
/* harmony export */   RM: function() { return /* binding */ nextVersions; },
/* harmony export */   XU: function() { return /* binding */ FINAL; },
/* harmony export */   bU: function() { return /* binding */ asPrerelease; },
/* harmony export */   eU: function() { return /* binding */ requireVersion; },
/* harmony export */   fW: function() { return /* binding */ warnIfTooSmall; },
/* harmony export */   nC: function() { return /* binding */ promotedPrerelease; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6593);
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1586);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1488);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3850);
/* harmony import */ var _changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4641);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7084);
/* harmony import */ var _repository_declared_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8309);
/* harmony import */ var _repository_version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6206);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7937);
/* harmony import */ var _versions_calendar_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2471);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(798);
/* harmony import */ var _versions_prerelease_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5603);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(908);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7827);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5292);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3259);
















const FINAL = 'final';
function versionAfter({ pkg, changelog: { outline } }, current, bump, date = (0,_changelog_headings_dates_js__WEBPACK_IMPORTED_MODULE_0__.today)()) {
    if (pkg.settings.calendar)
        return (0,_versions_calendar_js__WEBPACK_IMPORTED_MODULE_9__.calendarVersion)(pkg.settings.calendar, date, current, bump);
    const [section, ...older] = (0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_1__.newestFirst)(outline);
    const isCalendar = (dated) => (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_3__.headingDate)(outline, dated)?.iso?.slice(2, 4) === dated.label.version.split('.')[0];
    const calendar = section !== undefined && older.length > 1 && [section, ...older.slice(0, 4)].every(isCalendar);
    return (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.bumped)(current ?? '0.0.0', bump, calendar);
}
function announcedVersion({ pkg, scheme, changelog, last = '0.0.0' }) {
    const upcoming = scheme?.store?.upcoming;
    if (upcoming)
        return { version: (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_12__.withoutV)(upcoming), why: `The fragments are filed under it.` };
    const label = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__.pendingSections)(changelog.outline).find((section) => section.label.kind === 'dotted')?.label;
    const snapshot = /^(.+)-SNAPSHOT$/.exec((0,_repository_declared_version_js__WEBPACK_IMPORTED_MODULE_6__.declaredVersion)(pkg, pkg.repository)?.value ?? '')?.[1];
    const version = label ? label.version.replace(_changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_4__.WORKING_SUFFIX, '') : snapshot;
    if (!version || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(version, last) <= 0)
        return undefined;
    return { version, why: `${label ? 'The pending heading' : "The manifest's -SNAPSHOT"} sets it aside.` };
}
function versionByTool(pending) {
    const { pkg, scheme, fragments } = pending;
    const version = scheme?.nextVersions?.(fragments.changes)?.[''];
    const isOutranked = (pkg.settings.calendar || pkg.settings['stay-below-one']) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_15__/* .toolOf */ .w)(pending)?.topFolder;
    return version && !isOutranked ? { version: (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_12__.withoutV)(version), why: `${scheme?.layout} counts it so.` } : undefined;
}
function computedVersion(pending, date, least = 'none') {
    if ((0,_pending_js__WEBPACK_IMPORTED_MODULE_13__/* .isEmpty */ .Im)(pending) && least === 'none')
        return undefined;
    const settled = versionByTool(pending) ?? announcedVersion(pending);
    if (settled)
        return settled;
    const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_14__/* .pendingStep */ .y)(pending);
    const bump = (0,_step_js__WEBPACK_IMPORTED_MODULE_14__/* .effectiveBump */ ._)(pending, (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.largestBump)([step.bump, least]));
    if (bump === 'none')
        return undefined;
    const change = `${step.bump === 'major' ? 'a breaking change' : 'a change'}${step.file ? ` in ${step.file}` : ''}`;
    const stays = bump === step.bump ? '' : ', as "stay-below-one" is set';
    return { version: versionAfter(pending, pending.last, bump, date), why: `A ${bump} step, for ${change}${stays}.` };
}
function requireVersion(typed) {
    const version = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_12__.withoutV)(typed);
    if (/^\d[\w.+-]{0,99}$/.test(version) && !/\.\.|[.+-]$/.test(version))
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError(`"${typed}" is not a version. Give one such as 1.2.0 or 2.0.0-rc.1.`);
}
function openPrerelease({ last, released }) {
    return last && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.isPrerelease)(last) && released.includes(last) ? last : undefined;
}
function promotedPrerelease(pending, version = '') {
    const open = openPrerelease(pending);
    return open && !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.isPrerelease)(version) && (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_11__.haveSameNumbers)(open, version) ? open : undefined;
}
function asPrerelease(pending, tags, final, stage) {
    const known = [...pending.released, ...tags.map((tag) => tag.version)];
    return (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_11__.nextPrerelease)(final, stage, known, (0,_repository_version_files_js__WEBPACK_IMPORTED_MODULE_7__.prereleaseStyleOf)(pending.pkg));
}
function finalVersion(pending, date) {
    const [open, computed] = [openPrerelease(pending), computedVersion(pending, date)];
    if (!open)
        return computed;
    const final = /^[\d.]*\d/.exec(open)?.[0] ?? open;
    const needsMore = computed && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(computed.version, final) > 0;
    return { ...(needsMore ? computed : { version: final, why: `It makes ${open} final.` }), isChosen: true };
}
function givenVersion(pending, given, date) {
    const version = (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.isLevel)(given) ? versionAfter(pending, pending.last, given, date) : requireVersion(given);
    return { version, why: (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.isLevel)(given) ? `A ${given} step was asked for.` : 'It was asked for.', isChosen: true };
}
function chooseVersion(pending, tags, { version: given, pre, date }, least = 'none') {
    if (given === FINAL && pre)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__.TidingsError('"final" ends the prereleases. Leave it or --pre out.');
    if (given === FINAL)
        return finalVersion(pending, date);
    const typed = given && !(0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.isLevel)(given) ? requireVersion(given) : undefined;
    const isUnknown = !pending.scheme && pending.pkg.settings['cut-with'] !== undefined;
    if ((0,_pending_js__WEBPACK_IMPORTED_MODULE_13__/* .isEmpty */ .Im)(pending) && least === 'none' && !isUnknown && (pre || !promotedPrerelease(pending, typed)))
        return undefined;
    const choice = given ? givenVersion(pending, given, date) : computedVersion(pending, date, least);
    return choice && pre ? { ...choice, version: asPrerelease(pending, tags, choice.version, pre) } : choice;
}
function warnIfTooSmall(pending, tags, version) {
    const { pkg, released } = pending;
    const { bump, file } = (0,_step_js__WEBPACK_IMPORTED_MODULE_14__/* .pendingStep */ .y)(pending);
    if (bump !== 'major' || pkg.settings.calendar)
        return;
    const known = released.length > 0 ? released : tags.map((tag) => tag.version);
    const stable = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.highestVersion)(known.filter((other) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.isPrerelease)(other) && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_10__.compareVersions)(other, version) < 0));
    if (!stable || !(0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.isCompatible)(stable, version))
        return;
    const fitting = (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_8__.bumped)(stable, (0,_step_js__WEBPACK_IMPORTED_MODULE_14__/* .effectiveBump */ ._)(pending));
    pkg.report.warn(`A breaking change is pending, and ${version} is too small for it. After ${stable} it calls for ${fitting}.`, { file });
}
async function nextVersions(pending) {
    const byLayout = Object.entries(pending.scheme?.nextVersions?.(pending.fragments.changes) ?? {});
    if (byLayout.some(([name]) => name))
        return byLayout.map(([name, version]) => `${name}@${version}`);
    const choice = computedVersion(pending);
    return choice ? [choice.version] : [];
}


/***/ }),

/***/ 7827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: function() { return /* binding */ isEmpty; },
/* harmony export */   LS: function() { return /* binding */ retireFragments; },
/* harmony export */   Ul: function() { return /* binding */ requireOwnCutting; },
/* harmony export */   cp: function() { return /* binding */ pendingWith; },
/* harmony export */   h7: function() { return /* binding */ lacksChangelogAndFragments; },
/* harmony export */   lc: function() { return /* binding */ pendingOf; },
/* harmony export */   u6: function() { return /* binding */ loadPending; },
/* harmony export */   y5: function() { return /* binding */ withStoredSections; }
/* harmony export */ });
/* harmony import */ var _changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6946);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7084);
/* harmony import */ var _fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(843);
/* harmony import */ var _fragments_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1525);
/* harmony import */ var _fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5525);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4284);
/* harmony import */ var _repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7982);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3904);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8831);
/* harmony import */ var _repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(741);
/* harmony import */ var _edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8974);













async function inMarkupOf({ outline }, changes, { report }) {
    const { name, extensions } = outline.markup;
    const isForeign = ({ file, markup }) => markup !== name && !extensions.some((extension) => file.endsWith(`.${extension}`));
    if ((name !== 'rst' && name !== 'asciidoc') || !changes.some(isForeign))
        return changes;
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 9677).then(__webpack_require__.bind(__webpack_require__, 2058));
    return changes.map((change) => isForeign(change)
        ? { ...change, text: fromMarkdown(change.text, name, (message) => report.warn(message, change)) }
        : change);
}
function unreleasedParts(outline) {
    const [first = [], ...others] = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSections)(outline).map((section) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.writtenParts)(outline, section));
    return others.reduce((merged, parts) => (0,_changelog_parts_js__WEBPACK_IMPORTED_MODULE_2__.mergeParts)(merged, parts, () => undefined), first);
}
async function pendingWith(pkg, scheme, fragments, given) {
    const file = given ?? (await (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.findChangelogFile)(pkg, scheme?.changelog));
    const found = file ?? (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.newChangelog)(pkg, scheme?.changelog);
    const outline = await (0,_repository_unfinished_section_js__WEBPACK_IMPORTED_MODULE_10__.withUnfinishedReopened)(pkg, found.outline);
    const changelog = { ...found, outline };
    const { last, versions } = await (given ? (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.readReleases)(pkg, given.outline) : (0,_repository_last_release_js__WEBPACK_IMPORTED_MODULE_7__.releasesOf)(pkg));
    return {
        pkg,
        scheme,
        fragments,
        entries: await inMarkupOf(changelog, fragments.changes, pkg),
        commits: [],
        changelog,
        hasChangelog: file !== undefined,
        style: (0,_changelog_edit_style_js__WEBPACK_IMPORTED_MODULE_0__.styleOf)(outline, scheme?.look?.habits),
        unreleased: unreleasedParts(outline),
        last: last?.value,
        released: versions,
    };
}
function lacksChangelogAndFragments({ hasChangelog, scheme }) {
    return !hasChangelog && !scheme;
}
const pendingOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_12__.remembered)(async (pkg) => {
    const { 'from-commits': fromCommits, 'cut-with': cutWith, credit } = pkg.settings;
    const scheme = await (fromCommits && !cutWith ? _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOrDefault : _repository_layout_js__WEBPACK_IMPORTED_MODULE_8__.schemeOf)(pkg);
    const fragments = scheme ? await (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.readPending)(pkg.root, scheme) : (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.noFragments)();
    for (const problem of (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(fragments.problems))
        pkg.report.warn(problem.message, problem);
    const written = await pendingWith(pkg, scheme, fragments);
    if (!fromCommits && !credit)
        return written;
    const pending = await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(7726)]).then(__webpack_require__.bind(__webpack_require__, 7726))).withHistory(written);
    return { ...pending, commits: await inMarkupOf(pending.changelog, pending.commits, pkg) };
});
async function loadPending(pkg) {
    const pending = await pendingOf(pkg);
    if (lacksChangelogAndFragments(pending))
        throw (0,_repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_9__.missingChangelog)(pkg);
    return pending;
}
function retireFragments(scheme, cut) {
    if (scheme?.cutting.by === 'tag')
        return { writes: [] };
    const retire = scheme?.cutting.by === 'tidings' ? scheme.cutting.retire : undefined;
    return retire?.(cut) ?? { writes: [], removals: cut.files };
}
function isEmpty({ fragments, commits, unreleased }) {
    return fragments.changes.length === 0 && commits.length === 0 && unreleased.length === 0;
}
function requireOwnCutting({ scheme }) {
    const command = (0,_fragments_layout_js__WEBPACK_IMPORTED_MODULE_4__.cutCommandOf)(scheme);
    if (!scheme || !command)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.TidingsError(`This project uses ${scheme.layout}, so cut the release with "${command}". Tidings then publishes it from the changelog. To have "tidings prepare" run the tool, set "cut-with" in tidings.toml.`);
}
async function withStoredSections(pending) {
    const { pkg, scheme, changelog, hasChangelog } = pending;
    if (hasChangelog || !scheme?.store || scheme.cutting.by === 'tag')
        return pending;
    const { sections, problems } = await (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.readStored)(pkg, scheme);
    (0,_fragments_read_js__WEBPACK_IMPORTED_MODULE_5__.requireValid)(problems);
    const text = (0,_fragments_stored_changelog_js__WEBPACK_IMPORTED_MODULE_6__.buildChangelog)(scheme, sections.filter(({ name }) => name !== scheme.store?.upcoming), {});
    if (sections.length === 0)
        return pending;
    const { fragments, entries, commits } = pending;
    return { ...(await pendingWith(pkg, scheme, fragments, (0,_edit_changelog_js__WEBPACK_IMPORTED_MODULE_11__.changelogOf)(changelog.path, text))), entries, commits };
}


/***/ }),

/***/ 5292:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ effectiveBump; },
/* harmony export */   y: function() { return /* binding */ pendingStep; }
/* harmony export */ });
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2462);
/* harmony import */ var _changelog_entry_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2653);
/* harmony import */ var _fragments_categories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2925);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4284);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(798);






const CODE_BLOCK = /^[ \t]*(```|~~~)[\s\S]*?^[ \t]*\1/gm;
const START_OF_ENTRY = /\n\s*\n|\n(?=[ \t]*(?:[-*+]|\d+[.)]) )/;
function hasBreakingEntry(text) {
    const entries = text.replace(CODE_BLOCK, '').split(START_OF_ENTRY);
    return entries.some((entry) => (0,_changelog_entry_marks_js__WEBPACK_IMPORTED_MODULE_0__.entryMarks)(entry).includes('breaking'));
}
function bumpOfPart({ scheme }, { title = '', inner = [], lines }) {
    const titles = (0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_4__.changeKind)(title) ? [title] : [title, ...inner.map((heading) => heading.title)];
    const bump = (0,_fragments_categories_js__WEBPACK_IMPORTED_MODULE_1__.categoryOfTitle)(scheme?.categories ?? [], title)?.bump ?? (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_2__.largestBump)(titles.map(_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_4__.usualBump));
    return bump !== 'none' && hasBreakingEntry(lines.join('\n')) ? 'major' : bump;
}
const pendingStep = (0,_remember_js__WEBPACK_IMPORTED_MODULE_5__.remembered)((pending) => {
    const steps = [
        ...[...pending.fragments.changes, ...pending.commits].map(({ category: { bump }, text, file }) => {
            return { bump: bump !== 'none' && hasBreakingEntry(text) ? 'major' : bump, file };
        }),
        ...pending.unreleased.map((part) => ({ bump: bumpOfPart(pending, part), file: pending.changelog.path })),
    ];
    const largest = (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_2__.largestBump)(steps.map(({ bump }) => bump));
    return steps.find(({ bump }) => bump === largest) ?? { bump: 'none' };
});
function effectiveBump(pending, bump = pendingStep(pending).bump) {
    const stays = pending.pkg.settings['stay-below-one'] && !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_3__.numbersOf)(pending.last ?? '0')[0];
    return bump === 'major' && stays ? 'minor' : bump;
}


/***/ }),

/***/ 3259:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ toolOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1586);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4919);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2518);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);





const towncrier = {
    commands: ({ pkg, scheme }) => {
        const config = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${pkg.base}`, `/${scheme?.config ?? pkg.base}`);
        const subproject = config.startsWith('..') ? ` --config ${config} --dir .` : '';
        return [`towncrier build --yes --version {version} --date {date}${subproject}`];
    },
    install: 'Install towncrier, as with "pip install towncrier".',
    leavesFragments: true,
};
const changesets = {
    commands: () => ['changeset version'],
    install: 'Install @changesets/cli, as with "npm ci" or "npm install --save-dev @changesets/cli".',
    needsToken: ({ pkg, scheme }) => {
        const config = (0,_files_data_js__WEBPACK_IMPORTED_MODULE_2__.quietly)(() => (0,_files_json_js__WEBPACK_IMPORTED_MODULE_3__.readJson)(pkg.root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.joinPath)(scheme?.folder, 'config.json')));
        const [generator] = [(0,_files_data_js__WEBPACK_IMPORTED_MODULE_2__.valueAt)(config?.data, 'changelog')].flat();
        return typeof generator === 'string' && /github/i.test(generator);
    },
    topFolder: ({ scheme }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(scheme?.folder ?? '').replace(/^\.$/, ''),
};
const changie = {
    commands: ({ changelog: { outline } }, project) => {
        const [newest] = (0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_1__.newestFirst)(outline);
        const prefix = !newest || newest.heading.text.includes(`v${newest.label.version}`) ? 'v' : '';
        return [`changie batch ${prefix}{version}${project ? ` --project "${project}"` : ''}`, 'changie merge'];
    },
    install: 'Install changie, and put it on the PATH.',
};
const TOOLS = new Map(Object.entries({ towncrier, changesets, changie }));
function toolOf({ scheme }) {
    return TOOLS.get(scheme?.layout ?? '');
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