"use strict";
exports.id = 4907;
exports.ids = [4907];
exports.modules = {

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


/***/ }),

/***/ 4907:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fromHistory: function() { return /* binding */ fromHistory; },
  historyOrError: function() { return /* binding */ historyOrError; },
  readHistory: function() { return /* binding */ readHistory; }
});

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/debug.js
var debug = __webpack_require__(1228);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/history/commits/body.js
var body = __webpack_require__(9677);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/repository/commits/commit-notes.js
var commit_notes = __webpack_require__(1664);
// EXTERNAL MODULE: ./.build/js/git/log.js
var log = __webpack_require__(698);
// EXTERNAL MODULE: ./.build/js/git/tag-object.js
var tag_object = __webpack_require__(1469);
// EXTERNAL MODULE: ./.build/js/history/commits/tag-message.js
var tag_message = __webpack_require__(2759);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/repository/commits/tagged-commit.js
var tagged_commit = __webpack_require__(5343);
;// CONCATENATED MODULE: ./.build/js/repository/commits/tag-message.js






async function messageOf({ pkg: { root, repository }, tag, commit }) {
    const local = await (0,tag_object/* readTagMessage */.k_)(root, `refs/tags/${tag}`);
    if (local !== undefined)
        return local;
    const object = await (0,tags_all.askOrigin)(repository, (remote) => (0,tag_object/* fetchTagObject */.e5)(remote, tag, commit));
    return object && (0,tag_object/* readTagMessage */.k_)(root, object);
}
async function tagMessageNotes(owner, tag) {
    if (!(await (0,tags_all.tagCommits)(owner.pkg.repository)).has(tag))
        return undefined;
    const tagged = await (0,tagged_commit/* taggedCommit */.yg)(owner, tag);
    const message = await messageOf(tagged);
    const [commit] = message ? await (0,log/* readCommits */.F)(owner.pkg.root, { tips: [tagged.commit], most: 1 }) : [];
    const notes = message ? (0,tag_message/* notesInTagMessage */.s)(message, tagged.subject, commit?.message) : undefined;
    (0,debug.debug)('history', `${tag} has ${notes ? 'notes in its message' : 'no message that says more than the version'}.`);
    return notes;
}

