import { createHash } from 'node:crypto';
import type { Element } from 'hast';
import { element } from '../../../notes/html/nodes.js';
import { printHtml } from '../../../notes/html-tree.js';
import { groupBy, plural } from '../../../text/words.js';
import { compareVersions } from '../../../versions/compare.js';
import type { FeedContent, FeedEntry, FeedFormat } from '../../feed.js';
import { printRelease } from './release.js';
import { FILTERS, PAGE_SCRIPT, RESULTS } from './script/index.js';
import { PAGE_STYLE } from './style.js';
import { versionIndex } from './version-index.js';

const GENERATOR = 'Tidings';

/** The browser runs the page's own script and no other, whatever the notes hold. */
function securityPolicy(): string {
  const script = `'sha256-${createHash('sha256').update(PAGE_SCRIPT).digest('base64')}'`;
  return `default-src 'none'; script-src ${script}; style-src 'unsafe-inline'; img-src * data:; base-uri 'none'; form-action 'none'`;
}

function descriptionOf({ project, entries }: FeedContent): string {
  const packages = new Set(entries.map(({ packageName }) => packageName)).size;
  const newest = entries.find(({ latest }) => latest);
  const subject = packages > 1 ? `${plural(packages, 'package')}${project ? ` in ${project}` : ''}` : project;
  const summary = `What changed in ${plural(entries.length, 'release')}${subject ? ` of ${subject}` : ''}`;
  return `${summary}${newest && packages === 1 ? `, up to ${newest.version}` : ''}.`;
}

function headOf(content: FeedContent): Element {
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
  return element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { httpEquiv: ['Content-Security-Policy'], content: securityPolicy() }),
    element('title', {}, [title]),
    ...Object.entries(named).map(([name, content]) => element('meta', { name, content })),
    ...Object.entries(preview).map(([property, content]) => content && element('meta', { property, content })),
    self && element('link', { rel: ['canonical'], href: self }),
    ...feeds.map(({ format, href }) =>
      element('link', { rel: ['alternate'], type: format.mediaType, title: `${title} (${format.name})`, href }),
    ),
    element('style', {}, [PAGE_STYLE]),
  ]);
}

function bannerOf(content: FeedContent): Element {
  const { title, siblings, repositoryUrl } = content;
  const feeds = siblings.filter(({ format }) => format.mediaType);
  const links = [
    ...feeds.map(({ format, href }, index) =>
      element('a', { href, type: format.mediaType }, [index === 0 ? 'Subscribe' : format.name]),
    ),
    ...(repositoryUrl ? [element('a', { href: repositoryUrl }, ['Repository'])] : []),
  ];
  return element('header', { className: ['top'] }, [
    element('a', { className: ['skip'], href: '#notes' }, ['Skip to the notes']),
    element('div', {}, [element('h1', {}, [title]), element('p', {}, [descriptionOf(content)])]),
    element(
      'p',
      { className: ['links'] },
      links.flatMap((link) => [link, ' ']),
    ),
  ]);
}

/** Each release's place among its package's versions, the lowest first. */
function ranksOf(entries: FeedEntry[]): Map<FeedEntry, number> {
  const packages = [...groupBy(entries, ({ packageName }) => packageName).values()];
  const ascending = packages.map((releases) =>
    releases.reverse().sort((a, b) => compareVersions(a.version, b.version)),
  );
  return new Map(ascending.flatMap((releases) => releases.map((entry, rank): [FeedEntry, number] => [entry, rank])));
}

function write(content: FeedContent): string {
  const { entries, language } = content;
  const ranks = ranksOf(entries);
  const releases = entries.map((entry) => printRelease(entry, ranks.get(entry) ?? 0));
  return [
    '<!doctype html>',
    printHtml(element('html', { lang: language })).replace(/<\/html>$/, ''),
    printHtml(headOf(content)),
    '<body>',
    printHtml(bannerOf(content)),
    `<div class="side">${FILTERS}${printHtml(versionIndex(releases))}</div>`,
    `<main id="notes">${RESULTS}`,
    ...releases.map(({ html }) => html),
    '<a class="up" href="#top">Top</a></main>',
    `<script>${PAGE_SCRIPT}</script>`,
    '</body></html>\n',
  ].join('\n');
}

export const page: FeedFormat = {
  name: 'HTML',
  names: /\.html?$/i,
  limit: 0,
  isForeign: (text) => /<[a-z]\w*[ >]|^---/i.test(text) && !text.includes(`content="${GENERATOR}"`),
  write,
};
