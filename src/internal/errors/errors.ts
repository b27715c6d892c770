import { isThenable } from '../values/shapes';
import { describeValue } from './describeValue';

/** The error for a value of the wrong kind. */
export function typeError(caller: string, expected: string, value: unknown, advice?: string): TypeError {
  return new TypeError(explain(caller, expected, value, advice));
}

/** The error for a bad size, count, step or index. */
export function rangeError(caller: string, expected: string, value: unknown, advice?: string): RangeError {
  return new RangeError(explain(caller, expected, value, advice));
}

const MAX_PATH_LENGTH = 80;

/** The error for a value that contains itself. `path` leads from the root to the reference that closes the cycle. */
export function cycleError(caller: string, path: readonly unknown[]): TypeError {
  const steps = path.map((key) => (Object(key) === key ? '(object)' : String(key))).join('.');
  const place = steps.length > MAX_PATH_LENGTH ? `...${steps.slice(-MAX_PATH_LENGTH)}` : steps;
  return new TypeError(`${caller}: the value must not contain itself, got a cycle at ${place}`);
}

const MAX_LENGTH = 40;

/** The one form of every message: `name: what was expected, got a short description; what to write instead`. */
export function explain(caller: string, expected: string, value: unknown, advice?: string): string {
  const words = describeValue(value);
  const got = words.length > MAX_LENGTH ? `${words.slice(0, MAX_LENGTH)}...` : words;
  return `${caller}: ${expected}, got ${got}${advice ? `; ${advice}` : ''}`;
}

/** What to write where a collection was expected, if what came is one that has yet to arrive. */
export function adviceForAsync(value: unknown): string | undefined {
  if (isThenable(value)) return 'await it first';
  if (Symbol.asyncIterator in Object(value)) return 'use asyncIter, or await asyncIter.toArray(source)';
  return undefined;
}
