import { posix } from 'node:path';
import * as v from 'valibot';
import { quietly } from '../../files/data.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { unlessExact } from '../categories.js';
import type { Category } from '../change.js';
import { firstFile, readConfig } from '../config.js';
import { namedIn, type Scheme, type Sign, shownBy } from '../layout.js';
import { directly, folderOf } from '../paths.js';
import { textFault } from '../read.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';
import { yamlData, yamlRecord, yamlText } from '../tool-yaml.js';

const CONFIG = '.chloggen/config.yaml';
const TEMPLATE = '.chloggen/TEMPLATE.yaml';
const TYPES: Category[] = [
  { name: 'breaking', title: 'Breaking changes', bump: 'major' },
  { name: 'deprecation', title: 'Deprecations', bump: 'minor' },
  { name: 'new_component', title: 'New components', bump: 'minor' },
  { name: 'enhancement', title: 'Enhancements', bump: 'minor' },
  { name: 'bug_fix', title: 'Bug fixes', bump: 'patch' },
  { name: 'telemetry', title: 'Telemetry', bump: 'minor' },
];

const names = v.nullish(v.array(v.string()), []);
const schema = v.object({
  entries_dir: v.nullish(v.string(), '.chloggen'),
  template_yaml: v.nullish(v.string(), TEMPLATE),
  change_logs: v.nullish(v.record(v.string(), v.string())),
  default_change_logs: names,
  components: names,
});

type Config = v.InferOutput<typeof schema> & { file: string; folder: string };

function read(site: Site): Config {
  const file = joinPath(site.base, CONFIG);
  const config = readConfig(site, file, yamlData, schema);
  return { ...config, file, folder: site.fragments ?? pathIn(site, config.entries_dir, file) };
}

/** The keys of the changelogs, where each fragment has to choose among them. */
function logsToChoose({ change_logs, default_change_logs }: Config): string[] {
  return default_change_logs.length > 0 ? [] : Object.keys(change_logs ?? {});
}

function parse(text: string, file: string, config: Config): Written[] {
  const at = yamlRecord(text, file);
  const [type, component, note, issues, logs] = [
    at('change_type'),
    at('component'),
    at('note'),
    at('issues'),
    at('change_logs'),
  ];
  const numbers: unknown[] = Array.isArray(issues.value) ? issues.value : [];
  const chosen = Array.isArray(logs.value) ? logs.value.map(String) : [];
  const keys = Object.keys(config.change_logs ?? { default: '' });
  const listed = config.components.length > 0 ? unlessExact('component', component.text, config.components) : undefined;
  const needsLog = logs.text !== '' || (chosen.length === 0 && logsToChoose(config).length > 0);
  const faults = [
    {
      line: type.line,
      error: unlessExact(
        'change_type',
        type.text,
        TYPES.map(({ name }) => name),
      ),
    },
    {
      line: component.line,
      error: component.text.trim() ? listed : '"component" is blank. Name the part that changed.',
    },
    { line: note.line, error: note.text.trim() ? undefined : '"note" is blank. Describe the change.' },
    {
      line: issues.line,
      error:
        numbers.length > 0 && numbers.every(Number.isInteger)
          ? undefined
          : '"issues" is not a list of numbers. Write one such as [12].',
    },
    {
      line: logs.line,
      error: needsLog ? `"change_logs" is not a list of changelogs. Write one such as [${keys[0]}].` : undefined,
    },
    ...chosen.map((key) => ({ line: logs.line, error: unlessExact('changelog', key, keys) })),
  ].filter(({ error }) => error);
  if (faults.length > 0) return faults;
  const error = textFault(note.text);
  const entry = `\`${component.text}\`: ${note.text.trim()} (${numbers.map((number) => `#${number}`).join(', ')})\n${at('subtext').text}`;
  return [
    { line: note.line, category: type.text, component: component.text, text: entry, warning: note.warning, error },
  ];
}

/** `.chloggen/<name>.yaml`, with a type, a component, a note and issues. */
export function open(site: Site): Scheme {
  const config = read(site);
  const { folder, file, change_logs, default_change_logs } = config;
  const toolFiles = [config.template_yaml, CONFIG].map((path) => posix.basename(path));
  const [log, ...otherLogs] = logsToChoose(config);
  const changelog = change_logs?.[default_change_logs[0] ?? log ?? ''];
  return {
    folder,
    config: file,
    changelog: changelog && pathIn(site, changelog, file),
    categories: TYPES,
    identify: (parts) => (toolFiles.includes(parts[0] ?? '') ? undefined : directly(/\.ya?ml$/)(parts)),
    expects: ([name = '']) => toolFiles.includes(name),
    parse: (text, path) => parse(text, path, config),
    components: { choices: config.components, required: true },
    reference: 'required',
    fields: () => (log ? [{ name: 'change_logs', required: true, choices: [log, ...otherLogs], example: log }] : []),
    draft: ({ name, category, component, text, reference, fields }) => {
      const [note, ...rest] = text.split('\n\n');
      const chosen = fields?.change_logs ?? (otherLogs.length === 0 ? log : undefined);
      const record = {
        change_type: category.name,
        component,
        note,
        issues: [Number(reference?.number)],
        subtext: rest.join('\n\n') || undefined,
        change_logs: chosen && [chosen],
      };
      return { path: joinPath(folder, `${name}.yaml`), text: yamlText(record) };
    },
    cutting: { by: 'tool', command: 'chloggen update' },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = firstFile(site, [CONFIG, TEMPLATE]);
  if (!file) return undefined;
  const folder = quietly(() => read(site).folder) ?? folderOf(site, '.chloggen');
  return file.endsWith(CONFIG) ? namedIn(file, folder) : shownBy(file, folder);
}
