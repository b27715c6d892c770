import { closeAll } from './closeAll';

/** Yields a row with one item of each input, until one input ends. The others are then closed. */
export function* zipRows(iterables: readonly Iterable<unknown>[]): Generator<unknown[], void> {
  const open: (Iterator<unknown> | undefined)[] = [];
  let failing = false;
  try {
    for (const iterable of iterables) open.push(iterable[Symbol.iterator]());
    while (open.length > 0) {
      const row: unknown[] = [];
      for (let column = 0; column < open.length; column++) {
        // An iterator that ends or throws has closed itself, so it is off the list while it is being read.
        const iterator = open[column]!;
        open[column] = undefined;
        const step = iterator.next();
        if (step.done) return;
        open[column] = iterator;
        row.push(step.value);
      }
      yield row;
    }
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    closeAll(open, failing);
  }
}
