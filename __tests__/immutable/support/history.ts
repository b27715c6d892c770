import fc from 'fast-check';
import { createRandom } from '../../../bench/lib/data.js';

/**
 * Plays seeded histories in which each step starts from any earlier version, or goes on with any open builder.
 * At the end every version and builder is checked against the model that was kept beside it.
 *
 *   start(pick)                  gives the first version and its model; `pick(n)` is a random integer below n
 *   edits, builderEdits          functions of (container, model, pick) that change the model, and make the same
 *                                change to the container; the former give the new version
 *   copy(model), same(a, b)      for models
 *   check(container, model)      compares the two, and checks the invariants
 */
export function playHistories({ start, edits, builderEdits, copy, same, check, runs = 8, steps = 120 }) {
  const play = (seed) => {
    const random = createRandom(seed);
    const pick = (bound) => Math.floor(random() * bound);
    const anyOf = (list) => list[pick(list.length)];
    const versions = [start(pick)];
    const builders = [];

    for (let step = 0; step < steps; step++) {
      const [version, model] = pick(3) ? versions.at(-1) : anyOf(versions);
      if (pick(3)) {
        const changed = copy(model);
        const next = anyOf(edits)(version, changed, pick);
        expect(next === version).toBe(same(model, changed));
        versions.push([next, changed]);
        continue;
      }
      if (builders.length === 0 || pick(3) === 0) builders.push([version.toBuilder(), copy(model)]);
      const [builder, draft] = anyOf(builders);
      for (let count = pick(80); count > 0; count--) anyOf(builderEdits)(builder, draft, pick);
      if (pick(8) === 0) builders.push([builder.clone(), copy(draft)]);
      if (pick(4)) versions.push([builder.build(), copy(draft)]);
    }
    for (const [container, model] of [...builders, ...versions]) check(container, model);
  };
  fc.assert(fc.property(fc.noShrink(fc.noBias(fc.nat())), play), { numRuns: runs });
}

/** A quick `toEqual` for long flat lists, by `Object.is`. */
export const sameItems = (a, b) =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** A quick `toBe`, for loops that are too long for `expect`. */
export function agree(actual, expected) {
  if (!Object.is(actual, expected)) expect(actual).toBe(expected);
}

export function freezeDeeply(value) {
  if (typeof value !== 'object' || value === null) return value;
  Object.values(value).forEach(freezeDeeply);
  return Object.freeze(value);
}
