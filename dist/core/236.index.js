"use strict";
exports.id = 236;
exports.ids = [236];
exports.modules = {

/***/ 236:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addOtherCommands: function() { return /* binding */ addOtherCommands; }
});

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/cli/common.js
var common = __webpack_require__(6609);
// EXTERNAL MODULE: ./.build/js/cli/terminal.js
var terminal = __webpack_require__(6920);
;// CONCATENATED MODULE: ./.build/js/cli/linting.js




const SYNTAX_EXIT = 2;
const FINDINGS_EXIT = 3;
async function runLint(file, flags) {
    const { preset, release, fix, all } = flags;
    const { result, file: path, findings, changes, } = await (await __webpack_require__.e(/* import() */ 1951).then(__webpack_require__.bind(__webpack_require__, 1951))).lint({
        ...(await (0,common/* projectOptions */.Mh)(flags, file)),
        preset,
        release,
        fix,
        all,
    });
    if (result === 'failed')
        process.exitCode = findings.some(({ rule }) => rule === 'syntax') ? SYNTAX_EXIT : FINDINGS_EXIT;
    if (flags.json)
        return (0,terminal/* printJson */.Q2)({ findings });
    (0,terminal/* showChanges */.hq)(changes, flags.dryRun);
    const lines = findings.map(({ rule, line, message, severity, file: where = path }) => (0,errors.located)(`${rule}: ${message}${severity === 'warning' ? ' (warning)' : ''}`, { file: (0,terminal/* shownPath */.pS)(where), line }));
    if (lines.length > 0)
        (0,terminal/* print */.yy)((0,words.withoutControls)(lines.join('\n')));
}
function addLintCommand(program) {
    (0,common/* define */.E8)(program, {
        usage: 'lint [file]',
        summary: 'Check the changelog for what would spoil a release',
        example: 'tidings lint --preset keep-a-changelog',
        writes: true,
        options: [
            ['--preset <name>', 'default, keep-a-changelog or changelog-lint'],
            ['--release <version>', 'check that the file is ready for this version'],
            ['--fix', 'mend empty, repeated and misplaced subsections'],
            ['--all', 'check every package of a monorepo'],
        ],
    }).action(runLint);
}

;// CONCATENATED MODULE: ./.build/js/cli/checking.js





async function runCheck(flags) {
    const { base, paths, ignorePaths, eachPackage, message } = flags;
    const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(1664), __webpack_require__.e(4135)]).then(__webpack_require__.bind(__webpack_require__, 4135))).check({
        ...(await (0,common/* projectOptions */.Mh)(flags)),
        base,
        paths,
        ignorePaths,
        eachPackage,
        message,
    });
    if (outcome.result === 'failed')
        process.exitCode = 1;
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(outcome);
    (0,terminal/* tellProblems */.sG)(outcome.problems);
    if (outcome.result === 'failed')
        (0,terminal/* tell */.qz)([`error: ${outcome.reason}`, outcome.advice].filter(Boolean).join('\n\n'));
    else
        (0,terminal/* print */.yy)(`${outcome.result}: ${outcome.reason}`);
    if (outcome.notes)
        (0,terminal/* tell */.qz)(`The notes will show:\n\n${outcome.notes}`);
}
function addCheckingCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'validate',
        summary: 'Check the pending fragments',
        example: 'tidings validate',
        options: [['--all', 'every package, as without --package']],
    }).action(async (flags) => {
        const outcome = await (await __webpack_require__.e(/* import() */ 2014).then(__webpack_require__.bind(__webpack_require__, 2014))).validate(await (0,common/* manyPackagesOptions */.dp)(flags));
        const { result, layout, fragments, problems } = outcome;
        if (result === 'failed')
            process.exitCode = 1;
        if (flags.json)
            return (0,terminal/* printJson */.Q2)(outcome);
        (0,terminal/* tellProblems */.sG)(problems);
        if (result === 'passed')
            (0,terminal/* tell */.qz)(layout
                ? `Checked ${(0,words.plural)(fragments.length, 'fragment')} in the ${layout} layout.`
                : 'This project has no fragments.');
    });
    (0,common/* define */.E8)(program, {
        usage: 'check',
        summary: 'Fail unless this branch adds a changelog entry',
        example: 'tidings check --base main',
        options: [
            ['--base <ref>', 'the branch to compare with'],
            (0,common/* repeatable */.EQ)('--paths <glob>', 'only changes to these files need an entry'),
            (0,common/* repeatable */.EQ)('--ignore-paths <glob>', 'changes to these files need no entry'),
            ['--each-package', 'each changed package needs an entry of its own'],
            ['--message <text>', 'house rules, shown on a failure'],
        ],
    }).action(runCheck);
    addLintCommand(program);
    (0,common/* define */.E8)(program, {
        usage: 'find-duplicates',
        summary: 'List entries that are in two releases',
        example: 'tidings find-duplicates',
    }).action(async (flags) => {
        const duplicates = await (await __webpack_require__.e(/* import() */ 7362).then(__webpack_require__.bind(__webpack_require__, 7362))).findDuplicates(await (0,common/* projectOptions */.Mh)(flags));
        if (flags.json)
            return (0,terminal/* printJson */.Q2)(duplicates);
        if (duplicates.length === 0)
            (0,terminal/* tell */.qz)('No entry is in two releases.');
        for (const { text, places } of duplicates)
            (0,terminal/* print */.yy)([text, ...places.map((place) => `  ${(0,errors.located)(place.version, (0,terminal/* shownPlace */.z7)(place))}`)].join('\n'));
    });
}

