// The naive model of a sorted container: an array of rows `{ place, item }` in order, searched from end to end.
// A row's `place` is the index in ORDERED of what it is sorted by, so the model needs no comparator.
import assert from 'node:assert/strict';
import { compare } from '../../../src/sort/compare';

/** Values of every kind, in ascending default order. There are enough for three levels of nodes. */
export const ORDERED = [
  false,
  -Infinity,
  ...Array.from({ length: 1500 }, (_, n) => (n % 100 === 50 ? BigInt(n - 700) : n - 700 + (n % 3) / 4)),
  Infinity,
  new Date(0),
  ...Array.from({ length: 1000 }, (_, n) => String(n).padStart(3, '0')),
  '__proto__',
  [1],
  [1, 2],
  NaN,
  null,
  undefined,
];

export function createDice(seed) {
  let state = seed + Number(process.env.SEED ?? 0);
  const below = (limit) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  /** A place in ORDERED. The odd values at its ends come up more than their share. */
  const place = () =>
    below(20) > 0 ? below(ORDERED.length) : (ORDERED.length - 6 + below(8)) % ORDERED.length;
  return { below, place };
}

/** A range, and a test of the model's rows against it. Its bounds are within `width` places of `centre`. */
export function drawRange(dice, centre, width) {
  const range = { reverse: dice.below(2) === 0 };
  const places = { gt: -1, gte: -1, lt: Infinity, lte: Infinity };
  for (const bound of Object.keys(places)) {
    if (dice.below(3) === 0) continue;
    const offset = (dice.below(width + 2) - 1) * (bound[0] === 'g' ? -1 : 1);
    const place = Math.min(Math.max(centre + offset, 0), ORDERED.length - 1);
    range[bound] = ORDERED[place];
    if (range[bound] !== undefined) places[bound] = place;
  }
  const { gt, gte, lt, lte } = places;
  return { range, within: ({ place }) => place > gt && place >= gte && place < lt && place <= lte };
}

const kindOf = (value) =>
  value === null || Array.isArray(value) || value instanceof Date || Number.isNaN(value)
    ? `${value?.constructor.name} object`
    : (typeof value).replace('bigint', 'number');

/** Whether `deleteRange` refuses a range under the default order: for NaN, or for a kind that no row has. */
export function isRefused({ gt, gte, lt, lte }, rows) {
  const isForeign = (bound) =>
    rows.length > 0 && !rows.some(({ place }) => kindOf(ORDERED[place]) === kindOf(bound));
  return [gt, gte, lt, lte].some((bound) => bound !== undefined && (Number.isNaN(bound) || isForeign(bound)));
}

/** The default order, which `failing(calls, run)` makes throw after some calls. That tells whether it did. */
export function createFlakyOrder() {
  const error = new Error('from the comparator');
  let left = Infinity;
  return {
    compare(a, b) {
      if (left-- <= 0) throw error;
      return compare(a, b);
    },
    failing(calls, run) {
      left = calls;
      try {
        run();
        return false;
      } catch (thrown) {
        if (thrown !== error) throw thrown;
        return true;
      } finally {
        left = Infinity;
      }
    },
  };
}

export const itemsOf = (rows) => rows.map(({ item }) => item);

/** The index of the first row that passes, or else the length. */
export function firstWhere(rows, test) {
  const index = rows.findIndex(test);
  return index < 0 ? rows.length : index;
}

/** Checks the queries by position and by range, which all the sorted containers have. */
export function checkPositions(container, rows, dice, isMap) {
  const index = dice.below(2 * rows.length + 4) - rows.length - 2;
  assert.deepEqual(
    [container.size, container.first(), container.last(), container.at(index)],
    [rows.length, rows[0]?.item, rows.at(-1)?.item, rows.at(index)?.item],
  );

  const { range, within } = drawRange(dice, rows.at(index)?.place ?? dice.place(), 40);
  const entries = rows.filter(within).map(({ item }) => (isMap ? item : [item, item]));
  if (range.reverse) entries.reverse();
  assert.equal(container.countRange(range), entries.length);
  assert.deepEqual([...container.entries(range)], entries);
  assert.deepEqual(
    [...container.keys(range)],
    entries.map(([key]) => key),
  );
  assert.deepEqual(
    [...container.values(range)],
    entries.map(([, value]) => value),
  );
}

/** Checks the queries about one key, for the containers that are sorted by key. */
export function checkKey(container, rows, place) {
  const key = ORDERED[place];
  const start = firstWhere(rows, (row) => row.place >= place);
  const end = firstWhere(rows, (row) => row.place > place);
  assert.equal(container.has(key), end > start);
  assert.equal(container.indexOf(key), end > start ? start : -1);
  assert.deepEqual(
    [container.lower(key), container.floor(key), container.ceiling(key), container.higher(key)],
    [start - 1, end - 1, start, end].map((index) => rows[index]?.item),
  );
  if (container.get) assert.equal(container.get(key), end > start ? rows[start].item[1] : undefined);
  if (container.count) assert.equal(container.count(key), end - start);
}

/** Does to the rows what `set` does to a map, or `add` to a set or a list. Tells whether they changed. */
export function putRow(rows, kind, place, value) {
  const end = firstWhere(rows, (row) => row.place > place);
  const old = kind !== 'list' && rows[end - 1]?.place === place ? rows[end - 1] : undefined;
  if (old && (kind === 'set' || Object.is(old.item[1], value))) return false;
  const row = { place, time: value, item: kind === 'map' ? [ORDERED[place], value] : ORDERED[place] };
  rows.splice(old ? end - 1 : end, old ? 1 : 0, row);
  return true;
}

export function deleteRow(rows, place) {
  const index = rows.findIndex((row) => row.place === place);
  if (index >= 0) rows.splice(index, 1);
  return index >= 0;
}
