"use strict";
exports.id = 4722;
exports.ids = [4722,5619,9327,5191];
exports.modules = {

/***/ 8636:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ createPacer; }
/* harmony export */ });
const MINUTE = 60_000;
const PER_MINUTE = 75;
const PER_HOUR = 480;
function createPacer(onWait) {
    const writes = [];
    const waitFor = (count, window) => (writes.at(-count) ?? -Infinity) + window - Date.now();
    return {
        async takeTurn(count = 1) {
            if (waitFor(PER_HOUR, 60 * MINUTE) > 0)
                return false;
            const wait = waitFor(PER_MINUTE, MINUTE);
            if (wait > 1000)
                onWait(Math.ceil(wait / 1000));
            if (wait > 0)
                await new Promise((resolve) => setTimeout(resolve, wait));
            writes.push(...Array(count).fill(Date.now()));
            return true;
        },
    };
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

/***/ 403:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ normalBody; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3936);

function normalBody(body) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_0__.withUnixLineEnds)(body ?? '')
        .replaceAll('\r', '')
        .trim();
}


/***/ }),

/***/ 9527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: function() { return /* binding */ recentReleases; }
/* harmony export */ });
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5191);

const MOST_RELEASES = 300;
const MOST_PAGES = 10;
function nextPage(pages) {
    const last = pages.get(1)?.last;
    if (last !== undefined) {
        let fromEnd = last;
        while (fromEnd > 1 && pages.get(fromEnd)?.items[0]?.draft)
            fromEnd--;
        if (!pages.has(fromEnd))
            return fromEnd;
    }
    let number = 1;
    while (pages.get(number)?.hasNext)
        number++;
    return pages.has(number) ? undefined : number;
}
function isWhole(pages) {
    let number = 1;
    while (pages.get(number)?.hasNext)
        number++;
    return pages.get(number) !== undefined;
}
async function readEnds(read, isEnough) {
    const pages = new Map();
    const items = [];
    for (let number = nextPage(pages); number !== undefined; number = nextPage(pages)) {
        const page = await read(number);
        pages.set(number, page);
        items.push(...(page?.items ?? []));
        if ((page && isEnough?.(page)) || items.length >= MOST_RELEASES || pages.size >= MOST_PAGES)
            break;
    }
    return { items, complete: isWhole(pages) };
}
function recentReleases(github, isEnough) {
    return (0,_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .inPages */ .W)(github, 'releases', (read) => readEnds(read, isEnough));
}


/***/ }),

/***/ 3045:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: function() { return /* binding */ updateRelease; },
/* harmony export */   JF: function() { return /* binding */ latestRelease; },
/* harmony export */   Tn: function() { return /* binding */ deleteDraft; },
/* harmony export */   YG: function() { return /* binding */ createRelease; },
/* harmony export */   fW: function() { return /* binding */ generateNotes; },
/* harmony export */   qT: function() { return /* binding */ publishedRelease; },
/* harmony export */   u$: function() { return /* binding */ releaseById; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1848);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8512);



function publishedRelease({ octokit, repo }, tag) {
    return (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.orMissing)(octokit.rest.repos.getReleaseByTag({ ...repo, tag }));
}
function releaseById({ octokit, repo }, id) {
    return (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.orMissing)(octokit.rest.repos.getRelease({ ...repo, release_id: id }));
}
function latestRelease({ octokit, repo }) {
    return (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.orMissing)(octokit.rest.repos.getLatestRelease(repo));
}
async function createRelease({ octokit, repo }, tag, fields) {
    return (await octokit.rest.repos.createRelease({ ...repo, ...fields, tag_name: tag, request: _client_js__WEBPACK_IMPORTED_MODULE_1__.NO_BLIND_RETRY })).data;
}
async function updateRelease(github, release, fields) {
    const parameters = { ...github.repo, ...fields, release_id: release.id, tag_name: release.tag_name };
    const { data } = await github.octokit.rest.repos.updateRelease(parameters);
    if (data.tag_name === release.tag_name)
        return data;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(`GitHub filed the release under "${data.tag_name}", not "${release.tag_name}". Correct its tag at ${data.html_url}.`);
}
async function deleteDraft({ octokit, repo }, id) {
    await (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.orMissing)(octokit.rest.repos.deleteRelease({ ...repo, release_id: id }));
}
async function generateNotes({ octokit, repo, isGitea }, fields) {
    try {
        return (await octokit.rest.repos.generateReleaseNotes({ ...repo, ...fields })).data.body;
    }
    catch (error) {
        if (!isGitea || !(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__.hasStatus)(error, 404, 405))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('This server generates no notes. Leave out "generate-notes" and "if-missing: generate".');
    }
}


