import { anyOf, pattern } from './compose.js';

/** ` (2031-XX-XX)` or ` - see below`: anything that punctuation sets off. */
const REMARK_TO_THE_END = /(?: ?[^\w\s].*)?$/;

const CLEAR_WORDS =
  /(?:un-?released|not yet released|(?:next|upcoming|future|pending) (?:release|version)|in development|development version|未发布)/;
const CLEAR_TITLES = {
  /** `Widget unreleased changes`: at most two words before, and one after. */
  inWords: pattern([/^\W*(?:\S+ ){0,2}?\W*/, CLEAR_WORDS, /(?: \w+)?/, REMARK_TO_THE_END]),
  /** `Version ?.?` */
  openVersion: /\?\.\?/,
  /** Dist::Zilla's `{{$NEXT}}` */
  template: /^\{\{\$NEXT\}\}$/,
};
const CLEAR_TITLE = pattern([anyOf(CLEAR_TITLES)], 'i');

const VAGUE_TITLES = {
  /** `Git master` */
  branch: /(?:git |current |changes (?:in|on) )?(?:dev|devel|develop|development|master|main|head|trunk)(?: branch)?/,
  /** `vNext` */
  future: /v?next(?: up)?|upcoming(?: changes)?|wip|tbd|pending|(?:work )?in progress|not released|staging/,
  /** `Latest changes` */
  latest: /(?:latest|recent|current|pending|new) changes/,
  /** `x.y.z` */
  openVersion: /v?x\.[xy]\.[xz]/,
};
/** Rejects `Next steps`. */
const VAGUE_TITLE = pattern([/^\W*/, anyOf(VAGUE_TITLES), REMARK_TO_THE_END], 'i');

const PENDING_REMARKS = {
  /** `1.3.0 (not yet released)` */
  notReleased: /un-?released|(?:not (?:yet )?|to be )released/,
  /** `1.3.0 (in development)` */
  inTheWorks: /(?:in|under) development|development version|in progress|pending|upcoming|next|wip/,
  /** `1.3.0 - YYYY-MM-DD` */
  openDate: /tb[ad]|yyyy-mm-dd|\?{4}/,
};
/** Rejects a remark with other words: `1.3.0 (fixes pending jobs)`. */
const PENDING_REMARK = pattern([/^[^a-z]*/, anyOf(PENDING_REMARKS), /(?: yet)?[^a-z]*$/], 'i');

/** Whether a title with no version can only stand for pending work. */
export function isPendingTitle(title: string): boolean {
  return CLEAR_TITLE.test(title);
}

/** Whether a title with no version may stand for pending work, and may also be a subsection's. */
export function isVagueTitle(title: string): boolean {
  return VAGUE_TITLE.test(title);
}

/** Whether the text beside a version says that it is still to come. */
export function isPendingRemark(text: string): boolean {
  return PENDING_REMARK.test(text);
}
