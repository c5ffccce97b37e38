import { TidingsError } from '../errors.js';
import { originUrl } from '../git/run.js';
import type { Project } from './project.js';

export const GITHUB = 'https://github.com';

export interface Repository {
  serverUrl: string;
  /** `owner/name`. */
  slug: string;
  url: string;
}

export function requireSlug(slug: string): string {
  if (/^[\w.-]+\/[\w.-]+$/.test(slug) && !/(?:^|\/)\.\.?(?:\/|$)/.test(slug)) return slug;
  throw new TidingsError(`"${slug}" is not a repository. Write it as owner/name.`);
}

function repository(server: string, slug: string): Repository {
  const serverUrl = server.replace(/\/+$/, '');
  return { serverUrl, slug, url: `${serverUrl}/${slug}` };
}

/** Reads HTTPS and SSH addresses. Any credentials in them are dropped. */
function fromAddress(address: string | undefined): Repository | undefined {
  const shape = /^(?:(?:git\+)?(\w+):\/\/)?(?:[^@/]+@)?([\w.-]+)(:\d+)?[:/]([\w./-]+\/[\w.-]+?)(?:\.git)?\/?$/;
  const [, scheme = '', host = '', port = '', slug] = shape.exec(address?.trim() ?? '') ?? [];
  if (!slug || !(scheme || /\w\.\w/.test(host)) || scheme === 'file') return undefined;
  return repository(scheme.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`, slug);
}

/** Where the project is hosted: from the options, else the git remote, else the package's manifest. */
export async function findRepository(project: Project): Promise<Repository | undefined> {
  const { sourceRepository, serverUrl } = project.options;
  if (sourceRepository) return repository(serverUrl ?? GITHUB, requireSlug(sourceRepository));
  const remote = project.hasGit ? await originUrl(project.root) : undefined;
  const found =
    fromAddress(remote) ?? fromAddress((await import('./manifests.js')).readManifest(project.root, '').repository);
  return found && repository(serverUrl ?? found.serverUrl, found.slug);
}
