import { snakeCase } from '../../string/snakeCase';
import { mapKeysDeep } from '../mapKeysDeep';

/**
 * Rewrites every key of nested plain objects and arrays `like_this`. A leading `_` or `$` stays, and digits become a
 * word of their own.
 *
 * Two keys that become one throw. Symbol keys are dropped, and a cycle overflows the stack.
 *
 * @example
 * snakeCaseKeys({ $ref: 'a', lineItems: [{ address1: 4 }] }); // => { $ref: 'a', line_items: [{ address_1: 4 }] }
 */
export function snakeCaseKeys<R = unknown>(value: unknown): R {
  return mapKeysDeep(value, (_, key) => key.replace(/[^_$].*/s, (name) => snakeCase(name)));
}