// EXTERNAL MODULE: ./.build/js/git/secrets.js
var secrets = __webpack_require__(3233);
;// CONCATENATED MODULE: ./.build/js/cli/previewing.js


const CHOICE_OPTIONS = [
    ['--all', 'every package with something pending'],
    ['--pre <id>', 'the next prerelease of this name, such as rc'],
];
async function choiceOptions(flags) {
    return { ...(await (0,common/* manyPackagesOptions */.dp)(flags)), all: flags.all, pre: flags.pre };
}
function addPreviewCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'preview',
        summary: 'Print the notes of the next release',
        example: 'tidings preview',
        options: CHOICE_OPTIONS,
    }).action(async (flags) => {
        const result = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(6572), __webpack_require__.e(4942), __webpack_require__.e(4578)]).then(__webpack_require__.bind(__webpack_require__, 5798))).preview(await choiceOptions(flags));
        if (flags.json)
            (0,terminal/* printJson */.Q2)(result.releases ?? result);
        else if (result.notes)
            (0,terminal/* print */.yy)(result.notes);
        else
            (0,terminal/* tell */.qz)('Nothing is pending.');
    });
    (0,common/* define */.E8)(program, {
        usage: 'next',
        summary: 'Print the next version',
        example: 'tidings next',
        options: CHOICE_OPTIONS,
    }).action(async (flags) => {
        const result = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(6572), __webpack_require__.e(4942), __webpack_require__.e(4578)]).then(__webpack_require__.bind(__webpack_require__, 5798))).next(await choiceOptions(flags));
        if (flags.json)
            (0,terminal/* printJson */.Q2)(result.releases ?? result);
        else if (result.version)
            (0,terminal/* print */.yy)(result.version);
        else
            (0,terminal/* tell */.qz)('Nothing that is pending calls for a new version.');
    });
}

;// CONCATENATED MODULE: ./.build/js/cli/cutting.js






