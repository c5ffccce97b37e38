import { readOutline } from '../../changelog/outline.js';
import { TidingsError } from '../../errors.js';
import { unlessUserError } from '../../files/data.js';
import { readManifest } from '../../manifests/index.js';
import { lastRelease } from '../last-release.js';
import { schemeOf } from '../layout.js';
import type { Explained, Package } from '../model.js';
import { requireNotesFiles } from '../notes/find-notes.js';
import { packagesOf } from '../packages/list.js';
import { isReleased, roleOf } from '../packages/roles.js';
import { tagsOf } from '../tags/all.js';
import { tagSpelling, tagsUpTo } from '../tags/spelling.js';
import { versionFilesOf } from '../version-files.js';
import { explainVersionLines } from '../version-lines/explain.js';
import type { PackageFacts, VersionLineFacts } from './facts.js';

/** A package that cannot answer one question still answers the others. */
async function answerOrCause<Value>(ask: () => Promise<Explained<Value>>): Promise<Explained<Value | undefined>> {
  try {
    return await ask();
  } catch (error) {
    if (!(error instanceof TidingsError)) throw error;
    return { value: undefined, why: error.message };
  }
}

async function describe(pkg: Package, versionLines: VersionLineFacts[] = []): Promise<PackageFacts> {
  const notes = await answerOrCause(async () => {
    const files = await requireNotesFiles(pkg);
    return { value: files, why: files[0].why };
  });
  const scheme = await answerOrCause(async () => {
    const value = await schemeOf(pkg);
    return { value, why: value?.why ?? "no fragment folder or tool's config was found" };
  });
  const role = await roleOf(pkg);
  const version = await unlessUserError(lastRelease(pkg));
  const versionFiles = await answerOrCause(() => versionFilesOf(pkg, version?.value));
  const outline = notes.value?.[0].outline ?? readOutline('');
  const spelling = tagSpelling(pkg, tagsUpTo(await tagsOf(pkg), version?.value), outline);
  return {
    name: pkg.name ?? readManifest(pkg.root, pkg.base).name ?? null,
    path: pkg.base || '.',
    role: role.value,
    version: version?.value ?? null,
    changelog: outline.file ?? null,
    layout: scheme.value?.layout ?? null,
    fragments: scheme.value?.folder ?? null,
    versionFiles: versionFiles.value ?? [],
    versionLines,
    tag: spelling.template,
    why: {
      package: pkg.why,
      role: role.why,
      version: version?.why ?? 'no section, tag or manifest gives one',
      changelog: notes.why,
      layout: scheme.why,
      versionFiles: versionFiles.why,
      tag: spelling.why,
    },
  };
}

/** The starting package and each of its members. */
export async function describePackages(start: Package): Promise<PackageFacts[]> {
  const packages = await packagesOf(start);
  const versions = new Map<Package, string>();
  for (const pkg of packages) {
    const version = (await isReleased(pkg)) && (await unlessUserError(lastRelease(pkg)));
    if (version) versions.set(pkg, version.value);
  }
  const lines = await unlessUserError(explainVersionLines(versions));
  const described: PackageFacts[] = [];
  for (const pkg of packages) described.push(await describe(pkg, lines?.get(pkg)));
  return described;
}
