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
