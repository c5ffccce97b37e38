import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  error as annotateError,
  getInput,
  info,
  notice,
  summary,
  warning,
  setOutput as writeOutput,
} from '@actions/core';
import { debugStack } from '../debug.js';
import { asTidingsError, located, messageOf, type Problem, type Reporter, TidingsError } from '../errors.js';
import { forLog } from '../text/redact.js';
import type { Failure, RunContext } from './summaries.js';

export interface Outputs {
  result: 'created' | 'updated' | 'unchanged' | 'passed' | 'failed' | 'skipped';
  version?: string;
  tag?: string;
  date?: string | null;
  title?: string;
  prerelease?: boolean;
  notes?: string;
  'release-id'?: number;
  'release-url'?: string;
  'upload-url'?: string;
  assets?: string;
  'next-version'?: string;
  fragments?: string;
  reason?: string;
  'pull-request'?: number;
  /** A JSON list, with an object for each release. */
  releases?: string;
}

/** What a mode hands back to the runner. */
export interface Outcome {
  outputs: Outputs;
  log: string;
  /** Shown on the run's page, for a step that rightly did nothing. */
  notice?: string;
  /** Markdown for the job summary. */
  summary?: string;
  problems?: Problem[];
}

/** The outcome of a run that has nothing to do, and is no failure. */
export function skipped(reason: string): Outcome {
  return { outputs: { result: 'skipped', reason }, log: '', notice: reason };
}

const ANNOTATIONS_KEPT = 10;
const SUMMARY_BYTES = 1_000_000;
const OUTPUT_CHARACTERS = 400_000;

function safe(text: string): string {
  return forLog(text, getInput('token'));
}

/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere. */
function log(text: string): void {
  const shown = safe(text);
  const pause = randomUUID();
  info(/::|##\[/.test(shown) ? `::stop-commands::${pause}\n${shown}\n::${pause}::` : shown);
}

/** For an annotation, which `stop-commands` cannot wrap. */
function inert(text: string): string {
  return safe(text).replaceAll('##[', '## [');
}

function annotate({ severity, message, file, line }: Problem): void {
  (severity === 'error' ? annotateError : warning)(inert(located(message, { file, line })), {
    file: file && inert(file),
    startLine: line,
  });
}

/** The runner keeps ten annotations of a kind, so the rest go to the log. */
function showProblems(problems: Problem[], errorsToCome = 0): void {
  const room = { error: ANNOTATIONS_KEPT - errorsToCome, warning: ANNOTATIONS_KEPT };
  const rest = problems.filter((problem) => {
    if (room[problem.severity]-- <= 0) return true;
    annotate(problem);
    return false;
  });
  if (rest.length > 0)
    log(rest.map((problem) => `${problem.severity}: ${located(problem.message, problem)}`).join('\n'));
}

/** Text that this run has overwritten. It opens the job summary, however the run ends. */
const overwritten: { title: string; text: string }[] = [];
const warnings: Problem[] = [];
const additions: string[] = [];

/** Markdown that stands in the job summary even if the run fails later. */
export function addToSummary(markdown: string): void {
  additions.push(markdown);
}

export const reporter: Reporter = {
  info: log,
  keep: (title, text) => overwritten.push({ title, text }),
  warn: (message, place) => {
    const problem: Problem = { severity: 'warning', message, file: place?.file, line: place?.line };
    warnings.push(problem);
    annotate(problem);
  },
};

/** The toolkit throws a plain Error if the runner's file is missing, which is no bug of ours. */
function setOutput(name: string, value: unknown): void {
  try {
    writeOutput(name, value);
  } catch (error) {
    throw new TidingsError(`The output "${name}" cannot be set (${messageOf(error)}). Check GITHUB_OUTPUT.`);
  }
}

export function setOutputs({ notes, ...outputs }: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) if (value !== undefined) setOutput(name, value ?? '');
  if (notes === undefined) return;
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'tidings-')), 'notes.md');
  writeFileSync(file, notes && `${notes}\n`);
  setOutput('notes-file', file);
  // A job's outputs may take 1 MB in all.
  if (notes.length > OUTPUT_CHARACTERS)
    reporter.warn('The "notes" output is cut short. The whole text is in "notes-file".');
  setOutput('notes', notes.slice(0, OUTPUT_CHARACTERS).toWellFormed());
}

/** A summary over the limit would be dropped whole. */
async function writeSummary(markdown: string | undefined): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const summaries = overwritten.length + warnings.length > 0 ? await import('./summaries.js') : undefined;
  const old = summaries?.overwrittenTexts(overwritten) ?? [];
  const text = [...old, ...additions, summaries?.warningList(warnings), markdown].filter(Boolean).join('\n\n');
  if (!text) return;
  const bytes = Buffer.from(safe(text));
  const kept =
    bytes.length > SUMMARY_BYTES
      ? `${bytes.subarray(0, bytes.lastIndexOf('\n', SUMMARY_BYTES) + 1)}\n_The rest is in the log._`
      : String(bytes);
  await summary
    .addRaw(kept, true)
    .write()
    .catch((cause: unknown) => log(`The job summary could not be written: ${messageOf(cause)}`));
}

/** Every failure has a summary, and it ends with what Tidings found in the repository. */
async function writeFailure(failure: Failure, context: RunContext): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  await writeSummary(await (await import('./summaries.js')).failureSummary(failure, context));
}

export async function finish(outcome: Outcome, context: RunContext): Promise<void> {
  const { outputs, log: text, summary: markdown, problems = [] } = outcome;
  const failed = outputs.result === 'failed';
  const message = outputs.reason ?? text;
  showProblems(problems);
  if (failed && !problems.some(({ severity }) => severity === 'error')) annotate({ severity: 'error', message });
  if (failed) process.exitCode = 1;
  if (outcome.notice) notice(inert(outcome.notice));
  if (text) log(text);
  setOutputs(outputs);
  await (failed ? writeFailure({ message, problems, markdown }, context) : writeSummary(markdown));
}

export async function fail(cause: unknown, context: RunContext): Promise<void> {
  if (cause instanceof TidingsError) debugStack(cause);
  const { reason, place, problems, message } = asTidingsError(cause);
  process.exitCode = 1;
  showProblems(problems, 1);
  annotate({ ...place, severity: 'error', message: reason });
  try {
    setOutputs({ result: 'failed', reason: safe(message) });
  } catch {
    // Writing the outputs may be what failed in the first place.
  }
  await writeFailure({ message: safe(message), problems }, context);
}
