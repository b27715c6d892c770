import { itIf, subjects } from './subjects';

describe.each(subjects)('%s', (name, { Class, kind, mutable, itemOf, of, read }) => {
  const ownError = new RegExp(`^${name}\\b.*, got `);
  const addAll = ['setAll', 'addAll', 'pushAll'].find((method) => method in Class.prototype);

  itIf(mutable, 'takes many items at once, its own too', () => {
    const container = of([1]);
    const result = container[addAll](new Set([2, 3].map(itemOf)));
    expect(result).toBe(addAll === 'pushAll' ? 3 : container);
    expect(read(container)).toEqual([1, 2, 3].map(itemOf));
    container[addAll](container);
    expect(container.size).toBe(kind === 'list' ? 6 : 3);
  });

  itIf(mutable, 'takes none of them when their source fails', () => {
    const container = of([1]);
    function* failing() {
      yield itemOf(2);
      JSON.parse('{');
    }
    expect(() => container[addAll](failing())).toThrow(/JSON/);
    expect(() => container[addAll](null)).toThrow(ownError);
    if (kind === 'map') expect(() => container.setAll([[2, 2], 'ab'])).toThrow(ownError);
    expect([...container]).toEqual([itemOf(1)]);
  });

  itIf(kind === 'map', 'asks for the entries of a plain object, and not for its values', () => {
    expect(() => of([])[mutable ? 'setAll' : 'merge']({ a: 1 })).toThrow(/; pass entries\(object\)$/);
    expect(() => new Class({ a: 1 })).toThrow(/; (pass entries\(object\)|write new \w+\(entries, .*)$/);
  });

  itIf(mutable && kind !== 'list', 'deletes what passes a test, or nothing when the test throws', () => {
    const container = of([1, 2, 3, 4]);
    expect(() => container.deleteWhere((value) => value < 3 || JSON.parse('{'))).toThrow(/JSON/);
    expect(() => container.deleteWhere('name')).toThrow(ownError);
    expect(container.deleteWhere((value) => value % 2)).toBe(2);
    expect(read(container)).toEqual([2, 4].map(itemOf));
  });

  itIf(mutable && kind !== 'list', 'does not count what the test itself deletes', () => {
    const container = of([1, 2, 3]);
    expect(container.deleteWhere((value) => value > 2 || container.delete(value))).toBe(1);
    expect(container.size).toBe(0);
  });

  itIf(mutable && kind === 'map', 'gives the test a value and its key', () => {
    const test = jest.fn();
    new Class([['a', 1]]).deleteWhere(test);
    expect(test.mock.calls).toEqual([[1, 'a']]);
  });
});
