import { labelKey } from '../../changelog/definitions.js';
import type { Definitions } from '../options.js';
import { codeSpan, convertInline, escapeText, link } from './markdown-syntax.js';

const INLINE = new RegExp(
  [
    '``(?<literal>[^]+?)``(?!`)',
    '(?::(?<role>[\\w:.+-]{1,40}):)?`(?<text>[^`]+)`(?<reference>_{0,2})',
    '(?<address>https?://[^\\s<>]+)',
    '\\[(?<note>[#*]?[\\w-]{0,40})\\]_',
    '(?<![\\w/.-])(?<name>[A-Za-z\\d#][\\w.+-]{0,80}?)_(?![\\w])',
    '(?<substitution>\\|[^|\\n]{1,80}\\|)_{0,2}',
    '\\\\ |(?<=`)\\\\(?=[a-z])',
  ].join('|'),
  'g',
);

const ISSUE_ROLE = /^(?:gh[-_]?)?(?:issues?|pr|pull|pull[-_]?request|gh|github|bug|ticket)$/;
const PROSE_ROLE = /^(?:ref|doc|term|abbr|guilabel|menuselection|download|numref|dfn|sub|sup|title|pypi)$/;

const NUMBERED_ROLES: Record<string, (id: string) => string> = {
  pep: (id) =>
    link(`PEP ${id}`, `https://peps.python.org/pep-${id.replace(/^\d+/, (number) => number.padStart(4, '0'))}`),
  rfc: (id) => link(`RFC ${id}`, `https://www.rfc-editor.org/rfc/rfc${id}`),
  cve: (id) => id.replace(/^(?:CVE-)?/i, 'CVE-'),
  ghsa: (id) => id.replace(/^(?:GHSA-)?/i, 'GHSA-'),
  commit: (id) => id,
  bpo: (id) => `bpo-${id}`,
  mr: (id) => `!${id}`,
  user: (id) => `@${id}`,
  ghuser: (id) => `@${id}`,
  emphasis: (text) => `*${text}*`,
  strong: (text) => `**${text}**`,
};

/** Splits `Title <target>`. */
function titled(text: string): [title: string | undefined, target: string] {
  const [, title, target] = /^([^<]*)(?<!\S)<([^<>]+)>$/.exec(text) ?? [];
  return target === undefined ? [undefined, text] : [title?.trim().replace(/\s+/g, ' ') || undefined, target];
}

function role(name: string, content: string): string {
  const kind = name.slice(name.lastIndexOf(':') + 1).toLowerCase();
  const [title, target] = titled(content);
  if (ISSUE_ROLE.test(kind)) return target.replace(/(^|, *)#?(?=\d)/g, '$1#');
  const numbered = Object.hasOwn(NUMBERED_ROLES, kind) ? NUMBERED_ROLES[kind] : undefined;
  if (numbered) return numbered(target);
  if (/^\d+$/.test(content) && !/code|literal|samp|math|su[bp]|data|const|obj/.test(kind)) return `${kind} ${content}`;
  if (PROSE_ROLE.test(kind)) return escapeText(title ?? target);
  const shown = target.startsWith('~')
    ? target.slice(Math.max(1, target.lastIndexOf('.') + 1))
    : target.replace(/^[!.](?=\w)/, '');
  return codeSpan(title ?? (/^(?:func|meth)$/.test(kind) && !shown.endsWith(')') ? `${shown}()` : shown));
}

export function rstInline(source: string, targets: Definitions): string {
  const lookUp = (name: string): string | undefined => {
    const url = targets.get(labelKey(name))?.url;
    return url?.endsWith('_') ? targets.get(labelKey(url.slice(0, -1).replaceAll('`', '')))?.url : url;
  };
  const reference = (text: string): string => {
    const [title, target] = titled(text);
    const url = target === text ? lookUp(text) : target.endsWith('_') ? lookUp(target.slice(0, -1)) : target;
    return url ? link(escapeText(title ?? target), url) : escapeText(title ?? target);
  };
  return convertInline(source, INLINE, ({ 0: whole, groups = {} }) => {
    const { literal, text, name, note, substitution, address } = groups;
    if (literal) return codeSpan(literal);
    if (text && groups.reference) return reference(text);
    if (text) return groups.role ? role(groups.role, text) : codeSpan(text);
    if (name) return lookUp(name) ? reference(name) : whole;
    if (note !== undefined) return `[^${note.replace('#', '') || 'note'}]`;
    const replacement = substitution && targets.get(labelKey(substitution))?.url;
    return replacement ? rstInline(replacement, new Map()) : (substitution ?? address ?? '');
  });
}
