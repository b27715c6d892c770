import { Deque } from '../../src/collections/Deque';
import { createDice, Loops, runSequence, same, SETTINGS } from './sequences';

describe('Deque', () => {
  it.each(SETTINGS)('agrees with an array, %s', (_, { wrap, steps }) => {
    const dice = createDice();
    const deque = wrap(new Deque());
    const model = [];
    let serial = 0;

    const find = (value) => model.find((entry) => same(entry.value, value));
    const values = () => model.map(({ value }) => value);
    const anyIndex = () => dice.below(2 * model.length + 5) - model.length - 2;
    /** The values differ, so that a loop's items can be told apart. */
    const fresh = (value = dice.pick([undefined, NaN, 0.5, 'text'])) => ({
      value: find(value) ? serial++ : value,
    });
    const loops = new Loops(dice, () => model, find);

    const addAt =
      (end, method) =>
      (entry = fresh()) => {
        expect(deque[method](entry.value)).toBe(model[method](entry));
        loops.addedAt(end, entry);
      };
    const grow = [
      addAt('back', 'push'),
      addAt('front', 'unshift'),
      (index = anyIndex(), entry = fresh()) => {
        if (Math.abs(index) > model.length) return expect(() => deque.insertAt(index, 0)).toThrow(RangeError);
        deque.insertAt(index, entry.value);
        model.splice(index, 0, entry);
      },
    ];
    const shrink = [
      () => expect(deque.pop()).toBe(model.pop()?.value),
      () => expect(deque.shift()).toBe(model.shift()?.value),
      (index = anyIndex()) => {
        if (model.at(index)) expect(deque.deleteAt(index)).toBe(model.splice(index, 1)[0].value);
        else expect(() => deque.deleteAt(index)).toThrow(RangeError);
      },
    ];
    const other = [
      (index = anyIndex()) => expect(deque.at(index)).toBe(model.at(index)?.value),
      (index = anyIndex(), { value } = fresh()) => {
        if (!model.at(index)) return expect(() => deque.setAt(index, 0)).toThrow(RangeError);
        deque.setAt(index, value);
        model.at(index).value = value;
      },
      (start = anyIndex(), end = dice.pick([anyIndex(), undefined])) =>
        expect([...deque.slice(start, end)].join()).toBe(values().slice(start, end).join()),
      () => model.length < 4 && (deque.clear(), model.splice(0)),
      () => loops.begin(deque.values(), [...model], 'back'),
      () => loops.begin(deque.values({ reverse: true }), model.toReversed(), 'front'),
      ...Array(6).fill(() => loops.step()),
    ];
    const check = () => {
      const { ring, size } = deque;
      expect([size, deque.first(), deque.last(), ...deque]).toEqual([
        model.length,
        values()[0],
        values().at(-1),
        ...values(),
      ]);
      const held = (items) => items.filter((item) => item !== undefined).length;
      expect([Math.log2(ring.length) % 1, held(ring)]).toEqual([0, held(values())]);
      expect(ring.length).toBeLessThanOrEqual(Math.max(64, 8 * size));
    };

    const largest = runSequence({
      dice,
      steps,
      peak: 1200,
      size: () => model.length,
      grow,
      shrink,
      other,
      check,
    });
    loops.finish();
    expect(largest).toBeGreaterThan(steps / 40);
    expect(deque.journal.readers).toBe(0);
  });

  it('refuses an index that is not an integer, and names itself', () => {
    const deque = new Deque('ab');
    expect(() => deque.at('1')).toThrow(new RangeError('Deque.at: index must be an integer, got 1 (string)'));
    expect(() => deque.slice(0, NaN)).toThrow(
      new RangeError('Deque.slice: end must be an integer, got NaN (number)'),
    );
    expect(() => deque.setAt(2, 'c')).toThrow('Deque.setAt: index must be in range for size 2, got 2');
    expect([deque.at(Infinity), [...deque.slice()]]).toEqual([undefined, ['a', 'b']]);
  });

  it('serves as the queue of a breadth-first search', () => {
    const queue = new Deque([1]);
    const visited = [];
    for (const n of queue) {
      visited.push(queue.shift());
      if (n < 4) [2 * n, 2 * n + 1].forEach((child) => queue.push(child));
    }
    expect(visited).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  it('visits an item inserted just ahead of a loop, in either direction', () => {
    for (const reverse of [false, true]) {
      const deque = new Deque('aa');
      const loop = deque.values({ reverse });
      loop.next();
      deque.insertAt(1, 'b');
      expect([...loop]).toEqual(['b', 'a']);
    }
  });
});
