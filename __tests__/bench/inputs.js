import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeSync } from 'node:fs';
import { project, repository } from '../support/project.js';

export const MB = 1024 * 1024;

/** Releases of about 1.6 KB in the Keep a Changelog style, with wrapped lines and links, each defined at the foot. */
export function changelogOfSize(bytes) {
  const [releases, links] = [[], []];
  for (let size = 0, n = 0; size < bytes; n++) {
    const version = `${Math.floor(n / 100) + 1}.${Math.floor(n / 10) % 10}.${n % 10}`;
    const entry = (k) =>
      `- Change ${k} makes \`widget.run()\` cope with longer input, as described in\n  [the guide](docs/guide.md) (#${n * 12 + k}).\n`;
    const section = (title, s) => `### ${title}\n\n${[0, 1, 2, 3].map((k) => entry(s * 4 + k)).join('')}\n`;
    const date = new Date(Date.UTC(1980, 0, 1 + Math.floor(n / 3))).toISOString().slice(0, 10);
    releases.push(`## [${version}] - ${date}\n\n${['Added', 'Changed', 'Fixed'].map(section).join('')}`);
    links.push(`[${version}]: https://github.example/acme/widget/releases/tag/v${version}\n`);
    size += releases[n].length + links[n].length;
  }
  return project({ 'CHANGELOG.md': `# Changelog\n\n${releases.reverse().join('')}${links.reverse().join('')}` });
}

/** The hard case for Markdown: releases of about 100 bytes each. */
export function denseChangelog(bytes) {
  const count = Math.ceil(bytes / 100);
  const release = (n) =>
    `## [${Math.floor(n / 1000)}.${n % 1000}.0] - 2031-01-02\n\n### Added\n\n- Feature number ${n} of many.\n- And one more small thing.\n\n`;
  return project({ 'CHANGELOG.md': Array.from({ length: count }, (_, n) => release(count - n)).join('') });
}

export function fragments(count) {
  const file = (n) => [`changelog.d/${['added', 'changed', 'fixed'][n % 3]}/${n}.md`, `Change number ${n} of many.\n`];
  return project({
    'CHANGELOG.md': '## 1.0.0\n\n- First.\n',
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => file(n))),
  });
}

export function withAsset(workspace, name, megabytes) {
  const [file, block] = [openSync(workspace.path(name), 'w'), Buffer.alloc(MB, 'asset')];
  for (let written = 0; written < megabytes; written++) writeSync(file, block);
  closeSync(file);
  return workspace;
}

const FIRST = '## 1.0.0\n\n- First.\n';

/** Packages of 200 files in 20 folders each. No workspace lists them, so the tree has to be searched. */
export function largeTree(count) {
  const tree = project();
  for (let n = 0; n < count; n++) {
    const home = `groups/${n % 20}/p${n}`;
    tree.write({
      [`${home}/Cargo.toml`]: `[package]\nname = "acme-part-${n}"\nversion = "1.0.0"\n`,
      [`${home}/CHANGELOG.md`]: FIRST,
      ...Object.fromEntries(Array.from({ length: 198 }, (_, k) => [`${home}/src/${k % 18}/${k}.rs`, ''])),
    });
  }
  return tree;
}

/** An npm workspace in which each package requires the one before it, and has the change that `fragmentOf` gives. */
function chainOfPackages(count, fragmentOf, more) {
  const member = (n) => {
    const manifest = { name: `p${n}`, version: '1.0.0', dependencies: n > 0 ? { [`p${n - 1}`]: '^1.0.0' } : {} };
    return [
      [`packages/p${n}/package.json`, JSON.stringify(manifest, null, 2)],
      [`packages/p${n}/CHANGELOG.md`, FIRST],
      fragmentOf(n),
    ];
  };
  return repository({
    'package.json': '{ "name": "root", "private": true, "workspaces": ["packages/*"] }',
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => member(n)).flat()),
    ...more,
  });
}

export function workspace(count) {
  return chainOfPackages(count, (n) => [`packages/p${n}/changelog.d/added/a.md`, 'Something new.\n']);
}

/** The same packages and changes, kept for changesets. Prettier is off, since Tidings runs no formatter either. */
export function changesetsWorkspace(count) {
  const changeset = (n) => [`.changeset/c${n}.md`, `---\n"p${n}": minor\n---\n\nSomething new.\n`];
  return chainOfPackages(count, changeset, { '.changeset/config.json': '{ "baseBranch": "main", "prettier": false }' });
}

/** Conventional commits and no changelog. Every 200th commit is tagged, from v1.0.0 and v1.1.0 on. */
export function conventionalHistory(count) {
  const data = (text) => `data ${text.length}\n${text}\n`;
  const commit = (n) =>
    `commit refs/heads/main\nmark :${n}\ncommitter Test <test@example.com> ${1_700_000_000 + n * 3600} +0000\n` +
    data(`${['feat', 'fix', 'fix', 'docs'][n % 4]}: handle case ${n}`) +
    `M 644 inline src/${n % 50}.js\n${data(`// ${n}`)}` +
    (n % 200 === 0 ? `reset refs/tags/v1.${n / 200 - 1}.0\nfrom :${n}\n` : '');
  const made = project();
  made.git('init', '--quiet', '--initial-branch=main');
  const input = Array.from({ length: count }, (_, n) => commit(n + 1)).join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: made.cwd, input });
  made.git('reset', '--quiet', '--hard');
  return made;
}