const STRICT = ['--strict', 'stop at a warning of the inspection'];
const MOST_TAGS_FOR_WORKFLOWS = 3;
async function runPrepare(version, flags) {
    const { date, metadata, summary, commit, tag, push, strict } = flags;
    const options = { ...(await choiceOptions(flags)), version, date, metadata, summary, commit, tag, push, strict };
    const { releases = [], ...outcome } = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(6572), __webpack_require__.e(3568), __webpack_require__.e(5360), __webpack_require__.e(4942), __webpack_require__.e(8305), __webpack_require__.e(6121)]).then(__webpack_require__.bind(__webpack_require__, 8305))).prepare({
        ...options,
        toolToken: (0,secrets.tokenInEnvironment)(),
    });
    const isList = flags.all || options.packages || releases.length > 1;
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(isList ? { ...outcome, releases } : outcome);
    (0,terminal/* showChanges */.hq)(outcome.changes, flags.dryRun);
    if (outcome.result === 'skipped')
        return (0,terminal/* tell */.qz)(`Skipped. ${outcome.reason}`);
    const tags = outcome.tag ?? (0,words.plural)(releases.length, 'package');
    if (push)
        (0,terminal/* tell */.qz)(`Tagged and pushed ${tags}`);
    else if (tag || commit)
        (0,terminal/* tell */.qz)(tag ? `Tagged ${tags}` : 'Committed');
    if ((push || tag) && releases.length > MOST_TAGS_FOR_WORKFLOWS)
        (0,terminal/* tell */.qz)('GitHub starts no workflow for a push of more than three tags. Publish them with "tidings sync".');
    (0,terminal/* print */.yy)(releases.map(({ package: name, version }) => (isList && name ? `${name}@${version}` : version)).join('\n'));
}
async function runUpdate(first, second, flags) {
    const [file, version] = (0,common/* fileAndVersion */.aC)(flags, first, second);
    if (version === undefined)
        throw new errors.TidingsError('The version is missing. Give it after the file.');
    const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(6572), __webpack_require__.e(6205)]).then(__webpack_require__.bind(__webpack_require__, 6205))).update({
        ...(await (0,common/* projectOptions */.Mh)(flags, file)),
        version,
        date: flags.date,
        repeat: flags.repeat,
    });
    if (flags.json)
        (0,terminal/* printJson */.Q2)(outcome);
    else if (flags.dryRun)
        (0,terminal/* showChanges */.hq)(outcome.changes, true);
    else
        (0,terminal/* print */.yy)(`Updated ${(0,terminal/* shownPath */.pS)(outcome.file)}:${outcome.line} to '${outcome.title}'`);
}
async function runTag(first, second, flags) {
    const { message, sign, force, push, strict } = flags;
    const [file, version] = (0,common/* fileAndVersion */.aC)(flags, first, second);
    const choices = {
        version: (0,common/* oneOf */.yL)('version', version, flags.tag),
        addV: flags.addV || flags.addv,
        message,
        sign,
        force,
        push,
        strict,
    };
    const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(6490), __webpack_require__.e(6572), __webpack_require__.e(4874), __webpack_require__.e(4654), __webpack_require__.e(5360), __webpack_require__.e(7802), __webpack_require__.e(4090)]).then(__webpack_require__.bind(__webpack_require__, 4384))).tag({
        ...(await (0,common/* projectOptions */.Mh)(flags, file)),
        ...choices,
    });
    if (flags.json)
        (0,terminal/* printJson */.Q2)(outcome);
    else
        (0,terminal/* print */.yy)(flags.dryRun ? `Would tag ${outcome.tag} with this message:\n\n${outcome.message}` : outcome.tag);
}
function addCuttingCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'prepare [version]',
        summary: 'Gather what is pending into a new release. The version may be major, minor or patch',
        example: 'tidings prepare minor --tag',
        writes: true,
        options: [
            ...CHOICE_OPTIONS,
            ['--date <YYYY-MM-DD>', 'in place of today'],
            ['--metadata <text>', 'free text for the end of the heading'],
            ['--summary <text>', 'text for the top of the notes'],
            ['--commit', 'commit the changed files'],
            ['--tag', 'commit, and make an annotated tag'],
            ['--push', 'commit, tag, and push all of it or nothing'],
            STRICT,
        ],
    }).action(runPrepare);
    (0,common/* define */.E8)(program, {
        usage: 'update <file-or-version> [version]',
        summary: 'Turn the pending heading into a version, and change nothing else',
        example: 'tidings update 1.3.0',
        writes: true,
        options: [
            ['--date <text>', 'the date; 1 is today'],
            ['--repeat <character>', 'the character of the underline'],
        ],
    }).action(runUpdate);
    (0,common/* define */.E8)(program, {
        usage: 'tag [file] [version]',
        summary: 'Make an annotated tag with the notes as its message',
        example: 'tidings tag 1.2.0 --add-v',
        writes: true,
        options: [
            ['--add-v', 'put v before the version (also --addv)'],
            (0,common/* alias */.nK)('--addv'),
            ['-m, --message <text>', 'a first paragraph, which may hold {date}, {version} and {tag}'],
            ['-s, --sign', "sign with git's key"],
            ['-f, --force', 'replace an existing tag'],
            ['--tag <version>', 'the version, in place of the argument'],
            ['--push', 'push the tag to origin'],
            STRICT,
        ],
    }).action(runTag);
    (0,common/* define */.E8)(program, {
        usage: 'merge',
        summary: 'Fold the fragments into Unreleased',
        example: 'tidings merge --keep',
        writes: true,
        options: [['-k, --keep', 'leave the fragments in place']],
    }).action(async (flags) => {
        const outcome = await (await __webpack_require__.e(/* import() */ 9674).then(__webpack_require__.bind(__webpack_require__, 9674))).merge({
            ...(await (0,common/* projectOptions */.Mh)(flags)),
            keep: flags.keep,
        });
        if (flags.json)
            return (0,terminal/* printJson */.Q2)(outcome);
        (0,terminal/* showChanges */.hq)(outcome.changes, flags.dryRun);
        if (outcome.changes.length === 0)
            (0,terminal/* tell */.qz)('There is nothing to merge.');
    });
    (0,common/* define */.E8)(program, {
        usage: 'build',
        summary: 'Print the whole changelog from stored fragments',
        example: 'tidings build --all',
        writes: true,
        options: [
            ['-a, --all', 'include what is pending'],
            ['-u, --unreleased-only', 'print only what is pending'],
            ['--write', 'replace the changelog'],
        ],
    }).action(async (flags) => {
        const { all, unreleasedOnly, write } = flags;
        const outcome = await (await __webpack_require__.e(/* import() */ 9978).then(__webpack_require__.bind(__webpack_require__, 9978))).build({
            ...(await (0,common/* projectOptions */.Mh)(flags)),
            all,
            unreleasedOnly,
            write,
        });
        if (flags.json)
            (0,terminal/* printJson */.Q2)(outcome);
        else if (write)
            (0,terminal/* showChanges */.hq)(outcome.changes, flags.dryRun);
        else
            (0,terminal/* print */.yy)(outcome.text, '');
    });
}

