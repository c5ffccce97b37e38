"use strict";
exports.id = 7059;
exports.ids = [7059];
exports.modules = {

/***/ 7059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importedChangelogs: function() { return /* binding */ importedChangelogs; }
});

// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/markups/markdown.js
var markdown = __webpack_require__(6543);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/changelog/runaways.js
var runaways = __webpack_require__(1896);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/git/run.js + 1 modules
var run = __webpack_require__(5350);
// EXTERNAL MODULE: ./.build/js/git/log.js
var log = __webpack_require__(698);
// EXTERNAL MODULE: ./.build/js/git/remote.js
var git_remote = __webpack_require__(1040);
// EXTERNAL MODULE: ./.build/js/git/tag-object.js
var tag_object = __webpack_require__(1469);
// EXTERNAL MODULE: ./.build/js/git/tags.js
var git_tags = __webpack_require__(9247);
// EXTERNAL MODULE: ./.build/js/history/commits/body.js
var commits_body = __webpack_require__(9677);
;// CONCATENATED MODULE: ./.build/js/history/commits/ranges.js
function rangesIn(commits) {
    const places = new Map(commits.map(({ id }, index) => [id, index]));
    return (tip, isEnd) => {
        const [open, behind] = [new Set([tip]), new Set()];
        const range = [];
        let end;
        for (let index = places.get(tip) ?? commits.length; open.size > 0 && index < commits.length; index++) {
            const commit = commits[index];
            if (!commit)
                break;
            const isReached = open.delete(commit.id);
            if (isReached && !behind.has(commit.id) && isEnd(commit.id)) {
                end ??= commit.id;
                behind.add(commit.id);
            }
            if (behind.has(commit.id))
                for (const parent of commit.parents)
                    behind.add(parent);
            else if (isReached) {
                range.push(commit);
                for (const parent of commit.parents)
                    open.add(parent);
            }
        }
        return { commits: range, end };
    };
}

// EXTERNAL MODULE: ./.build/js/history/commits/tag-message.js
var tag_message = __webpack_require__(2759);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var repository_address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/commits/commit-notes.js
var commit_notes = __webpack_require__(1664);
// EXTERNAL MODULE: ./.build/js/repository/commits/tagged-commit.js
var tagged_commit = __webpack_require__(5343);
;// CONCATENATED MODULE: ./.build/js/repository/commits/earlier-releases.js















const MOST_COMMITS = 200_000;
async function fetchWhatIsMissing({ root, repository }, tags) {
    const local = new Set((await (0,git_tags.localTags)(root)).map(({ name }) => name));
    const missing = tags.flatMap(({ name }) => (local.has(name) ? [] : name));
    if (missing.length > 0)
        await (0,tags_all.askOrigin)(repository, (remote) => (0,git_remote.fetchTags)(remote, missing));
    if (!(await (0,tags_all.isShallowClone)(repository)))
        return;
    await (0,tags_all.askOrigin)(repository, (remote) => (0,git_remote.deepen)(remote, MOST_COMMITS));
    if (await (0,run.isShallow)(root))
        throw (0,commit_notes/* tooShallow */.Z7)('its earlier releases');
}
async function earlierReleases(pkg) {
    (0,run.requireGit)(pkg);
    const { root } = pkg;
    const spellings = (0,words.groupBy)(await (0,tags_all.tagsOf)(pkg), ({ version }) => (0,compare.versionKey)(version));
    const tags = [...spellings.values()].flatMap(([tag]) => tag ?? []);
    await fetchWhatIsMissing(pkg, tags);
    if (tags.length === 0)
        return [];
    const [commits, messages, local, address] = await Promise.all([
        (0,log/* readCommits */.F)(root, { tips: tags.map(({ commit }) => commit), most: MOST_COMMITS }),
        (0,tag_object/* readTagMessages */.Zv)(root),
        (0,git_tags.localTags)(root),
        (0,repository_address.addressOf)(pkg),
    ]);
    if (commits.length === MOST_COMMITS)
        throw new errors.TidingsError(`The history has more than ${MOST_COMMITS} commits, which is too many to import.`);
    const rangeOf = rangesIn(commits);
    const tagsOn = (0,words.groupBy)(tags, ({ commit }) => commit);
    const dates = new Map(local.map(({ name, date }) => [name, date]));
    return tags.map((release) => {
        const tagged = { pkg, tag: release.name, commit: release.commit, subject: (0,tagged_commit/* subjectOf */.et)(pkg, release.version) };
        const earlierOn = (commit = '') => tagsOn.get(commit)?.findLast((other) => (0,commit_notes/* countsFrom */.bT)(tagged, other));
        const range = rangeOf(release.commit, (commit) => earlierOn(commit) !== undefined);
        const date = dates.get(release.name) ?? '';
        const written = (0,tag_message/* notesInTagMessage */.s)(messages.get(release.name) ?? '', tagged.subject, range.commits[0]?.message);
        if (written)
            return { ...release, date, notes: written, source: 'message' };
        const previous = earlierOn(range.end)?.name;
        const read = previous ? range.commits : range.commits.slice(0, commit_notes/* FIRST_RELEASE */.BX.commits);
        const notes = (0,commit_notes/* notesOfCommits */.RL)(tagged, read, previous, address?.url);
        return {
            ...release,
            date,
            notes: (0,commits_body/* renderCommitNotes */.j)(notes, { spellsLinks: true, unfolded: true }),
            source: 'commits',
        };
    });
}

