// Each tuned version against the plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { trickyArray, trickyValue } from '../support/arbitraries';
import { plainBody } from '../support/plainBody';
import { anyTest, position, runOf } from './support';

it.each(
  Object.entries({
    find: [trickyArray, anyTest, position],
    findIndex: [trickyArray, anyTest, position],
    indexOf: [trickyArray, trickyValue, position],
    indexOfSequence: [runOf(14), runOf(3), position],
    some: [trickyArray, anyTest],
  }),
)('%s', (name, arbitraries) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(library[name](...args)).toBe(plain(...args));
    }),
  );
});
