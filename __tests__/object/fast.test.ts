// Each tuned function on one level of an object, or on a path, against its plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { MAX_SCANNED } from '../../src/object/fast/omit';
import { MAX_PATH_LENGTH, MAX_PATHS } from '../../src/object/fast/valueAt';
import { trickyValue } from '../support/arbitraries';
import { tree, trickyKey } from '../support/deep';
import { plainBody } from '../support/plainBody';
import { branch, mixed, record, symbol } from './samples';

const object = fc.oneof(record, record, fc.constant(mixed()), fc.array(trickyValue));
const key = fc.oneof(trickyKey, fc.constantFrom(0, 'own', 'hidden', 'inherited', symbol));
const names = (length) =>
  fc.array(fc.constantFrom('a', 'own', '__proto__'), { minLength: length, maxLength: length });
const keys = fc.oneof(fc.array(key, { maxLength: 4 }), names(MAX_SCANNED), names(MAX_SCANNED + 1));
const anything = fc.oneof(trickyValue, tree, object, fc.string({ maxLength: 1 }));
const step = fc.oneof(trickyKey, fc.integer({ min: -2, max: 2 }));
const path = fc.oneof(
  fc.array(step, { maxLength: 3 }),
  fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('.')),
  fc.constantFrom(MAX_PATH_LENGTH, MAX_PATH_LENGTH + 1).map((length) => 'a'.repeat(length)),
);

/** Unlike the object, its properties can be compared where one is called `constructor`, and their order counts. */
const outline = (result) =>
  Object(result) === result ? Reflect.ownKeys(result).map((name) => [name, result[name]]) : result;

it.each(
  Object.entries({
    get: [branch, path, fc.constant('fallback')],
    has: [branch, path],
    mapValues: [object, fc.constant((...args) => args)],
    omit: [object, keys],
    pick: [object, keys],
  }),
)('%s', (name, arbitraries) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(outline(library[name](...args))).toEqual(outline(plain(...args)));
    }),
    { numRuns: 300 },
  );
});

it('reads more paths than it remembers', () => {
  const rows = [...Array(MAX_PATHS + 2).keys()];
  const readAll = () => rows.map((row) => library.get({ rows }, `rows[${row}]`));
  expect([readAll(), readAll()]).toEqual([rows, rows]);
});
