import fc from 'fast-check';
import { isEmpty } from '../../src/object/isEmpty';
import { Crate } from '../support/deep';
import { branch, childrenOf } from './samples';

describe('isEmpty', () => {
  it.each([
    null,
    undefined,
    '',
    7,
    true,
    new Set(),
    new Uint8Array(),
    new URLSearchParams(),
    new Crate('list', []),
    Object.create({ a: 1 }),
  ])('finds nothing in %p', (value) => expect(isEmpty(value)).toBe(true));

  it.each([[' '], [[undefined]], [Array(1)], [{ size: 0 }], [{ length: 0 }], [new Set([undefined])]])(
    'finds something in %p',
    (value) => {
      expect(isEmpty(value)).toBe(false);
    },
  );

  it('holds for a collection with no children', () => {
    fc.assert(fc.property(branch, (value) => isEmpty(value) === (childrenOf(value).length === 0)));
  });
});
