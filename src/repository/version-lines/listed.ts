import type { VersionSpan } from '../../manifests/ecosystem.js';
import { ecosystemOf } from '../../manifests/index.js';
import {
  type ListedFile,
  listingError,
  versionsByKeyOrPattern,
  versionsByPath,
} from '../../manifests/listed-versions.js';
import type { VersionStep } from '../../manifests/new-value.js';
import type { Sources } from '../../manifests/sources.js';
import type { VersionLine } from './index.js';

export interface ListedPlaces {
  spans: VersionSpan[];
  lines: VersionLine[];
}

/** What a file's path alone stands for in `version-files`. */
export function placesByPath(sources: Sources, file: string, step: VersionStep, found: VersionLine[]): ListedPlaces {
  // A manifest's path means its own version. No pattern can name a packed number, so that goes with it.
  const inFile = found.filter(
    (line) =>
      line.file === file &&
      line.obstacle?.kind !== 'another' &&
      (!ecosystemOf(file) || line.mention.notation.startsWith('packed')),
  );
  const known = inFile.filter(({ hasHistory, isSure }) => hasHistory || isSure);
  const spans = versionsByPath(sources, file, step, known.length > 0);
  // Beside `version = "1.2.0"`, a `client_version` may be something else. Other notations are seldom equal by chance.
  const guessed = inFile.filter(({ mention }) => spans.length === 0 || mention.notation !== 'dotted');
  return { spans, lines: [...new Set([...known, ...guessed])] };
}

/** Everything that `version-files` names. It throws for an entry that names nothing. */
export async function listedPlaces(
  sources: Sources,
  listed: ListedFile[],
  step: VersionStep,
  found: VersionLine[],
): Promise<ListedPlaces> {
  const byPath = listed.flatMap(({ file, key, pattern }) => {
    if (key !== undefined || pattern !== undefined) return [];
    const places = placesByPath(sources, file, step, found);
    if (places.spans.length + places.lines.length > 0) return places;
    const previous = step.previous ?? 'the previous version';
    throw listingError(
      file,
      `No version was found here. Give it a version field, or exactly one line with ${previous}, or give its entry a key or a pattern`,
    );
  });
  return {
    spans: [...byPath.flatMap(({ spans }) => spans), ...(await versionsByKeyOrPattern(sources, listed, step))],
    lines: byPath.flatMap(({ lines }) => lines),
  };
}
