import { inspect } from 'node:util';
import { Heap } from '../../src/collections/Heap';
import { cloneDeep } from '../../src/object/cloneDeep';
import { isEqual } from '../../src/object/isEqual';
import { compare } from '../../src/sort/compare';
import { createDice, keyPool, runSequence, same, SETTINGS } from './sequences';

describe('Heap', () => {
  it.each(SETTINGS)(
    'agrees with a sorted array, under a comparator that throws, %s',
    (_, { wrap, steps }) => {
      const dice = createDice();
      // 1n ties with 1, and the model does not say which of a tie comes out first.
      const pool = keyPool(60).filter((value) => value !== 1n);
      const fault = new Error('from the comparator');
      let fuse = Infinity;
      const unreliable = (a, b) => {
        if (fuse-- === 0) throw fault;
        return compare(a, b);
      };
      const heap = wrap(new Heap([], { compare: unreliable }));
      const model = [];
      let faults = 0;
      let loop;

      const add = (value) => {
        model.splice(model.findLastIndex((other) => compare(other, value) <= 0) + 1, 0, value);
        return model.length;
      };
      /** The loop owes the items that it began with, but no more copies of one than the heap has. */
      const copies = (items, value) => items.filter((item) => same(item, value)).length;
      const step = () => {
        if (!loop) return;
        const { done, value } = loop.iterator.next();
        const passed = loop.owed.splice(
          0,
          done ? Infinity : loop.owed.findIndex((item) => same(item, value)) + 1,
        );
        if (!done) {
          expect([passed.length > 0, passed.pop()]).toEqual([true, value]);
          expect(copies(model, value)).toBeGreaterThan(0);
        }
        expect(passed.filter((item) => copies(passed, item) > copies(loop.removed, item))).toEqual([]);
        if (done) loop = undefined;
      };
      const shift = () => {
        loop?.removed.push(...model.slice(0, 1));
        return model.shift();
      };

      const attempt =
        (method, mirror) =>
        (value = dice.pick(pool)) => {
          fuse = dice.below(5) === 0 ? dice.below(10) : Infinity;
          const before = [...heap.items];
          let result;
          try {
            result = heap[method](value);
          } catch (error) {
            expect([error, before.every((item, at) => same(item, heap.items[at])), heap.size]).toEqual([
              fault,
              true,
              before.length,
            ]);
            return faults++;
          } finally {
            fuse = Infinity;
          }
          expect(result).toBe(mirror(value));
        };
      const replace = (value) => [shift(), add(value)][0];
      const other = [
        attempt('pushPop', (value) =>
          model.length > 0 && compare(model[0], value) < 0 ? replace(value) : value,
        ),
        attempt('replace', replace),
        () => expect(heap.peek()).toBe(model[0]),
        () => {
          if (!loop) loop = { iterator: heap.values(), owed: [...model], removed: [] };
          step();
        },
        step,
      ];
      const check = () => {
        const { items } = heap;
        expect(items.filter((item, at) => at > 0 && compare(item, items[(at - 1) >> 1]) < 0)).toEqual([]);
        expect(heap.toJSON()).toEqual(model);
      };

      const remove = (value) => {
        const at = model.findIndex((item) => same(item, value));
        const removed = at < 0 ? [] : model.splice(at, 1);
        loop?.removed.push(...removed);
        return at >= 0;
      };
      const pushAll = attempt('pushAll', (values) => values.map(add).at(-1) ?? model.length);
      const grow = [
        attempt('push', add),
        () => pushAll(Array.from({ length: dice.below(4) }, () => dice.pick(pool))),
      ];
      const shrink = [attempt('pop', shift), attempt('delete', remove)];
      const largest = runSequence({
        dice,
        steps,
        peak: 600,
        size: () => model.length,
        grow,
        shrink,
        other,
        check,
      });
      expect(largest).toBeGreaterThan(steps / 50);
      expect(faults).toBeGreaterThan(steps / 100);
    },
  );

  it('is built with a linear number of comparisons, in any order', () => {
    const ascending = [...Array(10_000).keys()];
    for (const items of [ascending, ascending.toReversed(), ascending.map(() => 0)]) {
      let calls = 0;
      expect(new Heap(items, { compare: (a, b) => (calls++, a - b) }).peek()).toBe(0);
      expect(calls).toBeLessThan(2 * items.length);
    }
  });

  it('shows undefined to the comparator in a loop, too', () => {
    expect([...new Heap([1, undefined], { compare: (a, b) => compare(b, a) })]).toEqual([undefined, 1]);
  });

  it('visits as many equal items as are left', () => {
    const heap = new Heap([5, 5, 5, 5, 6]);
    const loop = heap.values();
    loop.next();
    heap.pop();
    heap.pop();
    heap.push(7);
    expect([...loop]).toEqual([5, 5, 6]);
  });

  it('has copies that give ties in the same order', () => {
    const tasks = Array.from({ length: 50 }, (_, id) => ({ id, rank: (id * 7) % 3 }));
    const heap = new Heap(tasks, { compare: (a, b) => a.rank - b.rank });
    const drain = (source) => tasks.map(() => source.pop().id);
    expect(isEqual(cloneDeep(heap), heap)).toBe(true);
    expect(drain(heap.clone())).toEqual(drain(heap));
  });

  it('takes a comparator in place of the options', () => {
    expect([...new Heap([1, 2], (a, b) => b - a)]).toEqual([2, 1]);
  });

  it('deletes an object by identity, not one that ties with it', () => {
    const [first, second] = [{ rank: 1 }, { rank: 1 }];
    const heap = new Heap([first, second], (a, b) => a.rank - b.rank);
    expect([heap.delete({ rank: 1 }), heap.delete(second), heap.delete(second)]).toEqual([
      false,
      true,
      false,
    ]);
    expect(heap.peek()).toBe(first);
  });

  it('says to pass compare when pairs tie, and can still be read and shown', () => {
    const heap = new Heap([[0, {}]]);
    for (const priority of [2, 2, 3]) heap.push([priority, {}]);
    expect(() => heap.pop()).toThrow(/^Heap: .*, got an array of length 2; pass compare/);
    expect([...heap].map(([priority]) => priority)).toEqual([0, 2, 2, 3]);
    expect(heap.clone().toJSON()).toEqual([...heap]);
    expect(inspect(heap)).toBe('Heap(4) [ [ 0, {} ], [ 2, {} ], [ 2, {} ], [ 3, {} ] ]');
  });

  it("passes on an error from an item's own valueOf", () => {
    const item = { valueOf: () => 1 };
    const heap = new Heap([item, 2]);
    item.valueOf = () => JSON.parse('{');
    expect(() => heap.push(0)).toThrow(/JSON/);
    expect(() => [...heap]).toThrow(/JSON/);
  });

  it('keeps a loop right through more changes than the heap has items', () => {
    const heap = new Heap([1, 2, 3, 4]);
    const loop = heap.values();
    loop.next();
    heap.delete(2);
    expect(loop.next().value).toBe(3);
    for (let round = 0; round < 100; round++) heap.replace(0);
    heap.delete(4);
    expect([...loop]).toEqual([]);
  });
});