// EXTERNAL MODULE: ./.build/js/repository/notes-sources/notes-source.js
var notes_source = __webpack_require__(4212);
// EXTERNAL MODULE: ./.build/js/publish/render-body.js
var render_body = __webpack_require__(1624);
// EXTERNAL MODULE: ./.build/js/git/blobs.js
var blobs = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/js/git/trees.js
var trees = __webpack_require__(8261);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/fragments/folder-names.js
var folder_names = __webpack_require__(3788);
// EXTERNAL MODULE: ./.build/js/fragments/layouts/index.js
var layouts = __webpack_require__(3309);
;// CONCATENATED MODULE: ./.build/js/publish/signs/texts.js
const NOTES_WORD = /change[-_ ]?(?:logs?|notes)|release[-_ ]?(?:notes?|history|log)|rel[-_]?notes|(?:version|revision|change|update)[-_ ]?history|(?:patch|update)[-_ ]?(?:notes|log)|更新(?:日志|日誌|记录|紀錄|履歴)|变更(?:日志|记录)|変更履歴|版本(?:历史|记录)|リリースノート|변경 ?(?:사항|이력|내역)|(?:история|список|журнал)[-_ ]изменений|(?:änderungs|aenderungs)(?:protokoll|historie)|versionshinweise|(?:registro|historial)[-_ ]de[-_ ](?:cambios|alterações)|(?:journal|historique)[-_ ]des[-_ ](?:modifications|changements|versions)/;
const VAGUE_WORD = /changes|history|news|releases?|versions|updates|what['’]?s[-_ ]?new|änderungen|cambios|novedades|nouveautés/;
const NUMBER = String.raw `(?:v?\d+\.\d+|v\d+\b|\d{4}[-/.年]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|[a-z]{3,9}\.? (?:\d\d?, )?(?:19|20)\d\d)`;
const RELEASE_LINE = new RegExp(String.raw `^[ \t]{0,4}(?:[-*+|][ \t]*)?[*_[(\x60]{0,3}(?:(?:version|release|ver\.?) )?${NUMBER}|^(?:[#=]{1,6} ?|<(?:h\d|dt|li|summary)[^>\n]{0,80}>)(?:\S{1,40} ){0,3}[*_[(\x60]{0,3}${NUMBER}`, 'gim');
function countReleaseLines(text) {
    return text.match(RELEASE_LINE)?.length ?? 0;
}
const ON_THE_FORGE = /\/(?:releases|commits|tags)\b|\b(?:github releases?|releases? (?:page|tab|section)|git log|commit (?:log|history))/i;
const LONGEST_POINTER = 600;
function isPointerToForge(text) {
    if (text.length > LONGEST_POINTER)
        return false;
    const hasEntries = /^\s*[-*+] (?!.*releases)/im.test(text) || countReleaseLines(text) > 0;
    return ON_THE_FORGE.test(text) && !hasEntries;
}
function mayHoldNotes(text) {
    return text.trim() !== '' && !isPointerToForge(text);
}

;// CONCATENATED MODULE: ./.build/js/publish/signs/files.js



const PROSE = /\.(?:md|mdx|markdown|mkd|rst|rest|txt|text|adoc|asciidoc|asc|org|rdoc|pod|textile|wiki|tex|texi|qmd|rmd|rd|html?)(?:\.in)?$|^[^.]+(?:\.[\d.x]+|\.[a-z]{2}[-_][A-Z]{2})?$/i;
const DOCUMENT = /\.(?:pdf|docx?|odt|rtf|gz)$/i;
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|html?)$/i;
const DATA = /\.(?:json|ya?ml|toml|xml|csv)$/i;
const NOTES_NAME = new RegExp(`(?:^|[-_. ])(?:${NOTES_WORD.source})(?:$|[-_. \\d])`, 'iu');
const ONLY_NOTES_NAME = new RegExp(`^(?:${NOTES_WORD.source})\\.[a-z]+$`, 'iu');
const VAGUE_NAME = new RegExp(`^(?:${VAGUE_WORD.source})(?:$|[-_.])`, 'iu');
const TOOLING = /templ|tmpl|config|generat|schema|^\./i;
const MIGRATIONS = /^(?:db|database|liquibase|migrations?|sql)$/i;
const SCRIPTS = /^(?:bin|scripts?|hack|tools|ci|workflows|actions)$/i;
const DOCS = /^(?:docs?|documentation|debian|\.github)$/i;
function isForPeople({ folders, name }) {
    return !TOOLING.test(name) && !folders.some((folder) => MIGRATIONS.test(folder));
}
const namedLikeNotes = (file) => {
    const { folders, name } = file;
    if (!NOTES_NAME.test(name) || !isForPeople(file))
        return false;
    if (DOCUMENT.test(name))
        return true;
    const isAmongScripts = folders.some((folder) => SCRIPTS.test(folder));
    if (DATA.test(name))
        return ONLY_NOTES_NAME.test(name) && !isAmongScripts && ((text) => /\d\.\d|\d{4}-\d\d/.test(text));
    if (!PROSE.test(name))
        return false;
    const isInUsualPlace = folders.length === 0 || /^[A-Z]/.test(name) || folders.every((folder) => DOCS.test(folder));
    return (text) => !text.startsWith('#!') && (isInUsualPlace ? mayHoldNotes(text) : countReleaseLines(text) > 0);
};
const vaguelyNamed = (file) => {
    const { folders, name } = file;
    if (!VAGUE_NAME.test(name) || !PROSE.test(name) || !isForPeople(file))
        return false;
    const isUsual = folders.length === 0 && /^(?:changes|history|news|what['’]?s[-_ ]?new)(?:\.[a-z]+)?$/i.test(name);
    const least = /^(?:changes|history|news|what)/i.test(name) || (folders.length === 0 && /^releases\b/i.test(name)) ? 1 : 2;
    return isUsual ? mayHoldNotes : (text) => countReleaseLines(text) >= least;
};
const pageOfVersion = ({ folders, name }) => {
    const isAmongNotes = folders.some((folder) => VAGUE_NAME.test(folder) || NOTES_NAME.test(folder) || /^notes$/i.test(folder));
    const isNumbered = (0,folder_names.releaseNamed)(name) !== undefined || (/\d+[._-]\d/.test(name) && /^(?:v\d|release)/i.test(name));
    return isNumbered && /\.[a-z]+$/i.test(name) && PROSE.test(name) && (isAmongNotes || VAGUE_NAME.test(name));
};
function isToolConfig(name) {
    return name.includes('.') && layouts.OTHER_TOOLS.some(({ hints }) => hints.test(name.toLowerCase()));
}
const FRAGMENT_NAME = /^(?:\d+|\+[\w-]+)\.[a-z]+(?:\.\d+)?(?:\.(?:md|rst|txt))?$|^\.(?:git)?keep$/;
const fragments = (file) => {
    const { folders, name } = file;
    if ([...folders, name].some((part) => folder_names.FRAGMENT_SIGN.test(part)) || isToolConfig(name))
        return true;
    const depth = folders.findIndex((folder) => folder_names.FRAGMENT_FOLDER.test(folder));
    if (depth < 0)
        return false;
    if (FRAGMENT_NAME.test(name) && !MEDIA.test(name) && !folders.some((folder) => MIGRATIONS.test(folder)))
        return true;
    if (!isForPeople(file))
        return false;
    const isNearRoot = folders.slice(0, depth).every((above) => DOCS.test(above));
    if (isNearRoot)
        return PROSE.test(name) || /\.(?:json|ya?ml|toml)$/i.test(name);
    return /change-?log|release|\.d$/i.test(folders[depth] ?? '') && /\.(?:md|mdx|rst|txt|adoc)$/i.test(name);
};

// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
;// CONCATENATED MODULE: ./.build/js/publish/signs/manifests.js


const PLACES = [
    [/\.(?:cs|fs|vb)proj$|\.(?:props|targets)$/i, /<PackageReleaseNotes[^>]*>([\s\S]*?)<\/PackageReleaseNotes>/i],
    [/\.nuspec$|\.vsixmanifest$/i, /<releaseNotes>([\s\S]*?)<\/releaseNotes>/i],
    [/\.psd1$/i, /^[ \t]*ReleaseNotes\s*=\s*@?['"]\s*([^'"]*)/im],
    [/^Chart\.ya?ml$/, /^[ \t]*["']?artifacthub\.io\/changes["']?:(.*\n.*)/m],
    [/^artifacthub-pkg\.ya?ml$/, /^changes:(.*\n.*)/m],
    [
        /\.(?:metainfo|appdata)\.xml(?:\.in)*$/i,
        /<release\b[^>]*[^/]>\s*(?:<url[^>]*>[^<]*<\/url>\s*)?<description[^>]*>([\s\S]*?)<\/description>/,
    ],
    [/^plugin\.xml$/, /<change-notes>([\s\S]*?)<\/change-notes>/],
    [/^package\.xml$/, /<notes>([\s\S]*?)<\/notes>/],
    [/^addon\.xml$/, /<news>([\s\S]*?)<\/news>/],
    [/\.spec(?:\.in)?$/, /^%changelog\s+(\* .*)/m],
    [/^(?:package|manifest|plugin|app)\.json$/, /"(?:releaseNotes|release[-_]notes|whatsNew)"\s*:\s*"([^"]*)"/],
];
const NO_TEXT = /\$\([^\n]*\)|\$\w+\$|<!\[CDATA\[|\]\]>|^\s*(?:https?:\/\/\S+|[Ss]ee .{1,150})\s*$/g;
const notesInManifest = ({ name }) => {
    const [, notes] = PLACES.find(([pattern]) => pattern.test(name)) ?? [];
    if (!notes)
        return false;
    return (text) => mayHoldNotes((notes.exec((0,words.withoutComments)(text))?.[1] ?? '').replace(NO_TEXT, ''));
};
const TOOL_TABLE = /^\[(?:tool\.)?(?:towncrier|scriv)\]/m;
const fragmentTool = ({ name }) => /^(?:pyproject\.toml|setup\.cfg|tox\.ini)$/.test(name) && ((text) => TOOL_TABLE.test(text));

;// CONCATENATED MODULE: ./.build/js/publish/signs/readme.js

const DECORATION = String.raw `(?:<[^<>\n]{1,80}>|:\w{1,30}:|[^\p{L}\n<]){0,20}?`;
const NO_TITLE = /^(?:\s*(?:[-*+>] |\d+\. \[)| {4}|\t|\s*[a-z_-]+:$)/;
function titled(words) {
    return new RegExp(`^(?:=head\\d)?${DECORATION}(?:${words})${DECORATION}$`, 'iu');
}
const NOTES_TITLE = titled(`(?:${NOTES_WORD.source})(?: ?[/&(] ?[\\p{L} ]{1,30})?`);
const CHANGES_TITLE = titled("(?:recent |latest )?changes|what['’]?s new(?: in(?: version)? v?)?");
const LIKELY_TITLE = titled(`(?:\\S+ )?(?:${NOTES_WORD.source}|${VAGUE_WORD.source})(?: (?:for|of|in) \\S+)?`);
const LONGEST_TITLE = 120;
const LINES_READ = 60;
function sectionBelow(lines, index) {
    const depthOf = (line = '') => /^#+/.exec(line)?.[0].length ?? Infinity;
    const below = lines.slice(index + 1, index + 1 + LINES_READ);
    const ends = (line, at) => countReleaseLines(line) === 0 &&
        (line.startsWith('#')
            ? depthOf(line) <= depthOf(lines[index])
            : line !== '' && /^[-=~]{3,}$/.test(below[at + 1] ?? ''));
    const end = below.findIndex(ends);
    return below.slice(0, end < 0 ? undefined : end).join('\n');
}
function hasNotesSection(text) {
    const lines = text.split('\n').map((line) => line.trimEnd());
    return lines.some((line, index) => {
        if (line.length > LONGEST_TITLE || NO_TITLE.test(line))
            return false;
        if (![NOTES_TITLE, CHANGES_TITLE, LIKELY_TITLE].some((title) => title.test(line)))
            return false;
        const section = sectionBelow(lines, index);
        if (NOTES_TITLE.test(line))
            return !isPointerToForge(section);
        return countReleaseLines(section) > 0 || (CHANGES_TITLE.test(line) && /^\s*[-*+] /m.test(section));
    });
}
const readmeSection = ({ name }) => /^read_?me(?:$|[-_.])/i.test(name) && hasNotesSection;

;// CONCATENATED MODULE: ./.build/js/publish/signs/index.js






const SIGNS = [
    namedLikeNotes,
    vaguelyNamed,
    pageOfVersion,
    fragments,
    readmeSection,
    notesInManifest,
    fragmentTool,
];
const NOT_THE_PROJECT = /^(?:node_modules|bower_components|_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|Godeps|Pods|Carthage|\.?venv|site-packages|\.yarn|wwwroot|_*(?:tests?|fixtures?|snapshots?)_*|test[-_]?data|e2e|examples?|samples?|templates?|ISSUE_TEMPLATE)$/i;
const SUBMODULE = '160000';
const MOST_READ = 300;
function textOf(content) {
    const isUtf16 = content[0] === 0xff && content[1] === 0xfe;
    return (0,lines.withUnixLineEnds)(content.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\ufeff/, '')).replaceAll('\u00a0', ' ');
}
async function signOfNotes(root, commit) {
    const candidates = (await (0,trees.entriesOf)(root, commit)).flatMap(({ path, mode, blob }) => {
        const folders = path.split('/');
        const name = folders.pop() ?? '';
        if (mode === SUBMODULE || folders.some((folder) => NOT_THE_PROJECT.test(folder)))
            return [];
        const verdicts = SIGNS.map((sign) => sign({ folders, name })).filter(Boolean);
        return verdicts.length > 0 ? { path, blob, depth: folders.length, verdicts } : [];
    });
    candidates.sort((a, b) => a.depth - b.depth);
    const read = candidates.filter(({ verdicts }) => !verdicts.includes(true)).slice(0, MOST_READ);
    const contents = await (0,blobs.readBlobs)(root, read.map(({ blob }) => blob));
    const texts = new Map(read.map(({ path }, index) => [path, contents[index] && textOf(contents[index])]));
    return candidates.find(({ path, verdicts }) => {
        const text = texts.get(path);
        if (text === undefined)
            return texts.has(path) || verdicts.includes(true);
        return verdicts.some((verdict) => typeof verdict === 'function' && verdict(text));
    })?.path;
}

;// CONCATENATED MODULE: ./.build/js/publish/unwritten-notes.js











const WAY_OUT = 'To release it with notes from its commits, set "if-missing: commits" (--if-missing commits).';
async function readHistory(owner, { tag, commit }, elsewhere = false) {
    const message = await tagMessageNotes(owner, tag);
    if (message !== undefined) {
        const render = await (0,render_body/* textRenderer */.FO)(message, { repositoryUrl: (await (0,address.addressOf)(owner.pkg))?.url, ref: tag });
        return { render, origin: "the tag's message" };
    }
    const notes = await (0,commit_notes/* commitNotes */.DP)(owner, tag, commit);
    return {
        render: (limit) => (0,body/* renderCommitNotes */.j)(notes, { limit, spellsLinks: elsewhere }),
        origin: notes.previous ? `the commits since ${notes.previous}` : 'the commits so far',
    };
}
function fromHistory(owner, request, { repository }, why, advice = '') {
    const read = async () => {
        const isElsewhere = repository !== undefined && repository !== (await (0,address.addressOf)(owner.pkg))?.slug;
        const { render, origin } = await readHistory(owner, request, isElsewhere);
        return { render, notice: `The notes come from ${origin}. ${why} ${advice}`.trim() };
    };
    let text;
    return {
        read: () => {
            text ??= read();
            return text;
        },
        keptNotice: `The release keeps the text that it has. ${why} ${advice}`.trim(),
    };
}
function withAdvice(missing, advice) {
    return new lookup.MissingVersion(`${missing.reason} ${advice}`, missing.place);
}
async function requireNoNotesKept(owner, missing, request) {
    const { pkg } = owner;
    if ((0,notes_source.isToldWhere)(pkg) || pkg.fragments || pkg.layout)
        throw withAdvice(missing, WAY_OUT);
    const { commit } = await (0,tagged_commit/* taggedCommit */.yg)(owner, request.tag, request.commit).catch((error) => {
        if (!(error instanceof errors.TidingsError))
            throw error;
        throw withAdvice(missing, missing instanceof lookup.MissingVersion ? WAY_OUT : error.reason);
    });
    const sign = await signOfNotes(pkg.root, commit);
    (0,debug.debug)('model', sign ? `${sign} shows that notes are kept.` : `No file at ${request.tag} shows that notes are kept.`);
    if (sign === undefined)
        return;
    const isNamedAlready = sign === missing.place.file;
    throw withAdvice(missing, isNamedAlready ? WAY_OUT : `${sign} shows that this repository keeps written notes. ${WAY_OUT}`);
}
async function historyOrError(owner, missing, request, options) {
    const { pkg, version } = owner;
    const { ifMissing = 'auto' } = options;
    if (version === undefined)
        throw withAdvice(missing, 'The tag has no version in it, so it gets no notes from commits.');
    if (!pkg.hasGit && !(missing instanceof lookup.MissingVersion))
        throw missing;
    if (ifMissing === 'fail')
        throw withAdvice(missing, WAY_OUT);
    if (ifMissing === 'commits')
        return fromHistory(owner, request, options, `There is no section for ${version}, and if-missing is "commits".`);
    await requireNoNotesKept(owner, missing, request);
    const why = `This repository keeps no notes: Tidings looked in all files of ${request.tag} for a changelog (CHANGELOG, CHANGES, HISTORY, NEWS), a page for each version, fragments, and notes in a README or a manifest.`;
    const advice = `To write your own, add a CHANGELOG.md with a heading such as "## ${version}", or let "tidings init --import" make one from your earlier releases.`;
    return fromHistory(owner, request, options, why, advice);
}


/***/ })

};
;