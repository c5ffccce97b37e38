"use strict";
exports.id = 6572;
exports.ids = [6572];
exports.modules = {

/***/ 7802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ markdownFeed; },
/* harmony export */   c: function() { return /* binding */ releasesAsMarkdown; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(512);
/* harmony import */ var _changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3421);
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9921);
/* harmony import */ var _changelog_select_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3620);
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3850);
/* harmony import */ var _notes_adapt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6885);
/* harmony import */ var _notes_github_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6412);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3936);









function sectionText({ outline, section, packageName }) {
    const { markup, lines } = outline;
    const { heading, label, wholePage } = section;
    const notes = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.notesOf)(outline, section);
    const isMarkdown = markup.name === 'markdown';
    const lacksPackage = packageName !== undefined && packageName !== label.name;
    if (isMarkdown && !lacksPackage && !wholePage) {
        const gap = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)(lines[heading.last + 1]) ? [''] : [];
        return [...(0,_changelog_select_js__WEBPACK_IMPORTED_MODULE_4__.headingLines)(outline, section), ...gap, notes].join('\n').trimEnd();
    }
    const { date, yanked } = (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_5__.summaryOf)(outline, section);
    const parts = [packageName, label.version, date && `- ${date}`, yanked && '[YANKED]'];
    const title = lacksPackage || wholePage ? parts.filter(Boolean).join(' ') : (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_3__.plainTitle)(heading.text);
    const options = { markup: markup.name, definitions: (0,_changelog_definitions_js__WEBPACK_IMPORTED_MODULE_1__.definitionsOf)(outline), limit: Infinity };
    return `## ${title}\n\n${isMarkdown ? notes : (0,_notes_github_js__WEBPACK_IMPORTED_MODULE_7__.renderGitHub)(notes, options)}`.trimEnd();
}
function relabelled(text, label, suffix) {
    return text.replace(/(?<=(\])?)\[([^[\]]+)\](?:\[\]|(?![([]))(?=(:)?)/g, (whole, afterText, written, defines) => {
        if ((0,_changelog_definitions_js__WEBPACK_IMPORTED_MODULE_1__.labelKey)(written) !== label)
            return whole;
        const keepsText = !afterText && !defines && !label.startsWith('^');
        return `${keepsText ? `[${written}]` : ''}[${written}${suffix}]`;
    });
}
function releasesAsMarkdown(releases) {
    const used = new Map();
    const sections = releases.map((release, index) => {
        const { outline } = release;
        let text = sectionText(release);
        if (outline.markup.name !== 'markdown')
            return text;
        for (const [label, source] of (0,_notes_adapt_js__WEBPACK_IMPORTED_MODULE_6__/* .borrowedDefinitions */ .xS)(text, (0,_changelog_definitions_js__WEBPACK_IMPORTED_MODULE_1__.definitionsOf)(outline))) {
            const suffix = (used.get(label) ?? source) === source ? '' : `-${index + 1}`;
            if (suffix)
                text = relabelled(text, label, suffix);
            used.set(label + suffix, suffix ? relabelled(source, label, suffix) : source);
        }
        return text;
    });
    const text = sections.join('\n\n');
    const written = new Set(text.split('\n'));
    const definitions = [...used.values()].filter((source) => !written.has(source.split('\n')[0] ?? ''));
    return `${[text, definitions.join('\n')].filter(Boolean).join('\n\n')}\n`;
}
const NAMED_RELEASE = /^## \S+ \d+\.\d\S*(?: - [\d-]{10})?(?: \[YANKED\])?$/;
function isForeign(text, path, outlines) {
    const [first, second] = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.splitLines)(text.slice(0, 2000)).filter((line) => !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)(line));
    const hasHeading = ({ lines, sections }) => sections.some(({ heading }) => lines[heading.first] === first);
    if (first === undefined || outlines.some(hasHeading))
        return false;
    if (/(?:^|\/)(?:readme|license)\b/i.test(path))
        return true;
    if (NAMED_RELEASE.test(first))
        return false;
    const isHeading = first.startsWith('#') || /^[-=]{3}/.test(second ?? '');
    const label = (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_2__.readLabel)(first.replace(/^#+ */, ''));
    return label && (isHeading || !label.name) ? false : isHeading || second !== undefined;
}
const markdownFeed = {
    name: 'Markdown',
    names: /\.(?:md|markdown)$/i,
    limit: 20,
    isForeign,
    write: ({ entries }) => releasesAsMarkdown(entries),
};


/***/ }),

