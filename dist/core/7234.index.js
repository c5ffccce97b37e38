"use strict";
exports.id = 7234;
exports.ids = [7234,9838,8322];
exports.modules = {

/***/ 7234:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: function() { return /* binding */ run; }
/* harmony export */ });
/* harmony import */ var _commands_sync_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9838);
/* harmony import */ var _notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1800);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);



const run = async ({ common, since, release }) => {
    const { repository, header, footer } = release;
    const { result, changes } = await (0,_commands_sync_js__WEBPACK_IMPORTED_MODULE_0__.sync)({ ...common, since, repository, header, footer });
    const reason = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.plural)(changes.length, 'release')} ${common.dryRun ? 'would change' : 'changed'}.`;
    return {
        outputs: { result, reason },
        log: [...changes.flatMap(({ diff }) => diff ?? []), reason].join('\n'),
        summary: [reason, '', ...changes.map(({ action, tag }) => `- ${(0,_notes_markups_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_2__.literal)(tag)}: ${action}`)].join('\n'),
    };
};


/***/ }),

/***/ 9838:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sync: function() { return /* binding */ sync; }
});

// EXTERNAL MODULE: ./.build/js/changelog/select.js
var changelog_select = __webpack_require__(3620);
// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/github/refs.js
var refs = __webpack_require__(7061);
// EXTERNAL MODULE: ./.build/js/github/releases.js
var releases = __webpack_require__(3045);
// EXTERNAL MODULE: ./.build/js/inspect/inspect-tag.js + 7 modules
var inspect_tag = __webpack_require__(8355);
// EXTERNAL MODULE: ./.build/js/inspect/report.js
var report = __webpack_require__(2516);
// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/publish/backports.js
var backports = __webpack_require__(8322);
// EXTERNAL MODULE: ./.build/js/publish/latest.js
var publish_latest = __webpack_require__(8892);
// EXTERNAL MODULE: ./.build/js/publish/main-package.js
var main_package = __webpack_require__(7499);
// EXTERNAL MODULE: ./.build/js/publish/other-releases.js
var other_releases = __webpack_require__(4232);
;// CONCATENATED MODULE: ./.build/js/publish/sync-latest.js







function isYankedVersion({ notes }) {
    return (0,titles.isYanked)(notes.section.heading.text);
}
function packageKey({ pkg, sectionName }) {
    return JSON.stringify([pkg.base, pkg.name, sectionName]);
}
function mayBeLatest(item) {
    return !isYankedVersion(item) && !(0,compare.isPrerelease)(item.version);
}
async function newestOf(github, lowestFirst, stable, latest) {
    const [topmost] = lowestFirst.toSorted((a, b) => a.notes.section.heading.line - b.notes.section.heading.line);
    for (const write of new Set([topmost, lowestFirst.at(-1)]))
        if (write && (await (0,publish_latest/* isNewestAmong */.nT)(github, write, stable, latest)))
            return write;
    return undefined;
}
async function takerOfLatest(github, { writes, releases }, latest) {
    const created = writes.filter((write) => !write.existing && mayBeLatest(write));
    const stable = [...created.map(({ tag }) => tag).reverse(), ...(latest ? [latest] : []), ...(0,other_releases/* stableTags */.Hc)(releases)];
    const { repo } = github.repo;
    const candidates = [];
    for (const ofPackage of (0,words.groupBy)(created, packageKey).values()) {
        const write = await newestOf(github, ofPackage, stable, latest);
        if (!write || (await (0,main_package/* mainTagsBeside */.t3)(write, stable, repo)).length > 0)
            continue;
        const [holder] = (0,publish_latest/* ofSamePackage */.YG)(write, latest ? [latest] : []);
        const isHeldByLater = holder && (await (0,backports.comesAfter)(github, { ...write, ...holder, tag: holder.name }, write.tag));
        if (latest === undefined || (holder && !isHeldByLater))
            candidates.push(write);
    }
    return (0,main_package/* mainAmong */.kB)(candidates, repo);
}
function warnOfYankedLatest(tagged, latest) {
    const yanked = tagged.find((item) => item.tag === latest && isYankedVersion(item));
    if (!yanked)
        return;
    const { source, section } = yanked.notes;
    const better = tagged.findLast((other) => packageKey(other) === packageKey(yanked) && mayBeLatest(other))?.tag ?? 'TAG';
    yanked.pkg.report.warn(`"Latest" is ${latest}, which is yanked. Move it with "tidings release ${better} --latest true", or run the action with "tag: ${latest}".`, { file: source.outline.file, line: section.heading.line + 1 });
}

// EXTERNAL MODULE: external "./packages/diff.js"
var diff_js_ = __webpack_require__(9562);
// EXTERNAL MODULE: ./.build/js/changelog/body.js
var changelog_body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/github/pages.js
var pages = __webpack_require__(5191);
// EXTERNAL MODULE: ./.build/js/github/release-body.js
var release_body = __webpack_require__(403);
// EXTERNAL MODULE: ./.build/js/publish/body.js
var publish_body = __webpack_require__(6335);
// EXTERNAL MODULE: ./.build/js/publish/release-writes.js
var release_writes = __webpack_require__(135);
// EXTERNAL MODULE: ./.build/js/publish/render-body.js
var render_body = __webpack_require__(1624);
// EXTERNAL MODULE: ./.build/js/publish/templates.js
var templates = __webpack_require__(3484);
// EXTERNAL MODULE: ./.build/js/publish/wanted.js
var wanted = __webpack_require__(9648);
;// CONCATENATED MODULE: ./.build/js/publish/sync-plan.js











const SPARE_REQUESTS = 100;
const LOOKING = 'Looking up older releases';
function newestOfEachFirst(versions) {
    return [...(0,words.groupBy)(versions, ([first]) => first?.pkg).values()]
        .flatMap((ofPackage) => ofPackage.map((spellings, index) => ({ spellings, age: ofPackage.length - index })))
        .sort((a, b) => a.age - b.age)
        .map(({ spellings }) => spellings);
}
async function lookUpUnlisted(github, unlisted) {
    const found = [];
    const unchecked = new Set(unlisted);
    let toCreate = 0;
    for (const spellings of newestOfEachFirst(unlisted)) {
        if (github.requestsLeft() < SPARE_REQUESTS + toCreate)
            break;
        const before = found.length;
        for (const { tag } of spellings)
            found.push(...[(await (0,releases/* publishedRelease */.qT)(github, tag)) ?? []].flat());
        if (found.length === before)
            toCreate++;
        unchecked.delete(spellings);
        github.report.progress?.(unlisted.length - unchecked.size, unlisted.length, LOOKING);
    }
    if (unchecked.size > 0) {
        github.report.progress?.(unlisted.length, unlisted.length, LOOKING);
        github.report.warn(`GitHub lists only a part of the releases, and the token's hourly limit left ${(0,words.plural)(unchecked.size, 'older version')} unchecked. Narrow the run with "package", pass a token with a higher limit, or use "tidings release TAG".`);
    }
    return { found, unchecked };
}
function writeFor(item, existing) {
    if (existing?.draft)
        return undefined;
    const { notes, render, frame } = item;
    const keepsText = !(0,changelog_body.hasNotes)(notes.source.outline, notes.section) && (0,publish_body/* splitBody */.Xi)(existing?.body).text !== '';
    const body = (0,publish_body/* composeBody */.h$)(existing?.body, { render: keepsText ? undefined : render, frame });
    return existing && (0,release_body/* normalBody */.a)(existing.body) === (0,release_body/* normalBody */.a)(body) ? undefined : { ...item, body, existing };
}
async function planSync(github, tagged, options) {
    const { items, complete } = await (0,pages.readList)(github, 'releases');
    const versions = [...(0,words.groupBy)(tagged, ({ notes }) => notes.section).values()];
    const listed = new Set(items.map(({ tag_name }) => tag_name));
    const unlisted = complete ? [] : versions.filter((spellings) => !spellings.some(({ tag }) => listed.has(tag)));
    const { found, unchecked } = await lookUpUnlisted(github, unlisted);
    const releases = [...items, ...found];
    const byTag = (0,words.groupBy)(releases, ({ tag_name }) => tag_name);
    const compared = versions.flatMap((spellings) => {
        const released = spellings.filter(({ tag }) => byTag.has(tag));
        return released.length > 0 || unchecked.has(spellings) ? released : spellings.slice(0, 1);
    });
    const writes = [];
    for (const [index, item] of compared.entries()) {
        github.report.progress?.(index + 1, compared.length, 'Comparing the notes');
        const [existing] = (0,release_writes/* releasesOfTag */.MW)(byTag.get(item.tag) ?? [], item.tag);
        if (existing?.draft)
            continue;
        const render = await (0,render_body/* sectionRenderer */.xp)(item.notes, item.tag);
        const write = writeFor({ ...item, render, frame: await (0,templates/* frameOf */.Dm)(item, (0,wanted/* headingOf */.Wm)(item.notes), options) }, existing);
        if (write)
            writes.push(write);
    }
    return { writes, releases };
}
function diffOf({ tag, body, existing }) {
    const before = existing ? `${(0,release_body/* normalBody */.a)(existing.body)}\n` : '';
    return (0,diff_js_.createTwoFilesPatch)(`${tag} on GitHub`, `${tag} in the changelog`, before, `${body}\n`);
}

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/github/pacer.js
var github_pacer = __webpack_require__(8636);
;// CONCATENATED MODULE: ./.build/js/publish/sync-writes.js








