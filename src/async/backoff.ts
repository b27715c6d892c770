import { assertDuration, assertSize } from '../internal/checks/numbers';
import { assertOptions } from '../internal/checks/options';
import { rangeError, typeError } from '../internal/errors/errors';
import { assertFraction, assertRandom } from '../internal/random/draw';

/**
 * Makes a function that says how long to wait after a failed attempt, and longer each time.
 *
 * Pass it as the `delay` of {@link retry}. Attempt n waits `min(max, initial * factor ** (n - 1))` milliseconds. With
 * `jitter` it waits a random time from 0 to that, so that clients which failed together do not come back together.
 * The function keeps no count, so any number of runs can share it. O(1).
 *
 * @param options - `initial` (100) and `max` (30,000) are in milliseconds. `factor` (2) is a positive number.
 *   `jitter` is on by default, and draws from `random`, which gives numbers in [0, 1) as `Math.random` does.
 * @returns A function from the number of the attempt, counted from 1, to the wait.
 * @keywords exponential backoff, full jitter, growing delay between retries, minTimeout, maxTimeout
 * @example
 * const delay = backoff({ max: 500, jitter: false });
 * [1, 2, 3, 4].map(delay); // => [100, 200, 400, 500]
 * await retry(async (attempt) => attempt > 2 || Promise.reject(), { delay: backoff({ initial: 1 }) }); // => true
 */
export function backoff(
  options: {
    readonly initial?: number | undefined;
    readonly factor?: number | undefined;
    readonly max?: number | undefined;
    readonly jitter?: boolean | undefined;
    readonly random?: (() => number) | undefined;
  } = {},
): (attempt: number) => number {
  assertOptions('backoff', options, '{ initial: 100 }');
  const { initial = 100, factor = 2, max = 30_000, jitter = true, random = Math.random } = options;
  assertDuration('backoff', initial, 'initial');
  assertDuration('backoff', max, 'max');
  assertGrowth(factor, jitter);
  assertRandom('backoff', random);

  return (attempt) => {
    assertSize('backoff', attempt, 'attempt');
    // The power overflows at last, and 0 times Infinity is NaN.
    const longest = initial === 0 ? 0 : Math.min(max, initial * factor ** (attempt - 1));
    if (!jitter) return longest;
    const fraction = random();
    assertFraction('backoff', fraction);
    return fraction === 0 ? 0 : fraction * longest;
  };
}

function assertGrowth(factor: unknown, jitter: unknown): void {
  if (typeof factor !== 'number' || !(factor > 0)) {
    throw rangeError('backoff', 'factor must be a positive number', factor);
  }
  if (typeof jitter !== 'boolean') throw typeError('backoff', 'jitter must be true or false', jitter);
}
