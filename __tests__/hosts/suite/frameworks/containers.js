// Containers kept in a framework's state.
import { freeze, produce } from 'immer';
import { observable } from 'mobx';
import * as sheaves from 'sheaves';
import { computed, reactive, ref } from 'vue';
import { each, same } from '../support/expect.js';
import { show } from '../support/show.js';

const { cloneDeep, isEqual, range, toNative } = sheaves;

// Enough items for a tree of more than one level.
const numbers = range(200);
const pairs = numbers.map((n) => [n, n]);

const asMap = (name, options) => ({
  make: () => new sheaves[name](pairs, options),
  edits: [(map) => map.set(500, 501), (map) => map.set(7, 502), (map) => map.delete(3)],
});
const asSet = (name) => ({
  make: () => new sheaves[name](numbers),
  edits: [(set) => set.add(500), (set) => set.delete(3)],
});
const asQueue = (name) => ({
  make: () => new sheaves[name](numbers),
  edits: [(queue) => queue.push(500), (queue) => queue.pop()],
});

const MUTABLE = {
  BiMap: asMap('BiMap'),
  LruMap: asMap('LruMap', { capacity: 200 }),
  OrderedMap: asMap('OrderedMap'),
  SortedMap: asMap('SortedMap'),
  TtlMap: asMap('TtlMap', { ttl: 600_000 }),
  ValueSortedMap: asMap('ValueSortedMap'),
  OrderedSet: asSet('OrderedSet'),
  SortedList: asSet('SortedList'),
  SortedSet: asSet('SortedSet'),
  Deque: asQueue('Deque'),
  Heap: asQueue('Heap'),
  LinkedList: asQueue('LinkedList'),
};

const IMMUTABLE = {
  ImmutableList: asQueue('ImmutableList'),
  ImmutableMap: asMap('ImmutableMap'),
  ImmutableSortedMap: asMap('ImmutableSortedMap'),
  ImmutableSet: asSet('ImmutableSet'),
  ImmutableSortedSet: asSet('ImmutableSortedSet'),
};

const HOLDERS = {
  Vue: (container) => reactive({ container }).container,
  MobX: (container) => observable({ container }).container,
  Immer: (container) => produce(freeze({ container }, true), (draft) => void (draft.seen = true)).container,
};

export default {
  ...each(
    "%s is compared, copied and stored from each framework's state",
    { ...MUTABLE, ...IMMUTABLE },
    ({ make }) => {
      for (const [framework, hold] of Object.entries(HOLDERS)) {
        const held = hold(make());
        same([isEqual(held, make()), isEqual(cloneDeep(held), make())], [true, true], framework);
        same([toNative(held), JSON.stringify(held)], [toNative(make()), JSON.stringify(make())], framework);
      }
    },
  ),

  ...each("%s is tracked behind Vue's reactive", MUTABLE, ({ make, edits }) => {
    const [plain, state] = [make(), reactive(make())];
    const readers = [show, (container) => container.size, (container) => container.has?.(500)];
    const watched = readers.map((read) => computed(() => read(state)));
    for (const edit of [() => {}, ...edits, (container) => container.clear()]) {
      edit(plain);
      edit(state);
      same(
        watched.map(({ value }) => value),
        readers.map((read) => read(plain)),
      );
    }
  }),

  ...each("%s gives new versions from Vue's ref", IMMUTABLE, ({ make, edits }) => {
    let plain = make();
    const state = ref(make());
    const first = state.value;
    for (const edit of edits) {
      [plain, state.value] = [edit(plain), edit(state.value)];
      same(state.value, plain);
    }
    same(first, make());
  }),

  "an object is found as a key behind Vue's reactive"() {
    const key = { id: 1 };
    for (const name of ['BiMap', 'LruMap', 'OrderedMap', 'ValueSortedMap', 'ImmutableMap']) {
      const map = reactive(new sheaves[name]([[key, 1]], { capacity: 9 }));
      same([map.get(key), map.get([...map.keys()][0])], [1, 1], name);
    }
  },

  "a LinkedList takes its own nodes behind Vue's reactive"() {
    const list = reactive(new sheaves.LinkedList([1, 2]));
    list.remove(list.push(3));
    list.remove(list.firstNode);
    same([...list], [2]);
  },
};
