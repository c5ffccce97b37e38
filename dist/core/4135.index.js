"use strict";
exports.id = 4135;
exports.ids = [4135,3932,9557,7726,5191];
exports.modules = {

/***/ 4135:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: function() { return /* binding */ check; }
});

// EXTERNAL MODULE: ./.build/js/notes/markups/markdown-syntax.js
var markdown_syntax = __webpack_require__(1800);
// EXTERNAL MODULE: ./.build/js/changelog/edit/style.js
var edit_style = __webpack_require__(6946);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var changelog_parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
// EXTERNAL MODULE: ./.build/js/changelog/unfinished.js
var unfinished = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var files_paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/fragments/change.js
var change = __webpack_require__(4769);
// EXTERNAL MODULE: ./.build/js/notes/links.js
var links = __webpack_require__(6932);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/git/tags.js
var tags = __webpack_require__(9247);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/tags/own.js
var own = __webpack_require__(6408);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
;// CONCATENATED MODULE: ./.build/js/check/tagged.js






const tagsInCheckout = (0,remember.remembered)(async ({ root, hasGit }) => hasGit ? (await (0,tags.localTags)(root)).map(({ name }) => name) : []);
function tagsFor(pkg, names, headingName) {
    const named = (headingName ? names : []).flatMap((name) => {
        const parts = (0,versions_tags.parseTag)(name);
        return parts?.name && (0,lookup.isSamePackage)(parts.name, headingName) ? { ...parts, name } : [];
    });
    return named.length > 0 ? named : (0,own.ownTags)(pkg, names);
}
function lookupIn(pkg, names) {
    const byHeadingName = (0,remember.remembered)((_, name) => (0,versions_tags.tagsByVersion)(tagsFor(pkg, names, name)));
    return (section) => {
        if (!section || section.label.pending)
            return undefined;
        return byHeadingName(pkg, section.label.name ?? '')(section.label.version)?.name;
    };
}
async function tagsOfSections(pkg, { remoteTags }, sections) {
    const finished = sections.filter(({ label }) => !label.pending);
    if (finished.length === 0)
        return () => undefined;
    if (!remoteTags)
        return lookupIn(pkg, [...(await (0,tags_all.tagCommits)(pkg.repository)).keys()]);
    const local = await tagsInCheckout(pkg.repository);
    const localTagOf = lookupIn(pkg, local);
    const missing = finished.filter((section) => !localTagOf(section));
    const [version, another] = new Set(missing.map(({ label }) => label.version));
    if (version === undefined)
        return localTagOf;
    const likely = another ? [] : (0,own.ownTags)(pkg, [`v${version}`, version]).map(({ name }) => name);
    return lookupIn(pkg, [...new Set([...local, ...(await remoteTags(likely))])]);
}

// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/history/commits/message.js
var commits_message = __webpack_require__(5166);
;// CONCATENATED MODULE: ./.build/js/check/advice/occasion.js



function editorUrl({ pull }, action) {
    return pull?.branchUrl && pull.branch && `${pull.branchUrl}/${action}/${(0,links.encodePath)(pull.branch)}`;
}
function newFileLink(occasion, path, text) {
    const url = editorUrl(occasion, 'new');
    return url ? `[Create this file on your branch](${url}?filename=${(0,links.encodePath)(path)}&value=${(0,links.encodePath)(text)})` : '';
}
function titleForSample({ pull }) {
    const message = (0,commits_message/* parseMessage */.vY)(pull?.title ?? '');
    return (0,read.textFault)(message.text) ? undefined : message;
}

;// CONCATENATED MODULE: ./.build/js/check/advice/changelog.js













