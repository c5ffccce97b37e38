import { remembered } from '../../remember.js';
import type { RenderOptions, RepositoryFiles } from '../options.js';

const CONDITION = /^(?<kind>ifdef|ifndef|ifeval|endif)::(?<names>[^[\s]*)\[(?<text>.*)\]\s*$/;
const ATTRIBUTE = /^:(!?)([\w-]+)(!?):(?: |$)/;

function noteAttribute(line: string, set: Set<string>): void {
  const [, before, name, after] = ATTRIBUTE.exec(line) ?? [];
  if (name && (before || after)) set.delete(name.toLowerCase());
  else if (name) set.add(name.toLowerCase());
}

/** The file is read again because an attribute with no value, such as `:beta:`, is not among its definitions. */
const attributesOfFile: (files: RepositoryFiles, file: string) => Set<string> = remembered(
  (files: RepositoryFiles, file: string) => {
    const set = new Set<string>();
    for (const line of files.read(file)?.split(/\r?\n/) ?? []) noteAttribute(line, set);
    return set;
  },
);

/** `ifeval::[{level} > 2]` is not evaluated. It counts as true, so that its text is never lost. */
function holds(kind: string, names: string, set: Set<string>): boolean {
  if (kind === 'ifeval') return true;
  const isSet = (name: string): boolean => set.has(name.toLowerCase());
  const areSet = names.includes('+') ? names.split('+').every(isSet) : names.split(',').some(isSet);
  return areSet === (kind === 'ifdef');
}

/** The text without its conditions, and without what stands under a false one. It warns when that has words. */
export function withoutConditions(source: string, { definitions, files, file, warn }: RenderOptions): string {
  if (!/^(?:if\w+|endif)::/m.test(source)) return source;
  const set = new Set([...(definitions?.keys() ?? []), ...(files && file ? attributesOfFile(files, file) : [])]);
  const open: { condition: string; isTrue: boolean }[] = [];
  const hiding = new Set<string>();
  const keep = (line: string): string[] => {
    const unmet = open.find(({ isTrue }) => !isTrue);
    if (!unmet) noteAttribute(line, set);
    else if (/\p{L}/u.test(line) && !ATTRIBUTE.test(line) && !/^(?:\/\/|toc::)/.test(line)) hiding.add(unmet.condition);
    return unmet ? [] : [line];
  };
  const kept = source.split('\n').flatMap((line) => {
    const { kind, names = '', text } = CONDITION.exec(line)?.groups ?? {};
    if (!kind) return keep(line);
    if (kind !== 'endif') open.push({ condition: `${kind}::${names}`, isTrue: holds(kind, names, set) });
    const oneLine = text && kind.endsWith('def') ? keep(text) : undefined;
    if (oneLine || kind === 'endif') open.pop();
    return oneLine ?? [];
  });
  for (const condition of hiding)
    warn?.(
      `The text under "${condition}" is left out, since that is false in this file. To show it, remove the condition.`,
    );
  return kept.join('\n');
}
