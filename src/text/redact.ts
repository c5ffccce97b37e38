import { withoutControls } from './words.js';

/** Text for a log: no control characters, and no token, even one that a server echoed. */
export function forLog(text: string, token: string | undefined): string {
  const secret = token?.trim() ?? '';
  // A shorter one is no real token, and would blank out ordinary words.
  if (secret.length < 6) return withoutControls(text);
  const encoded = Buffer.from(`x-access-token:${secret}`).toString('base64');
  return withoutControls(text).replaceAll(secret, '***').replaceAll(encoded, '***');
}