async function openSection({ pkg }, outline, { changes }) {
    const [pending, [newest, older]] = [(0,changelog_outline.pendingSection)(outline), (0,order.newestFirst)(outline)];
    if (pending || !newest)
        return pending;
    const tagOf = await tagsOfSections(pkg, changes, older ? [newest, older] : [newest]);
    const isNext = (tagOf(older) !== undefined || newest.wholePage) && !(0,summary.headingDate)(outline, newest);
    return !tagOf(newest) && (isNext || (0,unfinished.looksUnfinished)(outline, newest)) ? newest : undefined;
}
function whereToWrite(outline, open) {
    if (open?.wholePage)
        return 'at the end of its notes';
    if (open)
        return `under the heading ${(0,markdown_syntax.codeSpan)(open.heading.text)} on line ${open.heading.line + 1}`;
    const [first] = outline.sections;
    if (!first)
        return 'as a list item';
    const place = (0,order.isOldestFirst)(outline) ? 'at its end' : `above line ${first.heading.first + 1}`;
    return `under a new heading ${place}, since it has none for unreleased changes`;
}
function pageAfter(path) {
    return path.replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
}
async function changelogAdvice(target, occasion) {
    const { pkg, changelog, pages } = target;
    const main = changelog === undefined ? undefined : await (0,changelog_file.readChangelogFile)(pkg, changelog);
    const { path = '', outline } = (main?.outline.sections.length ? main : (pages[0] ?? main)) ?? {};
    if (!outline) {
        const file = pkg.changelog ?? (0,files_paths.joinPath)(pkg.base, 'CHANGELOG.md');
        const text = `# Changelog\n\n## Unreleased\n\n- ${titleForSample(occasion)?.text ?? change.PLACEHOLDER}\n`;
        return [`Start ${(0,markdown_syntax.codeSpan)(file)}, and tell users what changed:`, (0,markdown_syntax.fenced)(text), newFileLink(occasion, file, text)];
    }
    const style = (0,edit_style.styleOf)(outline);
    const item = style.bullet + (titleForSample(occasion)?.text ?? change.PLACEHOLDER);
    const open = await openSection(target, outline, occasion);
    if (!open && outline.sections[0]?.wholePage) {
        const next = pageAfter(path);
        return [
            `Start the next version's notes, in a file such as ${(0,markdown_syntax.codeSpan)(next)}:`,
            (0,markdown_syntax.fenced)(item),
            newFileLink(occasion, next, `${item}\n`),
        ];
    }
    const lines = open || outline.sections.length === 0 ? [item] : (0,changelog_parts.underHeading)(style.heading('Unreleased'), [item], style);
    const editor = editorUrl(occasion, 'edit');
    return [
        `Describe your change in ${(0,markdown_syntax.codeSpan)(path)}, ${whereToWrite(outline, open)}:`,
        (0,markdown_syntax.fenced)(lines.join('\n')),
        editor ? `[Edit it on your branch](${editor}/${(0,links.encodePath)(path)})` : '',
    ];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/js/fragments/bump-files.js
var bump_files = __webpack_require__(5743);
// EXTERNAL MODULE: ./.build/js/fragments/drafting.js
var drafting = __webpack_require__(9484);
// EXTERNAL MODULE: ./.build/js/fragments/message-category.js
var message_category = __webpack_require__(2699);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/text/words.js
var text_words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/check/advice/fragment.js









function quoted(word) {
    return /^[\w@./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function commandFor(pkg, { components, languages = [] }, draft, top) {
    const named = components?.required && components.choices.length !== 1 ? (0,bump_files/* componentsOf */.ct)(draft) : [];
    const flags = [
        ...(pkg.name ? [`--package ${quoted(pkg.name)}`] : []),
        ...(!pkg.name && pkg.base !== top.base
            ? [`--working-directory ${quoted((0,files_paths.partsBelow)(top.base, pkg.base)?.join('/') ?? '')}`]
            : []),
        `--category ${quoted(draft.category.name)} --message "..."`,
        ...named.map((name) => `--component ${quoted(name)}`),
        ...(draft.reference ? [`--pull-request ${draft.reference.number}`] : []),
        ...Object.entries(draft.fields ?? {}).map(([name, value]) => `--field ${quoted(`${name}=${value}`)}`),
        ...languages.slice(1).map((code) => `--translation ${code}="..."`),
    ];
    return `tidings new ${flags.join(' ')}`;
}
async function fragmentAdvice(pkg, scheme, occasion) {
    const { pull, top, changes } = occasion;
    const digits = (0,external_node_crypto_.createHash)('sha256').update(`${pull?.branchUrl} ${pull?.branch}`).digest('hex').slice(0, 6);
    const title = titleForSample(occasion);
    const known = {
        text: title?.text,
        category: title && (0,message_category/* categoryForMessage */.$)(scheme.categories, title),
        author: pull?.author,
        pullRequest: pull?.number,
        repositoryUrl: scheme.reference && (await (0,address.addressOf)(pkg))?.url,
        changed: changes.files.map(({ path }) => path),
    };
    const sample = await (0,drafting/* sampleFor */.wi)(scheme, `${(0,text_words.slug)(pull?.branch ?? '') || 'my-change'}-${digits}`, known);
    const names = scheme.categories.map(({ name }) => `\`${name}\``);
    return [
        `Add a file such as \`${sample.path}\` that tells users what changed:`,
        (0,markdown_syntax.fenced)(sample.text),
        newFileLink(occasion, sample.path, sample.text),
        sample.unfinished ?? '',
        scheme.shape ? `Fragments here are named \`${scheme.shape}\`.` : '',
        names.length > 1 ? `The categories are ${names.join(', ')}.` : '',
        'No tool is needed. If you have Tidings installed, this command writes the file too:',
        (0,markdown_syntax.fenced)(commandFor(pkg, scheme, sample.draft, top)),
    ];
}

;// CONCATENATED MODULE: ./.build/js/check/advice/index.js




const MOST_PACKAGES = 10;
function titleAdvice(occasion) {
    const { kind, text = 'say what changed' } = titleForSample(occasion) ?? {};
    const what = occasion.pull ? 'the pull request a conventional title' : 'a commit a conventional message';
    return [
        `Give ${what}, such as:`,
        (0,markdown_syntax.fenced)(`${kind === 'added' ? 'feat' : 'fix'}: ${text}`),
        'Use `feat` for something new, `fix` for a fix, and `!` before the colon for a breaking change. What users will not notice takes a type such as `chore` or `docs`.',
    ];
}
async function howToAdd(target, occasion) {
    const { pkg, scheme, fromCommits } = target;
    if (fromCommits?.tool)
        return titleAdvice(occasion);
    const writing = await (scheme ? fragmentAdvice(pkg, scheme, occasion) : changelogAdvice(target, occasion));
    if (!fromCommits)
        return writing;
    return [...titleAdvice(occasion), 'Or write the entry yourself.', ...writing];
}
function botAdvice({ author, isBot }) {
    const input = (0,markdown_syntax.codeSpan)(`skip-authors: ${author}`);
    return isBot
        ? `A bot opened this pull request. To let its changes through, give the check's step the input ${input}.`
        : '';
}
async function adviceFor({ lacking }, options) {
    const { message, pull } = options;
    const [label] = options.skipLabels;
    const steps = await Promise.all(lacking.slice(0, MOST_PACKAGES).map((target) => howToAdd(target, options)));
    const excuse = lacking.length > 0 ? 'If this change needs no entry' : 'If this is meant to be so';
    return [
        ...new Set(steps.map((step) => step.filter(Boolean).join('\n\n'))),
        pull && lacking.length > 0 && botAdvice(pull),
        pull && label && `${excuse}, a maintainer can add the label ${(0,markdown_syntax.codeSpan)(label)}.`,
        message,
    ]
        .filter(Boolean)
        .join('\n\n');
}

// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/repository/packages/copied.js
var copied = __webpack_require__(2378);
// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/damage.js
var damage = __webpack_require__(3329);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-changelog.js
var find_changelog = __webpack_require__(4704);
// EXTERNAL MODULE: ./.build/js/repository/notes-sources/pages.js
var notes_sources_pages = __webpack_require__(9557);
// EXTERNAL MODULE: ./.build/js/repository/notes-sources/read-page.js
var read_page = __webpack_require__(4845);
// EXTERNAL MODULE: ./.build/js/changelog/markups/markup.js
var markup = __webpack_require__(3978);
// EXTERNAL MODULE: ./.build/js/changelog/placeholders.js
var placeholders = __webpack_require__(718);
// EXTERNAL MODULE: ./.build/js/changelog/trailers.js
var trailers = __webpack_require__(9428);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: external "./packages/fastest-levenshtein.js"
var fastest_levenshtein_js_ = __webpack_require__(5307);
;// CONCATENATED MODULE: ./.build/js/check/compare-lines.js


function unmatched(changed) {
    return changed.flatMap(({ kind, line }) => (kind === 'unmatched' ? [line] : []));
}
const ADDRESS = /\]\([^()\s]*\)|\bhttps?:\/\/[^\s<>)]+/g;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const MOST_TYPOS = 50;
const MENDED_ON_THE_WAY = 0.75;
function wordsOf(text) {
    const spaced = text.toLowerCase().replace(UNSPACED, ' $& ');
    return spaced.replace(ADDRESS, ' ').match(WORD) ?? spaced.match(WORD) ?? [];
}
function stockOf(keys) {
    const counts = new Map();
    for (const key of keys)
        counts.set(key, (counts.get(key) ?? 0) + 1);
    return (key) => {
        const left = counts.get(key) ?? 0;
        if (left > 0)
            counts.set(key, left - 1);
        return left > 0;
    };
}
function beyond(items, others, keyOf) {
    const take = stockOf(others.map(keyOf));
    return items.filter((item) => !take(keyOf(item)));
}
function isTypo(a, b) {
    const length = Math.max(a.length, b.length);
    if (/\d/.test(a + b) || length < 3 || length > 40)
        return false;
    return (0,fastest_levenshtein_js_.distance)(a, b) <= (length > 5 ? 2 : 1) || [...a].sort().join() === [...b].sort().join();
}
function matcherOf(lines, others) {
    const [words, otherWords] = [lines.flatMap((line) => line.words), others.flatMap((line) => line.words)];
    const replaced = beyond(otherWords, words, String);
    const misspelt = replaced.length > MOST_TYPOS ? [] : replaced;
    const take = stockOf(otherWords);
    return (word) => {
        if (take(word))
            return true;
        const index = misspelt.findIndex((other) => isTypo(word, other));
        return index >= 0 && misspelt.splice(index, 1).length > 0;
    };
}
function pairsOf(words) {
    return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}
function overlapWith(others) {
    const all = others.flatMap((line) => line.words);
    const known = new Set([...all, ...pairsOf(all)]);
    return ({ words }) => {
        const parts = words.length > 1 ? pairsOf(words) : words;
        return parts.filter((part) => known.has(part)).length / parts.length;
    };
}
function classify(lines, others) {
    const overlapOf = overlapWith(others);
    const othersIn = (0,text_words.groupBy)(others, (line) => line.sectionKey);
    return [...(0,text_words.groupBy)(lines, (line) => line.sectionKey)].flatMap(([key, group]) => {
        const isMatched = matcherOf(group, othersIn.get(key) ?? []);
        return group.map((line) => {
            const overlap = overlapOf(line);
            if (overlap === 1)
                return { line, kind: 'moved', extraWords: [] };
            const extraWords = line.words.filter((word) => !isMatched(word));
            if (extraWords.length * 2 <= line.words.length)
                return { line, kind: 'reworded', extraWords };
            return { line, kind: overlap >= MENDED_ON_THE_WAY ? 'moved' : 'unmatched', extraWords };
        });
    });
}
function compareLines(before, after) {
    const keyOf = ({ sectionKey, words }) => `${sectionKey}\n${words.join(' ')}`;
    const [added, removed] = [beyond(after, before, keyOf), beyond(before, after, keyOf)];
    return { added: classify(added, removed), removed: classify(removed, added) };
}

;// CONCATENATED MODULE: ./.build/js/check/compare-notes.js











function keyOf(section) {
    if (!section)
        return '';
    const { name = '', version } = section.label;
    return `${name} ${(0,compare.versionKey)(version.replace(/^\d+\.\d+$/, '$&.0'))}`;
}
function structureOf(outline) {
    const structure = new Set(outline.headings.flatMap(({ first, line, last }) => [first, line, last]));
    for (const section of outline.sections) {
        if (!section.wholePage)
            structure.add(section.heading.line);
        if ((0,summary.dateInNotes)(outline, section))
            structure.add((0,body.bodyOf)(outline, section).start);
    }
    return structure;
}
function linesOf(outline) {
    const sectionAt = new Array(outline.lines.length);
    for (const section of outline.sections) {
        const { start, end } = (0,body.bodyOf)(outline, section);
        sectionAt.fill(section, start, end);
    }
    const keys = new Map(outline.sections.map((section) => [section, keyOf(section)]));
    const structure = structureOf(outline);
    return outline.lines.flatMap((text, index) => {
        if (structure.has(index) || outline.hidden[index] === markup.COMMENT || (0,trailers.isTrailer)(outline, index, true))
            return [];
        const section = sectionAt[index];
        if ((0,placeholders.isFiller)(text) || text_lines.CONFLICT_MARKER.test(text) || (section?.label.pending && (0,placeholders.isPermanentNote)([text])))
            return [];
        const words = wordsOf((0,text_words.withoutComments)(text));
        const sectionKey = (section && keys.get(section)) ?? '';
        return words.length > 0 ? { text, number: index + 1, section, sectionKey, words } : [];
    });
}
function finishedSections(outline) {
    return (0,changelog_outline.releasedSections)(outline).filter((section) => !(0,unfinished.looksUnfinished)(outline, section));
}
function without(sections, others) {
    const keys = new Set(others.map(keyOf));
    return sections.filter((section) => !keys.has(keyOf(section)));
}
function compareNotes(path, before, after) {
    const [linesBefore, linesAfter] = [linesOf(before), linesOf(after)];
    const finishedBefore = finishedSections(before);
    return {
        path,
        before,
        after,
        linesBefore,
        linesAfter,
        ...compareLines(linesBefore, linesAfter),
        newSections: without(finishedSections(after), finishedBefore),
        goneSections: without(finishedBefore, after.sections),
    };
}

;// CONCATENATED MODULE: ./.build/js/check/changed-notes.js








const USUAL_PLACE = /^(?:docs?\/(?:source\/)?)?[^/]+$/i;
function isFirstChangelog({ pkg, scheme, sharesFragments, changelog }, path) {
    if (changelog !== undefined || !find_changelog.CHANGELOG_NAME.test(external_node_path_.posix.basename(path)))
        return false;
    const named = pkg.changelog ?? (sharesFragments ? undefined : scheme?.changelog);
    return named ? path === named : USUAL_PLACE.test((0,files_paths.partsBelow)(pkg.base, path)?.join('/') ?? '');
}
function shapeOf(path) {
    return `${external_node_path_.posix.dirname(path).replace(/\d+(?:\.\d+)*/g, '0')} ${(0,notes_sources_pages.pageAt)(path)?.name ?? ''}`;
}
function pageOf({ pages }, path) {
    const page = pages.length > 0 ? (0,notes_sources_pages.pageAt)(path) : undefined;
    const shape = page && shapeOf(path);
    return page && pages.some((known) => known.path && (0,notes_sources_pages.pageAt)(known.path) && shapeOf(known.path) === shape)
        ? page
        : undefined;
}
function holdsNotes(target, { path, from }) {
    const isKnown = (name) => name === target.changelog || target.pages.some((page) => page.path === name);
    if (isKnown(path) || (from !== undefined && isKnown(from)))
        return true;
    return isFirstChangelog(target, path) || pageOf(target, path) !== undefined;
}
async function changedNotes(target, changes) {
    const patterns = await (0,changelog_file.headingPatterns)(target.pkg);
    const read = (text, file) => {
        const outline = (0,changelog_outline.readOutline)(text, { file, patterns });
        const page = text === '' ? undefined : pageOf(target, file);
        return (page && (0,read_page/* outlineOfPage */.Z)(outline, page)) ?? outline;
    };
    const found = [];
    for (const file of changes.files.filter((changed) => holdsNotes(target, changed))) {
        const { path, from = path } = file;
        const { before, after, isBehind = false } = await changes.merged(file);
        found.push({ ...compareNotes(path, read(before, from), read(after, path)), file, isBehind });
    }
    return found;
}

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/read.js
var files_read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/limits.js
var limits = __webpack_require__(8439);
;// CONCATENATED MODULE: ./.build/js/check/fragment-changes.js





async function readVersion(scheme, path, named, fetch) {
    const found = (0,read.noFragments)();
    const content = await fetch().catch((error) => {
        if ((0,errors.asTidingsError)(error) !== error)
            throw error;
        return (0,errors.asTidingsError)(error);
    });
    if (!content)
        return undefined;
    const bytes = () => {
        if (content instanceof Error)
            throw content;
        (0,files_read.requireSize)(content.length, limits.LIMITS.fragmentBytes, path);
        return content;
    };
    (0,read.readFragment)(scheme, path, named, bytes, found);
    return found;
}
function textOf(fragments) {
    return fragments?.changes.map(({ text }) => text).join('\n') ?? '';
}
function removedFragments(scheme, { files }) {
    return files
        .flatMap(({ status, path, from }) => (status === 'removed' ? path : (from ?? [])))
        .filter((path) => (0,read.identify)(scheme, path));
}
async function readFragmentChanges(scheme, changes) {
    const result = { added: (0,read.noFragments)(), problems: [], reworked: [] };
    const earlierText = async (path, named) => textOf(await readVersion(scheme, path, { ...named, error: undefined }, () => changes.before(path)));
    const removed = changes.files
        .filter(({ status, path }) => status === 'removed' && (0,read.identify)(scheme, path))
        .slice(0, 20);
    let removedTexts;
    async function isNew({ status, from, identical }, named, text) {
        if (status === 'modified' || (from && identical))
            return false;
        if (from)
            return !(0,text_words.areSimilar)(await earlierText(from, named), text);
        removedTexts ??= await Promise.all(removed.map(({ path }) => earlierText(path, named)));
        return text === '' || !removedTexts.some((old) => (0,text_words.isReworded)(old, text));
    }
    for (const file of changes.files) {
        const named = file.status === 'removed' ? undefined : (0,read.identify)(scheme, file.path);
        const found = named && (await readVersion(scheme, file.path, named, () => changes.after(file.path)));
        if (!named || !found)
            continue;
        result.problems.push(...found.problems);
        if (named.unchecked || found.problems.some(({ severity }) => severity === 'error'))
            continue;
        if (await isNew(file, named, textOf(found))) {
            result.added.files.push(file.path);
            result.added.changes.push(...found.changes);
        }
        else
            result.reworked.push(file.path);
    }
    return result;
}

// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
// EXTERNAL MODULE: ./.build/js/versions/prerelease.js
var prerelease = __webpack_require__(5603);
;// CONCATENATED MODULE: ./.build/js/check/lost-text.js







const ARCHIVE = /change|history|news|release|archive/i;
const MOST_ARCHIVES = 20;
const MOST_NAMED = 5;
async function archiveTexts({ path }, changes) {
    const files = changes.files.filter((file) => file.path !== path && file.status !== 'removed' && ARCHIVE.test(file.path));
    const texts = new Map();
    for (const file of files
        .filter(({ path: name }) => /\.(?:md|rst|adoc|txt)$|^[^.]*$/i.test(name))
        .slice(0, MOST_ARCHIVES))
        texts.set(file.path, (0,encoding.decode)((await changes.after(file.path)) ?? new Uint8Array(), file.path).text);
    return texts;
}
function isRolledUp({ after }, { label: { version } }) {
    return (0,compare.isPrerelease)(version) && after.sections.some(({ label }) => (0,prerelease.haveSameNumbers)(label.version, version));
}
function pointsToOlderNotes({ text }) {
    return /\]\(|https?:/.test(text) && /\b(?:older|earlier|previous|archived?|branch)\b/i.test(text);
}
function isTrimmed({ before, after, added, newSections }, lost) {
    const oldest = (0,order.newestFirst)(before).at(-1);
    if (!oldest || !lost.includes(oldest))
        return false;
    const known = new Set(before.sections.map(keyOf));
    const startsVersion = after.sections.some((section) => section.label.kind !== 'pending' && !known.has(keyOf(section)));
    return startsVersion || newSections.length > 0 || unmatched(added).some(pointsToOlderNotes);
}
function isRenumbered({ newSections, removed }, lost) {
    const losesText = unmatched(removed).some((line) => line.section === lost[0]);
    return lost.length === 1 && newSections.length > 0 && !losesText;
}
function lostSectionsProblem(notes, lost) {
    const versions = lost.slice(0, MOST_NAMED).map(({ label }) => label.version);
    const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
    const [what, it] = lost.length > 1 ? ['sections of tagged versions', 'them'] : ['section of a tagged version', 'it'];
    const message = `This removes the ${what}: ${versions.join(', ')}${more}. Put ${it} back, as the base branch has ${it}.`;
    return {
        severity: isTrimmed(notes, lost) || isRenumbered(notes, lost) ? 'warning' : 'error',
        file: notes.path,
        message,
    };
}
function lostLines({ path, after, removed, linesAfter }, tagOf) {
    const remaining = new Set(linesAfter.map(({ words }) => words.join(' ')));
    const lost = unmatched(removed).filter((line) => !remaining.has(line.words.join(' ')));
    const sectionsAfter = new Map(after.sections.map((section) => [keyOf(section), section]));
    return [...(0,text_words.groupBy)(lost, ({ section }) => section)].flatMap(([section, lines]) => {
        const [tag, kept] = [tagOf(section), sectionsAfter.get(keyOf(section))];
        if (!tag || !kept)
            return [];
        const sample = lines[0]?.text.trim().slice(0, 80);
        const message = `This removes ${(0,text_words.plural)(lines.length, 'line')} from ${kept.label.version}, which is already tagged as ${tag}: "${sample}". Put the text back, unless it was wrong.`;
        return [{ severity: 'warning', file: path, line: kept.heading.line + 1, message }];
    });
}
async function lostTextOf(notes, tagOf, changes) {
    const gone = notes.goneSections.filter((section) => tagOf(section) && !isRolledUp(notes, section));
    const texts = gone.length > 0 ? [...(await archiveTexts(notes, changes))] : [];
    const firstLines = new Map(notes.linesBefore.toReversed().map(({ section, text }) => [section, text.trim()]));
    const archiveOf = (section) => texts.find(([path, text]) => (path + text).includes(section.label.version) && text.includes(firstLines.get(section) ?? ''))?.[0];
    const byArchive = (0,text_words.groupBy)(gone, archiveOf);
    const lost = byArchive.get(undefined);
    return {
        problems: [...(lost ? [lostSectionsProblem(notes, lost)] : []), ...lostLines(notes, tagOf)],
        archives: [...byArchive.keys()].flatMap((path) => path ?? []),
    };
}

// EXTERNAL MODULE: ./.build/js/changelog/headings/labels.js
var labels = __webpack_require__(3421);
// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
;// CONCATENATED MODULE: ./.build/js/check/new-text.js







const LIST_ITEM = /^\s*[-*+•] +\S/;
const CONTENTS_ITEM = /^\s*[-*+•] +\[[^\]]*\]\(#/;
const YANK_NOTICE = /\b(?:yanked|withdrawn|retracted|unpublished)\b/i;
const SMALL_WORDS = new Set('a an the is are was were be been has have had do does it its this that which of to in on at for from by with as and or now'.split(' '));
function isListItem({ text }) {
    return LIST_ITEM.test(text) && !CONTENTS_ITEM.test(text);
}
function saysMore({ kind, extraWords }) {
    return kind === 'unmatched' || (kind === 'reworded' && extraWords.some((word) => !SMALL_WORDS.has(word)));
}
function isAboveSections({ sections }, { number }) {
    return number <= (sections[0]?.heading.first ?? Infinity);
}
function keepsEntriesAtTop({ before, after, linesBefore }) {
    const [first] = after.sections;
    if (!first)
        return true;
    if ((0,changelog_outline.pendingSection)(after))
        return false;
    const above = after.headings.filter(({ line }) => line < first.heading.line);
    const hasHeading = above.slice(1).some(({ level }) => level === first.heading.level);
    const showsHabit = (line) => isListItem(line) || (0,labels.readLabel)(line.text)?.kind === 'pending';
    return hasHeading || linesBefore.some((line) => isAboveSections(before, line) && showsHabit(line));
}
function whereToMove({ after, isBehind }) {
    const heading = (0,changelog_outline.pendingSection)(after)?.heading.text;
    const place = heading ? `the heading "${heading}"` : 'a new Unreleased heading, above the newest version';
    return `${isBehind ? 'Bring the branch up to date, and move' : 'Move'} it under ${place}.`;
}
function textOutsideSections(notes, added, fix) {
    const { after, path } = notes;
    const isPending = keepsEntriesAtTop(notes);
    const isAtTop = (line) => isAboveSections(after, line);
    const entries = added.flatMap((change) => (isPending && isAtTop(change.line) && saysMore(change) ? change.line : []));
    const stray = added.find(({ kind, line }) => kind === 'unmatched' && isListItem(line) && !(isPending && isAtTop(line)));
    if (!stray)
        return { entries, misplaced: [] };
    const where = isAtTop(stray.line) ? 'above the first section' : 'outside every section';
    const message = `The new text is ${where}, so no release will show it. ${fix}`;
    return { entries, misplaced: [{ severity: 'warning', file: path, line: stray.line.number, message }] };
}
function belongingIn({ newSections, linesBefore, removed, }) {
    const copied = new Set(newSections);
    const written = new Set(linesBefore.map(({ sectionKey }) => sectionKey));
    const replaced = (0,text_words.groupBy)(unmatched(removed), ({ sectionKey }) => sectionKey);
    return (section, lines) => copied.has(section) ||
        !written.has(keyOf(section)) ||
        (0,titles.isYanked)(section.heading.text) ||
        YANK_NOTICE.test(lines[0]?.text ?? '') ||
        lines.length <= (replaced.get(keyOf(section))?.length ?? 0);
}
function newTextOf(notes, tagOf, fix = whereToMove(notes)) {
    const [newest] = (0,order.newestFirst)(notes.after);
    const belongs = belongingIn(notes);
    const found = [...(0,text_words.groupBy)(notes.added, ({ line }) => line.section)].map(([section, added]) => {
        if (!section)
            return textOutsideSections(notes, added, fix);
        const [tag, fresh] = [tagOf(section), unmatched(added)];
        const isOpen = section.label.pending || section === newest;
        if (!tag)
            return { entries: isOpen ? added.filter(saysMore).map(({ line }) => line) : fresh, misplaced: [] };
        if (belongs(section, fresh))
            return { entries: [], misplaced: [] };
        const message = `The new text is under ${section.label.version}, which is already tagged as ${tag}. ${fix}`;
        return { entries: [], misplaced: [{ severity: 'warning', file: notes.path, line: fresh[0]?.number, message }] };
    });
    return { entries: found.flatMap(({ entries }) => entries), misplaced: found.flatMap(({ misplaced }) => misplaced) };
}

// EXTERNAL MODULE: ./.build/js/fragments/folder-names.js
var folder_names = __webpack_require__(3788);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var js_manifests = __webpack_require__(5998);
;// CONCATENATED MODULE: ./.build/js/check/release.js













function datesTopSection({ before, after }, tagOf) {
    const [[was], [now]] = [(0,changelog_outline.releasedSections)(before), (0,changelog_outline.releasedSections)(after)];
    if (!was || !now || keyOf(was) !== keyOf(now) || tagOf(now))
        return false;
    return !(0,summary.headingDate)(before, was) && (0,summary.headingDate)(after, now) !== undefined;
}
function addsReleaseFile(base, scheme, { files }) {
    return files.some(({ path, status }) => {
        if ((status !== 'added' && status !== 'renamed') || (0,read.pendingFolderOf)(scheme, path) !== undefined)
            return false;
        const parts = (0,files_paths.partsBelow)(base, path) ?? [];
        return parts.some((name, index) => (0,folder_names.releaseNamed)(name) && folder_names.HOME_MADE_FOLDER.test(parts[index - 1] ?? ''));
    });
}
function takesNoFragments(scheme, { after }, section, tagOf) {
    const { version } = section.label;
    const isOfOlderLine = (0,changelog_outline.releasedSections)(after).some(({ label }) => (0,compare.compareVersions)(label.version, version) > 0);
    return isOfOlderLine || tagOf(section) !== undefined || ((0,layout.cutCommandOf)(scheme) !== undefined && (0,compare.isPrerelease)(version));
}
function isRelease(target, changes, notes, tagOf) {
    const { pkg, scheme } = target;
    const addsVersion = notes.some((file) => file.newSections.length > 0 || datesTopSection(file, tagOf));
    if (!scheme)
        return addsVersion;
    const used = new Set(removedFragments(scheme, changes));
    const isSource = (0,layout.changelogSourcesOf)(scheme);
    if (isSource) {
        const editsSource = changes.files.some(({ path, status }) => status !== 'removed' && isSource(path));
        return editsSource && (used.size > 0 || addsVersion);
    }
    if (used.size > 0 && (addsVersion || addsReleaseFile(pkg.base, scheme, changes)))
        return true;
    if (notes.length === 0)
        return false;
    const areWaiting = (0,read.pendingFiles)(pkg.root, scheme).some((path) => (0,read.identify)(scheme, path) && !used.has(path));
    if (used.size > 0)
        return !areWaiting && notes.some(({ added }) => unmatched(added).some((line) => !tagOf(line.section)));
    const keepsUsedFragments = scheme.unreleased !== undefined || scheme.store?.upcoming !== undefined;
    if (!areWaiting || keepsUsedFragments)
        return addsVersion;
    return notes.some((file) => file.newSections.some((section) => takesNoFragments(scheme, file, section, tagOf)));
}
async function givesManifestTopVersion({ pkg, changelog }, changes) {
    const manifests = (0,js_manifests.manifestsOf)(pkg.repository, pkg.base).map(({ file }) => file);
    const edited = changes.files.find(({ path, status }) => status === 'modified' && manifests.includes(path));
    const [top] = edited && changelog ? (await (0,changelog_file.readChangelogFile)(pkg, changelog)).outline.sections : [];
    if (!edited || !top || top.label.pending)
        return false;
    const holdsIt = (content) => Buffer.from(content ?? []).includes(top.label.version);
    if (!holdsIt(await changes.after(edited.path)) || holdsIt(await changes.before(edited.path)))
        return false;
    return (await tagsOfSections(pkg, changes, [top]))(top) === undefined;
}

// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var paths = __webpack_require__(7001);
;// CONCATENATED MODULE: ./.build/js/check/stray-files.js



function mayBeFragment(path) {
    const parts = path.split('/');
    const home = parts.slice(0, -1).findIndex((name) => folder_names.FRAGMENT_FOLDER.test(name));
    return home >= 0 && (0,paths.looksLikeFragment)(parts.slice(home + 1));
}
function strayFiles(targets, { files }, lacksEntry) {
    const schemes = targets.flatMap(({ scheme }) => scheme ?? []);
    const [main] = schemes;
    return files.flatMap(({ path, status }) => {
        if (!main || status !== 'added' || schemes.some((scheme) => (0,read.identify)(scheme, path)))
            return [];
        const owner = schemes.find((scheme) => (0,read.pendingFolderOf)(scheme, path) !== undefined);
        const isAstray = !owner && lacksEntry && mayBeFragment(path);
        return isAstray || (owner && (0,read.isLookalike)(owner, path)) ? (0,read.unreadWarning)(owner ?? main, path) : [];
    });
}

;// CONCATENATED MODULE: ./.build/js/check/effect.js













function newDamage({ path, before, after }) {
    const keyed = (outline) => (0,damage.damageOf)(outline).map(({ rule, line, cause, fix }) => ({
        key: `${rule} ${outline.lines[line - 1]}`,
        problem: { severity: 'error', file: path, line, message: `${cause} ${fix}` },
    }));
    return beyond(keyed(after), keyed(before), ({ key }) => key).map(({ problem }) => problem);
}
function settledText(outline) {
    const lines = [...outline.lines];
    for (const section of outline.sections.filter(({ label }) => label.pending)) {
        const { start, end } = (0,body.bodyOf)(outline, section);
        lines.fill('', start, end);
    }
    return lines.filter(Boolean).join('\n');
}
function mendsSomething(notes) {
    const { before, after, added, removed, file } = notes;
    if (added.length + removed.length > 0 || file.status === 'renamed')
        return true;
    const isRearranged = notes.linesAfter.some(({ text }, index) => text !== notes.linesBefore[index]?.text);
    return isRearranged || (0,damage.damageOf)(before).length > 0 || settledText(before) !== settledText(after);
}
function sectionsAtStake({ before, after, added, removed, newSections, goneSections }) {
    const [[was], [now]] = [(0,changelog_outline.releasedSections)(before), (0,changelog_outline.releasedSections)(after)];
    const retitled = now && now.heading.text !== was?.heading.text ? [now] : [];
    return [
        ...[...added, ...removed].flatMap(({ line }) => line.section ?? []),
        ...newSections,
        ...goneSections,
        ...retitled,
    ];
}
function withdrawsFragment({ scheme }, changes) {
    if (scheme)
        return removedFragments(scheme, changes).length > 0;
    return changes.files.some(({ path, status }) => status === 'removed' && mayBeFragment(path));
}
function withdrawsPendingLine({ removed }, tagOf) {
    return unmatched(removed).some((line) => !tagOf(line.section));
}
function mendedFiles({ scheme }, changes, notes) {
    const mended = notes.filter(mendsSomething).map(({ path }) => path);
    if (!(0,layout.changelogSourcesOf)(scheme))
        return mended;
    const sources = changes.files.filter(({ path, status }) => status === 'modified' && (0,layout.changelogSourcesOf)(scheme)?.(path));
    return sources.length > 0 ? [...mended, ...sources.map(({ path }) => path)] : [];
}
async function effectOn(target, changes) {
    const { pkg, scheme } = target;
    const fragments = scheme && !target.sharesFragments ? await readFragmentChanges(scheme, changes) : undefined;
    const notes = await changedNotes(target, changes);
    const tagOf = await tagsOfSections(pkg, changes, notes.flatMap(sectionsAtStake));
    const texts = notes.map((file) => ({ file, ...newTextOf(file, tagOf, scheme && 'Put it in a fragment instead.') }));
    const losses = await Promise.all(notes.map((file) => lostTextOf(file, tagOf, changes)));
    return {
        target,
        fragments: fragments?.added ?? (0,read.noFragments)(),
        reworked: fragments?.reworked ?? [],
        fragmentProblems: [
            ...(scheme && fragments ? (0,read.assumptions)(scheme) : []),
            ...(fragments?.problems ?? []).map(({ droppable, ...problem }) => problem),
        ],
        pendingText: texts.flatMap(({ file, entries }) => (entries.length > 0 ? { notes: file, lines: entries } : [])),
        misplaced: texts.flatMap(({ misplaced }) => misplaced),
        problems: [...notes.flatMap(newDamage), ...losses.flatMap(({ problems }) => problems)],
        isRelease: isRelease(target, changes, notes, tagOf) || (await givesManifestTopVersion(target, changes)),
        withdrawsEntry: withdrawsFragment(target, changes) || notes.some((file) => withdrawsPendingLine(file, tagOf)),
        mended: [...mendedFiles(target, changes, notes), ...losses.flatMap(({ archives }) => archives)],
    };
}
function entryFiles({ target, fragments, pendingText }) {
    return target.scheme ? fragments.files : pendingText.map(({ notes }) => notes.path);
}

// EXTERNAL MODULE: ./.build/js/repository/commits/generator.js
var generator = __webpack_require__(2212);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var repository_layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/notes/notes-files.js
var notes_files = __webpack_require__(953);
// EXTERNAL MODULE: ./.build/js/repository/packages/enter.js
var enter = __webpack_require__(7346);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
;// CONCATENATED MODULE: ./.build/js/check/packages.js









function fromCommitsOf(pkg, scheme) {
    const setting = pkg.settings['from-commits'];
    if (setting === false)
        return undefined;
    if (setting && !pkg.settings['cut-with'] && (scheme?.cutting.by ?? 'tidings') === 'tidings')
        return {};
    const tool = scheme ? undefined : (0,generator/* changelogGeneratorOf */.r)(pkg)?.value;
    return tool === undefined ? undefined : { tool };
}
function isTouched({ base }, { files }) {
    return files.some(({ path }) => (0,files_paths.partsBelow)(base, path));
}
async function withPlaces(pkg, changes, earlier = []) {
    const found = earlier.find(({ scheme }) => scheme?.servesAll)?.scheme ?? (await (0,repository_layout.schemeBefore)(pkg, changes));
    const sharesFragments = found && earlier.some(({ scheme }) => scheme?.folder === found.folder);
    const scheme = found && !sharesFragments ? { ...found, ...(await found.readerAfter?.(changes)) } : found;
    const path = (await (0,changelog_file.findChangelogFile)(pkg, sharesFragments ? undefined : found?.changelog))?.path;
    const changelog = earlier.some((other) => other.changelog === path) ? undefined : path;
    const pages = found ? [] : (await (0,notes_files.notesFilesOf)(pkg)).filter((file) => file.path && file.path !== path);
    return { pkg, scheme, sharesFragments, fromCommits: fromCommitsOf(pkg, found), changelog, pages };
}
async function packagesBelow(start) {
    return start.changelog || start.fragments ? (0,enter.withDeclaredMembers)(start) : (0,list.packagesOf)(start);
}
function hasPlace({ scheme, fromCommits, changelog, pages }) {
    return Boolean(scheme ?? fromCommits ?? changelog ?? pages[0]);
}
async function checkedPackages(start, changes) {
    const top = await withPlaces(start, changes);
    const checked = top.scheme?.servesAll || (await (0,roles.roleOf)(start)).value !== 'holds-others' ? [top] : [];
    for (const pkg of await packagesBelow(start)) {
        if (pkg === start || (await (0,roles.roleOf)(pkg)).value !== 'released')
            continue;
        const opening = withPlaces(pkg, changes, checked);
        const member = await (isTouched(pkg, changes) ? opening : (0,data.unlessUserError)(opening));
        if (member)
            checked.push(member);
    }
    if (!checked.some(hasPlace))
        throw (0,changelog_file.missingChangelog)(start);
    const rank = (target) => {
        if (target.sharesFragments)
            return 3;
        if (target !== top && isTouched(target.pkg, changes))
            return 0;
        return target.scheme ? 1 : hasPlace(target) ? 2 : 3;
    };
    const ranks = new Map(checked.map((target) => [target, rank(target)]));
    return checked
        .filter((target) => target !== top || hasPlace(top))
        .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

;// CONCATENATED MODULE: ./.build/js/check/copied-packages.js





function isWrittenHere({ fragments, pendingText, isRelease }) {
    const isEntry = ({ notes, lines }) => notes.file.status === 'modified' && lines.every(({ section }) => section?.label.pending);
    return !isRelease && (fragments.files.length > 0 || pendingText.some(isEntry));
}
async function entriesInCopies(start, changes) {
    const found = [];
    for (const pkg of await packagesBelow(start)) {
        if (pkg === start || (await (0,roles.roleOf)(pkg)).value !== 'copied' || !isTouched(pkg, changes))
            continue;
        if ((await (0,copied.statedOrigin)(pkg, start)) === 'elsewhere')
            continue;
        const effect = await (0,data.unlessUserError)(withPlaces(pkg, changes).then((target) => effectOn(target, changes)));
        const [file] = effect ? entryFiles(effect) : [];
        if (!effect || !file || !isWrittenHere(effect))
            continue;
        const message = `${pkg.base}/ looks like copied code, so Tidings does not release it with the other packages. If it is yours, list it under [[packages]] in tidings.toml.`;
        const warning = { severity: 'warning', file, message };
        found.push({ ...effect, problems: [...effect.problems, warning] });
    }
    return found;
}

;// CONCATENATED MODULE: ./.build/js/check/long-list.js

async function withUnlistedNotes(targets, changes) {
    if (changes.complete)
        return changes;
    const schemes = targets.flatMap(({ scheme }) => scheme ?? []);
    const folders = schemes.flatMap((scheme) => scheme.store && scheme.pendingFolderOf ? scheme.folder : (scheme.pending ?? scheme.folder));
    const listsFragment = changes.files.some(({ path, status }) => status === 'added' && schemes.some((scheme) => (0,read.identify)(scheme, path)));
    const more = [
        ...(listsFragment ? [] : ((await changes.changedBelow?.(folders)) ?? [])),
        ...targets.flatMap(({ changelog }) => (changelog ? [{ path: changelog, status: 'modified' }] : [])),
    ];
    const listed = new Set(changes.files.map(({ path }) => path));
    return { ...changes, files: [...changes.files, ...more.filter(({ path }) => !listed.has(path))] };
}

// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
;// CONCATENATED MODULE: ./.build/js/check/path-filters.js


function withSlashes(pattern) {
    return pattern.replace(/\\(?![()[\]{}])/g, '/');
}
function matcher(patterns, base) {
    const tests = patterns.map((pattern) => {
        const glob = external_node_path_.posix
            .join(base, withSlashes(pattern).replace(/^!?\/?/, ''))
            .replace(/\/$/, '')
            .replace(/^\.$/, '**');
        return {
            wanted: !pattern.startsWith('!'),
            fits: picomatch_js_default()([glob, `${glob}/**`, glob.replace(/(?<=^|\/)\*\*(?=[^/])/, '**/*')], { dot: true }),
        };
    });
    return (path) => tests.findLast(({ fits }) => fits(path))?.wanted ?? tests.every(({ wanted }) => !wanted);
}
function filesThatCount(files, { paths = [], ignorePaths = [] }, base) {
    const [included, ignored] = [matcher(paths, base), matcher(ignorePaths, base)];
    const counts = (path) => included(path) && !(ignorePaths.length > 0 && ignored(path));
    return files.filter(({ path, from }) => counts(path) || (from !== undefined && counts(from)));
}

// EXTERNAL MODULE: ./.build/js/cut/from-commits.js + 1 modules
var from_commits = __webpack_require__(3295);
// EXTERNAL MODULE: ./.build/js/cut/next-version.js
var next_version = __webpack_require__(6490);
// EXTERNAL MODULE: ./.build/js/cut/pending.js
var cut_pending = __webpack_require__(7827);
// EXTERNAL MODULE: ./.build/js/cut/with-history.js + 5 modules
var with_history = __webpack_require__(7726);
// EXTERNAL MODULE: ./.build/js/fragments/render.js
var render = __webpack_require__(6137);
// EXTERNAL MODULE: ./.build/js/history/commits/render.js
var commits_render = __webpack_require__(1885);
;// CONCATENATED MODULE: ./.build/js/check/titles.js

const REVERT_TITLE = /^\W*(?:\w+(?:\([^()]*\))?: *)?(?:revert|back out|roll ?back|undo)s?\b/i;
const REVERT_LINE = /^(?:This reverts commit [\da-f]{7}|Reverts \S{0,200}#\d)/m;
async function titlesOf(changes, title) {
    const texts = await changes.messages();
    return {
        source: title === undefined ? 'commits' : 'title',
        messages: (title === undefined ? texts.toReversed() : [title]).map(commits_message/* parseMessage */.vY),
        isRevert: texts.some((text) => REVERT_TITLE.test(text) || REVERT_LINE.test(text)),
    };
}
function isConventional({ type, text }) {
    const quoted = /^Revert "(.*)"$/.exec(text)?.[1];
    return (quoted === undefined ? type : (0,commits_message/* parseMessage */.vY)(quoted).type) !== undefined;
}
function followConvention({ messages }) {
    return messages.some(commits_message/* isReleasable */.bq) || (messages.length > 0 && messages.every(isConventional));
}

;// CONCATENATED MODULE: ./.build/js/check/each-package.js







function isNotes(target, file) {
    return (holdsNotes(target, file) || (target.scheme !== undefined && (0,read.pendingFolderOf)(target.scheme, file.path) !== undefined));
}
function unnamedComponents({ target, fragments }, paths) {
    const named = new Set(fragments.changes.map(({ component }) => component));
    return target.scheme ? (0,drafting/* changedComponents */.tF)(target.scheme, paths).filter((name) => !named.has(name)) : [];
}
function changedPackages({ effects, counted }) {
    const innermostFirst = effects
        .filter(({ target }) => !target.sharesFragments)
        .sort((a, b) => b.target.pkg.base.length - a.target.pkg.base.length);
    const paths = counted
        .filter((file) => !effects.some(({ target }) => isNotes(target, file)))
        .flatMap(({ path, from }) => (from ? [path, from] : path));
    const byPackage = (0,text_words.groupBy)(paths, (path) => innermostFirst.find(({ target }) => (0,files_paths.partsBelow)(target.pkg.base, path)));
    return [...byPackage].flatMap(([effect, changed]) => (effect ? [[effect, changed]] : []));
}
function packagesWithTitle(evidence) {
    const { effects, titles } = evidence;
    if (!effects.some(({ target }) => target.fromCommits) || !followConvention(titles))
        return [];
    const changed = changedPackages(evidence).map(([effect]) => effect);
    return changed.filter((effect) => effect.target.fromCommits && entryFiles(effect).length === 0);
}
function packagesWithoutEntry(evidence) {
    const titled = new Set(packagesWithTitle(evidence));
    return changedPackages(evidence).flatMap(([effect, changed]) => {
        const { target } = effect;
        if (titled.has(effect))
            return [];
        if (target.scheme?.components?.folders)
            return unnamedComponents(effect, changed).map((name) => ({ name, target }));
        return entryFiles(effect).length > 0 ? [] : { name: target.pkg.name ?? (target.pkg.base || 'the root'), target };
    });
}

;// CONCATENATED MODULE: ./.build/js/check/preview.js















const MOST_LINES = 200;
function entriesOfTitles(pending, titles) {
    return titles.flatMap((title) => {
        const category = (0,from_commits/* categoryFor */.I)(pending, title);
        return category ? { file: 'title', line: 1, category, text: (0,commits_render/* entryText */.u0)(title) } : [];
    });
}
async function pendingAfter({ target, fragments, pendingText }, titles) {
    const { pkg, scheme, changelog, fromCommits } = target;
    const waiting = scheme ? await (0,read.readPending)(pkg.root, scheme) : (0,read.noFragments)();
    const changes = [...waiting.changes.filter(({ file }) => !fragments.files.includes(file)), ...fragments.changes];
    const edited = pendingText.find(({ notes }) => notes.path === changelog)?.notes;
    const file = edited && {
        path: edited.path,
        outline: edited.after,
        decoded: (0,encoding.decode)(Buffer.from(edited.after.lines.join('\n')), edited.path),
    };
    const pending = await (0,cut_pending/* pendingWith */.cp)(pkg, scheme, { ...waiting, changes }, file);
    if (!fromCommits)
        return pending;
    return { ...pending, commits: [...(await (0,with_history.withHistory)(pending)).commits, ...entriesOfTitles(pending, titles)] };
}
async function newNotes({ target: { pkg, scheme }, fragments, pendingText }, titles) {
    const typed = pendingText.flatMap(({ lines }) => (0,text_lines.dedent)(lines.map(({ text }) => text)));
    if (!scheme && titles.length === 0)
        return typed.slice(0, MOST_LINES).join('\n');
    const pending = await (0,cut_pending/* pendingWith */.cp)(pkg, scheme, fragments);
    const { style, changelog, entries } = pending;
    if (scheme && titles.length === 0)
        return (0,changelog_parts.partLines)((0,render.renderChanges)(scheme, entries, { bullet: style.bullet, outline: changelog.outline }), style).join('\n');
    const byTitle = (0,text_words.groupBy)(entriesOfTitles(pending, titles), ({ category }) => category.title);
    const parts = [...byTitle].map(([title, group]) => ({ title, lines: group.map(({ text }) => style.bullet + text) }));
    return (0,changelog_parts.partLines)(parts, style).join('\n');
}
function hasNextVersion({ isRelease, target: { fromCommits, changelog }, pendingText }) {
    return !isRelease && !fromCommits?.tool && pendingText.every(({ notes }) => notes.path === changelog);
}
async function previewOf(evidence) {
    const titled = new Set(packagesWithTitle(evidence));
    const releasable = evidence.titles.messages.filter(commits_message/* isReleasable */.bq);
    const notes = new Set();
    const versions = [];
    for (const effect of evidence.effects) {
        const titles = titled.has(effect) ? releasable : [];
        if (entryFiles(effect).length + titles.length === 0)
            continue;
        notes.add((await (0,data.unlessUserError)(newNotes(effect, titles))) ?? '');
        const next = hasNextVersion(effect) ? await (0,data.unlessUserError)(pendingAfter(effect, titles).then(next_version/* nextVersions */.RM)) : [];
        versions.push(...(next ?? []).map((version) => ({ name: effect.target.pkg.name, version })));
    }
    const named = versions.map(({ name, version }) => (name && versions.length > 1 ? `${name}@${version}` : version));
    return { notes: [...notes].filter(Boolean).join('\n\n'), nextVersion: named.join(', ') || undefined };
}

// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
;// CONCATENATED MODULE: ./.build/js/check/verdict.js








const verdict_MOST_NAMED = 5;
function listed(names) {
    const unique = [...new Set(names)];
    const more = unique.length > verdict_MOST_NAMED ? ` and ${unique.length - verdict_MOST_NAMED} more` : '';
    return unique.slice(0, verdict_MOST_NAMED).join(', ') + more;
}
function isError({ severity }) {
    return severity === 'error';
}
function fault({ effects }) {
    const broken = new Set(effects.flatMap(({ fragmentProblems }) => fragmentProblems.filter(isError).map(({ file }) => file)));
    if (broken.size > 0)
        return `Correct ${(0,text_words.plural)(broken.size, 'broken fragment')}: ${listed([...broken])}.`;
    const harm = effects.flatMap((effect) => effect.problems).find(isError);
    return harm && `${harm.file} would be damaged. ${harm.message}`;
}
function entry({ effects }) {
    const fragments = effects.flatMap((effect) => effect.fragments.files);
    if (fragments.length > 0)
        return `Added ${listed(fragments)}.`;
    const edited = effects.flatMap(entryFiles);
    return edited.length > 0 ? `Added text to ${listed(edited)}.` : undefined;
}
function repair({ effects, changes, counted }) {
    const mended = new Set(effects.flatMap((effect) => effect.mended));
    const addsText = effects.some(({ misplaced, pendingText }) => misplaced.length + pendingText.length > 0);
    const isAll = changes.complete && counted.every(({ path }) => mended.has(path));
    return mended.size > 0 && isAll && !addsText
        ? `This only corrects the wording or form of ${listed([...mended])}.`
        : undefined;
}
function exception(evidence) {
    const { effects, titles } = evidence;
    if (effects.some((effect) => effect.isRelease))
        return 'This is a release.';
    if (titles.isRevert && effects.some((effect) => effect.withdrawsEntry))
        return 'This reverts a change together with its entry.';
    return repair(evidence);
}
function title(evidence) {
    const [touched] = packagesWithTitle(evidence);
    const effect = touched ?? (changedPackages(evidence).length === 0 ? evidence.effects[0] : undefined);
    if (!effect?.target.fromCommits || !followConvention(evidence.titles))
        return undefined;
    const { source, messages } = evidence.titles;
    const subject = source === 'title' ? 'The title is conventional' : 'The commits are conventional';
    const tool = effect.target.fromCommits.tool;
    if (tool)
        return `${subject}, and ${tool} writes the changelog from the commits.`;
    if (!touched)
        return `${subject}. The notes will show nothing, since no released package is changed.`;
    return messages.some(commits_message/* isReleasable */.bq)
        ? `${subject}, so the next release makes the entry from ${source === 'title' ? 'it' : 'them'}.`
        : `${subject}. The notes will show nothing, since only feat, fix, perf and breaking changes make an entry.`;
}
function typedText({ target: { scheme }, pendingText: [typed] }) {
    if (!scheme || !typed)
        return [];
    const { path } = typed.notes;
    const message = (0,layout.changelogSourcesOf)(scheme)
        ? `${path} is written anew at each release, so text that is typed into it is lost.`
        : `The new text in ${path} does not count, since entries are fragments here. Move it to one, by hand or with "tidings migrate".`;
    return [{ severity: 'error', file: path, line: typed.lines[0]?.number, message }];
}
function whyMissing({ effects, changes, titles }, typed) {
    const { scheme, changelog, fromCommits } = effects[0]?.target ?? {};
    const unconventional = titles.source === 'title' ? 'The title is not conventional' : 'The commits are not conventional';
    if (fromCommits?.tool)
        return `${unconventional}, and ${fromCommits.tool} writes the changelog from the commits.`;
    const reworked = effects.flatMap((effect) => effect.reworked);
    return [
        scheme ? 'No changelog fragment was added.' : `No new text was added to ${changelog ?? 'the release notes'}.`,
        fromCommits && `${unconventional} either.`,
        reworked.length > 0 && `Editing or renaming one does not count (${listed(reworked)}).`,
        !scheme && effects[0]?.mended.length && 'A correction, or text outside the pending section, is no entry.',
        typed?.message,
        effects.some(({ withdrawsEntry }) => withdrawsEntry) &&
            'An entry was removed. If its change is taken back too, start the title with "Revert".',
        !changes.complete &&
            'GitHub lists at most 3,000 changed files and cut this list short, so the two commits were compared directly.',
    ]
        .filter(Boolean)
        .join(' ');
}
function withoutEntry(evidence, problems) {
    const { effects, changes, counted } = evidence;
    const misplaced = effects.flatMap((effect) => effect.misplaced);
    if (changes.complete && evidence.isFiltered && counted.length === 0) {
        const reason = 'Every changed file is outside "paths" or inside "ignore-paths".';
        return { result: 'skipped', reason, problems: [...problems, ...misplaced], lacking: [] };
    }
    const typed = effects.flatMap(typedText);
    const errors = [...misplaced.map((problem) => ({ ...problem, severity: 'error' })), ...typed];
    const each = evidence.eachPackage ? packagesWithoutEntry(evidence).map(({ target }) => target) : [];
    return {
        result: 'failed',
        reason: misplaced[0]?.message ?? whyMissing(evidence, typed[0]),
        problems: [...problems, ...errors],
        lacking: each.length > 0 ? [...new Set(each)] : effects.slice(0, 1).map(({ target }) => target),
    };
}
function judge(evidence) {
    const { effects, changes, eachPackage } = evidence;
    const [failure, added, excused] = [fault(evidence), entry(evidence), exception(evidence)];
    (0,debug.debug)('check', `fault: ${failure ?? 'none'}; entry: ${added ?? 'none'}; exception: ${excused ?? 'none'}`);
    const [targets, reason] = [effects.map(({ target }) => target), failure ?? added ?? excused ?? title(evidence)];
    const found = [
        ...effects.flatMap((effect) => [...effect.fragmentProblems, ...effect.problems]),
        ...(added || !reason ? strayFiles(targets, changes, !added) : []),
    ];
    if (!reason)
        return withoutEntry(evidence, found);
    const problems = [...found, ...effects.flatMap(({ misplaced }) => misplaced)];
    if (failure)
        return {
            result: 'failed',
            reason,
            problems,
            lacking: added || excused || title(evidence) ? [] : targets.slice(0, 1),
        };
    const lacking = eachPackage && !excused ? packagesWithoutEntry(evidence) : [];
    if (lacking.length === 0)
        return { result: 'passed', reason, problems, lacking: [] };
    return {
        result: 'failed',
        reason: `Each changed package needs an entry, and there is none for ${listed(lacking.map(({ name }) => name))}.`,
        problems,
        lacking: [...new Set(lacking.map(({ target }) => target))],
    };
}

// EXTERNAL MODULE: ./.build/js/git/changes.js
var changes = __webpack_require__(5373);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/files/plan.js
var plan = __webpack_require__(3368);
// EXTERNAL MODULE: ./.build/js/git/trial-merge.js
var trial_merge = __webpack_require__(4725);
// EXTERNAL MODULE: ./.build/js/github/refs.js
var refs = __webpack_require__(7061);
;// CONCATENATED MODULE: ./.build/js/github/pull-changes.js







const COMPARE_LIMIT = 300;
const LIST_LIMIT = 3000;
const MOST_MERGED = 30;
const STATUSES = {
    added: 'added',
    copied: 'added',
    removed: 'removed',
    deleted: 'removed',
    renamed: 'renamed',
};
function changedFile({ filename, status, previous_filename, changes, patch }) {
    const from = status === 'renamed' ? previous_filename : undefined;
    return { path: filename, status: STATUSES[status] ?? 'modified', from, identical: changes === 0, patch };
}
async function listChanged({ octokit, repo }, number) {
    let files = [];
    for (const per_page of [100, 50]) {
        files = [];
        try {
            for await (const { data } of octokit.paginate.iterator(octokit.rest.pulls.listFiles, {
                ...repo,
                pull_number: number,
                per_page,
            }))
                files.push(...data);
            return { files, failed: false };
        }
        catch (error) {
            if (!(0,failures.hasStatus)(error, 422) && !(0,failures.isTransient)(error))
                throw error;
        }
    }
    return { files, failed: true };
}
async function contentAt({ octokit, repo }, ref, path) {
    const found = await (0,failures.orMissing)(octokit.rest.repos.getContent({ ...repo, path, ref }));
    if (!found || Array.isArray(found))
        return undefined;
    if (found.type !== 'file')
        throw new errors.TidingsError('This path is a link. Replace it with a file.', { file: path });
    if (found.encoding === 'base64')
        return Buffer.from(found.content, 'base64');
    const raw = await octokit.rest.repos.getContent({ ...repo, path, ref, mediaType: { format: 'raw' } });
    return raw.data instanceof ArrayBuffer ? new Uint8Array(raw.data) : Buffer.from(String(raw.data));
}
async function filesBelow(github, ref, folder) {
    const listing = await (0,failures.orMissing)(github.octokit.rest.repos.getContent({ ...github.repo, path: folder, ref }));
    const entries = Array.isArray(listing) ? listing : [];
    if (entries.length >= 1000)
        throw new errors.TidingsError('GitHub lists neither all changed files nor all of this folder. Check by hand, and add a skip label.', { file: folder });
    const files = [];
    for (const { type, path } of entries)
        files.push(...(type === 'dir' ? await filesBelow(github, ref, path) : [path]));
    return files;
}
async function mergedInCheckout(root, { path, patch }) {
    const content = patch && (0,plan.contentOf)(root, path);
    if (!content)
        return undefined;
    const { applyPatch, parsePatch, reversePatch } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 9562, 23));
    const after = (0,encoding.decode)(content, path).text;
    const before = (0,data.quietly)(() => parsePatch(patch).map((parsed) => applyPatch(after, reversePatch(parsed)))[0]);
    return typeof before === 'string' ? { before, after } : undefined;
}
function changeSet(github, root, compared, listed, complete) {
    const { baseSha, baseRef, headSha, checkedOut, messages } = compared;
    const fork = async () => {
        const comparison = github.octokit.rest.repos.compareCommitsWithBasehead({
            ...github.repo,
            basehead: `${baseSha}...${headSha}`,
            per_page: 1,
        });
        return (await (0,failures.orMissing)(comparison))?.merge_base_commit?.sha ?? baseSha;
    };
    let forkPoint;
    const base = () => {
        forkPoint ??= fork();
        return forkPoint;
    };
    const before = async (path) => contentAt(github, await base(), path);
    let mergedFiles = 0;
    const mergedByUs = async ({ path, from = path }) => {
        if (++mergedFiles === MOST_MERGED + 1)
            github.report.warn(`Only ${MOST_MERGED} changelogs are read through the API. The others were not checked.`);
        if (mergedFiles > MOST_MERGED)
            return { before: '', after: '' };
        const [atFork, atBase, atHead] = await Promise.all([
            before(from),
            contentAt(github, baseRef, from),
            contentAt(github, headSha, path),
        ]);
        return (0,trial_merge/* trialMerge */.v)(path, { atFork, atBase, atHead });
    };
    let allTags;
    return {
        files: listed.map(changedFile),
        complete,
        after: async (path) => (checkedOut ? (0,plan.contentOf)(root, path) : undefined) ?? contentAt(github, headSha, path),
        before,
        merged: async (file) => (checkedOut ? await mergedInCheckout(root, file) : undefined) ?? mergedByUs(file),
        messages: async () => messages,
        changedBelow: async (folders) => {
            const changed = [];
            for (const folder of folders) {
                const [old, now] = [
                    new Set(await filesBelow(github, await base(), folder)),
                    new Set(await filesBelow(github, headSha, folder)),
                ];
                for (const path of now)
                    if (!old.has(path))
                        changed.push({ path, status: 'added' });
                for (const path of old)
                    if (!now.has(path))
                        changed.push({ path, status: 'removed' });
            }
            return changed;
        },
        remoteTags: async (likely) => {
            for (const name of allTags ? [] : likely)
                if (await (0,refs/* findRef */.DQ)(github, `tags/${name}`))
                    return [name];
            allTags ??= (0,refs/* listTags */.cB)(github);
            return allTags;
        },
    };
}
async function readPull(github, root, { number, baseSha = '', headSha = '', checkedOut = false }) {
    const { octokit, repo } = github;
    if (number === undefined) {
        const changes = async () => {
            const { files = [], commits = [] } = (await octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${baseSha}...${headSha}` })).data;
            const messages = commits.map(({ commit }) => commit.message);
            const compared = { baseSha, baseRef: baseSha, headSha, checkedOut, messages };
            return changeSet(github, root, compared, files, files.length < COMPARE_LIMIT);
        };
        return { labels: [], changes };
    }
    const { data: pull } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
    const compared = {
        baseSha: pull.base.sha,
        baseRef: pull.base.ref ?? pull.base.sha,
        messages: [`${pull.title}\n\n${pull.body ?? ''}`],
        headSha: pull.head.sha,
        checkedOut: checkedOut && (headSha === '' || headSha === pull.head.sha),
    };
    return {
        number,
        title: pull.title,
        author: pull.user?.login,
        isBot: pull.user?.type === 'Bot' || pull.user?.login.endsWith('[bot]'),
        labels: pull.labels.map(({ name }) => name),
        branch: pull.head.ref,
        branchUrl: pull.head.repo?.html_url,
        changes: async () => {
            const { files, failed } = await listChanged(github, number);
            return changeSet(github, root, compared, files, !failed &&
                files.length >= (pull.changed_files ?? 0) &&
                (files.length < LIST_LIMIT || pull.changed_files === files.length));
        },
    };
}

// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
;// CONCATENATED MODULE: ./.build/js/commands/check.js



















const SKIP_LABELS = ['skip-changelog', 'no-changelog'];
const MOST_PROBLEMS_SHOWN = 100;
const HEADLINES = {
    passed: 'Changelog check passed',
    failed: 'Changelog check failed',
    skipped: 'Changelog check skipped',
};
function skipReason({ labels, author }, { skipLabels = SKIP_LABELS, skipAuthors = [] }) {
    const among = (names, name) => names.some((other) => other.toLowerCase() === name?.toLowerCase());
    const label = labels.find((name) => among(skipLabels, name));
    if (label !== undefined)
        return `The pull request has the label "${label}".`;
    return among(skipAuthors, author) ? `The author ${author} is in "skip-authors".` : undefined;
}
async function examine(top, listed, options, pull) {
    const { paths = [], ignorePaths = [], eachPackage = false, message, skipLabels = SKIP_LABELS } = options;
    const targets = await checkedPackages(top, listed);
    const changes = await withUnlistedNotes(targets, listed);
    const effects = [];
    for (const target of targets)
        effects.push(await effectOn(target, changes));
    effects.push(...(await entriesInCopies(top, changes)));
    const evidence = {
        effects,
        changes,
        counted: filesThatCount(changes.files, options, (0,files_paths.repositoryPath)(top.root, (0,files_read.realFolder)(options.cwd))),
        isFiltered: paths.length + ignorePaths.length > 0,
        titles: await titlesOf(changes, pull?.title),
        eachPackage,
    };
    const verdict = judge(evidence);
    const { result, reason, problems } = verdict;
    const outcome = {
        result,
        reason,
        problems,
        fragments: effects.flatMap(({ fragments }) => fragments.files),
        notes: '',
    };
    if (result === 'passed')
        return { ...outcome, ...(await previewOf(evidence)) };
    if (result === 'skipped')
        return outcome;
    return { ...outcome, advice: await adviceFor(verdict, { message, skipLabels, pull, top, changes }) };
}
async function withSummary(outcome) {
    const { result, reason, problems, advice, notes, nextVersion } = outcome;
    const shown = notes && (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6412))).renderGitHub(notes, { quietMentions: true, limit: 50_000 });
    const places = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => (0,errors.located)(problem.message, problem));
    const parts = [
        `## ${HEADLINES[result]}`,
        (0,markdown_syntax.literal)(reason),
        places.length > 0 && (0,markdown_syntax.fenced)(places.join('\n')),
        advice,
        nextVersion && `The next version would be ${(0,markdown_syntax.literal)(nextVersion)}.`,
        shown,
    ];
    return { ...outcome, summary: parts.filter(Boolean).join('\n\n') };
}
async function comment(github, number, folder, { result, summary }) {
    const { keepComment, PULL_BODY_LIMIT } = await __webpack_require__.e(/* import() */ 1491).then(__webpack_require__.bind(__webpack_require__, 1491));
    const text = summary.slice(0, PULL_BODY_LIMIT - 1000);
    await (0,failures.explained)('comment on the pull request', '"pull-requests: write"', () => keepComment(github, number, folder, text, result === 'skipped')).catch((error) => github.report.warn(`${(0,errors.messageOf)(error)} A run from a fork can never comment.`));
}
async function check(options = {}) {
    const pkg = await (0,repository_open.openPackage)(options);
    const { root } = pkg;
    const target = options.pullRequest;
    if (!target) {
        (0,run.requireGit)(pkg);
        const { fork, tip } = await (0,changes/* findBase */.lN)(root, options.base);
        return withSummary(await examine(pkg, await (0,changes/* changesSince */.sR)(root, fork, tip), options));
    }
    const github = await (0,connection.connectTo)(pkg, options, false);
    const outcome = await (0,failures.explained)('read the pull request', '"pull-requests: read" and "contents: read"', async () => {
        const pull = await readPull(github, root, target);
        const reason = skipReason(pull, options);
        if (reason)
            return withSummary({ result: 'skipped', reason, fragments: [], problems: [], notes: '' });
        return withSummary(await examine(pkg, await pull.changes(), options, pull));
    });
    if (options.comment && !options.dryRun && target.number !== undefined)
        await comment(github, target.number, pkg.base, outcome);
    return outcome;
}


/***/ }),

/***/ 3295:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ categoryFor; },
  h: function() { return /* binding */ entriesFromCommits; }
});

