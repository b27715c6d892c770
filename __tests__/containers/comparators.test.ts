import { inspect } from 'node:util';
import { subjects } from './subjects';

describe.each(subjects.filter(([, { options }]) => options?.compare))(
  'the comparator of %s',
  (name, subject) => {
    const { Class, itemOf, of, withItem, withoutFirst } = subject;

    it('is refused when it gives only booleans', () => {
      const refusal = new RegExp(`^${name}\\b.*must return a number`);
      for (const compare of [(a, b) => a > b, (a, b) => a < b]) {
        expect(() => of([1, 2, 3], { compare })).toThrow(refusal);
        expect(() => withItem(of([1], { compare }), itemOf(2))).toThrow(refusal);
      }
    });

    it('may give a boolean for one side, and NaN for a tie', () => {
      expect([...of([3, 1, 2], { compare: (a, b) => (a < b ? -1 : a > b) }).values()]).toEqual([1, 2, 3]);
      expect([...of([Infinity, 1, Infinity], { compare: (a, b) => a - b }).values()].slice(0, 2)).toEqual([
        1,
        Infinity,
      ]);
    });

    it('is asked for when [priority, object] pairs tie, and the contents can still be read and shown', () => {
      let container = of([[0, 'first']]);
      expect(() => {
        for (const priority of [2, 2, 3]) container = withItem(container, itemOf([priority, {}]));
        withoutFirst(container, [...container][0]);
      }).toThrow(/pass (compare|a key or a comparator)/);
      expect([...container.values()].slice(0, 2).map(([priority]) => priority)).toEqual([0, 2]);
      expect(inspect(container)).toContain('[ 2, {} ]');
    });

    it('is shown its place when it comes first', () => {
      expect(() => new Class((a, b) => b - a)).toThrow(
        new RegExp(`write new ${name}\\(\\w+, { compare }\\)$`),
      );
    });

    it('may stand in place of the options', () => {
      expect([...new Class([1, 3, 2].map(itemOf), (a, b) => b - a).values()]).toEqual([3, 2, 1]);
    });
  },
);
