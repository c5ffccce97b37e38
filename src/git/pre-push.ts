import { accessSync, constants, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Environment, environmentFor } from './environment.js';
import { git, tryGit } from './run.js';
import { environmentWithoutTokens } from './secrets.js';

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Starts the hook without the variables that hold a token, and without the git settings that this run added. */
function launcherOf(hook: string, pushEnvironment: Environment): string {
  const allowed = environmentWithoutTokens();
  const isHidden = (name: string): boolean =>
    !(name in allowed) && (name in process.env || name.startsWith('GIT_CONFIG_'));
  const hidden = [...Object.keys(pushEnvironment).filter(isHidden), 'GIT_CONFIG_PARAMETERS'];
  const count = `GIT_CONFIG_COUNT=${allowed.GIT_CONFIG_COUNT ?? 0}`;
  // On Windows git's shell reads the path, and a hook with no "#!" line needs a shell too.
  const words = [...hidden.flatMap((name) => ['-u', name]), count, 'sh', '-c', '"$0" "$@"', hook.replaceAll('\\', '/')];
  return `#!/bin/sh\nexec env ${words.map(quoted).join(' ')} "$@"\n`;
}

/**
 * A push needs the token, and a hook inherits git's environment. So `push` gets the arguments that make git start
 * the repository's pre-push hook through a launcher, which takes the token out.
 */
export async function withPrePushHook<Result>(
  root: string,
  credentials: Environment | undefined,
  push: (settings: string[]) => Promise<Result>,
): Promise<Result> {
  const [gitFolder, configured] = await Promise.all([
    git(root, ['rev-parse', '--git-common-dir']),
    tryGit(root, ['config', '--type=path', '--get', 'core.hooksPath']),
  ]);
  const hook = resolve(root, configured ?? join(gitFolder, 'hooks'), 'pre-push');
  if (!isExecutable(hook)) return push([]);
  // Not in the temporary folder, where programs may be forbidden to run: git would skip the hook in silence.
  const folder = mkdtempSync(resolve(root, gitFolder, 'tidings-hooks-'));
  try {
    const launcher = launcherOf(hook, environmentFor(root, 'push', credentials));
    writeFileSync(join(folder, 'pre-push'), launcher, { mode: 0o755 });
    return await push(['-c', `core.hooksPath=${folder}`]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
