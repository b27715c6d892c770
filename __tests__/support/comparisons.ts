/** Runs `run` with a numeric comparator, and tells how often that was called. */
export function countComparisons(run) {
  let calls = 0;
  run((a, b) => (calls++, a - b));
  return calls;
}

/** The orders that make a careless sort or selection quadratic, by name. */
export const patterns = (length) =>
  Object.entries({
    sorted: (index) => index,
    reversed: (index) => length - index,
    'all-equal': () => 7,
    'organ-pipe': (index) => Math.min(index, length - index),
    sawtooth: (index) => index % 50,
  }).map(([name, make]) => [name, Array.from({ length }, (_, index) => make(index))]);

/**
 * Items, and a comparator that settles their values as late as it can, always so that the pivot is among the
 * smallest (McIlroy's adversary). It makes any plain quicksort or quickselect quadratic.
 */
export function adversary(length) {
  const values = Array(length).fill(length);
  let settled = 0;
  let candidate = 0;
  const game = {
    calls: 0,
    values,
    items: [...values.keys()],
    cmp(a, b) {
      game.calls++;
      if (values[a] === length && values[b] === length) values[a === candidate ? a : b] = settled++;
      if (values[a] === length) candidate = a;
      else if (values[b] === length) candidate = b;
      return values[a] - values[b];
    },
  };
  return game;
}
