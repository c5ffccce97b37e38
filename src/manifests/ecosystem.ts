import type { Span } from '../files/located.js';
import type { Sources } from './sources.js';
import type { Spelling } from './spelling.js';

/** What one manifest says about the package in its folder. */
export interface Manifest {
  /** The path in the repository. */
  file: string;
  ecosystem: Ecosystem;
  name?: string;
  /** What requirements call it, where that is not its name: Maven's `group:artifact`. */
  id?: string;
  /** Only where the manifest itself spells it out. */
  version?: string;
  repository?: string;
  /** It is not for a registry. */
  private?: boolean;
  /** Globs for the folders of its members, and the key that holds them. A glob with `!` excludes. */
  workspace?: { key: string; globs: string[] };
}

export interface Edit extends Span {
  replacement: string;
}

/** A place that holds a package's version. */
export interface VersionSpan extends Span {
  /** It may repeat the version, or mean something else. It follows where it holds the last release, with no warning. */
  isCopy?: boolean;
  /** Its number after `+` counts on, even where the changelog's versions have it too. */
  countsBuilds?: boolean;
  /** It has no room for a prerelease. */
  isNumbersOnly?: boolean;
  /** For a version that is written in several parts, or otherwise than `value` says. */
  edits?(version: string): Edit[];
}

/** How an ecosystem reads a requirement. */
export interface Dialect {
  /** What a version with no operator admits. */
  bare: 'exact' | 'caret' | 'minimum';
  /** `~1.2` admits 1.3, as `~> 1.2` does everywhere. */
  hasLooseTilde?: boolean;
  /** A prerelease fits only a requirement that names a prerelease of the same numbers. */
  hidesPrereleases?: boolean;
  /** That goes for `*` too. */
  starHidesPrereleases?: boolean;
  /** How a range is made to take a candidate until the final release: ` >=` gives `1.x >=1.3.0-rc.1`. */
  candidateJoin?: string;
  /** What stands for `*` before that, where `*` has to stand alone. */
  joinedStar?: string;
}

/** One package's requirement on another. The span is the range. */
export interface Requirement extends Span {
  /** The other's `id`, or else its name. */
  name: string;
  dialect: Dialect;
  /** The list that it stands in, where a lock file keeps lists apart. */
  table?: string;
  isDevelopment?: boolean;
  /** It names the other's folder, or the workspace, so it cannot mean a copy from a registry. */
  isLocal?: boolean;
  /** The operator that goes before the other's version on publishing: none for `workspace:*`, `^` for `workspace:^`. */
  publishedAs?: string;
}

/** A package whose version changes. */
export interface Move {
  manifest: Manifest;
  from: string;
  to: string;
  /** No file holds the version, so no lock file does. */
  isFromTag?: boolean;
}

/** A requirement of `manifest` on a package that moves. It may be right already. */
export interface Followed extends Requirement, Edit {
  manifest: Manifest;
}

/** What a release changes in the manifests of one ecosystem. */
export interface Changes {
  moves: Move[];
  followed: Followed[];
  /** Every manifest of the workspaces concerned. */
  manifests: Manifest[];
}

export interface Ecosystem {
  name: string;
  /** The names of the files that make a folder a package. */
  manifests: RegExp;
  /** The names of other files that are read, which list members or hold a shared version. */
  companions?: RegExp;
  /** Lists of members in YAML, by file name and key. They are read apart, since the parser is slow to load. */
  yamlWorkspaces?: Record<string, string>;
  /** Its projects are usually folders in `src/`, with nothing above them that lists them. */
  livesInSrc?: boolean;
  /** A package with no version in its files takes that of its tag. */
  mayUseTags?: boolean;
  spelling: Spelling;
  /** It may throw on a broken file. */
  read(sources: Sources, file: string): Omit<Manifest, 'file' | 'ecosystem'> | undefined;
  /**
   * The package's own version first. Empty when it has none, as when it comes from git tags.
   * Undefined when it has one that only running code could find.
   */
  versions(sources: Sources, manifest: Manifest): VersionSpan[] | undefined;
  requirements?(sources: Sources, manifest: Manifest): Requirement[] | Promise<Requirement[]>;
  /** Folders that belong with a package though no workspace lists them. */
  linkedFolders?(sources: Sources, manifest: Manifest): string[];
  lockEdits?(sources: Sources, changes: Changes): Edit[] | Promise<Edit[]>;
  /** Lock files with a checksum of the manifest beside them, which only the ecosystem's own tool can renew. */
  checksumLocks?: { name: string; command: string; coversVersion?: boolean }[];
  /** False where a manifest that required this version could no longer be read. */
  canBeRequired?(manifest: Manifest, version: string): boolean;
  /** What else a release of this version needs. */
  caution?(manifest: Manifest, version: string): string | undefined;
}
