import { RE2JS } from 're2js';
import { messageOf, type Place, TidingsError } from '../errors.js';

export interface PatternMatch {
  end: number;
  /** The first capture group. */
  group?: string;
}

/** A user's regular expression: an unanchored search that runs in linear time. */
export type Pattern = (text: string) => PatternMatch | undefined;

const LONGEST_PATTERN = 2000;

const UNSUPPORTED: [RegExp, string][] = [
  [/\(\?<?[=!]/, 'lookaround'],
  [/\\[1-9]|\\k</, 'a backreference'],
  [/\(\?[a-zA-Z-]*[xuR][a-zA-Z-]*[:)]/, 'the x, u or R flag'],
];

// These are operators in Rust and plain characters in RE2, so they would silently match something else.
const RUST_ONLY: [RegExp, string][] = [
  [/(?<!\\)\[(?:\\.|[^\]\\])*?(?:&&|~~|--\[)/, 'a class set operation (&&, -- or ~~)'],
  [/(?<!\\)\\(?:[<>]|b\{)/, 'a one-sided word boundary'],
];

/** Compiles Go's and Rust's pattern syntax with RE2, which cannot backtrack and so cannot hang. */
export function compilePattern(source: string, name: string, place?: Place): Pattern {
  const refuse = (why: string): TidingsError =>
    new TidingsError(`The ${name} pattern "${source.slice(0, 200)}" ${why}. Write it in RE2 syntax.`, place);
  const uses = (list: [RegExp, string][]): string | undefined => list.find(([shape]) => shape.test(source))?.[1];
  if (source.length > LONGEST_PATTERN) throw refuse(`is longer than ${LONGEST_PATTERN} characters`);
  const rustOnly = uses(RUST_ONLY);
  if (rustOnly) throw refuse(`uses ${rustOnly}, which is not supported`);
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(source);
  } catch (error) {
    const feature = uses(UNSUPPORTED);
    throw refuse(feature ? `uses ${feature}, which is not supported` : `does not compile (${messageOf(error)})`);
  }
  return (text) => {
    const matcher = compiled.matcher(text);
    if (!matcher.find()) return undefined;
    return { end: matcher.end(), group: compiled.groupCount() > 0 ? (matcher.group(1) ?? '') : undefined };
  };
}
