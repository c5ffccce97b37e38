import { compareVersions, numbersOf } from '../../versions/compare.js';
import type { Label, Labelled } from './labels.js';
import { isDated, runsOn } from './remarks.js';

/** Nothing, `v`, `Version` or `Release` before the version. */
const PLAIN_LEAD = /^(?:v|version|release)?$/;

/** `1.2` and `1.2.0`. */
function isSameVersion({ version: a }: Label, { version: b }: Label): boolean {
  return a === b || `${a}.0` === b || a === `${b}.0`;
}

/** Under `2.1`, accepts `2.0` and a bare `1.9`, and rejects `7.4`. Any three numbers may follow three. */
function isNumberedLike(parent: Label, label: Label): boolean {
  const [below, above] = [numbersOf(label.version), numbersOf(parent.version)];
  const isAsLong = below.length === above.length;
  const isMajorBefore = label.rest === '' && (below[0] ?? 0) + 1 === above[0];
  return below[0] === above[0] || (isAsLong && (isMajorBefore || below.length > 2));
}

/** Whether a deeper heading looks like the section's own. Under `# 2.1.0`, `## 2.0.1` does and `## Node 20.1` does not. */
export function isSiblingOf(parent: Label, label: Label): boolean {
  if (label.pending || label.kind !== 'dotted' || runsOn(label)) return false;
  if (parent.kind === 'pending') return label.name === undefined || isDated(label);
  if (label.version === parent.version || (!isDated(label) && isSameVersion(label, parent))) return false;
  if (label.lead !== parent.lead && !PLAIN_LEAD.test(label.lead)) return false;
  return isDated(label) || isNumberedLike(parent, label);
}

/** Whether an undated heading with a name does not fit where it stands, as `Python 3.12` between `2.0` and `1.9`. */
export function isStranger(
  { heading, label }: Labelled,
  above: Labelled | undefined,
  below: Labelled | undefined,
): boolean {
  if (isDated(label)) return false;
  if (!above) return below !== undefined && below.heading.level > heading.level;
  if (above.label.name !== undefined || above.label.kind === 'pending') return false;
  const fromAbove = compareVersions(above.label.version, label.version);
  return below ? fromAbove * compareVersions(label.version, below.label.version) < 0 : fromAbove < 0;
}

/** `1.0 highlights` or `What's new in 1.0`, next to the section of 1.0.0 itself. */
export function restates(label: Label, neighbour: Label | undefined): boolean {
  if (!neighbour || label.name !== neighbour.name) return false;
  const introduces = ({ lead }: Label): boolean => lead.includes('new in');
  const isRemark = runsOn(label) ? !runsOn(neighbour) : introduces(label) && !introduces(neighbour) && !isDated(label);
  return isRemark && isSameVersion(label, neighbour);
}
