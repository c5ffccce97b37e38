import { anyOf, pattern } from './compose.js';
import { findDate } from './dates.js';

/** What a heading says before its version. */
export interface Lead {
  /** The words before the version, in lower case and without any date. */
  lead: string;
  /** The project or package named before the version. */
  name?: string;
  dateFirst?: boolean;
}

/** A word that announces a version and names nothing: `Release 1.2`. */
const KEYWORD =
  /^(?:v|r|ver|versions?|releases?|released|rel|rev|revision|build|tag|patch|hotfix|minor|major|stable|on|版本|версия|versi[oó]n|versão|versione|wersja)$/;

const INTRODUCTIONS = {
  /** `What's new in 1.2` */
  question: /(?:what'?s|what is) (?:new|changed)/,
  /** `Overview of changes leading to 1.2` */
  overview: /(?:overview|summary) of changes(?: leading to)?/,
  /** `Release notes for 1.2` */
  noun: /changes|change ?log|release notes|news|new/,
};
/** One word may come first, as in `Noteworthy changes in`. */
const INTRODUCTION = pattern([/^(?:\S+ )?/, anyOf(INTRODUCTIONS), /(?: (?:in|for|of|with)(?: the)?)?(?= |$)/]);

/** Words that no name has. They show that a heading only mentions its version. */
const SENTENCE_WORDS = {
  /** `Differences from 1.2` */
  linking: /from|to|since|before|after|until|in|for|of|with|and|is|was|are|the|than/,
  /** `Drop Python 3.8` */
  change: /supports?|upgrad\w+|migrat\w+|updat\w+|bump\w*|fix(?:e[sd])?|add(?:s|ed)?|drop\w*|remov\w+|deprecat\w+/,
  /** `Requires Node 20.1` */
  advice: /requires?|breaking|features?|use|see|guide|compatib\w+|pre|step/,
};
/** Rejects a word that is part of a name: `update-notifier`. */
const SENTENCE_WORD = pattern([/\b/, anyOf(SENTENCE_WORDS), /\b(?![-_/]\w)/], 'i');
/** The `for` of `Widget SDK for Java`. */
const FOR_IN_A_NAME = /(?<=^[A-Z].*[A-Z]{2}) for (?=[A-Z.])/;
/** The `and` of `kiln and kiln-glaze`. */
const AND_BETWEEN_PACKAGES = /(?<=^(\S+)) and (?=\1[-_])/;
const MOST_WORDS_IN_A_NAME = 4;

/** `T12:30Z`, after a date. */
const TIME_OF_DAY = /^T?[ \d:]+Z?\b/;
/** `:tada:` */
const EMOJI_CODE = /:[a-z_+]+:/g;
/** `Widget`, `@scope/core` or `版本`. Rejects emoji. */
const WORD = /@?[\wÀ-῿ぁ-퟿][\wÀ-῿ぁ-퟿.'’/+-]*/g;
/** The `-v` of `core-v1.2`, or the `/` of `core/1.2`. */
const JOINT = /[-_/]v$|[-_/.]+$/i;

function isName(words: string[]): boolean {
  const name = words.join(' ');
  const isSentence =
    words.length > MOST_WORDS_IN_A_NAME ||
    SENTENCE_WORD.test(name.replace(FOR_IN_A_NAME, ' ').replace(AND_BETWEEN_PACKAGES, ' '));
  return !isSentence && !/^\d+$/.test(name);
}

/** Reads the text before a version. Undefined where it shows that the heading only mentions the version. */
export function readLead(before: string): Lead | undefined {
  if (before === '' || before === 'v') return { lead: before };
  const date = findDate(before);
  const undated = date ? `${before.slice(0, date.start)} ${before.slice(date.end).replace(TIME_OF_DAY, '')}` : before;
  const words = (undated.replace(EMOJI_CODE, ' ').match(WORD) ?? []).map((word) => word.replace(JOINT, ''));
  const lead = words.join(' ').toLowerCase().replace('’', "'");
  const introduction = INTRODUCTION.exec(lead)?.[0];
  const names = words.slice(introduction?.split(' ').length).filter((word) => !KEYWORD.test(word.toLowerCase()));
  // `Breaking changes in 2.0` is a subsection, though it reads like an introduction.
  if (!isName(names) || lead.startsWith('breaking')) return undefined;
  return { lead, name: names.join(' ') || undefined, dateFirst: date !== undefined };
}
