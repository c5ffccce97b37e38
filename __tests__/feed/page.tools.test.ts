import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { feed } from '../../src/index.js';
import { launchBrowser } from '../support/browser.js';
import { lines, project } from '../support/project.js';
import { changelogOf } from '../support/samples.js';

const PHONE = { viewport: { width: 360, height: 700 } };
const PATIENT = { timeout: 30_000 };
const MARKUP = '<img src=x onerror="document.title=1">';

const NEWEST = lines(
  '## 3.0.0-rc.1 - 2031-05-06',
  `${'w'.repeat(300)}\n\n\`\`\`\n${'code '.repeat(80)}\n\`\`\`\n\n|${' cell |'.repeat(40)}\n|${'-|'.repeat(40)}\n`,
  '<script>document.title = "ran"</script>\n\n<svg onload="document.title = 1"></svg> [a](javascript:b())\n',
  ...['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> See #1 and \`this\`.\n`),
  '## 2.1.0',
  ...['### Added', '- Tables can be exported.[^1]', '- [x] Charts, by @mona.', '##### Deep', 'Text.'],
  ...['### Fixed', '- The pager stops.', `- **Breaking:** \`${MARKUP}\` is refused.`],
  ...['### Security', '- Paths are confined.', '### Deprecated', '- The old flag.', '', '[^1]: As CSV.'],
  ...[
    '## 2.0.1',
    '### Breaking changes',
    '- The store has moved (#2).',
    '### Removed the first format',
    '- The old store.',
  ],
);
const OLDER = changelogOf('2.0.0 [YANKED]', ...Array.from({ length: 200 }, (_, n) => `1.${200 - n}.0`));

const single = project({ 'CHANGELOG.md': OLDER.replace('\n', `\n${NEWEST}\n`) });
const monorepo = project({
  'package.json': '{"workspaces":["*"]}',
  'a/package.json': JSON.stringify({ name: `</script>${MARKUP}` }),
  'a/CHANGELOG.md': changelogOf('9.0.0'),
  'b/package.json': '{"name":"core"}',
  'b/CHANGELOG.md': changelogOf('1.9.1', '2.0.0', '1.9.0'),
});
const upgrade = project({
  'CHANGELOG.md': lines(
    ...[
      '## 3.0.0',
      '- Drop support for Python 3.8.',
      '- `old()` has been removed.',
      '- **SECURITY** Paths are confined.',
    ],
    ...[
      '- Tables can be sorted.',
      '## 3.0.0-rc.1',
      '### Removed',
      '- Drop support for\n  Python 3.8',
      '- The first store.',
    ],
    ...[
      '- Plain passwords (CVE-2031-1234).',
      '## 2.3.0',
      '**Yanked.** It lost data.',
      '## 2.2.{10,11,12}',
      '- Sorted tables can be saved.',
    ],
    ...['## 2.2.0', '- Faster.', '## 2.2.0-alpha.20310102.long.name', '- Early.', '## 0.4.0', '- b', '## 0.3.0', '- a'],
  ),
});
let browser = null;

beforeAll(async () => {
  for (const { cwd } of [single, monorepo, upgrade])
    await feed({ cwd, paths: ['index.html', 'releases.atom'], sourceRepository: 'acme/widget' });
  browser = await launchBrowser();
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

async function open(repo, options, ending = '') {
  const page = await browser.newPage({ offline: true, ...options });
  const [requests, errors] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => errors.push(message.text()));
  await page.goto(pathToFileURL(repo.path('index.html')).href + ending);
  const shown = (selector) => page.locator(selector).filter({ visible: true }).allInnerTexts();
  return { page, requests, errors, shown };
}

/** Opens one address after another in the same tab, which is much quicker than a new one. */
async function shownForEach(name, values, selector) {
  const { page, shown } = await open(upgrade);
  const results = [];
  for (const value of values) {
    await page.goto(new URL(`?${name}=${encodeURIComponent(value)}`, page.url()).href);
    results.push(await shown(selector));
  }
  return results;
}

test("is one file that runs none of the notes' code, with marks, dates and its feed", async () => {
  const { page, requests, errors, shown } = await open(single);
  expect([await page.title(), requests.length, errors]).toEqual(['widget releases', 1, []]);
  expect(await page.locator('main script, [onload], [href^=javascript]').count()).toBe(0);
  expect(await shown('.mark, time')).toEqual(['Prerelease', '2031-05-06', 'Latest', 'Yanked']);
  expect(await page.getByRole('link', { name: 'Subscribe' }).getAttribute('href')).toBe('releases.atom');
  expect(await page.getAttribute('link[type="application/atom+xml"]', 'href')).toBe('releases.atom');
});

test('reads whole with JavaScript off, and leads from the index to a version', async () => {
  const { page, shown } = await open(single, { javaScriptEnabled: false });
  expect([(await shown('article h2')).length, await shown('form')]).toEqual([204, []]);
  await page.getByRole('navigation').getByRole('link', { name: '1.20.0' }).click();
  expect(Math.abs((await page.locator('[id="1.20.0"]').boundingBox()).y)).toBeLessThan(2);
});

test('fits a phone, where the notes start on the first screen and two taps reach any version', async () => {
  const { page } = await open(single, PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await page.locator('article').first().boundingBox()).y).toBeLessThan(450);
  await page.locator('summary', { hasText: '1.x' }).click();
  await page.getByRole('navigation').getByRole('link', { name: '1.20.0' }).click();
  expect(Math.abs((await page.locator('[id="1.20.0"]').boundingBox()).y)).toBeLessThan(2);
});

test('follows light and dark', async () => {
  const background = async (colorScheme) =>
    (await open(monorepo, { colorScheme })).page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect([await background('light'), await background('dark')]).toEqual(['rgb(255, 255, 255)', 'rgb(18, 22, 27)']);
});

test('gives each kind of change a shape of its own', async () => {
  const { page } = await open(single);
  const shapes = await page.evaluate(() =>
    ['breaking', 'security', 'added', 'fixed'].map(
      (kind) => getComputedStyle(document.querySelector(`section[data-kind=${kind}] > h3`), '::before').maskImage,
    ),
  );
  expect(new Set(shapes.filter((shape) => shape.includes('svg'))).size).toBe(4);
});

describe('the script', () => {
  test('narrows the page to the entries that hold every word, and back', async () => {
    const { page, shown, errors } = await open(single);
    await page.getByLabel('Search').fill('PAGER stops');
    await expect.poll(() => shown('#status p'), PATIENT).toEqual(['1 release matches.', '6 other entries are hidden.']);
    expect(await shown('article :is(h2, h3, li)')).toEqual(['2.1.0', 'Fixed', 'The pager stops.']);
    await page.getByLabel('Search').fill('');
    await expect.poll(async () => (await shown('article h2')).length, PATIENT).toBe(204);
    expect([await page.locator('article [hidden]').count(), errors]).toEqual([0, []]);
  });

  test('shows what changed since a version, breaking changes first, at an address of its own', async () => {
    const { page, shown } = await open(single);
    await page.getByLabel('Changes since').selectOption('2.0.0');
    await page.reload();
    expect(page.url()).toMatch(/\?since=2\.0\.0$/);
    expect(await shown('main h2')).toEqual(['Breaking changes', 'Security', 'Removed', '3.0.0-rc.1', '2.1.0', '2.0.1']);
    expect(await shown('#first [data-kind=breaking] :is(dt, li)')).toEqual([
      '2.1.0',
      `Breaking: ${MARKUP} is refused.`,
      '2.0.1',
      'The store has moved (#2).',
    ]);
    expect(await shown('#first dd p')).toEqual(['Removed the first format']);
    await page.getByLabel('Changes since').selectOption('3.0.0-rc.1');
    expect(await shown('#status, main h2')).toEqual(['Nothing is newer than 3.0.0-rc.1.']);
  });

  test('picks a package, and goes by version where a backport is newer', async () => {
    const { page, shown } = await open(monorepo);
    await page.locator('[name=package]').selectOption('core');
    expect(await shown('main h2')).toEqual(['core 1.9.1', 'core 2.0.0', 'core 1.9.0']);
    await page.getByLabel('Changes since').selectOption('core@1.9.1');
    expect(await shown('main h2')).toEqual(['core 2.0.0']);
  });

  test("keeps a package's name and the address's words as text", async () => {
    const words = encodeURIComponent(MARKUP);
    const { page, shown, errors } = await open(monorepo, {}, `?q=${words}&since=${words}&package=${words}`);
    expect(await shown('main h2')).toEqual([`</script>${MARKUP} 9.0.0`]);
    expect([await page.title(), await page.locator('img').count(), errors]).toEqual(['widget releases', 0, []]);
  });
});

describe('the upgrade summary', () => {
  const ADVICE = 'Read each release below before you upgrade.';

  test('lists each removal and security fix once, and names the major version between', async () => {
    const { shown } = await open(upgrade, {}, '?since=2.3.0');
    expect(await shown('#first :is(h2, dt, li)')).toEqual([
      ...['Security', '3.0.0', 'SECURITY Paths are confined.', '3.0.0-rc.1', 'Plain passwords (CVE-2031-1234).'],
      ...[
        'Removed',
        '3.0.0',
        'Drop support for Python 3.8.',
        'old() has been removed.',
        '3.0.0-rc.1',
        'The first store.',
      ],
    ]);
    expect(await shown('#status p')).toEqual([
      '2 releases since 2.3.0.',
      '2.3.0 was yanked.',
      expect.stringContaining('A major version lies between: from 2.x to 3.x.'),
      expect.stringContaining(ADVICE),
    ]);
  });

  test('does not reassure where nothing is marked', async () => {
    const { shown } = await open(monorepo, {}, '?since=core@1.9.0');
    expect(await shown('#status p')).toEqual([
      '2 releases since core 1.9.0.',
      expect.stringContaining('major'),
      ADVICE,
    ]);
  });

  test('finds a version however the address spells it, or says that it did not', async () => {
    const said = {
      'v2.2': '4 releases since 2.2.0.',
      '3.0.0rc1': '1 release since 3.0.0-rc.1.',
      '2.2.11': '4 releases since 2.2.11.',
      '2.2.12': '3 releases since 2.2.12.',
      '2.4': 'Version “2.4” was not found on this page. Pick yours under “Changes since”.',
    };
    expect(await shownForEach('since', Object.keys(said), '#status p:first-child')).toEqual(
      Object.values(said).map((line) => [line]),
    );
  });
});

describe('the search', () => {
  test('finds a release by its marks, by each of its versions, and by a phrase in quotes', async () => {
    const found = {
      yanked: ['2.3.0'],
      latest: ['3.0.0'],
      'prerelease security': ['3.0.0-rc.1'],
      '2.2.11': ['2.2.12'],
      'tables sorted': ['3.0.0', '2.2.12'],
      '"sorted tables"': ['2.2.12'],
      '“support for python”': ['3.0.0', '3.0.0-rc.1'],
    };
    expect(await shownForEach('q', Object.keys(found), 'article h2')).toEqual(Object.values(found));
  });

  test('counts the entries that it hides, shows them when asked, and is cleared', async () => {
    const { page, shown } = await open(upgrade, {}, '?q=confined');
    expect([await shown('#status p'), (await shown('article li')).length]).toEqual([
      ['1 release matches.', '3 other entries are hidden.'],
      1,
    ]);
    await page.getByRole('button', { name: 'Show all entries' }).click();
    expect([await shown('#status p'), (await shown('article li')).length]).toEqual([['1 release matches.'], 4]);
    await page.getByRole('button', { name: 'Clear' }).click();
    expect([(await shown('article h2')).length, await shown('#status p, #unfold'), new URL(page.url()).search]).toEqual(
      [8, [], ''],
    );
  });
});

test('Back and Forward restore the view, and a search is one step', async () => {
  const { page, shown } = await open(single);
  const view = async () => [
    await page.getByLabel('Search').inputValue(),
    await page.getByLabel('Changes since').inputValue(),
    (await shown('article h2')).length,
  ];
  await page.getByRole('navigation').getByRole('link', { name: '3.0.0-rc.1' }).click();
  await page.evaluate(() => scrollTo(0, 5000));
  await page.getByLabel('Changes since').selectOption('2.0.0');
  for (const words of ['pa', 'pager']) {
    await page.getByLabel('Search').fill(words);
    await page.waitForURL(`**/*q=${words}&*`);
  }
  await page.goBack();
  await expect.poll(view, PATIENT).toEqual(['', '2.0.0', 3]);
  await page.goBack();
  await expect.poll(view, PATIENT).toEqual(['', '', 204]);
  await expect.poll(() => page.evaluate(() => scrollY), PATIENT).toBe(5000);
  await page.goForward();
  await page.goForward();
  await expect.poll(view, PATIENT).toEqual(['pager', '2.0.0', 1]);
});

test("the index's title never covers the link that has the focus", async () => {
  const { page } = await open(single, { viewport: { width: 1100, height: 500 } });
  await page.locator('summary', { hasText: '1.x' }).click();
  await page.locator('nav a').last().focus();
  const isOnTop = () => {
    const { x, y } = document.activeElement.getBoundingClientRect();
    return document.activeElement.contains(document.elementFromPoint(x + 8, y + 4));
  };
  for (let step = 0; step < 40; step++) {
    await page.keyboard.press('Shift+Tab');
    expect(await page.evaluate(isOnTop)).toBe(true);
  }
});

test('on a phone the picker has room for a long version', async () => {
  const { page } = await open(upgrade, PHONE, '?since=2.2.0-alpha.20310102.long.name');
  const spare = await page.getByLabel('Changes since').evaluate((picker) => {
    const pen = Object.assign(document.createElement('canvas').getContext('2d'), {
      font: getComputedStyle(picker).font,
    });
    return picker.clientWidth - pen.measureText(picker.selectedOptions[0].text).width;
  });
  expect(spare).toBeGreaterThan(35);
});

test.each([
  ['light', single, { colorScheme: 'light' }, '?since=1.199.0'],
  ['dark, on a phone', single, { colorScheme: 'dark', ...PHONE }, '?since=1.199.0'],
  ['for a monorepo', monorepo, {}, ''],
  ['with a search', upgrade, {}, '?q=tables&since=2.2'],
])('axe-core finds no fault: %s', async (_name, repo, options, ending) => {
  const { page } = await open(repo, options, ending);
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
});
