// Each tuned version against the plain body.
import fc from 'fast-check';
import { extent } from '../../src/math/extent';
import { max } from '../../src/math/max';
import { maxBy } from '../../src/math/maxBy';
import { maxIndex } from '../../src/math/maxIndex';
import { mean } from '../../src/math/mean';
import { median } from '../../src/math/median';
import { min } from '../../src/math/min';
import { minBy } from '../../src/math/minBy';
import { minIndex } from '../../src/math/minIndex';
import { quantile } from '../../src/math/quantile';
import { sum } from '../../src/math/sum';
import { sumBy } from '../../src/math/sumBy';
import { expectSameOnOddArrays } from '../support/oddArrays';
import { plainBody } from '../support/plainBody';
import { numbers, orderables } from './support';

const bigints = fc.array(fc.bigInt());
const zeros = fc.array(fc.constantFrom(0, -0, 1, -1));
const same = (item) => item;

it.each([
  ['extent', extent, orderables],
  ['max', max, orderables],
  ['maxBy', maxBy, orderables, same],
  ['maxIndex', maxIndex, orderables, same],
  ['min', min, orderables],
  ['minBy', minBy, orderables, same],
  ['minIndex', minIndex, orderables, same],
  ['mean', mean, numbers],
  ['median', median, fc.oneof(numbers, zeros)],
  ['quantile', quantile, fc.oneof(numbers, zeros), 0.3],
  ['sum', sum, fc.oneof(numbers, zeros, bigints)],
  ['sumBy', sumBy, fc.oneof(numbers, zeros, bigints), same],
])('%s', (...[name, tuned, lists, argument]) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(lists, (items) => {
      const expected = plain(items, argument);
      expect(tuned(items, argument)).toStrictEqual(expected);
      expect(tuned(items.values(), argument)).toStrictEqual(expected);
    }),
  );

  const toArguments = argument === same ? (array, getKey) => [array, getKey] : (array) => [array, argument];
  fc.assert(
    fc.property(lists, (items) => expectSameOnOddArrays(tuned, items, toArguments)),
    { numRuns: 20 },
  );
});
