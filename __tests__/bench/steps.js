// A step is one process: `args` for Node or for another `program`, with its `cwd` and `env`.
import { CLI } from '../support/process.js';
import { project } from '../support/project.js';
import { stepEnvironment } from '../support/runner.js';

export function cli({ cwd }, ...args) {
  return { cwd, args: [CLI, ...args] };
}

/** An action's bundle as the runner would start it. `facts` are those that `runAction` takes. */
export function step(bundle, folder, facts, env) {
  return { cwd: folder.cwd, args: [bundle], env: { ...stepEnvironment(folder, project(), facts), ...env } };
}

/** Makes the input of each size only once, for jobs that leave it as it is. */
export function once(make) {
  const made = new Map();
  return (size) => made.get(size) ?? made.set(size, make(size)).get(size);
}