/***/ 2018:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ib: function() { return /* binding */ dayOfLastChange; },
  ph: function() { return /* binding */ firstWrittenIn; },
  BC: function() { return /* binding */ timesOfTags; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/changelog/headings/labels.js
var labels = __webpack_require__(3421);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
;// CONCATENATED MODULE: ./.build/js/git/times.js

async function tagTimes(root) {
    const rows = await (0,run.gitList)(root, [
        'for-each-ref',
        '--format=%(refname:strip=2) %(creatordate:iso-strict)',
        'refs/tags',
    ]);
    const pairs = rows.map((row) => row.split(' '));
    return new Map(pairs.flatMap(([name = '', time]) => (time ? [[name, time]] : [])));
}
const LOG = ['-c', 'core.quotePath=false', 'log', '--first-parent', '--no-show-signature', '--no-color'];
const PATCHES = ['--patch', '-m', '--root', '--unified=0', '--no-ext-diff', '--no-textconv', '--no-prefix'];
async function additionsTo(root, paths, commits) {
    const [followed] = paths.length === 1 ? paths : [];
    const choice = [`--max-count=${commits}`, '--format=%x00%H %cI'];
    const log = followed
        ? await (0,run.tryGit)(root, [...LOG, ...PATCHES, ...choice, '--follow', 'HEAD', '--', followed])
        : await (0,run.tryGit)(root, [...LOG, ...PATCHES, ...choice, '--stdin'], {
            input: ['HEAD', '--', ...paths, ''].join('\n'),
        });
    return (log?.split(/^\0/m) ?? []).reverse().flatMap((entry) => {
        const [header = '', ...patches] = entry.split('\ndiff --git ');
        const [commit = '', time = ''] = header.trim().split(' ');
        return patches.map((patch) => {
            const [name = '', ...lines] = patch.split('\n').flatMap((line) => (line.startsWith('+') ? line.slice(1) : []));
            return { commit, time, path: followed ?? name.slice('++ '.length).trimEnd(), lines };
        });
    });
}
async function lastCommitTime(root, path) {
    return (await (0,run.tryGit)(root, [...LOG, '--max-count=1', '--no-patch', '--format=%cI', 'HEAD', '--', path])) || undefined;
}

// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var line = __webpack_require__(7776);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
;// CONCATENATED MODULE: ./.build/js/feed/git-evidence.js










const MOST_COMMITS = 1000;
async function timesOfTags(repository, names) {
    const { root } = repository;
    if (names.length === 0)
        return new Map();
    const local = await tagTimes(root);
    const missing = [...new Set(names)].filter((name) => !local.has(name));
    if (missing.length === 0)
        return local;
    const commits = await (0,tags_all.tagCommits)(repository);
    const held = (await (0,tags_all.isShallowClone)(repository)) ? new Set(await (0,run.gitList)(root, ['rev-list', '--all'])) : undefined;
    const byHeld = (0,words.groupBy)(missing, (name) => held?.has(commits.get(name) ?? '') ?? true);
    await (0,tags_all.askOrigin)(repository, async (remote) => {
        await (0,git_remote.fetchTags)(remote, byHeld.get(true) ?? []);
        await (0,git_remote.fetchTags)(remote, byHeld.get(false) ?? [], ['--depth=1']);
    });
    return tagTimes(root);
}
function releasedVersion(line) {
    if (!/\d/.test(line) || /^(?:\s|[-*+] |\[[^\]]*\]:)/.test(line))
        return undefined;
    const label = (0,labels.readLabel)(line.replace(/^[#=]+ */, '').trimEnd());
    return label && !label.pending ? (0,compare.versionKey)(label.version) : undefined;
}
async function firstWrittenIn(repository, paths) {
    if (!repository.hasGit || paths.length === 0)
        return () => undefined;
    await (0,line.fetchAncestors)(repository, 'HEAD', Infinity);
    const first = new Map();
    for (const addition of await additionsTo(repository.root, paths, MOST_COMMITS)) {
        for (const version of ['', ...addition.lines.flatMap((line) => releasedVersion(line) ?? [])]) {
            const key = `${addition.path}\0${version}`;
            if (!first.has(key))
                first.set(key, addition);
        }
    }
    return (path, version) => first.get(`${path}\0${version ? (0,compare.versionKey)(version) : ''}`);
}
async function dayOfLastChange(repository, path) {
    const { root, hasGit } = repository;
    if (path && hasGit)
        await (0,line.fetchAncestors)(repository, 'HEAD', Infinity);
    const committed = path && hasGit ? await lastCommitTime(root, path) : undefined;
    const saved = path ? (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false })?.mtime : undefined;
    return (committed ?? (saved ?? new Date()).toISOString()).slice(0, 10);
}


/***/ }),

