import { type Change, pathsOf } from './changes.js';
import { saysNothing } from './noise.js';

const CI_FILE =
  /^\.(?:github|gitea|forgejo|gitlab|circleci|ci|buildkite|woodpecker|husky|devcontainer|vscode|idea)\/|(?:^|\/)(?:\.(?:travis|gitlab-ci|drone|cirrus|pre-commit-config|readthedocs|golangci)\.ya?ml|\.?(?:appveyor|codecov|azure-pipelines)\.ya?ml|\.git(?:ignore|attributes)|\.editorconfig|Jenkinsfile|renovate\.json5?)$/;
const TEST_FILE =
  /(?:^|\/)(?:tests?|__tests__|spec|testdata|e2e|__snapshots__)\/|(?:^|\/)test_[^/]+$|[._-](?:test|spec)\.\w+$/i;
const DOCS_FILE =
  /(?:^|\/)(?:docs?|documentation)\/|\.(?:md|rst|adoc)$|(?:^|\/)(?:readme|licen[cs]e|copying|authors|contributors|citation)(?:\.(?:txt|cff))?$/i;

function isSupportFile(path: string): boolean {
  return CI_FILE.test(path) || TEST_FILE.test(path) || DOCS_FILE.test(path);
}

const UPDATE_BOT =
  /^(?:dependabot|renovate|greenkeeper|snyk|pyup|depfu|scala.steward|pre-commit-ci|imgbot|allcontributors)/i;
const ANY_BOT = /\[bot\]|[- ]bot$|^github.actions?$/i;
const UPDATE = /^(?:auto\w*[- ])?(?:update|upgrade|bump|sync|regenerate)/i;

/** A coding agent is a bot too, and its "Add dark colours" is a change like any other. */
export function isBotUpdate({ commits: [first], text }: Change): boolean {
  const author = first?.author ?? '';
  return UPDATE_BOT.test(author) || (ANY_BOT.test(author) && UPDATE.test(text));
}

const SUPPORT_SCOPE = /^(?:ci|tests?|docs?|readme|deps(?:-dev)?|lint|chore)$/i;

/** "Update dependencies", "Bump padder from 1.0 to 1.1" or "Add tests for the parser", whatever files they touch. */
const UPKEEP = [
  /^(?:update|upgrade|bump)\w* (?:all |the |dev |go |npm )*(?:dep(?:s|endenc(?:y|ies))|lock ?files?)\b/i,
  /^bump(?:ed)? \S+ (?:from \S+ )?to v?\d/i,
  /^(?:add|fix|update|improve)\w* (?:(?:the|more|some|missing|failing|flaky|broken|unit) )*(?:tests?|ci|lint(?:er|ing)?|readme|typos?)(?:$|\.| (?:for|in|to|on|errors?|warnings?|issues?)\b)/i,
];

/** Work that users of the project would not notice. `paths` leaves out the files of other packages. */
export function isMaintenance(change: Change, paths: string[] = pathsOf(change)): boolean {
  const { kind, scope, text } = change;
  if (kind === 'maintenance' || isBotUpdate(change)) return true;
  if (kind === 'breaking') return false;
  if (paths.length > 0 && paths.every(isSupportFile)) return true;
  return scope ? SUPPORT_SCOPE.test(scope) : saysNothing(text) || UPKEEP.some((words) => words.test(text));
}
