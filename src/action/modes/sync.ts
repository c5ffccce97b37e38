import { sync } from '../../commands/sync.js';
import { literal } from '../../notes/markups/markdown-syntax.js';
import { plural } from '../../text/words.js';
import type { Mode } from './mode.js';

export const run: Mode = async ({ common, since, release }) => {
  const { repository, header, footer } = release;
  const { result, changes } = await sync({ ...common, since, repository, header, footer });
  const reason = `${plural(changes.length, 'release')} ${common.dryRun ? 'would change' : 'changed'}.`;
  return {
    outputs: { result, reason },
    log: [...changes.flatMap(({ diff }) => diff ?? []), reason].join('\n'),
    summary: [reason, '', ...changes.map(({ action, tag }) => `- ${literal(tag)}: ${action}`)].join('\n'),
  };
};