/***/ }),

/***/ 5619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSimple: function() { return /* binding */ renderSimple; }
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3936);
/* harmony import */ var _cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);
/* harmony import */ var _docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3996);
/* harmony import */ var _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(927);
/* harmony import */ var _docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2464);
/* harmony import */ var _effort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7899);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6932);







const LONGEST = 20_000;
const HEADING = /^#{1,6} (?=\S)/;
const BULLET = /^(?: {2})?[-*+] (?=\S)/;
const PLAIN_START = /^(?:[A-Za-z("'[]|\d+(?![\d.)])|\d+\.\d|`(?!`)|\*{1,2}\w)/;
const CODE = /(?<!`)`[^`]+`(?!`)/;
const LINK = /(?<!!)\[[^[\]`\\<&@^]+\]\(([\w./#?=%:~+,-]+)\)/;
const CODE_OR_LINK = new RegExp(`${CODE.source}|${LINK.source}`, 'g');
const SPECIAL = /[[\]`<\\@|$]/;
const CROWDED_ADDRESS = /(?<!\]\()(?:https?:\/\/|www\.)\S*[`[]/i;
function simpleText(text, options) {
    if (SPECIAL.test(text.replace(CODE_OR_LINK, '')) || CROWDED_ADDRESS.test(text))
        return undefined;
    let isDead = false;
    const linked = text.replace(CODE_OR_LINK, (whole, url) => {
        if (url === undefined)
            return whole;
        const page = (0,_docs_sites_pages_js__WEBPACK_IMPORTED_MODULE_3__.pageAddress)(url, options);
        isDead ||= page === null;
        return `${whole.slice(0, -url.length - 1)}${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__.absoluteUrl)(page ?? url, false, options) ?? url})`;
    });
    return isDead ? undefined : linked;
}
function renderSimple(notes, options) {
    const { markup = 'markdown', keepLines } = options;
    if (markup !== 'markdown' || keepLines || notes.length > LONGEST || /[^\S \n]| $|\0/m.test(notes))
        return undefined;
    if (_docs_sites_blocks_js__WEBPACK_IMPORTED_MODULE_1__.BLOCK_SIGNS.test(notes) || _docs_sites_inline_js__WEBPACK_IMPORTED_MODULE_2__.INLINE_SIGNS.test(notes) || (0,_effort_js__WEBPACK_IMPORTED_MODULE_4__.obstacle)(notes))
        return undefined;
    const lines = [];
    let inParagraph = false;
    for (const line of notes.trimEnd().split('\n')) {
        const heading = HEADING.exec(line)?.[0];
        const mark = heading ?? BULLET.exec(line)?.[0];
        const continues = inParagraph && mark === undefined;
        const rest = line.slice(mark?.length ?? (continues ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__.indentOf)(line) : 0));
        const text = line === '' || heading || PLAIN_START.test(rest) ? simpleText(rest, options) : undefined;
        if (text === undefined)
            return undefined;
        lines.push(continues && text !== '' ? `${lines.pop()} ${text}` : (mark ?? '') + text);
        inParagraph = line !== '' && !heading;
    }
    const body = lines.join('\n');
    return body.length <= _cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT ? body : undefined;
}


/***/ }),

/***/ 6335:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xi: function() { return /* binding */ splitBody; },
/* harmony export */   h$: function() { return /* binding */ composeBody; },
/* harmony export */   qi: function() { return /* binding */ isMark; },
/* harmony export */   zr: function() { return /* binding */ hasGeneratedNotes; }
/* harmony export */ });
/* harmony import */ var _github_release_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(403);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);


const GENERATED_MARK = '<!-- tidings: generated notes follow -->';
const END_OF_NOTES = '<!-- tidings: end of the notes -->';
const HEADER_MARK = /^<!-- tidings: end of the header( from the settings)? -->$/;
const FOOTER_MARK = /^<!-- tidings: footer( from the settings)? follows -->$/;
const GITHUB_OPENINGS = [
    '<!-- Release notes generated using',
    "## What's Changed",
    '## New Contributors',
    '**Full Changelog**',
];
function isMark(line) {
    return line === GENERATED_MARK || line === END_OF_NOTES || HEADER_MARK.test(line) || FOOTER_MARK.test(line);
}
function splitBody(body) {
    const lines = (0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(body).split('\n');
    const top = lines.findIndex((line) => HEADER_MARK.test(line));
    const bottom = lines.findLastIndex((line, index) => index > top && FOOTER_MARK.test(line));
    const between = (start, end) => lines.slice(start, end).join('\n').trim();
    const marked = (mark, text) => mark < 0 ? undefined : { text, isSetting: lines[mark]?.includes('settings') === true };
    return {
        header: marked(top, between(0, top)),
        text: between(top + 1, bottom < 0 ? undefined : bottom),
        footer: marked(bottom, between(bottom + 1)),
    };
}
function generatedPart(published, notes) {
    const text = `\n${published}`;
    const marked = text.lastIndexOf(`\n${GENERATED_MARK}`);
    if (marked >= 0 && !notes.includes(GENERATED_MARK))
        return text.slice(marked + 1);
    if (text.includes(`\n${END_OF_NOTES}`))
        return text.slice(text.lastIndexOf(END_OF_NOTES) + END_OF_NOTES.length).trim() || undefined;
    const starts = GITHUB_OPENINGS.flatMap((opening) => {
        const pieces = text.split(`\n${opening}`);
        const inNotes = `\n${notes}`.split(`\n${opening}`).length;
        return pieces.length > inNotes ? pieces.slice(0, inNotes).join(`\n${opening}`).length : [];
    });
    return starts.length > 0 ? text.slice(Math.min(...starts) + 1) : undefined;
}
function hasGeneratedNotes(existing, { render }) {
    return generatedPart(splitBody(existing).text, render?.(_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT) ?? '') !== undefined;
}
function withoutFrameMarks(text) {
    return text.replace(/^<!-- (?=tidings: (?:end of the header|footer))/gm, '<!--\t');
}
function markedNotes(render, limit) {
    const text = render(limit);
    if (!GITHUB_OPENINGS.some((opening) => `\n${text}`.includes(`\n${opening}`)))
        return text;
    return `${render(limit - END_OF_NOTES.length - 2)}\n\n${END_OF_NOTES}`;
}
function frameText(wanted, existing) {
    const chosen = [wanted, existing].find((candidate) => candidate?.isSetting === false) ?? wanted;
    return chosen?.text ? { ...chosen, text: withoutFrameMarks(chosen.text) } : undefined;
}
function joined(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
function composeBody(existing, parts, newlyGenerated) {
    const { render, frame } = parts;
    const old = splitBody(existing);
    const [header, footer] = [frameText(frame.header, old.header), frameText(frame.footer, old.footer)];
    const from = ({ isSetting }) => (isSetting ? ' from the settings' : '');
    const top = header && joined(header.text, `<!-- tidings: end of the header${from(header)} -->`);
    const bottom = footer && joined(`<!-- tidings: footer${from(footer)} follows -->`, footer.text);
    const generated = newlyGenerated === undefined
        ? render && generatedPart(old.text, render(_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT))
        : joined(GENERATED_MARK, (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.cutAtBlock)((0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_1__/* .normalBody */ .a)(newlyGenerated), _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT / 2));
    const room = [top, generated, bottom].reduce((left, part) => left - (part ? part.length + 2 : 0), _notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.BODY_LIMIT);
    const notes = render ? markedNotes(render, room) : (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_0__.cutAtBlock)(old.text, room);
    return joined(top, withoutFrameMarks(notes), generated, bottom).trim();
}


/***/ }),

/***/ 8892:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YG: function() { return /* binding */ ofSamePackage; },
/* harmony export */   nT: function() { return /* binding */ isNewestAmong; },
/* harmony export */   pY: function() { return /* binding */ belongsToMainPackage; },
/* harmony export */   vA: function() { return /* binding */ isNewest; }
/* harmony export */ });
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6408);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _main_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7499);
/* harmony import */ var _other_releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4232);