// EXTERNAL MODULE: ./.build/js/files/paths.js
var files_paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/message-category.js
var message_category = __webpack_require__(2699);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/history/commits/changes.js + 1 modules
var changes = __webpack_require__(5691);
// EXTERNAL MODULE: ./.build/js/history/commits/origins.js
var origins = __webpack_require__(6962);
// EXTERNAL MODULE: ./.build/js/history/commits/entries.js + 1 modules
var entries = __webpack_require__(6025);
// EXTERNAL MODULE: ./.build/js/history/commits/message.js
var message = __webpack_require__(5166);
// EXTERNAL MODULE: ./.build/js/history/commits/reverts.js
var reverts = __webpack_require__(8402);
;// CONCATENATED MODULE: ./.build/js/history/commits/releasable.js



function conventionalIn(change) {
    if (change.type !== undefined || !change.parts)
        return [change];
    return (0,reverts/* withoutReverted */.a)(change.parts)
        .flatMap(conventionalIn)
        .map((part) => ({ ...part, pull: change.pull ?? part.pull }));
}
function releasableChanges(changes, bringsEntry) {
    const unitOf = (change) => (change.within ?? change).pull ?? change.within ?? change;
    const described = new Set(changes.filter(({ commits }) => commits.some(bringsEntry)).map(unitOf));
    const undescribed = (0,reverts/* withoutReverted */.a)(changes).filter((change) => !described.has(unitOf(change)));
    const numbered = undescribed.map((change) => ({ ...change, pull: change.pull ?? change.within?.pull }));
    return (0,entries/* withoutRepeats */.j)(numbered.flatMap(conventionalIn).filter(message/* isReleasable */.bq));
}

