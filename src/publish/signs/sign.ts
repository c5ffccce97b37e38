/** A file of the tag's tree. */
export interface TreeFile {
  /** The folders above it, from the root down. */
  folders: string[];
  name: string;
}

/** True where a file's path alone shows that notes are kept, or a test that its text must pass. */
export type Verdict = boolean | ((text: string) => boolean);

/** One way in which a tree shows that someone writes release notes, whether or not Tidings can read them. */
export type Sign = (file: TreeFile) => Verdict;
