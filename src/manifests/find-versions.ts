import { quietly } from '../files/data.js';
import { type Span, spanKey } from '../files/located.js';
import { findFile } from '../files/read.js';
import { remembered } from '../remember.js';
import { groupBy } from '../text/words.js';
import { withoutV } from '../versions/tags.js';
import { loneVersion } from './constants.js';
import type { Manifest, VersionSpan } from './ecosystem.js';
import { manifestAt, manifestFilesIn, manifestsOf } from './index.js';
import { filesIn, type Sources } from './sources.js';

/** A `v` is no part of the version, and so stays where it is. */
export function afterV<Found extends Span>(span: Found): Found {
  const value = withoutV(span.value);
  return { ...span, value, offset: span.offset + span.value.length - value.length };
}

/** Each place once. It is a copy only if every manifest takes it for one. */
export function distinct(spans: VersionSpan[]): VersionSpan[] {
  return [...groupBy(spans, spanKey).values()].flatMap(
    (same) => same.find(({ isCopy }) => !isCopy) ?? same.slice(0, 1),
  );
}

/** Undefined when only running the manifest would tell. It throws on a broken file. */
export const versionsIn = remembered((sources: Sources, file: string): VersionSpan[] | undefined => {
  const manifest = manifestAt(sources, file);
  return manifest ? manifest.ecosystem.versions(sources, manifest)?.map(afterV) : [];
});

/** Where the version stands that the ecosystem's own tool goes by. */
export function ownVersionOf(sources: Sources, { file }: Manifest): VersionSpan | undefined {
  return quietly(() => versionsIn(sources, file))?.find(({ isCopy }) => !isCopy);
}

function plainVersions(sources: Sources, folder: string): VersionSpan[] {
  const [file] = filesIn(sources, folder, /^version$/i);
  const copies = filesIn(sources, folder, /^version\.txt$/i).flatMap((copy) => loneVersion(sources, copy));
  return [
    ...loneVersion(sources, file && findFile(sources.root, folder, 'VERSION')),
    ...copies.map((span) => ({ ...span, isCopy: true })),
  ].map(afterV);
}

/** Every place that holds the version of a folder's package, VERSION first. Broken manifests are left out. */
export function versionsOfFolder(sources: Sources, folder: string): VersionSpan[] {
  return distinct([
    ...(quietly(() => plainVersions(sources, folder)) ?? []),
    ...manifestsOf(sources, folder).flatMap(({ file }) => quietly(() => versionsIn(sources, file)) ?? []),
  ]);
}

/** The manifests whose version no search can find. It throws on a broken one. */
export function manifestsThatCompute(sources: Sources, folder: string): string[] {
  return manifestFilesIn(sources, folder).filter((file) => versionsIn(sources, file) === undefined);
}