function ofSamePackage({ pkg, tag }, tags) {
    const byName = new Map([...(0,_other_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .namesakesOf */ .Qe)(tag, tags), ...(0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_0__.ownTags)(pkg, tags)].map((found) => [found.name, found]));
    return [...new Set(tags)].flatMap((name) => byName.get(name) ?? []);
}
function higherThan(subject, tags) {
    return ofSamePackage(subject, tags).filter(({ version }) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(version) && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.compareVersions)(version, subject.version) > 0);
}
async function isNewestAmong(github, subject, stable, latest) {
    const higher = higherThan(subject, stable);
    if (higher.length === 0)
        return true;
    const isPassedOver = ofSamePackage(subject, stable).some(({ name, version }) => name === latest && (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.compareVersions)(version, subject.version) <= 0);
    return !(await (await __webpack_require__.e(/* import() */ 8322).then(__webpack_require__.bind(__webpack_require__, 8322))).isBackport(github, subject, higher, isPassedOver));
}
async function publishedStableTags(known) {
    const latest = await known.latest();
    return (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .stableTags */ .Hc)([...(latest ? [latest] : []), ...known.listed.items]);
}
async function mayMissOlder(known, subject) {
    const latest = await known.latest();
    return !known.listed.complete && ofSamePackage(subject, latest ? [latest.tag_name] : []).length === 0;
}
async function isNewest(known, subject) {
    const { github } = known;
    const stable = await publishedStableTags(known);
    if (await mayMissOlder(known, subject)) {
        const higher = higherThan(subject, await (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .tagsSpeltLike */ .lO)(known, subject.tag));
        const highestFirst = higher.toSorted((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.compareVersions)(b.version, a.version)).map(({ name }) => name);
        stable.push(...(await (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .firstReleased */ .IM)(known, highestFirst)));
    }
    return isNewestAmong(github, subject, stable, github.isGitea ? undefined : (await known.latest())?.tag_name);
}
async function belongsToMainPackage(known, subject) {
    if (!(0,_main_package_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeMember */ .B)(subject))
        return false;
    const { repo } = known.github.repo;
    if ((await (0,_main_package_js__WEBPACK_IMPORTED_MODULE_2__/* .mainTagsBeside */ .t3)(subject, await publishedStableTags(known), repo)).length > 0)
        return true;
    if (!(await mayMissOlder(known, subject)))
        return false;
    const tags = await known.tagsStartingWith(await (0,_main_package_js__WEBPACK_IMPORTED_MODULE_2__/* .rootTagPrefix */ .TC)(subject));
    return (await (0,_other_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .firstReleased */ .IM)(known, await (0,_main_package_js__WEBPACK_IMPORTED_MODULE_2__/* .mainTagsBeside */ .t3)(subject, tags, repo))).length > 0;
}


