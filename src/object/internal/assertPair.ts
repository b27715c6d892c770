import { typeError } from '../../internal/errors/errors';

/** Takes any array-like, as `Object.fromEntries` does, but not `{ key, value }`, which that reads as two `undefined`s. */
export function assertPair(caller: string, entry: unknown): void {
  if (!Array.isArray(entry) && (Object(entry) !== entry || !(0 in (entry as object)))) {
    throw typeError(caller, 'an entry must be a [key, value] pair', entry);
  }
}
