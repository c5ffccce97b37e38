// Each shape is a history: commits with their tags, and last a change that brings one entry.
// `released` gives each released package's last version, `next` the package with the entry and its next version.
// `folders` says in which package a command starts when it is run there.

export const log = (name, ...versions) =>
  `# Changelog\n\n## Unreleased\n${versions.map((version, index) => `\n## ${version} - 2020-0${9 - index}-01\n\n- Notes of ${name} ${version}.\n`).join('')}`;
const withEntry = (text) => text.replace('## Unreleased\n', '## Unreleased\n\n### Fixed\n\n- Mended.\n');
const npm = (name, version, more) => JSON.stringify({ name, version, ...more });
const python = (name, version) => `[project]\nname = "${name}"\nversion = "${version}"\n`;
const crate = (name, version) => `[package]\nname = "${name}"\nversion = "${version}"\n`;
const fragment = (folder = '') => ({ [`${folder}changelog.d/fixed/a.md`]: 'Mended.\n' });
const members = {
  'packages/core/package.json': npm('core', '1.2.0'),
  'packages/core/CHANGELOG.md': log('core', '1.2.0'),
  'packages/core/src/index.js': '',
  'packages/cli/package.json': npm('cli', '0.4.0'),
  'packages/cli/CHANGELOG.md': log('cli', '0.4.0'),
};
const WORKSPACE = '{ "private": true, "workspaces": ["packages/*"] }';

