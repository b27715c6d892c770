import { typeError } from '../../internal/errors/errors';
import { kindOf } from '../../internal/values/kindOf';
import { isObjectLike } from '../../internal/values/shapes';

/** Refuses a function, a prototype, and a Set, whose members have no keys. */
export function assertEditable(caller: string, target: unknown): void {
  if (
    !isObjectLike(target) ||
    Object.getOwnPropertyDescriptor(target, 'constructor')?.value?.prototype === target ||
    (Symbol.toStringTag in target && kindOf(target) === 'Set')
  ) {
    throw typeError(caller, 'a path must end in an object, an array or a map that is no prototype', target);
  }
}
