import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import type { Effect } from './effect.js';
import type { Titles } from './titles.js';

/** All that the verdict rests on. */
export interface Evidence {
  /** One for each package. The package that a contributor is sent to comes first. */
  effects: Effect[];
  changes: ChangeSet;
  /** The changed files that the path filters leave. */
  counted: ChangedFile[];
  /** There are path filters. */
  isFiltered: boolean;
  titles: Titles;
  eachPackage: boolean;
}