/***/ 4917:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ withoutUnfinished; }
/* harmony export */ });
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3850);
/* harmony import */ var _changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4641);


function lastPossibleDay({ outline, section }) {
    const year = /\b(?:19|20)\d\d\b/.exec(section.label.rest)?.[0];
    return (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_0__.summaryOf)(outline, section).date ?? (year && `${year}-12-31`);
}
function withoutUnfinished(newestFirst, isTagged) {
    let newestDay = '';
    return newestFirst.filter((item) => {
        const { outline, section } = item;
        if (!isTagged(item) && (0,_changelog_unfinished_js__WEBPACK_IMPORTED_MODULE_1__.looksUnfinished)(outline, section)) {
            const day = lastPossibleDay(item);
            return day !== undefined && day < newestDay;
        }
        const day = (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_0__.summaryOf)(outline, section).date ?? '';
        if (day > newestDay)
            newestDay = day;
        return true;
    });
}


/***/ }),

/***/ 782:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wX: function() { return /* binding */ namesIn; },
  oe: function() { return /* binding */ newestAsWritten; },
  w0: function() { return /* binding */ releasesOf; }
});

// EXTERNAL MODULE: ./.build/js/changelog/damage.js
var damage = __webpack_require__(3329);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
;// CONCATENATED MODULE: ./.build/js/feed/dates.js

const SECOND = 1000;
const NEIGHBOURS = 50;
function claimAt(release, time) {
    return { release, day: time.slice(0, 10), exact: Date.parse(time) };
}
function claimOf(release) {
    const { headingDay, tagTime, notesDay, commitTime } = release;
    if (headingDay) {
        const isTagsDay = tagTime && [tagTime, new Date(tagTime).toISOString()].some((time) => time.startsWith(headingDay));
        return { release, day: headingDay, exact: isTagsDay ? Date.parse(tagTime) : undefined };
    }
    if (tagTime)
        return claimAt(release, tagTime);
    if (notesDay)
        return { release, day: notesDay };
    return commitTime ? claimAt(release, commitTime) : undefined;
}
function mustPrecede(lower, higher) {
    if (lower.name !== higher.name || (0,compare.compareVersions)(lower.version, higher.version) >= 0)
        return false;
    const [low, high] = [(0,compare.numbersOf)(lower.version), (0,compare.numbersOf)(higher.version)];
    const step = high.findIndex((number, index) => number !== (low[index] ?? 0));
    return step < 0 || (!(0,compare.isPrerelease)(higher.version) && low.slice(step + 1).every((number) => number === 0));
}
function longestInOrder(oldestFirst) {
    const ends = [];
    const newer = new Map();
    for (const claim of oldestFirst.toReversed()) {
        const length = ends.findLastIndex(({ day }) => day >= claim.day) + 1;
        newer.set(claim, ends[length - 1]);
        ends[length] = claim;
    }
    const run = new Set();
    for (let claim = ends.at(-1); claim; claim = newer.get(claim))
        run.add(claim);
    return run;
}
function checkedClaims(oldestFirst) {
    const claims = oldestFirst.map(claimOf);
    const run = longestInOrder(claims.flatMap((claim) => claim ?? []));
    const ordered = [...run];
    let passed = 0;
    return oldestFirst.map((release, index) => {
        const claim = claims[index];
        if (claim && run.has(claim))
            passed++;
        if (!claim || run.has(claim))
            return { release, claim, isInOrder: true };
        const { day } = claim;
        const older = ordered.slice(Math.max(0, passed - NEIGHBOURS), passed);
        const newer = ordered.slice(passed, passed + NEIGHBOURS);
        const tagged = release.tagTime ? claimAt(release, release.tagTime) : undefined;
        if (tagged && tagged.day >= (older.at(-1)?.day ?? '') && tagged.day <= (newer[0]?.day ?? tagged.day))
            return { release, claim: tagged, isInOrder: true };
        const isMistake = older.some((other) => other.day > day && mustPrecede(other.release, release)) ||
            newer.some((other) => other.day < day && mustPrecede(release, other.release));
        return isMistake ? { release, isInOrder: true } : { release, claim, isInOrder: false };
    });
}
function hasDate(release) {
    return claimOf(release) !== undefined;
}
function withTimes(newestFirst, fallbackDay) {
    const checked = checkedClaims(newestFirst.toReversed());
    const lastOfDay = new Map();
    let day = checked.find(({ claim, isInOrder }) => claim && isInOrder)?.claim?.day ?? fallbackDay;
    let before = { time: -Infinity };
    let sequence = Date.parse(day);
    const timed = checked.map(({ release, claim, isInOrder }) => {
        if (claim && isInOrder)
            day = claim.day;
        const { day: itsDay = day, exact } = claim ?? {};
        const taken = Math.max(lastOfDay.get(itsDay) ?? -Infinity, isInOrder ? before.time : -Infinity);
        const mayBeEarlier = exact !== taken && !(before.release && mustPrecede(before.release, release));
        const time = exact !== undefined && (exact > taken || mayBeEarlier) ? exact : Math.max(Date.parse(itsDay), taken + SECOND);
        lastOfDay.set(itsDay, Math.max(time, taken));
        if (isInOrder)
            [before, sequence] = [{ release, time }, Math.max(sequence, time)];
        return { ...release, time, sequence };
    });
    return timed.reverse();
}

