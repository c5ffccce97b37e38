import * as v from 'valibot';
import { TidingsError } from '../../errors.js';
import { checkAsTyped } from '../../files/schema.js';
import { readToml } from '../../files/toml.js';
import { wordsOf } from '../../text/command-line.js';
import { CALENDAR_HELP, isCalendarFormat } from '../../versions/calendar.js';
import type { LintSettings, RuleSettings, Settings } from './settings.js';

/** The message carries the known keys, for the suggestion that an unknown one gets. */
export function table<Entries extends v.ObjectEntries>(entries: Entries): v.StrictObjectSchema<Entries, string> {
  return v.strictObject(entries, Object.keys(entries).join(' '));
}

/** One of several forms. Choosing by the input gives better messages than a union, which only the JSON Schema gets. */
function byShape<Form extends v.GenericSchema>(
  choose: (input: unknown) => Form,
  forms: v.GenericSchema[],
): v.LazySchema<Form> {
  return v.lazy((input) => (input === undefined ? (v.union(forms) as v.GenericSchema as Form) : choose(input)));
}

const text = v.pipe(v.string(), v.nonEmpty('Give it a value, or leave the key out'));
const optionalText = v.optional(text);
const language = v.pipe(v.string(), v.regex(/^[a-z]{2,3}(?:-[A-Za-z\d]{2,8})*$/, 'Use a language code such as "en"'));

const command = v.pipe(
  v.string(),
  v.check(
    (line) => wordsOf(line) !== undefined,
    'Give one command, with its quotes closed. It runs with no shell, so put "&&", pipes and redirections in a script',
  ),
);

const versionFile = v.pipe(
  table({
    path: text,
    key: optionalText,
    pattern: v.optional(
      v.pipe(text, v.regex(/\{(?:version|major|minor|patch)\}/, 'Put {version} in it, or {major}, {minor} or {patch}')),
    ),
  }),
  v.check(({ key, pattern }) => key === undefined || pattern === undefined, 'Give "key" or "pattern", not both'),
);

const shared = {
  changelog: optionalText,
  layout: optionalText,
  fragments: optionalText,
  'fragment-pattern': optionalText,
  tag: v.optional(v.pipe(v.string(), v.includes('{version}', 'Put {version} in it, as in "v{version}"'))),
  'version-files': v.optional(
    v.array(byShape((input) => (typeof input === 'object' ? versionFile : text), [text, versionFile])),
  ),
  history: optionalText,
  'stay-below-one': v.optional(v.boolean()),
  calendar: v.optional(v.pipe(v.string(), v.check(isCalendarFormat, CALENDAR_HELP))),
  'roll-up': v.optional(v.boolean()),
  'from-commits': v.optional(v.boolean()),
  credit: v.optional(v.array(v.picklist(['pull-request', 'author']))),
  header: optionalText,
  footer: optionalText,
  'commit-message': v.optional(v.pipe(v.string(), v.regex(/^[^\n]*\S/, 'Start it with a subject line'))),
  'pull-request-labels': v.optional(v.array(text)),
  'before-commit': v.optional(v.array(command)),
  'cut-with': v.optional(v.pipe(v.array(command), v.nonEmpty('List at least one command'))),
};

const category = table({
  name: v.pipe(v.string(), v.regex(/^[^./\\\s][^/\\]*$/, 'Use a name that can be a folder, such as "added"')),
  title: optionalText,
  bump: v.optional(v.picklist(['major', 'minor', 'patch', 'none'])),
});

const feed = table({
  path: text,
  limit: v.optional(v.pipe(v.number(), v.integer('Use a whole number'), v.minValue(0, 'Use 0 for no limit'))),
  url: v.optional(v.pipe(v.string(), v.regex(/^https?:\/\//i, 'Start it with https://'))),
  title: optionalText,
  language: v.optional(language),
  prereleases: v.optional(v.boolean()),
});

const ruleSwitch = v.pipe(
  v.boolean(),
  v.transform((enabled): RuleSettings => ({ enabled })),
);
const ruleArguments = v.pipe(
  v.array(text),
  v.nonEmpty('List at least one argument, or write true'),
  v.transform((list): RuleSettings => ({ arguments: list })),
);
const ruleTable = table({
  enabled: v.optional(v.boolean()),
  severity: v.optional(v.picklist(['error', 'warning'])),
  arguments: v.optional(v.array(text)),
});
const noRule = v.pipe(
  v.unknown(),
  v.check(
    () => false,
    'The keys here are "preset" and rules. A rule takes true, false, a list, or { severity = "error" }',
  ),
  v.transform((): RuleSettings => ({})),
);

const rule = byShape(
  (input) => {
    if (typeof input === 'object') return Array.isArray(input) ? ruleArguments : ruleTable;
    return /^(?:true|false)$/i.test(String(input)) ? ruleSwitch : noRule;
  },
  [ruleSwitch, ruleArguments, ruleTable],
);

// Rules may stand directly under [lint] or under [lint.rules].
const lint = v.pipe(
  v.objectWithRest(
    {
      preset: v.optional(v.picklist(['default', 'keep-a-changelog', 'changelog-lint'])),
      rules: v.optional(v.record(v.string(), rule)),
    },
    rule,
  ),
  v.transform(({ preset, rules, ...direct }): LintSettings => ({ preset, rules: { ...direct, ...rules } })),
);

export const schema = table({
  ...shared,
  strict: v.optional(v.boolean()),
  'prefix-format': v.optional(v.string()),
  'version-format': optionalText,
  order: v.optional(v.picklist(['version', 'date'])),
  languages: v.optional(v.pipe(v.array(language), v.nonEmpty('List at least one language'))),
  categories: v.optional(v.pipe(v.array(category), v.nonEmpty('List at least one category'))),
  feeds: v.optional(v.array(feed)),
  packages: v.optional(v.array(table({ name: text, path: text, ...shared }))),
  lint: v.optional(lint),
});

export function readSettings(root: string, file: string): Settings {
  const toml = readToml(root, file);
  if (!toml) throw new TidingsError('There is no such settings file. Check the path.', { file });
  return checkAsTyped(schema, toml);
}
