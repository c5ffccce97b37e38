import { anyOf, pattern } from './headings/compose.js';

/** What an entry's words say about it, whichever subsection it is in. Each is also a name that `changeKind` gives. */
export type EntryMark = 'breaking' | 'removed' | 'security';

/** Marks stand near the start, and a bound keeps the patterns quick on an entry of any length. */
const LONGEST_ENTRY = 2000;
const MOST_PREFIXES = 8;

const BREAKING = /(?:(?:api[- ])?breaking|(?:backwards?[- ]?)?incompatible|bc[- ]break)(?:[- ](?:api )?changes?)?/;
const SECURITY = /security(?:[- ](?:fix(?:es)?|update|patch|issue|advisory))?/;

/** What may stand before an entry's first word. */
const PREFIX = pattern(
  [
    /^/,
    anyOf({
      /** `- `, `1. `, `⚠️ `, `:boom: ` */
      bulletOrEmoji: /[^\p{L}\p{N}\s*_`[(#]+|\*(?= )|\d+[.)](?= )|:[\w+-]+:/u,
      /** `#12`, `3f2a9c1`, `Thanks @ada!` */
      reference: /#\d+|`?(?=[a-f]*\d)[\da-f]{7,40}\b`?|thanks (?:@[\w-]+,? ?)+!/,
      /** `parser:`, `**parser:**`, `fix(parser):` */
      scope: /[*_`]{0,3}[\w@/.-]+(?: [\w/.-]+)?(?:\([^)]*\))?[*_`]{0,3}!?:[*_]{0,2}(?= )/,
      /** `[parser]`, `(parser)`, `**parser**` */
      tag: /[*_]{0,2}[[(][^\])]{1,40}[\])][*_]{0,2}|\*{1,2}[^*]{1,30}\*{1,2}(?= )/,
    }),
    /\s*/,
  ],
  'iu',
);

/** Accepts `Words:`, `Words - `, `**Words**` and `[Words]`. Rejects a sentence that only starts with the words. */
function label(words: RegExp): RegExp {
  const forms = {
    punctuated: pattern([/[*_]{0,3}/, words, /[*_]{0,3}(?: ?\([^)]*\))?(?: ?[:!]| [-–—] | ?[–—])/]),
    emphasised: pattern([/[*_]{1,3}[^\w*]{0,4}/, words, /[^\w*]{0,4}[*_]/]),
    bracketed: pattern([/[*_]{0,3}[[(][*_]{0,3}/, words, /[*_]{0,3}[\])]/]),
  };
  return pattern([/^/, anyOf(forms)], 'i');
}

interface Rule {
  mark: EntryMark;
  /** `start` is tried at the entry's start and after each prefix, so `parser: Drop Node 18` fits too. `sentence` is also tried after each full stop. */
  at: 'start' | 'sentence' | 'anywhere';
  words: RegExp;
}

