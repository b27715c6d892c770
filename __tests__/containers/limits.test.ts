import { itIf, subjects } from './subjects';

const bounded = subjects.filter(([name]) => ['Deque', 'LruMap', 'TtlMap'].includes(name));

describe.each(bounded)('the capacity of %s', (name, { Class, kind, itemOf, of, withItem }) => {
  it.each(['max', 'maxSize', 'maxLength', 'maxlen'])('is asked for when it is called %s', (other) => {
    expect(() => of([], { [other]: 2 })).toThrow(new RegExp(`^${name}: .*named capacity`));
    expect(of([1, 2, 3], { [other]: 1, capacity: 2 }).size).toBe(2);
  });

  itIf(name !== 'TtlMap', 'is shown its place when it stands for the options or the contents', () => {
    for (const args of [[[], 2], [2], [{ max: 2 }]]) {
      expect(() => new Class(...args)).toThrow(new RegExp(`^${name}: .*{ capacity: 100 }`));
    }
  });

  it.each([-1, 1.5, NaN, '2', null])('cannot be %p', (capacity) => {
    expect(() => of([], { capacity })).toThrow(new RegExp(`^${name}: capacity must be`));
  });

  it('is kept by the clone of a subclass that fixes it', () => {
    class Pair extends Class {
      constructor(title) {
        super([], { capacity: 2 });
        this.title = title;
      }
    }
    const clone = withItem(new Pair('crops'), itemOf(1)).clone();
    for (const value of [2, 3]) withItem(clone, itemOf(value));
    expect([clone.title, ...clone.values()]).toEqual(['crops', 2, 3]);
  });

  itIf(kind === 'map', 'has each entry that it drops reported, though the listener throws', () => {
    const onRemove = jest.fn((value) => JSON.parse(`{${value}`));
    const cache = of([1], { capacity: 1, onRemove });
    expect(() => cache.setAll([2, 3, 4].map(itemOf))).toThrow(/JSON/);
    expect(onRemove.mock.calls).toEqual([1, 2, 3].map((value) => [value, value, 'evict']));
    expect([...cache]).toEqual([itemOf(4)]);
  });
});
