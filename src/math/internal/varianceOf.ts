import { assertNumberAt } from './assertNumberAt';

/**
 * Welford's method: it updates the mean and the squared deviations item by item, and so never subtracts two large
 * sums. Measuring from the first item keeps a large common offset out of the running mean as well.
 */
export function varianceOf(caller: string, items: Iterable<number>, sample?: boolean): number | undefined {
  let count = 0;
  let origin: number | undefined;
  let mean = 0;
  let squares = 0;

  for (const item of items) {
    assertNumberAt(caller, item, count);
    origin ??= item;
    count++;
    const deviation = item - origin - mean;
    mean += deviation / count;
    squares += deviation * (item - origin - mean);
  }
  const divisor = sample ? count - 1 : count;
  return divisor > 0 ? squares / divisor : undefined;
}
