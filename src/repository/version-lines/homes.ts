import { isCopiedCode, isGenerated, isProse, isSample } from '../../manifests/file-kinds.js';
import { bareName, requiredName } from '../../manifests/line-subject.js';
import type { FileText } from '../../manifests/mentions/index.js';
import type { Mention } from '../../manifests/mentions/mention.js';
import { isDevelopment, isSameVersion } from '../../manifests/new-value.js';
import { releasePleaseHome } from '../../manifests/release-please.js';
import type { Sources } from '../../manifests/sources.js';
import { type Home, usualHome } from '../../manifests/usual-homes.js';
import { numbersOf } from '../../versions/compare.js';
import type { FoundFile, Search } from './search.js';
import { homeInSubfolder, isInOtherProject } from './subfolders.js';

// Whether a line's place alone, with no history, says that it holds this package's version.

/** A home counts by its value, so only the last release, the new one or a version in development will do. */
export function holdsCurrent({ version }: Mention, { previous, version: next }: Search): boolean {
  return isSameVersion(version, previous) || isSameVersion(version, next) || isDevelopment(version);
}

/** `pip install widget==1.2.0` in a README. */
function installLine({ text }: FileText, { notation, pieces }: Mention, { neighbourhood }: Search): Home | undefined {
  const required = notation === 'dotted' ? requiredName(text, pieces[0], true) : undefined;
  const isOwn = required !== undefined && neighbourhood.names.includes(bareName(required));
  return isOwn ? { what: 'a line that installs the package', isSure: false } : undefined;
}

function homeByPlace(sources: Sources, source: FileText, mention: Mention, search: Search): Home | undefined {
  const isCurrent = holdsCurrent(mention, search);
  if (!isCurrent && !search.recent.includes(mention.version)) return undefined;
  // `from: "1.2.0"` may be meant as a floor for years. `from: "1.2.3"` was kept up once, and then forgotten.
  if (isProse(source.file))
    return isCurrent || numbersOf(mention.version)[2] ? installLine(source, mention, search) : undefined;
  const home = usualHome(source, mention, search.neighbourhood);
  if (isCurrent) return home ?? homeInSubfolder(sources, mention, search.pkg.base);
  return home?.isSure ? { ...home, isSure: false } : undefined;
}

/** `isConstant`: the line held the same value before the release that had it. */
export function homeOf(
  sources: Sources,
  source: FileText,
  { search, isListed }: FoundFile,
  mention: Mention,
  isConstant: boolean,
): Home | undefined {
  const { file, text } = source;
  const { base } = search.pkg;
  const isCurrent = holdsCurrent(mention, search);
  const marked = isCurrent ? releasePleaseHome(sources, source, mention, base) : undefined;
  const home = marked ?? (isCurrent && isConstant ? undefined : homeByPlace(sources, source, mention, search));
  if (!home || marked || isListed) return home;
  const path = file.slice(base.length);
  const isAside = isSample(path) || isCopiedCode(path) || isGenerated(path, text);
  const isOwn =
    !isAside && search.neighbourhood.placeOf(file) === 'inside' && !isInOtherProject(sources, file, base, search);
  return isOwn ? home : undefined;
}
