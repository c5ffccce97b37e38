"use strict";
exports.id = 9677;
exports.ids = [9677];
exports.modules = {

/***/ 2058:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fromMarkdown: function() { return /* binding */ fromMarkdown; }
});

// EXTERNAL MODULE: ./.build/js/notes/guard.js + 1 modules
var guard = __webpack_require__(9683);
// EXTERNAL MODULE: ./.build/js/notes/remark.js + 2 modules
var remark = __webpack_require__(4764);
// EXTERNAL MODULE: ./.build/js/notes/markups/markdown-syntax.js
var markdown_syntax = __webpack_require__(1800);
;// CONCATENATED MODULE: ./.build/js/notes/from-markdown/writer.js
function childrenOf(node) {
    return 'children' in node ? node.children : [];
}
function wordsOf(node) {
    if ('value' in node)
        return node.value;
    return 'alt' in node ? (node.alt ?? '') : childrenOf(node).map(wordsOf).join('');
}
function blocksOf(node, walk, gap = '\n\n') {
    return childrenOf(node).map(walk.print).filter(Boolean).join(gap);
}
function inlinesOf(node, walk, join) {
    const children = childrenOf(node);
    const texts = children.map(walk.print);
    return children
        .map((child, index) => join(child, texts[index] ?? '', texts[index - 1]?.at(-1) ?? '', texts[index + 1]?.[0] ?? ''))
        .join('');
}
function isBareLink(node, walk) {
    return node.type === 'link' && !walk.source(node).startsWith('[');
}

;// CONCATENATED MODULE: ./.build/js/notes/from-markdown/asciidoc.js


