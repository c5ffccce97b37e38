import { matchingSections } from '../changelog/lookup.js';
import { releasedSections } from '../changelog/outline.js';
import type { PackageCut } from '../cut/plan-section.js';
import { applyRules, type Finding } from '../inspect/rule.js';
import { damage } from '../inspect/rules/damage.js';
import { editedHeading } from '../inspect/rules/edited-heading.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { outlineAt } from './cut-history.js';
import type { ProposedRelease } from './proposal-text.js';

function plannedNotes({ pkg, outline, version }: PackageCut): Notes | undefined {
  const [section] = matchingSections(outline, version, pkg.name);
  return section && { source: { pkg, outline, path: outline.file, why: 'the release pull request' }, section };
}

export function plannedRelease(cut: PackageCut): ProposedRelease {
  const { pkg, previous, version, tag, isChosen, notes } = cut;
  // The words stay the same when a later run keeps the choice, so that it has nothing to write.
  const why = isChosen ? 'It was chosen by hand.' : (cut.why ?? '');
  return { name: pkg.name, previous, version, tag, why, notes: plannedNotes(cut) ?? notes };
}

/** The section that a commit adds for the package. People may have changed its version too. */
async function notesOnBranch({ source, section: planned }: Notes, tip: string): Promise<Notes | undefined> {
  const outline = await outlineAt(source, tip);
  const others = releasedSections(source.outline).filter((section) => section.heading.line !== planned.heading.line);
  const released = new Set(others.map(({ label }) => label.version));
  const section =
    outline &&
    releasedSections(outline).find(({ label }) => label.name === planned.label.name && !released.has(label.version));
  return section && { source: { ...source, outline }, section };
}

/** The releases as a branch with people's commits has them, and what the inspection says of those. */
export async function releasesOnBranch(
  cuts: PackageCut[],
  tip: string,
  baseTip: string,
): Promise<{ releases: ProposedRelease[]; findings: Finding[] }> {
  const [releases, findings]: [ProposedRelease[], Finding[]] = [[], []];
  for (const cut of cuts) {
    const planned = plannedNotes(cut);
    const notes = planned && (await notesOnBranch(planned, tip));
    if (!planned) releases.push(plannedRelease(cut));
    if (!notes) continue;
    const { version } = notes.section.label;
    const tag = cut.tag.replace(cut.version, version);
    const why =
      version === planned.section.label.version
        ? plannedRelease(cut).why
        : `It stands so on this branch. What is pending calls for ${cut.version}.`;
    releases.push({ ...plannedRelease(cut), version, tag, why, notes });
    findings.push(
      ...(await applyRules([editedHeading], { notes, before: baseTip, commit: tip })),
      ...(await applyRules([damage], { pkg: cut.pkg, tag, version, notes })).filter(({ stops }) => stops),
    );
  }
  return { releases, findings };
}
