import { posix } from 'node:path';
import { newestFirst } from '../changelog/order.js';
import { quietly, valueAt } from '../files/data.js';
import { readJson } from '../files/json.js';
import { joinPath } from '../files/paths.js';
import type { Pending } from './pending.js';

/** How another tool cuts the releases of its layout. */
export interface Tool {
  commands(pending: Pending, project?: string): string[];
  install: string;
  /** The tool may leave fragments that it has used, and they would be released twice. */
  leavesFragments?: boolean;
  /** Whether the tool's config names a generator that asks GitHub. */
  needsToken?(pending: Pending): boolean;
  /** Set where one run chooses the versions of all packages itself: the folder that it runs in. */
  topFolder?(pending: Pending): string;
}

const towncrier: Tool = {
  commands: ({ pkg, scheme }) => {
    const config = posix.relative(`/${pkg.base}`, `/${scheme?.config ?? pkg.base}`);
    const subproject = config.startsWith('..') ? ` --config ${config} --dir .` : '';
    return [`towncrier build --yes --version {version} --date {date}${subproject}`];
  },
  install: 'Install towncrier, as with "pip install towncrier".',
  // Some versions remove only those that git tracks.
  leavesFragments: true,
};

const changesets: Tool = {
  commands: () => ['changeset version'],
  install: 'Install @changesets/cli, as with "npm ci" or "npm install --save-dev @changesets/cli".',
  needsToken: ({ pkg, scheme }) => {
    const config = quietly(() => readJson(pkg.root, joinPath(scheme?.folder, 'config.json')));
    const [generator] = [valueAt(config?.data, 'changelog')].flat();
    return typeof generator === 'string' && /github/i.test(generator);
  },
  topFolder: ({ scheme }) => posix.dirname(scheme?.folder ?? '').replace(/^\.$/, ''),
};

const changie: Tool = {
  commands: ({ changelog: { outline } }, project) => {
    // changie names the section and its file as the version is typed.
    const [newest] = newestFirst(outline);
    const prefix = !newest || newest.heading.text.includes(`v${newest.label.version}`) ? 'v' : '';
    return [`changie batch ${prefix}{version}${project ? ` --project "${project}"` : ''}`, 'changie merge'];
  },
  install: 'Install changie, and put it on the PATH.',
};

/** By the layout's name. */
const TOOLS = new Map(Object.entries({ towncrier, changesets, changie }));

export function toolOf({ scheme }: Pending): Tool | undefined {
  return TOOLS.get(scheme?.layout ?? '');
}
