// Reading and writing own keys, whatever their names.
import { tryAssign } from '../fast/tryAssign';

/** The keys that spreading an object copies: its own enumerable strings, then symbols. */
export function ownKeys(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/**
 * Whether an object has an own key, asked so that a reactive framework notices when the key arrives.
 *
 * Frameworks track `in` and the length of an array, but not `Object.hasOwn`. A key that is there is tracked when the
 * caller reads it.
 */
export function hasOwn(object: object, key: PropertyKey): boolean {
  if (Object.prototype.hasOwnProperty.call(object, key)) return true;
  // These are calls because a minifier drops an operator whose result is not used.
  Reflect.has(object, key);
  if (Array.isArray(object)) Reflect.get(object, 'length');
  return false;
}

/**
 * Writes an own property of a plain object. Assignment alone would run the inherited `__proto__` setter, and would
 * fail for `toString` where `Object.prototype` is frozen.
 */
export function setOwn<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): void {
  if (tryAssign(object, key, value)) return;
  if (key in Object.prototype) defineOwn(object, key, value);
  else object[key] = value;
}

/** Writes an own property of any object, without running a setter of its class. */
export function defineOwn(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable, configurable: true });
}
