import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { applyDiff } from '../../src/object/applyDiff';
import { diffDeep } from '../../src/object/diffDeep';
import { canonical, tree } from '../support/deep';
import { branch, settings } from './samples';

const remove = (...path) => ({ type: 'remove', path });
const add = (path, after) => ({ type: 'add', path, after });

describe('applyDiff', () => {
  it('adds integer keys far apart, and no others', () => {
    const changes = [5000, 2 ** 32 - 2, '9000', 5001].map((key) => add([key], 'new'));
    expect(Object.entries(applyDiff({ 0: 'old' }, changes))).toEqual([
      ['0', 'old'],
      ...['5000', '5001', '9000', '4294967294'].map((key) => [key, 'new']),
    ]);
    expect(Reflect.ownKeys(applyDiff({}, changes.slice(0, 1)))).toEqual(['5000']);
  });

  it('removes several items of one array', () => {
    const before = ['p', 'q', 'r', 's'];
    expect(applyDiff(before, diffDeep(before, ['p']))).toEqual(['p']);
    expect(applyDiff(before, [remove(0), remove(2)])).toEqual(['q', 's']);
    expect(applyDiff(before, [remove(2), remove(0)])).toEqual(['q', 's']);
    expect(
      applyDiff(
        [
          [1, 2],
          [3, 4],
        ],
        [remove(0, 0), remove(1, 1)],
      ),
    ).toEqual([[2], [3]]);
  });

  it('inserts an item that is added within an array', () => {
    expect(applyDiff(['p', 'r'], [add([1], 'q')])).toEqual(['p', 'q', 'r']);
  });

  it('copies the paths, shares the rest, and leaves the values of the changes alone', () => {
    const before = Object.freeze({ kept: {}, bare: Object.create(null) });
    const added = Object.freeze({});
    const after = applyDiff(before, [add(['bare', 'new'], added), add(['bare', 'new', 'x'], 1)]);
    expect([after.kept === before.kept, after.bare.new, Object.getPrototypeOf(after.bare)]).toEqual([
      true,
      { x: 1 },
      null,
    ]);
    expect(applyDiff(before, [])).not.toBe(before);
  });

  it('replaces or removes the root', () => {
    expect([applyDiff(1, diffDeep(1, [2])), applyDiff({}, [remove()])]).toEqual([[2], undefined]);
  });

  it("goes through another realm's Map", () => {
    const before = runInNewContext('new Map([[1, new Map([[2, 3]])]])');
    expect(applyDiff(before, [remove(1, 2)])).toStrictEqual(new Map([[1, new Map()]]));
  });

  it('reaches no prototype', () => {
    for (const path of [
      ['__proto__', 'x'],
      ['constructor', 'prototype', 'x'],
      [['__proto__'], 'x'],
    ]) {
      expect(() => applyDiff({}, [add(path, 1)])).toThrow(
        'a path must go through plain objects, arrays and Maps',
      );
    }
    for (const key of ['__proto__', ['__proto__']]) {
      const after = applyDiff({}, [add([key], { x: 1 })]);
      expect([Object.keys(after), after.x, {}.x]).toEqual([['__proto__'], undefined, undefined]);
    }
  });

  it.each([add([2], 0), add([-1], 0), add(['length'], 0), remove(1), remove(0.5)])(
    'refuses %j on an array of one',
    (change) => {
      expect(() => applyDiff([1], [change])).toThrow(RangeError);
    },
  );

  it.each([null, { op: 'add', path: '/a' }, { type: 'add', path: 'a' }])(
    'refuses the change %j',
    (change) => {
      expect(() => applyDiff({}, [change])).toThrow('applyDiff: a change must have a type and a path');
    },
  );

  it('turns any value into any other, and changes neither', () => {
    const value = fc.oneof(branch, settings, tree);
    fc.assert(
      fc.property(value, value, (before, after) => {
        const inputs = canonical([before, after]);
        expect(canonical(applyDiff(before, diffDeep(before, after)))).toBe(canonical(after));
        expect(canonical([before, after])).toBe(inputs);
      }),
      { numRuns: 300 },
    );
  });

  it('replays diffs that were joined and sent as JSON', () => {
    fc.assert(
      fc.property(settings, settings, settings, (a, b, c) => {
        const log = JSON.stringify([...diffDeep(a, b), ...diffDeep(b, c)]);
        expect(applyDiff(a, JSON.parse(log))).toEqual(c);
      }),
      { numRuns: 300 },
    );
  });
});
