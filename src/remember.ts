/** Makes a function work out its answer once for each owner and key. The answer lives as long as the owner. */
export function remembered<Owner extends object, Keys extends (string | undefined)[], Answer>(
  answer: (owner: Owner, ...keys: Keys) => Answer,
): (owner: Owner, ...keys: Keys) => Answer {
  const owners = new WeakMap<Owner, Map<string, Answer>>();
  return (owner, ...keys) => {
    const known = owners.get(owner) ?? new Map<string, Answer>();
    // `list.map(fn)` also passes an index and the list, which are no keys.
    const key = typeof keys[0] === 'number' ? '' : keys.join('\0');
    if (!known.has(key)) owners.set(owner, known.set(key, answer(owner, ...keys)));
    return known.get(key) as Answer;
  };
}
