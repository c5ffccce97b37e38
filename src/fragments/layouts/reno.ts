import { createHash, randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import * as v from 'valibot';
import { quietly } from '../../files/data.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { listFiles } from '../../files/read.js';
import { remembered } from '../../remember.js';
import { capitalise, groupBy } from '../../text/words.js';
import { isPrerelease, numbersOf } from '../../versions/compare.js';
import { filesByRelease, pastOf, type TaggedFiles } from '../by-history.js';
import type { Category } from '../change.js';
import { firstFile, readConfig } from '../config.js';
import { namedIn, type Scheme, type Sign, shownBy } from '../layout.js';
import { folderOf, isHousekeeping } from '../paths.js';
import { rstEntries } from '../rst-entries.js';
import { draftSection, sectionEntries } from '../sectioned-yaml.js';
import type { Site } from '../site.js';
import { yamlData, yamlPairs } from '../tool-yaml.js';

const CONFIGS = ['releasenotes/config.yaml', 'reno.yaml'];

const names = v.array(v.string());
const schema = v.object({
  notesdir: v.optional(v.string(), 'notes'),
  sections: v.optional(v.array(v.looseTuple([v.string(), v.string()])), [
    ['features', 'New Features'],
    ['issues', 'Known Issues'],
    ['upgrade', 'Upgrade Notes'],
    ['deprecations', 'Deprecation Notes'],
    ['critical', 'Critical Issues'],
    ['security', 'Security Issues'],
    ['fixes', 'Bug Fixes'],
    ['other', 'Other Notes'],
  ]),
  prelude_section_name: v.optional(v.string(), 'prelude'),
  semver_major: v.optional(names, ['upgrade']),
  semver_minor: v.optional(names, ['features']),
  semver_patch: v.optional(names, ['fixes']),
  collapse_pre_releases: v.optional(v.boolean(), true),
  ignore_notes: v.optional(names, []),
});

/** The digits stay when a note is renamed. */
function identityOf(path: string): string | undefined {
  return /[\da-f]{16}(?=\.yaml$)/.exec(path)?.[0];
}

function read(site: Site): v.InferOutput<typeof schema> & { file: string; folder: string } {
  const file = firstFile(site, CONFIGS) ?? joinPath(site.base, CONFIGS[0]);
  const config = readConfig(site, file, yamlData, schema);
  return { ...config, file, folder: site.fragments ?? pathIn(site, joinPath('releasenotes', config.notesdir), file) };
}

/** A final release also gets the notes of its prereleases. */
function collapsed(releases: TaggedFiles[]): TaggedFiles[] {
  const lines = groupBy(releases, ({ name }) => numbersOf(name).join('.'));
  const filesOf = (name: string): string[] =>
    (lines.get(numbersOf(name).join('.')) ?? []).flatMap((other) =>
      other.name === name || isPrerelease(other.name) ? other.files : [],
    );
  return releases.map((release) =>
    isPrerelease(release.name) ? release : { ...release, files: filesOf(release.name) },
  );
}

/** `releasenotes/notes/<name>-<16 hex digits>.yaml`. Notes stay, and git history gives each its release. */
export function open(site: Site): Scheme {
  const config = read(site);
  const { folder, prelude_section_name: prelude } = config;
  const categories = [[prelude, capitalise(prelude.replaceAll('_', ' '))], ...config.sections].map(
    ([name, title]): Category => {
      const bump = (['major', 'minor', 'patch'] as const).find((level) => config[`semver_${level}`].includes(name));
      return { name, title, bump: bump ?? 'none' };
    },
  );
  const sections = { names: categories.map(({ name }) => name), prelude, takesText: true };
  const past = pastOf(site, folder, identityOf);
  const isIgnored = (name: string): boolean =>
    config.ignore_notes.some((ignored) => ignored === name || ignored === identityOf(name));
  const byIdentity = remembered((_site: Site) => groupBy(listFiles(site.root, folder), identityOf));
  return {
    folder,
    config: config.file,
    categories,
    identify: (parts) => {
      const name = parts.at(-1) ?? '';
      return name.endsWith('.yaml') && !parts.some(isHousekeeping) && !isIgnored(name) ? {} : undefined;
    },
    expects: (parts) => isIgnored(parts.at(-1) ?? ''),
    parse: (text, file) => {
      const twins = identityOf(file) ? byIdentity(site).get(identityOf(file)) : [];
      const twin = twins?.find((other) => other !== file && !site.leaving?.has(other));
      if (twin) return [{ error: `reno takes this for the same note as ${twin}. Change the 16 digits in its name.` }];
      if (/^\s*Replace this text with content to appear/m.test(text))
        return [{ error: 'The template is untouched. Describe the change, and remove the other sections.' }];
      return yamlPairs(text, file).flatMap((pair) => sectionEntries(pair, sections));
    },
    unreleased: async (files) => {
      const { tagOf } = await past();
      return files.filter((file) => !tagOf(file));
    },
    look: { habits: { title: '{version}' }, list: rstEntries },
    draft: (draft) => {
      const digits = createHash('sha256')
        .update(`${draft.name} ${draft.time ?? randomUUID()}`)
        .digest('hex')
        .slice(0, 16);
      return draftSection(joinPath(folder, `${draft.name}-${digits}.yaml`), draft, sections);
    },
    cutting: { by: 'tag', command: 'git tag' },
    store: {
      sections: async ({ readLeniently }) => {
        const releases = filesByRelease(await past(), listFiles(site.root, folder));
        const listed = config.collapse_pre_releases ? collapsed(releases) : releases;
        return listed.map(({ files, ...tag }) => ({ ...tag, changes: readLeniently(folder, files) }));
      },
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = firstFile(site, CONFIGS);
  const usual = folderOf(site, 'releasenotes/notes');
  if (file) return namedIn(file, quietly(() => read(site).folder) ?? usual);
  const files = listFiles(site.root, usual);
  const note = files.find(identityOf);
  if (note) return shownBy(note, usual);
  // Before the first note, only a placeholder keeps the folder.
  const isBare = files.length > 0 && files.every((path) => isHousekeeping(posix.basename(path)));
  return isBare && usual.endsWith('releasenotes/notes') ? shownBy(`the folder ${usual}/`, usual) : undefined;
}
