import { typeError } from '../../internal/errors/typeError';

/** The methods of strings and of lodash take a position, which would be dropped here in silence. */
export function assertNoPosition(caller: string, position: unknown): void {
  if (typeof position === 'number') {
    throw typeError(caller, 'there must be no position', position, 'slice the items first');
  }
}
