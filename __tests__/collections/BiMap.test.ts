import { reactive } from '@vue/reactivity';
import { BiMap } from '../../src/collections/BiMap';
import { createDice, keyPool, Loops, runSequence, same, SETTINGS } from './sequences';

describe('BiMap', () => {
  it.each(SETTINGS)('agrees with an array of pairs, from either side, %s', (_, { wrap, steps }) => {
    const map = wrap(new BiMap());
    const [dice, pool] = [createDice(), keyPool(400, map)];
    let model = [];

    const find = (side, part) => model.find((pair) => same(pair[side], part));
    const any = (side) => (model.length > 0 && dice.below(4) > 0 ? dice.pick(model)[side] : dice.pick(pool));
    const drop = (pair) => (model = model.filter((other) => other !== pair));
    const loops = new Loops(
      dice,
      () => model,
      (key) => find(0, key),
    );

    const set = (key, value) => {
      if (dice.below(2)) map.set(key, value);
      else map.inverse.set(value, key);
      const [own, clash] = [find(0, key), find(1, value)];
      if (clash !== own) drop(clash);
      if (own) own[1] = value;
      else loops.addedAt('back', model[model.push([key, value]) - 1]);
    };
    const remove =
      (side, call) =>
      (part = any(side)) => {
        expect(call(part)).toBe(!!find(side, part));
        drop(find(side, part));
      };
    const grow = [() => set(dice.pick(pool), dice.pick(pool))];
    const shrink = [
      remove(0, (key) => map.delete(key)),
      remove(1, (value) => map.deleteValue(value)),
      remove(1, (value) => map.inverse.delete(value)),
    ];
    const other = [
      () => set(any(0), any(1)),
      (key = any(0)) => expect([map.has(key), map.get(key)]).toEqual([!!find(0, key), find(0, key)?.[1]]),
      (value = any(1)) =>
        expect([map.hasValue(value), map.getKey(value)]).toEqual([!!find(1, value), find(1, value)?.[0]]),
      () => loops.begin(map.keys(), [...model], 'back'),
      ...Array(3).fill(() => loops.step()),
    ];
    const check = () => {
      expect([map.size, map.inverse.size, ...map]).toEqual([model.length, model.length, ...model]);
      expect(model.filter(([key, value]) => !same(map.inverse.get(value), key))).toEqual([]);
    };

    const largest = runSequence({
      dice,
      steps,
      peak: 150,
      size: () => model.length,
      grow,
      shrink,
      other,
      check,
    });
    loops.finish();
    expect(largest).toBeGreaterThan(40);
  });

  it.each([
    ['bare', (map) => map],
    ['in Vue', reactive],
  ])('keeps its loops in step with those of a Map, however long each is left alone, %s', (_, wrap) => {
    const dice = createDice();
    const keys = Array.from({ length: 12 }, (_, id) => ({ id }));
    const [map, model] = [wrap(new BiMap()), new Map()];
    const open = () => [dice.pick([map.values(), map.inverse.keys()]), model.values()];
    const loops = Array.from({ length: 4 }, open);
    for (let step = 0; step < 20_000; step++) {
      const key = dice.pick(keys);
      // The first keys stay for long, so that a loop comes back to find some that it has given.
      if (!model.has(key)) [map, model].forEach((target) => target.set(key, key.id));
      else if (key.id > 3 || dice.below(60) === 0) expect(map.delete(key)).toBe(model.delete(key));
      if (dice.below(3000) === 0) [map, model].forEach((target) => target.clear());

      const index = dice.below(loops.length);
      if (dice.below(4 ** index) > 0) continue;
      const [actual, expected] = loops[index].map((iterator) => iterator.next());
      expect(actual).toEqual(expected);
      if (expected.done || dice.below(6) === 0) loops[index] = open();
    }
    expect(map.forward.getLease().generation).toBeGreaterThan(20);
  });

  it('drops both pairs that a new one clashes with', () => {
    expect([...new BiMap(Object.entries({ a: 1, b: 2 })).set('a', 2)]).toEqual([['a', 2]]);
  });

  it('has one inverse, whose inverse is the map, and which stays live through clear', () => {
    const map = new BiMap([['a', 1]]);
    const { inverse } = map;
    expect(map.inverse).toBe(inverse);
    expect(inverse.inverse).toBe(map);
    inverse.clear();
    map.set('b', 2);
    expect([[...map], [...inverse]]).toEqual([[['b', 2]], [[2, 'b']]]);
  });

  it('ends a loop over the inverse that sets each pair again', () => {
    const map = new BiMap(Object.entries({ a: 1, b: 2 }));
    const setAgain = jest.fn((key, value) => map.set(key, value));
    map.inverse.forEach(setAgain);
    expect(setAgain).toHaveBeenCalledTimes(2);
  });

  it('clones an inverse into a map of its own', () => {
    const map = new BiMap([['a', 1]]);
    map.inverse.clone().set(2, 'b');
    expect(map.size).toBe(1);
  });
});
