"use strict";
exports.id = 8858;
exports.ids = [8858];
exports.modules = {

/***/ 8858:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askForFromCommits: function() { return /* binding */ askForFromCommits; },
/* harmony export */   askForImport: function() { return /* binding */ askForImport; },
/* harmony export */   askForWorkflows: function() { return /* binding */ askForWorkflows; }
/* harmony export */ });
/* harmony import */ var _clack_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5457);
/* harmony import */ var _clack_prompts__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_clack_prompts__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8054);
/* harmony import */ var _repository_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5372);
/* harmony import */ var _repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(461);
/* harmony import */ var _repository_tags_all_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(119);
/* harmony import */ var _scaffold_commit_generator_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(221);
/* harmony import */ var _scaffold_workflows_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8632);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1970);









const output = process.stderr;
function answered(answer) {
    if ((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__.isCancel)(answer))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('Cancelled. Nothing was written.');
    return answer;
}
function offers(...names) {
    return names.map((name) => ({ value: name, label: `${name}: ${_scaffold_workflows_js__WEBPACK_IMPORTED_MODULE_7__/* .WORKFLOWS */ .v[name]?.purpose}` }));
}
async function askForWorkflows() {
    const ways = [...offers('release', 'ship'), { value: 'none', label: 'none: I have a workflow for that' }];
    const way = answered(await (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__.select)({ message: 'Which workflow should release?', options: ways, output }));
    const others = answered(await (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__.multiselect)({
        message: 'Which other workflows do you want? Space ticks one, and Enter goes on.',
        options: offers('check', 'feed'),
        initialValues: ['check', 'feed'],
        required: false,
        output,
    }));
    return way === 'none' ? others : [way, ...others];
}
async function askForFromCommits(options) {
    const generator = await (0,_scaffold_commit_generator_js__WEBPACK_IMPORTED_MODULE_6__/* .generatorToReplace */ .T)(await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_2__.openPackage)(options, 'new'));
    if (!generator)
        return undefined;
    const message = `${generator} writes your changelog from commits. Should conventional commits go on counting as entries?`;
    return answered(await (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__.confirm)({ message, output }));
}
async function askForImport(options) {
    const pkg = await (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_2__.openPackage)(options, 'new');
    const { length } = await (0,_repository_tags_all_js__WEBPACK_IMPORTED_MODULE_5__.tagsOf)(pkg);
    if (length === 0 || (await (0,_repository_packages_own_notes_js__WEBPACK_IMPORTED_MODULE_3__.whyKeepsNotes)(pkg)) || !(await (0,_repository_packages_roles_js__WEBPACK_IMPORTED_MODULE_4__.isReleased)(pkg)))
        return false;
    return answered(await (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__.confirm)({ message: `Start the changelog from your ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__.plural)(length, 'earlier release')}?`, output }));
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

/***/ 221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ generatorToReplace; }
/* harmony export */ });
/* harmony import */ var _repository_commits_generator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2212);
/* harmony import */ var _repository_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3904);


async function generatorToReplace(pkg) {
    const hasDecided = pkg.settings['from-commits'] !== undefined || (await (0,_repository_layout_js__WEBPACK_IMPORTED_MODULE_1__.schemeOf)(pkg)) !== undefined;
    return hasDecided ? undefined : (0,_repository_commits_generator_js__WEBPACK_IMPORTED_MODULE_0__/* .changelogGeneratorOf */ .r)(pkg)?.value;
}


/***/ }),

/***/ 8632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ workflows; },
/* harmony export */   v: function() { return /* binding */ WORKFLOWS; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);


