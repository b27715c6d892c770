import { assertSteps } from './internal/assertSteps';

/**
 * Passes a value through functions from left to right, so that nested calls read in the order they run.
 *
 * Each step gets just the result of the one before; a promise is passed on, not awaited. Types are followed through 12
 * steps, or through any number that keep the type. The first argument is the value even if it is a function: to name a
 * pipeline and run it later, use {@link flow}. O(k) for k steps.
 *
 * @param value - What the first step gets.
 * @param fns - The steps.
 * @returns The result of the last step, or `value` when there is none.
 * @keywords pipeline operator, thread a value, apply in order, thru, chain
 * @example
 * pipe(' oat,rye ', (text) => text.trim(), (text) => text.split(',')); // => ['oat', 'rye']
 */
export function pipe<A, B>(value: A, step1: (value: A) => B): B;
export function pipe<A, B, C>(value: A, step1: (value: A) => B, step2: (value: B) => C): C;
export function pipe<A, B, C, D>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
): D;
export function pipe<A, B, C, D, E>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
): E;
export function pipe<A, B, C, D, E, F>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
): F;
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  step1: (value: A) => B,
  step2: (value: B) => C,
  step3: (value: C) => D,
  step4: (value: D) => E,
  step5: (value: E) => F,
  step6: (value: F) => G,
  step7: (value: G) => H,
  step8: (value: H) => I,
  step9: (value: I) => J,
  step10: (value: J) => K,
): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  step1: (value: A) => B,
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
): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  step1: (value: A) => B,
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
): M;
export function pipe<T>(value: T, ...fns: readonly ((value: T) => T)[]): T;
export function pipe(value: unknown, ...fns: readonly ((value: unknown) => unknown)[]): unknown {
  assertSteps('pipe', fns);

  return fns.reduce((result, fn) => fn(result), value);
}
