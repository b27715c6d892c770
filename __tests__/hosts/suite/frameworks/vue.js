import { cloneDeep, get, isEqual, map, mergeDeep, mergeInPlace, setInPlace, unsetInPlace } from 'sheaves';
import { computed, isProxy, reactive, readonly, ref, watchSyncEffect } from 'vue';
import { each, fails, ok, same } from '../support/expect.js';
import { farm, READS } from './calls.js';
import { observedProbes } from './observed.js';

export default {
  ...observedProbes({ observe: reactive, watch: watchSyncEffect, change: (edit) => edit() }),

  ...each('%s reads a readonly view', READS, (read) => same(read(readonly(farm())), read(farm()))),

  'a computed get sees a key that is added later'() {
    const state = reactive({});
    const value = computed(() => get(state, 'k'));
    same(value.value, undefined);
    state.k = 1;
    same(value.value, 1);
  },

  'a deep copy holds no proxy, and can be posted'() {
    const copy = cloneDeep(reactive(farm()));
    ok(![copy, copy.bins, copy.bins.get('oat'), copy.tags].some(isProxy), 'every part is raw');
    same(structuredClone(copy), farm());
  },

  "the in-place functions go through a ref's value"() {
    const state = ref({ a: 1, b: 2 });
    const text = computed(() => JSON.stringify(state.value));
    same(text.value, '{"a":1,"b":2}');
    setInPlace(state, 'value.a', 5);
    same(text.value, '{"a":5,"b":2}');
    mergeInPlace(state, { value: { c: 3 } });
    unsetInPlace(state, 'value.b');
    same(text.value, '{"a":5,"c":3}');
    setInPlace(state, 'value', 0);
    same([text.value, Object.hasOwn(state, 'value')], ['0', false]);
  },

  async "unsetInPlace refuses a ref's value"() {
    await fails(() => unsetInPlace(ref(1), 'value'), /^TypeError: unsetInPlace/);
  },

  'a ref inside reactive state is read and written as its value'() {
    const count = ref(1);
    const state = reactive({ count });
    same([isEqual(state, { count: 1 }), mergeDeep(state, {})], [true, { count: 1 }]);
    setInPlace(state, 'count', 2);
    same(count.value, 2);
    mergeInPlace(state, { count: 3 });
    same(count.value, 3);
  },

  'a copy of a ref has a value of its own'() {
    const state = ref({ a: 1 });
    const copy = cloneDeep({ state }).state;
    copy.value.a = 2;
    same([state.value, copy.value], [{ a: 1 }, { a: 2 }]);
  },

  'a property name reads refs'() {
    same(map([ref(1), computed(() => 2)], 'value'), [1, 2]);
  },

  'a new key on a reactive instance is seen'() {
    class Settings {}
    const settings = reactive(new Settings());
    const dark = computed(() => settings.dark);
    same(dark.value, undefined);
    setInPlace(settings, 'dark', true);
    same(dark.value, true);
  },
};
