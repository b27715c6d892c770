import fc from 'fast-check';
import { chunk } from '../../src/maps/chunk';
import { trickyMap, expectEntries } from './support';

describe('maps.chunk', () => {
  it('gives no chunk for an empty map', () => {
    expect(chunk(new Map(), 2)).toEqual([]);
  });

  it('keeps every entry in order, and fills all chunks but the last', () => {
    fc.assert(
      fc.property(trickyMap, fc.integer({ min: 1, max: 5 }), (map, size) => {
        const chunks = chunk(map, size);
        expectEntries(
          map,
          chunks.flatMap((part) => [...part]),
        );
        expect(chunks).toHaveLength(Math.ceil(map.size / size));
        for (const full of chunks.slice(0, -1)) expect(full.size).toBe(size);
      }),
    );
  });
});
