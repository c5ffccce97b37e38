"use strict";
exports.id = 6856;
exports.ids = [6856];
exports.modules = {

/***/ 4475:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  multilingual: function() { return /* binding */ multilingual; },
  open: function() { return /* binding */ multilingual_open; }
});

// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var dates = __webpack_require__(6593);
// EXTERNAL MODULE: ./.build/js/changelog/markups/markdown.js
var markdown = __webpack_require__(6543);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/text/languages.js
var text_languages = __webpack_require__(9160);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/fragments/categories.js
var categories = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/js/fragments/entries.js
var entries = __webpack_require__(3037);
// EXTERNAL MODULE: ./.build/js/fragments/layout.js
var layout = __webpack_require__(843);
// EXTERNAL MODULE: ./.build/js/fragments/paths.js
var fragments_paths = __webpack_require__(7001);
// EXTERNAL MODULE: ./.build/js/fragments/read.js
var fragments_read = __webpack_require__(1525);
// EXTERNAL MODULE: ./.build/js/fragments/render.js
var render = __webpack_require__(6137);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "./packages/tinyglobby.js"
var tinyglobby_js_ = __webpack_require__(616);
// EXTERNAL MODULE: external "./packages/valibot.js"
var valibot_js_ = __webpack_require__(6430);
// EXTERNAL MODULE: ./.build/js/files/json.js + 1 modules
var files_json = __webpack_require__(2518);
// EXTERNAL MODULE: ./.build/js/files/schema.js
var schema = __webpack_require__(3152);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
;// CONCATENATED MODULE: ./.build/js/fragments/layouts/multilingual-history.js








