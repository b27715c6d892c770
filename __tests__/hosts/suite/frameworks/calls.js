// Calls that must give the same on a framework's state as on the plain data behind it.
import * as sheaves from 'sheaves';

const { maps } = sheaves;

export const farm = () => ({
  name: 'Holt',
  note: null,
  soil: { ph: 6, layers: { top: 'loam' } },
  rows: [3, 1, 3, 2],
  fields: [
    { id: 1, crop: 'oat' },
    { id: 2, crop: 'rye' },
  ],
  bins: new Map([
    ['rye', { kg: 2 }],
    ['oat', { kg: 4 }],
  ]),
  prices: new Map([
    ['rye', 5],
    ['oat', 3],
  ]),
  tags: new Set(['dry', 'flat']),
  sown: new Date(0),
});

const patch = () => ({
  soil: { layers: { deep: 'clay' } },
  bins: new Map([['oat', { wet: true }]]),
  owner: 'Ann',
});

export const READS = {
  applyDiff: (state) =>
    sheaves.applyDiff(state, sheaves.diffDeep(farm(), sheaves.mergeDeep(farm(), patch()))),
  camelCaseKeys: (state) => sheaves.camelCaseKeys(state),
  clone: (state) => [state, state.rows, state.bins, state.tags].map((part) => sheaves.clone(part)),
  cloneDeep: (state) => sheaves.cloneDeep(state),
  cloneDeepWith: (state) => sheaves.cloneDeepWith(state, (part) => (part === 'oat' ? 'OAT' : undefined)),
  diffDeep: (state) => sheaves.diffDeep(state, sheaves.mergeDeep(farm(), patch())),
  'entries, keys and values': (state) => [sheaves.entries(state), sheaves.keys(state), sheaves.values(state)],
  findKey: (state) => sheaves.findKey(state, (value) => value === 'Ann'),
  flattenObject: (state) => sheaves.flattenObject(state),
  get: (state) =>
    ['owner', 'soil.wet', 'fields[-1].crop', 'bins.oat.kg'].map((path) => sheaves.get(state, path)),
  'get of an absent entry': (state) => sheaves.get(state, ['prices', 'corn'], 0),
  'get of an absent item': (state) => sheaves.get(state, 'rows[4]'),
  'groupBy and sortBy': (state) => [
    sheaves.groupBy(state.fields, 'crop'),
    sheaves.sortBy(state.rows, (n) => n),
  ],
  guards: ({ soil, rows, bins, tags, sown }) =>
    ['isPlainObject', 'isArray', 'isMap', 'isSet', 'isDate', 'isIterable'].map((guard) =>
      [soil, rows, bins, tags, sown].map((part) => sheaves[guard](part)),
    ),
  has: (state) => ['owner', 'soil.wet', 'prices.corn', 'rows[4]'].map((path) => sheaves.has(state, path)),
  invert: (state) => sheaves.invert(state.soil.layers),
  'isEmpty and size': (state) =>
    [state, state.soil, state.rows, state.prices, state.tags].map((part) => [
      sheaves.isEmpty(part),
      sheaves.size(part),
    ]),
  isEqual: (state) => [sheaves.isEqual(state, farm()), sheaves.isEqual(farm(), state)],
  'isEqual inside Sets': (state) => sheaves.isEqual(new Set([state, {}]), new Set([{}, farm()])),
  isEqualWith: (state) => sheaves.isEqualWith(state, farm(), () => undefined),
  isMatch: (state) => [sheaves.isMatch(state, farm()), sheaves.isMatch(farm(), state)],
  'isMatch of an absent key': (state) => sheaves.isMatch(state, { owner: 'Ann' }),
  'map by a name': (state) => [sheaves.map([state], 'owner'), sheaves.map([state], 'soil.wet')],
  mapEntries: (state) => sheaves.mapEntries(state.soil, (value, key) => [`${key}!`, value]),
  mapKeys: (state) => sheaves.mapKeys(state, (_, key) => key.toUpperCase()),
  mapKeysDeep: (state) => sheaves.mapKeysDeep(state, (_, key) => key.toUpperCase()),
  mapValues: (state) => sheaves.mapValues(state, (value) => typeof value),
  mapValuesDeep: (state) => sheaves.mapValuesDeep(state, (leaf) => typeof leaf),
  matches: (state) =>
    [{ soil: { wet: true } }, { prices: { corn: 1 } }].map((part) => sheaves.matches(part)(state)),
  mergeAll: (state) => sheaves.mergeAll([patch(), state, patch()]),
  mergeDeep: (state) => [sheaves.mergeDeep(state, patch()), sheaves.mergeDeep(patch(), state)],
  omit: (state) => sheaves.omit(state, ['name', 'rows']),
  omitBy: (state) => sheaves.omitBy(state, sheaves.isNil),
  omitByDeep: (state) => sheaves.omitByDeep(state, sheaves.isNil),
  omitPaths: (state) => sheaves.omitPaths(state, ['fields.*.id', 'soil.wet']),
  pick: (state) => sheaves.pick(state, ['name', 'owner']),
  pickBy: (state) => sheaves.pickBy(state, sheaves.isString),
  pickPaths: (state) => sheaves.pickPaths(state, ['fields.*.id', 'soil.wet', 'owner']),
  property: (state) => ['owner', 'prices.corn', 'tags.size'].map((path) => sheaves.property(path)(state)),
  removeIn: (state) =>
    ['soil.ph', 'bins.oat.kg', 'rows[0]', 'owner'].map((path) => sheaves.removeIn(state, path)),
  'set operations': ({ tags, rows }) => [sheaves.difference(['dry', 'wet'], tags), sheaves.uniq(rows)],
  setIn: (state) => ['soil.ph', 'bins.oat.kg', 'fields[0].id'].map((path) => sheaves.setIn(state, path, 9)),
  sortKeys: (state) => sheaves.sortKeys(state),
  // MobX's Map has a `toJSON`, which is obeyed.
  stringifyJson: (state) => sheaves.stringifyJson(sheaves.omit(state, ['bins', 'prices'])),
  toNative: (state) => sheaves.toNative(state),
  updateIn: (state) => sheaves.updateIn(state, 'prices.corn', (price = 0) => price + 1),
  withDefaults: (state) => sheaves.withDefaults(state, { owner: 'Bo' }),

  'maps.diff': ({ prices }) => maps.diff(prices, new Map([['oat', 1]])),
  'maps.equals': ({ prices }) => [
    maps.equals(prices, farm().prices),
    maps.equalsInOrder(farm().prices, prices),
  ],
  'maps.filter': ({ prices }) => maps.filter(prices, (price) => price < 4),
  'maps.fromObject': ({ soil }) => maps.fromObject(soil),
  'maps.getMany': ({ prices }) => maps.getMany(prices, ['oat', 'corn']),
  'maps.getOrThrow': ({ bins }) => maps.getOrThrow(bins, 'oat'),
  'maps.hasAll': ({ prices }) => [maps.hasAll(prices, ['oat', 'corn']), maps.hasAny(prices, ['corn'])],
  'maps.intersect': ({ prices, bins }) => [maps.intersect(prices, bins), maps.difference(prices, bins)],
  'maps.invert': ({ prices }) => maps.invert(prices),
  'maps.mapValues': ({ bins }) => maps.mapValues(bins, ({ kg }) => kg),
  'maps.merge': ({ prices, bins }) => maps.merge(prices, bins),
  'maps.pick and omit': ({ prices }) => [maps.pick(prices, ['oat', 'corn']), maps.omit(prices, ['oat'])],
  'maps.renameKey': ({ prices }) => maps.renameKey(prices, 'oat', 'oats'),
  'maps.set and update': ({ prices }) => [
    maps.set(prices, 'oat', 1),
    maps.update(prices, 'oat', (n) => n + 1),
  ],
  'maps.sortByKey': ({ prices }) => [maps.sortByKey(prices), maps.sortByValue(prices)],
  'maps.toObject': ({ prices }) => maps.toObject(prices),

  'containers made of it': ({ prices, tags, rows }) => [
    ...['SortedMap', 'OrderedMap', 'BiMap', 'ImmutableSortedMap'].map((name) => new sheaves[name](prices)),
    ...['SortedList', 'Deque', 'LinkedList', 'ImmutableList'].map((name) => new sheaves[name](rows)),
    new sheaves.OrderedSet(['dry', 'wet']).intersection(tags),
  ],
};

