import { typeError } from '../errors/errors';

/** Looks for a class of the platform that some hosts lack, at the time when a call needs it. */
export function assertGlobal(caller: string, name: string, advice = 'load a polyfill'): void {
  const found = name.split('.').reduce<unknown>((owner, key) => Object(owner)[key], globalThis);
  if (typeof found !== 'function') throw typeError(caller, `the host must have ${name}`, found, advice);
}
