import { readChild } from '../../internal/snippets/readChild';
import { assignChild } from './assignChild';

/** Writes at a path. A missing branch is attached once it is whole, so a failure changes nothing. */
export function assignAt(
  caller: string,
  parent: object,
  [key, ...rest]: readonly PropertyKey[],
  value: unknown,
): void {
  if (key === undefined) throw new RangeError(`${caller}: path must have at least one key`);
  if (rest.length === 0) return assignChild(caller, parent, key, value);
  const child = readChild(parent, key);
  if (typeof child === 'object' && child !== null) return assignAt(caller, child, rest, value);
  const branch = typeof rest[0] === 'number' ? [] : {};
  assignAt(caller, branch, rest, value);
  assignChild(caller, parent, key, branch);
}
