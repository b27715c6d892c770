import { cycleError } from '../../internal/errors/errors';

/** An array that is being read, and the index of its next item. */
interface OpenArray {
  readonly array: readonly unknown[];
  next: number;
}

/** Opens nested arrays with a stack of its own, so that depth cannot overflow the call stack. */
export function flattenTo(caller: string, root: readonly unknown[], depth: number): unknown[] {
  const flat: unknown[] = [];
  const stack: OpenArray[] = [{ array: root, next: 0 }];

  while (stack.length > 0) {
    const top = stack[stack.length - 1]!;
    if (top.next >= top.array.length) {
      stack.pop();
      continue;
    }
    const item = top.array[top.next++];
    if (stack.length > depth || !Array.isArray(item)) {
      flat.push(item);
      continue;
    }
    // An endless descent repeats itself, so sooner or later it meets the array at half its depth.
    const isCycle = stack[stack.length >> 1]!.array === item;
    if (isCycle && depth > 100) throw cycleError(caller, pathToRepeat(stack));
    stack.push({ array: item, next: 0 });
  }
  return flat;
}

/** The indices that lead down the stack, as far as the first array that has come before. */
function pathToRepeat(stack: readonly OpenArray[]): number[] {
  // From the first repeat onwards, the stack goes round the same arrays.
  const distinct = new Set(stack.map(({ array }) => array));
  return stack.slice(0, distinct.size).map(({ next }) => next - 1);
}
