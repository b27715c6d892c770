// Asking whether `Object.prototype` has a key takes about as long as writing it, and a small record is little else.

/** Assigns, unless the key could reach the one setter of `Object.prototype`, or a frozen member of it. */
export function tryAssign<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): boolean {
  if (typeof key === 'string' ? key === '__proto__' : typeof key !== 'number') return false;
  try {
    object[key] = value;
    return true;
  } catch {
    return false;
  }
}
