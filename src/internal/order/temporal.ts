// Temporal values are told by their tag, so that those of a polyfill or of another realm count too.
import { typeError } from '../errors/errors';

const ADVICE = 'pass a key or a comparator';

interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  readonly constructor: { compare?(a: unknown, b: unknown): number };
}

/** Below the missing values, which are the only others that a Temporal value can be compared with. */
export const TEMPORAL_RANK = 5;

/** Whether a value is of a Temporal class. Its `valueOf` throws, so this must be asked first. */
export function isTemporal(value: unknown): boolean {
  const tag: unknown = (value as TemporalValue)[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.');
}

/**
 * Orders two values that are not missing, at least one of them Temporal. Their `compare` would convert a value of
 * another kind and lose part of it, such as the time of day, so that is refused.
 */
export function compareTemporal(a: unknown, b: unknown): number {
  const [temporal, other] = (isTemporal(a) ? [a, b] : [b, a]) as TemporalValue[];
  const kind = temporal[Symbol.toStringTag];
  if (other[Symbol.toStringTag] !== kind) {
    throw typeError('compare', `both values must be a ${kind}`, other, ADVICE);
  }
  if (!temporal.constructor.compare)
    throw typeError('compare', 'a value must have an order', temporal, ADVICE);
  return temporal.constructor.compare(a, b);
}
