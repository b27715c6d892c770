import { kindOf } from '../values/kindOf';

/** Whether a value is a Map of any realm, or a framework's stand-in for one. */
export function isNativeMap(value: object): value is Map<unknown, unknown> {
  return value instanceof Map || (Symbol.toStringTag in value && kindOf(value) === 'Map');
}