/***/ }),

/***/ 7499:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ mayBeMember; },
/* harmony export */   TC: function() { return /* binding */ rootTagPrefix; },
/* harmony export */   kB: function() { return /* binding */ mainAmong; },
/* harmony export */   t3: function() { return /* binding */ mainTagsBeside; }
/* harmony export */ });
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2634);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4284);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8054);
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6408);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(908);
/* harmony import */ var _other_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4232);







const openRoot = (0,_remember_js__WEBPACK_IMPORTED_MODULE_6__.remembered)(({ root, options, report }) => (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_1__.openPackage)({ cwd: root, sourceRepository: options.sourceRepository, report }));
function rootOf(pkg) {
    return pkg.base === '' && !pkg.name ? pkg : openRoot(pkg.repository);
}
function mayBeMember({ pkg, tag, sectionName }) {
    const isNamed = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_4__.parseTag)(tag)?.name !== undefined || pkg.settings.tag !== undefined;
    return isNamed && Boolean(pkg.base || pkg.name || sectionName);
}
async function rootTagPrefix({ pkg }) {
    return ((await rootOf(pkg)).settings.tag ?? 'v').split('{')[0] ?? '';
}
function isNamedLike(repository, tag) {
    const name = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_4__.parseTag)(tag)?.name;
    return name !== undefined && (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_0__.isSamePackage)(name, repository);
}
async function mainTagsBeside(subject, tags, repository) {
    if (!mayBeMember(subject))
        return [];
    const roots = (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_2__.ownTags)(await rootOf(subject.pkg), [...tags, subject.tag]).map(({ name }) => name);
    const main = [...roots.reverse(), ...tags.filter((tag) => isNamedLike(repository, tag))];
    const series = new Set((0,_other_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .seriesOf */ .Lf)(subject, main).map(({ name }) => name));
    return main.filter((name) => !series.has(name));
}
async function mainAmong(subjects, repository) {
    const obvious = subjects.find((subject) => !mayBeMember(subject)) ?? subjects.find(({ tag }) => isNamedLike(repository, tag));
    if (obvious || subjects.length < 2)
        return obvious ?? subjects[0];
    const { requirementsAmong } = await __webpack_require__.e(/* import() */ 7021).then(__webpack_require__.bind(__webpack_require__, 7021));
    const requirements = await requirementsAmong(subjects.map(({ pkg }) => pkg));
    const required = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.groupBy)(requirements.filter(({ isDevelopment }) => !isDevelopment), ({ dependency }) => dependency.base);
    const dependents = ({ pkg }) => required.get(pkg.base)?.length ?? 0;
    return subjects.toSorted((a, b) => dependents(b) - dependents(a))[0];
}


/***/ }),

