/** Caches a pure function. The cache is bounded, because keys may come from data. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size > 999) cache.clear();
      cache.set(key, (value = compute(key)));
    }
    return value;
  };
}
