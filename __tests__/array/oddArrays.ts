// Arrays and callbacks on which a loop by index and a loop by iterator could part ways.
import fc from 'fast-check';
import { trickyArray } from '../support/arbitraries';

class Stack extends Array {}

/** An array whose iterator gives the items last first. */
export class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let index = this.length - 1; index >= 0; index--) yield this[index];
  }
}

/** Makers of a fresh array, which may have holes and may be of a subclass. */
export const oddArray = fc
  .tuple(trickyArray, fc.constantFrom(Array, Stack), fc.array(fc.nat(20), { maxLength: 4 }))
  .map(([values, Class, holes]) => () => {
    const array = Class.from(values);
    for (const hole of holes) delete array[hole];
    return array;
  });

export const mischief = {
  nothing: () => {},
  overwrite: (array) => array.fill('new'),
  reverse: (array) => array.reverse(),
  fail: () => JSON.parse('{'),
  grow: (array) => array.push('new'),
  shrink: (array) => array.shift(),
};

/** What `call(array, callback)` gives or throws, and what the callback saw. It does its mischief at one index. */
export function observe(makeArray, act, at, call) {
  const array = makeArray();
  const seen = [];
  const callback = (item, index) => {
    seen.push([item, index]);
    if (index === at) act(array);
    return item;
  };
  try {
    return { result: call(array, callback), seen };
  } catch (error) {
    return { error: error.name, seen };
  }
}
