import { escapeLineStart } from './escape.js';
import { codeSpan } from './markdown-syntax.js';

/** Up to the next space, less the punctuation that ends a sentence. */
const REST_OF_ADDRESS = '(?:[^\\s<>`]*[^\\s<>`.,;:!?)\\]\'"])?';

const SPECIAL = new RegExp(
  [
    '(?<code>(?<!`)`[^`]+`(?!`))',
    // A backslash does not stop GitHub from linking an address or notifying a name. Code does.
    `(?<linked>(?<![a-z\\d])(?:[a-z\\d][\\w.+-]*)?(?:@(?=[\\w-])|://|www\\.)${REST_OF_ADDRESS})`,
    '(?<![\\w&/])#(?<issue>\\d+)\\b',
    '(?<harmless>(?<=[\\p{L}\\p{N}])_+(?=[\\p{L}\\p{N}]))',
    '[_*`~\\\\<[\\]]|&(?=#?\\w+;)|\\$(?=.*\\$)|(?<=\\$.*)\\$',
  ].join('|'),
  'giu',
);

/**
 * One line that was not written as Markdown, such as a commit's subject. It makes no mention, markup or link. Code in
 * backticks stays code, and `#12` stays a reference, which `issueUrl` spells out as a link.
 */
export function literalText(text: string, issueUrl?: (issue: string) => string): string {
  let [result, done, codeEnd] = ['', 0, -1];
  for (const { 0: found, index, groups = {} } of text.matchAll(SPECIAL)) {
    const { code, linked, issue, harmless } = groups;
    const span = code ?? (linked && codeSpan(linked));
    // Two pieces of code that touch would read as one with backticks inside.
    result += text.slice(done, index) || (span && codeEnd === index ? ' ' : '');
    if (issue && issueUrl) result = `${result.replace(/!$/, '\\!')}[${found}](${issueUrl(issue)})`;
    else result += span ?? (issue || harmless ? found : `\\${found}`);
    done = index + found.length;
    if (span || found === '`') codeEnd = done;
  }
  return escapeLineStart(result + text.slice(done));
}
