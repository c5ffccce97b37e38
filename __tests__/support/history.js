import { repository } from './project.js';

/** A repository whose commits have messages of the test's choosing. */
export function history(files = {}) {
  const repo = repository(files);
  /** Without `files`, it adds a source file. */
  repo.change = (message, files = { [`src/${repo.commits}.js`]: `${message}\n` }, author) => {
    repo.write(files).commits++;
    repo.git('add', '--all');
    const flags = ['--quiet', '--allow-empty', '--allow-empty-message', ...(author ? [`--author=${author}`] : [])];
    repo.git('commit', ...flags, '--message', message);
    return repo;
  };
  /** Does `work` on a new branch, and merges that with a merge commit. */
  repo.merge = (message, work) => {
    const [from, branch] = [repo.git('branch', '--show-current'), `topic-${repo.commits++}`];
    repo.git('switch', '--quiet', '--create', branch);
    work();
    repo.git('switch', '--quiet', from);
    repo.commits++;
    repo.git('merge', '--quiet', '--no-ff', '--message', message, branch);
    return repo;
  };
  repo.tag = (...names) => {
    for (const name of names) repo.git('tag', name);
    return repo;
  };
  return repo;
}

/** Commits as plain data, newest first. A step is a message, `{ message, files, author }`, or `{ message, merges: [steps] }`. */
export function commitsOf(steps) {
  const commits = [];
  const add = (list, start) =>
    list.reduce((parent, step) => {
      const {
        message,
        files = ['src/main.c'],
        author = 'Test',
        merges,
      } = step.message === undefined ? { message: step } : step;
      const parents = merges ? [parent, add(merges, parent)] : [parent];
      const id = String(commits.length + 1)
        .padStart(7, '0')
        .padEnd(40, 'f');
      const changed = merges ? [] : files.map((path) => ({ path, status: 'M' }));
      commits.push({ id, parents, author, email: 'test@example.com', message, files: changed });
      return id;
    }, start);
  add(steps, 'base');
  return commits.reverse();
}
