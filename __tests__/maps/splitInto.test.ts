import fc from 'fast-check';
import { splitInto } from '../../src/maps/splitInto';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.splitInto', () => {
  it('makes no empty part, however many are asked for', () => {
    expect(splitInto(new Map(), 3)).toEqual([]);
    expect(splitInto(mapOf({ a: 1, b: 2 }), 2 ** 40)).toEqual([mapOf({ a: 1 }), mapOf({ b: 2 })]);
  });

  it('keeps every entry in order, in parts as large as dealing them out would make', () => {
    fc.assert(
      fc.property(trickyMap, fc.integer({ min: 1, max: 6 }), (map, parts) => {
        const sizes = [];
        for (let index = 0; index < map.size; index++) sizes[index % parts] = (sizes[index % parts] ?? 0) + 1;
        const result = splitInto(map, parts);
        expect(result.map((part) => part.size)).toEqual(sizes);
        expectEntries(
          map,
          result.flatMap((part) => [...part]),
        );
      }),
    );
  });
});