// EXTERNAL MODULE: ./.build/js/repository/explain/describe-text.js
var describe_text = __webpack_require__(1255);
;// CONCATENATED MODULE: ./.build/js/cli/explaining.js



async function runExplain(tag, flags) {
    const { explain } = await Promise.all(/* import() */[__webpack_require__.e(3568), __webpack_require__.e(8597)]).then(__webpack_require__.bind(__webpack_require__, 8597));
    const options = await (0,common/* projectOptions */.Mh)(flags);
    if (!tag) {
        const result = await explain(options);
        return flags.json ? (0,terminal/* printJson */.Q2)(result) : (0,terminal/* print */.yy)((0,describe_text/* factsAsText */.v)(result.packages));
    }
    const result = await explain({ ...options, tag });
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(result);
    const { version, file, line, why } = result;
    (0,terminal/* print */.yy)(`${tag} is version ${version} of ${result.package ?? 'the root package'}, because ${why.package}.`);
    (0,terminal/* print */.yy)(`Its notes start at ${file}:${line} (${why.file}).`);
}
function addExplainCommand(program) {
    (0,common/* define */.E8)(program, {
        usage: 'explain [tag]',
        summary: 'Say what Tidings found in the repository and why, or where a tag leads',
        example: 'tidings explain v1.2.0',
    }).action(runExplain);
}

// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
;// CONCATENATED MODULE: ./.build/js/cli/fragments.js







function valuesOf(pairs = [], what, form) {
    return Object.fromEntries(pairs.map((pair) => {
        const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
        if (!name)
            throw new errors.TidingsError(`"${pair}" names no ${what}. Write ${form}.`);
        return [name, text];
    }));
}
async function answersOf(flags) {
    const { message, id, issue, pullRequest, component: components, author } = flags;
    const { packages: named, ...project } = await (0,common/* manyPackagesOptions */.dp)(flags);
    const given = {
        ...{ ...project, message, id, issue, pullRequest, components, author },
        category: (0,common/* oneOf */.yL)('category', flags.category, flags.kind, flags.section),
        translations: valuesOf(flags.translation, 'language', '--translation LANG=TEXT'),
        fields: valuesOf(flags.field, 'field', '--field NAME=VALUE'),
    };
    const prompts = process.stdin.isTTY && process.stderr.isTTY ? await __webpack_require__.e(/* import() */ 7288).then(__webpack_require__.bind(__webpack_require__, 7288)) : undefined;
    const packages = named ?? (await prompts?.askForPackages(given)) ?? [];
    const [first = given, ...others] = packages.map((name) => ({ ...given, package: name }));
    const answered = (await prompts?.askForMissing(first, flags.edit === true)) ?? first;
    return [answered, ...others.map((other) => ({ ...answered, package: other.package }))];
}
async function writeFragments(flags) {
    const answers = await answersOf(flags);
    const { newFragment } = await __webpack_require__.e(/* import() */ 2640).then(__webpack_require__.bind(__webpack_require__, 2640));
    const write = async (message) => {
        for (const answer of answers.slice(1))
            await newFragment({ ...answer, message, dryRun: true, report: undefined });
        const results = [];
        for (const answer of answers)
            results.push(await newFragment({ ...answer, message }));
        return results;
    };
    const typed = answers[0]?.message;
    const results = await (flags.edit ? (await __webpack_require__.e(/* import() */ 4765).then(__webpack_require__.bind(__webpack_require__, 4765))).withEditedText(typed, write) : write(typed));
    if (flags.json)
        (0,terminal/* printJson */.Q2)(results.length > 1 ? results : results[0]);
    else if (flags.dryRun)
        (0,terminal/* showChanges */.hq)(results.flatMap(({ changes }) => changes), true);
    else
        (0,terminal/* print */.yy)(results.map(({ path }) => (0,terminal/* shownPath */.pS)(path)).join('\n'));
}
async function runInit(flags) {
    const cwd = flags.workingDirectory ? undefined : (await (0,repository_open.packageFolder)((0,read.realFolder)(), 'chosen')).folder;
    const options = { ...(await (0,common/* projectOptions */.Mh)(flags, undefined, true)), ...(cwd && { cwd }) };
    const mayAsk = flags.workflows === undefined && !flags.json && process.stdin.isTTY && process.stderr.isTTY;
    const questions = mayAsk ? await __webpack_require__.e(/* import() */ 8858).then(__webpack_require__.bind(__webpack_require__, 8858)) : undefined;
    const imports = flags.import ?? (!flags.epilogue && (await questions?.askForImport(options)));
    const result = await (await __webpack_require__.e(/* import() */ 5293).then(__webpack_require__.bind(__webpack_require__, 5293))).init({
        ...options,
        ...(imports && { import: true, token: (0,terminal/* environmentToken */.zE)(), apiUrl: process.env.GITHUB_API_URL || undefined }),
        epilogue: flags.epilogue && (0,common/* pathFrom */.Iw)(flags, flags.epilogue),
        action: flags.action,
        workflows: flags.workflows === undefined ? await questions?.askForWorkflows() : (0,words.splitList)(flags.workflows),
        fromCommits: await questions?.askForFromCommits(options),
    });
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(result);
    (0,terminal/* showChanges */.hq)(result.changes, flags.dryRun);
    for (const path of result.kept)
        (0,terminal/* tell */.qz)(`Kept ${(0,terminal/* shownPath */.pS)(path)}`);
}
function addFragmentCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'init',
        summary: 'Set up the fragment folder, a changelog and the workflows',
        example: 'tidings init --action OWNER/tidings@v1',
        writes: true,
        options: [
            ['--import', 'write the first changelog from earlier releases'],
            ['--epilogue <file>', 'a file with the earlier history, to go below the releases'],
            ['--action <owner/repo@ref>', 'the action that the workflows use'],
            ['--workflows <names>', 'any of ship, release, check and feed, with commas, or none'],
        ],
    }).action(runInit);
    (0,common/* define */.E8)(program, {
        usage: 'new',
        aliases: ['add'],
        summary: 'Write a fragment, asking in a terminal for what is missing',
        example: 'tidings new --category fixed --message "Empty input no longer crashes." --issue 12',
        writes: true,
        options: [
            ['-k, --category <name>', 'the kind of change (also --kind, --section)'],
            (0,common/* alias */.nK)('--kind <name>'),
            (0,common/* alias */.nK)('-s, --section <name>'),
            ['-m, --message <text>', 'what changed'],
            ['-i, --id <name>', "the file's name"],
            ['-n, --issue <number>', 'link an issue'],
            ['-p, --pull-request <number>', 'link a pull request'],
            (0,common/* repeatable */.EQ)('-c, --component <name>', 'the component, section or package'),
            (0,common/* repeatable */.EQ)('--field <name=value>', "a further value that the layout's tool asks for"),
            ['-a, --author <name>', "in place of git's author"],
            (0,common/* repeatable */.EQ)('--translation <lang=text>', 'the text in another language'),
            ['-e, --edit', 'write the text in $VISUAL or $EDITOR'],
        ],
    }).action(writeFragments);
    addPreviewCommands(program);
    (0,common/* define */.E8)(program, {
        usage: 'migrate',
        summary: "Move this branch's lines under staging or Unreleased into a fragment",
        example: 'tidings migrate --base main',
        writes: true,
        options: [['--base <ref>', 'the branch that this one started from']],
    }).action(async (flags) => {
        const result = await (await __webpack_require__.e(/* import() */ 6727).then(__webpack_require__.bind(__webpack_require__, 6727))).migrate({
            ...(await (0,common/* projectOptions */.Mh)(flags)),
            base: flags.base,
        });
        if (flags.json)
            return (0,terminal/* printJson */.Q2)(result);
        (0,terminal/* showChanges */.hq)(result.changes, flags.dryRun);
        if (result.changes.length === 0)
            (0,terminal/* tell */.qz)('This branch added no entries under staging or Unreleased.');
        else if (!flags.dryRun)
            (0,terminal/* print */.yy)(result.fragments.map(terminal/* shownPath */.pS).join('\n'));
    });
}

