import { isPlain } from '../../internal/values/shapes';

/**
 * Copies nested plain objects and arrays, with `fn(leaf, key)` in place of every other value.
 *
 * The key is a number in an array, and `undefined` if `value` itself is a leaf. Symbol keys are dropped, and a cycle
 * overflows the stack.
 *
 * @example
 * mapValuesDeep({ kg: 2, bins: [{ kg: 3 }, 4] }, String); // => { kg: '2', bins: [{ kg: '3' }, '4'] }
 */
export function mapValuesDeep(
  value: unknown,
  fn: (leaf: unknown, key: string | number | undefined) => unknown,
): unknown {
  function visit(part: unknown, key?: string | number): unknown {
    if (Array.isArray(part)) return Array.from(part, visit);
    if (!isPlain(part)) return fn(part, key);
    return Object.fromEntries(Object.entries(part).map(([name, child]) => [name, visit(child, name)]));
  }
  return visit(value);
}
