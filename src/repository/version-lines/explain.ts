import { folderOf } from '../../manifests/sources.js';
import { groupBy } from '../../text/words.js';
import type { VersionLineFacts } from '../explain/facts.js';
import type { Package } from '../model.js';
import { isEdited, type VersionLine, versionLinesOf } from './index.js';
import { manifestVersionAt } from './subfolders.js';

/** For `explain`: each package's lines outside its manifests, given the version that it is at. */
export async function explainVersionLines(versions: Map<Package, string>): Promise<Map<Package, VersionLineFacts[]>> {
  const steps = [...versions].map(([pkg, version]) => ({ pkg, version, previous: version }));
  const sources = { root: steps[0]?.pkg.root ?? '' };
  const lines = (await versionLinesOf(sources, steps)).filter(
    ({ file, step, mention }) => folderOf(file) !== step.pkg.base || !manifestVersionAt(sources, mention),
  );
  const explained = (found: VersionLine): VersionLineFacts => {
    const { file, line, why, obstacle } = found;
    return { file, line, isEdited: isEdited(found), why: obstacle ? `${why}, but ${obstacle.why}` : why };
  };
  return new Map([...groupBy(lines, ({ step }) => step.pkg)].map(([pkg, found]) => [pkg, found.map(explained)]));
}
