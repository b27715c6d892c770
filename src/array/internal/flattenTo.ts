import { cycleError } from '../../internal/errors/cycleError';

/** Up to this depth, an array that contains itself is unrolled, as `Array#flat` does. Beyond it, it is refused. */
const MAX_UNROLLED_DEPTH = 100;

/** Opens nested arrays with a stack of its own, so that depth cannot overflow the call stack. */
export function flattenTo(caller: string, array: readonly unknown[], depth: number): unknown[] {
  const flat: unknown[] = [];
  const parents: (readonly unknown[])[] = [];
  const resumeAt: number[] = [];
  let index = 0;

  for (;;) {
    while (index < array.length) {
      const item = array[index++];
      if (parents.length === depth || !Array.isArray(item)) {
        flat.push(item);
        continue;
      }
      // Most arrays hold no others, and are copied here without a turn on the stack.
      let inner = 0;
      while (inner < item.length && !Array.isArray(item[inner])) flat.push(item[inner++]);
      if (inner === item.length) continue;

      parents.push(array);
      resumeAt.push(index);
      // An endless descent repeats itself, so sooner or later it meets the array at half its depth.
      if (depth > MAX_UNROLLED_DEPTH && parents[parents.length >> 1] === item) {
        throw cycleError(caller, pathToRepeat([...parents, item], resumeAt));
      }
      array = item;
      index = inner;
    }
    if (parents.length === 0) return flat;
    array = parents.pop()!;
    index = resumeAt.pop()!;
  }
}

/** The indices that lead down a chain of nested arrays, as far as the first array that has come before. */
function pathToRepeat(chain: readonly unknown[], resumeAt: readonly number[]): number[] {
  // From the first repeat onwards, the chain goes round the same arrays.
  return resumeAt.slice(0, new Set(chain).size).map((next) => next - 1);
}
