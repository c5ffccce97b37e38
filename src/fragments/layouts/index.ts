import { HOME_MADE_FOLDER } from '../folder-names.js';
import type { Layout } from '../layout.js';

export interface ListedLayout {
  name: string;
  /** Names in a package's folder or in its `SHARED_FOLDERS`, in lower case. The layout's code is loaded only where one of them is there. */
  hints: RegExp;
  /** A file of these names is a hint only if it has these words. */
  mention?: [files: string[], words: RegExp];
  /** The tool keeps its files at the top of a monorepo, for every member. */
  atTop?: boolean;
  /** A config at the top may also serve a subproject that has files of its own. */
  sharesConfig?: boolean;
  load(): Promise<Layout>;
}

/** Many projects have these, so a layout may name something in one as its hint. */
export const SHARED_FOLDERS = /^(?:changelog\.d|\.config|misc)$/i;

/** A repository that is read in one of these keeps it, unless another tool's config claims the folder. */
export const FIRST_CHOICES: ListedLayout[] = [
  { name: 'folders', hints: /^(?:changelog\.d|\.unreleased)$/, load: () => import('./folders.js') },
  { name: 'changelogbuilder', hints: /^\.changes$/, load: () => import('./changelogbuilder.js') },
  { name: 'clmerge', hints: /^changelog$/, load: () => import('./clmerge.js') },
  { name: 'unclog', hints: /^\.changelog$/, load: () => import('./unclog.js') },
  { name: 'tinychange', hints: /^tinychange\.toml$/, load: () => import('./tinychange.js') },
  { name: 'clog', hints: /^changelog\.d\/.*\.ya?ml$/, load: () => import('./clog.js') },
  { name: 'multilingual', hints: /^changelog\.d$/, load: () => import('./multilingual.js') },
  { name: 'hew', hints: /^changelogs\.d$/, load: () => import('./hew.js') },
  {
    name: 'towncrier',
    hints: /^towncrier\.toml$/,
    mention: [['pyproject.toml'], /tool\.towncrier/],
    sharesConfig: true,
    load: () => import('./towncrier.js'),
  },
  { name: 'changesets', hints: /^\.changeset$/, atTop: true, load: () => import('./changesets.js') },
];

export const OTHER_TOOLS: ListedLayout[] = [
  { name: 'changie', hints: /^\.changie\.ya?ml$/, load: () => import('./changie.js') },
  {
    name: 'scriv',
    hints: /^changelog\.d\/(?:scriv\.ini$|\d{8}_)/,
    mention: [['setup.cfg', 'tox.ini', 'pyproject.toml', 'CHANGELOG.md', 'CHANGELOG.rst'], /scriv(?:\]|-insert-here)/],
    load: () => import('./scriv.js'),
  },
  { name: 'reno', hints: /^(?:releasenotes|reno\.yaml)$/, load: () => import('./reno.js') },
  { name: 'go-changelog', hints: /^\.changelog$/, load: () => import('./go-changelog.js') },
  { name: 'antsibull', hints: /^changelogs$/, load: () => import('./antsibull.js') },
  { name: 'chloggen', hints: /^\.chloggen$/, load: () => import('./chloggen.js') },
  { name: 'knope', hints: /^(?:knope\.toml|\.changeset)$/, atTop: true, load: () => import('./knope.js') },
  {
    name: 'beachball',
    hints: /^(?:\.config\/)?\.?beachball/,
    mention: [['package.json'], /"beachball"/],
    atTop: true,
    load: () => import('./beachball.js'),
  },
  { name: 'covector', hints: /^\.changes$/, atTop: true, load: () => import('./covector.js') },
];

/** Tried last, for whatever fragments no tool accounts for. */
export const PATTERN: ListedLayout = {
  name: 'pattern',
  hints: new RegExp(`${HOME_MADE_FOLDER.source}|^(?:modman\\.toml|rush\\.json|\\.nx|\\.sampo|misc/news\\.d)$`),
  load: () => import('./pattern.js'),
};

export const LAYOUTS = [...FIRST_CHOICES, ...OTHER_TOOLS, PATTERN];
