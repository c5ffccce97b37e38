// Both current majors of npm, and a registry on loopback that has no upstream. .ci/install/npm.sh installs them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import pRetry from 'p-retry';
import { freePort } from './free-port.js';
import { project } from './project.js';

const tool = (path) => resolve(process.env.TIDINGS_TOOLS ?? '.tools', path);

export const NPM_MAJORS = [11, 12];

/** The environment in which `npm` is that major, on Node 24, with none of the developer's settings. */
export function npmEnvironment(major, registry) {
  const login = registry ? `registry=${registry}\n${registry.replace('http:', '')}:_authToken=anyone` : 'offline=true';
  const home = project({ npmrc: `${login}\naudit=false\nfund=false\nupdate-notifier=false\n`, 'bin/.keep': '' });
  symlinkSync(tool('bin/node24'), home.path('bin/node'));
  symlinkSync(tool(`npm/node_modules/npm${major}/bin/npm-cli.js`), home.path('bin/npm'));
  const inherited = Object.keys(process.env).filter((name) => /^npm_/i.test(name));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    PATH: [home.path('bin'), process.env.PATH].join(delimiter),
    npm_config_userconfig: home.path('npmrc'),
    npm_config_cache: home.path('cache'),
    npm_config_prefix: home.cwd,
  };
}

export async function startRegistry() {
  const host = `127.0.0.1:${await freePort()}`;
  const settings = {
    storage: './storage',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  const home = project({ 'config.yaml': JSON.stringify(settings) });
  const args = [tool('npm/node_modules/.bin/verdaccio'), '--config', home.path('config.yaml'), '--listen', host];
  const server = spawn(process.execPath, args, { cwd: home.cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  const url = `http://${host}/`;
  await pRetry(() => fetch(`${url}-/ping`), { retries: 300, minTimeout: 200, factor: 1 });
  return {
    url,
    distTags: async (name) => (await (await fetch(url + name)).json())['dist-tags'],
    stop: () => server.kill() && once(server, 'exit'),
  };
}