// EXTERNAL MODULE: external "./packages/commander.js"
var commander_js_ = __webpack_require__(9385);
;// CONCATENATED MODULE: ./.build/js/cli/feeds.js



function wholeNumber(value) {
    if (/^\d+$/.test(value))
        return Number(value);
    throw new commander_js_.InvalidArgumentError('Give a whole number, or 0 for all releases.');
}
async function runFeed(paths, flags) {
    const { url, limit, check, all } = flags;
    const options = {
        ...(await (0,common/* projectOptions */.Mh)(flags)),
        paths: paths.map((path) => (0,common/* pathFrom */.Iw)(flags, path)),
        url,
        limit,
        check,
        all,
    };
    const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(6572), __webpack_require__.e(4654), __webpack_require__.e(2932)]).then(__webpack_require__.bind(__webpack_require__, 2932))).feed(options);
    if (outcome.result === 'failed')
        process.exitCode = 1;
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(outcome);
    if (outcome.changes.length === 0)
        (0,terminal/* tell */.qz)(`Up to date: ${outcome.paths.map(terminal/* shownPath */.pS).join(', ')}`);
    else if (check)
        for (const { path } of outcome.changes)
            (0,terminal/* tell */.qz)(`error: ${(0,terminal/* shownPath */.pS)(path)}: This feed is stale. Run again without --check.`);
    else
        (0,terminal/* showChanges */.hq)(outcome.changes, flags.dryRun);
}
function addFeedCommand(program) {
    (0,common/* define */.E8)(program, {
        usage: 'feed [paths...]',
        summary: 'Write release feeds: .atom, .rss, .json, .html or .md',
        example: 'tidings feed site/releases.atom site/index.html --url https://example.com/',
        writes: true,
        options: [
            ['--url <address>', 'where the files are served from'],
            new commander_js_.Option('--limit <number>', 'the most releases in a file; 0 is all').argParser(wholeNumber),
            ['--all', 'cover every package of a monorepo'],
            ['--check', 'write nothing, and fail if a file is stale'],
        ],
    }).action(runFeed);
}

