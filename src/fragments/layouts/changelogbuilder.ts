import * as v from 'valibot';
import type { Outline } from '../../changelog/outline.js';
import { TidingsError } from '../../errors.js';
import { jsonTree, parseJson } from '../../files/json.js';
import { joinPath } from '../../files/paths.js';
import { textWrite } from '../../files/plan.js';
import { isFile, isFolder, readText, readTextQuietly } from '../../files/read.js';
import { recentAdditions } from '../../git/history.js';
import { lineCounter } from '../../text/lines.js';
import { mostCommon } from '../../text/words.js';
import { compareVersions } from '../../versions/compare.js';
import type { Category } from '../change.js';
import { unbulleted, withBullet, withReference } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownBy, shownByName } from '../layout.js';
import { folderOf, isHousekeeping, namesIn, settledNames } from '../paths.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';

const PENDING = 'nextrelease';
const ARCHIVE = /^(\d+\.\d+\.\d+[\w.+-]*?)(?:\.json)?$/;
const SHAPE = 'Write it as [{"type": "bugfix", "category": "", "description": "..."}].';

const TYPES: Category[] = [
  { name: 'major', title: 'Major', bump: 'major' },
  { name: 'feature', title: 'Feature', bump: 'minor' },
  { name: 'enhancement', title: 'Enhancement', bump: 'patch' },
  { name: 'bugfix', title: 'Bugfix', bump: 'patch' },
  { name: 'api-change', title: 'API change', bump: 'patch' },
];

const entry = v.object({ type: v.string(), category: v.nullish(v.string(), ''), description: v.string() });

function parse(text: string, file: string): Written[] {
  const data = text.trim() === '' ? [] : parseJson(text, file);
  if (!Array.isArray(data)) return [{ error: `The fragment is not a list. ${SHAPE}` }];
  const [nodes, lineAt] = [jsonTree(text)?.children, lineCounter(text)];
  return data.map((record: unknown, index): Written => {
    const line = lineAt(nodes?.[index]?.offset ?? 0);
    const checked = v.safeParse(entry, record);
    if (!checked.success) return { line, error: `The entry needs a "type" and a "description" as text. ${SHAPE}` };
    const { type, category, description } = checked.output;
    return { line, category: type, component: category, sortKey: category, text: description, record };
  });
}

/** The tool has no config file, so the prefix is taken from the bullets that it wrote. */
function prefixIn(outline: Outline | undefined): string | undefined {
  const lines = outline?.lines.slice(0, 500) ?? [];
  return mostCommon(lines.flatMap((line) => /^[-*] `([^`]{0,200})\\[^`\\]*` - /.exec(line)?.[1] ?? []));
}

/** As PHP writes it. */
function archiveText(records: unknown[]): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(records, null, 4)
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, escaped);
}

function folderIn(site: Site): string {
  return folderOf(site, '.changes').replace(/\/nextrelease$/, '');
}

/** `.changes/nextrelease/<name>.json` */
export function open(site: Site): Scheme {
  const { root } = site;
  const folder = folderIn(site);
  const pending = joinPath(folder, PENDING);
  return {
    folder,
    pending: [pending],
    categories: TYPES,
    identify: (parts) => (parts.some(isHousekeeping) ? undefined : {}),
    parse,
    components: { choices: [] },
    draft: (draft) => {
      const record = { type: draft.category.name, category: draft.component ?? '', description: withReference(draft) };
      return { path: joinPath(pending, `${draft.name}.json`), text: `${JSON.stringify([record], null, 4)}\n` };
    },
    look: {
      habits: { bullet: '* ' },
      flat: true,
      list: (changes, { bullet, outline }) => {
        const prefix = prefixIn(outline);
        return changes.flatMap(({ component, text }) => {
          const name = prefix === undefined ? component : `${prefix}\\${component}`;
          return unbulleted(text).flatMap(([first, ...rest]) =>
            withBullet([`${name ? `\`${name}\` - ` : ''}${first}`, ...rest], bullet),
          );
        });
      },
    },
    cutting: {
      by: 'tidings',
      retire: ({ version, changes, files }) => {
        const archive = joinPath(folder, version);
        if (isFile(root, archive))
          throw new TidingsError('This release is already archived. Choose another version.', { file: archive });
        return {
          writes: changes.length > 0 ? [textWrite(archive, archiveText(changes.map(({ record }) => record)))] : [],
          removals: files,
        };
      },
    },
    store: {
      sections: ({ adopt }) =>
        namesIn(site, folder)
          .flatMap((name) => {
            const [file, version] = [joinPath(folder, name), ARCHIVE.exec(name)?.[1]];
            return version ? { name: version, changes: adopt(file, parse(readText(root, file) ?? '', file)) } : [];
          })
          .sort((a, b) => compareVersions(b.name, a.name)),
    },
  };
}

const BOTO_FILES = ['scripts/new-change', 'CHANGELOG.rst', 'setup.py', 'pyproject.toml'];

/** boto's scripts keep lists of the same records as `<version>.json`, and their own folder is gone after a release. */
async function isBotos({ root, base, hasGit }: Site, folder: string): Promise<boolean> {
  const pending = joinPath(folder, 'next-release');
  if (isFolder(root, pending) || BOTO_FILES.some((file) => isFile(root, joinPath(base, file)))) return true;
  return hasGit && (await recentAdditions(root, pending, 1)).length > 0;
}

export async function detect(site: Site): Promise<Sign | undefined> {
  const folder = folderIn(site);
  if (settledNames(site, folder).includes(PENDING)) return shownByName(PENDING, folder);
  const names = namesIn(site, folder);
  const isArchive = (name: string): boolean =>
    ARCHIVE.test(name) && /^\s*\[\s*\{/.test(readTextQuietly(site.root, joinPath(folder, name)));
  const plain = names.find((name) => !name.endsWith('.json') && isArchive(name));
  const shared = plain ? undefined : names.find(isArchive);
  const archive = plain ?? (shared && !(await isBotos(site, folder)) ? shared : undefined);
  if (archive || !names.includes(PENDING)) return shownByName(archive, folder);
  return { ...shownBy(joinPath(folder, PENDING), folder), isNew: true };
}
