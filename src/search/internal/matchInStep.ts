import { closeAll } from '../../internal/closeAll';

/**
 * Reads two inputs side by side, and tells whether each item of `leader` has its match in `follower`. With
 * `whole`, `follower` must end there too. Either may be endless, and both are closed.
 */
export function matchInStep<A, B>(
  leader: Iterable<A>,
  follower: Iterable<B>,
  equal: (a: A, b: B) => unknown,
  whole: boolean,
): boolean {
  const iterator = follower[Symbol.iterator]();
  // An iterator that ends or throws has closed itself, so it counts as closed while it is being read.
  let open = true;
  let failing = false;
  try {
    for (const item of leader) {
      open = false;
      const step = iterator.next();
      open = !step.done;
      if (!open || !equal(item, step.value)) return false;
    }
    if (!whole) return true;
    open = false;
    open = !iterator.next().done;
    return !open;
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    if (open) closeAll([iterator], failing);
  }
}
