import { assertIterable } from '../../internal/checks/assertIterable';
import { quickselect } from '../../internal/order/quickselect';
import { assertNumber } from './assertNumber';

const ascending = (a: number, b: number): number => a - b;

/** The value at the fraction `p` of the way through the numbers in ascending order, found without sorting them. */
export function selectQuantile(caller: string, items: Iterable<number>, p: number): number | undefined {
  assertIterable(caller, items);
  const numbers = [...items];
  let hasNaN = false;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    assertNumber(caller, number);
    if (Number.isNaN(number)) hasNaN = true;
  }
  if (hasNaN) return NaN;
  if (numbers.length === 0) return undefined;

  const position = (numbers.length - 1) * p;
  const below = Math.floor(position);
  const lower = quickselect(numbers, below, ascending);
  if (position === below) return lower;

  let upper = Infinity;
  for (let index = below + 1; index < numbers.length; index++) upper = Math.min(upper, numbers[index]);
  return interpolate(lower, upper, position - below);
}

function interpolate(lower: number, upper: number, fraction: number): number {
  const middle = (lower + upper) / 2;
  // This rounds once, where the general form rounds twice.
  if (fraction === 0.5 && Number.isFinite(middle)) return middle;
  const gap = upper - lower;
  return Number.isFinite(gap) ? lower + gap * fraction : lower * (1 - fraction) + upper * fraction;
}
