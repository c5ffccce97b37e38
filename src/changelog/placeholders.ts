import { anyOf, pattern } from './headings/compose.js';

const FILLERS = {
  /** `\[Describe the change\]` */
  prompt: /\\\[.*\\\]/,
  /** `TBD` */
  mark: /tb[ad]|todo|unreleased|n\/a|empty|placeholder|coming soon|\.{3}|…/,
  /** `Your contribution here` */
  invitation: /your (?:contribution|change|entry)s? (?:goes )?here/,
  /** `Nothing here yet` */
  nothing: /(?:none|nothing(?: here| new| unreleased| to (?:report|release|see here))?)(?: yet| so far)?/,
  /** `There are no unreleased changes at the moment` */
  noChanges:
    /(?:there (?:are|have been) )?(?:currently )?no (?:(?:unreleased|notable|pending|new) )?(?:changes?|entries)(?: yet| so far| at (?:the moment|this time)| since the last release)?/,
};
/** With any bullet, emphasis or parentheses. A bullet alone is filler too. */
const FILLER = pattern(
  [/^\s*(?:[-*+] +)?[_*(]{0,3}/, anyOf({ ...FILLERS, none: /(?:)/ }), /[.!]?[_*)]{0,3}\.?\s*$/],
  'i',
);
/** Words that can only be a placeholder's. Rejects `No changes since 1.2.0`, which may explain a release. */
const CLEAR_FILLERS = {
  /** `Nothing here yet` */
  notYet: /(?:none|nothing(?: here| new)?|no (?:\w+ )?(?:changes?|entries)) (?:yet|so far|at (?:the moment|this time))/,
  /** `No unreleased changes` */
  nonePending: /no (?:unreleased|pending) (?:changes?|entries)|nothing (?:unreleased|to see here)/,
  /** `TBD - add entries here`, `N/A (nothing yet)` */
  mark: /(?:tb[ad]|todo|n\/a)(?=\W+(?:add|nothing|none|no changes)\b)/,
};
/** `Nothing yet; 1.2.0 is the newest version.` Rejects `Nothing yet, except a faster parser`. */
const FILLER_WITH_REMARK = pattern(
  [
    /^\s*(?:[-*+] +)?[_*(]{0,3}(?:there (?:are|have been) )?/,
    anyOf(CLEAR_FILLERS),
    /[_*]{0,3} ?[;,.:(–—-](?!.*\b(?:except|but|other than|apart from|besides)\b)/,
  ],
  'i',
);
const LONGEST_FILLER = 200;

/** What projects write under Unreleased while there is nothing to say. */
export function isFiller(line = ''): boolean {
  const text = line.length < LONGEST_FILLER ? line.replace(/\s+/g, ' ') : undefined;
  return text !== undefined && (FILLER.test(text) || FILLER_WITH_REMARK.test(text));
}

const INSTRUCTIONS = {
  /** `Add your changes here` */
  whereToWrite:
    /(?:add|put|write|list|describe|document|record) (?:\w+ ){0,3}(?:changes?|entry|entries|notes)(?: for the next \w+)? (?:here|below|above|(?:to|in|under) this section)\b/,
  /** `Do not edit this section` */
  handsOff: /(?:do not|don't) (?:edit|modify|add|write) (?:\w+ ){0,4}(?:this (?:file|section|changelog)|here)\b/,
  /** `See the files in changelog.d` */
  seeFragments:
    /(?:see|refer to|look (?:at|in)) .{0,80}(?:(?:the|news|changelog) \W?fragments|fragment files|changelog\.d|\.changeset|(?:unreleased|upcoming|pending) changes)\b/,
  /** `For unreleased changes, see the commits` */
  forPendingSee: /for (?:\w+ ){0,2}(?:unreleased|upcoming|pending) changes,? (?:please )?(?:see|look|check|refer)\b/,
};
const INSTRUCTION = pattern([/^[\W_]*(?:note\W+)?(?:please )?/, anyOf(INSTRUCTIONS)], 'i');

const PENDING_CHANGES = {
  /** `Upcoming changes` */
  adjective: /(?:unreleased|upcoming|pending|future|new) (?:changes|(?:changelog )?entries|(?:release )?notes)/,
  /** `Changes for the next release` */
  forNextVersion:
    /(?:changes|(?:changelog )?entries|(?:release )?notes) (?:for|in) the (?:next|upcoming) (?:release|version)/,
  /** `Changes that are not yet released` */
  notReleased: /changes (?:that |which )?(?:are |have )?not (?:yet )?(?:been )?released(?: yet)?/,
  /** `Changelog fragments` */
  fragments: /(?:changelog|news) (?:fragments|entries)/,
};
const ARE_KEPT =
  / (?:(?:are|(?:can|will|should) be) (?:kept|found|listed|stored|tracked|documented|collected|recorded|added|managed|in)|(?:will )?(?:live|go|belong|appear|wait))\b/;
/** `here`, a folder or a link. Rejects `in the sidebar`. */
const IN_A_PLACE = /.{0,80}(?:\b(?:here|below|this section|folder|directory|fragments?|files)\b|[`/]|\.d\b)/;
const DESCRIPTION = pattern([/^[\W_]*(?:note\W+)?(?:the |all )?/, anyOf(PENDING_CHANGES), ARE_KEPT, IN_A_PLACE], 'i');
/** `[Commits](.../compare/v1.2.0...main)`, with at most a few words around it. It ends at a branch, not at a tag. */
const COMPARES_WITH_BRANCH = pattern(
  [
    /^[\W_]*(?:[a-z]+[\W_]+){0,3}?(?:\[[^\]]*\]\(|`[^`<]*<|<)?/,
    /https?:\/\/\S+\/compare\/\S+\.{2,3}(?:HEAD|main|master|trunk|develop|dev|next)/,
    /(?:[\W_]+[a-z]+){0,2}[\W_]*$/,
  ],
  'i',
);
const LONGEST_NOTE = 500;

/**
 * Whether a paragraph says where changes wait or can be seen, and is no change itself. A list item counts only as an instruction,
 * since `- Pending changes are stored in .cache/` may well be an entry.
 */
export function isPermanentNote(lines: string[]): boolean {
  const text = lines
    .map((line) => line.replace(/^[>\s]+/, ''))
    .join(' ')
    .replace(/\s+/g, ' ');
  if (text.length > LONGEST_NOTE) return false;
  if (COMPARES_WITH_BRANCH.test(text) || (lines.length > 1 && FILLER_WITH_REMARK.test(text))) return true;
  if (/^[-*+] /.test(text)) return INSTRUCTION.test(text) && !/ (?:when|if|unless|on) /.test(text);
  return INSTRUCTION.test(text) || DESCRIPTION.test(text);
}
