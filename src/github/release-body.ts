import { withUnixLineEnds } from '../text/lines.js';

/** A body as it can be compared. GitHub gives text that was edited on the web with CRLF line ends. */
export function normalBody(body: string | null | undefined): string {
  return withUnixLineEnds(body ?? '')
    .replaceAll('\r', '')
    .trim();
}
