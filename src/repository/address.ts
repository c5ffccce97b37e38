import { TidingsError } from '../errors.js';
import type { Remote } from '../git/remote.js';
import { GITHUB } from '../github/hosts.js';
import { remembered } from '../remember.js';
import type { Package, Repository } from './model.js';

export interface Address {
  serverUrl: string;
  /** `owner/name`. */
  slug: string;
  url: string;
}

export function requireSlug(slug: string): string {
  if (/^[\w.-]+\/[\w.-]+$/.test(slug) && !/(?:^|\/)\.\.?(?:\/|$)/.test(slug)) return slug;
  throw new TidingsError(`"${slug}" is not a repository. Write it as owner/name.`);
}

function repository(server: string, slug: string): Address {
  const serverUrl = server.replace(/\/+$/, '');
  return { serverUrl, slug, url: `${serverUrl}/${slug}` };
}

/** What an address tells. The host of an SSH address may be an alias that leaves the server unknown. */
interface Hosting {
  slug: string;
  serverUrl?: string;
}

/** Reads HTTPS and SSH addresses. Any credentials in them are dropped. */
async function fromAddress(address: string | undefined): Promise<Hosting | undefined> {
  const shape = /^(?:(?:git\+)?(\w+):\/\/)?([^@/]+@)?([\w.-]+)(:\d+)?([:/])\/?([\w./-]+\/[\w.-]+?)(?:\.git)?\/?$/;
  const [, scheme = '', user, host = '', port = '', separator, slug] = shape.exec(address?.trim() ?? '') ?? [];
  // With no scheme and no colon it is a path, as is a Windows drive.
  const isPath = scheme
    ? scheme === 'file'
    : !/\w\.\w/.test(host) && (separator !== ':' || (!user && host.length === 1));
  if (!slug || isPath) return undefined;
  if (scheme.startsWith('http')) return { slug, serverUrl: `${scheme}://${host}${port}` };
  const webHost = host === 'github.com' ? host : (await import('./ssh-host.js')).webHostOf(host);
  return { slug, serverUrl: webHost && `https://${webHost}` };
}

/** As git fetches: from origin's first address, after `insteadOf`. Where that is no web host, it may be one as written. */
async function* addressesOf({ root, hasGit }: Package): AsyncGenerator<string | undefined> {
  const { tryGit } = await import('../git/run.js');
  const fetched = hasGit ? await tryGit(root, ['remote', 'get-url', 'origin']) : undefined;
  yield fetched;
  if (fetched) yield (await tryGit(root, ['config', '--get-all', 'remote.origin.url']))?.split('\n')[0];
  yield (await import('../manifests/index.js')).readManifest(root, '').repository;
}

/** Where the project is hosted: from the options, else the git remote, else the package's manifest. */
export const hostingOf = remembered(async (pkg: Package): Promise<Hosting | undefined> => {
  const { sourceRepository, serverUrl } = pkg.options;
  if (sourceRepository) return { slug: requireSlug(sourceRepository), serverUrl: serverUrl ?? GITHUB };
  let slug: string | undefined;
  for await (const address of addressesOf(pkg)) {
    const found = await fromAddress(address);
    // The manifest of a fork names the original, which says nothing of where the fork is.
    if (!found || found.slug.toLowerCase() !== (slug ?? found.slug).toLowerCase()) continue;
    if (serverUrl ?? found.serverUrl) return { slug: found.slug, serverUrl: serverUrl ?? found.serverUrl };
    slug = found.slug;
  }
  return slug === undefined ? undefined : { slug };
});

/** The project's place on the web, if that is known. */
export async function addressOf(pkg: Package): Promise<Address | undefined> {
  const { serverUrl, slug = '' } = (await hostingOf(pkg)) ?? {};
  return serverUrl === undefined ? undefined : repository(serverUrl, slug);
}

/** The project's git remote, with the run's token. */
export async function openOrigin({ root, options }: Repository): Promise<Remote> {
  return (await import('../git/remote.js')).openRemote(root, options.serverUrl ?? GITHUB, options.token);
}
