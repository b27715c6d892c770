import { typeError } from '../errors/typeError';

/** Refuses lodash's shorthands for a test, and names the function that makes one of them. */
export function assertTest(caller: string, test: unknown): void {
  if (typeof test !== 'function') throw typeError(caller, 'test must be a function', test, adviceFor(test));
}

function adviceFor(test: unknown): string | undefined {
  if (typeof test === 'string') return 'pass property(name), or a function that compares';
  if (typeof test === 'number') return 'pass a function that compares, or wrap the call if this is an index';
  return typeof test === 'object' && test !== null ? 'pass matches({ key: value })' : undefined;
}
