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
 * Derives versions of an ImmutableSortedMap or ImmutableSortedSet from any earlier ones, by single edits, bulk
 * edits and builders that outlive their `build()`. At the end it checks every version against its model.
 * Gives the numbers of levels that their trees have, and how often `flaky` struck.
 */
export function runVersions(Type, kind, { seed, steps, flaky = false }) {
  const dice = createDice(seed);
  const order = createFlakyOrder();
  const isMap = kind === 'map';
  const options = flaky ? { compare: order.compare } : undefined;
  const versions = [{ version: new Type([], options), rows: [] }];
  const builders = [];
  let failures = 0;

  const draw = () => ({ place: dice.place(), value: [undefined, 1, 2, NaN][dice.below(4)] });
  const drawMany = () => Array.from({ length: dice.below(dice.below(6) > 0 ? 30 : 2500) }, draw);
  const keyOf = ({ place }) => ORDERED[place];
  const itemOf = (drawn) => (isMap ? [keyOf(drawn), drawn.value] : keyOf(drawn));
  const put = (target, drawn) => (isMap ? target.set(...itemOf(drawn)) : target.add(keyOf(drawn)));
  const putAll = (rows, many) =>
    many.filter(({ place, value }) => putRow(rows, kind, place, value)).length > 0;
  const presentPlace = (rows) => rows[dice.below(rows.length)]?.place ?? dice.place();
  const keep = (rows, test) => rows.splice(0, rows.length, ...rows.filter(test)).length > rows.length;

  // Each edits the rows, and gives whether they changed and the same change as a function of a version.
  const changes = [
    (rows, drawn = draw()) => [putAll(rows, [drawn]), (from) => put(from, drawn)],
    (rows, drawn = { ...draw(), place: presentPlace(rows) }) => [
      putAll(rows, [drawn]),
      (from) => put(from, drawn),
    ],
    (rows, place = dice.place()) => [deleteRow(rows, place), (from) => from.delete(ORDERED[place])],
    (rows, place = presentPlace(rows)) => [deleteRow(rows, place), (from) => from.delete(ORDERED[place])],
    (rows, many = drawMany()) => [
      putAll(rows, many),
      (from) => from[isMap ? 'merge' : 'union'](many.map(itemOf)),
    ],
    (rows) => {
      const { range, within } = drawRange(dice, presentPlace(rows), 200);
      if (!flaky && isRefused(range, rows)) {
        return [false, (from) => (assert.throws(() => from.deleteRange(range), /must/), from)];
      }
      return [keep(rows, (row) => !within(row)), (from) => from.deleteRange(range)];
    },
    (rows, drawn = draw(), many = drawMany()) => {
      if (isMap) return [putAll(rows, [drawn]), (from) => from.update(keyOf(drawn), () => drawn.value)];
      const places = new Set(many.map(({ place }) => place));
      const shared = dice.below(3) === 0;
      return [
        keep(rows, ({ place }) => places.has(place) === shared),
        (from) => from[shared ? 'intersect' : 'difference'](many.map(keyOf)),
      ];
    },
  ];

  for (let step = 0; step < steps; step++) {
    const base = versions.at(dice.below(3) > 0 ? -1 : dice.below(versions.length));
    const roll = dice.below(changes.length + 2);
    if (roll < changes.length) {
      const rows = [...base.rows];
      const [changed, change] = changes[roll](rows);
      let version;
      if (
        order.failing(dice.below(8) > 0 ? Infinity : dice.below(40), () => (version = change(base.version)))
      ) {
        failures++;
        continue;
      }
      assert.equal(version !== base.version, changed);
      versions.push({ version: Object.freeze(version), rows });
    } else {
      if (roll === changes.length || builders.length === 0) {
        builders.unshift({ builder: base.version.toBuilder(), rows: [...base.rows] });
      }
      const { builder, rows } = builders[dice.below(Math.min(builders.length, 3))];
      for (const drawn of drawMany()) {
        if (dice.below(3) > 0) putAll(rows, [drawn], put(builder, drawn));
        else assert.equal(builder.delete(keyOf(drawn)), deleteRow(rows, drawn.place));
      }
      versions.push({ version: builder.build(), rows: [...rows] });
    }
  }

  const levels = new Set();
  for (const { version, rows } of versions) {
    levels.add(checkTree(version.tree));
    assert.deepEqual([...version], itemsOf(rows));
    checkKey(version, rows, dice.below(2) ? presentPlace(rows) : dice.place());
    checkPositions(version, rows, dice, isMap);
  }
  for (const { builder, rows } of builders) assert.deepEqual([...builder], itemsOf(rows));
  return { levels: [...levels].sort(), failures };
}
