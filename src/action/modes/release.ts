import { release } from '../../commands/release.js';
import { TidingsError } from '../../errors.js';
import { link, literal } from '../../notes/markups/markdown-syntax.js';
import { skipped } from '../runner.js';
import type { Mode } from './mode.js';

const HEADLINES = { created: 'Created', updated: 'Updated', unchanged: 'Nothing to change in', skipped: 'Dry run of' };

export const run: Mode = async (inputs, event) => {
  const { deleted, action = '' } = event.payload;
  // Releasing now would undo what someone has just done.
  if (!inputs.release.tag && (deleted || (event.name === 'release' && ['deleted', 'unpublished'].includes(action))))
    return skipped('The tag or release was withdrawn, so nothing is published.');
  const wanted = inputs.release.tag ?? event.tag;
  if (!wanted)
    throw new TidingsError(
      'This run is not for a tag. Set the "tag" input. If an earlier step gives it, run this one only when that has a value.',
    );
  const outcome = await release({
    ...inputs.common,
    ...inputs.release,
    tag: wanted,
    skipUnversioned: inputs.mode === 'auto',
  });
  if (outcome.reason) return skipped(outcome.reason);
  const { result, version, tag, date, title, prerelease, draft, notes, id, url, uploadUrl, assets } = outcome;
  const { package: name, path, latest, notesNotice = '' } = outcome;
  const listed = { package: name, path, version, tag, url: draft ? null : url, prerelease, latest };
  const kind = draft ? 'draft' : prerelease ? 'prerelease' : 'release';
  const files = assets.map(
    (asset) => `- ${asset.url ? link(literal(asset.name), asset.url) : literal(asset.name)} (${asset.size} bytes)`,
  );
  return {
    outputs: {
      result,
      version,
      tag,
      date,
      title,
      prerelease,
      notes,
      'release-id': id,
      'release-url': url,
      'upload-url': uploadUrl,
      assets: JSON.stringify(assets),
      releases: JSON.stringify(result === 'skipped' ? [] : [listed]),
    },
    log: `${HEADLINES[result]} the ${kind} ${tag}: ${url ?? `\n\n${notes}`}`,
    summary: [
      `## ${HEADLINES[result]} the ${kind} ${url ? link(literal(title), url) : literal(title)}`,
      literal(notesNotice),
      files.join('\n'),
      '---',
      notes,
    ]
      .filter(Boolean)
      .join('\n\n'),
  };
};
