"use strict";
exports.id = 3727;
exports.ids = [3727,5191];
exports.modules = {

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

/***/ 3727:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fullerTag: function() { return /* binding */ fullerTag; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8512);
/* harmony import */ var _github_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7061);
/* harmony import */ var _repository_connection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6070);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(119);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(908);






async function remoteTags(pkg, options, start) {
    if (!options.token)
        return [];
    try {
        return await (0,_github_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsStartingWith */ .S)(await (0,_repository_connection_js__WEBPACK_IMPORTED_MODULE_3__.connectTo)(pkg, options), start);
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError || (0,_github_failures_js__WEBPACK_IMPORTED_MODULE_1__.isRequestFailure)(error))
            return [];
        throw error;
    }
}
async function fullerTag(pkg, tag, options) {
    const { prefix = '', version = '' } = (0,_versions_tags_js__WEBPACK_IMPORTED_MODULE_5__.parseTag)(tag) ?? {};
    if (!/^\d+(?:\.\d+)?$/.test(version))
        return undefined;
    const starts = [prefix, prefix.endsWith('v') ? prefix.slice(0, -1) : `${prefix}v`].map((start) => `${start}${version}.`);
    const among = (names) => names.findLast((name) => starts.some((start) => name.startsWith(start) && /^\d/.test(name.slice(start.length))));
    let found = among([...(await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_4__.tagCommits)(pkg.repository)).keys()]);
    for (const repository of new Set([undefined, options.repository])) {
        for (const start of starts)
            found ??= among(await remoteTags(pkg, { ...options, repository }, start));
    }
    return found;
}


/***/ })

};
;