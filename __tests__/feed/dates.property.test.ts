import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withTimes } from '../../src/feed/dates.js';

const SETTINGS = { seed: 21, numRuns: 300 };
const day = fc
  .integer({ min: 0, max: 12 })
  .map((n) => new Date(Date.UTC(2020, 0, 1 + n ** 3)).toISOString().slice(0, 10));
const time = fc
  .tuple(day, fc.constantFrom('T00:00:00Z', 'T09:00:00Z', 'T23:30:00-08:00'))
  .map((parts) => parts.join(''));
const evidence = fc.record({ headingDay: day, tagTime: time, commitTime: time }, { requiredKeys: [] });
/** Patch releases of one series, the newest first, so that none can be a backport. */
const series = fc
  .array(evidence, { maxLength: 12 })
  .map((all) => all.map((dates, n) => ({ ...dates, version: `1.0.${all.length - n}` })));

test('whatever their dates, the releases of one series get times in their order, and none in 1970', () => {
  const holds = (releases) => {
    const times = withTimes(releases, '2020-01-01').map((release) => release.time);
    expect(times).toEqual([...new Set(times)].sort((a, b) => b - a));
    expect(Math.min(...times)).toBeGreaterThanOrEqual(Date.UTC(2020, 0, 1));
  };
  fc.assert(fc.property(series, holds), SETTINGS);
});
