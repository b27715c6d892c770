import { typeError } from '../errors/typeError';

/** For the async functions whose namesakes on a Node stream take `{ concurrency, signal }`. */
export function assertNoOptions(caller: string, value: unknown): void {
  if (Object(value).concurrency || Object(value).signal) {
    throw typeError(caller, 'options must be left out', value, 'give them to a map step before this one');
  }
}
