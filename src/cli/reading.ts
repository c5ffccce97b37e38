import { type Command, Option } from 'commander';
import { isYanked, titleWithoutLinks } from '../changelog/headings/titles.js';
import { allNotes, latest, list } from '../commands/list.js';
import { type NotesOptions, notes } from '../commands/notes.js';
import { groupBy } from '../text/words.js';
import { type CommonFlags, define, fileAndVersion, oneOf, projectOptions } from './common.js';
import { print, printJson } from './terminal.js';

interface NotesFlags extends CommonFlags, Pick<NotesOptions, 'format' | 'since' | 'section' | 'ifMissing'> {
  tag?: string;
  title?: boolean;
  titleNoLink?: boolean;
}

/** parse-changelog's object. It is written by hand because JavaScript would reorder keys such as "2024". */
async function printAllNotes(options: NotesOptions): Promise<void> {
  const releases = [...groupBy(await allNotes(options), ({ version }) => version).values()].flatMap((twins) =>
    twins.slice(0, 1),
  );
  const members = releases.map(
    ({ version, title, notes: text }) =>
      `${JSON.stringify(version)}:${JSON.stringify({ version, title, notes: text })}`,
  );
  print(`{${members.join(',')}}`, '');
}

/** parse-changelog takes any `[text]` for a link. A mark such as `[YANKED]` is none. */
function withoutBrackets(title: string): string {
  return title.replace(/\[([^[\]]*)\]/g, (whole, text: string) => (isYanked(whole) ? whole : text));
}

async function printNotes(first: string | undefined, second: string | undefined, flags: NotesFlags): Promise<void> {
  const { format, since, section, ifMissing } = flags;
  const [file, version] = fileAndVersion(flags, first, second);
  const options = {
    ...(await projectOptions(flags, file)),
    version: oneOf('version', version, flags.tag),
    format,
    since,
    section,
    ifMissing,
  };
  if (flags.json && !since && !section && !format && ifMissing !== 'commits') return printAllNotes(options);
  const release = await notes(options);
  if (flags.json) printJson(release);
  else if (flags.titleNoLink) print(withoutBrackets(titleWithoutLinks(release.title)));
  else print(flags.title ? release.title : release.notes);
}

export function addReadingCommands(program: Command): void {
  define(program, {
    usage: 'notes [file] [version]',
    aliases: ['parse', 'contents'],
    summary: "Print one release's notes",
    example: 'tidings notes v1.2.0 --format github',
    options: [
      new Option('--format <name>', 'source is the text as written').choices(['source', 'github', 'html', 'text']),
      new Option('-t, --title', 'print the heading in place of the notes').conflicts('titleNoLink'),
      ['--title-no-link', 'the same, with links reduced to their text'],
      ['--tag <version>', 'the version, in place of the argument'],
      ['--since <version>', 'join all releases later than this one'],
      ['--section <name>', 'keep only this kind of change'],
      new Option('--if-missing <way>', 'commits makes the notes of a version that has none').choices([
        'fail',
        'commits',
      ]),
    ],
  }).action(printNotes);

  define(program, {
    usage: 'list [file]',
    aliases: ['entries'],
    summary: 'List the released versions',
    example: 'tidings list --json',
  }).action(async (file: string | undefined, flags: CommonFlags) => {
    const releases = await list(await projectOptions(flags, file));
    if (flags.json) printJson(releases);
    else print(releases.map(({ version }) => version).join('\n'));
  });

  define(program, {
    usage: 'latest [file]',
    summary: 'Print the latest released version',
    example: 'tidings latest CHANGELOG.md',
  }).action(async (file: string | undefined, flags: CommonFlags) => {
    const release = await latest(await projectOptions(flags, file));
    if (flags.json) printJson(release);
    else print(release.version);
  });
}
