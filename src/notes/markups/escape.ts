import { codeSpan, literal } from './markdown-syntax.js';

// Text that is plain words in another markup has to stay plain words in Markdown.

export const ADDRESS = '<(?:https?|ftp)://[^\\s<>]+>|\\b(?:https?|ftp)://[^\\s<>`]+';

/** `@scope/pkg`, with or without a version. In Markdown's source its underscores may be escaped. */
export const PACKAGE_NAME = '@[a-z\\d][\\w.-]{0,99}/(?!@)(?:[\\w.@^/-]|\\\\_){0,200}[a-z\\d]';

/** A decorator or a variable: `@app.route`, `@cached(` or `@max_size`. No account has such a name. */
const NAME_IN_CODE = '@[a-z]\\w{0,99}(?:(?:\\.[a-z_]\\w{0,99})+|(?=\\()|(?<=_\\w*))(?!\\w)(?:\\(\\))?';

const SPECIAL = new RegExp(
  [
    `(?<address>${ADDRESS})`,
    '(?<kept>(?<!`)`[^`\\n]+`(?!`)|\\[[^[\\]\\n]{1,200}\\]\\(https?://[^\\s()]+\\))',
    `(?<![\\w/])(?<name>${PACKAGE_NAME}|${NAME_IN_CODE})`,
    // These underscores cannot open emphasis, and this tilde cannot close a deletion.
    '(?<harmless>(?<=[\\p{L}\\p{N}])_+|(?<= )~(?!~)|(?<=\\()~(?=[\\p{L}\\p{N}]))',
    '[_*`~]+|\\\\(?![\\p{L}\\p{N} ])|<(?![\\s=\\d])|&(?=#?\\w+;)|(?<=\\])\\(|\\[(?=\\^)',
  ].join('|'),
  'giu',
);

/** GitHub links no address with a host such as `*`, `*.example.com` or `$HOST`, and reads the marks in it as Markdown. */
const HAS_LINKABLE_HOST = /^\w+:\/\/(?:[^\s/@*]+@)?[\p{L}\p{N}][\p{L}\p{N}.-]*(?![\p{L}\p{N}._*-])/u;

/** GitHub would take the marks that follow an address for a part of it. */
function address(text: string, next: string): string {
  if (text.startsWith('<')) return `\\<${text}>`;
  if (!HAS_LINKABLE_HOST.test(text)) return literal(text);
  return /[<>`]/.test(next) ? `<${text}>` : text;
}

/** Escapes what would vanish or change in Markdown. Addresses, and code in backticks, stay. */
export function escapeText(text: string): string {
  return replaceMatches(text, SPECIAL, ({ 0: found, index, groups = {} }) => {
    if (groups.address) return address(found, text.charAt(index + found.length));
    if (groups.name) return codeSpan(found);
    return groups.kept ?? groups.harmless ?? found.replace(/./g, '\\$&');
  });
}

function replaceMatches(
  text: string,
  pattern: RegExp,
  convert: (match: RegExpExecArray) => string,
  between = (part: string): string => part,
): string {
  let [result, done] = ['', 0];
  for (const match of text.matchAll(pattern)) {
    result += between(text.slice(done, match.index)) + convert(match);
    done = match.index + match[0].length;
  }
  return result + between(text.slice(done));
}

/** Converts what `pattern` matches, and escapes the text between the matches. */
export function convertInline(text: string, pattern: RegExp, convert: (match: RegExpExecArray) => string): string {
  return replaceMatches(text, pattern, convert, escapeText);
}

/** Keeps a line of a paragraph from starting a quotation, a list, a heading, a table or a link definition. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^(?=>|#{1,6}(?: |$)|[-+](?: |$)|[-=|:][-=|: ]*$|\[[^\]]*\]:|\[[ xX]\] )/, '\\')
    .replace(/^(\d{1,9})(?=[.)](?: |$))/, '$1\\');
}

/** Escapes a role's text or a title, with `@name` in code: `:ref:` to a label `@cached` must notify nobody. */
export function quietText(text: string): string {
  return convertInline(text, /(?<![\w/])@\w(?:[\w./-]*\w)?/g, ([name]) => codeSpan(name));
}
