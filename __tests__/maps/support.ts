import fc from 'fast-check';
import { trickyValue, trickyArray } from '../support/arbitraries';

/** A small Map whose keys overlap with those of the next, and whose values repeat and include `undefined`. */
export const trickyMap = fc
  .array(fc.tuple(trickyValue, trickyValue), { maxLength: 12 })
  .map((entries) => new Map(entries));

export const groupedMap = fc
  .array(fc.tuple(trickyValue, trickyArray), { maxLength: 6 })
  .map((entries) => new Map(entries));

/** A callback whose answer depends on both of its arguments, and on their order. */
export const anyTest = fc
  .nat()
  .map((salt) => (value, key) => ((salt + String(value).length * 3 + String(key).length * 5) % 4) >> 1);

export const mapOf = (object) => new Map(Object.entries(object));
export const same = (a, b) => [a].includes(b);

/** Jest compares Maps in any order, so the order is checked through the list of entries. */
export function expectEntries(map, entries) {
  expect(map).toBeInstanceOf(Map);
  expect([...map]).toStrictEqual([...entries]);
}

/** The distinct items in first-seen order, as a Map stores them: with 0 for -0. */
export const distinct = (items) => [...new Set(items)];
