import { isObjectLike } from '../../internal/values/shapes';
import type { Blank } from './Blank';

/** How many levels `copyGraph` goes down by recursion, which is the quicker way. */
export const MAX_RECURSION = 100;

/** Does the work of `copyGraph` below one object, without recursion. */
export function copyWithStack(
  root: object,
  begin: (value: object) => Blank,
  copies: Map<object, object>,
  lastSteps: (() => void)[],
): unknown {
  const unfilled = new Map<object, Blank>();
  // An object to fill, or a last step that is due once everything above it is done.
  const stack: (object | (() => void))[] = [];

  const copyOf = (value: unknown): unknown => {
    if (!isObjectLike(value)) return value;
    if (!copies.has(value)) {
      const blank = begin(value);
      copies.set(value, blank.copy);
      unfilled.set(value, blank);
    }
    // An object that is met again goes on top again, so that it is complete before all that hold it.
    stack.push(value);
    return copies.get(value);
  };

  const result = copyOf(root);
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === 'function') lastSteps.push(next as () => void);
    const blank = unfilled.get(next);
    unfilled.delete(next);
    if (blank?.finish) stack.push(blank.finish);
    blank?.fill?.(copyOf, blank.copy);
  }
  return result;
}
