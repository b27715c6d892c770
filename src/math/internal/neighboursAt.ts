import { selectNeighbours } from '../fast/selectNeighbours';

/** The numbers that would stand just below and above a position once sorted. It reorders `numbers`. */
export function neighboursAt(numbers: number[], position: number): [lower: number, upper: number] {
  const selected = selectNeighbours(numbers, position);
  if (selected) return selected;

  numbers.sort((a, b) => a - b);
  return [numbers[Math.floor(position)]!, numbers[Math.ceil(position)]!];
}
