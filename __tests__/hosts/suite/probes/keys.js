// A key that Object.prototype has too. Where that is frozen, assigning the key throws, or in sloppy mode does nothing.
import * as sheaves from 'sheaves';
import { each, same } from '../support/expect.js';

const { maps } = sheaves;
const holding = (key) => ({ [key]: 1 });

/** Each gives a plain object that has just the key. */
const WRITERS = {
  applyDiff: (key) => sheaves.applyDiff({}, sheaves.diffDeep({}, holding(key))),
  associate: (key) => sheaves.associate([key], (item) => [item, 1]),
  clone: (key) => sheaves.clone(holding(key)),
  cloneDeep: (key) => sheaves.cloneDeep(holding(key)),
  cloneDeepWith: (key) => sheaves.cloneDeepWith(holding(key), () => undefined),
  countBy: (key) => sheaves.countBy([key], String),
  defaultsInPlace: (key) => sheaves.defaultsInPlace({}, holding(key)),
  flattenObject: (key) => sheaves.flattenObject(holding(key)),
  fromEntries: (key) => sheaves.fromEntries([[key, 1]]),
  groupBy: (key) => sheaves.groupBy([key], String),
  invert: (key) => sheaves.invert({ a: key }),
  keyBy: (key) => sheaves.keyBy([key], String),
  mapEntries: (key) => sheaves.mapEntries({ a: 1 }, () => [key, 1]),
  mapKeys: (key) => sheaves.mapKeys({ a: 1 }, () => key),
  mapKeysDeep: (key) => sheaves.mapKeysDeep({ a: 1 }, () => key),
  mapValues: (key) => sheaves.mapValues(holding(key), String),
  mapValuesDeep: (key) => sheaves.mapValuesDeep(holding(key), String),
  'maps.toObject': (key) => maps.toObject(new Map([[key, 1]])),
  mergeAll: (key) => sheaves.mergeAll([{}, holding(key)]),
  mergeDeep: (key) => sheaves.mergeDeep({}, holding(key)),
  mergeInPlace: (key) => sheaves.mergeInPlace({}, holding(key)),
  omit: (key) => sheaves.omit({ ...holding(key), a: 1 }, ['a']),
  omitBy: (key) => sheaves.omitBy(holding(key), () => false),
  omitByDeep: (key) => sheaves.omitByDeep(holding(key), () => false),
  omitPaths: (key) => sheaves.omitPaths({ ...holding(key), a: 1 }, ['a']),
  pick: (key) => sheaves.pick(holding(key), [key]),
  pickBy: (key) => sheaves.pickBy(holding(key), () => true),
  pickPaths: (key) => sheaves.pickPaths(holding(key), [key]),
  removeIn: (key) => sheaves.removeIn({ ...holding(key), a: 1 }, 'a'),
  setIn: (key) => sheaves.setIn({}, key, 1),
  setInPlace: (key) => sheaves.setInPlace({}, key, 1),
  sortKeys: (key) => sheaves.sortKeys(holding(key)),
  toNative: (key) => sheaves.toNative(holding(key)),
  unflattenObject: (key) => sheaves.unflattenObject(holding(key)),
  updateIn: (key) => sheaves.updateIn({}, key, () => 1),
  updateInPlace: (key) => sheaves.updateInPlace({}, key, () => 1),
  withDefaults: (key) => sheaves.withDefaults({}, holding(key)),
  zipObject: (key) => sheaves.zipObject([key], [1]),
};

export default each('%s keeps a key that Object.prototype has', WRITERS, (write) => {
  for (const key of ['toString', 'constructor', '__proto__']) same(Object.keys(write(key)), [key]);
});
