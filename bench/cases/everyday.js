// The fourteen functions that applications call most, on the small data that they call them with. A case is a
// batch of calls, each on other data.
import { fill, word } from '../lib/data.js';
import { records } from '../lib/records.js';
import { forAll } from '../lib/suites.js';

const CALLS = 100;
const LIST = 20;

const copy = (value) => JSON.parse(JSON.stringify(value));
const lists = (makeList) => (calls, random) => fill(calls, () => makeList(random));
const drawn = (make) => lists((random) => fill(LIST, () => make(Math.floor(random() * LIST), random)));
const recordLists = lists((random) => records(LIST, random));
const WORDS = fill(LIST, word);
const ROWS = fill(LIST, (id) => ({ id, name: WORDS[id] }));
const idLists = {
  ids: drawn((n) => 1000 + n * 37),
  words: drawn((n) => WORDS[n]),
  rows: drawn((n) => ROWS[n]),
};

/** What a guard is asked about: records mostly, and some of everything else. */
const values = (calls, random) =>
  records(calls, random).map(
    (record, index) => [record, {}, record, [], record, [record], record.name, null][index % 8],
  );

const PATHS = ['name', 'owner.id', 'owner.address.city', 'retry.limit'];
const withPaths = (calls, random) => records(calls, random).map((record, at) => [record, PATHS[at % 4]]);

const pairs = (change) => (calls, random) => records(calls, random).map((a) => [a, change(copy(a))]);

const ALL = ['sheaves', 'lodash', 'es-toolkit', 'remeda', 'radashi'];
const but = (...labels) => ALL.filter((label) => !labels.includes(label));
const status = (record) => record.status;

function suite(name, inputs, calls) {
  const batch = (call) => (lib, batch) => batch.map((input) => call(lib, input));
  const contenders = Object.fromEntries(Object.entries(calls).map(([label, call]) => [label, batch(call)]));
  return { name: `everyday ${name}`, row: 'everyday', sizes: [CALLS], inputs, contenders };
}

const sortBy = (name, getKey) =>
  suite(
    `sortBy ${name}`,
    { lists: recordLists },
    {
      ...forAll(['sheaves', 'lodash', 'remeda'], (lib, list) => lib.sortBy(list, getKey)),
      'es-toolkit': (lib, list) => lib.sortBy(list, [getKey]),
      // radashi sorts strings by locale only, which is another job.
      ...(name === 'number' && { radashi: (lib, list) => lib.sort(list, getKey) }),
    },
  );

export default [
  suite(
    'get',
    { records: withPaths },
    forAll(['sheaves', 'lodash', 'es-toolkit/compat', 'radashi'], (lib, [record, path]) =>
      lib.get(record, path),
    ),
  ),
  suite(
    'has',
    { records: withPaths },
    forAll(['sheaves', 'lodash', 'es-toolkit/compat'], (lib, [record, path]) => lib.has(record, path)),
  ),
  suite(
    'isEqual',
    {
      equal: pairs((b) => b),
      unequal: pairs((b) => ({ ...b, owner: { ...b.owner, id: -1 } })),
    },
    {
      ...forAll(but('remeda'), (lib, [a, b]) => lib.isEqual(a, b)),
      remeda: (lib, [a, b]) => lib.isDeepEqual(a, b),
    },
  ),
  suite(
    'cloneDeep',
    { records },
    {
      ...forAll(but('remeda'), (lib, record) => lib.cloneDeep(record)),
      remeda: (lib, record) => lib.clone(record),
    },
  ),
  suite(
    'isEmpty',
    { values },
    {
      ...forAll(['sheaves', 'lodash', 'es-toolkit/compat', 'radashi'], (lib, value) => lib.isEmpty(value)),
      remeda: (lib, value) => lib.isEmptyish(value),
    },
  ),
  suite(
    'isPlainObject',
    { values },
    forAll(ALL, (lib, value) => lib.isPlainObject(value)),
  ),
  suite(
    'omit',
    { records },
    forAll(ALL, (lib, record) => lib.omit(record, ['id', 'owner'])),
  ),
  suite(
    'pick',
    { records },
    forAll(ALL, (lib, record) => lib.pick(record, ['id', 'name', 'status'])),
  ),
  suite(
    'mapValues',
    { records },
    forAll(ALL, (lib, record) => lib.mapValues(record, (value) => value ?? '')),
  ),
  sortBy('number', (record) => record.id),
  sortBy('string', (record) => record.name),
  suite('uniq', idLists, {
    ...forAll(but('remeda', 'radashi'), (lib, list) => lib.uniq(list)),
    ...forAll(['remeda', 'radashi'], (lib, list) => lib.unique(list)),
  }),
  suite(
    'groupBy',
    { lists: recordLists },
    {
      ...forAll(but('radashi'), (lib, list) => lib.groupBy(list, status)),
      radashi: (lib, list) => lib.group(list, status),
    },
  ),
  suite(
    'compact',
    { lists: drawn((n) => (n < 5 ? [null, undefined, ''][n % 3] : WORDS[n])) },
    {
      ...forAll(but('remeda', 'radashi'), (lib, list) => lib.compact(list)),
      remeda: (lib, list) => lib.filter(list, lib.isTruthy),
      radashi: (lib, list) => lib.sift(list),
    },
  ),
  suite(
    'without',
    idLists,
    forAll(but('remeda', 'radashi'), (lib, list) => lib.without(list, list[3], list[11])),
  ),
];
