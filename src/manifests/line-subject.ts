import type { Span } from '../files/located.js';
import { indentOf } from '../text/lines.js';
import { nameKey } from '../text/words.js';
import { lineAbove, lineAfter, lineBefore, textBefore } from './mentions/mention.js';

// Which package a line with a version speaks of. Two packages may have been at the same number for years.

const NAME = '(?<name>@?[A-Za-z][\\w./-]*)';

/** Each matches the text up to the version, and captures the name of what is required. */
const REQUIREMENTS = {
  /** `other==1.2.0`, `other[extra] >= 1.2.0` or `"other" ~> 1.2.0` */
  operator: `${NAME}(?:\\[[^\\]]*\\])?["']? *\\(?(?:===?|[>~]=|~>) *["']?`,
  /** `other@1.2.0` or `acme/other@v1.2.0` */
  at: `${NAME}@[~^]?`,
  /** `"other": "^1.2.0"` or `other = ">= 1.2.0"` */
  range: `${NAME}["']? *(?:[:=,]|=>) *["']?(?:[~^]|>=|~>|==) *`,
  /** `com.acme:other:1.2.0` or `acme/other:1.2.0` */
  coordinates: `[\\w.-][:/]${NAME}:`,
  /** `FROM other:1.2.0` or `image: other:1.2.0` */
  image: `\\b(?:FROM|image:) +["']?${NAME}:`,
  /** `<artifactId>other</artifactId>`, then `<version>` */
  maven: `<artifactId>${NAME}</artifactId>\\s*<version>`,
  /** `<PackageReference Include="Other" Version="1.2.0"` or `<dependency id="Other" version="1.2.0"` */
  nuget: `\\b(?:Include|Update|id)="${NAME}"[^<>]*\\b[vV]ersion="\\[?`,
  /** `find_package(other 1.2.0`, `pod 'other', '1.2.0'` or `bazel_dep(name = "other", version = "1.2.0"` */
  call: `\\b(?:find_package|find_dependency|bazel_dep|\\w*dependency|pod|gem)[ (]+(?:name *= *)?["']?${NAME}["']?[ ,]+(?:version *[:=] *)?["']?`,
  /** `.package(url: ".../other.git", from: "1.2.0")` */
  swift: `/(?<name>[\\w.-]+)",\\s*(?:\\.\\w+\\()?(?:from:|exact:)? *"`,
  /** `other = { version = "1.2.0"` */
  table: `${NAME} *= *\\{[^}\\n]*\\bversion *= *"[~^=]?`,
  /** `require example.com/other v1.2.0` */
  go: `\\w\\.\\w+/${NAME} (?=v)`,
  /** `github.com/acme/other/releases/download/v1.2.0` */
  download: `/(?<name>[\\w.-]+)/(?:releases/(?:download|tag)|archive(?:/refs/tags)?)/`,
  /** `GIT_REPOSITORY .../other.git`, then `GIT_TAG`, or `repo: .../other`, then `rev:` */
  checkout: `/(?<name>[\\w.-]+)["']?\\s+(?:GIT_TAG|rev:|ref:) +["']?(?:tags/)?`,
};
const REQUIREMENT_PATTERNS = Object.values(REQUIREMENTS).map((source) => new RegExp(`${source}v?$`));
const LIST_OF_REQUIREMENTS =
  /depend|(?<![a-z])(?:deps|requires?|requirements|overrides|resolutions)(?![a-z])|^\[(?:versions|libraries|plugins)\]/i;
/** `assert version == "1.2.0"` requires nothing. */
const VERSION_VARIABLE = /version[\W_]*$/i;

/** The tables and blocks that a line stands in, the innermost first. */
export function headingsAbove(text: string, { offset }: Span): string[] {
  const lines = text.slice(Math.max(0, offset - 20_000), offset).split('\n');
  const headings: string[] = [];
  let depth = indentOf(`${lines.pop()}x`);
  for (const line of lines.reverse()) {
    if (/^\[[^\]]*\]+\s*$/.test(line)) return [...headings, line];
    if (!/\w/.test(line) || indentOf(line) >= depth) continue;
    headings.push(line.trim());
    depth = indentOf(line);
    if (depth === 0) break;
  }
  return headings;
}

/** In `[dependencies]` or below `"devDependencies": {`, a line's key is the name, or else the nearest name above. */
function nameInList(text: string, span: Span): string | undefined {
  const headings = headingsAbove(text, span).slice(0, 3);
  const isList = (heading: string): boolean => heading.length < 60 && LIST_OF_REQUIREMENTS.test(heading);
  const line = lineBefore(text, span);
  const inline = /(?:ependencies|require(?:-dev)?)["']? *[:=] *\{[^}]*["'](?<name>[^"']+)["'] *: *["']$/.exec(line);
  if (inline || !headings.some(isList)) return inline?.groups?.name;
  const words = `${headings[0]} ${lineAbove(text, span)} ${line}`.match(/@?[A-Za-z][\w./-]*/g) ?? [];
  return words.findLast((word) => !/^(?:version|v|tag|ref|from)$/i.test(word));
}

/** The name of the package that a line requires or installs, if it has that form. */
export function requiredName(text: string, span: Span, isProse: boolean): string | undefined {
  const before = textBefore(text, span).slice(-160);
  const [name] = REQUIREMENT_PATTERNS.flatMap((pattern) => pattern.exec(before)?.groups?.name ?? []);
  if (name) return VERSION_VARIABLE.test(name) ? undefined : name;
  return isProse ? undefined : nameInList(text, span);
}

/** `@acme/widget`, `widget.git`, `libwidget` and `widget/v2` all come to `widget`. */
export function bareName(name: string): string {
  const last =
    name
      .replace(/\.git$|\/v\d+$/, '')
      .split(/[/:]/)
      .at(-1) ?? '';
  return nameKey(last.replace(/^lib(?=...)|\.js$/i, ''));
}

function spacedWords(text: string): string {
  return ` ${text
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase()} `;
}

/**
 * Which of these names a line gives its version to: the nearest before it, or else the first after it.
 * Where one name holds another, as `widget-cli` does `widget`, the longer counts.
 */
export function nameFinder(names: string[]): (text: string, span: Span) => string | undefined {
  const byWords = new Map(names.toReversed().map((name) => [spacedWords(name).trim(), name]));
  const longest = Math.max(0, ...[...byWords.keys()].map((words) => words.split(' ').length));
  const namesIn = (line: string): string[] => {
    const words = spacedWords(line).trim().split(' ');
    const found: string[] = [];
    for (let start = 0; start < words.length; start++) {
      let length = Math.min(longest, words.length - start);
      while (length > 0 && !byWords.has(words.slice(start, start + length).join(' '))) length--;
      if (length === 0) continue;
      found.push(byWords.get(words.slice(start, start + length).join(' ')) ?? '');
      start += length - 1;
    }
    return found.filter(Boolean);
  };
  return (text, span) => namesIn(lineBefore(text, span)).at(-1) ?? namesIn(lineAfter(text, span))[0];
}
