// Runs the steps of a workflow's job: scripts in bash, Tidings as its bundle, and expressions in GitHub's own evaluator.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { runAction } from './runner.js';

const CANCELLED = { name: 'cancelled', minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(false) };

/** Fills in each expression of a value, from contexts such as `{ steps, matrix }`. */
export function filled(value, contexts) {
  return String(value).replace(/\$\{\{(.*?)\}\}/g, (_all, source) => {
    const parsed = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), [CANCELLED]).parse();
    const known = JSON.parse(JSON.stringify(contexts), data.reviver);
    return new Evaluator(parsed, known, new Map([['cancelled', CANCELLED]])).evaluate().coerceString();
  });
}

/** Gives the `steps` context. Other actions are passed over: `workspace` is the checkout, and `env` has the tools. */
export async function runSteps({ steps }, workspace, { matrix = {}, env, ...facts }) {
  const contexts = { steps: {}, matrix };
  const allFilled = (values = {}) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, filled(value, contexts)]));
  for (const step of steps) {
    if (step.run) {
      const cwd = workspace.path(filled(step['working-directory'] ?? '.', contexts));
      const options = { cwd, env: { ...process.env, ...env, ...allFilled(step.env) } };
      await promisify(execFile)('bash', ['-e', '-c', step.run], options);
    } else if (step.uses.includes('/tidings@')) {
      const { code, log, outputs } = await runAction(workspace, { ...facts, inputs: allFilled(step.with) });
      if (code !== 0) throw new Error(`The step ${step.id} failed: ${log}`);
      contexts.steps[step.id] = { outputs };
    }
  }
  return contexts.steps;
}
