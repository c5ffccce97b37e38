import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder that holds every temporary file of a run, and returns the function that removes it. */
export default function setUpScratch() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'tidings-test-')));
  process.env.TIDINGS_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
