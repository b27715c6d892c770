import { readOnlyTagOf } from '../../internal/values/kindOf';

/**
 * Whether a Map or a Set only presents contents that it keeps in its own way, as an observable or a draft does. Its
 * properties are then machinery, where those of an ordinary subclass are data.
 */
export function isFacade(collection: object): boolean {
  if (readOnlyTagOf(collection) === undefined) return true;
  // It extends the built-in, but counts for itself and has all its state under symbols.
  return (
    Object.getOwnPropertySymbols(collection).length > 0 &&
    Object.keys(collection).length === 0 &&
    Object.hasOwn(Object.getPrototypeOf(collection), 'size')
  );
}