export const WRITES = {
  dedupeInPlace: (state) => sheaves.dedupeInPlace(sheaves.setInPlace(state.rows, 1, 3)),
  defaultsInPlace: (state) => sheaves.defaultsInPlace(state, { name: 'Other', owner: 'Ann' }),
  differenceInPlace: (state) => sheaves.differenceInPlace(state.rows, [3]),
  filterInPlace: (state) => sheaves.filterInPlace(state.fields, ({ id }) => id > 1),
  getOrCreate: (state) => sheaves.getOrCreate(state.bins, 'corn', () => ({ kg: 0 })),
  'getOrCreate, and a change to its result': (state) =>
    sheaves.getOrCreate(state.bins, 'corn', () => []).push(1),
  mergeInPlace: (state) => sheaves.mergeInPlace(state, patch()),
  'mergeInPlace twice into a new object': (state) =>
    sheaves.mergeInPlace(state, { a: { b: 1 } }, { a: { c: 2 } }),
  partialSortInPlace: (state) => sheaves.partialSortInPlace(state.rows, 4),
  removeInPlace: (state) => sheaves.removeInPlace(state.fields, ({ id }) => id === 1),
  retainInPlace: (state) => sheaves.retainInPlace(state.rows, [1, 2]),
  'setInPlace of a key': (state) => sheaves.setInPlace(state, 'soil.ph', 7),
  'setInPlace of a new key': (state) => sheaves.setInPlace(state, 'owner', 'Ann'),
  'setInPlace of a new branch': (state) => sheaves.setInPlace(state, 'barn.doors[0].open', true),
  'setInPlace of a new item': (state) => sheaves.setInPlace(state, 'rows[4]', 8),
  'setInPlace of a new entry': (state) => sheaves.setInPlace(state, 'prices.corn', 1),
  'setInPlace through a Map': (state) => sheaves.setInPlace(state, 'bins.oat.kg', 9),
  shuffleInPlace: (state) => sheaves.shuffleInPlace(state.rows, sheaves.seededRandom(1)),
  uniqByInPlace: (state) => sheaves.uniqByInPlace(state.fields, ({ crop }) => crop.length),
  uniqInPlace: (state) => sheaves.uniqInPlace(state.rows),
  'unsetInPlace of a key': (state) => sheaves.unsetInPlace(state, 'soil.ph'),
  'unsetInPlace of an item': (state) => sheaves.unsetInPlace(state, 'fields[0]'),
  'unsetInPlace of an entry': (state) => sheaves.unsetInPlace(state, 'prices.rye'),
  updateInPlace: (state) => sheaves.updateInPlace(state, 'bins.oat.kg', (kg) => kg + 1),
};

/** Ordinary edits, which whatever read the state must notice. */
export const EDITS = {
  'a new key': (state) => (state.owner = 'Ann'),
  'a new inner key': (state) => (state.soil.wet = true),
  'a deleted key': (state) => delete state.soil.ph,
  'a changed value': (state) => (state.bins.get('oat').kg = 9),
  'a new item': (state) => state.rows.push(8),
  'a new entry': (state) => state.prices.set('corn', 1),
  'a new member': (state) => state.tags.add('wet'),
};
