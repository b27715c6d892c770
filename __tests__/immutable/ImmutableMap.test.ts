import { inspect } from 'node:util';
import { computed, reactive } from '@vue/reactivity';
import { ImmutableMap } from '../../src/immutable/ImmutableMap';
import { cloneDeep } from '../../src/object/cloneDeep';
import { failingOptions, HASHINGS } from './support/hashings';
import { agree, freezeDeeply, playHistories, sameItems } from './support/history';
import { checkHashTrie } from './support/invariants';

const squares = (length) => Array.from({ length }, (_, n) => [n, n * n]);
const byId = { hash: ({ id }) => id, equals: (a, b) => a.id === b.id };

describe('ImmutableMap', () => {
  it.each(HASHINGS)('keeps every version of a branching history, with %s', (_, { keyOf, range, options }) => {
    // The model is keyed by the numbers that the keys are made of.
    const valueOf = (pick) => [undefined, NaN, 'a', 1][pick(4)];
    const set = (map, model, pick) => {
      const [n, value] = [pick(range), valueOf(pick)];
      model.set(n, value);
      return map.set(keyOf(n), value);
    };
    const update = (map, model, pick) => {
      const [n, next] = [pick(range), (value) => (value === 1 ? 'a' : 1)];
      model.set(n, next(model.get(n)));
      return map.update(keyOf(n), next);
    };
    const remove = (map, model, pick) => {
      const n = pick(range);
      model.delete(n);
      return map.delete(keyOf(n));
    };
    const merge = (map, model, pick) => {
      const added = new Map(Array.from({ length: pick(range) }, () => [pick(range), valueOf(pick)]));
      for (const [n, value] of added) model.set(n, value);
      const entries = [...added].map(([n, value]) => [keyOf(n), value]);
      const cut = pick(entries.length + 1);
      return map.build ? map.setAll(entries) : map.merge(entries.slice(0, cut), entries.slice(cut));
    };
    const deleteWhere = (builder, model, pick) => {
      const doomed = valueOf(pick);
      const keys = [...model.keys()].filter((n) => Object.is(model.get(n), doomed));
      for (const n of keys) model.delete(n);
      agree(
        builder.deleteWhere((value) => Object.is(value, doomed)),
        keys.length,
      );
    };
    const bulkRarely = (builder, model, pick) =>
      ([merge, deleteWhere][pick(20)] ?? set)(builder, model, pick);
    const clearRarely = (map, model, pick) => {
      if (pick(12)) return remove(map, model, pick);
      model.clear();
      return map.clear();
    };

    playHistories({
      start: () => [new ImmutableMap([], options), new Map()],
      edits: [set, set, update, remove, remove, merge, clearRarely],
      builderEdits: [set, set, bulkRarely, update, remove, remove, remove, clearRarely],
      copy: (model) => new Map(model),
      same: (a, b) =>
        a.size === b.size && [...a].every(([n, value]) => b.has(n) && Object.is(b.get(n), value)),
      check(map, model) {
        checkHashTrie(map);
        for (let n = 0; n < range; n++) {
          agree(map.has(keyOf(n)), model.has(n));
          agree(map.get(keyOf(n)), model.get(n));
        }
        const keys = [...map.keys()];
        const visited = [];
        map.forEach((value, key) => visited.push(key, value));
        const expected = keys.flatMap((key) => [key, map.get(key)]);
        expect([map.size, keys.length, new Set(keys).size]).toEqual(Array(3).fill(model.size));
        expect([visited, [...map].flat()].map((given) => sameItems(given, expected))).toEqual([true, true]);
      },
    });
  });

  it('tells a value of -0 from 0, and takes NaN as unchanged', () => {
    const map = new ImmutableMap(Object.entries({ zero: 0, nan: NaN }));
    expect(map.set('zero', -0).get('zero')).toBe(-0);
    expect(map.set('nan', NaN)).toBe(map);
  });

  it('calls update back with the value and the key, and adds a missing key even for undefined', () => {
    const fn = jest.fn();
    const map = new ImmutableMap([['a', 1]]).update('a', fn).update('b', fn);
    expect(fn.mock.calls).toEqual([
      [1, 'a'],
      [undefined, 'b'],
    ]);
    expect(map.has('b')).toBe(true);
  });

  it('keeps the first of two equal keys, with the last value', () => {
    const first = { id: 1 };
    const [[key, value]] = new ImmutableMap([[first, 'a']], byId).set({ id: 1 }, 'b');
    expect(key).toBe(first);
    expect(value).toBe('b');
  });

  it('leaves -0 as it is under an equality that tells it from 0', () => {
    const map = new ImmutableMap([[0, 'plus']], { hash: Number, equals: Object.is }).set(-0, 'minus');
    expect([map.get(0), map.get(-0)]).toEqual(['plus', 'minus']);
  });

  it('keeps its options through clear and cloneDeep', () => {
    const map = new ImmutableMap([[{ id: 1 }, 'a']], byId);
    expect(map.clear().set({ id: 2 }, 'b').get({ id: 2 })).toBe('b');
    expect(cloneDeep(map).get({ id: 1 })).toBe('a');
  });

  it.each([
    [{ equals: Object.is }, 'equals needs a hash that agrees with it, got undefined'],
    [{ hash: 'id' }, 'hash must be a function, got "id"'],
    [{ hash: String, equals: null }, 'equals must be a function, got null'],
    [{ hash: (key) => ({ key }) }, 'hash must return a number or a string, got a plain object'],
    [{ hash() {} }, 'hash must return a number or a string, got undefined'],
  ])('refuses the options %p', (options, message) => {
    expect(() => new ImmutableMap([[1, 1]], options)).toThrow(new TypeError(`ImmutableMap: ${message}`));
  });

  it('names the method that was given a bad argument', () => {
    const map = new ImmutableMap();
    expect(() => map.merge({ a: 1 })).toThrow(/^ImmutableMap.merge: entries must be iterable/);
    expect(() => map.merge(['ab'])).toThrow(/^ImmutableMap.merge: .*ab/);
    expect(() => map.update('a', 1)).toThrow(
      new TypeError('ImmutableMap.update: fn must be a function, got 1'),
    );
  });

  it('works when frozen down to its nodes', () => {
    const map = freezeDeeply(new ImmutableMap(squares(100)));
    const next = map.set(1, 'one').delete(2).merge(squares(200).slice(100));
    const built = map.toBuilder().set(1, 'one').set(33, 'more').build();
    expect([next.size, next.get(1), built.get(33), map.get(1)]).toEqual([199, 'one', 'more', 1]);
  });

  it("keeps object keys and values as they are inside Vue's reactive", () => {
    const keys = Array.from({ length: 100 }, (_, id) => ({ id }));
    const state = reactive({ map: new ImmutableMap() });
    const size = computed(() => state.map.size);
    expect(size.value).toBe(0);
    for (const key of keys) state.map = state.map.set(key, key);
    expect(size.value).toBe(100);
    expect(keys.filter((key) => state.map.get(key) !== key)).toEqual([]);
    expect(state.map.set(keys[0], keys[0])).toBe(state.map);
  });
});

