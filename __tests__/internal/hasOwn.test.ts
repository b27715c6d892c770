import { computed, reactive } from '@vue/reactivity';
import { get, has, map, omitPaths, pick, pickPaths, property, updateIn } from '../../src';
import { hasOwn } from '../../src/internal/objects/ownKeys';

describe('hasOwn', () => {
  it('goes by own keys, whatever `in` says', () => {
    const contrary = new Proxy({ a: 1 }, { has: (target, key) => !(key in target) });
    expect([hasOwn(contrary, 'a'), hasOwn(contrary, 'b'), hasOwn({}, 'toString')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  describe.each(['k', 'valueOf'])('lets Vue track the key %p', (key) => {
    it.each(
      Object.entries({
        get: (state) => get(state, key),
        has: (state) => has(state, key) && 1,
        pick: (state) => Object.values(pick(state, [key]))[0],
        pickPaths: (state) => Object.values(pickPaths(state, [key]))[0],
        omitPaths: (state) => omitPaths({ state }, [['state', key]]).state !== state && 1,
        updateIn: (state) => updateIn(state, key, (value) => [value])[key][0],
        property: (state) => property(key)(state),
        map: (state) => map([state], key)[0],
      }),
    )('for %s', (_, read) => {
      const state = reactive({});
      const value = computed(() => read(state));
      expect(value.value).toBeFalsy();
      state[key] = 1;
      expect(value.value).toBe(1);
      delete state[key];
      expect(value.value).toBeFalsy();
    });
  });

  it('lets Vue track an item that is pushed later', () => {
    const list = reactive([]);
    const first = computed(() => get(list, 0));
    expect(first.value).toBeUndefined();
    list.push('a');
    expect(first.value).toBe('a');
  });
});
