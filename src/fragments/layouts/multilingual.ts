import { findDate, today } from '../../changelog/headings/dates.js';
import { markdown } from '../../changelog/markups/markdown.js';
import { TidingsError } from '../../errors.js';
import { joinPath } from '../../files/paths.js';
import { readTextQuietly } from '../../files/read.js';
import { isLanguageCode, languageFinder, ownName } from '../../text/languages.js';
import { isBlank, withoutFrontMatter } from '../../text/lines.js';
import { categoriesNamed, configuredCategories } from '../categories.js';
import { withReference } from '../entries.js';
import type { Layout, Scheme, Sign } from '../layout.js';
import { shownBy } from '../layout.js';
import { folderOf, isHousekeeping, namesIn } from '../paths.js';
import { textFault, tidyText } from '../read.js';
import { byCategory } from '../render.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';
import { extendedHistory, findHistory, readHistory } from './multilingual-history.js';

const NAMES = ['added', 'changed', 'fixed', 'removed', 'deprecated', 'security'];
const FILE_NAME = /^([a-z]+)-.+-[\da-f]{4,}\.md$/i;

type Finder = (name: string) => string | undefined;

function translationsIn(lines: string[], find: Finder): { code: string; line: number; text: string }[] {
  const heads = markdown.scan(lines).headings.flatMap(({ text, level, line }) => {
    const code = level === 2 ? find(text) : undefined;
    return code ? { code, line } : [];
  });
  return heads.map(({ code, line }, index) => ({
    code,
    line,
    text: tidyText(lines.slice(line + 1, heads[index + 1]?.line).join('\n')),
  }));
}

function parse(text: string, languages: string[], find: Finder, configured: boolean): Written[] {
  const lines = withoutFrontMatter(text).split('\n');
  const found = translationsIn(lines, find);
  const [opening = '', extra] = lines.slice(0, found[0]?.line).filter((line) => !isBlank(line));
  const date = /^[_*]\d.{8}\d[_*]\s*$/.test(opening) ? findDate(opening)?.iso : undefined;
  const faults = languages.flatMap((code): Written[] => {
    const [first, twice] = found.filter((translation) => translation.code === code);
    if (!first) return [{ error: `The ${ownName(code)} translation is missing. Add it under "## ${ownName(code)}".` }];
    const fault = twice ? 'It is given twice. Keep one.' : textFault(first.text);
    return fault ? [{ line: first.line + 1, error: `The ${ownName(code)} translation: ${fault}` }] : [];
  });
  if (!date || (extra && found.length > 0))
    faults.unshift({ error: 'Only a date such as "_2031-04-05_" goes above the first heading. Correct the line.' });
  if (found.length === 1 && languages.length === 1 && !configured) {
    faults.push({
      error:
        'A translation is missing. Add it under a heading with its language\'s name, or set "languages" in tidings.toml.',
    });
  }
  const translations = Object.fromEntries(found.map(({ code, text: translated }) => [code, translated]));
  return faults.length > 0 ? faults : [{ text: translations[languages[0] ?? ''], translations, sortKey: date ?? '' }];
}

function fragmentTexts(site: Site, folder: string): string[] {
  const names = namesIn(site, folder).filter((name) => FILE_NAME.test(name));
  return names.slice(0, 50).map((name) => readTextQuietly(site.root, joinPath(folder, name)));
}

/** `changelog.d/<category>-<name>-<hex>.md`, with the text in several languages. */
export async function open(site: Site): Promise<Scheme> {
  const { root, base, settings } = site;
  const folder = folderOf(site, 'changelog.d');
  const file = (await findHistory(site)) ?? joinPath(base, 'changelog.json');
  const history = readHistory(root, file);
  const recorded = Object.keys(history.flatMap(({ sections }) => sections)[0]?.items[0] ?? {}).filter(isLanguageCode);
  const find = languageFinder(settings.languages ?? recorded);
  const written = (): string[] =>
    fragmentTexts(site, folder).flatMap((text) => translationsIn(text.split('\n'), find).map(({ code }) => code));
  const known = settings.languages ?? (recorded.length > 0 ? recorded : [...new Set(written())]);
  const languages = known.length > 0 ? known : ['en'];
  const names = settings.categories?.map(({ name }) => name) ?? NAMES;
  const scheme: Scheme = {
    folder,
    categories: categoriesNamed(NAMES),
    identify: ([name = '', inner]) => {
      if (inner || isHousekeeping(name) || !/\.md$/i.test(name)) return undefined;
      const type = FILE_NAME.exec(name)?.[1];
      const category = names.findLast((known) => known.includes('-') && name.startsWith(`${known}-`)) ?? type;
      return type ? { category } : { error: 'The name is not <category>-<words>-<4 hex digits>.md. Rename the file.' };
    },
    parse: (text) => parse(text, languages, find, settings.languages !== undefined),
    languages,
    draft: (draft) => {
      const texts = Object.entries({ [languages[0] ?? 'en']: draft.text, ...draft.translations });
      const name = /.-[\da-f]{4,}$/.test(draft.name) ? draft.name : `${draft.name}-0000`;
      const sections = texts.map(([code, text]) => `\n## ${ownName(code)}\n\n${withReference(draft, text)}\n`);
      return {
        path: joinPath(folder, `${draft.category.name}-${name}.md`),
        text: `_${today()}_\n${sections.join('')}`,
      };
    },
    starters: [{ path: file, text: '{\n  "history": []\n}\n' }],
    look: {
      habits: { title: 'v{version}', blankAfterSubtitle: false },
    },
    cutting: {
      by: 'tidings',
      retire: ({ version, changes, files }) => {
        if (history.some((release) => release.version === version)) {
          throw new TidingsError(`${version} is already in the history. Choose another version.`, { file });
        }
        const groups = byCategory(
          { ...scheme, categories: configuredCategories(scheme, settings.categories) },
          changes,
        );
        const sections = groups.map((group) => ({
          type: group[0]?.category.name ?? '',
          items: group.map(({ translations = {} }) => translations),
        }));
        return { writes: [extendedHistory(root, file, { version, sections })], removals: files };
      },
    },
    store: {
      sections: ({ adopt, language = languages[0] ?? '' }) =>
        history.map(({ version, sections }) => {
          const items = sections.flatMap(({ type, items }) =>
            items.map((item) => ({ category: type, text: item[language] ?? Object.values(item)[0] })),
          );
          return { name: `v${version}`, changes: adopt(file, items) };
        }),
    },
  };
  return scheme;
}

export async function detect(site: Site): Promise<Sign | undefined> {
  const folder = folderOf(site, 'changelog.d');
  if (site.settings.history) return { folder, why: 'set by "history"' };
  if (fragmentTexts(site, folder).some((text) => /^\s*[_*]\d{4}\D\d\d\D\d\d[_*]|^## ?English\s*$/im.test(text)))
    return shownBy(`the dates and languages in ${folder}/`, folder);
  const names = namesIn(site, folder);
  const history = names.length > 0 && names.every(isHousekeeping) && (await findHistory(site));
  return history ? shownBy(history, folder) : undefined;
}

/** Feeds ask this layout alone, for its languages. */
export const multilingual: Layout = { detect, open };
