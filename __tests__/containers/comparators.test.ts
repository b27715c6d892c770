import { subjects } from './subjects';

describe.each(subjects.filter(([, { options }]) => options?.compare))(
  'the comparator of %s',
  (name, subject) => {
    const { Class, itemOf, of, withItem } = subject;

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

    it('may stand in place of the options', () => {
      expect([...new Class([1, 3, 2].map(itemOf), (a, b) => b - a).values()]).toEqual([3, 2, 1]);
    });
  },
);
