import { groupBy } from '../../text/words.js';
import { compareVersions, isPrerelease, versionKey } from '../../versions/compare.js';
import { pattern } from './compose.js';
import type { Label, Labelled } from './labels.js';

/** What may stand between the version and its stage: a date, then a bracket, a dash or a comma. */
const BEFORE_STAGE = /^(?:[ ,(–—-]+\d{4}-\d\d-\d\d\)?)? ?[([,:–—-] ?/;
const STAGE = /(?<stage>alpha|beta|rc|preview|release candidate)(?:[ .#-]{0,2}(?<count>\d{1,2}))?/;
/** Rejects `1.2.0 - Beta 2 of the new editor` and `1.2.0 (beta 2/3/2031)`. */
const AFTER_STAGE = /(?=$|[)\],]| [-–—(])/;
const STAGE_REMARK = pattern([BEFORE_STAGE, STAGE, AFTER_STAGE], 'i');

/** `1.2.0-rc.1` for the heading `1.2.0 (Release Candidate 1)`. */
export function versionWithStage({ kind, version, rest }: Label): string | undefined {
  const { stage, count } = (kind === 'dotted' && STAGE_REMARK.exec(rest)?.groups) || {};
  if (!stage || isPrerelease(version)) return undefined;
  return `${version}-${stage.toLowerCase().replace('release candidate', 'rc')}${count ? `.${count}` : ''}`;
}

/**
 * Makes a stage in a remark part of the version. Some projects only say how mature a plain version is, as in
 * `0.9.1 (Beta 2)` above `0.9.0 (Beta 1)`. That shows when they go on to a higher version with no final one.
 */
export function withStagesInVersions(sections: Labelled[]): Labelled[] {
  const staged = sections.filter(({ label }) => versionWithStage(label));
  if (staged.length === 0) return sections;
  const keyOf = ({ label }: Labelled): string => `${label.name} ${versionKey(label.version)}`;
  const byVersion = groupBy(sections, keyOf);
  const isAlone = (section: Labelled): boolean => byVersion.get(keyOf(section))?.length === 1;
  const isOvertaken = ({ label }: Labelled): boolean =>
    sections.some(({ label: other }) => other.name === label.name && compareVersions(other.version, label.version) > 0);
  const marksMaturity = staged.some((section) => isAlone(section) && isOvertaken(section));
  return sections.map((section) => {
    const { heading, label } = section;
    const version = versionWithStage(label);
    // A lone `1.2.0 (beta)` is usually tagged v1.2.0.
    if (!version || (isAlone(section) && (marksMaturity || !/\d$/.test(version)))) return section;
    return { heading, label: { ...label, version, written: label.version } };
  });
}