// EXTERNAL MODULE: ./.build/js/feed/git-evidence.js + 1 modules
var git_evidence = __webpack_require__(2018);
// EXTERNAL MODULE: ./.build/js/feed/released.js
var feed_released = __webpack_require__(4917);
;// CONCATENATED MODULE: ./.build/js/feed/releases.js









const DAY = 86_400_000;
const ANY_DAY = '2000-01-01';
const RECENT = 50;
function namesIn(releases) {
    const labels = releases.slice(0, RECENT).map(({ section }) => section.label);
    if (new Set(labels.flatMap(({ name }) => name?.toLowerCase() ?? [])).size < 2)
        return 'one';
    const breaksSequence = labels.some(({ name, version }, index) => {
        const above = labels[index - 1];
        return above && above.name !== name && (0,compare.compareVersions)(above.version, version) <= 0;
    });
    return breaksSequence ? 'packages' : 'renamed';
}
function earliest(twins) {
    const dateOf = ({ outline, section }) => (0,summary.summaryOf)(outline, section).date ?? '';
    const upwards = twins.toReversed();
    return upwards.every(dateOf) ? upwards.sort((a, b) => (0,words.byteOrder)(dateOf(a), dateOf(b)))[0] : upwards[0];
}
function seriesOf({ section }) {
    return /^(.+?)\.?\{/.exec(section.label.written ?? '')?.[1];
}
function releasesByKey({ files, tagOf }) {
    const sections = files.flatMap((file) => (0,order.newestFirst)(file.outline).map((section) => ({ file, outline: file.outline, section })));
    const released = (0,feed_released/* withoutUnfinished */.w)(sections, ({ section }) => tagOf(section) !== undefined);
    const byVersion = (0,words.groupBy)(released, ({ section }) => section.label.version);
    const bySeries = (0,words.groupBy)(released, seriesOf);
    const byKey = new Map();
    for (const release of released) {
        const { version, name } = release.section.label;
        const isFirst = earliest(byVersion.get(version) ?? [])?.section.label.name === name;
        const series = seriesOf(release);
        const isKnownBySeries = series !== undefined && !byVersion.has(series) && bySeries.get(series)?.at(-1) === release;
        const key = isKnownBySeries ? series : isFirst ? version : `${name ?? ''}@${version}`;
        if (!byKey.has(key))
            byKey.set(key, release);
    }
    return byKey;
}
function soundReleases(source) {
    const { files, tagOf, pkg } = source;
    const releases = [...releasesByKey(source)].map(([key, filed]) => ({ ...filed, key, tag: tagOf(filed.section) }));
    const byFile = (0,words.groupBy)(releases, ({ file }) => file);
    const sound = new Set(files.flatMap((file) => (0,damage.withoutDamaged)(file.outline, byFile.get(file)?.map(({ section }) => section) ?? [], pkg.report)));
    return releases.filter(({ section }) => sound.has(section));
}
function writtenDates({ outline, section }) {
    const { version, name } = section.label;
    const headingDay = (0,summary.summaryOf)(outline, section).date ?? undefined;
    const notesDay = headingDay ? undefined : ((0,summary.dateInNotes)(outline, section)?.iso ?? undefined);
    return { version, name, headingDay, notesDay };
}
function newestAsWritten(newestFirst, limit) {
    if (limit === 0 || newestFirst.length <= limit)
        return newestFirst;
    const timed = withTimes(newestFirst.map((item) => ({ ...writtenDates(item), item })), ANY_DAY);
    const newest = new Set(timed.toSorted((a, b) => b.time - a.time).slice(0, limit));
    return timed.flatMap((release) => (newest.has(release) ? release.item : []));
}
function withEvidence(release, tagTime) {
    const { file, outline, section } = release;
    const { version, name, headingDay, notesDay } = writtenDates(release);
    const known = { ...release, version, name, tagTime, date: headingDay ?? tagTime?.slice(0, 10) ?? notesDay };
    const day = headingDay ?? notesDay;
    const latestPossible = Math.max(Date.now(), tagTime ? Date.parse(tagTime) : 0) + DAY;
    if (!day || Date.parse(day) <= latestPossible)
        return { ...known, headingDay, notesDay };
    file.pkg.report.warn(`${version} is dated ${day}, which is in the future, so feeds do not use that date. Correct it, or mark the section as unreleased.`, { file: outline.file, line: section.heading.line + 1 });
    return known;
}
function withCommitTimes(newestFirst, firstWritten) {
    const seen = new Set();
    return newestFirst.map((release) => {
        const { file, section, version } = release;
        const addition = file.path ? firstWritten(file.path, section.wholePage ? undefined : version) : undefined;
        if (!addition || seen.has(addition.commit))
            return release;
        seen.add(addition.commit);
        return { ...release, commitTime: addition.time };
    });
}
async function timedReleases(repository, ofPackage) {
    const isDated = ofPackage.some(hasDate);
    const fallbackDay = isDated ? ANY_DAY : await (0,git_evidence/* dayOfLastChange */.Ib)(repository, ofPackage[0]?.file.path);
    return withTimes(ofPackage, fallbackDay).map((release) => ({ ...release, isDated }));
}
async function releasesOf(repository, sources) {
    const sound = sources.map(soundReleases);
    const tagTimes = await (0,git_evidence/* timesOfTags */.BC)(repository, sound.flat().flatMap(({ tag }) => tag ?? []));
    const known = sound.map((releases) => releases.map((release) => withEvidence(release, tagTimes.get(release.tag ?? ''))));
    const undatedFiles = new Set(known.flat().flatMap((release) => (hasDate(release) ? [] : (release.file.path ?? []))));
    for (const path of undatedFiles)
        (0,debug.debug)('feed', `${path} has a release with no date and no tag, so its history is read.`);
    const firstWritten = await (0,git_evidence/* firstWrittenIn */.ph)(repository, [...undatedFiles]);
    const timed = new Map();
    for (const [index, source] of sources.entries()) {
        const releases = known[index] ?? [];
        const isShared = namesIn(releases) === 'packages';
        const byKey = new Map();
        for (const ofPackage of (0,words.groupBy)(releases, ({ name }) => isShared && name).values())
            for (const release of await timedReleases(repository, withCommitTimes(ofPackage, firstWritten)))
                byKey.set(release.key, release);
        timed.set(source, releases.flatMap(({ key }) => byKey.get(key) ?? []));
    }
    return timed;
}


/***/ }),