// EXTERNAL MODULE: ./.build/js/history/commits/render.js
var render = __webpack_require__(1885);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
;// CONCATENATED MODULE: ./.build/js/cut/from-commits.js









const USUAL_CATEGORIES = (0,categories.categoriesNamed)(categories.DEFAULT_NAMES);
const undescribedIn = (0,remember.remembered)(({ changes, edits, places }) => {
    const withText = new Set(edits.filter(origins/* addsText */.OZ).map(({ commit }) => commit));
    const isFragment = (path) => places.some(({ scheme }) => scheme && (0,read.identify)(scheme, path));
    const bringsEntry = ({ id, files }) => withText.has(id) || files.some(({ path, status }) => status === 'A' && isFragment(path));
    return releasableChanges(changes, bringsEntry);
});
function touches({ places }, base, change) {
    const inner = places.filter((place) => place.base !== base && (0,files_paths.partsBelow)(base, place.base));
    const isOwn = (path) => (0,files_paths.partsBelow)(base, path) !== undefined && !inner.some((place) => (0,files_paths.partsBelow)(place.base, path));
    const paths = (0,changes/* pathsOf */.w)(change);
    return paths.length === 0 ? base === '' : paths.some(isOwn);
}
function categoryFor({ scheme }, change) {
    const category = (0,message_category/* categoryForMessage */.$)(scheme?.categories ?? [], change) ?? (0,message_category/* categoryForMessage */.$)(USUAL_CATEGORIES, change);
    return category && change.kind === 'other' ? { ...category, bump: 'patch' } : category;
}
function entriesFromCommits(place, history) {
    return undescribedIn(history).flatMap((origin) => {
        const category = touches(history, place.base, origin) ? categoryFor(place, origin) : undefined;
        const file = `commit ${origin.commit.id.slice(0, 7)}`;
        return category ? { origin, entry: { file, line: 1, category, text: (0,render/* entryText */.u0)(origin) } } : [];
    });
}