describe('the builder of an ImmutableMap', () => {
  it('leaves the first version alone when it deletes one colliding key and sets the other', () => {
    const first = new ImmutableMap(Object.entries({ a: 1, b: 2 }), { hash: () => 0 });
    const builder = first.toBuilder();
    builder.delete('a');
    expect([...builder.set('b', 9).build()]).toEqual([['b', 9]]);
    expect(Object.fromEntries(first)).toEqual({ a: 1, b: 2 });
  });

  it('builds the same version as long as nothing changes', () => {
    const map = new ImmutableMap([['a', 1]]);
    const builder = map.toBuilder();
    expect(builder.set('a', 1).build()).toBe(map);
    const second = builder.set('a', 2).build();
    expect([builder.delete('b'), builder.build() === second, second === map]).toEqual([false, true, false]);
  });

  it('is as it was after hash or equals has thrown, at whichever call', () => {
    const fuse = { calls: -1 };
    const builder = new ImmutableMap([], failingOptions(fuse)).toBuilder();
    const model = new Map();
    const edits = [
      ...squares(30).map(
        ([n]) =>
          (map) =>
            map.set(n, n),
      ),
      ...squares(20).map(
        ([n]) =>
          (map) =>
            map.delete(n),
      ),
    ];
    let failures = 0;
    for (const edit of edits) {
      for (let calls = 0; ; calls++) {
        fuse.calls = calls;
        try {
          edit(builder);
          break;
        } catch (error) {
          expect(error.message).toBe('from the options');
          failures++;
        }
        checkHashTrie(builder);
        expect([builder.size, ...[...model.keys()].map((n) => builder.get(n))]).toEqual([
          model.size,
          ...model.values(),
        ]);
      }
      edit(model);
    }
    expect(failures).toBeGreaterThan(edits.length);
  });

  it('inserts with getOrInsert only for a missing key, and nothing when create throws', () => {
    const builder = new ImmutableMap([['blank', undefined]]).toBuilder();
    expect([builder.getOrInsert('blank', 1), builder.getOrInsert('a', 2)]).toEqual([undefined, 2]);
    expect(builder.getOrInsertComputed('four', (key) => key.length)).toBe(4);
    expect(() => builder.getOrInsertComputed('{', JSON.parse)).toThrow(/JSON/);
    expect(Object.fromEntries(builder)).toStrictEqual({ blank: undefined, a: 2, four: 4 });
  });

  it('keeps what a callback does to it', () => {
    const builder = new ImmutableMap().toBuilder();
    builder.update('outer', () => builder.set('inner', 1).size);
    expect(Object.fromEntries(builder)).toEqual({ inner: 1, outer: 1 });
  });

  it('loops over the entries as they were when the loop began', () => {
    const builder = new ImmutableMap().toBuilder();
    for (const [key, value] of squares(100)) builder.set(key, value);
    const visited = new Map();
    builder.forEach(function (value, key, self) {
      this.set(key, value);
      self.set(key + 100, 0).set(99 - key, 0);
    }, visited);
    expect(visited).toEqual(new Map(squares(100)));
    expect([...builder.values()]).toEqual(Array(200).fill(0));
  });

  it('shows its contents, and is copied by cloneDeep', () => {
    const builder = new ImmutableMap([], byId).toBuilder().set({ id: 1 }, ['a']);
    const copy = cloneDeep(builder).set({ id: 2 }, []);
    copy.get({ id: 1 }).push('b');
    expect(inspect(builder)).toBe("ImmutableMapBuilder(1) { { id: 1 } => [ 'a' ] }");
    expect([copy.size, copy.build().get({ id: 1 })]).toEqual([2, ['a', 'b']]);
  });

  it('updates what Vue computes from it', () => {
    const builder = reactive(new ImmutableMap().toBuilder().set('a', 1));
    const [value, built] = [computed(() => builder.get('a')), computed(() => builder.build())];
    const before = built.value;
    expect(value.value).toBe(1);
    builder.set('a', 2);
    expect([value.value, built.value.get('a'), before.get('a')]).toEqual([2, 2, 1]);
  });
});
