// Checks that an argument is the right kind of value.
import { typeError } from '../errors/errors';

export function assertFunction(caller: string, value: unknown, name = 'fn'): void {
  if (typeof value !== 'function') throw typeError(caller, `${name} must be a function`, value);
}

/** Refuses lodash's shorthands for a test, and names the function that makes one of them. */
export function assertTest(caller: string, test: unknown): void {
  if (typeof test !== 'function') throw typeError(caller, 'test must be a function', test, adviceFor(test));
}

function adviceFor(test: unknown): string | undefined {
  if (typeof test === 'string') return 'pass property(name), or a function that compares';
  if (typeof test === 'number') return 'pass a function that compares, or wrap the call if this is an index';
  return typeof test === 'object' && test !== null ? 'pass matches({ key: value })' : undefined;
}

export function assertString(caller: string, value: unknown, name = 'text'): void {
  if (typeof value !== 'string') throw typeError(caller, `${name} must be a string`, value);
}

export function assertObject(caller: string, value: unknown, name = 'object'): void {
  if (Object(value) !== value) throw typeError(caller, `${name} must be an object`, value);
}

/** As the key of an object, every object with no text of its own would be the same `[object Object]`. */
export function assertKey(caller: string, key: unknown, advice?: string): void {
  if (typeof key === 'object' && key && (!(key as object).toString || String(key).includes('[object '))) {
    throw typeError(caller, 'a key must be a string, number or symbol', key, advice);
  }
}
