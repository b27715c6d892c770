// Each tuned version against the plain body.
import fc from 'fast-check';
import { chunk } from '../../src/array/chunk';
import { trickyArray } from '../support/arbitraries';
import { plainBody } from '../support/plainBody';

it('chunk', () => {
  const plain = plainBody('chunk');
  fc.assert(
    fc.property(trickyArray, fc.integer({ min: 1, max: 12 }), (items, size) => {
      expect(chunk(items, size)).toStrictEqual(plain(items, size));
    }),
  );
});