/***/ 4232:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: function() { return /* binding */ requireUnreleasedNotes; },
/* harmony export */   Hc: function() { return /* binding */ stableTags; },
/* harmony export */   IM: function() { return /* binding */ firstReleased; },
/* harmony export */   Lf: function() { return /* binding */ seriesOf; },
/* harmony export */   Qe: function() { return /* binding */ namesakesOf; },
/* harmony export */   Sg: function() { return /* binding */ startOfGeneratedNotes; },
/* harmony export */   h9: function() { return /* binding */ previousByVersion; },
/* harmony export */   lO: function() { return /* binding */ tagsSpeltLike; }
/* harmony export */ });
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2405);
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6408);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(908);




const MOST_LOOKUPS = 3;
function stableTags(releases) {
    return releases.flatMap(({ tag_name, draft, prerelease }) => (draft || prerelease ? [] : tag_name));
}
async function firstReleased(known, tags) {
    for (const tag of tags.slice(0, MOST_LOOKUPS))
        if ((await known.published(tag))?.prerelease === false)
            return [tag];
    return [];
}
function tagsSpeltLike(known, tag) {
    return known.tagsStartingWith((0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.parseTag)(tag)?.prefix ?? '');
}
function namesakesOf(tag, tags) {
    const owner = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.parseTag)(tag)?.name;
    return tags.flatMap((name) => {
        const parts = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.parseTag)(name);
        return parts && parts.name === owner ? { ...parts, name } : [];
    });
}
function seriesOf({ pkg, tag }, tags) {
    const names = [...new Set([tag, ...tags])];
    const series = (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_1__.ownTags)(pkg, names);
    if (series.some(({ name }) => name === tag))
        return series;
    return namesakesOf(tag, names).sort((a, b) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_2__.compareVersions)(a.version, b.version) || a.name.length - b.name.length);
}
function previousByVersion(subject, tags) {
    const { tag, version } = subject;
    if (!(0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_3__.parseTag)(tag) && version === tag)
        return undefined;
    const earlier = seriesOf(subject, tags).filter((other) => (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_2__.compareVersions)(other.version, version) < 0);
    const stable = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_2__.isPrerelease)(version) ? undefined : earlier.findLast((other) => !(0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_2__.isPrerelease)(other.version));
    return (stable ?? earlier.at(-1))?.name;
}
async function startOfGeneratedNotes(known, subject) {
    const released = known.listed.items.flatMap(({ tag_name, draft }) => (draft ? [] : tag_name));
    return previousByVersion(subject, [...released, ...(await tagsSpeltLike(known, subject.tag))]);
}
async function requireUnreleasedNotes(known, owner) {
    const { pkg, version = '' } = owner;
    const { items, complete } = known.listed;
    const older = complete ? [] : await firstReleased(known, [`v${version}`, version]);
    (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_0__.requireUnclaimed)(owner, (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_1__.ownTags)(pkg, [...items.map(({ tag_name }) => tag_name), ...older]));
}


/***/ }),

/***/ 135:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $M: function() { return /* binding */ createReleaseOnce; },
/* harmony export */   MW: function() { return /* binding */ releasesOfTag; },
/* harmony export */   Sx: function() { return /* binding */ editRelease; }
/* harmony export */ });
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1848);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8512);
/* harmony import */ var _github_release_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(403);
/* harmony import */ var _github_release_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9527);
/* harmony import */ var _github_releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3045);





function releasesOfTag(releases, tag) {
    return releases
        .filter(({ tag_name }) => tag_name === tag)
        .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
}
async function findRelease(github, tag) {
    return (await (0,_github_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .publishedRelease */ .qT)(github, tag)) ?? releasesOfTag((await (0,_github_release_list_js__WEBPACK_IMPORTED_MODULE_2__/* .recentReleases */ .u)(github)).items, tag)[0];
}
function createReleaseOnce(github, tag, fields) {
    return (0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__.createOnce)(() => (0,_github_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .createRelease */ .YG)(github, tag, fields), () => findRelease(github, tag));
}
async function saveOldBody({ report }, edited, { tag_name, body }, newBody) {
    const { isCorrection, lostLines } = await __webpack_require__.e(/* import() */ 5294).then(__webpack_require__.bind(__webpack_require__, 5294));
    if (lostLines(body, newBody).length === 0)
        return;
    const title = `The earlier text of the release ${tag_name}`;
    report.info(`${title}:\n\n${(0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_4__/* .normalBody */ .a)(body)}\n`);
    if (await isCorrection(edited, edited.notes?.source, body, newBody))
        return;
    report.warn(`The release ${tag_name} had text that is not in the changelog. It is replaced, and kept in the log and the job summary. To keep such text on the release, put it in the changelog, the header or the footer.`);
    report.keep?.(title, (0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_4__/* .normalBody */ .a)(body));
}
async function editRelease(github, edited, release, fields) {
    const save = async () => {
        if (fields.body !== undefined)
            await saveOldBody(github, edited, release, fields.body);
    };
    const changed = await (0,_github_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .updateRelease */ .BG)(github, release, fields).catch(async (error) => {
        if ((0,_github_failures_js__WEBPACK_IMPORTED_MODULE_1__.isTransient)(error))
            await save();
        throw error;
    });
    await save();
    return changed;
}


