import { ABSENT, childAt } from '../../internal/paths/childAt';

/** The value at the end of a path, or `ABSENT`. */
export function descend(root: unknown, keys: readonly unknown[]): unknown {
  let value = root;
  for (let depth = 0; depth < keys.length && value !== ABSENT; depth++) value = childAt(value, keys[depth]);
  return value;
}
