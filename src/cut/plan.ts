import { isIsoDate, today } from '../changelog/headings/dates.js';
import { TidingsError } from '../errors.js';
import { joinPlans, overlaid, type Plan } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { fill } from '../text/words.js';
import { withBeforeCommit } from './before-commit.js';
import { type CutRequest, type Decision, decide, type Intent } from './intents.js';
import { announcedVersion, warnIfTooSmall } from './next-version.js';
import { placeholdersOf } from './placeholders.js';
import { type CutDetails, type PackageCut, planSection, requireUnlisted } from './plan-section.js';
import type { Selection, TagsOf } from './selection.js';
import { warnOfStaleCopies } from './stale-copies.js';
import { cutByTools, isCutByTool } from './tool-cut.js';
import { toolOf } from './tools.js';
import { warnOfThoseLeftBehind } from './workspace.js';
import { type VersionChange, versionWrites } from './write-version.js';

/** A release of one package or many, as data. Applying `files` is all that is left to do to the working tree. */
export interface CutPlan {
  cuts: PackageCut[];
  /** Every change, with those of a cutting tool and of `before-commit`. */
  files: Plan;
  /** The changelogs and fragments. They are committed whole, with any uncommitted text. */
  notesFiles: string[];
  /** For the commit. Its first line titles a pull request. */
  message: string;
}

const MOST_TAGS_IN_SUBJECT = 5;

function messageOf(top: Package, cuts: PackageCut[]): string {
  const template = ((cuts.length === 1 && cuts[0]?.pkg) || top).settings['commit-message'];
  if (template || cuts.length <= MOST_TAGS_IN_SUBJECT) return fill(template ?? 'Release {tag}', placeholdersOf(cuts));
  return `Release ${cuts.length} packages\n\n${cuts.map(({ tag }) => `- ${tag}`).join('\n')}`;
}

function requireOwnTags(cuts: PackageCut[]): void {
  const owners = new Map<string, Package>();
  for (const { tag, pkg } of cuts) {
    const other = owners.get(tag);
    if (other) {
      const reason = `${other.base || 'The root'} and ${pkg.base} would both be tagged ${tag}. Put {package} in the "tag" setting.`;
      throw new TidingsError(reason, { file: pkg.settingsFile });
    }
    owners.set(tag, pkg);
  }
}

/** A tool may release a package that nothing here asked for. */
function withReason(cut: PackageCut, intents: Intent[]): PackageCut {
  const intent = intents.find(({ pending, version }) => pending.pkg === cut.pkg && version === cut.version);
  return { ...cut, why: intent?.why ?? 'The tool that cuts chose it.', isChosen: intent?.isChosen === true };
}

function versionChanges(cuts: PackageCut[], { carried }: Decision): VersionChange[] {
  const previousOf = (version: string): string | undefined => cuts.find((cut) => cut.version === version)?.previous;
  return [...cuts, ...[...carried].map(([pkg, version]) => ({ pkg, version, previous: previousOf(version) }))];
}

/**
 * Works out a release, and leaves every file as it is. Commands are run to learn what they change, except in a dry
 * run. Undefined when nothing calls for a release.
 */
export async function planCuts(
  selection: Selection,
  tagsOf: TagsOf,
  options: CutDetails & CutRequest & { commits?: boolean },
): Promise<CutPlan | undefined> {
  const { top, spreads } = selection;
  const details = { ...options, date: options.date ?? today() };
  if (!isIsoDate(details.date)) throw new TidingsError(`"${details.date}" is not a date. Write it as YYYY-MM-DD.`);
  if (/[\r\n]/.test(details.metadata ?? ''))
    throw new TidingsError('The metadata goes in a heading. Keep it to one line.');
  const decision = await decide(selection, tagsOf, details);
  const { intents } = decision;
  if (intents.length === 0) return undefined;

  const sections: { cut: PackageCut; files: Plan }[] = [];
  for (const [index, intent] of intents.entries()) {
    const { pending, name = 'the root', version } = intent;
    if (intents.length > 1) top.report.progress?.(index + 1, intents.length, `Cutting ${name} ${version}`);
    if (intent.typed) requireUnlisted(pending.changelog.outline, intent.typed);
    // Where fragments are filed under a version, each breaking one gets its warning as it is read.
    const isSetAside = announcedVersion(pending) && !pending.scheme?.store?.upcoming;
    if (intent.isChosen || isSetAside) warnIfTooSmall(pending, tagsOf(pending.pkg), version);
    if (!spreads && !intent.home && !toolOf(pending)?.topFolder) await warnOfThoseLeftBehind(top, pending.pkg, version);
    if (!isCutByTool(pending)) sections.push(await planSection(intent, tagsOf(pending.pkg), details));
  }

  // A package that a tag alone releases gets no commit, and so no version written.
  const versioned = sections.flatMap(({ cut, files }) => (files.writes.length > 0 ? cut : []));
  const notes = joinPlans(sections.map(({ files }) => files));
  const byTools = await cutByTools(
    selection,
    intents.filter(({ pending }) => isCutByTool(pending)),
    tagsOf,
    details,
    (cuts, feeds = []) =>
      versionWrites(versionChanges([...versioned, ...cuts], decision), { writes: [...notes.writes, ...feeds] }),
  );
  const cuts = [...sections.map(({ cut }) => cut), ...byTools.cuts].map((cut) => withReason(cut, intents));
  requireOwnTags(cuts);
  const files = overlaid(top.root, joinPlans([notes, byTools.files]), { writes: byTools.versionWrites });
  const withCommands = await withBeforeCommit(top, cuts, files, options.commits === true);
  // A dry run cannot tell what the commands would update.
  const isUnknown = (intent: Intent): boolean =>
    isCutByTool(intent.pending) || Boolean(intent.pending.pkg.settings['before-commit']?.length);
  if (!(top.options.dryRun && intents.some(isUnknown)))
    await warnOfStaleCopies(top, [...versioned, ...byTools.cuts], withCommands);
  return {
    cuts,
    files: withCommands,
    notesFiles: [
      ...notes.writes.map(({ path }) => path),
      ...cuts.flatMap(({ outline, fragments }) => [outline.file ?? [], fragments].flat()),
    ],
    message: messageOf(top, cuts),
  };
}
