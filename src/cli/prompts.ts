import { isCancel, select, text } from '@clack/prompts';
import { fragmentForm, type NewOptions } from '../commands/new.js';
import { TidingsError } from '../errors.js';
import { ownName } from '../text/languages.js';

// Standard output is for the path alone.
const output = process.stderr;
const OTHER = ' other';

async function answerTo(question: Promise<string | symbol>): Promise<string> {
  const answer = await question;
  if (isCancel(answer) || typeof answer !== 'string') throw new TidingsError('Cancelled. Nothing was written.');
  return answer;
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

/** Asks for what the flags left out. With a category and a text given, only for what the layout cannot do without. */
export async function askForMissing(given: NewOptions, willEdit: boolean): Promise<NewOptions> {
  const form = await fragmentForm(given);
  const options = { ...given, translations: { ...given.translations } };
  const [main = '', ...others] = form.languages;
  const hasText = given.message !== undefined || options.translations[main] !== undefined || willEdit;
  if (!given.category) {
    const choices = form.categories.map(({ name, bump }) => ({
      value: name,
      label: name,
      hint: bump === 'none' ? 'no release' : bump,
    }));
    const more = form.anyCategory ? [{ value: OTHER, label: 'another one' }] : [];
    const category = await answerTo(
      select({ message: 'What kind of change is it?', options: [...choices, ...more], output }),
    );
    options.category = category === OTHER ? await askText('What is the category called?') : category;
  }
  if (
    !given.component &&
    form.components.length > 0 &&
    (form.needsComponent || (form.mayOmitComponent && !(given.category && hasText)))
  ) {
    const choices = [
      ...(form.needsComponent ? [] : [{ value: '', label: 'none' }]),
      ...form.components.map((value) => ({ value, label: value })),
    ];
    options.component =
      (await answerTo(select({ message: 'Which part does it change?', options: choices, output }))) || undefined;
  }
  if (!hasText) options.message = await askText('What changed, for users?');
  for (const code of others) options.translations[code] ??= await askText(`And in ${ownName(code)}?`);
  if (form.needsAuthor) options.author ??= await askText('What is your name?');
  return options;
}
