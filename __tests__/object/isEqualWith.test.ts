import fc from 'fast-check';
import lodash from 'lodash';
import { isEqual } from '../../src/object/isEqual';
import { isEqualWith } from '../../src/object/isEqualWith';
import { Crate, nest, tree } from '../support/deep';
import { settings } from './samples';

const asUsual = () => undefined;
const withinOne = (a, b) =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1 : undefined;

describe('isEqualWith', () => {
  it('asks about the roots first, and about a value and itself', () => {
    const customize = jest.fn(() => 0);
    const value = {};
    expect(isEqualWith(value, value, customize)).toBe(false);
    expect(customize.mock.calls).toEqual([[value, value, undefined, undefined, undefined]]);
  });

  it.each([
    ['an object', (at) => ({ at })],
    ['a Map', (at) => new Map([['at', at]])],
    ['an ordered map', (at) => new Crate('map', [['at', at]])],
    ['an error', (at) => Object.assign(new Error('late'), { at })],
  ])('gives the key and the parents within %s', (_, make) => {
    const [a, b] = [make(1), make(2)];
    const customize = jest.fn((x, y, key) => key === 'at' || undefined);
    expect([isEqualWith(a, b, customize), isEqualWith(a, b, asUsual)]).toEqual([true, false]);
    expect(customize).toHaveBeenCalledWith(1, 2, 'at', a, b);
  });

  it("does not offer a Date's time as a number, nor a key that one side lacks", () => {
    expect(isEqualWith(new Date(1), new Date(2), withinOne)).toBe(false);
    expect(isEqualWith({ a: 1 }, { b: 1 }, (a, b, key) => key && true)).toBe(false);
  });

  it('finds a pairing of members where the first to fit is the wrong one', () => {
    expect(isEqualWith(new Set([2, 1]), new Set([2, 3]), withinOne)).toBe(true);
    expect(isEqualWith(new Set([1, 0]), new Set([1, 3]), withinOne)).toBe(false);
  });

  it('does not follow every path through Sets that share their parts', () => {
    const shared = (leaf) => nest((inner) => new Set([[inner], [inner]]), leaf, 100);
    expect([
      isEqualWith(shared(1), shared(2), withinOne),
      isEqualWith(shared(1), shared(3), withinOne),
    ]).toEqual([true, false]);
  });

  it('is isEqual when it gets no verdict', () => {
    fc.assert(
      fc.property(fc.clone(tree, 2), tree, ([a, twin], b) => {
        expect([isEqualWith(a, twin, asUsual), isEqualWith(a, b, asUsual)]).toEqual([true, isEqual(a, b)]);
      }),
    );
  });

  it('agrees with lodash, given a lopsided callback', () => {
    const atMost = (a, b, key) => (key === 'c' ? true : typeof a === 'number' ? a <= b : undefined);
    fc.assert(
      fc.property(settings, settings, (a, other) => {
        const raised = lodash.cloneDeepWith(a, (part) => (part === 0 ? 1 : undefined));
        for (const pair of [
          [a, other],
          [a, raised],
          [raised, a],
        ]) {
          expect(isEqualWith(...pair, atMost)).toBe(lodash.isEqualWith(...pair, atMost));
        }
      }),
    );
  });
});
