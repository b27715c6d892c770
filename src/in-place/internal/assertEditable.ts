import { typeError } from '../../internal/errors/typeError';
import { isObject } from '../../internal/values/isObject';

/** Refuses a function, a prototype, and a Set, whose members have no keys. */
export function assertEditable(caller: string, target: unknown): void {
  if (
    !isObject(target) ||
    target.constructor?.prototype === target ||
    Object.prototype.toString.call(target) === '[object Set]'
  ) {
    throw typeError(caller, 'a path must end in an object, an array or a map that is no prototype', target);
  }
}
