import { array, callback, each, items, key, object } from '../parameters';

const ANY = { bad: [] };
const path = ['1', 'deep'];
const MAP = new Map([['a', 1]]);
const OBJECT_KEY = () => ({ id: 1 });

/** A string or a number is one key, not a list. */
const keyList = () => items({ shape: (value) => value, bad: [null, { a: 1 }] });

const pathList = () => items({ shape: (value) => [String(value)] });

/** The row of a function over properties, which refuses a Map with `advice`. */
const overProperties = (args, advice, ...refuses) => ({
  args,
  refuses: [[[MAP, String], advice], [[new Set([1]), String], 'pass [...items]'], ...refuses],
});

export default {
  applyDiff: [object(ANY), items({ shape: (key, after) => ({ type: 'add', path: [key], after }) })],
  clone: [object(ANY)],
  cloneDeep: [object(ANY)],
  cloneDeepWith: [object(ANY), callback((part) => (part === 1 ? 0 : undefined))],
  diffDeep: [array(ANY), array(ANY)],
  entries: overProperties([object()], '[...map]'),
  findKey: overProperties(
    [object(), each((n) => n > 4)],
    'maps.findKey',
    [[{ a: 1 }, { ripe: true }], 'pass matches'],
    [[{ a: 1 }, 'ripe'], 'pass property'],
  ),
  flattenObject: [object({ shape: (value) => [value] })],
  fromEntries: {
    args: [items({ shape: (value, index) => [value, index] })],
    refuses: [
      [[[{ key: 'a', value: 1 }]], 'a [key, value] pair'],
      [[[[{}, 1]]], 'use new Map'],
    ],
  },
  get: [object(ANY), '1'],
  has: [object(ANY), '1'],
  invert: overProperties([object()], 'maps.invert', [[{ a: {} }], 'maps.invert']),
  isEmpty: [items({ ...ANY, reads: 1 })],
  isEqual: [array(ANY), array(ANY)],
  isEqualWith: [array(ANY), array(ANY), callback(() => undefined)],
  isMatch: [object(ANY), object(ANY)],
  keys: overProperties([object()], '[...map.keys()]'),
  mapEntries: overProperties(
    [object(), each((value, key) => [key, [value]])],
    'maps.mapEntries',
    [[{ a: 1 }, OBJECT_KEY], 'a [key, value] pair'],
    [[{ a: {} }, (value) => [value, 1]], 'maps.mapEntries'],
  ),
  mapKeys: overProperties([object(), each()], 'maps.mapKeys', [[{ a: 1 }, OBJECT_KEY], 'maps.mapKeys']),
  mapValues: overProperties([object(), key()], 'maps.mapValues'),
  camelCaseKeys: {
    args: [object(ANY)],
    refuses: [
      [[MAP], 'maps.mapKeys'],
      [[{}, false], 'splitDigits'],
    ],
  },
  snakeCaseKeys: {
    args: [object(ANY)],
    refuses: [
      [[MAP], 'maps.mapKeys'],
      [[{}, false], 'splitDigits'],
    ],
  },
  mapValuesDeep: {
    args: [object(ANY), each((leaf) => [leaf])],
    refuses: [[[MAP, String], 'maps.mapValues']],
  },
  omitByDeep: { args: [object(ANY), each((n) => n > 4)], refuses: [[[MAP, String], 'maps.reject']] },
  mapKeysDeep: {
    args: [object(ANY), each((_, key) => `_${key}`)],
    refuses: [[[new Map(), String], 'maps.mapKeys']],
  },
  mergeAll: {
    args: [items({ shape: (key, value) => ({ [key]: value }) })],
    refuses: [[[{ a: 1 }, { b: 2 }], 'objects must be iterable']],
  },
  mergeDeep: {
    args: [object(), object()],
    refuses: [
      [[{}, { a: 1 }, { b: 2 }], 'use mergeAll'],
      [[{}, {}, () => 1], '{ resolve }'],
    ],
  },
  omit: {
    args: [object(), keyList()],
    refuses: [
      [[MAP, ['a']], 'use maps.omit'],
      [[{ a: 1 }, Boolean], 'use omitBy'],
      [[{ auth: { token: 't' } }, ['auth.token']], 'use omitPaths'],
      [[{ auth: { token: 't' } }, [['auth', 'token']]], 'use omitPaths'],
    ],
  },
  omitBy: overProperties([object(), each((n) => n > 2)], 'maps.reject', [
    [{ a: 1 }, { ripe: true }],
    'pass matches',
  ]),
  omitPaths: {
    args: [object(), pathList()],
    refuses: [
      [[{ a: { b: 1 } }, 'a.b'], 'pass [path]'],
      [[{ users: [] }, ['users.token']], 'put * before it'],
      [[MAP, ['a']], 'a plain object or an array'],
    ],
  },
  pick: {
    args: [object(), keyList()],
    refuses: [
      [[MAP, ['a']], 'use maps.pick'],
      [[{ a: 1 }, Boolean], 'use pickBy'],
    ],
  },
  pickBy: overProperties([object(), each((n) => !(n > 2))], 'maps.filter', [
    [{ a: 1 }],
    'test must be a function',
  ]),
  pickPaths: {
    args: [object(), pathList()],
    refuses: [
      [[{ a: { b: 1 } }, 'a.b'], 'pass [path]'],
      [[{ tags: ['a'] }, ['tags[0]']], 'must not end at an item'],
    ],
  },
  removeIn: [object(), '1'],
  setIn: [object(), path, 0],
  size: { args: [items({ bad: [42, new Date(0)] })], refuses: [[[new WeakMap()], 'iterable']] },
  sortKeys: overProperties([object(), callback((a, b) => (a < b ? 1 : -1))], 'maps.sortByKey'),
  toNative: [array(ANY)],
  unflattenObject: {
    args: [object(), '/'],
    refuses: [
      [[MAP], 'use maps.toObject'],
      [[{ a: 1, 'a.b': 2 }], 'both a value and a parent'],
    ],
  },
  updateIn: [object(), path, callback(() => 0)],
  values: overProperties([object()], '[...map.values()]'),
  withDefaults: {
    args: [object(ANY), object(ANY)],
    refuses: [
      [[{}, MAP], 'use maps.merge'],
      [[{}, 'a', {}], 'an object'],
    ],
  },
  zipObject: { args: [items(), items()], refuses: [[[[{}], [1]], 'use maps.fromLists']] },
};
