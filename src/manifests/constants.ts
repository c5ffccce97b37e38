import { type Span, spansMatching } from '../files/located.js';
import type { Edit, VersionSpan } from './ecosystem.js';
import { findIn, type Sources, wholeFile } from './sources.js';
import { numbersAndSuffix } from './spelling.js';

// Versions in source code, which is searched and never run.

export const VERSION_TEXT = 'v?\\d[\\w.+!-]*';

export function isVersionText({ value }: Span): boolean {
  return new RegExp(`^${VERSION_TEXT}$`).test(value);
}

/** A file that holds nothing but a version. */
export function loneVersion(sources: Sources, file: string | undefined): Span[] {
  return file === undefined ? [] : findIn(sources, file, new RegExp(`^\\s*(?<span>${VERSION_TEXT})\\s*$`));
}

/** A file's text with its comments blanked, so that offsets hold. Strings are passed over, as they may hold a `#` or `//`. */
export function codeOf(sources: Sources, file: string, comments: '#' | '//'): Span {
  const comment = comments === '#' ? '#.*' : '//.*|/\\*[^]*?(?:\\*/|$)';
  const tokens = new RegExp(
    `("""[^]*?"""|'''[^]*?''')|"(?:\\\\.|[^"\\\\\\n])*"?|'(?:\\\\.|[^'\\\\\\n])*'?|(${comment})`,
    'g',
  );
  const whole = wholeFile(sources, file);
  const blanked = (token: string, longString?: string, remark?: string): string =>
    remark || longString?.includes('\n') ? token.replace(/./g, ' ') : token;
  return { ...whole, value: whole.value.replace(tokens, blanked) };
}

/** Quoted versions that are assigned to a name which fits this pattern, with or without a type. */
export function assignedVersions(code: Span, name: string): Span[] {
  const type = '(?:[ \\t]*:[ \\t]*[\\w.&\\[\\]]+|[ \\t]+string)?';
  return spansMatching(code, new RegExp(`(?:${name})${type}[ \\t]*:?=\\s*u?["'\`](?<span>${VERSION_TEXT})["'\`]`, 'm'));
}

/** One version out of numbers that stand apart, and perhaps a prerelease after them. */
export function versionInParts(parts: Span[], suffix?: { held: string; edit(suffix: string): Edit }): VersionSpan[] {
  const [first] = parts;
  if (!first || parts.length < 2) return [];
  const edits = (version: string): Edit[] => {
    const [numbers, rest] = numbersAndSuffix(version);
    const each = numbers.split('.');
    const numberEdits = parts.map((part, index) => ({ ...part, replacement: each[index] ?? '0' }));
    return suffix ? [...numberEdits, suffix.edit(rest)] : numberEdits;
  };
  const value = parts.map((part) => part.value).join('.') + (suffix?.held ?? '');
  return [{ ...first, value, edits, isNumbersOnly: !suffix }];
}
