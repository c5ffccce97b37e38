import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { causeAndFix, isAlreadyThere, isRefusal } from '../github/failures.js';
import { createPacer } from '../github/pacer.js';
import { latestRelease, publishedRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { groupBy, plural } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { createReleaseOnce, editRelease } from './release-writes.js';
import type { SyncPlan, SyncWrite } from './sync-plan.js';
import { writeFor } from './sync-plan.js';

export interface Applied {
  /** In the order of the plan. */
  done: SyncWrite[];
  refused: { tag: string; why: string }[];
  /** How many writes were left for a later run. */
  remaining: number;
  /** The release that is "Latest" afterwards. */
  latest?: RemoteRelease;
}

const WORKFLOWS =
  ' A release whose commit has other workflow files than the default branch needs a token with the Workflows permission.';

/** Returns what was written, which is an update or nothing where the release turns out to exist. */
async function carryOut(
  github: GitHub,
  write: SyncWrite,
  takesLatest: boolean,
  applied: Applied,
): Promise<SyncWrite | undefined> {
  const { tag, body, version, existing } = write;
  if (existing) {
    await editRelease(github, write, existing, { body, make_latest: `${existing.id === applied.latest?.id}` });
    return write;
  }
  const prerelease = isPrerelease(version);
  try {
    const created = await createReleaseOnce(github, tag, {
      name: tag,
      body,
      prerelease,
      draft: false,
      make_latest: `${takesLatest}`,
    });
    if (takesLatest) applied.latest = created;
    return write;
  } catch (error) {
    const found = isAlreadyThere(error) ? await publishedRelease(github, tag) : undefined;
    if (!found) throw error;
    // Whoever made it may have given it "Latest".
    applied.latest = await latestRelease(github);
    const update = writeFor(write, found);
    return update && carryOut(github, update, false, applied);
  }
}

/** Goes on past each release that GitHub refuses. New ones go first, so that refusals cannot use up the hour's writes. */
export async function applySync(
  github: GitHub,
  { writes }: SyncPlan,
  taker: SyncWrite | undefined,
  latest: RemoteRelease | undefined,
): Promise<Applied> {
  const { report } = github;
  const pacer = createPacer((seconds) => report.info(`Waiting ${seconds} s to stay within GitHub's limits.`));
  const applied: Applied = { done: [], refused: [], remaining: writes.length, latest };
  const written = new Map<SyncWrite, SyncWrite | undefined>();
  const newFirst = writes.toSorted((a, b) => Number(Boolean(a.existing)) - Number(Boolean(b.existing)));
  for (const [index, write] of newFirst.entries()) {
    if (!(await pacer.takeTurn())) break;
    report.info(`[${index + 1}/${writes.length}] ${write.existing ? 'Updating' : 'Creating'} ${write.tag}`);
    applied.remaining--;
    try {
      written.set(write, await carryOut(github, write, write === taker, applied));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      applied.refused.push({ tag: write.tag, why: causeAndFix(error, '"contents: write"', WORKFLOWS) });
    }
  }
  if (applied.remaining > 0)
    report.warn(`${applied.remaining} releases are left, as GitHub takes 500 an hour. Run again in an hour.`);
  return { ...applied, done: writes.flatMap((write) => written.get(write) ?? []) };
}

export function requireNoRefusals({ done, refused }: Applied): void {
  if (refused.length === 0) return;
  const causes = Array.from(
    groupBy(refused, ({ why }) => why),
    ([why, same]) => `${same.map(({ tag }) => tag).join(', ')}: ${why}`,
  );
  throw new TidingsError(
    `GitHub refused ${plural(refused.length, 'release')}, and took ${done.length}.\n${causes.join('\n')}`,
  );
}
