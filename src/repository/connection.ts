import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { GITHUB } from '../github/hosts.js';
import { hostingOf, requireSlug } from './address.js';
import type { Package } from './model.js';
import type { GitHubOptions } from './options.js';

export async function connectTo(pkg: Package, options: GitHubOptions, tokenNeeded = true): Promise<GitHub> {
  const { token, apiUrl, serverUrl } = options;
  const hosting = await hostingOf(pkg);
  const slug = options.repository ? requireSlug(options.repository) : hosting?.slug;
  if (!slug)
    throw new TidingsError(
      'The repository is not known. Set "repository" to owner/name, or add a git remote named origin.',
    );
  // A token for GitHub must not go to whichever host the remote happens to name.
  if (!apiUrl && !serverUrl && !options.repository && hosting?.serverUrl !== GITHUB) {
    throw new TidingsError(
      hosting?.serverUrl
        ? `The remote is on ${hosting.serverUrl}, not github.com. Set GITHUB_API_URL to that server's API.`
        : 'The host of the remote is an SSH alias that ~/.ssh/config does not explain. Set GITHUB_SERVER_URL to its web address.',
    );
  }
  if (!token && tokenNeeded)
    throw new TidingsError('There is no token. Set GITHUB_TOKEN, or the action\'s "token" input.');
  const { connect } = await import('../github/client.js');
  return connect({ slug, token, apiUrl, serverUrl, report: pkg.report });
}