/***/ 9990:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: function() { return /* binding */ configuredFeeds; },
/* harmony export */   YR: function() { return /* binding */ feedWrite; },
/* harmony export */   am: function() { return /* binding */ replaceableText; },
/* harmony export */   rs: function() { return /* binding */ urlOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
/* harmony import */ var _notes_links_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6932);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);







function configuredFeeds(pkg) {
    return pkg.settings.feeds?.map((feed) => ({ ...feed, path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.pathIn)(pkg, feed.path) })) ?? [];
}
function replaceableText({ root }, { path, format }, outlines) {
    const text = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.readDecodedIfAny)(root, path)?.text ?? '';
    const location = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.realLocation)(root, path);
    const isChangelog = outlines.some(({ file }) => file === path || (file !== undefined && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_4__.isFile)(root, file) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.realLocation)(root, file) === location));
    if (!isChangelog && !format.isForeign?.(text, path, outlines))
        return text;
    const what = isChangelog ? 'This is the changelog itself' : 'This file is not a feed';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`${what}, and would be replaced. Name another path for the feed.`, { file: path });
}
function feedWrite(path, old, text) {
    return (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_3__.textWrite)(path, text.replaceAll('\n', (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.lineEndOf)(old)));
}
function urlOf({ path, url }, all) {
    if (url === undefined)
        return undefined;
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`"${url}" is not a web address. Start the feed's url with https://.`);
    const namesFile = /\.(?:atom|rss|xml|json|html?|md)$/i.test(new URL(url).pathname);
    if (namesFile)
        return new URL((0,_notes_links_js__WEBPACK_IMPORTED_MODULE_6__.encodePath)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)), url).href;
    const together = all.filter((other) => other.url === url && other.format.name !== 'Markdown');
    let top = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    while (top !== '.' && !together.every((other) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.partsBelow)(top, other.path)))
        top = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(top);
    return new URL((0,_notes_links_js__WEBPACK_IMPORTED_MODULE_6__.encodePath)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${top}`, `/${path}`)), url.replace(/\/*$/, '/')).href;
}


/***/ })

};
;