import { utcParse } from 'd3-time-format';
import { confinedPath, joinPath } from '../../files/paths.js';
import { textWrite } from '../../files/plan.js';
import { readText, subfolders } from '../../files/read.js';
import { indent } from '../../text/lines.js';
import { byteOrder, groupBy, unknownChoice } from '../../text/words.js';
import { compareVersions } from '../../versions/compare.js';
import { parseTag } from '../../versions/tags.js';
import { categoriesNamed } from '../categories.js';
import type { Change } from '../change.js';
import { asTyped, bulleted } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownByName } from '../layout.js';
import { folderOf, isHousekeeping, moveFolder, namesIn } from '../paths.js';
import type { StoredSection, Written } from '../roles.js';
import type { Site } from '../site.js';
import { readUnclogConfig, type UnclogConfig } from './unclog-config.js';

const RELEASE = /^\D*\d+\.\d+\.\d+/;
const USUAL_SECTIONS = ['breaking-changes', 'features', 'improvements', 'bug-fixes', 'dependencies'];

const title = (name: string): string => name.toUpperCase().replaceAll('-', ' ');
const versionOf = (name: string): string => parseTag(name)?.version ?? name;

function identify(parts: string[], { change_sets, components }: UnclogConfig): Written | undefined {
  const name = parts.at(-1) ?? '';
  if (parts.length < 2 || parts.some(isHousekeeping) || !name.toLowerCase().endsWith(`.${change_sets.entry_ext}`))
    return undefined;
  if (parts.length > 3) return { error: 'This file is too deep. Move it to <section>/<component>/.' };
  const component = parts.length === 3 ? parts[1] : undefined;
  if (component && !Object.hasOwn(components.all, component)) {
    return {
      error: `${unknownChoice('component', component, Object.keys(components.all))} Components are listed in config.toml.`,
    };
  }
  const number = /^\d+/.exec(name)?.[0];
  const warning = number
    ? undefined
    : "The name does not start with a number, so the entry goes last. Put its issue's number first.";
  return { category: parts[0], component, sortKey: Number(number ?? Number.MAX_VALUE), warning };
}

function list(changes: Change[], { bullet_style: bullet, components, change_set_sections }: UnclogConfig): string[] {
  const sorted =
    change_set_sections.sort_entries_by === 'id' ? changes : changes.toSorted((a, b) => byteOrder(a.text, b.text));
  const groups = [...groupBy(sorted, ({ component = '' }) => component)].sort((a, b) => byteOrder(a[0], b[0]));
  if (groups.every(([id]) => id === '')) return asTyped(sorted);
  return groups.flatMap(([id, same]) => {
    const { name, path } = components.all[id] ?? { name: components.general_entries_title };
    const entries = same.flatMap(({ text }) => bulleted(text, /^[-*] /.exec(text)?.[0] ?? `${bullet} `));
    return [`${bullet} ${path ? `[${name}](${path})` : name}`, ...indent(entries, components.entry_indent)];
  });
}

function newestFirst(sections: StoredSection[], config: UnclogConfig): StoredSection[] {
  const readers = config.release_date_formats.map((format) => utcParse(format.replaceAll('%F', '%Y-%m-%d')));
  const time = ({ summary = '' }: StoredSection): number =>
    Number(readers.map((read) => read(summary.split('\n')[0] ?? '')).find(Boolean) ?? Number.NaN);
  const byDate = config.sort_releases_by[0] === 'date';
  return sections.sort(
    (a, b) => (byDate && time(b) - time(a)) || compareVersions(versionOf(b.name), versionOf(a.name)),
  );
}

/** `.changelog/unreleased/<section>/[<component>/]<number>-<name>.md` */
export function open(site: Site): Scheme {
  const { root } = site;
  const folder = folderOf(site, '.changelog');
  const configFile = joinPath(folder, 'config.toml');
  const config = readUnclogConfig(root, configFile);
  const inFolder = (path: string): string => confinedPath(root, folder, path, { file: configFile });
  const text = (path: string): string | undefined => readText(root, path)?.replace(/\n+$/, '') || undefined;
  const summaryIn = (set: string): string => joinPath(set, config.change_sets.summary_filename);
  const pending = joinPath(folder, config.unreleased.folder);
  const releases = subfolders(root, folder).filter((name) => RELEASE.test(name));
  const used = releases.flatMap((name) => subfolders(root, joinPath(folder, name)));
  const summary = text(summaryIn(pending));
  return {
    folder,
    pending: [pending],
    categories: categoriesNamed([...new Set([...USUAL_SECTIONS, ...used])], title),
    unlisted: { title, order: 'by-title' },
    identify: (parts) => identify(parts, config),
    expects: (parts) => parts.join('/') === config.change_sets.summary_filename,
    components:
      Object.keys(config.components.all).length > 0 ? { choices: Object.keys(config.components.all) } : undefined,
    draft: async (draft) => {
      const number = draft.reference?.number;
      const numbered = number ? draft.name.startsWith(`${number}-`) : draft.named && /^\d/.test(draft.name);
      const name = numbered ? draft.name : `${number ?? 0}-${draft.name}`;
      const entry = (await import('./unclog-draft.js')).unclogEntry(root, inFolder(config.change_template), config, {
        ...draft,
        name,
      });
      return {
        path: joinPath(pending, draft.category.name, draft.component, `${name}.${config.change_sets.entry_ext}`),
        text: `${entry}\n`,
      };
    },
    look: {
      habits: { title: 'v{version}', bullet: `${config.bullet_style} ` },
      list: (changes) => list(changes, config),
      summary: summary?.replace(/<!--[\s\S]*?-->/, '').trim() ? summary : undefined,
    },
    cutting: {
      by: 'tidings',
      order: config.sort_releases_by[0] === 'date' ? 'date' : 'version',
      retire: ({ version, typed, summary: given }) => {
        const newest = releases.toSorted((a, b) => compareVersions(versionOf(b), versionOf(a)))[0];
        // The folder's name is the heading of a rebuild, so a bare number is spelt like the others.
        const usual = (parseTag(newest ?? 'v0.0.0')?.prefix ?? '') + version;
        const target = joinPath(folder, typed && (typed !== version || !newest) ? typed : usual);
        const { writes, removals } = moveFolder(root, pending, target, [joinPath(pending, '.gitkeep')]);
        const summary = given === undefined ? [] : [textWrite(summaryIn(target), `${given}\n`)];
        const moved = writes.filter(({ path }) => given === undefined || path !== summaryIn(target));
        return { writes: [...moved, ...summary, textWrite(joinPath(pending, '.gitkeep'), '')], removals };
      },
    },
    store: {
      epilogue: inFolder(config.epilogue_filename),
      sections: ({ read }) => {
        const all = releases.map((name) => ({
          name,
          summary: text(summaryIn(joinPath(folder, name))),
          changes: read(joinPath(folder, name)),
        }));
        return newestFirst(all, config);
      },
      frame: () => ({
        head: [config.heading, text(inFolder(config.prologue_filename))].filter(Boolean).join('\n\n'),
        foot: text(inFolder(config.epilogue_filename)),
        unreleased: config.unreleased.heading,
        empty: text(inFolder(config.prologue_filename)) ? undefined : config.empty_msg,
      }),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(site, '.changelog');
  const names = namesIn(site, folder);
  const isRelease = (name: string): boolean =>
    /^v\d+\.\d+\.\d/.test(name) && subfolders(site.root, joinPath(folder, name)).length > 0;
  const sign = ['config.toml', 'unreleased'].find((name) => names.includes(name));
  return shownByName(sign ?? names.find(isRelease), folder);
}
