"use strict";
exports.id = 4654;
exports.ids = [4654];
exports.modules = {

/***/ 4654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: function() { return /* binding */ planFeeds; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/js/changelog/damage.js
var damage = __webpack_require__(3329);
// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var files_paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/notes/html/emoji.js
var html_emoji = __webpack_require__(6541);
// EXTERNAL MODULE: ./.build/js/notes/links.js
var links = __webpack_require__(6932);
// EXTERNAL MODULE: ./.build/js/repository/address.js
var address = __webpack_require__(6652);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/changelog/headings/several-versions.js
var several_versions = __webpack_require__(1712);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
// EXTERNAL MODULE: ./.build/js/notes/html/nodes.js
var html_nodes = __webpack_require__(8994);
// EXTERNAL MODULE: ./.build/js/notes/html-tree.js + 8 modules
var html_tree = __webpack_require__(7240);
// EXTERNAL MODULE: ./.build/js/repository/notes/rendering.js
var notes_rendering = __webpack_require__(2330);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/prerelease.js
var prerelease = __webpack_require__(5603);
// EXTERNAL MODULE: ./.build/js/changelog/definitions.js
var changelog_definitions = __webpack_require__(512);
// EXTERNAL MODULE: ./.build/js/notes/adapt.js
var adapt = __webpack_require__(6885);
;// CONCATENATED MODULE: ./.build/js/feed/heading.js




const PICTURE = /!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/g;
const ADDRESS = /(?<=\]\()[^\s<>()]+|https?:\/\/[^\s<>()[\]"'`]+/;
const RST_REFERENCE = /`([^`]+)`_|([\w.-]+)_(?!\w)/;
function headingLink({ outline, section }, options) {
    const text = section.heading.text.replace(PICTURE, '');
    const definitions = (0,changelog_definitions.definitionsOf)(outline);
    const labels = outline.markup.name === 'rst' ? text.replace(RST_REFERENCE, '[$1$2]') : text;
    const [label = ''] = (0,adapt/* borrowedDefinitions */.xS)(labels, definitions).keys();
    const written = ADDRESS.exec(text)?.[0] ?? definitions.get(label)?.url.replace(/^<|>$/g, '') ?? '';
    const url = (0,links.absoluteUrl)(written, false, options) ?? written;
    return /^https?:\/\//i.test(url) && !written.startsWith('#') && URL.canParse(url) ? url : undefined;
}
function isComparison(url) {
    return /\/(?:compare|branchCompare|diff)\b/.test(url);
}
const SAID_ELSEWHERE = /\b(?:yanked|retracted|stable|final|(?:pre-?)?released?(?: on| date| notes)?|version|compare|diff|changelog)\b/gi;
const ADDRESS_OR_COMMIT = /https?:[^\s)]+|\b[\da-f]{40}\b/g;
const TIME_OF_DAY = /\bT?\d\d?:\d\d(?::\d\d)?(?: ?(?:[A-Z]{1,4}\b|[-+]\d{4}))?/g;
function subtitleOf({ outline, section }) {
    const date = (0,summary.headingDate)(outline, section);
    const { rest } = section.label;
    const words = (date?.iso ? rest.replace(date.match[0], '') : rest)
        .replace(TIME_OF_DAY, '')
        .replace(ADDRESS_OR_COMMIT, '')
        .replace(/[([][\s,]*[)\]]/g, '')
        .replace(/^[-\s–—:,/|~.]+|[-\s–—:,/|~#=]+$/g, '')
        .replace(/^[([]([^()[\]]*?)[\s,]*[)\]]$/, '$1');
    return /[\p{L}\d]{2}/u.test(words.replace(SAID_ELSEWHERE, '')) ? words : undefined;
}

// EXTERNAL MODULE: ./.build/js/feed/releases.js + 1 modules
var feed_releases = __webpack_require__(782);
// EXTERNAL MODULE: ./.build/js/changelog/body.js
var body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/headings/compose.js
var compose = __webpack_require__(5496);
;// CONCATENATED MODULE: ./.build/js/feed/yanked.js



const YANKED = /(?:yanked|retracted|withdrawn)/;
const OPENINGS = {
    label: (0,compose.pattern)([
        YANKED,
        /(?: release| version)?[*_\]]*(?:$|[:.,;!]| ?[-–—(]| (?:because|due|from|for|as|since|on|in|by|after|use|see|please)\b)|/,
        /(?<=[*_[])/,
        YANKED,
        /[*_\]]/,
    ]),
    sentence: (0,compose.pattern)([/(?:(?:note|warning)\W+)?this (?:release|version) (?:was|is|has been) [*_]*/, YANKED]),
};
const SAYS_YANKED = (0,compose.pattern)([/^[^\p{L}\d]*/u, (0,compose.anyOf)(OPENINGS)], 'iu');
const BOX = /^\s*(?:> *\[!\w+\]|!!! *\w+|:::+ *\w+|\.\. \w+::)/;
const LINES_READ = 6;
function notesSayYanked(outline, section) {
    const { start, end } = (0,body.bodyOf)(outline, section);
    const lines = outline.lines.slice(start, Math.min(end, start + LINES_READ));
    const [first = '', second = ''] = lines.flatMap((line) => line
        .slice(0, 200)
        .replace(BOX, '')
        .replace(/^[>\s]+/, '')
        .trim() || []);
    return SAYS_YANKED.test(first) || (SAYS_YANKED.test(second) && (0,summary.dateInNotes)(outline, section) !== undefined);
}

;// CONCATENATED MODULE: ./.build/js/feed/entries.js












function onSite(tree, site) {
    if (!site)
        return tree;
    (0,html_nodes/* eachElement */.qO)(tree, ({ properties }) => {
        for (const key of ['href', 'src']) {
            const url = properties[key];
            if (typeof url === 'string' && !URL.canParse(url) && !url.startsWith('#') && URL.canParse(url, site))
                properties[key] = new URL(url, site).href;
        }
    });
    return tree;
}
function markLatest(entries, last) {
    const isLast = (version) => !(0,compare.isPrerelease)(version) && (0,prerelease.haveSameNumbers)(version, last ?? version);
    if (last && !(0,compare.isPrerelease)(last) && !entries.some(({ versions }) => versions.some(isLast)))
        return;
    const isOnLine = ({ versions }) => versions.some((version) => (0,compare.compareVersions)(version, last ?? version) <= 0);
    const stable = entries.filter((entry) => !entry.prerelease && !entry.yanked && isOnLine(entry));
    const highest = (0,compare.highestVersion)(stable.map(({ version }) => version));
    const latest = stable.find(({ version }) => version === highest);
    if (latest)
        latest.latest = true;
}
function versionsOf(label) {
    return [...new Set((0,several_versions.rangeOf)(label)?.ends ?? [label.version, ...(0,several_versions.alsoNamed)(label)])].sort(compare.compareVersions);
}
function entriesOf(source, releases, options) {
    const { idPrefix, repositoryUrl, site, emoji } = options;
    const names = (0,feed_releases/* namesIn */.wX)(releases);
    const entries = releases.map(({ key, file, outline, section, tag, date, time, sequence, isDated }) => {
        const { version, prerelease, yanked } = (0,summary.summaryOf)(outline, section);
        const packageName = (names === 'packages' ? section.label.name : undefined) ?? source.name;
        const shownName = packageName ?? (names === 'renamed' ? section.label.name : undefined);
        const anchor = (source.name ? `${source.name}@${key}` : key).replace(/[^\p{L}\w.@+-]+/gu, '-');
        const rendering = () => (0,notes_rendering.renderOptions)(file, section, repositoryUrl, tag);
        return {
            id: `${idPrefix}:${encodeURIComponent(key.toWellFormed())}`,
            outline,
            section,
            version,
            versions: versionsOf(section.label),
            packageName,
            name: shownName ? `${shownName} ${version}` : version,
            anchor,
            link: repositoryUrl && tag
                ? `${repositoryUrl}/releases/tag/${(0,links.encodePath)(tag)}`
                : (0,links.changelogUrl)({ repositoryUrl, file: file.path }),
            time,
            sequence,
            isDated,
            date,
            prerelease,
            yanked: yanked || notesSayYanked(outline, section),
            latest: false,
            headingLink: () => headingLink({ outline, section }, rendering()),
            render: (text) => onSite((0,html_tree/* renderTree */.B)(text, { ...rendering(), scope: `${anchor}-`, emoji }), site),
        };
    });
    for (const ofPackage of (0,words.groupBy)(entries, ({ packageName }) => packageName).values())
        markLatest(ofPackage, names === 'one' ? source.last : undefined);
    return entries;
}
function merged(packages, by) {
    const placed = packages.flatMap((entries) => entries.map((entry, turn) => ({ entry, turn, time: entry.isDated ? entry[by] : Number.MIN_SAFE_INTEGER })));
    return placed.sort((a, b) => b.time - a.time || a.turn - b.turn).map(({ entry }) => entry);
}

// EXTERNAL MODULE: ./.build/js/feed/formats/markdown.js
var markdown = __webpack_require__(7802);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/changelog/entry-marks.js
var entry_marks = __webpack_require__(2653);
;// CONCATENATED MODULE: ./.build/js/feed/formats/page/kinds.js



const URGENT_KINDS = ['breaking', 'security'];
const BY_PRIORITY = ['breaking', 'security', 'removed'];
const MARKDOWN_MARKS = new Map(Object.entries({ strong: '**', b: '**', em: '*', i: '*', code: '`' }));
const LONGEST_LABEL = 50;
const LABEL_LEVEL = 7;
const NOTHING = /^\P{L}*(?:none|nothing|n\/a|no (?:\w+ ){0,3}changes)\P{L}*$/iu;
const DENIAL = /^\W*(?:no|not|non|without)\b/i;
const LEADING_KIND = /^\W*(add(?:ed|s)?|feat(?:ure)?|new|(?:bug ?)?fix(?:e[sd])?|deprecated?)\b(?!-)/i;
function headingLevel(node) {
    return node.type === 'element' && /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : undefined;
}
function isLabel(node) {
    if (!(0,html_nodes/* isElement */.vq)(node, 'p'))
        return false;
    const words = (0,html_nodes/* textOf */.b6)(node).trim();
    const isBold = (0,html_nodes/* isElement */.vq)(node.children[0], 'strong') && (0,html_nodes/* textOf */.b6)(node.children[0]).trim() === words;
    if (words.length > LONGEST_LABEL || words.endsWith('.'))
        return false;
    return isBold || (0,change_kinds.isBareKind)(words) || (words.endsWith(':') && words.split(' ').length <= 3);
}
function titleKind(title) {
    if (DENIAL.test(title))
        return undefined;
    const isKindsName = title.length <= LONGEST_LABEL || /^\W*breaking/i.test(title);
    const marks = (0,entry_marks.entryMarks)(title);
    const urgent = marks.find((mark) => URGENT_KINDS.includes(mark));
    return urgent ?? (isKindsName ? (0,change_kinds.changeKind)(title) : undefined) ?? marks[0];
}
function inSections(nodes) {
    const top = [];
    let open = [];
    for (const node of nodes) {
        const level = headingLevel(node) ?? (isLabel(node) ? LABEL_LEVEL : undefined);
        if (level)
            open = open.filter((outer) => outer.level < level);
        const siblings = open.at(-1)?.section.children ?? top;
        const kind = level && titleKind((0,html_nodes/* textOf */.b6)(node).trim());
        if (level && kind) {
            const section = (0,html_nodes/* element */.ND)('section', { dataKind: kind }, [node]);
            open.push({ level, section });
            siblings.push(section);
        }
        else
            siblings.push(node);
    }
    return top;
}
function asMarkdown(node) {
    if (node.type !== 'element')
        return (0,html_nodes/* textOf */.b6)(node);
    if (node.tagName === 'ul' || node.tagName === 'ol' || node.tagName === 'pre')
        return ' ';
    const mark = MARKDOWN_MARKS.get(node.tagName) ?? '';
    return mark + node.children.map(asMarkdown).join('') + mark;
}
function isUnused({ children }) {
    const words = children.slice(1).map(html_nodes/* textOf */.b6).join('');
    return words.length <= LONGEST_LABEL && NOTHING.test(words);
}
function entryKind(node, around, found) {
    const marks = (0,entry_marks.entryMarks)(asMarkdown(node)).filter((mark) => mark !== 'removed' || around !== 'documentation');
    for (const mark of marks)
        found.add(mark);
    const pressing = BY_PRIORITY.find((kind) => kind === around || marks.includes(kind));
    if (pressing || around || node.tagName !== 'li')
        return pressing;
    const leading = LEADING_KIND.exec((0,html_nodes/* textOf */.b6)(node).trim())?.[1];
    return leading && (0,change_kinds.changeKind)(leading);
}
function markEntries(nodes, around, found) {
    for (const node of nodes) {
        if (node.type !== 'element')
            continue;
        const { tagName, properties, children } = node;
        if (properties.dataKind && isUnused(node))
            properties.dataKind = undefined;
        const entry = tagName === 'li' || tagName === 'p' ? entryKind(node, around, found) : undefined;
        if (entry && entry !== around)
            properties.dataKind = entry;
        const kind = properties.dataKind ? String(properties.dataKind) : undefined;
        if (kind)
            found.add(kind);
        const inner = tagName === 'li' ? children.filter((child) => (0,html_nodes/* isElement */.vq)(child, 'ul') || (0,html_nodes/* isElement */.vq)(child, 'ol')) : children;
        if (tagName !== 'p')
            markEntries(inner, kind ?? around ?? (tagName === 'li' ? 'entry' : undefined), found);
    }
}
function markKinds(notes) {
    const found = new Set();
    notes.children = inSections(notes.children);
    markEntries(notes.children, undefined, found);
    return found;
}
function rankHeadings(notes) {
    let outer = [];
    (0,html_nodes/* eachElement */.qO)(notes, (node) => {
        const level = headingLevel(node);
        if (!level)
            return;
        outer = [...outer.filter((other) => other < level), level];
        node.tagName = `h${Math.min(6, outer.length + 2)}`;
    });
}

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/release.js








const WORDS_BEFORE_A_DATE = /<\/?\w+>|\b(?:released?|published|date[ds]?|on|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b/gi;
function dateAndNotes({ outline, section, date, render }) {
    const notes = (0,body.notesOf)(outline, section);
    const written = (0,summary.dateInNotes)(outline, section);
    const headed = (0,summary.summaryOf)(outline, section).date;
    if (!written?.iso || (headed && headed !== written.iso))
        return { date, tree: render(notes) };
    const [first = '', second] = notes.split('\n', 2);
    const others = (first.slice(0, written.start) + first.slice(written.end)).replace(WORDS_BEFORE_A_DATE, '');
    const isUnderlined = outline.markup.scan([first, second ?? '']).headings[0]?.last === 1;
    const standsAlone = isUnderlined || (0,lines.isBlank)(second) || /^(?:[-*+]|#+) /.test(second ?? '');
    const rest = notes.slice(isUnderlined ? `${first}\n${second}`.length : first.length);
    if (standsAlone && !/[\p{L}\d]/u.test(others))
        return { date: written.iso, tree: render(rest.replace(/^\s*\n/, '')) };
    const tree = render(notes);
    return { date: (0,html_nodes/* textOf */.b6)(tree).includes(first.slice(written.start, written.end)) ? undefined : written.iso, tree };
}
function fitForPage({ tagName, properties }) {
    if (tagName === 'pre' || tagName === 'table')
        properties.tabIndex = 0;
    if (tagName === 'img')
        Object.assign(properties, { alt: properties.alt ?? '', loading: 'lazy' });
}
function marksOf({ latest, prerelease, yanked }, urgent) {
    const states = Object.entries({ latest, prerelease, yanked }).flatMap(([state, applies]) => (applies ? state : []));
    return [
        ...states.map((state) => (0,html_nodes/* element */.ND)('span', { className: ['mark', state] }, [(0,words.capitalise)(state)])),
        ...urgent.map((kind) => (0,html_nodes/* element */.ND)('span', { className: ['flag', kind] }, [(0,words.capitalise)(kind)])),
    ];
}
function linksOf({ link, headingLink }) {
    const downloads = link?.includes('/releases/tag/') ? link : undefined;
    const target = headingLink();
    return [
        ...(target && target !== downloads
            ? [(0,html_nodes/* element */.ND)('a', { href: target }, [isComparison(target) ? 'Compare' : 'Details'])]
            : []),
        ...(downloads ? [(0,html_nodes/* element */.ND)('a', { href: downloads }, ['Downloads'])] : []),
    ];
}
function headerOf(entry, date, urgent) {
    const [subtitle, links] = [subtitleOf(entry), linksOf(entry)];
    const parts = [
        (0,html_nodes/* element */.ND)('h2', {}, [(0,html_nodes/* element */.ND)('a', { href: `#${entry.anchor}` }, [entry.name])]),
        subtitle && (0,html_nodes/* element */.ND)('span', { className: ['subtitle'] }, [subtitle]),
        ...marksOf(entry, urgent),
        (0,html_nodes/* element */.ND)('span', { className: ['facts'] }, [
            date && (0,html_nodes/* element */.ND)('time', { dateTime: date }, [date]),
            ...links.flatMap((link) => [' ', link]),
        ]),
    ];
    return (0,html_nodes/* element */.ND)('header', {}, parts.flatMap((part) => (part ? [part, ' '] : [])));
}
function printRelease(entry, rank) {
    const { date, tree } = dateAndNotes(entry);
    const content = tree.children.filter((node) => node.type !== 'doctype');
    const notes = (0,html_nodes/* element */.ND)('div', { className: ['notes'] }, content);
    if (!(0,html_nodes/* firstContent */.qB)(notes))
        notes.children = [(0,html_nodes/* element */.ND)('p', { className: ['empty'] }, ['No notes.'])];
    rankHeadings(notes);
    (0,html_nodes/* eachElement */.qO)(notes, fitForPage);
    const kinds = markKinds(notes);
    const urgent = URGENT_KINDS.filter((kind) => kinds.has(kind));
    const { anchor, version, versions, packageName } = entry;
    const dataVersions = versions.length > 1 ? versions.join(',') : undefined;
    const facts = { id: anchor, dataVersion: version, dataVersions, dataPackage: packageName, dataRank: rank };
    const html = (0,html_tree/* printHtml */.H)((0,html_nodes/* element */.ND)('article', facts, [headerOf(entry, date, urgent), '\n', notes]));
    return { entry, html, urgent };
}

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/script/address.js
const address_ADDRESS = String.raw `
// Makes "v2.2", "2.2.0" and "Core v2.2" comparable, and so "2.0.0-rc.1" and "2.0.0rc1".
function looseKey(text) {
  const parts = text.toLowerCase().replace(/(^|[\s@/-])v(?=\d)/, '$1').replace(/(\d)(?:\.0)+(?!\.?\d)/, '$1');
  return parts.match(/\d+|\p{L}+/gu)?.join(' ');
}

// The picker's choices that a text can mean.
function choicesFor(text) {
  const offered = choices.filter(({ release }) => !packagePicker.value || release.package === packagePicker.value);
  const key = looseKey(text);
  const ways = [
    ({ value }) => value === text,
    ({ version }) => version === text,
    ({ version, name, value }) => [version, name, value].some((spelling) => looseKey(spelling) === key),
  ];
  return ways.map((fits) => offered.filter(fits)).find(({ length }) => length > 0) ?? [];
}

let shownQuery = location.search;

function readAddress() {
  shownQuery = location.search;
  const asked = new URLSearchParams(shownQuery);
  const [name, version] = [asked.get('package'), asked.get('since')];
  packagePicker.value = packages.includes(name) ? name : '';
  // In an address, the plus sign of 1.0.0+build reads as a space, which the loose key passes over.
  const fitting = version ? choicesFor(version) : [];
  const [choice] = fitting.every(({ release }) => release.package === fitting[0].release.package) ? fitting : [];
  listVersions(choice?.value);
  q.value = asked.get('q') ?? '';
  showsAllEntries = asked.get('entries') === 'all';
  const problems = [];
  if (name && !packagePicker.value) problems.push('The package “' + name + '” was not found on this page.');
  if (version && !choice)
    problems.push((fitting.length ? 'Several packages have a version “' + version + '”.' : 'Version “' + version + '” was not found on this page.') + ' Pick yours under “Changes since”.');
  show(problems);
}

let isTyping = false;

// Each change is a step for Back, but the letters of one search are a single step.
function update(byTyping = false) {
  if (!q.value.trim()) showsAllEntries = false;
  const fields = [...new FormData(form), ['entries', showsAllEntries ? 'all' : '']];
  const query = String(new URLSearchParams(fields.filter(([, value]) => value)));
  const wanted = query && '?' + query;
  // The step is recorded first, since the browser notes then how far the old view was scrolled.
  if (wanted !== location.search) history[byTyping && isTyping ? 'replaceState' : 'pushState'](null, '', location.pathname + wanted);
  [shownQuery, isTyping] = [location.search, byTyping];
  show();
  if (statusBox.getBoundingClientRect().top < 0) statusBox.parentElement.scrollIntoView();
}

// "#6.5.11" leads to the section of 6.5.{10,11,12}, and "#v2.2.0" to that of 2.2.0.
function scrollToFragment() {
  const named = location.hash ? choicesFor(location.hash.slice(1)) : [];
  (document.querySelector(':target') ?? named[0]?.release.node)?.scrollIntoView();
}
`;

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/script/search.js
const SEARCH = String.raw `
const plain = (text) => text.toLowerCase().replace(/\s+/g, ' ');

// Each word is a term, and so is a phrase in quotes. Phones type curly ones.
function termsOf(query) {
  const terms = Array.from(plain(query).matchAll(/["“”„]([^"“”]*)["“”]?|\S+/g), ([word, phrase = word]) => phrase.trim());
  return terms.filter(Boolean);
}

const holdsAll = (text, terms) => terms.every((term) => text.includes(term));
const textsOf = (nodes) => nodes.map((node) => node.textContent);
const nameOf = ({ name, versions }) => [name, ...versions].join(' ');

// A release is also found by its marks, such as "Yanked", and by the kinds of its entries.
function matches(release, terms) {
  if (terms.length === 0) return true;
  const { node } = release;
  release.text ??= plain([nameOf(release), ...textsOf(all('.mark, .flag, .subtitle, .notes', node)), ...all('[data-kind]', node).map((part) => part.dataset.kind)].join(' '));
  return holdsAll(release.text, terms);
}

function entryText(entry, release) {
  const section = entry.closest('section');
  const kinds = [section, entry, ...all('[data-kind]', entry)].map((part) => part?.dataset.kind);
  return plain([nameOf(release), ...textsOf(all('.mark', release.node)), section?.firstElementChild.textContent, ...kinds, entry.textContent].join(' '));
}

let folded = [];

// Where single entries hold every term, a release's other entries can be hidden. Gives the number of those.
function foldEntries(shown, terms, hides) {
  for (const node of folded) node.hidden = false;
  folded = [];
  let count = 0;
  for (const release of terms.length ? shown : []) {
    const entries = all('.notes li:not(li li)', release.node);
    const others = entries.filter((entry) => !holdsAll(entryText(entry, release), terms));
    if (others.length === entries.length) continue;
    count += others.length;
    if (!hides) continue;
    for (const entry of others) entry.hidden = true;
    const isEmptied = (part) => part.querySelector('li') && !part.querySelector('li:not(li li, [hidden])');
    const emptied = all('section', release.node).filter((part) => isEmptied(part) && !holdsAll(plain(part.textContent), terms));
    for (const part of emptied) part.hidden = true;
    folded.push(...others, ...emptied);
  }
  return count;
}

function highlight(shown, terms) {
  if (!CSS.highlights) return;
  const marks = new Highlight();
  const patterns = terms.map((term) => new RegExp(term.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '\\s+'), 'gi'));
  for (const { node } of terms.length ? shown.slice(0, 200) : []) {
    const texts = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode()); ) {
      for (const { 0: found, index } of patterns.flatMap((pattern) => [...text.data.matchAll(pattern)]))
        marks.add(new StaticRange({ startContainer: text, startOffset: index, endContainer: text, endOffset: index + found.length }));
    }
  }
  CSS.highlights.set('found', marks);
}
`;

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/script/upgrade.js
const UPGRADE = String.raw `
// Someone on 6.5.10 still has to read the section of 6.5.{10,11,12}.
function isAfter(release, mine) {
  if (release === mine.release) return !mine.isHighestOfHeading;
  return release.package === mine.release.package && release.rank > mine.release.rank;
}

// A copy of a subsection or an entry, without what has been listed already. Undefined if nothing is left.
function unlisted(part, listed) {
  const copy = part.cloneNode(true);
  for (const node of all('[hidden]', copy)) node.remove();
  for (const node of [copy, ...all('[id]', copy)]) node.removeAttribute('id');
  const isSection = copy.matches('section');
  const entries = isSection ? all('li:not(li li), section > :not(:first-child, ul, ol, section)', copy) : [copy];
  const repeated = entries.filter((entry) => {
    const key = entry.textContent.toLowerCase().replace(/[\s.]+/g, '');
    return listed.has(key) || !listed.add(key);
  });
  if (entries.length > 0 && repeated.length === entries.length) return undefined;
  for (const entry of repeated) entry.remove();
  for (const list of all('ul, ol', copy)) if (!list.firstElementChild) list.remove();
  for (const node of [copy, ...all('[data-kind=' + part.dataset.kind + ']', copy)]) node.removeAttribute('data-kind');
  // A title of a word or two only repeats the kind. A longer one names the change.
  if (isSection && /^\W*\w+(?:\W+[a-z]+)?\W*$/i.test(copy.firstElementChild.textContent) && entries.length > 0) copy.firstElementChild.remove();
  for (const heading of all('h3, h4, h5, h6', copy)) heading.replaceWith(make('p', make('strong', ...heading.childNodes)));
  return copy.matches('li') ? make('ul', copy) : copy;
}

// An entry is listed once, under the first of these that it belongs to and the newest release that has it.
const GATHERED = [['breaking', 'Breaking changes'], ['security', 'Security'], ['removed', 'Removed']];

function gathered(shown) {
  const listed = new Set();
  return GATHERED.flatMap(([kind, title], place) => {
    const covering = GATHERED.slice(0, place + 1).map(([outer]) => '[data-kind=' + outer + ']').join();
    const rows = shown.flatMap(({ node, name, id }) => {
      const parts = all('[data-kind=' + kind + ']', node).filter((part) => !part.parentElement.closest(covering) && !part.closest('[hidden]'));
      const copies = parts.flatMap((part) => unlisted(part, listed) ?? []);
      return copies.length ? [make('dt', Object.assign(make('a', name), { href: '#' + id })), make('dd', ...copies)] : [];
    });
    if (!rows.length) return [];
    const section = make('section', make('h2', title), make('dl', ...rows));
    section.dataset.kind = kind;
    return [section];
  });
}

// 1.4.0 is in 1.x. Below 1.0 each minor version may break things, so 0.4.1 is in 0.4.x. A year promises nothing.
function seriesOf(version) {
  const [major, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return major < 1900 ? (major || '0.' + minor) + '.x' : undefined;
}

function upgradeAdvice(mine, newer, hasLists) {
  const caution = (text) => Object.assign(make('p', text), { className: 'caution' });
  const advice = mine.release.node.querySelector('.mark.yanked') ? [caution(mine.name + ' was yanked.')] : [];
  if (newer.length === 0) return advice;
  const highest = newer.reduce((a, b) => (b.rank > a.rank ? b : a));
  const [from, to] = [seriesOf(mine.version), seriesOf(highest.version)];
  if (from && to && from !== to) {
    const step = to.startsWith('0.') ? 'Below 1.0 a minor version counts as a major one, and one lies between' : 'A major version lies between';
    advice.push(caution(step + ': from ' + from + ' to ' + to + '. Expect breaking changes.'));
  }
  const lists = hasLists ? 'These lists go by the wording of the notes, and may miss something. ' : '';
  return [...advice, make('p', lists + 'Read each release below before you upgrade.')];
}
`;

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/script/index.js



const FILTERS = `<form role="search" autocomplete="off" hidden>
<label>Search <input type="search" name="q"></label>
<button type="button" name="clear">Clear</button>
<label hidden>Package <select name="package"><option value="">All packages</option></select></label>
<label>Changes since <select name="since"></select></label>
</form>`;
const RESULTS = '<div id="status" role="status"></div><button type="button" id="unfold" hidden></button><div id="first" hidden></div>';
const MODEL = `
const form = document.querySelector('form');
const { q, clear, package: packagePicker, since } = form.elements;
const [statusBox, unfold, first] = ['status', 'unfold', 'first'].map((id) => document.getElementById(id));
const all = (selector, inside = document) => [...inside.querySelectorAll(selector)];
const make = (tag, ...children) => {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
};
const counted = (count, one, many) => count + ' ' + (count === 1 ? one : many);

const links = new Map(all('nav a').map((link) => [link.getAttribute('href').slice(1), link]));
const releases = all('article').map((node) => ({
  node,
  id: node.id,
  name: node.querySelector('h2').textContent,
  version: node.dataset.version,
  versions: node.dataset.versions?.split(',') ?? [node.dataset.version],
  package: node.dataset.package ?? '',
  rank: Number(node.dataset.rank),
}));
const packages = [...new Set(releases.map((release) => release.package))].filter(Boolean).sort();

// What the picker offers, the highest first. One heading may name several versions, such as 6.5.{10,11,12}.
const choices = releases
  .toSorted((a, b) => a.package.localeCompare(b.package) || b.rank - a.rank)
  .flatMap((release) => release.versions.toReversed().map((version, index) => ({
    release,
    version,
    value: release.versions.length === 1 ? release.id : [release.package, version].filter(Boolean).join('@'),
    name: release.name.slice(0, -release.version.length) + version,
    isHighestOfHeading: index === 0,
  })));
`;
const VIEW = `
// A package's name stands above its versions, so that the closed picker has room for a whole version.
function listVersions(chosen) {
  const groups = new Map();
  for (const { release, version, name, value } of choices) {
    if (packagePicker.value && release.package !== packagePicker.value) continue;
    if (!groups.has(release.package))
      groups.set(release.package, release.package ? Object.assign(make('optgroup'), { label: release.package }) : new DocumentFragment());
    groups.get(release.package).append(new Option(release.package ? version : name, value, false, value === chosen));
  }
  since.replaceChildren(new Option('Your version', ''), ...groups.values());
}

// On a phone the index must leave room for the notes.
function foldIndex() {
  const isBeside = getComputedStyle(form.parentElement).position === 'sticky';
  const groups = all('nav details:not([hidden])');
  for (const group of groups) group.open = isBeside && group === groups[0] && (packages.length < 2 || groups.length === 1);
}

function headline(count, mine, isSearch) {
  const after = mine ? ' since ' + mine.name : '';
  if (count === 0) return isSearch ? 'No release' + after + ' matches.' : 'Nothing is newer than ' + mine?.name + '.';
  return counted(count, 'release', 'releases') + after + (isSearch ? (count === 1 ? ' matches.' : ' match.') : '.');
}

let showsAllEntries = false;

// Shows what the form asks for. Each of the problems says what the address asked for in vain.
function show(problems = []) {
  const terms = termsOf(q.value);
  const mine = choices.find(({ value }) => value === since.value);
  const inReach = releases.filter((release) => (mine ? isAfter(release, mine) : !packagePicker.value || release.package === packagePicker.value));
  const shown = inReach.filter((release) => matches(release, terms));
  const wanted = new Set(shown);
  for (const release of releases) release.node.hidden = links.get(release.id).parentElement.hidden = !wanted.has(release);
  const others = foldEntries(shown, terms, !showsAllEntries);
  for (const group of all('nav details, nav ol')) {
    const count = all('li:not([hidden])', group).length;
    group.hidden = count === 0;
    group.querySelector('small')?.replaceChildren(count);
  }
  foldIndex();
  first.replaceChildren(...(mine ? gathered(shown) : []));
  first.hidden = !first.firstChild;
  unfold.hidden = others === 0;
  unfold.textContent = showsAllEntries ? 'Show only the matches' : 'Show all entries';
  const isNarrowed = terms.length > 0 || mine || packagePicker.value;
  statusBox.replaceChildren(
    ...problems.map((problem) => make('p', problem)),
    ...(isNarrowed ? [make('p', headline(shown.length, mine, terms.length > 0))] : []),
    ...(others && !showsAllEntries ? [make('p', counted(others, 'other entry is', 'other entries are') + ' hidden.')] : []),
    ...(mine ? upgradeAdvice(mine, inReach, !first.hidden) : []),
  );
  highlight(shown, terms);
}
`;
const START = `
for (const name of packages) packagePicker.add(new Option(name, name));
packagePicker.parentElement.hidden = packages.length < 2;
form.hidden = releases.length === 0;
if (location.search) readAddress();
else {
  listVersions();
  foldIndex();
}
// The form and the index have moved what is below them.
scrollToFragment();

let typing;
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target === packagePicker) listVersions(since.value);
  clearTimeout(typing);
  if (target === q) typing = setTimeout(update, 120, true);
  else update();
});
clear.addEventListener('click', () => {
  clearTimeout(typing);
  q.value = packagePicker.value = '';
  listVersions();
  update();
});
unfold.addEventListener('click', () => {
  showsAllEntries = !showsAllEntries;
  update();
});
// Following a link within the page fires this too, and must leave the view and the index as they are.
addEventListener('popstate', () => {
  clearTimeout(typing);
  isTyping = false;
  if (location.search !== shownQuery) readAddress();
});
addEventListener('hashchange', () => document.querySelector(':target') || scrollToFragment());
`;
const PAGE_SCRIPT = [MODEL, SEARCH, UPGRADE, VIEW, address_ADDRESS, START].join('');

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/style.js
const KINDS = [
    ['breaking', 'red', 'M8 1.8 15 14H1zM8 6.5v3M8 11.8v.1'],
    ['security', 'purple', 'M8 1.3 14 3.5v4c0 3.5-2.5 6-6 7.2C4.5 13.5 2 11 2 7.5v-4zM8 6v3'],
    ['added', 'green', 'M8 2.5v11M2.5 8h11'],
    ['fixed', 'link', 'm2.5 8.5 3.8 3.8 7.2-8.3'],
    ['removed', 'red', 'M2.5 8h11'],
    ['deprecated', 'amber', 'M8 1.8a6.2 6.2 0 1 0 .01 0M8 4.8V8l2.2 1.6'],
    ['changed', 'soft', 'M2 5h11l-2.5-2.5M14 11H3l2.5 2.5'],
    ['documentation', 'soft', 'M3 1.8h10v12.4H3zM6 6h4M6 9.5h4'],
];
function icon(strokes) {
    const pen = "fill='none' stroke='black' stroke-width='1.7' stroke-linecap='round' stroke-linejoin='round'";
    return `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' ${pen}%3E%3Cpath d='${strokes}'/%3E%3C/svg%3E")`;
}
const KIND_RULES = KINDS.map(([kind, colour, strokes]) => `[data-kind=${kind}], .flag.${kind} { --tone: var(--${colour}); --icon: ${icon(strokes)} }`).join('\n');
const PAGE_STYLE = `
:root { color-scheme: light dark; --page: #fff; --text: #1d2329; --soft: #56616c; --line: #dde2e7; --shade: #f4f6f8;
  --link: #0b5cc2; --green: #146c35; --amber: #825400; --red: #b4232c; --purple: #7139c4 }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161b; --text: #e2e7ec; --soft: #9eaab6; --line: #2e3741; --shade: #1b222a;
    --link: #79b6ff; --green: #62d186; --amber: #e6b450; --red: #ff9196; --purple: #c6a4ff }
}
html { scroll-padding-bottom: 4rem }
* { box-sizing: border-box }
[hidden] { display: none !important }
body { max-width: 72rem; margin: 0 auto; padding: 0 1rem 4rem; background: var(--page); color: var(--text);
  font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: .18em;
  text-decoration-color: color-mix(in srgb, currentColor 45%, transparent) }
a:hover { text-decoration-color: currentColor }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px }
::highlight(found) { background: #ffe27a; color: #1d2329 }

.top { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: .75rem 2rem;
  padding: 1.75rem 0 1.25rem; border-bottom: 1px solid var(--line) }
.top h1 { margin: 0 0 .25rem; font-size: clamp(1.6rem, 5vw, 2.25rem); line-height: 1.2; letter-spacing: -.025em }
.top p { margin: 0; color: var(--soft) }
.links { display: flex; flex-wrap: wrap; gap: .5rem }
.links a, .up, .skip { padding: .25rem .8rem; border: 1px solid var(--line); border-radius: .45rem; background: var(--shade);
  color: var(--text); font-size: .875rem; font-weight: 500; text-decoration: none }
.links a:hover { border-color: var(--soft) }
.skip { position: absolute; top: -3rem }
.skip:focus { top: .25rem }
.up { position: fixed; right: .75rem; bottom: .75rem; padding: .5rem .9rem; border-radius: 2rem; box-shadow: 0 1px 6px #0003 }

.side { padding: 1rem 0; border-bottom: 1px solid var(--line); font-size: .875rem }
form { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: end; gap: .6rem .5rem; margin-bottom: 1rem }
/* A picker gets the whole width, since a select cuts a long version off. */
form label:not(:first-child) { grid-column: 1 / -1 }
button { height: 2.4rem; padding: 0 .8rem; border: 1px solid var(--line); border-radius: .45rem; background: var(--shade);
  color: var(--text); font: 500 .875rem system-ui, sans-serif; cursor: pointer }
button:hover { border-color: var(--soft) }
::-webkit-search-cancel-button { display: none }
label, nav > p { margin: 0; color: var(--soft); font-size: .8125rem; font-weight: 600 }
form input, select { display: block; width: 100%; height: 2.4rem; margin-top: .2rem; padding: 0 .6rem; border-radius: .45rem;
  border: 1px solid color-mix(in srgb, var(--soft) 70%, var(--page)); background: var(--page); color: var(--text);
  font: 400 1rem system-ui, sans-serif }
nav { display: flex; flex-wrap: wrap; gap: .35rem; max-height: 19rem; overflow: auto; font-variant-numeric: tabular-nums;
  scroll-padding-top: 2.75rem }
nav > p, nav details[open] { width: 100% }
nav summary { position: sticky; top: 0; z-index: 1; padding: .35rem .65rem; border-radius: .45rem; background: var(--shade); font-weight: 600;
  cursor: pointer; outline-offset: -2px }
nav small { margin-left: .3rem; color: var(--soft); font-size: .8125rem; font-weight: 400 }
nav details p { margin: .4rem .65rem 0; color: var(--soft); font-size: .8125rem; font-weight: 600 }
nav details p:has(+ [hidden]) { display: none }
nav ol { display: flex; flex-wrap: wrap; margin: .2rem 0; padding: 0 .15rem; list-style: none }
nav li { min-width: 25% }
nav a { display: block; padding: .4rem .5rem; border-radius: .35rem; text-decoration: none; outline-offset: -2px }
nav a:hover { background: var(--shade) }
nav s { color: var(--soft) }
nav .flag::before { width: .85em; height: .85em; margin: 0 0 0 .3em; vertical-align: -.05em }

#status p { margin: .25rem 0; color: var(--soft) }
#status p:first-child { margin-top: 1.75rem; color: var(--text); font-size: 1.125rem; font-weight: 600 }
#status .caution { color: var(--amber); font-weight: 600 }
#unfold { margin-top: .25rem }
#first h2 { font-size: 1.125rem }
#first dl { display: grid; gap: 0 1.25rem; margin: .25rem 0 0 }
#first dt { margin-top: .3rem; font-weight: 600 }
#first dd { min-width: 0; margin: 0 }
#first dd * { margin-block: .3rem }

article { padding: 1.75rem 0 1.5rem; border-bottom: 1px solid var(--line) }
article:last-of-type { border: 0 }
/* A long history is laid out only where it is read. */
article:nth-of-type(n + 300) { content-visibility: auto; contain-intrinsic-height: auto 15rem }
article > header { display: flex; flex-wrap: wrap; align-items: center; gap: .35rem .65rem; margin-bottom: .75rem }
h2 { margin: 0; font-size: 1.5rem; line-height: 1.25; letter-spacing: -.015em }
h2 a { color: inherit; text-decoration: none }
h2 a:hover, :target h2 a { color: var(--link) }
.subtitle, .facts, .empty { color: var(--soft) }
.facts { display: flex; gap: 1rem; width: 100%; font-size: .875rem; font-variant-numeric: tabular-nums; white-space: nowrap }
.facts:empty { display: none }
.mark, .flag { color: var(--tone); font-size: .8125rem; font-weight: 600; white-space: nowrap }
.mark { padding: 0 .65em; border: 1px solid; border-radius: 1em }
.latest { --tone: var(--page); border-color: var(--green); background: var(--green) }
.prerelease { --tone: var(--amber) }
.yanked { --tone: var(--red) }

h3, h4, h5, h6 { margin: 1.25rem 0 .25rem; font-size: 1rem; line-height: 1.4 }
h3 { font-size: 1.0625rem }
main p { margin: .6rem 0 }
main ul, main ol { margin: .4rem 0; padding-left: 1.55rem }
main li, main li > p { margin: .3rem 0 }
main ul > li::marker { color: var(--soft) }
code, pre, kbd { border-radius: .3rem; background: #8090a01c; font: .875em/1.5 ui-monospace, Consolas, monospace }
code, kbd { padding: .1em .3em }
pre { padding: .75rem 1rem; overflow: auto }
pre code { padding: 0; background: none; font: inherit }
blockquote { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid var(--line); color: var(--soft) }
table { display: block; overflow: auto; border-collapse: collapse; overflow-wrap: normal }
th, td { padding: .3rem .7rem; border: 1px solid var(--line) }
img { max-width: 100%; height: auto }
hr { border: 0; border-top: 1px solid var(--line) }

[data-kind] { --tone: var(--soft); --icon: ${icon('M8 5a3 3 0 1 0 .01 0')} }
${KIND_RULES}
section[data-kind] > :first-child { margin: 1.25rem 0 .25rem; color: var(--tone); font-weight: 650 }
section[data-kind] > :first-child::before, :is(ul > li, p)[data-kind]::before, .flag::before { content: ''; display: inline-block;
  width: 1rem; height: 1rem; margin-right: .55rem; background: var(--tone); vertical-align: -.14em;
  mask: var(--icon) center / contain no-repeat; forced-color-adjust: none; print-color-adjust: exact }
.flag::before { width: 1.1em; height: 1.1em; margin-right: .3em; vertical-align: -.18em }
ul > li[data-kind] { position: relative; list-style: none }
ul > li[data-kind]::before { position: absolute; top: .3rem; left: -1.5rem }
section:is([data-kind=breaking], [data-kind=security]), #first > section, .alert { margin: 1rem 0; padding: .6rem 1rem;
  border-left: 3px solid var(--tone); border-radius: 0 .45rem .45rem 0; background: color-mix(in srgb, var(--tone) 6%, var(--page)) }
section:is([data-kind=breaking], [data-kind=security]) > :first-child, #first h2, .alert > p:first-of-type { margin-top: .25rem; color: var(--tone) }
.alert { --tone: var(--link); color: inherit }
.alert p { margin: .25rem 0 }
.alert.tip { --tone: var(--green) }
.alert.important { --tone: var(--purple) }
.alert.warning { --tone: var(--amber) }
.alert.caution { --tone: var(--red) }

@media (min-width: 52rem) {
  body { display: grid; grid-template-columns: 16rem minmax(0, 1fr); column-gap: 3rem; padding-inline: 2rem }
  .top { grid-column: 1 / -1; padding: 3rem 0 1.5rem }
  .side { position: sticky; top: 0; display: flex; flex-direction: column; align-self: start; max-height: 100vh; padding-top: 1.9rem; border: 0 }
  form { margin-bottom: 1.25rem }
  form input, select, button { height: 2.2rem; font-size: .875rem }
  nav { max-height: none; scrollbar-width: thin }
  nav details { width: 100% }
  nav summary { padding-right: 2.75rem }
  nav small { position: absolute; top: .4rem; right: .65rem }
  nav li { min-width: 33.3% }
  nav a { padding-block: .15rem }
  .facts { width: auto; margin-left: auto }
  #first dl { grid-template-columns: fit-content(12rem) 1fr }
  .up { display: none }
}
@media print { .side, .links, .up, #unfold { display: none } body { display: block } }
`;

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/version-index.js



const MOST_SINGLE_MAJORS = 12;
const FIRST_YEAR = 1900;
function byMajor(releases) {
    const majorOf = ({ entry }) => (0,compare.numbersOf)(entry.version)[0] ?? 0;
    const majors = new Set(releases.map(majorOf)).size;
    const width = majors > MOST_SINGLE_MAJORS && majors * 2 > releases.length ? 10 : 1;
    const titleOf = (first) => width > 1 ? `${first}–${first + width - 1}` : `${first}${first < FIRST_YEAR ? '.x' : ''}`;
    const groups = (0,words.groupBy)(releases, (release) => majorOf(release) - (majorOf(release) % width));
    return [...groups].sort(([a], [b]) => b - a).map(([first, members]) => [titleOf(first), members]);
}
function listOf(releases) {
    const items = releases.map(({ entry: { anchor, version, name, packageName, yanked }, urgent: [kind] }) => {
        const sign = kind && (0,html_nodes/* element */.ND)('span', { className: ['flag', kind], role: 'img', ariaLabel: kind, title: kind });
        const shown = packageName ? version : name;
        return (0,html_nodes/* element */.ND)('li', {}, [
            (0,html_nodes/* element */.ND)('a', { href: `#${anchor}` }, [yanked ? (0,html_nodes/* element */.ND)('s', {}, [shown]) : shown, sign]),
        ]);
    });
    return (0,html_nodes/* element */.ND)('ol', {}, items);
}
function group(title, count, content) {
    const summary = (0,html_nodes/* element */.ND)('summary', {}, [(0,html_nodes/* element */.ND)('span', {}, [title]), ' ', (0,html_nodes/* element */.ND)('small', {}, [String(count)])]);
    return (0,html_nodes/* element */.ND)('details', { open: true }, [summary, ...content]);
}
function packageGroup(name, releases) {
    const majors = byMajor(releases).flatMap(([title, members]) => [(0,html_nodes/* element */.ND)('p', {}, [title]), listOf(members)]);
    return group(name, releases.length, majors);
}
function versionIndex(releases) {
    const packages = (0,words.groupBy)(releases, ({ entry }) => entry.packageName ?? '');
    const hasPackages = packages.size > 1;
    const groups = hasPackages
        ? [...packages].sort(([a], [b]) => (0,words.byteOrder)(a, b)).map(([name, members]) => packageGroup(name || 'Other', members))
        : byMajor(releases).map(([title, members]) => group(title, members.length, [listOf(members)]));
    const label = hasPackages ? 'Packages' : 'Versions';
    return (0,html_nodes/* element */.ND)('nav', { ariaLabel: label }, [(0,html_nodes/* element */.ND)('p', {}, [label]), ...groups.flatMap((one) => ['\n', one])]);
}

;// CONCATENATED MODULE: ./.build/js/feed/formats/page/index.js









const GENERATOR = 'Tidings';
function securityPolicy() {
    const script = `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(PAGE_SCRIPT).digest('base64')}'`;
    return `default-src 'none'; script-src ${script}; style-src 'unsafe-inline'; img-src * data:; base-uri 'none'; form-action 'none'`;
}
function descriptionOf({ project, entries }) {
    const packages = new Set(entries.map(({ packageName }) => packageName)).size;
    const newest = entries.find(({ latest }) => latest);
    const subject = packages > 1 ? `${(0,words.plural)(packages, 'package')}${project ? ` in ${project}` : ''}` : project;
    const summary = `What changed in ${(0,words.plural)(entries.length, 'release')}${subject ? ` of ${subject}` : ''}`;
    return `${summary}${newest && packages === 1 ? `, up to ${newest.version}` : ''}.`;
}
function headOf(content) {
    const { title, self, siblings } = content;
    const description = descriptionOf(content);
    const named = {
        viewport: 'width=device-width, initial-scale=1',
        generator: GENERATOR,
        description,
        'twitter:card': 'summary',
    };
    const preview = { 'og:type': 'website', 'og:title': title, 'og:description': description, 'og:url': self };
    const feeds = siblings.filter(({ format }) => format.mediaType);
    return (0,html_nodes/* element */.ND)('head', {}, [
        (0,html_nodes/* element */.ND)('meta', { charSet: 'utf-8' }),
        (0,html_nodes/* element */.ND)('meta', { httpEquiv: ['Content-Security-Policy'], content: securityPolicy() }),
        (0,html_nodes/* element */.ND)('title', {}, [title]),
        ...Object.entries(named).map(([name, content]) => (0,html_nodes/* element */.ND)('meta', { name, content })),
        ...Object.entries(preview).map(([property, content]) => content && (0,html_nodes/* element */.ND)('meta', { property, content })),
        self && (0,html_nodes/* element */.ND)('link', { rel: ['canonical'], href: self }),
        ...feeds.map(({ format, href }) => (0,html_nodes/* element */.ND)('link', { rel: ['alternate'], type: format.mediaType, title: `${title} (${format.name})`, href })),
        (0,html_nodes/* element */.ND)('style', {}, [PAGE_STYLE]),
    ]);
}
function bannerOf(content) {
    const { title, siblings, repositoryUrl } = content;
    const feeds = siblings.filter(({ format }) => format.mediaType);
    const links = [
        ...feeds.map(({ format, href }, index) => (0,html_nodes/* element */.ND)('a', { href, type: format.mediaType }, [index === 0 ? 'Subscribe' : format.name])),
        ...(repositoryUrl ? [(0,html_nodes/* element */.ND)('a', { href: repositoryUrl }, ['Repository'])] : []),
    ];
    return (0,html_nodes/* element */.ND)('header', { className: ['top'] }, [
        (0,html_nodes/* element */.ND)('a', { className: ['skip'], href: '#notes' }, ['Skip to the notes']),
        (0,html_nodes/* element */.ND)('div', {}, [(0,html_nodes/* element */.ND)('h1', {}, [title]), (0,html_nodes/* element */.ND)('p', {}, [descriptionOf(content)])]),
        (0,html_nodes/* element */.ND)('p', { className: ['links'] }, links.flatMap((link) => [link, ' '])),
    ]);
}
function ranksOf(entries) {
    const packages = [...(0,words.groupBy)(entries, ({ packageName }) => packageName).values()];
    const ascending = packages.map((releases) => releases.reverse().sort((a, b) => (0,compare.compareVersions)(a.version, b.version)));
    return new Map(ascending.flatMap((releases) => releases.map((entry, rank) => [entry, rank])));
}
function write(content) {
    const { entries, language } = content;
    const ranks = ranksOf(entries);
    const releases = entries.map((entry) => printRelease(entry, ranks.get(entry) ?? 0));
    return [
        '<!doctype html>',
        (0,html_tree/* printHtml */.H)((0,html_nodes/* element */.ND)('html', { lang: language })).replace(/<\/html>$/, ''),
        (0,html_tree/* printHtml */.H)(headOf(content)),
        '<body>',
        (0,html_tree/* printHtml */.H)(bannerOf(content)),
        `<div class="side">${FILTERS}${(0,html_tree/* printHtml */.H)(versionIndex(releases))}</div>`,
        `<main id="notes">${RESULTS}`,
        ...releases.map(({ html }) => html),
        '<a class="up" href="#top">Top</a></main>',
        `<script>${PAGE_SCRIPT}</script>`,
        '</body></html>\n',
    ].join('\n');
}
const page = {
    name: 'HTML',
    names: /\.html?$/i,
    limit: 0,
    isForeign: (text) => /<[a-z]\w*[ >]|^---/i.test(text) && !text.includes(`content="${GENERATOR}"`),
    write,
};

// EXTERNAL MODULE: external "./packages/feed.js"
var feed_js_ = __webpack_require__(6231);
;// CONCATENATED MODULE: ./.build/js/feed/formats/syndication.js






function escaped(text) {
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
function htmlOf(entry) {
    const tree = entry.render((0,body.notesOf)(entry.outline, entry.section));
    const href = entry.headingLink();
    if (href && isComparison(href))
        tree.children.push((0,html_nodes/* element */.ND)('p', {}, [(0,html_nodes/* element */.ND)('a', { href }, ['Compare with the release before'])]));
    return (0,html_tree/* printHtml */.H)(tree).replaceAll(']]>', ']]&gt;') || '<p></p>';
}
function channelOf({ title, owner, self, repositoryUrl, siblings, entries }) {
    const page = siblings.find(({ format, href }) => format.name === 'HTML' && URL.canParse(href))?.href;
    const link = page ?? (repositoryUrl && `${repositoryUrl}/releases`) ?? (self && new URL('.', self).href);
    const items = entries.map((entry) => ({
        id: entry.id,
        title: (0,words.withoutControls)(entry.yanked ? `${entry.name} (yanked)` : entry.name),
        link: page ? `${page}#${entry.anchor}` : (entry.link ?? link),
        time: new Date(entry.time).toISOString(),
        html: htmlOf(entry),
    }));
    return { title: (0,words.withoutControls)(title), author: (0,words.withoutControls)(owner), link, items };
}
function xmlFeed(content, field) {
    const { id, language, self, updated } = content;
    const { title, author, link = id, items } = channelOf(content);
    const feed = new feed_js_.Feed({
        id,
        title,
        description: title,
        link,
        language: (0,words.withoutControls)(language),
        updated: new Date(updated),
        feedLinks: self ? { atom: self, rss: self } : {},
        generator: 'Tidings',
        author: { name: author },
    });
    for (const item of items) {
        const date = new Date(item.time);
        const { id, link = id, html } = item;
        feed.addItem({ id, title: escaped(item.title), link, date, published: date, [field]: html });
    }
    return feed;
}
function writeAtom(content) {
    const language = escaped((0,words.withoutControls)(content.language)).replaceAll('"', '&quot;');
    const xml = xmlFeed(content, 'content').atom1();
    return `${xml.replace(/<feed [^>]*/, (start) => `${start} xml:lang="${language}"`)}\n`;
}
function writeJson(content) {
    const { title, author, link, items } = channelOf(content);
    const feed = {
        version: 'https://jsonfeed.org/version/1.1',
        title,
        home_page_url: link,
        feed_url: content.self,
        description: title,
        language: content.language,
        authors: [{ name: author }],
        author: { name: author },
        items: items.map((item) => ({
            id: item.id,
            content_html: item.html,
            url: item.link,
            title: item.title,
            date_modified: item.time,
            date_published: item.time,
        })),
    };
    return `${JSON.stringify(feed, null, 4)}\n`;
}
const atom = {
    name: 'Atom',
    names: /(?:\.atom|\batom\.xml)$/i,
    mediaType: 'application/atom+xml',
    limit: 20,
    write: writeAtom,
};
const rss = {
    name: 'RSS',
    names: /(?:\.rss|\brss\.xml)$/i,
    mediaType: 'application/rss+xml',
    limit: 20,
    write: (content) => `${xmlFeed(content, 'description').rss2()}\n`,
};
const jsonFeed = {
    name: 'JSON Feed',
    names: /\.json$/i,
    mediaType: 'application/feed+json',
    limit: 20,
    isForeign: (text) => /^\s*(?:\/\/|\[|\{\s*"(?!items"))/.test(text) && !text.includes('jsonfeed.org'),
    write: writeJson,
};

;// CONCATENATED MODULE: ./.build/js/feed/formats/index.js




const FORMATS = [atom, rss, jsonFeed, page, markdown/* markdownFeed */.W];
function formatOf(path) {
    const format = FORMATS.find(({ names }) => names.test(path));
    if (format)
        return format;
    throw new errors.TidingsError('The name shows no feed format. End it in .atom, .rss, .json, .html or .md, or use atom.xml or rss.xml.', { file: path });
}

// EXTERNAL MODULE: ./.build/js/feed/git-evidence.js + 1 modules
var git_evidence = __webpack_require__(2018);
// EXTERNAL MODULE: ./.build/js/manifests/index.js
var manifests = __webpack_require__(5998);
;// CONCATENATED MODULE: ./.build/js/feed/identity.js




const STORED_ID = /(?<=<id>|<guid[^>]*>|"id": ")urn:tidings:[\w./%-]+/g;
function inId(path) {
    return (0,links.encodePath)(path).replace(/[^\w./%-]/g, '-');
}
function projectName(pkg, repository) {
    const given = pkg.isWorkingDirectory ? undefined : pkg.name;
    return given ?? (pkg.base ? undefined : repository?.slug.split('/').at(-1)) ?? (0,manifests.readManifest)(pkg.root, pkg.base).name;
}
function idSuffix(start, member) {
    const folder = external_node_path_.posix.relative(`/${start.base}`, `/${member.base}`);
    return folder && `/${inId(folder)}`;
}
function storedId(old, suffixes) {
    const stored = [...new Set(old.match(STORED_ID))];
    const withoutSuffix = stored.flatMap((id) => suffixes.flatMap((suffix) => (suffix && id.endsWith(suffix) ? id.slice(0, -suffix.length) : [])));
    return [...stored, ...withoutSuffix]
        .filter((id) => `${stored[0]}/`.startsWith(`${id}/`))
        .sort((a, b) => a.length - b.length)[0];
}
function feedId(start, covered, repository, old, language) {
    const suffixes = covered.map((pkg) => idSuffix(start, pkg));
    const home = repository?.slug.toLowerCase() ?? projectName(start, repository) ?? 'changelog';
    return storedId(old, suffixes) ?? `urn:tidings:${inId((0,files_paths.joinPath)(home, start.base, language))}`;
}

// EXTERNAL MODULE: ./.build/js/files/data.js
var data = __webpack_require__(4919);
// EXTERNAL MODULE: ./.build/js/repository/last-release.js
var last_release = __webpack_require__(7982);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-notes.js
var find_notes = __webpack_require__(6411);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/tags/all.js
var tags_all = __webpack_require__(119);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
;// CONCATENATED MODULE: ./.build/js/feed/sources.js












async function tagFinder(pkg) {
    const [all, byVersion] = [await (0,tags_all.tagCommits)(pkg.repository), (0,tags.tagsByVersion)(await (0,tags_all.tagsOf)(pkg))];
    return ({ label: { name, version } }) => {
        const spellings = name ? ['@', '-v', '-', '/v'].map((joint) => name + joint + version) : [];
        return spellings.find((spelling) => all.has(spelling)) ?? byVersion(version)?.name;
    };
}
async function sourcesOf(start, all, project = 'root') {
    const packages = await (0,list.packagesToRead)(start, all);
    const hasMembers = packages.some((pkg) => pkg !== start);
    const seen = new Set();
    const isNew = ({ path }) => path === undefined || seen.size < seen.add((0,files_paths.realLocation)(start.root, path)).size;
    const nameOf = (pkg) => pkg === start ? project : (pkg.name ?? (0,manifests.readManifest)(pkg.root, pkg.base).name ?? external_node_path_.posix.basename(pkg.base));
    const sources = [];
    for (const pkg of packages) {
        const files = (await (0,find_notes.requireNotesFiles)(pkg)).filter(isNew);
        const last = (await (0,data.unlessUserError)((0,last_release.lastRelease)(pkg)))?.value;
        sources.push({ pkg, name: hasMembers ? nameOf(pkg) : undefined, files, last, tagOf: await tagFinder(pkg) });
    }
    return sources;
}
async function languagesOf(pkg) {
    const { root, base, settings, layout, fragments } = pkg;
    const mayHaveSeveral = layout
        ? layout === 'multilingual'
        : settings.history || (0,read.isFolder)(root, fragments ?? (0,files_paths.joinPath)(base, 'changelog.d'));
    if (!mayHaveSeveral)
        return [];
    const { multilingual } = await __webpack_require__.e(/* import() */ 6856).then(__webpack_require__.bind(__webpack_require__, 4475));
    const site = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 3904))).siteOf(pkg);
    return layout || (await multilingual.detect(site)) ? ((await multilingual.open(site)).languages ?? []) : [];
}
async function translated(source, languages, language) {
    const { pkg, files } = source;
    if (!files[0] || languages.length === 0 || language === languages[0])
        return undefined;
    if (!languages.includes(language))
        throw new errors.TidingsError((0,words.unknownChoice)('language', language, languages), { file: pkg.settingsFile });
    const { storedChangelogOf } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 3904));
    const outline = await storedChangelogOf(pkg, files[0].outline, language);
    return outline && { ...source, files: [{ ...files[0], outline }] };
}

// EXTERNAL MODULE: ./.build/js/feed/targets.js
var feed_targets = __webpack_require__(9990);
;// CONCATENATED MODULE: ./.build/js/feed/plan.js


















const HAS_ENTRIES = /<entry>|<item>|"content_html"|<article|^#/m;
function targetsOf(pkg, { paths = [], url, limit }, [, ...others]) {
    if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0))
        throw new errors.TidingsError('The limit is not a whole number. Give one, or 0 for all releases.');
    const configured = (0,feed_targets/* configuredFeeds */.EO)(pkg);
    const named = [...new Set(paths.map((path) => (0,files_paths.confinedPath)(pkg.root, (0,read.realFolder)(pkg.options.cwd), path)))];
    const chosen = named.length > 0 ? named.map((path) => configured.find((feed) => feed.path === path) ?? { path }) : configured;
    const feeds = chosen.length > 0 ? chosen : [{ path: (0,files_paths.joinPath)(pkg.base, 'releases.atom') }];
    const targets = feeds.map((feed) => ({
        ...feed,
        ...(url && { url }),
        ...(limit !== undefined && { limit }),
        format: formatOf(feed.path),
    }));
    if (targets.some(({ language }) => language))
        return targets;
    const translations = targets
        .filter(({ format }) => format !== markdown/* markdownFeed */.W)
        .flatMap((target) => others.map((language) => ({ ...target, language, path: target.path.replace(/\.\w+$/, `.${language}$&`) })));
    return [...targets, ...translations];
}
function outlinesOf(sources) {
    return sources.flatMap(({ files }) => files.map(({ outline }) => outline));
}
function requireReleases({ sources, releases }, path, old) {
    const outlines = outlinesOf(sources);
    const [first] = outlines;
    if (!first || [...releases.values()].some(({ length }) => length > 0))
        return;
    if (HAS_ENTRIES.test(old) && outlines.some((outline) => (0,damage.damageOf)(outline).length > 0))
        throw new errors.TidingsError('Every release is damaged, so this feed would be emptied. Mend the changelog.', {
            file: path,
        });
    if (outlines.some(({ sections }) => sections.length > 0))
        return;
    if (first.headings.length > 2 || HAS_ENTRIES.test(old))
        (0,lookup.requireSections)(first);
}
function siblingsOf(target, targets) {
    const relative = ({ path }) => (0,links.encodePath)(external_node_path_.posix.relative(`/${external_node_path_.posix.dirname(target.path)}`, `/${path}`));
    return targets
        .filter((other) => other !== target && other.language === target.language)
        .map((other) => ({ format: other.format, href: (0,feed_targets/* urlOf */.rs)(other, targets) ?? relative(other) }));
}
function withProgress(entries, report, path) {
    return entries.map((entry, index) => ({
        ...entry,
        render: (text) => {
            report.progress?.(index + 1, entries.length, `Writing ${path}`);
            return entry.render(text);
        },
    }));
}
function listed(packages, { format, limit = format.limit, prereleases = true }) {
    const wanted = packages.map((entries) => entries.filter(({ prerelease }) => prereleases || !prerelease));
    if (format === markdown/* markdownFeed */.W && wanted.length === 1)
        return (0,feed_releases/* newestAsWritten */.oe)(wanted.flat(), limit);
    const newest = new Set(merged(wanted, 'time').slice(0, limit || undefined));
    if (format.mediaType)
        return [...newest];
    return (wanted.length === 1 ? wanted.flat() : merged(wanted, 'sequence')).filter((entry) => newest.has(entry));
}
async function updatedOf({ start, sources }, entries) {
    if (entries.length > 0)
        return entries.reduce((newest, { time }) => Math.max(newest, time), -Infinity);
    return Date.parse(await (0,git_evidence/* dayOfLastChange */.Ib)(start.repository, sources[0]?.files[0]?.path));
}
async function contentOf(run, target, old) {
    const { start, sources, languages, targets } = run;
    const { language = languages[0] ?? 'en' } = target;
    const repository = await (0,address.addressOf)(start);
    const project = projectName(start, repository);
    const original = sources.find(({ pkg }) => pkg === start);
    const translation = original && (await translated(original, languages, language));
    const covered = sources.map(({ pkg }) => pkg);
    const id = feedId(start, covered, repository, old, translation && language);
    const self = (0,feed_targets/* urlOf */.rs)(target, targets);
    const shown = sources.map((source) => (source === original && translation) || source);
    const releases = translation ? await (0,feed_releases/* releasesOf */.w0)(start.repository, shown) : run.releases;
    const emoji = await (0,html_emoji/* emojiFor */.y)(outlinesOf(shown).map(({ lines }) => lines));
    const packages = [...releases].map(([source, itsReleases]) => entriesOf(source, itsReleases, {
        idPrefix: id + idSuffix(start, source.pkg),
        repositoryUrl: repository?.url,
        site: self,
        emoji,
    }));
    const entries = listed(packages, target);
    return {
        id,
        title: target.title ?? (project ? `${project} releases` : 'Releases'),
        project,
        owner: repository?.slug.split('/')[0] ?? project ?? 'The maintainers',
        language,
        self,
        repositoryUrl: repository?.url,
        siblings: siblingsOf(target, targets),
        updated: await updatedOf(run, entries),
        entries: withProgress(entries, start.report, target.path),
    };
}
async function planFeeds(start, choices) {
    const { report } = start;
    const [repository, languages] = await Promise.all([(0,address.addressOf)(start), languagesOf(start)]);
    const targets = targetsOf(start, choices, languages);
    const sources = await sourcesOf(start, choices.all, projectName(start, repository));
    const outlines = outlinesOf(sources);
    const run = { start, sources, languages, targets, releases: await (0,feed_releases/* releasesOf */.w0)(start.repository, sources) };
    if (!repository && targets.some(({ url, format }) => !url && format.mediaType))
        report.warn('The entries get no links, as no address is known. Add a git remote named origin, or pass --url.');
    const writes = [];
    for (const target of targets) {
        const old = (0,feed_targets/* replaceableText */.am)(start, target, outlines);
        requireReleases(run, target.path, old);
        const text = target.format.write(await contentOf(run, target, old));
        if ((0,lines.withUnixLineEnds)(old) !== text)
            writes.push((0,feed_targets/* feedWrite */.YR)(target.path, old, text));
    }
    return { writes, paths: targets.map(({ path }) => path) };
}


/***/ })

};
;