import { CommitParser } from 'conventional-commits-parser';
import { capitalise, withoutControls } from '../../text/words.js';
import { type Kind, kindOfEmoji, kindOfFirstWord, kindOfType, usualType } from './kinds.js';

/** What a commit's message, or a pull request's title, says. */
export interface Message {
  kind: Kind;
  /** The conventional type, such as `feat`. Undefined where the message follows no such convention. */
  type?: string;
  scope?: string;
  /** One line of plain text, without the type, the scope and the pull request's number. */
  text: string;
  /** From a closing `(#12)`. */
  pull?: number;
}

const LONGEST_TEXT = 400;
const LONGEST_BODY = 20_000;

const parser = new CommitParser({
  headerPattern: /^(\p{L}+) ?(?:\(([^()]*)\))?(!)? ?[:：]\s*(\S.*)$/u,
  headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
  // The library's own pattern also takes a line of prose that starts with "breaking change".
  notesPattern: () => /^(BREAKING[ -]CHANGES?):\s*(.*)/,
  issuePrefixes: undefined,
  referenceActions: undefined,
  fieldPattern: undefined,
  revertPattern: undefined,
});

const TRAILER = /^(?:[\w-]+-by|change-id|refs?|closes|fixes|resolves)\b:? /i;
const CI_ORDER = /\[(?:(?:skip|no)[ -](?:ci|actions)|(?:ci|actions)[ -]skip)\]/gi;
const TEXT_DIRECTION = /[\u202a-\u202e\u2066-\u2069\ufeff]/g;
const PULL_NUMBER = / ?\(#(\d{1,9})\)\.?$/;
const EMOJI = /^(?::[a-z_]+:|\p{Extended_Pictographic}(?:\p{Extended_Pictographic}|\u200d|\ufe0f)*) ?/u;
const BRACKETED_TYPE = /^[[【(](\p{L}[\p{L} ]*)[\]】)] ?[:：-]? ?(\S.*)$/u;

function oneLine(text: string): string {
  return withoutControls(text.slice(0, LONGEST_BODY)).replace(TEXT_DIRECTION, '').replace(/\s+/g, ' ').trim();
}

function shortened(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  const gap = text.lastIndexOf(' ', LONGEST_TEXT);
  return `${withoutControls(text.slice(0, gap > LONGEST_TEXT / 2 ? gap : LONGEST_TEXT))}…`;
}

/** The first line, and the rest. A subject that was wrapped in the middle of its sentence is joined. */
export function splitMessage(message: string): { subject: string; body: string } {
  const [first = '', ...rest] = message
    .slice(0, LONGEST_BODY)
    .trim()
    .split(/\r\n?|\n/);
  const continues = (line = ''): boolean => /^\p{Ll}+[ .,]|^\p{Ll}+$/u.test(line) && !TRAILER.test(line);
  const isWrapped = first.length >= 50 && !/[.!?)]$/.test(first) && continues(rest[0]);
  const joined = isWrapped ? `${first} ${rest.shift()}` : first;
  // GitHub cuts a long title at "…", and starts the description with the rest.
  const remainder = rest.find(Boolean)?.match(/^…(.+)/)?.[1];
  const subject = remainder ? joined.replace(/…(?=(?: \(#\d+\))?$)/, () => remainder) : joined;
  return { subject: oneLine(subject.replace(CI_ORDER, '')), body: rest.join('\n').trim() };
}

/** A name in code, such as `parseInt`, `npm-run` or `index.js`, or before a colon, keeps its spelling. */
function asSentence(text: string): string {
  return /^(?:(?:pre|re|de|un|non|auto)-)?\p{Ll}+(?:,? |$)/u.test(text) ? capitalise(text) : text;
}

/** "Callbacks are gone" and the footer "Pass a promise instead." make one entry. */
function withAdvice(text: string, footer: string): string {
  const lines = (footer.trim().split(/\n\s*\n/)[0] ?? '').split('\n');
  const advice = asSentence(oneLine(lines.filter((line) => !TRAILER.test(line)).join(' ')));
  if (advice.toLowerCase().startsWith(text.toLowerCase())) return advice;
  return advice === '' ? text : `${text.replace(/[.:]$/, '')}. ${advice}`;
}

type Label = Omit<Message, 'pull' | 'kind'> & { kind?: Kind };

/** `feat(export): save as CSV` or `[feat] save as CSV`. In `parser: read tabs`, the first word is no type. */
function labelIn(title: string): Label {
  const header: Partial<Record<string, string | null>> = /[:：]/.test(title) ? parser.parse(title) : {};
  const { type, scope, mark, subject } = header;
  const kind = kindOfType(type ?? '');
  if (type && subject && (kind || mark))
    return { kind: mark ? 'breaking' : kind, type: usualType(type), scope: scope?.trim() || undefined, text: subject };
  const [, word = '', text = ''] = BRACKETED_TYPE.exec(title) ?? [];
  return kindOfType(word) ? { kind: kindOfType(word), text } : { text: title };
}

/** Reads a whole message, or a title alone. */
export function parseMessage(message: string): Message {
  const { subject, body } = splitMessage(message);
  const pull = PULL_NUMBER.exec(subject)?.[1];
  const emoji = EMOJI.exec(subject)?.[0] ?? '';
  const label = labelIn(subject.slice(emoji.length).replace(PULL_NUMBER, ''));
  const text = asSentence(label.text.replace(EMOJI, '').replace(/^[-*•] /, ''));
  const footer = body.includes('BREAKING') ? parser.parse(`subject\n\n${body}`).notes[0] : undefined;
  const isBreaking = footer !== undefined && !/^(?:none|no|n\/a)\.?$/i.test(footer.text.trim().split('\n')[0] ?? '');
  return {
    ...label,
    kind: isBreaking ? 'breaking' : (label.kind ?? kindOfEmoji(emoji.trim()) ?? kindOfFirstWord(text)),
    text: shortened(isBreaking ? withAdvice(text, footer.text) : text),
    pull: pull ? Number(pull) : undefined,
  };
}

/** Whether a message asks for a release: a conventional `feat`, `fix` or `perf`, or any type that is breaking. */
export function isReleasable({ kind, type }: Message): boolean {
  return type !== undefined && (kind === 'breaking' || ['feat', 'fix', 'perf'].includes(type));
}
