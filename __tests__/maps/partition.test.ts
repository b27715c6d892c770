import fc from 'fast-check';
import { partition } from '../../src/maps/partition';
import { trickyMap, anyTest, expectEntries } from './support';

describe('maps.partition', () => {
  it('gives two separate Maps for an empty one', () => {
    const [passed, failed] = partition(new Map(), Boolean);
    expect([passed, failed]).toEqual([new Map(), new Map()]);
    expect(passed).not.toBe(failed);
  });

  it('puts each entry on the side that the test says', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        const [passed, failed] = partition(map, test);
        expectEntries(
          passed,
          [...map].filter(([key, value]) => test(value, key)),
        );
        expectEntries(
          failed,
          [...map].filter(([key, value]) => !test(value, key)),
        );
      }),
    );
  });
});
