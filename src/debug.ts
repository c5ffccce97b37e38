let write: ((line: string) => void) | undefined;

/** The action and the CLI call this at the start. The runner sets RUNNER_DEBUG when a job is run with debug logging. */
export function startDebugging(sink: (line: string) => void): void {
  const isOn = (value = ''): boolean => !/^(?:|0|false|no|off)$/i.test(value);
  if (!isOn(process.env.TIDINGS_DEBUG) && !isOn(process.env.RUNNER_DEBUG)) return;
  Error.stackTraceLimit = 50;
  write = sink;
}

/** Records a decision, a git call or a request, as in `debug('model', 'core is released, because ...')`. */
export function debug(topic: string, message: string): void {
  write?.(`debug ${topic}: ${withoutPasswords(message)}`);
}

/** Records where an error was thrown, and where each of its causes was. */
export function debugStack(error: unknown): void {
  const chain = new Set([error]);
  for (const link of chain) {
    debug(link === error ? 'stack' : 'cause', (link instanceof Error && link.stack) || String(link));
    if (link instanceof Error && link.cause !== undefined) chain.add(link.cause);
  }
}

/** A remote's address may hold one, as in `https://me:secret@host/repo`. */
export function withoutPasswords(text: string): string {
  return text.replace(/:\/\/[^/\s]+@/g, '://');
}