/***/ }),

/***/ 1624:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: function() { return /* binding */ textRenderer; },
/* harmony export */   Kl: function() { return /* binding */ YANKED_NOTICE; },
/* harmony export */   xp: function() { return /* binding */ sectionRenderer; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1433);
/* harmony import */ var _notes_simple_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5619);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6652);
/* harmony import */ var _repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6183);
/* harmony import */ var _repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2330);






const YANKED_NOTICE = '**This release was yanked.**';
async function textRenderer(text, options) {
    const simple = (0,_notes_simple_js__WEBPACK_IMPORTED_MODULE_2__.renderSimple)(text, options);
    if (simple !== undefined)
        return (limit) => (simple.length <= limit ? simple : (0,_notes_cut_js__WEBPACK_IMPORTED_MODULE_1__.cutShort)(simple, { ...options, limit }));
    const { renderGitHub } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6412));
    const whole = renderGitHub(text, options);
    return (limit) => (whole.length <= limit ? whole : renderGitHub(text, { ...options, limit, warn: undefined }));
}
async function sectionRenderer({ source, section }, tag) {
    const text = await (0,_repository_notes_candidate_notes_js__WEBPACK_IMPORTED_MODULE_4__.notesToPublish)(source, section);
    const render = await textRenderer(text, (0,_repository_notes_rendering_js__WEBPACK_IMPORTED_MODULE_5__.renderOptions)(source, section, (await (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_3__.addressOf)(source.pkg))?.url, tag));
    if (!(0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.isYanked)(section.heading.text) || /^.*\byanked\b/i.test(text))
        return render;
    return (limit) => `${YANKED_NOTICE}\n\n${render(limit - YANKED_NOTICE.length - 2)}`.trimEnd();
}


/***/ }),

/***/ 9327:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ tagOfLatest; },
/* harmony export */   h: function() { return /* binding */ notesOfTag; },
/* harmony export */   isMissingNotes: function() { return /* binding */ isMissingNotes; }
/* harmony export */ });
/* harmony import */ var _changelog_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7052);
/* harmony import */ var _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2634);
/* harmony import */ var _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8831);
/* harmony import */ var _repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6411);
/* harmony import */ var _repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2405);
/* harmony import */ var _repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6408);
/* harmony import */ var _repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5264);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(908);
/* harmony import */ var _render_body_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1624);









