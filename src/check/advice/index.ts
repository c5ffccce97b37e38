import type { Pull } from '../../github/pull-changes.js';
import { codeSpan } from '../../notes/markups/markdown-syntax.js';
import type { CheckedPackage } from '../packages.js';
import type { Verdict } from '../verdict.js';
import { changelogAdvice } from './changelog.js';
import { fragmentAdvice } from './fragment.js';
import type { Occasion } from './occasion.js';

export interface AdviceOptions extends Occasion {
  /** The house rules. */
  message?: string;
  skipLabels: string[];
}

const MOST_PACKAGES = 10;

function howToAdd(target: CheckedPackage, occasion: Occasion): Promise<string[]> {
  return target.scheme ? fragmentAdvice(target.pkg, target.scheme, occasion) : changelogAdvice(target, occasion);
}

function howToSkip({ author, isBot }: Pull, [label]: string[]): string[] {
  return [
    isBot && author
      ? `${codeSpan(author)} is a bot. To let its pull requests through, give the check's step the input ${codeSpan(`skip-authors: ${author}`)}.`
      : '',
    label ? `If this change needs no entry, a maintainer can add the label ${codeSpan(label)}.` : '',
  ];
}

/** Markdown that tells a first-time contributor what to do. */
export async function adviceFor({ lacking }: Verdict, options: AdviceOptions): Promise<string> {
  const { message, skipLabels, pull } = options;
  const steps = await Promise.all(lacking.slice(0, MOST_PACKAGES).map((target) => howToAdd(target, options)));
  const skipping = pull && lacking.length > 0 ? howToSkip(pull, skipLabels) : [];
  return [...steps.flat(), ...skipping, message].filter(Boolean).join('\n\n');
}