/***/ }),

/***/ 7726:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withHistory: function() { return /* binding */ withHistory; }
});

// EXTERNAL MODULE: ./.build/js/changelog/markups/markdown.js
var markdown = __webpack_require__(6543);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/history/commits/origins.js
var commits_origins = __webpack_require__(6962);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/git/ancestors.js
var ancestors = __webpack_require__(6682);
// EXTERNAL MODULE: ./.build/js/git/log.js
var git_log = __webpack_require__(698);
;// CONCATENATED MODULE: ./.build/js/git/line-edits.js

const PATCH = ['--patch', '--unified=0', '--text', '--no-ext-diff', '--no-textconv', '--no-renames', '--root'];
function hunksIn(patch) {
    return patch
        .split(/^@@ .*\n/m)
        .slice(1)
        .map((hunk) => {
        const lines = hunk.split('\n');
        const marked = (mark) => lines.flatMap((line) => (line[0] === mark ? line.slice(1).trimEnd().split('\r') : []));
        return { removed: marked('-'), added: marked('+') };
    });
}
async function readLineEdits(root, range, paths) {
    if (paths.length === 0)
        return [];
    const flags = [...PATCH, '--no-prefix', '--full-history', '--no-follow', '--reverse', '--format=%x00%H'];
    return (await (0,git_log/* logOf */.G)(root, range, flags, paths))
        .split('\0')
        .slice(1)
        .flatMap((text) => {
        const [commit = '', ...patches] = text.split(/\n+diff --git /);
        return patches.flatMap((patch) => {
            const path = paths.find((name) => patch.startsWith(`${name} ${name}\n`));
            return path ? { commit, path, hunks: hunksIn(patch) } : [];
        });
    });
}

// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var versions_tags = __webpack_require__(908);
// EXTERNAL MODULE: ./.build/js/repository/packages/names.js
var names = __webpack_require__(6752);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/tags/line.js
var tags_line = __webpack_require__(7776);
// EXTERNAL MODULE: ./.build/js/repository/commits/commit-notes.js
var commit_notes = __webpack_require__(1664);
// EXTERNAL MODULE: ./.build/js/repository/commits/tagged-commit.js
var tagged_commit = __webpack_require__(5343);
;// CONCATENATED MODULE: ./.build/js/repository/commits/since-release.js














const MOST_WITHOUT_TAG = 20_000;
const MOST_LATE_COMMITS = 200;
const headOf = (0,remember.remembered)(({ root }) => (0,run.commitOf)(root, 'HEAD'));
const plannedFrom = (0,remember.remembered)(async ({ root }, release) => {
    const log = await (0,git_log/* logOf */.G)(root, { tips: [release], most: MOST_LATE_COMMITS }, ['-z', '--format=%H %T %P%n%B']);
    const commits = log.split('\0').map((text) => {
        const [id, tree, , merged] = (text.split('\n', 1)[0] ?? '').split(' ');
        return { id, tree, merged, builtOn: /^Tidings-Built-On: (\w+)\r?$/m.exec(text)?.[1] };
    });
    const builtOn = commits[0]?.builtOn ?? commits.find(({ id }) => id === commits[0]?.merged)?.builtOn;
    return (builtOn && commits.find(({ tree }) => tree?.startsWith(builtOn))?.id) || release;
});
async function requireWholeHistory({ repository, root }, head) {
    if (!(await (0,tags_all.isShallowClone)(repository)))
        return;
    await (0,tags_line.fetchAncestors)(repository, head, MOST_WITHOUT_TAG);
    if ((await (0,ancestors.readAncestors)(root, head, MOST_WITHOUT_TAG)).ends.length > 0)
        throw (0,commit_notes/* tooShallow */.Z7)('the commits to release');
}
async function fetchOtherLine(pkg, { commit }) {
    if (!(await (0,tagged_commit/* fetchedCommit */.vm)(pkg.repository, commit)))
        return false;
    if (await (0,tags_all.isShallowClone)(pkg.repository))
        await (0,tags_line.releasesOnLine)(pkg, commit, (tags) => tags.find((tag) => tag.commit !== commit));
    return true;
}
async function commitThatAdded(pkg, range, outline, section) {
    const { file = '', lines } = outline;
    const withoutDate = (line = '') => line.replace(/\d{4}-\d\d-\d\d/, '').trim();
    const isHeading = (line) => withoutDate(line) === withoutDate(lines[section.heading.line]);
    const edits = await readLineEdits(pkg.root, range, [file]);
    const added = edits.find(({ hunks }) => hunks.some((hunk) => hunk.added.some(isHeading)));
    if (added)
        return [await plannedFrom(pkg.repository, added.commit)];
    const committed = await (0,run.tryGit)(pkg.root, ['cat-file', 'blob', `HEAD:${file}`]);
    return committed?.split(/[\r\n]/).some(isHeading) ? [] : range.tips;
}
function sectionsAbove(outline, last) {
    return (0,changelog_outline.releasedSections)(outline)
        .filter(({ label }) => !last || (0,compare.compareVersions)(label.version, last.version) > 0)
        .sort((a, b) => (0,compare.compareVersions)(b.label.version, a.label.version));
}
async function sinceLastRelease(pkg, changelog) {
    const head = await headOf(pkg.repository);
    if (!head)
        return undefined;
    const [tags, line] = await Promise.all([(0,tags_all.tagsOf)(pkg), (0,tags_line.releasesOnLine)(pkg)]);
    const [last] = line.tags;
    if (!last)
        await requireWholeHistory(pkg, head);
    else if (!line.isComplete)
        throw (0,commit_notes/* tooShallow */.Z7)(`the commits since ${last.name}`);
    const excluded = last ? [await plannedFrom(pkg.repository, last.commit)] : [];
    const tagOf = (0,versions_tags.tagsByVersion)(tags);
    const newer = sectionsAbove(changelog, last);
    const [elsewhere] = newer.flatMap(({ label }) => tags.filter((tag) => tag === tagOf(label.version)));
    if (elsewhere && (await fetchOtherLine(pkg, elsewhere)))
        excluded.push(elsewhere.commit);
    const untagged = newer.find(({ label }) => !tagOf(label.version));
    if (untagged)
        excluded.push(...(await commitThatAdded(pkg, { tips: [head], excluded }, changelog, untagged)));
    (0,debug.debug)('history', `The unreleased commits of ${(0,names.placeOf)(pkg)} follow ${excluded.join(' and ') || 'nothing'}.`);
    return { tips: [head], excluded };
}

// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
;// CONCATENATED MODULE: ./.build/js/github/commit-pulls.js
async function pullOfCommit({ octokit, repo, isGitea }, sha) {
    const route = `GET /repos/{owner}/{repo}/commits/{sha}/${isGitea ? 'pull' : 'pulls'}`;
    const { data } = await octokit.request(route, {
        ...repo,
        sha,
        request: { retries: 0 },
    });
    const [pull] = [data]
        .flat()
        .filter(({ merged_at }) => merged_at)
        .sort((a, b) => a.number - b.number);
    return pull && { number: pull.number, login: pull.user?.login };
}

// EXTERNAL MODULE: ./.build/js/github/failures.js
var failures = __webpack_require__(8512);
// EXTERNAL MODULE: ./.build/js/notes/markups/literal.js
var literal = __webpack_require__(3128);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/cut/credit.js










const MOST_REQUESTS = 50;
const NOREPLY = /^(?:\d+\+)?([a-z\d-]+(?:\[bot\])?)@users\.noreply\./i;
const lookUps = (0,remember.remembered)((_repository) => ({
    answers: new Map(),
    hasFailed: false,
}));
const credit_connection = (0,remember.remembered)((pkg) => (0,connection.connectTo)(pkg, pkg.options));
async function askGitHub(pkg, commit) {
    const state = lookUps(pkg.repository);
    const { answers } = state;
    if (!pkg.options.token || state.hasFailed || answers.has(commit) || answers.size >= MOST_REQUESTS)
        return answers.get(commit);
    answers.set(commit, undefined);
    try {
        answers.set(commit, await pullOfCommit(await credit_connection(pkg), commit));
    }
    catch (error) {
        if ((0,failures.hasStatus)(error, 404, 422))
            (0,debug.debug)('history', `No pull request is known for ${commit}.`);
        else if (!state.hasFailed)
            pkg.report.warn(`Credit comes from git alone, as GitHub did not answer. ${(0,errors.messageOf)(error)}`);
        state.hasFailed ||= !(0,failures.hasStatus)(error, 404, 422);
    }
    return answers.get(commit);
}
function mentions(text, pull) {
    return new RegExp(`(?:#|/pull/|/issues/|:(?:pr|issue):\`)${pull}(?!\\d)`).test(text);
}
async function pullCredit(pkg, markup, pull) {
    const url = (await (0,address.addressOf)(pkg))?.url;
    return `(${url ? markup.link(`#${pull}`, `${url}/pull/${pull}`) : `#${pull}`})`;
}
function authorCredit(text, { author }, login) {
    const name = login ? `@${login}` : (0,words.withoutControls)(author).trim();
    const isNamed = new RegExp(`(?<![\\p{L}\\d])${(0,words.escapeRegExp)(name)}(?![\\p{L}\\d-])`, 'iu').test(text);
    if (name === '' || name.endsWith('[bot]') || isNamed)
        return undefined;
    return `by ${login ? name : (0,literal/* literalText */.b)(name)}`;
}
async function credited(pkg, markup, text, origin) {
    const { credit = [] } = pkg.settings;
    const [wantsPull, wantsAuthor] = [credit.includes('pull-request'), credit.includes('author')];
    const known = NOREPLY.exec(origin.commit.email)?.[1];
    const isLacking = (wantsPull && !origin.pull) || (wantsAuthor && !known);
    const remote = isLacking ? await askGitHub(pkg, origin.commit.id) : undefined;
    const pull = origin.pull ?? remote?.number;
    const words = [
        wantsPull && pull && !mentions(text, pull) && (await pullCredit(pkg, markup, pull)),
        wantsAuthor && authorCredit(text, origin.commit, known ?? remote?.login),
    ].filter(Boolean);
    return words.length > 0 ? (0,entries.withSuffix)(text, words.join(' ')) : text;
}

// EXTERNAL MODULE: ./.build/js/cut/from-commits.js + 1 modules
var from_commits = __webpack_require__(3295);
// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/history/commits/changes.js + 1 modules
var changes = __webpack_require__(5691);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
;// CONCATENATED MODULE: ./.build/js/cut/history.js









const placesBelow = (0,remember.remembered)(async (top) => {
    const places = [];
    for (const pkg of await (0,list.packagesOf)(top)) {
        if (pkg !== top && !(await (0,roles.isReleased)(pkg)))
            continue;
        const scheme = await (0,data.unlessUserError)((0,layout.schemeOf)(pkg));
        const changelog = await (0,data.unlessUserError)((0,changelog_file.findChangelogFile)(pkg, scheme?.changelog));
        places.push({ base: pkg.base, scheme, changelog: changelog?.path });
    }
    return places;
});
const readHistory = (0,remember.remembered)(async (top, tip, ...excluded) => {
    const range = { tips: [tip], excluded };
    const places = await placesBelow(top);
    const changelogs = [...new Set(places.flatMap(({ changelog }) => changelog ?? []))];
    const [commits, edits] = await Promise.all([
        (0,git_log/* readCommits */.F)(top.root, range),
        readLineEdits(top.root, range, changelogs),
    ]);
    return { commits, changes: (0,changes/* changesIn */.N)(commits), edits, places };
});
function historyOf(pkg, { tips: [tip = ''], excluded = [] }) {
    return readHistory(pkg.parent ?? pkg, tip, ...excluded);
}

;// CONCATENATED MODULE: ./.build/js/cut/with-history.js











async function commitEntries({ pkg, scheme }, history) {
    const isLinked = pkg.settings.credit?.includes('pull-request');
    const entries = [];
    for (const { entry, origin } of (0,from_commits/* entriesFromCommits */.h)({ base: pkg.base, scheme }, history)) {
        const { pull, commits, commit } = origin;
        const numbered = pull && !isLinked ? `${entry.text} (#${pull})` : entry.text;
        const text = await credited(pkg, markdown.markdown, numbered, { commit: commits[0] ?? commit, pull });
        entries.push({ ...entry, text });
    }
    return entries;
}
function originsIn({ changes }) {
    return new Map(changes.flatMap(({ commits, pull, within }) => commits.map((commit) => [commit.id, { commit, pull: within?.pull ?? pull }])));
}
async function creditedPart(part, credit) {
    const lines = [];
    for (const item of (0,parts.itemsOf)(part.lines)) {
        const [first = ''] = item;
        const end = item.findIndex((line, index) => index > 0 && /^\s*(?:$|[-*+#] |\d+[.)] |```|~~~|#)/.test(line));
        const paragraph = item.slice(0, end < 0 ? undefined : end);
        const text = (0,entries.hasBullet)(first) ? await credit(paragraph.join('\n'), first.trimEnd()) : paragraph.join('\n');
        lines.push(...text.split('\n'), ...item.slice(paragraph.length));
    }
    return { ...part, lines };
}
async function withCredit(pending, history) {
    const { pkg, changelog } = pending;
    const origins = originsIn(history);
    const credit = async (text, commit) => {
        const origin = origins.get(commit);
        return origin ? credited(pkg, changelog.outline.markup, text, origin) : text;
    };
    const files = (0,commits_origins/* fileOrigins */.o4)(history.commits);
    const lines = (0,commits_origins/* lineOrigins */.cS)(history.edits.filter(({ path }) => path === changelog.path));
    const [entries, unreleased] = [[], []];
    for (const entry of pending.entries)
        entries.push({ ...entry, text: await credit(entry.text, files.get(entry.file)) });
    for (const part of pending.unreleased)
        unreleased.push(await creditedPart(part, (text, line) => credit(text, lines.get(line))));
    return { ...pending, entries, unreleased };
}
async function readableHistory({ pkg, changelog }) {
    try {
        (0,run.requireGit)(pkg);
        const range = await sinceLastRelease(pkg, changelog.outline);
        return range && (await historyOf(pkg, range));
    }
    catch (error) {
        if (pkg.settings['from-commits'] || !(error instanceof errors.TidingsError))
            throw error;
        pkg.report.warn(`The entries get no credit. ${error.message}`);
        return undefined;
    }
}
async function withHistory(pending) {
    const { pkg, scheme, entries, unreleased } = pending;
    const { 'from-commits': fromCommits, credit = [], 'cut-with': cutWith } = pkg.settings;
    const wantsCredit = credit.length > 0 && entries.length + unreleased.length > 0;
    const isCutByTidings = !cutWith && (scheme?.cutting.by ?? 'tidings') === 'tidings';
    if (scheme && scheme.cutting.by !== 'tidings' && (fromCommits || wantsCredit))
        pkg.report.warn(`"from-commits" and "credit" have no effect with ${scheme.layout}, whose releases Tidings does not write.`, { file: pkg.settingsFile });
    const history = isCutByTidings && (fromCommits || wantsCredit) ? await readableHistory(pending) : undefined;
    if (!history)
        return { ...pending, commits: [] };
    const commits = fromCommits && (await (0,roles.isReleased)(pkg)) ? await commitEntries(pending, history) : [];
    return { ...(wantsCredit ? await withCredit(pending, history) : pending), commits };
}


/***/ }),

/***/ 3932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locateYaml: function() { return /* binding */ locateYaml; },
/* harmony export */   parseYaml: function() { return /* binding */ parseYaml; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3936);
/* harmony import */ var _located_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8485);




const DEEPEST = 200;
function parseYaml(text, file, linesAbove = 0) {
    if (new RegExp(`(?:[[{]\\s*|[-?] +){${DEEPEST}}`).test(text)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The YAML is nested too deeply. Write plain lists of text.', { file, line: linesAbove + 1 });
    }
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.LineCounter();
    const spaced = text.replace(/^[ \t\u00a0]*(?:-\u00a0)?/gm, (margin) => margin.replace(/\t/g, '  ').replace(/\u00a0/g, ' '));
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(spaced, { lineCounter, prettyErrors: false, uniqueKeys: false });
    const lineAtOffset = (offset = 0) => lineCounter.linePos(offset).line + linesAbove;
    const lineOf = (node) => lineAtOffset((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(node) ? node.range?.[0] : 0);
    const [error] = document.errors;
    if (error) {
        const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Put text with special characters in quotes.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: lineAtOffset(error.pos[0]) });
    }
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__.visit)(document, {
        Alias(_key, node) {
            const reason = 'YAML aliases are not allowed here. Write the text out, in quotes if it starts with "*".';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: lineOf(node) });
        },
    });
    return { document, lineOf };
}
function spanOfScalar({ type, range }, text, file) {
    const [start = 0, end = 0] = range ?? [];
    const quote = type?.startsWith('QUOTE') ? 1 : 0;
    const span = { file, offset: start + quote, value: text.slice(start + quote, end - quote) };
    return type?.startsWith('BLOCK') ? (0,_located_js__WEBPACK_IMPORTED_MODULE_2__.spansMatching)(span, /^.*\n\s*(?<span>\S(?:.*\S)?)\s*$/)[0] : span;
}
function locateYaml(text, file) {
    const anchors = new Map();
    const read = (node, key) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node))
            return { children: [], ...anchors.get(node.source), key };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node))
            return { key, children: node.items.map((item, index) => locate(item, String(index))) };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(node))
            return { key, children: node.items.map((pair) => locate(pair.value, String(pair.key))) };
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node)
            ? { key, text: String(node.value), span: spanOfScalar(node, text, file), children: [] }
            : { key, children: [] };
    };
    const locate = (node, key) => {
        const located = read(node, key);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node) && node.anchor)
            anchors.set(node.anchor, key === 'version' ? { ...located, span: undefined } : located);
        return located;
    };
    const children = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseAllDocuments)(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false }).flatMap(({ errors: [error], contents }) => {
        if (!error)
            return locate(contents, '').children;
        const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Correct the line.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(reason, { file, line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__.lineAt)(text, error.pos[0]) });
    });
    return { key: '', children };
}


/***/ }),

/***/ 5743:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: function() { return /* binding */ parseBumps; },
/* harmony export */   Ji: function() { return /* binding */ requireBumps; },
/* harmony export */   ct: function() { return /* binding */ componentsOf; },
/* harmony export */   rN: function() { return /* binding */ draftBumps; }
/* harmony export */ });
/* unused harmony export BUMP_SHAPE */
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3971);
/* harmony import */ var _files_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3932);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2925);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);






const BUMP_SHAPE = 'Start the file with a line such as "my-package": patch between two "---" lines.';
function parseBumps(text, file, packages, categories, asListed = String) {
    const lines = text.split('\n');
    const start = lines.findIndex((line) => !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.isBlank)(line));
    const end = lines.findIndex((line, index) => index > start && line.trim() === '---');
    if (lines[start]?.trim() !== '---' || end < 0)
        return [{ error: `The front matter is missing. ${BUMP_SHAPE}` }];
    const { document, lineOf } = (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_2__.parseYaml)(lines.slice(start + 1, end).join('\n'), file, start + 1);
    if (document.contents === null)
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(document.contents))
        return [{ line: start + 2, error: `The front matter names no package. ${BUMP_SHAPE}` }];
    return document.contents.items.map(({ key, value }) => {
        const [component, category, line] = [String(key), asListed(String(value)), lineOf(key)];
        const unknown = packages.length > 0 ? (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.unlessExact)('package', component, packages) : undefined;
        const error = unknown ?? (0,_categories_js__WEBPACK_IMPORTED_MODULE_3__.unlessExact)('category', category, categories);
        return { line, error, category, component, text: lines.slice(end + 1).join('\n') };
    });
}
function requireBumps(items) {
    return items.length > 0 ? items : [{ error: `The front matter names no package. ${BUMP_SHAPE}` }];
}
function componentsOf({ component = '', otherComponents = [] }) {
    return [component, ...otherComponents];
}
function draftBumps(folder, draft, spelt = JSON.stringify) {
    const bumps = componentsOf(draft).map((name) => `${spelt(name)}: ${draft.category.name}\n`);
    return { path: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__.joinPath)(folder, `${draft.name}.md`), text: `---\n${bumps.join('')}---\n\n${(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.withReference)(draft)}\n` };
}


/***/ }),

/***/ 9484:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: function() { return /* binding */ requireReadable; },
/* harmony export */   X2: function() { return /* binding */ sampleFragment; },
/* harmony export */   XS: function() { return /* binding */ requirePlainName; },
/* harmony export */   am: function() { return /* binding */ underFreeName; },
/* harmony export */   tF: function() { return /* binding */ changedComponents; },
/* harmony export */   wi: function() { return /* binding */ sampleFor; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7084);
/* harmony import */ var _files_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4919);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3971);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5350);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1970);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4769);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1525);










