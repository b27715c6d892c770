import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { equalityWithin } from '../../src/object/internal/equalityWithin';
import { OrderedMap } from '../../src/collections/OrderedMap';
import { isEqual } from '../../src/object/isEqual';
import { canonical, Crate, nest, tree } from '../support/deep';

class Point {
  constructor(x) {
    this.x = x;
  }
}
const tagged = (Base) =>
  class extends Base {
    get [Symbol.toStringTag]() {
      return 'Tagged';
    }
  };
const [TaggedPoint, TaggedMap, TaggedDate, TaggedError] = [Point, Map, Date, Error].map(tagged);
const symbol = Symbol('key');
const bytes = (...values) => Uint8Array.from(values);

function formOf(...values) {
  const form = new FormData();
  for (const value of values) form.append('crop', value);
  return form;
}

/** Stands in for a Temporal value, which has a read-only tag, a text, and no property or `valueOf` to compare. */
class PlainDate {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
  valueOf() {
    throw new TypeError('use compare');
  }
}
Object.defineProperty(PlainDate.prototype, Symbol.toStringTag, { value: 'Temporal.PlainDate' });

// Each maker gives a value that equals its own results and no other maker's.
const DISTINCT = [
  () => null,
  () => undefined,
  () => NaN,
  () => 1,
  () => 1n,
  () => '1',
  () => 'Array',
  () => Object(1),
  () => Object(2),
  () => Object('1'),
  () => Object(true),
  () => Object(1n),
  () => [],
  () => [undefined],
  () => [1, 2],
  () => [2, 1],
  () => ({}),
  () => ({ 0: 1, 1: 2, length: 2 }),
  () => ({ x: 1 }),
  () => ({ x: undefined }),
  () => ({ y: undefined }),
  () => Object.defineProperty({ z: 1 }, 'x', { value: 1 }),
  () => ({ constructor: Object }),
  () => ({ [symbol]: [1] }),
  () => ({ [symbol]: [2] }),
  () => JSON.parse('{"__proto__":{}}'),
  () => new Point(1),
  () => new Point(2),
  () => new TaggedPoint(1),
  () => new TaggedMap([[7, 1]]),
  () => new TaggedMap([[7, 2]]),
  () => new TaggedDate(7),
  () => new TaggedDate(8),
  () => new TaggedError('x'),
  () => new TaggedError('y'),
  () => new Date(1),
  () => new Date(NaN),
  () => /a/,
  () => /a/g,
  () => new URL('https://example.com/a'),
  () => new URL('https://example.com/b'),
  () => new URLSearchParams('a=1'),
  () => new URLSearchParams('a=2'),
  () => new Headers({ a: '1' }),
  () => new Headers({ a: '2' }),
  () => formOf('1', '2'),
  () => formOf('2', '1'),
  () => new PlainDate('2026-01-01'),
  () => new PlainDate('2026-01-02'),
  () => new Error('a'),
  () => new Error('b'),
  () => new TypeError('a'),
  () => new Error('a', { cause: [1] }),
  () => Object.assign(new Error('a'), { code: 1 }),
  () => new AggregateError([1]),
  () => new AggregateError([2]),
  () => new DOMException('a', 'AbortError'),
  () => new DOMException('b', 'AbortError'),
  () => new DOMException('a', 'TimeoutError'),
  () => bytes(1, 2),
  () => bytes(1, 3),
  () => Int8Array.of(1, 2),
  () => Float64Array.of(NaN),
  () => bytes(1, 2).buffer,
  () => bytes(1, 3).buffer,
  () => new DataView(bytes(1, 2).buffer),
  () => new DataView(bytes(1, 2).buffer, 1),
  () => new Map(),
  () => Object.assign(new Map(), { limit: 1 }),
  () => new Map([[1, 2]]),
  () => new Map([[2, 1]]),
  () => new Map([[1, undefined]]),
  () => new Map([[2, undefined]]),
  () => new Set(),
  () => new Set([[1, 2]]),
  () => new Set([[1], [1], [2]]),
  () => new Set([[1], [2], [2]]),
  () => new Crate('list', [1, 2]),
  () => new Crate('list', [2, 1]),
  () => new Crate('list', [1, 2], { type: 'Other' }),
  () => new Crate('map', [[1, 2]]),
];

