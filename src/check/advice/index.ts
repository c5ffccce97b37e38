import type { Pull } from '../../github/pull-changes.js';
import { codeSpan, fenced } from '../../notes/markups/markdown-syntax.js';
import type { CheckedPackage } from '../packages.js';
import type { Verdict } from '../verdict.js';
import { changelogAdvice } from './changelog.js';
import { fragmentAdvice } from './fragment.js';
import { type Occasion, titleForSample } from './occasion.js';

export interface AdviceOptions extends Occasion {
  /** The house rules. */
  message?: string;
  skipLabels: string[];
}

const MOST_PACKAGES = 10;

function titleAdvice(occasion: Occasion): string[] {
  const { kind, text = 'say what changed' } = titleForSample(occasion) ?? {};
  const what = occasion.pull ? 'the pull request a conventional title' : 'a commit a conventional message';
  return [
    `Give ${what}, such as:`,
    fenced(`${kind === 'added' ? 'feat' : 'fix'}: ${text}`),
    'Use `feat` for something new, `fix` for a fix, and `!` before the colon for a breaking change. What users will not notice takes a type such as `chore` or `docs`.',
  ];
}

async function howToAdd(target: CheckedPackage, occasion: Occasion): Promise<string[]> {
  const { pkg, scheme, fromCommits } = target;
  if (fromCommits?.tool) return titleAdvice(occasion);
  const writing = await (scheme ? fragmentAdvice(pkg, scheme, occasion) : changelogAdvice(target, occasion));
  if (!fromCommits) return writing;
  return [...titleAdvice(occasion), 'Or write the entry yourself.', ...writing];
}

function botAdvice({ author, isBot }: Pull): string {
  const input = codeSpan(`skip-authors: ${author}`);
  return isBot
    ? `A bot opened this pull request. To let its changes through, give the check's step the input ${input}.`
    : '';
}

/** Markdown that tells a first-time contributor what to do. */
export async function adviceFor({ lacking }: Verdict, options: AdviceOptions): Promise<string> {
  const { message, pull } = options;
  const [label] = options.skipLabels;
  const steps = await Promise.all(lacking.slice(0, MOST_PACKAGES).map((target) => howToAdd(target, options)));
  const excuse = lacking.length > 0 ? 'If this change needs no entry' : 'If this is meant to be so';
  return [
    // Packages that take their entries from the title all ask for the same.
    ...new Set(steps.map((step) => step.filter(Boolean).join('\n\n'))),
    pull && lacking.length > 0 && botAdvice(pull),
    pull && label && `${excuse}, a maintainer can add the label ${codeSpan(label)}.`,
    message,
  ]
    .filter(Boolean)
    .join('\n\n');
}
