import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { diffDeep } from '../../src/object/diffDeep';
import { canonical, Crate, tree } from '../support/deep';
import { branch, edited, placesIn, REMOVE, symbol } from './samples';

const change = (path, before, after) => ({ type: 'change', path, before, after });

describe('diffDeep', () => {
  it('tells an undefined value from a missing key, and from an inherited member', () => {
    expect(diffDeep({ a: undefined }, { valueOf: undefined, [symbol]: 1 })).toStrictEqual([
      { type: 'remove', path: ['a'], before: undefined, after: undefined },
      { type: 'add', path: ['valueOf'], before: undefined, after: undefined },
      { type: 'add', path: [symbol], before: undefined, after: 1 },
    ]);
  });

  it('reports a change of kind whole, at the root too', () => {
    expect(diffDeep([1], { 0: 1 })).toEqual([change([], [1], { 0: 1 })]);
    expect(diffDeep(1, [1])).toEqual([change([], 1, [1])]);
  });

  it('compares other objects whole', () => {
    const make = (n) => [new Date(n), new Set([{ n }, {}]), new Map([[{ n }, 1]]), new Crate('list', [n])];
    expect(diffDeep(make(1), make(1))).toEqual([]);
    expect(diffDeep(make(1), make(2))).toEqual(
      make(1).map((before, index) => change([index], before, make(2)[index])),
    );
  });

  it('lists a shared object at each of its paths', () => {
    const twice = (inner) => [inner, inner];
    expect(diffDeep(twice([1]), twice([2]))).toEqual([change([0, 0], 1, 2), change([1, 0], 1, 2)]);
  });

  it('names a cycle that it would have to look into', () => {
    const loop = () => {
      const root = { rows: [] };
      root.rows.push(root);
      return root;
    };
    expect(() => diffDeep(loop(), loop())).toThrow(
      new TypeError('diffDeep: the value must not contain itself, got a cycle at rows.0'),
    );
    const same = loop();
    expect(diffDeep([same, new Set([loop()])], [same, new Set([loop()])])).toEqual([]);
  });

  it("looks into another realm's collections", () => {
    const before = runInNewContext('({ a: [new Map([[7, 1]])], b: new Date(0) })');
    expect(diffDeep(before, { a: [new Map([[7, 2]])], b: new Date(0) })).toEqual([change(['a', 0, 7], 1, 2)]);
  });

  it('is empty just for equal values', () => {
    fc.assert(
      fc.property(fc.clone(tree, 2), tree, ([a, twin], b) => {
        expect(diffDeep(a, twin)).toEqual([]);
        expect(diffDeep(a, b).length === 0).toBe(canonical(a) === canonical(b));
      }),
    );
  });

  it('finds a single edit, and nothing else', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path, value] of placesIn(root)) {
          expect(diffDeep(root, edited(root, path, 'new'))).toEqual([change(path, value, 'new')]);
        }
      }),
    );
  });

  it('gives steps that turn the one value into the other', () => {
    fc.assert(
      fc.property(branch, branch, (before, after) => {
        const steps = diffDeep([before], [after]);
        // Removals go last first, since each moves the later items of its array.
        const removals = steps.filter(({ type }) => type === 'remove').reverse();
        let value = [before];
        for (const step of steps.filter(({ type }) => type !== 'remove'))
          value = edited(value, step.path, step.after);
        for (const { path } of removals) value = edited(value, path, REMOVE);
        expect(canonical(value)).toBe(canonical([after]));
      }),
      { numRuns: 300 },
    );
  });
});