export const SHAPES = {
  'a single package': {
    history: [[{ 'package.json': npm('app', '1.2.0'), 'CHANGELOG.md': log('app', '1.2.0'), 'src/a.js': '' }, 'v1.2.0']],
    change: fragment(),
    released: { '.': '1.2.0' },
    next: ['.', '1.2.1', 'v1.2.1'],
    folders: { src: '.' },
  },
  'a changelog in the docs': {
    history: [[{ 'pyproject.toml': python('app', '2.0.0'), 'docs/changelog.md': log('app', '2.0.0') }, '2.0.0']],
    change: fragment(),
    released: { '.': '2.0.0' },
    next: ['.', '2.0.1', '2.0.1'],
    folders: { docs: '.' },
  },
  'a changelog that lags the tags': {
    history: [
      [{ 'go.mod': 'module example.com/app\n', 'CHANGELOG.md': log('app', '0.6.0'), 'cmd/main.go': '' }, 'v0.6.0'],
      [{}, 'v0.6.1'],
      [{}],
    ],
    change: { 'CHANGELOG.md': withEntry(log('app', '0.6.0')) },
    released: { '.': '0.6.1' },
    listed: { '.': '0.6.0' },
    next: ['.', '0.6.2', 'v0.6.2'],
    folders: { cmd: '.' },
  },
  'numbering that was restarted': {
    history: [
      [{ 'CHANGELOG.md': log('app', '2019.4'), 'lib/a.c': '' }, 'release-2019.4'],
      [{ 'CHANGELOG.md': log('app', '1.0.0', '2019.4') }, 'v1.0.0'],
    ],
    change: fragment(),
    released: { '.': '1.0.0' },
    next: ['.', '1.0.1', 'v1.0.1'],
    folders: { lib: '.' },
  },
  'a trial tag on a side branch': {
    history: [[{ 'CHANGELOG.md': log('app', '3.1.0'), 'lib/a.c': '' }, 'v3.1.0'], [{}]],
    sideTag: 'v4.0.0',
    change: fragment(),
    released: { '.': '3.1.0' },
    next: ['.', '3.1.1', 'v3.1.1'],
    folders: { lib: '.' },
  },
  'a workspace under a bare root': {
    history: [[{ 'package.json': WORKSPACE, ...members }, 'core@1.2.0', 'cli@0.4.0']],
    change: fragment('packages/core/'),
    released: { 'packages/cli': '0.4.0', 'packages/core': '1.2.0' },
    others: { '.': 'holds-others' },
    next: ['packages/core', '1.2.1', 'core@1.2.1'],
    folders: { 'packages/core/src': 'packages/core' },
  },
  'a root whose changelog only points elsewhere': {
    history: [
      [{ 'package.json': WORKSPACE, 'CHANGELOG.md': '# Changelog\n\nEach package has its own.\n' }, 'v0.1.0'],
      [members, 'core-v1.2.0', 'cli-v0.4.0'],
    ],
    change: fragment('packages/cli/'),
    released: { 'packages/cli': '0.4.0', 'packages/core': '1.2.0' },
    others: { '.': 'holds-others' },
    next: ['packages/cli', '0.4.1', 'cli-v0.4.1'],
    folders: { 'packages/cli': 'packages/cli' },
  },
  'members that move with the root': {
    history: [
      [
        {
          'Cargo.toml': `${crate('app', '1.2.0')}[workspace]\nmembers = ["macros", "examples/basic"]\n`,
          'CHANGELOG.md': log('app', '1.2.0'),
          'macros/Cargo.toml': crate('app-macros', '1.2.0'),
          'macros/src/lib.rs': '',
          'examples/basic/Cargo.toml': crate('basic', '0.0.0'),
        },
        'v1.2.0',
      ],
    ],
    change: fragment(),
    released: { '.': '1.2.0' },
    others: { macros: 'moves-with-parent', 'examples/basic': 'sample' },
    next: ['.', '1.2.1', 'v1.2.1'],
    folders: { 'macros/src': '.' },
  },
  'packages that nothing lists': {
    history: [
      [
        {
          'services/api/pyproject.toml': python('api', '1.2.0'),
          'services/api/docs/changelog.md': log('api', '1.2.0'),
          'services/web/pyproject.toml': python('web', '3.0.0'),
          'services/web/CHANGELOG.md': log('web', '3.0.0'),
        },
        'api@1.2.0',
        'web@3.0.0',
      ],
    ],
    change: fragment('services/api/'),
    released: { 'services/api': '1.2.0', 'services/web': '3.0.0' },
    others: { '.': 'holds-others' },
    next: ['services/api', '1.2.1', 'api@1.2.1'],
    folders: { 'services/api/docs': 'services/api' },
  },
  'a copied library': {
    history: [
      [
        {
          'package.json': npm('app', '1.2.0'),
          'CHANGELOG.md': log('app', '1.2.0'),
          'libs/pad/package.json': npm('pad', '9.0.0', { repository: 'https://example.com/other/pad' }),
          'libs/pad/CHANGELOG.md': withEntry(log('pad', '9.0.0')),
        },
        'v1.2.0',
      ],
    ],
    change: fragment(),
    released: { '.': '1.2.0' },
    others: { 'libs/pad': 'copied' },
    next: ['.', '1.2.1', 'v1.2.1'],
    folders: { libs: '.' },
  },
  'one released member with plain tags': {
    history: [
      [
        {
          'package.json': WORKSPACE,
          'packages/core/package.json': npm('core', '1.2.0'),
          'packages/core/CHANGELOG.md': log('core', '1.2.0'),
          'packages/site/package.json': npm('site', '0.0.0', { private: true }),
        },
        'v1.2.0',
      ],
    ],
    change: fragment('packages/core/'),
    released: { 'packages/core': '1.2.0' },
    others: { '.': 'holds-others', 'packages/site': 'moves-with-parent' },
    next: ['packages/core', '1.2.1', 'v1.2.1'],
    folders: { 'packages/core': 'packages/core' },
  },
  changesets: {
    history: [[{ 'package.json': WORKSPACE, '.changeset/config.json': '{}', ...members }, 'core@1.2.0', 'cli@0.4.0']],
    change: { '.changeset/a.md': '---\n"core": patch\n---\n\nMended.\n' },
    released: { 'packages/cli': '0.4.0', 'packages/core': '1.2.0' },
    others: { '.': 'holds-others' },
    next: ['packages/core', '1.2.1', 'core@1.2.1'],
    folders: { 'packages/core/src': 'packages/core' },
    newFragment: { category: 'patch', component: 'core', folder: '.changeset' },
  },
};
