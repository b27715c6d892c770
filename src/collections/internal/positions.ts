import { assertInteger } from '../../internal/assertInteger';

/** The position from the front that an index means, or -1 when it is outside the container. */
export function readPosition(caller: string, index: number, size: number, extra = 0): number {
  if (typeof index === 'number' && index >>> 0 === index && index < size) return index;
  assertInteger(caller, 'index', index);
  const position = index < 0 ? index + size : index;
  return position >= 0 && position < size + extra ? position : -1;
}

/** The same for a write, where being outside throws. An insertion has one `extra` position, after the end. */
export function writePosition(caller: string, index: number, size: number, extra = 0): number {
  const position = readPosition(caller, index, size, extra);
  if (position < 0) throw new RangeError(`${caller}: index ${index} is out of range for size ${size}`);
  return position;
}
