const ODD_KEYS = [NaN, 0, 0.5, 2 ** 32, -1, 1n, '1', '', '__proto__', true, 'true', null, undefined];
const ANY_KEYS = [...ODD_KEYS, Symbol('key'), Symbol('key'), Symbol.for('key'), {}, [], () => {}];

const mixedKey = (n) => (n < ANY_KEYS.length ? ANY_KEYS[n] : [n, `key ${n}`, n + 0.25][n % 3]);
const boxedKey = (id) => ({ id });
const equals = (a, b) => a.id === b.id;

/** Ways to hash, each with the keys for the numbers below `range`. A boxed key is a new object every time. */
export const HASHINGS = [
  ['the default hash', { keyOf: mixedKey, range: 400 }],
  ['a constant hash', { keyOf: mixedKey, range: 30, options: { hash: () => 7 } }],
  ['a hash of three values', { keyOf: boxedKey, range: 40, options: { hash: ({ id }) => id % 3, equals } }],
  [
    'hashes that differ only in their top bits',
    { keyOf: boxedKey, range: 60, options: { hash: ({ id }) => id << 28, equals } },
  ],
  [
    'a hash that gives strings',
    { keyOf: boxedKey, range: 200, options: { hash: ({ id }) => `#${id}`, equals } },
  ],
];

/** Options whose `hash` and `equals` throw once `fuse.calls` of them have been made. */
export function failingOptions(fuse) {
  const burn = (result) => {
    if (fuse.calls-- === 0) throw new Error('from the options');
    return result;
  };
  return { hash: (n) => burn((n % 8) << 4), equals: (a, b) => burn(a === b) };
}
