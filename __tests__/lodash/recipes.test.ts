// What docs/coming-from-lodash.md says to write where no export does the same as lodash's function.
import fc from 'fast-check';
import _ from 'lodash';
import * as S from '../../src';

const item = fc.constantFrom(1, 2, 3, NaN, null, undefined);
const list = fc.array(item, { maxLength: 8 });
const numbers = fc.array(fc.nat(9));
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(fc.constantFrom('a', 'b'), fc.oneof({ maxDepth: 2 }, fc.nat(3), tie('tree')), {
    noNullPrototype: true,
  }),
}));
const settings = fc.record(
  { list: numbers, in: fc.record({ a: item, b: item }, { requiredKeys: [], noNullPrototype: true }) },
  { requiredKeys: [], noNullPrototype: true },
);
const phrase = fc
  .array(fc.constantFrom('crème', 'Brûlée', 'HTTP', '2', ' ', '_'))
  .map((parts) => parts.join(''));

const before = (a, b) => String(a) < String(b);
const after = (a, b) => before(b, a);
const wrap = (value, index) => [value, [[index]]];
const half = (n) => n >> 1;

it.each([
  ['uniqWith', [list], (a) => _.uniqWith(a, before), (a) => S.uniqWith(a, after)],
  ['unionWith', [list, list], (a, b) => _.unionWith(a, b, before), (a, b) => S.unionWith(a, b, after)],
  // Where the order of its arguments does not matter to the callback, these two agree.
  [
    'intersectionWith',
    [list, list],
    (a, b) => _.intersectionWith(a, b, Object.is),
    (a, b) => S.intersectionWith(a, b, Object.is),
  ],
  ['xorWith', [list, list], (a, b) => _.xorWith(a, b, Object.is), (a, b) => S.xorWith(a, b, Object.is)],
  ['pull', [list, item], (a, value) => _.pull([...a], value), S.without],
  [
    'pullAllWith',
    [list, list],
    (a, b) => _.pullAllWith([...a], b, before),
    (a, b) => S.differenceWith(a, b, before),
  ],
  [
    'sortedIndexBy',
    [numbers.map((a) => _.sortBy(a)), fc.nat(9)],
    (a, n) => _.sortedIndexBy(a, n, half),
    (a, n) => S.sortedIndex(a, n, S.compareBy(half)),
  ],
  [
    'zipObjectDeep',
    [item, item],
    (...values) => _.zipObjectDeep(['a.b[0]', 'a.c'], values),
    (...values) => S.unflattenObject(S.zipObject(['a.b.0', 'a.c'], values)),
  ],
  ['flatMapDeep', [list], (a) => _.flatMapDeep(a, wrap), (a) => S.flattenDeep(S.map(a, wrap))],
  [
    'flatMapDepth',
    [list, fc.nat(3)],
    (a, depth) => _.flatMapDepth(a, wrap, depth),
    (a, depth) => S.flatten(S.map(a, wrap), depth),
  ],
  [
    'sortBy',
    [fc.array(fc.record({ a: fc.nat(2), in: fc.record({ b: fc.nat(2) }, { requiredKeys: [] }) }))],
    (rows) => _.sortBy(rows, 'a', 'in.b'),
    (rows) => S.sortBy(rows, 'a', 'in.b'),
  ],
  [
    'merge',
    [settings, settings, settings],
    (...all) => _.merge({}, ...all),
    (...all) => S.mergeAll(all, { arrays: 'index' }),
  ],
  ['defaults', [tree, tree], (object, defaults) => _.defaults({}, object, defaults), S.withDefaults],
  [
    'pick',
    [settings],
    (object) => _.pick(object, ['in.a', 'list']),
    (object) => S.pickPaths(object, ['in.a', 'list']),
  ],
  [
    'omit',
    [settings],
    (object) => _.omit(object, ['in.a', 'list']),
    (object) => S.omitPaths(object, ['in.a', 'list']),
  ],
  [
    'defaultsDeep',
    [tree, tree],
    (object, defaults) => _.defaultsDeep({}, object, defaults),
    (object, defaults) => S.mergeDeep(defaults, object),
  ],
  [
    'get',
    [fc.constantFrom('url.pathname', 'name.length', 'a.js')],
    (path) => _.get(page(), path),
    (path) => S.property(path)(page()),
  ],
  ['kebabCase', [phrase], _.kebabCase, (text) => S.kebabCase(S.deburr(text))],
  ['lowerCase', [phrase.map(_.deburr)], _.lowerCase, (text) => S.words(text).join(' ').toLowerCase()],
  ['range', [fc.nat(9)], (n) => _.range(n, 0), (n) => S.range(n, 0, -1)],
  ['rangeRight', [fc.nat(9)], (n) => _.rangeRight(0, n), (n) => S.range(0, n).reverse()],
])('gives the result of _.%s', (_name, arbitraries, theirs, ours) => {
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (given) => {
      expect(ours(...given)).toEqual(theirs(...given));
    }),
  );
});

function page() {
  return { url: new URL('https://example.com/oats'), name: 'Ann', 'a.js': 1 };
}
