import { posix } from 'node:path';
import type { Span } from '../files/located.js';
import type { Edit, Manifest } from './ecosystem.js';
import { filesUpFrom, folderOf, type Sources } from './sources.js';

/** The lock files of these names beside the manifests or above them. */
export function locksOf(sources: Sources, manifests: Manifest[], names: RegExp): string[] {
  return [...new Set(manifests.flatMap(({ file }) => filesUpFrom(sources, folderOf(file), names)))];
}

/** A manifest's folder as a lock file names it. Empty beside it. */
export function folderFromLock(lock: string, { file }: Manifest): string {
  return posix.relative(`/${folderOf(lock)}`, `/${folderOf(file)}`);
}

export function replacing(spans: Span[], replacement: string): Edit[] {
  return spans.map((span) => ({ ...span, replacement }));
}
