import fc from 'fast-check';
import { weightedSample } from '../../src/random/weightedSample';
import { bias } from '../support/frequencies';

describe('weightedSample', () => {
  it('picks each item in proportion to its weight', () => {
    const draw = (random) => weightedSample([0, 5, 0.5, 0, 3, 1.5], (weight) => weight, random);
    expect(bias(draw, { 5: 0.5, 0.5: 0.05, 3: 0.3, 1.5: 0.15 })).toBeLessThan(1);
  });

  it.each([[[-1]], [[NaN]], [[Infinity]], [['1']], [[undefined]], [[1e308, 1e308]]])(
    'refuses weights of %p',
    (weights) => {
      const call = () => weightedSample(weights, (weight) => weight);
      expect(call).toThrow(RangeError);
      expect(call).toThrow(/^weightedSample: weights must be/);
    },
  );

  it('picks an item of positive weight whenever there is one, at either end of the source', () => {
    const weights = fc.array(fc.constantFrom(0, 0, Number.MIN_VALUE, 1, 1e300), { maxLength: 5 });
    fc.assert(
      fc.property(weights, fc.constantFrom(0, 0.5, 1 - 2 ** -53), (items, fraction) => {
        const positive = items.filter((weight) => weight > 0);
        const picked = weightedSample(
          items,
          (weight) => weight,
          () => fraction,
        );
        expect(positive.length > 0 ? positive : [undefined]).toContain(picked);
      }),
    );
  });
});
