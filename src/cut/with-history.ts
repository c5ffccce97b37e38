import { markdown } from '../changelog/markups/markdown.js';
import { itemsOf, type Part } from '../changelog/parts.js';
import { TidingsError } from '../errors.js';
import type { Change } from '../fragments/change.js';
import type { OpenScheme } from '../fragments/detect.js';
import { hasBullet } from '../fragments/entries.js';
import { requireGit } from '../git/run.js';
import { fileOrigins, lineOrigins } from '../history/commits/origins.js';
import { sinceLastRelease } from '../repository/commits/since-release.js';
import type { Package } from '../repository/model.js';
import type { ChangelogFile } from '../repository/notes/changelog-file.js';
import { isReleased } from '../repository/packages/roles.js';
import { credited, type Origin } from './credit.js';
import { entriesFromCommits } from './from-commits.js';
import { type History, historyOf } from './history.js';

/** What people have written for a package's next release. */
interface Written {
  pkg: Package;
  scheme?: OpenScheme;
  changelog: ChangelogFile;
  entries: Change[];
  unreleased: Part[];
}

async function commitEntries({ pkg, scheme }: Written, history: History): Promise<Change[]> {
  const isLinked = pkg.settings.credit?.includes('pull-request');
  const entries: Change[] = [];
  for (const { entry, origin } of entriesFromCommits({ base: pkg.base, scheme }, history)) {
    const { pull, commits, commit } = origin;
    const numbered = pull && !isLinked ? `${entry.text} (#${pull})` : entry.text;
    const text = await credited(pkg, markdown, numbered, { commit: commits[0] ?? commit, pull });
    entries.push({ ...entry, text });
  }
  return entries;
}

function originsIn({ changes }: History): Map<string | undefined, Origin> {
  return new Map(
    changes.flatMap(({ commits, pull, within }) =>
      commits.map((commit) => [commit.id, { commit, pull: within?.pull ?? pull }]),
    ),
  );
}

/** A list item's credit goes after its first paragraph, above any list or code that it holds. */
async function creditedPart(part: Part, credit: (text: string, firstLine: string) => Promise<string>): Promise<Part> {
  const lines: string[] = [];
  for (const item of itemsOf(part.lines)) {
    const [first = ''] = item;
    const end = item.findIndex((line, index) => index > 0 && /^\s*(?:$|[-*+#] |\d+[.)] |```|~~~|#)/.test(line));
    const paragraph = item.slice(0, end < 0 ? undefined : end);
    const text = hasBullet(first) ? await credit(paragraph.join('\n'), first.trimEnd()) : paragraph.join('\n');
    lines.push(...text.split('\n'), ...item.slice(paragraph.length));
  }
  return { ...part, lines };
}

async function withCredit<Pending extends Written>(pending: Pending, history: History): Promise<Pending> {
  const { pkg, changelog } = pending;
  const origins = originsIn(history);
  const credit = async (text: string, commit: string | undefined): Promise<string> => {
    const origin = origins.get(commit);
    return origin ? credited(pkg, changelog.outline.markup, text, origin) : text;
  };
  const files = fileOrigins(history.commits);
  const lines = lineOrigins(history.edits.filter(({ path }) => path === changelog.path));
  const [entries, unreleased]: [Change[], Part[]] = [[], []];
  // One after another, since each may send a request.
  for (const entry of pending.entries)
    entries.push({ ...entry, text: await credit(entry.text, files.get(entry.file)) });
  for (const part of pending.unreleased)
    unreleased.push(await creditedPart(part, (text, line) => credit(text, lines.get(line))));
  return { ...pending, entries, unreleased };
}

/** Without history a cut would lack entries, so `from-commits` fails where `credit` only warns. */
async function readableHistory({ pkg, changelog }: Written): Promise<History | undefined> {
  try {
    requireGit(pkg);
    const range = await sinceLastRelease(pkg, changelog.outline);
    return range && (await historyOf(pkg, range));
  } catch (error) {
    if (pkg.settings['from-commits'] || !(error instanceof TidingsError)) throw error;
    pkg.report.warn(`The entries get no credit. ${error.message}`);
    return undefined;
  }
}

/** What the settings `from-commits` and `credit` add. `commits` is Markdown. Another tool that cuts would write neither. */
export async function withHistory<Pending extends Written>(pending: Pending): Promise<Pending & { commits: Change[] }> {
  const { pkg, scheme, entries, unreleased } = pending;
  const { 'from-commits': fromCommits, credit = [], 'cut-with': cutWith } = pkg.settings;
  const wantsCredit = credit.length > 0 && entries.length + unreleased.length > 0;
  const isCutByTidings = !cutWith && (scheme?.cutting.by ?? 'tidings') === 'tidings';
  if (scheme && scheme.cutting.by !== 'tidings' && (fromCommits || wantsCredit))
    pkg.report.warn(
      `"from-commits" and "credit" have no effect with ${scheme.layout}, whose releases Tidings does not write.`,
      { file: pkg.settingsFile },
    );
  const history = isCutByTidings && (fromCommits || wantsCredit) ? await readableHistory(pending) : undefined;
  if (!history) return { ...pending, commits: [] };
  const commits = fromCommits && (await isReleased(pkg)) ? await commitEntries(pending, history) : [];
  return { ...(wantsCredit ? await withCredit(pending, history) : pending), commits };
}
