import { readLabel } from './headings/labels.js';
import type { Outline } from './outline.js';

export interface Swallowing {
  /** Where the fence or comment opens, counted from 1. */
  line: number;
  cause: string;
  /** The cause and the fix. */
  message: string;
}

/** Fences and comments left open over what looks like a section's heading, which then reads as part of the notes above. */
export function swallowedSections({ lines, runaways }: Outline): Swallowing[] {
  return runaways.flatMap(({ kind, start, end }) => {
    for (let index = start + 1; index < end; index++) {
      const line = lines[index] ?? '';
      const title = /^(?:=+|-+)\s*$/.test(lines[index + 1] ?? '') ? line : /^[#=]{1,6} (.*)/.exec(line)?.[1];
      const label = title ? readLabel(title) : undefined;
      if (label?.kind !== 'dotted') continue;
      const cause = `This ${kind} is not closed, so it swallows release ${label.version} on line ${index + 1}.`;
      return [{ line: start + 1, cause, message: `${cause} Close it.` }];
    }
    return [];
  });
}
