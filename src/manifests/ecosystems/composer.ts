import { nodesAt, spansAt, textIn } from '../../files/located.js';
import { isVersionText } from '../constants.js';
import type { Ecosystem } from '../ecosystem.js';
import { jsonOf } from '../sources.js';
import { spellingThatAccepts } from '../spelling.js';

export const composer: Ecosystem = {
  name: 'Composer',
  manifests: /^composer\.json$/,
  mayUseTags: true,
  spelling: spellingThatAccepts(
    /^\d+(?:\.\d+){0,3}(?:[._-]?(?:stable|beta|b|rc|alpha|a|patch|pl|p)(?:[.-]?\d+)*)?(?:[.-]?dev)?(?:\+\S+)?$/i,
    '1.3.0 or 1.3.0-RC1',
  ),
  read: (sources, file) => {
    const json = jsonOf(sources, file);
    return { name: textIn(json, 'name'), version: textIn(json, 'version') };
  },
  versions: (sources, { file }) => spansAt(jsonOf(sources, file), 'version').filter(isVersionText),
  requirements: (sources, { file }) =>
    ['require', 'require-dev'].flatMap((kind) =>
      nodesAt(jsonOf(sources, file), `${kind}.*`).flatMap(({ key, span }) =>
        span && !span.value.includes('dev')
          ? {
              ...span,
              name: key,
              dialect: { bare: 'exact', hasLooseTilde: true },
              isDevelopment: kind === 'require-dev',
            }
          : [],
      ),
    ),
  checksumLocks: [{ name: 'composer.lock', command: 'composer update --lock', coversVersion: true }],
};
