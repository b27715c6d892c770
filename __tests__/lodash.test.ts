// Holds docs/coming-from-lodash.md to the real lodash.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import _ from 'lodash';
import { readLodashTable } from '../scripts/lib/lodashTable.js';
import * as library from '../src';
import { trickyValue } from './support/arbitraries';

const rows = readLodashTable();

// The page says once, for all functions, that lodash loses `-0` and treats `__proto__` apart.
const value = trickyValue.filter((candidate) => !Object.is(candidate, -0) && candidate !== '__proto__');
const list = fc.array(value, { maxLength: 12 });
const nested = fc.array(fc.oneof(value, list, fc.array(fc.oneof(value, list), { maxLength: 3 })));
const name = fc.constantFrom('a', 'b', 'c', '1', '0', '', 'a.b', 'valueOf');
const object = fc.dictionary(name, value, { noNullPrototype: true });
const json = fc.jsonValue({ maxDepth: 3 }).map((data) => JSON.parse(JSON.stringify(data)));
const count = fc.nat(14);
const position = fc.integer({ min: -14, max: 14 });

const test = fc.constantFrom(
  Boolean,
  (item) => typeof item === 'number',
  (item) => item !== 2,
);
const testAt = fc.oneof(
  test,
  fc.constant((_item, at) => String(at) < '3'),
);
const key = fc.constantFrom(String, (item) => typeof item);
const equal = key.map((getKey) => (a, b) => getKey(a) === getKey(b));
const mapper = fc.constant((item, at) => [at, [item]]);

const ofOneType = (build) => fc.oneof(build(fc.integer({ min: -9, max: 9 })), build(name));
const sortedAndValue = ofOneType((item) =>
  fc.tuple(
    fc.array(item).map((items) => _.sortBy(items)),
    item,
  ),
);
const severalLists = fc.array(list, { minLength: 1, maxLength: 4 });
const args = fc.tuple;

/** Arguments for each function that the page calls the same. */
const ARGUMENTS = [
  ['compact head first initial last tail uniq', args(list)],
  ['chunk', args(list, fc.integer({ min: 1, max: 14 }))],
  ['drop dropRight take takeRight', args(list, count)],
  [
    'dropRightWhile dropWhile takeRightWhile takeWhile every filter find findLast reject some',
    args(list, testAt),
  ],
  ['partition', args(list, test)],
  ['findIndex', args(list, testAt, position)],
  ['indexOf includes', args(list, value, position)],
  ['nth', args(list, position)],
  ['slice', args(list, position, position)],
  ['join', args(list, name)],
  ['map flatMap', args(list, mapper)],
  ['flatten flattenDeep', args(nested)],
  ['flattenDepth', args(nested, fc.nat(3))],
  ['difference intersection union xor zip', severalLists],
  ['differenceBy intersectionBy unionBy xorBy', args(list, list, key)],
  ['differenceWith intersectionWith unionWith xorWith', args(list, list, equal)],
  ['uniqBy sortedUniqBy countBy groupBy keyBy minBy maxBy', args(list, key)],
  ['uniqWith', args(list, equal)],
  ['pullAll', args(list, list)],
  ['without', args(list, value, value)],
  ['unzip', args(severalLists)],
  ['sortedIndex sortedLastIndex', sortedAndValue],
  ['sortedUniq', sortedAndValue.map(([sorted]) => [sorted])],
  ['min max', ofOneType((item) => args(fc.array(item)))],
  ['zipObject', args(fc.array(name), list)],
  ['fromPairs', args(fc.array(args(name, value)))],
  ['keys values toPairs entries invert', args(object)],
  ['findKey omitBy pickBy', args(object, testAt)],
  ['mapKeys', args(object, key)],
  ['mapValues', args(object, mapper)],
  ['cloneDeep identity isNil isPlainObject', args(json)],
  [
    'isEqual',
    fc.oneof(
      args(json, json),
      json.map((data) => [data, _.cloneDeep(data)]),
    ),
  ],
  ['times', args(count, key)],
].flatMap(([names, arbitrary]) => names.split(' ').map((lodashName) => [lodashName, arbitrary]));

const counterpartOf = (lodashName) =>
  _.get(library, rows.find(({ names }) => names.includes(lodashName)).ids[0]);

describe('the page', () => {
  it('has one row for each array, collection and object function', () => {
    const documented = readFileSync(require.resolve('lodash/lodash.js'), 'utf8')
      .split('/**')
      .filter((part) => /@category (Array|Collection|Object)\b/.test(part))
      .map((part) => /\*\/\s*(?:function|var) (\w+)/.exec(part)[1]);
    const withAliases = Object.keys(_).filter((method) => documented.some((other) => _[other] === _[method]));
    const listed = rows.flatMap(({ names }) => names);
    expect(withAliases.length).toBeGreaterThan(130);
    expect(_.difference(withAliases, listed)).toEqual([]);
    expect(listed).toEqual(_.uniq(listed));
  });

  it('names only functions that exist', () => {
    expect(rows.flatMap(({ names }) => names).filter((method) => !_[method])).toEqual([]);
    expect(rows.flatMap(({ ids }) => ids).filter((id) => !_.get(library, id))).toEqual([]);
  });

  it('calls the same only what is compared here', () => {
    const same = rows.filter((row) => row.same).flatMap(({ names }) => names);
    expect(same.sort()).toEqual(ARGUMENTS.map(([lodashName]) => lodashName).sort());
  });
});

it.each(ARGUMENTS)('_.%s gives what its counterpart gives', (lodashName, arbitrary) => {
  const copy = (given) => given.map((argument) => (Array.isArray(argument) ? [...argument] : argument));
  fc.assert(
    fc.property(arbitrary, (given) => {
      expect(counterpartOf(lodashName)(...copy(given))).toStrictEqual(_[lodashName](...copy(given)));
    }),
  );
});

it.each([
  ['concat', [[1], 'ab'], [1, 'ab'], [1, 'a', 'b']],
  ['findLastIndex', [[1], Boolean, -5], 0, -1],
  ['lastIndexOf', [[1], 1, -5], 0, -1],
  ['zipWith', [[1, 2], [5], (a, b) => a + b], [6, NaN], [6]],
  ['includes', ['oat', 'oa'], true, false],
  ['sortBy', [[NaN, null, 1], (item) => item], [1, null, NaN], [1, NaN, null]],
  ['orderBy', [[1, null], (item) => item, 'desc'], [null, 1], [1, null]],
  ['get', [{ 'a.b': 1 }, 'a.b'], 1, undefined],
  ['merge', [{ a: [1, 2] }, { a: [3] }], { a: [3, 2] }, { a: [3] }],
  ['isEmpty', [{ length: 0, splice() {} }], true, false],
  ['isEqual', [new Map([[1, 2]]), new Map([[2, 1]])], true, false],
  ['mean', [[]], NaN, undefined],
  ['range', [2, 0], [2, 1], []],
])('_.%s differs as the page says', (lodashName, given, theirs, ours) => {
  expect(counterpartOf(lodashName)(...given)).toStrictEqual(ours);
  expect(_[lodashName](...given)).toStrictEqual(theirs);
});