const WORKFLOWS = ' A release whose commit has other workflow files than the default branch needs a token with the Workflows permission.';
async function carryOut(github, write, takesLatest, applied) {
    const { tag, body, version, existing } = write;
    if (existing) {
        await (0,release_writes/* editRelease */.Sx)(github, write, existing, { body, make_latest: `${existing.id === applied.latest?.id}` });
        return write;
    }
    const prerelease = (0,compare.isPrerelease)(version);
    try {
        const created = await (0,release_writes/* createReleaseOnce */.$M)(github, tag, {
            name: tag,
            body,
            prerelease,
            draft: false,
            make_latest: `${takesLatest}`,
        });
        if (takesLatest)
            applied.latest = created;
        return write;
    }
    catch (error) {
        const found = (0,failures.isAlreadyThere)(error) ? await (0,releases/* publishedRelease */.qT)(github, tag) : undefined;
        if (!found)
            throw error;
        applied.latest = await (0,releases/* latestRelease */.JF)(github);
        const update = writeFor(write, found);
        return update && carryOut(github, update, false, applied);
    }
}
async function applySync(github, { writes }, taker, latest) {
    const { report } = github;
    const pacer = (0,github_pacer/* createPacer */.g)((seconds) => report.info(`Waiting ${seconds} s to stay within GitHub's limits.`));
    const applied = { done: [], refused: [], remaining: writes.length, latest };
    const written = new Map();
    const newFirst = writes.toSorted((a, b) => Number(Boolean(a.existing)) - Number(Boolean(b.existing)));
    for (const [index, write] of newFirst.entries()) {
        if (!(await pacer.takeTurn()))
            break;
        report.info(`[${index + 1}/${writes.length}] ${write.existing ? 'Updating' : 'Creating'} ${write.tag}`);
        applied.remaining--;
        try {
            written.set(write, await carryOut(github, write, write === taker, applied));
        }
        catch (error) {
            if (!(0,failures.isRefusal)(error))
                throw error;
            applied.refused.push({ tag: write.tag, why: (0,failures.causeAndFix)(error, '"contents: write"', WORKFLOWS) });
        }
    }
    if (applied.remaining > 0)
        report.warn(`${applied.remaining} releases are left, as GitHub takes 500 an hour. Run again in an hour.`);
    return { ...applied, done: writes.flatMap((write) => written.get(write) ?? []) };
}
function requireNoRefusals({ done, refused }) {
    if (refused.length === 0)
        return;
    const causes = Array.from((0,words.groupBy)(refused, ({ why }) => why), ([why, same]) => `${same.map(({ tag }) => tag).join(', ')}: ${why}`);
    throw new errors.TidingsError(`GitHub refused ${(0,words.plural)(refused.length, 'release')}, and took ${done.length}.\n${causes.join('\n')}`);
}

