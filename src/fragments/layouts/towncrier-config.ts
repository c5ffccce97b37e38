import { posix } from 'node:path';
import * as v from 'valibot';
import { quietly } from '../../files/data.js';
import { joinPath, partsBelow } from '../../files/paths.js';
import { isFile, isFolder, readTextQuietly, subfolders } from '../../files/read.js';
import { checkShape } from '../../files/schema.js';
import { parseToml } from '../../files/toml.js';
import { configFile } from '../config.js';
import type { Site } from '../site.js';

const optionalText = v.optional(v.string());
const kind = { name: optionalText, showcontent: v.optional(v.boolean(), true), check: v.optional(v.boolean(), true) };

const table = v.object({
  directory: optionalText,
  package: v.optional(v.string(), ''),
  package_dir: v.optional(v.string(), '.'),
  filename: v.optional(v.string(), 'NEWS.rst'),
  template: optionalText,
  issue_format: optionalText,
  issue_pattern: optionalText,
  orphan_prefix: v.optional(v.string(), '+'),
  ignore: v.optional(v.array(v.string())),
  single_file: v.optional(v.boolean(), true),
  create_add_extension: v.optional(v.boolean(), true),
  section: v.optional(v.array(v.object({ name: optionalText, path: v.optional(v.string(), '') })), [{}]),
  type: v.optional(v.array(v.object({ directory: optionalText, ...kind }))),
  fragment: v.optional(v.record(v.string(), v.object(kind))),
});

export type TowncrierConfig = v.InferOutput<typeof table> & { file: string };

function configIn(root: string, base: string): string | undefined {
  const files = ['towncrier.toml', 'pyproject.toml'].map((name) => joinPath(base, name));
  return files.find((file) => /^\s*\[+\s*tool\.towncrier\b/m.test(readTextQuietly(root, file)));
}

function readFile(site: Site, file: string): TowncrierConfig | undefined {
  const toml = configFile(site, file, parseToml);
  return toml && { ...checkShape(v.object({ tool: v.object({ towncrier: table }) }), toml).tool.towncrier, file };
}

/** With `--dir`, the config at the top serves each subproject that has the folder and the changelog that it names. */
function sharedConfig(site: Site): string | undefined {
  const { root, base, arriving = [] } = site;
  const file = base ? configIn(root, '') : undefined;
  const config = file ? quietly(() => readFile(site, file)) : undefined;
  if (!config?.directory || !isFile(root, joinPath(base, config.filename))) return undefined;
  const folder = posix.join(base, config.directory).replace(/\/$/, '');
  const isThere = isFolder(root, folder) || [...arriving].some((path) => partsBelow(folder, path));
  // Folders such as `fixed/` in it are the default layout's.
  const isOtherLayout = config.section.length === 1 && subfolders(root, folder).length > 0;
  return isThere && !isOtherLayout ? file : undefined;
}

export function towncrierConfigFile(site: Site): string | undefined {
  return configIn(site.root, site.base) ?? sharedConfig(site);
}

export function readTowncrierConfig(site: Site): TowncrierConfig {
  const file = towncrierConfigFile(site);
  return (
    (file ? readFile(site, file) : undefined) ?? {
      ...v.parse(table, { directory: 'changelog.d', filename: 'CHANGELOG.md' }),
      file: joinPath(site.base, 'towncrier.toml'),
    }
  );
}
