// The in-place functions on values that keep their state behind getters and setters.
import { ref } from '@vue/reactivity';
import {
  defaultsInPlace,
  get,
  mergeInPlace,
  pick,
  setIn,
  setInPlace,
  unsetInPlace,
  updateInPlace,
} from '../../src';

/** An instance whose class has the getter `db`, which gives what `give` makes of the stored value. */
function holding(stored, give = (value) => value, hasSetter = true) {
  const state = { stored, writes: 0 };
  const set = (value) => Object.assign(state, { stored: value, writes: state.writes + 1 });
  class Config {}
  Object.defineProperty(Config.prototype, 'db', {
    get: () => give(state.stored),
    set: hasSetter ? set : undefined,
  });
  return [new Config(), state];
}
const copy = (value) => JSON.parse(JSON.stringify(value));

describe.each([
  ['setInPlace', (config) => setInPlace(config, 'db.port', 2), { host: 'h', port: 2 }],
  ['updateInPlace', (config) => updateInPlace(config, 'db.port', (port) => port + 1), { host: 'h', port: 2 }],
  ['mergeInPlace', (config) => mergeInPlace(config, { db: { port: 2 } }), { host: 'h', port: 2 }],
  ['unsetInPlace', (config) => unsetInPlace(config, 'db.port'), { host: 'h' }],
])('%s', (name, edit, edited) => {
  it.each([true, false])('edits what a getter holds (with a setter: %p)', (hasSetter) => {
    const [config, state] = holding({ host: 'h', port: 1 }, undefined, hasSetter);
    expect(Object.keys(edit(config))).toEqual([]);
    expect(state).toEqual({ stored: edited, writes: 0 });
  });

  it('passes an edited copy to the setter', () => {
    const [config, state] = holding({ host: 'h', port: 1 }, copy);
    edit(config);
    expect(state).toEqual({ stored: edited, writes: 1 });
  });

  it('passes it to an own setter too', () => {
    let stored = { host: 'h', port: 1 };
    edit(Object.defineProperty({}, 'db', { get: () => copy(stored), set: (value) => (stored = value) }));
    expect(stored).toEqual(edited);
  });

  it('refuses an edit that would be lost', () => {
    const [config] = holding({ host: 'h', port: 1 }, copy, false);
    expect(() => edit(config)).toThrow(
      new TypeError(`${name}: a getter that gives a new object each time must have a setter, got "db"`),
    );
  });
});

it('puts nested copies back from the inside out', () => {
  const edits = [
    (config) => setInPlace(config, 'db.inner.db.port', 2),
    (config) => mergeInPlace(config, { db: { inner: { db: { port: 2 } } } }),
  ];
  for (const edit of edits) {
    const view = ({ inner }) => ({
      inner: Object.defineProperty({ ...inner }, 'db', {
        get() {
          return { ...this.saved };
        },
        set(value) {
          this.saved = value;
        },
      }),
    });
    const [config, state] = holding({ inner: { saved: { host: 'h', port: 1 } } }, view);
    edit(config);
    expect(state.stored.inner.saved).toEqual({ host: 'h', port: 2 });
  }
});

it('goes through a new list to an item that lasts', () => {
  const todos = [{ done: true }, { done: false }];
  const store = {
    get open() {
      return todos.filter(({ done }) => !done);
    },
  };
  setInPlace(store, 'open[0].done', true);
  expect(todos).toEqual([{ done: true }, { done: true }]);
});

it("writes to Vue's ref and to a URL", () => {
  const state = ref({ a: 1, b: 2 });
  setInPlace(state, 'value.a', 5);
  mergeInPlace(state, { value: { c: 3 } });
  expect([state.value, Object.hasOwn(state, 'value')]).toEqual([{ a: 5, b: 2, c: 3 }, false]);

  const url = setInPlace(new URL('https://a.example/b'), 'pathname', '/c');
  expect(updateInPlace(url, 'pathname', (path) => `${path}/d`).href).toBe('https://a.example/c/d');
});

it('builds what is missing behind a setter, and writes once', () => {
  const [config, state] = holding(undefined);
  setInPlace(config, 'db.pool.size', 4);
  expect(state).toEqual({ stored: { pool: { size: 4 } }, writes: 1 });
});

it('fills in a default through a setter, only where the getter has no value', () => {
  const states = [undefined, null].map((stored) => {
    const [config, state] = holding(stored);
    expect(Object.keys(defaultsInPlace(config, { db: undefined }, { db: 1 }, { db: 2 }))).toEqual([]);
    return state;
  });
  expect(states).toEqual([
    { stored: 1, writes: 1 },
    { stored: null, writes: 0 },
  ]);
});

it('hides a getter with no setter at the last step, and does not call it', () => {
  const compute = jest.fn(() => 7);
  class Lazy {
    get answer() {
      return setInPlace(this, 'answer', compute()).answer;
    }
  }
  const lazy = new Lazy();
  expect([lazy.answer, lazy.answer, compute.mock.calls.length]).toEqual([7, 7, 1]);
  expect([setInPlace(new Lazy(), 'answer', 'q').answer, compute.mock.calls.length]).toEqual(['q', 1]);
});

it('lets no source of a merge hide a getter', () => {
  const [config] = holding(1, undefined, false);
  expect(() => mergeInPlace(config, { db: 2 })).toThrow('mergeInPlace: the key must be writable, got "db"');
});

it('merges into an instance that a getter gives only if its class has setters', () => {
  const [inner, innerState] = holding({ host: 'h' });
  mergeInPlace(holding(inner)[0], { db: { db: { port: 2 } } });
  expect(innerState.stored).toEqual({ host: 'h', port: 2 });

  const [config, state] = holding(Object.assign(new (class Todo {})(), { id: 1, done: true }));
  mergeInPlace(config, { db: { id: 2 } });
  expect(state.stored).toStrictEqual({ id: 2 });
  expect(mergeInPlace({ inner }, { inner: { id: 2 } })).toStrictEqual({ inner: { id: 2 } });
});

it('refuses to unset an accessor of a class, and removes the own one of a plain object', () => {
  expect(() => unsetInPlace(holding(1)[0], 'db')).toThrow(
    new TypeError(
      'unsetInPlace: a path must not end at an accessor, got "db"; use setInPlace with undefined',
    ),
  );
  const object = Object.defineProperty({}, 'db', { get: () => 1, configurable: true });
  expect('db' in unsetInPlace(object, 'db')).toBe(false);
});

it('calls no setter for a removal that leads nowhere', () => {
  const [config, state] = holding({ host: 'h' }, copy);
  unsetInPlace(config, 'db.port');
  expect(state.writes).toBe(0);
});

it.each([['__proto__'], [['__proto__']], ['constructor'], ['method']])('never goes through %p', (key) => {
  const shared = {};
  class Base {
    method() {}
  }
  for (const name of ['__proto__', 'constructor'])
    Object.defineProperty(Base.prototype, name, { get: () => shared });
  expect(Object.entries(setInPlace(new Base(), [key, 'x'], 1))).toEqual([[String(key), { x: 1 }]]);
  expect([shared.x, Base.prototype.method.x]).toEqual([undefined, undefined]);
});

it('leaves accessors unknown to the functions that do not change their argument', () => {
  const [config, state] = holding({ host: 'h' });
  expect([get(config, 'db'), pick(config, ['db']), { ...setIn(config, 'db.port', 2) }]).toEqual([
    undefined,
    {},
    { db: { port: 2 } },
  ]);
  expect(state).toEqual({ stored: { host: 'h' }, writes: 0 });
});
