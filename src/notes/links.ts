import type { RenderOptions } from './options.js';

export function encodePath(path: string): string {
  return encodeURIComponent(path.toWellFormed()).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}

export function changelogUrl({ repositoryUrl, ref = 'HEAD', file }: RenderOptions): string | undefined {
  return repositoryUrl && `${repositoryUrl}/${file ? 'blob' : 'tree'}/${encodePath(ref)}/${encodePath(file ?? '')}`;
}

/** Resolves a link as GitHub does when it shows the changelog. Undefined when the link needs no change. */
export function absoluteUrl(url: string, image: boolean, options: RenderOptions): string | undefined {
  const { repositoryUrl, ref = 'HEAD', file = '' } = options;
  if (!repositoryUrl || url === '' || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined;
  // The ref stands in as one segment, since `../../issues/1` climbs over it however many slashes it has.
  const tree = `${repositoryUrl}/${image ? 'raw' : 'blob'}/`;
  const base = `${tree}-/${url.startsWith('/') ? '' : encodePath(file)}`;
  const relative = url.replace(/^\//, './');
  if (!URL.canParse(relative, base)) return undefined;
  const { href } = new URL(relative, base);
  const standIn = new URL(`${tree}-/`).href;
  const resolved = href.startsWith(standIn) ? `${tree}${encodePath(ref)}/${href.slice(standIn.length)}` : href;
  return resolved.replaceAll('(', '%28').replaceAll(')', '%29');
}
