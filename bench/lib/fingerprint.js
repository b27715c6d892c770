const double = new Float64Array(1);
const words = new Int32Array(double.buffer);
const mix = (hash, word) => Math.imul(hash ^ word ^ (hash >>> 15), 0x2c1b3c6d) + 1;

/** A hash that is the same for equal data. Iterables count as lists, and an object's key order does not count. */
export function fingerprint(value) {
  if (typeof value === 'number' || value instanceof Date) {
    double[0] = value;
    return mix(mix(1, words[0]), words[1]);
  }
  let hash = 2;
  if (typeof value !== 'object' || value === null) {
    const text = String(value);
    for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  } else if (value[Symbol.iterator]) {
    for (const item of value) hash = mix(hash, fingerprint(item));
  } else {
    for (const key in value) hash = (hash + mix(fingerprint(key), fingerprint(value[key]))) | 0;
  }
  return hash;
}
