// The deep functions and the guards agree on what kind a value is. The real hosts and frameworks are in `../hosts`.
import {
  clone,
  cloneDeep,
  cloneDeepWith,
  diffDeep,
  flattenObject,
  isDate,
  isEqual,
  isEqualWith,
  isMap,
  isMatch,
  isSet,
  mapKeysDeep,
  matches,
  mergeAll,
  mergeDeep,
  size,
  toNative,
} from '../../src';

const asUsual = () => undefined;
const copiesOf = (value) => [clone(value), cloneDeep([value])[0], cloneDeepWith([value], asUsual)[0]];
const verdictsOn = (a, b) => [
  isEqual(a, b),
  isEqualWith(a, b, asUsual),
  matches({ part: b })({ part: a }),
  diffDeep(a, b).length === 0,
];
const EQUAL = [true, true, true, true];
const UNEQUAL = [false, false, false, false];

const TAGS = [
  ['no tag', undefined],
  ['a writable tag', { value: 'Gadget', writable: true }],
  ['a getter for a tag', { get: () => 'Gadget' }],
];

describe.each(TAGS)('a class with %s', (_, tag) => {
  class Gadget {
    constructor(serial) {
      this.serial = serial;
    }
  }
  if (tag) Object.defineProperty(Gadget.prototype, Symbol.toStringTag, tag);
  const publish = (value, enumerable = false) =>
    Object.defineProperty(globalThis, 'Gadget', { value, enumerable, configurable: true });
  afterEach(() => delete globalThis.Gadget);

  function expectProperties(Class) {
    expect(verdictsOn(new Class(1), new Class(1))).toEqual(EQUAL);
    expect(verdictsOn(new Class(1), new Class(2))).toEqual(UNEQUAL);
    const value = new Class(1);
    for (const copy of copiesOf(value)) {
      expect([copy === value, copy instanceof Class, copy.serial]).toEqual([false, true, 1]);
    }
  }

  it("is opaque if it is the host's global", () => {
    publish(Gadget);
    const value = new Gadget(1);
    expect([verdictsOn(value, value), verdictsOn(value, new Gadget(1))]).toEqual([EQUAL, UNEQUAL]);
    expect(copiesOf(value).filter((copy) => copy !== value)).toEqual([]);
    expect(isMatch({ value }, { value: {} })).toBe(false);
    expect(() => size(value)).toThrow('size: value must be iterable or a plain object');
  });

  it('goes by its properties if it is no global', () => expectProperties(Gadget));

  it('goes by its properties if a script made it a global', () => {
    publish(Gadget, true);
    expectProperties(Gadget);
  });

  it("goes by its properties if it only has the name of the host's class", () => {
    publish(class Gadget {});
    expectProperties(Gadget);
  });

  it("goes by its properties if it extends the host's class", () => {
    publish(Gadget);
    expectProperties(class Mine extends Gadget {});
  });
});

it.each([Error, TypeError])('an object made from the prototype of %p goes by its properties', (Class) => {
  const revived = (code) => Object.assign(Object.create(Class.prototype), { code });
  expect([verdictsOn(revived(1), revived(1)), verdictsOn(revived(1), revived(2))]).toEqual([EQUAL, UNEQUAL]);
});

describe.each(['Map', 'Set', 'Date'])('an object that only calls itself a %s', (name) => {
  class Shape {
    constructor(sides) {
      this.sides = sides;
    }
    get [Symbol.toStringTag]() {
      return name;
    }
  }
  const frozen = (sides) => Object.freeze({ sides, [Symbol.toStringTag]: name });

  it.each([(sides) => new Shape(sides), frozen])('goes by its properties: %s', (make) => {
    const value = make([3]);
    expect([verdictsOn(value, make([3])), verdictsOn(value, make([4]))]).toEqual([EQUAL, UNEQUAL]);
    expect([cloneDeep(value).constructor, cloneDeep(value).sides]).toEqual([value.constructor, [3]]);
    expect(cloneDeep(value).sides).not.toBe(value.sides);
    expect([isMap(value), isSet(value), isDate(value)]).toEqual([false, false, false]);
    expect(toNative([value])[0]).toBe(value);
    expect(mergeDeep({ value: new Map() }, { value }).value).toBe(value);
  });
});

