import assert from 'node:assert/strict';
import { ValueSortedMap } from '../../src/collections/ValueSortedMap';
import { checkTree } from '../support/sorted/checkTree';
import {
  checkPositions,
  createDice,
  createFlakyOrder,
  drawRange,
  firstWhere,
  itemsOf,
  ORDERED,
} from '../support/sorted/model';

/** Twice grows a map to 1,300 entries and empties it, beside the model. Its values come from `values` places. */
function runSequence(seed, values) {
  const dice = createDice(seed);
  const order = createFlakyOrder();
  const map = new ValueSortedMap([], { compare: order.compare });
  const clones = [];
  const loops = [];
  const levels = new Set();
  let rows = [];
  let failures = 0;

  const indexOf = (key) => rows.findIndex(({ item }) => Object.is(item[0], key));
  const anyKey = () => ORDERED[dice.place()];
  const presentKey = () => rows[dice.below(rows.length)]?.item[0];
  const drawPlace = () => ORDERED.length - 1 - dice.below(values);
  const dropRow = (key, index = indexOf(key)) => index >= 0 && rows.splice(index, 1).length > 0;
  const mirror = (change, onModel) => {
    let result;
    if (order.failing(dice.below(200), () => (result = change()))) failures++;
    else assert.equal(result, onModel());
  };
  const setRow = (key, place) => {
    dropRow(key);
    const index = firstWhere(rows, (row) => row.place > place);
    rows.splice(index, 0, { place, item: [key, ORDERED[place]] });
    return map;
  };
  const set = (key, place = drawPlace()) =>
    mirror(
      () => map.set(key, ORDERED[place]),
      () => setRow(key, place),
    );
  const setMany = () => {
    const many = [anyKey(), presentKey(), anyKey(), presentKey()].map((key) => [key, drawPlace()]);
    mirror(
      () => map.setAll(many.map(([key, place]) => [key, ORDERED[place]])),
      () => (many.forEach(([key, place]) => setRow(key, place)), map),
    );
  };
  const removeMany = () => {
    const keys = new Set([presentKey(), presentKey(), presentKey()]);
    mirror(
      () => map.deleteWhere((_, key) => keys.has(key)),
      () => [...keys].filter((key) => dropRow(key)).length,
    );
  };
  const remove = (key) =>
    mirror(
      () => map.delete(key),
      () => dropRow(key),
    );
  const removeRange = () => {
    const { range, within } = drawRange(dice, drawPlace(), 40);
    const count = rows.filter(within).length;
    if (count > 300) return;
    mirror(
      () => map.deleteRange(range),
      () => ((rows = rows.filter((row) => !within(row))), count),
    );
  };
  const checkKey = (key, index = indexOf(key)) =>
    assert.deepEqual(
      [map.has(key), map.get(key), map.indexOf(key)],
      [index >= 0, rows[index]?.item[1], index],
    );
  /** Opens an iterator. `listed` has the keys that it has yet to reach, and `advance` takes one checked step. */
  const openLoop = () => {
    const { range, within } = drawRange(dice, drawPlace(), 20);
    const listed = itemsOf(rows.filter(within)).map(([key]) => key);
    if (range.reverse) listed.reverse();
    const iterator = map.entries(range);
    const advance = () => {
      while (listed.length > 0 && indexOf(listed[0]) < 0) listed.shift();
      const done = listed.length === 0;
      assert.deepEqual(iterator.next(), {
        value: done ? undefined : rows[indexOf(listed.shift())].item,
        done,
      });
      if (dice.below(4) === 0) iterator.return();
    };
    return { listed, advance };
  };
  const changeInsideLoop = () => {
    const { listed, advance } = openLoop();
    for (let visits = 0; visits < 15; visits++) {
      if (dice.below(3) > 0) (dice.below(3) > 0 ? set : remove)(listed[dice.below(4)]);
      advance();
    }
  };
  /** Resumes one of a few long-lived iterators, or drops it for a new one. */
  const resumeLoop = (index = dice.below(4)) => {
    if (!loops[index] || dice.below(20) === 0) loops[index] = openLoop();
    else loops[index].advance();
  };

  for (const growing of [true, false, true, false]) {
    for (let step = 0; growing ? rows.length < 1300 : rows.length > 0; step++) {
      const roll = dice.below(200);
      if (roll < (growing ? 160 : 20)) set(anyKey());
      else if (roll < 170) remove(presentKey());
      else if (roll < 178) remove(anyKey());
      else if (roll < 181) assert.deepEqual(map.shift(), rows.shift()?.item);
      else if (roll < 184) assert.deepEqual(map.pop(), rows.pop()?.item);
      else if (roll < 194) checkKey(roll % 2 ? presentKey() : anyKey());
      else if (roll < 195) checkPositions(map, rows, dice, true);
      else if (roll < 197) changeInsideLoop();
      else if (roll < 198) clones.push([map.clone(), itemsOf(rows)]);
      else if (!growing) removeRange();
      if (step % 20 === 0) resumeLoop();
      if (step % 50 === 0) (growing ? setMany : removeMany)();
      if (step % 100 === 0 || rows.length < 40) {
        levels.add(checkTree(map.tree));
        assert.deepEqual([map.rows.size, [...map]], [rows.length, itemsOf(rows)]);
      }
    }
  }
  for (const [clone, items] of clones) assert.deepEqual([...clone], items);
  return { levels: [...levels], failures };
}