function isMissingNotes(error, { changelog }) {
    const isNamed = changelog !== undefined && !changelog.includes('{');
    return error instanceof _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion || (error instanceof _repository_notes_changelog_file_js__WEBPACK_IMPORTED_MODULE_2__.MissingChangelog && !isNamed);
}
async function tagOfLatest(pkg) {
    try {
        const source = await (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.mainNotesFile)(pkg);
        const { version } = (0,_changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.newestSection)(source.outline, pkg.name).label;
        return (0,_repository_tags_spelling_js__WEBPACK_IMPORTED_MODULE_6__.tagName)(pkg, version, await (0,_repository_tags_own_js__WEBPACK_IMPORTED_MODULE_5__.localVersionTags)(pkg), source.outline);
    }
    catch (error) {
        if (!isMissingNotes(error, pkg))
            throw error;
        const [newest] = (await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 7776))).releasesOnLine(pkg)).tags;
        if (!newest)
            throw error;
        return newest.name;
    }
}
function findSectionOf(pkg, tag) {
    if (/^(?:latest|unreleased)$/i.test(tag))
        throw new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion(`The tag "${tag}" names no version. Use a tag such as v1.2.0.`);
    return (0,_repository_notes_find_notes_js__WEBPACK_IMPORTED_MODULE_3__.findNotes)(pkg, tag, true);
}
function emptySection(notes, tag) {
    return {
        read: async () => ({ render: await (0,_render_body_js__WEBPACK_IMPORTED_MODULE_8__/* .sectionRenderer */ .xp)(notes, tag) }),
        keptNotice: `The section for ${tag} is empty, so the release keeps its text.`,
    };
}
async function inPlaceOfEmpty(owner, notes, request, options) {
    const { tag } = request;
    const why = `The section for ${tag} is empty.`;
    if (options.ifMissing === 'generate')
        return { generate: true };
    if (options.ifMissing === 'commits')
        return { standIn: (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(4907)]).then(__webpack_require__.bind(__webpack_require__, 4907))).fromHistory(owner, request, options, why) };
    const pending = options.ifMissing === 'unreleased' && (await (await __webpack_require__.e(/* import() */ 5328).then(__webpack_require__.bind(__webpack_require__, 5328))).pendingText(owner.pkg, tag));
    return pending || { standIn: emptySection(notes, tag), outgoing: notes };
}
async function reasonToSkipMoving(pkg, tag, options) {
    const fuller = await (await __webpack_require__.e(/* import() */ 3727).then(__webpack_require__.bind(__webpack_require__, 3727))).fullerTag(pkg, tag, options);
    return fuller && `The tag ${tag} has no notes of its own. It is a moving tag beside ${fuller}.`;
}
function skipped(tag, { version }, reason) {
    return { tag, version, reason: `${reason} Nothing is released.` };
}
async function reasonToSkip(pkg, tag, version, options) {
    if (options.ifMissing === 'skip')
        return `The changelog has no notes for ${tag}, and if-missing is "skip".`;
    if (version === undefined && options.skipUnversioned)
        return `The tag ${tag} has no version in it.`;
    return reasonToSkipMoving(pkg, tag, options);
}
async function inPlaceOfMissing(owner, missing, request, options) {
    const { pkg, version } = owner;
    const { tag } = request;
    const { ifMissing = 'auto' } = options;
    if (ifMissing === 'generate' || ifMissing === 'empty') {
        pkg.report.warn(`The changelog has no notes for ${tag}. Releasing anyway, as if-missing is "${ifMissing}".`);
        return { generate: ifMissing === 'generate' };
    }
    const pending = ifMissing === 'unreleased' && (await (await __webpack_require__.e(/* import() */ 5328).then(__webpack_require__.bind(__webpack_require__, 5328))).pendingText(pkg, tag));
    if (pending)
        return pending;
    const reason = await reasonToSkip(pkg, tag, version, options);
    if (reason)
        return skipped(tag, owner, reason);
    if (ifMissing === 'unreleased') {
        const nothing = `There is no section for "${tag}", and Unreleased is empty. Write the notes in one of them.`;
        throw missing instanceof _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion ? new _changelog_lookup_js__WEBPACK_IMPORTED_MODULE_1__.MissingVersion(nothing, missing.place) : missing;
    }
    return { standIn: await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(4907)]).then(__webpack_require__.bind(__webpack_require__, 4907))).historyOrError(owner, missing, request, options) };
}
async function notesOfTag(start, request, options) {
    const { tag } = request;
    let owner = { pkg: request.pkg ?? start, version: (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_7__.parseTag)(tag)?.version, why: 'the run started there' };
    let notes;
    try {
        owner = await (0,_repository_tag_to_package_js__WEBPACK_IMPORTED_MODULE_4__.resolveTag)(owner.pkg, tag);
        notes = await findSectionOf(owner.pkg, tag);
    }
    catch (error) {
        if (!isMissingNotes(error, owner.pkg))
            throw error;
        const text = await inPlaceOfMissing(owner, error, request, options);
        return 'reason' in text ? text : { tag, owner, ...text };
    }
    const isShort = notes.section.label.version === `${owner.version}.0`;
    const moving = isShort && (await reasonToSkipMoving(owner.pkg, tag, options));
    if (moving)
        return skipped(tag, owner, moving);
    const text = (0,_changelog_body_js__WEBPACK_IMPORTED_MODULE_0__.hasNotes)(notes.source.outline, notes.section)
        ? { outgoing: notes, render: await (0,_render_body_js__WEBPACK_IMPORTED_MODULE_8__/* .sectionRenderer */ .xp)(notes, tag) }
        : await inPlaceOfEmpty(owner, notes, request, options);
    return { tag, owner, notes, ...text };
}


/***/ }),

/***/ 3484:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: function() { return /* binding */ frameOf; },
/* harmony export */   KF: function() { return /* binding */ namesPreviousTag; },
/* harmony export */   Zk: function() { return /* binding */ filledTitle; }
/* harmony export */ });
/* harmony import */ var _changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9921);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _github_release_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(403);
/* harmony import */ var _notes_cut_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1433);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(908);