const section = valibot_js_.object({ type: valibot_js_.string(), items: valibot_js_.array(valibot_js_.record(valibot_js_.string(), valibot_js_.string())) });
const multilingual_history_schema = valibot_js_.object({ history: valibot_js_.array(valibot_js_.object({ version: valibot_js_.string(), sections: valibot_js_.array(section) })) });
async function findHistory(site) {
    const { root, base, settings } = site;
    if (settings.history)
        return (0,paths.pathIn)(site, settings.history);
    const ignore = ['**/{node_modules,build,dist,target,vendor}/**'];
    const found = await (0,tinyglobby_js_.glob)('**/changelog.json', {
        cwd: (0,external_node_path_.resolve)(root, base),
        deep: 8,
        ignore,
        followSymbolicLinks: false,
    });
    const fitting = found
        .map((path) => (0,paths.pathIn)(site, path))
        .filter((path) => /^\s*\{\s*"history"\s*:\s*\[/.test((0,read.readTextQuietly)(root, path)));
    return fitting.length === 1 ? fitting[0] : undefined;
}
function readHistory(root, file) {
    const json = (0,files_json.readJson)(root, file);
    return json ? (0,schema.checkShape)(multilingual_history_schema, json).history : [];
}
function extendedHistory(root, path, release) {
    const json = (0,files_json.readJson)(root, path);
    const data = valibot_js_.parse(valibot_js_.looseObject({ history: valibot_js_.array(valibot_js_.unknown()) }), json?.data ?? { history: [] });
    const indent = /^[ \t]+/m.exec(json?.text ?? '')?.[0] ?? 2;
    const text = `${JSON.stringify({ ...data, history: [release, ...data.history] }, null, indent)}\n`;
    return { path, content: (0,encoding.encodeLike)((0,read.readDecodedIfAny)(root, path), text, path) };
}

;// CONCATENATED MODULE: ./.build/js/fragments/layouts/multilingual.js














const NAMES = ['added', 'changed', 'fixed', 'removed', 'deprecated', 'security'];
const FILE_NAME = /^([a-z]+)-.+-[\da-f]{4,}\.md$/i;
function translationsIn(lines, find) {
    const heads = markdown.markdown.scan(lines).headings.flatMap(({ text, level, line }) => {
        const code = level === 2 ? find(text) : undefined;
        return code ? { code, line } : [];
    });
    return heads.map(({ code, line }, index) => ({
        code,
        line,
        text: (0,fragments_read.tidyText)(lines.slice(line + 1, heads[index + 1]?.line).join('\n')),
    }));
}
function parse(text, languages, find, configured) {
    const lines = (0,text_lines.withoutFrontMatter)(text).split('\n');
    const found = translationsIn(lines, find);
    const [opening = '', extra] = lines.slice(0, found[0]?.line).filter((line) => !(0,text_lines.isBlank)(line));
    const date = /^[_*]\d.{8}\d[_*]\s*$/.test(opening) ? (0,dates.findDate)(opening)?.iso : undefined;
    const faults = languages.flatMap((code) => {
        const [first, twice] = found.filter((translation) => translation.code === code);
        if (!first)
            return [{ error: `The ${(0,text_languages/* ownName */.qU)(code)} translation is missing. Add it under "## ${(0,text_languages/* ownName */.qU)(code)}".` }];
        const fault = twice ? 'It is given twice. Keep one.' : (0,fragments_read.textFault)(first.text);
        return fault ? [{ line: first.line + 1, error: `The ${(0,text_languages/* ownName */.qU)(code)} translation: ${fault}` }] : [];
    });
    if (!date || (extra && found.length > 0))
        faults.unshift({ error: 'Only a date such as "_2031-04-05_" goes above the first heading. Correct the line.' });
    if (found.length === 1 && languages.length === 1 && !configured) {
        faults.push({
            error: 'A translation is missing. Add it under a heading with its language\'s name, or set "languages" in tidings.toml.',
        });
    }
    const translations = Object.fromEntries(found.map(({ code, text: translated }) => [code, translated]));
    return faults.length > 0 ? faults : [{ text: translations[languages[0] ?? ''], translations, sortKey: date ?? '' }];
}
function fragmentTexts(site, folder) {
    const names = (0,fragments_paths.namesIn)(site, folder).filter((name) => FILE_NAME.test(name));
    return names.slice(0, 50).map((name) => (0,read.readTextQuietly)(site.root, (0,paths.joinPath)(folder, name)));
}
async function multilingual_open(site) {
    const { root, base, settings } = site;
    const folder = (0,fragments_paths.folderOf)(site, 'changelog.d');
    const file = (await findHistory(site)) ?? (0,paths.joinPath)(base, 'changelog.json');
    const history = readHistory(root, file);
    const recorded = Object.keys(history.flatMap(({ sections }) => sections)[0]?.items[0] ?? {}).filter(text_languages/* isLanguageCode */.w4);
    const find = (0,text_languages/* languageFinder */.hP)(settings.languages ?? recorded);
    const written = () => fragmentTexts(site, folder).flatMap((text) => translationsIn(text.split('\n'), find).map(({ code }) => code));
    const known = settings.languages ?? (recorded.length > 0 ? recorded : [...new Set(written())]);
    const languages = known.length > 0 ? known : ['en'];
    const names = settings.categories?.map(({ name }) => name) ?? NAMES;
    const scheme = {
        folder,
        categories: (0,categories.categoriesNamed)(NAMES),
        identify: ([name = '', inner]) => {
            if (inner || (0,fragments_paths.isHousekeeping)(name) || !/\.md$/i.test(name))
                return undefined;
            const type = FILE_NAME.exec(name)?.[1];
            const category = names.findLast((known) => known.includes('-') && name.startsWith(`${known}-`)) ?? type;
            return type ? { category } : { error: 'The name is not <category>-<words>-<4 hex digits>.md. Rename the file.' };
        },
        parse: (text) => parse(text, languages, find, settings.languages !== undefined),
        languages,
        draft: (draft) => {
            const texts = Object.entries({ [languages[0] ?? 'en']: draft.text, ...draft.translations });
            const name = /.-[\da-f]{4,}$/.test(draft.name) ? draft.name : `${draft.name}-0000`;
            const sections = texts.map(([code, text]) => `\n## ${(0,text_languages/* ownName */.qU)(code)}\n\n${(0,entries.withReference)(draft, text)}\n`);
            return {
                path: (0,paths.joinPath)(folder, `${draft.category.name}-${name}.md`),
                text: `_${(0,dates.today)()}_\n${sections.join('')}`,
            };
        },
        starters: [{ path: file, text: '{\n  "history": []\n}\n' }],
        look: {
            habits: { title: 'v{version}', blankAfterSubtitle: false },
        },
        cutting: {
            by: 'tidings',
            retire: ({ version, changes, files }) => {
                if (history.some((release) => release.version === version)) {
                    throw new errors.TidingsError(`${version} is already in the history. Choose another version.`, { file });
                }
                const groups = (0,render.byCategory)({ ...scheme, categories: (0,categories.configuredCategories)(scheme, settings.categories) }, changes);
                const sections = groups.map((group) => ({
                    type: group[0]?.category.name ?? '',
                    items: group.map(({ translations = {} }) => translations),
                }));
                return { writes: [extendedHistory(root, file, { version, sections })], removals: files };
            },
        },
        store: {
            sections: ({ adopt, language = languages[0] ?? '' }) => history.map(({ version, sections }) => {
                const items = sections.flatMap(({ type, items }) => items.map((item) => ({ category: type, text: item[language] ?? Object.values(item)[0] })));
                return { name: `v${version}`, changes: adopt(file, items) };
            }),
        },
    };
    return scheme;
}
async function detect(site) {
    const folder = (0,fragments_paths.folderOf)(site, 'changelog.d');
    if (site.settings.history)
        return { folder, why: 'set by "history"' };
    if (fragmentTexts(site, folder).some((text) => /^\s*[_*]\d{4}\D\d\d\D\d\d[_*]|^## ?English\s*$/im.test(text)))
        return (0,layout.shownBy)(`the dates and languages in ${folder}/`, folder);
    const names = (0,fragments_paths.namesIn)(site, folder);
    const history = names.length > 0 && names.every(fragments_paths.isHousekeeping) && (await findHistory(site));
    return history ? (0,layout.shownBy)(history, folder) : undefined;
}
const multilingual = { detect, open: multilingual_open };


/***/ }),

/***/ 9160:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hP: function() { return /* binding */ languageFinder; },
/* harmony export */   qU: function() { return /* binding */ ownName; },
/* harmony export */   w4: function() { return /* binding */ isLanguageCode; }
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1970);

function nameIn(locale, code) {
    return new Intl.DisplayNames([locale], { type: 'language' }).of(code) ?? code;
}
function ownName(code) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_0__.capitalise)(nameIn(code, code));
}
function isLanguageCode(code) {
    return /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Za-z]{2}|-\d{3})?$/.test(code);
}
function byName(codes) {
    const names = codes
        .filter(isLanguageCode)
        .flatMap((code) => [code, ownName(code), nameIn('en', code)].map((name) => [(0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name), code]));
    return new Map(names.reverse());
}
let everyLanguage;
function languageFinder(preferred) {
    const known = byName(preferred);
    return (name) => {
        if (known.has((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name)))
            return known.get((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name));
        const letters = [...'abcdefghijklmnopqrstuvwxyz'];
        everyLanguage ??= byName(Intl.DisplayNames.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b))));
        return everyLanguage.get((0,_words_js__WEBPACK_IMPORTED_MODULE_0__.nameKey)(name));
    };
}


/***/ })

};
;