"use strict";
exports.id = 5191;
exports.ids = [5191];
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


/***/ })

};
;