// EXTERNAL MODULE: ./.build/js/changelog/damage.js
var damage = __webpack_require__(3329);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-notes.js
var find_notes = __webpack_require__(6411);
// EXTERNAL MODULE: ./.build/js/repository/notes/notes-files.js
var notes_files = __webpack_require__(953);
// EXTERNAL MODULE: ./.build/js/repository/tag-to-package.js
var tag_to_package = __webpack_require__(2405);
// EXTERNAL MODULE: ./.build/js/repository/tags/own.js
var own = __webpack_require__(6408);
// EXTERNAL MODULE: ./.build/js/publish/tag-notes.js
var tag_notes = __webpack_require__(9327);
;// CONCATENATED MODULE: ./.build/js/publish/tagged-notes.js












async function hasNamedSection(pkg, tag) {
    return (await (0,notes_files.notesFilesOf)(pkg)).some(({ outline }) => (0,lookup.matchingSections)(outline, tag)[0]?.label.name);
}
async function taggedNotes(start, tags) {
    const startsTags = new Set((0,own.ownTags)(start, tags).map(({ name }) => name));
    const found = [];
    let lacksChangelog;
    for (const [index, tag] of tags.entries()) {
        start.report.progress?.(index + 1, tags.length, 'Finding the notes of each tag');
        let owner;
        try {
            const tagOwner = await (0,tag_to_package.resolveTag)(start, tag);
            owner = tagOwner.pkg;
            if (owner === start && !startsTags.has(tag) && !(await hasNamedSection(start, tag)))
                continue;
            const notes = await (0,find_notes.findNotes)(owner, tag, true);
            if (notes.section.label.kind !== 'pending')
                found.push({ ...(0,wanted/* subjectOf */.et)({ tag, owner: tagOwner, notes }), notes });
        }
        catch (error) {
            if (!(error instanceof errors.TidingsError))
                throw error;
            if (owner && !(error instanceof changelog_file.MissingChangelog))
                await (0,notes_files.notesFilesOf)(owner);
            if (error instanceof changelog_file.MissingChangelog)
                lacksChangelog ??= startsTags.has(tag) ? error : undefined;
            else if (error instanceof find_notes.NotesElsewhere || !(error instanceof lookup.MissingVersion || error instanceof tag_to_package.ForeignTag))
                start.report.warn(`${tag} is left out. ${error.reason}`, error.place);
        }
    }
    if (lacksChangelog && (found.length === 0 || !(0,tag_notes.isMissingNotes)(lacksChangelog, start)))
        throw lacksChangelog;
    return found.sort((a, b) => (0,compare.compareVersions)(a.version, b.version));
}
function withoutDamagedNotes(tagged, report) {
    const sound = new Set(Array.from((0,words.groupBy)(tagged, ({ notes }) => notes.source.outline)).flatMap(([outline, inFile]) => (0,damage.withoutDamaged)(outline, inFile.map(({ notes }) => notes.section), report)));
    return tagged.filter(({ notes }) => sound.has(notes.section));
}

// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var line = __webpack_require__(7776);
;// CONCATENATED MODULE: ./.build/js/commands/sync.js















function resultOf(writes, remaining, dryRun) {
    const changes = writes.map((write) => ({
        tag: write.tag,
        action: write.existing ? 'update' : 'create',
        diff: dryRun ? diffOf(write) : undefined,
    }));
    const wrote = changes.some(({ action }) => action === 'create') ? 'created' : 'updated';
    return { result: changes.length === 0 ? 'unchanged' : dryRun ? 'skipped' : wrote, changes, remaining };
}
async function inspectNewest(writes) {
    const newest = new Map(writes.flatMap((write) => (write.existing ? [] : [[packageKey(write), write]])));
    for (const { pkg, tag, version, notes } of newest.values()) {
        const findings = await (0,inspect_tag/* inspectTag */.V)({ pkg, tag, version, notes });
        (0,report/* reportFindings */.L)(pkg, findings.filter(({ rule }) => rule !== 'damage'));
    }
}
async function sync(options = {}) {
    const pkg = await (0,repository_open.openPackage)(options);
    const since = options.since && (0,changelog_select.sinceVersion)(options.since);
    const github = await (0,connection.connectTo)(pkg, options, !options.dryRun);
    return (0,failures.explained)('bring the releases in step', '"contents: write"', async () => {
        const tagged = await taggedNotes(pkg, await (0,refs/* listTags */.cB)(github));
        if (tagged.length === 0)
            pkg.report.warn('No tag matches a version in the changelog. Push the tags first.');
        const wanted = tagged.filter(({ version }) => !since || (0,compare.compareVersions)(version, since) > 0);
        if ((0,templates/* namesPreviousTag */.KF)(pkg, options))
            await (0,line.fetchAncestors)(pkg.repository, 'HEAD', Infinity);
        const plan = await planSync(github, withoutDamagedNotes(wanted, pkg.report), options);
        await inspectNewest(plan.writes);
        const latest = await (0,releases/* latestRelease */.JF)(github);
        const taker = await takerOfLatest(github, plan, latest?.tag_name);
        if (options.dryRun) {
            if (!taker)
                warnOfYankedLatest(tagged, latest?.tag_name);
            return resultOf(plan.writes, 0, true);
        }
        const applied = await applySync(github, plan, taker, latest);
        warnOfYankedLatest(tagged, applied.latest?.tag_name);
        requireNoRefusals(applied);
        return resultOf(applied.done, applied.remaining, false);
    });
}


