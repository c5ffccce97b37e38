"use strict";
exports.id = 4942;
exports.ids = [4942];
exports.modules = {

/***/ 4802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ setPendingEdit; },
/* harmony export */   q: function() { return /* binding */ addSectionEdits; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3936);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6592);
/* harmony import */ var _footer_links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1124);
/* harmony import */ var _insert_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5682);
/* harmony import */ var _new_title_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8498);







function isPlaceholder({ label, heading }) {
    return label.kind !== 'pending' || /next release|\bTB[AD]\b/i.test(heading.text);
}
function bodyEdit(outline, section, lines, style) {
    const { end } = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.pendingBody)(outline, section);
    const touches = lines.length > 0 && !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__.isBlank)(outline.lines[end]);
    return { start: section.heading.last + 1, end, lines: [...(0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)([], lines, style), ...(touches ? [''] : [])] };
}
function emptyingEdits(outline, pending, style, { version, tag }) {
    const moved = (line) => (0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.withComparisonsMoved)(outline, line, version, tag);
    if ((0,_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, pending))
        return [bodyEdit(outline, pending, (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.partLines)((0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.readParts)(outline, pending).template, style).map(moved), style)];
    const { start, end } = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.pendingBody)(outline, pending);
    return outline.lines
        .slice(start, end)
        .flatMap((line, index) => moved(line) === line ? [] : { start: start + index, end: start + index + 1, lines: [moved(line)] });
}
function addSectionEdits(outline, style, addition) {
    const { version, tag, notes, byDate } = addition;
    const pending = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    const linked = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.releasedSections)(outline).length === 0 && pending?.heading.text.startsWith('[') && style.title.startsWith('{');
    const title = (0,_new_title_js__WEBPACK_IMPORTED_MODULE_5__.newTitle)(outline, addition, linked ? style.title.replace('{version}', '[{version}]') : style.title);
    const block = (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)(style.heading(title), notes, style);
    const anchors = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.anchorsFor)(outline, version);
    if (pending && isPlaceholder(pending)) {
        const keepsAnchor = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.topOf)(outline, pending) < pending.heading.first;
        const replacement = {
            start: pending.heading.first,
            end: (0,_body_js__WEBPACK_IMPORTED_MODULE_0__.bodyOf)(outline, pending).end,
            lines: keepsAnchor ? block : [...anchors, ...block],
        };
        return [replacement, ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.footerLinkEdits)(outline, version, tag, false)];
    }
    const emptied = pending ? emptyingEdits(outline, pending, style, addition) : [];
    const insertion = (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.sectionEdit)(outline, version, [...anchors, ...block], byDate);
    return [
        ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.pendingHeadingEdits)(outline, version, tag),
        ...emptied,
        insertion,
        ...(0,_footer_links_js__WEBPACK_IMPORTED_MODULE_3__.footerLinkEdits)(outline, version, tag, true),
    ];
}
function setPendingEdit(outline, style, notes) {
    const pending = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__.pendingSection)(outline);
    if (pending)
        return bodyEdit(outline, pending, notes, style);
    const sample = outline.sections[0]?.heading.text ?? style.title;
    const title = outline.markup.name === 'markdown' && sample.startsWith('[') ? '[Unreleased]' : 'Unreleased';
    return (0,_insert_js__WEBPACK_IMPORTED_MODULE_4__.pendingEdit)(outline, (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__.underHeading)(style.heading(title), notes, style));
}


/***/ }),

/***/ 9467:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ addressedVersions; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _repository_packages_by_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4947);
/* harmony import */ var _repository_packages_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6752);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);




const NAME_AND_VERSION = /^(.+)@([^@]+)$/;
async function addressedVersions(top, version = '') {
    const addressed = new Map();
    for (const item of version.includes('@') ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.splitList)(version) : []) {
        const [, name, part] = NAME_AND_VERSION.exec(item) ?? [];
        if (!name || !part)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`"${item}" names no package. Write each version as in core@2.0.0, or give one for all.`);
        addressed.set((0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_2__.statedNames)(top).includes(name) ? top : await (0,_repository_packages_by_name_js__WEBPACK_IMPORTED_MODULE_1__.namedPackage)(top, name), part);
    }
    return addressed;
}


/***/ }),

