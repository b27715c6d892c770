import { assertFunction } from '../internal/checks/assertFunction';

/**
 * Makes a step for {@link pipe} or {@link flow} that looks at the value and passes it on, to log or check it.
 *
 * O(1).
 *
 * @param fn - Gets the value. Its result is ignored, and a promise is not awaited.
 * @returns A function that calls `fn` and gives back its own argument.
 * @example
 * const seen = [];
 * const record = tap((value) => seen.push(value));
 * record('oat'); // => 'oat'
 * seen; // => ['oat']
 */
export function tap<T>(fn: (value: T) => unknown): (value: T) => T {
  assertFunction('tap', fn);
  return (value) => {
    fn(value);
    return value;
  };
}
