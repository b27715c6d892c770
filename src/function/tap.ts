import { typeError } from '../internal/errors/errors';

/**
 * Makes a step of a pipeline that looks at the value and passes it on, to log or check it.
 *
 * Unlike lodash's `tap(value, fn)`, it takes the function alone, and the value later. It is made for {@link pipe}
 * and {@link flow}. For each item of an iterable, use {@link iter.inspect}. O(1).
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
export function tap<T = any>(fn: (value: T) => unknown): (value: T) => T {
  assertStep(fn);

  return (value) => {
    fn(value);
    return value;
  };
}

function assertStep(fn: unknown): void {
  if (typeof fn !== 'function') throw typeError('tap', 'fn must be a function', fn, 'write tap(fn)(value)');
}
