import {
  dedupeInPlace,
  differenceInPlace,
  mergeInPlace,
  removeInPlace,
  retainInPlace,
  uniqInPlace,
} from '../../src';

/** An array that counts the removals made by its methods, and whose constructor takes no length. */
class Tracked extends Array {
  constructor(items) {
    super();
    this.removals = 0;
    this.push(...items);
  }
  pop() {
    this.removals++;
    return super.pop();
  }
}

it.each([
  ['dedupeInPlace', dedupeInPlace],
  ['uniqInPlace', uniqInPlace],
  ['differenceInPlace', (array) => differenceInPlace(array, ['a'])],
  ['retainInPlace', (array) => retainInPlace(array, ['b'])],
  ['removeInPlace', (array) => removeInPlace(array, (_, index) => index === 2)],
  ['mergeInPlace', (array) => mergeInPlace(array, ['c', 'd'])],
])('%s shortens an array through a method that it can notice', (_, edit) => {
  const array = new Tracked(['a', 'b', 'b']);
  edit(array);
  expect(array).toHaveLength(2);
  expect(array.removals).toBeGreaterThan(0);
});
