import { typeError } from '../errors/typeError';

/** A signal in place of the options, or a controller in place of its signal, would never stop anything. */
export function assertSignal(caller: string, options: { readonly signal?: unknown }): void {
  if (Object(options).addEventListener || (options.signal && !Object(options.signal).addEventListener)) {
    throw typeError(caller, 'an AbortSignal must be passed as { signal }', options.signal ?? options);
  }
}
