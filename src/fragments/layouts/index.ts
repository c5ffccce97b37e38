import type { Layout } from '../layout.js';
import { changelogbuilder } from './changelogbuilder.js';
import { changesets } from './changesets.js';
import { clmerge } from './clmerge.js';
import { clog } from './clog.js';
import { folders } from './folders.js';
import { hew } from './hew.js';
import { multilingual } from './multilingual.js';
import { tinychange } from './tinychange.js';
import { towncrier } from './towncrier.js';
import { unclog } from './unclog.js';

export const LAYOUTS: Layout[] = [
  folders,
  changelogbuilder,
  clmerge,
  unclog,
  tinychange,
  clog,
  multilingual,
  hew,
  towncrier,
  changesets,
];
