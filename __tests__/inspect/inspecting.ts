import { release, TidingsError } from '../../src/index.js';

/** A changelog with a section and one entry for each version, the newest first. */
export function changelog(...versions) {
  return `# Changelog\n\n${versions.map((version) => `## ${version}\n\n- Change in ${version.replaceAll('.', '_')}.\n`).join('\n')}`;
}

/** A dry run of `release`. `said` has each warning and error as `file:line message`. */
export async function dryRelease({ cwd }, tag, options = {}) {
  const said = [];
  const note = (message, { file, line } = {}) => said.push(`${file}:${line} ${message}`);
  try {
    const result = await release({ cwd, tag, dryRun: true, report: { info: () => {}, warn: note }, ...options });
    return { said, notes: result.notes, stopped: false };
  } catch (error) {
    if (!(error instanceof TidingsError)) throw error;
    note(error.reason, error.place);
    for (const problem of error.problems) note(problem.message, problem);
    return { said, stopped: true };
  }
}
