import { createHash } from 'node:crypto';
import type { CutPlan } from '../cut/plan.js';
import { changedEntries } from '../git/trees.js';

// A commit that Tidings pushes ends in trailers. They are hints only: a squash or a rebase copies them to another
// commit. So each trailer that matters can be checked against the commit that carries it.

export interface MarkedVersion {
  /** The package's folder. */
  base: string;
  version: string;
  isChosen: boolean;
}

export interface Marks {
  /** Every chosen version or prerelease, and at least one. */
  versions: MarkedVersion[];
  /** The name of the prerelease that was asked for, such as `rc`. */
  pre?: string;
  /** Shows whether someone has amended the commit. */
  fingerprint?: string;
  /** On a release pull request: the tree that the commit was built on. */
  builtOn?: string;
  /** On a commit that went straight to its branch: its parent, whose run made it. */
  pushedOn?: string;
}

/** The same for a commit that was rebased, as long as it gives the same files the same content. */
export async function fingerprintOf(root: string, parent: string, tree: string): Promise<string> {
  const rows = (await changedEntries(root, parent, tree)).map(({ path, blob }) => `${blob ?? ''} ${path}`);
  return createHash('sha256').update(rows.join('\0')).digest('hex').slice(0, 16);
}

/** The message for a commit of this tree on top of HEAD. */
export async function markedMessage(
  root: string,
  plan: CutPlan,
  tree: string,
  { pre, builtOn, pushedOn }: Pick<Marks, 'pre' | 'builtOn' | 'pushedOn'>,
): Promise<string> {
  const versions = plan.cuts.flatMap(({ pkg: { base }, version, isChosen }, index) => {
    const name = isChosen && builtOn ? 'Tidings-Chosen' : (index === 0 || pre) && 'Tidings-Version';
    return name ? `${name}: ${version}${base && ` in ${base}`}` : [];
  });
  const trailers = [
    ...versions,
    pre && `Tidings-Prerelease: ${pre}`,
    builtOn && `Tidings-Built-On: ${builtOn}`,
    pushedOn && `Tidings-Pushed-On: ${pushedOn}`,
    `Tidings-Changes: ${await fingerprintOf(root, 'HEAD', tree)}`,
  ].filter(Boolean);
  return `${plan.message.trimEnd()}\n\n${trailers.join('\n')}`;
}

/** Undefined for a message with no marks. */
export function marksOf(message: string): Marks | undefined {
  const trailer = (name: string): string | undefined =>
    new RegExp(`^Tidings-${name}: ([\\w.-]+)$`, 'm').exec(message)?.[1];
  const fingerprint = trailer('Changes');
  if (!fingerprint) return undefined;
  const versions = Array.from(
    message.matchAll(/^Tidings-(Chosen|Version): (\d[\w.+-]*)(?: in (.+))?$/gm),
    ([, name, version = '', base = '']) => ({ base, version, isChosen: name === 'Chosen' }),
  );
  return {
    versions,
    pre: trailer('Prerelease'),
    fingerprint,
    builtOn: trailer('Built-On'),
    pushedOn: trailer('Pushed-On'),
  };
}
