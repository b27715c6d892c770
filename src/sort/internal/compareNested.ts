import { typeError } from '../../internal/errors/errors';
import type { Comparator } from '../../internal/order/Comparator';

/**
 * Orders arrays item by item, with a stack of its own, so that no depth can overflow the call stack. `cmp` gets every
 * pair of items but a pair of arrays.
 */
export function compareNested(a: unknown[], b: unknown[], cmp: Comparator<unknown>): number {
  const parents: [a: unknown[], b: unknown[], index: number][] = [];
  let index = 0;

  for (;;) {
    if (index >= a.length || index >= b.length) {
      const parent = parents.pop();
      if (a.length !== b.length || !parent) return Math.sign(a.length - b.length);
      [a, b, index] = parent;
      continue;
    }
    const left = a[index];
    const right = b[index];
    index++;
    if (!Array.isArray(left) || !Array.isArray(right)) {
      const order = cmp(left, right);
      if (order !== 0) return order;
    } else if (left !== right) {
      parents.push([a, b, index]);
      // An endless descent repeats itself, so sooner or later it meets the array at half its depth.
      const [halfway] = parents[parents.length >> 1];
      if (halfway === left) throw typeError('compare', 'an array must not have a cycle', left);
      [a, b, index] = [left, right, 0];
    }
  }
}