/***/ 4067:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ spreadVersions; },
/* harmony export */   y: function() { return /* binding */ requiredPrerelease; }
/* harmony export */ });
/* harmony import */ var _changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3453);
/* harmony import */ var _repository_declared_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8309);
/* harmony import */ var _repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6183);
/* harmony import */ var _repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6752);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(461);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(798);
/* harmony import */ var _versions_prerelease_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5603);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6490);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7827);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5292);











function openCandidateParts(pending) {
    const open = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .openPrerelease */ .LQ)(pending);
    return open ? (0,_repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_2__.candidateParts)([pending.changelog.outline], (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.numbersOf)(open).join('.')).flat() : [];
}
function isPrereleaseForSiblings(pending) {
    return (0,_changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_0__.speaksOnlyOfSiblings)(openCandidateParts(pending));
}
function candidatesName(pending, sibling) {
    const start = (0,_changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_0__.siblingEntry)((0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(sibling), '').slice(0, -1);
    return openCandidateParts(pending).some(({ lines }) => lines.some((line) => line.includes(start)));
}
function followerRequest(pending, { pre, date }) {
    const stage = isPrereleaseForSiblings(pending) ? undefined : (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_7__.stageOf)((0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .openPrerelease */ .LQ)(pending) ?? '');
    return { date, pre: stage ?? pre };
}
function highestOf(choices) {
    return choices.toSorted((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.compareVersions)(b.version, a.version))[0];
}
async function settle({ workspace, choices, tagsOf, request }, pkg, why) {
    const group = workspace.sharing(pkg);
    const made = group.flatMap((member) => choices.get(member) ?? []);
    if (made.length === 1 && group.length === 1)
        return;
    const pendings = await Promise.all(group.map(_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc));
    const least = (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_5__.largestBump)(['patch', ...pendings.map((pending) => (0,_step_js__WEBPACK_IMPORTED_MODULE_10__/* .pendingStep */ .y)(pending).bump)]);
    const needed = () => pendings.flatMap((pending) => {
        const asked = made.length > 0 ? request : followerRequest(pending, request);
        return (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .chooseVersion */ .EH)(pending, tagsOf(pending.pkg), asked, least) ?? [];
    });
    const leading = highestOf(made.filter(({ isChosen }) => isChosen)) ?? highestOf([...made, ...needed()]);
    for (const member of leading ? group : []) {
        const version = leading?.version ?? '';
        const shared = `It shares its version with ${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(member === pkg ? (group.find((one) => one !== pkg) ?? pkg) : pkg)}.`;
        if (choices.get(member)?.version !== version)
            choices.set(member, { version, why: (member === pkg && why) || shared });
    }
}
async function addFollowers(spread) {
    const { workspace, choices, leftOut } = spread;
    const entries = new Map();
    for (const [pkg, { version }] of choices) {
        for (const { dependent, fits } of workspace.requirementsOn(pkg)) {
            const endsPrerelease = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .promotedPrerelease */ .nC)(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(pkg), version) !== undefined;
            const pending = endsPrerelease ? await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(dependent) : undefined;
            const isOutdated = pending && choices.has(dependent) && candidatesName(pending, pkg);
            const mustFollow = !fits(version) || isOutdated || (pending && isPrereleaseForSiblings(pending));
            if (!mustFollow || leftOut.includes(dependent.base) || !(await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_4__.canFollow)(dependent)))
                continue;
            const entry = (0,_changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_0__.siblingEntry)((0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(pkg), version);
            entries.set(dependent, (entries.get(dependent) ?? new Set()).add(entry));
            if (!choices.has(dependent))
                await settle(spread, dependent, `It requires ${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(pkg)} ${version}.`);
        }
    }
    return entries;
}
async function requiredPrerelease({ dependent, dependency, fits }, choices) {
    const pending = await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(dependency);
    const cut = choices.get(dependency)?.version;
    const version = cut ?? (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .openPrerelease */ .LQ)(pending);
    if (!version || !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.isPrerelease)(version) || (0,_repository_declared_version_js__WEBPACK_IMPORTED_MODULE_1__.isPrivate)(dependent))
        return undefined;
    if (!fits(version))
        return cut;
    const stable = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.highestVersion)(pending.released.filter((released) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.isPrerelease)(released)));
    return stable && fits(stable) ? undefined : version;
}
async function mendOneStable(spread) {
    const { workspace, choices, tagsOf, leftOut, request } = spread;
    for (const [pkg, choice] of choices) {
        for (const requirement of (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_6__.isPrerelease)(choice.version) ? [] : workspace.requirementsOf(pkg)) {
            const { dependency } = requirement;
            const required = await requiredPrerelease(requirement, choices);
            if (!required || leftOut.includes(dependency.base) || !(await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_4__.canFollow)(dependency)))
                continue;
            if (!choices.has(dependency) && (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .openPrerelease */ .LQ)(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(pkg))) {
                const final = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .chooseVersion */ .EH)(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(dependency), tagsOf(dependency), {
                    ...request,
                    version: _next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .FINAL */ .XU,
                    pre: undefined,
                });
                const why = `It is made final, since the stable ${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(pkg)} ${choice.version} requires it.`;
                for (const member of final ? workspace.sharing(dependency) : [])
                    choices.set(member, { version: final?.version ?? '', why });
                if (final)
                    return true;
            }
            else if (!choice.isChosen) {
                const version = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_8__/* .asPrerelease */ .bU)(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingOf */ .lc)(pkg), tagsOf(pkg), choice.version, (0,_versions_prerelease_js__WEBPACK_IMPORTED_MODULE_7__.stageOf)(required) ?? 'rc');
                const why = `It is a prerelease, since it requires ${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_3__.labelOf)(dependency)} ${required}.`;
                for (const member of workspace.sharing(pkg))
                    choices.set(member, { version, why });
                return true;
            }
        }
    }
    return false;
}
async function spreadVersions(spread) {
    const settled = new Set();
    for (const pkg of [...spread.choices.keys()]) {
        if (!settled.has(pkg))
            await settle(spread, pkg);
        for (const member of spread.workspace.sharing(pkg))
            settled.add(member);
    }
    for (;;) {
        const entries = await addFollowers(spread);
        if (!(await mendOneStable(spread)))
            return entries;
    }
}


