import { releasedSections } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { markdownFeedWrites } from '../feed/markdown-feeds.js';
import { overlaid, type Plan, textWrite, type Write } from '../files/plan.js';
import { sampleFor } from '../fragments/drafting.js';
import { cutCommandOf } from '../fragments/layout.js';
import { noFragments } from '../fragments/read.js';
import { declaredVersion } from '../repository/declared-version.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { membersOf } from '../repository/packages/members.js';
import { labelOf } from '../repository/packages/names.js';
import { groupBy } from '../text/words.js';
import { versionKey } from '../versions/compare.js';
import type { Intent } from './intents.js';
import { isEmpty, type Pending, pendingOf, pendingWith, requireOwnCutting } from './pending.js';
import { placeholdersOf } from './placeholders.js';
import {
  type CutDetails,
  factsOf,
  type PackageCut,
  reasonWithoutChanges,
  requireCuttable,
  sectionNotes,
  withSection,
} from './plan-section.js';
import { rehearse } from './rehearse.js';
import { type Command, runCommand, shownCommand } from './run-command.js';
import type { Selection, TagsOf } from './selection.js';
import { toolOf } from './tools.js';

type Details = CutDetails & { date: string };

/** One run of a tool's commands. */
interface Job {
  intents: Intent[];
  commands: Command[];
  /** The other packages that the tool may release of its own accord. */
  bystanders: Pending[];
  /** Those of them that were not asked for. */
  unwanted: Set<Package>;
}

export interface ToolCuts {
  cuts: PackageCut[];
  /** What the tools changed. */
  files: Plan;
  versionWrites: Write[];
}

export function isCutByTool({ pkg, scheme }: Pending): boolean {
  return Boolean(pkg.settings['cut-with'] || cutCommandOf(scheme));
}

/** The intents that one run of a tool serves have the same key. */
function jobKey({ pending, home, name }: Intent): string {
  const isOneRun = toolOf(pending)?.topFolder || (home && pending.pkg.settings['cut-with']);
  return isOneRun ? `all in ${pending.scheme?.folder}` : `${name} in ${pending.pkg.base}`;
}

async function jobOf(
  { top, isNamed, spreads }: Selection,
  intents: Intent[],
  tagsOf: TagsOf,
  { date }: Details,
): Promise<Job> {
  const [{ pending, home, name }] = intents as [Intent, ...Intent[]];
  const [tool, given] = [toolOf(pending), (home ?? pending).pkg.settings['cut-with']];
  if (!tool && !given) requireOwnCutting(pending);
  for (const intent of intents) requireCuttable(intent.pending, tagsOf(intent.pending.pkg), intent.version);
  const values = placeholdersOf(
    intents.map((intent) => factsOf(intent.pending, tagsOf(intent.pending.pkg), intent.version, date)),
  );
  const { pkg } = home ?? pending;
  const folder = tool?.topFolder?.(pending);
  const commands = (given ?? tool?.commands(pending, home && name) ?? []).map((line) => ({
    line,
    home: folder === undefined ? pkg : { ...pkg, base: folder },
    values,
    install: given ? undefined : tool?.install,
    needsToken: tool?.needsToken?.(pending),
  }));
  const expected = new Set(intents.map((intent) => intent.pending.pkg.base));
  const reach = folder !== undefined || (home && given) ? [top, ...(await membersOf(top))] : [];
  const bystanders: Pending[] = [];
  const unwanted = new Set<Package>();
  for (const other of reach.filter(({ base }) => !expected.has(base))) {
    bystanders.push(await pendingWith(other, undefined, noFragments()));
    if (isNamed && (!spreads || !isEmpty(await pendingOf(other)))) unwanted.add(other);
  }
  return { intents, commands, bystanders, unwanted };
}

/** A tool writes only what its fragments say, so a package's lines about its siblings become one. */
async function siblingFragments({ pending, version, siblingEntries }: Intent, index: number): Promise<Write[]> {
  const { scheme } = pending;
  const unsaid =
    isEmpty(pending) && siblingEntries.length === 0 ? [reasonWithoutChanges(pending, version)] : siblingEntries;
  if (!scheme || unsaid.length === 0 || toolOf(pending)?.topFolder) return [];
  const { draft } = await sampleFor(scheme, `tidings-${index}`, { text: unsaid.join(' '), author: 'Tidings' });
  // A sample's number and free fields are made up, and must not reach a changelog.
  const field = scheme.fields?.(draft.category).find(({ required, choices }) => required && !choices);
  const unknown = scheme.reference === 'required' ? 'an issue or pull request' : field && `"${field.name}"`;
  if (!unknown) {
    const { path, text } = await scheme.draft({ ...draft, reference: undefined });
    return [textWrite(path, text)];
  }
  const reason = `The notes of ${labelOf(pending.pkg)} ${version} should say "${draft.text}", but a fragment here needs ${unknown}.`;
  const place = { file: scheme.folder };
  if (isEmpty(pending)) throw new TidingsError(`${reason} Add that fragment with "tidings new".`, place);
  pending.pkg.report.warn(`${reason} The line was left out.`, place);
  return [];
}

