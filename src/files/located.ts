/** A piece of a file's text, exactly as it is written there. Offsets count in the text with Unix line ends. */
export interface Span {
  file: string;
  offset: number;
  value: string;
}

/** JSON, TOML, YAML or XML as one kind of tree, which knows where each text stands. A list's keys are its indexes. */
export interface Located {
  key: string;
  text?: string;
  /** Without the quotes. */
  span?: Span;
  children: Located[];
}

export function childOf(node: Located | undefined, key: string): Located | undefined {
  return node?.children.find((child) => child.key === key);
}

/** Every node at these dotted paths. `*` stands for any key, and a key may hold dots itself. */
export function nodesAt(node: Located | undefined, ...paths: string[]): Located[] {
  return paths.flatMap((path) =>
    (node?.children ?? []).flatMap((child) => {
      const key = path.startsWith('*') ? '*' : child.key;
      if (path === key) return [child];
      return path.startsWith(key) && path[key.length] === '.' ? nodesAt(child, path.slice(key.length + 1)) : [];
    }),
  );
}

export function textsIn(node: Located | undefined, ...paths: string[]): string[] {
  return nodesAt(node, ...paths).flatMap(({ text }) => text ?? []);
}

export function textIn(node: Located | undefined, ...paths: string[]): string | undefined {
  return textsIn(node, ...paths)[0];
}

export function spansAt(node: Located | undefined, ...paths: string[]): Span[] {
  return nodesAt(node, ...paths).flatMap(({ span }) => span ?? []);
}

/** The group `span` of each match within a span. */
export function spansMatching({ file, offset, value }: Span, pattern: RegExp): (Span & { name: string })[] {
  const everywhere = new RegExp(pattern, `dg${pattern.flags}`);
  return Array.from(value.matchAll(everywhere)).flatMap(({ indices, groups }) => {
    const start = indices?.groups?.span?.[0];
    return start === undefined
      ? []
      : { file, offset: offset + start, value: groups?.span ?? '', name: groups?.name ?? '' };
  });
}

export function spanKey({ file, offset }: Span): string {
  return `${file}\0${offset}`;
}