const USUAL_WORKFLOWS = ['release', 'check', 'feed'];
function step(uses, inputs, opening = []) {
    const lines = [
        ...opening,
        `uses: ${uses}`,
        ...(inputs.length > 0 ? ['with:', ...inputs.map((line) => `  ${line}`)] : []),
    ];
    return `      - ${lines.join('\n        ')}\n`;
}
function tidingsStep({ action, workingDirectory }, inputs, opening) {
    const folder = workingDirectory ? [`working-directory: ${JSON.stringify(workingDirectory)}`] : [];
    return step(action, [...inputs, ...folder], opening);
}
function job(fullHistory, steps) {
    const checkout = step('actions/checkout@v7', fullHistory ? ['fetch-depth: 0'] : []);
    return `    runs-on: ubuntu-latest\n    steps:\n${checkout}${steps}`;
}
const FEED_INPUTS = ['mode: feed', 'deliver: push'];
function feedAfterRelease(options) {
    return `  # Keeps the feeds current, even if GitHub has disabled tidings-feed.yml for inactivity.
  feed:
    needs: release
${job(true, tidingsStep(options, FEED_INPUTS))}`;
}
function ship(options, withFeed) {
    const { needsHistory: byTag, branch = 'main' } = options;
    const name = JSON.stringify(branch);
    const inputs = [
        'mode: ship',
        ...(byTag ? ['deliver: push'] : []),
        `branch: ${name}`,
        `version: \${{ inputs.version }}`,
        `pre: \${{ inputs.pre }}`,
    ];
    const feed = withFeed ? tidingsStep(options, FEED_INPUTS, ["if: steps.ship.outputs.releases != '[]'"]) : '';
    return `name: Ship
on:
${byTag ? '' : `  push:\n    branches: [${name}]\n`}  workflow_dispatch:
    inputs:
      version:
        description: A version, major, minor, patch or final. Computed when empty.
      pre:
        description: The name of a prerelease, such as rc.
permissions:
  contents: write
${byTag ? '' : '  pull-requests: write\n'}# In one group, a push would cancel a manual run that waits, and its inputs with it.
concurrency: ship-\${{ github.ref }}-\${{ github.event_name }}
jobs:
  ship:
${job(byTag, tidingsStep(options, inputs, ['id: ship']) + feed)}`;
}
const WORKFLOWS = {
    ship: { purpose: 'keeps a release pull request open, and publishes it once merged', text: ship },
    release: {
        purpose: 'publishes each tag that you push',
        text: (options, withFeed) => `name: Release
on:
  push:
    tags: ['**']
permissions:
  contents: write
jobs:
  release:
${job(options.needsHistory, tidingsStep(options, []))}${withFeed ? feedAfterRelease(options) : ''}`,
    },
    check: {
        purpose: 'asks each pull request for a changelog entry',
        text: (options) => `name: Changelog check
on:
  pull_request:
    types: [opened, ${options.readsTitle ? 'edited, ' : ''}synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions:
  contents: read
  pull-requests: read
jobs:
  changelog:
${job(false, tidingsStep(options, options.checkInputs ?? []))}`,
    },
    feed: {
        purpose: 'commits a feed of the releases',
        text: (options) => `name: Release feeds
on:
  schedule:
    - cron: '23 5 * * *'
  workflow_dispatch:
permissions:
  contents: write
concurrency: release-feeds
jobs:
  feed:
${job(true, tidingsStep(options, FEED_INPUTS))}`,
    },
};
function workflows(options) {
    const names = (options.chosen ?? USUAL_WORKFLOWS).map((name) => name.toLowerCase());
    if (names.includes('none') && names.length > 1)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError('"none" stands alone. Leave it or the other workflows out.');
    const files = names.flatMap((name) => {
        if (name === 'none')
            return [];
        const workflow = Object.hasOwn(WORKFLOWS, name) ? WORKFLOWS[name] : undefined;
        if (!workflow)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__.unknownChoice)('workflow', name, [...Object.keys(WORKFLOWS), 'none']));
        return [[`tidings-${name}.yml`, workflow.text(options, names.includes('feed'))]];
    });
    return Object.fromEntries(files);
}


/***/ })

};
;