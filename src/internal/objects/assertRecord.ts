import { CONTAINER } from '../containers/container';
import { typeError } from '../errors/errors';
import { isMapLike } from '../values/shapes';

/** Refuses a primitive, and a collection whose entries would be lost. `forMaps` is what to write for a Map. */
export function assertRecord(caller: string, value: unknown, forMaps: string): void {
  if (Object(value) !== value || hidesEntries(value as object)) {
    throw typeError(caller, 'object must be an object of properties', value, adviceFor(value, forMaps));
  }
}

/** Whether an object has contents that are not among its properties. An iterable class of the caller's own has not. */
function hidesEntries(value: object): boolean {
  if (!(value as Partial<Iterable<unknown>>)[Symbol.iterator]) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  if (CONTAINER in value) return true;
  if (!(Symbol.toStringTag in value)) return false;
  // A Map or a Set, or else one of the platform's other iterables, such as Headers and generators.
  return 'has' in value && 'size' in value ? value.size !== 0 : Object.keys(value).length === 0;
}

function adviceFor(value: unknown, forMaps: string): string | undefined {
  if (isMapLike(value)) return `use ${forMaps}`;
  return Object(value) === value ? 'pass [...items], or fromEntries(items) for pairs' : undefined;
}
