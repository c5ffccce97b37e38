import picomatch from 'picomatch';
import { ruleCharacter } from '../../changelog/markups/markup.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { readTextQuietly } from '../../files/read.js';
import { isBlank } from '../../text/lines.js';
import { categoriesNamed } from '../categories.js';
import { firstFile } from '../config.js';
import { bulleted, withReference } from '../entries.js';
import { namedIn, type Scheme, type Sign, shownBy, shownByName } from '../layout.js';
import { directly, settledNames } from '../paths.js';
import type { Written } from '../roles.js';
import { rstEntries } from '../rst-entries.js';
import type { Site } from '../site.js';
import { readScrivConfig, type ScrivConfig } from './scriv-config.js';

/** Stands for the text above any heading. */
const UNSORTED = 'General';
const USUAL_NAME = /^\d{8}_\d{6}(?:_.*)?\.(?:md|rst)$/;
const RST_COMMENT = /^\.\.(?!\.| [_[|]| [\w+:.-]+::)/;
const UNEDITED = /^[-*] A bullet item for (?:the .* category|this fragment)\.(?: EDIT ME!)?$/;

/** Comments become blank lines, so that line numbers hold. */
function visibleLines(text: string, isRst: boolean, marker: string): string[] {
  const shown = isRst
    ? text
    : text.replace(/^[ \t]*<!--[\s\S]*?(?:-->[ \t]*$|$(?![\s\S]))/gm, (comment) => comment.replace(/[^\n]/g, ''));
  const start = text.split('\n').findIndex((line) => line.includes(marker));
  return shown.split('\n').map((line, index) => (index <= start || (isRst && RST_COMMENT.test(line)) ? '' : line));
}

function parse(text: string, file: string, marker: string): Written[] {
  const isRst = file.endsWith('.rst');
  const lines = visibleLines(text, isRst, marker);
  const sections = [{ category: UNSORTED, line: 1, body: [] as string[] }];
  let mark: string | undefined;
  lines.forEach((line, index) => {
    const marker = isRst ? line.length > 2 && ruleCharacter(line) : /^#+(?= )/.exec(line)?.[0];
    const body = sections.at(-1)?.body ?? [];
    // The first heading says which level the categories have.
    if (!marker || marker !== (mark ?? marker)) body.push(line);
    else if (!isRst || !isBlank(body.at(-1))) {
      mark = marker;
      const category = (isRst ? body.pop() : line.slice(marker.length))?.trim() ?? '';
      sections.push({ category, line: isRst ? index : index + 1, body: [] });
    }
  });
  return sections
    .filter(({ body }) => !body.every(isBlank))
    .map(({ body, ...section }) => ({
      ...section,
      text: body.join('\n'),
      error: body.some((line) => UNEDITED.test(line)) ? 'The template is untouched. Describe the change.' : undefined,
    }));
}

function folderIn(site: Site, { folder, file }: ScrivConfig): string {
  return site.fragments ?? pathIn(site, folder, file);
}

/** `changelog.d/<date>_<time>_<name>.md` or `.rst`, with a heading for each category. */
export function open(site: Site): Scheme {
  const config = readScrivConfig(site);
  const { categories, changelog, file, assumed } = config;
  const folder = folderIn(site, config);
  const usual = firstFile(site, ['CHANGELOG.rst', 'CHANGELOG.md']);
  const format = config.format ?? (/\.md$/.test(changelog ?? usual ?? '') ? 'md' : 'rst');
  const skips = picomatch(config.skip || 'README.*', { dot: true });
  const heading = (title: string): string[] =>
    format === 'md'
      ? [`${config.hashes} ${title}`, '']
      : [title, config.underline.repeat(Math.max(3, title.length)), ''];
  return {
    folder,
    config: file,
    assumed,
    changelog: file && pathIn(site, changelog ?? `CHANGELOG.${format}`, file),
    categories: categoriesNamed(categories.length > 0 ? categories : [UNSORTED], (name) => name),
    unlisted: { title: (name) => name, order: 'last' },
    identify: (parts) => (skips(parts[0] ?? '') ? undefined : directly(/\.(?:md|rst)$/)(parts)),
    expects: ([name = '']) => skips(name) || name.startsWith('templates'),
    parse: (text, path) => parse(text, path, config.marker),
    whenEmpty: 'droppable',
    look: { flat: categories.length === 0, list: rstEntries },
    draft: (draft) => {
      const stamp = (draft.time ?? new Date().toISOString()).slice(0, 19).replace(/[-:]/g, '').replace('T', '_');
      const title = draft.category.name === UNSORTED && categories.length === 0 ? [] : heading(draft.category.title);
      const lines = [...title, ...bulleted(withReference(draft), '- ')];
      return {
        path: joinPath(folder, `${draft.named ? '' : `${stamp}_`}${draft.name}.${format}`),
        text: `${lines.join('\n')}\n`,
      };
    },
    cutting: { by: 'tool', command: 'scriv collect' },
  };
}

export function detect(site: Site): Sign | undefined {
  const config = readScrivConfig(site);
  const folder = folderIn(site, config);
  if (config.file) return namedIn(config.file, folder);
  const isMarked = (file: string): boolean => readTextQuietly(site.root, file).includes(config.marker);
  const marked = ['CHANGELOG.rst', 'CHANGELOG.md'].map((name) => joinPath(site.base, name)).find(isMarked);
  if (marked) return shownBy(`the marker ${config.marker} in ${marked}`, folder);
  return shownByName(
    settledNames(site, folder).find((name) => USUAL_NAME.test(name)),
    folder,
  );
}
