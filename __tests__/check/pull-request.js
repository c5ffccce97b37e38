import { check } from '../../src/index.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { repository } from '../support/project.js';

/** A repository whose branch `my-fix` is checked out, one commit ahead of `main`. */
export function branched(base, changes, tags = [], message = 'My change') {
  const repo = repository(base);
  for (const tag of tags) repo.git('tag', tag);
  repo.git('switch', '--create', 'my-fix');
  repo.write(changes).git('add', '--all');
  repo.git('commit', '--allow-empty', '--message', message);
  return repo;
}

export function viaGit({ cwd }, options) {
  return check({ cwd, base: 'main', ...options });
}

export function viaGitHub({ cwd }, github, checkedOut, fields, options) {
  const { number } = github.pullOf('my-fix', fields);
  const connection = { token: github.env.GITHUB_TOKEN, apiUrl: github.env.GITHUB_API_URL, repository: github.slug };
  return check({ cwd, ...connection, pullRequest: { number, checkedOut }, ...options });
}

/** From git, from a depth-1 checkout of the branch, and from one of the base as under pull_request_target. */
export async function everyWay(repo, tags, fields) {
  const github = await fakeGitHub({ repository: repo, tags });
  return [
    await viaGit(repo),
    await viaGitHub(repo.checkout(), github, true, fields),
    await viaGitHub(repo.checkout(['--depth=1', '--no-tags', '--branch=main']), github, false, fields),
  ];
}

/** A result on one line, with the severity and place of each problem. */
export function gist({ result, reason, problems }) {
  const places = problems.map(({ severity, file, line }) => ` [${severity} ${file}${line ? `:${line}` : ''}]`);
  return `${result}${places.join('')}: ${reason}`;
}