describe('isEqual', () => {
  it.each([
    ['alone', (value) => value],
    ['inside a Set', (value) => new Set([[value], 0])],
  ])('tells values of every kind apart, %s', (_, wrap) => {
    const wrong = DISTINCT.flatMap((a) =>
      DISTINCT.filter((b) => isEqual(wrap(a()), wrap(b())) !== (a === b)).map((b) => `${a} and ${b}`),
    );
    expect(wrong).toEqual([]);
  });

  it('takes -0 for 0, a hole for undefined, and no prototype for the normal one', () => {
    expect(isEqual([-0, , Object.create(null)], [0, undefined, {}])).toBe(true);
    expect(isEqual(Object.defineProperty({}, symbol, { value: 1 }), {})).toBe(true);
  });

  it.each([
    () => new WeakMap(),
    () => new WeakRef(symbol.constructor),
    () => Object.assign(Promise.resolve(), { status: 'done' }),
    () => () => 1,
    () => [].values(),
    () => new Blob([]),
  ])('compares by identity: %s', (make) => {
    const value = make();
    expect([isEqual([value], [value]), isEqual(value, make()), isEqual(value, {})]).toEqual([
      true,
      false,
      false,
    ]);
    expect(isEqual(new Set([[value], 0]), new Set([[value], 0]))).toBe(true);
    expect(isEqual(new Set([value, 0]), new Set([make(), 0]))).toBe(false);
  });

  it('compares the errors that a SuppressedError holds', () => {
    const suppressing = (error, suppressed) =>
      Object.defineProperties(new Error('both'), {
        error: { value: error },
        suppressed: { value: suppressed },
      });
    const others = [suppressing([1], [2]), suppressing([0], [2]), suppressing([1], [0])];
    expect(others.map((other) => isEqual(suppressing([1], [2]), other))).toEqual([true, false, false]);
  });

  it("ignores an array's class and its other properties", () => {
    class Page extends Array {}
    expect(
      isEqual(Object.assign(Page.of(1), { cursor: 'a' }), Object.assign(Page.of(1), { cursor: 'b' })),
    ).toBe(true);
    expect(isEqual(Page.of(1), [1])).toBe(true);
  });

  it.each([62, 64, 66, 130])('finds a difference that is %i levels down', (depth) => {
    fc.assert(
      fc.property(fc.clone(tree, 2), tree, ([a, twin], b) => {
        const deep = (value) => nest((inner) => ({ inner }), value, depth);
        expect([isEqual(deep(a), deep(twin)), isEqual(deep(a), deep(b))]).toEqual([
          true,
          canonical(a) === canonical(b),
        ]);
      }),
      { numRuns: 50 },
    );
  });

  it('pairs Map keys by content, even when both Maps hold the very same keys', () => {
    const [p, q] = [{}, {}];
    const mapOf = (ofP, ofQ) => new Map().set(p, ofP).set(q, ofQ);
    expect(isEqual(mapOf(1, 2), mapOf(1, 2))).toBe(true);
    expect(isEqual(mapOf(1, 2), mapOf(2, 1))).toBe(true);
    expect(isEqual(mapOf(1, 2), mapOf(1, 1))).toBe(false);
  });

  it.each(['map', 'set'])('ignores the order of an unordered %s container', (kind) => {
    const crate = (...ids) =>
      new Crate(
        kind,
        ids.map((id) => [{ id }, id]),
        { ordered: false },
      );
    expect(isEqual(crate(1, 2), crate(2, 1))).toBe(true);
    expect(isEqual(crate(1, 2), crate(3, 1))).toBe(false);
  });

  it('ends on a cycle through a Map', () => {
    const selfHolding = (map, size) => {
      for (let key = 0; key < size; key++) map.set(key, map);
      return map;
    };
    const family = () => {
      const parent = { children: new Map() };
      parent.children.set('only', { parent });
      return parent;
    };
    expect(isEqual(family(), family())).toBe(true);
    for (const Class of [Map, OrderedMap]) {
      for (const size of [1, 3, 4, 9]) {
        expect(isEqual(selfHolding(new Class(), size), selfHolding(new Class(), size))).toBe(true);
      }
    }
  });

  it('ends on a cycle through a symbol key or a cause', () => {
    const loop = (object, key) => Object.assign(object, { [key]: object });
    expect(isEqual(loop({}, symbol), loop({}, symbol))).toBe(true);
    expect(isEqual(loop(new Error('a'), 'cause'), loop(new Error('a'), 'cause'))).toBe(true);
  });

  it('recognises the values of another realm', () => {
    const code =
      '[{ a: [1] }, new Map([[{}, 1]]), new Set([1]), new Date(1), /a/, new Error("a"), Uint8Array.of(1)]';
    const ours = [{ a: [1] }, new Map([[{}, 1]]), new Set([1]), new Date(1), /a/, new Error('a'), bytes(1)];
    expect(isEqual(runInNewContext(code), ours)).toBe(true);
    expect(isEqual(runInNewContext(code.replace('Date(1)', 'Date(2)')), ours)).toBe(false);
  });

  it.each([
    ['arrays', (a, b) => [a, b]],
    ['Sets', (a, b) => new Set([[a], [b]])],
  ])('does not follow every path through %s that share their parts', (_, pair) => {
    const narrow = (leaf) => nest((inner) => pair(inner, inner), leaf, 300);
    const wide = (leaf) => nest(([a, b]) => [pair(a, b), pair(b, a)], [1, leaf], 300)[0];
    expect([isEqual(narrow(1), wide(1)), isEqual(wide(1), narrow(1))]).toEqual([true, true]);
    expect(isEqual(narrow(1), wide(2))).toBe(false);
  });

  it('agrees with a canonical text on trees, by either method', () => {
    fc.assert(
      fc.property(fc.clone(tree, 2), tree, ([a, twin], b) => {
        for (const equal of [isEqual, (x, y) => equalityWithin([x, y])(x, y)]) {
          expect(equal(a, twin)).toBe(true);
          expect(equal(a, b)).toBe(canonical(a) === canonical(b));
        }
      }),
      { numRuns: 500 },
    );
  });

  it('finds objects in a graph with cycles equal when they unfold alike', () => {
    const SIZE = 6;
    const plan = fc.tuple(fc.boolean(), fc.array(fc.nat(SIZE - 1), { minLength: 1, maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(plan, { minLength: SIZE, maxLength: SIZE }), (plans) => {
        const build = () => {
          const nodes = plans.map(([isSet]) => (isSet ? new Set() : []));
          plans.forEach(([isSet, to], from) =>
            to.forEach((at) => nodes[from][isSet ? 'add' : 'push'](nodes[at])),
          );
          return nodes;
        };
        const [left, right] = [build(), build()];
        const texts = left.map((node) => canonical(node, SIZE + 1));
        const actual = left.map((a) => right.map((b) => isEqual(a, b)));
        expect(actual).toEqual(texts.map((a) => texts.map((b) => a === b)));
      }),
      { numRuns: 300 },
    );
  });
});
