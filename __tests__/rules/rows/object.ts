import { array, callback, each, items, object } from '../parameters';

const ANY = { bad: [] };
const path = ['1', 'deep'];

export default {
  cloneDeep: [object(ANY)],
  diffDeep: [array(ANY), array(ANY)],
  entries: [object()],
  findKey: [object(), each((n) => n > 4)],
  flattenObject: [object({ shape: (value) => [value] })],
  fromEntries: [items({ shape: (value, index) => [value, index] })],
  get: [object(ANY), '1'],
  has: [object(ANY), '1'],
  invert: [object()],
  isEmpty: [items({ ...ANY, reads: 1 })],
  isEqual: [array(ANY), array(ANY)],
  isNil: [null],
  isNotNil: [null],
  isPlainObject: [object(ANY)],
  keys: [object()],
  mapEntries: [object(), each((value, key) => [key, [value]])],
  mapKeys: [object(), each()],
  mapValues: [object(), each()],
  mergeDeep: [object(), object()],
  omit: [object(), items()],
  omitBy: [object(), each((n) => n > 2)],
  pick: [object(), items()],
  pickBy: [object(), each((n) => !(n > 2))],
  removeIn: [object(), '1'],
  setIn: [object(), path, 0],
  sortKeys: [object(), callback((a, b) => (a < b ? 1 : -1))],
  toNative: [array(ANY)],
  updateIn: [object(), path, callback(() => 0)],
  values: [object()],
  zipObject: [items(), items()],
};
