import type { VersionSpan } from '../../manifests/ecosystem.js';
import { versionsOfFolder } from '../../manifests/find-versions.js';
import { manifestsOf } from '../../manifests/index.js';
import { type Mention, overlaps } from '../../manifests/mentions/mention.js';
import { isOnTheWay, type VersionStep } from '../../manifests/new-value.js';
import { folderOf, foldersUpFrom, type Sources } from '../../manifests/sources.js';
import type { Home } from '../../manifests/usual-homes.js';

// Manifests below a package that no workspace lists, such as `python/pyproject.toml` beside a C library.

/** The version of a manifest beside the file, if that is what the mention is. */
export function manifestVersionAt(sources: Sources, { pieces: [piece] }: Mention): VersionSpan | undefined {
  return versionsOfFolder(sources, folderOf(piece.file)).find((span) => !span.isCopy && overlaps(span, piece));
}

export function homeInSubfolder(sources: Sources, mention: Mention, base: string): Home | undefined {
  const isBelow = mention.notation === 'dotted' && folderOf(mention.pieces[0].file) !== base;
  return isBelow && manifestVersionAt(sources, mention)
    ? { what: 'the version of a manifest in a subfolder', isSure: false }
    : undefined;
}

/** Whether a file lies in a project below the package that is private, or is at another version. */
export function isInOtherProject(sources: Sources, file: string, base: string, step: VersionStep): boolean {
  const folders = foldersUpFrom(folderOf(file));
  return folders.slice(0, folders.indexOf(base)).some((folder) => {
    const manifests = manifestsOf(sources, folder);
    const versions = manifests.length > 0 ? versionsOfFolder(sources, folder).filter(({ isCopy }) => !isCopy) : [];
    const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.private);
    return isPrivate || versions.some(({ value }) => !isOnTheWay(value, step));
  });
}
