import { assertInteger } from '../checks/numbers';
import { rangeError } from '../errors/errors';

/** Counts a negative index from the end. The result may lie outside the container. */
export function fromStart(caller: string, name: string, index: number, size: number): number {
  assertInteger(caller, index, name);
  return index < 0 ? index + size : index;
}

/** The position from the front that an index means, or -1 when it is outside the container. */
export function readPosition(caller: string, index: number, size: number, extra = 0): number {
  const position = fromStart(caller, 'index', index, size);
  return position >= 0 && position < size + extra ? position : -1;
}

/** The same for a write, where being outside throws. An insertion has one `extra` position, after the end. */
export function writePosition(caller: string, index: number, size: number, extra = 0): number {
  const position = readPosition(caller, index, size, extra);
  if (position < 0) throw rangeError(caller, `index must be in range for size ${size}`, index);
  return position;
}
