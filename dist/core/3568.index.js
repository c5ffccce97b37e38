"use strict";
exports.id = 3568;
exports.ids = [3568];
exports.modules = {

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


/***/ }),

/***/ 3568:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: function() { return /* binding */ isEdited; },
  $: function() { return /* binding */ versionLinesOf; }
});

// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/manifests/new-value.js
var new_value = __webpack_require__(2116);
// EXTERNAL MODULE: ./.build/js/manifests/spelling.js
var spelling = __webpack_require__(6078);
;// CONCATENATED MODULE: ./.build/js/manifests/mentions/dotted.js




const STAGE = '(?:alpha|beta|rc|preview|pre|next|canary|development|develop|devel|dev|post|snapshot|wip)';
const SUFFIX = `(?:[-.]?(?:${STAGE}(?:[-.]?\\d+)*|[ab]\\d+)(?![a-z]))*`;
const COUNTED_STAGE = /^(?<before>[-.]?)(?<stage>[a-z]+)(?<between>[-.]?)(?<count>\d+)$/i;
function spellLike(sample, sampleVersion, version) {
    const [numbers, suffix] = (0,spelling.numbersAndSuffix)(version);
    const isPadded = (0,compare.numbersOf)(sample).length > (0,compare.numbersOf)(sampleVersion).length && (0,compare.numbersOf)(version).length === 2;
    const [style, wanted] = [(0,spelling.numbersAndSuffix)(sample)[1], suffix].map((text) => COUNTED_STAGE.exec(text)?.groups);
    const restyled = style && wanted && !(0,new_value.isDevelopment)(sample);
    return (numbers +
        (isPadded ? '.0' : '') +
        (restyled ? `${style.before}${wanted.stage}${style.between}${wanted.count}` : suffix));
}
function firstNumbers(version, count) {
    return [...(0,spelling.numbersAndSuffix)(version)[0].split('.'), '0'].slice(0, count).join('.');
}
function readingsOf(token, version) {
    const [digits, suffix] = (0,spelling.numbersAndSuffix)(token.value);
    const [held, wanted] = [(0,compare.numbersOf)(digits), (0,compare.numbersOf)(version)];
    const reading = (notation, value, spell) => [
        { notation, version, pieces: [{ ...token, value }], spell: (other) => [spell(other)] },
    ];
    const length = Math.max(3, wanted.length);
    const isWhole = held.length >= wanted.length && held.length <= length && (0,new_value.isSameVersion)(token.value, version);
    const hasNumbers = held.length >= 3 && (0,new_value.isSameVersion)(firstNumbers(digits, length), firstNumbers(version, length));
    return [
        ...(isWhole ? reading('dotted', token.value, (other) => spellLike(token.value, version, other)) : []),
        ...(hasNumbers && !isWhole && held.length <= length + 1
            ? reading('dotted', firstNumbers(digits, length), (other) => firstNumbers(other, length))
            : []),
        ...(held.length === 2 && !isWhole && !suffix ? reading('short', digits, (other) => firstNumbers(other, 2)) : []),
        ...(held.length === 3 && held[2] === 0 && !suffix
            ? reading('series', digits, (other) => `${firstNumbers(other, 2)}.0`)
            : []),
    ];
}
function dottedMentions({ file, value: text }, version) {
    const [major, minor] = (0,compare.numbersOf)(version);
    const suffix = (0,words.escapeRegExp)((0,spelling.numbersAndSuffix)(version)[1]);
    const ending = suffix ? `(?:${suffix}(?![.-]?\\d|[a-z])|${SUFFIX})` : SUFFIX;
    const tokens = new RegExp(`(?<!\\d\\.?)${major}\\.0?${minor}(?!\\d)(?:\\.\\d+)*${ending}`, 'gi');
    return Array.from(text.matchAll(tokens)).flatMap(({ 0: value, index }) => readingsOf({ file, offset: index, value }, version));
}
function suffixedVersionsIn(text) {
    const tokens = text.match(new RegExp(`(?<![\\d.])\\d+(?:\\.\\d+){1,3}(?=[-.]?[a-z])${SUFFIX}`, 'gi')) ?? [];
    return [...new Set(tokens)].filter((token) => (0,spelling.numbersAndSuffix)(token)[1] !== '');
}

// EXTERNAL MODULE: ./.build/js/files/located.js
var located = __webpack_require__(8485);
;// CONCATENATED MODULE: ./.build/js/manifests/mentions/packed.js


const PACKINGS = [
    [10, 2, 2, 0],
    [10, 3, 3, 0],
    [10, 3, 2, 0],
    [10, 2, 3, 0],
    [10, 2, 2, 2],
    [10, 1, 2, 0],
    [10, 1, 1, 0],
    [16, 2, 2, 0],
    [16, 2, 2, 2],
    [16, 1, 1, 0],
];
function pack(version, [radix, minorDigits, patchDigits, zeros]) {
    const [major = 0, minor = 0, patch = 0] = (0,compare.numbersOf)(version);
    if (minor >= radix ** minorDigits || patch >= radix ** patchDigits)
        return undefined;
    return ((major * radix ** minorDigits + minor) * radix ** patchDigits + patch) * radix ** zeros;
}
function packed_spellLike({ value }, packing, version) {
    const [radix] = packing;
    const digits = pack(version, packing)?.toString(radix);
    const padded = value.startsWith('0') ? digits?.padStart(value.length, '0') : digits;
    return padded === undefined ? undefined : [/[A-F]/.test(value) ? padded.toUpperCase() : padded];
}
function packedMentions(whole, version) {
    return PACKINGS.flatMap((packing) => {
        const [radix] = packing;
        const digits = pack(version, packing)?.toString(radix);
        if (!digits || !whole.value.includes(radix === 10 ? digits : '0x'))
            return [];
        const number = new RegExp(`(?<![\\w.])${radix === 16 ? '0x' : ''}(?<span>0*${digits})(?=[ul]{0,3}(?!\\w|\\.\\d))`, 'i');
        return (0,located.spansMatching)(whole, number)
            .filter(({ value }) => value.length >= 3)
            .map((span) => ({
            notation: `packed ${packing}`,
            version,
            pieces: [span],
            spell: (other) => packed_spellLike(span, packing, other),
        }));
    });
}
function packedTexts(version) {
    const texts = PACKINGS.map((packing) => pack(version, packing)?.toString(packing[0]) ?? '');
    return texts.filter((text) => text.length >= 5);
}

// EXTERNAL MODULE: ./.build/js/manifests/mentions/mention.js
var mentions_mention = __webpack_require__(8634);
;// CONCATENATED MODULE: ./.build/js/manifests/mentions/parts.js




