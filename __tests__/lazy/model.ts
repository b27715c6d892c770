// Each step and terminal of the chains, with random arguments, its eager namesake and a naive lazy version.
import fc from 'fast-check';
import * as eager from '../../src';
import { anyTest } from '../asyncIter/model';

const anyCount = fc.oneof(fc.nat(8), fc.constant(Infinity));
const anyFunction = fc.constantFrom(
  (item) => item,
  (item, index) => index % 3,
  (item, index) => (index % 2 ? undefined : [item, [index]]),
  (item, index) => (index % 3 ? String(item) : []),
);

function* withIndex(items) {
  let index = 0;
  for (const item of items) yield [item, index++];
}

function* twice(items) {
  for (const item of items) yield* [item, item];
}

const naive = {
  *map(items, fn) {
    for (const entry of withIndex(items)) yield fn(...entry);
  },
  *filter(items, test) {
    for (const entry of withIndex(items)) if (test(...entry)) yield entry[0];
  },
  filterMap: (items, fn) => naive.filter(naive.map(items, fn), (result) => result !== undefined),
  *flatMap(items, fn) {
    for (const result of naive.map(items, fn)) yield* [result].flat();
  },
  inspect: (items) => items,
  *take(items, count) {
    if (count === 0) return;
    for (const [item, index] of withIndex(items)) {
      yield item;
      if (index + 1 === count) return;
    }
  },
  *takeWhile(items, test) {
    for (const entry of withIndex(items)) {
      if (!test(...entry)) return;
      yield entry[0];
    }
  },
  drop: (items, count) => naive.filter(items, (_, index) => index >= count),
  dropWhile(items, test, started = false) {
    return naive.filter(items, (...entry) => (started ||= !test(...entry)));
  },
  uniq: (items) => naive.uniqBy(items, (item) => item),
  uniqBy(items, getKey, keys = []) {
    return naive.filter(items, (...entry) => !keys.includes(getKey(...entry)) && keys.push(getKey(...entry)));
  },
  *chunk(items, size, part = []) {
    for (const item of items) if (part.push(item) === size) yield part.splice(0);
    if (part.length > 0) yield part;
  },
  through: twice,
};

export const STEPS = {
  map: anyFunction,
  filter: anyTest,
  filterMap: anyFunction,
  flatMap: anyFunction,
  inspect: anyTest,
  take: anyCount,
  takeWhile: anyTest,
  drop: anyCount,
  dropWhile: anyTest,
  uniq: fc.constant(undefined),
  uniqBy: anyFunction,
  chunk: fc.integer({ min: 1, max: 4 }),
  through: fc.constant(twice),
};

export const TERMINALS = {
  toArray: fc.constant([]),
  reduce: fc.tuple(
    fc.constant((result, item, index) => [result, item, index]),
    fc.constantFrom(0, undefined),
  ),
  forEach: fc.tuple(anyTest),
  find: fc.tuple(anyTest),
  some: fc.array(anyTest, { maxLength: 1 }),
  every: fc.array(anyTest, { maxLength: 1 }),
  count: fc.array(anyTest, { maxLength: 1 }),
  head: fc.constant([]),
  last: fc.constant([]),
  into: fc.constant([(items) => [...items]]),
};

const oneOf = (table) =>
  fc.oneof(...Object.entries(table).map(([name, argument]) => fc.tuple(fc.constant(name), argument)));
export const anySteps = fc.array(oneOf(STEPS), { maxLength: 4 });
export const anyTerminal = oneOf(TERMINALS);

const namesakes = {
  ...eager,
  inspect: (items) => items,
  through: (items, fn) => [...fn(items)],
  toArray: (items) => [...items],
  into: (items, fn) => fn(items),
};

export const runEagerly = (items, steps) =>
  steps.reduce((result, [name, argument]) => namesakes[name](result, argument), items);
export const runNaively = (items, steps) =>
  steps.reduce((result, [name, argument]) => naive[name](result, argument), items);
export const finishEagerly = (items, [name, args]) => namesakes[name](items, ...args);

/** Each method with an argument that it must refuse at the call, and the kind of error. */
export const BAD_CALLS = [
  ...[...Object.keys(STEPS), ...Object.keys(TERMINALS)]
    .filter((name) => !['take', 'drop', 'chunk', 'uniq', 'toArray', 'head', 'last'].includes(name))
    .map((name) => [name, ['map', 'flatMap', 'uniqBy'].includes(name) ? null : 'name', TypeError]),
  ...['take', 'drop', 'chunk'].flatMap((name) => [-1, 1.5, NaN, '3'].map((bad) => [name, bad, RangeError])),
  ['chunk', 0, RangeError],
];
