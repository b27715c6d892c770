import { isPlain } from '../../internal/values/shapes';
import { propertiesOf } from '../internal/propertiesOf';
import type { MergeDeepOptions } from '../mergeDeep';

/**
 * Lays one nested value over another, such as a user's settings over the defaults, and changes neither.
 *
 * Two plain objects, or two Maps, are merged key by key. Otherwise `b` wins, unless it is `undefined`. Every plain object,
 * array and Map in the result is new, and other objects are taken over as they are. A cycle overflows the stack.
 *
 * @param options - `arrays` is `'replace'` (the default), `'concat'` or `'index'`. `resolve(a, b, key)` settles a key that
 *   both sides have, unless it gives `undefined`.
 * @example
 * mergeDeep({ db: { host: 'localhost', port: 5432 } }, { db: { port: 6000 } }); // => { db: { host: 'localhost', port: 6000 } }
 */
export function mergeDeep<A extends object, B extends object>(
  a: A,
  b: B,
  { arrays = 'replace', resolve }: MergeDeepOptions = {},
): A & B {
  if (!['replace', 'concat', 'index'].includes(arrays)) {
    throw new RangeError('mergeDeep: arrays must be "replace", "concat" or "index"');
  }

  const copy = (value: unknown): unknown => merge(undefined, value);

  function merge(under: unknown, over: unknown): unknown {
    if (Array.isArray(over)) {
      const base = Array.isArray(under) && arrays !== 'replace' ? under : [];
      if (arrays === 'concat') return [...base, ...over].map(copy);
      const length = Math.max(base.length, over.length);
      return Array.from({ length }, (_, index) => combine(base[index], over[index], index));
    }
    if (over instanceof Map) return mergeEntries(under instanceof Map ? under : new Map(), over);
    if (!isPlain(over)) return over;
    return Object.fromEntries(mergeEntries(propertiesOf(isPlain(under) ? under : {}), propertiesOf(over)));
  }

  function mergeEntries<K>(under: Map<K, unknown>, over: Map<K, unknown>): Map<K, unknown> {
    const keys = new Set([...under.keys(), ...over.keys()]);
    return new Map([...keys].map((key) => [key, combine(under.get(key), over.get(key), key)]));
  }

  /** What the result holds under a key that either side may lack. */
  function combine(under: unknown, over: unknown, key: unknown): unknown {
    if (over === undefined) return copy(under);
    const resolved = under === undefined ? undefined : resolve?.(under, over, key);
    return resolved === undefined ? merge(under, over) : resolved;
  }

  return merge(a, b) as A & B;
}
