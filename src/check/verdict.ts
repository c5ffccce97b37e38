import { debug } from '../debug.js';
import type { Problem } from '../errors.js';
import { changelogSourcesOf } from '../fragments/layout.js';
import { isReleasable } from '../history/commits/message.js';
import { plural } from '../text/words.js';
import { changedPackages, packagesWithoutEntry, packagesWithTitle } from './each-package.js';
import { type Effect, entryFiles } from './effect.js';
import type { Evidence } from './evidence.js';
import type { CheckedPackage } from './packages.js';
import { strayFiles } from './stray-files.js';
import { followConvention } from './titles.js';

export interface Verdict {
  result: 'passed' | 'failed' | 'skipped';
  reason: string;
  problems: Problem[];
  /** The packages that still need an entry. */
  lacking: CheckedPackage[];
}

const MOST_NAMED = 5;

function listed(names: (string | undefined)[]): string {
  const unique = [...new Set(names)];
  const more = unique.length > MOST_NAMED ? ` and ${unique.length - MOST_NAMED} more` : '';
  return unique.slice(0, MOST_NAMED).join(', ') + more;
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** What fails a pull request whatever else it does. */
function fault({ effects }: Evidence): string | undefined {
  const broken = new Set(
    effects.flatMap(({ fragmentProblems }) => fragmentProblems.filter(isError).map(({ file }) => file)),
  );
  if (broken.size > 0) return `Correct ${plural(broken.size, 'broken fragment')}: ${listed([...broken])}.`;
  const harm = effects.flatMap((effect) => effect.problems).find(isError);
  return harm && `${harm.file} would be damaged. ${harm.message}`;
}

function entry({ effects }: Evidence): string | undefined {
  const fragments = effects.flatMap((effect) => effect.fragments.files);
  if (fragments.length > 0) return `Added ${listed(fragments)}.`;
  const edited = effects.flatMap(entryFiles);
  return edited.length > 0 ? `Added text to ${listed(edited)}.` : undefined;
}

/** Beside other changes a repair would stand in for their entry, so it has to be all that the pull request does. */
function repair({ effects, changes, counted }: Evidence): string | undefined {
  const mended = new Set(effects.flatMap((effect) => effect.mended));
  const addsText = effects.some(({ misplaced, pendingText }) => misplaced.length + pendingText.length > 0);
  const isAll = changes.complete && counted.every(({ path }) => mended.has(path));
  return mended.size > 0 && isAll && !addsText
    ? `This only corrects the wording or form of ${listed([...mended])}.`
    : undefined;
}

/** Why the pull request needs no entry. */
function exception(evidence: Evidence): string | undefined {
  const { effects, titles } = evidence;
  if (effects.some((effect) => effect.isRelease)) return 'This is a release.';
  if (titles.isRevert && effects.some((effect) => effect.withdrawsEntry))
    return 'This reverts a change together with its entry.';
  return repair(evidence);
}

/** Where the notes are made from commits, a conventional title stands in for the entry. */
function title(evidence: Evidence): string | undefined {
  const [touched] = packagesWithTitle(evidence);
  const effect = touched ?? (changedPackages(evidence).length === 0 ? evidence.effects[0] : undefined);
  if (!effect?.target.fromCommits || !followConvention(evidence.titles)) return undefined;
  const { source, messages } = evidence.titles;
  const subject = source === 'title' ? 'The title is conventional' : 'The commits are conventional';
  const tool = effect.target.fromCommits.tool;
  if (tool) return `${subject}, and ${tool} writes the changelog from the commits.`;
  if (!touched) return `${subject}. The notes will show nothing, since no released package is changed.`;
  return messages.some(isReleasable)
    ? `${subject}, so the next release makes the entry from ${source === 'title' ? 'it' : 'them'}.`
    : `${subject}. The notes will show nothing, since only feat, fix, perf and breaking changes make an entry.`;
}

/** Where entries are fragments, text in the changelog is none. */
function typedText({ target: { scheme }, pendingText: [typed] }: Effect): Problem[] {
  if (!scheme || !typed) return [];
  const { path } = typed.notes;
  const message = changelogSourcesOf(scheme)
    ? `${path} is written anew at each release, so text that is typed into it is lost.`
    : `The new text in ${path} does not count, since entries are fragments here. Move it to one, by hand or with "tidings migrate".`;
  return [{ severity: 'error', file: path, line: typed.lines[0]?.number, message }];
}

function whyMissing({ effects, changes, titles }: Evidence, typed: Problem | undefined): string {
  const { scheme, changelog, fromCommits } = effects[0]?.target ?? {};
  const unconventional =
    titles.source === 'title' ? 'The title is not conventional' : 'The commits are not conventional';
  if (fromCommits?.tool) return `${unconventional}, and ${fromCommits.tool} writes the changelog from the commits.`;
  const reworked = effects.flatMap((effect) => effect.reworked);
  return [
    scheme ? 'No changelog fragment was added.' : `No new text was added to ${changelog ?? 'the release notes'}.`,
    fromCommits && `${unconventional} either.`,
    reworked.length > 0 && `Editing or renaming one does not count (${listed(reworked)}).`,
    !scheme && effects[0]?.mended.length && 'A correction, or text outside the pending section, is no entry.',
    typed?.message,
    effects.some(({ withdrawsEntry }) => withdrawsEntry) &&
      'An entry was removed. If its change is taken back too, start the title with "Revert".',
    !changes.complete &&
      'GitHub lists at most 3,000 changed files and cut this list short, so the two commits were compared directly.',
  ]
    .filter(Boolean)
    .join(' ');
}

function withoutEntry(evidence: Evidence, problems: Problem[]): Verdict {
  const { effects, changes, counted } = evidence;
  const misplaced = effects.flatMap((effect) => effect.misplaced);
  if (changes.complete && evidence.isFiltered && counted.length === 0) {
    const reason = 'Every changed file is outside "paths" or inside "ignore-paths".';
    return { result: 'skipped', reason, problems: [...problems, ...misplaced], lacking: [] };
  }
  const typed = effects.flatMap(typedText);
  const errors = [...misplaced.map((problem): Problem => ({ ...problem, severity: 'error' })), ...typed];
  const each = evidence.eachPackage ? packagesWithoutEntry(evidence).map(({ target }) => target) : [];
  return {
    result: 'failed',
    reason: misplaced[0]?.message ?? whyMissing(evidence, typed[0]),
    problems: [...problems, ...errors],
    lacking: each.length > 0 ? [...new Set(each)] : effects.slice(0, 1).map(({ target }) => target),
  };
}

/** A pull request passes when it harms no notes, and either adds an entry or needs none. */
export function judge(evidence: Evidence): Verdict {
  const { effects, changes, eachPackage } = evidence;
  const [failure, added, excused] = [fault(evidence), entry(evidence), exception(evidence)];
  debug('check', `fault: ${failure ?? 'none'}; entry: ${added ?? 'none'}; exception: ${excused ?? 'none'}`);
  const [targets, reason] = [effects.map(({ target }) => target), failure ?? added ?? excused ?? title(evidence)];
  const found = [
    ...effects.flatMap((effect) => [...effect.fragmentProblems, ...effect.problems]),
    ...(added || !reason ? strayFiles(targets, changes, !added) : []),
  ];
  if (!reason) return withoutEntry(evidence, found);
  const problems = [...found, ...effects.flatMap(({ misplaced }) => misplaced)];
  if (failure)
    return {
      result: 'failed',
      reason,
      problems,
      lacking: added || excused || title(evidence) ? [] : targets.slice(0, 1),
    };
  const lacking = eachPackage && !excused ? packagesWithoutEntry(evidence) : [];
  if (lacking.length === 0) return { result: 'passed', reason, problems, lacking: [] };
  return {
    result: 'failed',
    reason: `Each changed package needs an entry, and there is none for ${listed(lacking.map(({ name }) => name))}.`,
    problems,
    lacking: [...new Set(lacking.map(({ target }) => target))],
  };
}
