import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isOutside, repositoryPath } from '../files/paths.js';
import { type Environment, environmentWithoutTokens, inheritedEnvironment } from './secrets.js';

export type { Environment };

/** These start the repository's hooks, which inherit the environment and expect the one that git gives a person. */
const STARTS_HOOKS = new Set(['commit', 'push', 'fetch', 'tag', 'update-ref', 'worktree', 'merge', 'cherry-pick']);

/** These never reach the remote, so they get no token, and their hooks run as usual. */
const NEEDS_NO_TOKEN = new Set(['commit', 'tag', 'update-ref', 'config']);

const credentials = new Map<string, Environment>();

/** In a partial clone any command may fetch what it lacks, so all of a folder's commands get the token. */
export function useCredentials(root: string, env: Environment | undefined): void {
  if (env) credentials.set(root, env);
  else credentials.delete(root);
}

export function credentialsOf(root: string): Environment | undefined {
  return credentials.get(root);
}

/**
 * In a job with `container:` another user owns the workspace, and git refuses to discover a repository there. One that
 * is named is taken. `safe.directory` would need a change to the user's own config before git 2.38.
 */
function trustInWorkspace(root: string): Environment {
  const { GITHUB_WORKSPACE: workspace } = process.env;
  const [user, gitFolder] = [process.geteuid?.(), join(root, '.git')];
  if (!workspace || user === undefined || !existsSync(workspace) || !existsSync(gitFolder)) return {};
  if ([root, gitFolder].every((path) => statSync(path).uid === user)) return {};
  return isOutside(repositoryPath(realpathSync.native(workspace), root))
    ? {}
    : { GIT_DIR: gitFolder, GIT_WORK_TREE: root };
}

/** The variables that add git settings to those that an environment gives already. */
export function settingsAfter({ GIT_CONFIG_COUNT }: Partial<Environment>, settings: [string, string][]): Environment {
  const first = Number(GIT_CONFIG_COUNT ?? 0);
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}

/** A git process gets either the token or the repository's hooks, never both. For a push, see `withPrePushHook`. */
export function environmentFor(root: string, command: string, extra: Environment = {}): Environment {
  const usual = {
    GIT_TERMINAL_PROMPT: '0',
    LANGUAGE: 'en',
    ...trustInWorkspace(root),
    ...(!STARTS_HOOKS.has(command) && { GIT_LITERAL_PATHSPECS: '1' }),
  };
  if (NEEDS_NO_TOKEN.has(command)) return { ...environmentWithoutTokens(), ...usual, ...extra };
  // A person's credential helper may read GH_TOKEN, so the inherited variables stay.
  const env = { ...inheritedEnvironment(), ...usual, ...credentials.get(root), ...extra };
  return { ...env, ...settingsAfter(env, [['core.hooksPath', '/dev/null']]) };
}