/***/ }),

/***/ 8322:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   comesAfter: function() { return /* binding */ comesAfter; },
/* harmony export */   isBackport: function() { return /* binding */ isBackport; }
/* harmony export */ });
/* harmony import */ var _debug_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1228);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8512);
/* harmony import */ var _github_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4284);
/* harmony import */ var _repository_listed_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8997);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(119);
/* harmony import */ var _repository_tags_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7776);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);








const DEFAULT_BRANCH = 'HEAD';
const askServer = (0,_remember_js__WEBPACK_IMPORTED_MODULE_6__.remembered)(async (github, tip, commit) => {
    try {
        return await (0,_github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isInHistoryOf */ .bg)(github, tip, commit);
    }
    catch (error) {
        if ((0,_github_failures_js__WEBPACK_IMPORTED_MODULE_0__.isRequestFailure)(error))
            return undefined;
        throw error;
    }
});
async function contains(github, tip, commit) {
    return github && askServer(github, tip, commit);
}
async function earlierTagsInClone({ pkg, tag }) {
    const commit = (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.isShallowClone)(pkg.repository)) ? undefined : (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.tagCommits)(pkg.repository)).get(tag);
    if (!commit)
        return undefined;
    const { tags } = await (0,_repository_tags_line_js__WEBPACK_IMPORTED_MODULE_4__.releasesOnLine)(pkg, commit, () => undefined);
    return new Set(tags.flatMap((earlier) => (earlier.commit === commit ? [] : earlier.name)));
}
async function comesAfter(github, subject, other) {
    const earlier = await earlierTagsInClone(subject);
    if (earlier && (await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_3__.tagsOf)(subject.pkg)).some(({ name }) => name === other))
        return earlier.has(other);
    const tip = subject.commit ?? subject.tag;
    return (await contains(github, tip, other)) === true && (await contains(github, other, tip)) === false;
}
function majorOf(version) {
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.numbersOf)(version)[0] ?? 0;
}
function isOutOfReach(higher, { version }) {
    return majorOf(higher.version) > majorOf(version) + 1;
}
async function isListedAsEarlier(subject, higher) {
    const listed = await (0,_repository_listed_versions_js__WEBPACK_IMPORTED_MODULE_2__.listedVersions)(subject.pkg);
    const at = listed.findIndex((version) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(version, higher.version) === 0);
    const oldestOfLine = listed.findLastIndex((version) => majorOf(version) === majorOf(subject.version));
    return isOutOfReach(higher, subject) && oldestOfLine >= 0 && at > oldestOfLine;
}
async function isOffTheLine(github, subject, higher, isPassedOver) {
    if (isOutOfReach(higher, subject) === isPassedOver)
        return isPassedOver;
    const isOnSideBranch = (await contains(github, DEFAULT_BRANCH, higher.name)) === false;
    return isOnSideBranch && (await contains(github, DEFAULT_BRANCH, subject.commit ?? subject.tag)) === true;
}
async function isBackport(github, subject, higher, isPassedOver) {
    const earlier = await earlierTagsInClone(subject);
    const left = higher.filter(({ name }) => !earlier?.has(name));
    const lowest = left.toSorted((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.compareVersions)(a.version, b.version))[0];
    for (const other of new Set([lowest, left[0]])) {
        if (!other || (await isOffTheLine(github, subject, other, isPassedOver)))
            continue;
        if ((await isListedAsEarlier(subject, other)) || (await comesAfter(github, subject, other.name)))
            continue;
        (0,_debug_js__WEBPACK_IMPORTED_MODULE_7__.debug)('model', `${subject.tag} is a backport, because ${other.name} is published.`);
        return true;
    }
    return false;
}


/***/ })

};
;