import { TidingsError } from '../errors.js';

export function valueAt(data: unknown, path: string): unknown {
  const isTable = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
  return path.split('.').reduce((value, key) => (isTable(value) ? value[key] : undefined), data);
}

/** For other tools' files: one that is broken says nothing instead of stopping a release. */
export function quietly<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The first of these keys that holds text. */
export function textAt(data: unknown, ...paths: string[]): string | undefined {
  return paths.map((path) => valueAt(data, path)).find((value) => typeof value === 'string');
}

/** The texts of every list under these keys. */
export function textsAt(data: unknown, ...paths: string[]): string[] {
  const isTexts = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((item) => typeof item === 'string');
  return paths
    .map((path) => valueAt(data, path))
    .filter(isTexts)
    .flat();
}

/** For a question on the side, such as one about another package. A bug still surfaces. */
export function unlessUserError<Result>(answer: Promise<Result>): Promise<Result | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof TidingsError) return undefined;
    throw error;
  });
}
