import { isGenerated, isLockFile, isProse } from '../../manifests/file-kinds.js';
import { isManifestName } from '../../manifests/index.js';
import { bareName, requiredName } from '../../manifests/line-subject.js';
import type { FileText } from '../../manifests/mentions/index.js';
import { lineBefore, type Mention, textAfter, textBefore } from '../../manifests/mentions/mention.js';
import { fileNameOf, fileNamesIn, folderOf, type Sources } from '../../manifests/sources.js';
import type { Neighbourhood } from './neighbourhood.js';

/** Why a line is not edited, however many releases raised it. */
export interface Obstacle {
  /** `another`: the version is not this package's. `command`: only a tool can renew the file. `hand`: only a person can. */
  kind: 'another' | 'command' | 'hand';
  /** Completes "because". */
  why: string;
}

const CHECKSUM = /\b[\da-f]{64}\b|\bsha(?:256|384|512)-[\w+/]{40}/i;
/** A page that is written anew for each release. Rejects `RELEASING.md`. */
const ABOUT_ONE_RELEASE = /^(?:release|notes|latest|announce\w*|highlights|what.?s.?new)\./i;
/** Files whose keys, such as `okhttpVersion` or `<okhttp.version>`, are mostly those of dependencies. */
const BUILD_SETTINGS = /^(?:pom\.xml|gradle\.properties|.*\.gradle(?:\.kts)?|.*\.props|.*\.versions\.toml)$/;
const PROPERTY = /(?<name>[A-Za-z][\w.-]*?)[._-]?(?:[vV]ersion|VERSION)["']?\s*[=:>]\s*["']?$/;
const OWN_PROPERTY =
  /^(?:project|lib|library|app|sdk|release|package|assembly|file|informational|product|current|publish|pom|artifact|plugin|mod|base)$/;

function anotherPackage(
  { file, text }: FileText,
  { pieces: [piece] }: Mention,
  near: Neighbourhood,
): string | undefined {
  const isOwn = (name: string): boolean => near.names.includes(bareName(name));
  const required = requiredName(text, piece, isProse(file));
  if (required && isOwn(required)) return undefined;
  // With no name to compare, an install line in a README is taken to be about the project itself.
  if (required && (near.hasStatedName || !isProse(file))) return required;
  const subject = near.subjectOf(text, piece);
  if (subject) return subject.isOwn ? undefined : subject.name;
  const property = BUILD_SETTINGS.test(fileNameOf(file)) && PROPERTY.exec(lineBefore(text, piece))?.groups?.name;
  return property && !isOwn(property) && !OWN_PROPERTY.test(bareName(property)) ? property : undefined;
}

/** A requirement in a manifest is repeated in the lock file beside it, which an edit would put out of date. */
function isLockedRequirement(sources: Sources, { file, text }: FileText, { pieces: [piece] }: Mention): boolean {
  return (
    isManifestName(fileNameOf(file)) &&
    requiredName(text, piece, false) !== undefined &&
    fileNamesIn(sources, folderOf(file)).some(isLockFile)
  );
}

export function obstacleTo(
  sources: Sources,
  source: FileText,
  mention: Mention,
  near: Neighbourhood,
): Obstacle | undefined {
  const { file, text } = source;
  const [piece] = mention.pieces;
  const path = file.startsWith(near.base) ? file.slice(near.base.length) : file;
  const other = isLockFile(file) ? undefined : anotherPackage(source, mention, near);
  if (other) return { kind: 'another', why: `it is the version of ${other}` };
  if (isGenerated(path, text)) return { kind: 'command', why: 'the file is generated' };
  if (isLockedRequirement(sources, source, mention)) return { kind: 'command', why: 'a lock file depends on it' };
  if (requiredName(text, piece, true) !== undefined || /https?:\S*$/.test(lineBefore(text, piece)))
    if (CHECKSUM.test(textBefore(text, piece).slice(-120) + textAfter(text, piece)))
      return { kind: 'command', why: 'a checksum goes with it' };
  // `widget-1.2.0-1.rockspec` would have to be renamed too.
  if (path.includes(mention.version)) return { kind: 'hand', why: "the file's path holds the version too" };
  if (isProse(file) && ABOUT_ONE_RELEASE.test(fileNameOf(file)))
    return { kind: 'hand', why: 'the text around it is about that release' };
  if (file.startsWith('.github/workflows/'))
    return { kind: 'hand', why: "a workflow's token may not push a change to a workflow" };
  return undefined;
}
