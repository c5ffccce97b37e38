import type { Problem } from '../errors.js';
import { located } from '../errors.js';
import { fenced, literal } from '../notes/markups/markdown-syntax.js';
import { describePackages } from '../repository/explain/describe.js';
import { factsAsText } from '../repository/explain/describe-text.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { placeOf } from '../repository/packages/names.js';
import { resolveTag } from '../repository/tag-to-package.js';

/** As much as was known of the run when it ended. */
export interface RunContext {
  options?: ProjectOptions;
  tag?: string;
}

export interface Failure {
  message: string;
  problems: Problem[];
  /** The summary that the mode wrote, if it got that far. */
  markdown?: string;
}

export function overwrittenTexts(texts: { title: string; text: string }[]): string[] {
  return texts.map(({ title, text }) => `### ${literal(title)}\n\n${fenced(text)}`);
}

function problemList(problems: Problem[]): string {
  return problems.map((problem) => `- ${literal(located(problem.message, problem))}`).join('\n');
}

export function warningList(warnings: Problem[]): string {
  return warnings.length > 0 ? `### Warnings\n\n${problemList(warnings)}` : '';
}

async function ownerAsText(start: Package, tag: string): Promise<string> {
  const { pkg, why } = await resolveTag(start, tag);
  return `The tag ${tag} belongs to ${placeOf(pkg)}, because ${why}.`;
}

/** What `tidings explain` would say. Its errors are dropped: they most likely repeat the run's own failure. */
async function findings({ options, tag }: RunContext): Promise<string[]> {
  const quietly = { ...options, token: undefined, report: undefined };
  const start = options && (await openPackage(quietly).catch(() => undefined));
  if (!start) return [];
  const answers = await Promise.allSettled([
    tag ? ownerAsText(start, tag) : '',
    describePackages(start).then(factsAsText),
  ]);
  return answers.flatMap((answer) => (answer.status === 'fulfilled' && answer.value) || []);
}

export async function failureSummary({ message, problems, markdown }: Failure, context: RunContext): Promise<string> {
  const listed = problemList(problems);
  const account = markdown ? [markdown] : ['## Tidings failed', ...message.split('\n').map(literal), listed];
  const found = await findings(context);
  const explained = found.length > 0 ? ['### What Tidings found', fenced(found.join('\n\n'))] : [];
  return [...account, ...explained].filter(Boolean).join('\n\n');
}
