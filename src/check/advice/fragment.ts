import { createHash } from 'node:crypto';
import { partsBelow } from '../../files/paths.js';
import { componentsOf } from '../../fragments/bump-files.js';
import { sampleFor } from '../../fragments/drafting.js';
import type { Scheme } from '../../fragments/layout.js';
import { categoryForMessage } from '../../fragments/message-category.js';
import type { Draft } from '../../fragments/roles.js';
import { fenced } from '../../notes/markups/markdown-syntax.js';
import { addressOf } from '../../repository/address.js';
import type { Package } from '../../repository/model.js';
import { slug } from '../../text/words.js';
import { newFileLink, type Occasion, titleForSample } from './occasion.js';

/** A word as a shell takes it. */
function quoted(word: string): string {
  return /^[\w@./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandFor(pkg: Package, { components, languages = [] }: Scheme, draft: Draft, top: Package): string {
  const named = components?.required && components.choices.length !== 1 ? componentsOf(draft) : [];
  const flags = [
    ...(pkg.name ? [`--package ${quoted(pkg.name)}`] : []),
    ...(!pkg.name && pkg.base !== top.base
      ? [`--working-directory ${quoted(partsBelow(top.base, pkg.base)?.join('/') ?? '')}`]
      : []),
    `--category ${quoted(draft.category.name)} --message "..."`,
    ...named.map((name) => `--component ${quoted(name)}`),
    ...(draft.reference ? [`--pull-request ${draft.reference.number}`] : []),
    ...Object.entries(draft.fields ?? {}).map(([name, value]) => `--field ${quoted(`${name}=${value}`)}`),
    ...languages.slice(1).map((code) => `--translation ${code}="..."`),
  ];
  return `tidings new ${flags.join(' ')}`;
}

/** The file to write comes first, since a contributor need not have Tidings. */
export async function fragmentAdvice(pkg: Package, scheme: Scheme, occasion: Occasion): Promise<string[]> {
  const { pull, top, changes } = occasion;
  // The same pull request always gets the same name, so that its comment is not rewritten on each run.
  const digits = createHash('sha256').update(`${pull?.branchUrl} ${pull?.branch}`).digest('hex').slice(0, 6);
  const title = titleForSample(occasion);
  const known = {
    text: title?.text,
    category: title && categoryForMessage(scheme.categories, title),
    author: pull?.author,
    pullRequest: pull?.number,
    repositoryUrl: scheme.reference && (await addressOf(pkg))?.url,
    changed: changes.files.map(({ path }) => path),
  };
  const sample = await sampleFor(scheme, `${slug(pull?.branch ?? '') || 'my-change'}-${digits}`, known);
  const names = scheme.categories.map(({ name }) => `\`${name}\``);
  return [
    `Add a file such as \`${sample.path}\` that tells users what changed:`,
    fenced(sample.text),
    newFileLink(occasion, sample.path, sample.text),
    sample.unfinished ?? '',
    scheme.shape ? `Fragments here are named \`${scheme.shape}\`.` : '',
    names.length > 1 ? `The categories are ${names.join(', ')}.` : '',
    'No tool is needed. If you have Tidings installed, this command writes the file too:',
    fenced(commandFor(pkg, scheme, sample.draft, top)),
  ];
}
