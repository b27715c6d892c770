// Each difference that docs/coming-from-lodash.md states, run on both libraries.
import _ from 'lodash';
import * as library from '../../src';
import { byName, counterpartOf, rows, silentRows } from './guide';

const THROWS = Symbol('a TypeError or a RangeError');

class Field {
  rows = 4;
  get area() {
    return 8;
  }
}

const less = (a, b) => a < b;
const add = (a, b) => a + b;
const symbol = Symbol('key');
const member = { id: 1 };
const error = new Error('late');

/** The names; the arguments, or a function that makes the call; what lodash gives; what Sheaves gives. */
const DIFFERENCES = byName([
  // What differs everywhere.
  ['filter', [[{ a: 1 }], { a: 1 }], [{ a: 1 }], THROWS],
  ['uniqBy', [[1, 1]], [1], THROWS],
  ['partition', [[5, 6], (_item, index) => index], [[], [5, 6]], [[6], [5]]],
  ['compact', [null], [], THROWS],
  ['camelCase capitalize deburr escape escapeRegExp trim truncate unescape upperFirst', [null], '', THROWS],
  ['round floor ceil', ['2'], 2, THROWS],
  ['take', [[1, 2]], [1], THROWS],
  ['map', [{ a: 1 }, String], ['1'], THROWS],
  ['map', [new Set([1]), String], [], ['1']],
  ['head', ['😀'], '\ud83d', '😀'],
  ['defaults', (defaults) => defaults({}, Object.create({ a: 1 })), { a: 1 }, {}],
  ['omit', [Object.create({ a: 1 }), 'b'], { a: 1 }, {}],
  ['countBy', [[{ a: {} }], 'a'], { '[object Object]': 1 }, THROWS],
  ['max', [[10, '9']], 10, '9'],
  ['min', [['9', 10]], '9', 10],
  ['maxBy', [[10, '9'], _.identity], 10, '9'],
  ['minBy', [['9', 10], _.identity], '9', 10],
  ['sortedIndex sortedLastIndex', [[10], '9'], 0, 1],
  ['uniq', [[-0]], [0], [-0]],

  // Arrays and collections.
  ['concat', [[1], 'ab'], [1, 'ab'], [1, 'a', 'b']],
  ['difference', [['a'], 'ab'], ['a'], []],
  ['intersection', [['a'], 'ab'], [], ['a']],
  ['xor', [['a'], new Set('ab')], ['a'], ['b']],
  ['drop', (drop) => [[1, 2]].map(drop), [[2]], [[1, 2]]],
  ['differenceBy xorBy', [[1, 2], [2], [], String], [1], THROWS],
  ['intersectionBy unionBy', [[1], [1], [1], String], [1], THROWS],
  ['differenceWith xorWith', [[1, 2], [2], [], Object.is], [1], THROWS],
  ['intersectionWith unionWith', [[1], [1], [1], Object.is], [1], THROWS],
  ['uniqWith', [[1, 2], less], [1, 2], [1]],
  ['unionWith', [[1], [2], less], [1, 2], [1]],
  ['intersectionWith', [[1, 2], [3, 3], less], [1, 2], [1]],
  ['intersectionWith', [[1, 3], [2], (a, b) => Math.abs(a - b) <= 1], [1], [1, 3]],
  ['xorWith', [[1], [2], less], [2], []],
  ['fill reverse pull', (fn, items = [1, 2]) => fn(items, 1) === items, true, false],
  ['findLastIndex', [[1], Boolean, -5], 0, -1],
  ['findLast', [[1], Boolean, -5], 1, undefined],
  ['lastIndexOf', [[1], 1, -5], 0, -1],
  ['lastIndexOf', [[1], undefined], 1, -1],
  ['flatten', [[[[1]]], 2], [[1]], [1]],
  ['zipWith', [[1, 2], [5], add], [6, NaN], [6]],
  [
    'forEach forEachRight',
    (fn, stop = jest.fn(() => false)) => [fn([1, 2], stop), stop.mock.calls.length],
    [[1, 2], 1],
    [undefined, 2],
  ],
  ['includes', ['barley', 'bar'], true, false],
  ['reduce reduceRight', [[], add], undefined, THROWS],
  ['size', ['👩‍🌾'], 1, 3],
  ['size', ['e\u0301'], 1, 2],
  ['size', [{ length: 3 }], 3, 1],
  ['size', [new Date(0)], 0, THROWS],
  ['sortBy', [[NaN, null, 1]], [1, null, NaN], [1, NaN, null]],
  ['sortBy', [[[10], [9]]], [[10], [9]], [[9], [10]]],
  ['sortBy', [[2, 1], []], [1, 2], [2, 1]],
  ['orderBy', [[1, null], _.identity, 'desc'], [null, 1], [1, null]],

  // Functions.
  ['debounce throttle', (fn) => typeof fn(add, 5).pending, 'undefined', 'function'],
  ['debounce throttle', (fn) => typeof fn(add, -1), 'function', THROWS],
  ['debounce throttle', (fn) => typeof fn(add, 5, true), 'function', THROWS],
  ['debounce throttle', (fn) => typeof fn(add, 5, { leading: false, trailing: false }), 'function', THROWS],
  ['memoize', (memoize, sum = memoize(add)) => [sum(1, 2), sum(1, 3)], [3, 3], [3, 4]],
  ['once', (once, fail = once(() => null.key)) => [_.attempt(fail), fail()][1], undefined, THROWS],
  ['flow', (flow) => flow([add])(1, 2), 3, THROWS],
  ['tap', [1, _.noop], 1, THROWS],
  ['uniqueId', (uniqueId) => typeof uniqueId(null), 'string', THROWS],

  // Copies, comparisons and guards.
  ['castArray', (castArray, items = []) => castArray(items) === items, true, false],
  ['castArray', [], [], [undefined]],
  ['clone', (clone) => clone(new Map([[1, member]])).get(1) === member, false, true],
  ['clone', (clone) => clone(new Set([member])).has(member), false, true],
  ['clone cloneDeep', (clone) => clone(error).message, undefined, 'late'],
  ['clone cloneDeep', (clone) => clone(add), {}, add],
  ['clone cloneDeep', (clone) => Object.getPrototypeOf(clone(Object.create(null))) === null, false, true],
  ['cloneDeep', (clone) => clone(new Map([[member, 1]])).has(member), true, false],
  [
    'cloneDeepWith',
    [new Map([[member, 1]]), (part) => (part === member ? 'id' : undefined)],
    new Map([[member, 1]]),
    new Map([['id', 1]]),
  ],
  ['isEmpty', [{ length: 0, splice() {} }], true, false],
  ['isEmpty', (isEmpty) => isEmpty([1].values()), true, false],
  ['isEqual', [Object(1), 1], true, false],
  ['isEqual', [Object.assign(new Error('late'), { code: 1 }), error], true, false],
  ['isEqual', [new Map([[1, 2]]), new Map([[2, 1]])], true, false],
  ['isEqual', [new Set([[1, 2]]), new Set([[2, 1]])], true, false],
  [
    'isEqualWith',
    [new Map([['at', 1]]), new Map([['at', 2]]), (_a, _b, key) => key === 'at' || undefined],
    false,
    true,
  ],
  ['isMatch', [{ a: new Set([1, 2]) }, { a: new Set([1]) }], true, false],
  [
    'isMatch',
    [
      {
        a: new Map([
          [1, 1],
          [2, 2],
        ]),
      },
      { a: new Map([[1, 1]]) },
    ],
    true,
    false,
  ],
  ['isMatch', [{ rows: 4, crop: 'oat' }, new Field()], true, false],
  ['isMatch', [[1, 2], [2]], false, true],
  ['isMatch', [{ a: [{ x: 1, y: 1 }, { x: 1 }] }, { a: [{ x: 1 }, { y: 1 }] }], false, true],
  ['isMatch', [new Map([['a', 1]]), { a: 1 }], false, true],
  ['matches', (matches) => matches(undefined)({ a: 1 }), true, false],
  ['isPlainObject', [{ [Symbol.toStringTag]: 'Field' }], true, false],
  ['size', [new URLSearchParams('a=1')], 0, 1],
  ['isBoolean', [Object(true)], true, false],
  ['isNumber', [Object(1)], true, false],
  ['isString', [Object('')], true, false],
  ['isError', [Object.assign(new Field(), { name: 'Error', message: 'late' })], true, false],
  ['isFunction', [async function* () {}], false, true],

  // Numbers.
  ['floor', (floor) => [1.26, 1.26].map(floor), [1, 1.2], [1, 1]],
  ['ceil', (ceil) => [1.26, 1.26].map(ceil), [2, 1.3], [2, 2]],
  ['clamp', [new Date(5), new Date(1), new Date(9)], 5, new Date(5)],
  ['clamp', [5, 3], 3, THROWS],
  ['clamp', [5, 10, 0], 10, THROWS],
  ['inRange', [3, NaN, 5], true, THROWS],
  ['mean meanBy', (mean) => mean([], _.identity), NaN, undefined],
  ['sum', [[1, undefined]], 1, THROWS],
  ['sumBy', [[{ a: 'x' }, { a: 'y' }], 'a'], 'xy', THROWS],
  ['range', [3, 0], [3, 2, 1], []],
  ['range', [0, 2, 0], [0, 0], THROWS],
  ['range', (range) => range(0, 1, 0.1)[8], 0.7999999999999999, 0.8],
  ['range', (range) => range(0, 2.1, 0.3).length, 8, 7],

  // Objects and paths.
  ['get', [new Field(), 'area'], 8, undefined],
  ['get', [{ name: 'Ann' }, 'name.length'], 3, undefined],
  ['get', [{ 'a.js': 1 }, 'a.js'], 1, undefined],
  ['get', [new Map([['a', 1]]), 'a'], undefined, 1],
  ['get', [[1, 2], -1], undefined, 2],
  ['get', [member, []], undefined, member],
  ['has', [{ 'a.js': 1 }, 'a.js'], true, false],
  ['property', (property) => property('a')(new Map([['a', 1]])), undefined, 1],
  ['property', (property) => property('constructor')(new Field()), Field, undefined],
  ['property', (property) => typeof property('toString')({}), 'function', 'undefined'],
  ['property', (property) => property(-1)([1, 2]), undefined, 2],
  ['property', (property) => property([])(member), undefined, member],
  ['keys values', [new Map([[1, 2]])], [], THROWS],
  ['entries', [new Map([[1, 2]])], [[1, 2]], THROWS],
  ['pick', [{ a: { b: 1 } }, 'a.b'], { a: { b: 1 } }, {}],
  ['pick', [new Field(), 'area'], { area: 8 }, {}],
  ['pick', [{ 1: 1 }, [], 1], { 1: 1 }, {}],
  ['omit', [{ a: { b: 1 } }, 'a.b'], { a: {} }, THROWS],
  ['omit', [{ 1: 1 }, [], 1], {}, { 1: 1 }],
  ['pickBy', [{ [symbol]: 1 }, Boolean], { [symbol]: 1 }, {}],
  ['omitBy', [{ [symbol]: 0 }, Boolean], { [symbol]: 0 }, {}],
  ['defaults', [{}, { [symbol]: 1 }], {}, { [symbol]: 1 }],
  ['keys', [[1, , 2]], ['0', '1', '2'], ['0', '2']],
  ['values entries', (list) => list([1, , 2]).length, 3, 2],
  ['has', [{ name: 'Ann' }, 'name.length'], true, false],
  ['set', (set) => set({ 'a.js': 1 }, 'a.js', 2), { 'a.js': 2 }, { 'a.js': 1, a: { js: 2 } }],
  ['update', (update) => update({}, 'a.0', () => 1), { a: [1] }, { a: { 0: 1 } }],
  ['set', (set) => set({}, 'a.0', 1), { a: [1] }, { a: { 0: 1 } }],
  ['set', (set) => set({}, 'a[2]', 1).a.length, 3, THROWS],
  ['unset', (unset, items = [1, 2]) => [unset(items, 0), items.length], [true, 2], [[2], 1]],

  // Strings.
  ['words', ['11th'], ['11', 'th'], ['11th']],
  ['words', ['a b', /a/g], ['a'], THROWS],
  ['words', ['приветМир'], ['приветМир'], ['привет', 'Мир']],
  ['words', ['a€b'], ['a€b'], ['a', 'b']],
  ['camelCase', ['12th größe'], '12ThGrosse', '12thGröße'],
  ['kebabCase', ['Crème Brûlée'], 'creme-brulee', 'crème-brûlée'],
  ['snakeCase', ['13th été'], '13_th_ete', '13th_été'],
  ['startCase', ['11th été'], '11 Th Ete', '11th Été'],
  ['capitalize upperFirst', ['ßa'], 'SSa', 'Ssa'],
  ['upperFirst', ['ანა'], 'Ანა', 'ანა'],
  ['deburr', ['șế'], 'șế', 'se'],
  ['deburr', ['и\u0306'], 'и', 'и\u0306'],
  ['escapeRegExp', ['@a-b/c##d'], '@a-b/c##d', '\\x40a\\x2db\\/c\\x23#d'],
  ['unescape', ['&apos;&#x27;&#60;'], '&apos;&#x27;&#60;', "''<"],
  ['trim trimStart trimEnd', ['v', 'v'], '', THROWS],
  ['trim trimStart trimEnd', ['1', 1], '', '1'],
  ['trim', [' a ', null], ' a ', 'a'],
  ['truncate', ['a\r\nb\r\nc', { length: 5 }], 'a\r...', 'a\r\nb\r\nc'],
  ['truncate', ['barley', { length: 2 }], '...', '..'],
  ['truncate', ['oat, rye, barley', { length: 12, separator: ', ' }], 'oat...', 'oat, rye...'],
]);

