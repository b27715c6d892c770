import assert from 'node:assert/strict';
import { checkTree } from './checkTree';
import {
  checkKey,
  checkPositions,
  createDice,
  createFlakyOrder,
  deleteRow,
  drawRange,
  isRefused,
  itemsOf,
  ORDERED,
  putRow,
} from './model';

/**
 * Mirrors random operations on a SortedMap, SortedSet or SortedList and on the model. Twice, the container grows
 * to `peak` items and shrinks to none. Gives the levels that its tree went through, and how often `flaky` struck.
 */
export function runMutable(Type, kind, { seed, peak, flaky = false }) {
  const dice = createDice(seed);
  const order = createFlakyOrder();
  const container = new Type(undefined, flaky ? { compare: order.compare } : undefined);
  const clones = [];
  const loops = [];
  const levels = [1];
  let rows = [];
  let time = 0;
  let failures = 0;

  const presentPlace = () => rows[dice.below(rows.length)]?.place ?? dice.place();
  /** Runs a change on the container and, unless the comparator throws, on the model. */
  const mirror = (change, onModel) => {
    let result;
    if (order.failing(dice.below(120), () => (result = change()))) failures++;
    else assert.deepEqual(result, onModel());
  };
  const put = (place) => {
    const value = kind === 'map' && dice.below(10) === 0 ? undefined : time++;
    mirror(
      () =>
        (kind === 'map' ? container.set(ORDERED[place], value) : container.add(ORDERED[place])) === container,
      () => putRow(rows, kind, place, value) || true,
    );
  };
  const remove = (place) =>
    mirror(
      () => container.delete(ORDERED[place]),
      () => deleteRow(rows, place),
    );
  const removeRange = () => {
    const { range, within } = drawRange(dice, presentPlace(), dice.below(10) > 0 ? 5 : 200);
    const count = rows.filter(within).length;
    if (!flaky && isRefused(range, rows)) return assert.throws(() => container.deleteRange(range), /must/);
    if (count > 300) return;
    mirror(
      () => container.deleteRange(range),
      () => ((rows = rows.filter((row) => !within(row))), count),
    );
  };
  const putMany = () => {
    const many = Array.from({ length: dice.below(8) }, () => ({ place: dice.place(), value: time++ }));
    const items = many.map(({ place, value }) => (kind === 'map' ? [ORDERED[place], value] : ORDERED[place]));
    mirror(
      () => container[kind === 'map' ? 'setAll' : 'addAll'](items) === container,
      () => (many.forEach(({ place, value }) => putRow(rows, kind, place, value)), true),
    );
  };
  const changeNear = (place = presentPlace()) => {
    const near = place + dice.below(5) - 2;
    (dice.below(2) ? put : remove)((near + ORDERED.length) % ORDERED.length);
  };
  /** The model of a loop: a function that gives the next row, from the rows as they then are. */
  const follow = (reverse, within) => {
    const sign = reverse ? -1 : 1;
    let last;
    let done = false;
    const isAhead = (row) =>
      !last || sign * (row.place - last.place || (kind === 'list' && row.time - last.time)) > 0;
    return () => {
      last = done ? undefined : rows[reverse ? 'findLast' : 'find']((row) => within(row) && isAhead(row));
      done = !last;
      return last;
    };
  };
  /** Opens an iterator, and gives a function that takes one checked step. */
  const openLoop = (width) => {
    const { range, within } = drawRange(dice, presentPlace(), width);
    const iterator = container.keys(range);
    const nextRow = follow(range.reverse, within);
    return () => {
      const row = nextRow();
      // Destructuring closes the iterator, which must not end it.
      const isTaken = row && dice.below(4) === 0;
      const step = isTaken ? (([value]) => ({ value, done: false }))(iterator) : iterator.next();
      assert.deepEqual(step, { value: row && ORDERED[row.place], done: !row });
      return row;
    };
  };
  const changeInsideLoop = () => {
    const advance = openLoop(30);
    let last;
    for (let visits = 0; visits < 30; visits++) {
      for (let changes = dice.below(3); changes > 0; changes--) changeNear(last?.place);
      last = advance();
      if (!last) break;
    }
  };
  /** Resumes one of a few long-lived iterators, or drops it for a new one. */
  const resumeLoop = () => {
    const index = dice.below(4);
    if (!loops[index] || dice.below(20) === 0) loops[index] = openLoop(300);
    else loops[index]();
  };
  const changeInsideDeleteWhere = () => {
    const nextRow = follow(false, () => true);
    const passed = [];
    const deleted = container.deleteWhere((_, key) => {
      const row = nextRow();
      assert.equal(key, ORDERED[row.place]);
      if (dice.below(4) === 0) changeNear(row.place);
      return dice.below(8) === 0 && passed.push(row);
    });
    assert.equal(nextRow(), undefined);
    const sizeBefore = rows.length;
    const isSame = (a, b) => (kind === 'list' ? a === b : a.place === b.place);
    rows = rows.filter((row) => !passed.some((other) => isSame(row, other)));
    assert.equal(deleted, sizeBefore - rows.length);
  };
  const verify = () => {
    const count = checkTree(container.tree, { repeats: kind === 'list' });
    if (count !== levels.at(-1)) levels.push(count);
    assert.deepEqual([...container], itemsOf(rows));
  };

  for (const growing of [true, false, true, false]) {
    for (let step = 0; growing ? rows.length < peak : rows.length > 0; step++) {
      const roll = dice.below(200);
      if (roll < (growing ? 160 : 20)) put(kind === 'list' && roll % 2 ? presentPlace() : dice.place());
      else if (roll < 170) remove(presentPlace());
      else if (roll < 178) remove(dice.place());
      else if (roll < 181) assert.deepEqual(container.shift(), rows.shift()?.item);
      else if (roll < 184) assert.deepEqual(container.pop(), rows.pop()?.item);
      else if (roll < 192) checkKey(container, rows, roll % 2 ? presentPlace() : dice.place());
      else if (roll < 195) checkPositions(container, rows, dice, kind === 'map');
      else if (roll < 197) changeInsideLoop();
      else if (roll < 198) clones.push([container.clone(), itemsOf(rows)]);
      else if (!growing) removeRange();
      if (step % 10 === 0) resumeLoop();
      if (step % 50 === 0 && growing) putMany();
      if (step % 20 === 0 && rows.length < 100) changeInsideDeleteWhere();
      if (step % 100 === 0 || rows.length < 40) verify();
    }
    verify();
  }
  for (const [clone, items] of clones) assert.deepEqual([...clone], items);
  return { levels, failures };
}
