import { TidingsError } from '../errors.js';
import { repositoryPath } from '../files/paths.js';
import type { FileChange } from '../files/plan.js';
import { readTextQuietly, realFolder } from '../files/read.js';
import { filesToLint } from '../lint/files-to-lint.js';
import type { Linted } from '../lint/lint-file.js';
import { lintFile, rulesForPage } from '../lint/lint-file.js';
import { CHANGELOG_LINT, chooseRules, type RuleSource } from '../lint/presets.js';
import type { Finding, Rule } from '../lint/rule.js';
import { releaseRule } from '../lint/rules/release.js';
import type { ToolConfig } from '../lint/tool-config.js';
import type { Package } from '../repository/model.js';
import { headingPatterns, STANDARD_INPUT } from '../repository/notes/changelog-file.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { packagesToRead } from '../repository/packages/list.js';
import { packageFor } from '../repository/tag-to-package.js';
import { lineOfKey } from '../text/key-lines.js';

export interface LintOptions extends ProjectOptions {
  /** `default`, `keep-a-changelog` or `changelog-lint`. */
  preset?: string;
  /** Checks that the file is ready for this version or tag. */
  release?: string;
  /** Mends empty, repeated and misplaced subsections. */
  fix?: boolean;
  /** Covers every package. That is the default where the starting one has no notes. */
  all?: boolean;
  /** Your own rules, run beside the preset's. */
  rules?: Rule[];
}

export interface LintResult {
  /** Warnings alone pass. */
  result: 'passed' | 'failed';
  /** The first of `files`. */
  file: string;
  files: string[];
  /** By file and line. With several files each has its `file`. In one that breaks the preset's grammar, all have the rule `syntax`. */
  findings: (Finding & { file?: string })[];
  changes: FileChange[];
}

async function toolConfigOf({ cwd, config }: LintOptions): Promise<ToolConfig | undefined> {
  if (!config) return undefined;
  const folder = realFolder(cwd);
  return (await import('../lint/tool-config.js')).readToolConfig(folder, repositoryPath(folder, config));
}

function ruleSources({ root, settings, settingsFile, options }: Package, tool: ToolConfig | undefined): RuleSource[] {
  const source = (rules: RuleSource['rules'] = {}, folder = root, file = ''): RuleSource => ({
    rules,
    placeOf: (name) => ({ file, line: lineOfKey(readTextQuietly(folder, file), [name]) }),
  });
  return [source(tool?.rules, realFolder(options.cwd), tool?.file), source(settings.lint?.rules, root, settingsFile)];
}

async function lintPackage(
  pkg: Package,
  tool: ToolConfig | undefined,
  options: LintOptions,
): Promise<[string, Linted][]> {
  const { release, fix } = options;
  const preset = options.preset || (tool ? CHANGELOG_LINT : (pkg.settings.lint?.preset ?? 'default'));
  const strict = preset === CHANGELOG_LINT;
  const rules = [
    ...chooseRules(preset, options.rules ?? [], ruleSources(pkg, tool)),
    ...(release ? [releaseRule(release, strict)] : []),
  ];
  const usual = { rules, grammar: strict ? (tool?.patterns ?? {}) : undefined, patterns: await headingPatterns(pkg) };
  return (await filesToLint(pkg, release)).map((file) => {
    if (fix && file.path === STANDARD_INPUT) throw new TidingsError('Standard input cannot be fixed. Name a file.');
    return [
      file.path,
      lintFile(file, file.outline.sections[0]?.wholePage ? { rules: rulesForPage(rules) } : usual, fix),
    ];
  });
}

/** Checks the changelog, and returns every finding. */
export async function lint(options: LintOptions = {}): Promise<LintResult> {
  const { release, fix, all, dryRun } = options;
  const tool = await toolConfigOf(options);
  const changing = fix ? await import('../repository/changing.js') : undefined;
  const start = await (changing?.openForChanges ?? openPackage)(tool ? { ...options, config: undefined } : options);
  const packages = release ? [await packageFor(start, release)] : await packagesToRead(start, all);
  const linted = new Map<string, Linted>();
  for (const pkg of packages)
    for (const [path, outcome] of await lintPackage(pkg, tool, options)) linted.set(path, outcome);
  const writes = [...linted].flatMap(([path, { fixed }]) => (fixed ? { path, content: fixed.content } : []));
  const changes = (await changing?.carryOut(start, { writes })) ?? [];
  const files = [...linted.keys()];
  const findings = [...linted].flatMap(([file, outcome]) =>
    ((dryRun ? undefined : outcome.fixed) ?? outcome).findings.map((finding) =>
      files.length > 1 ? { ...finding, file } : finding,
    ),
  );
  const result = findings.some(({ severity }) => severity === 'error') ? 'failed' : 'passed';
  return { result, file: files[0] ?? '', files, findings, changes };
}
