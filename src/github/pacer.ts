const MINUTE = 60_000;

/** A little under GitHub's limits on creating content, which are 80 a minute and 500 an hour. */
const PER_MINUTE = 75;
const PER_HOUR = 480;

export interface Pacer {
  /** Waits until the next write is allowed, and counts so many. False when that would take most of an hour. */
  takeTurn(count?: number): Promise<boolean>;
}

export function createPacer(onWait: (seconds: number) => void): Pacer {
  const writes: number[] = [];
  const waitFor = (count: number, window: number): number => (writes.at(-count) ?? -Infinity) + window - Date.now();
  return {
    async takeTurn(count = 1): Promise<boolean> {
      if (waitFor(PER_HOUR, 60 * MINUTE) > 0) return false;
      const wait = waitFor(PER_MINUTE, MINUTE);
      if (wait > 1000) onWait(Math.ceil(wait / 1000));
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
      writes.push(...Array<number>(count).fill(Date.now()));
      return true;
    },
  };
}
