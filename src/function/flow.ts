import { assertSteps } from './internal/assertSteps';

/**
 * Joins functions into one that runs them from left to right.
 *
 * The first step gets all the arguments, and each later one the result of the step before. All of them get `this`.
 * Types are followed through 12 steps, or through any number that keep the type. To run steps at once, use
 * {@link pipe}. O(k) for k steps.
 *
 * @param fns - The steps.
 * @returns The joined function. With no steps it gives back its first argument.
 * @keywords compose left to right, chain functions, function composition, piped, Ramda pipe
 * @example
 * const distance = flow((a, b) => a - b, Math.abs);
 * distance(3, 10); // => 7
 */
export function flow(): <T>(value: T) => T;
export function flow<A extends unknown[], B>(step1: (...args: A) => B): (...args: A) => B;
export function flow<A extends unknown[], B, C>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
): (...args: A) => C;
export function flow<A extends unknown[], B, C, D>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
): (...args: A) => D;
export function flow<A extends unknown[], B, C, D, E>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
): (...args: A) => E;
export function flow<A extends unknown[], B, C, D, E, F>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
): (...args: A) => F;
export function flow<A extends unknown[], B, C, D, E, F, G>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
): (...args: A) => G;
export function flow<A extends unknown[], B, C, D, E, F, G, H>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
): (...args: A) => H;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
): (...args: A) => I;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I, J>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
): (...args: A) => J;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I, J, K>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
  step10: (value: J) => K,
): (...args: A) => K;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I, J, K, L>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
  step10: (value: J) => K,
  step11: (value: K) => L,
): (...args: A) => L;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M>(
  step1: (...args: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
  step10: (value: J) => K,
  step11: (value: K) => L,
  step12: (value: L) => M,
): (...args: A) => M;
export function flow<T>(...fns: readonly ((value: T) => T)[]): (value: T) => T;
export function flow(...fns: readonly ((...args: unknown[]) => unknown)[]): (...args: unknown[]) => unknown {
  assertSteps('flow', fns);

  return function (this: unknown, ...args) {
    for (const fn of fns) args = [fn.apply(this, args)];
    return args[0];
  };
}
