// The tuned versions for long lists, against the bodies.
import fc from 'fast-check';
import * as library from '../../src';
import { MIN_TABLE_KEYS } from '../../src/internal/fast/IntegerSlots';
import { plainBody } from '../support/plainBody';

class Row extends Array {}
const HOLE = Symbol('hole');
const item = fc.oneof(
  fc.integer({ min: -9, max: 40 }),
  fc.constantFrom(-0, NaN, 1.5, 2 ** 31, '1', undefined, HOLE),
);
const list = fc.array(item, { minLength: MIN_TABLE_KEYS - 1, maxLength: MIN_TABLE_KEYS + 5 });

function build(Class, items) {
  const array = Class.from(items);
  for (const [index, value] of items.entries()) if (value === HOLE) delete array[index];
  return array;
}

const keyCallbacks = [
  () => (value) => value,
  (array) => (value, index) => (index === 9 ? array.pop() : value),
  (array) => (value, index) => (index === 9 ? array.push(3) : value),
  () => (value, index) => (index === 30 ? value.no.key : value),
];

it.each([
  ['uniqInPlace', () => []],
  ['differenceInPlace', (_, other) => [other]],
  ['retainInPlace', (_, other) => [other]],
  ...keyCallbacks.map((make) => ['uniqByInPlace', (array) => [make(array)]]),
])('%s leaves what its body leaves', (name, restFor) => {
  const body = plainBody(name);
  fc.assert(
    fc.property(fc.constantFrom(Array, Row), list, list, (Class, items, others) => {
      const [tuned, plain] = [library[name], body].map((fn) => {
        const array = build(Class, items);
        try {
          return [fn(array, ...restFor(array, build(Class, others))) === array, array];
        } catch (error) {
          return [error.name, array];
        }
      });
      expect(tuned).toStrictEqual(plain);
    }),
    { numRuns: 40 },
  );
});
