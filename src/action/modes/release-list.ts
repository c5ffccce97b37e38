interface Listed {
  package?: string | null;
  version: string;
  tag: string;
  url?: string;
  draft?: boolean;
  path?: string;
  prerelease: boolean;
  latest?: boolean;
}

/** The output `releases`. A draft's address changes when it is published, so it gives none. */
export function releaseList(releases: Listed[]): string {
  return JSON.stringify(
    releases.map(({ package: name = null, version, tag, url, draft, path, prerelease, latest }) => ({
      package: name,
      version,
      tag,
      url: (!draft && url) || null,
      path,
      prerelease,
      latest,
    })),
  );
}
