import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder that holds every temporary file of a run, and returns the function that removes it. */
export default function setUpScratch() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'tidings-test-')));
  process.env.TIDINGS_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** Keeps the developer's or the runner's git settings, tokens and proxies out of a run. */
export function isolate() {
  for (const name of Object.keys(process.env)) {
    if (/^(?:GITHUB_|GH_|GIT_|INPUT_|RUNNER_|EDITOR$|VISUAL$|EMAIL$)|_proxy$/i.test(name)) {
      delete process.env[name];
    }
  }
  process.env.GIT_CONFIG_NOSYSTEM = '1';
  process.env.GIT_CONFIG_GLOBAL = join(process.env.TIDINGS_SCRATCH, 'no-git-config');
}