// EXTERNAL MODULE: ./.build/js/repository/connection.js
var connection = __webpack_require__(6070);
// EXTERNAL MODULE: ./.build/js/repository/layout.js
var layout = __webpack_require__(3904);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/packages/roles.js
var roles = __webpack_require__(461);
// EXTERNAL MODULE: ./.build/js/cut/edit-changelog.js
var edit_changelog = __webpack_require__(8974);
// EXTERNAL MODULE: ./.build/js/changelog/headings/labels.js
var labels = __webpack_require__(3421);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/cut/imported-text.js




const SUBSECTION_LEVEL = 3;
const OUR_MARKS = /<!-- tidings:[^\n]*?-->/g;
function imported_text_closed(lines) {
    const open = markdown.markdown.scan([...lines, '', '## Next']).runaways.find(({ end }) => end > lines.length + 1);
    if (!open)
        return lines;
    return [...lines, open.kind === 'comment' ? '-->' : (/`{3,}|~{3,}/.exec(lines[open.start] ?? '')?.[0] ?? '```')];
}
function asSectionBody(text, version) {
    const lines = imported_text_closed((0,text_lines.trimBlankLines)((0,words.withoutControls)((0,text_lines.withUnixLineEnds)(text)).replace(OUR_MARKS, '').split('\n')));
    const { headings } = markdown.markdown.scan(lines);
    const isLikeRelease = ({ text: title }) => (0,labels.readLabel)(title) !== undefined;
    const top = Math.min(...headings.filter((heading) => !isLikeRelease(heading)).map(({ level }) => level));
    for (const heading of headings.toReversed()) {
        const { text: title, level, first, last } = heading;
        const repeatsVersion = first === 0 && (0,labels.readLabel)(title)?.version === version && !/\d: \S/.test(title);
        const deeper = `${'#'.repeat(Math.min(6, Math.max(0, level - top) + SUBSECTION_LEVEL))} ${title}`;
        lines.splice(first, last - first + 1, ...(repeatsVersion ? [] : [isLikeRelease(heading) ? `**${title}**` : deeper]));
    }
    return (0,text_lines.trimBlankLines)(lines).join('\n');
}
function quoted(body) {
    return body.replace(/^/gm, '> ').replace(/^> $/gm, '>');
}

;// CONCATENATED MODULE: ./.build/js/cut/first-changelog.js
















const MOST_PAGES = 30;
const TITLE = '# Changelog';
async function publishedTexts(pkg, notesIn) {
    if (!pkg.options.token)
        return new Map();
    const { readList } = await __webpack_require__.e(/* import() */ 5191).then(__webpack_require__.bind(__webpack_require__, 5191));
    try {
        const { items, complete } = await readList(await (0,connection.connectTo)(pkg, pkg.options), 'releases', MOST_PAGES);
        if (!complete)
            pkg.report.warn(`Only the newest ${items.length} releases were read. Older ones come from git.`);
        return new Map(items.flatMap(({ tag_name, body, draft }) => (draft || !body ? [] : [[tag_name, notesIn(body)]])));
    }
    catch (error) {
        pkg.report.warn(`The releases could not be read, so all sections come from git. ${(0,errors.messageOf)(error)}`);
        return new Map();
    }
}
function textOf(sections) {
    return `${[TITLE, ...sections.flatMap(({ heading, body }) => [heading, body])].join('\n\n')}\n`;
}
function readsBack(sections) {
    const outline = (0,changelog_outline.readOutline)(textOf(sections), { markup: markdown.markdown });
    const found = outline.sections.map((section) => (0,body.bodyOf)(outline, section).leftOut ? '' : `## ${section.heading.text}`);
    return (0,runaways.swallowedSections)(outline).length === 0 && `${found}` === `${sections.map(({ heading }) => heading)}`;
}
function readable(section) {
    const neighbour = (version) => ({
        version,
        heading: `## ${version} - 2000-01-01`,
        body: '- Text.',
    });
    const isSound = readsBack([neighbour('9999.0.0'), section, neighbour('0.0.0')]);
    return isSound ? section : { ...section, body: quoted(section.body) };
}
function headingOf({ version, date }) {
    return `## ${version}${date && ` - ${date}`}`;
}
async function releasesToImport(pkg) {
    const all = (await earlierReleases(pkg)).toReversed();
    const text = textOf(all.map((release) => ({ ...release, heading: headingOf(release), body: '- Text.' })));
    const found = new Set((0,changelog_outline.readOutline)(text, { markup: markdown.markdown }).sections.map(({ heading }) => `## ${heading.text}`));
    const odd = all.filter((release) => !found.has(headingOf(release)));
    if (odd.length > 0)
        pkg.report.warn(`These tags are numbered unlike the others, and get no section: ${odd.map(({ name }) => name).join(', ')}.`);
    return all.filter((release) => !odd.includes(release));
}
async function firstChangelog(pkg, published, preferred) {
    const { path, outline } = (0,edit_changelog.newChangelog)(pkg, preferred);
    if (outline.markup !== markdown.markdown)
        throw new errors.TidingsError('Releases are imported as Markdown. Name a changelog that ends in .md.', { file: path });
    const counts = { release: 0, message: 0, commits: 0 };
    const sections = (await releasesToImport(pkg)).map((release) => {
        const { name, version, notes, source } = release;
        const onPage = asSectionBody(published.get(name) ?? '', version);
        counts[onPage ? 'release' : source]++;
        const body = onPage || (source === 'message' ? asSectionBody(notes, version) : notes);
        return readable({ version, heading: headingOf(release), body });
    });
    if (!readsBack(sections)) {
        const reason = 'The imported releases would not read back as their tags. Set "tag" in tidings.toml to the form that releases have.';
        throw new errors.TidingsError(reason, { file: path });
    }
    pkg.report.info(`${path} gets ${(0,words.plural)(sections.length, 'section')}: ${counts.release} from releases, ${counts.message} from tag messages and ${counts.commits} from commits.`);
    return { path, text: textOf(sections) };
}
async function importedChangelogs(start, notesIn = String) {
    (0,run.requireGit)(start);
    const tagged = [];
    for (const pkg of await (0,list.packagesOf)(start))
        if ((await (0,tags_all.tagsOf)(pkg)).length > 0 && ['released', 'moves-with-parent'].includes((await (0,roles.roleOf)(pkg)).value))
            tagged.push(pkg);
    if (tagged.length === 0)
        start.report.warn('Nothing is imported, as no tag is known to mark a release. If some do, give their form as "tag" in tidings.toml.');
    let published;
    const files = [];
    for (const pkg of tagged) {
        const scheme = await (0,layout.schemeOf)(pkg);
        const existing = await (0,changelog_file.findChangelogFile)(pkg, scheme?.changelog);
        if (existing) {
            pkg.report.warn('The changelog exists, so nothing is imported into it. If it holds nothing, delete it and run again.', { file: existing.path });
            continue;
        }
        published ??= await publishedTexts(start, notesIn);
        const file = await firstChangelog(pkg, published, scheme?.changelog);
        const epilogue = scheme?.store?.epilogue;
        files.push(file, ...(epilogue ? [{ path: epilogue, text: file.text.slice(TITLE.length).trimStart() }] : []));
    }
    return files;
}


/***/ }),

