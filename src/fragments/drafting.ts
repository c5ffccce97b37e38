import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { TidingsError } from '../errors.js';
import { quietly } from '../files/data.js';
import { confinedPath, partsBelow, realLocation } from '../files/paths.js';
import { currentBranch } from '../git/run.js';
import { slug } from '../text/words.js';
import { mildestFirst } from './categories.js';
import type { Category } from './change.js';
import { PLACEHOLDER } from './change.js';
import type { Scheme } from './layout.js';
import { identify, noFragments, readFragment } from './read.js';
import type { Draft, NewFile } from './roles.js';
import type { Site } from './site.js';

export type Naming = Pick<Draft, 'name' | 'named' | 'attempt' | 'branch'>;

const MOST_SAMPLE_PACKAGES = 20;
const MAIN_BRANCH = /^(?:main|master|trunk|develop(?:ment)?|dev|next)$/;

const NOT_ON_WINDOWS = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d) *(?:[./]|$)|[. ](?:\/|$)|[<>:"|?*\\]/i;

export function requirePlainName(name: string, what: string): string {
  if (/^[\p{L}\p{N}_+][\p{L}\p{N}_+. -]{0,99}$/u.test(name) && !name.includes('..')) return name;
  throw new TidingsError(`"${name}" cannot be ${what}. Use letters, digits and "-", and start with a letter or digit.`);
}

/** Writes a fragment under a name that is free, and that two branches will not both choose. */
export async function underFreeName(
  site: Pick<Site, 'root' | 'hasGit'>,
  request: { id?: string; number?: string; text: string },
  write: (naming: Naming) => NewFile | Promise<NewFile>,
): Promise<NewFile> {
  const { root, hasGit } = site;
  const { id, number, text } = request;
  const checkedOut = hasGit ? await currentBranch(root) : undefined;
  const branch = (checkedOut && !MAIN_BRANCH.test(checkedOut) && slug(checkedOut)) || undefined;
  const words = branch ?? (slug(text) || 'change');
  const stem =
    id?.replace(/\.(?:md|json|ya?ml)$/, '') ??
    (number && !words.startsWith(`${number}-`) ? `${number}-${words}` : words);
  for (let attempt = 0; ; attempt++) {
    const name = id !== undefined && attempt === 0 ? stem : `${stem}-${randomBytes(3).toString('hex')}`;
    const file = await write({ name, named: id !== undefined, attempt, branch });
    if (NOT_ON_WINDOWS.test(file.path)) {
      // A name that came from the branch gets digits next time.
      if (attempt === 0 && id === undefined) continue;
      throw new TidingsError('Windows cannot check out a file of this name. Choose another.', { file: file.path });
    }
    if (!lstatSync(realLocation(root, confinedPath(root, '', file.path)), { throwIfNoEntry: false })) return file;
  }
}

/** Reads a new fragment back, so that nothing is written that `validate` would refuse. */
export function requireReadable(
  { report }: Pick<Site, 'report'>,
  scheme: Scheme,
  { path, text, unfinished }: NewFile,
): void {
  const named = identify(scheme, path);
  if (!named) throw new TidingsError('The layout would ignore a file of this name. Choose another id.', { file: path });
  const found = noFragments();
  readFragment(scheme, path, named, () => Buffer.from(text), found);
  for (const { severity, message } of found.problems) {
    if (severity === 'error') throw new TidingsError(`The fragment was not written. ${message}`);
    report.warn(message, { file: path });
  }
  if (unfinished) report.warn(unfinished, { file: path });
}

/** What is known of the change that a sample is for. */
export interface Occasion {
  text?: string;
  /** Tried before the mildest. */
  category?: Category;
  author?: string;
  pullRequest?: number;
  repositoryUrl?: string;
  /** The files that were changed. */
  changed?: string[];
}

/** The packages that hold these files. A file belongs to the innermost one. */
export function changedComponents({ components }: Scheme, files: string[]): string[] {
  const innermostFirst = [...(components?.folders ?? [])].sort(([, a], [, b]) => b.length - a.length);
  const changed = new Set(files.map((file) => innermostFirst.find(([, folder]) => partsBelow(folder, file))?.[0]));
  return components?.choices.filter((name) => changed.has(name)) ?? [];
}

function sampleComponents(scheme: Scheme, changed: string[]): string[] {
  const { components } = scheme;
  if (!components?.required) return [];
  const touched = changedComponents(scheme, changed).slice(0, components.several ? MOST_SAMPLE_PACKAGES : 1);
  return touched.length > 0 ? touched : [components.choices[0] ?? 'my-package'];
}

/** A config can rule out a category for one package. */
function isAllowed({ parse }: Scheme, { path, text }: NewFile): boolean {
  return !quietly(() => parse?.(text, path))?.some(({ error }) => error);
}

export interface Sample extends NewFile {
  draft: Draft;
}

/** A fragment to show to a contributor, in the mildest category that satisfies the check. */
export async function sampleFor(scheme: Scheme, name: string, occasion: Occasion): Promise<Sample> {
  const { text = PLACEHOLDER, author = 'Your Name', pullRequest = 123, repositoryUrl, changed = [] } = occasion;
  const [component, ...otherComponents] = sampleComponents(scheme, changed);
  const sampleOf = async (category: Category): Promise<Sample> => {
    const fields = (scheme.fields?.(category) ?? []).filter(({ required }) => required);
    const draft: Draft = {
      ...{ category, text, name, named: false, attempt: 0, author, component, otherComponents, repositoryUrl },
      time: `${new Date().getFullYear()}-01-01T12:00:00Z`,
      reference: scheme.reference ? { kind: 'pull_request', number: String(pullRequest) } : undefined,
      fields: Object.fromEntries(fields.map(({ name, example }) => [name, example])),
      translations: Object.fromEntries((scheme.languages ?? []).slice(1).map((code) => [code, PLACEHOLDER])),
    };
    return { ...(await scheme.draft(draft)), draft };
  };
  for (const category of [occasion.category ?? [], mildestFirst(scheme.categories)].flat()) {
    const sample = await sampleOf(category);
    if (!identify(scheme, sample.path)?.unchecked && isAllowed(scheme, sample)) return sample;
  }
  return sampleOf(mildestFirst(scheme.categories)[0] ?? { name: 'fixed', title: 'Fixed', bump: 'patch' });
}

export function sampleFragment(scheme: Scheme, name: string, text?: string, author?: string): Promise<NewFile> {
  return sampleFor(scheme, name, { text, author });
}
