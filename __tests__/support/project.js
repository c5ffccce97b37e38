import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLI, runNode } from './process.js';

export const IS_WINDOWS = process.platform === 'win32';

/** A real folder, and if asked a real git repository. */
class Project {
  commits = 0;

  constructor(cwd) {
    this.cwd = cwd;
  }

  path(file) {
    return join(this.cwd, file);
  }

  /** `null` removes a file. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      if (content === null) rmSync(this.path(file), { recursive: true });
      else writeFileSync(this.path(file), content);
    }
    return this;
  }

  read(file) {
    return String(this.bytes(file));
  }

  bytes(file) {
    return readFileSync(this.path(file));
  }

  has(file) {
    return existsSync(this.path(file));
  }

  list(folder = '') {
    return readdirSync(this.path(folder), { withFileTypes: true })
      .filter(({ name }) => name !== '.git')
      .flatMap((entry) => {
        const path = folder ? `${folder}/${entry.name}` : entry.name;
        return entry.isDirectory() ? this.list(path) : path;
      })
      .sort();
  }

  snapshot() {
    return Object.fromEntries(this.list().map((file) => [file, this.read(file)]));
  }

  git(...args) {
    const date = new Date(Date.UTC(2031, 0, 1 + this.commits, 12)).toISOString();
    const who = (role) => ({
      [`GIT_${role}_NAME`]: 'Test',
      [`GIT_${role}_EMAIL`]: 'test@example.com',
      [`GIT_${role}_DATE`]: date,
    });
    const env = { ...process.env, ...who('AUTHOR'), ...who('COMMITTER') };
    return execFileSync('git', args, { cwd: this.cwd, env, encoding: 'utf8', stdio: 'pipe' }).trimEnd();
  }

  /** Each commit is a day later than the last, from 2031-01-02 on. */
  commit(files = {}) {
    this.write(files).commits++;
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', `Commit ${this.commits}`);
    return this.git('rev-parse', 'HEAD');
  }

  /** Pushes to a new bare repository, which becomes `origin`. */
  withRemote() {
    const remote = project();
    remote.git('init', '--quiet', '--bare', '--initial-branch=main');
    this.git('remote', 'add', 'origin', remote.cwd);
    this.git('push', '--quiet', '--tags', '--set-upstream', 'origin', 'main');
    return remote;
  }

  /** As actions/checkout does by default: one commit, no tags and no git identity. */
  checkout(flags = ['--depth=1', '--no-tags']) {
    const clone = project();
    clone.git('clone', '--quiet', ...flags, pathToFileURL(this.cwd).href, '.');
    return clone;
  }

  cli(args, options) {
    return runNode([CLI, ...(Array.isArray(args) ? args : args.split(' '))], { cwd: this.cwd, ...options });
  }

  /** Runs a command that has to succeed, and returns what it printed. */
  async output(args, options) {
    const { code, stdout, stderr } = await this.cli(args, options);
    if (code !== 0) throw new Error(`tidings ${args} exited with ${code}: ${stderr}`);
    return stdout.trimEnd();
  }

  /** Runs a command that has to fail cleanly, and returns what it said. */
  async error(args, options) {
    const { code, stdout, stderr } = await this.cli(args, options);
    if (code !== 1 || stdout !== '' || /\n\s+at /.test(stderr)) {
      throw new Error(`tidings ${args} did not fail cleanly. Exit ${code}: ${stdout}${stderr}`);
    }
    return stderr;
  }
}

export function project(files = {}, prefix = 'project-') {
  return new Project(mkdtempSync(join(process.env.TIDINGS_SCRATCH, prefix))).write(files);
}

export function repository(files = {}, prefix = 'repository-') {
  const made = project(files, prefix);
  made.git('init', '--quiet', '--initial-branch=main');
  made.git('config', 'user.name', 'Test');
  made.git('config', 'user.email', 'test@example.com');
  made.commit();
  return made;
}

/** A file's text from its lines. */
export function lines(...all) {
  return `${all.join('\n')}\n`;
}
