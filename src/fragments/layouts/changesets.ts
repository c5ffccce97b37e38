import picomatch from 'picomatch';
import * as v from 'valibot';
import { textAt, valueAt } from '../../files/data.js';
import { parseJson } from '../../files/json.js';
import { joinPath } from '../../files/paths.js';
import { groupBy } from '../../text/words.js';
import { largestBump } from '../../versions/bump.js';
import { draftBumps, parseBumps } from '../bump-files.js';
import type { Category } from '../change.js';
import { readConfig } from '../config.js';
import { listWithout } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownByName } from '../layout.js';
import { jsonAfter, npmPackages, npmPackagesAfter } from '../npm-packages.js';
import type { ToolPackage } from '../package-set.js';
import { forPackages, packageSet } from '../package-set.js';
import { folderOf, isHousekeeping, namesIn } from '../paths.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';
import { atTopOf } from '../site.js';
import { isVersion3, plannedVersions, type Rules } from './changesets-plan.js';

const LEVELS: Category[] = [
  { name: 'major', title: 'Major Changes', bump: 'major' },
  { name: 'minor', title: 'Minor Changes', bump: 'minor' },
  { name: 'patch', title: 'Patch Changes', bump: 'patch' },
  { name: 'none', title: 'No Release', bump: 'none' },
];
const LEVEL_NAMES = LEVELS.map(({ name }) => name);

const names = v.optional(v.array(v.string()), []);
const groups = v.optional(v.array(v.array(v.string())), []);
const configSchema = v.looseObject({ ignore: names, fixed: groups, linked: v.fallback(groups, []) });
const preSchema = v.object({ mode: v.optional(v.string()), tag: v.optional(v.string()), changesets: names });

type PreState = v.InferOutput<typeof preSchema>;

/** What prereleases have used up is pending again for the final release. */
function isPending(parts: string[], { mode, changesets: used }: PreState): boolean {
  const [name = '', inner] = mode === 'exit' && parts[0] === 'pre' ? parts.slice(1) : parts;
  if (inner || isHousekeeping(name) || /^(?:AGENTS|CLAUDE|GEMINI)\.md$/i.test(name)) return false;
  return /\.md$/i.test(name) && (mode === 'exit' || !used.includes(name.slice(0, -3)));
}

/** `changeset version` stops at a file that names both kinds of package. */
function withoutIgnored(items: Written[], ignore: string[]): Written[] {
  const ignored = items.filter(({ component = '', error }) => !error && picomatch.isMatch(component, ignore));
  const [first] = ignored;
  if (!first) return items;
  const error = `changesets ignores "${first.component}", and refuses a file that names it beside other packages. Remove this line.`;
  return ignored.length === items.length ? [] : [{ line: first.line, error }];
}

function rulesOf(site: Site, config: v.InferOutput<typeof configSchema>, pre: PreState): Rules {
  const isNew = isVersion3(atTopOf(site));
  const option = (name: string): unknown =>
    valueAt(config, `___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH.${name}`);
  const privately = [config.privatePackages, valueAt(config, 'privatePackages.version')];
  const versionsPrivate = privately.find((value) => typeof value === 'boolean') ?? !isNew;
  const peersBreak = option('onlyUpdatePeerDependentsWhenOutOfRange') ? 'out of range' : 'always';
  return {
    fixed: config.fixed,
    linked: config.linked,
    isVersioned: ({ name, data }) =>
      !picomatch.isMatch(name, config.ignore) &&
      textAt(data, 'version') !== undefined &&
      (versionsPrivate || !valueAt(data, 'private')),
    peersBreak: isNew ? 'never' : peersBreak,
    alwaysFollow: option('updateInternalDependents') === 'always',
    workspaceOnly: config.bumpVersionsWithWorkspaceProtocolOnly === true,
    preTag: pre.mode === 'pre' ? pre.tag : undefined,
  };
}

/** One folder at the top serves every package. */
function folderIn(site: Site): string {
  return folderOf(atTopOf(site), '.changeset');
}

/** `.changeset/<name>.md`, whose front matter gives each package's bump. */
export async function open(site: Site): Promise<Scheme> {
  const folder = folderIn(site);
  const configFile = joinPath(folder, 'config.json');
  const config = readConfig(site, configFile, parseJson, configSchema);
  const pre = readConfig(site, joinPath(folder, 'pre.json'), parseJson, preSchema);
  const members = await npmPackages(atTopOf(site));
  const reader = (state: PreState, known: ToolPackage[]): Pick<Scheme, 'identify' | 'parse' | 'components'> => {
    const names = known.map(({ name }) => name);
    const released = names.filter((name) => !picomatch.isMatch(name, config.ignore));
    return {
      identify: (parts) => (isPending(parts, state) ? {} : undefined),
      parse: (text, file) => {
        const items = withoutIgnored(parseBumps(text, file, names, LEVEL_NAMES), config.ignore);
        return forPackages(site, known, items).map((item) => ({ ...item, mayBeEmpty: item.category === 'none' }));
      },
      components: { ...packageSet(site, known).components, choices: site.name ? [site.name] : released },
    };
  };
  return {
    folder,
    categories: LEVELS,
    config: configFile,
    servesAll: true,
    ...reader(pre, members),
    // Prereleases leave their files behind.
    expects: ([name = '', inner]) => name === 'pre' || name === 'pre.json' || (!inner && /\.md$/i.test(name)),
    readerAfter: async (changes) => {
      const preFile = changes.files.find(({ path }) => path === joinPath(folder, 'pre.json'));
      const preAfter = v.safeParse(preSchema, preFile ? ((await jsonAfter(changes, preFile.path)) ?? {}) : pre);
      return reader(preAfter.success ? preAfter.output : pre, await npmPackagesAfter(members, changes));
    },
    whenEmpty: 'valid',
    draft: (draft) => draftBumps(folder, draft),
    starters: [{ path: configFile, text: '{\n  "baseBranch": "main"\n}\n' }],
    nextVersions: (changes) => {
      const named = groupBy(
        changes.filter(({ category }) => category.bump !== 'none'),
        ({ component = '' }) => component,
      );
      const asked = new Map(
        [...named].map(([name, same]) => [name, largestBump(same.map(({ category }) => category.bump))]),
      );
      const planned = [...plannedVersions(asked, members, rulesOf(site, config, pre))];
      if (members.length > 1 && !site.name) return Object.fromEntries(planned);
      return Object.fromEntries(planned.filter(([name]) => asked.has(name)).map(([, version]) => ['', version]));
    },
    cutting: { by: 'tool', command: 'changeset version' },
    look: {
      habits: { title: '{version}' },
      list: listWithout('none'),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderIn(site);
  const found = namesIn(site, folder);
  if (found.includes('config.json')) return shownByName('config.json', folder);
  return folder.endsWith('.changeset') ? shownByName(found[0], folder) : undefined;
}
