import { assertIterable } from '../../internal/checks/assertIterable';
import { assertNumber } from './assertNumber';

/**
 * Welford's method: it updates the mean and the squared deviations item by item, and so never subtracts two large
 * sums. Measuring from the first item keeps a large common offset out of the running mean as well.
 */
export function varianceOf(caller: string, items: Iterable<number>, sample?: boolean): number | undefined {
  assertIterable(caller, items);
  let count = 0;
  let origin: number | undefined;
  let mean = 0;
  let squares = 0;

  for (const item of items) {
    assertNumber(caller, item);
    origin ??= item;
    const deviation = item - origin - mean;
    mean += deviation / ++count;
    squares += deviation * (item - origin - mean);
  }
  const divisor = sample ? count - 1 : count;
  return divisor > 0 ? squares / divisor : undefined;
}
