import { TidingsError } from '../errors.js';
import { realPath } from '../files/paths.js';
import type { Write } from '../files/plan.js';
import { readDecoded } from '../files/read.js';
import { decode, editLines } from '../text/encoding.js';
import { lineAt, withUnixLineEnds } from '../text/lines.js';
import { groupBy } from '../text/words.js';
import type { Edit } from './ecosystem.js';

/** Stands for a line end that an edit adds, so that the old lines keep their numbers. */
const NEW_LINE = '\0';

function editedText(text: string, edits: Edit[], file: string): string {
  const parts: string[] = [];
  let done = 0;
  let last: Edit | undefined;
  for (const edit of edits.toSorted((a, b) => a.offset - b.offset)) {
    if (last?.offset === edit.offset && last.replacement === edit.replacement) continue;
    if (edit.offset < done) {
      const reason = `This would have to be both ${last?.replacement} and ${edit.replacement}. Give the packages that share it one version.`;
      throw new TidingsError(reason, { file, line: lineAt(text, edit.offset) });
    }
    parts.push(text.slice(done, edit.offset), edit.replacement.replaceAll('\n', NEW_LINE));
    done = edit.offset + edit.value.length;
    last = edit;
  }
  return parts.join('') + text.slice(done);
}

/** One write for each file, on top of any that is `planned`. It changes no other byte. */
export function writesOf(root: string, edits: Edit[], planned: Write[] = []): Write[] {
  const contents = new Map(planned.map(({ path, content }) => [path, content]));
  const changing = groupBy(
    edits.filter(({ value, replacement }) => value !== replacement),
    ({ file }) => file,
  );
  return [...groupBy(changing, ([file]) => realPath(root, file))].map(([path, groups]) => {
    const content = contents.get(path);
    const decoded = content ? decode(content, path) : readDecoded(root, path);
    const text = withUnixLineEnds(decoded.text);
    const before = text.split('\n');
    const lineEdits = editedText(
      text,
      groups.flatMap(([, editsOfFile]) => editsOfFile),
      path,
    )
      .split('\n')
      .flatMap((line, start) => (line === before[start] ? [] : { start, end: start + 1, lines: line.split(NEW_LINE) }));
    return { path, content: editLines(decoded, lineEdits, path) };
  });
}
