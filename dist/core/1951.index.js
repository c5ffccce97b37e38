"use strict";
exports.id = 1951;
exports.ids = [1951];
exports.modules = {

/***/ 1951:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lint: function() { return /* binding */ lint; }
});

// EXTERNAL MODULE: ./.build/js/errors.js
var errors = __webpack_require__(7084);
// EXTERNAL MODULE: ./.build/js/files/paths.js
var paths = __webpack_require__(3971);
// EXTERNAL MODULE: ./.build/js/files/read.js
var read = __webpack_require__(8667);
// EXTERNAL MODULE: ./.build/js/repository/notes/changelog-file.js
var changelog_file = __webpack_require__(8831);
// EXTERNAL MODULE: ./.build/js/repository/notes/find-notes.js
var find_notes = __webpack_require__(6411);
// EXTERNAL MODULE: ./.build/js/repository/notes/notes-files.js
var notes_files = __webpack_require__(953);
// EXTERNAL MODULE: ./.build/js/repository/notes-sources/notes-source.js
var notes_source = __webpack_require__(4212);
;// CONCATENATED MODULE: ./.build/js/lint/files-to-lint.js





async function filesToLint(pkg, release) {
    const main = await (0,changelog_file.findChangelogFile)(pkg);
    if (main && (0,notes_source.isToldWhere)(pkg))
        return [main];
    const all = await (0,notes_files.notesFilesOf)(pkg);
    const at = all.findIndex(({ path }) => path === main?.path);
    const open = async ({ path = '', outline }) => {
        if (!(0,read.isFile)(pkg.root, path))
            return [];
        const file = await (0,changelog_file.readChangelogFile)(pkg, path);
        return [outline.sections[0]?.wholePage ? { ...file, outline } : file];
    };
    const newer = (await Promise.all(all.slice(0, at < 0 ? undefined : at).map(open))).flat();
    const files = main && (at >= 0 || newer.length === 0) ? [...newer, main] : newer;
    if (files.length === 0)
        throw (0,changelog_file.missingChangelog)(pkg);
    if (release === undefined)
        return files;
    const holder = await (0,find_notes.findNotes)(pkg, release).then(({ source }) => open(source), () => []);
    return holder.length > 0 ? holder : files.slice(0, 1);
}

// EXTERNAL MODULE: ./.build/js/changelog/markups/markdown.js
var markdown = __webpack_require__(6543);
// EXTERNAL MODULE: ./.build/js/changelog/outline.js
var changelog_outline = __webpack_require__(1488);
// EXTERNAL MODULE: ./.build/js/text/encoding.js
var encoding = __webpack_require__(62);
// EXTERNAL MODULE: ./.build/js/text/words.js
var words = __webpack_require__(1970);
// EXTERNAL MODULE: ./.build/js/changelog/change-kinds.js
var change_kinds = __webpack_require__(2462);
// EXTERNAL MODULE: ./.build/js/changelog/parts.js
var parts = __webpack_require__(6592);
// EXTERNAL MODULE: ./.build/js/text/lines.js
var text_lines = __webpack_require__(3936);
// EXTERNAL MODULE: ./.build/js/changelog/headings/labels.js
var labels = __webpack_require__(3421);
// EXTERNAL MODULE: ./.build/js/changelog/headings/remarks.js
var remarks = __webpack_require__(5793);
// EXTERNAL MODULE: ./.build/js/changelog/headings/titles.js
var titles = __webpack_require__(9921);
;// CONCATENATED MODULE: ./.build/js/lint/rules/missed-release.js




