import { typeError } from '../errors/typeError';

/** For the lazy twins of `find`, which do not take the index that it can start from. */
export function assertNoStart(caller: string, value: unknown): void {
  if (typeof value === 'number') {
    throw typeError(caller, 'a starting index must be left out', value, 'skip items with drop first');
  }
}
