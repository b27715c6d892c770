// Each tuned version against the plain body.
import fc from 'fast-check';
import { MIN_SPARSE_RATIO } from '../../src/random/fast/sampleSize';
import { randomInt } from '../../src/random/randomInt';
import { sampleSize } from '../../src/random/sampleSize';
import { seededRandom } from '../../src/random/seededRandom';
import { expectSameOnOddArrays } from '../support/oddArrays';
import { plainBody } from '../support/plainBody';

it('sampleSize', () => {
  const plain = plainBody('sampleSize');
  fc.assert(
    fc.property(fc.nat(6), fc.integer({ min: -2, max: 2 }), fc.nat(), (count, beyond, seed) => {
      const items = [...Array(Math.max(count * MIN_SPARSE_RATIO + beyond, 0)).keys()];
      expect(sampleSize(items, count, seededRandom(seed))).toEqual(plain(items, count, seededRandom(seed)));
    }),
  );
});

it('sampleSize, on odd arrays', () => {
  const items = [...Array(3 * MIN_SPARSE_RATIO).keys()];
  fc.assert(
    fc.property(fc.nat(), (seed) =>
      expectSameOnOddArrays(sampleSize, items, (array) => [array, 3, seededRandom(seed)]),
    ),
  );
});

it('randomInt, with a first draw on or beside the border of two numbers', () => {
  const plain = plainBody('randomInt');
  const spans = fc.oneof(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 2 ** 21 - 1, max: 2 ** 21 + 1 }));
  fc.assert(
    fc.property(fc.integer(), spans, fc.nat(), fc.integer({ min: -1, max: 1 }), (min, span, seed, beside) => {
      const first = Math.max((seed % span) / span + beside / 2 ** 32, 0);
      const draw = (pick) => {
        const random = jest.fn(seededRandom(seed)).mockReturnValueOnce(first);
        return [pick(min, min + span - 1, random), random.mock.calls.length];
      };
      expect(draw(randomInt)).toEqual(draw(plain));
    }),
  );
});
