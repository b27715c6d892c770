import { MISSES_PER_LOOK } from '../../src/collections/internal/Schedule';
import { checkChain, createDice, keyPool, Loops, runSequence, same } from './sequences';

/**
 * Puts a weighted LruMap or a TtlMap through every method, on a fake clock, with a listener that changes the map and
 * throws. The model is an array of entries in order of use.
 */
export function runCacheSequence(Class, wrap, steps) {
  const isTimed = 'timeLeft' in Class.prototype;
  const dice = createDice();
  const fault = new Error('from the listener');
  const [heard, told] = [[], []];
  let [model, capacity, time] = [[], isTimed ? 60 : 300, 0];

  /** What the listener does, to the map or to the model. Values are all different. */
  function react(target, value, reason) {
    if (value > 0 && value % 7 === 0) target.set('echo', -value, 400 + value / 2 ** 31);
    if (value % 11 === 0 && reason !== 'expire') target.delete(value % 50);
    if (value % 13 === 0 && reason !== 'expire') throw fault;
  }
  const weigh = (value) => (isTimed ? 1 : value % 97 === 0 ? 1000 : Math.abs(value) % 9);
  const onRemove = (value, key, reason) => {
    heard.push([value, key, reason]);
    react(map, value, reason);
  };
  const options = isTimed ? { ttl: 400, now: () => time } : { weigh };
  const map = wrap(new Class([], { ...options, capacity, onRemove }));
  const pool = keyPool(150, map);

  let pending = [];
  const find = (key) => model.find((entry) => same(entry.key, key));
  const weight = () => model.reduce((sum, { value }) => sum + weigh(value), 0);
  function drop(entry, reason) {
    model = model.filter((other) => other !== entry);
    if (reason) pending.push([entry.value, entry.key, reason]);
  }
  function expire() {
    const due = model.filter(({ deadline }) => deadline <= time).sort((a, b) => a.deadline - b.deadline);
    for (const entry of due) drop(entry, 'expire');
  }
  function trim() {
    for (const entry of model) if (weigh(entry.value) > capacity) drop(entry, 'evict');
    while (weight() > capacity) drop(model[0], 'evict');
  }
  function put(key, value, ttl = 400) {
    expire();
    const entry = find(key) ?? { key };
    if (find(key)) drop(entry, 'replace');
    model.push(Object.assign(entry, { value, deadline: isTimed ? time + ttl : Infinity }));
    trim();
  }
  function report() {
    const removals = pending;
    pending = [];
    const outcomes = removals.map(([value, key, reason]) => {
      told.push([value, key, reason]);
      return outcomeOf(() => react(twin, value, reason));
    });
    if (outcomes.includes(fault)) throw fault;
  }
  const catchUp = (key) => (expire(), report(), find(key));
  let misses = 0;
  const read = (key) => (find(key) || ++misses % MISSES_PER_LOOK === 0 ? catchUp(key) : undefined);
  const use = (entry) => entry && (drop(entry), model.push(entry), entry.value);
  const twin = {
    set: (...args) => (put(...args), report(), map),
    setAll: (entries) => (entries.forEach((entry) => put(...entry)), report(), map),
    get: (key) => use(read(key)),
    peek: (key) => read(key)?.value,
    has: (key) => !!read(key),
    timeLeft: (key) => catchUp(key) && find(key).deadline - time,
    delete: (key) => !!read(key) && (drop(find(key), 'delete'), report(), true),
    deleteWhere(test) {
      catchUp();
      const doomed = model.filter(({ value }) => test(value));
      for (const entry of doomed) drop(entry, 'delete');
      report();
      return doomed.length;
    },
    clear: () => (expire(), model.forEach((entry) => drop(entry, 'delete')), report()),
    resize: (limit) => ((capacity = limit), trim(), report(), map),
  };

  function both(method, ...args) {
    // Entries with one deadline may expire in any order, so no two are set at one moment.
    time += 1 / 1024;
    expect(outcomeOf(() => map[method](...args)) === outcomeOf(() => twin[method](...args))).toBe(true);
    expect(heard.splice(0)).toEqual(told.splice(0));
  }

  const settle = () => both(isTimed ? 'timeLeft' : 'has', 'any');
  let serial = 1;
  const anyKey = () => (model.length > 0 && dice.below(4) > 0 ? dice.pick(model).key : dice.pick(pool));
  const anyTtl = () => (isTimed && dice.below(2) ? 1 + dice.below(800) + serial / 2 ** 30 : undefined);
  const loops = new Loops(dice, () => model, find);
  const grow = [
    () => both('set', dice.pick(pool), serial++, anyTtl()),
    () => both('set', anyKey(), serial++, anyTtl()),
    () =>
      both(
        'setAll',
        Array.from({ length: isTimed ? 1 : 3 }, () => [dice.pick(pool), serial++]),
      ),
  ];
  const shrink = [
    () => both('delete', anyKey()),
    (rest = dice.below(40)) => both('deleteWhere', (value) => value % 40 === rest),
  ];
  const other = [
    () => both(dice.pick(['get', 'get', 'peek', 'has']), anyKey()),
    () => (isTimed ? both('timeLeft', anyKey()) : both('resize', dice.pick([Infinity, 300, 150, 6]))),
    () => (time += dice.below(dice.below(100) === 0 ? 1000 : 20)),
    () => model.length < 5 && both('clear'),
    (reverse = dice.below(2) === 0) => {
      settle();
      loops.begin(map.keys({ reverse }), reverse ? model.toReversed() : [...model]);
    },
    ...Array(3).fill(() => (settle(), loops.step())),
  ];
  function check() {
    settle();
    checkChain(map.chain);
    expect([map.size, ...map]).toEqual([model.length, ...model.map(({ key, value }) => [key, value])]);
    if (isTimed) expect(map.chain.schedule.items.map(({ slot }) => slot)).toEqual([...model.keys()]);
    else expect(map.weight).toBe(weight());
  }

  const largest = runSequence({
    dice,
    steps,
    peak: 100,
    size: () => model.length,
    grow,
    shrink,
    other,
    check,
  });
  check();
  loops.finish();
  expect(largest).toBeGreaterThan(30);
}

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}
