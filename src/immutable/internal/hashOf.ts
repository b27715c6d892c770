// Drawn anew in each process, so that nobody can prepare keys that collide.
const HASH_SEED = (Math.random() * 2 ** 32) | 0;

const doubleValue = new Float64Array(1);
const doubleParts = new Uint16Array(doubleValue.buffer);
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A 32-bit hash of any value. Values that are equal by SameValueZero have the same one. */
export function hashOf(key: unknown): number {
  // No two 32-bit integers share a hash, and neighbours fill the trie's nodes evenly.
  if (typeof key === 'number') return (key | 0) === key ? key | 0 : hashDouble(key);
  if (typeof key === 'string') return hashString(key);
  if (typeof key === 'symbol') return hashSymbol(key);
  if (typeof key === 'bigint') return hashString(key.toString(16));
  return Object(key) === key ? identityOf(key as object) : hashString(`${key}`);
}

/** Takes in 16 bits. With all 32, a flip of the top one could be cancelled in the next step, whatever the seed. */
function stir(hash: number, part: number): number {
  hash = Math.imul(hash ^ part, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

function hashString(text: string): number {
  let hash = HASH_SEED;
  for (let index = 0; index < text.length; index++) hash = stir(hash, text.charCodeAt(index));
  return hash;
}

function hashDouble(value: number): number {
  // NaN has many bit patterns.
  if (value !== value) return 0;
  doubleValue[0] = value;
  let hash = HASH_SEED;
  for (let index = 0; index < 4; index++) hash = stir(hash, doubleParts[index]);
  return hash;
}

/** A WeakMap takes no registered symbol, and before ES2023 no symbol at all. Those go by their description. */
function hashSymbol(key: symbol): number {
  try {
    if (Symbol.keyFor(key) === undefined) return identityOf(key as unknown as object);
  } catch {
    // The description serves instead.
  }
  return hashString(String(key));
}

/** A serial number, kept beside the key and not on it, for as long as the key lives. */
function identityOf(key: object): number {
  const known = identities.get(key);
  if (known !== undefined) return known;
  lastIdentity = (lastIdentity + 1) | 0;
  identities.set(key, lastIdentity);
  return lastIdentity;
}
