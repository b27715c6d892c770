import { propertiesOf } from '../internal/propertiesOf';

/**
 * Tells whether two values hold the same data, at any depth. `NaN` equals `NaN`, and `0` equals `-0`. Cycles are fine.
 *
 * It looks into arrays, Dates, Maps, Sets, and the own enumerable properties of two objects of one class. The keys of a
 * Map, the members of a Set and any other built-in, such as a RegExp or a typed array, are compared by identity.
 *
 * @example
 * isEqual({ sown: new Date(0), rows: [1, NaN] }, { rows: [1, NaN], sown: new Date(0) }); // => true
 */
export function isEqual(a: unknown, b: unknown): boolean {
  const met = new Map<object, Set<object>>();
  const classOf = (value: object): object => Object.getPrototypeOf(value) ?? Object.prototype;

  function same(x: unknown, y: unknown): boolean {
    if (x === y || Object.is(x, y)) return true;
    if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return false;
    // A pair counts as equal from the time that it is first met, so that cycles end.
    const partners = met.get(x) ?? new Set();
    if (partners.has(y)) return true;
    met.set(x, partners.add(y));

    if (x instanceof Date && y instanceof Date) return Object.is(x.getTime(), y.getTime());
    if (Array.isArray(x) && Array.isArray(y)) {
      return x.length === y.length && [...x].every((item, index) => same(item, y[index]));
    }
    if (x instanceof Map && y instanceof Map) {
      return x.size === y.size && [...x].every(([key, value]) => y.has(key) && same(value, y.get(key)));
    }
    if (x instanceof Set && y instanceof Set) return x.size === y.size && [...x].every((item) => y.has(item));
    if (classOf(x) !== classOf(y) || Object.prototype.toString.call(x) !== '[object Object]') return false;
    return same(propertiesOf(x), propertiesOf(y));
  }

  return same(a, b);
}
