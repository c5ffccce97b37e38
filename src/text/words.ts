import { distance } from 'fastest-levenshtein';

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Makes `Bug Fixes`, `bug-fixes` and `🐛 Bug fixes:` equal. */
export function nameKey(name: string): string {
  const letters = name.replace(/:[a-z_]+:/g, '').replace(/[^\p{L}\p{N}]/gu, '');
  return (letters || name).toLowerCase();
}

export function byteOrder(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function slug(text: string): string {
  const ascii = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (ascii.match(/[a-z0-9]+/g) ?? []).slice(0, 6).join('-').slice(0, 50).replace(/-$/, '');
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Fills `{name}` placeholders in one pass, so that a value is never expanded in its turn. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : whole,
  );
}

/** The choice that `word` is probably a slip for. */
export function nearMiss(word: string, choices: readonly string[]): string | undefined {
  const [best] = choices
    .map((choice) => ({ choice, edits: distance(word.toLowerCase(), choice.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(word.length > 3 ? 2 : 1, word.length / 4) ? best.choice : undefined;
}

export function unknownChoice(what: string, word: string, choices: readonly string[]): string {
  const near = nearMiss(word, choices) ?? choices.find((choice) => word.length > 2 && choice.startsWith(word));
  const known = choices.length > 0 ? ` Use one of: ${choices.join(', ')}.` : '';
  return `Unknown ${what} "${word}".${near ? ` Did you mean "${near}"?` : ''}${known}`;
}

export function areSimilar(a: string, b: string): boolean {
  const [first, second] = [a.slice(0, 2000), b.slice(0, 2000)];
  if (first === '' || second === '') return first === second;
  return first.includes(second) || second.includes(first) || distance(first, second) * 2 < first.length;
}

/** The same text but for a small correction, or words added at its end. Another number makes it another change. */
export function isReworded(a: string, b: string): boolean {
  const [first, second] = [a.slice(0, 2000), b.slice(0, 2000)];
  const [shorter = '', longer = ''] = [first, second].sort((x, y) => x.length - y.length);
  if (shorter.length > 15 && longer.startsWith(shorter.replace(/\.$/, ''))) return true;
  return first.replace(/\D/g, '') === second.replace(/\D/g, '') && distance(first, second) * 5 <= first.length;
}

/** Control characters cannot be written in XML, and act as commands in a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '');
}

/** Splits at newlines, and at commas outside a glob's braces. */
export function splitList(text: string): string[] {
  return text
    .split(/\n|,(?![^{\n]*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function mostCommon<Item>(items: Iterable<Item>): Item | undefined {
  return [...groupBy(items, (item) => item)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

export function withoutComments(text: string): string {
  return text.replace(/<!--(?:(?!<!--)[\s\S])*?-->/g, '');
}

/** Reads a choice of `auto`, `true` or `false`. */
export function unlessAuto(value: string | boolean | undefined): boolean | undefined {
  return value === undefined || value === 'auto' ? undefined : String(value) === 'true';
}
