/** The keys that the first step of a path names. A path that cannot be followed is refused, and not skipped. */
export function keysForStep(
  caller: string,
  node: object,
  [step, ...rest]: readonly PropertyKey[],
): PropertyKey[] {
  const isArray = Array.isArray(node);
  if (!isArray && ![Object.prototype, null].includes(Object.getPrototypeOf(node))) {
    throw new TypeError(`${caller}: a path must go through plain objects and arrays`);
  }
  if (step === undefined || (isArray && (rest.length === 0 || !/^(\*|0|-?[1-9]\d*)$/.test(String(step))))) {
    throw new TypeError(`${caller}: a path must end at a property, and cross an array by an index or *`);
  }
  if (step === '*') return Reflect.ownKeys({ ...node });
  const key = isArray && Number(step) < 0 ? Number(step) + node.length : step;
  return Object.hasOwn(node, key) ? [typeof key === 'number' ? String(key) : key] : [];
}