const INLINE = /(?:\b(?:link|xref|kbd|image|footnote|pass):|(?<!\]\()\bhttps?:\/\/|\{[\w-]{1,40}\})[^\s[\]]{0,500}\[[^\]\n]{0,500}\](?!\()|<<[\w-]{1,99}(?:,[^<>\n]{1,200})?>>|`\+[^`\n]+\+`/g;
const SIGNS = new RegExp(`${INLINE.source}|^(?:\\[source\\b|\\+$|\\*{2,5} \\S|(?:NOTE|TIP|WARNING|IMPORTANT|CAUTION): )`, 'm');
function setApart(child, text, before, after) {
    if (child.type === 'text' || !/\w/.test(before + after))
        return text;
    return /^([`*_]).*\1$/s.test(text) ? text.charAt(0) + text + text.charAt(0) : text;
}
function code(text) {
    if (!/[*_#^~{+`\\]|--|[-=]>|<[-=<]|\.\.\.|'/.test(text))
        return `\`${text}\``;
    return /[+`]/.test(text) ? `\`pass:c[${text.replaceAll(']', '\\]')}]\`` : `\`+${text}+\``;
}
function list({ children, ordered }, depth, walk) {
    const marker = ordered ? '.'.repeat(depth) : '*'.repeat(depth).replace(/^\*$/, '-');
    const items = children.map((item) => {
        const box = typeof item.checked === 'boolean' ? `[${item.checked ? 'x' : ' '}] ` : '';
        const blocks = item.children.map((block, index) => block.type === 'list' ? `\n${list(block, depth + 1, walk)}` : (index > 0 ? '\n+\n' : '') + walk.print(block));
        return `${marker} ${box}${blocks.join('')}`;
    });
    return items.join('\n');
}
function root({ children }, walk) {
    const depth = children[0]?.type === 'list' ? 1 : 2;
    const blocks = children.map((block) => (block.type === 'list' ? list(block, depth, walk) : walk.print(block)));
    return blocks.filter(Boolean).join('\n\n');
}
function write(node, walk) {
    const inner = (parent = node) => inlinesOf(parent, walk, setApart);
    switch (node.type) {
        case 'text':
            return node.value;
        case 'inlineCode':
            return code(node.value);
        case 'emphasis':
            return `_${inner()}_`;
        case 'strong':
        case 'heading':
            return `*${inner()}*`;
        case 'delete':
            return `[.line-through]#${inner()}#`;
        case 'link':
        case 'linkReference': {
            if (isBareLink(node, walk))
                return wordsOf(node);
            const url = walk.address(node).replaceAll(' ', '%20');
            const text = inner().replaceAll(']', '\\]');
            const target = /__|[*[\]]/.test(url) ? `link:++${url}++` : url.replace(/^(?!https?:)/, 'link:');
            return `${target}[${text.includes('=') ? `"${text}"` : text}]`;
        }
        case 'image':
        case 'imageReference':
            return `image:${walk.address(node)}[${wordsOf(node)}]`;
        case 'paragraph':
            return inner();
        case 'break':
            return ' +\n';
        case 'code':
            return (0,markdown_syntax.codeBlock)(node.value.split('\n'), node.lang ?? '').join('\n');
        case 'list':
            return list(node, 2, walk);
        case 'table': {
            const rows = node.children.map((row) => row.children.map((cell) => `|${inner(cell).replaceAll('|', '\\|')}`));
            return ['[%header]', '|===', ...rows.map((cells) => cells.join(' ')), '|==='].join('\n');
        }
        case 'blockquote':
            return `____\n${blocksOf(node, walk)}\n____`;
        case 'root':
            return root(node, walk);
        case 'definition':
        case 'thematicBreak':
            return '';
        default:
            return walk.source(node);
    }
}
const asciidocWriter = { signs: SIGNS, inline: INLINE, write };

// EXTERNAL MODULE: ./.build/js/text/lines.js
var lines = __webpack_require__(3936);
;// CONCATENATED MODULE: ./.build/js/notes/from-markdown/rst.js



const rst_INLINE = /(?<![\w`]):[\w:.+-]{1,40}:`[^`]+`|(?<![\w`])`[^`]+`__?(?![\w`])|\[#[\w-]{0,40}\]_/g;
const rst_SIGNS = new RegExp(`${rst_INLINE.source}|(?<!\`)\`\`[^\`\\n]+\`\`(?!\`)|^ *\\.\\. \\S|::\\n\\n +\\S`, 'm');
function escaped(text) {
    return text.replace(/[\\`]|\*(?=\S)|(?<=[^\W_])_(?=_?(?!\w))|(?<!\S)\|(?=\S)/g, '\\$&');
}
function indented(text) {
    return (0,lines.indent)(text.split('\n'), 3).join('\n');
}
function rst_setApart(child, text, before, after) {
    if (child.type === 'text' || !/^[`*[]/.test(text))
        return text;
    return `${/[^\s\-:/'"<([{]/.test(before) ? '\\ ' : ''}${text}${/[^\s\-.,:;!?\\/'")\]}>]/.test(after) ? '\\ ' : ''}`;
}
function emphasised(node, marks, walk) {
    const mark = (text) => text.replace(/[\p{L}\p{N}\\(](?:.*\S)?/su, `${marks}$&${marks}`);
    return inlinesOf(node, walk, (child, text, before, after) => child.type === 'text' ? mark(text) : rst_setApart(child, text, before, after));
}
function rst_list({ children, ordered, start }, walk) {
    const items = children.map((item, index) => {
        const box = typeof item.checked === 'boolean' ? `[${item.checked ? 'x' : ' '}] ` : '';
        return (0,markdown_syntax.listItem)(ordered ? `${(start ?? 1) + index}.` : '-', (box + blocksOf(item, walk)).split('\n')).join('\n');
    });
    return items.join(children.some((item) => item.children.length > 1) ? '\n\n' : '\n');
}
function table({ children }, walk) {
    const rows = children.map((row) => row.children.map((cell) => `- ${inlinesOf(cell, walk, rst_setApart)}`.trimEnd()));
    return `.. list-table::\n${indented([':header-rows: 1', '', ...rows.flatMap((row) => (0,markdown_syntax.listItem)('*', row))].join('\n'))}`;
}
function rst_write(node, walk) {
    switch (node.type) {
        case 'text':
            return escaped(node.value);
        case 'inlineCode':
            return `\`\`${node.value.trim()}\`\``;
        case 'emphasis':
            return emphasised(node, '*', walk);
        case 'strong':
        case 'heading':
            return emphasised(node, '**', walk);
        case 'link':
        case 'linkReference':
        case 'image':
        case 'imageReference':
            if (isBareLink(node, walk))
                return wordsOf(node);
            return `\`${`${wordsOf(node).replace(/[\\`<]/g, '\\$&')} <${walk.address(node).replace(/_$/, '\\_')}>`.trim()}\`__`;
        case 'paragraph':
            return inlinesOf(node, walk, rst_setApart);
        case 'break':
            return '\n';
        case 'code':
            return `${node.lang ? `.. code-block:: ${node.lang}` : '::'}\n\n${indented(node.value)}`;
        case 'list':
            return rst_list(node, walk);
        case 'table':
            return table(node, walk);
        case 'blockquote':
            return `..\n\n${indented(blocksOf(node, walk))}`;
        case 'footnoteReference':
            return `[#${node.identifier}]_`;
        case 'footnoteDefinition':
            return `.. [#${node.identifier}] ${indented(blocksOf(node, walk)).trimStart()}`;
        case 'delete':
            return `~~${childrenOf(node).map(walk.print).join('')}~~`;
        case 'root':
            return blocksOf(node, walk);
        case 'definition':
        case 'thematicBreak':
            return '';
        default:
            return walk.source(node);
    }
}
const rstWriter = { signs: rst_SIGNS, inline: rst_INLINE, write: rst_write };

;// CONCATENATED MODULE: ./.build/js/notes/from-markdown/index.js





const WRITERS = { rst: rstWriter, asciidoc: asciidocWriter };
const ONLY_MARKDOWN = /\]\([^\s()]+\)|^ *```/m;
const KEPT = '\ufdd0';
function descendants(node) {
    return [node, ...childrenOf(node).flatMap(descendants)];
}
function needsConverting(node, walk) {
    if (node.type === 'root' || node.type === 'listItem')
        return node.children.slice(1).some(({ type }) => type === 'list');
    return !/^(?:paragraph|text|list|html)$/.test(node.type) && !isBareLink(node, walk);
}
function convert(text, writer) {
    const kept = [];
    const keep = (construct) => `${KEPT}${kept.push(construct) - 1}${KEPT}`;
    const source = text.replace(writer.inline, keep);
    const tree = (0,remark.parseMarkdown)(source);
    const nodes = descendants(tree);
    const addresses = new Map(nodes.flatMap((node) => (node.type === 'definition' ? [[node.identifier, node.url]] : [])));
    const walk = {
        print: (node) => writer.write(node, walk),
        source: ({ position }) => source.slice(position?.start.offset, position?.end.offset),
        address: (node) => ('url' in node ? node.url : ('identifier' in node && addresses.get(node.identifier)) || ''),
    };
    if (!nodes.some((node) => needsConverting(node, walk)))
        return text;
    return walk.print(tree).replace(new RegExp(`${KEPT}(\\d+)${KEPT}`, 'g'), (whole, index) => kept[index] ?? whole);
}
function fromMarkdown(text, markup, warn) {
    const writer = WRITERS[markup];
    if (!writer || (writer.signs.test(text) && !ONLY_MARKDOWN.test(text)))
        return text;
    return (0,guard.guarded)(text, () => convert(text, writer), warn) ?? text;
}


/***/ })

};
;