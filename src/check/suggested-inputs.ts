import { changeKind } from '../changelog/change-kinds.js';
import { joinPath } from '../files/paths.js';
import { listFolder, readTextQuietly } from '../files/read.js';
import { tryGit } from '../git/run.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';

interface Bot {
  login: string;
  /** The files that set it up, and the text that they need for that. */
  configs: string[];
  holding?: RegExp;
}

/** Bots that only keep a repository tidy. A coding agent's work needs an entry like anyone's. */
const BOTS: Bot[] = [
  { login: 'dependabot[bot]', configs: ['.github/dependabot.yml', '.github/dependabot.yaml'] },
  {
    login: 'renovate[bot]',
    configs: ['renovate', '.github/renovate', '.renovaterc'].flatMap((stem) => [stem, `${stem}.json`, `${stem}.json5`]),
  },
  { login: 'pre-commit-ci[bot]', configs: ['.pre-commit-config.yaml'], holding: /^ci:/m },
  { login: 'allcontributors[bot]', configs: ['.all-contributorsrc'] },
];
const RECENT_COMMITS = 200;

const TOOLING_FOLDER = /^\.(?:github|gitea|forgejo|circleci|devcontainer|husky|vscode)$/;
const TOOLING_FILE = /^\.(?:gitignore|editorconfig|pre-commit-config\.yaml)$/;
const TEST_FOLDER = /^(?:tests?|__tests__|spec)$/i;
const DOCS_FOLDER = /^docs?$/i;
const GUIDE = /^(?:readme|contributing)(?:\.\w+)?$/i;

/** Dependabot's security updates need no config, so the recent authors count too. */
async function activeBots({ root, hasGit }: Package): Promise<string[]> {
  const log = ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format=%an'];
  const authors = new Set(((hasGit && (await tryGit(root, log))) || '').split('\n'));
  const isSetUp = ({ configs, holding = /\S/ }: Bot): boolean =>
    configs.some((file) => holding.test(readTextQuietly(root, file)));
  return BOTS.filter((bot) => authors.has(bot.login) || isSetUp(bot)).map(({ login }) => login);
}

async function pathsUnseenByUsers(pkg: Package): Promise<string[]> {
  const { root, base } = pkg;
  // A project that set up a category for its docs wants entries for them.
  const categories = (await schemeOf(pkg))?.categories ?? [];
  const logsDocs = categories.some(({ name }) => changeKind(name) === 'documentation');
  const [folders, files] = logsDocs
    ? [[TOOLING_FOLDER, TEST_FOLDER], [TOOLING_FILE]]
    : [
        [TOOLING_FOLDER, TEST_FOLDER, DOCS_FOLDER],
        [TOOLING_FILE, GUIDE],
      ];
  const found = listFolder(root, base).flatMap((entry) => {
    const fits = (entry.isDirectory() ? folders : files).some((pattern) => pattern.test(entry.name));
    return fits ? entry.name + (entry.isDirectory() ? '/' : '') : [];
  });
  // The workflow is about to be written there. Patterns count from the working directory.
  const workflows = joinPath(...(base ? base.split('/').map(() => '..') : []), '.github');
  return [...new Set([`${workflows}/`, ...found.sort()])];
}

/** The lines of `with:` that `init` writes for the check. They name only what the repository has. */
export async function suggestedCheckInputs(pkg: Package): Promise<string[]> {
  const inputs = { 'skip-authors': await activeBots(pkg), 'ignore-paths': await pathsUnseenByUsers(pkg) };
  return Object.entries(inputs).flatMap(([name, values]) => (values.length > 0 ? `${name}: ${values.join(', ')}` : []));
}
