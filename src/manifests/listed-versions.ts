import { versionPattern } from '../changelog/edit/new-title.js';
import { TidingsError } from '../errors.js';
import { type Located, type Span, spansAt, spansMatching } from '../files/located.js';
import { groupBy } from '../text/words.js';
import { compareVersions } from '../versions/compare.js';
import { assignedVersions, loneVersion, VERSION_TEXT } from './constants.js';
import type { VersionSpan } from './ecosystem.js';
import { afterV, versionsIn } from './find-versions.js';
import { isManifestName } from './index.js';
import { matchesOf, versionsOfMatches } from './listed-patterns.js';
import { lineBefore } from './mentions/mention.js';
import { isOnTheWay, type VersionStep } from './new-value.js';
import { fileNameOf, findIn, jsonOf, type Sources, textOf, tomlOf, wholeFile, xmlOf, yamlOf } from './sources.js';

// Where the version stands in a file that `version-files` lists.

export interface ListedFile {
  file: string;
  key?: string;
  pattern?: string;
}

async function treeOf(sources: Sources, file: string): Promise<Located | undefined> {
  const text = textOf(sources, file)?.trimStart() ?? '';
  if (file.endsWith('.toml')) return tomlOf(sources, file);
  if (text.startsWith('<')) {
    // The key may start with the root element or below it.
    const root = xmlOf(sources, file);
    return root && { ...root, children: [...root.children, root] };
  }
  return /\.jsonc?$/.test(file) ? jsonOf(sources, file) : yamlOf(sources, file);
}

/** Every mention of the previous version, if they are all on one line. A requirement such as `>= 1.2.0` is another's. */
function onOneLine(sources: Sources, file: string, previous: string): Span[] {
  const text = textOf(sources, file) ?? '';
  const spans = findIn(
    sources,
    file,
    new RegExp(`(?<span>${versionPattern(previous).source}(?:-SNAPSHOT|\\+\\d+\\b)?)`),
  );
  if (text.slice(spans[0]?.offset, spans.at(-1)?.offset).includes('\n')) return [];
  const exact = spans.filter((span) => !/(?:[<>~]=|[~^]) ?$/.test(lineBefore(text, span)));
  return exact.length > 0 ? exact : spans;
}

/** The only assignment to `version`. */
function keyedVersion(sources: Sources, file: string): Span[] {
  const whole = wholeFile(sources, file);
  const quoted = assignedVersions(whole, '(?<![\\w-])_*(?:version|Version|VERSION)_*');
  const bare = spansMatching(whole, new RegExp(`^version[ \\t]*[:=][ \\t]*["']?(?<span>${VERSION_TEXT})`, 'im'));
  const keyed = quoted.length > 0 ? quoted : bare;
  return keyed.length === 1 ? keyed.map(afterV) : [];
}

function inAnyText(sources: Sources, file: string, step: VersionStep): Span[] {
  const alone = loneVersion(sources, file);
  if (alone.length > 0) return alone;
  const [key] = keyedVersion(sources, file);
  const byValue = step.previous ? onOneLine(sources, file, step.previous) : [];
  if (!key) return byValue;
  if (byValue.some(({ offset, value }) => offset === key.offset && value === key.value)) return byValue;
  // If `version` was raised by hand, what still holds the previous one is something else.
  const isRaised =
    step.previous !== undefined &&
    compareVersions(key.value, step.previous) > 0 &&
    compareVersions(key.value, step.version) <= 0;
  return byValue.length === 0 || isRaised || isOnTheWay(key.value, step) ? [key] : byValue;
}

/** A manifest with no version of its own stands for the file that it takes one from. */
function byKind(sources: Sources, file: string, step: VersionStep, hasKnownLines: boolean): VersionSpan[] {
  const found = versionsIn(sources, file) ?? [];
  const own = found.filter((span) => span.file === file);
  if (own.length > 0) return own;
  if (file.endsWith('.json')) return spansAt(jsonOf(sources, file), 'version');
  const isManifest = isManifestName(fileNameOf(file));
  if (isManifest && found.length > 0) return found.slice(0, 1);
  if (isManifest && file.endsWith('.toml')) return spansAt(tomlOf(sources, file), 'tool.poetry.version');
  // In a manifest that is data, a version anywhere else is another's.
  if (isManifest && /(?:\.xml|\.yaml|\.mod|proj)$/.test(file)) return [];
  if (!hasKnownLines) return inAnyText(sources, file, step);
  return [...loneVersion(sources, file), ...keyedVersion(sources, file)].filter((span) =>
    isOnTheWay(afterV(span).value, step),
  );
}

/** The version in a file that is listed by its path alone. With `hasKnownLines`, no line is guessed by its value. */
export function versionsByPath(
  sources: Sources,
  file: string,
  step: VersionStep,
  hasKnownLines: boolean,
): VersionSpan[] {
  return byKind(sources, file, step, hasKnownLines).map(afterV);
}

export function listingError(file: string, reason: string): TidingsError {
  return new TidingsError(`${reason}, or take it out of version-files.`, { file });
}

/** The versions that entries with a key or a pattern name. It throws for one that names nothing. */
export async function versionsByKeyOrPattern(
  sources: Sources,
  entries: ListedFile[],
  step: VersionStep,
): Promise<VersionSpan[]> {
  const keyed: Span[] = [];
  const matched: (Span & { name: string })[] = [];
  for (const { file, key, pattern } of entries) {
    const matches = pattern === undefined ? undefined : matchesOf(sources, file, pattern, step.previous);
    if (matches?.length === 0) throw listingError(file, `Nothing here matches "${pattern}". Correct the pattern`);
    const spans = key === undefined ? undefined : spansAt(await treeOf(sources, file), key);
    if (spans?.length === 0) throw listingError(file, `There is no text under the key "${key}". Correct the key`);
    matched.push(...(matches ?? []));
    keyed.push(...(spans ?? []).map(afterV));
  }
  const byFile = [...groupBy(matched, ({ file }) => file).values()];
  return [...keyed, ...byFile.flatMap((matches) => versionsOfMatches(matches, step.previous ?? '0'))];
}
