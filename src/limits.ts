const MB = 1024 * 1024;

/** Inputs past these sizes are refused at once. The docs list them. */
export const LIMITS = {
  changelogBytes: 64 * MB,
  changelogLines: 5_000_000,
  fragmentBytes: MB,
  settingsBytes: 4 * MB,
  fragments: 100_000,
  outputBytes: 512 * MB,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MB)} MB`;
}
