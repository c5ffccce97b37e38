import * as v from 'valibot';
import { quietly, textAt, textsAt, valueAt } from '../../files/data.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { isFile, readText } from '../../files/read.js';
import { LIMITS } from '../../limits.js';
import type { Bump } from '../../versions/bump.js';
import type { Category } from '../change.js';
import { configText, readConfig } from '../config.js';
import { namedIn, type Scheme, type Sign } from '../layout.js';
import { directly, folderOf } from '../paths.js';
import type { Written } from '../roles.js';
import { rstEntries } from '../rst-entries.js';
import { draftSection, sectionEntries } from '../sectioned-yaml.js';
import type { Site } from '../site.js';
import { type Pair, yamlData, yamlPairs } from '../tool-yaml.js';

const CONFIG = 'changelogs/config.yaml';
const BUMPS: Record<string, Bump> = {
  breaking_changes: 'major',
  removed_features: 'major',
  major_changes: 'minor',
  minor_changes: 'minor',
  deprecated_features: 'minor',
};

const schema = v.object({
  notesdir: v.optional(v.string(), 'fragments'),
  sections: v.optional(v.array(v.looseTuple([v.string(), v.string()])), [
    ['major_changes', 'Major Changes'],
    ['minor_changes', 'Minor Changes'],
    ['breaking_changes', 'Breaking Changes / Porting Guide'],
    ['deprecated_features', 'Deprecated Features'],
    ['removed_features', 'Removed Features (previously deprecated)'],
    ['security_fixes', 'Security Fixes'],
    ['bugfixes', 'Bugfixes'],
    ['known_issues', 'Known Issues'],
  ]),
  prelude_section_name: v.optional(v.string(), 'release_summary'),
  prelude_section_title: v.optional(v.string(), 'Release Summary'),
  trivial_section_name: v.optional(v.nullable(v.string())),
  is_other_project: v.optional(v.boolean(), false),
  keep_fragments: v.optional(v.boolean(), false),
  changes_file: v.optional(v.string(), '.changes.yaml'),
  ignore_other_fragment_extensions: v.optional(v.boolean(), false),
});

function read(site: Site): v.InferOutput<typeof schema> & { file: string; folder: string } {
  const file = joinPath(site.base, CONFIG);
  const config = readConfig(site, file, yamlData, schema);
  return { ...config, file, folder: site.fragments ?? pathIn(site, joinPath('changelogs', config.notesdir), file) };
}

/** Keys such as `add plugin.filter` announce what the tool cannot find by itself. */
function newObjects({ key, value, line }: Pair, category: string | undefined): Written[] {
  return (Array.isArray(value) ? value : [undefined]).map((item: unknown) => {
    const [name, description] = [textAt(item, 'name'), textAt(item, 'description')];
    if (name && description) return { line, category, text: `${name} - ${description}` };
    return { line, error: `"${key}" is not a list of a "name" and a "description" each. Write it as one.` };
  });
}

/** The names of the kept fragments that a release has used. */
function usedNames({ root }: Site, file: string): Set<string> {
  const releases = valueAt(yamlData(readText(root, file, LIMITS.changelogBytes) ?? '', file), 'releases');
  return new Set(Object.values(releases ?? {}).flatMap((release) => textsAt(release, 'fragments')));
}

/** `changelogs/fragments/<name>.yml`, a map from section to entries. */
export function open(site: Site): Scheme {
  const config = read(site);
  const { folder, file, prelude_section_name: prelude } = config;
  const isCore = !config.is_other_project && isFile(site.root, joinPath(site.base, 'lib/ansible/release.py'));
  const trivial = config.trivial_section_name === undefined && !isCore ? 'trivial' : config.trivial_section_name;
  const changesFile = pathIn(site, joinPath('changelogs', config.changes_file), file);
  const categories: Category[] = [
    { name: prelude, title: config.prelude_section_title, bump: 'none' },
    ...config.sections.map(([name, title]): Category => ({ name, title, bump: BUMPS[name] ?? 'patch' })),
    ...(trivial ? [{ name: trivial, title: 'Trivial', bump: 'none' as const }] : []),
  ];
  const features = categories.find(({ name }) => name === 'minor_changes') ?? categories[1];
  const sections = { names: categories.map(({ name }) => name), prelude };
  return {
    folder,
    config: file,
    unreleased: config.keep_fragments
      ? async (files) => {
          const used = usedNames(site, changesFile);
          return files.filter((path) => !used.has(path.slice(folder.length + 1)));
        }
      : undefined,
    categories,
    identify: directly(config.ignore_other_fragment_extensions ? /\.ya?ml$/ : /./),
    parse: (text, path) =>
      yamlPairs(text, path).flatMap((pair) => {
        if (/^add (?:plugin|object)\.\w+$/.test(pair.key)) return newObjects(pair, features?.name);
        // The tool checks nothing of what it never prints.
        return pair.key === trivial
          ? [{ line: pair.line, category: trivial, mayBeEmpty: true }]
          : sectionEntries(pair, sections);
      }),
    look: {
      list: (changes, listing) =>
        rstEntries(
          changes.filter(({ category }) => category.name !== trivial),
          listing,
        ),
    },
    draft: (draft) => draftSection(joinPath(folder, `${draft.name}.yml`), draft, sections),
    readme: '.README.md',
    cutting: {
      by: 'tool',
      command: 'antsibull-changelog release',
      isChangelogSource: (path) => path === changesFile || path === joinPath(site.base, 'changelogs/changelog.yaml'),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = joinPath(site.base, CONFIG);
  const isOwn = /^(?:changes_file|changes_format|notesdir|sections|keep_fragments|is_other_project):/m.test(
    configText(site, file) ?? '',
  );
  if (!isOwn && !(isFile(site.root, file) && isFile(site.root, joinPath(site.base, 'galaxy.yml')))) return undefined;
  return namedIn(file, quietly(() => read(site).folder) ?? folderOf(site, 'changelogs/fragments'));
}
