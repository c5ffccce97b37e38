// Keeps the developer's or the runner's git settings, tokens and proxies out of the tests.
import { join } from 'node:path';

for (const name of Object.keys(process.env)) {
  if (/^(?:GITHUB_|GH_|GIT_|INPUT_|RUNNER_|EDITOR$|VISUAL$|EMAIL$|NODE_EXTRA_CA_CERTS$)|_proxy$/i.test(name)) {
    delete process.env[name];
  }
}
process.env.GIT_CONFIG_NOSYSTEM = '1';
process.env.GIT_CONFIG_GLOBAL = join(process.env.TIDINGS_SCRATCH, 'no-git-config');
