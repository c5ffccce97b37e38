import { posix } from 'node:path';
import { readManifest } from '../../manifests/index.js';
import { remembered } from '../../remember.js';
import { parseTag, tagsByVersion } from '../../versions/tags.js';
import { hostingOf } from '../address.js';
import { isPublished } from '../declared-version.js';
import { listedVersions } from '../listed-versions.js';
import type { Package } from '../model.js';
import { tagsOf } from '../tags/all.js';
import { membersOf } from './members.js';
import { ownChangelog, ownFragments, whyKeepsNotes } from './own-notes.js';

/** Whose it is by its manifest. Only the repositories' names count, since a fork has another owner. */
export async function statedOrigin(
  { root, base }: Package,
  parent: Package,
): Promise<'here' | 'elsewhere' | undefined> {
  const [manifest, above] = [readManifest(root, base), readManifest(root, parent.base)];
  // The Go module `example.com/widget/queue` is a part of `example.com/widget`.
  if (above.name && manifest.name?.startsWith(`${above.name}/`)) return 'here';
  const nameOf = (address: string): string => posix.basename(address.toLowerCase(), '.git');
  const names = [above.repository, (await hostingOf(parent))?.slug].flatMap((one) => (one ? nameOf(one) : []));
  if (!manifest.repository || names.length === 0) return undefined;
  return manifest.repository.split('/').some((part) => names.includes(nameOf(part))) ? 'here' : 'elsewhere';
}

const hasKnownMember = remembered(async (parent: Package): Promise<boolean> => {
  for (const member of await membersOf(parent)) {
    // Where one package has the plain tags, such as `v1.2.0`, it is no wonder that another has none.
    const hasNamedTag = (await tagsOf(member)).some(({ name }) => parseTag(name)?.name);
    if ((member.foundBy !== 'search' || hasNamedTag) && (await whyKeepsNotes(member))) return true;
  }
  return false;
});

/** Whether the parent is published and tagged under versions that are not among these. */
async function isReleasedApart(parent: Package, versions: string[]): Promise<boolean> {
  const tags = await tagsOf(parent);
  return tags.length > 0 && isPublished(parent) && !versions.some(tagsByVersion(tags.slice(-1)));
}

/** Why a folder that only the search of the tree found looks like other people's code. Undefined if it does not. */
export async function whyCopied(pkg: Package, parent: Package): Promise<string | undefined> {
  if ((await tagsOf(pkg)).length > 0) return undefined;
  const origin = await statedOrigin(pkg, parent);
  if (origin === 'here') return undefined;
  const unknown = 'nothing lists it, it has no tag';
  if (await ownFragments(pkg)) return origin && `${unknown}, and its manifest names another repository`;
  if ((await ownChangelog(parent))?.kind === 'sections' || (await ownFragments(parent)))
    return `${unknown}, and the project keeps its notes elsewhere`;
  const listed = await listedVersions(pkg);
  const isBesideKnown = (await hasKnownMember(parent)) || (await isReleasedApart(parent, listed));
  return listed.length > 0 && isBesideKnown ? `${unknown}, and its changelog lists releases` : undefined;
}
