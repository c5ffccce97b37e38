import { markupOfName } from '../../changelog/markups/index.js';
import { findPage } from '../docs-sites/pages.js';
import { escapeText, quietText } from '../markups/escape.js';
import { codeSpan, link, literal } from '../markups/markdown-syntax.js';
import type { RenderOptions } from '../options.js';
import { addressOfFile } from '../repository-files.js';
import { sphinxConfig } from './config.js';
import { linkRole } from './link-roles.js';

/** Their text is code as it stands, with no title or modifier. */
const VERBATIM_ROLE = /^(?:code|literal|samp|file|math|kbd|command|program|regexp|mimetype|manpage|makevar)$/;
const OBJECT_ROLE = /^(?:any|obj|func|meth|class|attr|exc|mod|data|const|deco|type|member|macro|struct|enum)$/;
const CROSS_REFERENCE = /^(?:ref|doc|download|term|numref|keyword)$/;
const PROSE_ROLE = /^(?:abbr|guilabel|menuselection|dfn|title|title-reference|t|index|cite|spelling|ignore|word)$/;
const MARKED_ROLES = new Map([
  ['emphasis', ['*', '*']],
  ['strong', ['**', '**']],
  ['sub', ['<sub>', '</sub>']],
  ['subscript', ['<sub>', '</sub>']],
  ['sup', ['<sup>', '</sup>']],
  ['superscript', ['<sup>', '</sup>']],
]);

/** Splits `Title <target>`. The space may be missing only where the text cannot be a type such as `List<int>`. */
export function titled(text: string, needsSpace = false): [title: string | undefined, target: string] {
  const open = text.endsWith('>') ? text.lastIndexOf('<') : -1;
  const [title, target] = [text.slice(0, open), text.slice(open + 1, -1)];
  if (open < 0 || !/^[^>]+$/.test(target) || (needsSpace && !/\s$/.test(title))) return [undefined, text];
  return [title.trim() || undefined, target];
}

/** `~` shows only the last part of a name, `!` makes no link, and a leading dot widens the search. */
function objectName(role: string, target: string): string {
  const name = target.replace(/^!/, '');
  const shown = /^~[\w.]/.test(name) ? (name.slice(1).split(/\.|::/).at(-1) ?? '') : name;
  if (!OBJECT_ROLE.test(role)) return shown;
  const bare = shown.replace(/^\.(?=\w)/, '');
  if (role === 'deco') return `@${bare}`;
  return /^(?:func|meth)$/.test(role) && !bare.endsWith(')') ? `${bare}()` : bare;
}

function titleOf(page: string, { files }: RenderOptions): string | undefined {
  const lines = files?.read(page)?.split('\n', 50) ?? [];
  return markupOfName(page)
    ?.scan(lines)
    .headings[0]?.text.replace(/:[\w:]+:(?=`)|`/g, '');
}

function crossReference(name: string, content: string, options: RenderOptions): string {
  const [title, target] = titled(content);
  const text = title ?? target.replace(/^!/, '');
  const page = /^(?:std:)?(?:doc|download)$/.test(name) && options.repositoryUrl && findPage(target, options);
  if (page)
    return link(
      literal(title ?? (name.endsWith('doc') ? titleOf(page, options) : undefined) ?? text),
      addressOfFile(page),
    );
  return name === 'download' && /^https?:/.test(target) ? link(literal(text), target) : quietText(text);
}

/** A role of reST or MyST as Markdown. */
export function roleToMarkdown(name: string, source: string, options: RenderOptions): string {
  const role = name.slice(name.lastIndexOf(':') + 1).toLowerCase();
  const content = source.replace(/\s+/g, ' ');
  const [title, target] = titled(content);
  const linked = linkRole(role, target, title, options);
  if (linked !== undefined) return linked;
  // By custom these pass their text on to one output format.
  if (/^raw-?(?:html|latex|tex)$/.test(role)) return role.endsWith('html') ? content : '';
  if (VERBATIM_ROLE.test(role)) return codeSpan(content);
  const [open, close] = MARKED_ROLES.get(role) ?? [];
  if (open) return open + escapeText(content) + close;
  if (CROSS_REFERENCE.test(role)) return crossReference(name, content, options);
  if (PROSE_ROLE.test(role)) return quietText(role === 'guilabel' ? content.replace(/&(?=\w)/, '') : content);
  // The tracker is unknown, and `#41` would lead to this repository's issue.
  if (/^#?\d+(?:,? ?#?(?<!\d)\d+)*$/.test(content) && !OBJECT_ROLE.test(role))
    return `${literal(role)} ${content.replaceAll('#', '')}`;
  const [shown, object] = titled(content, !OBJECT_ROLE.test(role));
  return codeSpan(shown ?? objectName(role, object));
}

/** Text in single backquotes, whose meaning `conf.py` may set. */
export function defaultRoleToMarkdown(content: string, options: RenderOptions): string {
  const config = sphinxConfig(options);
  const guess = /^~\.?\w+(?:\.\w+)+(?:\(\))?$/.test(content) ? 'obj' : undefined;
  const role = config?.defaultRole ?? guess;
  // Such text is often no name at all, and then stays as it is: `~/.cache`, `!= 0`, `.gitignore`, `<div>`.
  const isName = /^(?:[~!]{1,2}\.?[a-z_][\w.]*(?:\(\))?|\.[\w.]*[A-Z][\w.]*|[^<>]+\s<[~.\w]+>|\w[\w.]*)$/.test(content);
  return role && isName ? roleToMarkdown(role, content, options) : codeSpan(content);
}
