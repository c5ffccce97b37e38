import { debug } from '../debug.js';
import { type Problem, TidingsError } from '../errors.js';
import type { Package } from '../repository/model.js';
import type { Finding } from './rule.js';

/** The cause and the fix, without the place. */
export function findingText({ cause, fix }: Finding): string {
  return `${cause} ${fix}`;
}

/** Warns of each finding, or throws: always for one that stops, and in a strict run for any. */
export function reportFindings({ options, settings, report }: Package, findings: Finding[]): void {
  const strict = options.strict ?? settings.strict ?? false;
  debug('inspection', findings.map(({ rule }) => rule).join(', ') || 'no finding');
  const stopping = findings.filter(({ stops }) => stops);
  const warnings = findings.filter(({ stops }) => !stops);
  for (const finding of strict ? [] : warnings)
    report.warn(findingText(finding), { file: finding.file, line: finding.line });
  const [first, ...others] = strict ? [...stopping, ...warnings] : stopping;
  if (!first) return;
  const problems = others.map(
    (finding): Problem => ({
      severity: 'error',
      message: findingText(finding),
      file: finding.file,
      line: finding.line,
    }),
  );
  const why = first.stops ? '' : ' This stops the run because "strict" is set.';
  throw new TidingsError(findingText(first) + why, { file: first.file, line: first.line }, problems);
}
