import * as v from 'valibot';
import { joinPath, pathIn } from '../../files/paths.js';
import { findFile } from '../../files/read.js';
import { checkShape } from '../../files/schema.js';
import { readToml } from '../../files/toml.js';
import { indent, isBlank, withoutFrontMatter } from '../../text/lines.js';
import { categoriesNamed } from '../categories.js';
import type { Change } from '../change.js';
import { isProse, unbulleted, withBullet, withReference } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { namedIn } from '../layout.js';
import { isHousekeeping } from '../paths.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';

const CONFIG = 'tinychange.toml';
const CATEGORIES = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];
const HEADER = 'Start the file with the lines "- Author: NAME", "- Kind: CATEGORY" and "---".';

const schema = v.object({
  tinylogs_dir: v.optional(v.string(), '.tinychange'),
  changelog: v.optional(v.string(), 'CHANGELOG.md'),
  categories: v.optional(v.array(v.string()), CATEGORIES),
  max_filename_length: v.optional(v.number(), 127),
});

function parse(text: string): Written[] {
  const lines = withoutFrontMatter(text).split('\n');
  const [first = 0, second = first + 1, third = second + 1] = lines.flatMap((line, index) =>
    isBlank(line) ? [] : index,
  );
  const author = /^[-–]\s*Author:\s*(\S.*)/i.exec(lines[first] ?? '')?.[1]?.trim();
  const category = /^[-–]\s*Kind:\s*(\S.*)/i.exec(lines[second] ?? '')?.[1]?.trim();
  if (!author) return [{ line: first + 1, error: `The author is missing. ${HEADER}` }];
  if (!category) return [{ line: second + 1, error: `The kind is missing. ${HEADER}` }];
  if (lines[third]?.trim() !== '---') return [{ line: third + 1, error: `The "---" line is missing. ${HEADER}` }];
  return [{ line: second + 1, category, author, text: lines.slice(third + 1).join('\n') }];
}

function entry({ text, author }: Change, bullet: string): string[] {
  return unbulleted(text).flatMap(([first, ...rest]) => {
    if (rest.length === 0) return `${bullet}${first} (by ${author})`;
    const lines = [...rest, `By: ${author}`];
    // The tool's wider first indent would push later paragraphs, lists and code out of the item.
    return isProse(text)
      ? [`${bullet}  ${first}`, ...indent(lines, bullet.length)]
      : withBullet([first ?? '', ...rest, '', `By: ${author}`], bullet);
  });
}

/** `.tinychange/<name>.md`, with a header that names the author and kind. */
export function open(site: Site): Scheme {
  const file = findFile(site.root, site.base, CONFIG) ?? joinPath(site.base, CONFIG);
  const config = checkShape(schema, readToml(site.root, file) ?? { file, text: '', data: {} });
  const folder = site.fragments ?? pathIn(site, config.tinylogs_dir, file);
  const starter = `tinylogs_dir = ".tinychange"\nchangelog = "CHANGELOG.md"\ncategories = ${JSON.stringify(CATEGORIES).replaceAll(',', ', ')}\n`;
  return {
    folder,
    changelog: pathIn(site, config.changelog, file),
    categories: categoriesNamed(config.categories, (name) => name),
    identify: (parts) => {
      if (parts.some(isHousekeeping) || !/\.md$/i.test(parts.at(-1) ?? '')) return undefined;
      return parts.length > 1 ? { error: `Fragments take no subfolders here. Move it to ${folder}/.` } : {};
    },
    parse,
    hasAuthors: true,
    cutting: { by: 'tidings' },
    draft: (draft) => ({
      path: joinPath(folder, `${draft.name.slice(3 - Math.max(12, config.max_filename_length)).replace(/^-/, '')}.md`),
      text: `- Author: ${draft.author ?? ''}\n- Kind: ${draft.category.name}\n---\n${withReference(draft)}\n`,
    }),
    starters: [{ path: file, text: starter }],
    readme: 'README.txt',
    look: {
      habits: { title: '[{version}] - {date}' },
      reorders: true,
      list: (changes, { bullet }) => changes.flatMap((change) => entry(change, bullet)),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = findFile(site.root, site.base, CONFIG);
  return file === undefined ? undefined : namedIn(file, open(site).folder);
}
