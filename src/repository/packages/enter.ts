import { pathIn } from '../../files/paths.js';
import { findFile } from '../../files/read.js';
import { remembered } from '../../remember.js';
import { packageOf } from '../assemble.js';
import type { Package } from '../model.js';
import { readSettings } from '../settings/schema.js';
import type { PackageSettings, Settings } from '../settings/settings.js';
import { SETTINGS_FILE } from '../settings/settings.js';

/** A package that the repository's files show, with the settings given there. Its path starts at its parent's. */
export interface Member
  extends PackageSettings,
    Pick<Package, 'why' | 'foundBy' | 'knownByNotes' | 'aliases' | 'usualTag'> {
  /** The changelog that another tool's config gives it, from the repository's root. */
  knownChangelog?: string;
}

const enteredFrom = remembered((_parent: Package) => new Map<string, Package>());

/** Categories and the layout carry over from the parent. Paths do not, unless they hold `{package}`. */
function inheritedSettings({ settings }: Package): Settings {
  const { changelog, tag, history, feeds, packages, 'version-files': versionFiles, ...inherited } = settings;
  return { ...inherited, ...(tag?.includes('{package}') && { tag }) };
}

function assemble(parent: Package, base: string, member: Member): Package {
  const { name, path, why, foundBy = 'search', knownByNotes, aliases, usualTag, knownChangelog, ...listed } = member;
  const ownFile = base === parent.base ? undefined : findFile(parent.root, base, SETTINGS_FILE);
  const settings = { ...inheritedSettings(parent), ...(ownFile && readSettings(parent.root, ownFile)), ...listed };
  const shared = parent.settings.changelog?.includes('{package}')
    ? pathIn(parent, parent.settings.changelog)
    : undefined;
  const facts = {
    base,
    name,
    parent,
    foundBy,
    knownByNotes,
    aliases,
    usualTag,
    why,
    settings,
    settingsFile: ownFile ?? parent.settingsFile,
  };
  return packageOf(parent.repository, facts, shared ?? knownChangelog);
}

/** One member of a monorepo. Its own settings outrank the parent's, and its entry in `[[packages]]` outranks both. */
export function enterPackage(parent: Package, member: Member): Package {
  const base = pathIn(parent, member.path);
  // The same object each time, so that what is known about it is kept.
  const [entered, key] = [enteredFrom(parent), [member.name, base, member.knownByNotes].join('\0')];
  const pkg = entered.get(key) ?? assemble(parent, base, member);
  entered.set(key, pkg);
  return pkg;
}

export function declaredMembers({ settings, settingsFile }: Package): Member[] {
  const why = `listed under [[packages]] in ${settingsFile}`;
  return settings.packages?.map((entry): Member => ({ ...entry, why, foundBy: 'settings' })) ?? [];
}

/** The package itself, then each of its `[[packages]]`. */
export function withDeclaredMembers(pkg: Package): Package[] {
  return [pkg, ...declaredMembers(pkg).map((member) => enterPackage(pkg, member))];
}
