import { plainTitle } from '../../changelog/headings/titles.js';
import { prepare } from '../../commands/prepare.js';
import { literal } from '../../notes/markups/markdown-syntax.js';
import { isPullRequest } from '../event.js';
import type { Mode } from './mode.js';
import { releaseList } from './release-list.js';

export const run: Mode = async (inputs, event) => {
  const { common, deliver = 'files' } = inputs;
  const outcome = await prepare({
    ...common,
    version: inputs.version,
    pre: inputs.pre,
    all: inputs.all,
    packages: inputs.packages,
    deliver,
    branch: isPullRequest(event) ? undefined : event.branch,
  });
  const { result, reason, version, date, title, prerelease, notes, pullRequest, changes, releases = [] } = outcome;
  const tags = releases.map(({ tag }) => tag).join(', ');
  // A tag in the outputs tells the next step that there is something to release.
  const tag = deliver === 'pull-request' && !common.dryRun ? undefined : outcome.tag;
  const done = {
    files: `Prepared ${version ?? tags} in the files.`,
    push: `Pushed ${tags}.`,
    'pull-request': `Proposed ${version ?? tags}: ${pullRequest?.url}`,
  };
  const headline = reason ?? done[deliver];
  return {
    outputs: {
      result,
      reason,
      version,
      'next-version': version,
      tag,
      date,
      title: title && plainTitle(title),
      prerelease,
      notes,
      releases: releaseList(releases),
      fragments: JSON.stringify(outcome.fragments),
      'pull-request': pullRequest?.number,
    },
    log: [headline, ...changes.map(({ action, path, diff }) => diff ?? `${action} ${path}`)].join('\n'),
    summary: [
      literal(headline),
      ...releases.flatMap((release) => [!version && `## ${literal(release.tag)}`, release.notes]),
    ]
      .filter(Boolean)
      .join('\n\n'),
  };
};