const PREVIOUS_TAG = 'previous-tag';
const LONGEST_FRAME_TEXT = _notes_cut_js__WEBPACK_IMPORTED_MODULE_2__.BODY_LIMIT / 10;
function placeholdersOf({ pkg, tag, version }, heading) {
    return {
        tag,
        version,
        date: heading?.date ?? '',
        title: heading ? (0,_changelog_headings_titles_js__WEBPACK_IMPORTED_MODULE_0__.plainTitle)(heading.title) : tag,
        package: pkg.name ?? (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_4__.parseTag)(tag)?.name ?? '',
    };
}
function filledTitle(template, subject, heading) {
    const values = placeholdersOf(subject, heading);
    const unknown = Array.from(template.matchAll(/\{(\w+)\}/g), ([, name = '']) => name).find((name) => !Object.hasOwn(values, name));
    if (unknown)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.unknownChoice)('title placeholder', unknown, Object.keys(values)));
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.fill)(template, values)
        .replace(/ ?\(\)/g, '')
        .trim();
}
function requireNoSlip(what, template, known, file) {
    for (const [, name = ''] of template.matchAll(/(?<![${])\{([\w-]+)\}/g)) {
        const meant = known.includes(name) ? undefined : (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.nearMiss)(name, known);
        if (meant && (meant.length > 5 || meant === name.toLowerCase()))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.unknownChoice)(`${what} placeholder`, name, known), { file });
    }
}
async function filledFrameText(what, given, subject, values) {
    const { settings, settingsFile } = subject.pkg;
    const template = given ?? settings[what];
    if (template === undefined)
        return undefined;
    const isSetting = given === undefined;
    const file = isSetting ? settingsFile : undefined;
    requireNoSlip(what, template, [...Object.keys(values), PREVIOUS_TAG], file);
    const placeholder = `{${PREVIOUS_TAG}}`;
    const previous = template.includes(placeholder)
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1664), __webpack_require__.e(1011)]).then(__webpack_require__.bind(__webpack_require__, 1011))).previousOnLine(subject)
        : undefined;
    const lines = template.split('\n').filter((line) => previous !== undefined || !line.includes(placeholder));
    const pieces = lines.join('\n').split(placeholder);
    const text = (0,_github_release_body_js__WEBPACK_IMPORTED_MODULE_5__/* .normalBody */ .a)(pieces.map((piece) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.fill)(piece, values)).join(previous));
    if (text.length <= LONGEST_FRAME_TEXT)
        return { text, isSetting };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`The ${what} is longer than ${LONGEST_FRAME_TEXT} characters. Link to a page instead.`, {
        file,
    });
}
function namesPreviousTag({ settings }, options) {
    return [options.header ?? settings.header, options.footer ?? settings.footer].join().includes(`{${PREVIOUS_TAG}}`);
}
async function frameOf(subject, heading, { header, footer }) {
    const values = placeholdersOf(subject, heading);
    return {
        header: await filledFrameText('header', header, subject, values),
        footer: await filledFrameText('footer', footer, subject, values),
    };
}


/***/ }),

/***/ 9648:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LW: function() { return /* binding */ wantedRelease; },
/* harmony export */   Wm: function() { return /* binding */ headingOf; },
/* harmony export */   et: function() { return /* binding */ subjectOf; }
/* harmony export */ });
/* harmony import */ var _changelog_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3850);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(798);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3484);



function headingOf(notes) {
    return notes && notes.section.label.kind !== 'pending' ? (0,_changelog_summary_js__WEBPACK_IMPORTED_MODULE_0__.summaryOf)(notes.source.outline, notes.section) : undefined;
}
function subjectOf({ tag, owner, notes }) {
    const version = owner.version ?? headingOf(notes)?.version ?? tag;
    return { pkg: owner.pkg, tag, version, sectionName: notes?.section.label.name };
}
async function wantedRelease(found, commit, assets, options) {
    const { owner, notes, render, standIn } = found;
    const subject = { ...subjectOf(found), commit };
    const heading = headingOf(notes);
    const prereleaseVersion = (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_1__.isPrerelease)(subject.version);
    return {
        ...subject,
        notes,
        shownVersion: heading?.prerelease === prereleaseVersion ? heading.version : subject.version,
        date: heading?.date ?? null,
        yanked: heading?.yanked === true,
        title: options.title ? (0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .filledTitle */ .Zk)(options.title, subject, heading) : undefined,
        render,
        standIn,
        frame: await (0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .frameOf */ .Dm)(subject, heading, options),
        generate: options.generateNotes === true || (found.generate === true && (notes ? 'if-possible' : true)),
        draft: options.draft === true,
        prereleaseVersion,
        prerelease: options.prerelease,
        latest: options.latest === undefined ? undefined : `${options.latest}`,
        discussionCategory: options.discussionCategory,
        target: options.target,
        branches: options.branch ?? [],
        assets,
        borrowedBy: owner.unknownName && found.outgoing && !subject.sectionName ? owner : undefined,
    };
}


/***/ })

};
;