import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const WHOLLY = { recursive: true, force: true, maxRetries: 3 };

/** Makes the folder that holds every temporary file of a run. */
function makeScratch() {
  process.env.TIDINGS_SCRATCH = realpathSync.native(mkdtempSync(join(tmpdir(), 'tidings-test-')));
  return process.env.TIDINGS_SCRATCH;
}

/** For vitest. Removing thousands of repositories must not block it while its workers stop. */
export default function setUpScratch() {
  const folder = makeScratch();
  return () => rm(folder, WHOLLY);
}

export function keepScratchUntilExit() {
  const folder = makeScratch();
  process.on('exit', () => rmSync(folder, WHOLLY));
}

/** Keeps the developer's or the runner's git settings, tokens and proxies out of a run. */
export function isolate() {
  for (const name of Object.keys(process.env)) {
    if (/^(?:GITHUB_|GH_|GIT_|INPUT_|RUNNER_|EDITOR$|VISUAL$|EMAIL$)|_proxy$/i.test(name)) {
      delete process.env[name];
    }
  }
  // Some tests name a public origin, for its links. Git must not reach for it.
  process.env.GIT_ALLOW_PROTOCOL = 'file:http';
  process.env.GIT_CONFIG_NOSYSTEM = '1';
  process.env.GIT_CONFIG_GLOBAL = join(process.env.TIDINGS_SCRATCH, 'no-git-config');
}
