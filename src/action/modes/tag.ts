import { NoSection } from '../../changelog/lookup.js';
import { tag } from '../../commands/tag.js';
import { literal } from '../../notes/markups/markdown-syntax.js';
import type { Mode } from './mode.js';
import { releaseList } from './release-list.js';

const HEADLINES = {
  created: 'Pushed the tag',
  unchanged: 'The version already has its tag,',
  skipped: 'This dry run would push the tag',
};

export const run: Mode = async ({ common, version }) => {
  try {
    const tagged = await tag({ ...common, version, push: true, unattended: true });
    const { message, package: name, path, latest, ...outputs } = tagged;
    const headline = `${HEADLINES[outputs.result]} ${outputs.tag}.`;
    const releases = releaseList(outputs.result === 'created' ? [tagged] : []);
    return { outputs: { ...outputs, releases }, log: headline, summary: literal(headline) };
  } catch (error) {
    // The step that proposes a project's first release comes after this one.
    if (!(error instanceof NoSection)) throw error;
    const { reason } = error;
    return { outputs: { result: 'skipped', reason, releases: '[]' }, log: reason };
  }
};
