import { TidingsError } from '../errors.js';
import { unknownChoice } from '../text/words.js';

export interface WorkflowOptions {
  /** `OWNER/REPO@REF` */
  action: string;
  workingDirectory: string;
  /** The notes come from git history, and a tag alone makes a release. */
  needsHistory: boolean;
  /** The branch that ships. Default: `main`. */
  branch?: string;
  /** The names of those to write, or `none`. Default: release, check and feed. */
  chosen?: string[];
  /** The lines of the check's `with:`. */
  checkInputs?: string[];
  /** A pull request's title can be its entry, so an edit to it runs the check again. */
  readsTitle?: boolean;
}

interface Workflow {
  /** Completes "It ...". */
  purpose: string;
  text(options: WorkflowOptions, withFeed: boolean): string;
}

const USUAL_WORKFLOWS = ['release', 'check', 'feed'];

function step(uses: string, inputs: string[], opening: string[] = []): string {
  const lines = [
    ...opening,
    `uses: ${uses}`,
    ...(inputs.length > 0 ? ['with:', ...inputs.map((line) => `  ${line}`)] : []),
  ];
  return `      - ${lines.join('\n        ')}\n`;
}

function tidingsStep({ action, workingDirectory }: WorkflowOptions, inputs: string[], opening?: string[]): string {
  const folder = workingDirectory ? [`working-directory: ${JSON.stringify(workingDirectory)}`] : [];
  return step(action, [...inputs, ...folder], opening);
}

function job(fullHistory: boolean, steps: string): string {
  const checkout = step('actions/checkout@v7', fullHistory ? ['fetch-depth: 0'] : []);
  return `    runs-on: ubuntu-latest\n    steps:\n${checkout}${steps}`;
}

const FEED_INPUTS = ['mode: feed', 'deliver: push'];

/**
 * It belongs in a workflow with no schedule, since GitHub disables the whole of a scheduled one after 60 idle days. It
 * needs no concurrency group, which would cancel the runs of tags pushed together: the push starts again when the
 * branch has moved.
 */
function feedAfterRelease(options: WorkflowOptions): string {
  return `  # Keeps the feeds current, even if GitHub has disabled tidings-feed.yml for inactivity.
  feed:
    needs: release
${job(true, tidingsStep(options, FEED_INPUTS))}`;
}

/** Where a tag alone makes a release there is no pull request to merge, so a person starts the run. */
function ship(options: WorkflowOptions, withFeed: boolean): string {
  const { needsHistory: byTag, branch = 'main' } = options;
  const name = JSON.stringify(branch);
  const inputs = [
    'mode: ship',
    ...(byTag ? ['deliver: push'] : []),
    `branch: ${name}`,
    `version: \${{ inputs.version }}`,
    `pre: \${{ inputs.pre }}`,
  ];
  const feed = withFeed ? tidingsStep(options, FEED_INPUTS, ["if: steps.ship.outputs.releases != '[]'"]) : '';
  return `name: Ship
on:
${byTag ? '' : `  push:\n    branches: [${name}]\n`}  workflow_dispatch:
    inputs:
      version:
        description: A version, major, minor, patch or final. Computed when empty.
      pre:
        description: The name of a prerelease, such as rc.
permissions:
  contents: write
${byTag ? '' : '  pull-requests: write\n'}# In one group, a push would cancel a manual run that waits, and its inputs with it.
concurrency: ship-\${{ github.ref }}-\${{ github.event_name }}
jobs:
  ship:
${job(byTag, tidingsStep(options, inputs, ['id: ship']) + feed)}`;
}

export const WORKFLOWS: Record<string, Workflow> = {
  ship: { purpose: 'keeps a release pull request open, and publishes it once merged', text: ship },
  release: {
    purpose: 'publishes each tag that you push',
    text: (options, withFeed) => `name: Release
on:
  push:
    tags: ['**']
permissions:
  contents: write
jobs:
  release:
${job(options.needsHistory, tidingsStep(options, []))}${withFeed ? feedAfterRelease(options) : ''}`,
  },
  check: {
    purpose: 'asks each pull request for a changelog entry',
    text: (options) => `name: Changelog check
on:
  pull_request:
    types: [opened, ${options.readsTitle ? 'edited, ' : ''}synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions:
  contents: read
  pull-requests: read
jobs:
  changelog:
${job(false, tidingsStep(options, options.checkInputs ?? []))}`,
  },
  feed: {
    purpose: 'commits a feed of the releases',
    text: (options) => `name: Release feeds
on:
  schedule:
    - cron: '23 5 * * *'
  workflow_dispatch:
permissions:
  contents: write
concurrency: release-feeds
jobs:
  feed:
${job(true, tidingsStep(options, FEED_INPUTS))}`,
  },
};

/** The workflows that `init` writes, by file name. */
export function workflows(options: WorkflowOptions): Record<string, string> {
  const names = (options.chosen ?? USUAL_WORKFLOWS).map((name) => name.toLowerCase());
  if (names.includes('none') && names.length > 1)
    throw new TidingsError('"none" stands alone. Leave it or the other workflows out.');
  const files = names.flatMap((name) => {
    if (name === 'none') return [];
    const workflow = Object.hasOwn(WORKFLOWS, name) ? WORKFLOWS[name] : undefined;
    if (!workflow) throw new TidingsError(unknownChoice('workflow', name, [...Object.keys(WORKFLOWS), 'none']));
    return [[`tidings-${name}.yml`, workflow.text(options, names.includes('feed'))]];
  });
  return Object.fromEntries(files);
}
