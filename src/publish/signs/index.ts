// Whether a repository keeps notes at all. It is judged on a commit's tree, since a sparse checkout hides files, and
// it errs towards yes: a failed run is mended in a minute, while notes from commits are mailed to every watcher.

import { readBlobs } from '../../git/blobs.js';
import { entriesOf } from '../../git/trees.js';
import { withUnixLineEnds } from '../../text/lines.js';
import { fragments, namedLikeNotes, pageOfVersion, vaguelyNamed } from './files.js';
import { fragmentTool, notesInManifest } from './manifests.js';
import { readmeSection } from './readme.js';
import type { Sign } from './sign.js';

const SIGNS: Sign[] = [
  namedLikeNotes,
  vaguelyNamed,
  pageOfVersion,
  fragments,
  readmeSection,
  notesInManifest,
  fragmentTool,
];

/** Other people's code, and what tests and examples read. */
const NOT_THE_PROJECT =
  /^(?:node_modules|bower_components|_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|Godeps|Pods|Carthage|\.?venv|site-packages|\.yarn|wwwroot|_*(?:tests?|fixtures?|snapshots?)_*|test[-_]?data|e2e|examples?|samples?|templates?|ISSUE_TEMPLATE)$/i;
const SUBMODULE = '160000';
/** The shallowest come first. A checkout without blobs has to fetch each. */
const MOST_READ = 300;

function textOf(content: Buffer): string {
  const isUtf16 = content[0] === 0xff && content[1] === 0xfe;
  return withUnixLineEnds(content.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\ufeff/, '')).replaceAll(
    '\u00a0',
    ' ',
  );
}

/** The path of a file in this commit that shows that notes are written, if there is one. */
export async function signOfNotes(root: string, commit: string): Promise<string | undefined> {
  const candidates = (await entriesOf(root, commit)).flatMap(({ path, mode, blob }) => {
    const folders = path.split('/');
    const name = folders.pop() ?? '';
    if (mode === SUBMODULE || folders.some((folder) => NOT_THE_PROJECT.test(folder))) return [];
    const verdicts = SIGNS.map((sign) => sign({ folders, name })).filter(Boolean);
    return verdicts.length > 0 ? { path, blob, depth: folders.length, verdicts } : [];
  });
  candidates.sort((a, b) => a.depth - b.depth);
  const read = candidates.filter(({ verdicts }) => !verdicts.includes(true)).slice(0, MOST_READ);
  const contents = await readBlobs(
    root,
    read.map(({ blob }) => blob),
  );
  const texts = new Map(read.map(({ path }, index) => [path, contents[index] && textOf(contents[index])]));
  return candidates.find(({ path, verdicts }) => {
    const text = texts.get(path);
    // A file that cannot be fetched may hold anything.
    if (text === undefined) return texts.has(path) || verdicts.includes(true);
    return verdicts.some((verdict) => typeof verdict === 'function' && verdict(text));
  })?.path;
}
