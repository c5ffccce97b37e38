import { quietText } from '../markups/escape.js';
import { link, literal } from '../markups/markdown-syntax.js';
import type { RenderOptions } from '../options.js';
import { type LinkPattern, sphinxConfig } from './config.js';

const ISSUE_ROLE = /^(?:gh[-_]?)?(?:issues?|pr|pull|pull[-_]?request|gh|github)$/;

/** Words that other trackers use as well. */
const TICKET_ROLE = /^(?:bug|tickets?)$/;

const OTHER_REPOSITORY = /^([\w.-]+\/[\w.-]+)([#@])(\w+)$/;

const COMMON_ROLES = new Map<string, LinkPattern>([
  ['pypi', { url: 'https://pypi.org/project/%s', caption: '%s' }],
  ['bpo', { url: 'https://bugs.python.org/issue%s', caption: 'bpo-%s' }],
  ['cve', { url: 'https://www.cve.org/CVERecord?id=CVE-%s', caption: 'CVE-%s' }],
  ['cwe', { url: 'https://cwe.mitre.org/data/definitions/%s.html', caption: 'CWE-%s' }],
  ['ghsa', { url: 'https://github.com/advisories/GHSA-%s', caption: 'GHSA-%s' }],
  ['doi', { url: 'https://doi.org/%s', caption: 'doi:%s' }],
  ['arxiv', { url: 'https://arxiv.org/abs/%s', caption: 'arXiv:%s' }],
  ['wikipedia', { url: 'https://en.wikipedia.org/wiki/%s', caption: '%s' }],
  ['mr', { caption: '!%s' }],
]);

function hostOf({ repositoryUrl }: RenderOptions): string {
  return /^https?:\/\/[^/]+/.exec(repositoryUrl ?? '')?.[0] ?? 'https://github.com';
}

/** Whether GitHub itself links this text to this address, as it does `#41`, `@name` and a commit's id. */
function linksItself(text: string, url: string, options: RenderOptions): boolean {
  const [repository, host] = [options.repositoryUrl, hostOf(options)];
  const [, issue, user, commit] = /^(?:(?:[a-z ]+ )?#(\d+)|@([a-z\d-]+)|([a-f\d]{7,40}))$/i.exec(text) ?? [];
  const addresses = [
    ...(issue ? [`${repository}/issues/${issue}`, `${repository}/pull/${issue}`] : []),
    ...(user ? [`${host}/${user}`, `${host}/sponsors/${user}`] : []),
    ...(commit ? [`${repository}/commit/${commit}`] : []),
  ];
  return addresses.some((address) => address.toLowerCase() === url.toLowerCase().replace(/\/$/, ''));
}

/** A link, or the short form that GitHub turns into the same link. */
export function linkOrReference(text: string, url: string, options: RenderOptions): string {
  return linksItself(text, url, options) ? text : link(literal(text), url.replaceAll(' ', '%20'));
}

function fromPattern(
  role: string,
  pattern: LinkPattern,
  target: string,
  title: string | undefined,
  options: RenderOptions,
): string {
  const fill = (template: string): string => template.replace(/%[%s]/g, (mark) => (mark === '%s' ? target : '%'));
  const url = pattern.url && fill(pattern.url);
  const text = title ?? (pattern.caption === undefined ? url : fill(pattern.caption)) ?? `${role} ${target}`;
  // With no address, `#41` would lead to this repository's issue.
  return url ? linkOrReference(text, url, options) : quietText(text.replace(/^#(?=\d)/, `${role} `));
}

/** `#41`, `@name` or a commit's id, unless a title has to carry the link. */
function onGitHub(short: string, url: string | undefined, title: string | undefined): string {
  if (title === undefined || title === short) return literal(short);
  return url ? link(literal(title), url) : `${quietText(title)} (${literal(short)})`;
}

function standard(role: string, target: string, title: string | undefined): string | undefined {
  const [, number, anchor = ''] = /^(\d+)(#.*)?$/.exec(target) ?? [];
  if (!number) return undefined;
  const page =
    role === 'pep'
      ? `https://peps.python.org/pep-${number.padStart(4, '0')}`
      : `https://www.rfc-editor.org/rfc/rfc${number}`;
  return link(
    literal(title ?? `${role.toUpperCase()} ${number}${anchor.replace('#section-', ' Section ')}`),
    page + anchor,
  );
}

function oneLink(role: string, target: string, title: string | undefined, options: RenderOptions): string | undefined {
  const config = sphinxConfig(options);
  const [repository, host] = [options.repositoryUrl, hostOf(options)];
  const isIssue = ISSUE_ROLE.test(role) || (TICKET_ROLE.test(role) && !config);
  const [, other, mark, id] = ((isIssue || role === 'commit') && OTHER_REPOSITORY.exec(target)) || [];
  if (other) return onGitHub(target, `${host}/${other}/${mark === '#' ? 'issues' : 'commit'}/${id}`, title);
  const configured = config?.links.get(role);
  const bare = target.replace(/^#(?=\d)/, '');
  if (configured) return fromPattern(role, configured, bare, title, options);
  if (isIssue && /^(?:gh|github)$/.test(role) && !/^\d+$/.test(bare))
    return link(literal(title ?? target), `${host}/${target}`);
  if (isIssue) return onGitHub(bare.replace(/^(?=\d+$)/, '#'), repository && `${repository}/issues/${bare}`, title);
  if (role === 'discussion' && repository)
    return link(literal(title ?? `#${bare}`), `${repository}/discussions/${bare}`);
  if (role === 'commit') return onGitHub(target, repository && `${repository}/commit/${target}`, title);
  if (/^(?:gh[-_]?|github[-_]?)?user$/.test(role)) {
    const name = target.replace(/^@/, '');
    return /^[\w[\]-]+$/.test(name) ? onGitHub(`@${name}`, `${host}/${name}`, title) : quietText(title ?? target);
  }
  if (role === 'pep' || role === 'rfc') return standard(role, target, title);
  const common = COMMON_ROLES.get(role);
  return common && fromPattern(role, common, target.replace(/^(?:CVE|CWE|GHSA)-/i, ''), title, options);
}

/** A role that leads to another site, or undefined for any other role. It may list several numbers. */
export function linkRole(
  role: string,
  target: string,
  title: string | undefined,
  options: RenderOptions,
): string | undefined {
  const parts = target.trim().split(/[,\s]+/);
  const isList = title === undefined && parts.every((part) => /^#?\d+$/.test(part) || OTHER_REPOSITORY.test(part));
  const links = (isList ? parts : [target]).map((part) => oneLink(role, part, title, options));
  return links.includes(undefined) ? undefined : links.join(', ');
}
