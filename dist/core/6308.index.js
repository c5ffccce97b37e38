"use strict";
exports.id = 6308;
exports.ids = [6308,6121];
exports.modules = {

/***/ 6354:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: function() { return /* binding */ run; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _commands_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8305);
/* harmony import */ var _notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1800);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4950);
/* harmony import */ var _release_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7729);





const run = async (inputs, event) => {
    const { common, deliver = 'files' } = inputs;
    const outcome = await (0,_commands_prepare_js__WEBPACK_IMPORTED_MODULE_1__.prepare)({
        ...common,
        version: inputs.version,
        pre: inputs.pre,
        all: inputs.all,
        packages: inputs.packages,
        deliver,
        branch: (0,_event_js__WEBPACK_IMPORTED_MODULE_2__/* .isPullRequest */ .r)(event) ? undefined : event.branch,
    });
    const { result, reason, version, date, title, prerelease, notes, pullRequest, changes, releases = [] } = outcome;
    const tags = releases.map(({ tag }) => tag).join(', ');
    const tag = deliver === 'pull-request' && !common.dryRun ? undefined : outcome.tag;
    const done = {
        files: `Prepared ${version ?? tags} in the files.`,
        push: `Pushed ${tags}.`,
        'pull-request': `Proposed ${version ?? tags}: ${pullRequest?.url}`,
    };
    const headline = reason ?? done[deliver];
    return {
        outputs: {
            result,
            reason,
            version,
            'next-version': version,
            tag,
            date,
            title: title && (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.plainTitle)(title),
            prerelease,
            notes,
            releases: (0,_release_list_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseList */ .O)(releases),
            fragments: JSON.stringify(outcome.fragments),
            'pull-request': pullRequest?.number,
        },
        log: [headline, ...changes.map(({ action, path, diff }) => diff ?? `${action} ${path}`)].join('\n'),
        summary: [
            (0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__.literal)(headline),
            ...releases.flatMap((release) => [!version && `## ${(0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_4__.literal)(release.tag)}`, release.notes]),
        ]
            .filter(Boolean)
            .join('\n\n'),
    };
};


/***/ }),

/***/ 7729:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ releaseList; }
/* harmony export */ });
function releaseList(releases) {
    return JSON.stringify(releases.map(({ package: name = null, version, tag, url, draft, path, prerelease, latest }) => ({
        package: name,
        version,
        tag,
        url: (!draft && url) || null,
        path,
        prerelease,
        latest,
    })));
}


/***/ }),

/***/ 2516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ reportFindings; },
/* harmony export */   N: function() { return /* binding */ findingText; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);


function findingText({ cause, fix }) {
    return `${cause} ${fix}`;
}
function reportFindings({ options, settings, report }, findings) {
    const strict = options.strict ?? settings.strict ?? false;
    (0,_debug_js__WEBPACK_IMPORTED_MODULE_1__.debug)('inspection', findings.map(({ rule }) => rule).join(', ') || 'no finding');
    const stopping = findings.filter(({ stops }) => stops);
    const warnings = findings.filter(({ stops }) => !stops);
    for (const finding of strict ? [] : warnings)
        report.warn(findingText(finding), { file: finding.file, line: finding.line });
    const [first, ...others] = strict ? [...stopping, ...warnings] : stopping;
    if (!first)
        return;
    const problems = others.map((finding) => ({
        severity: 'error',
        message: findingText(finding),
        file: finding.file,
        line: finding.line,
    }));
    const why = first.stops ? '' : ' This stops the run because "strict" is set.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(findingText(first) + why, { file: first.file, line: first.line }, problems);
}


/***/ }),

/***/ 1180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ applyRules; }
/* harmony export */ });
async function applyRules(rules, subject) {
    const check = async (rule) => (await rule.check(subject)).map((fault) => ({ rule: rule.name, stops: false, ...fault }));
    return (await Promise.all(rules.map(check))).flat();
}


/***/ }),

/***/ 4987:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ damage; },
/* harmony export */   R: function() { return /* binding */ damageInCut; }
/* harmony export */ });
/* harmony import */ var _changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3329);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);


function faultsOf(outline, section) {
    const goingOut = section ? (0,_changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__.damageIn)(outline, section) : [];
    return (0,_changelog_damage_js__WEBPACK_IMPORTED_MODULE_0__.damageOf)(outline).map((damage) => {
        const { line, cause, fix } = damage;
        return { file: outline.file, line, cause, fix, stops: goingOut.includes(damage) };
    });
}
const damage = {
    name: 'damage',
    check: ({ notes }) => (notes ? faultsOf(notes.source.outline, notes.section) : []),
};
const damageInCut = {
    name: 'damage',
    check: ({ plan }) => plan.cuts.flatMap(({ pkg, outline, version }) => faultsOf(outline, (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.matchingSections)(outline, version, pkg.name)[0])),
};


/***/ }),

/***/ 8701:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ emptyNotes; },
/* harmony export */   c: function() { return /* binding */ emptyNotesInCut; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9921);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2634);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1488);




function hasEntryAsHeading(outline, section) {
    const { start, end } = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.bodyOf)(outline, section);
    return (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__.headingsBetween)(outline, start, end).some(({ text }) => (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_1__.plainTitle)(text).split(' ').length > 4);
}
function faultsOf(outline, section, version) {
    if ((0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(outline, section) || hasEntryAsHeading(outline, section))
        return [];
    const lack = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.notesOf)(outline, section) === '' ? 'are empty' : 'hold no entry, only headings or comments';
    const cause = `The notes of ${version} ${lack}.`;
    return [{ file: outline.file, line: section.heading.line + 1, cause, fix: 'Say what changed.' }];
}
const emptyNotes = {
    name: 'empty-notes',
    check: ({ notes, version, takesPending }) => notes && !takesPending ? faultsOf(notes.source.outline, notes.section, version) : [],
};
const emptyNotesInCut = {
    name: emptyNotes.name,
    check: ({ plan }) => plan.cuts.flatMap(({ pkg, outline, version, notes }) => {
        const [section] = notes.trim() === '' ? (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_2__.matchingSections)(outline, version, pkg.name) : [];
        return section ? faultsOf(outline, section, version) : [];
    }),
};


/***/ }),

/***/ 3049:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ unpushedBranch; }
/* harmony export */ });
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1040);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5350);


const unpushedBranch = {
    name: 'unpushed-branch',
    async check({ push }) {
        const { remote, branch } = push ?? {};
        if (!remote || !branch || (await (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__.remoteTip)(remote, branch)) || branch === (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__.defaultBranch)(remote.root)))
            return [];
        const cause = `The tag would be pushed from the branch "${branch}", which origin does not have.`;
        return [{ cause, fix: 'Release from the branch that you merge into, or push this one first.' }];
    },
};


/***/ })

};
;