import { withUnixLineEnds } from '../../text/lines.js';
import { withoutControls } from '../../text/words.js';
import type { Subject } from './entries.js';
import { splitMessage } from './message.js';
import { isVersionText, saysNothing } from './noise.js';

/** What follows a title's name and version: "faster start" in "Widget 1.2.0: faster start". */
const SUMMARY = /\d\S*(?::| [-–—:]) \S/;

/** "Release v1.2.0", or a name that no manifest has, as in "My Widget 1.2.0". */
function isTitle(line: string, { version = '', names }: Subject): boolean {
  if (isVersionText(line, names)) return true;
  return line.includes(version) && line.split(/\s+/).length <= 5 && !SUMMARY.test(line) && !/^[-*+] /.test(line);
}

/** An annotated tag's message as notes, without its title. Undefined where it says no more than the version. */
export function notesInTagMessage(message: string, subject: Subject, commitMessage = ''): string | undefined {
  // Actions that tag each push copy the last commit's subject, which is one change of several.
  if (message === splitMessage(commitMessage).subject) return undefined;
  const lines = withoutControls(withUnixLineEnds(message))
    .replace(/^Signed-off-by: .*/gim, '')
    .trim()
    .split('\n');
  const notes = lines.slice(isTitle(lines[0] ?? '', subject) ? 1 : 0);
  const saysMore = notes.some((line) => !saysNothing(line) && !isVersionText(line, subject.names));
  return saysMore ? notes.join('\n').replace(/^\s*\n/, '') : undefined;
}
