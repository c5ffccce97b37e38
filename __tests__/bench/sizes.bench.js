// How time and memory grow with the input.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fakeGitHub } from '../support/fake-github/server.js';
import { ACTION, CLI, ROOT } from '../support/process.js';
import { project } from '../support/project.js';
import { changelogOfSize, denseChangelog, fragments, largeTree, MB, withAsset, workspace } from './inputs.js';
import { cli, once, step } from './steps.js';

const changelog = once((megabytes) => changelogOfSize(megabytes * MB));
const dense = once((megabytes) => denseChangelog(megabytes * MB));
const pending = once(fragments);
const tree = once(largeTree);

function page(megabytes) {
  const { cwd } = changelog(megabytes).write({ 'page.html': '' }).write({ 'page.html': null });
  return { cwd, args: [CLI, 'feed', 'page.html', '--url', 'https://example.com/'] };
}

function importLibrary() {
  const user = project({ 'main.mjs': `import '${pathToFileURL(join(ROOT, 'dist/library/index.js'))}';` });
  return { cwd: user.cwd, args: ['main.mjs'] };
}

async function releaseWithAsset() {
  const github = await fakeGitHub({ tags: ['v1.0.0'] });
  const facts = { github, ref: 'refs/tags/v1.0.0', inputs: { files: 'big.bin' } };
  return step(ACTION, withAsset(changelog(1), 'big.bin', 1024), facts);
}

export function jobs() {
  const job = (name, runs, setUp) => ({ name, runs, setUp });
  return [
    job('Importing the library', 11, importLibrary),
    ...[1, 10, 50].map((size) => job(`CLI notes, ${size} MB`, size > 10 ? 3 : 11, () => cli(changelog(size), 'notes'))),
    job('CLI notes, 10 MB of tiny releases', 5, () => cli(dense(10), 'notes')),
    ...[1, 10].map((size) => job(`lint, ${size} MB`, 5, () => cli(changelog(size), 'lint'))),
    job('A feed of 20 entries, 10 MB', 5, () => cli(changelog(10), 'feed')),
    job('The HTML page, 1 MB', 3, () => page(1)),
    job('The HTML page, 10 MB', 1, () => page(10)),
    job('A tag among 100,000 files and 500 packages', 3, () => cli(tree(500), 'explain', 'part-321-v1.0.0')),
    job('preview, 10,000 fragments', 3, () => cli(pending(10_000), 'preview')),
    job('prepare, 10,000 fragments', 3, () => cli(fragments(10_000), 'prepare')),
    job('prepare --all --tag, 300 packages', 3, () => cli(workspace(300), 'prepare', '--all', '--tag')),
    job('Action, a release with a 1 GB asset', 1, releaseWithAsset),
  ];
}
