import { isObjectLike } from '../../internal/values/shapes';
import type { Blank } from './Blank';
import { copyWithStack, MAX_RECURSION } from './copyWithStack';

/** Copies all that can be reached from a value. Each object is copied once, so cycles and sharing keep their shape. */
export function copyGraph(root: unknown, begin: (value: object) => Blank): unknown {
  const copies = new Map<object, object>();
  const lastSteps: (() => void)[] = [];
  let levelsLeft = MAX_RECURSION;

  const copyOf = (value: unknown): unknown => {
    if (!isObjectLike(value)) return value;
    const known = copies.get(value);
    if (known) return known;
    if (levelsLeft === 0) return copyWithStack(value, begin, copies, lastSteps);

    const { copy, fill, finish } = begin(value);
    copies.set(value, copy);
    levelsLeft--;
    fill?.(copyOf, copy);
    levelsLeft++;
    if (finish) lastSteps.push(finish);
    return copy;
  };

  const result = copyOf(root);
  for (const finish of lastSteps) finish();
  return result;
}
