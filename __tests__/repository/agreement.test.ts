import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, explain, feed, init, lint, newFragment, next, ship, validate } from '../../src/index.js';
import { packageFolder } from '../../src/repository/open.js';
import { fakeGitHub, SLUG, TOKEN } from '../support/fake-github/server.js';
import { repository } from '../support/project.js';
import { SHAPES } from './shapes.js';

function build({ history, sideTag, change }) {
  const repo = repository({ 'README.md': 'A project.\n' });
  for (const [files, ...tags] of history) {
    repo.commit(files);
    for (const tag of tags) repo.git('tag', tag);
  }
  if (sideTag) repo.git('tag', sideTag, repo.git('commit-tree', 'HEAD^{tree}', '-p', 'HEAD', '-m', 'Trial'));
  repo.commit(change);
  return repo.withRemote();
}

/** What each command says when it is run in `cwd`, in the same terms. */
async function answersIn(clone, cwd, shape, github) {
  const options = { cwd: clone.path(cwd), all: cwd === '' };
  const [changed] = shape.next;
  const { category = 'fixed', component } = shape.newFragment ?? {};
  const { packages } = await explain(options);
  const named =
    cwd === '' && changed !== '.' && !component ? packages.find(({ path }) => path === changed).name : undefined;
  const written = await newFragment({
    ...options,
    package: named,
    category,
    component,
    message: 'Text.',
    dryRun: true,
  });
  const checked = await check({ cwd: options.cwd, base: 'HEAD^' });
  const linted = await lint(options);
  const { changes: feeds } = await feed({ ...options, paths: ['feed.json'], dryRun: true });
  const { changes: created } = await init({
    cwd: (await packageFolder(options.cwd, 'chosen')).folder,
    workflows: ['none'],
    dryRun: true,
  });
  const server = { apiUrl: github.apiUrl, serverUrl: github.origin, sourceRepository: SLUG, token: TOKEN };
  const shipped = await ship({ cwd: options.cwd, ...server, dryRun: true });
  const ownerOf = (file) => packages.find(({ changelog }) => changelog === file)?.path;
  return {
    roles: Object.fromEntries(packages.map(({ path, role }) => [path, role])),
    last: Object.fromEntries(
      packages.flatMap(({ path, role, version }) => (role === 'released' ? [[path, version]] : [])),
    ),
    next: (await next(options)).version.replace(/^.*@/, ''),
    checked: [checked.result, checked.nextVersion?.replace(/^.*@/, '')],
    shipped: shipped.cut.releases.map(({ tag }) => tag),
    validated: (await validate(options)).fragments,
    newIn: written.path.replace(/(?:\/fixed)?\/[^/]+$/, ''),
    linted: linted.files.map(ownerOf).sort(),
    fed: [...new Set(feeds[0].diff.match(/(?<=Notes of \w+ )\d[\d.]*\d/g))],
    newChangelogs: created.filter(({ path }) => /changelog\.md$/i.test(path)),
  };
}

/** The same from the shape alone, for a command that starts in the package at `start`. */
function expectedIn(start, { released, listed = released, others, change, next: [changed, version, tag], ...shape }) {
  const within = (table) =>
    Object.fromEntries(Object.entries(table).filter(([path]) => start === '.' || path === start));
  const paths = Object.keys(within(released));
  return {
    roles: within({ ...others, ...Object.fromEntries(paths.map((path) => [path, 'released'])) }),
    last: within(released),
    next: version,
    checked: ['passed', version],
    shipped: [tag],
    validated: Object.keys(change).filter((path) => path !== 'CHANGELOG.md'),
    newIn: shape.newFragment?.folder ?? posix.join(changed, 'changelog.d'),
    linted: paths.sort(),
    fed: Object.values(within(listed)),
    newChangelogs: [],
  };
}

describe('from the root and from a subfolder, in a full and a shallow clone', () => {
  test.each(Object.entries(SHAPES))('the commands agree on %s', async (_name, shape) => {
    const remote = build(shape);
    const github = await fakeGitHub({ repository: remote });
    for (const flags of [[], ['--depth=2', '--no-tags']]) {
      for (const [cwd, start] of [['', '.'], ...Object.entries(shape.folders)]) {
        const { fed, ...answers } = await answersIn(remote.checkout(flags), cwd, shape, github);
        const { fed: listed, ...expected } = expectedIn(start, shape);
        const where = `in "${cwd}" of a clone with [${flags}]`;
        expect(answers, where).toEqual(expected);
        expect(fed.filter((version) => version !== '2019.4').sort(), where).toEqual(listed.sort());
      }
    }
  });
});
