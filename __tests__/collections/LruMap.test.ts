import { LruMap } from '../../src/collections/LruMap';
import { runCacheSequence } from './cacheSequence';
import { checkChain, createDice, keyPool, Loops, runSequence, same, SETTINGS } from './sequences';

const entriesOf = (keys) => [...keys].map((key) => [key, key.toUpperCase()]);

describe('LruMap', () => {
  it.each(SETTINGS)('agrees with an array in order of use, %s', (_, { wrap, steps }) => {
    const [dice, heard, evicted] = [createDice(), [], []];
    const map = wrap(new LruMap([], { onEvict: (value, key) => heard.push({ key, value }) }));
    const pool = keyPool(400, map);
    let [model, capacity] = [[], Infinity];

    const find = (key) => model.find((entry) => same(entry.key, key));
    const anyKey = () => (model.length > 0 && dice.below(4) > 0 ? dice.pick(model).key : dice.pick(pool));
    const drop = (entry) => (model = model.filter((other) => other !== entry));
    const trim = () => evicted.push(...model.splice(0, model.length - capacity));
    const use = (entry) => {
      drop(entry).push(entry);
      trim();
      return entry.value;
    };
    const loops = new Loops(dice, () => model, find);

    const grow = [
      (key = dice.pick(pool), value = dice.pick([undefined, dice.below(100)])) => {
        map.set(key, value);
        use(Object.assign(find(key) ?? { key }, { value }));
      },
      (key = dice.pick(pool)) => expect(map.getOrInsert(key, 7)).toBe(use(find(key) ?? { key, value: 7 })),
    ];
    const shrink = [
      (key = anyKey()) => {
        expect(map.delete(key)).toBe(!!find(key));
        drop(find(key));
      },
    ];
    const other = [
      (key = anyKey()) => expect(map.get(key)).toBe(find(key) && use(find(key))),
      (key = anyKey()) => expect([map.has(key), map.peek(key)]).toEqual([!!find(key), find(key)?.value]),
      () => {
        capacity = dice.pick([Infinity, model.length + 1, Math.max(model.length - 2, 0), model.length + 30]);
        map.resize(capacity);
        trim();
      },
      () => loops.begin(map.keys(), [...model]),
      ...Array(4).fill(() => loops.step()),
    ];
    const check = () => {
      checkChain(map.chain);
      expect([[...map], heard.splice(0)]).toEqual([
        model.map(({ key, value }) => [key, value]),
        evicted.splice(0),
      ]);
    };

    const largest = runSequence({
      dice,
      steps,
      peak: 250,
      size: () => model.length,
      grow,
      shrink,
      other,
      check,
    });
    loops.finish();
    expect(largest).toBeGreaterThan(40);
  });

  it('makes four visits when each key of four is got inside a loop', () => {
    const map = new LruMap(entriesOf('abcd'));
    const visited = [];
    for (const key of map.keys()) visited.push(map.get(key));
    expect(visited).toEqual([...'ABCD']);
  });

  it('ends a loop that sets a new key at each step, and gives current values', () => {
    const map = new LruMap(entriesOf('abc'), { capacity: 4 });
    const visited = [];
    for (const [key, value] of map) {
      visited.push(value);
      map.set('c', 'new').set(key + key, 0);
    }
    expect(visited).toEqual(['A', 'B', 'new']);
  });

  it('keeps a loop in its order through any number of uses, and without a key that left and came back', () => {
    const map = new LruMap(entriesOf('abcde'));
    const visited = [];
    for (const key of map.keys()) {
      visited.push(key);
      for (let round = 0; round < 100; round++) map.get('edcba'[round % 5]);
      if (key === 'a' && map.delete('d')) map.set('d');
    }
    expect(visited).toEqual([...'abce']);
  });

  it('evicts in the constructor, and at once with a capacity of 0', () => {
    const onEvict = jest.fn();
    const map = new LruMap(entriesOf('ab'), { capacity: 1, onEvict });
    expect(map.resize(0).getOrInsert('c', 'C')).toBe('C');
    expect(onEvict.mock.calls.join(' ')).toBe('A,a B,b C,c');
    expect(map.size).toBe(0);
  });

  it('does not report an entry that is overwritten, deleted or cleared', () => {
    const onEvict = jest.fn();
    const map = new LruMap(entriesOf('ab'), { capacity: 2, onEvict });
    map.set('a', 1).delete('a');
    map.clear();
    expect(onEvict).not.toHaveBeenCalled();
  });

  it('lets onEvict use the map', () => {
    const onEvict = (value, key) => key === 'a' && map.set(key, value);
    const map = new LruMap(entriesOf('abc'), { capacity: 3, onEvict });
    expect([...map.set('d').keys()]).toEqual([...'cda']);
    expect([...map.set('e').set('f').resize(2).keys()]).toEqual([...'fa']);
  });

  it('is within its capacity when onEvict throws', () => {
    const map = new LruMap(entriesOf('abc'), { capacity: 3, onEvict: () => JSON.parse('{') });
    expect(() => map.set('d')).toThrow(/JSON/);
    expect(() => map.resize(1)).toThrow(/JSON/);
    expect([...map.keys()]).toEqual(['d']);
  });

  it('refuses a bad capacity and keeps the old one', () => {
    const map = new LruMap(entriesOf('ab'), { capacity: 2 });
    expect(() => map.resize(-1)).toThrow(
      new RangeError('LruMap.resize: capacity must be an integer >= 0, got -1'),
    );
    expect(map.set('c').size).toBe(2);
    expect(() => new LruMap([], 100)).toThrow(
      new TypeError('LruMap: options must be an object such as { capacity: 100 }, got 100'),
    );
  });

  it('reports each entry that resize drops, though the listeners throw, and then throws the first error', () => {
    const heard = [];
    const fail = (value, key, reason = 'onEvict') => {
      throw new Error(heard[heard.push(`${key} ${reason}`) - 1]);
    };
    const map = new LruMap(entriesOf('abc'), { onEvict: fail, onRemove: fail });
    expect(() => map.resize(1)).toThrow(new Error('a onEvict'));
    expect(heard).toEqual(['a onEvict', 'a evict', 'b onEvict', 'b evict']);
  });

  it('tells onRemove why each value left, and nothing of a value that is set again', () => {
    const onRemove = jest.fn();
    const map = new LruMap(entriesOf('abc'), { capacity: 3, onRemove });
    map.set('a', 'A').set('a', 1).set('d', 'D').delete('c');
    map.clear();
    expect(onRemove.mock.calls.join(' ')).toBe('A,a,replace B,b,evict C,c,delete 1,a,delete D,d,delete');
  });

  it('reads its ends and loops backwards without a use', () => {
    const map = new LruMap(entriesOf('abc'));
    expect([map.first(), map.last(), new LruMap().first()]).toEqual([['a', 'A'], ['c', 'C'], undefined]);
    expect([...map.values({ reverse: true }), ...map.keys({})].join('')).toBe('CBAabc');
    expect(() => map.entries(true)).toThrow(
      'LruMap.entries: options must be an object such as { reverse: true }',
    );
  });

  it('keeps a key that has another name for the limit beside its capacity', () => {
    expect(new LruMap(entriesOf('abc'), { capacity: 2, max: 1 }).size).toBe(2);
  });

  describe('with weigh', () => {
    const weigh = (value) => value;

    it.each(SETTINGS)('agrees with an array of weights, %s', (_, { wrap, steps }) => {
      runCacheSequence(LruMap, wrap, steps);
    });

    it('evicts an entry heavier than the capacity, and no other', () => {
      const onRemove = jest.fn();
      const map = new LruMap(Object.entries({ a: 1, b: 2, c: 6 }), { capacity: 10, weigh, onRemove });
      map.set(-0, 11).set('b', 12).resize(5);
      expect(onRemove.mock.calls).toEqual([
        [11, 0, 'evict'],
        [2, 'b', 'replace'],
        [12, 'b', 'evict'],
        [6, 'c', 'evict'],
      ]);
      expect([map.weight, ...map]).toEqual([1, ['a', 1]]);
    });

    it('stays as it was after a bad weight, or a weigh that throws', () => {
      const map = new LruMap(Object.entries({ a: 1, b: 2 }), {
        capacity: 3,
        weigh: (value) => value.valueOf(),
      });
      for (const bad of [-1, NaN, Infinity, '1', 1n]) {
        expect(() => map.set('a', bad)).toThrow(/^LruMap.set: weigh must return a finite number >= 0, got /);
        expect(() => map.setAll(Object.entries({ c: 3, d: bad }))).toThrow(RangeError);
      }
      expect(() => map.set('a', null)).toThrow(/valueOf/);
      expect([map.weight, ...map.keys()]).toEqual([3, 'a', 'b']);
    });

    it('lets weigh change the map', () => {
      const map = new LruMap([], { capacity: 3, weigh: (value, key) => (map.delete(key), value) });
      expect([map.set('a', 1).set('a', 3).weight, map.size]).toEqual([3, 1]);
    });

    it('keeps no rounding error once it is empty', () => {
      const map = new LruMap(Object.entries({ a: 0.1, b: 0.2, c: 0.3 }), { weigh });
      expect(map.resize(0).weight).toBe(0);
    });

    it('gives a clone the weights that the values had when they were set', () => {
      const map = new LruMap([['a', [1]]], { capacity: 2, weigh: (list) => list.length });
      map.get('a').push(2, 3);
      expect([map.clone().size, map.clone().weight]).toEqual([1, 1]);
    });

    it("sends setAll through a subclass's set", () => {
      class Caseless extends LruMap {
        set(key, value) {
          return super.set(key.toLowerCase(), value);
        }
      }
      const map = new Caseless([], { weigh }).setAll([['A', 2]]);
      expect([map.weight, ...map.keys()]).toEqual([2, 'a']);
    });
  });

  describe('cloned as a subclass', () => {
    it('keeps its capacity, and the listener that the constructor binds to the clone', () => {
      class Logged extends LruMap {
        evicted = [];
        constructor(capacity) {
          super([], { capacity, onEvict: (value, key) => this.evicted.push(key) });
        }
      }
      const original = new Logged(1).set('a');
      expect([original.clone().set('b').evicted, original.evicted]).toEqual([['a'], []]);
    });

    it("keeps the original's listener when the constructor lacks what it is made of", () => {
      class Logged extends LruMap {
        constructor(capacity, log) {
          super([], { capacity, onEvict: (value, key) => log.push(key) });
        }
      }
      const log = [];
      new Logged(1, log).set('a').clone().set('b');
      expect(log).toEqual(['a']);
    });
  });
});

it('ignores a ttl option', () => {
  expect(new LruMap([['a', 1]], { capacity: 2, ttl: -1 }).get('a')).toBe(1);
});

it('evicts by its own weights, whatever a subclass keeps in `weight`', () => {
  class Parcels extends LruMap {
    constructor() {
      super([], { capacity: 5, weigh: (kg) => kg });
      this.weight = 100;
    }
  }
  const parcels = new Parcels().set('a', 2).set('b', 3).set('c', 1);
  expect([parcels.weight, ...parcels.keys()]).toEqual([100, 'b', 'c']);
});
