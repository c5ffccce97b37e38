import { remembered } from '../../remember.js';
import type { RenderOptions, RepositoryFiles } from '../options.js';
import { findNearby, folderOf } from '../repository-files.js';
import { pythonValues, type Value } from './python-values.js';

/** Where a role leads. `%s` stands for its target. Without `url`, the address is one that `conf.py` computes. */
export interface LinkPattern {
  url?: string;
  caption?: string;
}

export interface SphinxConfig {
  /** The folder of `conf.py`, where paths that start with a slash begin. */
  folder: string;
  /** By role. */
  links: Map<string, LinkPattern>;
  /** By scheme, with MyST's `{{path}}` in place of `%s`. */
  schemes: Map<string, LinkPattern>;
  defaultRole?: string;
  /** The reST that is added to every page. */
  epilog: string;
}

const DOCS_FOLDERS = ['docs', 'doc', 'Doc', 'documentation', 'sphinx'];
const PLACES = ['.', ...DOCS_FOLDERS, 'source'].flatMap((folder) =>
  ['.', 'source', 'src', 'en'].map((inner) => `${folder}/${inner}/conf.py`),
);

const ISSUES = ['issue', 'issues', 'ghissue'];
const PULLS = ['pr', 'pull', 'ghpull'];
const RELEASES = ['issue', 'bug', 'feature', 'support'];

/** The settings of sphinx-issues, releases, changelog and IPython's extension that name a project on GitHub. */
const PROJECT_SETTINGS: [setting: string, issueRoles: string[]][] = [
  ['github_project_url', ['ghissue']],
  ['releases_github_path', RELEASES],
  ['issues_github_path', ISSUES],
  ['issues_default_group_project', ISSUES],
];

/** Those that give an address. They win over a project's name. */
const ADDRESS_SETTINGS: [setting: string, roles: string[], caption: string][] = [
  ['releases_issue_uri', RELEASES, '#%s'],
  ['changelog_render_ticket', ['ticket', 'tickets'], '#%s'],
  ['changelog_render_pullreq', ['pullreq'], 'pull request %s'],
  ['changelog_render_changeset', ['changeset'], '%s'],
  ['issues_uri', ISSUES, '#%s'],
  ['issues_pr_uri', PULLS, '#%s'],
  ['issues_commit_uri', ['commit'], '%s'],
  ['issues_user_uri', ['user'], '@%s'],
];

function text(value: Value): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function entriesOf(value: Value): [string, Value][] {
  return value instanceof Map ? [...value] : [];
}

/** A project's own extension names its setting after its role: `ticket_url`, `bug_uri`, `issue_url_template`. */
const ROLE_SETTING = /^([a-z]+?)s?_(?:base_)?ur[li](?:_template|_format|_pattern)?$/;
const NUMBERED_ROLE = /^(?:ticket|bug|issue|pr|pull)$/;

function linksNamedAfterRoles(values: Map<string, Value>): Map<string, LinkPattern> {
  const links = new Map<string, LinkPattern>();
  for (const [setting, value] of values) {
    const [role, written] = [ROLE_SETTING.exec(setting)?.[1], text(value)];
    if (!role || !written?.startsWith('http')) continue;
    const isNumbered = NUMBERED_ROLE.test(role);
    // Only a number is known to go at the end: `project_url` may end in a slash too.
    const url =
      isNumbered && /^[^%{]*[/=]$/.test(written) ? `${written}%s` : written.replace(/\{\w*\}|%(?:\(\w+\))?[sd]/g, '%s');
    if (url.split('%s').length !== 2) continue;
    for (const name of [role, `${role}s`]) links.set(name, { url, caption: isNumbered ? '#%s' : '%s' });
  }
  return links;
}

function trackerLinks(values: Map<string, Value>): Map<string, LinkPattern> {
  const links = linksNamedAfterRoles(values);
  let project: string | undefined;
  for (const [setting, roles] of PROJECT_SETTINGS) {
    const name = text(values.get(setting));
    if (!name) continue;
    project = name.replace(/^https?:\/\/[^/]+\/|\/$/g, '');
    const home = `https://github.com/${project}`;
    for (const role of roles) links.set(role, { url: `${home}/issues/%s`, caption: '#%s' });
    for (const role of PULLS) links.set(role, { url: `${home}/pull/%s`, caption: '#%s' });
    links.set('commit', { url: `${home}/commit/%s`, caption: '%s' });
  }
  for (const [setting, roles, caption] of ADDRESS_SETTINGS) {
    if (!values.has(setting) || values.get(setting) === null) continue;
    const url = text(values.get(setting))
      ?.replace('{group}/{project}', project ?? '$&')
      .replace(/\{(?:issue|pr|commit|user|number)\}/g, '%s');
    for (const role of roles) links.set(role, { url: url?.includes('{') ? undefined : url, caption });
  }
  return links;
}

function extlink(value: Value): LinkPattern {
  const [url, caption] = Array.isArray(value) ? value.map(text) : [];
  // Before Sphinx 4 a caption was a prefix.
  return { url, caption: caption === undefined || caption.includes('%s') ? caption : `${caption}%s` };
}

function scheme(value: Value): LinkPattern {
  return value instanceof Map
    ? { url: text(value.get('url')), caption: text(value.get('title')) }
    : { url: text(value) };
}

const configAt: (files: RepositoryFiles, file?: string) => SphinxConfig | undefined = remembered(
  (files: RepositoryFiles, file?: string) => {
    const path = findNearby(PLACES, { files, file });
    if (!path) return undefined;
    const values = pythonValues(files.read(path) ?? '');
    const links = trackerLinks(values);
    for (const [role, value] of entriesOf(values.get('extlinks'))) links.set(role.toLowerCase(), extlink(value));
    const schemes = entriesOf(values.get('myst_url_schemes')).filter(([, value]) => value !== null);
    return {
      folder: folderOf(path),
      links,
      schemes: new Map(schemes.map(([name, value]) => [name, scheme(value)])),
      defaultRole: text(values.get('default_role')),
      epilog: ['rst_prolog', 'rst_epilog'].map((name) => text(values.get(name)) ?? '').join('\n\n'),
    };
  },
);

/** What the nearest `conf.py` says. It is read as text, and never run. */
export function sphinxConfig({ files, file }: RenderOptions): SphinxConfig | undefined {
  return files && configAt(files, file);
}
