import { rangeError } from './rangeError';

export function assertInteger(caller: string, value: number, name = 'index'): void {
  if (Math.floor(value) !== value) throw rangeError(caller, `${name} must be an integer`);
}
