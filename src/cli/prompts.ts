import { isCancel, multiselect, select, text } from '@clack/prompts';
import type { NewOptions } from '../commands/new.js';
import { TidingsError } from '../errors.js';
import type { Field } from '../fragments/roles.js';
import type { FragmentForm, Offer } from '../scaffold/fragment-form.js';
import { fragmentForm, packageChoices } from '../scaffold/fragment-form.js';
import { ownName } from '../text/languages.js';

// Standard output is for the path alone.
const output = process.stderr;
const OTHER = ' other';

async function answerTo<Answer>(question: Promise<Answer>): Promise<Exclude<Answer, symbol>> {
  const answer = await question;
  if (isCancel(answer)) throw new TidingsError('Cancelled. Nothing was written.');
  return answer as Exclude<Answer, symbol>;
}

function askText(message: string): Promise<string> {
  return answerTo(
    text({
      message,
      output,
      validate: (value) => (value?.trim() ? undefined : 'Type something, or press Escape to stop.'),
    }),
  );
}

function optionsOf(choices: Offer[]): { value: string; label: string; hint?: string }[] {
  return choices.map(({ name, changed }) => ({ value: name, label: name, hint: changed ? 'changed' : undefined }));
}

function askPackages(choices: Offer[]): Promise<string[]> {
  const initialValues = choices.flatMap(({ name, changed }) => (changed ? name : []));
  return answerTo(
    multiselect({ message: 'Which packages does it change?', options: optionsOf(choices), initialValues, output }),
  );
}

/** At the root of a monorepo that releases nothing itself. Elsewhere nothing is asked. */
export async function askForPackages(given: NewOptions): Promise<string[]> {
  const choices = await packageChoices(given);
  return choices.length > 0 ? askPackages(choices) : [];
}

async function askCategory({ categories, mildest, anyCategory }: FragmentForm): Promise<string> {
  if (categories.length === 1 && mildest) return mildest;
  const choices = categories.map(({ name, bump }) => ({
    value: name,
    label: name,
    hint: bump === 'none' ? 'no release' : bump,
  }));
  const options = [...choices, ...(anyCategory ? [{ value: OTHER, label: 'another one' }] : [])];
  const category = await answerTo(
    select({ message: 'What kind of change is it?', options, initialValue: mildest, output }),
  );
  return category === OTHER ? askText('What is the category called?') : category;
}

async function askComponents({ components, needsComponent, several }: FragmentForm): Promise<string[]> {
  const message = 'Which part does it change?';
  if (components.length === 0) return needsComponent ? [await askText(message)] : [];
  if (several) return askPackages(components);
  const options = [...(needsComponent ? [] : [{ value: '', label: 'none' }]), ...optionsOf(components)];
  return [await answerTo(select({ message, options, output }))].filter(Boolean);
}

function askField({ name, choices }: Field): Promise<string> {
  const message = `What is its ${name}?`;
  return choices
    ? answerTo(select({ message, options: choices.map((value) => ({ value, label: value })), output }))
    : askText(message);
}

/** Asks for what the flags left out. With a category and a text given, only for what the layout cannot do without. */
export async function askForMissing(given: NewOptions, willEdit: boolean): Promise<NewOptions> {
  const form = await fragmentForm(given);
  const options = { ...given, translations: { ...given.translations }, fields: { ...given.fields } };
  const [main = '', ...others] = form.languages;
  const hasText = given.message !== undefined || options.translations[main] !== undefined || willEdit;
  const hasReference = (given.issue ?? given.pullRequest) !== undefined;
  options.category ||= await askCategory(form);
  const isOpenQuestion = form.needsComponent || (form.mayOmitComponent && !(given.category && hasText));
  if (!given.component && !given.components?.length && isOpenQuestion) options.components = await askComponents(form);
  if (!hasText) options.message = await askText('What changed, for users?');
  for (const code of others) options.translations[code] ??= await askText(`And in ${ownName(code)}?`);
  if (form.needsAuthor) options.author ??= await askText('What is your name?');
  if (form.reference && !hasReference) options.pullRequest = await askText("What is the pull request's number?");
  for (const field of form.fields(options.category)) {
    const isKnown = field.filledFrom === 'author' || (field.filledFrom === 'reference' && hasReference);
    if (field.required && !isKnown) options.fields[field.name] ??= await askField(field);
  }
  return options;
}
