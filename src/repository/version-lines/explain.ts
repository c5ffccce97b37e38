import { folderOf } from '../../manifests/sources.js';
import { groupBy } from '../../text/words.js';
import type { Package } from '../model.js';
import { isEdited, type VersionLine, versionLinesOf } from './index.js';
import { manifestVersionAt } from './subfolders.js';

export interface ExplainedLine {
  file: string;
  line: number;
  /** Whether a release edits it when `version-files` is not set. Otherwise a warning names it. */
  isEdited: boolean;
  why: string;
}

/** For `explain`: each package's lines outside its manifests, given the version that it is at. */
export async function explainVersionLines(versions: Map<Package, string>): Promise<Map<Package, ExplainedLine[]>> {
  const steps = [...versions].map(([pkg, version]) => ({ pkg, version, previous: version }));
  const sources = { root: steps[0]?.pkg.root ?? '' };
  const lines = (await versionLinesOf(sources, steps)).filter(
    ({ file, step, mention }) => folderOf(file) !== step.pkg.base || !manifestVersionAt(sources, mention),
  );
  const explained = (found: VersionLine): ExplainedLine => {
    const { file, line, why, obstacle } = found;
    return { file, line, isEdited: isEdited(found), why: obstacle ? `${why}, but ${obstacle.why}` : why };
  };
  return new Map([...groupBy(lines, ({ step }) => step.pkg)].map(([pkg, found]) => [pkg, found.map(explained)]));
}
