// Generated arguments for each function that the guide calls the same as lodash's.
import fc from 'fast-check';
import _ from 'lodash';
import { trickyValue } from '../support/arbitraries';
import { byName } from './guide';

const args = fc.tuple;
const orMissing = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const listOf = (item) => fc.array(item, { maxLength: 8 });
const objectOf = (keys, item) => fc.dictionary(keys, item, { noNullPrototype: true, maxKeys: 4 });

// The guide says once, for all functions, that lodash loses `-0` and treats `__proto__` apart.
const value = trickyValue.filter((candidate) => !Object.is(candidate, -0) && candidate !== '__proto__');
const list = listOf(value);
const severalLists = fc.array(list, { minLength: 1, maxLength: 4 });
const nested = listOf(fc.oneof(value, list, fc.array(fc.oneof(value, list), { maxLength: 3 })));
const name = fc.constantFrom('a', 'b', 'c', '1', '0', '', 'a.b', 'valueOf');
const object = objectOf(name, value);
const count = fc.nat(10);
const position = fc.integer({ min: -10, max: 10 });

const number = fc.constantFrom(-1, 0, 1, 1.5, 2, 10, NaN, undefined);
const text = fc.constantFrom('', '10', '9', 'a', 'B', undefined);
const ofOneType = (build) => fc.oneof(build(number), build(text));

// Records lack some of their keys.
const field = fc.constantFrom('a', 'b', 'c');
const recordOf = (item) =>
  fc.record(
    { a: item, b: item, in: fc.record({ a: item }, { requiredKeys: [], noNullPrototype: true }) },
    { requiredKeys: [], noNullPrototype: true },
  );
const record = recordOf(fc.constantFrom(1, 2, '1', NaN, null, undefined));
const records = listOf(record);
const path = fc.constantFrom('a', 'c', 'in.a', 'c.a');
const { data } = fc.letrec((tie) => ({
  data: fc.oneof({ maxDepth: 2 }, value, listOf(tie('data')), objectOf(field, tie('data'))),
}));
const dataPair = fc.oneof(
  args(data, data),
  data.map((one) => [one, _.cloneDeep(one)]),
);
const add = (a, b) => a + b;
const anyKind = fc.oneof(
  data,
  fc.constantFrom(new Date(0), new Map(), new Set(), /a/, new TypeError('a'), Symbol('a'), add),
);

// A callback of two arguments gives another result when they change places.
const before = (a, b) => String(a) < String(b);
const test = fc.constantFrom(Boolean, (item) => item !== 2);
const testAt = fc.oneof(
  test,
  fc.constantFrom(before, (item, at) => !before(item, at)),
);
const mapper = fc.constant((item, at) => [at, [item]]);
const key = fc.constantFrom(
  String,
  (item) => typeof item,
  Number.isNaN,
  (item) => item,
);
const keyed = (inputs) =>
  fc.oneof(args(...Array(inputs).fill(list), key), args(...Array(inputs).fill(records), path));

// lodash puts NaN after `undefined`, so a list that has both is not sorted for both libraries.
const sortedAndValue = fc
  .oneof(
    fc.constant(number.filter((item) => item !== undefined)),
    fc.constant(number.filter((item) => !Number.isNaN(item))),
    fc.constant(text),
  )
  .chain((item) =>
    args(
      listOf(item).map((items) => _.sortBy(items)),
      item,
    ),
  );

/** Adds a `from` that does not lie before the start. */
const withFrom = (sought) =>
  args(list, sought, orMissing(position)).filter(([items, , from]) => !(from < -items.length));