const RULES: Record<string, Rule> = {
  /** `**Breaking:** …`, `[breaking] …`. Rejects `Breaking long lines works again`. */
  breakingLabel: { mark: 'breaking', at: 'start', words: label(BREAKING) },
  /** `feat(api)!: …` */
  conventionalBang: { mark: 'breaking', at: 'start', words: /^[*_]{0,2}[a-z]+(?:\([^)]*\))?!:/i },
  /** `… BREAKING CHANGE: …`. Rejects `NON-BREAKING`, `NOT A BREAKING CHANGE` and `NO_BREAKING_SPACE`. */
  breakingInCapitals: {
    mark: 'breaking',
    at: 'anywhere',
    words:
      /(?<!\b(?:non|no|not|not a|line|word)[- ][*_]{0,2}|\b(?:NON|NO|NOT|NOT A|Non|No|Not|LINE|WORD)[- ][*_]{0,2})\bBREAKING\b/,
  },
  /** `… (breaking)`, `… (*Backwards incompatible*)`, `… **Breaking change:** …` */
  breakingAside: {
    mark: 'breaking',
    at: 'anywhere',
    words: pattern([/(?:[[(][*_]{0,2}|(?:^|[.!] )\*\*)/, BREAKING, /(?:[*_]{0,2}[\]):]|\*\*| [-–—] )/], 'i'),
  },
  /** `This is a breaking change.` Rejects `Adapt to breaking changes in CMake`. */
  breakingSentence: {
    mark: 'breaking',
    at: 'anywhere',
    words: /\bthis is an? [*_]{0,2}(?:breaking|(?:backwards?[- ])?incompatible) (?:\w+ )?change/i,
  },
  /** `Dropped Python 3.8`, `Remove the --old flag`. Rejects `Drop-down menus …` and `Remove unused imports`. */
  removalVerb: {
    mark: 'removed',
    at: 'sentence',
    words:
      /^[*_[]{0,2}(?:we(?: have|'ve)? )?(?:remov(?:e[ds]?|al)|drop(?:ped|s)?)[*_:\]]{0,3} (?!(?:an? |the |some )?(?:unused|unnecessary|unneeded|redundant|dead|duplicated?|stray|extra(?:neous)?|spurious|useless|trailing)\b|down\b|shadows?\b)/i,
  },
  /** `The --old flag has been removed`. Rejects `… will be removed` and `Fix a crash when a file is removed`. */
  removalPassive: {
    mark: 'removed',
    at: 'anywhere',
    words:
      /^(?!.*\b(?:fix(?:e[sd])?|when(?:ever)?|if|after|once|that|which|where)\b[^.]*\b(?:removed|dropped)\b).*\b(?:ha(?:s|ve) (?:now )?been|was|were|(?:is|are)(?: now)?) (?:\w+ly )?(?:removed|dropped)\b(?! (?:when|if|after|once|before|on)\b)/i,
  },
  /** `… drops support for Node 18`, `Node 18 is no longer supported`. Rejects `… will drop support for …`. */
  endOfSupport: {
    mark: 'removed',
    at: 'anywhere',
    words:
      /(?<!\b(?:will|to|may|not|and)[- ]|-)\b(?:drop(?:ped|s)?|remove[ds]?) support (?:for|of)\b|(?<!will )\bno longer support(?:s|ed)?\b/i,
  },
  /** `Raise the minimum Go version to 1.24`, `The minimum supported Rust version is now 1.80` */
  raisedMinimum: {
    mark: 'removed',
    at: 'anywhere',
    words:
      /\b(?:raise|bump|increase)\w* (?:the )?(?:msrv|minimum(?: [\w.]+){0,3} version)|\b(?:msrv|minimum(?: [\w.]+){0,3} version(?: of [\w.]+)?) is now\b/i,
  },
  /** `**SECURITY** …`, `Security fix: …`. Rejects `Security headers can be set`. */
  securityLabel: { mark: 'security', at: 'start', words: label(SECURITY) },
  /** `SECURITY Escape the name`. Rejects `SECURITY.md is new`. */
  securityInCapitals: { mark: 'security', at: 'start', words: /^SECURITY / },
  /** `CVE-2031-1234`, `GHSA-abcd-…`, `RUSTSEC-2031-0001` */
  advisory: { mark: 'security', at: 'anywhere', words: /\b(?:CVE|RUSTSEC|PYSEC)-\d{4}-\d|\bGHSA-\w{4}-/i },
  /** `Backport a security fix`, `Fix an XSS vulnerability`, `… (security)` */
  securityFix: {
    mark: 'security',
    at: 'anywhere',
    words:
      /(?<!\b(?:no|not a|non)[- ])\bsecurity fix|\b(?:fix|resolv|address|patch)\w* [^.]{0,60}\b(?:vulnerabilit|security (?:issue|hole|flaw|bug))|(?<!\w)[[(]security[\])]/i,
  },
};

/** `test: remove a helper` and `[CI] Drop a runner` take nothing from users. */
const MAINTENANCE_SCOPE = /^\W*(?:tests?|ci|docs?|readme|refactor|style|meta|dev[- ]deps)(?:\([^)]*\))?\**[:\]]/i;

/** `**Breaking changes:** none`, `(breaking: no)`. Rejects `Breaking: no longer reads tabs`. */
const DENIED_LABEL = pattern(
  [BREAKING, /[*_]{0,3} ?[:?][*_ ]{0,4}(?:none|no|nothing|n\/a|false)(?=[*_]{0,3}(?:[.)\]]|$))/],
  'gi',
);

/** One line, with each link as its text and each piece of code as a blank, since `BREAKING` in code is a name. */
function wordsOf(entry: string): string {
  return entry
    .slice(0, LONGEST_ENTRY)
    .replace(/\s+/g, ' ')
    .replace(/\\(?=[[\]*_])/g, '')
    .replace(/\[([^[\]]*)\]\([^()\s]*\)/g, '$1')
    .replace(/(`+)(?![\da-f]{7,40}`)[^`]+\1|(`[\da-f]+`)/g, (_, _ticks, hash?: string) => hash ?? '`code`')
    .trim()
    .replace(DENIED_LABEL, '');
}

function startsOf(words: string): string[] {
  const starts = [words];
  for (let rest = words; starts.length <= MOST_PREFIXES && PREFIX.test(rest); starts.push(rest)) {
    rest = rest.replace(PREFIX, '');
  }
  return starts;
}

/** The marks of one entry, given as Markdown with or without its bullet. Breaking comes first. */
export function entryMarks(entry: string): EntryMark[] {
  const words = wordsOf(entry);
  const starts = startsOf(words);
  const texts = { start: starts, sentence: [...starts, ...words.split(/(?<=[.;]) /).slice(1)], anywhere: [words] };
  const fitting = Object.values(RULES).filter((rule) => texts[rule.at].some((text) => rule.words.test(text)));
  const marks = new Set(fitting.map(({ mark }) => mark));
  if (starts.some((start) => MAINTENANCE_SCOPE.test(start))) marks.delete('removed');
  return [...marks];
}
