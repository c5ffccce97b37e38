"use strict";
exports.id = 6589;
exports.ids = [6589];
exports.modules = {

/***/ 6589:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyCommit: function() { return /* binding */ copyCommit; },
/* harmony export */   moveBranch: function() { return /* binding */ moveBranch; }
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _git_refusals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8811);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5350);
/* harmony import */ var _git_trees_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8261);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8512);






const LARGEST_INLINE = 1_000_000;
const PART = { items: 100, characters: 4_000_000 };
async function itemOf({ octokit, repo }, root, { path, mode, blob }) {
    const item = { path, mode: mode, type: mode === '160000' ? 'commit' : 'blob' };
    if (!blob || item.type === 'commit')
        return { ...item, sha: blob ?? null };
    const bytes = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__.gitBytes)(root, ['cat-file', 'blob', blob]);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0) && bytes.length > 0 && bytes.length <= LARGEST_INLINE)
        return { ...item, content: bytes.toString() };
    const { data } = await octokit.rest.git.createBlob({
        ...repo,
        content: bytes.toString('base64'),
        encoding: 'base64',
    });
    return { ...item, sha: data.sha };
}
function partsOf(items) {
    const parts = [];
    let characters = 0;
    for (const item of items.toSorted((a, b) => Number(b.sha === null) - Number(a.sha === null))) {
        const [part, size] = [parts.at(-1), item.content?.length ?? 0];
        const fits = part && part.length < PART.items && characters + size <= PART.characters;
        if (fits)
            part.push(item);
        else
            parts.push([item]);
        characters = fits ? characters + size : size;
    }
    return parts;
}
function whyUnsigned({ apiUrl }) {
    const tokens = "signs for the workflow's own token and an App's, not for a personal one";
    return apiUrl.endsWith('/api/v3')
        ? `Enterprise Server signs only once its administrator has turned on web commit signing. It then ${tokens}. Ask for that`
        : `It ${tokens}. Pass one of those`;
}
async function copyCommit(github, root, { id, tree, message }, from, onto) {
    const { octokit, repo } = github;
    const items = [];
    for (const entry of await (0,_git_trees_js__WEBPACK_IMPORTED_MODULE_4__.changedEntries)(root, from.id, id))
        items.push(await itemOf(github, root, entry));
    let stored = from.tree;
    for (const part of partsOf(items))
        stored = (await octokit.rest.git.createTree({ ...repo, base_tree: stored, tree: part })).data.sha;
    if (stored !== tree)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('GitHub stored other files than it was sent, so no branch was moved. Use "commit-with: git".');
    const { data } = await octokit.rest.git.createCommit({ ...repo, message, tree, parents: [onto] });
    if (data.verification?.verified)
        return data.sha;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`GitHub did not sign the commit (${data.verification?.reason ?? 'no reason given'}), so no branch was moved. ${whyUnsigned(github)}, or use "commit-with: git".`);
}
async function tipOf({ octokit, repo }, branch) {
    return (await (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__.orMissing)(octokit.rest.git.getRef({ ...repo, ref: `heads/${branch}` })))?.object?.sha;
}
async function causeOf(github, branch, error) {
    const [said, refs] = [(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(error).replace(/ - https?:\S+$/, ''), [`refs/heads/${branch}`]];
    const forbidden = (cause) => new _git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.Forbidden(`GitHub refused to move ${branch} (${said}). ${cause}`);
    if (_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.MERGE_QUEUE.test(said) || (/merge queue/i.test(said) && branch.startsWith(_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.OWN_BRANCHES)))
        return new _git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.InMergeQueue();
    if (/force.push/i.test(said))
        return forbidden((0,_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.forceForbidden)(refs));
    if (/protected|rule violations|pull request|status check/i.test(said))
        return forbidden((0,_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.wayRoundRule)(refs));
    const [folder = '', below] = branch.split('/');
    return below && (await tipOf(github, folder)) ? forbidden((0,_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.nameInTheWay)(folder)) : error;
}
async function moveBranch(github, branch, { seen, commit, force }) {
    const { octokit, repo } = github;
    if ((await tipOf(github, branch)) !== seen)
        throw new _git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.BranchMoved();
    try {
        if (seen)
            await octokit.rest.git.updateRef({ ...repo, ref: `heads/${branch}`, sha: commit, force });
        else
            await octokit.rest.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha: commit });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_5__.hasStatus)(error, 409, 422) && !_git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.MERGE_QUEUE.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(error)))
            throw error;
        const tip = await tipOf(github, branch);
        if (tip !== commit)
            throw tip === seen ? await causeOf(github, branch, error) : new _git_refusals_js__WEBPACK_IMPORTED_MODULE_2__.BranchMoved();
    }
}


/***/ })

};
;