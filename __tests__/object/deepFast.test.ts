// Each tuned deep function against its plain body.
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { clone, cloneDeep, isMatch, mergeAll, toNative } from '../../src';
import { canonical, nest, objectOf, objectsIn, tree } from '../support/deep';
import { plainBody } from '../support/plainBody';
import { symbol } from './samples';

const leaf = fc.constantFrom(0, -0, 1, NaN, null, undefined, Object, Object.prototype.toString);
const { data } = fc.letrec((tie) => ({
  part: fc.oneof({ maxDepth: 3 }, leaf, tie('data'), fc.array(tie('part'), { maxLength: 3 })),
  data: fc.oneof(
    { weight: 8, arbitrary: objectOf(tie('part')) },
    { weight: 1, arbitrary: leaf.map((part) => ({ [symbol]: [part] })) },
    { weight: 1, arbitrary: objectOf(leaf).map((object) => Object.setPrototypeOf(object, null)) },
  ),
}));
const anything = fc.oneof(data, tree);

/** Ways to put a value on either side of the limits on depth, on objects met and on an array's length. */
const setting = fc.constantFrom(
  (value) => value,
  (value) => value,
  ...[62, 70, 210].map((depth) => (value) => nest((inner) => ({ inner }), value, depth)),
  ...[30, 31, 300].map((length) => (value) => ({ rows: [...Array(length).keys(), value] })),
);

it.each([clone, cloneDeep, toNative].map((copy) => [copy.name, copy]))('%s', (name, copy) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(anything, (value) => {
      const whole = [value, { [symbol]: value }];
      const sharing = (result) => objectsIn(result).map((object) => objectsIn(value).indexOf(object));
      expect(canonical(copy(value))).toBe(canonical(plain(value)));
      expect(sharing(copy(value))).toEqual(sharing(plain(value)));
      expect(canonical(copy(whole)[1][symbol])).toBe(canonical(plain(whole)[1][symbol]));
    }),
  );
});

describe('on odd input', () => {
  class Page extends Array {}
  const outcome = (run) => {
    try {
      return inspect(run(), { depth: null });
    } catch (error) {
      return error.message;
    }
  };
  const odd = fc.constantFrom(
    () => [1, , [2]],
    () => Page.of(1, [2]),
    () => /(?<a>a)/.exec('a'),
    () => runInNewContext('({ a: [1, { b: 2 }] })'),
    () => Object.freeze({ a: Object.freeze([1]) }),
    () => Object.defineProperty({}, 'a', { value: 1 }),
    () => Object.create({ a: 1 }),
    () => new Proxy({ a: [1] }, {}),
    () => ({ $$typeof: symbol, props: { a: 1 } }),
    () => ({ $$typeof: symbol, a: 1 }),
    () => new Date(0),
    () => ({}),
    () => ({
      get a() {
        throw new Error('unreadable');
      },
    }),
  );

  it.each([
    ['clone', (clone, a) => clone(a)],
    ['cloneDeep', (cloneDeep, a, b) => cloneDeep({ a, b })],
    ['toNative', (toNative, a, b) => toNative({ a, b })],
    ['isMatch', (isMatch, a, b) => [isMatch(a, b), isMatch({ part: a }, { part: b })]],
    ['mergeAll', (mergeAll, a, b) => mergeAll([{}, { part: a }, { part: b }], { arrays: 'index' })],
  ])('%s', (name, call) => {
    const bodies = [{ clone, cloneDeep, toNative, isMatch, mergeAll }[name], plainBody(name)];
    fc.assert(
      fc.property(odd, odd, (a, b) => {
        const [tuned, plain] = bodies.map((body) => outcome(() => call(body, a(), b())));
        expect(tuned).toBe(plain);
      }),
      { numRuns: 400 },
    );
  });
});

it('isMatch', () => {
  const plain = plainBody('isMatch');
  fc.assert(
    fc.property(fc.clone(anything, 2), anything, setting, ([a, twin], b, put) => {
      for (const [value, pattern] of [
        [a, twin],
        [a, b],
        [{ ...a, ...b }, b],
        [
          [b, a, twin],
          [twin, b],
        ],
      ]) {
        expect(isMatch(put(value), put(pattern))).toBe(plain(put(value), put(pattern)));
      }
    }),
    { numRuns: 200 },
  );
});

it('mergeAll', () => {
  const plain = plainBody('mergeAll');
  const source = fc.oneof(
    data,
    data,
    objectOf(tree),
    data.map((part) => ({ a: part, b: [part] })),
  );
  const arrays = fc.constantFrom('replace', 'concat', 'index');
  const inspect = (value) => [
    canonical(value),
    objectsIn(value).map((object, _, all) => [Reflect.ownKeys(object), all.indexOf(object)]),
  ];
  fc.assert(
    fc.property(
      fc.array(source, { maxLength: 4 }),
      arrays,
      fc.constantFrom(0, 0, 0, 63, 70),
      (parts, arrays, depth) => {
        const sources = parts.map((part) => nest((inner) => ({ inner }), part, depth));
        expect(inspect(mergeAll(sources, { arrays }))).toEqual(inspect(plain(sources, { arrays })));
      },
    ),
    { numRuns: 200 },
  );
});