const [NUMBER_START, NUMBER_END] = ['(?<![\\w.])', '(?=[uUlL]{0,2}(?!\\w|\\.\\d))'];
const WIDEST_NAMED_GAP = 1500;
const NAMES = [/major/i, /minor/i, /patch|micro|tiny|teeny|bugfix|maint|revision|release|build|rev(?![a-z])/i];
const NUMBER = `${NUMBER_START}(?<span>\\d{1,8})${NUMBER_END}`;
const NAMED_NUMBERS = [
    new RegExp(`\\b(?<name>\\w{0,60}?(?:${NAMES.map(({ source }) => source).join('|')})\\w{0,30})(?::? *\\w+ *=)?[^\\w\\n]{1,60}${NUMBER}`, 'i'),
    new RegExp(`${NUMBER}[^\\d\\n]{1,60}x-release-please-(?<name>major|minor|patch)`),
];
const parts_STAGE = `(["'])(?<span>(?:[-.]?(?:final|dev|devel|snapshot|alpha|beta|rc|pre)[.\\d]*)?)\\1`;
const STAGE_PLACES = {
    inTuple: new RegExp(`^ *, *${parts_STAGE}`, 'i'),
    onNextLine: new RegExp(`^(?:.*\\n){1,2}.*(?:extra|suffix|stage|label|qualifier|pre_?release)\\w*[ \\t=:]+${parts_STAGE}`, 'i'),
};
function mentionOf(text, numbers, version) {
    const last = numbers.reduce((a, b) => (a.offset > b.offset ? a : b));
    const rest = { file: last.file, offset: last.offset + last.value.length, value: (0,mentions_mention.textAfter)(text, last) };
    const [inTuple] = (0,located.spansMatching)(rest, STAGE_PLACES.inTuple);
    const [stage] = inTuple ? [inTuple] : (0,located.spansMatching)(rest, STAGE_PLACES.onNextLine);
    const spell = (other) => {
        const spelt = numbers.map((_, index) => String((0,compare.numbersOf)(other)[index] ?? 0));
        if (!stage)
            return spelt;
        const final = /^(?:final)?$/i.test(stage.value) ? stage.value : inTuple ? 'final' : '';
        return (0,compare.isPrerelease)(other) ? undefined : [...spelt, final];
    };
    const pieces = stage ? [...numbers, stage] : numbers;
    return { notation: numbers.length === 2 ? 'short' : 'parts', version, pieces, spell };
}
function byName(whole) {
    const numbers = /minor/i.test(whole.value) ? NAMED_NUMBERS.flatMap((pattern) => (0,located.spansMatching)(whole, pattern)) : [];
    const places = (0,words.groupBy)(numbers, ({ name }) => NAMES.findIndex((word) => word.test(name)));
    return NAMES.map((word, place) => (places.get(place) ?? []).map((number) => ({
        ...number,
        name: number.name.replace(word, '').replace(/level|[^a-z]/gi, ''),
    })));
}
function named([majors = [], minors = [], patches = []], wanted) {
    const holds = (number, place) => Number(number?.value) === wanted[place];
    const near = (from, candidates) => candidates
        .filter(({ offset }) => Math.abs(offset - from.offset) < WIDEST_NAMED_GAP)
        .sort((a, b) => Math.abs(a.offset - from.offset) - Math.abs(b.offset - from.offset));
    return majors.flatMap((major) => {
        const isKin = ({ name }) => name === major.name;
        const [minor] = holds(major, 0) ? near(major, minors).filter(isKin) : [];
        if (!holds(minor, 1))
            return [];
        const thirds = near(minor, patches);
        const [patch] = [...thirds.filter(isKin), ...thirds];
        if (!patch)
            return [[major, minor]];
        return holds(patch, 2) ? [[major, minor, patch]] : [];
    });
}
function inARow({ file, value: text }, [major, minor, patch]) {
    const gap = '(?:\\D|(?<=[A-Za-z_]\\d*)\\d){1,120}?';
    const apart = [major, minor, patch].map((number) => `${NUMBER_START}(${number})${NUMBER_END}`).join(gap);
    const joined = `(?<!\\d[_.]?)(${major})(?:_|\\\\+\\.)(${minor})(?:_|\\\\+\\.)(${patch})(?![_.]?\\d)`;
    return [apart, joined].flatMap((source) => Array.from(text.matchAll(new RegExp(source, 'dg')), (match) => {
        const piece = (group) => ({
            file,
            offset: match.indices?.[group]?.[0] ?? 0,
            value: match[group] ?? '',
        });
        return [piece(1), piece(2), piece(3)];
    }));
}
function partsFinder(whole) {
    const names = byName(whole);
    return (version) => {
        const [major = 0, minor = 0, patch = 0] = (0,compare.numbersOf)(version);
        const wanted = [major, minor, patch];
        return [...named(names, wanted), ...inARow(whole, wanted)].map((group) => mentionOf(whole.value, group, version));
    };
}

;// CONCATENATED MODULE: ./.build/js/manifests/mentions/index.js





function isTableOfNumbers(text) {
    const sample = text.slice(text.length / 2, text.length / 2 + 4000);
    return text.length > 50_000 && sample.replace(/\D/g, '').length > sample.length / 10;
}
const findersOf = (0,remember.remembered)(({ file, text }) => {
    const whole = { file, offset: 0, value: text };
    const dotted = (version) => dottedMentions(whole, version);
    return isTableOfNumbers(text) ? [dotted] : [dotted, partsFinder(whole), (version) => packedMentions(whole, version)];
});
const mentionsIn = (0,remember.remembered)((source, ...versions) => {
    const all = versions.flatMap((version) => findersOf(source).flatMap((find) => find(version)));
    const readings = (0,words.groupBy)(all, ({ notation, pieces: [{ offset, value }] }) => `${notation} ${offset} ${value}`);
    return [...readings.values()].flatMap((same) => same.slice(0, 1));
});

;// CONCATENATED MODULE: ./.build/js/history/line-shapes.js




const HOLE = '\0';
const COMPARED = 160;
function plain(text) {
    return text
        .replace(/\s+|,\s*$/g, '')
        .replace(/['`]/g, '"')
        .replace(/(?<=(?:\(c\)|©|copyright)\D{0,40})[\d,–-]{4,}/gi, '');
}
const MONTH = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\b/g;
function wordsIn(text) {
    return (text
        .replace(MONTH, '')
        .replace(/\w*\d\w*/g, (word) => (/^[A-Z]{2}/.test(word) ? word : ''))
        .match(/[A-Za-z]{2,}/g) ?? []);
}
function repeatsOf(mentions) {
    const texts = new Set(mentions.flatMap(({ pieces }) => (pieces.length === 1 ? pieces[0].value : [])));
    const choices = [...texts].sort((a, b) => b.length - a.length).map(words.escapeRegExp);
    return new RegExp(`(?<!\\d\\.?)(?:${choices.join('|') || HOLE})(?!\\d)`, 'g');
}
function shapeOf(text, { notation, pieces }, repeats) {
    const [first] = pieces;
    const inOrder = pieces.toSorted((a, b) => a.offset - b.offset);
    const end = ({ offset, value }) => offset + value.length;
    const masked = (part) => part.replace(repeats, HOLE);
    const around = inOrder.map((piece, index) => {
        const [previous, next] = [inOrder[index - 1], inOrder[index + 1]];
        const before = (0,mentions_mention.lineBefore)(text, piece);
        const sharesLine = previous !== undefined && piece.offset - end(previous) < before.length;
        const after = (0,mentions_mention.lineAfter)(text, piece).slice(0, next && next.offset - end(piece));
        return (sharesLine ? '' : masked(before).slice(-COMPARED)) + HOLE + masked(after).slice(0, COMPARED);
    });
    const line = `${notation} ${plain(around.join(''))}`;
    const above = wordsIn((0,mentions_mention.lineAbove)(text, first));
    const before = wordsIn((0,mentions_mention.lineBefore)(text, first)).slice(-3);
    const words = before.length > 0 ? before : [HOLE, ...wordsIn((0,mentions_mention.lineAfter)(text, first)).slice(0, 2)];
    return {
        inContext: `${above} ${line}`,
        line,
        words: notation === 'dotted' && words.length > Number(before.length === 0) ? `${words}` : line,
    };
}
const shapesIn = (0,remember.remembered)((source, ...versions) => {
    const mentions = mentionsIn(source, ...versions);
    const shapes = new Map();
    for (const ofVersion of (0,words.groupBy)(mentions, ({ version }) => version).values()) {
        const repeats = repeatsOf(ofVersion);
        for (const mention of ofVersion)
            shapes.set(mention, shapeOf(source.text, mention, repeats));
    }
    const by = (likeness) => (0,words.groupBy)(mentions, (mention) => shapes.get(mention)?.[likeness]);
    const index = { inContext: by('inContext'), line: by('line'), words: by('words') };
    return { of: shapes, like: (shape, likeness) => index[likeness].get(shape[likeness]) ?? [] };
});

;// CONCATENATED MODULE: ./.build/js/history/raised-lines.js



function newestOfEach(releases, keyOf) {
    return [...(0,words.groupBy)(releases, ({ version }) => keyOf(version)).values()]
        .flatMap((same) => same.slice(0, 1))
        .slice(0, 3);
}
function precedentsAmong(releases, isForPrerelease) {
    const finals = releases.filter(({ version }) => !(0,compare.isPrerelease)(version));
    const candidate = isForPrerelease ? releases.find(({ version }) => (0,compare.isPrerelease)(version)) : undefined;
    const before = finals.find(({ version }) => (0,compare.compareVersions)(version, candidate?.version ?? '') < 0);
    return {
        latest: newestOfEach(releases, compare.versionKey),
        finals: newestOfEach(finals, compare.versionKey),
        series: newestOfEach(finals, (version) => `${(0,compare.numbersOf)(version).slice(0, 2)}`),
        prerelease: [candidate ?? [], before ?? []].flat(),
    };
}
function counterpart(today, earlier, shape, likenesses) {
    const likeness = likenesses.find((each) => today.like(shape, each).length <= earlier.like(shape, each).length);
    return likeness && earlier.like(shape, likeness)[0];
}
function evidenceIn(chain, history, mention, shape) {
    const { today, versions, at, precedents } = history;
    const now = shapesIn(today, ...versions);
    const count = (text, version, likeness) => shapesIn(text, version).like(shape, likeness).length;
    const held = (release, version = release.version) => counterpart(now, shapesIn(at(release), version), shape, ['inContext', 'line']);
    const losesOld = (text, older, likeness) => count(text, older.version, likeness) < count(at(older), older.version, likeness);
    const raised = chain.filter((release, index) => count(at(release), release.version, 'words') > 0 &&
        chain.slice(index + 1).some((older) => losesOld(at(release), older, 'words')));
    const [last, second] = chain;
    const [newest, middle, oldest] = chain.map((release) => {
        const shapes = shapesIn(at(release), release.version);
        const found = counterpart(now, shapes, shape, ['inContext', 'line', 'words']);
        return found && shapes.of.get(found)?.line;
    });
    const isSteady = Boolean(newest && middle && oldest) && (newest === middle || middle === oldest);
    const pieces = (version) => `${mention.spell(version)}`;
    const isBehind = last && (0,compare.compareVersions)(mention.version, last.version) < 0 && pieces(mention.version) !== pieces(last.version);
    const [candidate, finalBefore] = precedents.prerelease;
    const isKept = candidate && finalBefore && held(candidate, finalBefore.version);
    return {
        raisedBy: raised.map(({ name }) => name),
        isHabit: !isBehind && isSteady && raised.length === 2,
        isConstant: Boolean(second && pieces(second.version) !== pieces(mention.version) && held(second, mention.version)),
        hasMoved: Boolean(last && !isBehind && held(last) && losesOld(today, last, 'line')),
        atPrerelease: candidate && (held(candidate) ?? (isKept ? 'kept' : undefined)),
    };
}
function weightOf({ isHabit, raisedBy, hasMoved, isConstant }) {
    if (isHabit)
        return 4;
    return isConstant ? 0 : raisedBy.length + Number(hasMoved);
}
function evidenceFor(history, isWanted) {
    const { today, versions, precedents } = history;
    const evidence = new Map();
    for (const [mention, shape] of shapesIn(today, ...versions).of) {
        if (!isWanted(mention))
            continue;
        const isShortened = mention.notation === 'short' || mention.notation === 'series';
        const chains = isShortened ? [precedents.series] : [precedents.finals, precedents.latest];
        const answers = chains.map((chain) => evidenceIn(chain, history, mention, shape));
        evidence.set(mention, answers.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best)));
    }
    return evidence;
}