;// CONCATENATED MODULE: ./.build/js/cli/publishing.js





const REPOSITORY = ['--repository <owner/name>', 'in place of the git remote'];
const publishing_STRICT = ['--strict', 'stop at a warning of the inspection'];
const FRAME_FLAGS = [
    ['--header <template>', 'text above the notes; may hold what --title may, and {previous-tag}'],
    ['--footer <template>', 'text below the notes'],
];
function bodyFlags() {
    const ways = ['auto', 'commits', 'fail', 'unreleased', 'generate', 'empty', 'skip'];
    const description = 'when the version has no notes; auto uses commits where no notes are kept at all';
    return [new commander_js_.Option('--if-missing <way>', description).choices(ways), ...FRAME_FLAGS];
}
async function githubOptions(flags, here = false) {
    const apiUrl = process.env.GITHUB_API_URL || undefined;
    return {
        ...(await (0,common/* projectOptions */.Mh)(flags, undefined, here)),
        repository: flags.repository,
        strict: flags.strict,
        token: (0,terminal/* environmentToken */.zE)(),
        apiUrl,
    };
}
async function runRelease(argument, flags) {
    const { title, header, footer, draft, ifMissing, generateNotes, discussionCategory, target } = flags;
    const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(4874), __webpack_require__.e(4722), __webpack_require__.e(3064), __webpack_require__.e(9471)]).then(__webpack_require__.bind(__webpack_require__, 9471))).release({
        ...(await githubOptions(flags, flags.files !== undefined)),
        ...{ title, header, footer, draft, ifMissing, generateNotes, discussionCategory, target },
        tag: (0,common/* oneOf */.yL)('tag', argument, flags.tag),
        prerelease: (0,words.unlessAuto)(flags.prerelease),
        latest: flags.latest === 'legacy' ? 'legacy' : (0,words.unlessAuto)(flags.latest),
        files: flags.files?.flatMap(words.splitList),
        branch: flags.branch?.flatMap(words.splitList),
    });
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(outcome);
    if (outcome.reason)
        return (0,terminal/* print */.yy)(`skipped ${outcome.tag}. ${outcome.reason}`);
    const marks = [
        outcome.draft && 'draft',
        outcome.prerelease && 'prerelease',
        ...outcome.assets.map(({ name }) => name),
    ]
        .filter(Boolean)
        .join(', ');
    if (flags.dryRun)
        (0,terminal/* print */.yy)(`Would release ${outcome.tag} as "${outcome.title}"${marks && ` (${marks})`}:\n\n${outcome.notes}`);
    else
        (0,terminal/* print */.yy)(`${outcome.result} ${outcome.url}`);
}
function addPublishingCommands(program) {
    (0,common/* define */.E8)(program, {
        usage: 'release [tag]',
        summary: 'Create or update the GitHub release of a tag, with the token in GITHUB_TOKEN',
        example: 'tidings release v1.2.0 --dry-run',
        writes: true,
        options: [
            ['--tag <tag>', 'in place of the argument'],
            ['--title <template>', 'may hold {tag}, {version}, {date}, {title} and {package}'],
            ['--draft', 'leave a new release as a draft'],
            new commander_js_.Option('--prerelease [value]', 'auto goes by the version').choices(['auto', 'true', 'false']),
            new commander_js_.Option('--latest [value]', 'auto leaves it alone for a backport').choices([
                'auto',
                'true',
                'false',
                'legacy',
            ]),
            (0,common/* repeatable */.EQ)('--files <glob>', 'files to upload'),
            ...bodyFlags(),
            ['--generate-notes', "add GitHub's generated notes"],
            ['--discussion-category <name>', 'start a discussion'],
            REPOSITORY,
            ['--target <commit>', 'what to tag, if the tag does not exist'],
            (0,common/* repeatable */.EQ)('--branch <glob>', 'refuse a tag that is not on this branch'),
            publishing_STRICT,
        ],
    }).action(runRelease);
    (0,common/* define */.E8)(program, {
        usage: 'sync',
        summary: 'Create missing releases, and correct those that differ from the changelog',
        example: 'tidings sync --since 1.0.0 --dry-run',
        writes: true,
        options: [['--since <version>', 'only later versions'], ...FRAME_FLAGS, REPOSITORY, publishing_STRICT],
    }).action(async (flags) => {
        const outcome = await (await Promise.all(/* import() */[__webpack_require__.e(4874), __webpack_require__.e(4722), __webpack_require__.e(9838)]).then(__webpack_require__.bind(__webpack_require__, 9838))).sync({
            ...(await githubOptions(flags)),
            since: flags.since,
            header: flags.header,
            footer: flags.footer,
        });
        if (flags.json)
            return (0,terminal/* printJson */.Q2)(outcome);
        for (const { action, tag, diff } of outcome.changes)
            (0,terminal/* print */.yy)(diff ? `Would ${action} ${tag}\n${diff}` : `${action}d ${tag}`);
        if (outcome.changes.length === 0)
            (0,terminal/* tell */.qz)('The releases are in step with the changelog.');
    });
    addFeedCommand(program);
}

