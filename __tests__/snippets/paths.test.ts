// The written snippets of the shallow, path and in-place functions, against the package on nested plain data.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as library from '../../src';
import { branch, copyOf, keyList, placesIn, record } from '../object/samples';
import { REFUSED, selection } from '../object/selections';
import { trickyValue } from '../support/arbitraries';
import { trickyKey } from '../support/deep';
import { snippetOf } from '../support/snippetOf';

const step = fc.oneof(trickyKey, fc.integer({ min: -2, max: 2 }), fc.constantFrom('0', '', 'a.b', 'x]'));
const spell = (keys) =>
  keys
    .map((key, at) => (/^[a-z_]+$/i.test(key) ? `${at > 0 ? '.' : ''}${key}` : `[${JSON.stringify(key)}]`))
    .join('');

/** A tree, and a path that starts inside it and may go astray, as keys or as text. */
const treeAndPath = branch.chain((root) =>
  fc
    .tuple(
      fc.constantFrom([], ...placesIn(root).map(([path]) => path)),
      fc.array(step, { maxLength: 2 }),
      fc.boolean(),
    )
    .map(([known, more, asText]) => [root, asText ? spell([...known, ...more]) : [...known, ...more]]),
);
const along = (...rest) => treeAndPath.map((args) => [...args, ...rest]);
const wrap = (...args) => args;
const withKeys = fc.tuple(record, trickyKey, keyList);
const layers = fc.tuple(record, fc.option(record), record);

const CALLS = {
  get: along('fallback'),
  has: along(),
  setIn: along('new'),
  updateIn: along(wrap),
  removeIn: along(),
  setInPlace: along('new'),
  updateInPlace: along(wrap),
  unsetInPlace: along(),
  pickPaths: selection,
  omitPaths: selection,
  pick: withKeys,
  omit: withKeys,
  pickBy: fc.tuple(
    record,
    fc.constant((value, key) => value || key === 'a'),
  ),
  omitBy: fc.tuple(
    record,
    fc.constant((value, key) => value || key === 'a'),
  ),
  mapValues: fc.tuple(record, fc.constant(wrap)),
  fromEntries: fc.tuple(fc.array(fc.tuple(trickyKey, trickyValue))),
  invert: fc.tuple(fc.dictionary(trickyKey, trickyKey)),
  mapKeys: fc.tuple(
    record,
    fc.constant((value, key) => (value ? key : '__proto__')),
  ),
  mapEntries: fc.tuple(
    record,
    fc.constant((value, key) => [value ? key : '__proto__', [value]]),
  ),
  withDefaults: layers,
  defaultsInPlace: layers,
  mergeInPlace: fc.oneof(
    fc.tuple(branch, branch),
    fc.array(
      branch.map((value) => ({ value })),
      { minLength: 1, maxLength: 3 },
    ),
  ),
  getOrCreate: fc.tuple(
    record.map((object) => new Map(Object.entries(object))),
    trickyKey,
    fc.constant(wrap),
  ),
};

/** The result and the arguments after a call, as text that shows the order of keys. */
function shownCall(fn, args) {
  const copies = args.map(copyOf);
  return inspect([fn(...copies), copies], { depth: null });
}

it.each(Object.entries(CALLS))('%s gives what the package gives', (name, calls) => {
  const snippet = snippetOf(name);
  fc.assert(
    fc.property(calls, (args) => {
      let expected;
      try {
        expected = shownCall(library[name], args);
      } catch {
        // Where the package refuses a call, the snippet promises nothing.
        fc.pre(false);
      }
      expect(shownCall(snippet, args)).toBe(expected);
    }),
    { numRuns: 300 },
  );
});

it('omitPaths refuses a path that it cannot follow', () => {
  const omitPaths = snippetOf('omitPaths');
  const followed = REFUSED.filter(([, paths]) => paths.length === 1 && paths[0] !== 'a[');
  for (const [object, paths] of followed) expect(() => omitPaths(object, paths)).toThrow(TypeError);
  expect(() => omitPaths({ token: 't' }, 'token')).toThrow('must be a list');
});

it.each(['setIn', 'updateIn', 'setInPlace', 'updateInPlace'])(
  '%s refuses a key that is no index of an array',
  (name) => {
    for (const key of ['', '01', '-1', 0.5, 3, -3]) {
      for (const write of [library[name], snippetOf(name)])
        expect(() => write([1, 2], [key], wrap)).toThrow(name);
    }
  },
);

it.each([
  ['setIn', [{ sown: new Date(0) }, 'sown.day', 9]],
  ['applyDiff', [[1, 2], [{ type: 'remove', path: [0.5] }]]],
  ['mergeDeep', [[1, 2], [3], { arrays: 'append' }]],
  ['pickPaths', [{ id: 1, i: 2 }, 'id']],
])('%s refuses what it would otherwise get wrong in silence', (name, args) => {
  for (const fn of [library[name], snippetOf(name)]) expect(() => fn(...args)).toThrow(name);
});