/***/ 1469:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zv: function() { return /* binding */ readTagMessages; },
/* harmony export */   e5: function() { return /* binding */ fetchTagObject; },
/* harmony export */   k_: function() { return /* binding */ readTagMessage; }
/* harmony export */ });
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5350);

const SIGNATURE = /^-----BEGIN (?:(?:PGP|SSH) SIGNATURE|(?:PGP|SIGNED) MESSAGE)-----$[\s\S]*/m;
async function readTagMessage(root, refOrObject) {
    const text = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.tryGit)(root, ['cat-file', 'tag', refOrObject]);
    return text
        ?.replace(/^[\s\S]*?(?:\n\n|$)/, '')
        .replace(SIGNATURE, '')
        .trim();
}
async function readTagMessages(root) {
    const format = '--format=%(objecttype) %(refname:strip=2) %(contents)%00';
    const records = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.git)(root, ['for-each-ref', format, 'refs/tags'])).split('\0');
    const tags = records.flatMap((record) => (record.trimStart().startsWith('tag ') ? record.trimStart().slice(4) : []));
    return new Map(tags.map((tag) => [tag.split(' ', 1)[0] ?? '', tag.replace(/^\S+ /, '').replace(SIGNATURE, '').trim()]));
}
async function fetchTagObject({ root, env }, name, commit) {
    const ref = `refs/tags/${name}`;
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.gitList)(root, ['ls-remote', 'origin', ref, `${ref}^{}`], { env });
    if (!rows.includes(`${commit}\t${ref}^{}`))
        return undefined;
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--refmap='];
    await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__.git)(root, ['fetch', ...flags, 'origin', ref], { env });
    return rows.find((row) => row.endsWith(`\t${ref}`))?.split('\t')[0];
}


/***/ }),

/***/ 2759:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: function() { return /* binding */ notesInTagMessage; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3936);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1970);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5166);
/* harmony import */ var _noise_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4639);




const SUMMARY = /\d\S*(?::| [-–—:]) \S/;
function isTitle(line, { version = '', names }) {
    if ((0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersionText */ .I)(line, names))
        return true;
    return line.includes(version) && line.split(/\s+/).length <= 5 && !SUMMARY.test(line) && !/^[-*+] /.test(line);
}
function notesInTagMessage(message, subject, commitMessage = '') {
    if (message === (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .splitMessage */ .kw)(commitMessage).subject)
        return undefined;
    const lines = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__.withoutControls)((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__.withUnixLineEnds)(message))
        .replace(/^Signed-off-by: .*/gim, '')
        .trim()
        .split('\n');
    const notes = lines.slice(isTitle(lines[0] ?? '', subject) ? 1 : 0);
    const saysMore = notes.some((line) => !(0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .saysNothing */ ._)(line) && !(0,_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersionText */ .I)(line, subject.names));
    return saysMore ? notes.join('\n').replace(/^\s*\n/, '') : undefined;
}


/***/ })

};
;