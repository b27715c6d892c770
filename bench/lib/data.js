// Seeded inputs. Each takes a size and a source of randomness, and gives the items with callbacks that suit them.

/** A linear congruential generator: good enough for test data, and the same in every process. */
export function createRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export const fill = (length, make) => {
  // A literal would remember the kinds of element that it has held, and box the numbers of later inputs.
  const items = Array.of();
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
};

/** A flat string, as parsing gives: concatenation would leave a rope for the first contender to pay for. */
export const word = (n) => JSON.parse(`"${(Math.imul(n + 1, 2654435761) >>> 0).toString(36)}-${n}"`);

/**
 * `items` and `other` are drawn from one pool of `size` values, so both have repeats and they overlap.
 * `id` is distinct per value, `group` has few values, `test` passes about half and `score` is a number.
 */
const drawn = (make, callbacks) => (size, random) => {
  const pool = fill(size, (index) => make(index, random));
  const draw = () => fill(size, () => pool[Math.floor(random() * size)]);
  return { size, items: draw(), other: draw(), ...callbacks };
};

export const integers = drawn((index) => index, {
  id: (n) => n,
  group: (n) => n % 16,
  test: (n) => n % 2 === 0,
  score: (n) => n * 2,
});

export const floats = drawn((_, random) => random() * 2000 - 1000, {
  id: (x) => x,
  group: (x) => (x < 0 ? 'debit' : 'credit'),
  test: (x) => x > 0,
  score: (x) => Math.abs(x),
});

export const strings = drawn(word, {
  id: (text) => text,
  group: (text) => text[1],
  test: (text) => text.charCodeAt(2) % 2 === 0,
  score: (text) => text.charCodeAt(2),
});

const CITIES = fill(50, word);
export const objects = drawn(
  (id, random) => ({
    id,
    name: word(id),
    city: CITIES[Math.floor(random() * CITIES.length)],
    price: random() * 100,
    active: random() < 0.5,
  }),
  { id: (row) => row.id, group: (row) => row.city, test: (row) => row.active, score: (row) => row.price },
);

export const KINDS = { integers, floats, strings, objects };
export const SIZES = [10, 1000, 100_000];
