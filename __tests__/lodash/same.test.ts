// Each row of docs/coming-from-lodash.md that says "Same", against the real lodash.
import fc from 'fast-check';
import _ from 'lodash';
import { ARGUMENTS } from './arguments';
import { counterpartOf, rows } from './guide';

it('has arguments for exactly the rows that say "Same"', () => {
  const same = rows.filter((row) => row.same).flatMap(({ names }) => names);
  expect(ARGUMENTS.map(([name]) => name).sort()).toEqual(same.sort());
});

const isCollection = (value) => Array.isArray(value) || _.isPlainObject(value);

/** Each array and plain object in a value, at any depth. */
const collectionsIn = (value) =>
  isCollection(value) ? [value, ...Object.values(value).flatMap(collectionsIn)] : [];

/** lodash gives the callback of these one argument, so there is no order to get wrong. */
const hasUnaryCallback = (name) =>
  ['partition', 'times', 'update'].includes(name) ||
  (name.endsWith('By') && !['pickBy', 'omitBy'].includes(name));

/** The hard cases that a function could meet, by the kinds of its arguments, and that these calls lack. */
function gapsIn(name, calls) {
  // The object that truncate takes holds options, not data.
  const collections = name === 'truncate' ? [] : calls.flat().flatMap(collectionsIn);
  const contents = collections.map(Object.values);
  const objects = collections.filter(_.isPlainObject);
  const keys = _.uniq(objects.flatMap(Object.keys));
  const callbacks = hasUnaryCallback(name) ? [] : calls.flat().filter(_.isFunction);

  return [
    ['NaN', contents, (values) => values.includes(NaN)],
    ['undefined', contents, (values) => values.includes(undefined)],
    ['a repeat', contents, (values) => new Set(values).size < values.length],
    ['a missing key', objects, (object) => keys.some((key) => !Object.hasOwn(object, key))],
    ['a lopsided callback', callbacks, (fn) => fn.length > 1 && !_.isEqual(fn(1, 'a'), fn('a', 1))],
  ]
    .filter(([, candidates, isHard]) => candidates.length > 0 && !candidates.some(isHard))
    .map(([gap]) => gap);
}

it('can tell that calls lack the hard cases', () => {
  const call = [[{ a: 1 }, { a: 2 }], (a, b) => a === b];
  expect(gapsIn('uniqWith', [call])).toEqual([
    'NaN',
    'undefined',
    'a repeat',
    'a missing key',
    'a lopsided callback',
  ]);
});

// Every row gets three columns, or Jest would take the third parameter for its `done`.
it.each(ARGUMENTS.map(([name, first, second]) => [name, first, second]))(
  '_.%s gives what its counterpart gives, on hard cases too',
  (name, first, second) => {
    const calls = [];
    fc.assert(
      fc.property(first, second ?? fc.constant([]), (given, later) => {
        calls.push([...given, ...later]);
        const [ours, theirs] = [counterpartOf(name), _[name]].map((fn) => {
          // Some of them change their first argument.
          const result = fn(
            ...given.map((argument) => (isCollection(argument) ? _.clone(argument) : argument)),
          );
          return second ? result(...later) : result;
        });
        expect(ours).toStrictEqual(theirs);
      }),
      { numRuns: 150 },
    );
    expect(gapsIn(name, calls)).toEqual([]);
  },
);
