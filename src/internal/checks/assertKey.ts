import { typeError } from '../errors/typeError';

/** As the key of an object, every object with no text of its own would be the same `[object Object]`. */
export function assertKey(caller: string, key: unknown, advice?: string): void {
  if (typeof key === 'object' && key && (!(key as object).toString || String(key).includes('[object '))) {
    throw typeError(caller, 'a key must be a string, number or symbol', key, advice);
  }
}
