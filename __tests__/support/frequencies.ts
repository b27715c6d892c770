import { seededRandom } from '../../src/random/seededRandom';

const DRAWS = 24_000;

/**
 * How far the outcomes of `draw(random)` are from the given chances, by outcome as text: Pearson's chi-squared,
 * divided by the value that a fair draw exceeds about once in a thousand seeds. So below 1 is fair.
 */
export function bias(draw, chances) {
  const random = seededRandom('frequencies');
  const counts = new Map(Object.keys(chances).map((outcome) => [outcome, 0]));
  for (let round = 0; round < DRAWS; round++) {
    const outcome = `${draw(random)}`;
    if (!counts.has(outcome)) return Infinity;
    counts.set(outcome, counts.get(outcome) + 1);
  }
  let chiSquared = 0;
  for (const [outcome, count] of counts) {
    chiSquared += (count - DRAWS * chances[outcome]) ** 2 / (DRAWS * chances[outcome]);
  }
  // Wilson and Hilferty's approximation of that quantile.
  const freedom = counts.size - 1;
  return chiSquared / (freedom * (1 - 2 / (9 * freedom) + 3.09 * Math.sqrt(2 / (9 * freedom))) ** 3);
}

export const evenly = (outcomes) =>
  Object.fromEntries(outcomes.map((outcome) => [outcome, 1 / outcomes.length]));

/** Every way to line up `count` of the items. */
export const arrangements = (items, count = items.length) =>
  count === 0
    ? [[]]
    : items.flatMap((item, at) =>
        arrangements(items.toSpliced(at, 1), count - 1).map((rest) => [item, ...rest]),
      );
