import type { Units } from './readUnits';

/** The string offsets of a non-empty palindrome, given its centre and its length in characters. */
export function spanAround(units: Units, centre: number, length: number): { start: number; end: number } {
  const first = (centre - length + 1) / 2;
  return { start: units.starts[first], end: units.ends[first + length - 1] };
}