const amount = fc.oneof(
  fc.constantFrom(NaN, Infinity, 1.005, -2.5),
  fc.integer().map((digits) => digits / 1000),
);
const joined = (...pieces) => listOf(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
const identifier = joined(...'aZs04_- ', 'foo', 'Bar', 'HTTP', '2nd');
const ascii = fc.string();
const latin = fc.string({
  unit: fc.integer({ min: 0xc0, max: 0x17f }).map((code) => String.fromCharCode(code)),
});

export const ARGUMENTS = byName([
  ['compact head first initial last tail uniq', args(list)],
  ['chunk', args(list, fc.integer({ min: 1, max: 10 }))],
  ['drop dropRight take takeRight', args(list, count)],
  ['dropRightWhile dropWhile takeRightWhile takeWhile every filter reject remove some', args(list, testAt)],
  ['partition', args(list, test)],
  ['find findIndex', args(list, testAt, orMissing(position))],
  ['findLast findLastIndex', withFrom(testAt)],
  ['indexOf includes', args(list, value, orMissing(position))],
  ['lastIndexOf', withFrom(value).filter(([, sought, from]) => sought !== undefined || from !== undefined)],
  ['nth', args(list, position)],
  ['slice', args(list, orMissing(position), orMissing(position))],
  ['join', args(list, orMissing(name))],
  ['map flatMap', fc.oneof(args(list, mapper), args(records, path))],
  [
    'reduce reduceRight',
    args(
      list,
      fc.constant((total, item, at) => [total, item, at]),
      value,
    ).chain((given) => fc.constantFrom(given, given[0].length > 0 ? given.slice(0, 2) : given)),
  ],
  ['flatten flattenDeep', args(nested)],
  ['flattenDepth', args(nested, orMissing(fc.nat(3)))],
  ['difference intersection union xor zip', severalLists],
  ['differenceBy intersectionBy unionBy xorBy', keyed(2)],
  ['differenceWith', args(list, list, fc.constantFrom(before, Object.is))],
  ['uniqBy sortedUniqBy countBy groupBy keyBy', keyed(1)],
  ['pullAll', args(list, list)],
  ['without', args(list, value, value)],
  ['unzip', args(severalLists)],
  ['sortedIndex sortedLastIndex', sortedAndValue],
  ['sortedUniq', sortedAndValue.map(([sorted]) => [sorted])],
  ['min max', ofOneType((item) => args(listOf(item)))],
  [
    'minBy maxBy',
    ofOneType((item) =>
      args(
        listOf(recordOf(item)),
        fc.oneof(
          path,
          fc.constant(({ b }) => b),
        ),
      ),
    ),
  ],

  ['zipObject', args(listOf(name), list)],
  ['fromPairs', args(listOf(args(name, value)))],
  ['keys values toPairs entries invert', args(object)],
  ['findKey omitBy pickBy', args(object, testAt)],
  [
    'mapKeys',
    args(
      object,
      fc.oneof(
        key,
        fc.constant((item, at) => `${at}:${item}`),
      ),
    ),
  ],
  ['mapValues', fc.oneof(args(object, mapper), args(objectOf(name, record), path))],
  ['pick omit', args(record, fc.oneof(field, listOf(field)), field)],
  [
    'update',
    args(
      record,
      fc.constantFrom('a', 'c', 'c.a', 'c[0].a'),
      fc.constant((old) => [old]),
    ),
  ],
  ['defaults', fc.array(record, { minLength: 1, maxLength: 4 })],
  [
    'size',
    args(
      fc.oneof(
        list,
        object,
        list.map((items) => new Set(items)),
        ascii,
        fc.constant(null),
      ),
    ),
  ],
  ['castArray clone cloneDeep identity isEmpty noop', args(data)],
  [
    'cloneDeepWith',
    args(
      data,
      fc.constant((part, at) => (at === 'a' || at === 1 ? [at, part] : undefined)),
    ),
  ],
  ['isEqual', dataPair],
  [
    'isEqualWith',
    args(
      dataPair,
      fc.constant((a, b) => (_.isObject(a) || _.isObject(b) ? undefined : !before(b, a))),
    ).map(([pair, customize]) => [...pair, customize]),
  ],
  ['isMatch', args(record, record)],
  [
    'isArray isBoolean isDate isError isFunction isMap isNil isNull isNumber isObject isPlainObject isRegExp isSet isString isUndefined',
    args(anyKind),
  ],
  ['times', args(count, key)],

  // The third column holds the arguments for the function that is returned.
  ['matches', args(record), args(record)],
  [
    'property',
    args(
      fc.oneof(
        path,
        listOf(field).filter((keys) => keys.length > 0),
      ),
    ),
    args(record),
  ],
  ['negate', args(testAt), args(data, data)],

  ['round floor ceil', args(amount, orMissing(fc.integer({ min: -4, max: 4 })))],
  ['inRange', args(fc.oneof(position, fc.constant(NaN)), position, orMissing(position))],
  ['words camelCase kebabCase snakeCase startCase', args(identifier)],
  ['capitalize upperFirst escape', args(ascii)],
  ['lowerFirst deburr', args(fc.oneof(ascii, latin))],
  ['unescape', args(joined('&amp;', '&lt;', '&gt;', '&quot;', '&#39;', '&nbsp;', 'amp;', '&', 'a'))],
  ['trim trimStart trimEnd', args(joined(...' \t\n/-a'), orMissing(fc.constantFrom('/', '-/ ', '')))],
  [
    'truncate',
    args(
      joined('oat', 'barley', ' ', ', '),
      fc.record(
        { length: fc.integer({ min: 3, max: 20 }), omission: fc.constant('~'), separator: fc.constant(' ') },
        { requiredKeys: [] },
      ),
    ),
  ],
]);
