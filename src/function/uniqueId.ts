import { typeError } from '../internal/errors/errors';

/**
 * Gives an id that no other call in this program has given: the prefix, then a count from 1.
 *
 * Not pure: the count lives on the global object, so that every copy of the function shares it. Another process or
 * worker gives the same ids, so for one that is stored or must not be guessed, use `crypto.randomUUID()`.
 *
 * @param prefix - Text to put before the count. One that ends in a digit can make two ids alike.
 * @returns The id, such as `'row-7'`.
 * @keywords generate id, id counter, sequence number, element id, auto increment
 * @example
 * uniqueId('row-') === uniqueId('row-'); // => false
 */
export function uniqueId(prefix: string | number = ''): string {
  assertPrefix(prefix);

  const shared = globalThis as Record<symbol, number | undefined>;
  const key = Symbol.for('sheaves.uniqueId');
  const count = (shared[key] ?? 0) + 1;
  shared[key] = count;
  return `${prefix}${count}`;
}

function assertPrefix(prefix: unknown): void {
  if (typeof prefix !== 'string' && typeof prefix !== 'number') {
    throw typeError('uniqueId', 'prefix must be a string', prefix);
  }
}
