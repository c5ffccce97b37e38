import { type Span, spansMatching } from '../files/located.js';
import { escapeRegExp } from '../text/words.js';
import { codeOf, isVersionText } from './constants.js';
import type { Manifest } from './ecosystem.js';
import { type Sources, wholeFile } from './sources.js';

// Plain values at the top of a YAML manifest, found without the cost of loading the parser.

/** Up to a scalar's first word: past comments, line ends, a tag, an anchor and the `>-` of a block. */
const SCALAR = `(?:\\s|#.*\\n|[!&]\\S*\\s|[|>][-+\\d]*\\s)*["']?(?<span>[^\\s"'#,}]+)`;
const FIRST_LINE = /^(?!\s*(?:#|%|---\s*(?:#|$)|$))(?:--- )?(?<indent> *)(?<first>\S)/m;

/** A file that is one `{ ... }`, with whatever lies deeper blanked, so that offsets hold. */
function topOfFlow(code: Span): Span {
  let depth = 0;
  const value = code.value.replace(/"(?:\\.|[^"\\])*"|'[^'\n]*'|[^"'[\]{}]+|[\s\S]/g, (token) => {
    depth += Number(/^[[{]$/.test(token));
    const kept = depth > 1 ? ' '.repeat(token.length) : token;
    depth -= Number(/^[\]}]$/.test(token));
    return kept;
  });
  return { ...code, value };
}

/** The text under a key at the top. An alias stands for the text at its anchor. */
function topValue(sources: Sources, file: string, key: string): Span | undefined {
  const whole = wholeFile(sources, file);
  const { indent = '', first } = FIRST_LINE.exec(whole.value)?.groups ?? {};
  const quoted = `["']?${key}["']?`;
  const [value] =
    first === '{'
      ? spansMatching(topOfFlow(codeOf(sources, file, '#')), new RegExp(`[{,]\\s*${quoted}\\s*:${SCALAR}`))
      : spansMatching(whole, new RegExp(`^${indent}(?:${quoted}[ \\t]*|\\? ${quoted}\\s+):(?=\\s)${SCALAR}`, 'm'));
  // An empty value is followed by the next key.
  if (value?.value.endsWith(':')) return undefined;
  if (!value?.value.startsWith('*')) return value;
  const above = { ...whole, value: whole.value.slice(0, value.offset) };
  return spansMatching(above, new RegExp(`&${escapeRegExp(value.value.slice(1))}\\s${SCALAR}`)).at(-1) ?? value;
}

/** Undefined where there is one that cannot be placed, as when it is merged in with `<<`. */
export function versionInYaml(sources: Sources, { file }: Pick<Manifest, 'file'>): Span[] | undefined {
  const span = topValue(sources, file, 'version');
  if (span && isVersionText(span)) return [span];
  const isHidden = span ? /^[*\d]/.test(span.value) : /^<<\s*:/m.test(wholeFile(sources, file).value);
  return isHidden ? undefined : [];
}

export function nameAndVersionInYaml(sources: Sources, file: string): Pick<Manifest, 'name' | 'version'> {
  return { name: topValue(sources, file, 'name')?.value, version: versionInYaml(sources, { file })?.[0]?.value };
}
