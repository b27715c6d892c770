/** Named as the reason of `AbortSignal.timeout` is, so that one test of `error.name` serves for both. */
export function timeoutError(message: string): Error {
  return Object.assign(new Error(message), { name: 'TimeoutError' });
}
