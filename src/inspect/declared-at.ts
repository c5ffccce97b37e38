import { fileAt } from '../git/trees.js';
import type { VersionSpan } from '../manifests/ecosystem.js';
import { versionsOfFolder } from '../manifests/find-versions.js';
import { remembered } from '../remember.js';
import type { Package } from '../repository/model.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';

/** The files that declare the package's version in the checkout, the main one first. */
export const declaringFiles = remembered(({ root, base }: Package): string[] => [
  ...new Set(versionsOfFolder({ root }, base).flatMap(({ file, isCopy }) => (isCopy ? [] : file))),
]);

/** The version that those files held at a commit. */
export const declaredAt = remembered(async (pkg: Package, commit: string): Promise<VersionSpan | undefined> => {
  const texts = new Map<string, string>();
  for (const file of declaringFiles(pkg)) {
    const content = await fileAt(pkg.root, commit, file);
    texts.set(file, content ? withUnixLineEnds(decode(content, file).text) : '');
  }
  return texts.size > 0
    ? versionsOfFolder({ root: pkg.root, texts }, pkg.base).find(({ isCopy }) => !isCopy)
    : undefined;
});
