import { spansMatching } from '../../files/located.js';
import { codeOf, loneVersion, VERSION_TEXT } from '../constants.js';
import type { Ecosystem } from '../ecosystem.js';
import { pathBeside } from '../sources.js';
import { SEMVER } from '../spelling.js';

export const mix: Ecosystem = {
  name: 'Mix',
  manifests: /^mix\.exs$/,
  mayUseTags: true,
  spelling: SEMVER,
  read: (sources, file) => {
    const code = codeOf(sources, file, '#');
    const [name] = spansMatching(code, /(?:\bapp:|@app)\s+:(?<span>\w+)/);
    const apps = spansMatching(code, /\bapps_path:\s*"(?<span>[^"]+)"/);
    return { name: name?.value, workspace: { key: 'apps_path', globs: apps.map(({ value }) => `${value}/*`) } };
  },
  versions: (sources, { file }) => {
    const code = codeOf(sources, file, '#');
    // `version:` is also an option of other things, so the one in `def project` is taken.
    const [project = code] = spansMatching(code, /\bdef project\b(?<span>.*)/s);
    const [value] = spansMatching(project, /\bversion:\s*(?<span>.+)/);
    if (!value || /\bgit\b/.test(value.value)) return [];
    const name = /^@?\w+/.exec(value.value)?.[0];
    const quoted = `"(?<span>${VERSION_TEXT})"`;
    const [span] = [
      ...spansMatching(value, new RegExp(`^${quoted}`)),
      ...(name
        ? spansMatching(code, new RegExp(`(?:^[ \\t]*|defp? )${name}(?:\\(\\))?,?\\s+(?:do:?\\s+)?${quoted}`, 'm'))
        : []),
      ...spansMatching(code, /"(?<span>[\w./]*VERSION[\w.]*)"/i).flatMap((path) =>
        loneVersion(sources, pathBeside(sources, file, path.value)),
      ),
    ];
    return span && [span];
  },
  requirements: (sources, { file }) =>
    spansMatching(codeOf(sources, file, '#'), /\{:(?<name>\w+),\s*"(?<span>[^"]+)"[^}]*\b(?:path|in_umbrella):/).map(
      (range) => ({ ...range, dialect: { bare: 'exact' }, isLocal: true }),
    ),
};
