import { release, sync } from '../../src/index.js';
import { fakeGitHub, SLUG, TOKEN } from './fake-github/server.js';
import { project } from './project.js';

/** A folder and a GitHub, with the library's `release` and `sync` aimed at them. `make` may be `repository`. */
export async function publishing(files, options = {}, make = project) {
  const repo = make(files);
  const github = await fakeGitHub({ repository: make === project ? undefined : repo, ...options });
  const warnings = [];
  const report = { info: () => {}, warn: (message) => warnings.push(message) };
  const common = { cwd: repo.cwd, apiUrl: github.apiUrl, sourceRepository: SLUG, token: TOKEN, report };
  return {
    repo,
    github,
    warnings,
    options: common,
    release: (tag, more) => release({ ...common, tag, ...more }),
    sync: (more) => sync({ ...common, ...more }),
  };
}
