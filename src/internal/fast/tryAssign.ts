// Not asking whether `Object.prototype` has each key makes the writes to a small record 1.6 times as fast, and a whole
// call of `pick` or `mapValues` on one 1.1 to 1.3 times.

/** A bundle may have lost strict mode, and a refused assignment then passes in silence. */
const REFUSAL_THROWS = /* @__PURE__ */ refusalThrows();

/** Assigns, unless the key could reach the one setter of `Object.prototype`, or a frozen member of it. */
export function tryAssign<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): boolean {
  const isSafe = typeof key === 'string' ? key !== '__proto__' : typeof key === 'number';
  if (!isSafe || !REFUSAL_THROWS) return false;
  try {
    object[key] = value;
    return true;
  } catch {
    return false;
  }
}

function refusalThrows(): boolean {
  try {
    (Object.freeze({}) as { key?: number }).key = 1;
    return false;
  } catch {
    return true;
  }
}
