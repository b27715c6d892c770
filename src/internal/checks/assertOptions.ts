import { typeError } from '../errors/typeError';

/** A bare value in place of the options would be dropped in silence. `example` shows how to write them. */
export function assertOptions(caller: string, value: unknown, example: string): void {
  if (typeof value !== 'object' || value === null) {
    throw typeError(caller, `options must be an object such as ${example}`, value);
  }
}
