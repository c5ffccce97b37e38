import { TidingsError } from '../errors.js';
import { partsBelow } from '../files/paths.js';
import { categoryOf, mildestFirst } from '../fragments/categories.js';
import type { Category } from '../fragments/change.js';
import { changedComponents } from '../fragments/drafting.js';
import type { Components, Field, Writing } from '../fragments/roles.js';
import { changesSince, mergeBase } from '../git/changes.js';
import { gitAuthor } from '../git/run.js';
import { schemeOrDefault } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { membersInsteadOf } from '../repository/packages/list.js';

export interface Offer {
  name: string;
  /** This branch changes its files. */
  changed: boolean;
}

/** What a fragment of this project can hold, for a front that asks the user. */
export interface FragmentForm extends Pick<Writing, 'reference'>, Pick<Components, 'several'> {
  categories: Category[];
  /** The category to start on. */
  mildest?: string;
  anyCategory: boolean;
  components: Offer[];
  needsComponent: boolean;
  mayOmitComponent: boolean;
  needsAuthor: boolean;
  /** The changelog's language comes first. */
  languages: string[];
  fields(category: string): Field[];
}

/** Since the default branch, or where there is none since the last commit. */
async function changedFiles({ root, hasGit }: Package): Promise<string[]> {
  if (!hasGit) return [];
  try {
    const { files } = await changesSince(root, await mergeBase(root, undefined).catch(() => 'HEAD'));
    return files.map(({ path }) => path);
  } catch (error) {
    if (error instanceof TidingsError) return [];
    throw error;
  }
}

function changedFirst(choices: Offer[]): Offer[] {
  return choices.toSorted((a, b) => Number(b.changed) - Number(a.changed));
}

/** The packages to choose from, at the root of a monorepo that releases nothing itself. Empty elsewhere. */
export async function packageChoices(options: ProjectOptions): Promise<Offer[]> {
  const pkg = await openPackage(options);
  // A tool that serves all packages asks for them as components.
  const members = (await schemeOrDefault(pkg)).components?.folders ? [] : await membersInsteadOf(pkg);
  const files = members.length > 0 ? await changedFiles(pkg) : [];
  return changedFirst(
    members.map(({ name = '', base }) => ({ name, changed: files.some((file) => partsBelow(base, file)) })),
  );
}

export async function fragmentForm(options: ProjectOptions = {}): Promise<FragmentForm> {
  const pkg = await openPackage(options);
  const scheme = await schemeOrDefault(pkg);
  const { categories, unlisted, components, hasAuthors, reference, languages = [] } = scheme;
  const choices = components?.choices ?? [];
  const changed = components?.folders && choices.length > 1 ? changedComponents(scheme, await changedFiles(pkg)) : [];
  return {
    categories,
    mildest: mildestFirst(categories)[0]?.name,
    anyCategory: unlisted !== undefined,
    components: changedFirst(choices.map((name) => ({ name, changed: changed.includes(name) }))),
    several: components?.several,
    needsComponent: components?.required === true && choices.length !== 1,
    mayOmitComponent: !components?.required,
    needsAuthor: hasAuthors === true && !(await gitAuthor(pkg.root)),
    reference,
    languages,
    fields: (name) => {
      const category = categoryOf(scheme, name);
      return (category && scheme.fields?.(category)) ?? [];
    },
  };
}
