import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { ImmutableList } from '../../src/immutable/ImmutableList';
import { freezeDeeply } from './support/history';
import { check, playListHistories, upTo } from './support/lists';

describe('ImmutableList', () => {
  it.each([
    [40, 4, 150],
    [1100, 10, 100],
  ])('keeps every version of a branching history, around %i items', (scale, runs, steps) => {
    playListHistories(scale, runs, steps);
  });

  it('slices as an array does', () => {
    const bound = fc.oneof(
      fc.integer({ min: -210, max: 210 }),
      fc.constantFrom(undefined, Infinity, -Infinity),
    );
    fc.assert(
      fc.property(fc.nat(200), fc.nat(40), bound, bound, (length, dropped, start, end) => {
        const list = new ImmutableList(upTo(length)).slice(dropped);
        check(list.slice(start, end), upTo(length).slice(dropped).slice(start, end));
      }),
      { numRuns: 500 },
    );
  });

  it('inserts and deletes at any index as splice does, wherever its blocks begin', () => {
    for (const dropped of [0, 1, 31]) {
      const list = new ImmutableList(upTo(100)).slice(dropped);
      const items = [...list];
      for (let index = -items.length; index < items.length; index++) {
        expect(list.insertAt(index, 'new').toJSON().join()).toBe(items.toSpliced(index, 0, 'new').join());
        expect(list.deleteAt(index).toJSON().join()).toBe(items.toSpliced(index, 1).join());
      }
      check(list.insertAt(list.size, 'last'), [...items, 'last']);
    }
    expect(new ImmutableList().insertAt(0, 'only').deleteAt(0).size).toBe(0);
  });

  it('shares the longer side of an insertion or a deletion', () => {
    const list = new ImmutableList(upTo(2000));
    const middle = list.vector.blockAt(1000);
    expect(list.insertAt(50, 0).vector.blockAt(1001)).toBe(middle);
    expect(list.deleteAt(-50).vector.blockAt(1000)).toBe(middle);
  });

  it('refuses to insert or delete outside the list', () => {
    const list = new ImmutableList('ab');
    for (const index of [3, -3, 0.5])
      expect(() => list.insertAt(index, 'c')).toThrow(/^ImmutableList.insertAt: index/);
    for (const index of [2, -3, NaN])
      expect(() => list.deleteAt(index)).toThrow(/^ImmutableList.deleteAt: index/);
  });

  it('refuses a bare index in place of the options of values', () => {
    expect(() => new ImmutableList('ab').values(1)).toThrow(/such as { from: 2 }, got 1/);
  });

  it('gives its values from any index, in either direction', () => {
    const list = new ImmutableList(upTo(110)).slice(10);
    const items = [...list];
    expect([...list.values({ reverse: true })]).toEqual(items.toReversed());
    for (const from of [-Infinity, ...upTo(205).map((n) => n - 102), Infinity]) {
      const index = from < 0 ? from + 100 : from;
      expect([...list.values({ from })]).toEqual(items.filter((_, at) => at >= index));
      expect([...list.values({ from, reverse: true })]).toEqual(
        items.filter((_, at) => at <= index).reverse(),
      );
    }
  });

  it('has iterators that inherit what the built-in ones do', () => {
    const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(shared, new ImmutableList().values())).toBe(true);
  });

  it('gives itself for a change that changes nothing', () => {
    const [empty, list] = [new ImmutableList(), new ImmutableList([NaN, 0])];
    for (const same of [empty.pop(), empty.shift(), empty.clear(), empty.slice(1)]) expect(same).toBe(empty);
    for (const same of [list.set(0, NaN), list.concat([]), list.slice(), list.toBuilder().build()]) {
      expect(same).toBe(list);
    }
    expect(list.set(1, -0).at(1)).toBe(-0);
    expect([...list.clear()]).toEqual([]);
  });

  it('concatenates itself, and opens no inner array', () => {
    const list = new ImmutableList([[1]]);
    expect([...list.concat(list).concat([[2]])]).toEqual([[1], [1], [2]]);
  });

  it('calls update back with the item and its index from the start', () => {
    expect([...new ImmutableList('ab').update(-1, (item, index) => item + index)]).toEqual(['a', 'b1']);
  });

  it.each([2, -3, Infinity])('reads undefined at %p, and refuses to write there', (index) => {
    const list = new ImmutableList('ab');
    expect(list.at(index)).toBeUndefined();
    for (const method of ['set', 'update']) {
      expect(() => list[method](index, String)).toThrow(
        new RangeError(`ImmutableList.${method}: index must be in range for size 2, got ${index}`),
      );
    }
  });

  it.each([0.5, NaN, '1', null])('refuses %p as an index', (index) => {
    const list = new ImmutableList('ab');
    const calls = [
      () => list.at(index),
      () => list.set(index, 1),
      () => list.slice(index),
      () => list.slice(0, index),
      () => list.values({ from: index }),
    ];
    for (const call of calls) {
      expect(call).toThrow(RangeError);
      expect(call).toThrow(/^ImmutableList\.\w+: \w+ must be an integer/);
    }
  });

  it("works when frozen down to its nodes, and inside Vue's reactive", () => {
    const items = upTo(100).map((id) => ({ id }));
    for (const wrap of [reactive, freezeDeeply]) {
      const list = wrap(new ImmutableList(items));
      expect(list.set(50, items[50])).toBe(list);
      check(list.push(1).unshift(2).pop().shift().concat([3]), [...items, 3]);
      const builder = list.toBuilder().set(0, 'a');
      builder.push('b');
      check(builder.build(), ['a', ...items.slice(1), 'b']);
    }
  });
});

describe('the builder of an ImmutableList', () => {
  it('is as it was after an edit has failed', () => {
    const builder = new ImmutableList(['{']).toBuilder();
    expect(() => builder.set(1, 'a')).toThrow(
      /^ImmutableListBuilder.set: index must be in range for size 1, got 1/,
    );
    expect(() => builder.update(0, (text) => JSON.parse(text))).toThrow(/JSON/);
    expect([...builder]).toEqual(['{']);
  });

  it('refuses to update an item that the callback has removed', () => {
    const builder = new ImmutableList('ab').toBuilder();
    expect(() => builder.update(1, () => builder.pop())).toThrow(RangeError);
    check(builder, ['a']);
  });

  it('pushes all the items of a source, which may be itself, or none of one that fails', () => {
    const builder = new ImmutableList('a').toBuilder();
    expect([builder.pushAll('bc'), builder.pushAll(builder)]).toEqual([3, 6]);
    expect(() => builder.pushAll(null)).toThrow(/^ImmutableListBuilder.pushAll: items must be iterable/);
    check(builder, [...'abcabc']);
  });

  it('gives undefined from either end once it is empty', () => {
    const builder = new ImmutableList(upTo(100)).toBuilder();
    builder.clear();
    expect([builder.pop(), builder.shift(), builder.size]).toEqual([undefined, undefined, 0]);
  });
});
