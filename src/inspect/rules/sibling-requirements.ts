import type { Manifest } from '../../manifests/ecosystem.js';
import { ownVersionOf } from '../../manifests/find-versions.js';
import { isOwnVersion, type Link, linksBetween, meansSibling } from '../../manifests/follow.js';
import { manifestsOf } from '../../manifests/index.js';
import { isDevelopment } from '../../manifests/new-value.js';
import { admits } from '../../manifests/ranges.js';
import { folderOf, type Sources, sourcesAfter, textOf } from '../../manifests/sources.js';
import { siblingFolders } from '../../repository/packages/siblings.js';
import { lineAt } from '../../text/lines.js';
import type { CutSubject, Fault, Rule } from '../rule.js';

/** After the cut, `cli` asks for `core ^1.2.0` beside core 2.0.0, or for a `core` that is still `1.3.0.dev0`. */
export const siblingRequirements: Rule<CutSubject> = {
  name: 'sibling-requirements',
  async check({ pkg, plan }): Promise<Fault[]> {
    const { all: folders } = await siblingFolders(pkg);
    if (folders.length < 2) return [];
    const [before, after] = [pkg.repository, sourcesAfter(pkg.repository, plan.files)];
    const manifests = folders.flatMap((folder) => manifestsOf(after, folder));
    const cuts = new Map(plan.cuts.map((cut) => [cut.pkg.base, cut]));
    const held = (sources: Sources, manifest: Manifest): string | undefined => {
      const cut = manifest.ecosystem.mayUseTags ? cuts.get(folderOf(manifest.file)) : undefined;
      const tagged = sources === after ? cut?.version : cut?.previous;
      return ownVersionOf(sources, manifest)?.value ?? (tagged && manifest.ecosystem.spelling.spell(tagged));
    };
    const moves = (manifest: Manifest): boolean =>
      cuts.has(folderOf(manifest.file)) || held(before, manifest) !== held(after, manifest);
    // One that was not met before either asks for a published copy.
    const meantSibling = async ({ dependent, dependency }: Link): Promise<boolean> =>
      (await linksBetween(before, [dependent], [dependency])).some(({ requirement }) =>
        meansSibling(requirement, held(before, dependency) ?? ''),
      );
    const faultsOf = async (link: Link): Promise<Fault[]> => {
      const { requirement, dependent, dependency } = link;
      const { file, offset, value, dialect } = requirement;
      const version = held(after, dependency);
      if (!version || isOwnVersion(after, link)) return [];
      const fault = (cause: string, fix: string): Fault[] => [
        { file, line: lineAt(textOf(after, file) ?? '', offset), cause, fix },
      ];
      const asks = `This requires ${dependency.name} ${value.trim()}`;
      if (!admits(value, version, dialect)) {
        const isBroken = (moves(dependency) || moves(dependent)) && (await meantSibling(link));
        return isBroken
          ? fault(`${asks}, but after this release ${dependency.file} is at ${version}.`, 'Change the requirement.')
          : [];
      }
      const isUnpublished = isDevelopment(version) && isDevelopment(value.trim()) && !requirement.isDevelopment;
      return isUnpublished && moves(dependent) && !isDevelopment(held(after, dependent) ?? '')
        ? fault(
            `${asks}, a development version that this release does not publish.`,
            `Release ${dependency.name} too, or require its last release.`,
          )
        : [];
    };
    return (await Promise.all((await linksBetween(after, manifests, manifests)).map(faultsOf))).flat();
  },
};
