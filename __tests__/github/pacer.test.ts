import { afterEach, expect, test, vi } from 'vitest';
import { createPacer } from '../../src/github/pacer.js';

afterEach(() => vi.useRealTimers());

test('writes stay under 80 a minute, and stop before 500 an hour', async () => {
  vi.useFakeTimers();
  const pacer = createPacer(() => {});
  const times = [];
  const writing = (async () => {
    while (await pacer.takeTurn()) times.push(Date.now());
  })();
  await vi.runAllTimersAsync();
  await writing;
  expect(times).toHaveLength(480);
  expect(Math.min(...times.slice(79).map((time, index) => time - times[index]))).toBeGreaterThanOrEqual(60_000);
});
