import type { Package } from '../repository/model.js';

/** What is being released. */
export interface Subject {
  pkg: Package;
  tag: string;
  version: string;
  /** The package that the section's heading names, in a changelog that several share. */
  sectionName?: string;
  /** The commit or branch that the tag will mark, if it does not exist yet. */
  commit?: string;
}