const VERSION_LIKE = /^\W*(?:(?:version|release) )?v?[\dlO]+ ?[.,]+ ?[\dlO]|^\W*unre\w*(?:sed|aed)\W*$/i;
const LINE_START = /^(?:\s+#{1,6} |#{7,} |\\#+ |\*\*|\[)?\[?v?\d+\.\d+\.\d|^(?:Version|Release) v?\d+\.\d/;
function oddHeadings({ outline, releases }) {
    const taken = new Set(releases.map(({ line }) => line - 1));
    const versions = new Set(releases.map(({ version }) => version));
    const deepest = outline.sections.reduce((most, { heading }) => Math.max(most, heading.level), 0);
    return outline.headings.flatMap(({ text, line, level }, index, all) => {
        if (taken.has(line) || !/\d|unre/i.test(text))
            return [];
        const label = (0,labels.readLabel)(text);
        const next = all[index + 1];
        const isSeries = label?.kind === 'series' || (next && next.level > level && taken.has(next.line));
        const looksLike = level <= deepest ? VERSION_LIKE.test((0,titles.plainTitle)(text)) : label?.kind === 'dotted' && (0,remarks.isDated)(label);
        if (!looksLike || isSeries || versions.has(label?.version ?? ''))
            return [];
        return {
            line: line + 1,
            message: `"${text}" looks like a release but is not read as one. Write it like the other release headings.`,
        };
    });
}
function oddLines({ lines, outline, releases }) {
    if (outline.markup.name === 'text')
        return [];
    const headings = new Set([...outline.headings.map(({ line }) => line), ...releases.map(({ line }) => line - 1)]);
    const versions = new Set(releases.map(({ version }) => version));
    const reports = [];
    lines.forEach((text, index) => {
        if (!LINE_START.test(text) || headings.has(index) || outline.hidden[index] || outline.markup.definition?.test(text))
            return;
        const label = (0,labels.readLabel)(text.replace(/^[\s\\#]+/, ''));
        const marked = /^[\s\\]*#/.test(text);
        if (!label || versions.has(label.version) || !(marked || ((0,text_lines.isBlank)(lines[index - 1]) && (0,remarks.isDated)(label))))
            return;
        reports.push({
            line: index + 1,
            message: `${label.version} looks like a release, but the line is no heading. Write it like the other release headings.`,
        });
    });
    return reports;
}
const missedRelease = {
    name: 'missed-release',
    severity: 'warning',
    check: (changelog) => {
        const reports = [...oddHeadings(changelog), ...oddLines(changelog)];
        const none = {
            line: 1,
            message: 'No release was found. Add a heading such as "## 1.0.0", or describe yours with version-format.',
        };
        return reports.length + changelog.releases.length === 0 ? [none] : reports;
    },
};

;// CONCATENATED MODULE: ./.build/js/lint/rules/subsections.js

const KEEP_A_CHANGELOG = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];
const subsectionEmpty = {
    name: 'subsection-empty',
    severity: 'warning',
    check: ({ releases }) => releases
        .flatMap(({ sections }) => sections.filter(({ empty }) => empty))
        .map(({ line, name }) => ({ line, message: `"${name}" has no entries. Add one, or remove the heading.` })),
};
function sameNamed(sections) {
    return [...(0,words.groupBy)(sections, ({ name }) => name.toLowerCase()).values()];
}
const subsectionRepetition = {
    name: 'subsection-repetition',
    severity: 'warning',
    check: ({ releases }) => releases
        .flatMap(({ sections }) => sameNamed(sections))
        .flatMap(([first, ...later]) => later.map(({ line, name }) => ({
        line,
        message: `"${name}" is already on line ${first?.line}. Merge the two.`,
    }))),
};
const subsectionNaming = {
    name: 'subsection-naming',
    arguments: KEEP_A_CHANGELOG,
    check: ({ releases }, names) => releases
        .flatMap(({ sections }) => sections.filter(({ name }) => !names.includes(name)))
        .map(({ line, name }) => ({ line, message: (0,words.unknownChoice)('subsection', name, names) })),
};
function sectionOrder(names) {
    const keys = names.map(words.nameKey);
    const rank = ({ name }) => keys.indexOf((0,words.nameKey)(name));
    return {
        covers: (section) => keys.length === 0 || rank(section) >= 0,
        compare: (a, b) => (keys.length > 0 ? rank(a) - rank(b) : (0,words.byteOrder)(a.name, b.name)),
    };
}
const subsectionOrder = {
    name: 'subsection-order',
    arguments: KEEP_A_CHANGELOG,
    check: ({ releases }, names) => {
        const { covers, compare } = sectionOrder(names);
        return releases.flatMap(({ sections }) => sections.filter(covers).flatMap((section, index, all) => {
            const above = all[index - 1];
            return above && compare(section, above) < 0
                ? { line: section.line, message: `"${section.name}" goes before "${above.name}". Move it up.` }
                : [];
        }));
    },
};

;// CONCATENATED MODULE: ./.build/js/lint/fix.js






function blockOf(lines, section) {
    const [first, below, end] = section.span;
    const text = (0,text_lines.trimBlankLines)(lines.slice(below, end));
    let start = below;
    while (text.length > 0 && (0,text_lines.isBlank)(lines[start]))
        start++;
    return { section, head: lines.slice(first, start), text, gap: lines.slice(start + text.length, end) };
}
function withoutRepeats({ outline }, blocks) {
    const bySection = new Map(blocks.map((block) => [block.section, block]));
    const merged = new Map();
    for (const twins of sameNamed([...bySection.keys()])) {
        if (twins.some(({ span: [, text, end] }) => (0,changelog_outline.headingsBetween)(outline, text, end).length > 0))
            continue;
        const repeated = twins.flatMap((section) => bySection.get(section) ?? []);
        const lead = repeated.find(({ text }) => text.length > 0) ?? repeated[0];
        for (const block of repeated)
            merged.set(block.section, block === lead ? { ...block, text: (0,parts.joinBlocks)(repeated.map(({ text }) => text)) } : undefined);
    }
    return blocks.flatMap((block) => (merged.has(block.section) ? (merged.get(block.section) ?? []) : block));
}
function inOrder(blocks, names) {
    const { covers, compare } = sectionOrder(names);
    const sorted = blocks.filter(({ section }) => covers(section)).sort((a, b) => compare(a.section, b.section));
    let next = 0;
    return blocks.map((block) => (covers(block.section) ? (sorted[next++] ?? block) : block));
}
function withoutClosingText(lines, sections) {
    const last = sections.at(-1);
    if (!last)
        return sections;
    const [first, text, end] = last.span;
    const closes = (line, index) => /^(?:\W*full change ?log\b|[-_*]{3,}\s*$)/i.test(line) && (0,text_lines.isBlank)(lines[text + index - 1]);
    const closing = lines.slice(text, end).findIndex(closes);
    return closing < 0 ? sections : sections.with(-1, { ...last, span: [first, text, text + closing] });
}
function endsInLabel(lines) {
    const text = (0,text_lines.trimBlankLines)(lines);
    return text.length > 2 && (0,text_lines.isBlank)(text.at(-2)) && /^(?!.*:\/\/)(?:\*\*|\w).{0,80}(?<![.!?])$/.test(text.at(-1) ?? '');
}
function isPlain({ lines, markup, runaways }, sections, names) {
    return sections.every(({ name, empty, span: [first, text, end] }, index) => {
        const nearby = lines.slice(Math.max(0, first - 2), end);
        const count = (tag) => lines.slice(first, end).filter((line) => tag.test(line)).length;
        const isKind = names.includes(name) || (0,change_kinds.isBareKind)(name) || (!empty && (0,change_kinds.isSubsectionTitle)(name));
        return (isKind &&
            (index === sections.length - 1 || !endsInLabel(lines.slice(text, end))) &&
            !nearby.some((line) => markup.anchor?.test(line)) &&
            count(/<(?:details|div)\b/) === count(/<\/(?:details|div)>/) &&
            !runaways.some(({ start }) => start >= first && start < end));
    });
}
function fixEdits(changelog, rules) {
    const { lines, releases, outline } = changelog;
    const active = ({ name }) => rules.find((rule) => rule.name === name);
    const order = active(subsectionOrder);
    const names = [order, active(subsectionNaming)].flatMap((rule) => rule?.arguments ?? []);
    const missed = missedRelease.check(changelog, []).map(({ line }) => line);
    return releases.flatMap((release) => {
        const sections = withoutClosingText(lines, release.sections);
        const [first, last] = [sections[0], sections.at(-1)];
        if (!first || !last || !isPlain(outline, sections, names))
            return [];
        if (missed.some((line) => line > release.line && line <= last.span[2]))
            return [];
        const old = sections.map((section) => blockOf(lines, section));
        let blocks = active(subsectionEmpty) ? old.filter(({ text }) => text.length > 0) : old;
        if (active(subsectionRepetition))
            blocks = withoutRepeats(changelog, blocks);
        if (order)
            blocks = inOrder(blocks, order.arguments ?? []);
        if (blocks.length === old.length && blocks.every(({ section }, index) => section === old[index]?.section))
            return [];
        const gaps = old.filter(({ text }) => text.length > 0).map(({ gap }) => gap);
        const fixed = blocks.flatMap(({ head, text }, index) => [
            ...head,
            ...text,
            ...(index < blocks.length - 1 ? (gaps[Math.min(index, gaps.length - 2)] ?? old[0]?.gap ?? []) : []),
        ]);
        let start = first.span[0];
        while (fixed.length === 0 && start > 0 && (0,text_lines.isBlank)(lines[start - 1]))
            start--;
        return [{ start, end: last.span[2] - (old.at(-1)?.gap.length ?? 0), lines: fixed }];
    });
}

// EXTERNAL MODULE: ./.build/js/changelog/markups/markup.js
var markups_markup = __webpack_require__(3978);
// EXTERNAL MODULE: ./.build/js/versions/compare.js
var versions_compare = __webpack_require__(798);
// EXTERNAL MODULE: ./.build/js/versions/tags.js
var tags = __webpack_require__(908);
;// CONCATENATED MODULE: ./.build/js/lint/rule.js
function outlineForRules(outline) {
    return { ...outline, entries: outline.sections };
}

;// CONCATENATED MODULE: ./.build/js/lint/grammar.js






const VERSION = /^v?(\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?|Unreleased)(?:\s.*)?$/;
const SUBSECTION = /^([A-Z][A-Za-z]*(?:\s[A-Za-z]+)*)$/;
const ENTRY = /^\s*(?:[-*+](?:\s|$)|-(?!-)|\*(?![*\s])[^*]*$)/;
const RULE = /^\s*([-*_])(?:\s*\1){2,}\s*$/;
class Grammar {
    outline;
    patterns;
    faults = [];
    releases = [];
    titled = false;
    section;
    opened = false;
    entry;
    constructor(outline, patterns) {
        this.outline = outline;
        this.patterns = patterns;
    }
    run() {
        const { lines, headings, hidden, markup } = this.outline;
        let next = 0;
        for (let index = 0; index < lines.length; index++) {
            const [line = '', heading] = [lines[index], headings[next]];
            if (!this.titled && !hidden[index] && heading?.first !== index && /^#[^#\s]/.test(line)) {
                this.readHeading((0,markups_markup.oneLineHeading)(line.slice(1), 1, index));
            }
            else if (heading?.first === index) {
                this.readHeading(heading);
                [index, next] = [heading.last, next + 1];
            }
            else if (!(0,text_lines.isBlank)(line) && hidden[index] !== markups_markup.COMMENT && !RULE.test(line) && !markup.definition?.test(line)) {
                this.readLine(line, index + 1, hidden[index] === markups_markup.CODE);
                if (this.section)
                    this.section.span[2] = index + 1;
            }
        }
        this.endEntry();
        const end = Math.max(1, lines.findLastIndex((line) => !(0,text_lines.isBlank)(line)) + 1);
        if (!this.titled)
            this.fault(end, 'There is no title. Start the file with "# Changelog".');
        else if (this.releases.length === 0)
            this.fault(end, 'There is no version. Add a heading such as "## 1.0.0" or "## Unreleased".');
    }
    fault(line, message) {
        this.faults.push({ line, message });
    }
    requireTitle(line) {
        if (!this.titled)
            this.fault(line, 'The title must come first. Start the file with "# Changelog".');
        this.titled = true;
    }
    match(kind, heading, usual, example) {
        const { text, level, line, last, lenient } = heading;
        const pattern = this.patterns[kind];
        const written = lenient || last > line ? `${'#'.repeat(level)} ${text}` : (this.outline.lines[line] ?? '');
        const match = pattern ? pattern(written) : { group: usual.exec((0,titles.titleWithoutLinks)(text))?.[1] };
        const found = kind === 'title' && pattern && match ? text : match?.group;
        if (found === undefined && pattern && match)
            this.fault(line + 1, `The configured pattern captures no ${kind}. Put parentheses around that part of it.`);
        else if (found === undefined)
            this.fault(line + 1, pattern
                ? `The ${kind} does not match the configured pattern. Correct one of them.`
                : `"${text}" is not a valid ${kind}. Write it like "${example}".`);
        return found;
    }
    readHeading(heading) {
        const line = heading.line + 1;
        this.endEntry();
        this.opened = heading.level > 3;
        if (heading.level > 1)
            this.requireTitle(line);
        if (heading.level > 3)
            return;
        if (this.section && heading.level === 3)
            this.section.span[2] = heading.first;
        this.section = undefined;
        if (heading.level === 3)
            this.readSubsection(heading);
        else if (heading.level === 2) {
            const version = (0,tags.withoutV)(this.match('version', heading, VERSION, '## 1.2.0') ?? heading.text);
            this.releases.push({
                version,
                title: heading.text,
                line,
                pending: version === versions_compare.UNRELEASED,
                date: null,
                empty: true,
                sections: [],
            });
        }
        else if (this.titled)
            this.fault(line, 'This is a second title. Make it a deeper heading.');
        else
            this.match('title', heading, /(.+)/, '# Changelog');
        this.titled = true;
    }
    readSubsection(heading) {
        const release = this.releases.at(-1);
        if (!release)
            this.fault(heading.line + 1, 'This subsection is above the first version. Move it under one.');
        const name = this.match('subsection', heading, SUBSECTION, '### Added') ?? heading.text;
        this.section = {
            name,
            line: heading.line + 1,
            empty: true,
            span: [heading.first, heading.last + 1, heading.last + 1],
        };
        release?.sections.push(this.section);
        if (release)
            release.empty = false;
    }
    readLine(text, line, isCode) {
        const { section, entry } = this;
        this.requireTitle(line);
        if (!isCode && ENTRY.test(text)) {
            if (entry && (0,text_lines.indentOf)(text) > entry.indent + 1)
                entry.closed = true;
            else
                this.startEntry(text, line);
        }
        else if (entry) {
            entry.closed ||= isCode;
            if (!entry.closed)
                entry.text += ` ${text.trim()}`;
        }
        else if (section && !this.opened) {
            if (!isCode && !text.trimStart().startsWith('**'))
                this.fault(line, 'A subsection opens with an entry. Start the line with "- ".');
            this.opened = true;
        }
    }
    startEntry(text, line) {
        const follows = this.entry !== undefined;
        this.endEntry();
        if (this.releases.length === 0)
            return;
        if (this.section)
            this.section.empty = false;
        else if (!follows)
            this.fault(line, 'This entry is in no subsection. Add a heading such as "### Added" above it.');
        this.entry = { line, text: text.trimEnd(), indent: (0,text_lines.indentOf)(text) };
    }
    endEntry() {
        const { entry, patterns } = this;
        this.entry = undefined;
        if (!entry || (patterns.entry ? patterns.entry(entry.text) : /^\s*[-*+]\s+\S/.test(entry.text)))
            return;
        this.fault(entry.line, patterns.entry
            ? 'The entry does not match the configured pattern. Correct one of them.'
            : 'This is not a valid entry. Write "- " and then the text.');
    }
}
function readByGrammar(outline, patterns) {
    const grammar = new Grammar(outline, patterns);
    grammar.run();
    return {
        changelog: {
            lines: outline.lines,
            releases: grammar.releases,
            oldestFirst: false,
            outline: outlineForRules(outline),
        },
        faults: grammar.faults,
    };
}

// EXTERNAL MODULE: ./.build/js/changelog/body.js
var changelog_body = __webpack_require__(7052);
// EXTERNAL MODULE: ./.build/js/changelog/headings/several-versions.js
var several_versions = __webpack_require__(1712);
// EXTERNAL MODULE: ./.build/js/changelog/order.js
var order = __webpack_require__(1586);
// EXTERNAL MODULE: ./.build/js/changelog/summary.js
var summary = __webpack_require__(3850);
;// CONCATENATED MODULE: ./.build/js/lint/model.js







function lintModel(outline) {
    const releases = outline.sections.map((section) => {
        const { heading, label } = section;
        const body = (0,changelog_body.bodyOf)(outline, section);
        const date = (0,summary.headingDate)(outline, section);
        const sections = (0,changelog_body.subsectionsOf)(outline, body).map(({ heading: { text, line, first, last }, end }) => ({
            name: (0,titles.plainTitle)(text),
            line: line + 1,
            empty: !(0,changelog_body.saysSomething)(outline, last + 1, end),
            span: [first, last + 1, end],
        }));
        return {
            version: (0,changelog_outline.isStaging)(section) ? 'staging' : label.version,
            name: label.name,
            title: heading.text,
            line: heading.line + 1,
            pending: label.pending === true,
            date: date?.iso ?? null,
            dateInNotes: date ? undefined : ((0,summary.dateInNotes)(outline, section)?.iso ?? undefined),
            range: (0,several_versions.rangeOf)(label)?.ends,
            written: date && { text: date.match[0], impossible: !date.iso && !date.ambiguous },
            empty: !sections.some(({ empty }) => !empty) && !(0,changelog_body.saysSomething)(outline, body.start, body.end),
            sections,
        };
    });
    return { lines: outline.lines, releases, oldestFirst: (0,order.isOldestFirst)(outline), outline: outlineForRules(outline) };
}

// EXTERNAL MODULE: ./.build/js/changelog/damage.js
var damage = __webpack_require__(3329);
;// CONCATENATED MODULE: ./.build/js/lint/rules/damage.js

function damageRule(name) {
    return {
        name,
        check: ({ outline }) => (0,damage.damageOf)(outline).flatMap(({ rule, lines, cause, fix }) => rule === name ? lines.map((line) => ({ line, message: `${cause} ${fix}` })) : []),
    };
}
const conflictMarker = damageRule('conflict-marker');
const unclosedBlock = damageRule('unclosed-block');

;// CONCATENATED MODULE: ./.build/js/lint/lint-file.js








function run(rules, changelog) {
    return rules.flatMap((rule) => rule
        .check(changelog, rule.arguments ?? [])
        .map(({ line, message }) => ({ rule: rule.name, line, message, severity: rule.severity ?? 'error' })));
}
function lintFile({ path, decoded, outline }, { rules, grammar, patterns }, fix = false) {
    const read = (text) => grammar
        ? readByGrammar((0,changelog_outline.readOutline)(text, { file: path, markup: markdown.markdown }), grammar)
        : {
            changelog: lintModel(text === decoded.text ? outline : (0,changelog_outline.readOutline)(text, { file: path, patterns })),
            faults: [],
        };
    const { changelog, faults } = read(decoded.text);
    const findingsIn = (model) => run(faults.length > 0 ? [{ name: 'syntax', check: () => faults }] : rules, model).sort((a, b) => a.line - b.line || (0,words.byteOrder)(a.rule, b.rule));
    const findings = findingsIn(changelog);
    if (!fix || faults.length + run(DAMAGE_RULES, changelog).length > 0)
        return { findings };
    let [text, mended] = [decoded, changelog];
    let content;
    for (let edits = fixEdits(mended, rules); edits.length > 0; edits = fixEdits(mended, rules)) {
        content = (0,encoding.editLines)(text, edits, path);
        text = (0,encoding.decode)(content, path);
        mended = read(text.text).changelog;
    }
    return { findings, fixed: content && { content, findings: findingsIn(mended) } };
}
const DAMAGE_RULES = [conflictMarker, unclosedBlock];
function rulesForPage(rules) {
    return rules.filter(({ name }) => name === 'release' || DAMAGE_RULES.some((rule) => rule.name === name));
}

// EXTERNAL MODULE: ./.build/js/changelog/headings/dates.js
var dates = __webpack_require__(6593);
;// CONCATENATED MODULE: ./.build/js/lint/rules/dates.js

const dateInvalid = {
    name: 'date-invalid',
    check: ({ releases }) => releases.flatMap(({ line, written }) => written?.impossible ? { line, message: `There is no such day as ${written.text}. Correct the date.` } : []),
};
const dateFormat = {
    name: 'date-format',
    check: ({ releases }) => releases.flatMap(({ line, version, pending, written, date }) => {
        if (pending || written?.impossible || (0,dates.isIsoDate)(written?.text.replace(/[‐‑–—−]/g, '-') ?? ''))
            return [];
        return {
            line,
            message: written
                ? `"${written.text}" is not an ISO date. Write ${date ?? 'YYYY-MM-DD'}.`
                : `${version} has no date. Add " - YYYY-MM-DD".`,
        };
    }),
};

// EXTERNAL MODULE: ./.build/js/changelog/definitions.js
var definitions = __webpack_require__(512);
;// CONCATENATED MODULE: ./.build/js/lint/rules/undefined-link.js

const DEFINITION = /^[\s>]*(?:[-*+] )?\[([^[\]]{1,999})\]:/;
const REFERENCE = /(?<![\w\]\\])\[([^[\]]{1,200})\](?:\[([^[\]]{0,200})\]|(?![(:[]))/g;
function kindOf(label) {
    return /^#\d+$/.test(label) ? 'issue' : /^(?:v?\d+\.\d[\w.+-]*|unreleased)$/i.test(label) ? 'version' : undefined;
}
const undefinedLink = {
    name: 'undefined-link',
    severity: 'warning',
    check: ({ lines, releases, outline: { markup, hidden } }) => {
        if (markup.name !== 'markdown')
            return [];
        const defined = new Set(lines.flatMap((line) => (line.includes(']:') ? (DEFINITION.exec(line)?.[1] ?? []) : [])).map(definitions.labelKey));
        const linkedKinds = new Set([...defined].flatMap((label) => kindOf(label) ?? []));
        const headings = new Set(releases.map(({ line }) => line - 1));
        const reports = [];
        lines.forEach((line, index) => {
            if (hidden[index] || !line.includes('['))
                return;
            for (const [, text = '', reference] of line.replace(/``.{0,300}?``|`[^`]*`/g, 'x').matchAll(REFERENCE)) {
                const label = reference || text;
                const kind = kindOf(label) ?? '';
                const meant = reference === undefined
                    ? linkedKinds.has(kind) && (kind === 'issue' || headings.has(index))
                    : !/^yanked$/i.test(label);
                if (meant && !defined.has((0,definitions.labelKey)(label)))
                    reports.push({
                        line: index + 1,
                        message: `[${label}] has no definition. Add "[${label}]: URL" at the foot.`,
                    });
            }
        });
        return reports;
    },
};

// EXTERNAL MODULE: ./.build/js/remember.js
var remember = __webpack_require__(4284);
;// CONCATENATED MODULE: ./.build/js/lint/order-exceptions.js




const PRERELEASE_WORD = /^[\d.]+[-_~ ]?(?:alpha|beta|rc|pre|dev|next|canary|nightly|snapshot|[abm]\d)/i;
function whenReleased({ date, dateInNotes, title }) {
    const month = date ? undefined : /\b[a-z]{3,9}\.?,? \d{4}\b/i.exec(title)?.[0];
    return date ?? (month && (0,dates.findDate)(`1 ${month}`)?.iso?.slice(0, 7)) ?? dateInNotes;
}
function cameLater(one, other) {
    const [later, earlier] = [whenReleased(one), whenReleased(other)];
    return later && earlier ? later >= earlier || earlier.startsWith(later) : undefined;
}
function seriesOf({ version }) {
    const numbers = (0,versions_compare.numbersOf)(version);
    const isPost = (0,versions_compare.compareVersions)(version, numbers.join('.')) > 0;
    return numbers.slice(0, Math.max(2, numbers.length - Number(!isPost))).join('.');
}
function isBackport(lower, higher) {
    if (seriesOf(lower) === seriesOf(higher))
        return false;
    const mayBeLater = (0,versions_compare.isPrerelease)(higher.version) || [lower, higher].some(({ written }) => written?.impossible);
    return cameLater(lower, higher) ?? mayBeLater;
}
const continuersOf = (0,remember.remembered)((releases) => {
    const rises = (release, index, series) => (0,versions_compare.compareVersions)(release.version, series[index + 1]?.version ?? release.version) > 0;
    return new Set([...(0,words.groupBy)(releases, seriesOf).values()].flatMap((series) => series.filter(rises)));
});
function continuesOlderSeries(lower, higher, all) {
    return seriesOf(lower) !== seriesOf(higher) && cameLater(lower, higher) === undefined && continuersOf(all).has(lower);
}
function suffixAllows(lower, higher) {
    const versions = [lower.version, higher.version];
    const [numbers, other] = versions.map((version) => (0,versions_compare.numbersOf)(version).join('.'));
    if (numbers !== other)
        return versions.some(versions_compare.isPrerelease) && cameLater(lower, higher) !== false;
    return cameLater(lower, higher) ?? !versions.some((version) => PRERELEASE_WORD.test(version));
}
function mayBeNewer(lower, higher, all) {
    return isBackport(lower, higher) || suffixAllows(lower, higher) || continuesOlderSeries(lower, higher, all);
}

;// CONCATENATED MODULE: ./.build/js/lint/rules/versions.js



function byPackage(releases) {
    return [...(0,words.groupBy)(releases, ({ name }) => name?.toLowerCase()).values()];
}
function withoutEmptyUnreleased(releases) {
    return releases.filter(({ version, empty }) => !(empty && version === versions_compare.UNRELEASED));
}
function repetitions(releases) {
    const keyOf = ({ version, range }) => range?.join(' ') ?? (0,versions_compare.versionKey)(version);
    return byPackage(releases)
        .flatMap((ofOnePackage) => [...(0,words.groupBy)(ofOnePackage, keyOf).values()])
        .flatMap(([first, ...later]) => later.map(({ line, version }) => ({
        line,
        message: `${version} is already on line ${first?.line}. Merge the two, or correct the version.`,
    })));
}
const versionRepetition = {
    name: 'version-repetition',
    check: ({ releases }) => repetitions(withoutEmptyUnreleased(releases)),
};
function compareAsDecimals(a, b) {
    return /^\d+\.\d+$/.test(a) && /^\d+\.\d+$/.test(b) ? Number(a) - Number(b) : (0,versions_compare.compareVersions)(a, b);
}
function disorder(releases, oldestFirst, compare, isAllowed = mayBeNewer) {
    const reports = [];
    let newer;
    let followsReleased = false;
    for (const release of releases) {
        const { line, version } = release;
        if (release.range)
            continue;
        if (release.pending && (0,versions_compare.numbersOf)(version).length === 0) {
            const misplaced = followsReleased || (release !== releases[0] && releases[0]?.version === version);
            if (misplaced)
                reports.push({ line, message: `${version} is not ${oldestFirst ? 'last' : 'first'}. Move it there.` });
            continue;
        }
        if (newer && compare(version, newer.version) > 0 && !isAllowed(newer, release, releases)) {
            const message = `${version} is higher than ${newer.version} on line ${newer.line}. Reorder them, or correct a version or date.`;
            reports.push({ line, message });
        }
        newer = release;
        followsReleased ||= !release.pending;
    }
    return reports;
}
const versionOrder = {
    name: 'version-order',
    check: ({ releases, oldestFirst }) => byPackage(withoutEmptyUnreleased(oldestFirst ? releases.toReversed() : releases)).flatMap((ofOnePackage) => {
        const usual = disorder(ofOnePackage, oldestFirst, versions_compare.compareVersions);
        const decimal = usual.length > 0 ? disorder(ofOnePackage, oldestFirst, compareAsDecimals) : usual;
        return decimal.length < usual.length ? decimal : usual;
    }),
};
const versionEmpty = {
    name: 'version-empty',
    severity: 'warning',
    check: ({ releases }) => releases
        .filter(({ empty, pending }) => empty && !pending)
        .map(({ line, version }) => ({ line, message: `${version} has no changes listed. Say what changed.` })),
};
const strictVersionOrder = {
    name: versionOrder.name,
    check: ({ releases }) => disorder(releases, false, versions_compare.compareVersions, () => false),
};
const strictVersionRepetition = {
    name: versionRepetition.name,
    check: ({ releases }) => repetitions(releases),
};

;// CONCATENATED MODULE: ./.build/js/lint/presets.js








const CHANGELOG_LINT = 'changelog-lint';
const STRUCTURE = [versionEmpty, subsectionEmpty, subsectionRepetition];
const DEFAULT = [
    ...STRUCTURE,
    versionRepetition,
    versionOrder,
    dateInvalid,
    conflictMarker,
    unclosedBlock,
    undefinedLink,
    missedRelease,
];
const ALL = [...DEFAULT, subsectionNaming, subsectionOrder, dateFormat];
const PRESETS = new Map([
    ['default', DEFAULT],
    ['keep-a-changelog', ALL],
    [
        CHANGELOG_LINT,
        [
            ...STRUCTURE,
            strictVersionRepetition,
            strictVersionOrder,
            subsectionNaming,
            { ...subsectionOrder, arguments: [] },
        ].map((rule) => ({
            ...rule,
            severity: 'error',
        })),
    ],
]);
function chooseRules(preset, custom, sources) {
    const base = PRESETS.get(preset);
    if (!base)
        throw new errors.TidingsError((0,words.unknownChoice)('preset', preset, [...PRESETS.keys()]));
    const known = new Map([...ALL, ...base, ...custom].map((rule) => [rule.name, rule]));
    const active = new Map([...base, ...custom].map((rule) => [rule.name, rule]));
    for (const { rules, placeOf } of sources) {
        for (const [name, { enabled = true, severity, arguments: given }] of Object.entries(rules)) {
            const rule = active.get(name) ?? known.get(name);
            if (name === 'release')
                continue;
            if (!rule)
                throw new errors.TidingsError((0,words.unknownChoice)('rule', name, [...known.keys()]), placeOf(name));
            if (given && !rule.arguments && preset !== CHANGELOG_LINT && !custom.includes(rule))
                throw new errors.TidingsError(`The rule "${name}" takes no arguments. Remove them.`, placeOf(name));
            if (enabled)
                active.set(name, { ...rule, severity: severity ?? rule.severity, arguments: given ?? rule.arguments });
            else
                active.delete(name);
        }
    }
    return [...active.values()];
}

// EXTERNAL MODULE: ./.build/js/changelog/lookup.js
var lookup = __webpack_require__(2634);
// EXTERNAL MODULE: ./.build/js/changelog/unfinished.js
var unfinished = __webpack_require__(4641);
;// CONCATENATED MODULE: ./.build/js/lint/rules/release.js






function readiness({ releases, oldestFirst, outline }, tag) {
    const ordered = oldestFirst ? releases.toReversed() : releases;
    const [section] = (0,lookup.matchingSections)(outline, tag);
    const asked = ordered.find(({ line }) => line - 1 === section?.heading.line);
    if (!asked)
        return [
            { line: ordered[0]?.line ?? 1, message: `There is no section for ${tag}. Add one, or run "tidings prepare".` },
        ];
    const above = ordered.slice(0, ordered.indexOf(asked)).filter(({ name }) => name === asked.name);
    const newer = above.find(({ pending }) => !pending);
    const holdsChanges = ({ line }) => outline.sections.some((other) => other.heading.line === line - 1 && !(0,changelog_outline.isStaging)(other) && (0,parts.hasEntries)(outline, other));
    const waiting = newer ? undefined : above.find(holdsChanges);
    return [
        (asked.pending || (section && (0,unfinished.looksUnfinished)(outline, section) && !unfinished.WORKING_SUFFIX.test(tag))) && {
            line: asked.line,
            message: `${asked.version} is still marked as unreleased. Give it its date.`,
        },
        asked.empty && { line: asked.line, message: `${asked.version} has no notes. Say what changed.` },
        newer &&
            !isBackport(asked, newer) && {
            line: newer.line,
            message: `The newest release is ${newer.version}, not ${asked.version}. Check the version.`,
        },
        waiting && {
            line: waiting.line,
            message: `These changes would be left out of ${asked.version}. Move them into it.`,
        },
    ].flatMap((report) => report || []);
}
function exactness({ releases }, version) {
    const [top, unreleased] = [releases[0], releases.find(({ pending }) => pending)];
    const fits = top?.version === version || (top?.version === version.slice(1) && (0,titles.titleWithoutLinks)(top.title).includes(version));
    return [
        top &&
            !fits && {
            line: top.line,
            message: `The top version is ${top.version}, not ${version}. Add its section, or check the version.`,
        },
        unreleased && { line: unreleased.line, message: 'A release must have no Unreleased section. Rename or remove it.' },
    ].flatMap((report) => report || []);
}
function releaseRule(version, exact) {
    return { name: 'release', check: (changelog) => (exact ? exactness : readiness)(changelog, version) };
}

// EXTERNAL MODULE: ./.build/js/repository/open.js
var repository_open = __webpack_require__(8054);
// EXTERNAL MODULE: ./.build/js/repository/packages/list.js
var list = __webpack_require__(3118);
// EXTERNAL MODULE: ./.build/js/repository/tag-to-package.js
var tag_to_package = __webpack_require__(2405);
// EXTERNAL MODULE: ./.build/js/text/key-lines.js
var key_lines = __webpack_require__(9806);
;// CONCATENATED MODULE: ./.build/js/commands/lint.js












async function toolConfigOf({ cwd, config }) {
    if (!config)
        return undefined;
    const folder = (0,read.realFolder)(cwd);
    return (await __webpack_require__.e(/* import() */ 2798).then(__webpack_require__.bind(__webpack_require__, 2798))).readToolConfig(folder, (0,paths.repositoryPath)(folder, config));
}
function ruleSources({ root, settings, settingsFile, options }, tool) {
    const source = (rules = {}, folder = root, file = '') => ({
        rules,
        placeOf: (name) => ({ file, line: (0,key_lines.lineOfKey)((0,read.readTextQuietly)(folder, file), [name]) }),
    });
    return [source(tool?.rules, (0,read.realFolder)(options.cwd), tool?.file), source(settings.lint?.rules, root, settingsFile)];
}
async function lintPackage(pkg, tool, options) {
    const { release, fix } = options;
    const preset = options.preset || (tool ? CHANGELOG_LINT : (pkg.settings.lint?.preset ?? 'default'));
    const strict = preset === CHANGELOG_LINT;
    const rules = [
        ...chooseRules(preset, options.rules ?? [], ruleSources(pkg, tool)),
        ...(release ? [releaseRule(release, strict)] : []),
    ];
    const usual = { rules, grammar: strict ? (tool?.patterns ?? {}) : undefined, patterns: await (0,changelog_file.headingPatterns)(pkg) };
    return (await filesToLint(pkg, release)).map((file) => {
        if (fix && file.path === changelog_file.STANDARD_INPUT)
            throw new errors.TidingsError('Standard input cannot be fixed. Name a file.');
        return [
            file.path,
            lintFile(file, file.outline.sections[0]?.wholePage ? { rules: rulesForPage(rules) } : usual, fix),
        ];
    });
}
async function lint(options = {}) {
    const { release, fix, all, dryRun } = options;
    const tool = await toolConfigOf(options);
    const changing = fix ? await __webpack_require__.e(/* import() */ 6933).then(__webpack_require__.bind(__webpack_require__, 6933)) : undefined;
    const start = await (changing?.openForChanges ?? repository_open.openPackage)(tool ? { ...options, config: undefined } : options);
    const packages = release ? [await (0,tag_to_package.packageFor)(start, release)] : await (0,list.packagesToRead)(start, all);
    const linted = new Map();
    for (const pkg of packages)
        for (const [path, outcome] of await lintPackage(pkg, tool, options))
            linted.set(path, outcome);
    const writes = [...linted].flatMap(([path, { fixed }]) => (fixed ? { path, content: fixed.content } : []));
    const changes = (await changing?.carryOut(start, { writes })) ?? [];
    const files = [...linted.keys()];
    const findings = [...linted].flatMap(([file, outcome]) => ((dryRun ? undefined : outcome.fixed) ?? outcome).findings.map((finding) => files.length > 1 ? { ...finding, file } : finding));
    const result = findings.some(({ severity }) => severity === 'error') ? 'failed' : 'passed';
    return { result, file: files[0] ?? '', files, findings, changes };
}


/***/ })

};
;