;// CONCATENATED MODULE: ./.build/js/cli/other-commands.js





function addOtherCommands(program) {
    addExplainCommand(program);
    addFragmentCommands(program.commandsGroup('Work with fragments:'));
    addCheckingCommands(program.commandsGroup('Look for mistakes:'));
    addCuttingCommands(program.commandsGroup('Take one step of a release:'));
    addPublishingCommands(program.commandsGroup('Publish past releases:'));
}


/***/ }),

/***/ 1255:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ factsAsText; }
/* harmony export */ });
function rowsOf({ role, version, changelog, layout, fragments, versionFiles, versionLines, tag, why, }) {
    const row = (label, value, reason) => `  ${`${label}:`.padEnd(15)}${value || 'none'} (${reason})`;
    return [
        row('Role', role.replaceAll('-', ' '), why.role),
        row('Notes', changelog, why.changelog),
        row('Fragments', layout && `${fragments}/, in the ${layout} layout`, why.layout),
        row('Version', version, why.version),
        row('Version files', versionFiles.join(', '), why.versionFiles),
        ...versionLines.map(({ file, line, isEdited, why: reason }) => row('Version line', `${file}:${line}, which ${isEdited ? 'is edited' : 'gets a warning'}`, reason)),
        row('Tags', tag, why.tag),
    ];
}
function factsAsText(packages) {
    return packages
        .map((facts) => {
        const title = facts.name ? `${facts.name} in ${facts.path}` : `The package in ${facts.path}`;
        return [`${title} (${facts.why.package})`, ...rowsOf(facts)].join('\n');
    })
        .join('\n\n');
}


/***/ })

};
;