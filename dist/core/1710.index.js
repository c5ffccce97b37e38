"use strict";
exports.id = 1710;
exports.ids = [1710];
exports.modules = {

/***/ 1710:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  open: function() { return /* binding */ pattern_open; }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/text/words.js
var text_words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/folder-names.js
var folder_names = __webpack_require__(3788);
// EXTERNAL MODULE: ./.build/js/files/data.js
var files_data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/git/changes.js
var changes = __webpack_require__(5373);
// EXTERNAL MODULE: ./.build/js/git/history.js
var git_history = __webpack_require__(8932);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
;// CONCATENATED MODULE: ./.build/js/fragments/home-made/evidence.js









const PENDING_FOLDER = /^[@_.]?(?:unreleased|next|next[-_]release|pending|upcoming|current|fragments)$/i;
const VERSION_NAME = /(?:^|[^\d.])v?\d+\.\d+(?:\.(?:\d+|x))?(?:[-.]?(?:rc|alpha|beta)[\d.]*)?(?:[_ -][\d-]{10})?(?:\.[a-z]+)?(?:\/|$)|^v\d|^\d+_\d+_\d+\./i;
const DATED_NAME = /^(?:19|20)\d\d(?:-\d\d(?!-\d\dT\d)|\/)/;
const WHOLE_LOG = /^(?:change-?log|changes|history|news|releases?|unreleased|archived?|old|next|latest)(?:[-_.]?v?\d[^/]*|\.\w+)?(?:\/|$)/i;
const ENOUGH = 3;
const MOST_SAMPLES = 12;
const MOST_COMMITS = 20;
function mayBeFragment(name) {
    const parts = name.split('/');
    const hasTypeLast = isKindWord(external_node_path_.posix.extname(name).slice(1)) && !parts.some(fragments_paths.isHousekeeping);
    return (((0,fragments_paths.looksLikeFragment)(parts) || hasTypeLast || /^\d[^/]*\.toml$/.test(name)) &&
        ![VERSION_NAME, DATED_NAME, WHOLE_LOG].some((kind) => kind.test(name)));
}
const KIND_WORD = /^(?:add(?:ed)?|new|feat(?:ures?)?|enhancements?|improve(?:d|ments?)|change[ds]?|(?:bug[-_]?)?fix(?:e[sd])?|bugs?|security|break(?:ing)?(?:[-_]changes?)?|deprecat(?:ed|ions?)|remov(?:ed|als?)|docs?|documentation|misc|other|internal|chore|perf(?:ormance)?|refactor|deps|dependenc(?:y|ies)|trivial|major|minor|patch)$/i;
function isKindWord(word) {
    return KIND_WORD.test(word);
}
function readmeOf({ root }, folder) {
    const homes = PENDING_FOLDER.test(external_node_path_.posix.basename(folder)) ? [folder, external_node_path_.posix.dirname(folder)] : [folder];
    const files = homes.flatMap((home) => (0,fragments_paths.namesIn)({ root }, home)
        .filter((name) => /^(?:\d+[-_]?)?readme\b/i.test(name))
        .map((name) => (0,paths.joinPath)(home, name)));
    return files.map((file) => (0,read.readTextQuietly)(root, file)).join('\n');
}
function categoryTemplatesIn(site, folder) {
    const found = (0,fragments_paths.settledNames)(site, folder).flatMap((name) => {
        const category = /^([a-z]+)[-_.](?:sample|template|example)\.\w+$/i.exec(name)?.[1];
        return category ? { file: (0,paths.joinPath)(folder, name), category } : [];
    });
    const usual = found.filter(({ category }) => isKindWord(category)).length;
    return usual >= ENOUGH && usual * 2 > found.length ? found : [];
}
async function evidenceIn(site, folder) {
    const { root, arriving, leaving = [], hasGit } = site;
    const categoryTemplates = categoryTemplatesIn(site, folder);
    const isTemplate = (path) => categoryTemplates.some(({ file }) => file === path);
    const below = (home, files) => files
        .map((file) => ({ file, name: (0,paths.partsBelow)(home, file)?.join('/') ?? '' }))
        .filter(({ file, name }) => !arriving?.has(file) && !isTemplate(file) && mayBeFragment(name));
    const parent = external_node_path_.posix.dirname(folder);
    const releases = PENDING_FOLDER.test(external_node_path_.posix.basename(folder))
        ? (0,read.subfolders)(root, parent).filter((name) => /^v?\d+\.\d/.test(name))
        : [];
    const waiting = below(folder, (0,read.listFiles)(root, folder));
    const kept = waiting.length < ENOUGH
        ? releases
            .slice(-ENOUGH)
            .flatMap((name) => below((0,paths.joinPath)(parent, name), (0,read.listFiles)(root, (0,paths.joinPath)(parent, name))))
        : [];
    const present = [...waiting, ...kept];
    const textsOf = (files) => files.map((file) => ({ file, text: (0,read.readTextQuietly)(root, file) }));
    const samples = textsOf(present.slice(0, MOST_SAMPLES).map(({ file }) => file));
    const template = (0,fragments_paths.namesIn)(site, folder).find((name) => /^_?(?:template|sample|example)(?:\.\w+)?$/i.test(name));
    const removed = below(folder, [...leaving].filter((file) => (0,paths.partsBelow)(folder, file) && !(0,read.isFile)(root, file)));
    const evidence = {
        names: [...present, ...removed].map(({ name }) => name),
        waiting: waiting.length,
        samples,
        readme: readmeOf(site, folder),
        template: textsOf(template ? [(0,paths.joinPath)(folder, template)] : [])[0],
        categoryTemplates,
        source: `the files in ${folder}/`,
    };
    if (present.length >= ENOUGH || !hasGit || (0,fragments_paths.namesIn)(site, folder).length === 0)
        return evidence;
    const additions = await (0,git_history/* recentAdditions */.TK)(root, folder, MOST_COMMITS);
    const gone = below(folder, additions.map(({ path }) => path)).filter(({ name }) => !evidence.names.includes(name));
    for (const { file } of gone.slice(0, ENOUGH)) {
        const content = await (0,changes/* contentAt */.xv)(root, additions.find(({ path }) => path === file)?.commit ?? 'HEAD', file);
        samples.push({ file, text: (content && (0,files_data.quietly)(() => (0,text_lines.withUnixLineEnds)((0,encoding.decode)(content, file).text))) ?? '' });
    }
    return gone.length === 0
        ? evidence
        : { ...evidence, names: [...evidence.names, ...gone.map(({ name }) => name)], source: `the history of ${folder}/` };
}

// EXTERNAL MODULE: external "./packages/picomatch.js"
var picomatch_js_ = __webpack_require__(2205);
var picomatch_js_default = /*#__PURE__*/__webpack_require__.n(picomatch_js_);
// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
;// CONCATENATED MODULE: ./.build/js/fragments/home-made/form.js


const HEADING = /^(?:#{1,6} +(.+?)|\*\*(.+?):?\*\*):?\s*$/;
function titleOf(line) {
    const [, hashed, bold] = HEADING.exec(line) ?? [];
    return hashed ?? bold;
}
function filledIn(text, blank) {
    const parts = [{ line: 1, lines: [] }];
    let isCode = false;
    for (const [index, line] of text.split('\n').entries()) {
        if (/^\s*(?:```|~~~)/.test(line))
            isCode = !isCode;
        const category = isCode ? undefined : titleOf(line);
        if (category)
            parts.push({ category, line: index + 1, lines: [] });
        else if (line.trim() !== blank)
            parts.at(-1)?.lines.push(line);
    }
    const error = "This text is under no heading. Put it under one of the template's.";
    return parts
        .filter(({ lines }) => !lines.every(text_lines.isBlank))
        .map(({ category, line, lines }) => (category ? { category, line, text: lines.join('\n') } : { line, error }));
}
function formIn(template) {
    const lines = template.split('\n').flatMap((line) => line.trim() || []);
    const [, blank = ''] = lines;
    const isForm = lines.length > 3 && (0,entries.hasBullet)(blank) && lines.every((line, index) => (index % 2 ? line === blank : titleOf(line)));
    if (!isForm)
        return undefined;
    const headings = new Map(lines.filter(titleOf).map((line) => [titleOf(line) ?? '', line]));
    return {
        categories: [...headings.keys()],
        format: {
            hasCategory: true,
            parse: (text) => filledIn(text, blank),
            write: (draft) => {
                const entry = (0,entries.bulleted)((0,entries.withReference)(draft), `${blank[0]} `).join('\n');
                return { text: `${headings.get(draft.category.name) ?? `### ${draft.category.name}`}\n\n${entry}\n` };
            },
        },
    };
}

// EXTERNAL MODULE: external "./packages/smol-toml.js"
var smol_toml_js_ = __webpack_require__(3457);
// EXTERNAL MODULE: ./.build/js/files/json.js + 1 modules
var json = __webpack_require__(2518);
// EXTERNAL MODULE: ./.build/js/files/toml.js
var toml = __webpack_require__(7567);
// EXTERNAL MODULE: ./.build/js/fragments/tool-yaml.js
var tool_yaml = __webpack_require__(6915);
;// CONCATENATED MODULE: ./.build/js/fragments/home-made/formats.js







const DATA_FILE = /\.(?:json|ya?ml|toml)$/i;
const TEXT_KEYS = ['description', 'body', 'note', 'message', 'summary', 'title', 'text', 'comment', 'entry'];
const CATEGORY_KEYS = ['type', 'kind', 'change_type', 'section'];
const HEADER = /^(?:---\n|#|[A-Z]{3,}: |\.\. |\w+(?: \w+)?\n\W|[\w-]+: .*\n[\w-]+: )/;
const AUTHORS = /^authors: *\S.*$/m;
function dataOf(text, file) {
    return (/\.json$/i.test(file) ? json.parseJson : /\.toml$/i.test(file) ? toml.parseToml : tool_yaml/* yamlData */.Ot)(text, file);
}
function hasContent(data) {
    if (typeof data === 'object')
        return Object.values(data ?? {}).some(hasContent);
    return typeof data === 'string' && data.trim() !== '';
}
function jsonText(record) {
    return `${JSON.stringify(record, null, 2)}\n`;
}
function prose(samples, readme = '') {
    const isUsual = (test) => samples.filter(test).length * 2 > samples.length;
    const needsAuthors = /required `?authors:|must\W+(?:\w+ ){1,4}`?authors:/i.test(readme);
    const hasAuthors = needsAuthors || isUsual((text) => AUTHORS.test(text));
    const bullet = isUsual(entries.hasBullet) ? `${samples.find(entries.hasBullet)?.[0]} ` : undefined;
    const isPlain = !isUsual((text) => HEADER.test(text));
    return {
        hasAuthors,
        parse: (text) => {
            const error = needsAuthors && !AUTHORS.test(text) ? 'The "authors:" line is missing. Add it at the end.' : undefined;
            return [{ text: (0,text_lines.withoutFrontMatter)(text).replace(AUTHORS, ''), error }];
        },
        write: (draft) => {
            const text = bullet ? (0,entries.bulleted)((0,entries.withReference)(draft), bullet).join('\n') : (0,entries.withReference)(draft);
            const unfinished = isPlain ? undefined : 'The other fragments start with a header. Give this one the same.';
            return { text: `${text}\n${hasAuthors ? `\nauthors: ${draft.author}\n` : ''}`, unfinished };
        },
    };
}
function records(samples, extension) {
    const known = samples
        .map(({ text, file }) => (0,files_data.quietly)(() => dataOf(text, file)))
        .filter((data) => typeof data === 'object' && data && !Array.isArray(data));
    const shared = Object.keys(known[0] ?? {}).filter((key) => known.every((data) => Object.hasOwn(data ?? {}, key)));
    const textKey = TEXT_KEYS.find((key) => shared.includes(key) && (0,files_data.textAt)(known[0], key));
    const categoryKey = CATEGORY_KEYS.find((key) => shared.includes(key) && (0,files_data.textAt)(known[0], key));
    const others = shared.filter((key) => key !== textKey && key !== categoryKey);
    return {
        hasCategory: categoryKey !== undefined,
        parse: (text, file) => {
            const data = text.trim() === '' ? undefined : dataOf(text, file);
            if (!hasContent(data))
                return [];
            if (typeof data !== 'object')
                return [{ error: 'The fragment has no keys. Write it like the others in this folder.' }];
            const missing = [textKey, categoryKey].find((key) => key && !(0,files_data.textAt)(data, key));
            if (missing)
                return [{ error: `"${missing}" is missing or is not text. Add it.` }];
            const [description, category] = [
                (0,files_data.textAt)(data, ...(textKey ? [textKey] : TEXT_KEYS)),
                categoryKey && (0,files_data.textAt)(data, categoryKey),
            ];
            return [
                {
                    ...(category && { category }),
                    ...(description === undefined ? { text: JSON.stringify(data), record: data } : { text: description }),
                },
            ];
        },
        write: (draft) => {
            const record = {
                ...(categoryKey && { [categoryKey]: draft.category.name }),
                [textKey ?? 'description']: (0,entries.withReference)(draft),
                ...Object.fromEntries(others.map((key) => [key, Array.isArray((0,files_data.valueAt)(known[0], key)) ? [] : ''])),
            };
            const text = extension === '.json' ? jsonText(record) : extension === '.toml' ? (0,smol_toml_js_.stringify)(record) : (0,tool_yaml/* yamlText */.pS)(record);
            const isSure = textKey !== undefined && others.length === 0;
            return {
                text,
                unfinished: isSure ? undefined : "Tidings guessed the keys. Fill them in as the project's other fragments do.",
            };
        },
    };
}

// EXTERNAL MODULE: ./.build/js/fragments/read.js
var fragments_read = __webpack_require__(1525);
;// CONCATENATED MODULE: ./.build/js/fragments/home-made/known-formats.js







function linkOf(draft) {
    return (0,entries.referenceUrl)({ ...draft, repositoryUrl: draft.repositoryUrl ?? 'https://github.com/OWNER/REPO' }) ?? '';
}
function unlessLinked({ reference, repositoryUrl }) {
    return reference && !repositoryUrl ? "Put the repository's address in the link." : undefined;
}
function recordWith(data, keys, text) {
    const missing = keys.find((key) => !hasContent((0,files_data.valueAt)(data, key)));
    return [missing ? { error: `"${missing}" is missing or empty. Add it.` } : { category: (0,files_data.textAt)(data, 'type'), text }];
}
const rubocopEntry = {
    hasAuthors: true,
    parse: (text) => [
        {
            text,
            error: /^\* |^\s*$/.test(text)
                ? (0,fragments_read.textFault)(text.replace(/^\* \[#\d+\]\S+ /, ''))
                : 'The entry is not a bullet. Start it with "* ".',
        },
    ],
    write: (draft) => {
        const link = draft.reference ? `[#${draft.reference.number}](${linkOf(draft)}): ` : '';
        const text = `* ${link}${draft.text.replace(/\s*\n\s*/g, ' ').replace(/\.?$/, '.')} ([@${draft.author?.replaceAll(' ', '-')}][])\n`;
        return { text, unfinished: unlessLinked(draft) };
    },
};
const LONGEST_CALENS_LINE = 80;
const calensEntry = {
    hasCategory: true,
    needsReference: true,
    parse: (text) => {
        const [first = '', ...rest] = text.trim().split('\n');
        const [, category, title = ''] = /^(\w+): +(.*?)\s*$/.exec(first) ?? [];
        const links = rest
            .join('\n')
            .split(/\n\s*\n/)
            .at(-1) ?? '';
        const faults = [
            [!title, 'The first line is not "Type: Title". Write it so, as in "Bugfix: Accept empty input".'],
            [/[.!?]$/.test(title), 'The title ends in punctuation. Remove it.'],
            [
                `${category}${title}`.length + 1 > LONGEST_CALENS_LINE,
                `The first line has more than ${LONGEST_CALENS_LINE} characters. Shorten it.`,
            ],
            [
                !/^\s*https?:\/\/\S+\/(?:issues|pull)\/\d+/m.test(links),
                'No issue or pull request is linked. Put its address in a last paragraph.',
            ],
        ];
        return [
            {
                category: category && (0,text_words.capitalise)(category),
                text: [title, ...rest].join('\n'),
                error: faults.find(([found]) => found)?.[1],
            },
        ];
    },
    write: (draft) => {
        const [first = '', ...rest] = draft.text.split('\n');
        const line = `${draft.category.name}: ${first}`;
        const fits = line.length <= LONGEST_CALENS_LINE;
        const title = (fits ? line : line.slice(0, LONGEST_CALENS_LINE).replace(/ \S*$/, '')).replace(/[.!?\s]+$/, '');
        const paragraphs = [title, fits ? rest.join('\n').trim() : draft.text, linkOf(draft)];
        return { text: `${paragraphs.filter(Boolean).join('\n\n')}\n`, unfinished: unlessLinked(draft) };
    },
};
const palantirEntry = {
    hasCategory: true,
    needsReference: true,
    parse: (text, file) => {
        const data = (0,tool_yaml/* yamlData */.Ot)(text, file);
        const listed = (0,files_data.valueAt)(data, 'changes');
        return (Array.isArray(listed) ? listed : [data]).flatMap((change) => {
            const key = `${(0,files_data.textAt)(change, 'type')}.description`;
            return recordWith(change, ['type', key], (0,files_data.textAt)(change, key));
        });
    },
    write: (draft) => {
        const { name } = draft.category;
        return {
            text: (0,tool_yaml/* yamlText */.pS)({ type: name, [name]: { description: draft.text, links: [linkOf(draft)] } }),
            unfinished: unlessLinked(draft),
        };
    },
};
const awsAnnotation = {
    hasComponent: true,
    hasCategory: true,
    parse: (text, file) => {
        const data = (0,json.parseJson)(text, file);
        const isOthers = (0,files_data.textsAt)(data, 'modules').some((module) => module !== '.');
        const items = recordWith(data, ['id', 'type', 'description', 'modules'], (0,files_data.textAt)(data, 'description'));
        return items.map((item) => ({ ...item, component: isOthers ? (0,files_data.textsAt)(data, 'modules').join(', ') : undefined }));
    },
    write: (draft) => {
        const id = draft.name.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
        return {
            text: jsonText({
                id,
                type: draft.category.name,
                description: (0,entries.withReference)(draft),
                modules: [draft.component ?? '.'],
            }),
        };
    },
};
const jmeslogEntry = {
    hasComponent: true,
    hasCategory: true,
    parse: (text, file) => {
        const data = (0,json.parseJson)(text, file);
        if (Array.isArray(data))
            return [{ error: 'The fragment is a list. Write one object with "type", "category" and "description".' }];
        return recordWith(data, ['type', 'category', 'description'], (0,files_data.textAt)(data, 'description'));
    },
    write: (draft) => ({
        text: jsonText({
            type: draft.category.name,
            category: draft.component ?? 'general',
            description: (0,entries.withReference)(draft),
        }),
    }),
};

;// CONCATENATED MODULE: ./.build/js/fragments/home-made/known.js

const KNOWN = [
    {
        name: "RuboCop's rake tasks",
        signs: ['changelog/{new,fix,change}_*.md'],
        mentions: { 'tasks/changelog.rb': 'changelog/', 'CHANGELOG.md': '## master (unreleased)' },
        folder: 'changelog',
        shape: '{category}_{name}.md',
        categories: [
            ['new', 'New features', 'minor'],
            ['fix', 'Bug fixes', 'patch'],
            ['change', 'Changes', 'minor'],
        ],
        format: rubocopEntry,
        cutWith: 'rake changelog:merge',
    },
    {
        name: 'calens',
        signs: ['changelog/CHANGELOG.tmpl'],
        folder: 'changelog/unreleased',
        shape: '{name}',
        newShape: '{reference}-{number}',
        categories: [['Security'], ['Bugfix', 'Bugfixes'], ['Change', 'Changes', 'minor'], ['Enhancement', 'Enhancements']],
        format: calensEntry,
        archives: true,
        cutWith: 'calens',
    },
    {
        name: "Palantir's changelog bot",
        signs: ['changelog/@unreleased', 'changelog/*/*.v2.yml'],
        folder: 'changelog/@unreleased',
        shape: '{name}.yml',
        newShape: 'pr-{number}.v2.yml',
        categories: [
            ['break', 'Breaks', 'major'],
            ['feature', 'Features'],
            ['improvement', 'Improvements'],
            ['fix', 'Fixes'],
            ['deprecation', 'Deprecations'],
        ],
        isOpen: true,
        format: palantirEntry,
        archives: true,
    },
    {
        name: "AWS's annotations",
        signs: ['modman.toml', `.changelog/${'[0-9a-f]'.repeat(32)}.json`],
        folder: '.changelog',
        shape: '{name}.json',
        namedByUuid: true,
        categories: [
            ['announcement', 'Announcements', 'none'],
            ['release', 'Releases'],
            ['feature', 'Features'],
            ['bugfix', 'Bug fixes'],
            ['dependency', 'Dependencies'],
            ['documentation'],
        ],
        format: awsAnnotation,
        cutWith: 'generatechangelog',
    },
    {
        name: 'jmeslog',
        signs: ['.changes/next-release', '.changes/[0-9]*.[0-9]*.json'],
        folder: '.changes/next-release',
        shape: '{name}.json',
        categories: [
            ['feature', 'Features'],
            ['enhancement', 'Enhancements', 'patch'],
            ['bugfix', 'Bugfixes'],
            ['api-change', 'API changes'],
        ],
        format: jmeslogEntry,
        archives: true,
        cutWith: 'jmeslog new-release',
    },
];
const SHAPES = [
    '{name}.{category}',
    '{category}/{name}',
    '{category}_{name}',
    '{category}-{name}',
    '{category}.{name}',
    '{name}-{category}',
    '{name}_{category}',
];
const USUAL_TYPES = ['breaking', 'security', 'deprecation', 'feature', 'enhancement', 'fix'];
const OTHER_FOLDERS = ['.nx/version-plans', '.sampo/changesets', 'Misc/NEWS.d/next', 'common/changes'];

;// CONCATENATED MODULE: ./.build/js/fragments/home-made/shape.js


const PLACEHOLDER = /\{(\w*)\}/g;
const PARTS = {
    name: '[^/]+',
    slug: '[^/.]+',
    number: '\\d+',
    category: '(?<category>[^/]+?)',
};
const SYNONYMS = { type: 'category', kind: 'category', issue: 'number', id: 'number' };
function statedShape(typed, file) {
    const shape = typed.replaceAll('\\', '/').replace(PLACEHOLDER, (_, name) => `{${SYNONYMS[name] ?? name}}`);
    const used = Array.from(shape.matchAll(PLACEHOLDER), ([, name = '']) => name);
    const refusal = (cause) => new errors.TidingsError(`"fragment-pattern" is not valid. ${cause}`, { file });
    const unknown = used.find((name) => !Object.hasOwn(PARTS, name));
    if (unknown !== undefined)
        throw refusal((0,text_words.unknownChoice)('placeholder', unknown, Object.keys(PARTS)));
    if (new Set(used).size < used.length)
        throw refusal('Use each placeholder once.');
    if (used.every((name) => name === 'category'))
        throw refusal('Put {name} or {number} in it, as in "{category}_{name}.md".');
    if (shape.split('/').some((part) => /^\.*$/.test(part)))
        throw refusal('Give a path below the folder that "fragments" names.');
    return shape;
}
function matcherOf(shape, categories) {
    const compiled = (category) => {
        const parts = shape
            .split(PLACEHOLDER)
            .map((part, index) => (index % 2 ? (part === 'category' ? category : PARTS[part]) : (0,text_words.escapeRegExp)(part)));
        return new RegExp(`^${parts.join('')}$`);
    };
    const longestFirst = categories.toSorted((a, b) => b.length - a.length).map(text_words.escapeRegExp);
    const shapes = [
        `(?<category>${longestFirst.join('|') || '(?!)'})`,
        '(?<category>[^/._-]+)',
        PARTS.category ?? '',
    ].map(compiled);
    return (path) => {
        const match = shapes.map((candidate) => candidate.exec(path)).find(Boolean);
        return match ? { category: match.groups?.category } : undefined;
    };
}
function shownShape(shape) {
    return shape.replace(PLACEHOLDER, '<$1>').replace('<slug>', '<name>');
}

;// CONCATENATED MODULE: ./.build/js/fragments/home-made/infer.js









const README_WORDS = [
    [/type|categor|kind|section/i, '{category}'],
    [/^(?:pr|pull|issue|number|n)(?:[-_ ]?(?:number|id|num))?$/i, '{number}'],
    [/./, '{name}'],
];
function shapeInReadme(readme) {
    const written = /(?:[<{][\w -]+[>}][._/-]?){1,3}\.(?:md|rst|txt|ya?ml|json)\b/.exec(readme)?.[0];
    const shape = written?.replace(/[<{]([\w -]+)[>}]/g, (_, word) => README_WORDS.find(([fits]) => fits.test(word))?.[1] ?? '');
    const used = shape?.match(/\{\w+\}/g) ?? [];
    return new Set(used).size === used.length &&
        !/version|tag|date/i.test(written ?? '') &&
        used.some((part) => part !== '{category}')
        ? shape
        : undefined;
}
function typesInReadme(readme) {
    const items = Array.from(readme.matchAll(/^\s*[-*|] +[`*]*\.?([a-z][\w-]*)[`*]*(?: *[:|–—-]|$)/gm), ([, word = '']) => word);
    const inCode = Array.from(readme.matchAll(/^\s*[-*|] +[^`\n]{1,40}`[._-]?([a-z]+)[._-]?`/gm), ([, word = '']) => word);
    const sentence = /(?:types?|categor(?:y|ies)|kinds?)\W* (?:are|(?:is|be) one of):?\s([^.]+)/i.exec(readme)?.[1] ?? '';
    const named = sentence.split(/[^\w-]+/).filter((word) => word && !/^(?:and|or)$/.test(word));
    return ([items, named, inCode].find((words) => words.filter(isKindWord).length >= 2 && words.filter(isKindWord).length * 2 >= words.length) ?? []);
}
function listedTypes({ categoryTemplates, readme }) {
    return categoryTemplates.length > 0 ? categoryTemplates.map(({ category }) => category) : typesInReadme(readme);
}
function extensionOf(name) {
    const extension = external_node_path_.posix.extname(name);
    return isKindWord(extension.slice(1)) ? '' : extension;
}
function shapeOfNames(names, listed) {
    const extension = (0,text_words.mostCommon)(names.map(extensionOf)) ?? '';
    const isUsual = (test, share) => names.filter(test).length > names.length * share;
    const typed = SHAPES.map((shape) => shape + extension).find((shape) => {
        const match = matcherOf(shape, []);
        const words = new Set(names.map((name) => match(name)?.category));
        if (isUsual((name) => listed.includes(match(name)?.category ?? ''), 0.7))
            return true;
        if (/\}-\{/.test(shape))
            return names.length > 3 && words.size > 1 && names.every((name) => isKindWord(match(name)?.category ?? ''));
        return isUsual(match, 0.7) && isUsual((name) => isKindWord(match(name)?.category ?? ''), 0.49);
    });
    const plain = [`{number}${extension}`, `{name}${extension}`, `{category}/{name}${extension}`];
    const isNumbered = names.length > 1 && names.every(matcherOf(plain[0] ?? '', []));
    return typed ?? plain.slice(isNumbered ? 0 : 1).find((shape) => isUsual(matcherOf(shape, []), 0.7));
}
function shapeOfTemplate({ names, template }) {
    const shape = template && `{name}${external_node_path_.posix.extname(template.file)}`;
    return shape && names.filter(matcherOf(shape, [])).length * 2 >= names.length ? shape : undefined;
}
function formatOf(shape, { samples, readme, template }) {
    const alike = samples.filter(({ file }) => extensionOf(file) === (/\.\w+$/.exec(shape)?.[0] ?? ''));
    if (DATA_FILE.test(shape))
        return records(alike.length > 0 || !template ? alike : [template], external_node_path_.posix.extname(shape).toLowerCase());
    return prose(alike.map(({ text }) => text), readme);
}
function numberedShape(shape, names) {
    const isNumbered = names.length > 2 && names.every((name) => /^[1-9]\d{0,5}-\D/.test(name));
    return isNumbered && shape.startsWith('{name}') && !shape.includes('{number}') ? `{number}-${shape}` : undefined;
}
function schemeOfShape(folder, shape, evidence) {
    const { template, categoryTemplates } = evidence;
    const templates = [template ?? [], categoryTemplates].flat().map(({ file }) => file);
    const form = template && !shape.includes('{category}') ? formIn(template.text) : undefined;
    if (template && form) {
        const newShape = shape === '{name}' ? shape + external_node_path_.posix.extname(template.file) : undefined;
        return {
            folder,
            shape,
            newShape,
            templates,
            format: form.format,
            categories: form.categories.map((name) => [name, name]),
        };
    }
    const format = formatOf(shape, evidence);
    const listed = listedTypes(evidence);
    const match = matcherOf(shape, listed);
    const inTexts = evidence.samples.flatMap(({ text, file }) => (format.hasCategory && (0,files_data.quietly)(() => format.parse(text, file))) || []);
    const seen = [...evidence.names.map(match), ...inTexts].flatMap((said) => said?.category ?? []);
    const isTyped = format.hasCategory || shape.includes('{category}');
    const names = listed.length > 0 ? listed : seen.length > 0 ? seen : USUAL_TYPES;
    return {
        folder,
        shape,
        newShape: numberedShape(shape, evidence.names),
        templates,
        format,
        categories: isTyped ? [...new Set(names)].map((name) => [name]) : [],
        isOpen: listed.length === 0,
    };
}
function holdsDocuments({ samples }) {
    const isDocument = ({ text, file }) => text.length > 4000 || (!DATA_FILE.test(file) && (0,outline.releasedSections)((0,outline.readOutline)(text, { file })).length > 0);
    return samples.filter(isDocument).length * 2 > samples.length;
}
function holdsEntries({ samples }) {
    const isEntry = ({ text }) => text.length < 1500 && isKindWord(/^\s*(?:#+ +(\w+) *\n|(\w+): )/.exec(text)?.slice(1).join('') ?? '');
    return samples.filter(isEntry).length >= 3;
}
function inferShape(evidence, likelihood) {
    const { names, readme, template, waiting } = evidence;
    const stated = shapeInReadme(readme);
    if (stated && (names.length === 0 || names.some(matcherOf(stated, []))))
        return stated;
    if (template && formIn(template.text))
        return '{name}';
    if (holdsDocuments(evidence))
        return undefined;
    if (names.length === 0)
        return template && likelihood !== 'possible' ? `{name}${external_node_path_.posix.extname(template.file)}` : undefined;
    const shape = shapeOfNames(names, listedTypes(evidence)) ?? shapeOfTemplate(evidence);
    if (likelihood === 'certain')
        return shape ?? (waiting > 0 ? null : undefined);
    const isTyped = Boolean(shape?.includes('{category}') && names.some((name) => isKindWord(matcherOf(shape, [])(name)?.category ?? '')));
    const isNumbered = names.length > 1 &&
        names.every((name) => /^(?:pr|pull|issue|gh)?[-_]?\d+(?:[-_.]|$)/i.test(name)) &&
        !names.every((name) => /^(?:19|20)\d\d\.|^0/.test(name));
    const isCalledSo = /fragment|each (?:pull request|PR|change)|(?:one|single) file (?:per|for)/i.test(readme);
    return isTyped ||
        isNumbered ||
        isCalledSo ||
        holdsEntries(evidence) ||
        template ||
        (likelihood === 'likely' && names.length > 1)
        ? shape
        : undefined;
}

;// CONCATENATED MODULE: ./.build/js/fragments/home-made/find.js











const STATE_IT = 'Set "fragments" and "fragment-pattern" in tidings.toml.';
function firstMatch(site, path, [glob, ...deeper]) {
    if (glob === undefined)
        return (0,fragments_paths.isSettled)(site, path) ? path : undefined;
    const fits = picomatch_js_default()(glob, { dot: true });
    for (const name of (0,fragments_paths.namesIn)(site, path)) {
        const found = fits(name) && firstMatch(site, (0,paths.joinPath)(path, name), deeper);
        if (found)
            return found;
    }
    return undefined;
}
function asKnown(site, known) {
    const folder = (0,paths.joinPath)(site.base, known.folder);
    if (site.fragments && site.fragments !== folder)
        return undefined;
    const mentioned = Object.entries((0,read.isFolder)(site.root, folder) ? (known.mentions ?? {}) : {})
        .map(([name, words]) => ({ file: (0,paths.joinPath)(site.base, name), words }))
        .find(({ file, words }) => (0,read.readTextQuietly)(site.root, file).includes(words));
    const sign = known.signs.map((glob) => firstMatch(site, site.base, glob.split('/'))).find(Boolean) ?? mentioned?.file;
    return sign === undefined ? undefined : { ...known, folder, why: `the scheme of ${known.name}, shown by ${sign}` };
}
function candidates(site) {
    const { root, base, fragments } = site;
    if (fragments)
        return [[fragments, 'likely']];
    const homes = (0,read.subfolders)(root, base).filter((name) => folder_names.HOME_MADE_FOLDER.test(name));
    const inner = homes.flatMap((home) => (0,read.subfolders)(root, (0,paths.joinPath)(base, home))
        .filter((name) => PENDING_FOLDER.test(name))
        .map((name) => `${home}/${name}`));
    const others = OTHER_FOLDERS.filter((path) => (0,read.isFolder)(root, (0,paths.joinPath)(base, path)));
    const likelihoodOf = (name) => name === 'changelog.d' ? 'likely' : /^\.|\.d$|fragments$/.test(name) ? 'certain' : 'possible';
    return [
        ...[...inner, ...others].map((path) => [(0,paths.joinPath)(base, path), 'certain']),
        ...homes
            .filter((home) => !inner.some((path) => path.startsWith(`${home}/`)))
            .map((home) => [(0,paths.joinPath)(base, home), likelihoodOf(home)]),
    ];
}
async function inferred(site, folder, likelihood) {
    const evidence = await evidenceIn(site, folder);
    const shape = inferShape(evidence, likelihood);
    if (shape === null)
        throw new errors.TidingsError(`These files look like fragments, but fit no known layout. ${STATE_IT}`, { file: folder });
    if (shape === undefined || (likelihood === 'likely' && shape.startsWith('{category}/')))
        return undefined;
    return {
        ...schemeOfShape(folder, shape, evidence),
        why: `named ${shownShape(shape)}, inferred from ${evidence.names.length > 0 ? evidence.source : `the README or template in ${folder}/`}`,
    };
}
const homeMadeSchemes = (0,remember.remembered)(async (site) => {
    const stated = site.settings['fragment-pattern'];
    if (stated) {
        const folder = (0,fragments_paths.folderOf)(site, 'changelog.d');
        return [
            {
                ...schemeOfShape(folder, statedShape(stated, site.settingsFile), await evidenceIn(site, folder)),
                why: 'set by "fragment-pattern"',
            },
        ];
    }
    const known = KNOWN.flatMap((scheme) => asKnown(site, scheme) ?? []);
    if (known.length > 0)
        return known;
    const found = await Promise.all(candidates(site).map(([folder, likelihood]) => inferred(site, folder, likelihood)));
    return found.filter((scheme) => scheme !== undefined);
});

// EXTERNAL MODULE: ./.build/js/fragments/package-set.js
var package_set = __webpack_require__(2096);
// EXTERNAL MODULE: ./.build/js/fragments/rst-entries.js
var rst_entries = __webpack_require__(3849);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/pattern.js

















const UNSORTED = { name: 'change', title: 'Changes', bump: 'patch' };
async function schemeIn(site) {
    const found = await homeMadeSchemes(site);
    if (found.length < 2)
        return found[0];
    throw new errors.TidingsError(`More than one folder holds fragments: ${found.map(({ folder }) => `${folder}/`).join(' and ')}. ${STATE_IT}`);
}
function draft({ folder, shape, newShape, namedByUuid, format }, wanted) {
    const { category, reference, named, attempt, time } = wanted;
    const digits = () => (0,external_node_crypto_.createHash)('sha256')
        .update(`${wanted.name} ${time ?? (0,external_node_crypto_.randomUUID)()}`)
        .digest('hex')
        .slice(0, 32);
    const name = namedByUuid ? digits() : wanted.name;
    const isNumberFree = reference && !named && (attempt === 0 || newShape?.includes('{name}'));
    const usual = newShape && (isNumberFree || !newShape.includes('{number}')) ? newShape : shape;
    const number = reference?.number ?? /^\d+$/.exec(name)?.[0] ?? '';
    if (usual.includes('{number}') && !/\{(?:name|slug)\}/.test(usual) && attempt > 0)
        throw new errors.TidingsError(`There is already a fragment for ${number}. Add to that one.`, { file: folder });
    const words = usual.includes('{number}') ? name.replace(new RegExp(`^${number}-`), '') : name;
    const values = {
        category: category.name,
        name: words,
        slug: words.replaceAll('.', '-'),
        number,
        reference: reference?.kind === 'issue' ? 'issue' : 'pull',
    };
    const isLinked = shape.includes('{number}') && !format.needsReference;
    return {
        path: (0,paths.joinPath)(folder, (0,text_words.fill)(usual, values)),
        ...format.write({ ...wanted, name, reference: isLinked ? undefined : reference }),
    };
}
function list(changes, listing) {
    const unread = changes.find(({ record }) => record !== undefined);
    if (!unread)
        return (0,rst_entries/* rstEntries */.k)(changes, listing);
    throw new errors.TidingsError("Tidings cannot tell which key holds this fragment's text, so it cannot show the notes. Use the project's own release script.", { file: unread.file });
}
async function lastArchived(site, home) {
    const archived = (0,package_set/* highestNamed */.Y5)((0,fragments_paths.namesIn)(site, home).flatMap((name) => (0,folder_names.releaseNamed)(name) ?? []));
    return archived && (0,compare.highestVersion)([archived, ...(await site.tags()).map(({ version }) => version)]);
}
async function pattern_open(site) {
    const scheme = await schemeIn(site);
    if (!scheme)
        throw new errors.TidingsError(`No folder shows how its fragments are named. ${STATE_IT}`);
    const { folder, shape, format, archives, templates = [] } = scheme;
    const isTemplate = (parts) => templates.includes((0,paths.joinPath)(folder, ...parts));
    const untouched = new Set(templates.map((file) => (0,text_lines.withUnixLineEnds)((0,read.readTextQuietly)(site.root, file)).trim()));
    const known = scheme.categories.map(([name, title = (0,categories.spacedTitle)(name), bump = (0,change_kinds.usualBump)(name)]) => ({ name, title, bump }));
    const names = (site.settings.categories ?? known).map(({ name }) => name);
    const isOpen = scheme.isOpen && !site.settings.categories && known.length > 0;
    const isWelcome = (name) => isKindWord(name) || ((format.hasCategory || Boolean(site.settings['fragment-pattern'])) && !(0,text_words.nearMiss)(name, names));
    const checked = (said) => {
        const { category, error } = said;
        const fits = error || category === undefined || names.includes(category) || (isOpen && isWelcome(category));
        return fits ? said : { ...said, error: (0,text_words.unknownChoice)('category', category, names) };
    };
    const match = matcherOf(shape, names);
    const home = external_node_path_.posix.dirname(folder);
    const current = archives || PENDING_FOLDER.test(external_node_path_.posix.basename(folder)) ? await lastArchived(site, home) : undefined;
    return {
        folder,
        categories: known.length > 0 ? known : [UNSORTED],
        unlisted: isOpen ? { title: categories.spacedTitle, order: 'last' } : undefined,
        identify: (parts) => {
            const said = parts.some(fragments_paths.isHousekeeping) || (0,fragments_paths.isCompanion)(parts.at(-1) ?? '') || isTemplate(parts)
                ? undefined
                : match(parts.join('/'));
            return said && (said.category === undefined ? { category: names[0] ?? UNSORTED.name } : checked(said));
        },
        shape: shownShape((0,paths.joinPath)(folder, shape)),
        expects: isTemplate,
        parse: (text, file) => (untouched.has(text.trim()) ? [] : format.parse(text, file).map(checked)),
        look: { flat: known.length === 0, list },
        nextVersions: (changes) => {
            const unknown = changes.find(({ component }) => known.length === 0 || component !== undefined);
            if (!unknown)
                return (0,package_set/* loneNextVersion */.kL)(current, changes);
            const cause = known.length === 0
                ? 'These fragments have no category'
                : 'This fragment is for a module with a version of its own';
            throw new errors.TidingsError(`${cause}, so Tidings cannot count the next version. Choose it yourself.`, {
                file: unknown.file,
            });
        },
        hasAuthors: format.hasAuthors,
        components: format.hasComponent ? { choices: [] } : undefined,
        reference: format.needsReference || shape.includes('{number}')
            ? 'required'
            : scheme.newShape?.startsWith('{number}')
                ? 'usual'
                : undefined,
        draft: (wanted) => draft(scheme, wanted),
        readme: shape === '{name}' ? '.README.md' : undefined,
        cutting: {
            by: 'tool',
            command: scheme.cutWith ?? "the project's own release script",
            isChangelogSource: archives ? (path) => /^v?\d+\.\d/.test((0,paths.partsBelow)(home, path)?.[0] ?? '') : undefined,
        },
    };
}
async function detect(site) {
    const scheme = await schemeIn(site);
    return scheme && { folder: scheme.folder, why: scheme.why };
}


/***/ }),

/***/ 2096:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: function() { return /* binding */ forPackages; },
/* harmony export */   Mo: function() { return /* binding */ versionInChangelog; },
/* harmony export */   Y5: function() { return /* binding */ highestNamed; },
/* harmony export */   kL: function() { return /* binding */ loneNextVersion; },
/* harmony export */   vz: function() { return /* binding */ packageSet; }
/* harmony export */ });
/* unused harmony exports byLargestBump, ownPackages */
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1488);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1970);
/* harmony import */ var _versions_bump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7937);
/* harmony import */ var _versions_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);
/* harmony import */ var _versions_tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(908);







function byLargestBump(current, categories) {
    return (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_4__.bumped)(current, (0,_versions_bump_js__WEBPACK_IMPORTED_MODULE_4__.largestBump)(categories.map(({ bump }) => bump)));
}
function versionInChangelog({ root }, file) {
    const sections = (0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.releasedSections)((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_0__.readOutline)((0,_files_read_js__WEBPACK_IMPORTED_MODULE_2__.readTextQuietly)(root, file), { file }));
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.highestVersion)(sections.map(({ label }) => label.version));
}
function ownPackages(site, all) {
    return site.name ? all.filter(({ name, folder }) => name === site.name || folder === site.base) : all;
}
function forPackages(site, all, items) {
    const names = site.name ? [site.name, ...ownPackages(site, all).map(({ name }) => name)] : undefined;
    return items
        .filter(({ component = '', error }) => error || !names || names.includes(component))
        .map((item) => ({ ...item, group: all.length > 1 ? item.component : undefined }));
}
function packageSet(site, all, count = byLargestBump) {
    const packages = ownPackages(site, all);
    const isAlone = packages.length < 2;
    return {
        servesAll: true,
        whenEmpty: site.name ? 'valid' : undefined,
        components: {
            choices: packages.map(({ name }) => name),
            folders: new Map(all.map(({ name, folder }) => [name, folder])),
            required: true,
            several: true,
        },
        nextVersions: (changes) => {
            const counting = changes.filter(({ category }) => category.bump !== 'none');
            const versions = {};
            for (const [name, same] of [...(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__.groupBy)(counting, ({ component = '' }) => component)].sort()) {
                const current = packages.find((pkg) => pkg.name === name)?.version();
                if (!current && isAlone)
                    return undefined;
                if (!current)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`The version of "${name}" could not be read, so the next one is unknown. Ask the tool that cuts the release.`);
                versions[isAlone ? '' : name] = count(current, same.map(({ category }) => category));
            }
            return versions;
        },
    };
}
function highestNamed(names, ending = '') {
    const stems = names.filter((name) => name.endsWith(ending)).map((name) => name.slice(0, name.length - ending.length));
    return (0,_versions_compare_js__WEBPACK_IMPORTED_MODULE_5__.highestVersion)(stems.filter((stem) => /^v?\d+\.\d/.test(stem)).map(_versions_tags_js__WEBPACK_IMPORTED_MODULE_6__.withoutV));
}
function loneNextVersion(current, changes) {
    const categories = changes.map(({ category }) => category).filter(({ bump }) => bump !== 'none');
    return current && categories.length > 0 ? { '': byLargestBump(current, categories) } : undefined;
}


/***/ }),

/***/ 3849:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ rstEntries; }
/* harmony export */ });
/* harmony import */ var _changelog_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(512);
/* harmony import */ var _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9249);
/* harmony import */ var _changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1488);
/* harmony import */ var _notes_markups_rst_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8534);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3037);





function rstEntries(changes, { bullet, outline }) {
    return changes.flatMap(({ text, markup }) => {
        if (markup !== 'rst' || outline?.markup.name === 'rst')
            return (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)(text, bullet);
        const definitions = text.includes('.. _') ? (0,_changelog_definitions_js__WEBPACK_IMPORTED_MODULE_0__.definitionsOf)((0,_changelog_outline_js__WEBPACK_IMPORTED_MODULE_2__.readOutline)(text, { markup: _changelog_markups_rst_js__WEBPACK_IMPORTED_MODULE_1__.rst })) : undefined;
        return (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.bulleted)((0,_notes_markups_rst_js__WEBPACK_IMPORTED_MODULE_3__.rstToMarkdown)(text, { definitions }).trim(), bullet);
    });
}


/***/ }),

/***/ 6915:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: function() { return /* binding */ yamlData; },
/* harmony export */   VB: function() { return /* binding */ yamlRecord; },
/* harmony export */   Xw: function() { return /* binding */ yamlPairs; },
/* harmony export */   pS: function() { return /* binding */ yamlText; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2946);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(yaml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7084);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3936);



const QUOTED_VALUE = /^( *(?:- +)*(?:[\w.-]+: +)?)('(?:[^']|'')*'|"(?:[^"\\]|\\[\s\S])*")/gm;
function withQuotesIndented(text) {
    return text.replace(QUOTED_VALUE, (_, start, quoted) => start + quoted.replaceAll('\n', `\n${' '.repeat(start.length)}`));
}
function parsed(typed, file) {
    const options = { merge: true, prettyErrors: false };
    const strict = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(typed, options);
    const text = strict.errors.length > 0 ? withQuotesIndented(typed) : typed;
    const document = text === typed ? strict : (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(text, options);
    const refusal = (cause, offset = 0) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError(`This is not valid YAML: ${cause.slice(0, 200)}. Put text with special characters in quotes.`, {
        file,
        line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__.lineAt)(text, offset),
    });
    const [error] = document.errors;
    if (error)
        throw refusal(error.message, error.pos[0]);
    try {
        return { data: document.toJS(), contents: document.contents, text };
    }
    catch (cause) {
        throw refusal((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.messageOf)(cause));
    }
}
function yamlData(text, file) {
    return parsed(text, file).data;
}
function droppedComment(node) {
    const comments = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node) ? node.items : [node]).map((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(item) && item.type === 'PLAIN' ? item.comment : '');
    const dropped = comments.find((comment) => /^\d/.test(comment ?? ''));
    return dropped ? `YAML drops "#${dropped}" as a comment. Put the entry in quotes.` : undefined;
}
function yamlPairs(typed, file) {
    const { data, contents, text } = parsed(typed, file);
    if (data === null)
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(contents))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.TidingsError('The fragment is not a YAML mapping. Write lines of "key: value".', { file });
    return Object.entries(data).map(([key, value]) => {
        const node = contents.items.find((item) => String(item.key) === key);
        const offset = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node?.key) ? node.key.range?.[0] : 0;
        return { key, value, line: (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__.lineAt)(text, offset ?? 0), warning: droppedComment(node?.value) };
    });
}
function yamlRecord(text, file) {
    const pairs = yamlPairs(text, file);
    return (key) => {
        const pair = pairs.find((given) => given.key === key) ?? { key, value: null, line: 1 };
        if (typeof pair.value !== 'object' || pair.value === null)
            return { ...pair, text: String(pair.value ?? '') };
        return { ...pair, text: '' };
    };
}
function yamlText(data) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__.stringify)(data, { lineWidth: 0, version: '1.1' });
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

/***/ 8932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: function() { return /* binding */ recentAdditions; },
/* harmony export */   Tl: function() { return /* binding */ filesAt; },
/* harmony export */   Zd: function() { return /* binding */ folderHistory; },
/* harmony export */   yC: function() { return /* binding */ tagThatCheckoutFollows; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7084);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6035);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5350);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9247);




function spread(parents, marks, start, mark) {
    const queue = [start];
    for (let commit = queue.pop(); commit !== undefined; commit = queue.pop()) {
        if (marks.has(commit))
            continue;
        marks.set(commit, mark);
        queue.push(...(parents.get(commit) ?? []));
    }
}
async function requireHistory(root, folder) {
    if (!(await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.isShallow)(root)))
        return;
    const reason = 'This clone is shallow, and these fragments get their release from history. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.TidingsError(reason, { file: folder });
}
async function folderHistory(root, folder, tags, identity) {
    await requireHistory(root, folder);
    const head = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.commitOf)(root, 'HEAD');
    if (!head || tags.length === 0)
        return { tagOf: () => undefined, isComplete: () => true };
    const input = `${[head, ...tags.map(({ commit }) => commit)].join('\n')}\n`;
    const listing = ['--name-status', '-z', '-M', '-l0', '--no-color'];
    const walk = ['--stdin', '--date-order', '--reverse'];
    const [graph, log, staged] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['rev-list', ...walk, '--parents'], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, [
            'log',
            ...walk,
            ...listing,
            '--full-history',
            '--root',
            '-c',
            '--no-follow',
            '--no-show-signature',
            '--format=%x01%H',
            '--',
            folder,
        ], { input }),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['diff', ...listing, head, '--', folder]),
    ]);
    const parents = new Map(graph.split('\n').map((line) => [line.split(' ')[0] ?? '', line.split(' ').slice(1)]));
    const age = new Map([...parents.keys()].map((commit, index) => [commit, index]));
    const ordered = tags.toSorted((a, b) => (age.get(a.commit) ?? 0) - (age.get(b.commit) ?? 0));
    const firstTag = new Map();
    for (const tag of ordered)
        spread(parents, firstTag, tag.commit, tag);
    const checkedOut = new Map();
    spread(parents, checkedOut, head, true);
    const addedIn = new Map();
    const keyOf = (path) => identity?.(path) ?? path;
    const rank = (commit) => age.get(firstTag.get(commit)?.commit ?? '') ?? Infinity;
    const incomplete = new Set();
    for (const { commit, status, path, from = '' } of [
        ...(await (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.withRewordedRenames)(root, (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(log))),
        ...(0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)(staged),
    ]) {
        const known = addedIn.get(keyOf(path));
        if (commit !== '' && !checkedOut.has(commit))
            incomplete.add(firstTag.get(commit));
        else if (identity?.(path))
            addedIn.set(keyOf(path), known ?? addedIn.get(keyOf(from)) ?? commit);
        else if (status === 'D')
            addedIn.delete(path);
        else if (status === 'R') {
            addedIn.set(path, addedIn.get(keyOf(from)) ?? known ?? commit);
            addedIn.delete(from);
        }
        else if (known === undefined || (status === 'A' && rank(commit) < rank(known)))
            addedIn.set(path, commit);
    }
    return { tagOf: (path) => firstTag.get(addedIn.get(keyOf(path)) ?? ''), isComplete: (tag) => !incomplete.has(tag) };
}
async function tagThatCheckoutFollows(root, folder, tags) {
    await requireHistory(root, folder);
    const reached = new Set(await (0,_tags_js__WEBPACK_IMPORTED_MODULE_3__.reachedTags)(root));
    const [highest, reachedLast] = [tags.at(-1), tags.findLast(({ name }) => reached.has(name))];
    if (!highest || !reachedLast || reachedLast === highest)
        return highest;
    const fork = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', highest.commit, 'HEAD']);
    const isOlderLine = !fork || (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['merge-base', '--is-ancestor', fork, reachedLast.commit])) !== undefined;
    return isOlderLine ? reachedLast : highest;
}
async function filesAt(root, commit, folder) {
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.git)(root, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder])).split('\0').filter(Boolean);
}
async function recentAdditions(root, folder, commits) {
    const listing = [
        '--name-status',
        '-z',
        '--no-renames',
        '--diff-filter=A',
        '--no-color',
        '--no-show-signature',
        '--no-follow',
    ];
    return (0,_events_js__WEBPACK_IMPORTED_MODULE_1__.eventsIn)((await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__.tryGit)(root, ['log', `--max-count=${commits}`, ...listing, '--format=%x01%H', 'HEAD', '--', folder])) ?? '');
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


/***/ })

};
;