// EXTERNAL MODULE: ./.build/js/manifests/file-kinds.js
var file_kinds = __webpack_require__(5668);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var files_paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var manifests = __webpack_require__(5998);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/manifests/line-subject.js



const NAME = '(?<name>@?[A-Za-z][\\w./-]*)';
const REQUIREMENTS = {
    operator: `${NAME}(?:\\[[^\\]]*\\])?["']? *\\(?(?:===?|[>~]=|~>) *["']?`,
    at: `${NAME}@[~^]?`,
    range: `${NAME}["']? *(?:[:=,]|=>) *["']?(?:[~^]|>=|~>|==) *`,
    coordinates: `[\\w.-][:/]${NAME}:`,
    image: `\\b(?:FROM|image:) +["']?${NAME}:`,
    maven: `<artifactId>${NAME}</artifactId>\\s*<version>`,
    nuget: `\\b(?:Include|Update|id)="${NAME}"[^<>]*\\b[vV]ersion="\\[?`,
    call: `\\b(?:find_package|find_dependency|bazel_dep|\\w*dependency|pod|gem)[ (]+(?:name *= *)?["']?${NAME}["']?[ ,]+(?:version *[:=] *)?["']?`,
    swift: `/(?<name>[\\w.-]+)",\\s*(?:\\.\\w+\\()?(?:from:|exact:)? *"`,
    table: `${NAME} *= *\\{[^}\\n]*\\bversion *= *"[~^=]?`,
    go: `\\w\\.\\w+/${NAME} (?=v)`,
    download: `/(?<name>[\\w.-]+)/(?:releases/(?:download|tag)|archive(?:/refs/tags)?)/`,
    checkout: `/(?<name>[\\w.-]+)["']?\\s+(?:GIT_TAG|rev:|ref:) +["']?(?:tags/)?`,
};
const REQUIREMENT_PATTERNS = Object.values(REQUIREMENTS).map((source) => new RegExp(`${source}v?$`));
const LIST_OF_REQUIREMENTS = /depend|(?<![a-z])(?:deps|requires?|requirements|overrides|resolutions)(?![a-z])|^\[(?:versions|libraries|plugins)\]/i;
const VERSION_VARIABLE = /version[\W_]*$/i;
function headingsAbove(text, { offset }) {
    const lines = text.slice(Math.max(0, offset - 20_000), offset).split('\n');
    const headings = [];
    let depth = (0,text_lines.indentOf)(`${lines.pop()}x`);
    for (const line of lines.reverse()) {
        if (/^\[[^\]]*\]+\s*$/.test(line))
            return [...headings, line];
        if (!/\w/.test(line) || (0,text_lines.indentOf)(line) >= depth)
            continue;
        headings.push(line.trim());
        depth = (0,text_lines.indentOf)(line);
        if (depth === 0)
            break;
    }
    return headings;
}
function nameInList(text, span) {
    const headings = headingsAbove(text, span).slice(0, 3);
    const isList = (heading) => heading.length < 60 && LIST_OF_REQUIREMENTS.test(heading);
    const line = (0,mentions_mention.lineBefore)(text, span);
    const inline = /(?:ependencies|require(?:-dev)?)["']? *[:=] *\{[^}]*["'](?<name>[^"']+)["'] *: *["']$/.exec(line);
    if (inline || !headings.some(isList))
        return inline?.groups?.name;
    const words = `${headings[0]} ${(0,mentions_mention.lineAbove)(text, span)} ${line}`.match(/@?[A-Za-z][\w./-]*/g) ?? [];
    return words.findLast((word) => !/^(?:version|v|tag|ref|from)$/i.test(word));
}
function requiredName(text, span, isProse) {
    const before = (0,mentions_mention.textBefore)(text, span).slice(-160);
    const [name] = REQUIREMENT_PATTERNS.flatMap((pattern) => pattern.exec(before)?.groups?.name ?? []);
    if (name)
        return VERSION_VARIABLE.test(name) ? undefined : name;
    return isProse ? undefined : nameInList(text, span);
}
function bareName(name) {
    const last = name
        .replace(/\.git$|\/v\d+$/, '')
        .split(/[/:]/)
        .at(-1) ?? '';
    return (0,words.nameKey)(last.replace(/^lib(?=...)|\.js$/i, ''));
}
function spacedWords(text) {
    return ` ${text
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .replace(/[^A-Za-z\d]+/g, ' ')
        .trim()
        .toLowerCase()} `;
}
function nameFinder(names) {
    const byWords = new Map(names.toReversed().map((name) => [spacedWords(name).trim(), name]));
    const longest = Math.max(0, ...[...byWords.keys()].map((words) => words.split(' ').length));
    const namesIn = (line) => {
        const words = spacedWords(line).trim().split(' ');
        const found = [];
        for (let start = 0; start < words.length; start++) {
            let length = Math.min(longest, words.length - start);
            while (length > 0 && !byWords.has(words.slice(start, start + length).join(' ')))
                length--;
            if (length === 0)
                continue;
            found.push(byWords.get(words.slice(start, start + length).join(' ')) ?? '');
            start += length - 1;
        }
        return found.filter(Boolean);
    };
    return (text, span) => namesIn((0,mentions_mention.lineBefore)(text, span)).at(-1) ?? namesIn((0,mentions_mention.lineAfter)(text, span))[0];
}

