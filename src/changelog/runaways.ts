import { readLabel } from './headings/labels.js';
import { CODE, type Runaway } from './markups/markup.js';
import type { Outline } from './outline.js';

export interface Swallowing {
  /** Where the fence or comment opens, counted from 1. */
  line: number;
  cause: string;
}

/**
 * Where one fence is lost, each later one opens what it should close, and the last stays open. So in such a file any
 * code block may be made of two halves, with sections between them.
 */
function blocksOutOfStep({ lines, hidden, runaways }: Outline): Runaway[] {
  const last = runaways.at(-1);
  if (last?.kind !== 'code fence' || last.end < lines.length) return [];
  const blocks: Runaway[] = [];
  for (let start = hidden.indexOf(CODE); start >= 0 && start < last.start; ) {
    let end = start;
    while (end < last.start && hidden[end] === CODE) end++;
    const isKnown = runaways.some((runaway) => runaway.start === start);
    // A fence that names a language was meant to open a block.
    if (!isKnown && /^(?:```|~~~)\s*$/.test(lines[start] ?? '')) blocks.push({ kind: 'code fence', start, end });
    start = hidden.indexOf(CODE, end);
  }
  return blocks;
}

/** Fences and comments left open over what looks like a section's heading, which then reads as part of the notes above. */
export function swallowedSections(outline: Outline): Swallowing[] {
  const { lines, runaways } = outline;
  return [...blocksOutOfStep(outline), ...runaways].flatMap(({ kind, start, end }) => {
    for (let index = start + 1; index < end; index++) {
      const line = lines[index] ?? '';
      const title = /^(?:=+|-+)\s*$/.test(lines[index + 1] ?? '') ? line : /^[#=]{1,6} (.*)/.exec(line)?.[1];
      const label = title ? readLabel(title) : undefined;
      if (label?.kind !== 'dotted') continue;
      const cause = `This ${kind} is not closed, so it swallows release ${label.version} on line ${index + 1}.`;
      return [{ line: start + 1, cause }];
    }
    return [];
  });
}
