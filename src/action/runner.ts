import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { error as annotateError, getInput, info, setOutput, summary, warning } from '@actions/core';
import { asTidingsError, located, type Problem, type Reporter } from '../errors.js';
import { forLog } from '../text/redact.js';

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
}

/** What a mode hands back to the runner. */
export interface Outcome {
  outputs: Outputs;
  log: string;
  /** Markdown for the job summary. */
  summary?: string;
  problems?: Problem[];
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

function annotate({ severity, message, file, line }: Problem): void {
  const inert = (text: string): string => safe(text).replaceAll('##[', '## [');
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

export const reporter: Reporter = {
  info: log,
  warn: (message, place) => annotate({ severity: 'warning', message, file: place?.file, line: place?.line }),
};

function setOutputs({ notes, ...outputs }: Outputs): void {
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
async function writeSummary(text: string): Promise<void> {
  const bytes = Buffer.from(safe(text));
  const kept =
    bytes.length > SUMMARY_BYTES
      ? `${bytes.subarray(0, bytes.lastIndexOf('\n', SUMMARY_BYTES) + 1)}\n_The rest is in the log._`
      : String(bytes);
  await summary
    .addRaw(kept, true)
    .write()
    .catch((cause: unknown) => log(`The job summary could not be written: ${asTidingsError(cause).message}`));
}

export async function finish({ outputs, log: text, summary: markdown, problems = [] }: Outcome): Promise<void> {
  const failed = outputs.result === 'failed';
  showProblems(problems);
  if (failed && !problems.some(({ severity }) => severity === 'error'))
    annotate({ severity: 'error', message: outputs.reason ?? text });
  if (failed) process.exitCode = 1;
  log(text);
  setOutputs(outputs);
  if (markdown && process.env.GITHUB_STEP_SUMMARY) await writeSummary(markdown);
}

export function fail(cause: unknown): void {
  const { reason, place, problems, message } = asTidingsError(cause);
  process.exitCode = 1;
  showProblems(problems, 1);
  annotate({ ...place, severity: 'error', message: reason });
  try {
    setOutputs({ result: 'failed', reason: safe(message) });
  } catch {
    // The outputs' file may be the very thing that failed.
  }
}
