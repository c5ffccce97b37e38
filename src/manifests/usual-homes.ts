import type { Span } from '../files/located.js';
import { joinPath } from '../files/paths.js';
import { isManifestName } from './index.js';
import { bareName, headingsAbove } from './line-subject.js';
import type { FileText } from './mentions/index.js';
import { lineAfter, lineBefore, type Mention, textBefore } from './mentions/mention.js';
import { isDevelopment } from './new-value.js';
import { entriesIn, fileNameOf, fileNamesIn, findIn, type Sources } from './sources.js';

// Places outside the manifests where projects usually keep their version. They need no history.

export interface Home {
  /** Completes "it is". */
  what: string;
  /** It can hardly be another's version, and so is edited. Otherwise a warning names it. */
  isSure: boolean;
  /** The tool that reads it takes no prerelease. */
  isNumbersOnly?: boolean;
}

/** The package that the places are judged for. */
export interface Owner {
  base: string;
  /** As `bareName` gives them. */
  names: string[];
}

interface ToolPlace extends Omit<Home, 'isSure'> {
  file: RegExp;
  /** The text up to the version. */
  before: RegExp;
  /** `top`: in the package's own folder. `named`: where the file is named after the package. */
  isSureIf: 'top' | 'named' | 'always' | 'never';
}

