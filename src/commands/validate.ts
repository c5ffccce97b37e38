import { type Problem, TidingsError } from '../errors.js';
import { readPending } from '../fragments/read.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { withDeclaredMembers } from '../repository/packages/enter.js';
import { coverageOf, namesOneSource, type PackageChoice, packagesWithNotes } from '../repository/packages/list.js';

export type ValidateOptions = ProjectOptions & PackageChoice;

export interface ValidateResult {
  result: 'passed' | 'failed';
  /** Null when the project uses no fragments. */
  layout: string | null;
  fragments: string[];
  problems: Problem[];
}

async function packagesToCheck(options: ValidateOptions): Promise<Package[]> {
  const start = await openPackage(options);
  if (options.package || options.packages?.length)
    return (await coverageOf(start, { packages: options.packages })).packages;
  // The top is always read: it may hold the fragments of all packages, or a stray one.
  return namesOneSource(start)
    ? withDeclaredMembers(start)
    : [...new Set([start, ...(await packagesWithNotes(start))])];
}

/** Checks the pending fragments of the named packages, or else of every one, and returns every problem. */
export async function validate(options: ValidateOptions = {}): Promise<ValidateResult> {
  const packages = await packagesToCheck(options);
  const fragments = new Set<string>();
  const problems: Problem[] = [];
  const folders = new Set<string>();
  let layout: string | null = null;
  for (const pkg of packages) {
    const scheme = await schemeOf(pkg).catch((error: unknown) => {
      if (pkg === packages[0] || !(error instanceof TidingsError)) throw error;
      problems.push({ ...error.place, severity: 'error', message: error.reason });
    });
    if (!scheme || folders.has(scheme.folder)) continue;
    // A folder that serves every package is read whole by the one that holds it.
    if (!pkg.name) folders.add(scheme.folder);
    const found = await readPending(pkg.root, scheme);
    layout ??= scheme.layout;
    for (const { droppable, ...problem } of found.problems)
      if (!fragments.has(problem.file ?? '')) problems.push(problem);
    for (const file of found.files) fragments.add(file);
  }
  const result = problems.some(({ severity }) => severity === 'error') ? 'failed' : 'passed';
  return { result, layout, fragments: [...fragments], problems };
}
