import { ABSENT, childAt } from '../../internal/paths/childAt';
import { isContainer } from '../../internal/paths/containers';
import { writeChild } from '../../internal/paths/editChild';
import { isObjectLike } from '../../internal/values/shapes';
import { copyForEdit } from './copyForEdit';
import { containerWith } from './editContainer';

/** Copies the objects along a path, making those that are missing, and puts what `change` gives at its end. */
export function rewritePath(
  caller: string,
  root: unknown,
  keys: readonly unknown[],
  change: (current: unknown) => unknown,
): unknown {
  const parents: object[] = [];
  let current = root;
  for (const key of keys) {
    const parent = isObjectLike(current) ? current : typeof key === 'number' ? [] : {};
    const child = childAt(parent, key);
    parents.push(parent);
    current = child === ABSENT ? undefined : child;
  }

  return parents.reduceRight((child, parent, depth) => {
    if (isContainer(parent)) return containerWith(caller, parent, keys[depth], child);
    const copy = copyForEdit(caller, parent);
    writeChild(caller, copy, keys[depth], child);
    return copy;
  }, change(current));
}
