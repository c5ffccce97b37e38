import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
export const ACTION = fileURLToPath(new URL('../../dist/action/index.js', import.meta.url));

/** Does not block, so that a server in this process can answer the child. */
export function runNode(args, { cwd, env, input } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
    const [out, err] = [[], []];
    child.stdout.on('data', (chunk) => out.push(chunk));
    child.stderr.on('data', (chunk) => err.push(chunk));
    child.stdin.on('error', () => {}).end(input);
    child.on('error', reject).on('close', (code) => {
      resolve({ code, stdout: String(Buffer.concat(out)), stderr: String(Buffer.concat(err)) });
    });
  });
}
