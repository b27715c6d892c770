import { typeError } from '../errors/errors';

/** Looks for a class of the platform that some hosts lack, at the time when a call needs it. */
export function assertGlobal(caller: string, name: string, advice = 'load a polyfill'): void {
  const found = (globalThis as Record<string, unknown>)[name];
  if (typeof found !== 'function') throw typeError(caller, `the host must have ${name}`, found, advice);
}
