import { childrenOf, putChild, shallowCopyOf, type Branch } from '../../internal/values/branches';
import { isHandle } from '../../internal/values/marks';
import { mergeKind } from '../../internal/values/mergeKind';

/**
 * Copies plain objects, arrays and Maps, with a copy of its own for each place that holds one, so that a later change at
 * one place does not show at another. Once a cycle is met, shared references stay shared, or there would be no end.
 */
export function copyApart(root: Branch): Branch {
  const copies = new Map<Branch, Branch>();
  const tasks: (() => void)[] = [];
  let hasCycle = false;

  const begin = (branch: Branch): Branch => {
    const known = copies.get(branch);
    if (known) {
      hasCycle = true;
      return known;
    }
    const copy = shallowCopyOf(branch);
    copies.set(branch, copy);
    // The last task runs first, so this one comes after all that lies within.
    tasks.push(() => {
      if (!hasCycle) copies.delete(branch);
    });
    for (const [key, part] of childrenOf(copy)) {
      if (mergeKind(part) && !isHandle(part)) tasks.push(() => putChild(copy, key, begin(part as Branch)));
    }
    return copy;
  };

  const result = begin(root);
  while (tasks.length > 0) tasks.pop()!();
  return result;
}
