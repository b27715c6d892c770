import { computed, reactive } from '@vue/reactivity';
import { OrderedMap } from '../../src/collections/OrderedMap';
import { runOrderedSequence } from './orderedSequence';
import { SETTINGS } from './sequences';

const mapOf = (keys) => new OrderedMap([...keys].map((key) => [key, key]));

/** The keys that a loop visits, when `change` runs at each. */
function visits(map, change, options) {
  let visited = '';
  for (const key of map.keys(options)) {
    visited += key;
    change(key);
  }
  return visited;
}

describe('OrderedMap', () => {
  it.each(SETTINGS)('agrees with an array of entries, %s', (_, { wrap, steps }) => {
    runOrderedSequence(wrap(new OrderedMap()), steps);
  });

  it('names the method and the key or index that is missing', () => {
    const map = mapOf('ab');
    expect(() => map.moveAfter('a', 'z')).toThrow(
      new RangeError('OrderedMap.moveAfter: the key must be present, got "z"'),
    );
    expect(() => map.deleteAt(-3)).toThrow('OrderedMap.deleteAt: index must be in range for size 2, got -3');
    expect(() => map.at(0.5)).toThrow('OrderedMap.at: index must be an integer, got 0.5');
    expect(() => map.sort('desc')).toThrow(
      new TypeError('OrderedMap.sort: compare must be a function, got "desc"'),
    );
  });

  it('sorts by key in the default order, whatever the values', () => {
    const map = new OrderedMap([undefined, 10, NaN, 'a', 9].map((key) => [key, {}]));
    expect([...map.sort().keys()]).toEqual([9, 10, 'a', NaN, undefined]);
  });

  it('gives a key renamed to -0 back as 0', () => {
    expect(mapOf('a').renameKey('a', -0).first()).toEqual([0, 'a']);
  });

  it('refuses a missing `from` at the call, and reads undefined as a key only where it is one', () => {
    expect(() => mapOf('ab').values({ from: 'z' })).toThrow(RangeError);
    expect(() => mapOf('').entries({ from: 'z', reverse: true })).toThrow(RangeError);
    expect([...mapOf('ab').keys({ from: undefined })]).toEqual(['a', 'b']);
    expect([...mapOf(['a', undefined, 'b']).keys({ from: undefined })]).toEqual([undefined, 'b']);
    expect([...mapOf(['a', undefined]).keys({})]).toEqual(['a', undefined]);
  });

  it('goes on from a `from` that was deleted before the first step', () => {
    const map = mapOf('abc');
    const keys = map.keys({ from: 'b' });
    map.delete('b');
    expect([...keys]).toEqual(['c']);
  });

  it('walks the entries once for a whole loop of at and indexOf', () => {
    const map = mapOf(Array(1000).keys());
    let steps = 0;
    for (const link of [...map.keys()].map((key) => map.chain.find(key))) {
      const { next } = link;
      Object.defineProperty(link, 'next', { get: () => (steps++, next) });
    }
    for (let index = 0; index < 1000; index++)
      expect(map.indexOf(map.at((index * 7) % 1000)[0])).toBe((index * 7) % 1000);
    expect(steps).toBe(1000);
  });

  it('keeps its table of positions through an append', () => {
    const map = mapOf(Array(100).keys());
    map.indexOf(0);
    const { table } = map.chain;
    for (let key = 100; key < 110; key++)
      expect([map.set(key, key).indexOf(key), map.at(key)]).toEqual([key, [key, key]]);
    expect(map.chain.table).toBe(table);
  });

  it('updates a position that Vue has computed', () => {
    const map = reactive(mapOf(Array(100).keys()));
    const middle = computed(() => [map.at(50)[0], map.indexOf(50)]);
    expect(middle.value).toEqual([50, 50]);
    map.moveToFront(99);
    expect(middle.value).toEqual([49, 51]);
  });

  describe('inside a loop', () => {
    it('goes on to the rest when the current entry is deleted', () => {
      const map = mapOf('abcd');
      expect(visits(map, (key) => map.delete(key))).toBe('abcd');
    });

    it('visits each entry once however they are moved', () => {
      const map = mapOf('abcd');
      expect(visits(map, (key) => map.moveToBack(key))).toBe('abcd');
      expect(visits(map, () => map.moveToFront('d'))).toBe('abcd');
      expect(visits(map, () => map.sort())).toBe('dabc');
      expect(visits(map, (key) => map.moveToFront(key), { reverse: true })).toBe('dcba');
    });

    it('visits what is inserted ahead, and not what is inserted behind', () => {
      const map = mapOf('ad');
      const insert = (key) =>
        key === 'a' && map.insertAfter('a', 'b').insertBefore('d', 'c').unshift('z').set('e');
      expect(visits(map, insert)).toBe('abcde');
    });

    it('visits what is set after a clear, as a Map does', () => {
      const map = mapOf('ab');
      expect(visits(map, (key) => key === 'a' && (map.clear(), map.set('c')))).toBe('ac');
    });
  });
});
