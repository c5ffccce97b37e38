import { type Item, itemKey, listItems } from '../changelog/items.js';
import { isStaging, type Outline, pendingEntry, readOutline } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { type FileChange, textWrite } from '../files/plan.js';
import { categoryOf, categoryOfTitle } from '../fragments/categories.js';
import { schemeOrDefault } from '../fragments/detect.js';
import { type Naming, requireReadable, underFreeName } from '../fragments/drafting.js';
import { unbulleted } from '../fragments/entries.js';
import type { Draft, NewFile, Scheme } from '../fragments/layout.js';
import { tidyText } from '../fragments/read.js';
import { contentAt, mergeBase } from '../git/changes.js';
import { gitAuthor, requireGit } from '../git/run.js';
import { requireChangelogFile } from '../project/changelog-file.js';
import { requireEditable } from '../project/edit-changelog.js';
import type { ProjectOptions } from '../project/project.js';
import { decode, editLines } from '../text/encoding.js';
import { slug, unknownChoice } from '../text/words.js';
import { carryOut, openForChanges } from './changing.js';

export interface MigrateOptions extends ProjectOptions {
  /** The branch that this one started from. Default: `origin/development`, else the default branch. */
  base?: string;
}

export interface MigrateResult {
  fragments: string[];
  changes: FileChange[];
}

function stagedItems(outline: Outline): Item[] {
  const entry = outline.entries.find(isStaging) ?? pendingEntry(outline);
  return entry ? listItems(outline, entry) : [];
}

function draftOf(scheme: Scheme, { section = '', lines, line }: Item, file: string): Omit<Draft, keyof Naming> {
  const category =
    categoryOfTitle(scheme.categories, section) ?? (section ? categoryOf(scheme, slug(section)) : undefined);
  const names = scheme.categories.map(({ name }) => name);
  if (!category)
    throw new TidingsError(`${unknownChoice('category', section, names)} Move the entry under such a heading.`, {
      file,
      line: line + 1,
    });
  return {
    category,
    text: unbulleted(tidyText(lines.join('\n')))
      .flat()
      .join('\n'),
    translations: {},
  };
}

/** Moves the entries that this branch added under `staging` or Unreleased into fragments. */
export async function migrate(options: MigrateOptions = {}): Promise<MigrateResult> {
  const project = await openForChanges(options);
  const { root } = project;
  requireGit(project);
  const scheme = await schemeOrDefault(project);
  const file = await requireChangelogFile(project);
  const { path } = file;
  requireEditable(file);
  const old = await contentAt(root, await mergeBase(root, options.base, ['origin/development']), path);
  const keyOf = ({ lines }: Item): string => itemKey(lines.join('\n'));
  const inherited = new Set(stagedItems(readOutline(old ? decode(old, path).text : '', { file: path })).map(keyOf));
  const items = stagedItems(file.outline).filter((item) => !inherited.has(keyOf(item)));
  const author = await gitAuthor(root);
  const drafts = items.map((item) => ({ ...draftOf(scheme, item, path), author }));
  const [first, ...rest] = drafts;
  if (!first) return { fragments: [], changes: [] };
  const { draftAll } = scheme;
  const written: NewFile[] = draftAll
    ? [
        await underFreeName(project, first, (naming) =>
          draftAll([{ ...first, ...naming }, ...rest.map((draft) => ({ ...draft, ...naming }))]),
        ),
      ]
    : await Promise.all(
        drafts.map((draft) => underFreeName(project, draft, (naming) => scheme.draft({ ...draft, ...naming }))),
      );
  for (const fragment of written) requireReadable(project, scheme, fragment);
  const content = editLines(
    file.decoded,
    items.map(({ line, lines }) => ({ start: line, end: line + lines.length, lines: [] })),
    path,
  );
  const writes = [...written.map((fragment) => textWrite(fragment.path, fragment.text)), { path, content }];
  return { fragments: written.map((fragment) => fragment.path), changes: await carryOut(project, { writes }) };
}
