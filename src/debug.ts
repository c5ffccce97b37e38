let write: ((line: string) => void) | undefined;

/** The action and the CLI call this when the user asks for details. */
export function startDebugging(sink: (line: string) => void): void {
  write = sink;
}

/** Records a decision, a git call or a request, as in `debug('model', 'core is released, because ...')`. */
export function debug(topic: string, message: string): void {
  write?.(`${topic}: ${message}`);
}
