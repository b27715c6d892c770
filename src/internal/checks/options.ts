// Checks of an options object.
import type { ConcurrencyOptions } from '../async/types';
import { typeError } from '../errors/errors';
import { assertLimit } from './numbers';

/** A bare value in place of the options would be dropped in silence. `example` shows how to write them. */
export function assertOptions(caller: string, value: unknown, example: string): void {
  if (typeof value !== 'object' || value === null) {
    throw typeError(caller, `options must be an object such as ${example}`, value);
  }
}

/** For options in second place, where any other primitive may be a callback's index or key. */
export function assertNotNull(caller: string, options: unknown): void {
  if (options === null) throw typeError(caller, 'options must be an object', options);
}

/** A signal in place of the options, or a controller in place of its signal, would never stop anything. */
export function assertSignal(caller: string, options: { readonly signal?: unknown }): void {
  if (Object(options).addEventListener || (options.signal && !Object(options.signal).addEventListener)) {
    throw typeError(caller, 'an AbortSignal must be passed as { signal }', options.signal ?? options);
  }
}

export function assertConcurrency(caller: string, options: ConcurrencyOptions): void {
  assertOptions(caller, options, '{ concurrency: 4 }');
  assertSignal(caller, options);
  const { concurrency = Infinity } = options;
  assertLimit(caller, concurrency);
}
