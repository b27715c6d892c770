import { assertInteger } from '../../internal/assertInteger';
import type { Vector } from './Vector';

/** Counts a negative index from the end. The result may lie outside the list. */
export function resolveIndex(caller: string, name: string, index: number, size: number): number {
  assertInteger(caller, name, index);
  return index < 0 ? index + size : index;
}

/** The index of an item that is to be replaced, which must exist. */
export function existingIndex(caller: string, index: number, size: number): number {
  const resolved = resolveIndex(caller, 'index', index, size);
  if (resolved >= 0 && resolved < size) return resolved;
  throw new RangeError(`${caller}: index ${index} is out of range for size ${size}`);
}

export function itemAt(caller: string, vector: Vector, index: number): unknown {
  const resolved = resolveIndex(caller, 'index', index, vector.size);
  return resolved >= 0 && resolved < vector.size ? vector.get(resolved) : undefined;
}
