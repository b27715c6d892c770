// Each tuned version against the plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { mischief, observe, oddArray } from '../array/oddArrays';
import { trickyValue } from '../support/arbitraries';
import { plainBody } from '../support/plainBody';
import { anyTest, position, runOf } from './support';

const array = oddArray.map((make) => make());

it.each(
  Object.entries({
    find: [array, anyTest, position],
    findIndex: [array, anyTest, position],
    indexOf: [array, trickyValue, position],
    indexOfSequence: [fc.oneof(runOf(14), array), fc.oneof(runOf(3), fc.constant([undefined])), position],
  }),
)('%s', (name, arbitraries) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(library[name](...args)).toBe(plain(...args));
    }),
  );
});

it.each(['find', 'findIndex'])('%s with a test that changes the array or throws', (name) => {
  const plain = plainBody(name);
  const acts = fc.constantFrom(...Object.values(mischief));
  fc.assert(
    fc.property(oddArray, acts, fc.nat(4), fc.nat(3), (make, act, at, from) => {
      const search = (fn) =>
        observe(make, act, at, (items, see) => fn(items, (item, index) => see(item, index) === 'new', from));
      expect(search(library[name])).toStrictEqual(search(plain));
    }),
  );
});