describe.each([
  [Map, (id) => [['oat', { id }]], isMap],
  [Set, (id) => ['oat', { id }], isSet],
])('a facade of a %p', (BuiltIn, contents, guard) => {
  const STATE = Symbol('state');
  let made = 0;
  const facade = (Base, key) =>
    class extends Base {
      constructor(items) {
        super();
        this[key] = { serial: made++, items: new BuiltIn(items) };
      }
      get size() {
        return this[key].items.size;
      }
      has(item) {
        return this[key].items.has(item);
      }
      [Symbol.iterator]() {
        return this[key].items[Symbol.iterator]();
      }
      get [Symbol.toStringTag]() {
        return BuiltIn.name;
      }
    };

  it.each([
    ['an ordinary class', facade(Object, 'state')],
    ['a subclass', facade(BuiltIn, STATE)],
  ])('counts as one, if it is %s', (_, Facade) => {
    const value = new Facade(contents(1));
    expect(guard(value)).toBe(true);
    expect(verdictsOn(value, new Facade(contents(1)))).toEqual(EQUAL);
    expect(verdictsOn(new BuiltIn(contents(1)), value)).toEqual(EQUAL);
    expect(verdictsOn(new Facade([]), new BuiltIn())).toEqual(EQUAL);
    expect(verdictsOn(value, new Facade(contents(2)))).toEqual(UNEQUAL);
    for (const copy of [...copiesOf(value), toNative(value)])
      expect(copy).toStrictEqual(new BuiltIn(contents(1)));
  });

  it.each(['limit', STATE])('is not a subclass that adds a field under %p', (key) => {
    class Bounded extends BuiltIn {}
    const bounded = (limit) => Object.assign(new Bounded(), { [key]: limit });
    expect([isEqual(bounded(1), bounded(1)), isEqual(bounded(1), bounded(2))]).toEqual([true, false]);
    expect([cloneDeep(bounded(1)) instanceof Bounded, cloneDeep(bounded(1))[key]]).toEqual([true, 1]);
  });
});

describe('an object with a symbol under $$typeof', () => {
  const element = (type, props) => ({ $$typeof: Symbol.for('element'), type, props });
  const context = { $$typeof: Symbol.for('context'), value: { theme: 'dark' } };
  context.Provider = context;
  const merges = (...icons) => {
    const sources = icons.map((icon) => ({ icon }));
    return [sources.reduce(mergeDeep).icon, mergeAll(sources).icon];
  };

  it('replaces another whole', () => {
    const button = element('button', {});
    expect(merges(element('a', { href: '/old' }), button)).toEqual([button, button]);
    expect(merges(element('a', { href: '/old' }), { props: { id: 1 } }, button)).toEqual([button, button]);
    expect(mergeAll([element('a', { href: '/old' }), {}, button])).toEqual(button);
  });

  it('is patched, copied and compared if it has props', () => {
    const link = element('a', { href: '/old', id: 1 });
    const patched = element('a', { href: '/new', id: 1 });
    expect(merges(link, { props: { href: '/new' } })).toEqual([patched, patched]);
    expect(cloneDeep(link).props).not.toBe(link.props);
    expect([verdictsOn(link, cloneDeep(link)), verdictsOn(link, patched)]).toEqual([EQUAL, UNEQUAL]);
  });

  it('is shared by whatever copies if it has none', () => {
    const copies = [
      ...copiesOf(context),
      cloneDeep(element(context, {})).type,
      toNative([context])[0],
      mapKeysDeep([context], (_, key) => key)[0],
      flattenObject({ context }).context,
      ...merges(context, undefined),
      ...merges({ other: 1 }, {}, context),
    ];
    for (const copy of copies) expect(copy).toBe(context);
  });

  it('is not changed by a later source', () => {
    expect(mergeAll([{}, { context }, { context: { value: { theme: 'light' } } }]).context.value.theme).toBe(
      'light',
    );
    expect(context.value.theme).toBe('dark');
  });

  it('is ordinary data if what it has there is no symbol', () => {
    const merged = { $$typeof: 'b', a: 1 };
    expect(merges({ $$typeof: 'a', a: 1 }, { $$typeof: 'b' })).toEqual([merged, merged]);
  });
});
