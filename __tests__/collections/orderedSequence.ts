import { checkChain, createDice, keyPool, Loops, runSequence, same } from './sequences';

/** Puts an OrderedMap or an OrderedSet through every method. A set's methods ignore the values that are passed. */
export function runOrderedSequence(container, steps) {
  const isMap = 'get' in container;
  const dice = createDice();
  const pool = keyPool(400, container);
  let model = [];

  const indexOf = (key) => model.findIndex((entry) => same(entry.key, key));
  const itemOf = (entry) => entry && (isMap ? [entry.key, entry.value] : entry.key);
  const anyKey = () => (model.length > 0 && dice.below(4) > 0 ? dice.pick(model).key : dice.pick(pool));
  const anyIndex = () => dice.below(2 * model.length + 5) - model.length - 2;
  const anyValue = () => dice.pick([undefined, NaN, dice.below(100)]);
  const loops = new Loops(
    dice,
    () => model,
    (key) => model[indexOf(key)],
  );

  /** Takes the key's entry out, or makes one, and puts it where `position()` then says. */
  function place(key, value, position) {
    const old = indexOf(key);
    const entry = old < 0 ? { key } : model.splice(old, 1)[0];
    const at = position(old);
    model.splice(at, 0, Object.assign(entry, value));
    if (old < 0 && entry === model.at(-1)) loops.addedAt('back', entry);
    if (old < 0 && entry === model[0]) loops.addedAt('front', entry);
  }
  const beside = (mark, key, offset) => (old) => (same(mark, key) ? old : indexOf(mark) + offset);

  /** A call either throws, and the model stays as it is, or returns the container. */
  function attempt(isValid, call, mirror) {
    if (!isValid) return expect(call).toThrow(RangeError);
    expect(call() === container).toBe(true);
    mirror();
  }
  const allThere = (...keys) => keys.every((key) => indexOf(key) >= 0);

  const withNewEntry = (operation) => () => operation(dice.below(4) ? dice.pick(pool) : anyKey(), anyValue());
  const insertBeside =
    (method, offset) =>
    (key, value, mark = anyKey()) =>
      attempt(
        allThere(mark),
        () => container[method](mark, key, value),
        () => place(key, { value }, beside(mark, key, offset)),
      );
  const grow = [
    (key, value) =>
      attempt(
        true,
        () => container[isMap ? 'set' : 'add'](key, value),
        () => place(key, { value }, (old) => (old < 0 ? Infinity : old)),
      ),
    (key, value) =>
      attempt(
        true,
        () => container.unshift(key, value),
        () => place(key, { value }, () => 0),
      ),
    insertBeside('insertBefore', 0),
    insertBeside('insertAfter', 1),
    (key, value, index = anyIndex()) =>
      attempt(
        Math.abs(index) <= model.length,
        () => container.insertAt(index, key, value),
        () => place(key, { value }, () => index),
      ),
  ].map(withNewEntry);

  const shrink = [
    () => expect(container.shift()).toEqual(itemOf(model.shift())),
    () => expect(container.pop()).toEqual(itemOf(model.pop())),
    (key = anyKey()) => {
      expect(container.delete(key)).toBe(allThere(key));
      model = model.filter((entry) => !same(entry.key, key));
    },
    (index = anyIndex()) => {
      if (model.at(index)) expect(container.deleteAt(index)).toEqual(itemOf(model.splice(index, 1)[0]));
      else expect(() => container.deleteAt(index)).toThrow(RangeError);
    },
  ];

  const moveTo =
    (method, index) =>
    (key = anyKey()) =>
      attempt(
        allThere(key),
        () => container[method](key),
        () => place(key, {}, () => index),
      );
  const moveBeside =
    (method, offset) =>
    (key = anyKey(), mark = anyKey()) =>
      attempt(
        allThere(key, mark),
        () => container[method](key, mark),
        () => place(key, {}, beside(mark, key, offset)),
      );
  const byLength = (a, b) => String(a).length - String(b).length;
  const other = [
    moveTo('moveToFront', 0),
    moveTo('moveToBack', Infinity),
    moveBeside('moveBefore', 0),
    moveBeside('moveAfter', 1),
    (from = anyKey(), to = dice.pick([anyKey(), dice.pick(pool)])) =>
      attempt(
        allThere(from),
        () => container.renameKey(from, to),
        () => {
          const renamed = model[indexOf(from)];
          model = model.filter((entry) => entry === renamed || !same(entry.key, to));
          renamed.key = to;
        },
      ),
    (key = anyKey(), index = anyIndex()) => {
      const at = indexOf(key);
      const around = at < 0 ? [undefined, undefined] : [model[at - 1], model[at + 1]];
      expect([container.has(key), container.indexOf(key), container.get?.(key)]).toEqual([
        at >= 0,
        at,
        isMap ? model[at]?.value : undefined,
      ]);
      expect([container.before(key), container.after(key), container.at(index)]).toEqual(
        [...around, model.at(index)].map(itemOf),
      );
    },
    () => {
      const roll = dice.below(60);
      if (roll < 5) {
        container.sort(byLength);
        model.sort((a, b) => byLength(itemOf(a), itemOf(b)));
      } else if (roll < 10 && model.length > 2) {
        let calls = 0;
        expect(() => container.sort(() => (++calls < model.length - 1 ? -1 : JSON.parse('{')))).toThrow(
          /JSON/,
        );
      } else if (model.length < 3) {
        container.clear();
        model = [];
      }
    },
    (reverse = dice.below(2) === 0) => {
      const route = reverse ? model.toReversed() : [...model];
      const start = dice.below(2) * dice.below(route.length);
      const options = start > 0 ? { reverse, from: route[start].key } : { reverse };
      loops.begin(container.keys(options), route.slice(start), reverse ? 'front' : 'back');
    },
    ...Array(6).fill(() => loops.step()),
  ];

  function check() {
    checkChain(container.chain);
    const ends = [model[0], model.at(-1)].map(itemOf);
    expect([container.size, container.first(), container.last(), ...container]).toEqual([
      model.length,
      ...ends,
      ...model.map(itemOf),
    ]);
  }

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
  // Some loops were dropped without a word, and the journal gives up on them.
  for (let round = 0; round < container.size + 100; round++) container.unshift('extra').delete('extra');
  expect(container.chain.journal.isRecording).toBe(false);
}
