// Reads the constants that a Python file assigns, without running it. Whatever needs running is undefined.

export type Value = string | null | undefined | Value[] | Map<string, Value>;

const LONGEST_STRING = 100_000;
const DEEPEST_BRACKETS = 20;
const STRING = /^([a-z]{0,2})("""|'''|"|')([\s\S]*)\2$/i;
const TOKEN =
  /#.*|\\\n|[a-z]{0,2}(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\[\s\S]|[^"\\\n])*"?|'(?:\\[\s\S]|[^'\\\n])*'?)|\w+|[+|=]=|\S|\n/gi;

const bracketStep = (token: string): number => Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));

/** Splits at each `separator` that stands outside brackets. Empty parts are dropped. */
function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += bracketStep(token);
    if (depth === 0 && token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function concatenate(parts: Value[]): Value {
  if (!parts.every((part) => typeof part === 'string')) return undefined;
  return parts.reduce((sum, part) => sum + part.length, 0) > LONGEST_STRING ? undefined : parts.join('');
}

/** For `name += unknown()`: the known lines of an `rst_epilog` are still useful, but half of an address is not. */
function extended(known: Value, more: Value): Value {
  return concatenate([known, more]) ?? (typeof known === 'string' && known.includes('\n') ? known : undefined);
}

/** Fills each `{name}` or `{}`. */
function format(template: string, lookUp: (field: string) => Value): Value {
  const parts = template.split(/(\{\{|\}\}|\{[^{}]*\})/);
  const fill = (part: string): Value => (/^(?:\{\{|\}\})$/.test(part) ? part.charAt(0) : lookUp(part.slice(1, -1)));
  return concatenate(parts.map((part, index) => (index % 2 === 0 ? part : fill(part))));
}

function percent(template: Value, values: Value): Value {
  if (typeof template !== 'string') return undefined;
  const left = Array.isArray(values) ? [...values] : [values];
  return concatenate(template.split(/(%[%s])/).map((part) => (part === '%s' ? left.shift() : part.replace('%%', '%'))));
}

class Reader {
  readonly names = new Map<string, Value>();

  statement(tokens: string[]): void {
    const [name = '', next] = tokens;
    const known = this.names.get(name);
    const [target = [], value] = split(tokens, '=');
    if (value && (next === '=' || next === ':')) this.names.set(name, this.value(value));
    else if (next === '+=') this.names.set(name, extended(known, this.value(tokens.slice(2))));
    else if (known instanceof Map && value && next === '[') {
      known.set(String(this.value(target.slice(2, -1))), this.value(value));
    } else if (known instanceof Map && (next === '|=' || tokens[2] === 'update')) {
      const more = this.value(tokens.slice(next === '|=' ? 2 : 3));
      if (more instanceof Map) for (const [key, entry] of more) known.set(key, entry);
    }
  }

  private value(tokens: string[], depth = 0): Value {
    if (depth > DEEPEST_BRACKETS) return undefined;
    const inner = (part: string[]): Value => this.value(part, depth + 1);
    const terms = split(tokens, '+');
    if (terms.length > 1) return concatenate(terms.map(inner));
    const [template = [], values] = split(tokens, '%');
    if (values) return percent(inner(template), inner(values));
    const [text = [], call] = split(tokens, '.');
    if (call) return call[0] === 'format' ? this.formatted(inner(text), call.slice(2, -1), inner) : undefined;
    const [first = ''] = tokens;
    if (first === 'dict') return this.entries(tokens.slice(2, -1), '=', inner);
    if (first === '{') return this.entries(tokens.slice(1, -1), ':', inner);
    if (first === '(' || first === '[') {
      const items = split(tokens.slice(1, -1), ',').map(inner);
      return first === '(' && items.length === 1 && tokens.at(-2) !== ',' ? items[0] : items;
    }
    if (STRING.test(first)) return concatenate(tokens.map((token) => this.string(token)));
    if (tokens.length !== 1) return undefined;
    return first === 'None' ? null : this.names.get(first);
  }

  private entries(tokens: string[], separator: string, read: (part: string[]) => Value): Map<string, Value> {
    const pairs = split(tokens, ',').map((entry) => split(entry, separator));
    return new Map(
      pairs.flatMap(([key = [], value]) =>
        value ? [[String(separator === '=' ? key[0] : read(key)), read(value)]] : [],
      ),
    );
  }

  private formatted(template: Value, tokens: string[], read: (part: string[]) => Value): Value {
    if (typeof template !== 'string') return undefined;
    const named = this.entries(tokens, '=', read);
    const ordered = split(tokens, ',').flatMap((part) => (part[1] === '=' ? [] : [read(part)]));
    let next = 0;
    return format(template, (field) =>
      /^\d*$/.test(field) ? ordered[field ? Number(field) : next++] : named.get(field),
    );
  }

  private string(token: string): Value {
    const [, prefix = '', , raw] = STRING.exec(token) ?? [];
    const text = /r/i.test(prefix) ? raw : raw?.replace(/\\\n|\\([\\'"n])/g, (_, mark = '') => mark.replace('n', '\n'));
    return text !== undefined && /f/i.test(prefix) ? format(text, (name) => this.names.get(name.trim())) : text;
  }
}

/** The values of a module's names, by the assignments that start at its left margin. */
export function pythonValues(source: string): Map<string, Value> {
  const tokens = Array.from(source.matchAll(TOKEN)).flatMap(({ 0: token, index }) => {
    if (token.startsWith('#') || token === '\\\n') return [];
    // The space marks a statement inside a function or a condition, which may never run.
    return token === '\n' && /[ \t]/.test(source.charAt(index + 1)) ? [token, ' '] : token;
  });
  const reader = new Reader();
  for (const statement of split(tokens, '\n')) {
    if (statement[0] !== ' ') reader.statement(statement.filter((token) => token.trim() !== ''));
  }
  return reader.names;
}
