/**
 * Does nothing, for wherever a callback is required and none is wanted.
 *
 * It is always the same function, so as a default it does not count as a change between two renders.
 *
 * @keywords no operation, empty function, placeholder callback, doNothing
 * @example
 * await Promise.reject(new Error('harmless')).catch(noop); // => undefined
 */
export function noop(...ignored: unknown[]): void;
export function noop(): void {}
