import { assertTest } from '../internal/checks/kinds';

/**
 * Makes the opposite of a test.
 *
 * The test gets all the arguments and `this`. It must not be async, since a promise is always truthy. The opposite of
 * a type guard takes the guarded type out of a union. O(1).
 *
 * @param test - The test to reverse.
 * @returns A function that gives `true` where `test` gives a falsy value.
 * @keywords not, invert a predicate, opposite test, complement, isNot
 * @example
 * [1, 2.5, 3].filter(negate(Number.isInteger)); // => [2.5]
 */
export function negate<T, S extends T>(
  test: (value: T) => value is S,
): <V extends T>(value: V) => value is Exclude<V, S>;
export function negate<A extends unknown[]>(test: (...args: A) => unknown): (...args: A) => boolean;
export function negate(test: (...args: unknown[]) => unknown): (...args: unknown[]) => boolean {
  assertTest('negate', test);

  return function (this: unknown, ...args) {
    return !test.apply(this, args);
  };
}
