import * as v from 'valibot';
import { checkShape } from '../../files/schema.js';
import { readToml } from '../../files/toml.js';

const text = v.string();
const name = v.pipe(text, v.regex(/^(?!\.\.?$)[^/\\]+$/, 'Use a plain name, with no folders'));
const count = v.pipe(
  v.number(),
  v.integer('Use a whole number'),
  v.minValue(0, 'Use 0 or more'),
  v.maxValue(10_000, 'Use a smaller number'),
);

const schema = v.object({
  project_url: v.optional(v.string()),
  change_template: v.optional(text, 'change-template.md'),
  wrap: v.optional(count, 80),
  heading: v.optional(text, '# CHANGELOG'),
  empty_msg: v.optional(text, 'Nothing to see here! Add some entries to get started.'),
  bullet_style: v.optional(v.picklist(['-', '*']), '-'),
  prologue_filename: v.optional(text, 'prologue.md'),
  epilogue_filename: v.optional(text, 'epilogue.md'),
  sort_releases_by: v.optional(v.array(v.picklist(['version', 'date'])), ['version']),
  release_date_formats: v.optional(v.array(v.string()), ['%F']),
  unreleased: v.optional(
    v.object({ folder: v.optional(name, 'unreleased'), heading: v.optional(text, '## Unreleased') }),
    {},
  ),
  change_sets: v.optional(
    v.object({ summary_filename: v.optional(name, 'summary.md'), entry_ext: v.optional(name, 'md') }),
    {},
  ),
  change_set_sections: v.optional(
    v.object({ sort_entries_by: v.optional(v.picklist(['id', 'entry-text']), 'id') }),
    {},
  ),
  components: v.optional(
    v.object({
      general_entries_title: v.optional(text, 'General'),
      entry_indent: v.optional(count, 2),
      all: v.optional(v.record(v.string(), v.object({ name: v.string(), path: v.optional(v.string()) })), {}),
    }),
    {},
  ),
});

export type UnclogConfig = v.InferOutput<typeof schema>;

export function readUnclogConfig(root: string, file: string): UnclogConfig {
  return checkShape(schema, readToml(root, file) ?? { file, text: '', data: {} });
}