describe('ValueSortedMap', () => {
  it.each([
    ['mostly distinct', ORDERED.length],
    ['few', 8],
    ['all equal', 1],
  ])(
    'follows the model on three levels, with values that are %s and a comparator that throws now and then',
    (_, values) => {
      const { levels, failures } = runSequence(values, values);
      expect(levels).toEqual([1, 2, 3]);
      expect(failures).toBeGreaterThan(100);
    },
  );

  it('gives nothing for a range that lies below its only value', () => {
    expect([...new ValueSortedMap([['a', 50]]).entries({ gte: 1, lte: 9 })]).toEqual([]);
  });

  it('orders ties by when they were last set, in the constructor too', () => {
    const map = new ValueSortedMap([
      ['a', 1],
      ['b', 1],
      ['c', 1],
      ['a', 1],
    ]);
    expect([...map.keys()]).toEqual(['b', 'c', 'a']);
    expect([...map.set('b', 1).set('d', 1).keys()]).toEqual(['c', 'a', 'b', 'd']);
    expect(() => new ValueSortedMap([1])).toThrow(
      new TypeError('ValueSortedMap: an entry must be a [key, value] pair, got 1'),
    );
  });

  it('tells keys apart as a Map does', () => {
    const [one, other] = [{}, {}];
    const map = new ValueSortedMap([
      [one, 1],
      [other, 1],
      [-0, 2],
      [1, 3],
      [1n, 3],
    ]);
    expect([map.size, map.indexOf(other), map.indexOf({}), map.at(2)]).toEqual([5, 1, -1, [0, 2]]);
  });

  it('takes a few dozen comparisons per change when all values are equal', () => {
    let calls = 0;
    const entries = Array.from({ length: 20_000 }, (_, key) => [key, 0]);
    const map = new ValueSortedMap(entries, { compare: () => (calls++, 0) });
    calls = 0;
    expect([map.set(9000, 0).indexOf(9000), map.delete(15_000)]).toEqual([19_999, true]);
    expect(calls).toBeLessThan(100);
  });

  it('moves or deletes an entry whose value was changed in place', () => {
    const players = Array.from({ length: 200 }, (_, score) => ({ score }));
    const map = new ValueSortedMap(players.entries(), { compare: (a, b) => a.score - b.score });
    const dice = createDice(1);
    for (const [id, player] of players.entries()) {
      player.score = dice.below(1000) + id / 1000;
      if (id % 5 === 0) map.delete(id);
      else map.set(id, player);
      checkTree(map.tree);
    }
    expect([...map.values()]).toEqual(
      players.filter((_, id) => id % 5 > 0).sort((a, b) => a.score - b.score),
    );
  });

  it('ends a loop that keeps moving each entry to the back', () => {
    const map = new ValueSortedMap([
      ['a', 1],
      ['b', 2],
      ['c', 3],
    ]);
    map.forEach((value, key) => map.set(key, value + 10).set(key + key, 99));
    expect([...map.keys()]).toEqual(['a', 'b', 'c', 'aa', 'bb', 'cc']);
  });

  it('deletes the keys that passed a test, though the test has moved them', () => {
    const map = new ValueSortedMap(Object.entries({ a: 1, b: 2, c: 3 }));
    expect(map.deleteWhere((value, key) => map.set(key, 10 - value) && key !== 'b')).toBe(2);
    expect([...map]).toEqual([['b', 8]]);
  });

  it('visits nothing more after clear(), and leaves a clone alone', () => {
    const map = new ValueSortedMap([
      ['a', 1],
      ['b', 2],
    ]);
    const clone = map.clone();
    expect(Array.from(map.keys(), (key) => (map.clear(), key))).toEqual(['a']);
    expect([map.has('b'), clone.get('b'), clone.size]).toEqual([false, 2, 2]);
  });

  it('inserts only for an absent key, and does not move a present one', () => {
    const map = new ValueSortedMap([
      ['a', undefined],
      ['b', undefined],
    ]);
    expect([map.getOrInsert('a', 1), map.getOrInsertComputed('cc', (key) => key.length)]).toEqual([
      undefined,
      2,
    ]);
    expect([...map.keys()]).toEqual(['cc', 'a', 'b']);
  });
});
