// Inputs and naive models for the set operations.
import fc from 'fast-check';
import { mostlyIntegers, trickyArray } from './arbitraries';
import { collidingIntegers } from './collisions';

const colliding = fc.array(fc.constantFrom(...collidingIntegers(60)), { maxLength: 150, size: 'max' });

/** Lists that are scanned, hashed by a Set, marked near their first integer, or crowded out of the table. */
export const values = fc.oneof(trickyArray, { weight: 2, arbitrary: mostlyIntegers }, colliding);

/** The same lists as keys of rows. A row's `tag` tells it from the others with its key. */
export const rows = (name) => values.map((keys) => keys.map((key, index) => ({ key, tag: name + index })));
export const keyOf = (row) => row.key;
export const sameKey = (a, b) => [a.key].includes(b.key);
export const hasKeyOf = (list, row) => list.some((other) => sameKey(other, row));

export const firstCopies = (list) => list.filter((item, index) => !list.slice(0, index).includes(item));
export const firstRows = (list) => list.filter((row, index) => !hasKeyOf(list.slice(0, index), row));
export const copiesOf = (list, value) => list.filter((item) => [item].includes(value)).length;

export const near = (a, b) => Math.abs(a - b) <= 1;

/** Checks a property of values drawn from the arbitraries that come before it. */
export const always = (...args) => fc.assert(fc.property(...args), { numRuns: 150 });
