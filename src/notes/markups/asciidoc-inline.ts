import { codeSpan, link, literal } from './markdown-syntax.js';

// downdoc leaves some of AsciiDoc's inline forms raw, and converts others even inside code. These are converted here
// first, and hidden from it behind placeholders.

const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;

/** A backslash escapes only what would otherwise be markup: `\*bold*`, `\{name}`, `\<<id>>`, `\...`. */
const ESCAPES =
  /\\(?:(?<mark>[*_#+^~`])(?=\S.{0,200}?\k<mark>)|\.{3}|<<|\[\[|--|[-=]>|<[-=]|\((?:C|R|TM)\)|(?<=\w\\)'(?=\w)|&(?=#?\w+;))/;

const INLINE = new RegExp(
  [
    `(?<escaped>${ESCAPES.source})`,
    // These escapes are left for downdoc and Markdown: a bar in a table's row, a bracket in a link's text, an attribute.
    String.raw`\\(?:(?<=^\|.{0,500})\||(?<=[^\s\\]\[[^\]]{0,200})\]|\{[\w-]+\})`,
    String.raw`(?<backslash>\\(?=[!-/:-@[-\x60{-~]|$))`,
    // "`text`" is a quotation in curly quotes.
    `(?<quotation>(?<quote>["'])\`[^\`]+\`\\k<quote>)`,
    String.raw`(?:\[[.\w-]{1,40}\])?(?<ticks>\x60{1,2})(?<code>[^\x60\s](?:[^\x60]*[^\x60\s])?)\k<ticks>`,
    String.raw`\+{3}(?<html>.{1,500}?)\+{3}|\bpass:[a-z,]*\[(?<passed>[^\]]{1,500})\]`,
    String.raw`(?<![\w+])(?<pluses>\+{1,2})(?<plain>[^\s+](?:[^+]{0,200}[^\s+])?)\k<pluses>(?![\w+])`,
    String.raw`\b(?<macro>icon|kbd|btn|menu|anchor|indexterm2?|footnote|mailto|video|audio)::?(?<target>[^\s[]{0,200})\[(?<text>[^\]]{0,500})\]`,
    String.raw`(?<indexTerm>\({3}[^()]{1,200}\){3})`,
    String.raw`(?<![*\w])\*\*(?<bold>[^*\s][^*]{0,200})\*\*`,
    // A wrapped line that starts with `>=` is no quotation, and `pkg.__version__` has no emphasis.
    String.raw`(?<word>(?<=^ {0,20})>(?==|\d)|(?<=\w\.)__(?=[a-z]\w*__))`,
    String.raw`(?<address>:\/\/[^\s[\x60]*)`,
  ].join('|'),
  'g',
);

/** Characters that AsciiDoc names, and downdoc does not know. */
const CHARACTERS = new Map(
  Object.entries({
    ...{ amp: '&', apos: "'", asterisk: '*', backslash: '\\', backtick: '`', caret: '^', cpp: 'C++', deg: '°' },
    ...{ endsb: ']', gt: '>', lt: '<', plus: '+', pp: '++', quot: '"', startsb: '[', tilde: '~', 'two-colons': '::' },
  }),
);
const ATTRIBUTE = /(\\?)\{([\w-]+)\}/g;

/** `https://example.com[text]` or `link:page[text]`, as all that a piece of code holds. */
const LINK_IN_CODE = /^((?:https?:\/\/|link:)[^\s[]+)\[([^\]]+)\]$/;

export class AsciidocInline {
  private readonly hidden: string[] = [];

  constructor(private readonly attributes: ReadonlyMap<string, string>) {}

  /** One line of prose, or an attribute's value, made ready for downdoc. */
  prepare(line: string): string {
    const converted = line.replace(INLINE, (whole, ...rest) => this.convert(whole, rest.at(-1)));
    return converted.replace(ATTRIBUTE, (whole, escaped: string, name: string) => {
      const character = escaped || this.attributes.has(name) ? undefined : CHARACTERS.get(name);
      return character === undefined ? whole : this.hide(literal(character));
    });
  }

  /** Puts what was hidden back into downdoc's result. */
  restore(markdown: string): string {
    return markdown.replace(PLACEHOLDER, (_, index: string) => this.hidden[Number(index)] ?? '');
  }

  private hide(markdown: string): string {
    return `\ufdd0${this.hidden.push(markdown) - 1}\ufdd1`;
  }

  private convert(whole: string, groups: Partial<Record<string, string>>): string {
    const { escaped, backslash, code, html, passed, plain, macro, target = '', text = '', bold, word } = groups;
    if (escaped) return this.hide(literal(escaped.slice(1)));
    if (backslash) return this.hide('\\\\');
    if (code) return this.code(code);
    if (html ?? passed) return this.hide(html ?? passed ?? '');
    if (plain) return this.hide(literal(plain));
    if (macro) return this.macro(macro, target, text);
    if (bold) return this.strong(this.prepare(bold));
    if (word) return this.hide(word.replace(/./g, '\\$&'));
    if (groups.address) return whole.replace('\\...', '...');
    return groups.indexTerm ? '' : whole;
  }

  private strong(text: string): string {
    return this.hide('**') + text + this.hide('**');
  }

  /** Markdown shows code as it is written, so nothing in it may be converted but attributes and escapes. */
  private code(written: string): string {
    // downdoc makes a heading's id from its words, so it gets to see code that is only words.
    if (/^[a-z\d][\w .()/-]*$/i.test(written)) return codeSpan(written);
    const [, , plus, passed] = /^(?:(\+{1,3})(.+)\1|pass:[a-z,]*\[(.+)\])$/.exec(written) ?? [];
    if (plus ?? passed) return this.hide(codeSpan(plus ?? passed ?? ''));
    const code = written
      .replace(ATTRIBUTE, (whole, escaped: string, name: string) =>
        escaped ? whole.slice(1) : (this.attributes.get(name.toLowerCase()) ?? CHARACTERS.get(name) ?? whole),
      )
      .replace(new RegExp(`${ESCAPES.source}|\\\\(?=https?:)`, 'g'), (escaped) => escaped.slice(1));
    const [, address, label] = (!written.startsWith('\\') && LINK_IN_CODE.exec(code)) || [];
    return label ? `${address}[${this.hide(codeSpan(label))}]` : this.hide(codeSpan(code));
  }

  private macro(name: string, target: string, text: string): string {
    switch (name) {
      case 'kbd':
        return this.hide(codeSpan(text));
      case 'btn':
        return this.strong(text);
      case 'menu':
        return this.strong([target, ...text.split(/ *> */)].filter(Boolean).join(' › '));
      case 'footnote':
        return text && ` (${this.prepare(text)})`;
      case 'icon':
        return /\b(?:title|alt)=(?:"([^"]*)"|([^,]*))/.exec(text)?.slice(1).join('') ?? '';
      case 'indexterm2':
        return text;
      case 'mailto':
        return this.hide(link(literal(text.split(',')[0] || target), `mailto:${target}`));
      case 'video':
      case 'audio':
        return /[./]/.test(target) ? `link:${target}[${name}]` : `(${name} ${target})`;
      default:
        return '';
    }
  }
}
