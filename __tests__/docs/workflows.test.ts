import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../src/index.js';
import { examples, pageText } from '../support/docs.js';
import { ROOT } from '../support/process.js';
import { repository } from '../support/project.js';
import { METADATA } from '../support/runner.js';

async function faultsOf(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
  const inputs = steps
    .filter(({ uses }) => /^\.\/$|\/tidings@/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  const outputs = content.match(/(?<=\.outputs\.)[\w-]+/g) ?? [];
  return [
    ...context.errors.getErrors().map(({ message }) => message),
    ...inputs.filter((name) => !METADATA.inputs[name]),
    ...outputs.filter((name) => !METADATA.outputs[name]),
  ];
}

const asWorkflow = (text) =>
  text.startsWith('-') ? `on: push\njobs:\n  a:\n    runs-on: x\n    steps:\n${text.replace(/^/gm, '      ')}` : text;
const ours = readdirSync(join(ROOT, '.github/workflows')).map((name) => [name, pageText(`.github/workflows/${name}`)]);

test.each([...ours, ...examples('yaml')])('a workflow of %s is valid', async (_name, text) => {
  expect(await faultsOf(asWorkflow(text))).toEqual([]);
});

test('the workflows that init writes are valid', async () => {
  const repo = repository({ 'my #app/.gitkeep': '' });
  await init({ cwd: repo.path('my #app'), layout: 'hew' });
  expect(await Promise.all(repo.list('.github').map((file) => faultsOf(repo.read(file))))).toEqual([[], [], []]);
});

async function written(workflows) {
  const repo = repository({ '.gitkeep': '' });
  repo.git('branch', '--move', 'trunk');
  await init({ cwd: repo.cwd, workflows });
  const files = repo.has('.github') ? repo.list('.github') : [];
  return Object.fromEntries(files.map((file) => [/tidings-(\w+)/.exec(file)[1], parse(repo.read(file))]));
}

test('a release refreshes the feeds from a workflow with no schedule, in what init writes and in ours', async () => {
  const { on, jobs } = (await written()).release;
  expect(Object.keys(on)).toEqual(['push']);
  expect([jobs.feed.needs, jobs.feed.steps.at(-1).with]).toEqual(['release', { mode: 'feed', deliver: 'push' }]);
  const [{ ship }, ourShip] = [await written(['ship', 'feed']), parse(pageText('.github/workflows/tidings-ship.yml'))];
  expect([ship.on.schedule, ship.jobs.ship.steps.at(-1).with.mode]).toEqual([undefined, 'feed']);
  expect([ourShip.on.schedule, ourShip.jobs.ship.steps.find(({ id }) => id === 'ship').with.feeds]).toEqual([
    undefined,
    'releases.atom',
  ]);
});

test('init writes only the workflows that are chosen, and ships from the default branch', async () => {
  const { ship, release, ...others } = await written(['Ship', 'release']);
  expect([ship.on.push.branches, ship.jobs.ship.steps.at(-1).with.branch]).toEqual([['trunk'], 'trunk']);
  expect([Object.keys(release.jobs), others, await written(['none'])]).toEqual([['release'], {}, {}]);
  await expect(written(['shp'])).rejects.toThrow('"ship"');
});

test('the validator notices faults', async () => {
  expect(await faultsOf(asWorkflow('- uses: ./\n  whith: 1\n  with: { mdoe: lint }'))).toHaveLength(2);
});

test('action.yml is valid', () => {
  const { context } = parseAction(
    { name: 'action.yml', content: pageText('action.yml') },
    new NoOperationTraceWriter(),
  );
  expect(context.errors.getErrors()).toEqual([]);
});
