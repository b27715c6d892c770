import fc from 'fast-check';
import { omit } from '../../src/object/omit';
import { keyList, mixed, record, symbol } from './samples';

describe('omit', () => {
  it('keeps symbols unless they are named, and nothing inherited or hidden', () => {
    expect(omit(mixed(), [])).toStrictEqual({ own: 1, [symbol]: 4 });
    expect(omit(mixed(), [symbol])).toStrictEqual({ own: 1 });
  });

  it('matches a number with the key that it spells', () => {
    expect(omit({ 1: 'a', 2: 'b' }, [1])).toEqual({ 2: 'b' });
  });

  it('gives the same for a long list of keys as for a short one', () => {
    const key = fc.constantFrom('a', 0, '__proto__', 'own', symbol);
    fc.assert(
      fc.property(
        record,
        fc.array(key, { maxLength: 4 }),
        fc.integer({ min: 12, max: 20 }),
        (fields, keys, padding) => {
          for (const object of [{ ...fields, [symbol]: 1 }, mixed()]) {
            const [short, long] = [keys, [...keys, ...Array(padding).fill('absent')]].map((list) =>
              omit(object, list),
            );
            expect(Reflect.ownKeys(long)).toEqual(Reflect.ownKeys(short));
            expect(long).toEqual(short);
          }
        },
      ),
    );
  });

  it('keeps the other properties in their order', () => {
    fc.assert(
      fc.property(record, keyList, (object, keys) => {
        expect(Object.entries(omit(object, keys))).toEqual(
          Object.entries(object).filter(([key]) => !keys.includes(key)),
        );
      }),
    );
  });
});
