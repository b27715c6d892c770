import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { ImmutableList } from '../../src/immutable/ImmutableList';
import { agree, freezeDeeply, playHistories, sameItems } from './support/history';
import { checkVector } from './support/invariants';

const upTo = (length) => Array.from({ length }, (_, index) => index);

function check(list, model) {
  checkVector(list);
  expect([list.size, list.first(), list.last()]).toEqual([model.length, model[0], model.at(-1)]);
  expect(sameItems([...list], model)).toBe(true);
  for (let index = -model.length - 1; index <= model.length; index += 7)
    agree(list.at(index), model.at(index));
}

describe('ImmutableList', () => {
  it.each([
    [40, 20, 150],
    [1100, 10, 100],
    [34_000, 2, 50],
  ])('keeps every version of a branching history, around %i items', (scale, runs, steps) => {
    let serial = 0;
    const grow = (method) => (list, model) => {
      model[method](++serial);
      return list[method](serial);
    };
    const shrink = (method) => (list, model) => {
      model[method]();
      return list[method]();
    };
    const repeated = (edit) => (list, model, pick) => {
      for (let count = pick(100); count > 0; count--) list = edit(list, model);
      return list;
    };
    const set = (list, model, pick) => {
      if (model.length === 0) return list;
      const index = pick(model.length);
      if (pick(4)) model[index] = ++serial;
      return pick(2) ? list.set(index, model[index]) : list.update(index - model.length, () => model[index]);
    };
    const slice = (list, model, pick) => {
      const margin = () => pick(pick(3) ? 70 : model.length + 2);
      const [start, end] = [margin(), model.length - margin()];
      const kept = model.slice(start, end);
      model.length = 0;
      for (const item of kept) model.push(item);
      return list.slice(start, end);
    };
    const concat = (list, model, pick) => {
      const items = Array.from({ length: pick(scale) }, () => model[model.push(++serial) - 1]);
      return list.concat(items);
    };
    const ends = [grow('push'), grow('unshift'), shrink('pop'), shrink('shift')];
    const returning = (method) => (builder, model) => agree(builder[method](++serial), model[method](serial));

    playHistories({
      start: () => {
        const model = upTo(scale).map((n) => -1 - n);
        return [new ImmutableList(model), model];
      },
      edits: [...ends, ...ends.map(repeated), set, set, slice, concat],
      builderEdits: [set, ...['push', 'push', 'unshift', 'unshift', 'pop', 'shift'].map(returning)],
      copy: (model) => model.slice(),
      same: sameItems,
      check,
      runs,
      steps,
    });
  });

  it.each([
    ['push', 'shift', 'first'],
    ['unshift', 'pop', 'last'],
  ])('stays shallow as a queue of %s and %s', (add, remove, peek) => {
    let queue = new ImmutableList();
    for (let n = 0; n < 100_000; n++) {
      queue = queue[add](n);
      if (n < 100) continue;
      agree(queue[peek](), n - 100);
      queue = queue[remove]();
      agree(queue.vector.body.shift <= 5, true);
    }
    checkVector(queue);
  });

  it('holds a million items, added at both ends', () => {
    const builder = new ImmutableList().toBuilder();
    for (let n = 0; n < 5e5; n++) {
      builder.push(5e5 + n);
      builder.unshift(5e5 - 1 - n);
    }
    const list = builder.build();
    check(list, upTo(1e6));
    check(list.slice(499_950, 500_050), upTo(1e6).slice(499_950, 500_050));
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
        new RangeError(`ImmutableList.${method}: index ${index} is out of range for size 2`),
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
    expect(() => builder.set(1, 'a')).toThrow(/^ImmutableListBuilder.set: index 1 is out of range/);
    expect(() => builder.update(0, (text) => JSON.parse(text))).toThrow(/JSON/);
    expect([...builder]).toEqual(['{']);
  });

  it('refuses to update an item that the callback has removed', () => {
    const builder = new ImmutableList('ab').toBuilder();
    expect(() => builder.update(1, () => builder.pop())).toThrow(RangeError);
    check(builder, ['a']);
  });

  it('gives undefined from either end once it is empty', () => {
    const builder = new ImmutableList(upTo(100)).toBuilder();
    builder.clear();
    expect([builder.pop(), builder.shift(), builder.size]).toEqual([undefined, undefined, 0]);
  });
});
