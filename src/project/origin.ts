import { openRemote, type Remote } from '../git/remote.js';
import type { Project } from './project.js';
import { GITHUB } from './repository.js';

/** The project's git remote, with the run's token. */
export function openOrigin({ root, options }: Project): Promise<Remote> {
  return openRemote(root, options.serverUrl ?? GITHUB, options.token);
}
