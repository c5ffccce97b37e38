import { titleWithoutLinks } from '../../changelog/headings/titles.js';
import { matchingSections } from '../../changelog/lookup.js';
import { isStaging } from '../../changelog/outline.js';
import { hasEntries } from '../../changelog/parts.js';
import { looksUnfinished, WORKING_SUFFIX } from '../../changelog/unfinished.js';
import { isBackport } from '../order-exceptions.js';
import type { LintChangelog, LintRelease, Report, Rule } from '../rule.js';

function readiness({ releases, oldestFirst, outline }: LintChangelog, tag: string): Report[] {
  const ordered = oldestFirst ? releases.toReversed() : releases;
  const [section] = matchingSections(outline, tag);
  const asked = ordered.find(({ line }) => line - 1 === section?.heading.line);
  if (!asked)
    return [
      { line: ordered[0]?.line ?? 1, message: `There is no section for ${tag}. Add one, or run "tidings prepare".` },
    ];
  const above = ordered.slice(0, ordered.indexOf(asked)).filter(({ name }) => name === asked.name);
  const newer = above.find(({ pending }) => !pending);
  const holdsChanges = ({ line }: LintRelease): boolean =>
    outline.sections.some(
      (other) => other.heading.line === line - 1 && !isStaging(other) && hasEntries(outline, other),
    );
  const waiting = newer ? undefined : above.find(holdsChanges);
  return [
    (asked.pending || (section && looksUnfinished(outline, section) && !WORKING_SUFFIX.test(tag))) && {
      line: asked.line,
      message: `${asked.version} is still marked as unreleased. Give it its date.`,
    },
    asked.empty && { line: asked.line, message: `${asked.version} has no notes. Say what changed.` },
    newer &&
      !isBackport(asked, newer) && {
        line: newer.line,
        message: `The newest release is ${newer.version}, not ${asked.version}. Check the version.`,
      },
    waiting && {
      line: waiting.line,
      message: `These changes would be left out of ${asked.version}. Move them into it.`,
    },
  ].flatMap((report) => report || []);
}

/** changelog-lint's meaning: exactly this version on top, and no Unreleased at all. */
function exactness({ releases }: LintChangelog, version: string): Report[] {
  const [top, unreleased] = [releases[0], releases.find(({ pending }) => pending)];
  const fits =
    top?.version === version || (top?.version === version.slice(1) && titleWithoutLinks(top.title).includes(version));
  return [
    top &&
      !fits && {
        line: top.line,
        message: `The top version is ${top.version}, not ${version}. Add its section, or check the version.`,
      },
    unreleased && { line: unreleased.line, message: 'A release must have no Unreleased section. Rename or remove it.' },
  ].flatMap((report) => report || []);
}

export function releaseRule(version: string, exact: boolean): Rule {
  return { name: 'release', check: (changelog) => (exact ? exactness : readiness)(changelog, version) };
}
