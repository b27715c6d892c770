import { LruMap } from '../../src/collections/LruMap';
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
      new RangeError('LruMap.resize: capacity must be an integer >= 0, got -1 (number)'),
    );
    expect(map.set('c').size).toBe(2);
    expect(() => new LruMap([], 100)).toThrow(new TypeError('LruMap: 100 is not an options object'));
  });
});
