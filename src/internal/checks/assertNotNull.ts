import { typeError } from '../errors/typeError';

/** For options in second place, where any other primitive may be a callback's index or key. */
export function assertNotNull(caller: string, options: unknown): void {
  if (options === null) throw typeError(caller, 'options must be an object', options);
}
