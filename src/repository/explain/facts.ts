import type { Role } from '../model.js';

/** What `explain` says of one package. Paths are from the repository's root, whose own is `.`. */
export interface PackageFacts {
  name: string | null;
  path: string;
  role: Role;
  /** The last release on this line. */
  version: string | null;
  changelog: string | null;
  layout: string | null;
  /** The fragments' folder. */
  fragments: string | null;
  versionFiles: string[];
  /** How its tags are spelt, as in `v{version}`. */
  tag: string;
  /** The evidence for each answer, or what stood in its way. */
  why: Record<'package' | 'role' | 'version' | 'changelog' | 'layout' | 'versionFiles' | 'tag', string>;
}
