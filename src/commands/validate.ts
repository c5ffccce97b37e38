import type { Problem } from '../errors.js';
import { findScheme } from '../fragments/detect.js';
import { readPending } from '../fragments/read.js';
import { openProject } from '../project/open.js';
import { type ProjectOptions, withPackages } from '../project/project.js';

export interface ValidateResult {
  result: 'passed' | 'failed';
  /** Null when the project uses no fragments. */
  layout: string | null;
  fragments: string[];
  problems: Problem[];
}

/** Checks the pending fragments of the project and its `[[packages]]`, and returns every problem. */
export async function validate(options: ProjectOptions = {}): Promise<ValidateResult> {
  const found: ValidateResult = { result: 'passed', layout: null, fragments: [], problems: [] };
  for (const project of withPackages(await openProject(options))) {
    const scheme = await findScheme(project);
    if (!scheme) continue;
    const { files, problems } = await readPending(project.root, scheme);
    const seen = new Set(found.fragments);
    found.layout ??= scheme.layout;
    found.fragments = found.fragments.concat(files.filter((file) => !seen.has(file)));
    found.problems = found.problems.concat(
      problems.flatMap(({ droppable, ...problem }) => (seen.has(problem.file ?? '') ? [] : problem)),
    );
  }
  return { ...found, result: found.problems.some(({ severity }) => severity === 'error') ? 'failed' : 'passed' };
}
