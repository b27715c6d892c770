// The written snippets of the deep functions, against the package.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as sheaves from '../../src';
import { trickyKey } from '../support/deep';
import { buildGraph, graphPlan, nodesFrom, shapeOf } from '../support/graphs';
import { snippetOf } from '../support/snippetOf';
import { symbol } from './samples';

const primitive = fc.constantFrom(0, -0, 1, 2, NaN, 'a', '', null, undefined);
const few = (item) => fc.array(item, { maxLength: 3 });
const { data, record } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    primitive,
    tie('record'),
    tie('record'),
    tie('record').map((object) => Object.setPrototypeOf(object, null)),
    few(tie('data')),
    fc.constantFrom(0, 1).map((time) => new Date(time)),
    few(primitive).map((members) => new Set(members)),
    few(fc.tuple(fc.oneof(trickyKey, primitive), tie('data'))).map((entries) => new Map(entries)),
  ),
  record: few(fc.tuple(fc.oneof(trickyKey, trickyKey, fc.constant(symbol)), tie('data'))).map(
    Object.fromEntries,
  ),
}));

/** Two values that are alike in part, so that a comparison or a merge has to go deep. */
const pair = fc.oneof(
  fc.tuple(data, data),
  fc.clone(data, 2),
  fc.tuple(fc.clone(record, 2), record).map(([[a, twin], other]) => [{ ...a, ...other }, twin]),
  fc.tuple(fc.clone(few(data), 2), few(data)).map(([[a, twin], other]) => [[...other, ...a], twin.reverse()]),
);
const wrapped = pair.map((values) => values.map((part) => ({ part })));
const options = fc.record(
  {
    arrays: fc.constantFrom('replace', 'concat', 'index'),
    resolve: fc.constant((a, b, key) =>
      typeof a === 'number' ? `${String(key)} ${a} ${typeof b}` : undefined,
    ),
  },
  { requiredKeys: [] },
);
const redact = (part, key) => (part === 1 || key === 0 ? `at ${String(key)}` : undefined);
const roughly = (a, b, key) =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1 : key === 'b' || undefined;

const shown = (value) => inspect(value, { depth: null });

it.each([
  ['clone', fc.tuple(data)],
  ['cloneDeep', fc.tuple(data)],
  ['cloneDeepWith', fc.tuple(data, fc.constant(redact))],
  ['toNative', fc.tuple(data)],
  ['isEqual', pair],
  ['isEqualWith', pair.map((values) => [...values, roughly])],
  ['isMatch', fc.oneof(pair, wrapped)],
  ['diffDeep', pair],
  ['applyDiff', pair.map(([a, b]) => [a, sheaves.diffDeep(a, b)])],
  ['mergeDeep', fc.tuple(wrapped, options).map(([values, given]) => [...values, given])],
  [
    'mergeAll',
    fc.tuple(
      fc.tuple(wrapped, few(fc.option(record))).map((lists) => lists.flat()),
      options,
    ),
  ],
  ['flattenObject', fc.tuple(fc.oneof(record, few(data)), fc.constantFrom('.', '__', undefined))],
  ['isPlainObject', fc.tuple(data)],
])('%s', (name, calls) => {
  const snippet = snippetOf(name);
  fc.assert(
    fc.property(calls, (args) => {
      const before = shown(args);
      expect(shown(snippet(...args))).toBe(shown(sheaves[name](...args)));
      expect(shown(args)).toBe(before);
    }),
    { numRuns: 300 },
  );
});

it('unflattenObject nests and refuses the same keys', () => {
  const snippet = snippetOf('unflattenObject');
  const path = few(fc.constantFrom('0', '1', 'a', '__proto__')).map((keys) => keys.join('.'));
  const outcome = (unflatten, entries) => {
    try {
      return shown(unflatten(Object.fromEntries(entries)));
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(fc.array(fc.tuple(path, data), { maxLength: 5 }), (entries) => {
      expect(outcome(snippet, entries)).toBe(outcome(sheaves.unflattenObject, entries));
    }),
    { numRuns: 300 },
  );
});

it('matches', () => {
  const matches = snippetOf('matches');
  fc.assert(
    fc.property(pair, ([value, pattern]) => {
      expect(matches(pattern)(value)).toBe(sheaves.matches(pattern)(value));
    }),
  );
});

it('isEqual, cloneDeep and cloneDeepWith handle cycles', () => {
  const [isEqual, cloneDeep, cloneDeepWith] = ['isEqual', 'cloneDeep', 'cloneDeepWith'].map(snippetOf);
  const graph = graphPlan(['object', 'array', 'Map']).map((plan) => buildGraph(plan)[0]);
  fc.assert(
    fc.property(graph, graph, (root, other) => {
      expect(isEqual(root, other)).toBe(sheaves.isEqual(root, other));
      for (const copy of [cloneDeep(root), cloneDeepWith(root, () => undefined)]) {
        expect([shapeOf(copy), isEqual(copy, root)]).toEqual([shapeOf(root), true]);
        expect(nodesFrom(copy, root)).toHaveLength(2 * nodesFrom(root).length);
      }
    }),
  );
});
