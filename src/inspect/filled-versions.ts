import { listFiles, readTextQuietly } from '../files/read.js';
import { isDevelopment } from '../manifests/new-value.js';

// Many projects leave the manifest alone, and have CI write the tag's version into it.

/** `0.0.0`, `0.0.0-semantically-released`, `999.9.9` or `${revision}`. */
const PLACEHOLDER = /^0(?:\.0)*(?![.\d])|^9{2,}(?!\d)|^\D/;

const VERSION_COMMANDS = {
  /** `npm version "$TAG"` or `poetry version ${{ github.ref_name }}`. Rejects `npm version patch`. */
  fromVariable: /\b(?:npm|pnpm|yarn|poetry|uv|hatch|lerna) version\b.*(?:\$|from-git)/,
  /** `cargo set-version`, `mvn versions:set` or `npm pkg set version=` */
  setter: /\bset[-_]version\b|\bversions:set\b|\bpkg set version\b/,
  /** `-p:Version=1.2.0`, `-Pversion=1.2.0` or `-Drevision=1.2.0` */
  buildProperty: /[-/](?:p:|P|D)(?:Package)?(?:version|revision)(?:_name)?=/i,
  /** `sed -i "s/version = .../$TAG/"` or `jq '.version = $tag'` */
  edit: /\b(?:sed +-i|jq\b).*version\W{0,4}[=:].*\$/i,
};

export function isPlaceholder(version: string): boolean {
  return PLACEHOLDER.test(version) || isDevelopment(version);
}

export function workflowSetsVersion(root: string): boolean {
  const commands = Object.values(VERSION_COMMANDS);
  return listFiles(root, '.github/workflows', 1)
    .flatMap((file) => readTextQuietly(root, file).split('\n'))
    .some((line) => line.length < 500 && !/^\s*#/.test(line) && commands.some((command) => command.test(line)));
}
