import { type ShippedRelease, type ShipResult, ship } from '../../commands/ship.js';
import { TidingsError } from '../../errors.js';
import { link, literal } from '../../notes/markups/markdown-syntax.js';
import { isPullRequest } from '../event.js';
import { addToSummary, type Outputs, setOutputs, skipped } from '../runner.js';
import type { Mode } from './mode.js';
import { releaseList } from './release-list.js';

/** The outputs of the mode `release`, where there is just one for them to describe. */
function outputsOf([only, second]: ShippedRelease[]): Partial<Outputs> {
  if (!only || second) return {};
  const { version, tag, date, title, prerelease, notes, id, url, uploadUrl, assets } = only;
  const addresses = { 'release-id': id, 'release-url': url, 'upload-url': uploadUrl };
  return { version, tag, date, title, prerelease, notes, ...addresses, assets: JSON.stringify(assets) };
}

/** One thing that the run did, with the address that belongs to it. */
type Line = [text: string, url?: string];

function releaseLines(releases: ShippedRelease[], dryRun: boolean): Line[] {
  const verb = (draft: boolean): string => (dryRun ? 'Would publish' : draft ? 'Drafted' : 'Published');
  return releases.flatMap(({ tag, draft, url, notesNotice }): Line[] => [
    [`${verb(draft)} ${tag}`, url],
    ...(notesNotice ? [[notesNotice] satisfies Line] : []),
  ]);
}

function asList(lines: Line[]): string {
  return lines.map(([text, url]) => `- ${url ? link(literal(text), url) : literal(text)}`).join('\n');
}

function accountOf({ releases, feeds, cut }: ShipResult, dryRun: boolean): Line[] {
  const next = cut?.releases?.map(({ tag }) => tag).join(', ');
  const lines = releaseLines(releases, dryRun);
  if (feeds.length > 0) lines.push([`${dryRun ? 'Would write' : 'Wrote'} ${feeds.map(({ path }) => path).join(', ')}`]);
  if (dryRun && next) lines.push([`Would cut ${next}`]);
  else if (cut?.reason) lines.push([cut.reason, cut.pullRequest?.url]);
  else if (cut?.pullRequest) lines.push([`Proposed ${next}`, cut.pullRequest.url]);
  return lines;
}

export const run: Mode = async (inputs, event) => {
  const { common, deliver, packages, version, pre, all, feeds, feedUrl, limit } = inputs;
  const { tag, ...releasing } = inputs.release;
  if (deliver === 'files') throw new TidingsError('The mode "ship" pushes. Set "deliver" to pull-request or push.');
  if (tag) throw new TidingsError('The mode "ship" finds its tags itself. Leave out "tag", or use the mode "release".');
  if (isPullRequest(event) && event.payload.action !== 'closed')
    throw new TidingsError('The mode "ship" does not run for a pull request. Run it on a push to the default branch.');
  if (event.name === 'push' && event.tag) {
    const outcome = skipped('The mode "ship" runs for a branch, and this is a tag.');
    return { ...outcome, outputs: { ...outcome.outputs, releases: '[]' } };
  }
  const payload: { action?: string; before?: string } = event.payload;
  const published: ShippedRelease[] = [];
  const outcome = await ship({
    ...common,
    ...releasing,
    deliver,
    packages,
    version,
    pre,
    base: event.branch,
    before: event.name === 'push' ? payload.before : undefined,
    feeds: { paths: feeds, url: feedUrl, limit, all },
    onRelease: (release) => published.push(release),
  }).catch((error: unknown) => {
    // No later run will name these again.
    setOutputs({ result: 'failed', ...outputsOf(published), releases: releaseList(published) });
    if (published.length > 0) addToSummary(asList(releaseLines(published, false)));
    throw error;
  });
  const { result, reason, cut } = outcome;
  const lines: Line[] = cut ? accountOf(outcome, common.dryRun === true) : [[reason ?? '']];
  return {
    outputs: {
      result,
      reason,
      ...outputsOf(published),
      releases: releaseList(published),
      'next-version': cut?.version,
      fragments: JSON.stringify(cut?.fragments ?? []),
      'pull-request': cut?.pullRequest?.number,
    },
    log: [
      ...lines.map((line) => line.filter(Boolean).join(': ')),
      ...(cut?.changes.flatMap(({ diff }) => diff ?? []) ?? []),
    ].join('\n'),
    summary: asList(lines),
  };
};
