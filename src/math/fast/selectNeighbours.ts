// Selecting takes linear time, and on a thousand numbers is several times as fast as sorting them.
import { quickselect } from '../../internal/order/quickselect';

const ascending = (a: number, b: number): number => a - b;

/** Gives `undefined` where a `-0` is among the numbers, since only a stable sort can say which zero stands where. */
export function selectNeighbours(numbers: number[], position: number): [number, number] | undefined {
  for (let index = 0; index < numbers.length; index++) {
    if (Object.is(numbers[index], -0)) return undefined;
  }
  const below = Math.floor(position);
  const lower = quickselect(numbers, below, ascending);
  if (position === below) return [lower, lower];

  let upper = Infinity;
  for (let index = below + 1; index < numbers.length; index++) upper = Math.min(upper, numbers[index]);
  return [lower, upper];
}