function outcome(call, fn) {
  try {
    return Array.isArray(call) ? fn(...call) : call(fn);
  } catch (thrown) {
    if (thrown.name === 'TypeError' || thrown.name === 'RangeError') return THROWS;
    throw thrown;
  }
}

it.each(DIFFERENCES)('_.%s differs as the guide says (%#)', (name, call, theirs, ours) => {
  expect(outcome(call, _[name])).toStrictEqual(theirs);
  expect(outcome(call, counterpartOf(name))).toStrictEqual(ours);
});

it("has a case for each export that shares lodash's name and has a difference in its row", () => {
  // These notes tell of an addition or a limit, and of no call that gives another result.
  const additions = ['groupBy', 'sample', 'sampleSize', 'shuffle', 'sortedUniq'];
  const differing = rows
    .filter(({ names, ids, note }) => names.includes(ids[0]) && note !== 'Same')
    .map(({ ids }) => ids[0]);
  expect(_.difference(differing, additions, _.map(DIFFERENCES, 0))).toEqual([]);
});

it('has a row under "Differences that do not throw" for each export that gives another result here', () => {
  // The name of `without`, the counterpart of `pull`, promises a copy.
  const cases = DIFFERENCES.filter(([name, , , ours]) => ours !== THROWS && name !== 'pull');
  const exported = cases.map(([name]) => _.findKey(library, (fn) => fn === counterpartOf(name)));
  const listed = silentRows.flatMap(({ names }) => names.map((name) => library[name]));
  expect(exported.filter((name) => !listed.includes(library[name]))).toEqual([]);
});
