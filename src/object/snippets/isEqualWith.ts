import { isPlain } from '../../internal/values/shapes';
import { propertiesOf } from '../internal/propertiesOf';
import { pairOff } from './pairOff';

/**
 * Tells whether two values hold the same data, at any depth, but asks you first about each pair of parts.
 *
 * It looks into arrays, plain objects, Dates, Maps and Sets, and any other object equals only itself. The entries of Maps
 * and Sets are tried against each other, which is quadratic or worse. A cycle overflows the stack.
 *
 * @param customize - Gives the verdict, or `undefined` for "as usual". The roots have no key and no parents.
 * @example
 * isEqualWith({ id: 1, at: 5 }, { id: 1, at: 9 }, (a, b, key) => key === 'at' || undefined); // => true
 */
export function isEqualWith(
  a: unknown,
  b: unknown,
  customize: (
    a: unknown,
    b: unknown,
    key: unknown,
    parentOfA: object | undefined,
    parentOfB: object | undefined,
  ) => boolean | undefined | void,
): boolean {
  function same(x: unknown, y: unknown, key?: unknown, parentOfX?: object, parentOfY?: object): boolean {
    const verdict = customize(x, y, key, parentOfX, parentOfY);
    if (verdict !== undefined) return Boolean(verdict);
    if (x === y || Object.is(x, y)) return true;

    if (x instanceof Date && y instanceof Date) return Object.is(x.getTime(), y.getTime());
    if (Array.isArray(x) && Array.isArray(y)) {
      return x.length === y.length && [...x].every((item, index) => same(item, y[index], index, x, y));
    }
    if (x instanceof Set && y instanceof Set) {
      return x.size === y.size && pairOff([...x], [...y], (one, other) => same(one, other, undefined, x, y));
    }
    if (x instanceof Map && y instanceof Map) {
      const sameEntry = (one: unknown, other: unknown): boolean =>
        same(one, other, undefined, x, y) && same(x.get(one), y.get(other), one, x, y);
      return x.size === y.size && pairOff([...x.keys()], [...y.keys()], sameEntry);
    }
    if (!isPlain(x) || !isPlain(y)) return false;
    const left = propertiesOf(x);
    const right = propertiesOf(y);
    if (left.size !== right.size) return false;
    return [...left].every(([name, value]) => right.has(name) && same(value, right.get(name), name, x, y));
  }

  return same(a, b);
}
