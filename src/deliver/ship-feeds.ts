import { type FeedChoices, planFeeds } from '../feed/plan.js';
import { describePlan, type FileChange } from '../files/plan.js';
import { Forbidden } from '../git/refusals.js';
import type { Package } from '../repository/model.js';
import { MissingChangelog } from '../repository/notes/changelog-file.js';
import { openPackage } from '../repository/open.js';
import { pushFeeds } from './push-feeds.js';
import { commitOptions } from './ship-options.js';
import type { Observation, Run } from './ship-state.js';

async function refresh(
  { options, branch }: Run,
  name: string | undefined,
  choices: FeedChoices,
): Promise<FileChange[]> {
  const committing = commitOptions(options);
  const pkg = await openPackage({ ...committing, package: name });
  try {
    if (options.dryRun) return await describePlan(pkg.root, await planFeeds(pkg, choices));
    return (await pushFeeds(pkg, { ...committing, ...choices, branch })).changes;
  } catch (error) {
    // The first release makes the changelog, so it must not wait for the feeds.
    if (error instanceof MissingChangelog)
      pkg.report.info('The feeds are left for later, as there is no changelog yet.');
    // A protected branch is the usual reason for a release pull request, and must not hold that up.
    else if (error instanceof Forbidden && options.deliver !== 'push')
      pkg.report.warn(`The feeds were not refreshed. ${error.message}`);
    else throw error;
    return [];
  }
}

/** Pushes the feeds that the options or the settings name, the members' too. */
export async function refreshFeeds(run: Run, { start, coverage }: Observation): Promise<FileChange[]> {
  const { package: name, feeds = {} } = run.options;
  const hasFeeds = ({ settings }: Package): boolean => Boolean(settings.feeds?.length);
  const changes = feeds.paths?.length || hasFeeds(start) ? await refresh(run, name, feeds) : [];
  for (const member of coverage.packages)
    if (member.base !== start.base && hasFeeds(member)) changes.push(...(await refresh(run, member.name, {})));
  return changes;
}