// EXTERNAL MODULE: ./.build/js/manifests/sources.js
var manifests_sources = __webpack_require__(6200);
;// CONCATENATED MODULE: ./.build/js/manifests/usual-homes.js






const TOOL_PLACES = [
    {
        what: 'a file that is named for the version',
        file: /^\.?version(?:\.txt)?$/i,
        before: /^\s*v?$/,
        isSureIf: 'never',
    },
    {
        what: "CMake's project version",
        file: /^CMakeLists\.txt$/,
        before: /\bproject\s*\([^)]*\bVERSION\s+"?$/i,
        isSureIf: 'top',
        isNumbersOnly: true,
    },
    {
        what: "Meson's project version",
        file: /^meson\.build$/,
        before: /\bproject\s*\([^)]*\bversion\s*:\s*'$/,
        isSureIf: 'top',
    },
    {
        what: "autoconf's package version",
        file: /^configure\.(?:ac|in)$/,
        before: /\bAC_INIT\([^,]*,\s*\[*$/,
        isSureIf: 'top',
    },
    {
        what: "Bazel's module version",
        file: /^MODULE\.bazel$/,
        before: /\bmodule\([^)]*\bversion\s*=\s*"$/,
        isSureIf: 'top',
    },
    { what: "the podspec's version", file: /\.podspec$/, before: /\w\.version\s*=\s*["']$/, isSureIf: 'top' },
    { what: "the .nuspec's version", file: /\.nuspec$/, before: /<version>\s*$/, isSureIf: 'named' },
    {
        what: "Xcode's marketing version",
        file: /\.(?:pbxproj|xcconfig)$/,
        before: /\bMARKETING_VERSION\s*=\s*"?$/,
        isSureIf: 'always',
        isNumbersOnly: true,
    },
    {
        what: "the bundle's version",
        file: /\.plist$/,
        before: /CFBundleShortVersionString<\/key>\s*<string>$/,
        isSureIf: 'always',
        isNumbersOnly: true,
    },
    {
        what: "the bundle's build number",
        file: /\.plist$/,
        before: /CFBundleVersion<\/key>\s*<string>$/,
        isSureIf: 'never',
        isNumbersOnly: true,
    },
    {
        what: "the assembly's file version",
        file: /\.(?:cs|fs|vb)$/,
        before: /(?<!\/\/.*)\bassembly: *[\w.]*AssemblyFileVersion\w*\("$/i,
        isSureIf: 'always',
        isNumbersOnly: true,
    },
    {
        what: "the assembly's product version",
        file: /\.(?:cs|fs|vb)$/,
        before: /(?<!\/\/.*)\bassembly: *[\w.]*InformationalVersion\w*\("$/i,
        isSureIf: 'always',
    },
    {
        what: "the assembly's version",
        file: /\.(?:cs|fs|vb)$/,
        before: /(?<!\/\/.*)\bassembly: *[\w.]*AssemblyVersion\w*\("$/i,
        isSureIf: 'never',
        isNumbersOnly: true,
    },
];
const HOME_SIGNS = [
    'project(',
    'AC_INIT',
    'Pod::Spec',
    'MARKETING_VERSION',
    'CFBundleShort',
    'AssemblyFileVersion',
];
const TEMPLATE_VERSION = /^(?:1\.0|0\.1|0\.0\.1)(?:\.0)?$/;
const GENERAL_OWNER = /^(?:current|app|application|client|sdk|lib|library|package|pkg|plugin|project|cli|gem|release)?$/;
const VERSION_WORDS = /(?:version|ver(?=major|$)|(?=major))(?:major|name|string|str|number|num|id|code|info|tuple|hex)?$/;
const ABOUT_VERSIONS = /version|bump|^conf\.py$/i;
const DATA = /\.(?:json[c5]?|ya?ml|cff|toml|cfg|ini|xml)$/i;
const MODIFIERS = '(?:(?:# *define|[A-Za-z][\\w:]*\\*?) +)*?';
const KEY = `["']?(?:[$@]|(?:s|spec|self|this|exports|module\\.exports)\\.|ThisBuild */ *|set *\\( *)?(?<key>[A-Za-z_][\\w-]*)["']?(?:\\[\\])?`;
const OPERATOR = `(?:(?: *: *[\\w&'.,()[\\] ]+| +string)? *[:?]?=>? *|: *| +)`;
const ASSIGNMENT = new RegExp(`^ *${MODIFIERS}${KEY}${OPERATOR}(?<opening>@?["'\`]|[([{] *)?(?:v|0x)?$`, 'i');
function toolPlace({ file, text }, { pieces: [piece] }, { base, names }) {
    const name = (0,manifests_sources.fileNameOf)(file);
    const place = TOOL_PLACES.find((known) => known.file.test(name) && known.before.test((0,mentions_mention.textBefore)(text, piece)));
    if (!place)
        return undefined;
    const isSure = {
        top: file === (0,files_paths.joinPath)(base, name),
        named: names.includes(bareName(name.replace(/\.\w+$/, ''))),
        always: !TEMPLATE_VERSION.test(piece.value),
        never: false,
    }[place.isSureIf];
    return { what: place.what, isNumbersOnly: place.isNumbersOnly, isSure };
}
function assignedKey(text, { notation, pieces: [piece] }) {
    const line = (0,mentions_mention.lineBefore)(text, piece).replace(/\s+/g, ' ');
    const { key = '', opening } = (line.length < 120 && ASSIGNMENT.exec(line)?.groups) || {};
    const isWholeValue = notation !== 'dotted' || /^(?:["'`)]|\s*$|\s+[#;])/.test((0,mentions_mention.lineAfter)(text, piece));
    const isAssigned = opening !== undefined || /[:=(#]/.test(line);
    return isWholeValue && isAssigned ? key.replace(/[_-]/g, '').toLowerCase() : '';
}
function constant({ file, text }, mention, { names }) {
    const { notation, pieces, version } = mention;
    const [key, name] = [assignedKey(text, mention), (0,manifests_sources.fileNameOf)(file)];
    const what = 'a constant that is named for the version';
    if (key === 'current' || key === 'release')
        return notation === 'dotted' && ABOUT_VERSIONS.test(name) ? { what, isSure: false } : undefined;
    const ending = VERSION_WORDS.exec(key.replace(/majorversion$/, 'major'));
    if (!ending)
        return undefined;
    const owner = key.slice(0, ending.index);
    if (owner && names.includes(bareName(owner)))
        return { what: 'a constant that is named for the package', isSure: true };
    const isNested = DATA.test(name) && headingsAbove(text, pieces[0]).length > 0;
    if (key === 'version' && ((0,manifests.isManifestName)(name) || isNested))
        return undefined;
    if (GENERAL_OWNER.test(owner))
        return { what, isSure: (0,new_value.isDevelopment)(version) };
    const isTelling = notation === 'parts' || (notation !== 'dotted' && pieces[0].value.length >= 5);
    return isTelling && !TEMPLATE_VERSION.test(version) ? { what, isSure: false } : undefined;
}
function usualHome(source, mention, owner) {
    const { notation, pieces } = mention;
    if (notation === 'series' || (notation === 'short' && pieces.length === 1))
        return undefined;
    return (notation === 'dotted' ? toolPlace(source, mention, owner) : undefined) ?? constant(source, mention, owner);
}
const NAMING_FILES = {
    'CMakeLists.txt': /^\s*project\s*\(\s*"?(?<span>[\w.-]+)/im,
    'configure.ac': /AC_INIT\(\s*\[?(?<span>[\w.-]+)/,
    'meson.build': /\bproject\s*\(\s*'(?<span>[\w.-]+)/,
    'Package.swift': /\bPackage\(\s*name:\s*"(?<span>[\w.-]+)/,
};
function namesInBuildFiles(sources, base) {
    const files = (0,manifests_sources.fileNamesIn)(sources, base);
    const stated = Object.entries(NAMING_FILES).flatMap(([name, pattern]) => files.includes(name) ? (0,manifests_sources.findIn)(sources, (0,files_paths.joinPath)(base, name), pattern).slice(0, 1) : []);
    const headers = (0,manifests_sources.entriesIn)(sources, (0,files_paths.joinPath)(base, 'include')).map(({ name }) => name);
    const named = [...files.filter((name) => name.endsWith('.podspec')), ...(headers.length === 1 ? headers : [])];
    return [...stated.map(({ value }) => value), ...named.map((name) => name.replace(/\.\w+$/, ''))];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
;// CONCATENATED MODULE: ./.build/js/manifests/release-please.js









const CONFIGS = ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'];
function extraFile(entry, base) {
    const path = entry.text ?? (0,located.textIn)(entry, 'path');
    if (!path)
        return [];
    const wanted = external_node_path_.posix.normalize(path.startsWith('/') ? path.slice(1) : (0,files_paths.joinPath)(base, path));
    const key = /([\w-]+)\W*$/.exec((0,located.textIn)(entry, 'jsonpath', 'xpath') ?? '')?.[1] ?? 'version';
    return [{ key, matches: (0,located.textIn)(entry, 'glob') === 'true' ? picomatch_js_default()(wanted) : (file) => file === wanted }];
}
const extraFilesOf = (0,remember.remembered)((sources, base) => CONFIGS.flatMap((config) => {
    const json = (0,data.quietly)(() => (0,manifests_sources.jsonOf)(sources, config));
    const entry = (0,located.childOf)((0,located.childOf)(json, 'packages'), base || '.');
    const listed = (table) => (0,located.nodesAt)(table, 'extra-files.*', 'version-file');
    return (listed(entry).length > 0 || !entry ? listed(entry) : listed(json)).flatMap((file) => extraFile(file, base));
}));
function isMarked(text, piece) {
    const lastAbove = (mark) => text.lastIndexOf(`x-release-please-${mark}`, piece.offset);
    return /x-release-please-(?:version|major)/.test((0,mentions_mention.lineAfter)(text, piece)) || lastAbove('start-') > lastAbove('end');
}
function keyPattern(key, rest) {
    return new RegExp(`(?<![\\w/-])${(0,words.escapeRegExp)(key)}["']?\\s*[:=>]\\s*["']?v?${rest}`, 'g');
}
function hasKey(text, piece, key) {
    return keyPattern(key, '$').test((0,mentions_mention.lineBefore)(text, piece));
}
function releasePleaseHome(sources, source, mention, base) {
    const { file, text } = source;
    const [piece] = mention.pieces;
    if (mention.notation !== 'dotted' && mention.pieces.length === 1)
        return undefined;
    if (isMarked(text, piece))
        return { what: 'marked for release-please', isSure: true };
    if ((0,manifests_sources.fileNameOf)(file) === '.release-please-manifest.json' && ['', '.github'].includes((0,manifests_sources.folderOf)(file)))
        return hasKey(text, piece, base || '.') ? { what: "release-please's manifest", isSure: true } : undefined;
    const keys = extraFilesOf(sources, base).flatMap(({ matches, key }) => (matches(file) ? key : []));
    if (keys.length === 0 || mention.notation !== 'dotted')
        return undefined;
    const what = "listed in release-please's config";
    const keyed = keys.flatMap((key) => text.match(keyPattern(key, '\\d+\\.\\d')) ?? []);
    if (keys.some((key) => hasKey(text, piece, key)))
        return { what, isSure: keyed.length <= keys.length };
    return keyed.length > 0 || text.includes('x-release-please-') ? undefined : { what, isSure: false };
}

// EXTERNAL MODULE: ./.build/js/repository/version-lines/subfolders.js
var subfolders = __webpack_require__(3358);
;// CONCATENATED MODULE: ./.build/js/repository/version-lines/homes.js







function holdsCurrent({ version }, { previous, version: next }) {
    return (0,new_value.isSameVersion)(version, previous) || (0,new_value.isSameVersion)(version, next) || (0,new_value.isDevelopment)(version);
}
function installLine({ text }, { notation, pieces }, { neighbourhood }) {
    const required = notation === 'dotted' ? requiredName(text, pieces[0], true) : undefined;
    const isOwn = required !== undefined && neighbourhood.names.includes(bareName(required));
    return isOwn ? { what: 'a line that installs the package', isSure: false } : undefined;
}
function homeByPlace(sources, source, mention, search) {
    const isCurrent = holdsCurrent(mention, search);
    if (!isCurrent && !search.recent.includes(mention.version))
        return undefined;
    if ((0,file_kinds/* isProse */.y6)(source.file))
        return isCurrent || (0,compare.numbersOf)(mention.version)[2] ? installLine(source, mention, search) : undefined;
    const home = usualHome(source, mention, search.neighbourhood);
    if (isCurrent)
        return home ?? (0,subfolders/* homeInSubfolder */.Hl)(sources, mention, search.pkg.base);
    return home?.isSure ? { ...home, isSure: false } : undefined;
}
function homeOf(sources, source, { search, isListed }, mention, isConstant) {
    const { file, text } = source;
    const { base } = search.pkg;
    const isCurrent = holdsCurrent(mention, search);
    const marked = isCurrent ? releasePleaseHome(sources, source, mention, base) : undefined;
    const home = marked ?? (isCurrent && isConstant ? undefined : homeByPlace(sources, source, mention, search));
    if (!home || marked || isListed)
        return home;
    const path = file.slice(base.length);
    const isAside = (0,file_kinds/* isSample */.RN)(path) || (0,file_kinds/* isCopiedCode */.Ku)(path) || (0,file_kinds/* isGenerated */.UK)(path, text);
    const isOwn = !isAside && search.neighbourhood.placeOf(file) === 'inside' && !(0,subfolders/* isInOtherProject */.t4)(sources, file, base, search);
    return isOwn ? home : undefined;
}

;// CONCATENATED MODULE: ./.build/js/repository/version-lines/obstacles.js





const CHECKSUM = /\b[\da-f]{64}\b|\bsha(?:256|384|512)-[\w+/]{40}/i;
const ABOUT_ONE_RELEASE = /^(?:release|notes|latest|announce\w*|highlights|what.?s.?new)\./i;
const BUILD_SETTINGS = /^(?:pom\.xml|gradle\.properties|.*\.gradle(?:\.kts)?|.*\.props|.*\.versions\.toml)$/;
const PROPERTY = /(?<name>[A-Za-z][\w.-]*?)[._-]?(?:[vV]ersion|VERSION)["']?\s*[=:>]\s*["']?$/;
const OWN_PROPERTY = /^(?:project|lib|library|app|sdk|release|package|assembly|file|informational|product|current|publish|pom|artifact|plugin|mod|base)$/;
function anotherPackage({ file, text }, { pieces: [piece] }, near) {
    const isOwn = (name) => near.names.includes(bareName(name));
    const required = requiredName(text, piece, (0,file_kinds/* isProse */.y6)(file));
    if (required && isOwn(required))
        return undefined;
    if (required && (near.hasStatedName || !(0,file_kinds/* isProse */.y6)(file)))
        return required;
    const subject = near.subjectOf(text, piece);
    if (subject)
        return subject.isOwn ? undefined : subject.name;
    const property = BUILD_SETTINGS.test((0,manifests_sources.fileNameOf)(file)) && PROPERTY.exec((0,mentions_mention.lineBefore)(text, piece))?.groups?.name;
    return property && !isOwn(property) && !OWN_PROPERTY.test(bareName(property)) ? property : undefined;
}
function isLockedRequirement(sources, { file, text }, { pieces: [piece] }) {
    return ((0,manifests.isManifestName)((0,manifests_sources.fileNameOf)(file)) &&
        requiredName(text, piece, false) !== undefined &&
        (0,manifests_sources.fileNamesIn)(sources, (0,manifests_sources.folderOf)(file)).some(file_kinds/* isLockFile */.ue));
}
function obstacleTo(sources, source, mention, near) {
    const { file, text } = source;
    const [piece] = mention.pieces;
    const path = file.startsWith(near.base) ? file.slice(near.base.length) : file;
    const other = (0,file_kinds/* isLockFile */.ue)(file) ? undefined : anotherPackage(source, mention, near);
    if (other)
        return { kind: 'another', why: `it is the version of ${other}` };
    if ((0,file_kinds/* isGenerated */.UK)(path, text))
        return { kind: 'command', why: 'the file is generated' };
    if (isLockedRequirement(sources, source, mention))
        return { kind: 'command', why: 'a lock file depends on it' };
    if (requiredName(text, piece, true) !== undefined || /https?:\S*$/.test((0,mentions_mention.lineBefore)(text, piece)))
        if (CHECKSUM.test((0,mentions_mention.textBefore)(text, piece).slice(-120) + (0,mentions_mention.textAfter)(text, piece)))
            return { kind: 'command', why: 'a checksum goes with it' };
    if (path.includes(mention.version))
        return { kind: 'hand', why: "the file's path holds the version too" };
    if ((0,file_kinds/* isProse */.y6)(file) && ABOUT_ONE_RELEASE.test((0,manifests_sources.fileNameOf)(file)))
        return { kind: 'hand', why: 'the text around it is about that release' };
    if (file.startsWith('.github/workflows/'))
        return { kind: 'hand', why: "a workflow's token may not push a change to a workflow" };
    return undefined;
}

// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
;// CONCATENATED MODULE: ./.build/js/history/earlier-files.js






const MOST_RENAME_CANDIDATES = 20;
function asInput(lines) {
    return { input: lines.map((line) => `${line}\n`).join('') };
}
async function treesOf(root, names) {
    const rows = (await (0,run.tryGit)(root, ['cat-file', '--batch-check'], asInput(names)))?.split('\n') ?? [];
    return new Map(names.flatMap((name, index) => /^\w+(?= tree )/.exec(rows[index] ?? '')?.map((id) => [name, id]) ?? []));
}
async function changesBetween(root, pairs) {
    const flags = ['--stdin', '-r', '-z', '--no-renames', '--name-status'];
    const output = (await (0,run.tryGit)(root, ['diff-tree', ...flags], asInput(pairs))) ?? '';
    const changes = new Map();
    let current = [];
    for (const [, pair, status, path] of output.matchAll(/([\da-f]{40,} [\da-f]{40,})(?:\n|$)|([A-Z])\0([^\0]*)\0/g)) {
        if (pair) {
            current = [];
            changes.set(pair, current);
        }
        else
            current.push(`${status}${path}`);
    }
    return changes;
}
async function differencesSince(root, asked) {
    const names = asked.flatMap(({ commit, folder }) => [`${commit}:${folder}`, `HEAD:${folder}`, `${commit}:`, 'HEAD:']);
    const trees = asked.length > 0 ? await treesOf(root, [...new Set(names)]) : new Map();
    const compared = ({ commit, folder }) => {
        const [earlier, now] = [trees.get(`${commit}:${folder}`), trees.get(`HEAD:${folder}`)];
        if (earlier && now)
            return { pair: `${earlier} ${now}`, below: folder };
        return folder ? compared({ commit, folder: '' }) : undefined;
    };
    const pairs = [...new Set(asked.flatMap((at) => compared(at)?.pair ?? []))];
    const changes = pairs.length > 0 ? await changesBetween(root, pairs) : new Map();
    return (at) => {
        const { pair = '', below } = compared(at) ?? {};
        const paths = (status) => (changes.get(pair) ?? []).flatMap((change) => (change[0] === status ? (0,files_paths.joinPath)(below, change.slice(1)) : []));
        return { modified: paths('M'), added: new Set(paths('A')), deleted: paths('D') };
    };
}
function earlierPaths(file, { added, deleted }) {
    if (!added.has(file))
        return [file];
    const namesakes = deleted.filter((path) => external_node_path_.posix.basename(path) === external_node_path_.posix.basename(file));
    const candidates = namesakes.length > 0 ? namesakes : deleted;
    return candidates.length <= MOST_RENAME_CANDIDATES ? candidates : [];
}
async function earlierTexts(root, wanted) {
    const names = [...new Set(wanted)].filter((name) => !name.includes('\n'));
    const texts = new Map();
    if (names.length === 0)
        return texts;
    const output = await (0,run.gitBytes)(root, ['cat-file', '--batch=%(objectsize)'], asInput(names)).catch((error) => {
        if (error instanceof run.GitError)
            return Buffer.alloc(0);
        throw error;
    });
    let offset = 0;
    for (const name of output.length > 0 ? names : []) {
        const start = output.indexOf('\n', offset) + 1;
        const size = Number(output.toString('latin1', offset, start));
        offset = Number.isNaN(size) ? start : start + size + 1;
        const text = size > 0 ? (0,data.quietly)(() => (0,encoding.decode)(output.subarray(start, start + size), name).text) : undefined;
        if (text !== undefined)
            texts.set(name, (0,text_lines.withUnixLineEnds)(text));
    }
    return texts;
}

// EXTERNAL MODULE: ./.build/js/versions/prerelease.js
var prerelease = __webpack_require__(5603);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-changelog.js
var find_changelog = __webpack_require__(4704);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/version-files.js
var version_files = __webpack_require__(6206);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/packages/names.js
var packages_names = __webpack_require__(6752);
// EXTERNAL MODULE: ./.build/js/repository/packages/siblings.js
var packages_siblings = __webpack_require__(7021);
;// CONCATENATED MODULE: ./.build/js/repository/version-lines/neighbourhood.js











function namesOfFolder(sources, folder) {
    const stated = (0,manifests.manifestsOf)(sources, folder).flatMap(({ name }) => name ?? []);
    return [...stated, ...stated.map(manifests_sources.fileNameOf), ...(folder ? [folder, (0,manifests_sources.fileNameOf)(folder)] : [])];
}
const surveys = new WeakMap();
function survey(sources, { all: folders, withOwnVersions }, tags) {
    const tagged = new Set(tags.flatMap((tag) => bareName((0,versions_tags.parseTag)(tag)?.name ?? '') || []));
    const hasOwnTags = (folder) => (0,manifests.manifestsOf)(sources, folder).length > 0 &&
        namesOfFolder(sources, folder).some((name) => tagged.has(bareName(name)));
    const isSeparate = (folder) => withOwnVersions.has(folder) || (tagged.size > 0 && hasOwnTags(folder));
    const foldersByName = new Map();
    for (const folder of new Set(['', ...folders]))
        for (const name of namesOfFolder(sources, folder))
            foldersByName.set(name, [...(foldersByName.get(name) ?? []), folder]);
    return { folders, isSeparate, foldersByName, findName: nameFinder([...foldersByName.keys()]) };
}
const hostedName = (0,remember.remembered)(async (pkg) => {
    const slug = pkg.base ? undefined : (await (0,address.hostingOf)(pkg))?.slug;
    return slug ? [(0,external_node_path_.basename)(slug)] : [];
});
async function neighbourhoodOf(sources, pkg) {
    const { repository, base } = pkg;
    const [siblings, tags] = await Promise.all([(0,packages_siblings/* siblingFolders */.s)(pkg), (0,tags_all.tagCommits)(repository)]);
    const surveyed = surveys.get(siblings) ?? survey(sources, siblings, [...tags.keys()]);
    surveys.set(siblings, surveyed);
    const { folders, isSeparate, foldersByName, findName } = surveyed;
    const above = (0,manifests_sources.foldersUpFrom)(base);
    const placeOfFolder = (folder) => {
        const chain = (0,manifests_sources.foldersUpFrom)(folder);
        const between = chain.slice(0, chain.findIndex((step) => above.includes(step)));
        if (chain.includes(base))
            return between.some(isSeparate) ? 'sibling' : 'inside';
        return between.some((step) => isSeparate(step) || (0,manifests.manifestsOf)(sources, step).length > 0) ? 'sibling' : 'outside';
    };
    const isInside = (folder) => (!base || folder.startsWith(base)) && placeOfFolder(folder) === 'inside';
    const stated = [...(0,packages_names.statedNames)(pkg), ...namesInBuildFiles(sources, base)];
    const members = [base, ...folders.filter(isInside)].flatMap((folder) => namesOfFolder(sources, folder));
    const names = [...new Set([...stated, ...(0,packages_names.ownNames)(pkg), ...members, ...(await hostedName(pkg))].map(bareName))];
    return {
        base,
        names,
        hasStatedName: stated.length > 0,
        placeOf: (file) => placeOfFolder((0,manifests_sources.folderOf)(file)),
        subjectOf: (text, span) => {
            const name = findName(text, span);
            const homes = foldersByName.get(name ?? '') ?? [];
            if (!name || homes.every((folder) => folder !== base && above.includes(folder)))
                return undefined;
            return { name, isOwn: homes.some(isInside) };
        },
    };
}

;// CONCATENATED MODULE: ./.build/js/repository/version-lines/search.js























const OTHER_SIGNS = ['minor', 'Minor', 'MINOR', '0-dev', '0.dev', '-DEV', '-SNAPSHOT', "-dev'", '-dev"'];
const RECENT_RELEASES = 8;
function releasesIn({ latest, finals, series, prerelease }) {
    return [...new Set([...latest, ...finals, ...series, ...prerelease.slice(0, 1)])];
}
function versionsToFind({ version, previous, precedents, recent }, text) {
    const [major = 0, minor = 0, patch = 0] = (0,compare.numbersOf)(previous);
    const next = [`${major}.${minor}.${patch + 1}`, `${major}.${minor + 1}.0`, `${major + 1}.0.0`];
    const onTheWay = suffixedVersionsIn(text).filter((held) => (0,new_value.isOnTheWay)(held, { version, previous }) && [version, previous, ...next].some((aim) => (0,prerelease.haveSameNumbers)(aim, held)));
    const released = [...precedents.latest.slice(0, 1), ...precedents.finals.slice(0, 2)].map((release) => release.version);
    return [
        ...new Set([previous, ...onTheWay, version, ...released, ...next, ...recent.filter((old) => text.includes(old))]),
    ];
}
const fileTextOf = (0,manifests_sources.sharedReader)(({ root, texts }, file) => {
    const text = texts?.get(file) ?? (0,data.quietly)(() => (0,read.readText)(root, file));
    return text === undefined || text.includes('\0') ? undefined : { file, text };
});
async function searchFor(sources, step, previous) {
    const [tags, neighbourhood] = await Promise.all([(0,tags_all.tagsOf)(step.pkg), neighbourhoodOf(sources, step.pkg)]);
    const earlier = tags.filter(({ version }) => version.includes('.') && (0,compare.compareVersions)(version, previous) <= 0);
    return {
        ...step,
        previous,
        neighbourhood,
        recent: tags
            .flatMap(({ version }) => (version.includes('.') && (0,compare.compareVersions)(version, step.version) < 0 ? version : []))
            .slice(-RECENT_RELEASES),
        precedents: precedentsAmong(earlier.toReversed(), (0,compare.isPrerelease)(step.version)),
    };
}
async function trackedFilesWithSigns(root, searches) {
    const texts = searches.flatMap(({ previous, precedents }) => {
        const numbers = (0,compare.numbersOf)(previous);
        const missed = precedents.finals.slice(0, 2).map(({ version }) => version);
        return [numbers.join('.'), previous, ...missed, numbers.join(', '), numbers.join(','), ...packedTexts(previous)];
    });
    const flags = ['-I', '-l', '-z', '-F', '--no-color', '--no-recurse-submodules', '-f', '-'];
    const input = `${[...new Set([...texts, ...OTHER_SIGNS, ...HOME_SIGNS])].join('\n')}\n`;
    return ((await (0,run.tryGit)(root, ['grep', ...flags], { input })) ?? '').split('\0').filter(Boolean);
}
function changedFiles({ version, previous, precedents }, since) {
    const { latest, finals, series } = precedents;
    const isPatch = version !== previous && `${(0,compare.numbersOf)(version).slice(0, 2)}` === `${(0,compare.numbersOf)(previous).slice(0, 2)}`;
    const starts = [latest[1] ?? latest[0], finals[1], isPatch ? undefined : series[1]];
    return [...new Set(starts)].flatMap((release) => release ? [...since(release).modified, ...since(release).added] : []);
}
function mayHoldVersion(sources, search, file) {
    if ((0,file_kinds/* isBinary */.Go)(file) || (0,file_kinds/* isKnownLockFile */.ZE)(file) || find_changelog.CHANGELOG_NAME.test((0,manifests_sources.fileNameOf)(file)))
        return false;
    const place = search.neighbourhood.placeOf(file);
    if (place === 'sibling' || (place === 'outside' && (0,file_kinds/* isLockFile */.ue)(file)))
        return false;
    const { base, names } = search.neighbourhood;
    const path = place === 'inside' ? file.slice(base.length) : file;
    if ((0,file_kinds/* isCopiedCode */.Ku)(path) && !path.split('/').some((folder) => names.includes(bareName(folder))))
        return false;
    const source = fileTextOf(sources, file);
    return source !== undefined && mentionsIn(source, ...versionsToFind(search, source.text)).length > 0;
}
function filesNear(files, searches) {
    const bases = new Set(searches.map(({ pkg }) => pkg.base));
    const byBase = (0,words.groupBy)(files, (file) => (0,manifests_sources.foldersUpFrom)((0,manifests_sources.folderOf)(file)).find((folder) => folder && bases.has(folder)) ?? '');
    return ({ pkg: { base } }) => (0,manifests_sources.foldersUpFrom)(base).flatMap((folder) => byBase.get(folder) ?? []);
}
async function plainlyListed(pkg) {
    const listed = await (0,version_files.listedFilesOf)(pkg).catch(() => []);
    return (listed ?? []).flatMap(({ file, key, pattern }) => (key || pattern ? [] : file));
}
async function searchFiles(sources, searches) {
    const { root, hasGit, repository } = searches[0]?.pkg ?? {};
    if (root === undefined || !repository)
        return [];
    const asked = searches.flatMap(({ pkg, precedents }) => releasesIn(precedents).map(({ commit }) => ({ commit, folder: pkg.base })));
    if (asked.length > 0 && (await (0,tags_all.isShallowClone)(repository)))
        await (0,tags_all.askOrigin)(repository, (remote) => (0,git_remote.fetchCommits)(remote, [...new Set(asked.map(({ commit }) => commit))], 'HEAD'));
    const [differenceOf, withSigns, listed] = await Promise.all([
        differencesSince(root, asked),
        hasGit ? trackedFilesWithSigns(root, searches) : [],
        Promise.all(searches.map(({ pkg }) => plainlyListed(pkg))),
    ]);
    const near = filesNear(withSigns, searches);
    const candidates = searches.map((search, index) => {
        const differences = new Map(releasesIn(search.precedents).map((release) => [release, differenceOf({ ...release, folder: search.pkg.base })]));
        const since = (release) => differences.get(release) ?? differenceOf({ ...release, folder: '' });
        const all = new Set([...near(search), ...changedFiles(search, since), ...(listed[index] ?? [])]);
        const files = [...all].sort().filter((file) => mayHoldVersion(sources, search, file));
        (0,debug.debug)('versions', `${(0,words.plural)(files.length, 'file')} may hold ${search.previous}, of ${all.size} that were read`);
        const namesAt = (release, file) => earlierPaths(file, since(release)).map((path) => `${release.commit}:${path}`);
        return files.map((file) => ({ search, file, namesAt }));
    });
    const texts = await earlierTexts(root, candidates
        .flat()
        .flatMap(({ search, file, namesAt }) => releasesIn(search.precedents).flatMap((release) => namesAt(release, file))));
    const textAt = (0,remember.remembered)((_, file, ...names) => ({
        file,
        text: names.flatMap((name) => texts.get(name) ?? []).join('\n'),
    }));
    return candidates.map((files, index) => files.map(({ search, file, namesAt }) => ({
        search,
        file,
        isListed: listed[index]?.includes(file) === true,
        precedents: search.precedents,
        at: (release) => textAt(texts, file, ...namesAt(release, file)),
    })));
}
const known = new WeakMap();
async function filesWithVersions(sources, steps) {
    const found = ({ pkg, version }) => known.get(pkg)?.get(version);
    const searches = await Promise.all(steps.flatMap((step) => step.previous?.includes('.') && !found(step) ? searchFor(sources, step, step.previous) : []));
    const results = await searchFiles(sources, searches);
    for (const [index, { pkg, version }] of searches.entries())
        known.set(pkg, (known.get(pkg) ?? new Map()).set(version, results[index]));
    return steps.flatMap((step) => found(step) ?? []);
}

;// CONCATENATED MODULE: ./.build/js/repository/version-lines/index.js










const SOURCE_CODE = /\.(?:[cm]?[jt]sx?|py|rb|php|go|rs|swift|kt|java|scala|dart|lua|exs?|sh|[ch](?:pp|xx|h|c)?|mm?|cs)$/;
function weight({ evidence, home }) {
    return 4 * weightOf(evidence) + (home ? 1 + Number(home.isSure) : 0);
}
function takesPrerelease({ file, text }, { mention, evidence, home, place }) {
    const [piece] = mention.pieces;
    if (mention.notation !== 'dotted' || evidence.atPrerelease || place?.isNumbersOnly || home?.isSure)
        return true;
    const isString = /["'`]/.test((0,mentions_mention.lineBefore)(text, piece)) && /["'`]/.test((0,mentions_mention.lineAfter)(text, piece));
    return ((0,file_kinds/* isProse */.y6)(file) ||
        (0,compare.isPrerelease)(piece.value) ||
        /^\.\d/.test((0,mentions_mention.lineAfter)(text, piece)) ||
        (isString && SOURCE_CODE.test(file)));
}
function editsOf({ mention, evidence: { atPrerelease }, place }, version) {
    if (atPrerelease === 'kept')
        return [];
    const plain = place?.isNumbersOnly ? (0,spelling.numbersAndSuffix)(version)[0] : (version.split('+')[0] ?? version);
    const spelt = (mention.notation === 'dotted' && atPrerelease ? atPrerelease : mention).spell(plain);
    const edits = mention.pieces.map((piece, index) => ({ ...piece, replacement: spelt?.[index] ?? piece.value }));
    return spelt && edits.filter(({ value, replacement }) => value !== replacement);
}
function reasonFor({ evidence: { raisedBy, hasMoved, isHabit }, home }) {
    const tags = raisedBy.toReversed().join(' and ');
    const raised = tags && (isHabit || raisedBy.length === 1 ? `${tags} raised it` : `${tags} raised a line like it`);
    if (home && !isHabit)
        return `it is ${home.what}${raised && `, and ${raised}`}`;
    return raised || (hasMoved ? 'it was raised after the last release' : '');
}
function lineOf(sources, source, search, reading, rivals) {
    const { mention, evidence, home } = reading;
    const { version, isBackport, neighbourhood } = search;
    const isHigher = (0,compare.compareVersions)((0,compare.numbersOf)(mention.version).join('.'), (0,compare.numbersOf)(version).join('.')) > 0;
    const leftAlone = isBackport ? [] : undefined;
    const edits = isHigher ? leftAlone : editsOf(reading, version);
    const isAmbiguous = rivals.some((rival) => rival.mention.notation.startsWith('packed') && `${rival.mention.spell(version)}` !== `${mention.spell(version)}`);
    const isConfirmed = home !== undefined && !(0,file_kinds/* isProse */.y6)(source.file) && holdsCurrent(mention, search) && evidence.raisedBy.length > 0;
    const byHand = (why, applies) => (applies ? { kind: 'hand', why } : undefined);
    return {
        step: search,
        file: source.file,
        line: (0,text_lines.lineAt)(source.text, (edits?.[0] ?? mention.pieces[0]).offset),
        mention,
        why: reasonFor(reading),
        isLearned: evidence.isHabit,
        hasHistory: weightOf(evidence) > 0,
        isSure: evidence.isHabit || home?.isSure === true || isConfirmed,
        obstacle: obstacleTo(sources, source, mention, neighbourhood) ??
            byHand(`it holds the higher version ${mention.version}`, isHigher) ??
            byHand(`it is not clear how it would spell ${version}`, !edits || isAmbiguous || ((0,compare.isPrerelease)(version) && !takesPrerelease(source, reading))),
        edits,
    };
}
function linesIn(sources, found) {
    const { file, search, isListed } = found;
    const today = fileTextOf(sources, file);
    if (!today)
        return [];
    const { placeOf, subjectOf } = search.neighbourhood;
    const isInside = isListed || placeOf(file) === 'inside';
    const isWanted = (mention) => isInside || subjectOf(today.text, mention.pieces[0])?.isOwn === true;
    const evidence = evidenceFor({ ...found, today, versions: versionsToFind(search, today.text) }, isWanted);
    const readings = [...evidence]
        .map(([mention, facts]) => ({
        mention,
        evidence: facts,
        place: usualHome(today, mention, search.neighbourhood),
        home: homeOf(sources, today, found, mention, facts.isConstant),
    }))
        .filter((reading) => weight(reading) > 0)
        .sort((a, b) => weight(b) - weight(a));
    const share = (a, b) => a.mention.pieces.some((piece) => b.mention.pieces.some((other) => (0,mentions_mention.overlaps)(piece, other)));
    const best = [];
    for (const reading of readings)
        if (!best.some((chosen) => share(chosen, reading)))
            best.push(reading);
    const rivalsOf = (reading) => readings.filter((other) => weight(other) === weight(reading) && share(other, reading));
    return best
        .map((reading) => lineOf(sources, today, search, reading, rivalsOf(reading)))
        .filter(({ isLearned, obstacle }) => isLearned || obstacle?.kind !== 'another')
        .sort((a, b) => a.line - b.line);
}
async function versionLinesOf(sources, steps) {
    return (await filesWithVersions(sources, steps)).flatMap((found) => linesIn(sources, found));
}
function isEdited({ isSure, obstacle }) {
    return isSure && !obstacle;
}


/***/ }),

/***/ 3358:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hl: function() { return /* binding */ homeInSubfolder; },
/* harmony export */   t4: function() { return /* binding */ isInOtherProject; },
/* harmony export */   zT: function() { return /* binding */ manifestVersionAt; }
/* harmony export */ });
/* harmony import */ var _manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4709);
/* harmony import */ var _manifests_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5998);
/* harmony import */ var _manifests_mentions_mention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8634);
/* harmony import */ var _manifests_new_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2116);
/* harmony import */ var _manifests_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6200);





function manifestVersionAt(sources, { pieces: [piece] }) {
    return (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_0__.versionsOfFolder)(sources, (0,_manifests_sources_js__WEBPACK_IMPORTED_MODULE_3__.folderOf)(piece.file)).find((span) => !span.isCopy && (0,_manifests_mentions_mention_js__WEBPACK_IMPORTED_MODULE_4__.overlaps)(span, piece));
}
function homeInSubfolder(sources, mention, base) {
    const isBelow = mention.notation === 'dotted' && (0,_manifests_sources_js__WEBPACK_IMPORTED_MODULE_3__.folderOf)(mention.pieces[0].file) !== base;
    return isBelow && manifestVersionAt(sources, mention)
        ? { what: 'the version of a manifest in a subfolder', isSure: false }
        : undefined;
}
function isInOtherProject(sources, file, base, step) {
    const folders = (0,_manifests_sources_js__WEBPACK_IMPORTED_MODULE_3__.foldersUpFrom)((0,_manifests_sources_js__WEBPACK_IMPORTED_MODULE_3__.folderOf)(file));
    return folders.slice(0, folders.indexOf(base)).some((folder) => {
        const manifests = (0,_manifests_index_js__WEBPACK_IMPORTED_MODULE_1__.manifestsOf)(sources, folder);
        const versions = manifests.length > 0 ? (0,_manifests_find_versions_js__WEBPACK_IMPORTED_MODULE_0__.versionsOfFolder)(sources, folder).filter(({ isCopy }) => !isCopy) : [];
        const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.private);
        return isPrivate || versions.some(({ value }) => !(0,_manifests_new_value_js__WEBPACK_IMPORTED_MODULE_2__.isOnTheWay)(value, step));
    });
}


/***/ })

};
;