import { childAt } from '../../internal/paths/childAt';

/** The value at the end of a path, or `ABSENT`. */
export function descend(root: unknown, keys: readonly unknown[]): unknown {
  let value = root;
  for (const key of keys) value = childAt(value, key);
  return value;
}
