import { isYanked } from '../changelog/headings/titles.js';
import { matchingSections } from '../changelog/lookup.js';
import { updateRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import type { KnownReleases } from './known-releases.js';
import { ofSamePackage } from './latest.js';
import { stableTags } from './other-releases.js';
import type { Wanted } from './wanted.js';

/** If a yanked release is "Latest", the package's highest version below it that is not yanked gets that back. True if so. */
export async function giveLatestBack(known: KnownReleases, wanted: Wanted, yanked: RemoteRelease): Promise<boolean> {
  const { github } = known;
  const { pkg, tag, notes } = wanted;
  if (!notes || (await known.latest())?.id !== yanked.id) return false;
  await known.relist(tag);
  const isGood = (name: string): boolean =>
    !matchingSections(notes.source.outline, name, pkg.name).some(({ heading }) => isYanked(heading.text));
  const [best] = ofSamePackage(wanted, stableTags(known.listed.items))
    .filter(
      ({ name, version }) => !isPrerelease(version) && compareVersions(version, wanted.version) < 0 && isGood(name),
    )
    .sort((a, b) => compareVersions(b.version, a.version));
  const release = known.listed.items.find(({ tag_name, draft }) => tag_name === best?.name && !draft);
  if (!release) return false;
  known.record(await updateRelease(github, release, { make_latest: 'true' }), true);
  github.report.info(`${tag} is yanked, so "Latest" goes back to ${release.tag_name}.`);
  return true;
}
