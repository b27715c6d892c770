export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.hasOwn(object, key);
}
