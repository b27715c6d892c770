import { rangeError } from '../../internal/errors/errors';

/**
 * An index to write at. It is below `length`, and counts from the end if negative.
 * @snippet keep
 */
export function assertIndex(caller: string, index: number, length: number, name = 'index'): void {
  if (!Number.isInteger(index) || index < -length || index >= length) {
    throw rangeError(caller, `${name} must be a position in a list of ${length}`, index);
  }
}