/***/ }),

/***/ 5463:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ decide; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3453);
/* harmony import */ var _repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7346);
/* harmony import */ var _repository_packages_members_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2499);
/* harmony import */ var _repository_packages_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6752);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(461);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7937);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(908);
/* harmony import */ var _addressed_versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9467);
/* harmony import */ var _followers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4067);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6490);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7827);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3259);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4065);















async function withReasonsToFollow(top, intents) {
    if (!intents.some(({ pending }) => (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .isEmpty */ .Im)(pending)))
        return intents;
    const { requirementsOn } = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_14__/* .workspaceOf */ .B)(top, intents.map(({ pending }) => pending.pkg));
    const reasons = intents.flatMap(({ pending: { pkg }, version }) => requirementsOn(pkg).map(({ dependent }) => ({ dependent, entry: (0,_changelog_roll_up_js__WEBPACK_IMPORTED_MODULE_1__.siblingEntry)((0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_4__.labelOf)(pkg), version) })));
    const byDependent = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.groupBy)(reasons, ({ dependent }) => dependent);
    return intents.map((intent) => {
        const causes = (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .isEmpty */ .Im)(intent.pending) ? byDependent.get(intent.pending.pkg) : [];
        return { ...intent, siblingEntries: [...new Set(causes?.map(({ entry }) => entry))] };
    });
}
async function intentsOfLayout(home) {
    const { pkg, scheme, fragments } = home;
    const versions = Object.entries((scheme?.servesAll && scheme.nextVersions?.(fragments.changes)) || {});
    if (!scheme || !versions.some(([name]) => name))
        return undefined;
    const members = await (0,_repository_packages_members_js__WEBPACK_IMPORTED_MODULE_3__.membersOf)(pkg);
    const memberNamed = (name) => {
        const folder = scheme.components?.folders?.get(name) ?? pkg.base;
        const known = members.find((member) => member.name === name) ?? members.find(({ base }) => base === folder);
        if (known || folder === pkg.base)
            return known ?? pkg;
        return (0,_repository_packages_enter_js__WEBPACK_IMPORTED_MODULE_2__.enterPackage)(pkg, {
            name,
            path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${pkg.base}`, `/${folder}`),
            why: `known to ${scheme.layout}`,
        });
    };
    const intents = [];
    for (const [name, version] of versions) {
        const named = fragments.changes.filter(({ component }) => component === name);
        const changes = named.map((change) => ({ ...change, group: undefined }));
        const share = { changes, files: [...new Set(named.map(({ file }) => file))], problems: [] };
        const pending = await (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .pendingWith */ .cp)(memberNamed(name), { ...scheme, changelog: undefined }, share);
        intents.push({
            pending,
            name,
            version: (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_8__.withoutV)(version),
            why: `${scheme.layout} counts it so.`,
            siblingEntries: [],
            home,
        });
    }
    return (0,_tools_js__WEBPACK_IMPORTED_MODULE_13__/* .toolOf */ .w)(home)?.topFolder ? withReasonsToFollow(pkg, intents) : intents;
}
function intentOf(pending, tagsOf, request, isSingledOut) {
    const { pkg } = pending;
    const { version: given, pre, summary, keep } = request;
    const least = given && summary && isSingledOut ? 'patch' : 'none';
    const computed = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_11__/* .chooseVersion */ .EH)(pending, tagsOf(pkg), request, least);
    const kept = computed?.isChosen || pre || (given && given !== _next_version_js__WEBPACK_IMPORTED_MODULE_11__/* .FINAL */ .XU) ? undefined : keep?.(pkg, computed?.version);
    const choice = kept ? { version: kept, why: 'It was asked for earlier.', isChosen: true } : computed;
    const typed = given && given !== _next_version_js__WEBPACK_IMPORTED_MODULE_11__/* .FINAL */ .XU && !(0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_7__.isLevel)(given) && !pre ? given : undefined;
    return choice && { ...choice, pending, name: pkg.name, typed, siblingEntries: [] };
}
async function withFollowers(selection, asked, tagsOf, request) {
    const { top, leftOut = [] } = selection;
    const askedOf = new Map(asked.map((intent) => [intent.pending.pkg, intent]));
    const choices = new Map(askedOf);
    const workspace = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_14__/* .workspaceOf */ .B)(top, [...choices.keys()]);
    const entries = await (0,_followers_js__WEBPACK_IMPORTED_MODULE_10__/* .spreadVersions */ .Z)({
        workspace,
        choices,
        tagsOf,
        leftOut,
        request: { pre: request.pre, date: request.date },
    });
    const decision = { intents: [], carried: new Map() };
    for (const [pkg, { version, why, isChosen }] of choices) {
        const siblingEntries = [...(entries.get(pkg) ?? [])].sort();
        const { pending = await (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .pendingOf */ .lc)(pkg), typed } = askedOf.get(pkg) ?? {};
        if (!askedOf.has(pkg) && !(await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_5__.canFollow)(pkg)))
            decision.carried.set(pkg, version);
        else
            decision.intents.push({
                pending,
                name: pkg.name,
                version,
                why,
                isChosen,
                typed: isChosen ? typed : undefined,
                siblingEntries,
            });
    }
    return decision;
}
function warnOfThoseWithNoRelease({ top, pendings, isNamed }, addressed, { intents }) {
    const named = new Set([...(isNamed && pendings.length > 1 ? pendings.map(({ pkg }) => pkg) : []), ...addressed]);
    for (const pkg of intents.length > 0 || pendings.length > 1 ? named : [])
        if (!intents.some(({ pending }) => pending.pkg.base === pkg.base))
            top.report.warn(`${(0,_repository_packages_names_js__WEBPACK_IMPORTED_MODULE_4__.labelOf)(pkg)} is not released, since nothing pending calls for it. Add an entry, or give its version with --summary.`);
}
async function decide(selection, tagsOf, request) {
    const { top, pendings, spreads, only, isNamed } = selection;
    const addressed = await (0,_addressed_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .addressedVersions */ .L)(top, request.version);
    const byBase = new Map([...addressed].map(([{ base }, version]) => [base, version]));
    const isCovered = ({ pending }) => !only || only.has(pending.pkg.base) || (spreads && (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .isEmpty */ .Im)(pending));
    const byTool = [];
    const asked = [];
    for (const pending of pendings) {
        const several = await intentsOfLayout(pending);
        const version = addressed.size > 0 ? byBase.get(pending.pkg.base) : request.version;
        const isSingledOut = addressed.size > 0 || isNamed === true || !spreads;
        const intent = several ? undefined : intentOf(pending, tagsOf, { ...request, version }, isSingledOut);
        byTool.push(...(several ?? []).filter(isCovered));
        if (intent)
            ((0,_tools_js__WEBPACK_IMPORTED_MODULE_13__/* .toolOf */ .w)(pending)?.topFolder ? byTool : asked).push(intent);
    }
    const { intents, carried } = spreads && asked.length > 0
        ? await withFollowers(selection, asked, tagsOf, request)
        : { intents: asked, carried: new Map() };
    const decision = { intents: [...byTool, ...intents], carried };
    warnOfThoseWithNoRelease(selection, [...addressed.keys()], decision);
    return decision;
}


/***/ }),

/***/ 3643:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xS: function() { return /* binding */ factsOf; },
  lA: function() { return /* binding */ planSection; },
  I9: function() { return /* binding */ reasonWithoutChanges; },
  k5: function() { return /* binding */ requireCuttable; },
  Kn: function() { return /* binding */ requireFreeVersion; },
  kW: function() { return /* binding */ requireUnlisted; },
  di: function() { return /* binding */ sectionNotes; },
  iG: function() { return /* binding */ withSection; }
});

// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/edit/add-section.js
var add_section = __webpack_require__(4802);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var headings_dates = __webpack_require__(6593);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
;// CONCATENATED MODULE: ./.build/js/changelog/edit/date-line.js





const OPEN_DATE = /^[_*`(]{0,3}(?:released?(?: on| date)?|date)[\W_]{1,6}(?:tb[ad]|unreleased|[\dxymd?-]{3,10})[\W_]{0,4}$/i;
function loneDate(line = '') {
    const date = line.length < 80 ? (0,headings_dates.findDate)(line) : undefined;
    const rest = date && line.slice(0, date.start) + line.slice(date.end);
    return /^[_*`(>#\s]*(?:released?(?: on| date)?|date)?[_*`).:\s]*$/i.test(rest ?? '?') && !/^\s*\* /.test(line)
        ? date
        : undefined;
}
function withDateLine(outline, notes, iso) {
    const opening = (section) => (0,body.bodyOf)(outline, section).start;
    const recent = (0,order.newestFirst)(outline).slice(0, 3);
    const dates = recent.flatMap((section) => (0,summary.headingDate)(outline, section) ? [] : (loneDate(outline.lines[opening(section)]) ?? []));
    const [[sample], [date]] = [recent, dates];
    if (!sample || !date || dates.length < recent.length || loneDate(notes[0]))
        return notes;
    const line = outline.lines[opening(sample)] ?? '';
    const dateLine = line.slice(0, date.start) +
        (0,headings_dates.formatDateLike)(iso, dates, dates.find(({ proves }) => proves)?.proves) +
        line.slice(date.end);
    const text = OPEN_DATE.test(notes[0] ?? '') ? (0,lines.trimBlankLines)(notes.slice(1)) : notes;
    const touches = !(0,lines.isBlank)(outline.lines[opening(sample) + 1]) && /^\s*[-*+] /.test(text[0] ?? '');
    return [touches ? dateLine : dateLine.trimEnd(), ...(touches || text.length === 0 ? [] : ['']), ...text];
}

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/changelog/roll-up.js
var roll_up = __webpack_require__(3453);
// EXTERNAL MODULE: ./.build/js/changelog/unfinished.js
var unfinished = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/feed/markdown-feeds.js
var markdown_feeds = __webpack_require__(7703);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/repository/tags/spelling.js
var spelling = __webpack_require__(5264);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/cut/edit-changelog.js
var edit_changelog = __webpack_require__(8974);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/cut/pending-notes.js + 1 modules
var pending_notes = __webpack_require__(5034);
;// CONCATENATED MODULE: ./.build/js/cut/plan-section.js




















function requireUnlisted(outline, version) {
    const [listed] = (0,lookup.matchingSections)(outline, version).filter(({ label }) => !label.pending);
    if (!listed)
        return;
    throw new errors.TidingsError(`${version} already exists. Choose another version.`, {
        file: outline.file,
        line: listed.heading.line + 1,
    });
}
function requireFreeVersion(tags, version) {
    const taken = (0,versions_tags.tagsByVersion)(tags)(version);
    if (!taken)
        return;
    throw new errors.TidingsError(`The tag "${taken.name}" already exists. Choose another version, or if an earlier run pushed it, release that tag.`);
}
function requireUntagged({ pkg, changelog, last }, tags, version) {
    const [tagOf, open, file] = [(0,versions_tags.tagsByVersion)(tags), (0,changelog_outline.pendingSection)(changelog.outline), changelog.path];
    const [shipped] = open?.label.kind === 'dotted' ? (0,unfinished.namesOf)(open).flatMap((name) => tagOf(name) ?? []) : [];
    if (open && shipped) {
        const reason = `This section reads as unreleased, but is tagged as ${shipped.name}. Give it its final version and date.`;
        throw new errors.TidingsError(reason, { file, line: open.heading.line + 1 });
    }
    requireFreeVersion(tags, version);
    if (last &&
        (0,compare.compareVersions)(last, version) > 0 &&
        (0,lookup.matchingSections)(changelog.outline, last).length === 0 &&
        tagOf(last))
        pkg.report.warn(`The tag ${tagOf(last)?.name} is higher than ${version}, and has no section here.`, { file });
}
function requireCuttable(pending, tags, version) {
    (0,edit_changelog.requireEditable)(pending.changelog);
    requireUnlisted(pending.changelog.outline, version);
    requireUntagged(pending, tags, version);
}
function factsOf(pending, tags, version, date) {
    const { pkg, changelog, released, fragments } = pending;
    const current = pending.last;
    const isBackport = current !== undefined && (0,compare.compareVersions)(version, current) < 0;
    return {
        pkg,
        version,
        previous: isBackport ? (0,compare.highestVersion)(released.filter((other) => (0,compare.compareVersions)(other, version) < 0)) : current,
        lastListed: isBackport ? undefined : released[0],
        isBackport,
        isPromotion: (0,cut_pending/* isEmpty */.Im)(pending) && (0,next_version/* promotedPrerelease */.nC)(pending, version) !== undefined,
        tag: (0,run.requireRefName)((0,spelling.tagName)(pkg, version, tags, changelog.outline), 'tag'),
        date,
        title: version,
        notes: '',
        fragments: fragments.files,
        outline: changelog.outline,
    };
}
function withSection(cut, outline, section) {
    return { ...cut, title: section.heading.text, notes: (0,body.notesOf)(outline, section), outline };
}
function sectionNotes({ pending, version, siblingEntries }, summary) {
    const title = (0,categories.findCategory)(pending.scheme?.categories ?? [], 'changed')?.title ?? 'Changed';
    const more = siblingEntries.length > 0 ? { title, entries: siblingEntries } : undefined;
    const notes = (0,pending_notes/* pendingNotes */.L)(pending, { summary, version, more });
    return notes.length > 0 || !(0,cut_pending/* isEmpty */.Im)(pending) ? notes : [reasonWithoutChanges(pending, version)];
}
function reasonWithoutChanges(pending, version) {
    const promoted = (0,next_version/* promotedPrerelease */.nC)(pending, version);
    return promoted ? `${roll_up.NO_CHANGES} ${promoted}.` : 'Released with the packages that share its version.';
}
function isRebuilt({ scheme }) {
    return scheme?.cutting.by === 'tidings' && scheme.store !== undefined;
}
function warnOfUnreleasedText(pending, { version, isBackport }) {
    const { pkg, changelog, unreleased } = pending;
    if (pending.commits.length > 0 && isRebuilt(pending))
        pkg.report.warn('Entries from commits are in no fragment, so "tidings build --write" would drop them.', {
            file: changelog.path,
        });
    if (unreleased.length === 0)
        return;
    const warn = (why) => pkg.report.warn(`The text under Unreleased goes into ${version}, ${why}.`, { file: changelog.path });
    if (isBackport)
        warn(`which is lower than ${pending.last}`);
    if (isRebuilt(pending))
        warn('but is in no fragment, so "tidings build --write" would drop it');
}
function furtherPendingRemovals(outline) {
    return (0,changelog_outline.pendingSections)(outline)
        .slice(1)
        .map((section) => {
        let end = Math.max((0,body.bodyOf)(outline, section).end, section.heading.last + 1);
        while (end < outline.lines.length - 1 && (0,lines.isBlank)(outline.lines[end]))
            end++;
        return { start: section.heading.first, end, lines: [] };
    });
}
async function planSection(intent, tags, details) {
    const { version, typed, siblingEntries } = intent;
    const pending = await (0,cut_pending/* withStoredSections */.y5)(intent.pending);
    const { pkg, scheme, fragments, changelog, style } = pending;
    const { date, metadata } = details;
    requireCuttable(pending, tags, version);
    const facts = factsOf(pending, tags, version, date);
    warnOfUnreleasedText(pending, facts);
    const paragraphs = (...texts) => texts.filter(Boolean).join('\n\n') || undefined;
    const given = details.summary && (0,read.tidyText)((0,lines.withUnixLineEnds)(details.summary));
    const summary = given ? paragraphs(given, scheme?.look?.summary) : undefined;
    const notes = sectionNotes({ ...intent, pending }, summary);
    const addition = {
        version,
        date,
        metadata,
        tag: facts.tag,
        notes: isRebuilt(pending) ? notes : withDateLine(changelog.outline, notes, date),
        byDate: (pkg.settings.order ?? (scheme?.cutting.by === 'tidings' && scheme.cutting.order)) === 'date',
    };
    const edits = [...(0,add_section/* addSectionEdits */.q)(changelog.outline, style, addition), ...furtherPendingRemovals(changelog.outline)];
    const edited = await (0,edit_changelog.editChangelog)(pkg, changelog, edits, version);
    const cut = withSection(facts, edited.outline, edited.section);
    if (scheme?.cutting.by === 'tag' && !pending.hasChangelog)
        return { cut, files: { writes: [] } };
    const unsaid = paragraphs(...siblingEntries) ?? ((0,cut_pending/* isEmpty */.Im)(pending) && !given ? reasonWithoutChanges(pending, version) : '');
    const kept = unsaid ? paragraphs(summary ?? scheme?.look?.summary, unsaid) : summary;
    const retired = (0,cut_pending/* retireFragments */.LS)(scheme, { ...fragments, version, typed, summary: kept });
    const writes = [
        ...retired.writes,
        { path: edited.path, content: edited.content },
        ...(0,markdown_feeds/* markdownFeedWrites */.K)(pkg, edited.outline),
    ];
    return { cut, files: { writes, removals: retired.removals, tidyBelow: scheme?.folder } };
}


/***/ }),

/***/ 1486:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: function() { return /* binding */ selectPackages; },
/* harmony export */   b8: function() { return /* binding */ pointToMembers; },
/* harmony export */   uO: function() { return /* binding */ tagReader; }
/* harmony export */ });
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4919);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3904);
/* harmony import */ var _repository_packages_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3118);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(461);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(119);
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6408);
/* harmony import */ var _addressed_versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9467);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7827);








