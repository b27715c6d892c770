import { runInNewContext } from 'node:vm';
import { compare } from '../../src/sort/compare';
import { subjects } from './subjects';

const READERS = ['deleteRange', 'countRange', 'keys', 'values', 'entries'];
const day = (n) => new Date(Date.UTC(2024, 0, n));

describe.each(subjects.filter(([, { Class }]) => 'deleteRange' in Class.prototype))(
  'the ranges of %s',
  (name, { mutable, of }) => {
    const refusal = (text) => new RegExp(`^${name}: ${text}`);
    function leftAfter(container, range) {
      const result = container.deleteRange(range);
      return [...(mutable ? container : result).values()];
    }

    it.each([
      [[2, 4]],
      [[]],
      [new Set([2, 4])],
      [new Date(0)],
      [runInNewContext('new Date(0)')],
      [{ from: 2, to: 4 }],
      [{ to: 4, reverse: true }],
      [{ min: 2 }],
      [{ max: 2, lt: undefined }],
      [{ start: 0 }],
      [{ end: undefined }],
      [{ ge: 2, le: 4 }],
    ])('do not take %p for everything', (range) => {
      const container = of([1, 2, 3, 4, 5]);
      for (const method of READERS) {
        expect(() => container[method](range)).toThrow(TypeError);
        expect(() => container[method](range)).toThrow(
          refusal('range must be an object such as { gte: .*, got '),
        );
      }
      expect(container.size).toBe(5);
    });

    it('are not made of two keys that are objects', () => {
      const container = of([{ id: 1 }, { id: 2 }, { id: 3 }], { compare: (a, b) => a.id - b.id });
      expect(() => container.deleteRange({ id: 1 }, { id: 2 })).toThrow(/both bounds in one object/);
      expect(container.size).toBe(3);
    });

    it('select everything with {}, and ignore keys that are meant for something else', () => {
      const container = of([1, 2, 3]);
      expect([...container.values({ limit: 10 })]).toEqual([1, 2, 3]);
      expect([...container.values({ gt: 1, from: 'the archive' })]).toEqual([2, 3]);
      expect(leftAfter(container, {})).toEqual([]);
    });

    it('can be handed to deleteRange by map', () => {
      const container = of([1, 2, 3]);
      const results = [{ lt: 2 }, {}].map(container.deleteRange, container);
      expect(mutable ? results : results.map(({ size }) => size)).toEqual(mutable ? [1, 2] : [2, 0]);
    });

    it('are read once, when a loop begins', () => {
      const container = of([1, 2, 3, 4]);
      const range = { lt: 4 };
      const values = container.values(range);
      values.next();
      Object.assign(range, { lt: 2, reverse: true });
      container.delete(4);
      expect([...values]).toEqual([2, 3]);
    });

    it('follow the one order when they are only read, whatever the bound', () => {
      expect([...of([1, null]).values({ lt: NaN })]).toEqual([1]);
      expect(of([day(1), day(2)]).countRange({ lt: '2024-01-02' })).toBe(2);
    });

    describe.each(['gt', 'gte', 'lt', 'lte'])('deleted by %s', (bound) => {
      it('refuse NaN and an invalid Date', () => {
        const container = of([1, day(1), NaN, null]);
        for (const value of [NaN, new Date('soon')]) {
          expect(() => container.deleteRange({ [bound]: value })).toThrow(RangeError);
          expect(() => container.deleteRange({ [bound]: value })).toThrow(
            refusal(`${bound} must not be NaN`),
          );
        }
      });

      it.each([
        ['an ISO string among Dates', [day(1), day(2)], '2024-01-02'],
        ['a timestamp among Dates', [day(1), day(2)], +day(2)],
        ['a string among numbers', [1, 2, null], '2'],
        ['null among numbers', [1, 2], null],
        ['a Date between numbers and strings', [1, 'a'], day(1)],
        ['a number among arrays', [[1, 2]], 1],
      ])('refuse %s, if it would delete anything', (_, values, value) => {
        const container = of(values);
        const call = () => leftAfter(container, { [bound]: value });
        if (container.countRange({ [bound]: value }) === 0) expect(call()).toEqual(values);
        else expect(call).toThrow(refusal(`${bound} must be of a kind.*; convert it to the kind of `));
        expect([...container.values()]).toEqual(values);
      });
    });

    it('delete by a bound of any kind that is held, in or beyond its stretch', () => {
      const values = [1, 2, day(1), 'a', null];
      expect(leftAfter(of(values), { lt: 2n })).toEqual(values.slice(1));
      expect(leftAfter(of(values), { gt: -Infinity, lt: Infinity })).toEqual(values.slice(2));
      expect(leftAfter(of(values), { gte: day(0), lt: 'z' })).toEqual([1, 2, null]);
      expect(leftAfter(of(values), { gte: null })).toEqual(values.slice(0, 4));
      expect(leftAfter(of([]), { lt: 'a' })).toEqual([]);
    });

    it('take an infinite bound among any keys, and any bound that deletes nothing', () => {
      expect(leftAfter(of(['a', 'b']), { gt: -Infinity, lt: 'b' })).toEqual(['b']);
      expect(leftAfter(of([true]), { lte: Infinity })).toEqual([]);
      expect(leftAfter(of([null]), { lt: 10 })).toEqual([null]);
      expect(leftAfter(of([]), { lt: NaN })).toEqual([]);
    });

    it('leave the meaning of a bound to a comparator, unless that is the default one', () => {
      const byTime = { compare: (a, b) => new Date(a) - new Date(b) };
      expect(leftAfter(of([day(1), day(2)], byTime), { lt: '2024-01-02' })).toEqual([day(2)]);
      expect(() => of([day(1)], { compare }).deleteRange({ lt: '2024' })).toThrow(TypeError);
    });
  },
);