/** The section that a package's notes have gained. */
async function readBack(
  before: Pending,
  tagsOf: TagsOf,
  date: string,
  wanted?: string,
): Promise<PackageCut | undefined> {
  // A copy, so that nothing is remembered from before the tool ran.
  const pkg = { ...before.pkg };
  const listed = releasedSections(before.changelog.outline).map(({ label }) => label.version);
  const known = new Set([...listed, ...before.released].map(versionKey));
  const changelog = await findChangelogFile(pkg, before.scheme?.changelog);
  const cutAt = (version: string): PackageCut => factsOf(before, tagsOf(before.pkg), version, date);
  if (changelog) {
    const section = releasedSections(changelog.outline).find(({ label }) => !known.has(versionKey(label.version)));
    if (section) return withSection(cutAt(section.label.version), changelog.outline, section);
  }
  for (const { outline } of wanted ? await notesFilesOf(pkg) : []) {
    const section = releasedSections(outline).find(
      ({ label }) => versionKey(label.version) === versionKey(wanted ?? ''),
    );
    if (section) return withSection(cutAt(section.label.version), outline, section);
  }
  // A tool may be set to write no changelog.
  return wanted && declaredVersion(pkg)?.value === wanted ? cutAt(wanted) : undefined;
}

async function runJob(
  { intents, commands, bystanders, unwanted }: Job,
  tagsOf: TagsOf,
  details: Details,
): Promise<PackageCut[]> {
  for (const command of commands) await runCommand(command);
  const ran = commands.map((command) => `"${shownCommand(command)}"`).join(' and ');
  const refusal = (what: string, { changelog }: Pending): TidingsError =>
    new TidingsError(`After ${ran}, everything was undone: ${what}`, { file: changelog.path });
  const cuts: PackageCut[] = [];
  for (const { pending, version, home } of intents) {
    const cut = await readBack(pending, tagsOf, details.date, version);
    if (!cut && home) continue;
    if (!cut)
      throw refusal(`there is no new section for ${version}. Check the tool's config, and "changelog".`, pending);
    if ((details.version || details.pre) && versionKey(cut.version) !== versionKey(version))
      throw refusal(`the tool chose ${cut.version}, not ${version}. Leave the version and --pre out.`, pending);
    requireCuttable(pending, tagsOf(pending.pkg), cut.version);
    cuts.push(cut);
  }
  for (const pending of bystanders) {
    const cut = await readBack(pending, tagsOf, details.date);
    if (cut && unwanted.has(pending.pkg))
      throw refusal(`the tool also releases ${labelOf(pending.pkg)}. Leave --package out.`, pending);
    if (cut) cuts.push(cut);
  }
  const [first] = intents;
  if (first && cuts.length === 0)
    throw refusal("no package has a new section. Check the tool's config.", first.pending);
  return cuts;
}

/** Lets other tools cut, reads the result back, and puts every file back. `writeVersions` sees what they wrote. */
export async function cutByTools(
  selection: Selection,
  intents: Intent[],
  tagsOf: TagsOf,
  details: Details,
  writeVersions: (cuts: PackageCut[], feeds?: Write[]) => Promise<Write[]>,
): Promise<ToolCuts> {
  const { top } = selection;
  if (intents.length > 0 && (details.summary || details.metadata))
    throw new TidingsError('Another tool writes this section, and takes no summary or metadata. Leave them out.');
  const jobs: Job[] = [];
  for (const group of groupBy(intents, jobKey).values()) jobs.push(await jobOf(selection, group, tagsOf, details));
  const byLayout = intents.find(({ home }) => home);
  if (byLayout && (details.version || details.pre)) {
    const reason = `${byLayout.pending.scheme?.layout} chooses these packages' versions. Leave the version and --pre out.`;
    throw new TidingsError(reason);
  }
  if (jobs.length === 0 || top.options.dryRun) {
    for (const command of jobs.flatMap(({ commands }) => commands))
      top.report.info(`Would run ${shownCommand(command)}`);
    const cuts = intents.map((intent) => ({
      ...factsOf(intent.pending, tagsOf(intent.pending.pkg), intent.version, details.date),
      notes: sectionNotes(intent).join('\n'),
    }));
    return { cuts, files: { writes: [] }, versionWrites: await writeVersions(cuts) };
  }
  const drafts = { writes: (await Promise.all(intents.map(siblingFragments))).flat() };
  const notesFiles = intents.flatMap(({ pending, home }) => [
    pending.changelog.path,
    ...(home ?? pending).fragments.files,
  ]);
  const cuts: PackageCut[] = [];
  let versionWrites: Write[] = [];
  const files = await rehearse(top, drafts, [...new Set(notesFiles)], async () => {
    for (const job of jobs) cuts.push(...(await runJob(job, tagsOf, details)));
    const feeds = cuts.flatMap(({ pkg, outline }) => markdownFeedWrites(pkg, outline));
    versionWrites = overlaid(top.root, { writes: feeds }, { writes: await writeVersions(cuts, feeds) }).writes;
  });
  const leftOver = intents.flatMap(({ pending }) =>
    toolOf(pending)?.leavesFragments && !pending.pkg.settings['cut-with'] ? pending.fragments.files : [],
  );
  const removals = [...drafts.writes.map(({ path }) => path), ...leftOver];
  return { cuts, files: overlaid(top.root, files, { writes: [], removals }), versionWrites };
}