const MOST_SAMPLE_PACKAGES = 20;
const MAIN_BRANCH = /^(?:main|master|trunk|develop(?:ment)?|dev|next)$/;
const NOT_ON_WINDOWS = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d) *(?:[./]|$)|[. ](?:\/|$)|[<>:"|?*\\]/i;
function requirePlainName(name, what) {
    if (/^[\p{L}\p{N}_+][\p{L}\p{N}_+. -]{0,99}$/u.test(name) && !name.includes('..'))
        return name;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`"${name}" cannot be ${what}. Use letters, digits and "-", and start with a letter or digit.`);
}
async function underFreeName(site, request, write) {
    const { root, hasGit } = site;
    const { id, number, text } = request;
    const checkedOut = hasGit ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__.currentBranch)(root) : undefined;
    const branch = (checkedOut && !MAIN_BRANCH.test(checkedOut) && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(checkedOut)) || undefined;
    const words = branch ?? ((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__.slug)(text) || 'change');
    const stem = id?.replace(/\.(?:md|json|ya?ml)$/, '') ??
        (number && !words.startsWith(`${number}-`) ? `${number}-${words}` : words);
    for (let attempt = 0;; attempt++) {
        const name = id !== undefined && attempt === 0 ? stem : `${stem}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(3).toString('hex')}`;
        const file = await write({ name, named: id !== undefined, attempt, branch });
        if (NOT_ON_WINDOWS.test(file.path)) {
            if (attempt === 0 && id === undefined)
                continue;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('Windows cannot check out a file of this name. Choose another.', { file: file.path });
        }
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.realLocation)(root, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.confinedPath)(root, '', file.path)), { throwIfNoEntry: false }))
            return file;
    }
}
function requireReadable({ report }, scheme, { path, text, unfinished }) {
    const named = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, path);
    if (!named)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError('The layout would ignore a file of this name. Choose another id.', { file: path });
    const found = (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.noFragments)();
    (0,_read_js__WEBPACK_IMPORTED_MODULE_8__.readFragment)(scheme, path, named, () => Buffer.from(text), found);
    for (const { severity, message } of found.problems) {
        if (severity === 'error')
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.TidingsError(`The fragment was not written. ${message}`);
        report.warn(message, { file: path });
    }
    if (unfinished)
        report.warn(unfinished, { file: path });
}
function changedComponents({ components }, files) {
    const innermostFirst = [...(components?.folders ?? [])].sort(([, a], [, b]) => b.length - a.length);
    const changed = new Set(files.map((file) => innermostFirst.find(([, folder]) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__.partsBelow)(folder, file))?.[0]));
    return components?.choices.filter((name) => changed.has(name)) ?? [];
}
function sampleComponents(scheme, changed) {
    const { components } = scheme;
    if (!components?.required)
        return [];
    const touched = changedComponents(scheme, changed).slice(0, components.several ? MOST_SAMPLE_PACKAGES : 1);
    return touched.length > 0 ? touched : [components.choices[0] ?? 'my-package'];
}
function isAllowed({ parse }, { path, text }) {
    return !(0,_files_data_js__WEBPACK_IMPORTED_MODULE_3__.quietly)(() => parse?.(text, path))?.some(({ error }) => error);
}
async function sampleFor(scheme, name, occasion) {
    const { text = _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER, author = 'Your Name', pullRequest = 123, repositoryUrl, changed = [] } = occasion;
    const [component, ...otherComponents] = sampleComponents(scheme, changed);
    const sampleOf = async (category) => {
        const fields = (scheme.fields?.(category) ?? []).filter(({ required }) => required);
        const draft = {
            ...{ category, text, name, named: false, attempt: 0, author, component, otherComponents, repositoryUrl },
            time: `${new Date().getFullYear()}-01-01T12:00:00Z`,
            reference: scheme.reference ? { kind: 'pull_request', number: String(pullRequest) } : undefined,
            fields: Object.fromEntries(fields.map(({ name, example }) => [name, example])),
            translations: Object.fromEntries((scheme.languages ?? []).slice(1).map((code) => [code, _change_js__WEBPACK_IMPORTED_MODULE_9__.PLACEHOLDER])),
        };
        return { ...(await scheme.draft(draft)), draft };
    };
    for (const category of [occasion.category ?? [], (0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)].flat()) {
        const sample = await sampleOf(category);
        if (!(0,_read_js__WEBPACK_IMPORTED_MODULE_8__.identify)(scheme, sample.path)?.unchecked && isAllowed(scheme, sample))
            return sample;
    }
    return sampleOf((0,_categories_js__WEBPACK_IMPORTED_MODULE_7__.mildestFirst)(scheme.categories)[0] ?? { name: 'fixed', title: 'Fixed', bump: 'patch' });
}
function sampleFragment(scheme, name, text, author) {
    return sampleFor(scheme, name, { text, author });
}


/***/ }),

/***/ 2699:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ categoryForMessage; }
/* harmony export */ });
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2462);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2925);


function wantedFor({ kind, type }) {
    if (kind === 'breaking')
        return ['breaking', 'major'];
    if (kind === 'added')
        return ['added', 'feature', 'minor'];
    if (kind === 'fixed')
        return ['fixed', 'patch'];
    return type === 'perf' ? ['performance', 'perf', 'changed', 'patch'] : [];
}
function categoryForMessage(categories, message) {
    const ofKind = (kind) => categories.find(({ name, title }) => ((0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__.changeKind)(name) ?? (0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_1__.changeKind)(title)) === kind);
    return wantedFor(message).flatMap((name) => (0,_categories_js__WEBPACK_IMPORTED_MODULE_0__.findCategory)(categories, name) ?? ofKind(name) ?? [])[0];
}


/***/ }),

/***/ 5373:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lN: function() { return /* binding */ findBase; },
/* harmony export */   sR: function() { return /* binding */ changesSince; },
/* harmony export */   wu: function() { return /* binding */ mergeBase; },
/* harmony export */   xv: function() { return /* binding */ contentAt; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _files_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3368);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _trial_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4725);





const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const STATUSES = { A: 'added', D: 'removed', R: 'renamed' };
async function firstCommit(root, names) {
    for (const name of names) {
        const commit = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.commitOf)(root, name);
        if (commit)
            return [name, commit];
    }
    return undefined;
}
async function findBase(root, base, preferred = []) {
    const [name, commit] = (await firstCommit(root, base ? [base, `origin/${base}`] : [...preferred, ...DEFAULT_BRANCHES])) ?? [];
    const deepen = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.isShallow)(root))
        ? ' This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".'
        : '';
    if (!commit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`${base ? `"${base}" is not a branch or commit here. Fetch it, or correct --base.` : 'No default branch was found. Name it with --base.'}${deepen}`);
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.tryGit)(root, ['merge-base', commit, 'HEAD']);
    if (fork)
        return { tip: commit, fork };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`HEAD and "${name}" have no merge base.${deepen || ' Name the right branch with --base.'}`);
}
async function mergeBase(root, base, preferred = []) {
    return (await findBase(root, base, preferred)).fork;
}
function contentAt(root, commit, path) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(root, ['cat-file', 'blob', `${commit}:${path}`]).catch((error) => {
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
            return undefined;
        throw error;
    });
}
async function changesSince(root, fork, tip = fork) {
    const [diff, untracked] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['diff', '--name-status', '-z', '-M', '--no-color', fork, '--']),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.git)(root, ['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    const files = [
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_2__.eventsIn)(diff).map(({ status, path, from }) => ({ path, from, status: STATUSES[status] ?? 'modified' })),
        ...untracked
            .split('\0')
            .filter(Boolean)
            .map((path) => ({ path, status: 'added' })),
    ];
    return {
        files,
        complete: true,
        after: async (path) => (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path),
        before: (path) => contentAt(root, fork, path),
        merged: async ({ path, from = path }) => {
            const [atFork, atBase] = await Promise.all([contentAt(root, fork, from), contentAt(root, tip, from)]);
            return (0,_trial_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .trialMerge */ .v)(path, { atFork, atBase, atHead: (0,_files_plan_js__WEBPACK_IMPORTED_MODULE_1__.contentOf)(root, path) });
        },
        messages: () => (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitList)(root, ['log', '-z', '--no-merges', '--no-show-signature', '--format=%B', `${fork}..HEAD`]),
    };
}


/***/ }),

/***/ 4725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ trialMerge; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3936);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7046);






function mergeTexts(...texts) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_4__.withScratchFolder)(async (folder) => {
        for (const [index, text] of texts.entries())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${index}`), text);
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(folder, ['merge-file', '--stdout', '0', '1', '2']).then(String, (error) => {
            if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__.GitError)
                return undefined;
            throw error;
        });
    });
}
async function trialMerge(path, { atFork, atBase, atHead }) {
    const textOf = (content) => content ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__.withUnixLineEnds)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__.decode)(content, path).text) : '';
    const [fork, base, head] = [textOf(atFork), textOf(atBase), textOf(atHead)];
    const merged = base === fork || base === '' ? undefined : await mergeTexts(base, fork, head);
    if (merged === undefined || merged === base)
        return { before: fork, after: head };
    return { before: base, after: merged, isBehind: true };
}


/***/ }),

/***/ 5191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ inPages; },
/* harmony export */   readList: function() { return /* binding */ readList; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4284);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1848);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8512);




const pageSizes = (0,_remember_js__WEBPACK_IMPORTED_MODULE_3__.remembered)((_github, _path) => [100, 30, 10]);
async function readPage(github, path, page) {
    const [size = 0, smaller] = pageSizes(github, path);
    const ask = (retries) => github.octokit.request(`GET /repos/{owner}/{repo}/${path}`, {
        ...github.repo,
        [github.isGitea ? 'limit' : 'per_page']: size,
        page,
        request: { retries },
    });
    const { data: items, headers } = await ask(smaller ? 0 : _client_js__WEBPACK_IMPORTED_MODULE_1__.RETRIES).catch((error) => {
        if (!smaller || !(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.isTransient)(error) || (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.isTooSlow)(error))
            throw error;
        return ask(_client_js__WEBPACK_IMPORTED_MODULE_1__.RETRIES);
    });
    if (!Array.isArray(items))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`${github.apiUrl} gave no list of ${path}. Check the API's address, and any proxy before it.`);
    const links = String(headers.link ?? '');
    const last = /[?&]page=(\d+)[^>]*>;\s*rel="last"/.exec(links)?.[1];
    const total = Number(headers['x-total-count'] ?? 0);
    const hasNext = links ? links.includes('rel="next"') : items.length > 0 && page * items.length < total;
    return { items, hasNext, last: last ? Number(last) : undefined };
}
async function inPages(github, path, read) {
    const sizes = pageSizes(github, path);
    try {
        return await read((number) => readPage(github, path, number).catch((error) => {
            if (number > 1 && (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.hasStatus)(error, 422))
                return undefined;
            throw error;
        }));
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.isTooSlow)(error) || sizes.length === 1)
            throw error;
        sizes.shift();
        return inPages(github, path, read);
    }
}
function readList(github, path, mostPages = Infinity) {
    return inPages(github, path, async (read) => {
        const items = [];
        for (let number = 1; number <= mostPages; number++) {
            const page = await read(number);
            if (!page)
                break;
            items.push(...page.items);
            if (!page.hasNext)
                return { items, complete: true };
        }
        return { items, complete: false };
    });
}


/***/ }),

/***/ 7061:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: function() { return /* binding */ findRef; },
/* harmony export */   S: function() { return /* binding */ tagsStartingWith; },
/* harmony export */   bg: function() { return /* binding */ isInHistoryOf; },
/* harmony export */   cB: function() { return /* binding */ listTags; },
/* harmony export */   du: function() { return /* binding */ commitAt; },
/* harmony export */   jr: function() { return /* binding */ listBranches; }
/* harmony export */ });
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4284);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1848);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8512);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5191);




