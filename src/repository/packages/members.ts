import { basename, posix } from 'node:path';
import { joinPath, pathIn } from '../../files/paths.js';
import { hasToolConfig } from '../../fragments/detect.js';
import { manifestsOf } from '../../manifests/index.js';
import { workspaceMembers } from '../../manifests/workspaces.js';
import { remembered } from '../../remember.js';
import { groupBy, nameKey } from '../../text/words.js';
import { siteOf } from '../layout.js';
import type { Package } from '../model.js';
import { changelogCandidates } from '../notes/find-changelog.js';
import type { Member } from './enter.js';
import { declaredMembers, enterPackage } from './enter.js';
import { ownNames } from './names.js';
import { toolMembers } from './tool-members.js';
import { type Candidate, isAmongSamples, searchTree } from './tree.js';

/** A folder that may be meant by a package's name. */
export interface Listed {
  member: Member;
  /** It counts only when a tag names it: the search found it among tests or examples, or found no notes in it. */
  isAside?: boolean;
  /** It lies among tests or examples, and keeps no notes. */
  isSample?: boolean;
  /** It lies among them with a manifest and notes, and so could be mistaken for a released package. */
  isSampleWithNotes?: boolean;
  /** Only its folder gives it a name. */
  isFolderAlone?: boolean;
}

/** The members of the package's workspace, and of any workspace that begins in one of its own subfolders. */
async function membersOfWorkspaces(pkg: Package): Promise<Member[]> {
  const { repository, root, base } = pkg;
  const members = await workspaceMembers(root, base);
  const listed = new Set(members.map(({ path }) => path));
  for (const { path, hasManifest, hasChangelog, isAside } of searchTree(repository, base)) {
    // A workspace with a changelog of its own may be a copied project, members and all.
    if (!hasManifest || hasChangelog || isAside || listed.has(path)) continue;
    for (const inner of await workspaceMembers(root, joinPath(base, path))) {
      const member = { ...inner, path: posix.join(path, inner.path) };
      if (!listed.has(member.path) && changelogCandidates(root, joinPath(base, member.path)).length > 0)
        members.push(member);
      listed.add(member.path);
    }
  }
  return members;
}

async function searchedMember(pkg: Package, candidate: Candidate): Promise<Listed | undefined> {
  const { path, hasManifest, hasChangelog, hasFragments, isAside } = candidate;
  const { repository, root } = pkg;
  const base = joinPath(pkg.base, path);
  const manifests = hasManifest ? manifestsOf(repository, base).filter(({ name }) => name) : [];
  const [first] = manifests;
  const hasNotesFiles =
    hasChangelog || (first !== undefined && (hasFragments || changelogCandidates(root, base).length > 0));
  const isConfigured =
    !isAside &&
    !(first && hasNotesFiles) &&
    (await hasToolConfig({ ...siteOf(pkg), base, name: undefined, fragments: undefined }));
  const hasNotes = hasNotesFiles || isConfigured;
  if (!first && !hasNotes) return undefined;
  const unnamed = isConfigured ? "a folder with a fragment tool's config" : 'a folder with a changelog';
  const member: Member = {
    name: first?.name ?? basename(path),
    path,
    aliases: manifests.flatMap(({ name }) => name ?? []),
    why: first ? `named in ${first.file}` : unnamed,
    foundBy: 'search',
  };
  // Below a project with a changelog, one more with no manifest beside it is mostly a copied file's.
  const isLooseChangelog = !first && !isConfigured && changelogCandidates(root, pkg.base).length > 0;
  return {
    member,
    isFolderAlone: !first,
    isSample: isAside && !hasNotes,
    isSampleWithNotes: isAside && first !== undefined && hasChangelog && isAmongSamples(path),
    isAside: isAside || !hasNotes || isLooseChangelog,
  };
}

/** `otter-web` beside `otter-http` also goes by `web`, and `core` in the repository `otter` by `otter-core`. */
function withSharedPrefixes(parent: Package, all: Listed[]): Listed[] {
  const cuts = (name: string): [prefix: string, rest: string][] => {
    const bare = name.slice(name.lastIndexOf('/') + 1);
    return Array.from(bare.matchAll(/[-_.]/g), ({ index }) => [nameKey(bare.slice(0, index)), bare.slice(index + 1)]);
  };
  const names = all.map(({ member }) => member.name);
  const sharing = groupBy(
    [...names.flatMap((name) => cuts(name).map(([prefix]) => prefix)), ...names.map(nameKey)],
    String,
  );
  const selves = ownNames(parent);
  const isShared = (prefix: string): boolean =>
    (sharing.get(prefix)?.length ?? 0) > 1 || selves.some((self) => nameKey(self) === prefix);
  const taken = new Set(
    [...selves, ...all.flatMap(({ member, isAside }) => (isAside ? [] : member.name))].map(shortKey),
  );
  return all.map((listed) => {
    const { name, path, aliases = [] } = listed.member;
    const short = cuts(name).flatMap(([prefix, rest]) => (isShared(prefix) ? rest : []));
    const scoped = name.startsWith('@') ? [name.slice(1).replace('/', '-')] : [];
    const long = selves.map((self) => `${self}-${basename(path)}`);
    const free = [...short, ...scoped, ...long].filter((alias) => !taken.has(shortKey(alias)));
    return { ...listed, member: { ...listed.member, aliases: [...aliases, ...free] } };
  });
}

function shortKey(name: string): string {
  return nameKey(name.slice(name.lastIndexOf('/') + 1));
}

/** Every folder below a package that may be a member, by its surest source. */
export const listedMembers = remembered(async (pkg: Package): Promise<Listed[]> => {
  const declared = declaredMembers(pkg);
  const taken = new Set([pkg.base, ...declared.map(({ path }) => pathIn(pkg, path))]);
  const isNew = ({ path }: { path: string }): boolean => !taken.has(pathIn(pkg, path));
  const configured: Member[] = [];
  for (const source of [toolMembers(pkg), await membersOfWorkspaces(pkg)]) {
    configured.push(...source.filter(isNew).map((member): Member => ({ ...member, foundBy: 'config' })));
    for (const { path } of source) taken.add(pathIn(pkg, path));
  }
  const all: Listed[] = [...declared, ...configured].map((member) => ({ member }));
  for (const candidate of searchTree(pkg.repository, pkg.base).filter(isNew)) {
    const found = await searchedMember(pkg, candidate);
    if (found) all.push(found);
  }
  return withSharedPrefixes(pkg, all);
});

/** The packages below this one: those that are listed somewhere, and those found with notes of their own. */
export async function membersOf(pkg: Package): Promise<Package[]> {
  return (await listedMembers(pkg)).flatMap(({ member, isAside }) => (isAside ? [] : enterPackage(pkg, member)));
}

export async function membersAndSamplesOf(pkg: Package): Promise<Package[]> {
  const samples = (await listedMembers(pkg)).filter(({ isSampleWithNotes }) => isSampleWithNotes);
  return [...(await membersOf(pkg)), ...samples.map(({ member }) => enterPackage(pkg, member))];
}
