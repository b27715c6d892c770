import { typeError } from '../internal/errors/typeError';

/**
 * Makes a step for {@link pipe} or {@link flow} that looks at the value and passes it on, to log or check it.
 *
 * O(1).
 *
 * @param fn - Gets the value. Its result is ignored, and a promise is not awaited.
 * @returns A function that calls `fn` and gives back its own argument.
 * @keywords log in a pipeline, side effect, debug step, peek
 * @example
 * const seen = [];
 * const record = tap((value) => seen.push(value));
 * record('oat'); // => 'oat'
 * seen; // => ['oat']
 */
export function tap<T>(fn: (value: T) => unknown): (value: T) => T {
  if (typeof fn !== 'function') throw typeError('tap', 'fn must be a function', fn, 'write tap(fn)(value)');

  return (value) => {
    fn(value);
    return value;
  };
}
