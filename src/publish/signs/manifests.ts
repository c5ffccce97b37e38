import { withoutComments } from '../../text/words.js';
import type { Sign } from './sign.js';
import { mayHoldNotes } from './texts.js';

/** Each kind of file that has a place for notes, and a pattern whose first group is what stands there. */
const PLACES: [name: RegExp, notes: RegExp][] = [
  [/\.(?:cs|fs|vb)proj$|\.(?:props|targets)$/i, /<PackageReleaseNotes[^>]*>([\s\S]*?)<\/PackageReleaseNotes>/i],
  [/\.nuspec$|\.vsixmanifest$/i, /<releaseNotes>([\s\S]*?)<\/releaseNotes>/i],
  [/\.psd1$/i, /^[ \t]*ReleaseNotes\s*=\s*@?['"]\s*([^'"]*)/im],
  [/^Chart\.ya?ml$/, /^[ \t]*["']?artifacthub\.io\/changes["']?:(.*\n.*)/m],
  [/^artifacthub-pkg\.ya?ml$/, /^changes:(.*\n.*)/m],
  [
    /\.(?:metainfo|appdata)\.xml(?:\.in)*$/i,
    /<release\b[^>]*[^/]>\s*(?:<url[^>]*>[^<]*<\/url>\s*)?<description[^>]*>([\s\S]*?)<\/description>/,
  ],
  [/^plugin\.xml$/, /<change-notes>([\s\S]*?)<\/change-notes>/],
  [/^package\.xml$/, /<notes>([\s\S]*?)<\/notes>/],
  [/^addon\.xml$/, /<news>([\s\S]*?)<\/news>/],
  [/\.spec(?:\.in)?$/, /^%changelog\s+(\* .*)/m],
  [/^(?:package|manifest|plugin|app)\.json$/, /"(?:releaseNotes|release[-_]notes|whatsNew)"\s*:\s*"([^"]*)"/],
];

/** `$(ReleaseNotes)` is filled in by the build, and an address or "See the README" only leads elsewhere. */
const NO_TEXT = /\$\([^\n]*\)|\$\w+\$|<!\[CDATA\[|\]\]>|^\s*(?:https?:\/\/\S+|[Ss]ee .{1,150})\s*$/g;

/** Release notes in a package's manifest, as NuGet, PowerShell, Helm, AppStream and RPM keep them. */
export const notesInManifest: Sign = ({ name }) => {
  const [, notes] = PLACES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!notes) return false;
  return (text) => mayHoldNotes((notes.exec(withoutComments(text))?.[1] ?? '').replace(NO_TEXT, ''));
};

const TOOL_TABLE = /^\[(?:tool\.)?(?:towncrier|scriv)\]/m;

/** A fragment tool that is set up in a shared config. Its folder is gone from the tree while it is empty. */
export const fragmentTool: Sign = ({ name }) =>
  /^(?:pyproject\.toml|setup\.cfg|tox\.ini)$/.test(name) && ((text) => TOOL_TABLE.test(text));
