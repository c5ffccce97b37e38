import { plainTitle } from '../../changelog/headings/titles.js';
import { notes } from '../../commands/notes.js';
import type { Mode } from './mode.js';

export const run: Mode = async (inputs, event) => {
  const tag = (inputs.release.tag ?? inputs.version ?? event.tag)?.replace(/^refs\/tags\//, '');
  const ifMissing = inputs.release.ifMissing === 'commits' ? 'commits' : 'fail';
  const {
    version,
    date,
    title,
    prerelease,
    empty,
    notes: text,
  } = await notes({
    ...inputs.common,
    version: tag,
    since: inputs.since,
    format: 'github',
    limit: Infinity,
    ifMissing,
  });
  const reason = empty ? `There are no notes for ${version}.` : undefined;
  return {
    outputs: {
      result: empty ? 'skipped' : 'passed',
      reason,
      version,
      tag,
      date,
      title: plainTitle(title),
      prerelease,
      notes: empty ? '' : text,
    },
    log: reason ?? `Read the notes of ${version}.`,
  };
};