const TOOL_PLACES: ToolPlace[] = [
  {
    what: 'a file that is named for the version',
    file: /^\.?version(?:\.txt)?$/i,
    before: /^\s*v?$/,
    isSureIf: 'never',
  },
  {
    what: "CMake's project version",
    file: /^CMakeLists\.txt$/,
    before: /\bproject\s*\([^)]*\bVERSION\s+"?$/i,
    isSureIf: 'top',
    isNumbersOnly: true,
  },
  {
    what: "Meson's project version",
    file: /^meson\.build$/,
    before: /\bproject\s*\([^)]*\bversion\s*:\s*'$/,
    isSureIf: 'top',
  },
  {
    what: "autoconf's package version",
    file: /^configure\.(?:ac|in)$/,
    before: /\bAC_INIT\([^,]*,\s*\[*$/,
    isSureIf: 'top',
  },
  {
    what: "Bazel's module version",
    file: /^MODULE\.bazel$/,
    before: /\bmodule\([^)]*\bversion\s*=\s*"$/,
    isSureIf: 'top',
  },
  { what: "the podspec's version", file: /\.podspec$/, before: /\w\.version\s*=\s*["']$/, isSureIf: 'top' },
  { what: "the .nuspec's version", file: /\.nuspec$/, before: /<version>\s*$/, isSureIf: 'named' },
  {
    what: "Xcode's marketing version",
    file: /\.(?:pbxproj|xcconfig)$/,
    before: /\bMARKETING_VERSION\s*=\s*"?$/,
    isSureIf: 'always',
    isNumbersOnly: true,
  },
  {
    what: "the bundle's version",
    file: /\.plist$/,
    before: /CFBundleShortVersionString<\/key>\s*<string>$/,
    isSureIf: 'always',
    isNumbersOnly: true,
  },
  {
    what: "the bundle's build number",
    file: /\.plist$/,
    before: /CFBundleVersion<\/key>\s*<string>$/,
    isSureIf: 'never',
    isNumbersOnly: true,
  },
  {
    what: "the assembly's file version",
    file: /\.(?:cs|fs|vb)$/,
    before: /(?<!\/\/.*)\bassembly: *[\w.]*AssemblyFileVersion\w*\("$/i,
    isSureIf: 'always',
    isNumbersOnly: true,
  },
  {
    what: "the assembly's product version",
    file: /\.(?:cs|fs|vb)$/,
    before: /(?<!\/\/.*)\bassembly: *[\w.]*InformationalVersion\w*\("$/i,
    isSureIf: 'always',
  },
  // Many projects hold this one back on purpose, since a change to it breaks binding.
  {
    what: "the assembly's version",
    file: /\.(?:cs|fs|vb)$/,
    before: /(?<!\/\/.*)\bassembly: *[\w.]*AssemblyVersion\w*\("$/i,
    isSureIf: 'never',
    isNumbersOnly: true,
  },
];

/** Words that find most of these files, whichever version they hold. */
export const HOME_SIGNS = [
  'project(',
  'AC_INIT',
  'Pod::Spec',
  'MARKETING_VERSION',
  'CFBundleShort',
  'AssemblyFileVersion',
];

/** What templates start with, so that any other project in the repository may hold it too. */
const TEMPLATE_VERSION = /^(?:1\.0|0\.1|0\.0\.1)(?:\.0)?$/;
/** `CLIENT_VERSION` may be the project's own, where `MIN_VERSION` and `kotlinVersion` are not. */
const GENERAL_OWNER =
  /^(?:current|app|application|client|sdk|lib|library|package|pkg|plugin|project|cli|gem|release)?$/;
const VERSION_WORDS =
  /(?:version|ver(?=major|$)|(?=major))(?:major|name|string|str|number|num|id|code|info|tuple|hex)?$/;
/** Where `current` and `release` mean a version: the settings of bump tools and Sphinx, and files named for it. */
const ABOUT_VERSIONS = /version|bump|^conf\.py$/i;
const DATA = /\.(?:json[c5]?|ya?ml|cff|toml|cfg|ini|xml)$/i;

const MODIFIERS = '(?:(?:# *define|[A-Za-z][\\w:]*\\*?) +)*?';
const KEY = `["']?(?:[$@]|(?:s|spec|self|this|exports|module\\.exports)\\.|ThisBuild */ *|set *\\( *)?(?<key>[A-Za-z_][\\w-]*)["']?(?:\\[\\])?`;
const OPERATOR = `(?:(?: *: *[\\w&'.,()[\\] ]+| +string)? *[:?]?=>? *|: *| +)`;
/** A key with any modifiers and type, up to where its value starts. */
const ASSIGNMENT = new RegExp(`^ *${MODIFIERS}${KEY}${OPERATOR}(?<opening>@?["'\`]|[([{] *)?(?:v|0x)?$`, 'i');

function toolPlace({ file, text }: FileText, { pieces: [piece] }: Mention, { base, names }: Owner): Home | undefined {
  const name = fileNameOf(file);
  const place = TOOL_PLACES.find((known) => known.file.test(name) && known.before.test(textBefore(text, piece)));
  if (!place) return undefined;
  const isSure = {
    top: file === joinPath(base, name),
    named: names.includes(bareName(name.replace(/\.\w+$/, ''))),
    always: !TEMPLATE_VERSION.test(piece.value),
    never: false,
  }[place.isSureIf];
  return { what: place.what, isNumbersOnly: place.isNumbersOnly, isSure };
}

/** The key whose whole value the mention is, in small letters and with no marks. */
function assignedKey(text: string, { notation, pieces: [piece] }: Mention): string {
  const line = lineBefore(text, piece).replace(/\s+/g, ' ');
  const { key = '', opening } = (line.length < 120 && ASSIGNMENT.exec(line)?.groups) || {};
  const isWholeValue = notation !== 'dotted' || /^(?:["'`)]|\s*$|\s+[#;])/.test(lineAfter(text, piece));
  // `VERSION 1.2.0` on a line of its own is an argument of something else.
  const isAssigned = opening !== undefined || /[:=(#]/.test(line);
  return isWholeValue && isAssigned ? key.replace(/[_-]/g, '').toLowerCase() : '';
}

function constant({ file, text }: FileText, mention: Mention, { names }: Owner): Home | undefined {
  const { notation, pieces, version } = mention;
  const [key, name] = [assignedKey(text, mention), fileNameOf(file)];
  const what = 'a constant that is named for the version';
  if (key === 'current' || key === 'release')
    return notation === 'dotted' && ABOUT_VERSIONS.test(name) ? { what, isSure: false } : undefined;
  const ending = VERSION_WORDS.exec(key.replace(/majorversion$/, 'major'));
  if (!ending) return undefined;
  const owner = key.slice(0, ending.index);
  if (owner && names.includes(bareName(owner)))
    return { what: 'a constant that is named for the package', isSure: true };
  // The readers have dealt with a manifest's own version. In other data, one below the top is as likely a dependency's.
  const isNested = DATA.test(name) && headingsAbove(text, pieces[0]).length > 0;
  if (key === 'version' && (isManifestName(name) || isNested)) return undefined;
  if (GENERAL_OWNER.test(owner)) return { what, isSure: isDevelopment(version) };
  // Three named numbers, or five digits, are seldom equal by chance.
  const isTelling = notation === 'parts' || (notation !== 'dotted' && pieces[0].value.length >= 5);
  return isTelling && !TEMPLATE_VERSION.test(version) ? { what, isSure: false } : undefined;
}

export function usualHome(source: FileText, mention: Mention, owner: Owner): Home | undefined {
  const { notation, pieces } = mention;
  if (notation === 'series' || (notation === 'short' && pieces.length === 1)) return undefined;
  return (notation === 'dotted' ? toolPlace(source, mention, owner) : undefined) ?? constant(source, mention, owner);
}

const NAMING_FILES: Record<string, RegExp> = {
  'CMakeLists.txt': /^\s*project\s*\(\s*"?(?<span>[\w.-]+)/im,
  'configure.ac': /AC_INIT\(\s*\[?(?<span>[\w.-]+)/,
  'meson.build': /\bproject\s*\(\s*'(?<span>[\w.-]+)/,
  'Package.swift': /\bPackage\(\s*name:\s*"(?<span>[\w.-]+)/,
};

/** The names of a project that has no manifest: from its build files, a podspec, or its one public header. */
export function namesInBuildFiles(sources: Sources, base: string): string[] {
  const files = fileNamesIn(sources, base);
  const stated = Object.entries(NAMING_FILES).flatMap(([name, pattern]): Span[] =>
    files.includes(name) ? findIn(sources, joinPath(base, name), pattern).slice(0, 1) : [],
  );
  const headers = entriesIn(sources, joinPath(base, 'include')).map(({ name }) => name);
  const named = [...files.filter((name) => name.endsWith('.podspec')), ...(headers.length === 1 ? headers : [])];
  return [...stated.map(({ value }) => value), ...named.map((name) => name.replace(/\.\w+$/, ''))];
}
