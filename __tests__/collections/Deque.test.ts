import { toRaw } from '@vue/reactivity';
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
      const { size } = deque;
      const ring = toRaw(deque).ring.blocks.flatMap((block) => [...block]);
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
    const { forward, backward, current } = deque.ring.bookmarks;
    expect(current).toBeUndefined();
    expect(Math.max(forward.marks.length, backward.marks.length)).toBeLessThanOrEqual(model.length + 1);
  });

  it('refuses an index that is not an integer, and names itself', () => {
    const deque = new Deque('ab');
    expect(() => deque.at('1')).toThrow(new RangeError('Deque.at: index must be an integer, got "1"'));
    expect(() => deque.slice(0, NaN)).toThrow(new RangeError('Deque.slice: end must be an integer, got NaN'));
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

  it('keeps many loops exactly in their places, however long each is left alone', () => {
    const dice = createDice();
    const deque = new Deque();
    const [model, loops] = [[], []];
    let serial = 0;
    const insert = (at, call, isBehind) => {
      model.splice(at, 0, serial);
      call(serial++);
      for (const loop of loops) if (at < loop.border || (at === loop.border && isBehind(loop))) loop.border++;
    };
    const remove = (at, call) => {
      if (model.length === 0) return;
      expect(call(at)).toBe(model.splice(at, 1)[0]);
      for (const loop of loops) if (at < loop.border) loop.border--;
    };
    const step = (loop) => {
      const expected = model[loop.reverse ? --loop.border : loop.border++];
      expect(loop.iterator.next().value).toBe(expected);
      if (expected === undefined) loops.splice(loops.indexOf(loop), 1);
    };
    runSequence({
      dice,
      steps: 6000,
      peak: 30,
      size: () => model.length,
      grow: [
        () =>
          insert(
            model.length,
            (value) => deque.push(value),
            () => false,
          ),
        () =>
          insert(
            0,
            (value) => deque.unshift(value),
            () => true,
          ),
        (at = dice.below(model.length + 1)) =>
          insert(
            at,
            (value) => deque.insertAt(at, value),
            (loop) => loop.reverse,
          ),
      ],
      shrink: [
        () => remove(0, () => deque.shift()),
        () => remove(model.length - 1, () => deque.pop()),
        () => remove(dice.below(model.length), (at) => deque.deleteAt(at)),
      ],
      other: [
        (reverse = dice.below(2) === 0) =>
          step(
            loops[
              loops.push({
                reverse,
                border: reverse ? model.length : 0,
                iterator: deque.values({ reverse }),
              }) - 1
            ],
          ),
        ...Array(4).fill(() => loops.length > 0 && step(dice.pick(loops))),
      ],
      check: () => expect(deque.size).toBe(model.length),
    });
  });

  it('keeps its order as it grows and shrinks by whole blocks, wherever it starts', () => {
    for (const fromFront of [0, 100, 5000]) {
      const deque = new Deque();
      for (let n = fromFront - 1; n >= 0; n--) deque.unshift(n);
      for (let n = fromFront; n < 40_000; n++) deque.push(n);
      let expected = 0;
      while (deque.size > 0 && deque.shift() === expected) expected++;
      expect(expected).toBe(40_000);
    }
  });

  describe('with a capacity', () => {
    it('drops from the other end when full', () => {
      const deque = new Deque('abcd', { capacity: 3 });
      expect([deque.push('e'), ...deque]).toEqual([3, ...'cde']);
      expect([deque.unshift('b'), ...deque]).toEqual([3, ...'bcd']);
      expect([deque.pushAll('wxyz'), ...deque]).toEqual([3, ...'xyz']);
      expect(new Deque('ab', { capacity: 0 }).unshift('c')).toBe(0);
    });

    it('refuses an insertion when full', () => {
      const deque = new Deque('a', { capacity: 2 }).insertAt(0, 'b');
      expect(() => deque.insertAt(1, 'c')).toThrow(/^Deque.insertAt: size must be below the capacity, got 2/);
      expect([...deque]).toEqual(['b', 'a']);
    });

    it('passes it on to a clone, and not to a slice', () => {
      const deque = new Deque('ab', { capacity: 2 });
      expect([deque.clone().push('c'), deque.slice().push('c')]).toEqual([2, 3]);
    });

    it('does not visit what is dropped inside a loop', () => {
      const deque = new Deque('abc', { capacity: 3 });
      const loop = deque.values();
      loop.next();
      deque.pushAll('de');
      expect([...loop]).toEqual([...'cde']);
    });
  });

  it('leaves a subclass its own capacity, and gives a clone that setting but an id of its own', () => {
    let lastId = 0;
    class Window extends Deque {
      id = ++lastId;
      constructor(capacity = 2) {
        super();
        this.capacity = capacity;
      }
      push(value) {
        if (this.size === this.capacity) this.shift();
        return super.push(value);
      }
    }
    const original = new Window(3);
    original.pushAll('abcd');
    const clone = original.clone();
    expect([clone.capacity, clone.id, ...clone]).toEqual([3, 2, ...'bcd']);
  });
});
