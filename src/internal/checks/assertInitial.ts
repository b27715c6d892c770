import { typeError } from '../errors/typeError';

/** A fold that starts from `undefined` by oversight gives `NaN`, or text that begins with "undefined". */
export function assertInitial(caller: string, argumentCount: number): void {
  if (argumentCount < 3) throw typeError(caller, 'an initial value must be given', undefined);
}
