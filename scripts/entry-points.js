// The action, the CLI and the library share one bundle, dist/core. Their own files only lead into it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const isCommand = (module) => module.startsWith('./commands/');
const isClass = (name) => /^[A-Z]/.test(name);

/** The library's compiled entry holds only lines such as `export { latest, list } from './commands/list.js';`. */
function libraryExports(compiled) {
  const lines = readFileSync(join(compiled, 'index.js'), 'utf8').matchAll(/^export \{([^}]*)\} from '(.+)';$/gm);
  return [...lines].flatMap(([, names, module]) => (names.match(/\w+/g) ?? []).map((name) => ({ name, module })));
}

/** A command returns a promise, so `import()` can load it. The other functions are synchronous, and need `require`. */
function libraryMember({ name, module }) {
  if (isClass(name)) return `${name}: require('${module}').${name}`;
  return isCommand(module)
    ? `${name}: async (...values) => (await import('${module}')).${name}(...values)`
    : `${name}: (...values) => require('${module}').${name}(...values)`;
}

/** What ncc is given. Each part runs only when it is asked for. */
export function coreEntry(compiled) {
  return [
    "exports.action = () => require('./action/index.js');",
    "exports.cli = () => import('./cli/index.js');",
    `exports.library = () => ({\n${libraryExports(compiled).map(libraryMember).join(',\n')}\n});`,
  ].join('\n');
}

/** As [path in dist/, text]. */
export function entryPoints(compiled) {
  const names = libraryExports(compiled).map(({ name }) => `  ${name},\n`);
  const library = `import core from '../core/index.js';\n\nexport const {\n${names.join('')}} = core.library();\n`;
  const manifest = (folder, type) => [`${folder}/package.json`, `{ "type": "${type}" }\n`];
  return [
    ['action/index.js', "require('../core/index.js').action();\n"],
    ['cli/index.js', "#!/usr/bin/env node\nrequire('../core/index.js').cli();\n"],
    ['library/index.js', library],
    ...['action', 'cli', 'core'].map((folder) => manifest(folder, 'commonjs')),
    manifest('library', 'module'),
  ];
}
