// For more histories: SHIP_SEEDS=1-300 npx vitest run __tests__/deliver/simulation.test.ts
import { beforeEach, expect, test, vi } from 'vitest';
import { simulate } from '../support/ship-simulation.js';
import { quickGitConfig } from '../support/shipping.js';

const [first, last = first] = (process.env.SHIP_SEEDS ?? '1-3').split('-').map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

beforeEach(() => {
  vi.stubEnv('GIT_CONFIG_GLOBAL', quickGitConfig());
  return () => vi.unstubAllEnvs();
});

test.each(seeds)('the history of seed %i ends right', { timeout: 900_000 }, async (seed) => {
  const { faults, story } = await simulate(seed);
  expect(faults, story.join('\n')).toEqual([]);
});