async function refsStartingWith({ octokit, repo, isGitea }, start) {
    const route = `GET /repos/{owner}/{repo}/git/${isGitea ? 'refs' : 'matching-refs'}/{ref}`;
    try {
        return await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__.allPages)(octokit.paginate.iterator(route, { ...repo, ref: start }));
    }
    catch (error) {
        if ((0,_failures_js__WEBPACK_IMPORTED_MODULE_1__.hasStatus)(error, 404))
            return undefined;
        throw error;
    }
}
async function findRef(github, name) {
    const exact = await (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__.orMissing)(github.octokit.rest.git.getRef({ ...github.repo, ref: name }));
    if (exact || !github.isGitea)
        return exact;
    return (await refsStartingWith(github, name))?.find(({ ref }) => ref === `refs/${name}`);
}
async function commitAt({ octokit, repo }, { object }) {
    let at = object;
    while (at?.type === 'tag')
        at = (await (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__.orMissing)(octokit.rest.git.getTag({ ...repo, tag_sha: at.sha })))?.object;
    return at?.sha;
}
function tagNames(refs) {
    return refs.map(({ ref }) => ref.slice('refs/tags/'.length));
}
async function listTags(github) {
    const { items, complete } = await (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__.readList)(github, 'tags');
    const refs = complete ? undefined : await refsStartingWith(github, 'tags/');
    if (!complete && !refs)
        github.report.warn(`The server lists only ${items.length} tags. The others are left out.`);
    return refs ? tagNames(refs) : items.map(({ name }) => name);
}
const tagsStartingWith = (0,_remember_js__WEBPACK_IMPORTED_MODULE_3__.remembered)(async (github, start) => {
    const refs = await refsStartingWith(github, `tags/${start}`);
    const names = refs
        ? tagNames(refs)
        : (await (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__.readList)(github, 'tags', 3)).items.map(({ name }) => name);
    return names.filter((name) => name.startsWith(start));
});
async function listBranches(github) {
    return (await (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__.readList)(github, 'branches')).items.map(({ name }) => name);
}
async function isInHistoryOf({ octokit, repo }, tip, commit) {
    const comparison = await (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__.orMissing)(octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${tip}...${commit}`, per_page: 1 }));
    return (comparison &&
        (comparison.status ? ['behind', 'identical'].includes(comparison.status) : comparison.total_commits === 0));
}


/***/ }),

/***/ 6962:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OZ: function() { return /* binding */ addsText; },
/* harmony export */   cS: function() { return /* binding */ lineOrigins; },
/* harmony export */   o4: function() { return /* binding */ fileOrigins; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


function fileOrigins(commits) {
    const origins = new Map();
    for (const { id, files } of commits.toReversed()) {
        const removed = files.flatMap(({ path, status }) => (status === 'D' ? path : []));
        const byName = new Map(removed.map((path) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path), origins.get(path) ?? '']));
        for (const { path, status } of files)
            if (status === 'A')
                origins.set(path, byName.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) ?? id);
    }
    return origins;
}
const MOST_REWORDED = 50;
function lineOrigins(edits) {
    const origins = new Map();
    for (const { commit, hunks } of edits) {
        const moved = new Set(hunks.flatMap(({ removed }) => removed));
        for (const { removed, added } of hunks) {
            const replaced = removed.length > MOST_REWORDED ? [] : removed;
            for (const line of added) {
                const before = moved.has(line) ? line : replaced.find((old) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.areSimilar)(old, line));
                origins.set(line, before === undefined ? commit : (origins.get(before) ?? ''));
            }
        }
    }
    return origins;
}
function addsText(edit) {
    return [...lineOrigins([edit])].some(([line, commit]) => commit !== '' && /^(?![#=]|\[.*\]: ).*\p{L}/u.test(line));
}


/***/ }),

/***/ 2212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: function() { return /* binding */ changelogGeneratorOf; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8667);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4284);



const CHANGELOG_PLUGIN = /@semantic-release\/changelog/;
const SEMANTIC_RELEASE_CONFIGS = [
    ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((ending) => `.releaserc${ending}`),
    ...['js', 'cjs', 'mjs', 'ts'].map((ending) => `release.config.${ending}`),
    'package.json',
];
const GENERATORS = [
    {
        name: 'release-please',
        configs: [
            ['release-please-config.json'],
            ['.release-please-config.json'],
            ['.github/release-please-config.json'],
            ['.release-please-manifest.json'],
            ['.github/release-please.yml'],
        ],
        step: /^[^#\n]*uses: *["']?[\w-]+\/release-please-action/m,
        switchedOff: /"skip-changelog": *true/,
    },
    {
        name: 'semantic-release',
        configs: [
            ...SEMANTIC_RELEASE_CONFIGS.map((file) => [file, CHANGELOG_PLUGIN]),
            ['pyproject.toml', /^\[tool\.semantic_release[.\]]/m],
        ],
    },
    {
        name: 'release-plz',
        configs: [['release-plz.toml'], ['.release-plz.toml']],
        step: /^[^#\n]*uses: *["']?(?:release-plz\/action|[\w-]+\/release-plz-action)/m,
        switchedOff: /^\[workspace\](?:\n(?!\[).*)*?\nchangelog_update *= *false/m,
    },
    {
        name: 'git-cliff',
        configs: [
            ['cliff.toml'],
            ['.cliff.toml'],
            ['.config/cliff.toml'],
            ['.github/cliff.toml'],
            ['pyproject.toml', /^\[tool\.git-cliff[.\]]/m],
            ['Cargo.toml', /^\[(?:package|workspace)\.metadata\.git-cliff[.\]]/m],
        ],
    },
];
function fileThatShows({ root, base }, { configs, step, switchedOff }) {
    const found = [...new Set([base, ''])].flatMap((folder) => configs.flatMap(([name, holding = /\S/]) => {
        const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__.joinPath)(folder, name);
        const text = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readTextQuietly)(root, file);
        return holding.test(text) ? { file, text } : [];
    }));
    if (found[0])
        return switchedOff?.test(found[0].text) ? undefined : found[0].file;
    return step && (0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.listFiles)(root, '.github/workflows', 1).find((file) => step.test((0,_files_read_js__WEBPACK_IMPORTED_MODULE_1__.readTextQuietly)(root, file)));
}
const changelogGeneratorOf = (0,_remember_js__WEBPACK_IMPORTED_MODULE_2__.remembered)((pkg) => {
    for (const generator of GENERATORS) {
        const file = fileThatShows(pkg, generator);
        if (file)
            return { value: generator.name, why: `set up in ${file}` };
    }
    return undefined;
});


/***/ }),

/***/ 8895:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ pageName; },
/* harmony export */   B: function() { return /* binding */ mayHold; }
/* harmony export */ });
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(798);
/* harmony import */ var _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4704);


const VERSION_IN_NAME = /(?<=^|[-_. @])v?(?<numbers>\d+(?:\.\d+)+|\d+(?:[-_]\d+)*)(?<series>(?:[-_.]x)+|(?=x\b)x)?(?<stage>[-_.]?(?:alpha|beta|rc|a|b|pre|preview|dev|post|m)(?:[-_.]?\d+)?)?(?=$|[-_. ])/gi;
const KIND = /(?<=^|[-_. ])(?:change[-_]?logs?|changes|history|news|release[-_ ]?notes?|rel[-_]?notes|releases?|released|whats[-_]?new(?:[-_]in)?|notes|version)(?=$|[-_. ])/gi;
const JOINED_KIND = /^(?:version|release|change(?:log|s)|whatsnew|news|notes)(?=v?\d)/i;
const FILLER = /(?<=^|[-_. ])(?:for|in|of)(?=$|[-_. ])/gi;
const TOPIC_AFTER_KIND = /(?:^|[-_. ])(?:release|version)[-_.]+(?!notes?\b|notes?_|change|history|announce)[a-z]{3,}[-_. ]*$/i;
const DATE_FIRST = /^\d{4}-\d\d-\d\d[-_](?=.*\d)/;
function pageName(fileName) {
    const stem = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_1__.stemOf)(fileName)?.replace(DATE_FIRST, '').replace(JOINED_KIND, '$&-');
    const match = [...(stem?.matchAll(VERSION_IN_NAME) ?? [])].at(-1);
    if (!stem || !match?.groups)
        return undefined;
    const { numbers = '', series, stage = '' } = match.groups;
    const rest = `${stem.slice(0, match.index)} ${stem.slice(match.index + match[0].length)}`;
    return {
        version: numbers.replace(/[-_]/g, '.') + stage.replace('_', '-'),
        isSeries: series !== undefined,
        kind: rest.match(KIND)?.[0],
        endsInTopic: TOPIC_AFTER_KIND.test(rest),
        name: rest
            .replace(KIND, '')
            .replace(FILLER, '')
            .replace(/^[-_. @]+|[-_. @]+$/g, '') || undefined,
    };
}
function mayHold({ version: named }, version) {
    const [mine, wanted] = [(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_0__.numbersOf)(named.replace(/^(\d+\.\d+)\.0$/, '$1')), (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_0__.numbersOf)(version)];
    return /^(?:19|20)\d\d$/.test(named) || mine.every((number, index) => number === (wanted[index] ?? 0));
}


/***/ }),

/***/ 9557:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pageAt: function() { return /* binding */ pageAt; },
/* harmony export */   pages: function() { return /* binding */ pages; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3971);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4284);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(798);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8831);
/* harmony import */ var _notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4704);
/* harmony import */ var _packages_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6752);
/* harmony import */ var _packages_neighbours_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5470);
/* harmony import */ var _page_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8895);
/* harmony import */ var _read_page_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4845);












const FOLDER_DEPTH = 3;
const OTHER_TOPIC = /migrat|upgrad|api|roadmap|plan|guide|template|draft|rfc/i;
const WORKING_PAPER = /(?:^|[-_. ])(?:audit|checklist|readiness|review|report|status|verification|validation|evidence|hand-?off|runbook|retro(?:spective)?|post-?mortem|meeting|sign-?off|test(?:s|ing)?|qa|todo|spec|design|proposal|prep(?:aration)?|process|procedure|criteria|gates?|scope)(?:$|[-_. ])/i;
const BEST_WORDS = [/rel.*notes/i, /change/i, /release/i, /history|news/i, /whats/i];
function pageAt(path) {
    const isIndex = /^(?:_?index|readme|change(?:s|log)|(?:release[-_]?)?notes)$/i.test((0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.stemOf)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) ?? '');
    const name = (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(isIndex ? `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path))}.md` : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    return name && { ...name, path };
}
function liesInOwnFolder({ version }, folders) {
    return folders.flatMap((name) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(`${name}.md`) ?? []).every((series) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .mayHold */ .B)(series, version));
}
const pagesAt = (0,_remember_js__WEBPACK_IMPORTED_MODULE_11__.remembered)((repository, home) => {
    const { root } = repository;
    const inFolders = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.notesFolders)(repository, home).flatMap((folder) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFiles)(root, folder, FOLDER_DEPTH).flatMap((path) => {
        const page = pageAt(path);
        const folders = ((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__.partsBelow)(folder, path) ?? []).slice(0, -1);
        const [inner] = folders.filter((part) => !(0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .pageName */ .$)(`${part}.md`) && !/^(?:archived?|old(?:er)?|en)$/i.test(part));
        const isEntry = !inner && folders.length > 0 && page?.name !== undefined && !liesInOwnFolder(page, folders);
        return page && !isEntry ? { ...page, name: inner ?? page.name, isNamedByFolder: inner !== undefined } : [];
    }));
    const loose = (0,_notes_find_changelog_js__WEBPACK_IMPORTED_MODULE_6__.proseFolders)(repository, home).flatMap((folder) => (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__.listFiles)(root, folder, 1).flatMap((path) => pageAt(path) ?? []));
    const isFragment = ({ version, kind, isSeries, path }) => /^\d+$/.test(version) && !kind && !isSeries && !/^(?:v\d|(?:19|20)\d\d\.)/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    return [...inFolders, ...loose.filter(({ kind }) => kind)].filter((page) => !isFragment(page));
});
async function shareProjectName(pkg, all) {
    const [sole, second] = new Set(all.map(({ name = '' }) => name));
    if (!sole || second !== undefined || pkg.knownByNotes || OTHER_TOPIC.test(sole))
        return false;
    if (WORKING_PAPER.test(sole) || all.some(({ endsInTopic, name }) => endsInTopic && name?.includes(' ')))
        return false;
    if (all.length === 1 && /[-_. ]/.test(sole))
        return false;
    const hasChangelog = await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__.hasChangelogSections)(pkg);
    if (hasChangelog && (all.length === 1 || all.some(({ isNamedByFolder }) => isNamedByFolder)))
        return false;
    if ((0,_packages_neighbours_js__WEBPACK_IMPORTED_MODULE_8__.isOtherPackage)(pkg, sole))
        return false;
    const members = await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 2499))).listedMembers(pkg);
    return !members.some(({ member, isSample }) => !isSample && (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.isSamePackage)(member.name, sole));
}
async function ownPages(pkg) {
    const { repository, base, knownByNotes } = pkg;
    const here = pagesAt(repository, base);
    const isOwn = ({ name }) => name !== undefined && (0,_packages_names_js__WEBPACK_IMPORTED_MODULE_7__.isOwnName)(pkg, name);
    const named = here.filter((page) => (page.name === undefined ? !knownByNotes : isOwn(page)));
    const atTop = base ? pagesAt(repository, '').filter(isOwn) : [];
    return [...(named.length === 0 && (await shareProjectName(pkg, here)) ? here : named), ...atTop];
}
function rank({ path, version, kind }) {
    const said = kind && !/^notes$/i.test(kind) ? kind : `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)} ${kind ?? ''}`;
    const word = BEST_WORDS.findIndex((words) => words.test(said));
    return [-(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).length, word < 0 ? BEST_WORDS.length : word, path.split('/').length];
}
function byRank(a, b) {
    const [left, right] = [rank(a), rank(b)];
    return left.map((score, index) => score - (right[index] ?? 0)).find(Boolean) ?? 0;
}
async function read(pkg, version) {
    const wanted = (await ownPages(pkg)).filter((page) => version === undefined || (0,_page_names_js__WEBPACK_IMPORTED_MODULE_9__/* .mayHold */ .B)(page, version));
    const files = [];
    for (const page of wanted.sort(byRank)) {
        const found = await (0,_read_page_js__WEBPACK_IMPORTED_MODULE_10__/* .readPage */ .S)(pkg, page, `one of the files in ${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(page.path)}/ that are named for a version`);
        files.push(...found.map((file) => ({ ...file, rank: rank(page).join() })));
    }
    return files;
}
const pages = { read };


/***/ }),

/***/ 4845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ readPage; },
/* harmony export */   Z: function() { return /* binding */ outlineOfPage; }
/* harmony export */ });
/* harmony import */ var _changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2462);
/* harmony import */ var _changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8498);
/* harmony import */ var _changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3421);
/* harmony import */ var _changelog_headings_remarks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5793);
/* harmony import */ var _changelog_markups_markup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3978);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1488);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3936);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(798);
/* harmony import */ var _notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8831);
/* harmony import */ var _notes_pointers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6290);
/* harmony import */ var _page_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8895);











const USUAL_TITLE = /^\W*(?:change ?log|changes|release notes|what.s new|news)\W*$/i;
const PLANNING = /\b(?:timeline|schedule|roadmap|checklist|release (?:plan|team|process|audit|readiness|review|runbook|verification|sign-?off|retrospective))\b/i;
function isUnseenLine({ lines, hidden, markup }, index) {
    const line = lines[index] ?? '';
    return ((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)(line) ||
        hidden[index] === _changelog_markups_markup_js__WEBPACK_IMPORTED_MODULE_9__.COMMENT ||
        markup.anchor?.test(line) === true ||
        /^(?:\.\. |:[\w-]+:|\s+:)/.test(line));
}
function titlesOf(outline, version) {
    const { headings, lines } = outline;
    const namesVersion = ({ text }) => (0,_changelog_edit_new_title_js__WEBPACK_IMPORTED_MODULE_0__.versionPattern)((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).slice(0, 2).join('.')).test(text) ||
        text.includes((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(version).slice(0, 3).join('.'));
    const standsAlone = (heading) => heading.level === 1 &&
        outline.markup.name === 'markdown' &&
        !(0,_changelog_change_kinds_js__WEBPACK_IMPORTED_MODULE_10__.isSubsectionTitle)(heading.text) &&
        headings.every((other) => other === heading || other.level > 1);
    const isSubsection = (heading) => /^\W*(?:breaking|deprecat|fix|bug|security|new features)/i.test(heading.text) &&
        headings.some((other) => other !== heading && other.level <= heading.level);
    const titles = [];
    let line = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.frontMatterLength)(lines);
    for (const heading of headings) {
        while (line < heading.first && isUnseenLine(outline, line))
            line++;
        const isTitle = titles.length === 0
            ? (namesVersion(heading) && !isSubsection(heading)) || USUAL_TITLE.test(heading.text) || standsAlone(heading)
            : isOwnHeading(heading, version);
        const followsPreamble = titles.length === 1 && USUAL_TITLE.test(titles[0]?.text ?? '');
        if (!isTitle || (line < heading.first && !followsPreamble))
            break;
        titles.push(heading);
        line = heading.last + 1;
    }
    return titles;
}
function isOwnHeading({ text }, version) {
    const label = (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(text);
    return label !== undefined && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.compareVersions)(label.version, version) === 0 && !(0,_changelog_headings_remarks_js__WEBPACK_IMPORTED_MODULE_2__.isAboutVersion)(label);
}
function plainTitleOf(outline, version) {
    const first = outline.sections[0]?.heading;
    return first && isOwnHeading(first, version) && outline.lines.slice(0, first.first).every(_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.isBlank)
        ? first
        : undefined;
}
function wholePage(outline, version) {
    const { lines } = outline;
    const above = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_8__.frontMatterLength)(lines);
    const title = titlesOf(outline, version).at(-1) ?? plainTitleOf(outline, version);
    const said = title && (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(title.text);
    const date = /^date\s*[:=]\s*["']?(\d{4}-\d\d-\d\d)/m.exec(lines.slice(0, above).join('\n'))?.[1];
    const older = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_3__.releasedSections)(outline).find(({ heading, label }) => title &&
        heading.line > title.line &&
        heading.level === title.level &&
        label.lead === said?.lead &&
        (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.compareVersions)(label.version, version) < 0);
    return {
        heading: title ?? { text: version, level: 0, line: 0, first: above - 1, last: above - 1 },
        label: {
            kind: 'dotted',
            version,
            lead: '',
            rest: `${said?.rest ?? ''} ${date ?? ''}`.trimEnd(),
            pending: said?.pending,
        },
        limit: older?.heading.first ?? lines.length,
        last: true,
        wholePage: true,
    };
}
function outlineOfPage(outline, page) {
    if ((0,_notes_pointers_js__WEBPACK_IMPORTED_MODULE_6__.isTableOfContents)(outline) || outline.headings.slice(0, 2).some(({ text }) => PLANNING.test(text)))
        return undefined;
    const parts = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(page.version).length;
    const isFuller = ({ label }) => (0,_page_names_js__WEBPACK_IMPORTED_MODULE_7__/* .mayHold */ .B)(page, label.version) &&
        (parts < 3
            ? (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(label.version).length > parts || (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.isPrerelease)(label.version) !== (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.isPrerelease)(page.version)
            : ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(label.version)[2] ?? 0) > ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(page.version)[2] ?? 0) && outline.sections.length > 1);
    const [title] = titlesOf(outline, page.version);
    const hasSections = outline.sections.some((section) => (parts > 2 || section.heading !== title) && isFuller(section));
    if (page.isSeries || hasSections)
        return outline;
    const titleVersion = (title && (0,_changelog_headings_labels_js__WEBPACK_IMPORTED_MODULE_1__.readLabel)(title.text)?.version) ?? page.version;
    if ((0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_4__.numbersOf)(titleVersion).length === parts && !(0,_page_names_js__WEBPACK_IMPORTED_MODULE_7__/* .mayHold */ .B)(page, titleVersion))
        return undefined;
    const titled = outline.sections.find((section) => parts < 3 && section.heading === title && isFuller(section));
    if (parts === 1 && !titled && !(title && isOwnHeading(title, page.version)))
        return undefined;
    return { ...outline, sections: [wholePage(outline, titled?.label.version ?? page.version)] };
}
async function readPage(pkg, page, why) {
    const file = await (0,_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_5__.readChangelogFile)(pkg, page.path);
    const outline = outlineOfPage(file.outline, page);
    return outline ? [{ pkg, path: file.path, outline, why }] : [];
}


/***/ })

};
;