async function tagReader({ repository }, published = []) {
    return (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__.tagFinder)([...new Set([...published, ...(await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_4__.tagCommits)(repository)).keys()])]);
}
async function foldersServedBy(top) {
    return [...((await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)((0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_1__.schemeOf)(top)))?.components?.folders?.values() ?? [])];
}
async function pendingsIn(top, packages) {
    const readsForMembers = (await foldersServedBy(top)).length > 0;
    const pendings = readsForMembers || packages.includes(top) ? [await (0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .pendingOf */ .lc)(top)] : [];
    const sharedFolder = pendings[0]?.scheme?.folder;
    for (const member of packages.filter((pkg) => pkg !== top))
        if (!sharedFolder || (await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_1__.schemeOf)(member))?.folder !== sharedFolder)
            pendings.push(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .pendingOf */ .lc)(member));
    return pendings.filter((pending) => !(0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .lacksChangelogAndFragments */ .h7)(pending));
}
async function warnOfUnreleasedChanges(top, pendings) {
    for (const pkg of await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_2__.packagesOf)(top)) {
        const { value: role, why } = await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_3__.roleOf)(pkg);
        if ((role !== 'copied' && role !== 'holds-others') || pendings.some((pending) => pending.pkg === pkg))
            continue;
        const pending = await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)((0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .pendingOf */ .lc)(pkg));
        if (role === 'copied' && pending && !(0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .isEmpty */ .Im)(pending))
            top.report.warn(`${pkg.base}/ may be a copied library, as ${why}. It is left out. To release it, list it under [[packages]], or name it with --package.`, { file: pending.changelog.path });
        for (const file of role === 'holds-others' ? (pending?.fragments.files ?? []) : [])
            top.report.warn(`No package releases this fragment, since the root only holds others. Move it to a package.`, {
                file,
            });
    }
}
async function pointToMembers({ top, pendings, spreads, isNamed }) {
    if (spreads || isNamed || (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_2__.namesOneSource)(top) || !pendings.every(_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .isEmpty */ .Im))
        return;
    const all = await (0,_files_data_js__WEBPACK_IMPORTED_MODULE_0__.unlessUserError)(pendingsIn(top, await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_2__.packagesWithNotes)(top)));
    const names = all?.flatMap((pending) => ((0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .isEmpty */ .Im)(pending) ? [] : (pending.pkg.name ?? []))) ?? [];
    if (names.length > 0)
        top.report.info(`Changes are pending in ${names.join(', ')}. Add --all, or --package with a name.`);
}
async function selectNamed({ top, packages }) {
    const choice = { top, isNamed: true, spreads: packages.length > 1, isList: packages.length > 1 };
    const served = await foldersServedBy(top);
    const schemes = await Promise.all(packages.map(_repository_layout_js__WEBPACK_IMPORTED_MODULE_1__.schemeOf));
    const areReadByTop = served.length > 1 && packages.every(({ base }, index) => served.includes(base) && !schemes[index]);
    if (areReadByTop)
        return { ...choice, pendings: [await (0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .pendingOf */ .lc)(top)], only: new Set(packages.map(({ base }) => base)) };
    const pendings = [];
    for (const pkg of packages)
        pendings.push(await (0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .loadPending */ .u6)(pkg));
    return { ...choice, pendings };
}
async function withAddressed(coverage, version) {
    const { top, packages, by } = coverage;
    const addressed = [...(await (0,_addressed_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .addressedVersions */ .L)(top, version)).keys()];
    const further = addressed.filter(({ base }) => !packages.some((pkg) => pkg.base === base));
    if (further.length === 0)
        return coverage;
    return by === 'start' ? { top, packages: addressed, by: 'named' } : { top, packages: [...packages, ...further], by };
}
async function selectPackages(start, choice) {
    const coverage = await withAddressed(await (0,_repository_packages_list_js__WEBPACK_IMPORTED_MODULE_2__.coverageOf)(start, choice), choice.version);
    const { top, packages, by } = coverage;
    if (by === 'named')
        return selectNamed(coverage);
    const pendings = by === 'all' ? await pendingsIn(top, packages) : [];
    if (pendings.length === 0)
        return { top, pendings: [await (0,_pending_js__WEBPACK_IMPORTED_MODULE_7__/* .loadPending */ .u6)(start)], spreads: false, isList: false };
    await warnOfUnreleasedChanges(top, pendings);
    const isList = Boolean(choice.all) || pendings[0]?.pkg !== top;
    return { top, pendings, leftOut: choice.leaveOut, spreads: true, isList };
}


/***/ }),

/***/ 7703:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ markdownFeedWrites; }
/* harmony export */ });
/* harmony import */ var _changelog_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1586);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7802);
/* harmony import */ var _released_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4917);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(782);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9990);






function markdownFeedWrites(pkg, outline) {
    const feeds = (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .configuredFeeds */ .EO)(pkg).filter(({ path, language }) => _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W.names.test(path) && !language);
    return feeds.map(({ path, limit = _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W.limit, prereleases = true }) => {
        const old = (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceableText */ .am)(pkg, { path, format: _formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownFeed */ .W }, [outline]);
        const sections = (0,_changelog_order_js__WEBPACK_IMPORTED_MODULE_0__.newestFirst)(outline).map((section) => ({ outline, section }));
        const released = (0,_released_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutUnfinished */ .w)(sections, (placed) => placed === sections[0]);
        const wanted = released.filter(({ section }) => prereleases || !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(section.label.version));
        return (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .feedWrite */ .YR)(path, old, (0,_formats_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .releasesAsMarkdown */ .c)((0,_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .newestAsWritten */ .oe)(wanted, limit)));
    });
}


/***/ })

};
;