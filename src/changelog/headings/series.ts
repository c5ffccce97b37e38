import type { Label, Labelled } from './labels.js';
import { isDated } from './remarks.js';

/** The rest of `Widget 7.2 release notes`. */
const FILE_TITLE = /^ (?:release notes|change ?log)$/i;
/** What `1.2.1` or `1.2rc` adds to `1.2`. Rejects what `1.21` adds. */
const FURTHER_PART = /^(?:\.|[a-z]{1,2}$)/;

/** `2031` */
function isYear({ version, lead }: Label): boolean {
  return /^\d{4}$/.test(version) && lead === '';
}

function belongsTo(series: Label, { version }: Label): boolean {
  return version.startsWith(series.version) && FURTHER_PART.test(version.slice(series.version.length));
}

function hasEntriesBetween(upper: Labelled, lower: Labelled, lines: string[]): boolean {
  return lines.slice(upper.heading.last + 1, lower.heading.first).some((line) => /^\s*[-*+] /.test(line));
}

/** `### 1.2.0` somewhere under `## 1.2`, which then cannot be that version itself. */
function holdsItsFirstVersion({ heading, label }: Labelled, candidates: Labelled[], index: number): boolean {
  for (let child = index + 1; (candidates[child]?.heading.level ?? 0) > heading.level; child++) {
    if (candidates[child]?.label.version === `${label.version}.0`) return true;
  }
  return false;
}

/** `## 1.2` or `# Version 2` above deeper headings that start its sections. */
export function headsSeries(candidates: Labelled[], index: number, lines: string[]): boolean {
  const upper = candidates[index];
  const next = candidates[index + 1];
  if (!upper || !next) return false;
  const isFileTitle = index === 0 && FILE_TITLE.test(upper.label.rest);
  if (!isFileTitle && next.heading.level <= upper.heading.level) return false;
  if (isYear(upper.label)) return true;
  if (!belongsTo(upper.label, next.label) || isDated(upper.label)) return false;
  if (isFileTitle || /change ?log/i.test(upper.heading.text)) return true;
  return !hasEntriesBetween(upper, next, lines) || holdsItsFirstVersion(upper, candidates, index);
}
