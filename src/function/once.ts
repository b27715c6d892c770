import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';

/**
 * Makes a function that runs only on its first call, and repeats that outcome ever after.
 *
 * If the first call throws, later calls throw the same error: `fn` never runs twice. A call from within `fn` has no
 * outcome to repeat, and throws a `TypeError`. To try again after a failure, use {@link memoize} or
 * {@link memoizeAsync}. O(1).
 *
 * @param fn - Gets the arguments and `this` of the first call, and is let go after it.
 * @returns The guarded function.
 * @keywords run only once, lazy initialization, singleton, first call only, OnceValue
 * @example
 * let opened = 0;
 * const open = once(() => ++opened);
 * [open(), open(), opened]; // => [1, 1, 1]
 */
export function once<A extends unknown[] = any, R = unknown, This = unknown>(
  fn: (this: This, ...args: A) => R,
): (this: This, ...args: A) => R {
  assertFunction('once', fn);

  let unused: typeof fn | undefined = fn;
  let outcome: { result: R } | { error: unknown } | undefined;

  return function (...args) {
    if (unused) {
      const run = unused;
      unused = undefined;
      try {
        outcome = { result: run.apply(this, args) };
      } catch (error) {
        outcome = { error };
      }
    }
    if (!outcome) {
      throw typeError(
        'once',
        'a call from within fn needs an outcome to repeat',
        outcome,
        'use memoize to recurse',
      );
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}
