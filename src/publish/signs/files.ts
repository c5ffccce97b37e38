import { FRAGMENT_FOLDER, FRAGMENT_SIGN, releaseNamed } from '../../fragments/folder-names.js';
import { OTHER_TOOLS } from '../../fragments/layouts/index.js';
import type { Sign, TreeFile } from './sign.js';
import { countReleaseLines, mayHoldNotes, NOTES_WORD, VAGUE_WORD } from './texts.js';

const PROSE =
  /\.(?:md|mdx|markdown|mkd|rst|rest|txt|text|adoc|asciidoc|asc|org|rdoc|pod|textile|wiki|tex|texi|qmd|rmd|rd|html?)(?:\.in)?$|^[^.]+(?:\.[\d.x]+|\.[a-z]{2}[-_][A-Z]{2})?$/i;
const DOCUMENT = /\.(?:pdf|docx?|odt|rtf|gz)$/i;
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|html?)$/i;
const DATA = /\.(?:json|ya?ml|toml|xml|csv)$/i;
const NOTES_NAME = new RegExp(`(?:^|[-_. ])(?:${NOTES_WORD.source})(?:$|[-_. \\d])`, 'iu');
const ONLY_NOTES_NAME = new RegExp(`^(?:${NOTES_WORD.source})\\.[a-z]+$`, 'iu');
const VAGUE_NAME = new RegExp(`^(?:${VAGUE_WORD.source})(?:$|[-_.])`, 'iu');
/** `changelog-template.md` and `generate-changelog` make notes, and hold none. */
const TOOLING = /templ|tmpl|config|generat|schema|^\./i;
/** Liquibase calls its database migrations changelogs. */
const MIGRATIONS = /^(?:db|database|liquibase|migrations?|sql)$/i;
const SCRIPTS = /^(?:bin|scripts?|hack|tools|ci|workflows|actions)$/i;
const DOCS = /^(?:docs?|documentation|debian|\.github)$/i;

function isForPeople({ folders, name }: TreeFile): boolean {
  return !TOOLING.test(name) && !folders.some((folder) => MIGRATIONS.test(folder));
}

/** `CHANGELOG.org`, `docs/ReleaseNotes-1.2.pdf`, `debian/changelog` or `changelog.json`. */
export const namedLikeNotes: Sign = (file) => {
  const { folders, name } = file;
  if (!NOTES_NAME.test(name) || !isForPeople(file)) return false;
  if (DOCUMENT.test(name)) return true;
  const isAmongScripts = folders.some((folder) => SCRIPTS.test(folder));
  if (DATA.test(name))
    return ONLY_NOTES_NAME.test(name) && !isAmongScripts && ((text) => /\d\.\d|\d{4}-\d\d/.test(text));
  if (!PROSE.test(name)) return false;
  // Deeper down, `docs/commands/changelog.md` may describe a feature.
  const isInUsualPlace = folders.length === 0 || /^[A-Z]/.test(name) || folders.every((folder) => DOCS.test(folder));
  return (text) => !text.startsWith('#!') && (isInUsualPlace ? mayHoldNotes(text) : countReleaseLines(text) > 0);
};

/** `NEWS` at the root counts as it is. `docs/history.md` and `RELEASE.md` must list releases. */
export const vaguelyNamed: Sign = (file) => {
  const { folders, name } = file;
  if (!VAGUE_NAME.test(name) || !PROSE.test(name) || !isForPeople(file)) return false;
  const isUsual = folders.length === 0 && /^(?:changes|history|news|what['’]?s[-_ ]?new)(?:\.[a-z]+)?$/i.test(name);
  const least =
    /^(?:changes|history|news|what)/i.test(name) || (folders.length === 0 && /^releases\b/i.test(name)) ? 1 : 2;
  return isUsual ? mayHoldNotes : (text) => countReleaseLines(text) >= least;
};

/** `docs/releases/1.2.0.md`, or `release-1.2.md` anywhere. */
export const pageOfVersion: Sign = ({ folders, name }) => {
  const isAmongNotes = folders.some(
    (folder) => VAGUE_NAME.test(folder) || NOTES_NAME.test(folder) || /^notes$/i.test(folder),
  );
  const isNumbered = releaseNamed(name) !== undefined || (/\d+[._-]\d/.test(name) && /^(?:v\d|release)/i.test(name));
  return isNumbered && /\.[a-z]+$/i.test(name) && PROSE.test(name) && (isAmongNotes || VAGUE_NAME.test(name));
};

function isToolConfig(name: string): boolean {
  return name.includes('.') && OTHER_TOOLS.some(({ hints }) => hints.test(name.toLowerCase()));
}

/** `12.bugfix.md` and `+speed.feature`, or the file that keeps an empty folder in git. */
const FRAGMENT_NAME = /^(?:\d+|\+[\w-]+)\.[a-z]+(?:\.\d+)?(?:\.(?:md|rst|txt))?$|^\.(?:git)?keep$/;

/** Fragments, or the folder or config of a tool that keeps them. `src/changes/diff.ts` and a site's `news/` are neither. */
export const fragments: Sign = (file) => {
  const { folders, name } = file;
  if ([...folders, name].some((part) => FRAGMENT_SIGN.test(part)) || isToolConfig(name)) return true;
  const depth = folders.findIndex((folder) => FRAGMENT_FOLDER.test(folder));
  if (depth < 0) return false;
  if (FRAGMENT_NAME.test(name) && !MEDIA.test(name) && !folders.some((folder) => MIGRATIONS.test(folder))) return true;
  if (!isForPeople(file)) return false;
  const isNearRoot = folders.slice(0, depth).every((above) => DOCS.test(above));
  if (isNearRoot) return PROSE.test(name) || /\.(?:json|ya?ml|toml)$/i.test(name);
  // Deeper down the folder's name must be plain, as in `fastlane/metadata/android/en-US/changelogs/default.txt`.
  return /change-?log|release|\.d$/i.test(folders[depth] ?? '') && /\.(?:md|mdx|rst|txt|adoc)$/i.test(name);
};
