import { debugStack, withoutPasswords } from './debug.js';

export interface Place {
  file?: string;
  line?: number;
}

/** Something wrong in a user's file. Only errors fail a command. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: string;
}

/** Where a command sends progress and warnings. */
export interface Reporter {
  info(message: string): void;
  warn(message: string, place?: Place): void;
  /** Text that a command is about to overwrite, and that exists nowhere else. Default: it goes to `info`. */
  keep?(title: string, text: string): void;
  /** Called as a long job goes on, last with `done` equal to `total`. */
  progress?(done: number, total: number, label: string): void;
}

/** A failure that the user can mend. Its message holds the place, the cause and the fix. */
export class TidingsError extends Error {
  override readonly name = 'TidingsError';

  constructor(
    readonly reason: string,
    readonly place: Place = {},
    readonly problems: Problem[] = [],
  ) {
    super(located(reason, place));
  }
}

export function located(message: string, { file, line }: Place = {}): string {
  if (!file) return line === undefined ? message : `line ${line}: ${message}`;
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'A part of the path is a file, not a folder. Check the path.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission was denied. Check the owner and mode of the file and its folder.',
  EPERM: 'Permission was denied. Check the owner and mode of the file and its folder.',
  EROFS: 'The file system is read-only. Work in a writable checkout.',
  ENOSPC: 'The disk is full. Free some space and run again.',
  ELOOP: 'Its symbolic links form a loop. Replace the link with a file.',
  ENAMETOOLONG: 'The name is too long. Use a shorter one.',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The operating system or a server refused something. Any other error that nobody foresaw is a bug. */
function comesFromOutside(error: unknown): boolean {
  return error instanceof Error && ('syscall' in error || ('status' in error && 'request' in error));
}

/** Words any error for the user. A bug says that it is one, so that nobody searches their own files for the cause. */
export function asTidingsError(error: unknown, file?: string): TidingsError {
  if (error instanceof TidingsError) return error;
  debugStack(error);
  if (errorCode(error) === 'ERR_INVALID_URL' && error instanceof Error && 'input' in error) {
    const address = withoutPasswords(String(error.input));
    return new TidingsError(`"${address}" is not a web address. Check GITHUB_SERVER_URL and GITHUB_API_URL.`);
  }
  if (!comesFromOutside(error)) {
    const advice = 'Run again with TIDINGS_DEBUG=1 in the environment for the details, and please report them.';
    return new TidingsError(`This is a bug in Tidings (${String(error)}). ${advice}`, { file });
  }
  const path = error instanceof Error && 'path' in error ? String(error.path) : undefined;
  return new TidingsError(SYSTEM_CAUSES[errorCode(error) ?? ''] ?? messageOf(error), { file: file ?? path });
}
